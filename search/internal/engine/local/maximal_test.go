package local

import (
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// improves runs the engine until it has a set of the given size or the effort is spent, and checks each set.
func improves(t *testing.T, task engine.Task, size int, effort engine.Effort) {
	t.Helper()
	e := Spec.New(task)
	defer e.Close()
	for ; effort > 0 && task.Bounds.Primal() != size; effort -= 200 {
		_, err := e.Run(t.Context(), 200)
		if _, invalid := task.Check(task.Graph, task.Bounds.Incumbent()); err != nil || invalid != nil {
			t.Fatalf("%s of %v: %v, %v", task.Symbol, task.Graph, err, invalid)
		}
	}
}

func TestReachesTheOtherParameters(t *testing.T) {
	for _, g := range testgraph.Mixed(7, 150, 13)[2:] {
		for _, p := range []*problem.Parameter{problem.IndependentDomination, problem.Independence, problem.UpperIrredundance} {
			task := enginetest.Task(p, g)
			want := enginetest.Optimum(t, task.Problem)
			if improves(t, task, want, 50_000); task.Bounds.Primal() != want {
				t.Errorf("%s of %v: a set of %d, want %d", p.Symbol, g, task.Bounds.Primal(), want)
			}
		}
	}
}

// The crossover and the exact regions meet sets that are not maximal: at the start, and from other engines.
func TestTakesUpSetsThatAreNotMaximal(t *testing.T) {
	g := testgraph.Family(t, 1, "udg", 1500, 8)
	for _, p := range []*problem.Parameter{problem.Independence, problem.UpperIrredundance} {
		good, task := enginetest.Task(problem.Independence, g), enginetest.Task(p, g)
		improves(t, good, g.N(), 30_000)
		task.Bounds = engine.NewBounds(task.Problem, []graph.Vertex{0}, nil)
		e := Spec.New(task)
		for turn := range 40 {
			if set := good.Bounds.Incumbent(); turn == 1 {
				task.Bounds.Offer(set[3:])
			}
			_, err := e.Run(t.Context(), engine.Effort(100*turn))
			if _, invalid := p.Check(g, task.Bounds.Incumbent()); err != nil || invalid != nil {
				t.Fatalf("%s: %v, %v", p.Symbol, err, invalid)
			}
		}
		e.Close()
		if task.Bounds.Primal() <= good.Bounds.Primal()-3 {
			t.Errorf("%s: a set of %d, beside an independent one of %d", p.Symbol, task.Bounds.Primal(), good.Bounds.Primal())
		}
	}
}
