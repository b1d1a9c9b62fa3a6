package certifying

import (
	"slices"

	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// transitions derives for each state of a that it leads to some of the new states, and returns those lemmas.
func (w *writer) transitions(m *moves, failure func() error) (lemmas []veripb.ID) {
	clashing := w.clashing(m)
	l := lemma{moves: m, leads: m.leads, listed: make([]int32, len(m.out.states))}
	var hints []veripb.ID
	var clause []pb.Lit
	m.each(func(i int32, by []column, rest []int32, next func(int32) *transition) bool {
		var own veripb.Definition // the table of no vertex has a state with no name
		hints, l.reached = hints[:0], l.reached[:0]
		if m.a.names != nil {
			own = m.a.names[i]
			hints, l.reached = append(hints, own.Implies, m.a.below[m.a.states[i].cost]), append(l.reached, own.Lit.Not())
		}
		assumed, given := len(l.reached), len(hints)
		for _, c := range by {
			hints = append(hints, clashing[c])
		}
		for k, j := range rest {
			if k == len(rest)-1 { // the lemmas so far leave only this state of b, so it needs none of its own
				hints = append(hints, m.b.some)
				hints, clause = l.follow(hints, clause[:0], i, j, next(j))
				break
			}
			length := len(hints)
			clause = append(append(clause[:0], l.reached[:assumed]...), m.b.names[j].Lit.Not())
			hints, clause = l.follow(append(hints, hints[:given]...), clause, i, j, next(j))
			hints = append(hints[:length], w.Clause(clause, hints[length:]...))
		}
		if len(rest) == 0 {
			hints = append(hints, m.b.some)
		}
		lemmas = append(lemmas, w.Clause(l.reached, hints...))
		return i%256 != 0 || failure() == nil
	})
	return lemmas
}

// clashing derives, for each column of a, that it falsifies the states of b that it clashes with.
func (w *writer) clashing(m *moves) (rows [untaken]veripb.ID) {
	sets, used := m.clashing()
	var present cube
	for i := range m.a.states {
		present.Or(&m.a.states[i].cube)
	}
	lits := w.literals(m.a)
	for c := range used.In(&present) {
		var names []pb.Lit
		hints := because(nil, m.reasons.clash, func(d column) bool { return d == c })
		for j := range sets[c].All() {
			names, hints = append(names, m.b.names[j].Lit.Not()), append(hints, m.b.names[j].Implies)
		}
		rows[c] = w.Implication(lits[c], names, hints...)
	}
	return rows
}

// because appends the reasons for the wanted columns.
func because(hints []veripb.ID, reasons []reason, wanted func(column) bool) []veripb.ID {
	for _, r := range reasons {
		if wanted(r.column) {
			hints = append(hints, r.id)
		}
	}
	return hints
}

// A lemma gathers the new states that one state of a leads to.
type lemma struct {
	*moves
	leads   []int32 // of the candidates to come
	reached []pb.Lit
	listed  []int32 // by new state: one more than the last state of a that reached it
}

// follow appends the states that a transition leads to, and the hints by which one of them holds.
func (l *lemma) follow(hints []veripb.ID, clause []pb.Lit, i, j int32, t *transition) ([]veripb.ID, []pb.Lit) {
	leads := l.leads[:len(t.candidates)]
	l.leads = l.leads[len(leads):]
	var wanted cube
	for n, k := range leads {
		leads[n] = max(k, ^k)
		wanted.Or(&l.out.states[leads[n]].cube)
	}
	put(&wanted, forbidden, t.barred)
	put(&wanted, untaken, t.barred)
	if t.dominating {
		put(&wanted, undominated, l.last)
	}
	hints = append(hints, l.b.names[j].Implies, l.b.below[l.b.states[j].cost])
	hints = because(hints, l.reasons.carry, wanted.Has)
	if t.barred != 0 {
		hints = because(hints, l.reasons.barred, func(slot column) bool { return t.barred>>slot&1 != 0 })
	}
	for _, k := range leads {
		name := l.out.names[k]
		if cost := l.out.states[k].cost; l.out.levels[cost] != 0 {
			hints = append(hints, l.out.counter.levels[cost].Implied)
		}
		if hints = append(hints, name.Implied); !slices.Contains(clause, name.Lit) {
			clause = append(clause, name.Lit)
		}
		if l.listed[k] != i+1 {
			l.listed[k], l.reached = i+1, append(l.reached, name.Lit)
		}
	}
	if t.dominating {
		hints = append(hints, l.reasons.dominating)
	}
	return hints, clause
}
