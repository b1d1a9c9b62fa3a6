package sweep

// A join also decides the vertices that its two tables share and no other will
// need. Each first chooses its pair in one of the tables, as at the nodes that
// introduce edges in a nice tree decomposition. The join then only checks that the two sides
// agree on it, and never stores a state for the whole bag.

import (
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// A junction says what a join asks of two states.
type junction struct {
	forgotten mask // the vertices that it decides
	dominate  mask // those of them that must be dominated
}

// fits reports whether two states make one solution.
func (j junction) fits(a, b *state) bool {
	unmet := (a.required|b.required)&j.forgotten&^(a.taken|b.taken).member() | j.dominate&^(a.forbidden|b.forbidden).private()
	return a.taken&b.forbidden|b.taken&a.forbidden|roles(unmet) == 0
}

// join implements rules.
func (w *sweeper) join(t, next *layer, end int32) {
	start := next.last + 1
	for at := start; at < end && w.err == nil; at++ {
		if w.steps[at].op == order.ForgetLeft {
			w.introduce(t, at)
		} else {
			w.introduce(next, at)
		}
	}
	if w.err != nil {
		return
	}
	f, before, exact := &t.frame, t.boundary, t.exact.or(next.exact)
	w.merge(f, &next.frame)
	f.spread(t.states, f.boundary&^before)
	f.spread(next.states, f.boundary&^next.boundary)
	f.last = next.last
	var j junction
	for at := start; at < end; at++ {
		v, slot := w.steps[at].vertex, int(w.steps[at].slot)
		for _, a := range w.info[v].later {
			f.at[w.slotOf(a.to)].decided.add(counts{mustDominate: a.mustDominate, weight: a.weight})
		}
		f.retire(at, slot)
		f.spent += 2 * w.weight(&f.at[slot])
		j.forgotten, j.dominate = j.forgotten|1<<slot, j.dominate|mask(count(w.part.Dominate[v]))<<slot
	}
	w.begin(f, len(t.states)+len(next.states))

	if a, b := len(t.states), len(next.states); a*b > w.factorFrom*(a+b) {
		w.joinFactored(f, j, exact, t.states, next.states)
	} else {
		for i := 0; i < a && w.goesOn(); i++ {
			w.work += Steps(b / 16)
			for k := range next.states {
				if j.fits(&t.states[i], &next.states[k]) {
					w.emitJoined(f, &t.states[i], &next.states[k], link{uint32(i), choice(k)})
				}
			}
		}
	}
	t.filtered = 0
	w.finish(t, record{op: order.Join})
}

// joined returns what two states that fit make on the boundary of f.
func joined(f *frame, a, b *state, from link) state {
	taken, kept := a.taken|b.taken, asBoth(f.boundary)
	return state{(a.forbidden | b.forbidden) & kept, taken & kept, (a.required | b.required) &^ taken.member(), a.value + b.value, from}
}

func (w *sweeper) emitJoined(f *frame, a, b *state, from link) {
	s := joined(f, a, b, from)
	w.emit(f, s.forbidden, s.taken, s.required, s.value, from)
}

// introduce lets the vertex of a step choose any pair with itself or a later
// vertex, in each state of t. Unlike decide, it leaves the vertex on the boundary.
func (w *sweeper) introduce(t *layer, at int32) {
	v, f := w.steps[at].vertex, &t.frame
	info, slot := &w.info[v], int(w.steps[at].slot)
	privates, members := w.reach(t, v)
	var later mask
	for _, a := range info.later {
		later |= 1 << w.slotOf(a.to)
		f.at[w.slotOf(a.to)].decided.add(counts{privates: a.privates, members: a.members})
		f.at[slot].decided.add(counts{privates: a.members, members: a.privates})
	}
	f.introduced |= 1 << slot
	w.begin(f, len(t.states))

	own, near := mask(1)<<slot, f.at[slot].near
	pair, tie := int32(1)<<f.tieBits, count(f.tieBits > 0)
	for i := range t.states {
		if i%pollEvery == pollEvery-1 && w.stopped() {
			break
		}
		old, from := &t.states[i], uint32(i)
		forbidden, taken, required, value := old.forbidden, old.taken, old.required, old.value
		member, private := forbidden&asMember(own) == 0, forbidden&asPrivate(own) == 0
		if member && private && info.selfPrivate {
			w.emit(f, forbidden|asBoth(near|own), taken|asBoth(own), required&^own, value+pair+tie, link{from, paired | choice(slot)})
		}
		for rest := privates &^ forbidden.private(); member && rest != 0; rest &= rest - 1 {
			bit := rest & -rest
			bars := asPrivate(near|own) | asMember(f.at[rest.first()].near|bit)
			w.emit(f, forbidden|bars, taken|asMember(own)|asPrivate(bit), required&^own, value+pair, link{from, paired | choice(rest.first())})
		}
		for rest := members &^ forbidden.member(); private && rest != 0; rest &= rest - 1 {
			bit := rest & -rest
			bars := asMember(near|own) | asPrivate(f.at[rest.first()].near|bit)
			w.emit(f, forbidden|bars, taken|asPrivate(own)|asMember(bit), required&^bit, value+pair, link{from, paired | asPartner | choice(rest.first())})
		}
		w.emit(f, forbidden, taken, required, value, link{from: from})
		// If the other table does not dominate it, a later vertex must.
		for rest := later &^ forbidden.member(); private && w.part.Dominate[v] && rest != 0; rest &= rest - 1 {
			w.emit(f, forbidden|asPrivate(own), taken, required|rest&-rest, value, link{from: from})
		}
	}
	w.finish(t, record{op: w.steps[at].op, at: at})
}
