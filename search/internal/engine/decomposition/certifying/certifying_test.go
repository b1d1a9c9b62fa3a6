package certifying

import (
	"errors"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// along returns the engine with its kind of decomposition fixed.
func along(t *testing.T, path bool) engine.Spec {
	return engine.Spec{New: func(task engine.Task) engine.Engine {
		p := &prover{Task: task, order: order.Tree(t.Context(), task.Graph, maxWidth, 1), path: path}
		if path {
			p.order = order.Path(t.Context(), task.Graph, maxWidth, 2)
		}
		if task.Direction == problem.Maximise && !task.Independent && task.Graph.M()%3 > 0 {
			p.matching = matching.Maximum(t.Context(), task.Graph)
		}
		return engine.NewCoroutine(task, p.follow)
	}}
}

func TestProofsAgreeWithOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(1, 70, 12)[2:] {
		g = enginetest.LargestComponent(g)
		for _, parameter := range problem.Parameters[1:] {
			task := enginetest.Task(parameter, g)
			enginetest.Proves(t, along(t, i%2 == 0), task, enginetest.Optimum(t, task.Problem))
			if _, err := task.Check(g, task.Bounds.Incumbent()); err != nil {
				t.Fatalf("%s of %v: %v", parameter.Symbol, g, err)
			}
		}
	}
}

func TestProofsOnLargerGraphs(t *testing.T) {
	for _, g := range []*graph.Graph{
		testgraph.Family(t, 1, "king", 3, 8), testgraph.Family(t, 1, "udg", 36, 6), testgraph.Family(t, 1, "cubic", 18),
	} {
		g = enginetest.LargestComponent(g)
		gamma := enginetest.Settle(t, branch.Spec, enginetest.Upper(g), engine.Unlimited)
		for _, path := range []bool{false, true} {
			enginetest.Proves(t, along(t, path), enginetest.Upper(g), gamma)
		}
	}
}

// An odd flower snark falls one short of the matching bound. Its path has several blocks of steps.
func TestBoundPrunes(t *testing.T) {
	task := enginetest.Upper(testgraph.Family(t, 1, "flower", 31))
	task.Bounds.SetCutoff(61)
	task, conclude := enginetest.Traced(t, task)
	if err := enginetest.Finish(t.Context(), Largest, task, 1000); err != nil || task.Tracer.Writer.Size() > 1<<23 || conclude() != 61 {
		t.Errorf("%d bytes: %v", task.Tracer.Writer.Size(), err)
	}
}

// The cost of γ is capped, so that its counter stays short beside a hub.
func TestDominationOfHubs(t *testing.T) {
	g, _ := graphgen.Bipartite(2, 300)
	task, conclude := enginetest.Traced(t, enginetest.Lower(g))
	if err := enginetest.Finish(t.Context(), Smallest, task, 1000); err != nil || task.Tracer.Writer.Size() > 1<<21 || conclude() != 2 {
		t.Errorf("%d bytes: %v", task.Tracer.Writer.Size(), err)
	}
}

func TestMemoryCap(t *testing.T) {
	task, conclude := enginetest.Traced(t, engine.NewTask(problem.UpperDomination.Of(testgraph.Family(t, 1, "king", 7)), 1<<16))
	if err := enginetest.Finish(t.Context(), Largest, task, 1000); !errors.Is(err, engine.ErrMemory) || conclude() != 49 {
		t.Error(err)
	}
}
