package backtrack

import (
	"context"
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/branch"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/problem"
)

func TestAgreesWithTheOracle(t *testing.T) {
	for _, g := range append(testgraph.Mixed(1, 2000, 12), testgraph.Mixed(2, 100, 18)...) {
		counts := testgraph.Oracle(t, g)
		upper, lower := enginetest.Settle(t, Spec, enginetest.Upper(g), 0), enginetest.Settle(t, Spec, enginetest.Lower(g), 0)
		if upper != counts.Largest() || lower != counts.Smallest() {
			t.Fatalf("%v: Γ = %d and γ = %d, want %d and %d", g, upper, lower, counts.Largest(), counts.Smallest())
		}
	}
}

func TestFindsTheWholeChain(t *testing.T) {
	for _, g := range testgraph.Mixed(4, 200, 13) {
		want := testgraph.Chain(t, g)
		for _, p := range problem.Parameters {
			if got := enginetest.Settle(t, Spec, engine.NewTask(p.Of(g), enginetest.Memory), 0); got != want[string(p.Name)] {
				t.Fatalf("%s of %v: %d, want %v", p.Symbol, g, got, want)
			}
		}
	}
}

func TestAgreesWithOtherEngines(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 0))
	graphs := testgraph.Mixed(3, 200, 30)[2:]
	for _, n := range []int{33, 63, 64} {
		graphs = append(graphs, testgraph.Random(r, n, 0.85), testgraph.Random(r, n, 0.02))
	}
	for seed := range uint64(20) {
		graphs = append(graphs, testgraph.Family(t, seed, "cubic", 24))
	}
	for _, g := range graphs {
		for other, task := range map[*engine.Spec]func(*graph.Graph) engine.Task{&branch.Spec: enginetest.Upper, &setcover.Spec: enginetest.Lower} {
			if got, want := enginetest.Settle(t, Spec, task(g), 0), enginetest.Settle(t, *other, task(g), 1000); got != want {
				t.Fatalf("%v: %d, but %s gives %d", g, got, other.Method, want)
			}
		}
	}
}

func TestGivesUpWithoutAClaim(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for ctx, g := range map[context.Context]*graph.Graph{t.Context(): testgraph.Family(t, 1, "queen", 8), ended: testgraph.Family(t, 1, "queen", 4)} {
		task := enginetest.Upper(g)
		if err := enginetest.Finish(ctx, Spec, task, 0); !errors.Is(err, engine.ErrGaveUp) && !errors.Is(err, context.Canceled) || task.Bounds.Dual() != g.N() {
			t.Errorf("%d vertices: the bound is %d, with the error %v", g.N(), task.Bounds.Dual(), err)
		}
	}
}

func TestRefusesLargeGraphsAndKernels(t *testing.T) {
	kernel := problem.UpperDomination.Of(testgraph.Family(t, 1, "path", 5))
	kernel.Dominate = make([]bool, 5)
	for _, p := range []*problem.Problem{problem.UpperDomination.Of(testgraph.Family(t, 1, "path", 65)), kernel} {
		if Spec.Accepts(p) == nil {
			t.Errorf("a problem on %d vertices is accepted", p.Graph.N())
		}
	}
}
