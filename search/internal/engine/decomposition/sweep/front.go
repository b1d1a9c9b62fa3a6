package sweep

import (
	"math/bits"
)

// An offer is a column of a join, with the value that it gives.
type offer struct {
	class  group
	value  int32
	column uint32
}

// A match is an offer that a row has taken up.
type match struct {
	offer
	row uint32
}

// A front gathers offers, and keeps the best of each class unless another has as many pairs and fewer restrictions.
type front struct {
	best    []match // by class; the value is none until there is an offer
	offered []group
	tieBits uint8

	words     int      // of a set of classes
	narrower  []uint64 // for each class, the set of the others that it dominates at equal value
	dominated []uint64 // while take runs
	result    []match
	ends      []uint32 // of the offers with each number of pairs, the most first
	spent     int
}

const none = -1

// set readies f for the given classes, and reports whether the sweep may go on.
func (f *front) set(w *Workspace, index *columnIndex, classes []state, exact restrictions, tieBits uint8) bool {
	f.words, f.tieBits, f.offered = (len(classes)+63)/64, tieBits, f.offered[:0]
	if !resize(w, &f.best, len(classes)) || !resize(w, &f.narrower, len(classes)*f.words) || !resize(w, &f.dominated, f.words) ||
		!extend(w, &f.offered, len(classes)+1) || !resize(w, &f.result, len(classes)) || !index.set(w, classes) {
		return false
	}
	for k := range group(len(classes)) {
		own, set := &classes[k], groupSet{Words: f.narrower[int(k)*f.words:][:f.words]}
		index.find(&set, *own, state{forbidden: exact.forbidden &^ own.forbidden, taken: exact.taken &^ own.taken})
		set.Remove(k)
		f.best[k] = match{offer: offer{class: k, value: none}}
		if w.work += Steps(1 + f.words/8); w.work > pollEvery && w.stopped() {
			return false
		}
	}
	return true
}

// add makes the offers of list to a row of the given value.
func (f *front) add(list []offer, value int32, row uint32) {
	best, offered, n := f.best, f.offered[:cap(f.offered)], len(f.offered)
	for _, o := range list {
		b := &best[o.class]
		if sum := o.value + value; sum > b.value {
			offered[n] = o.class
			n += int(uint32(b.value) >> 31)
			b.value, b.column, b.row = sum, o.column, row
		}
	}
	f.offered = offered[:n]
}

// take returns the front of the offers so far, and forgets them. It holds until the next call.
func (f *front) take() []match {
	sorted := f.sort()
	clear(f.dominated)
	kept, start := sorted[:0], uint32(0)
	for _, end := range f.ends {
		level := sorted[start:end]
		for i := range level {
			if k := level[i].class; f.dominated[k/64]>>(k%64)&1 == 0 {
				for i, word := range f.narrower[int(k)*f.words:][:len(f.dominated)] {
					f.dominated[i] |= word
				}
				f.spent += f.words / 2
			}
		}
		for _, m := range level {
			if k := m.class; f.dominated[k/64]>>(k%64)&1 == 0 {
				kept = append(kept, m)
			}
		}
		start = end
	}
	return kept
}

// sort returns the best offers by falling number of pairs, and sets ends.
func (f *front) sort() []match {
	var most int32
	for _, k := range f.offered {
		most = max(most, f.best[k].value>>f.tieBits)
	}
	f.ends = f.ends[:0]
	for _, k := range f.offered {
		level := int(most - f.best[k].value>>f.tieBits)
		for len(f.ends) <= level {
			f.ends = append(f.ends, 0)
		}
		f.ends[level]++
	}
	startsOf(f.ends)
	for _, k := range f.offered {
		end := &f.ends[most-f.best[k].value>>f.tieBits]
		f.result[*end], f.best[k].value = f.best[k], none
		*end++
	}
	f.spent += 8 * len(f.offered)
	sorted := f.result[:len(f.offered)]
	f.offered = f.offered[:0]
	return sorted
}

// work returns what take has done since the last call, in offers.
func (f *front) work() (spent int) {
	spent, f.spent = f.spent, 0
	return spent
}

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
