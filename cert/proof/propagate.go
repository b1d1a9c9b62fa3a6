package proof

import (
	"cmp"
	"slices"
)

// An assignment is a list of true literals.
type assignment struct {
	holds []bool // by literal
	trail []lit
}

func (a *assignment) free(l lit) bool { return !a.holds[l] && !a.holds[l.not()] }

func (a *assignment) set(l lit) {
	a.holds[l] = true
	a.trail = append(a.trail, l)
}

func (a *assignment) truncate(length int) {
	for _, l := range a.trail[length:] {
		a.holds[l] = false
	}
	a.trail = a.trail[:length]
}

// meets reports whether the true literals alone satisfy the normal c.
func (a *assignment) meets(c constraint) bool {
	for _, t := range c.terms {
		if a.holds[t.lit] {
			c.degree -= t.coef
		}
	}
	return c.degree <= 0
}

// mask has all its bits set, or none. It spares the hottest loops jumps that cannot be predicted.
func mask(set bool) weight {
	var bit weight
	if set {
		bit = 1
	}
	return -bit
}

// apply sets the literals that the normal c forces. It returns false if c cannot hold.
func (a *assignment) apply(c constraint) bool {
	holds, slack, largest := a.holds, -c.degree, weight(0)
	for _, t := range c.terms {
		possible := t.coef &^ mask(holds[t.lit.not()])
		slack, largest = slack+possible, max(largest, possible&^mask(holds[t.lit]))
	}
	if slack < 0 || largest <= slack {
		return slack >= 0
	}
	length := len(a.trail)
	trail := slices.Grow(a.trail, len(c.terms))[:length+len(c.terms)]
	for _, t := range c.terms {
		held := mask(holds[t.lit])
		forced := mask(t.coef > slack) &^ held &^ mask(holds[t.lit.not()])
		holds[t.lit], trail[length] = held|forced != 0, t.lit
		length -= int(forced)
	}
	a.trail = trail[:length]
	return true
}

// A propagator finds what the constraints attached to it force. A clause is
// watched on its first two literals. Any other constraint is watched on all,
// and keeps count of its slack.
type propagator struct {
	assignment
	done    int       // the trail's literals before this one have been propagated
	watches [][]watch // by the literal whose falling matters
	counts  [][]count
}

type watch struct {
	clause  *entry
	blocker lit // another literal of the clause
}

type count struct {
	row  *entry
	coef weight
}

// attach needs the whole trail to be propagated. It returns false if e cannot hold.
func (p *propagator) attach(e *entry) bool {
	terms := e.terms
	if e.degree == 1 && len(terms) > 1 {
		watched := 0
		for i, t := range terms {
			if watched < 2 && !p.holds[t.lit.not()] {
				terms[watched], terms[i] = t, terms[watched]
				watched++
			}
		}
		p.watches[terms[0].lit] = append(p.watches[terms[0].lit], watch{e, terms[1].lit})
		p.watches[terms[1].lit] = append(p.watches[terms[1].lit], watch{e, terms[0].lit})
		return p.apply(e.constraint)
	}
	slices.SortFunc(terms, func(a, b term) int { return cmp.Compare(b.coef, a.coef) })
	e.spare = -e.degree
	for _, t := range terms {
		p.counts[t.lit] = append(p.counts[t.lit], count{e, t.coef})
		if !p.holds[t.lit.not()] {
			e.spare += t.coef
		}
	}
	return p.apply(e.constraint)
}

// propagate runs to a fixed point, or returns false at a conflict. While the
// trail is for keeps, it marks the constraints on which it rests.
func (p *propagator) propagate(keeps bool) bool {
	for p.done < len(p.trail) {
		fallen := p.trail[p.done].not()
		p.done++
		if !p.countDown(fallen, keeps) || !p.rewatch(fallen, keeps) {
			return false
		}
	}
	return true
}

// countDown updates every count even after a conflict, so that undo can restore them.
func (p *propagator) countDown(fallen lit, keeps bool) bool {
	ok := true
	for _, c := range p.counts[fallen] {
		e := c.row
		if e.spare -= c.coef; e.deleted || !ok {
			continue
		}
		ok = e.spare >= 0
		e.reason = e.reason || keeps && !ok
		for i := 0; ok && i < len(e.terms) && e.terms[i].coef > e.spare; i++ {
			if l := e.terms[i].lit; p.free(l) {
				p.set(l)
				e.reason = e.reason || keeps
			}
		}
	}
	return ok
}

func (p *propagator) rewatch(fallen lit, keeps bool) bool {
	ok, kept := true, p.watches[fallen][:0]
watches:
	for _, w := range p.watches[fallen] {
		if !ok || p.holds[w.blocker] {
			kept = append(kept, w)
			continue
		}
		if w.clause.deleted {
			continue
		}
		terms := w.clause.terms
		if terms[0].lit == fallen {
			terms[0], terms[1] = terms[1], terms[0]
		}
		if w.blocker = terms[0].lit; !p.holds[w.blocker] {
			for i := 2; i < len(terms); i++ {
				if l := terms[i].lit; !p.holds[l.not()] {
					terms[1], terms[i] = terms[i], terms[1]
					p.watches[l] = append(p.watches[l], w)
					continue watches
				}
			}
			if ok = p.free(w.blocker); ok {
				p.set(w.blocker)
			}
			w.clause.reason = w.clause.reason || keeps
		}
		kept = append(kept, w)
	}
	p.watches[fallen] = kept
	return ok
}

// undo cuts the trail back to a length at which it was wholly propagated.
func (p *propagator) undo(length int) {
	for _, l := range p.trail[length:p.done] {
		for _, c := range p.counts[l.not()] {
			c.row.spare += c.coef
		}
	}
	p.done = length
	p.truncate(length)
}
