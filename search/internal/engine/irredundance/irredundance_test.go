package irredundance

import (
	"errors"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/problem"
)

func settle(t *testing.T, g *graph.Graph, turn engine.Effort) int {
	t.Helper()
	return enginetest.Settle(t, Spec, enginetest.Task(problem.Irredundance, g), turn)
}

func TestAgreesWithTheOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(1, 500, 13) {
		if got, want := settle(t, g, []engine.Effort{1, engine.Unlimited}[i%2]), enginetest.Optimum(t, problem.Irredundance.Of(g)); got != want {
			t.Fatalf("%v: ir = %d, want %d", g, got, want)
		}
	}
}

// hasMaximal tries every set that adds at most room vertices, from first on.
func hasMaximal(g *graph.Graph, set []graph.Vertex, first graph.Vertex, room int) bool {
	if _, err := cert.Irredundant(g, set); err != nil {
		return false
	}
	_, err := cert.MaximalIrredundant(g, set)
	for v := first; err != nil && room > 0 && int(v) < g.N(); v++ {
		if hasMaximal(g, append(set, v), v+1, room-1) {
			return true
		}
	}
	return err == nil
}

// Only where ir < γ does the answer rest on a set that fails to dominate, and random graphs seldom have that.
func TestFindsSetsThatDoNotDominate(t *testing.T) {
	below := 0
	for seed := range uint64(400) {
		g := testgraph.Family(t, seed, "udg", 17, 3.5+float64(seed%3))
		if seed%2 == 0 {
			g = testgraph.Family(t, seed, "er", 16, 2.5+float64(seed%3))
		}
		g = enginetest.LargestComponent(g)
		got := settle(t, g, engine.Unlimited)
		if hasMaximal(g, nil, 0, got-1) {
			t.Fatalf("%v: ir is less than %d", g, got)
		}
		if got < enginetest.Settle(t, setcover.Spec, enginetest.Lower(g), engine.Unlimited) {
			below++
		}
	}
	if below < 10 {
		t.Errorf("only %d graphs have ir < γ", below)
	}
}

func TestBoundsAGraphTooLargeToSearch(t *testing.T) {
	task := enginetest.Task(problem.Irredundance, testgraph.Family(t, 1, "cycle", 6000))
	if err := enginetest.Finish(t.Context(), Spec, task, engine.Unlimited); !errors.Is(err, engine.ErrGaveUp) || task.Bounds.Dual() != 1001 {
		t.Errorf("the bound is %d, with the error %v", task.Bounds.Dual(), err)
	}
}
