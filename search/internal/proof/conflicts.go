package proof

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// This file derives, on request, how the ends of neighbours limit each other.

// Link returns, for a member and a private neighbour that are equal or adjacent, the
// clause that the two ends imply their pair, or conflict if it is not a choice.
func (ps *Pairs) Link(p pairs.Pair) veripb.ID {
	links := ps.linksAt(p.Private)
	if p.Member == p.Private {
		return links[0]
	}
	i, _ := slices.BinarySearch(ps.Graph.Neighbours(p.Private), p.Member)
	return links[i+1]
}

// LinkAll derives every link, so that unit propagation from a pair falsifies all that conflict with it.
func (ps *Pairs) LinkAll() {
	for v := range ps.Graph.Vertices() {
		ps.linksAt(v)
	}
}

// linksAt starts from the row that a chosen private neighbour has as many pairs as members
// around it. Each link needs the other members removed from that, which halving shares among them.
func (ps *Pairs) linksAt(u graph.Vertex) []veripb.ID {
	if ps.links[u] != nil {
		return ps.links[u]
	}
	w, closed, rows := ps.w, ps.Graph.Closed(u), ps.Rows(End{Private, u})
	links := make([]veripb.ID, len(closed))
	var spent []veripb.ID
	without := func(row []veripb.ID, parts ...[]graph.Vertex) *veripb.Pol {
		sum := w.Pol(row...)
		for _, part := range parts {
			for _, v := range part {
				if p, chosen := ps.Find(pairs.Pair{Member: v, Private: u}); chosen {
					sum.Add(ps.member[p])
				} else {
					sum.Axiom(ps.ends[Member][v].Lit, 1)
				}
			}
		}
		return sum
	}
	var halve func(row []veripb.ID, from, to int)
	halve = func(row []veripb.ID, from, to int) {
		if to-from <= 5 {
			for i := from; i < to; i++ {
				links[i] = without(row, closed[from:i], closed[i+1:to]).Saturate().End()
			}
			return
		}
		middle := (from + to) / 2
		low, high := without(row, closed[middle:to]).End(), without(row, closed[from:middle]).End()
		spent = append(spent, low, high)
		halve([]veripb.ID{low}, from, middle)
		halve([]veripb.ID{high}, middle, to)
	}
	halve([]veripb.ID{rows.one, rows.Some}, 0, len(closed))
	w.Delete(spent...)
	ps.links[u] = links
	return links
}

// One returns the row by which an end allows one end of the other side in its
// closed neighbourhood: d·¬end + Σ ¬others ≥ d, with d its degree.
func (ps *Pairs) One(e End) veripb.ID {
	rows := ps.Rows(e)
	if rows.one == 0 {
		links := []veripb.ID{rows.Has}
		for _, u := range ps.Graph.Closed(e.Vertex) {
			links = append(links, ps.Link(e.With(u)))
		}
		rows.one = ps.w.Pol(links...).End()
	}
	return rows.one
}

// Exclusion derives, for u in the closed neighbourhood of e, that at most one holds
// of e and those pairs that have u on the other side and do not have e.
func (ps *Pairs) Exclusion(e End, u graph.Vertex) veripb.ID {
	return ps.w.Pol(ps.Link(e.With(u)), ps.Rows(End{e.Side.Other(), u}).Has).End()
}

// Excludes returns the row by which an end falsifies each pair that conflicts with all of its own.
func (ps *Pairs) Excludes(e End) veripb.ID {
	rows := ps.Rows(e)
	if rows.excludes != 0 {
		return rows.excludes
	}
	var excluded []pb.Lit
	var hints []veripb.ID
	for _, u := range ps.Graph.Closed(e.Vertex) {
		hints = append(hints, ps.Exclusion(e, u))
		for _, p := range ps.At(End{e.Side.Other(), u}) {
			if e.Side.End(ps.List[p]) != e {
				excluded = append(excluded, ps.Lits[p].Not())
			}
		}
	}
	rows.excludes = ps.w.Implication(rows.Lit, excluded, hints...)
	ps.w.Delete(hints...)
	return rows.excludes
}

// Edge derives that at most two of the four ends of neighbours u and v hold.
// Any three give a private neighbour two members, or a member two of them.
func (ps *Pairs) Edge(u, v graph.Vertex) veripb.ID {
	ends := [4]*EndRows{ps.Rows(End{Member, u}), ps.Rows(End{Private, u}), ps.Rows(End{Member, v}), ps.Rows(End{Private, v})}
	var triples [4]veripb.ID
	for _, x := range []graph.Vertex{u, v} {
		ps.One(End{Member, x})
	}
	for i, middle := range ends {
		triples[i] = ps.w.Clause([]pb.Lit{ends[(i+3)%4].Lit.Not(), middle.Lit.Not(), ends[(i+1)%4].Lit.Not()}, middle.one)
	}
	row := ps.w.Pol(triples[:]...).Divide(3).End()
	ps.w.DeleteRange(triples[0], triples[3])
	return row
}
