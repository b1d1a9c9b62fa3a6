package batch

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

func collect(t *testing.T, job Job, graphs ...*graph.Graph) (got collector) {
	t.Helper()
	if _, err := Run(t.Context(), job, input(strings.NewReader(lines(t, graphs...))), &got); err != nil || got.Failed+got.Stopped > 0 {
		t.Fatalf("%+v, %v", got.Tally, err)
	}
	return got
}

// A logger keeps a job off the path of small graphs, and leaves it the bounds of the chain.
var quiet = search.Options{Logger: slog.New(slog.DiscardHandler), NoProcesses: true}

func TestEveryRouteFiltersAsTheOracleDoes(t *testing.T) {
	graphs := append(testgraph.Mixed(5, 80, 11), testgraph.Family(t, 1, "rook", 2, 4))
	for _, c := range []struct {
		tests, shown string
		holds        func(v map[string]int) bool
	}{
		{"Γ>α", "IR,ir", func(v map[string]int) bool { return v["upper-domination"] > v["independence"] }},
		{"i!=α gamma>=2", "γ", func(v map[string]int) bool {
			return v["independent-domination"] != v["independence"] && v["domination"] >= 2
		}},
		{"ir+1>=IR", "all", func(v map[string]int) bool { return v["irredundance"]+1 >= v["upper-irredundance"] }},
		{"", "IR,α,Γ,ir,i,γ", func(map[string]int) bool { return true }},
	} {
		job := Job{Format: result.JSON}
		job.Parameters, _ = result.ParseList(c.shown)
		for text := range strings.FieldsSeq(c.tests) {
			test, err := result.ParseTest(text, job.Parameters)
			if err != nil {
				t.Fatal(err)
			}
			job.Where = append(job.Where, test)
		}
		var want [][3]int
		for i, g := range graphs {
			if values := testgraph.Chain(t, g); c.holds(values) {
				for _, p := range job.Parameters {
					want = append(want, [3]int{i, values[string(p)], values[string(p)]})
				}
			}
		}
		for _, job.Options = range []search.Options{{}, quiet, {Engine: search.Branch}} {
			var got [][3]int
			for _, r := range collect(t, job, graphs...).records {
				got = append(got, [3]int{int(r.Index), r.Lower, r.Upper})
				if _, err := r.Parameter.Check(graphs[r.Index], vertices(r.Set)); err != nil || job.Options.Engine != "" && r.Method == byChain {
					t.Fatalf("%+v: %v", r, err)
				}
			}
			if len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s with %+v: got %v, want %v", c.tests, job.Options, got, want)
			}
		}
	}
}

func TestTheChainSettlesAValueBetweenEqualOnes(t *testing.T) {
	job := Job{Parameters: result.List{search.Independence, search.UpperIrredundance, search.UpperDomination}, Format: result.JSON, Options: quiet}
	if r := collect(t, job, testgraph.Family(t, 1, "grid", 8)).records[2]; r.Method != byChain || r.Lower != 32 || r.Status != search.Optimal {
		t.Errorf("got %+v", r)
	}
}

func TestResultsThatContradictTheChainAreAFault(t *testing.T) {
	entry, _ := input(strings.NewReader("IheA@GUAo\n")).Next()
	record, _ := entry.Decode()
	c := newCase(&worker{runner: &runner{workers: 1}}, newTask(), &graphio.Entry{}, record, time.Now())
	if err := c.learn(search.UpperIrredundance, result.Interval{Lower: 3, Upper: 3}); err != nil {
		t.Fatal(err)
	}
	c.Options.Engine = search.Table
	if _, err := c.answer(t.Context(), search.UpperDomination); !errors.Is(err, search.ErrFault) {
		t.Errorf("Γ = 5 goes with IR = 3: %v", err)
	}
}

func TestAFinishedResultDoesNotWaitForTheNext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	got := collector{taken: func() error { cancel(); return nil }}
	g := testgraph.Family(t, 1, "rook", 20, 20)
	job := Job{Parameters: result.List{search.Independence, search.Irredundance}, Format: result.JSON}
	_, err := Run(ctx, job, input(strings.NewReader(lines(t, g))), &got)
	if err != nil || len(got.records) != 2 || got.records[0].Upper != 20 || got.records[1].Stopped != result.Interrupt ||
		got.Tally != (Tally{Results: 2, Stopped: 1, Interrupted: 1}) {
		t.Errorf("got %+v, %v", got, err)
	}
}
