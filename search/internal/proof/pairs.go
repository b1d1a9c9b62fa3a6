package proof

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Pairs carries the proof about a problem of largest sets over to the view of
// package pairs: each member has one private neighbour, the first of its choices
// that is private. It only defines new variables, and its length is linear in the graph's.
type Pairs struct {
	*pairs.Table          // a member's pair with itself comes first
	Lits         []pb.Lit // by pair: the set has it
	// Alone says, by vertex, that its closed neighbourhood has at most one member.
	Alone []veripb.Definition

	w      *veripb.Writer
	ends   [2][]EndRows
	count  veripb.ID
	stamp  int64
	served []veripb.ID   // by vertex: the clause of options
	member []veripb.ID   // by pair: it implies that its member is one
	links  [][]veripb.ID // by private neighbour, in the order of its closed neighbourhood; nil until needed
}

// A Side is one of the two roles in a pair.
type Side uint8

// The sides.
const (
	Member Side = iota
	Private
)

// Other returns the opposite side.
func (s Side) Other() Side { return 1 - s }

// An End is a vertex in one role.
type End struct {
	Side   Side
	Vertex graph.Vertex
}

// End returns the end of p on side s.
func (s Side) End(p pairs.Pair) End {
	if s == Member {
		return End{s, p.Member}
	}
	return End{s, p.Private}
}

// With returns the pair of e and a vertex on the other side.
func (e End) With(u graph.Vertex) pairs.Pair {
	if e.Side == Member {
		return pairs.Pair{Member: e.Vertex, Private: u}
	}
	return pairs.Pair{Member: u, Private: e.Vertex}
}

// EndRows is what the proof knows of an end.
type EndRows struct {
	Lit  pb.Lit
	Some veripb.ID // Lit implies one of its pairs
	Has  veripb.ID // Σ pairs ≤ Lit

	one, excludes veripb.ID // 0 until needed
	around, asked int32     // the length of excludes, and how often it would have served
	hinted        int64     // the last stamp at which it was among the hints for a clique
}

// Rows returns the rows of an end.
func (ps *Pairs) Rows(e End) *EndRows { return &ps.ends[e.Side][e.Vertex] }

// At returns the pairs that have an end.
func (ps *Pairs) At(e End) []pairs.Index {
	if e.Side == Member {
		return ps.ByMember[e.Vertex]
	}
	return ps.ByPrivate[e.Vertex]
}

// Find returns the position of a pair, if it is among the choices.
func (ps *Pairs) Find(p pairs.Pair) (pairs.Index, bool) {
	list := ps.ByMember[p.Member]
	if other := ps.ByPrivate[p.Private]; len(other) < len(list) {
		list = other
	}
	for _, i := range list {
		if ps.List[i] == p {
			return i, true
		}
	}
	return 0, false
}

// LitsOf returns the literal of each pair.
func (ps *Pairs) LitsOf(list []pairs.Index) []pb.Lit {
	lits := make([]pb.Lit, len(list), len(list)+1)
	for i, p := range list {
		lits[i] = ps.Lits[p]
	}
	return lits
}

// Pairs derives the pairs at the first call, unless ctx ends.
func (t *Tracer) Pairs(ctx context.Context) (*Pairs, error) {
	ps, err := t.options(ctx)
	if err != nil || ps.Lits != nil {
		return ps, err
	}
	ps.Lits, ps.member = make([]pb.Lit, len(ps.List)), make([]veripb.ID, len(ps.List))
	implies := make([]veripb.ID, len(ps.List))
	err = t.eachVertex(ctx, func(v graph.Vertex) { ps.defineMember(v, t.X[v], implies) })
	if err == nil {
		err = t.eachVertex(ctx, func(v graph.Vertex) { ps.definePrivate(v, implies) })
	}
	if err != nil {
		ps.Lits = nil
		return nil, err
	}
	return ps, nil
}

// options derives at the first call that each member has a choice that is alone. It returns the pairs without their variables.
func (t *Tracer) options(ctx context.Context) (*Pairs, error) {
	if t.pairs != nil {
		return t.pairs, nil
	}
	g := t.problem.Graph
	table, err := pairs.NewTable(ctx, g, func(v graph.Vertex) []graph.Vertex {
		choices := t.problem.Choices(v)
		if i := slices.Index(choices, v); i > 0 {
			return slices.Concat(choices[i:i+1], choices[:i], choices[i+1:])
		}
		return choices
	})
	if err != nil {
		return nil, err
	}
	ps := &Pairs{
		Table: table, w: t.Writer,
		Alone: make([]veripb.Definition, g.N()), links: make([][]veripb.ID, g.N()), ends: [2][]EndRows{make([]EndRows, g.N()), make([]EndRows, g.N())},
	}
	err = t.eachVertex(ctx, func(v graph.Vertex) {
		ps.Alone[v] = t.Writer.Name(veripb.Count(g.Degree(v), veripb.Negations(t.members(g.Closed(v))...)...))
	})
	if err == nil {
		ps.served, err = t.served(ctx, ps)
	}
	if err != nil {
		return nil, err
	}
	t.pairs = ps
	return ps, nil
}

// options returns the clause that a member x has a choice that is alone.
func (ps *Pairs) options(v graph.Vertex, x pb.Lit) []pb.Lit {
	clause := append(make([]pb.Lit, 0, len(ps.ByMember[v])+1), x.Not())
	for _, p := range ps.ByMember[v] {
		clause = append(clause, ps.Alone[ps.List[p].Private].Lit)
	}
	return clause
}

// defineMember defines the pairs of v. A chain of
// variables, each saying that an earlier pair holds, keeps that linear in their number.
func (ps *Pairs) defineMember(v graph.Vertex, x pb.Lit, implies []veripb.ID) {
	w, own := ps.w, ps.ByMember[v]
	var earlier pb.Lit
	var unions []veripb.Definition
	some, within := []veripb.ID{}, []veripb.ID{}
	for _, p := range own {
		conditions := []pb.Lit{x, ps.Alone[ps.List[p].Private].Lit}
		if earlier != 0 {
			conditions = append(conditions, earlier.Not())
		}
		d := w.Name(veripb.All(conditions...))
		ps.Lits[p], implies[p], ps.member[p] = d.Lit, d.Implies, w.Clause([]pb.Lit{d.Lit.Not(), x}, d.Implies)
		some, within = append(some, d.Implied), append(within, ps.member[p])
		if earlier == 0 {
			earlier = d.Lit
			continue
		}
		union := w.Name(veripb.Count(1, earlier, d.Lit))
		earlier, unions, some, within = union.Lit, append(unions, union), append(some, union.Implies), append(within, union.Implies)
	}
	rows := ps.Rows(End{Member, v})
	rows.Lit, rows.Some = x, w.Clause(append(ps.LitsOf(own), x.Not()), append(some, ps.served[v])...)
	switch len(own) {
	case 0:
		rows.Has = w.Pol().Axiom(x, 1).End()
	case 1:
		rows.Has = ps.member[own[0]]
	default:
		sum := w.Pol(w.Clause([]pb.Lit{earlier.Not(), x}, within...))
		for i, union := range unions { // each pair excludes the union before it, so their sum is at most the next
			p := own[i+1]
			sum.AddDerived(func(step *veripb.Pol) {
				step.Add(implies[p]).Weaken(x).Weaken(ps.Alone[ps.List[p].Private].Lit).Saturate().Add(union.Implied).Divide(2)
			})
		}
		rows.Has = sum.End()
	}
}

// definePrivate defines that v is a chosen private neighbour.
func (ps *Pairs) definePrivate(v graph.Vertex, implies []veripb.ID) {
	w, own, rows := ps.w, ps.ByPrivate[v], ps.Rows(End{Private, v})
	lits := ps.LitsOf(own)
	chosen := w.Name(veripb.Count(1, lits...))
	hints := make([]veripb.ID, len(own), len(own)+1)
	for i, p := range own {
		hints[i] = implies[p]
	}
	alone := w.Clause([]pb.Lit{chosen.Lit.Not(), ps.Alone[v].Lit}, append(hints, chosen.Implies)...)
	*rows = EndRows{
		Lit: chosen.Lit, Some: chosen.Implies, Has: chosen.Implied,
		one: w.Pol(ps.Alone[v].Implies).AddTimes(alone, pb.Weight(ps.Graph.Degree(v))).End(),
	}
	if len(own) == 0 {
		rows.Has = w.Pol().Axiom(chosen.Lit, 1).End()
	}
	if len(own) < 2 {
		return
	}
	for i, p := range own {
		hints[i] = ps.member[p]
	}
	rows.Has = w.Derive(veripb.Count(len(own), append(veripb.Negations(lits...), chosen.Lit)...), func(goal veripb.Definition) []veripb.ID {
		return []veripb.ID{w.Pol(goal.Implied, rows.one).Add(hints...).End(), chosen.Implied}
	})
}
