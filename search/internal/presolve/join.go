package presolve

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
)

// Joins splits a whole problem of largest sets, or of independent ones, on a connected
// graph whose complement is not connected. An irredundant set that meets two sides of
// a join has two members at most, and one side has an independent set as large. An
// independent set lies in one side, and is maximal if it is so there. So the optimum
// is the best over the sides. Those are split into components, and these into
// joins in turn, which is the cotree (Corneil, Lerchs and Stewart Burlingham, 1981).
// A cograph leaves no part.
//
// It reports false if the graph is no join. If ctx ends, it splits no further.
func Joins(ctx context.Context, p *problem.Problem) (Reduction, bool) {
	g := p.Graph
	wide := false // each vertex of the smaller side is adjacent to half the graph
	for v := range g.Vertices() {
		wide = wide || 2*g.Degree(v) >= g.N()
	}
	if !wide || !p.Whole() || p.Direction != problem.Maximise && !p.Independent {
		return Reduction{}, false
	}
	c := cotree{Problem: p, mark: make([]int, g.N())}
	sides := c.split(slices.Collect(g.Vertices()), true)
	if len(sides) == 1 {
		return Reduction{}, false
	}
	return c.build(ctx, sides, true), true
}

type cotree struct {
	*problem.Problem
	mark  []int // the last stamp that a vertex was given
	stamp int
}

// build returns the join or the union of the given pieces.
func (c *cotree) build(ctx context.Context, pieces [][]graph.Vertex, join bool) Reduction {
	r := Reduction{Join: join}
	for _, piece := range pieces {
		if len(piece) == 1 && join {
			r.Nested = append(r.Nested, Reduction{Fixed: piece})
		} else if len(piece) == 1 {
			r.Fixed = append(r.Fixed, piece[0])
		} else if smaller := c.split(piece, !join); len(smaller) > 1 && ctx.Err() == nil {
			r.Nested = append(r.Nested, c.build(ctx, smaller, !join))
		} else {
			r.Parts = append(r.Parts, Part{Problem: c.Of(c.Graph.Induced(piece)), Original: piece})
		}
	}
	return r
}

// split returns the components of the subgraph on vertices, or those of its complement.
func (c *cotree) split(vertices []graph.Vertex, complement bool) (pieces [][]graph.Vertex) {
	if !complement {
		return c.components(vertices)
	}
	// A vertex that stays unreached is a neighbour, so the time is linear.
	unreached := slices.Clone(vertices)
	for len(unreached) > 0 {
		piece := []graph.Vertex{unreached[0]}
		unreached = unreached[1:]
		for next := 0; next < len(piece) && len(unreached) > 0; next++ {
			c.markAll(c.Graph.Neighbours(piece[next]))
			unreached = slices.DeleteFunc(unreached, func(v graph.Vertex) bool {
				if c.mark[v] != c.stamp {
					piece = append(piece, v)
				}
				return c.mark[v] != c.stamp
			})
		}
		pieces = append(pieces, piece)
	}
	return pieces
}

func (c *cotree) components(vertices []graph.Vertex) (pieces [][]graph.Vertex) {
	c.markAll(vertices)
	left := len(vertices)
	for _, root := range vertices {
		if c.mark[root] != c.stamp {
			continue
		}
		piece := []graph.Vertex{root}
		c.mark[root] = 0
		for next := 0; next < len(piece) && len(piece) < left; next++ {
			for _, v := range c.Graph.Neighbours(piece[next]) {
				if c.mark[v] == c.stamp {
					c.mark[v], piece = 0, append(piece, v)
				}
			}
		}
		pieces, left = append(pieces, piece), left-len(piece)
	}
	return pieces
}

func (c *cotree) markAll(vertices []graph.Vertex) {
	c.stamp++
	for _, v := range vertices {
		c.mark[v] = c.stamp
	}
}
