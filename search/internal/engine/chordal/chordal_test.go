package chordal

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// isChordal removes simplicial vertices while there are any.
func isChordal(g *graph.Graph) bool {
	small, _ := g.Small()
	for left := graph.Mask(1)<<g.N() - 1; left != 0; {
		i := slices.IndexFunc(left.Vertices(), func(v graph.Vertex) bool {
			near := small.Closed[v] & left
			return !slices.ContainsFunc(near.Vertices(), func(u graph.Vertex) bool { return near&^small.Closed[u] != 0 })
		})
		if i < 0 {
			return false
		}
		left &^= 1 << left.Vertices()[i]
	}
	return true
}

// filled returns g with the edges that eliminating its vertices in order adds.
func filled(g *graph.Graph) *graph.Graph {
	for v := range g.Vertices() {
		edges := slices.Collect(g.Edges())
		for _, a := range g.Neighbours(v) {
			for _, b := range g.Neighbours(v) {
				if v < a && a < b {
					edges = append(edges, graph.Edge{U: a, V: b})
				}
			}
		}
		g, _ = graph.New(g.N(), edges)
	}
	return g
}

func TestSettlesExactlyTheChordalGraphs(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for _, g := range testgraph.Mixed(1, 800, 13)[2:] {
		for _, g := range []*graph.Graph{g, testgraph.Shuffled(r, filled(g))} {
			if found := eliminationOrder(t.Context(), g) != nil; found != isChordal(g) {
				t.Fatalf("%v: chordal is %t", g, found)
			} else if task := enginetest.Upper(g); found && enginetest.Settle(t, Spec, task, 0) != enginetest.Optimum(t, task.Problem) {
				t.Fatalf("%v: got %d", g, task.Bounds.Dual())
			}
		}
	}
}

func TestIntervalGraphs(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	for _, longest := range []float64{0.002, 0.05, 1} {
		type interval struct{ from, to float64 }
		var intervals []interval
		var edges []graph.Edge
		for v := range graph.Vertex(1500) {
			from := r.Float64()
			own := interval{from, from + longest*r.Float64()}
			for u, other := range intervals {
				if own.from <= other.to && other.from <= own.to {
					edges = append(edges, graph.Edge{U: graph.Vertex(u), V: v})
				}
			}
			intervals = append(intervals, own)
		}
		g, _ := graph.New(len(intervals), edges)
		slices.SortFunc(intervals, func(a, b interval) int { return cmp.Compare(a.to, b.to) })
		alpha, end := 0, -1.0
		for _, i := range intervals {
			if i.from > end {
				alpha, end = alpha+1, i.to
			}
		}
		if got := enginetest.Settle(t, Spec, enginetest.Upper(g), 0); got != alpha {
			t.Errorf("%d edges: got %d, want %d", g.M(), got, alpha)
		}
	}
}

func TestProofsAgreeWithOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(5, 60, 11)[2:] {
		parameter := []*problem.Parameter{problem.UpperDomination, problem.UpperIrredundance, problem.Independence}[i%3]
		task := enginetest.Task(parameter, filled(g))
		enginetest.Proves(t, Spec, task, enginetest.Optimum(t, task.Problem))
	}
}
