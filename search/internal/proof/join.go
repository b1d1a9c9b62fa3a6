package proof

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Each node of a cotree is a module: its vertices have the same neighbours outside it. If a module
// has two members, none of those neighbours is a member, or else neither of the two has a private neighbour.

// A module is one side of a join.
type module struct {
	reduction
	vertices  []graph.Vertex
	some, two veripb.Definition // it has so many members
	apart     veripb.ID         // two rules out a member of the other side
}

// A join is a reduction to the better of two sides.
type join struct {
	t     *Tracer
	sides [2]module
}

func (j *join) size() int { return max(j.sides[0].size(), j.sides[1].size()) }

// derive needs a size of 2 at least, which it has unless the join is of twins.
func (j *join) derive() veripb.ID {
	w, a, b := j.t.Writer, &j.sides[0], &j.sides[1]
	rows, all := [2]veripb.ID{a.derive(), b.derive()}, slices.Concat(a.vertices, b.vertices)
	return w.Derive(veripb.Count(len(all)-j.size(), veripb.Negations(j.t.members(all)...)...), func(goal veripb.Definition) (hints []veripb.ID) {
		for i, row := range rows {
			other := j.sides[1-i].some
			hints = append(hints, w.Clause([]pb.Lit{goal.Lit, other.Lit}, other.Implied, w.Pol(row, goal.Implied).End()))
		}
		return append(hints, a.apart, b.apart, w.Pol(goal.Implied, a.two.Implied, b.two.Implied).End())
	})
}

// Joins returns a tracer for each part in the cotree of a problem of largest sets, unless ctx ends. Their bounds then count for t.
func (t *Tracer) Joins(ctx context.Context, cotree presolve.Reduction) (map[*presolve.Part]*Tracer, error) {
	ps, err := t.options(ctx)
	if err != nil {
		return nil, err
	}
	c := cotreeTracer{Tracer: t, ps: ps, parts: map[*presolve.Part]*Tracer{}}
	root := c.trace(ctx, piece{Reduction: cotree}, nil)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	t.reductions = append(t.reductions, root)
	return c.parts, nil
}

type cotreeTracer struct {
	*Tracer
	ps    *Pairs
	parts map[*presolve.Part]*Tracer
}

// A piece is a node of the cotree: a part, or else a reduction.
type piece struct {
	part *presolve.Part
	presolve.Reduction
}

func (p piece) children() (children []piece) {
	for i := range p.Parts {
		children = append(children, piece{part: &p.Parts[i]})
	}
	for _, nested := range p.Nested {
		children = append(children, piece{Reduction: nested})
	}
	return children
}

func (p piece) appendVertices(vertices []graph.Vertex) []graph.Vertex {
	if p.part != nil {
		return append(vertices, p.part.Original...)
	}
	for _, child := range p.children() {
		vertices = child.appendVertices(vertices)
	}
	return append(vertices, p.Fixed...)
}

// trace returns the reduction of a piece, which lies within a side of a join unless it is the root.
func (c cotreeTracer) trace(ctx context.Context, p piece, within *module) reduction {
	switch {
	case p.part != nil:
		c.parts[p.part] = c.side(p.part, c.twoOf(p.part.Original, within))
		return c.parts[p.part]
	case p.Join:
		return c.join(ctx, p.children(), within)
	}
	fixed := c.Writer.Pol()
	for _, v := range p.Fixed {
		fixed.Axiom(c.X[v].Not(), 1)
	}
	s := &sum{w: c.Writer, fixed: len(p.Fixed), row: fixed.End()}
	for _, child := range p.children() {
		s.parts = append(s.parts, c.trace(ctx, child, within))
	}
	return s
}

// twoOf names that some vertices have two members, and derives that the side around them then has.
func (c cotreeTracer) twoOf(vertices []graph.Vertex, within *module) veripb.Definition {
	two := c.Writer.Name(veripb.Count(2, c.members(vertices)...))
	if within != nil && len(vertices) > 1 {
		c.Writer.ClauseBySum([]pb.Lit{two.Lit.Not(), within.two.Lit}, two.Implies, within.two.Implied)
	}
	return two
}

// join joins the first half of some pieces to the second.
func (c cotreeTracer) join(ctx context.Context, pieces []piece, within *module) reduction {
	if len(pieces) == 1 {
		return c.trace(ctx, pieces[0], within)
	}
	w, j, halves := c.Writer, &join{t: c.Tracer}, [2][]piece{pieces[:len(pieces)/2], pieces[len(pieces)/2:]}
	for i, half := range halves {
		side := &j.sides[i]
		for _, p := range half {
			side.vertices = p.appendVertices(side.vertices)
		}
		side.some, side.two = w.Name(veripb.Count(1, c.members(side.vertices)...)), c.twoOf(side.vertices, within)
	}
	for i := range j.sides {
		if ctx.Err() != nil {
			return nil
		}
		c.separate(&j.sides[i], &j.sides[1-i])
	}
	for i, half := range halves {
		j.sides[i].reduction = c.join(ctx, half, &j.sides[i])
	}
	return j
}

// separate derives a.apart. Two members of a leave no vertex of b alone, and with one of b, no vertex beside them in a.
func (c cotreeTracer) separate(a, b *module) {
	w := c.Writer
	if len(a.vertices) == 1 {
		a.apart = a.two.Implies
		return
	}
	for _, u := range b.vertices {
		w.ClauseBySum([]pb.Lit{a.two.Lit.Not(), c.ps.Alone[u].Lit.Not()}, a.two.Implies, c.ps.Alone[u].Implies)
	}
	first := w.Last() + 1
	for _, u := range a.vertices {
		w.Pol(c.ps.Alone[u].Implies, b.some.Implies).End()
	}
	clause := []pb.Lit{a.two.Lit.Not(), b.some.Lit.Not()}
	for _, v := range a.vertices {
		w.Clause(append(clause, c.X[v].Not()))
	}
	a.apart = w.Clause(clause)
	w.DeleteRange(first, a.apart-1)
}

// side returns the tracer of a part. If that has two members they are a solution of it. If not, a greedy one stands in for them.
func (c cotreeTracer) side(part *presolve.Part, two veripb.Definition) *Tracer {
	w, t, g := c.Writer, newTracer(c.Writer, part.Problem), part.Graph
	greedy, outer := domset.Greedy(g), c.members(part.Original)
	defined, above, below := make([]veripb.Definition, g.N()), make([]veripb.ID, g.N()), make([]veripb.ID, g.N())
	for _, v := range greedy {
		defined[v] = w.Name(veripb.Count(1, outer[v], two.Lit.Not()))
	}
	for v, x := range outer {
		if defined[v].Lit == 0 {
			defined[v] = w.Name(veripb.All(x, two.Lit))
		}
		t.X[v] = defined[v].Lit
		above[v] = w.Clause([]pb.Lit{t.X[v], x.Not(), two.Lit.Not()}, defined[v].Implied)
		below[v] = w.Clause([]pb.Lit{t.X[v].Not(), x, two.Lit.Not()}, defined[v].Implies)
	}
	byCases := func(clause []pb.Lit) veripb.ID {
		defer w.Delete(w.Clause(append(slices.Clip(clause), two.Lit)))
		return w.Clause(clause)
	}
	for v := range g.Vertices() {
		if part.MustDominate(v) {
			t.Dominated[v] = byCases(t.members(g.Closed(v)))
		}
	}
	t.lift = w.Derive(veripb.Count(g.N(), append(veripb.Negations(outer...), t.X...)...), func(goal veripb.Definition) []veripb.ID {
		return []veripb.ID{w.Pol(above...).Add(goal.Implied).End(), defined[greedy[0]].Implied, w.Pol(goal.Implied, two.Implied).End()}
	})
	t.served = func(ctx context.Context, ps *Pairs) ([]veripb.ID, error) {
		err := t.eachVertex(ctx, func(v graph.Vertex) {
			alone := c.ps.Alone[part.Original[v]]
			rows := []veripb.ID{alone.Implies, ps.Alone[v].Implied}
			for _, u := range g.Closed(v) {
				rows = append(rows, below[u])
			}
			w.ClauseBySum([]pb.Lit{two.Lit.Not(), alone.Lit.Not(), ps.Alone[v].Lit}, rows...)
		})
		if err != nil {
			return nil, err
		}
		served := make([]veripb.ID, g.N())
		return served, t.eachVertex(ctx, func(v graph.Vertex) { served[v] = byCases(ps.options(v, t.X[v])) })
	}
	return t
}
