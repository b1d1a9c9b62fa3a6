package proof

import "slices"

// An id numbers the constraints from 1, in the order of their making.
type id int64

// An entry is a constraint, in normal form, in the database.
type entry struct {
	constraint
	id      id
	next    *entry // in the store
	mass    weight
	spare   weight // the slack under the propagated literals, unless it is a clause
	core    bool   // a row of the model or the result of soli
	deleted bool
	reason  bool // the standing trail may rest on it
}

// A database holds the live constraints. It hands them to the propagator only
// when a rule needs that, so pol and hinted rup do not pay for it.
type database struct {
	live store
	last id
	uses []use // by variable

	propagator
	attached id       // the propagator has the live constraints up to this one
	units    []*entry // attached, and able to propagate under the empty trail
	refuted  bool     // the standing trail has met a conflict
	stale    bool     // it rests on a deleted constraint

	liveSize, deadSize int // terms and entries; the dead ones linger in the propagator
}

// A use counts the live constraints that have a variable. None of them comes before since.
type use struct {
	count int64
	since id
}

func (db *database) add(c constraint, core bool) {
	mass, e := c.mass(), db.live.allocate(len(c.terms))
	db.last++
	e.terms, e.degree, e.mass, e.id, e.core = append(e.terms, c.terms...), c.degree, mass, db.last, core
	for _, t := range c.terms {
		u := &db.uses[t.lit/2]
		if u.count++; u.count == 1 {
			u.since = db.last
		}
	}
	db.live.insert(e)
	db.liveSize += len(e.terms) + 1
}

// get takes a negative number to count back from the next id.
func (db *database) get(n id) *entry {
	if n < 0 {
		n += db.last + 1
	}
	e := db.live.find(n)
	if e == nil {
		reject("constraint %d does not exist, or has been deleted", n)
	}
	return e
}

func (db *database) remove(e *entry) {
	if e.core {
		reject("constraint %d is a row of the model or the bound of a solution, and cannot be deleted", e.id)
	}
	db.live.remove(e)
	for _, t := range e.terms {
		db.uses[t.lit/2].count--
	}
	if db.liveSize -= len(e.terms) + 1; e.id > db.attached {
		db.live.recycle(e)
		return
	}
	e.deleted, db.stale = true, db.stale || e.reason
	db.deadSize += len(e.terms) + 1
	if e.terms = nil; db.deadSize > db.liveSize/4+len(db.uses) {
		db.sweep()
	}
}

func (db *database) sweep() {
	for l := range db.watches {
		db.watches[l] = slices.DeleteFunc(db.watches[l], func(w watch) bool { return w.clause.deleted })
		db.counts[l] = slices.DeleteFunc(db.counts[l], func(c count) bool { return c.row.deleted })
	}
	db.units = slices.DeleteFunc(db.units, func(e *entry) bool { return e.deleted })
	db.deadSize = 0
}

// mentioning calls visit with each live constraint that has the variable of any of some literals, and with some others.
func (db *database) mentioning(lits []lit, visit func(*entry)) {
	from := db.last + 1
	for _, l := range lits {
		if u := db.uses[l/2]; u.count > 0 {
			from = min(from, u.since)
		}
	}
	if db.last-from > id(len(db.live.buckets)) {
		for e := range db.live.all {
			visit(e)
		}
		return
	}
	for n := from; n <= db.last; n++ {
		if e := db.live.find(n); e != nil {
			visit(e)
		}
	}
}

// settle makes the standing trail all that the live constraints force by
// themselves. It returns false if that is a conflict.
func (db *database) settle() bool {
	// stand notes what e has done to a trail of the given length, and propagates it.
	stand := func(e *entry, length int, ok bool) {
		e.reason = e.reason || !ok || len(db.trail) > length
		db.refuted = !ok || !db.propagate(true)
	}
	if db.stale {
		db.undo(0)
		db.stale, db.refuted = false, false
		for _, e := range db.units {
			if length := len(db.trail); !e.deleted && !db.refuted {
				stand(e, length, db.apply(e.constraint))
			}
		}
	}
	for db.attached < db.last && !db.refuted {
		db.attached++
		e, length := db.live.find(db.attached), len(db.trail)
		if e == nil || e.degree <= 0 {
			continue
		}
		if slack := e.slack(); slack < 0 || slices.ContainsFunc(e.terms, func(t term) bool { return t.coef > slack }) {
			db.units = append(db.units, e)
		}
		stand(e, length, db.attach(e))
	}
	return !db.refuted
}

// assume extends a propagated trail by all that the live constraints force
// along with the given ones. It returns false at a conflict.
func (db *database) assume(given ...constraint) bool {
	for length := -1; length != len(db.trail); {
		length = len(db.trail)
		for _, c := range given {
			if !db.apply(c) {
				return false
			}
		}
		if !db.propagate(false) {
			return false
		}
	}
	return true
}

// refutes reports whether unit propagation on the live constraints and the given ones meets a conflict.
func (db *database) refutes(given ...constraint) bool {
	if !db.settle() {
		return true
	}
	defer db.undo(len(db.trail))
	return !db.assume(given...)
}
