package decomposition

import (
	"errors"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/problem"
)

var smallest = []*problem.Parameter{problem.Domination, problem.IndependentDomination}

func cover(t *testing.T, p *problem.Parameter, g *graph.Graph) int {
	t.Helper()
	return enginetest.Settle(t, Smallest, enginetest.Task(p, g), engine.Unlimited)
}

func TestCoverAgreesWithOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(2, 500, 13) {
		for _, p := range smallest {
			if got, want := cover(t, p, g), enginetest.Optimum(t, p.Of(g)); got != want {
				t.Fatalf("%v: %s = %d, want %d", g, p.Symbol, got, want)
			}
		}
	}
}

// These graphs leave kernels of several parts, and fill the first beams.
func TestCoverAgreesWithBranchAndBound(t *testing.T) {
	for seed := range uint64(8) {
		for _, g := range []*graph.Graph{
			testgraph.Family(t, seed, "cubic", 56), testgraph.Family(t, seed, "er", 70, 3), testgraph.Family(t, seed, "er", 40, 6), testgraph.Family(t, seed, "udg", 100, 7),
		} {
			for _, p := range smallest {
				if got, want := cover(t, p, g), enginetest.Settle(t, setcover.Spec, enginetest.Task(p, g), engine.Unlimited); got != want {
					t.Errorf("%v: %s = %d, want %d", g, p.Symbol, got, want)
				}
			}
		}
	}
}

func TestCoversOfFamilies(t *testing.T) {
	for _, c := range []struct {
		g    *graph.Graph
		want [2]int
	}{
		{testgraph.Family(t, 1, "petersen", 1000, 2), [2]int{600, 600}}, // ⌈3n/5⌉ (Fu, Yang and Jiang, 2009)
		{testgraph.Family(t, 1, "grid", 13, 13), [2]int{40, 40}},        // OEIS A104519 and A321684
		{testgraph.Family(t, 1, "grid", 11, 11), [2]int{29, 30}},
		{testgraph.Family(t, 1, "cycle", 3001), [2]int{1001, 1001}},
		{testgraph.Family(t, 1, "bipartite", 9, 300), [2]int{2, 9}},
	} {
		for i, p := range smallest {
			if got := cover(t, p, c.g); got != c.want[i] {
				t.Errorf("%d vertices: %s = %d, want %d", c.g.N(), p.Symbol, got, c.want[i])
			}
		}
	}
}

func TestCoverStopsAtItsMemoryCapWithTrueBounds(t *testing.T) {
	task := enginetest.Lower(testgraph.Family(t, 1, "grid", 20, 20))
	task.Memory = 2 << 20
	err := enginetest.Finish(t.Context(), Smallest, task, engine.Unlimited)
	const gamma = 22*22/5 - 4 // Gonçalves, Pinlou, Rao and Thomassé, 2011
	lower, upper := task.Bounds.Interval()
	if _, invalid := task.Check(task.Graph, task.Bounds.Incumbent()); !errors.Is(err, engine.ErrMemory) || invalid != nil || lower < 85 || lower > gamma || upper < gamma {
		t.Errorf("bounds %d and %d, with the errors %v and %v", lower, upper, err, invalid)
	}
}
