package compare

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/udsat/udsat/pb/cnf"
)

// says gives each solver's run the same status and bounds, and counts udsat's searches.
func says(runs map[Solver]Run, searches *int) Runner {
	return func(_ context.Context, _ *Plan, cell Cell) (Run, error) {
		run := runs[cell.Solver]
		if run.Cell = cell; cell.Solver == Baseline {
			*searches++
		}
		return run, nil
	}
}

func TestALaterRunRefutesAnOptimum(t *testing.T) {
	p, dir, searches := star(""), t.TempDir(), 0
	p.Solvers = []Solver{"cbc", "glpk", "highs"}
	runner := says(map[Solver]Run{
		Baseline: {Status: TimedOut, Lower: 1, Upper: 4},
		"cbc":    {Status: Solved, Lower: 1, Upper: 1},
		"glpk":   {Status: TimedOut, Lower: 3, Upper: 4},
		"highs":  {Status: unconfirmed, Lower: 3, Upper: 4},
	}, &searches)
	var earlier []Run
	for range 2 {
		d, err := Open(dir, p)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(earlier, d.Earlier); diff != "" {
			t.Error(diff)
		}
		results, err := Race{Plan: p, Runner: runner, Earlier: d.Earlier, Keep: d.Keep}.Run(t.Context())
		if got := statuses(results); errors.Join(err, d.Close()) != nil || got != "failed timeout timeout" || searches != 1 {
			t.Fatal(got, err, searches)
		}
		if earlier = results.Runs; earlier[0].Upper != 4 || !strings.Contains(earlier[0].Message, "f1 native glpk found") {
			t.Errorf("%+v", earlier[0])
		}
	}
}

func TestASetAboveUdsatsOwnBoundIsADisagreement(t *testing.T) {
	for _, solvers := range [][]Solver{{"cbc"}, {Gophersat, "cbc"}} {
		p, wrong := star(""), Run{Status: Solved, Lower: 1, Upper: 1}
		p.Solvers, p.Encodings = solvers, []cnf.Encoding{cnf.Direct}
		runner := says(map[Solver]Run{Baseline: wrong, Gophersat: wrong, "cbc": {Status: Solved, Lower: 3, Upper: 3}}, new(int))
		_, err := Race{Plan: p, Runner: runner}.Run(t.Context())
		if d, ok := errors.AsType[*Disagreement](err); !ok || d.High.Solver != "cbc" {
			t.Error(solvers, err)
		}
	}
}
