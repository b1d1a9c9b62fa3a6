package presolve

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Kernel is what Dominance leaves of a problem.
type Kernel struct {
	Reduction
	g        *graph.Graph
	replaced []replacement // in the order of removal
}

// A replacement is a pair that went, and one that can take its place.
type replacement struct{ pair, by pairs.Pair }

// Project turns a solution of a whole problem into one of its kernel that is no
// smaller, and marks the members. Part.Project then gives each part its share.
func (k *Kernel) Project(solution []graph.Vertex) (member []bool) {
	const none = -1
	private := slices.Repeat([]graph.Vertex{none}, k.g.N())
	for i, w := range domset.Privates(k.g, solution) {
		private[solution[i]] = w
	}
	for _, r := range k.replaced {
		if private[r.pair.Member] == r.pair.Private {
			private[r.pair.Member] = none
			private[r.by.Member] = r.by.Private
		}
	}
	member = make([]bool, k.g.N())
	for v, w := range private {
		member[v] = w != none
	}
	return member
}

// Images returns, for each pair of the problem, the pair of the kernel that takes its place in the end.
func (k *Kernel) Images(list []pairs.Pair) []pairs.Pair {
	last := make(map[pairs.Pair]pairs.Pair, len(k.replaced))
	image := func(p pairs.Pair) pairs.Pair {
		if by, removed := last[p]; removed {
			return by
		}
		return p
	}
	for _, r := range slices.Backward(k.replaced) {
		last[r.pair] = image(r.by)
	}
	images := make([]pairs.Pair, len(list))
	for i, p := range list {
		images[i] = image(p)
	}
	return images
}

// matters reports whether it makes a difference to v that u is a member.
func (r *reducer) matters(u, v graph.Vertex) bool {
	return len(r.privates[u]) > 0 && (len(r.members[v]) > 0 || r.dominate[v])
}

// split drops the vertices and edges that no longer matter, and gathers the rest into parts.
func (r *reducer) split() *Kernel {
	k := &Kernel{g: r.g, replaced: r.replaced}
	local := make([]graph.Vertex, r.g.N()) // one more than the name within the part
	queue := make([]graph.Vertex, 0, r.g.N())
	var edges []graph.Edge
	for root := range r.g.Vertices() {
		if local[root] != 0 || len(r.privates[root]) == 0 {
			continue
		}
		local[root], queue, edges = 1, append(queue[len(queue):], root), edges[:0]
		for next := 0; next < len(queue); next++ {
			u := queue[next]
			for _, v := range r.g.Neighbours(u) {
				if !r.matters(u, v) && !r.matters(v, u) {
					continue
				}
				if local[v] == 0 {
					queue = append(queue, v)
					local[v] = graph.Vertex(len(queue))
				}
				if u < v {
					edges = append(edges, graph.Edge{U: local[u] - 1, V: local[v] - 1})
				}
			}
		}
		if len(queue) == 1 {
			k.Fixed = append(k.Fixed, root)
			continue
		}
		part := Part{Original: queue, Problem: &problem.Problem{
			Parameter: r.parameter, Reduced: true, Pairs: make([][]graph.Vertex, len(queue)), Dominate: make([]bool, len(queue)),
		}}
		part.Graph, _ = graph.New(len(queue), edges) // every edge is in range
		for i, v := range queue {
			part.Pairs[i], part.Dominate[i] = r.privates[v], r.dominate[v]
			for j, w := range part.Pairs[i] {
				part.Pairs[i][j] = local[w] - 1
			}
			slices.Sort(part.Pairs[i])
		}
		k.Parts = append(k.Parts, part)
	}
	return k
}
