package setcover

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
)

// Kernel returns what the reductions leave of a whole problem, for another engine
// to solve. If ctx ends it stops reducing, with a result that is still true.
func Kernel(ctx context.Context, of *problem.Problem) presolve.Reduction {
	r := newRootReduction(of)
	r.run(func() bool { return ctx.Err() != nil })
	kernel, local := presolve.Reduction{Fixed: r.taken}, make([]graph.Vertex, of.Graph.N())
	for _, p := range r.components() {
		kernel.Parts = append(kernel.Parts, p.part(of.Parameter, local))
	}
	return kernel
}

// part states a connected matrix as a problem, whose graph has an edge for each
// entry. It leaves in local the number that each vertex has there.
func (p *matrix) part(parameter *problem.Parameter, local []graph.Vertex) presolve.Part {
	original := slices.Concat(p.vertex, p.rowVertex)
	slices.Sort(original)
	original = slices.Compact(original)
	for i, v := range original {
		local[v] = graph.Vertex(i)
	}
	edges, dominate := make([]graph.Edge, 0, p.size()), make([]bool, len(original))
	for i, v := range p.rowVertex {
		dominate[local[v]] = true
		for _, c := range p.rows.at(index(i)) {
			if p.vertex[c] != v {
				edges = append(edges, graph.Edge{U: local[v], V: local[p.vertex[c]]})
			}
		}
	}
	g, _ := graph.New(len(original), edges) // every edge is in range
	whole, pairs := parameter.Of(g), make([][]graph.Vertex, g.N())
	for _, v := range p.vertex {
		pairs[local[v]] = slices.Sorted(slices.Values(whole.Privates(local[v])))
	}
	return presolve.Part{Original: original, Problem: &problem.Problem{Parameter: parameter, Graph: g, Pairs: pairs, Dominate: dominate, Reduced: true}}
}
