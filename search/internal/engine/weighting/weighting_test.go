package weighting

import (
	"math/rand/v2"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// reaches fails unless the engine offers only solutions, and one of the given size within the effort.
func reaches(t *testing.T, p *problem.Problem, size int, effort engine.Effort) {
	t.Helper()
	task := engine.NewTask(p, enginetest.Memory)
	e := Spec.New(task)
	defer e.Close()
	for ; effort > 0 && task.Bounds.Primal() > size; effort -= 100 {
		_, err := e.Run(t.Context(), 100)
		if _, invalid := p.Check(p.Graph, task.Bounds.Incumbent()); invalid != nil || err != nil && !engine.Stopped(t.Context(), err) {
			t.Fatalf("%s of %v: %v, %v", p.Symbol, p.Graph, invalid, err)
		}
	}
	if task.Bounds.Primal() != size {
		t.Errorf("%s of %v: a set of %d, want %d", p.Symbol, p.Graph, task.Bounds.Primal(), size)
	}
}

func TestReachesTheOptimaOfSmallGraphs(t *testing.T) {
	for _, g := range testgraph.Mixed(1, 300, 13) {
		gamma := testgraph.Oracle(t, g).Smallest()
		reaches(t, problem.Domination.Of(g), gamma, 5000)
		reaches(t, problem.Irredundance.Of(g), gamma, 5000)
	}
}

func TestReachesTheOptimaOfBoards(t *testing.T) {
	reaches(t, problem.Domination.Of(testgraph.Family(t, 1, "grid", 14, 14)), 47, 2_000_000)
	reaches(t, problem.Irredundance.Of(testgraph.Family(t, 1, "queen", 13, 13)), 7, 2_000_000)
}

func TestScoresStayTrue(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	g := testgraph.Random(r, 30, 0.12)
	s := newWeightedSet(g)
	for range 1000 {
		if v := graph.Vertex(r.IntN(g.N())); s.members.has(v) {
			s.remove(v)
		} else if len(s.members.list) < 8 {
			s.add(v)
		}
		s.raiseWeights()
		for v := range g.Vertices() {
			var want weight
			for _, w := range g.Closed(v) {
				if c := s.cells[w]; c.dominators == 0 {
					want += c.weight
				} else if c.dominators == 1 && s.members.has(v) {
					want -= c.weight
				}
			}
			if s.cells[v].score != want {
				t.Fatalf("vertex %d has the score %d, want %d", v, s.cells[v].score, want)
			}
		}
	}
}
