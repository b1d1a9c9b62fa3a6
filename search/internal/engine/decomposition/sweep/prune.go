package sweep

import (
	"math"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// stepWork is the cost of a step whatever its states.
const stepWork = 16

// begin starts a new table for f.
func (w *sweeper) begin(f *frame, expect int) {
	w.refresh(f)
	w.table.reset(w.buffer(2*expect), expect)
}

// finish prunes the new table, which was made as r says, and puts it in the place of t's.
func (w *sweeper) finish(t *layer, r record) {
	if !w.replace(t) {
		return
	}
	f := &t.frame
	// A half's last table is the last chance to hold the states to it.
	halfEnds := w.inHalf(f) && int(f.last)+1 == w.half.steps
	bound := (halfEnds || len(t.states) >= tuning.SweepMatchFrom && (w.inHalf(f) || w.Tight(w.atLeast))) && w.remainingBound.set(w, f)
	if bound {
		t.states = w.matchable(f, t.states, r.op == order.Decide && t.bounded)
	}
	t.bounded = bound && !halfEnds
	w.keep(t, r, filterReach(bound || w.path && w.Near(w.atLeast)))
}

// replace puts the new table in the place of t's, and reports whether the sweep may go on.
func (w *sweeper) replace(t *layer) bool {
	w.work += stepWork
	w.table.flush()
	w.spare, t.states = append(w.spare, t.states), w.table.states
	return w.err == nil
}

// keep drops the states of t that are dominated or do not fit the beam, and records the links of the rest.
func (w *sweeper) keep(t *layer, r record, reach int) {
	f := &t.frame
	// The search for dominated states is costly, so it waits until the table has grown, and the boundary has stopped shrinking.
	t.filtered = min(t.filtered, len(t.states))
	if r.op.Forgets() || !w.narrows(f) {
		if len(t.states) > 1+t.filtered+t.filtered/tuning.SweepFilterGrowth {
			// Halves count the roles in one part of a solution, which an exchange may move to the other.
			t.states = w.filter(f, t.states, reach, f.optional != 0 && !r.op.Forgets() && w.half == nil)
			t.filtered = len(t.states)
		}
		if w.beam > 0 && len(t.states) > w.beam && (w.dropped <= w.allowed || len(t.states) > tuning.SweepBeamSlack*w.beam) {
			t.states = w.trim(f, t.states)
		}
	}
	r.links = w.links.take(&w.memoryBudget, len(t.states))
	for i := range r.links {
		r.links[i] = t.states[i].link
	}
	w.history = append(w.history, r)
}

// filter removes the dominated states and, if it may, the outweighed ones. Both searches
// cost more than linear time, so a large table first loses what short ones find.
func (w *sweeper) filter(f *frame, states []state, reach int, exchange bool) []state {
	if len(states) > tuning.SweepLeaders && reach > tuning.SweepTightReach {
		if exchange {
			states = w.exchange(f, states, tuning.SweepFirstLeaders)
		}
		states = w.undominated(f, states, tuning.SweepTightReach)
	}
	if exchange && len(states) >= w.exchangeFrom {
		states = w.exchange(f, states, tuning.SweepLeaders)
	}
	return w.undominated(f, states, reach)
}

// filterReach returns how far the filter looks. Under a tight bound few states are
// dominated, and finding them all costs more than it saves.
func filterReach(bounded bool) int {
	if bounded {
		return tuning.SweepTightReach
	}
	return maxStates
}

// narrows reports whether the next thing to happen to the table of f is a step that adds nothing to its boundary.
func (w *sweeper) narrows(f *frame) bool {
	next := int(f.last) + 1
	if next == len(w.steps) || w.steps[next].joins > 0 || w.steps[next].op != order.Decide {
		return false
	}
	fresh := count(!w.holds(f, w.steps[next].vertex))
	for _, a := range w.info[w.steps[next].vertex].later {
		fresh += count(!w.holds(f, a.to))
	}
	return fresh == 0
}

// matchable keeps the states that the matching bound allows.
func (w *sweeper) matchable(f *frame, states []state, skipIdle bool) []state {
	kept, goal := states[:0], 2*w.atLeast
	if w.inHalf(f) {
		goal = w.half.most
	}
	for i := range states {
		if i%pollEvery == pollEvery-1 && w.stopped() {
			break
		}
		if s := &states[i]; skipIdle && s.with&idle != 0 || w.remainingBound.reaches(s, f.pairs(s), goal, &w.work) {
			kept = append(kept, *s)
		}
	}
	return kept
}

// trim keeps as many of the most promising states as fit the beam.
func (w *sweeper) trim(f *frame, states []state) []state {
	const ranks = 1024
	score := func(s *state) int { return w.rules.rank(f, s) }
	least := math.MaxInt
	for i := range states {
		least = min(least, score(&states[i]))
	}
	var sizes [ranks]int32
	for i := range states {
		sizes[min(score(&states[i])-least, ranks-1)]++
	}
	cut, room := 0, int32(w.beam)
	for ; sizes[cut] <= room; cut++ {
		room -= sizes[cut]
	}
	kept, credit := states[:0], int32(0)
	for i := range states {
		rank := min(score(&states[i])-least, ranks-1)
		if rank == cut { // the ties share the room evenly
			if credit += room; credit >= sizes[cut] {
				credit -= sizes[cut]
				rank--
			}
		}
		if rank < cut {
			kept = append(kept, states[i])
		} else {
			w.dropped = min(w.dropped, w.rules.loss(f, &states[i]))
		}
	}
	return kept
}
