package schedule

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// Without the immediate engines, i of a small graph goes through its joins. A side then gets a cutoff from the others.
func TestJoinsOfSmallestSetsAgreeWithOracle(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	joins := 0
	for i := range 400 {
		p := problem.IndependentDomination.Of(testgraph.Composed(r, 6+r.IntN(9), 8))
		want, engines := enginetest.Optimum(t, p), [][]engine.Spec{solvers("branch"), solvers("decomposition", "branch", "local")}[i%2]
		o := mustSolve(t, p, Config{Engines: engines})
		if _, err := p.Check(p.Graph, o.Set); err != nil || o.Dual != want {
			t.Fatalf("%v: %+v, with i = %d: %v", p.Graph, o, want, err)
		}
		if slices.Contains(o.Methods, joinMethod) {
			joins++
		}
		s, _ := New(t.Context(), p, Config{Engines: engines, Jobs: 1, Start: o.Set})
		if o, err := s.Run(cancelled); err != nil || len(o.Set) != want || o.Dual > want {
			t.Fatalf("%v, stopped after an optimal start: %+v, with i = %d: %v", p.Graph, o, want, err)
		}
	}
	if joins < 50 {
		t.Errorf("only %d graphs were split", joins)
	}
}
