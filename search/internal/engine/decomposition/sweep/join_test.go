package sweep

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

// thinned returns a problem with some of the pairs, and some vertices to dominate. It has
// far fewer optima than a whole one, so a state that goes wrongly is missed.
func thinned(r *rand.Rand, g *graph.Graph) *problem.Problem {
	p := &problem.Problem{Parameter: problem.UpperDomination, Graph: g, Reduced: true}
	dominate, self, other := []float64{0, 0, 0.05, 0.15}[r.IntN(4)], []float64{0, 0.3, 1}[r.IntN(3)], 0.3+0.7*r.Float64()
	for v := range g.Vertices() {
		p.Dominate = append(p.Dominate, r.Float64() < dominate)
		p.Pairs = append(p.Pairs, slices.DeleteFunc(slices.Sorted(slices.Values(g.Closed(v))), func(w graph.Vertex) bool {
			return w == v && r.Float64() >= self || w != v && r.Float64() >= other
		}))
	}
	return p
}

// The optimum comes from a path that neither joins nor exchanges, and has no target.
func TestJoinsAndExchangesKeepTheOptimum(t *testing.T) {
	plain, w := workspace(), eager()
	plain.exchangeFrom = maxStates
	for seed := range uint64(3500) {
		family := []struct {
			name string
			args []float64
		}{{"cubic", []float64{16}}, {"er", []float64{26, 2.7}}, {"udg", []float64{26, 5}}, {"er", []float64{15, 3.5}}}[seed%4]
		p := thinned(rand.New(rand.NewPCG(seed, 4)), enginetest.LargestComponent(testgraph.Family(t, seed, family.name, family.args...)))
		want, err := plain.Exact(chain(p, order.Path(t.Context(), p.Graph, MaxWidth, 1)), 0, maxStates)
		if err != nil {
			t.Fatal(err)
		}
		vertices := order.Tree(t.Context(), p.Graph, MaxWidth, seed)
		for _, s := range []*Schedule{tree(p, vertices), annealed(t, p, vertices, seed)} {
			for _, atLeast := range []int{0, max(want.Most, 0)} {
				got, err := w.Exact(s, atLeast, maxStates)
				if err != nil || got.Most != want.Most || len(got.Members) != len(want.Members) || got.Members != nil && !solves(p.Graph, p.Dominate, got.Members) {
					t.Fatalf("seed %d, at least %d: %v, %v; the optimum is %d", seed, atLeast, got, err, want.Most)
				}
			}
			if got, err := w.Beam(s, 0, 1); err != nil || got.Most < want.Most {
				t.Fatalf("seed %d: a narrow beam gave %v, %v; the optimum is %d", seed, got, err, want.Most)
			}
		}
	}
}
