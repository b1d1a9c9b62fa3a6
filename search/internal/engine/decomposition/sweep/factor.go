package sweep

// Joining each state with each would cost the product of the tables' sizes. But
// whether two states fit depends only on their patterns, the bits that both
// tables care about. And what they make depends only on their classes, the bits
// that outlast the join. So for each pattern of the larger table, the states of the
// smaller that fit are reduced to a Pareto front of classes. Each class of the
// larger table then takes the front of all that its states can get. Only
// that is stored. The work is about the number of states of the bag, at a few
// nanoseconds each.

import (
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
)

// A group is the number of a pattern or of a class.
type group int32

type groupSet = bitset.Set[group, []uint64]

// A grouping sorts the states of a table by some of their bits.
type grouping struct {
	keys   table    // those bits, for each group
	of     []group  // by state
	sorted []uint32 // the states, by group
	ends   []uint32 // of each group in sorted
}

// A factoring holds the buffers of joinFactored. Rows are the states of the larger table, and columns those of the smaller.
type factoring struct {
	rowPatterns, rowClasses, columnPatterns, columnClasses grouping

	columns   []offer // in the order of their patterns
	fronts    []offer // of the rows' patterns, one after another
	frontEnds []uint32
	index     columnIndex
	// The first front is of the columns' classes, and the second of the rows'.
	front, second front
	matches       []match // of the first, for each class of rows
	byColumn      []offer // the same, by class of columns
	byColumnEnds  []uint32
}

// set groups states by the restrictions that they share with part, and reports whether memory allowed it.
func (g *grouping) set(w *Workspace, states []state, part state) bool {
	g.keys.memory = &w.memoryBudget
	g.keys.reset(g.keys.states, 16)
	if !resize(w, &g.of, len(states)) || !resize(w, &g.sorted, len(states)) {
		return false
	}
	for i := range states {
		s := &states[i]
		key := state{forbidden: s.forbidden & part.forbidden, taken: s.taken & part.taken, required: s.required & part.required}
		g.of[i] = group(g.keys.insert(&key, key.hash()))
		if w.work += Steps(i % 2); w.work > pollEvery && w.stopped() {
			return false
		}
	}
	if !resize(w, &g.ends, len(g.keys.states)) {
		return false
	}
	clear(g.ends)
	for _, k := range g.of {
		g.ends[k]++
	}
	startsOf(g.ends)
	for i, k := range g.of {
		g.sorted[g.ends[k]] = uint32(i)
		g.ends[k]++
	}
	return true
}

// span returns the kth of the ranges that have the given ends.
func span[T uint32 | offer](list []T, ends []uint32, k group) []T {
	if k == 0 {
		return list[:ends[0]]
	}
	return list[ends[k-1]:ends[k]]
}

// pattern returns the bits that decide whether a state fits those of the other table.
func (j junction) pattern(other []state) state {
	part := state{forbidden: asPrivate(j.dominate), taken: asMember(j.forgotten), required: j.forgotten}
	for i := range other {
		part.forbidden, part.taken = part.forbidden|other[i].taken, part.taken|other[i].forbidden
	}
	return part
}

// joinFactored emits what left and right make, but for many states that others dominate. The bits of exact help as well as restrict.
func (w *sweeper) joinFactored(f *frame, j junction, exact restrictions, left, right []state) {
	x, rows, columns := &w.factoring, left, right
	transposed := len(left) < len(right)
	if transposed {
		rows, columns = right, left
	}
	class := state{forbidden: asBoth(f.boundary), taken: asBoth(f.boundary), required: f.boundary}
	if !x.rowPatterns.set(w.Workspace, rows, j.pattern(columns)) || !x.columnPatterns.set(w.Workspace, columns, j.pattern(rows)) ||
		!x.rowClasses.set(w.Workspace, rows, class) || !x.columnClasses.set(w.Workspace, columns, class) ||
		!x.front.set(w.Workspace, &x.index, x.columnClasses.keys.states, exact, f.tieBits) || !w.findFronts(j, columns) {
		return
	}
	emit := func(m *match) {
		from := link{m.row, choice(m.column)}
		if transposed {
			from = link{m.column, choice(m.row)}
		}
		w.emitJoined(f, &rows[m.row], &columns[m.column], from)
	}
	classes := x.rowClasses.keys.states
	x.matches = x.matches[:0]
	for k := range group(len(classes)) {
		offers := 0
		for _, i := range span(x.rowClasses.sorted, x.rowClasses.ends, k) {
			list := span(x.fronts, x.frontEnds, x.rowPatterns.of[i])
			x.front.add(list, rows[i].value, i)
			offers += len(list) + 8
		}
		best := x.front.take()
		if !w.spendOffers(offers+x.front.work()) || !extend(w.Workspace, &x.matches, len(best)) {
			return
		}
		for i := range best {
			if len(classes) > tuning.JoinMostClasses {
				emit(&best[i])
			} else if s := joined(f, &rows[best[i].row], &columns[best[i].column], link{}); f.loss(&s) <= w.allowed {
				x.matches = append(x.matches, best[i])
			}
		}
		w.work += Steps(len(best) / 8)
	}
	// Comparing the rows' classes with one another pays only if each has several matches.
	if len(x.matches)*tuning.JoinClassesPerMatch < len(classes)*(len(classes)+tuning.JoinClassesPerMatch) {
		for i := 0; i < len(x.matches) && (w.work < pollEvery || !w.stopped()); i++ {
			emit(&x.matches[i])
		}
		return
	}
	if !x.second.set(w.Workspace, &x.index, classes, exact, f.tieBits) || !x.sortMatches(w.Workspace) {
		return
	}
	for k := range group(len(x.byColumnEnds)) {
		list := span(x.byColumn, x.byColumnEnds, k)
		x.second.add(list, 0, 0)
		for _, best := range x.second.take() {
			emit(&x.matches[best.column])
		}
		if !w.spendOffers(4*len(list) + x.second.work()) {
			return
		}
	}
}

// spendOffers counts the work of so many offers, and reports whether the sweep may go on.
func (w *Workspace) spendOffers(offers int) bool {
	w.work += Steps(1 + offers/tuning.JoinOffersPerStep)
	return w.work <= pollEvery || !w.stopped()
}

// sortMatches makes of each match an offer of its row's class, whose column is its place in matches.
func (x *factoring) sortMatches(w *Workspace) bool {
	if !resize(w, &x.byColumn, len(x.matches)) || !resize(w, &x.byColumnEnds, len(x.columnClasses.ends)) {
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

// startsOf turns the sizes of ranges into their starts, for a counting sort.
func startsOf(sizes []uint32) {
	var start uint32
	for k, size := range sizes {
		sizes[k], start = start, start+size
	}
}

// findFronts finds the front of each pattern of the rows, and reports whether the sweep may go on.
func (w *sweeper) findFronts(j junction, columns []state) bool {
	x := &w.factoring
	patterns := x.columnPatterns.keys.states
	if !resize(w.Workspace, &x.columns, len(columns)) || !resize(w.Workspace, &x.frontEnds, len(x.rowPatterns.ends)) || !x.index.set(w.Workspace, patterns) {
		return false
	}
	for at, i := range x.columnPatterns.sorted {
		x.columns[at] = offer{class: x.columnClasses.of[i], value: columns[i].value, column: i}
	}
	x.fronts = x.fronts[:0]
	fitting := x.index.scratch()
	for k := range x.rowPatterns.keys.states {
		own := &x.rowPatterns.keys.states[k]
		x.index.find(fitting, state{}, state{forbidden: own.taken, taken: own.forbidden})
		offers := 4 * len(fitting.Words)
		for other := range fitting.All() {
			if j.fits(own, &patterns[other]) {
				list := span(x.columns, x.columnPatterns.ends, other)
				x.front.add(list, 0, 0)
				offers += len(list) + 4
			}
		}
		best := x.front.take()
		if !extend(w.Workspace, &x.fronts, len(best)) {
			return false
		}
		for _, b := range best {
			x.fronts = append(x.fronts, b.offer)
		}
		x.frontEnds[k] = uint32(len(x.fronts))
		if !w.spendOffers(offers + x.front.work()) {
			return false
		}
	}
	return true
}
