package sweep

// A state with k more pairs than another is no worse even if it forbids roles at k more vertices:
// a vertex is in at most one pair, so dropping k pairs from any completion of the
// other makes one of its own. That is dead-end elimination (Goldstein, 1994), and it removes
// many states that merely leave room for what the undecided vertices might do.
//
// The pair to drop may belong to a table that is yet to be joined, and that table may have
// lost its state without the pair in the same way. But a state never goes for one
// that has taken more boundary vertices. So each turn of dropping and replacing
// leaves fewer taken, and the two tables always hold states that fit.

import (
	"math/bits"
	"slices"
)

// A leader is a state that may outweigh others, with the columns of a batch that it reads.
type leader struct {
	state
	columns [slots]uint8 // four for each slot: by the roles forbidden there
	count   uint8
}

// outweighs reports whether t has more pairs than s, and one for each vertex at which it forbids more.
func (f *frame) outweighs(t, s *state) bool {
	extra := (t.forbidden &^ s.forbidden).either()
	hard := (t.forbidden^s.forbidden)&f.exact.forbidden | (t.taken^s.taken)&(t.taken|f.exact.taken) | roles(t.required&^s.required|extra&^f.optional)
	return hard == 0 && max(extra.size(), 1) <= f.pairs(t)-f.pairs(s)
}

// exchange removes the states that one of up to limit leaders outweighs, and changes the order of the others.
func (w *sweeper) exchange(f *frame, states []state, limit int) []state {
	leaders := w.chooseLeaders(f, states, limit)
	for rest := states; len(rest) > 0 && w.err == nil; {
		level := rest[:mostFirst(f, rest)]
		for own := range slices.Chunk(level, 64) {
			if w.work += w.markOutweighed(f, leaders, own); !w.goesOn() {
				break
			}
		}
		rest = rest[len(level):]
	}
	return unmarked(states)
}

// chooseLeaders returns the states with the most pairs for their restrictions, the best first.
func (w *sweeper) chooseLeaders(f *frame, states []state, limit int) []leader {
	const ranks = 64
	least, most := f.pairs(&states[0]), 0
	for i := range states {
		least, most = min(least, f.pairs(&states[i])), max(most, f.pairs(&states[i]))
	}
	rank := func(s *state) int {
		if f.pairs(s) == least {
			return ranks
		}
		return min(4*(most-f.pairs(s))+3*s.taken.either().size()+s.forbidden.either().size(), ranks)
	}
	var starts [ranks + 2]int
	for i := range states {
		starts[rank(&states[i])+1]++
	}
	for r := range ranks {
		starts[r+1] += starts[r]
	}
	count := min(starts[ranks], limit)
	if !resize(w.Workspace, &w.leaders, count) {
		return nil
	}
	for i := range states {
		if r := rank(&states[i]); starts[r] < count && r < ranks {
			l := &w.leaders[starts[r]]
			starts[r]++
			l.state, l.count = states[i], 0
			for rest := (l.forbidden &^ asBoth(l.taken.either())).either(); rest != 0; rest &= rest - 1 {
				slot := rest.first()
				l.columns[l.count] = uint8(4*slot) | uint8(l.forbidden.member()>>slot&1|l.forbidden.private()>>slot&1<<1)
				l.count++
			}
		}
	}
	w.work += Steps(len(states)/4 + count/2)
	return w.leaders
}

// markOutweighed marks those that a leader outweighs among up to 64 states with equally many pairs.
// It counts their missing restrictions all at once, one state to a bit.
func (w *sweeper) markOutweighed(f *frame, leaders []leader, own []state) Steps {
	var forbidden, taken [64]uint64
	for i := range own {
		forbidden[i%64], taken[i%64] = uint64(own[i].forbidden), uint64(own[i].taken)
	}
	transpose(&forbidden)
	transpose(&taken)
	var lacking [256]uint64
	for rest := f.boundary; rest != 0; rest &= rest - 1 {
		slot := rest.first()
		member, private := ^forbidden[slot], ^forbidden[slots+slot]
		lacking[4*slot+1], lacking[4*slot+2], lacking[4*slot+3] = member, private, member|private
	}
	alive, pairs, tests := ^uint64(0)>>(64-len(own)), f.pairs(&own[0]), 0
	for i := 0; i < len(leaders) && alive != 0; i++ {
		l := &leaders[i]
		ahead := f.pairs(&l.state) - pairs
		if tests++; ahead <= 0 {
			continue
		}
		within := alive
		for rest := uint64(l.taken); rest != 0; rest &= rest - 1 {
			within &= taken[bits.TrailingZeros64(rest)%64]
		}
		if tests++; within == 0 {
			continue
		}
		var over [4]uint64 // the states that lack more than so many
		for _, c := range l.columns[:l.count] {
			lacks := lacking[c]
			over = [4]uint64{over[0] | lacks, over[1] | over[0]&lacks, over[2] | over[1]&lacks, over[3] | over[2]&lacks}
		}
		if tests += 4; ahead < len(over) {
			within &^= over[ahead]
		}
		for ; within != 0; within &= within - 1 {
			s := &own[bits.TrailingZeros64(within)]
			tests++
			if f.outweighs(&l.state, s) {
				s.value, alive = dominated, alive&^(within&-within)
			}
		}
	}
	return Steps(8 + tests/24)
}
