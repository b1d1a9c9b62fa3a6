package tracer

import (
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// An analysis traces a conflict back to the decisions that it rests on, and
// lists the rows on the way in the order in which they propagate.
type analysis struct {
	*propagator
	wanted []bool // by literal; all false between analyses
	listed []bool // the ends whose row is among the hints; it does all its work at once
	used   []lit
	ends   []lit  // one of the pairs of a cover that each end falsifies, once all else has propagated
	late   []bool // those ends
	hints  []veripb.ID
	text   []pb.Lit
}

func newAnalysis(m *propagator) *analysis {
	return &analysis{propagator: m, wanted: make([]bool, len(m.names)), listed: make([]bool, len(m.names)), late: make([]bool, len(m.names))}
}

// want asks for what a reason for l needs.
func (a *analysis) want(l lit, why *reason) {
	switch why.cause {
	case byClause:
		for _, other := range why.clause.lits {
			a.wanted[other.not()] = a.wanted[other.not()] || other != l
		}
	case byHas, byExcludes, byPair:
		a.wanted[why.from] = true
	case decided:
	}
}

// wantFalse asks for a false pair. Most share their reason with many others, and need no place of their own among the hints.
func (a *analysis) wantFalse(pair lit) {
	why := &a.reasons[pair.not()]
	if why.cause != byHas && why.cause != byExcludes {
		a.wanted[pair.not()] = true
	} else if !a.late[why.from] {
		a.late[why.from], a.wanted[why.from], a.ends = true, true, append(a.ends, pair.not())
	}
}

// hint appends the rows of a reason.
func (a *analysis) hint(why *reason) {
	switch why.cause {
	case byClause:
		a.hints = append(a.hints, why.clause.id)
	case byHas:
		a.hints = append(a.hints, a.end(why.end).has)
	case byExcludes:
		a.hints = append(a.hints, a.ps.Excludes(a.end(why.end).End))
	case byPair:
		ends := a.endsOf(why.from)
		x, p := a.end(ends[0]), a.end(ends[1])
		a.hints = append(a.hints, x.has, p.has, a.ps.One(x.End), a.ps.One(p.End))
	case decided:
	}
}

// conflict derives the lemma of the propagator's conflict.
func (a *analysis) conflict() *clause {
	a.wanted[a.conflicting.not()] = true
	a.want(a.conflicting, &a.conflictReason)
	return a.derive(&a.conflictReason)
}

// derive proves that the decisions behind the wanted literals cannot all hold,
// given a reason whose rows those literals falsify.
func (a *analysis) derive(falsified *reason) *clause {
	lemma := &clause{lits: a.explain()}
	a.hint(falsified)
	lemma.id = a.w.Clause(a.named(lemma.lits), a.hints...)
	return lemma
}

// named returns the proof's literals, which last until the next call.
func (a *analysis) named(lits []lit) []pb.Lit {
	a.text = a.text[:0]
	for _, l := range lits {
		a.text = append(a.text, a.names[l])
	}
	return a.text
}

// explain returns the negations of the decisions behind the wanted literals, and leaves in hints how those follow.
func (a *analysis) explain() (negated []lit) {
	a.used = a.used[:0]
	for i := len(a.trail) - 1; i >= 0; i-- {
		if l := a.trail[i]; a.wanted[l] {
			a.wanted[l], a.used = false, append(a.used, l)
			a.want(l, &a.reasons[l])
		}
	}
	a.hints = a.hints[:0]
	for i := len(a.used) - 1; i >= 0; i-- {
		l := a.used[i]
		switch why := &a.reasons[l]; {
		case why.cause == decided:
			negated = append(negated, l.not())
		case why.cause == byClause:
			a.hint(why)
		case !a.listed[why.from]:
			a.listed[why.from] = true
			a.hint(why)
		}
	}
	for _, l := range a.ends {
		if why := &a.reasons[l]; !a.listed[why.from] {
			a.hint(why)
		}
		a.late[a.reasons[l].from] = false
	}
	a.ends = a.ends[:0]
	for _, l := range a.used {
		a.listed[l] = false
	}
	return negated
}
