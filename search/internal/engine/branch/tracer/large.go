package tracer

import (
	"slices"

	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// maxExtensions is the most extra pairs that a clique takes in one at a time,
// which costs the square of their number.
const maxExtensions = 32

// A star is the extra pairs of a clique that have one end.
type star struct {
	end   lit
	pairs []lit
}

// stars groups extra pairs so that each pair rules out the ends of the stars
// before its own. The search finds them star by star, on one side or the other.
func (t *writer) stars(extra []pairs.Pair) []star {
	group := func(side int) (stars []star, distinct bool) {
		for _, p := range extra {
			l := t.literal(p)
			end := t.endsOf(l)[side]
			if last := len(stars) - 1; last >= 0 && stars[last].end == end {
				stars[last].pairs = append(stars[last].pairs, l)
			} else if slices.ContainsFunc(stars, func(s star) bool { return s.end == end }) {
				return nil, false
			} else {
				stars = append(stars, star{end, []lit{l}})
			}
		}
		return stars, true
	}
	stars, distinct := group(0)
	if !distinct {
		if stars, distinct = group(1); !distinct {
			t.fail("a clique's pairs do not come star by star")
		}
		slices.Reverse(stars)
	}
	return stars
}

// large derives the row of a clique in a length linear in its pairs. A variable
// for each star says that a pair holds there or earlier, and bounds their sum.
func (t *writer) large(c Clique) veripb.ID {
	w, mark := t.w, t.w.Mark()
	var spent, sums, byMember, byPrivate []veripb.ID
	keep := func(id veripb.ID) veripb.ID {
		spent = append(spent, id)
		return id
	}
	var union veripb.Definition
	var within veripb.ID // the union implies one of its stars' ends
	ends := []pb.Lit{0}
	for _, s := range t.stars(c.Extra) {
		var lits []pb.Lit
		var apart []veripb.ID // each pair falsifies the union so far
		for _, l := range s.pairs {
			p := t.pair(l)
			t.covered[l], lits = true, append(lits, t.names[l])
			byMember = append(byMember, t.exclusion(memberEnd(c.Member), privateEnd(p.Private)))
			byPrivate = append(byPrivate, t.exclusion(privateEnd(c.Private), memberEnd(p.Member)))
			if within == 0 {
				apart = append(apart, 0)
				continue
			}
			other := t.end(memberEnd(p.Member) + privateEnd(p.Private) - s.end)
			apart = append(apart, keep(w.Clause([]pb.Lit{t.names[l.not()], union.Lit.Not()}, other.has, t.end(s.end).has, t.ps.One(other.End), within)))
		}
		if within != 0 {
			lits = append(lits, union.Lit)
		}
		union = w.Name(veripb.Count(1, lits...))
		sum := w.AtMost(union, lits, func(i int) []veripb.ID {
			if i == len(apart) {
				return apart
			}
			return []veripb.ID{t.end(s.end).has, apart[i]}
		})
		sums = append(sums, sum)
		if sum != keep(union.Implied) {
			keep(sum)
		}
		ends = append(ends, t.names[s.end])
		ends[0] = union.Lit.Not()
		within = keep(w.Clause(ends, t.end(s.end).has, within, keep(union.Implies)))
		byMember, byPrivate = append(byMember, union.Implies), append(byPrivate, union.Implies)
	}
	a := keep(w.Clause([]pb.Lit{union.Lit.Not(), t.names[memberEnd(c.Member).not()]}, slices.Compact(byMember)...))
	b := keep(w.Clause([]pb.Lit{union.Lit.Not(), t.names[privateEnd(c.Private).not()]}, slices.Compact(byPrivate)...))
	row := w.Pol(t.ps.Link(pairs.Pair{Member: c.Member, Private: c.Private}), a, b).Divide(2).Add(sums...).End()
	w.Delete(spent...)
	w.Release(mark)
	return row
}
