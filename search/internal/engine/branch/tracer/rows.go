package tracer

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A lit is 2i for variable i of the search, and 2i+1 for its negation. The
// variables are the ends, x_v then p_v for each vertex; the pairs; and the claim.
type lit int32

func (l lit) not() lit { return l ^ 1 }

// An end is one vertex in one role, and is known by its positive literal.
type end struct {
	proof.End
	pairs []lit     // that it is an end of
	near  []lit     // the ends of the other role in its closed neighbourhood
	has   veripb.ID // Σ pairs ≤ the end
	some  veripb.ID // the end implies one of them
}

func memberEnd(v graph.Vertex) lit  { return lit(4 * v) }
func privateEnd(v graph.Vertex) lit { return lit(4*v + 2) }

// rows holds what the proof knows of the search's variables, and derives more when asked.
type rows struct {
	w     *veripb.Writer
	ps    *proof.Pairs
	names []pb.Lit // by literal
	ends  []end    // by variable
	// A pair's literal is firstPair plus twice its position in ps.
	firstPair  lit
	byEnds     [][]lit // by member and private neighbour, or 0
	exclusions map[int64]veripb.ID
}

func newRows(w *veripb.Writer, ps *proof.Pairs) *rows {
	n := ps.Graph.N()
	r := &rows{w: w, ps: ps, ends: make([]end, 2*n), firstPair: lit(4 * n), exclusions: map[int64]veripb.ID{}}
	for v := range ps.Graph.Vertices() {
		for _, side := range []proof.Side{proof.Member, proof.Private} {
			rows := ps.Rows(proof.End{Side: side, Vertex: v})
			e := r.end(r.name(rows.Lit))
			e.End, e.has, e.some = proof.End{Side: side, Vertex: v}, rows.Has, rows.Some
			for _, u := range ps.Graph.Closed(v) {
				e.near = append(e.near, privateEnd(u)-2*lit(side))
			}
			for _, p := range ps.At(e.End) {
				e.pairs = append(e.pairs, r.firstPair+2*lit(p))
			}
		}
	}
	r.byEnds = slices.Collect(slices.Chunk(make([]lit, n*n), n))
	for i, p := range ps.List {
		r.byEnds[p.Member][p.Private] = r.name(ps.Lits[i])
	}
	return r
}

// name makes a new variable of the search stand for a literal of the proof.
func (r *rows) name(l pb.Lit) lit {
	r.names = append(r.names, l, l.Not())
	return lit(len(r.names) - 2)
}

func (r *rows) end(l lit) *end { return &r.ends[l/2] }

func (r *rows) pair(l lit) pairs.Pair { return r.ps.List[(l-r.firstPair)/2] }

// endsOf returns the two ends of a pair.
func (r *rows) endsOf(pair lit) [2]lit {
	p := r.pair(pair)
	return [2]lit{memberEnd(p.Member), privateEnd(p.Private)}
}

func (r *rows) owns(e, pair lit) bool { return r.endsOf(pair)[e/2%2] == e }

// exclusion returns the row that allows one at most of the end e and the pairs of near, an end beside it, that are not its own.
func (r *rows) exclusion(e, near lit) veripb.ID {
	key := int64(e)<<32 | int64(near)
	id := r.exclusions[key]
	if id == 0 {
		id = r.ps.Exclusion(r.end(e).End, r.end(near).Vertex)
		r.exclusions[key] = id
	}
	return id
}

// clauses returns what the search needs beside the rows of the ends: each end has a pair, and a
// vertex that must be dominated and has no member beside it is one, with itself as private neighbour if it may be.
func (r *rows) clauses(dominated []veripb.ID) (all []*clause) {
	for v := range r.ps.Graph.Vertices() {
		x := memberEnd(v)
		for _, e := range []lit{x, privateEnd(v)} {
			all = append(all, &clause{append([]lit{e.not()}, r.end(e).pairs...), r.end(e).some})
		}
		if dominated[v] == 0 {
			continue
		}
		c := &clause{[]lit{x}, dominated[v]}
		for _, u := range r.ps.Graph.Neighbours(v) {
			c.lits = append(c.lits, memberEnd(u))
		}
		if own := r.end(x).pairs; len(own) > 0 && r.pair(own[0]).Private == v {
			c.lits[0] = own[0]
			var names []pb.Lit
			for _, l := range c.lits {
				names = append(names, r.names[l])
			}
			c.id = r.w.Clause(names)
		}
		all = append(all, c)
	}
	return all
}
