// Package order finds narrow elimination orders, and the tree and path
// decompositions that they stand for. The boundary of a set of vertices is its neighbours outside it.
package order

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/udsat/udsat/graph"
)

// hubDegree is the degree past which a vertex is simply put last: keeping its
// list of neighbours up to date would take quadratic time.
const hubDegree = 256

// firstSample is the size of the smallest ball that is tried in place of the whole graph.
const firstSample = 4096

// Tree returns an order by the least-fill rule: next comes the vertex whose
// remaining neighbours lack the fewest edges among them, and those edges are
// added. The seed breaks ties. It returns nil if ctx ends, or once every vertex
// has more than maxWidth neighbours; the few vertices of very high degree come
// last and are not counted.
func Tree(ctx context.Context, g *graph.Graph, maxWidth int, seed uint64) []graph.Vertex {
	// A wide graph fails only near the end, so a huge one is first tried in samples.
	if g.N() > 4*firstSample {
		found := slices.Concat(g.Components()...)
		for size := firstSample; 4*size < g.N(); size *= 4 {
			if leastFill(ctx, g.Induced(found[:size]), maxWidth, seed) == nil {
				return nil
			}
		}
	}
	return leastFill(ctx, g, maxWidth, seed)
}

func leastFill(ctx context.Context, g *graph.Graph, maxWidth int, seed uint64) []graph.Vertex {
	e := eliminator{maxWidth: maxWidth, lists: make([][]graph.Vertex, g.N()), mark: make([]int, g.N())}
	pool := make([]graph.Vertex, 4*g.M())
	var hubs []graph.Vertex
	for v := range g.Vertices() {
		if g.Degree(v) > hubDegree {
			hubs = append(hubs, v)
			continue
		}
		e.lists[v], pool = pool[:0:2*g.Degree(v)], pool[2*g.Degree(v):]
		for _, u := range g.Neighbours(v) {
			if g.Degree(u) <= hubDegree {
				e.lists[v] = append(e.lists[v], u)
			}
		}
	}
	random := rand.NewPCG(seed, 0)
	waiting := newQueue(g.N())
	rank := func(v graph.Vertex) { waiting.set(v, e.score(v)<<16|random.Uint64()>>48) }
	for v := range g.Vertices() {
		if v%1024 == 0 && ctx.Err() != nil {
			return nil
		}
		if g.Degree(v) <= hubDegree {
			rank(v)
		}
	}
	order := make([]graph.Vertex, 0, g.N())
	for len(order)+len(hubs) < g.N() {
		v := waiting.pop()
		if len(e.lists[v]) > maxWidth || len(order)%256 == 0 && ctx.Err() != nil {
			return nil
		}
		order = append(order, v)
		e.eliminate(v)
		// The fill of vertices further off may have fallen too; they catch up later.
		for _, u := range e.lists[v] {
			rank(u)
		}
	}
	return append(order, hubs...)
}

type eliminator struct {
	maxWidth int
	lists    [][]graph.Vertex // the remaining neighbours, with the added edges
	mark     []int
	stamp    int
}

func (e *eliminator) markNeighbours(v graph.Vertex) {
	e.stamp++
	for _, u := range e.lists[v] {
		e.mark[u] = e.stamp
	}
}

// score ranks v by its fill, then by its degree.
func (e *eliminator) score(v graph.Vertex) uint64 {
	degree := len(e.lists[v])
	if degree > e.maxWidth {
		return 1 << 40
	}
	e.markNeighbours(v)
	present := 0
	for _, u := range e.lists[v] {
		for _, w := range e.lists[u] {
			hit := 0
			if e.mark[w] == e.stamp {
				hit = 1
			}
			present += hit
		}
	}
	return uint64(degree*(degree-1)-present)<<8 + uint64(degree)
}

func (e *eliminator) eliminate(v graph.Vertex) {
	for _, u := range e.lists[v] {
		list := e.lists[u]
		list[slices.Index(list, v)] = list[len(list)-1]
		e.lists[u] = list[:len(list)-1]
		e.markNeighbours(u)
		for _, w := range e.lists[v] {
			if w != u && e.mark[w] != e.stamp {
				e.lists[u] = append(e.lists[u], w)
			}
		}
	}
}
