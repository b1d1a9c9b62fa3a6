package setcover

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// brackets fails unless the task has a certified set and true bounds on gamma.
func brackets(t *testing.T, task engine.Task, gamma int) {
	t.Helper()
	b := task.Bounds
	if _, err := task.Check(task.Graph, b.Incumbent()); err != nil || b.Dual() > gamma || b.Primal() < gamma {
		t.Fatalf("bounds %d and %d on %d; set: %v\n%v", b.Dual(), b.Primal(), gamma, err, slices.Collect(task.Graph.Edges()))
	}
}

// settles runs the search in turns of the given length, and checks the bounds after each.
func settles(t *testing.T, p *problem.Problem, gamma int, turn engine.Effort) {
	t.Helper()
	task := engine.NewTask(p, enginetest.Memory)
	s := Spec.New(task)
	var err error
	for err == nil && !task.Bounds.Closed() {
		_, err = s.Run(t.Context(), turn)
		brackets(t, task, gamma)
	}
	if err != nil || !task.Bounds.Closed() {
		t.Fatalf("bounds %d and %d, and %v", task.Bounds.Dual(), task.Bounds.Primal(), err)
	}
}

func TestAgreesWithTheOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(1, 800, 16) {
		for _, p := range []*problem.Problem{problem.Domination.Of(g), problem.IndependentDomination.Of(g)} {
			settles(t, p, enginetest.Optimum(t, p), []engine.Effort{1, engine.Unlimited, 5}[i%3])
		}
	}
}

func TestPackingIsFeasible(t *testing.T) {
	for _, g := range append(testgraph.Mixed(2, 200, 14), testgraph.Family(t, 1, "grid", 13, 13)) {
		packing, err := NewPacking(t.Context(), problem.Domination.Of(g), func(engine.Effort) error { return nil })
		if err != nil || slices.ContainsFunc(packing, func(w Weight) bool { return w < 0 }) || g.N() == 169 && packing.Bound() < 37 {
			t.Fatalf("%v: %v, error %v", g, packing, err)
		}
		for v := range g.Vertices() {
			if packing.Of(g.Closed(v)) > One {
				t.Fatalf("%v: vertex %d dominates too much of %v", g, v, packing)
			}
		}
	}
}

// plain finds γ or i of a graph of at most 64 vertices, with no bound or reduction.
func plain(p *problem.Problem) int {
	g := p.Graph
	closed := make([]uint64, g.N())
	for v := range g.Vertices() {
		for _, w := range g.Closed(v) {
			closed[v] |= 1 << w
		}
	}
	var covers func(v graph.Vertex, dominated uint64, k int) bool
	covers = func(v graph.Vertex, dominated uint64, k int) bool {
		for dominated>>v&1 == 1 {
			v++
		}
		return int(v) == g.N() || k > 0 &&
			slices.ContainsFunc(g.Closed(v), func(w graph.Vertex) bool {
				return (!p.Independent || dominated>>w&1 == 0) && covers(v, dominated|closed[w], k-1)
			})
	}
	k := 0
	for !covers(0, 0, k) {
		k++
	}
	return k
}

func TestAgreesWithPlainSearchWhereItMustBranch(t *testing.T) {
	for seed := range uint64(60) {
		for _, g := range []*graph.Graph{testgraph.Family(t, seed, "cubic", 34), testgraph.Family(t, seed, "er", 36, 6), testgraph.Family(t, seed, "er", 48, 12)} {
			for _, p := range []*problem.Problem{problem.Domination.Of(g), problem.IndependentDomination.Of(g)} {
				settles(t, p, plain(p), 1)
			}
		}
	}
}

func TestKnownValues(t *testing.T) {
	settles(t, problem.Domination.Of(testgraph.Family(t, 1, "grid", 10, 10)), 24, engine.Unlimited)
	settles(t, problem.Domination.Of(testgraph.Family(t, 1, "queen", 8, 8)), 5, engine.Unlimited)
	settles(t, problem.Domination.Of(testgraph.Family(t, 1, "path", 30001)), 10001, engine.Unlimited)
	settles(t, problem.Domination.Of(testgraph.Family(t, 1, "cycle", 1000)), 334, engine.Unlimited)
	settles(t, problem.Domination.Of(testgraph.Family(t, 1, "bipartite", 2, 20000)), 2, engine.Unlimited)
}

func TestStopsWithTrueBounds(t *testing.T) {
	g := testgraph.Family(t, 1, "grid", 20, 20)
	const gamma = 22*22/5 - 4 // Gonçalves, Pinlou, Rao and Thomassé, 2011

	task := enginetest.Lower(g)
	task.Memory = 100_000
	if err := enginetest.Finish(t.Context(), Spec, task, engine.Unlimited); !errors.Is(err, engine.ErrGaveUp) || task.Bounds.Dual() <= g.N()/5 {
		t.Errorf("short of memory: %v, with the bound %d", err, task.Bounds.Dual())
	}
	brackets(t, task, gamma)

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	task.Bounds = engine.NewBounds(task.Problem, domset.Greedy(g), func(engine.Method) { cancel() })
	if err := enginetest.Finish(ctx, Spec, task, engine.Unlimited); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	brackets(t, task, gamma)
}
