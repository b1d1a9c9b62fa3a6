package search_test

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

func selected(t testing.TB, mask int) (search.Selection, map[int]search.Parameter) {
	var list []search.Parameter
	places := map[int]search.Parameter{}
	for at, p := range search.Parameters() {
		if mask>>at&1 == 1 {
			list, places[at] = append(list, p), p
		}
	}
	s, err := search.Select(list...)
	if err != nil {
		t.Fatal(err)
	}
	return s, places
}

// Random graphs seldom part the ends of the chain, so these are built round a perfect matching between two dense halves.
func matchedHalves(r *rand.Rand, n int) *graph.Graph {
	half := 3 + r.IntN((n-2)/2-2)
	var edges []graph.Edge
	order := r.Perm(n)
	for v := range n {
		for u := range v {
			p := 0.4
			switch {
			case v < 2*half && u < half && v >= half:
				p = 0
				if v == u+half {
					p = 1
				}
			case v < 2*half:
				p = 0.9
			case v < 2*half+2 && u < 2*half+1:
				p = 0
				if u/half == v-2*half {
					p = 0.9
				}
			}
			if r.Float64() < p {
				edges = append(edges, graph.Edge{U: graph.Vertex(order[u]), V: graph.Vertex(order[v])})
			}
		}
	}
	g, _ := graph.New(n, edges)
	return g
}

func TestEverySelectionAgreesWithTheOracle(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	graphs := append(testgraph.Mixed(1, 1500, 11), testgraph.Mixed(2, 100, graph.MaxSmall)...)
	for i := range 1500 {
		graphs = append(graphs, matchedHalves(r, 8+i%6), testgraph.Random(r, 9+i%4, 0.3))
	}
	var strict [5]int
	for i, g := range graphs {
		want := testgraph.Chain(t, g)
		for at, p := range search.Parameters()[1:] {
			if want[string(p)] > want[string(search.Parameters()[at])] {
				strict[at]++
			}
		}
		small, _ := g.Small()
		for _, mask := range []int{63, 1, 32, 1 + i%63} {
			s, places := selected(t, mask)
			var table, rows [6]uint64
			if err := s.SolveSmall(&small, &table); err != nil {
				t.Fatal(err)
			}
			if solved, err := s.SolveRows(g.Rows(), &rows); !solved {
				t.Fatalf("%v: gave up, with %v", g, err)
			}
			for at, p := range places {
				for _, set := range []uint64{table[at], rows[at]} {
					if bits.OnesCount64(set) != want[string(p)] || !testgraph.KindsOf(t, g, uint32(set))[string(p)] {
						t.Fatalf("%v, selection %06b: %s is %d; the table has %b, and the rows %b", g, mask, p, want[string(p)], table[at], rows[at])
					}
				}
			}
		}
	}
	for at, count := range strict {
		if count < 10 {
			t.Errorf("only %d graphs part %s from the next parameter", count, search.Parameters()[at])
		}
	}
}

func TestASelectionDoesNotAllocate(t *testing.T) {
	s, _ := selected(t, 63)
	for _, n := range []int{10, 16} {
		g := testgraph.Random(rand.New(rand.NewPCG(1, 0)), n, 0.3)
		small, _ := g.Small()
		rows := g.Rows()
		if allocations := testing.AllocsPerRun(10, func() {
			var sets [6]uint64
			_ = s.SolveSmall(&small, &sets)
			_, _ = s.SolveRows(rows, &sets)
		}); allocations > 0 {
			t.Errorf("n = %d: %v allocations", n, allocations)
		}
	}
}

func TestSelectRefusesAnUnknownParameter(t *testing.T) {
	if _, err := search.Select(search.Independence, "girth"); err == nil {
		t.Error("girth is accepted")
	}
}
