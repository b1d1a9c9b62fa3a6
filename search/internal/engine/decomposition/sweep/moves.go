package sweep

import "github.com/udsat/udsat/graph"

// decide gives the vertex of a step each role that it can take, in each state of t.
func (w *sweeper) decide(t *layer, at int32) {
	v, f := w.steps[at].vertex, &t.frame
	info, slot := &w.info[v], int(w.steps[at].slot)
	own := mask(1) << slot
	privates, members := w.reach(t, v)
	for _, a := range info.later {
		f.at[w.slotOf(a.to)].decided.add(a.counts)
	}
	near := f.retire(at, slot)
	f.spent += 2 * w.weight(&f.at[slot])
	w.begin(f, len(t.states))

	mustDominate := w.part.Dominate[v]
	pair, tie := int32(1)<<f.tieBits, count(f.tieBits > 0)
	// A role is skipped where v as its own private neighbour would dominate it:
	// if it bars the later neighbours from everything, and has no other use.
	var helpful mask // the later vertices that may dominate a vertex that must be dominated
	for rest := members; rest != 0; rest &= rest - 1 {
		helpful |= rest & -rest * mask(count(w.info[f.at[rest.first()].vertex].all.mustDominate > 0))
	}
	for i := range t.states {
		if i%pollEvery == pollEvery-1 && w.stopped() {
			break
		}
		old := &t.states[i]
		forbidden, taken, required, value := old.forbidden&^asBoth(own), old.taken&^asBoth(own), old.required&^own, old.value
		from := uint32(i)
		member, private := old.forbidden&asMember(own) == 0, old.forbidden&asPrivate(own) == 0
		self := member && private && info.selfPrivate
		if self {
			w.emit(f, forbidden|asBoth(near), taken, required, value+pair+tie, link{from, paired | choice(slot)})
		}
		for rest := privates &^ forbidden.private(); member && rest != 0; rest &= rest - 1 {
			bit := rest & -rest
			bars := forbidden | asPrivate(near) | asMember(f.at[rest.first()].near|bit)
			if !self || near&^bars.member() != 0 {
				w.emit(f, bars, taken|asPrivate(bit), required, value+pair, link{from, paired | choice(rest.first())})
			}
		}
		if old.required&own != 0 {
			continue
		}
		for rest := members &^ forbidden.member(); private && rest != 0; rest &= rest - 1 {
			bit := rest & -rest
			bars := forbidden | asMember(near) | asPrivate(f.at[rest.first()].near|bit)
			if !self || near&^bars.private() != 0 || helpful&bit != 0 {
				w.emit(f, bars, taken|asMember(bit), required&^bit, value+pair, link{from, paired | asPartner | choice(rest.first())})
			}
		}
		switch {
		case self && asBoth(near)&^forbidden == 0:
		case !mustDominate || !private || required&near != 0:
			w.emit(f, forbidden, taken, required, value, link{from, idle * choice(count(!member && !private))})
		default:
			for rest := near &^ forbidden.member(); rest != 0; rest &= rest - 1 {
				w.emit(f, forbidden, taken, required|rest&-rest, value, link{from, 0})
			}
		}
	}
	w.finish(t, record{op: w.steps[at].op, at: at})
}

// reach puts v and its later neighbours on the boundary of t. It returns those that v can pair with.
func (w *sweeper) reach(t *layer, v graph.Vertex) (privates, members mask) {
	f, before := &t.frame, t.boundary
	w.admit(f, v)
	for _, a := range w.info[v].later {
		w.admit(f, a.to)
		privates |= mask(a.members) << w.slotOf(a.to)
		members |= mask(a.privates) << w.slotOf(a.to)
	}
	f.spread(t.states, f.boundary&^before)
	return privates, members
}

// emit adds a state to the new table, unless it is hopeless.
func (w *sweeper) emit(f *frame, forbidden, taken roles, required mask, value int32, from link) {
	s := state{f.normal(forbidden), taken, required, value, from}
	w.work++
	if required&s.forbidden.member() == 0 && f.loss(&s) <= w.allowed {
		if w.mirrored && (s.forbidden > s.forbidden.swapped() || s.forbidden == s.forbidden.swapped() && taken > taken.swapped()) {
			s.forbidden, s.taken, s.with = s.forbidden.swapped(), taken.swapped(), s.with|swapped
		}
		w.table.add(&s)
	}
}
