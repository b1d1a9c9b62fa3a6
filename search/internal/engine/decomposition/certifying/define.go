package certifying

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// This file gives the columns of each table their literals, and derives the clauses
// that lead from one table's to the next. Those have no hints, so they all come
// before the first large table, which the checker would have to propagate.

// reasons holds the clauses of one step.
type reasons struct {
	carry      []reason // by which a column of out holds
	clash      []reason // by which a column of a falsifies those of b
	barred     []reason // by which the vertex in a slot is no member
	dominating veripb.ID
}

type reason struct {
	column column
	id     veripb.ID
}

func (w *writer) end(e proof.End) pb.Lit {
	if e.Side == proof.Member {
		return w.X[e.Vertex]
	}
	return w.pairs.Rows(e).Lit
}

// items returns the literals of those that pass a test.
func (w *writer) items(of graph.Vertex, test func(pairs.Pair) bool) (lits []pb.Lit, list []pairs.Index) {
	if w.pairs == nil {
		return w.X[of : of+graph.Vertex(count(test(w.vertices[of].items[0])))], nil
	}
	for _, item := range w.vertices[of].items {
		if p, _ := w.pairs.Find(item); test(item) {
			list = append(list, p)
		}
	}
	return w.pairs.LitsOf(list), list
}

// literals returns those of a table's columns.
func (w *writer) literals(t *table) *[columns]pb.Lit {
	var lits [columns]pb.Lit
	for _, u := range t.boundary {
		slot := w.vertices[u.vertex].slot
		for _, side := range w.sides() {
			lits[forbidden.on(side)+slot], lits[taken.on(side)+slot] = u.forbidden[side], u.taken[side]
		}
		lits[untaken+slot], lits[required+slot], lits[undominated+slot] = u.taken[proof.Member].Not(), w.X[u.vertex], u.undominated
	}
	return &lits
}

// take makes the literal for taken of an end a disjunction, and forbidden say that the end, if it holds, is taken.
func (w *writer) take(u *boundaryVertex, side proof.Side, lits ...pb.Lit) (union veripb.Definition) {
	end := w.end(proof.End{Side: side, Vertex: u.vertex})
	switch len(lits) {
	case 0:
		u.forbidden[side] = end.Not()
		return union
	case 1:
		u.taken[side] = lits[0]
	default:
		union = w.Name(veripb.Count(1, lits...))
		u.taken[side], u.within[side] = union.Lit, union.Implies
		w.Clause([]pb.Lit{union.Lit.Not(), end})
	}
	forbids := w.Name(veripb.Count(1, end.Not(), u.taken[side]))
	u.forbidden[side], u.forbids[side] = forbids.Lit, forbids.Implies
	return union
}

// defineChoices names the states of a vertex's choices, and derives that one of them holds.
func (w *writer) defineChoices(t *table) {
	v := t.eliminated
	for i := range t.boundary {
		u := &t.boundary[i]
		for _, side := range w.sides() {
			lits, _ := w.items(v, func(item pairs.Pair) bool { return side.End(item).Vertex == u.vertex })
			w.take(u, side, lits...)
		}
		u.undominated = w.X[v].Not()
	}
	cases, list := w.items(v, func(pairs.Pair) bool { return true })
	t.levels = []pb.Lit{0, w.X[v]}
	if w.pairs != nil && len(list) == 0 {
		t.levels = t.levels[:1]
	} else if w.pairs != nil {
		some, sum := w.pairs.Union(list)
		t.levels[1], t.sum = some.Lit.Not(), sum
	}
	t.below = make([]veripb.ID, len(t.levels))
	w.nameStates(t)
	cases, names := append(slices.Clip(cases), w.X[v]), make([]pb.Lit, 0, len(t.names)+1)
	for i, name := range t.names {
		if names = append(names, name.Lit); i < len(t.names)-1 {
			w.Clause(append(names, cases[i].Not()))
		}
	}
	t.some = w.Clause(names)
}

// define gives the table of a step its literals.
func (w *writer) define(m *moves) {
	if m.reasons = new(reasons); m.b.choices {
		w.defineChoices(m.b)
	}
	var spent []veripb.ID
	for i := range m.out.boundary {
		u := &m.out.boundary[i]
		a, b := m.a.at(u.vertex), m.b.at(u.vertex)
		for _, side := range w.sides() {
			spent = append(spent, w.defineEnd(m, u, side, a, b)...)
		}
		switch {
		case a == nil:
			u.undominated = b.undominated
		case b == nil:
			u.undominated = a.undominated
		case w.MustDominate(u.vertex):
			both := w.Name(veripb.All(a.undominated, b.undominated))
			u.undominated = both.Lit
			m.carry(undominated+w.vertices[u.vertex].slot, both.Implied)
		}
	}
	lits := [3]*[columns]pb.Lit{w.literals(m.a), w.literals(m.b), w.literals(m.out)}
	w.deriveClashes(m, lits[0], lits[1])
	w.Delete(spent...)
	w.deriveForbidden(m, lits)
	w.deriveDomination(m, lits[2])
}

func (m *moves) carry(to column, id veripb.ID) {
	m.reasons.carry = append(m.reasons.carry, reason{to, id})
}

// defineEnd returns rows that only the step's clashes need.
func (w *writer) defineEnd(m *moves, u *boundaryVertex, side proof.Side, a, b *boundaryVertex) []veripb.ID {
	if a == nil || b != nil && a.taken[side] == 0 {
		a, b = b, a
	}
	if b == nil || b.taken[side] == 0 {
		u.forbidden[side], u.taken[side], u.within[side], u.forbids[side] = a.forbidden[side], a.taken[side], a.within[side], a.forbids[side]
		return nil
	}
	slot, union := w.vertices[u.vertex].slot, w.take(u, side, a.taken[side], b.taken[side])
	if m.carry(taken.on(side)+slot, union.Implied); side == proof.Member {
		m.carry(untaken+slot, union.Implies)
	}
	u.within[side] = w.Pol(union.Implies, a.within[side], b.within[side]).End()
	return []veripb.ID{w.Pol(w.pairs.Rows(proof.End{Side: side, Vertex: u.vertex}).Has, a.within[side], b.within[side]).End()}
}

func (w *writer) deriveClashes(m *moves, a, b *[columns]pb.Lit) {
	for c := range untaken {
		if m.own[0]>>(c%slots)&1 == 0 || a[c] == 0 {
			continue
		}
		for d := range m.clashes[c].All() {
			if b[d] != 0 {
				m.reasons.clash = append(m.reasons.clash, reason{c, w.Clause([]pb.Lit{a[c].Not(), b[d].Not()})})
			}
		}
	}
}

// deriveForbidden follows widen and combine.
func (w *writer) deriveForbidden(m *moves, lits [3]*[columns]pb.Lit) {
	derive := func(from pb.Lit, to column) {
		if from != 0 && from != lits[2][to] {
			m.carry(to, w.Clause([]pb.Lit{from.Not(), lits[2][to]}))
		}
	}
	for _, side := range w.sides() {
		for rest := m.all &^ m.exhausted[side]; rest != 0; rest &= rest - 1 {
			bit, to := rest&-rest, forbidden.on(side)+rest.first()
			for i, own := range m.own {
				if own&bit != 0 {
					derive(lits[i][to], to)
					continue
				}
				for near := m.near[rest.first()] & own; near != 0; near &= near - 1 {
					derive(lits[i][taken.on(side.Other())+near.first()], to)
				}
			}
		}
	}
	direct := m.reasons.carry
	for _, side := range w.sides() {
		for rest := m.selfOnly[side]; rest != 0; rest &= rest - 1 {
			from, to := forbidden.on(side.Other())+rest.first(), forbidden.on(side)+rest.first()
			// A state that had the one column has the other already, if the end had no other pair before the step.
			u := m.out.boundary[slices.IndexFunc(m.out.boundary, func(u boundaryVertex) bool { return w.bit(u.vertex) == rest&-rest })]
			if m.b.at(u.vertex) == nil && !slices.ContainsFunc(direct, func(r reason) bool { return r.column == from }) {
				continue
			}
			for _, r := range direct {
				if r.column == from {
					m.carry(to, r.id)
				}
			}
			derive(lits[2][from], to)
		}
	}
}

func (w *writer) deriveDomination(m *moves, lits *[columns]pb.Lit) {
	later := []pb.Lit{0}
	for _, u := range m.out.boundary {
		info, bit := &w.vertices[u.vertex], w.bit(u.vertex)
		if m.last != 0 && m.near[m.last.first()]&bit != 0 {
			later = append(later, w.X[u.vertex])
		}
		if info.demands == 0 {
			continue
		}
		clause := []pb.Lit{w.X[u.vertex].Not(), u.taken[proof.Member], 0}
		if m.exhausted[proof.Member]&bit == 0 {
			clause[2] = u.forbidden[proof.Member].Not()
		}
		if clause = slices.DeleteFunc(clause, func(l pb.Lit) bool { return l == 0 }); !slices.Contains(clause, w.X[u.vertex]) {
			m.reasons.barred = append(m.reasons.barred, reason{info.slot, w.Clause(clause)})
		}
	}
	if m.last&m.demanding != 0 {
		later[0] = lits[undominated+m.last.first()].Not()
		m.reasons.dominating = w.Clause(later)
	}
}
