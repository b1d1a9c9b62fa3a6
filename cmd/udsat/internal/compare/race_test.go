package compare

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/child"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

// paths is a series of five paths, on 2 to 6 vertices, for f1 and f2.
func paths() *Plan {
	p := &Plan{
		Axes: Axes{
			Formulations: []encode.Formulation{encode.F1, encode.F2}, Encodings: []cnf.Encoding{cnf.Direct},
			Strategies: []search.Strategy{search.Ascend}, Solvers: []Solver{Gophersat},
		},
		Series: true, Repeats: 1, Seed: 1, TimeLimit: 10 * time.Second, Memory: 1 << 30,
	}
	for n := 2; n <= 6; n++ {
		g, _ := graphgen.Path(n)
		p.Instances = append(p.Instances, Instance{"=path", "a, \"path\"", g})
	}
	return p
}

// pretend takes a second for f1, which times out from 3 vertices, and two for f2, which does from 5.
func pretend(_ context.Context, p *Plan, cell Cell) (Run, error) {
	n, reach, cost := p.Instances[cell.Instance].Graph.N(), 2, time.Second
	if cell.Formulation == encode.F2 {
		reach, cost = 4, 2*time.Second
	}
	if n > reach {
		return Run{Cell: cell, Status: TimedOut, Lower: 1, Upper: n, Time: p.TimeLimit, Message: "-slow"}, nil
	}
	return Run{
		Cell: cell, Status: Solved, Lower: (n + 1) / 2, Upper: (n + 1) / 2, Time: cost, Wall: cost + 1500*time.Microsecond, Memory: 1 << 20,
		Stats: search.Stats{Variables: 2 * n, Clauses: 3 * n, Calls: 2, Conflicts: 7, Encoding: time.Millisecond, Solving: cost / 2},
	}, nil
}

func statuses(r *Results) string {
	var words []string
	for _, run := range r.Runs {
		words = append(words, string(run.Status))
	}
	return strings.Join(words, " ")
}

func TestASeriesEndsAtItsFirstTimeOut(t *testing.T) {
	results, err := Race{Plan: paths(), Runner: pretend}.Run(t.Context())
	if got := statuses(results); err != nil || got != "solved solved timeout solved skipped solved skipped timeout" {
		t.Fatal(got, err)
	}
	configs := results.Configs()
	want := []Standing{{configs[1], 4, 3, 0, (2 + 2 + 2 + 20) * time.Second / 4}, {configs[0], 4, 1, 0, (1 + 3*20) * time.Second / 4}}
	if diff := cmp.Diff(want, results.Rank(results.Even())); diff != "" {
		t.Error(diff)
	}

	p := paths()
	p.Series = false
	if results, _ = (Race{Plan: p, Runner: pretend}).Run(t.Context()); len(results.Runs) != 10 || strings.Contains(statuses(results), "skipped") {
		t.Errorf("a user's graphs were left out: %s", statuses(results))
	}
}

func TestUntilEndsAFamilyForAll(t *testing.T) {
	for until, want := range map[time.Duration]string{time.Second: "solved solved", 2 * time.Second: "solved solved timeout solved"} {
		p := paths()
		p.Until = until
		if results, err := (Race{Plan: p, Runner: pretend}).Run(t.Context()); err != nil || statuses(results) != want {
			t.Error(until, statuses(results), err)
		}
	}
}

func TestAFailureSpoilsOneCell(t *testing.T) {
	results, err := Race{Plan: paths(), Runner: func(ctx context.Context, p *Plan, cell Cell) (Run, error) {
		if cell.Instance == 0 && cell.Formulation == encode.F2 {
			return Run{Cell: cell, Status: Failed, Upper: 2}, nil
		}
		return pretend(ctx, p, cell)
	}}.Run(t.Context())
	if got := statuses(results); err != nil || !strings.HasPrefix(got, "solved failed timeout solved") {
		t.Error(got, err)
	}
}

func TestBoundsThatCrossAreADisagreement(t *testing.T) {
	liar := func(ctx context.Context, p *Plan, cell Cell) (Run, error) {
		run, err := pretend(ctx, p, cell)
		if run.Status == TimedOut {
			run.Lower = 3 // Γ of the path on 3 vertices is 2
		}
		return run, err
	}
	results, err := Race{Plan: paths(), Runner: liar}.Run(t.Context())
	if d, ok := errors.AsType[*Disagreement](err); !ok || d.Low.Formulation != encode.F2 || d.High.Lower != 3 || len(results.Runs) != 4 {
		t.Fatal(err, statuses(results))
	}
	if _, err = (Race{Plan: paths(), Earlier: results.Runs}).Run(t.Context()); err == nil {
		t.Error("resuming hides the disagreement")
	}
}

func TestRepeatsShuffleAlikeForAll(t *testing.T) {
	p := paths()
	edges := func(repeat int) any { return slices.Collect(p.graph(4, repeat).Edges()) }
	if p.graph(4, 0) != p.Instances[4].Graph || !cmp.Equal(edges(1), edges(1)) || cmp.Equal(edges(0), edges(1)) || cmp.Equal(edges(1), edges(2)) {
		t.Error(edges(0), edges(1), edges(2))
	}
}

func TestConfigs(t *testing.T) {
	a := paths().Axes
	a.Formulations, a.Solvers = a.Formulations[:1], []Solver{Gophersat, "other -q"}
	a.Encodings = []cnf.Encoding{cnf.Native, cnf.BDD, cnf.BDD}
	var got []string
	for _, c := range a.Configs() {
		got = append(got, (&Results{Plan: &Plan{Axes: a}}).Labels()[c])
	}
	if want := []string{"native gophersat", "bdd gophersat", "bdd other -q"}; !slices.Equal(got, want) {
		t.Error(got)
	}
}

func TestEachSolverTakesTheChoicesThatApply(t *testing.T) {
	a := Axes{
		Formulations: []encode.Formulation{"tight"}, Encodings: []cnf.Encoding{cnf.Direct, cnf.BDD},
		Solvers: []Solver{Baseline, "cbc", Clasp, "mine {model}", "cbc"}, ClaspEncodings: []cnf.Encoding{cnf.Native, cnf.BDD},
	}
	if got := fmt.Sprint(a.Configs()); got != "[udsat tight native cbc tight native clasp tight bdd descend clasp tight native mine {model}]" {
		t.Error(got)
	}
}

func TestJudge(t *testing.T) {
	const solved, open = `{"Lower":1,"Upper":1}`, `{"Lower":1,"Upper":2}`
	crash := errors.New("signal: killed")
	for _, c := range []struct {
		outcome child.Outcome
		status  Status
		message string
	}{
		{child.Outcome{Output: []byte(solved)}, Solved, ""},
		{child.Outcome{Output: []byte(solved), Exceeded: child.TimeLimit}, TimedOut, ""},
		{child.Outcome{Output: []byte(`{"Lower":1,"Upper":1,"Memory":2000000000}`)}, OutOfMemory, ""},
		{child.Outcome{Output: []byte(open)}, OutOfMemory, ""},
		{child.Outcome{Usage: child.Usage{Memory: 2 << 30}, Exceeded: child.MemoryLimit, Failure: crash}, OutOfMemory, ""},
		{child.Outcome{Exceeded: child.WallLimit, Failure: crash}, TimedOut, "stopped by the wall clock"},
		{child.Outcome{Failure: crash}, Failed, "signal: killed"},
		{child.Outcome{Failure: crash, Messages: []byte("udsat: no\x1b\nstack")}, Failed, "no\ufffd"},
		{child.Outcome{Output: []byte("noise")}, Failed, "invalid"},
	} {
		if run := paths().judge(Cell{}, c.outcome); run.Status != c.status || !strings.HasPrefix(run.Message, c.message) {
			t.Errorf("%+v: got %s, %q", c.outcome, run.Status, run.Message)
		}
	}
}

// The fingerprint is in users' run directories, so the suite cannot change.
func TestPaperSuite(t *testing.T) {
	all, err := Paper(1, nil)
	if err != nil {
		t.Fatal(err)
	}
	for i := 1; i < len(all); i++ {
		if all[i].Family == all[i-1].Family && all[i].Graph.N() <= all[i-1].Graph.N() {
			t.Errorf("%s is no larger than %s", all[i].Name, all[i-1].Name)
		}
	}
	if got := (&Plan{Instances: all}).fingerprint(); got != "8a7eca5833f7deea4bb5eb815d5f37f2" {
		t.Error(got)
	}
}
