package search_test

import (
	"context"
	"fmt"
	"log/slog"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

// solveChecked checks all that a result claims about itself.
func solveChecked(ctx context.Context, t testing.TB, g *graph.Graph, opts search.Options) search.Result {
	t.Helper()
	res, err := search.Solve(ctx, g, opts)
	if err == nil {
		err = cert.Check(g, res.Set, res.Private)
	}
	if err != nil || !slices.IsSorted(res.Set) || (res.Status == search.Optimal) != (res.Lower == res.Upper) {
		t.Errorf("%+v: %+v, error %v", opts, res, err)
	}
	return res
}

func wantOptimal(t testing.TB, name string, g *graph.Graph, opts search.Options, want int) {
	t.Helper()
	if res := solveChecked(t.Context(), t, g, opts); res.Lower != want || res.Upper != want || len(res.Set) != want {
		t.Errorf("%s, %+v: %s gives %d..%d, want %d", name, opts, res.Method, res.Lower, res.Upper, want)
	}
}

func TestEveryRouteAgreesWithOracle(t *testing.T) {
	for i, g := range slices.Concat(testgraph.Mixed(1, 200, 14), testgraph.Mixed(2, 80, 21)) {
		counts, name := testgraph.Oracle(t, g), fmt.Sprint("graph ", i)
		for _, e := range append(search.Engines(), "") {
			if e == search.Table && g.N() > graph.MaxSmall {
				continue
			}
			wantOptimal(t, name, g, search.Options{Engine: e, Jobs: 1 + i%2}, counts.Largest())
			if opts := (search.Options{Engine: e, Minimum: true}); opts.Validate() == nil {
				wantOptimal(t, name, g, opts, counts.Smallest())
			}
		}
	}
}

// These graphs are beyond the oracle, and large enough for each engine to prune.
func TestEnginesAgree(t *testing.T) {
	for seed := range uint64(6) {
		for _, g := range []*graph.Graph{
			family(t, seed, "er", 56, 3), family(t, seed, "er", 48, 5), family(t, seed, "er", 30, 9),
			family(t, seed, "udg", 56, 7), family(t, seed, "cubic", 40),
		} {
			want := solveChecked(t.Context(), t, g, search.Options{}).Lower
			for _, e := range []search.Engine{search.Decomposition, search.Branch, search.SAT} {
				wantOptimal(t, fmt.Sprint("seed ", seed, ", n = ", g.N()), g, search.Options{Engine: e}, want)
			}
		}
	}
}

func TestSubtreesAndFloors(t *testing.T) {
	for seed := range uint64(12) {
		// Two hard components and some small ones.
		var edges []graph.Edge
		for i := range graph.Vertex(2) {
			for e := range family(t, 2*seed+uint64(i), "er", 34, 7).Edges() {
				edges = append(edges, graph.Edge{U: e.U + 34*i, V: e.V + 34*i})
			}
		}
		g, _ := graph.New(70, edges)
		want := solveChecked(t.Context(), t, g, search.Options{}).Lower
		for _, atLeast := range []int{0, want - 1, want, want + 1, want + 3} {
			lower, upper := 0, 0
			for index := range 3 {
				res := solveChecked(t.Context(), t, g, search.Options{AtLeast: atLeast, Subtree: search.Share{Index: index, Count: 3}})
				if lower, upper = max(lower, res.Lower), max(upper, res.Upper); res.Stopped {
					t.Errorf("seed %d: share %d says that it was stopped", seed, index)
				}
			}
			whole := solveChecked(t.Context(), t, g, search.Options{AtLeast: atLeast})
			for _, b := range [][2]int{{lower, upper}, {whole.Lower, whole.Upper}} {
				if b[1] < want || b[1] > max(want, atLeast-1) || atLeast <= want && b[0] != want {
					t.Errorf("seed %d, at least %d: bounds %v, with Γ = %d", seed, atLeast, b, want)
				}
			}
		}
	}
}

func TestStoppedSearchKeepsTrueBounds(t *testing.T) {
	g := family(t, 1, "queen", 12, 12)
	before := runtime.NumGoroutine()
	for _, opts := range []search.Options{{}, {Engine: search.SAT}, {Formulation: encode.F1a}, {Minimum: true}} {
		for _, limit := range []time.Duration{0, 50 * time.Millisecond} {
			ctx, cancel := context.WithTimeout(t.Context(), limit)
			lower, upper := 0, g.N()
			opts.Progress = func(l, u int) {
				if l < lower || u > upper || l > u {
					t.Errorf("the bounds went from %d..%d to %d..%d", lower, upper, l, u)
				}
				lower, upper = l, u
			}
			res := solveChecked(ctx, t, g, opts)
			cancel()
			// Twelve queens can stand apart, and six dominate.
			witness := map[bool]bool{false: res.Upper >= 12, true: res.Lower <= 6}[opts.Minimum]
			if !witness || res.Lower != lower || res.Upper != upper || !opts.Minimum && !res.Stopped {
				t.Errorf("%+v: %+v, after progress to %d..%d", opts, res, lower, upper)
			}
		}
	}
	for wait := 0; runtime.NumGoroutine() > before; wait++ {
		if time.Sleep(10 * time.Millisecond); wait == 1000 {
			t.Fatalf("%d goroutines are left", runtime.NumGoroutine()-before)
		}
	}
}

func TestEngineAtItsMemoryCapHandsOver(t *testing.T) {
	g := family(t, 3, "cubic", 56)
	want := solveChecked(t.Context(), t, g, search.Options{}).Lower
	wantOptimal(t, "one byte", g, search.Options{Memory: 1}, want)
	res := solveChecked(t.Context(), t, g, search.Options{Memory: 1, Engine: search.Decomposition})
	if !res.Stopped || res.Lower > want || res.Upper < want {
		t.Errorf("a forced engine with no memory: %+v, with Γ = %d", res, want)
	}
}

func TestStartIsKeptOrBeaten(t *testing.T) {
	g := family(t, 1, "er", 120, 12)
	ctx, cancel := context.WithCancel(t.Context())
	first := solveChecked(ctx, t, g, search.Options{Progress: func(lower, _ int) {
		if lower >= 31 {
			cancel()
		}
	}})
	if res := solveChecked(ctx, t, g, search.Options{Start: first.Set}); res.Lower < first.Lower {
		t.Errorf("a start of %d became %d", first.Lower, res.Lower)
	}
}

func TestBadOptions(t *testing.T) {
	g := family(t, 1, "cycle", 21)
	for _, c := range []struct {
		opts search.Options
		want string
	}{
		{search.Options{Formulation: "f3"}, "unknown formulation"},
		{search.Options{Engine: "magic"}, "unknown engine"},
		{search.Options{Strategy: "up"}, "unknown strategy"},
		{search.Options{Engine: search.Table}, "at most 16"},
		{search.Options{Parameter: "girth"}, "unknown parameter"},
		{search.Options{Parameter: search.UpperDomination, Minimum: true}, "not both"},
		{search.Options{Engine: "cliques", Minimum: true}, "does not find γ"},
		{search.Options{Engine: search.SAT, NoProcesses: true}, "forbidden"},
		{search.Options{Formulation: encode.F1, NoProcesses: true}, "forbidden"},
		{search.Options{Jobs: -1}, "negative"},
		{search.Options{Subtree: search.Share{Index: 2, Count: 2}}, "from 0"},
		{search.Options{Subtree: search.Share{Count: 2}, Proof: "p"}, "cannot have a proof"},
		{search.Options{Formulation: encode.F1, Engine: search.Branch}, "not both"},
		{search.Options{Formulation: encode.F1, Minimum: true}, "models of Γ"},
		{search.Options{Strategy: search.Bisect, Engine: search.Branch}, "SAT loop"},
		{search.Options{Start: []graph.Vertex{0}}, "not dominated"},
	} {
		if _, err := search.Solve(t.Context(), g, c.opts); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: error %v, want %q", c.opts, err, c.want)
		}
	}
}

func TestConcurrentCallers(t *testing.T) {
	g := family(t, 1, "er", 26, 6)
	want := solveChecked(t.Context(), t, g, search.Options{}).Lower
	var group sync.WaitGroup
	for range 2 {
		for _, opts := range []search.Options{
			{}, {Engine: search.Branch, Jobs: 3, Progress: func(int, int) {}}, {Engine: search.Decomposition, Jobs: 2},
			{Engine: search.SAT}, {Formulation: encode.F2a},
		} {
			group.Go(func() { wantOptimal(t, "shared graph", g, opts, want) })
		}
	}
	group.Wait()
}

// chosen returns the log of a search that is stopped as soon as it has chosen its engines.
func chosen(t *testing.T, g *graph.Graph, opts search.Options) string {
	var log strings.Builder
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	opts.Logger, opts.Progress = slog.New(slog.NewTextHandler(&log, nil)), func(int, int) { cancel() }
	solveChecked(ctx, t, g, opts)
	return log.String()
}

func TestNoProcessesLeavesOutTheSATEngine(t *testing.T) {
	g := family(t, 1, "cubic", 400)
	if log := chosen(t, g, search.Options{}); !strings.Contains(log, `"engine chosen" engine=sat`) {
		t.Errorf("by default:\n%s", log)
	}
	if log := chosen(t, g, search.Options{NoProcesses: true}); strings.Contains(log, "engine=sat") || !strings.Contains(log, "engine=branch") {
		t.Errorf("with no processes:\n%s", log)
	}
}
