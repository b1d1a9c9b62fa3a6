package proof

import (
	"slices"

	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Clique derives that at most one holds of some pairs that conflict with each other.
func (ps *Pairs) Clique(list []pairs.Index) veripb.ID {
	w, lits := ps.w, veripb.Negations(ps.LitsOf(list)...)
	switch len(list) {
	case 0:
		return w.RUP(pb.Row{Bound: -1})
	case 1:
		return w.Pol().Axiom(lits[0], 1).End()
	}
	hints := ps.cliqueHints(list)
	if len(list) == 2 {
		return w.Clause(lits, hints[0]...)
	}
	return w.Derive(veripb.Count(len(list)-1, lits...), func(goal veripb.Definition) []veripb.ID {
		return ps.eachGives(list, hints, goal, 0)
	})
}

// Union names the disjunction of some pairs that conflict with each other, and derives that their sum is at most that.
func (ps *Pairs) Union(list []pairs.Index) (union veripb.Definition, sum veripb.ID) {
	lits := ps.LitsOf(list)
	if union = ps.w.Name(veripb.Count(1, lits...)); len(list) == 0 {
		return union, ps.w.Pol().Axiom(union.Lit, 1).End()
	} else if len(list) == 1 {
		return union, union.Implied
	}
	hints := ps.cliqueHints(list)
	return union, ps.w.Derive(veripb.Count(len(list), append(veripb.Negations(lits...), union.Lit)...), func(goal veripb.Definition) []veripb.ID {
		return ps.eachGives(list, hints, goal, union.Implied)
	})
}

// eachGives derives that each pair makes the goal true.
func (ps *Pairs) eachGives(list []pairs.Index, hints [][]veripb.ID, goal veripb.Definition, more veripb.ID) []veripb.ID {
	cases := make([]veripb.ID, len(list))
	for i, p := range list {
		if hints[i] != nil {
			hints[i] = append(hints[i], more, goal.Implied)
		}
		cases[i] = ps.w.Clause([]pb.Lit{ps.Lits[p].Not(), goal.Lit}, hints[i]...)
	}
	return cases
}

// cliqueHints returns, for each pair, the rows by which it falsifies the others. Where
// those are many it returns none, which keeps the proof short and leaves the search to the checker.
func (ps *Pairs) cliqueHints(list []pairs.Index) [][]veripb.ID {
	hints := make([][]veripb.ID, len(list))
	for i, p := range list {
		member, private := Member.End(ps.List[p]), Private.End(ps.List[p])
		hints[i] = []veripb.ID{ps.Rows(member).Has, ps.Rows(private).Has}
		if len(list) >= tuning.ProofLongClique && ps.excludesFew(member) && ps.excludesFew(private) {
			hints[i] = append(hints[i], ps.Excludes(member), ps.Excludes(private))
			continue
		}
		ps.stamp++
		for _, q := range list {
			if hints[i] = ps.falsify(hints[i], ps.List[p], ps.List[q]); len(hints[i]) > tuning.ProofCliqueHints {
				hints[i] = nil
				break
			}
		}
	}
	if slices.ContainsFunc(hints, func(h []veripb.ID) bool { return h == nil }) {
		for _, p := range list {
			ps.linksAt(ps.List[p].Private)
		}
	}
	return hints
}

// excludesFew reports whether Excludes is worth its length.
func (ps *Pairs) excludesFew(e End) bool {
	rows := ps.Rows(e)
	if rows.around == 0 {
		for _, u := range ps.Graph.Closed(e.Vertex) {
			rows.around += int32(len(ps.At(End{e.Side.Other(), u})))
		}
	}
	rows.asked++
	return rows.excludes != 0 || rows.around <= min(tuning.ProofExcludedPairs, tuning.ProofCliqueHints*rows.asked/4)
}

// falsify adds the hints by which p falsifies q, unless they are there.
func (ps *Pairs) falsify(hints []veripb.ID, p, q pairs.Pair) []veripb.ID {
	if p.Member == q.Member || p.Private == q.Private {
		return hints
	}
	member, private := ps.Rows(Member.End(q)), ps.Rows(Private.End(q))
	switch {
	case member.hinted == ps.stamp || private.hinted == ps.stamp:
		return hints
	case q.Member == p.Private || ps.Graph.Adjacent(q.Member, p.Private):
		member.hinted = ps.stamp
		return append(hints, ps.Link(pairs.Pair{Member: q.Member, Private: p.Private}), member.Has)
	}
	private.hinted = ps.stamp
	return append(hints, ps.Link(pairs.Pair{Member: p.Member, Private: q.Private}), private.Has)
}

// Count derives Σ X ≤ Σ pairs.
func (ps *Pairs) Count() veripb.ID {
	if ps.count == 0 {
		sum := ps.w.Pol()
		for v := range ps.ends[Member] {
			sum.Add(ps.ends[Member][v].Some)
		}
		ps.count = sum.End()
	}
	return ps.count
}
