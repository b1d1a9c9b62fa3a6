package proof

import (
	"context"
	"slices"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// This file derives from the model that each member of a component has a private neighbour among its choices.

// servedByEdges is for an independent set, in which each member is its own.
func (c *component) servedByEdges(ctx context.Context, ps *Pairs) ([]veripb.ID, error) {
	served := make([]veripb.ID, len(c.X))
	return served, c.eachVertex(ctx, func(v graph.Vertex) {
		var hints []veripb.ID
		for _, u := range ps.Graph.Neighbours(v) {
			hints = append(hints, c.edge(u, v))
		}
		served[v] = c.Writer.Clause(ps.options(v, c.X[v]), append(hints, ps.Alone[v].Implied)...)
	})
}

// servedByZ is for f1 and the model of IR. The member v has some w without z. Either
// w is a choice, or a choice has its closed neighbourhood within that of w.
func (c *component) servedByZ(ctx context.Context, ps *Pairs) ([]veripb.ID, error) {
	g, w := ps.Graph, c.Writer
	z := zRows{component: c, ps: ps, twice: make([]veripb.ID, g.N()), rows: map[[2]graph.Vertex]veripb.ID{}}
	choices, inner := make([][]graph.Vertex, g.N()), make([][]graph.Vertex, g.N())
	err := c.eachVertex(ctx, func(v graph.Vertex) {
		for _, u := range g.Closed(v) {
			choice := choiceWithin(ps, v, u)
			choices[v], inner[u] = append(choices[v], choice), append(inner[u], choice)
		}
		if z.twice[v] = ps.Alone[v].Implied; g.Degree(v) > 0 && len(g.Closed(v)) < len(c.around(v)) {
			sum := w.Pol(z.twice[v])
			for _, u := range g.Closed(v) {
				sum.Add(c.defined[u].Implies)
			}
			z.twice[v] = sum.End()
		}
	})
	if err == nil {
		err = c.eachVertex(ctx, func(u graph.Vertex) {
			slices.Sort(inner[u])
			inner[u] = slices.Compact(inner[u])
			for _, original := range c.classes[u] {
				if g.Degree(u) > 0 {
					z.derive(original, c.proof.shared(original), c.around(u), inner[u])
				}
			}
		})
	}
	if err != nil {
		return nil, err
	}
	served := make([]veripb.ID, g.N())
	err = c.eachVertex(ctx, func(v graph.Vertex) {
		var hints []veripb.ID
		for i, u := range g.Closed(v) {
			for _, original := range c.classes[u] {
				hints = append(hints, z.rows[[2]graph.Vertex{choices[v][i], original}])
			}
		}
		for _, original := range c.classes[v] {
			hints = append(hints, c.proof.needed(original))
		}
		if g.Degree(v) == 0 {
			hints = append(hints, ps.Alone[v].Implied)
		}
		served[v] = w.Clause(ps.options(v, c.X[v]), append(hints, c.defined[v].Implies)...)
	})
	return served, err
}

// choiceWithin returns a choice of v whose closed neighbourhood lies within that of its neighbour u.
func choiceWithin(ps *Pairs, v, u graph.Vertex) graph.Vertex {
	isChoice := func(w graph.Vertex) bool {
		_, found := ps.Find(pairs.Pair{Member: v, Private: w})
		return found
	}
	g := ps.Graph
	within := func(w graph.Vertex) bool {
		return g.Degree(w) <= g.Degree(u) && !slices.ContainsFunc(g.Closed(w), func(x graph.Vertex) bool { return x != u && !g.Adjacent(u, x) })
	}
	if isChoice(u) {
		return u
	}
	if own := ps.ByMember[v]; len(own) <= g.Degree(u) {
		return ps.List[own[slices.IndexFunc(own, func(p pairs.Index) bool { return within(ps.List[p].Private) })]].Private
	}
	near := g.Neighbours(u)
	return near[slices.IndexFunc(near, func(w graph.Vertex) bool { return within(w) && isChoice(w) })]
}

// zRows derives that a vertex which is not alone sets z of any whose closed neighbourhood holds its own.
type zRows struct {
	*component
	ps    *Pairs
	twice []veripb.ID                   // by vertex: it is alone, or Σ x ≥ 2 around it
	rows  map[[2]graph.Vertex]veripb.ID // by inner vertex, and original outer one
}

// derive does so for outer, given a row that allows one of some original vertices
// without its z. Halving the inner vertices spares each a pass over the long row of a hub.
func (z *zRows) derive(outer graph.Vertex, row veripb.ID, over, inner []graph.Vertex) {
	w := z.Writer
	if len(inner) <= 64 || len(over) <= 1024 {
		for _, v := range inner {
			if len(over) > len(z.around(v))+8 {
				w.ClauseBySum([]pb.Lit{z.ps.Alone[v].Lit, w.Model().Z(outer).Lit()}, row, z.twice[v])
			} else { // the sum is as short, and serves as well
				w.Pol(row, z.twice[v]).End()
			}
			z.rows[[2]graph.Vertex{v, outer}] = w.Last()
		}
		return
	}
	for half := range slices.Chunk(inner, (len(inner)+1)/2) {
		var kept []graph.Vertex
		for _, v := range half {
			kept = append(kept, z.around(v)...)
		}
		slices.Sort(kept)
		kept = slices.Compact(kept)
		sum := w.Pol(row)
		for _, u := range over {
			if _, found := slices.BinarySearch(kept, u); !found {
				sum.Axiom(encode.X(u).Lit(), 1)
			}
		}
		shorter := sum.End()
		z.derive(outer, shorter, kept, half)
		w.Delete(shorter)
	}
}
