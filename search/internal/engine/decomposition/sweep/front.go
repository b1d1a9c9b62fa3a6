package sweep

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
		if w.work += Steps(1 + f.words/8); !w.goesOn() {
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
