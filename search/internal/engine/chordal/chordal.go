// Package chordal is the engine that settles chordal graphs, such as interval
// graphs, in near-linear time. There α = Γ = IR (Jacobson and Peters, 1990), and the
// greedy rule along a perfect elimination order finds α (Gavril, 1972). On other
// graphs it stops at the first sign of a chordless cycle.
package chordal

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/search/internal/engine"
)

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "chordal", Kind: engine.Bound, Stage: engine.OnBoth, Immediate: true, Solves: true, Proves: true,
	Accepts: engine.Maximising,
	New: func(task engine.Task) engine.Engine {
		return engine.Once(func(ctx context.Context) error {
			if order := eliminationOrder(ctx, task.Graph); order != nil {
				set := domset.Independent(task.Graph, slices.Clone(order))
				if task.Pairs == nil {
					task.Bounds.Offer(set)
				}
				if task.Tracer != nil {
					return prove(ctx, task, order, set)
				}
				task.Bounds.Tighten(len(set))
			}
			return nil
		})
	},
}

// eliminationOrder returns an order in which the later neighbours of each vertex
// form a clique, or nil if there is none or ctx ends. It is the reverse of a
// maximum cardinality search (Tarjan and Yannakakis, 1984).
func eliminationOrder(ctx context.Context, g *graph.Graph) []graph.Vertex {
	visitedAt := make([]int32, g.N()) // from 1
	weight := make([]int32, g.N())    // visited neighbours
	buckets := [][]graph.Vertex{slices.Collect(g.Vertices())}
	order := make([]graph.Vertex, 0, g.N())
	for top := 0; len(order) < g.N(); {
		last := len(buckets[top]) - 1
		if last < 0 {
			top--
			continue
		}
		// A vertex stays in its old buckets, but its highest is emptied first.
		v := buckets[top][last]
		buckets[top] = buckets[top][:last]
		if visitedAt[v] > 0 {
			continue
		}
		if !visitedNeighboursAreClique(g, v, visitedAt) || len(order)%1024 == 0 && ctx.Err() != nil {
			return nil
		}
		order = append(order, v)
		visitedAt[v] = int32(len(order))
		for _, u := range g.Neighbours(v) {
			if visitedAt[u] > 0 {
				continue
			}
			if weight[u]++; int(weight[u]) == len(buckets) {
				buckets = append(buckets, nil)
			}
			buckets[weight[u]], top = append(buckets[weight[u]], u), max(top, int(weight[u]))
		}
	}
	slices.Reverse(order)
	return order
}

// visitedNeighboursAreClique need only look at the one visited last, whose own visited neighbours are a clique.
func visitedNeighboursAreClique(g *graph.Graph, v graph.Vertex, visitedAt []int32) bool {
	latest := slices.MaxFunc(g.Closed(v), func(a, b graph.Vertex) int { return cmp.Compare(visitedAt[a], visitedAt[b]) })
	return !slices.ContainsFunc(g.Neighbours(v), func(u graph.Vertex) bool {
		return visitedAt[u] > 0 && u != latest && !g.Adjacent(u, latest)
	})
}
