package chordal

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// prove partitions the pairs into a clique for each member of the greedy set. Those members, each
// with its later neighbours, cover the graph by cliques. Two pairs conflict if their earlier vertices are
// equal or adjacent, since the later of those is then beside both vertices of the other pair.
func prove(ctx context.Context, task engine.Task, order, set []graph.Vertex) error {
	if len(set) >= task.Bounds.Dual() {
		return nil
	}
	ps, err := task.Tracer.Pairs(ctx)
	if err != nil {
		return err
	}
	position, clique := make([]int, len(order)), make([]int, len(order))
	for i, v := range order {
		position[v] = i
	}
	for i, v := range set {
		for _, u := range task.Graph.Closed(v) {
			if position[u] >= position[v] {
				clique[u] = i
			}
		}
	}
	cliques := make([][]pairs.Index, len(set))
	for i, p := range ps.List {
		earlier := p.Member
		if position[p.Private] < position[earlier] {
			earlier = p.Private
		}
		cliques[clique[earlier]] = append(cliques[clique[earlier]], pairs.Index(i))
	}
	rows := []veripb.ID{ps.Count()}
	for _, list := range cliques {
		if rows = append(rows, ps.Clique(list)); ctx.Err() != nil {
			return ctx.Err()
		}
	}
	task.Proved(len(set), task.Tracer.Writer.Pol(rows...).End())
	return nil
}
