package sweep

// Joining each state with each would cost the product of the tables' sizes. But
// whether two states fit depends only on their patterns, the bits that both
// tables care about. And what they make depends only on their classes, the bits
// that outlast the join. So for each pattern of the larger table, the states of the
// smaller that fit are reduced to a Pareto front of classes. Each class of the
// larger table then takes the front of all that its states can get, and each class
// of the smaller keeps the front of those. Only that is stored. The work is about the
// number of states of the bag, at a few nanoseconds each.

import "github.com/udsat/udsat/internal/tuning"

// A factoring holds the buffers of joinFactored. Rows are the states of the larger table, and columns those of the smaller.
type factoring struct {
	rowPatterns, rowClasses, columnPatterns, columnClasses grouping

	index        columnIndex
	front        front
	offers       []offer // the columns, in the order of their patterns
	fronts       []offer // of the rows' patterns, one after another
	frontEnds    []uint32
	matches      []match // the fronts of the rows' classes
	byColumn     []offer // the same, by class of columns
	byColumnEnds []uint32
}

// pattern returns the bits that decide whether a state fits those of the other table.
func (j junction) pattern(other []state) state {
	part := state{forbidden: asPrivate(j.dominate), taken: asMember(j.forgotten), required: j.forgotten}
	for i := range other {
		part.forbidden, part.taken = part.forbidden|other[i].taken, part.taken|other[i].forbidden
	}
	return part
}

// A product is a join in progress.
type product struct {
	*sweeper
	*factoring
	f             *frame
	rows, columns []state
	transposed    bool // the rows are the upper table's
}

// joinFactored emits what left and right make, but for many states that others dominate. The bits of exact help as well as restrict.
func (w *sweeper) joinFactored(f *frame, j junction, exact restrictions, left, right []state) {
	x := product{sweeper: w, factoring: &w.factors, f: f, rows: left, columns: right, transposed: len(left) < len(right)}
	if x.transposed {
		x.rows, x.columns = right, left
	}
	space, class := w.Workspace, state{forbidden: asBoth(f.boundary), taken: asBoth(f.boundary), required: f.boundary}
	if x.rowPatterns.set(space, x.rows, j.pattern(x.columns)) && x.columnPatterns.set(space, x.columns, j.pattern(x.rows)) &&
		x.rowClasses.set(space, x.rows, class) && x.columnClasses.set(space, x.columns, class) &&
		x.front.set(space, &x.index, x.columnClasses.keys.states, exact, f.tieBits) && x.findFronts(j) && x.matchClasses() {
		x.emitMatches(exact)
	}
}

func (x *product) emitMatch(m *match) {
	from := link{m.row, choice(m.column)}
	if x.transposed {
		from = link{m.column, choice(m.row)}
	}
	x.emitJoined(x.f, &x.rows[m.row], &x.columns[m.column], from)
}

// matchClasses finds the front of each class of rows, and reports whether the sweep may go on.
// It keeps their matches for emitMatches, unless the classes are too many to compare.
func (x *product) matchClasses() bool {
	x.matches = x.matches[:0]
	for k := range group(len(x.rowClasses.ends)) {
		offers := 0
		for _, i := range span(x.rowClasses.sorted, x.rowClasses.ends, k) {
			list := span(x.fronts, x.frontEnds, x.rowPatterns.of[i])
			x.front.add(list, x.rows[i].value, i)
			offers += len(list) + 8
		}
		best := x.front.take()
		if !x.spendOffers(offers+x.front.work()+3*len(best)) || !extend(x.Workspace, &x.matches, len(best)) {
			return false
		}
		for i := range best {
			if m := &best[i]; len(x.rowClasses.ends) > tuning.JoinMostClasses {
				x.emitMatch(m)
			} else if s := joined(x.f, &x.rows[m.row], &x.columns[m.column], link{}); x.f.loss(&s) <= x.allowed {
				x.matches = append(x.matches, *m)
			}
		}
	}
	return true
}

// emitMatches emits the front of each class of columns. That pays only if each class of rows has several matches.
func (x *product) emitMatches(exact restrictions) {
	classes := x.rowClasses.keys.states
	if len(x.matches)*tuning.JoinClassesPerMatch < len(classes)*(len(classes)+tuning.JoinClassesPerMatch) {
		for i := 0; i < len(x.matches) && x.goesOn(); i++ {
			x.emitMatch(&x.matches[i])
		}
		return
	}
	if !x.front.set(x.Workspace, &x.index, classes, exact, x.f.tieBits) || !x.sortMatches() {
		return
	}
	for k := range group(len(x.byColumnEnds)) {
		list := span(x.byColumn, x.byColumnEnds, k)
		x.front.add(list, 0, 0)
		for _, best := range x.front.take() {
			x.emitMatch(&x.matches[best.column])
		}
		if !x.spendOffers(4*len(list) + x.front.work()) {
			return
		}
	}
}

// spendOffers counts the work of so many offers, and reports whether the sweep may go on.
func (w *Workspace) spendOffers(offers int) bool {
	w.work += Steps(1 + offers/tuning.JoinOffersPerStep)
	return w.goesOn()
}

// sortMatches makes of each match an offer of its row's class, whose column is its place in matches.
func (x *product) sortMatches() bool {
	if !resize(x.Workspace, &x.byColumn, len(x.matches)) || !resize(x.Workspace, &x.byColumnEnds, len(x.columnClasses.ends)) {
		return false
	}
	clear(x.byColumnEnds)
	for i := range x.matches {
		x.byColumnEnds[x.matches[i].class]++
	}
	startsOf(x.byColumnEnds)
	for i, m := range x.matches {
		x.byColumn[x.byColumnEnds[m.class]] = offer{x.rowClasses.of[m.row], m.value, uint32(i)}
		x.byColumnEnds[m.class]++
	}
	return true
}

// findFronts finds the front of each pattern of the rows, and reports whether the sweep may go on.
func (x *product) findFronts(j junction) bool {
	patterns := x.columnPatterns.keys.states
	if !resize(x.Workspace, &x.offers, len(x.columns)) || !resize(x.Workspace, &x.frontEnds, len(x.rowPatterns.ends)) || !x.index.set(x.Workspace, patterns) {
		return false
	}
	for at, i := range x.columnPatterns.sorted {
		x.offers[at] = offer{class: x.columnClasses.of[i], value: x.columns[i].value, column: i}
	}
	x.fronts = x.fronts[:0]
	fitting := x.index.scratch()
	for k := range x.rowPatterns.keys.states {
		own := &x.rowPatterns.keys.states[k]
		x.index.find(fitting, state{}, state{forbidden: own.taken, taken: own.forbidden})
		offers := 4 * len(fitting.Words)
		for other := range fitting.All() {
			if j.fits(own, &patterns[other]) {
				list := span(x.offers, x.columnPatterns.ends, other)
				x.front.add(list, 0, 0)
				offers += len(list) + 4
			}
		}
		best := x.front.take()
		if !extend(x.Workspace, &x.fronts, len(best)) {
			return false
		}
		for _, b := range best {
			x.fronts = append(x.fronts, b.offer)
		}
		x.frontEnds[k] = uint32(len(x.fronts))
		if !x.spendOffers(offers + x.front.work()) {
			return false
		}
	}
	return true
}
