package setcover

import (
	"errors"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestDenseAgreesWithPlainSearch(t *testing.T) {
	graphs := testgraph.Mixed(3, 400, 15)
	for seed := range uint64(30) {
		graphs = append(graphs, testgraph.Family(t, seed, "er", 36, 6), testgraph.Family(t, seed, "er", 60, 20), testgraph.Family(t, seed, "udg", 40, 9))
	}
	for i, g := range graphs {
		for _, p := range []*problem.Parameter{problem.Domination, problem.IndependentDomination} {
			got := enginetest.Settle(t, Dense, enginetest.Task(p, g), []engine.Effort{1, engine.Unlimited}[i%2])
			if want := plain(p.Of(g)); got != want {
				t.Fatalf("%v: %s = %d, want %d", g, p.Symbol, got, want)
			}
		}
	}
}

func TestDenseSettlesAQueenGraph(t *testing.T) {
	g := testgraph.Family(t, 1, "queen", 12, 12)
	for p, want := range map[*problem.Parameter]int{problem.Domination: 6, problem.IndependentDomination: 7} { // OEIS A075458 and A075324
		if got := enginetest.Settle(t, Dense, enginetest.Task(p, g), engine.Unlimited); got != want {
			t.Errorf("%s = %d, want %d", p.Symbol, got, want)
		}
	}
}

func TestDenseGivesUpPastItsMembers(t *testing.T) {
	g, _ := graph.New(maxDenseMembers+4, nil)
	task := enginetest.Lower(g)
	if err := enginetest.Finish(t.Context(), Dense, task, engine.Unlimited); !errors.Is(err, engine.ErrGaveUp) || task.Bounds.Dual() != maxDenseMembers+1 {
		t.Errorf("the bound is %d, with the error %v", task.Bounds.Dual(), err)
	}
}
