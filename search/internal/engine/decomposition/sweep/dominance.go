package sweep

import (
	"math/bits"

	"github.com/udsat/udsat/internal/tuning"
)

// A state dominates another if it has as many pairs and no restriction that the
// other lacks. Whatever completes the second then completes the first, so the
// second can go. The states are tested 64 at a time, one to a bit, against a
// tree that knows which restrictions the states of each node share.

// dominated marks a dominated state, in place of its value.
const dominated = -1

type dominanceFilter struct {
	nodes   []trieNode
	batch   *batch
	stopped func() bool // if so, the nodes are left unfinished
}

// undominated removes the dominated states, and changes the order of the others.
// It looks for the winners only about reach places before each.
func (w *sweeper) undominated(f *frame, states []state, reach int) []state {
	if len(states) <= tuning.SweepFewStates {
		for i := range states {
			for j := range states {
				if f.dominates(&states[j], &states[i]) && i != j {
					states[i].value = dominated
					break
				}
			}
		}
	} else {
		v := &w.dominanceFilter
		v.nodes = v.nodes[:0]
		v.rank(f, states)
		for start := 0; start < len(states) && w.err == nil; start += 64 {
			if w.work += v.markDominated(f, states, start, start-reach); w.work > pollEvery {
				w.stopped()
			}
		}
	}
	return unmarked(states)
}

// unmarked removes the states that are marked as dominated.
func unmarked(states []state) []state {
	kept := 0
	for i := range states {
		states[kept] = states[i]
		kept += int(count(states[i].value != dominated))
	}
	return states[:kept]
}

func (f *frame) dominates(t, s *state) bool {
	return (t.forbidden^s.forbidden)&(t.forbidden|f.exact.forbidden)|(t.taken^s.taken)&(t.taken|f.exact.taken)|
		roles(t.required&^s.required)|roles(uint32(f.pairs(t)-f.pairs(s))>>31) == 0
}

// rank builds a tree for each number of pairs, the largest first.
func (v *dominanceFilter) rank(f *frame, states []state) {
	for start := 0; start < len(states); {
		end := start + mostFirst(f, states[start:])
		v.split(states, start, end)
		start = end
	}
}

// mostFirst puts the states with the most pairs first, and counts them.
func mostFirst(f *frame, states []state) (first int) {
	most := 0
	for i := range states {
		most = max(most, f.pairs(&states[i]))
	}
	for i := range states {
		s := states[i]
		states[i], states[first] = states[first], s
		first += int(count(f.pairs(&s) == most))
	}
	return first
}

// markDominated marks the dominated states among the 64 from start. It ignores
// the nodes that end before from.
func (v *dominanceFilter) markDominated(f *frame, states []state, start, from int) Steps {
	tests := 0
	own := states[start:min(start+64, len(states))]
	b := v.load(f.boundary, own)
	alive := ^uint64(0) >> (64 - len(own))
	for at := 0; at < len(v.nodes) && alive != 0; {
		br := &v.nodes[at]
		if int(br.start) >= start+len(own) {
			break
		}
		if int(br.after) < len(v.nodes) && int(v.nodes[br.after].start) <= from {
			at = int(br.after)
			continue
		}
		tests++
		within := alive & b.having(br.forbidden, br.taken)
		if within == 0 {
			at = int(br.after)
			continue
		}
		for j := int(br.start); j < int(br.end); j++ {
			t := &states[j]
			tests++
			candidates := within & b.having(t.forbidden, t.taken) &^ (1 << uint(j-start))
			for ; candidates != 0 && t.value != dominated; candidates &= candidates - 1 {
				if s := &own[bits.TrailingZeros64(candidates)]; f.dominates(t, s) {
					s.value = dominated
					alive, within = alive&^(candidates&-candidates), within&^(candidates&-candidates)
				}
			}
		}
		at++
	}
	return Steps(64 + tests/4)
}
