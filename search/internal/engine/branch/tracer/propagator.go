package tracer

import "github.com/udsat/udsat/search/internal/proof/veripb"

type clause struct {
	lits []lit
	id   veripb.ID
}

// A cause says how a literal came to hold.
type cause uint8

const (
	decided    cause = iota
	byClause         // all the other literals of the clause are false
	byHas            // from, and the row "has" of the end
	byExcludes       // from, and the row "excludes" of the end
	byPair           // from, a pair, and the rows of its two ends
)

type reason struct {
	cause     cause
	from, end lit
	clause    *clause
}

// A propagator repeats the search's propagation on the rows of the proof, and keeps the reasons.
type propagator struct {
	*rows
	holds   []bool // by literal, as are the next two
	reasons []reason
	watches [][]*clause // the clauses that have the literal among their first two
	open    []*clause   // lemmas that were not unit when they were learnt
	trail   []lit
	done    int // the trail is propagated up to here

	// After a conflict, the literal conflicting is false, and yet has this reason.
	failed         bool
	conflicting    lit
	conflictReason reason
}

func newPropagator(r *rows, dominated []veripb.ID) *propagator {
	n := len(r.names)
	m := &propagator{rows: r, holds: make([]bool, n), reasons: make([]reason, n), watches: make([][]*clause, n)}
	for _, c := range r.clauses(dominated) {
		if len(c.lits) == 1 {
			m.apply(c)
			continue
		}
		m.watches[c.lits[0]], m.watches[c.lits[1]] = append(m.watches[c.lits[0]], c), append(m.watches[c.lits[1]], c)
	}
	return m
}

func (m *propagator) set(l lit, why reason) {
	switch {
	case m.holds[l] || m.failed:
	case m.holds[l.not()]:
		m.failed, m.conflicting, m.conflictReason = true, l, why
	default:
		m.holds[l], m.reasons[l], m.trail = true, why, append(m.trail, l)
	}
}

func (m *propagator) undo(length int) {
	for _, l := range m.trail[length:] {
		m.holds[l] = false
	}
	m.trail, m.done, m.failed = m.trail[:length], length, false
}

// propagate lets the clauses go first. They often find a conflict before an end has falsified its many pairs.
func (m *propagator) propagate() {
	for watched := m.done; !m.failed; {
		switch length := len(m.trail); {
		case watched < length:
			if l := m.trail[watched].not(); len(m.watches[l]) > 0 {
				m.rewatch(l)
			}
			watched++
		case m.done < length:
			if l := m.trail[m.done]; l < m.firstPair || l&1 == 0 {
				m.imply(l)
			}
			m.done++
		default:
			if m.applyOpen(); len(m.trail) == length {
				return
			}
		}
	}
}

func (m *propagator) applyOpen() {
	for _, c := range m.open {
		m.apply(c)
	}
}

// imply follows the rows of the ends from l.
func (m *propagator) imply(l lit) {
	switch positive := l&1 == 0; {
	case l < m.firstPair && !positive:
		for _, pair := range m.end(l).pairs {
			m.set(pair.not(), reason{cause: byHas, from: l, end: l.not()})
		}
	case l < m.firstPair:
		for _, near := range m.end(l).near {
			if m.holds[near.not()] {
				continue
			}
			for _, pair := range m.end(near).pairs {
				if !m.holds[pair.not()] && !m.owns(l, pair) {
					m.set(pair.not(), reason{cause: byExcludes, from: l, end: l})
				}
			}
		}
	case positive && int(l-m.firstPair) < 2*len(m.ps.List):
		ends := m.endsOf(l)
		for side, e := range ends {
			for _, near := range m.end(e).near {
				if near != ends[1-side] {
					m.set(near.not(), reason{cause: byPair, from: l})
				}
			}
		}
		m.set(ends[0], reason{cause: byPair, from: l})
		m.set(ends[1], reason{cause: byPair, from: l})
		m.applyOpen()
	}
}

func (m *propagator) rewatch(falsified lit) {
	kept := m.watches[falsified][:0]
clauses:
	for _, c := range m.watches[falsified] {
		lits := c.lits
		if lits[0] == falsified {
			lits[0], lits[1] = lits[1], lits[0]
		}
		if !m.holds[lits[0]] {
			for i := 2; i < len(lits); i++ {
				if l := lits[i]; !m.holds[l.not()] {
					lits[1], lits[i], m.watches[l] = l, falsified, append(m.watches[l], c)
					continue clauses
				}
			}
			m.set(lits[0], reason{cause: byClause, clause: c})
		}
		kept = append(kept, c)
	}
	m.watches[falsified] = kept
}

// apply propagates a clause that has a literal, and reports whether it is done with: true, unit or false.
func (m *propagator) apply(c *clause) bool {
	last, free := c.lits[0], 0
	for _, l := range c.lits {
		if m.holds[l] {
			return true
		} else if !m.holds[l.not()] {
			last, free = l, free+1
		}
	}
	if free < 2 {
		m.set(last, reason{cause: byClause, clause: c})
	}
	return free < 2
}
