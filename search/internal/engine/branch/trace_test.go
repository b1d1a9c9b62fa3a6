package branch

import (
	"context"
	"errors"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch/tracer"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestProofsAgreeWithOracle(t *testing.T) {
	for _, g := range testgraph.Mixed(1, 60, 11)[2:] {
		for _, parameter := range []*problem.Parameter{problem.UpperDomination, problem.UpperIrredundance, problem.Independence} {
			task := enginetest.Task(parameter, enginetest.LargestComponent(g))
			enginetest.Proves(t, Spec, task, enginetest.Optimum(t, task.Problem))
		}
	}
}

func TestProofsOnLargerGraphs(t *testing.T) {
	for _, g := range []*graph.Graph{
		testgraph.Family(t, 1, "rook", 5), // branches on lines
		testgraph.Family(t, 1, "queen", 5),
		testgraph.Family(t, 1, "queen", 2, 13), // has large cliques
		testgraph.Family(t, 1, "bishop", 10),
		testgraph.Family(t, 1, "er", 30, 8),
		testgraph.Family(t, 1, "king", 3, 8),
		testgraph.Family(t, 1, "udg", 36, 6),
		testgraph.Family(t, 1, "cubic", 22),
		testgraph.Family(t, 1, "flower", 7),
	} {
		g = enginetest.LargestComponent(g)
		enginetest.Proves(t, Spec, enginetest.Upper(g), enginetest.Settle(t, Spec, enginetest.Upper(g), engine.Unlimited))
	}
}

func TestFalseBoundIsAFault(t *testing.T) {
	task, _ := enginetest.Traced(t, enginetest.Upper(testgraph.Family(t, 1, "queen", 6)))
	_, err := tracer.Write(t.Context(), task.Tracer, 6, func(_ context.Context, log tracer.Log) { log.Backtrack() })
	if !errors.Is(err, engine.ErrFault) {
		t.Errorf("got %v", err)
	}
}

// A proof that is begun on a forecast may meet a better solution, and must then begin again.
func TestProofBegunTooSoon(t *testing.T) {
	task, conclude := enginetest.Traced(t, enginetest.Upper(testgraph.Family(t, 1, "queen", 6)))
	s := newSearch[[1]uint64](task)
	if !s.prepare(t.Context()) || task.Bounds.Cutoff() >= 7 {
		t.Fatal("the greedy set is optimal")
	}
	s.main.spent, s.forecast.last = tuning.ProofDryEffort, outlook{left: 1, cutoff: task.Bounds.Cutoff()}
	for !task.Bounds.Closed() {
		if _, err := s.Run(t.Context(), 1000); err != nil {
			t.Fatal(err)
		}
	}
	if got := conclude(); got != 7 {
		t.Errorf("proved %d", got)
	}
}
