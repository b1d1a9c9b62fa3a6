package sweep

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/problem"
)

// Any order must do, as a path or as a tree, and any beam must leave true bounds.
func TestCoverAgreesWithOracleInAnyOrder(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for i, g := range testgraph.Mixed(3, 400, 14)[2:] {
		g = enginetest.LargestComponent(g)
		whole := []*problem.Parameter{problem.Domination, problem.IndependentDomination}[i/4%2].Of(g)
		p := &problem.Problem{Parameter: whole.Parameter, Graph: g, Dominate: slices.Repeat([]bool{true}, g.N())}
		for v := range g.Vertices() {
			p.Pairs = append(p.Pairs, slices.Sorted(slices.Values(whole.Privates(v))))
		}
		packing, _ := setcover.NewPacking(t.Context(), p, func(engine.Effort) error { return nil })
		want, order := enginetest.Optimum(t, whole), slices.Collect(g.Vertices())
		r.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
		space := NewWorkspace(enginetest.Memory, func(Steps) error { return nil })
		for _, s := range []*Schedule{chain(p, order), tree(p, order)} {
			for _, atMost := range []int{want - 1, want, g.N()} {
				for _, width := range []int{1, 1 << 20} {
					got, err := space.Cover(s, packing, atMost, width)
					exact := got.Least == want && (atMost < want || len(got.Members) == want)
					if err != nil || got.Least > want || width > 1 && !exact || got.Members != nil && (len(got.Members) > atMost || !covers(whole, got.Members)) {
						t.Fatalf("%v, at most %d, width %d: %+v, error %v; %s = %d", g, atMost, width, got, err, p.Symbol, want)
					}
				}
			}
		}
	}
}

func covers(p *problem.Problem, set []graph.Vertex) bool {
	for v := range p.Graph.Vertices() {
		member, beside := slices.Contains(set, v), slices.ContainsFunc(set, func(u graph.Vertex) bool { return u != v && p.Graph.Adjacent(u, v) })
		if !member && !beside || member && beside && p.Independent {
			return false
		}
	}
	return true
}
