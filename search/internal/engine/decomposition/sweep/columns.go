package sweep

import "math/bits"

// restrictionBits is how many a state has.
const restrictionBits = 5 * slots

// A columnIndex holds, for each restriction, the set of the states of a list that have it.
type columnIndex struct {
	count, words int
	sets         []uint64 // and one more, for the caller
	used         state    // what any of them has
}

// eachBit calls visit with the number of each restriction of s.
func eachBit(s *state, visit func(bit int)) {
	for i, word := range [...]uint64{uint64(s.forbidden), uint64(s.taken), uint64(s.required)} {
		for ; word != 0; word &= word - 1 {
			visit(64*i + bits.TrailingZeros64(word))
		}
	}
}

// set indexes states, and reports whether memory allowed it.
func (x *columnIndex) set(w *Workspace, states []state) bool {
	x.count, x.words, x.used = len(states), (len(states)+63)/64, state{}
	if !resize(w, &x.sets, (restrictionBits+1)*x.words) {
		return false
	}
	clear(x.sets)
	for i := range states {
		s := &states[i]
		eachBit(s, func(bit int) { x.sets[bit*x.words+i/64] |= 1 << (i % 64) })
		x.used.forbidden, x.used.taken = x.used.forbidden|s.forbidden, x.used.taken|s.taken
	}
	return true
}

func (x *columnIndex) having(bit int) []uint64 { return x.sets[bit*x.words:][:x.words] }

func (x *columnIndex) scratch() *groupSet { return &groupSet{Words: x.having(restrictionBits)} }

// find makes set the states that have every restriction of all, and no role of without.
func (x *columnIndex) find(set *groupSet, all, without state) {
	words := set.Words
	for i := range words {
		words[i] = ^uint64(0)
	}
	words[len(words)-1] >>= 64*x.words - x.count
	eachBit(&all, func(bit int) {
		for i, word := range x.having(bit)[:len(words)] {
			words[i] &= word
		}
	})
	eachBit(&state{forbidden: without.forbidden & x.used.forbidden, taken: without.taken & x.used.taken}, func(bit int) {
		for i, word := range x.having(bit)[:len(words)] {
			words[i] &^= word
		}
	})
}
