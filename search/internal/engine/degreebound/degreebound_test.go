package degreebound

import (
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// The tests of package spectral also try this bound on problems with lists of pairs.

func TestBoundAgreesWithTheOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(1, 400, 12) {
		task := enginetest.Upper(g)
		_ = enginetest.Finish(t.Context(), Spec, task, 1)
		if gamma := enginetest.Optimum(t, task.Problem); task.Bounds.Dual() < gamma {
			t.Fatalf("%v: the bound %d is below Γ = %d", g, task.Bounds.Dual(), gamma)
		}
	}
}

func TestBoundOnMaximalSetsAgreesWithTheOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(2, 400, 12) {
		if got, ir := leastMaximal(g), enginetest.Optimum(t, problem.Irredundance.Of(g)); got > ir {
			t.Fatalf("%v: the bound %d is above ir = %d", g, got, ir)
		}
	}
	if got := leastMaximal(testgraph.Family(t, 1, "cycle", 100)); got != 34 {
		t.Errorf("the bound on a cycle of 100 is %d", got)
	}
}

func TestKnownBounds(t *testing.T) {
	for _, c := range []struct {
		g    *graph.Graph
		want int
	}{
		{testgraph.Family(t, 1, "complete", 9), 1},
		{testgraph.Family(t, 1, "bipartite", 1, 9), 9}, // n − Δ would be 1
		{testgraph.Family(t, 1, "bipartite", 4, 6), 6},
		{testgraph.Family(t, 1, "path", 9), 7}, // n − δ would be 8
	} {
		if got := bound(problem.UpperDomination.Of(c.g)); got != c.want {
			t.Errorf("%v: the bound is %d, want %d", c.g, got, c.want)
		}
	}
}
