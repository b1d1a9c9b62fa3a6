package sweep

import "math/bits"

// A table gathers states, and keeps the best of those with the same effect.
type table struct {
	states []state
	// index is a hash table with open addressing. An entry's low bits are one more
	// than a position in states, and the rest are bits of the hash.
	index  []uint32
	memory *memoryBudget

	queue  [64]state
	queued int
	read   uint32 // keeps the early reads from being optimised away
}

func (s *state) hash() uint64 {
	high, low := bits.Mul64(uint64(s.forbidden)^0x9e3779b97f4a7c15, (uint64(s.taken)+uint64(s.required)*0xff51afd7ed558ccd)^0xc2b2ae3d27d4eb4f)
	return (high ^ low) * 0xd6e8feb86659fd93
}

// reset empties the table, which is to fill buffer with about expect states.
func (t *table) reset(buffer []state, expect int) {
	t.states = buffer[:0]
	t.reindex(4 << bits.Len(uint(expect)))
}

// reindex rebuilds the index with size entries. Past the budget it forgets
// the states instead, which is safe since the sweep then fails.
func (t *table) reindex(size int) {
	if cap(t.index) < size {
		if larger := allocate[uint32](t.memory, size); larger != nil {
			t.index = larger
		} else if t.states, size = t.states[:0], cap(t.index); size == 0 {
			t.index, size = make([]uint32, 2), 2
		}
	}
	t.index = t.index[:size]
	clear(t.index)
	low := uint32(size - 1)
	for i := range t.states {
		hash := t.states[i].hash()
		at := uint32(hash>>32) & low
		for t.index[at] != 0 {
			at = (at + 1) & low
		}
		t.index[at] = uint32(hash)&^low | uint32(i+1)
	}
}

// add queues a state; flush must follow the last.
func (t *table) add(s *state) {
	t.queue[t.queued%len(t.queue)] = *s
	if t.queued++; t.queued == len(t.queue) {
		t.flush()
	}
}

// flush reads the index for all the queued states before it inserts any, so
// that the cache misses overlap.
func (t *table) flush() {
	var hashes [len(t.queue)]uint64
	low, read := uint32(len(t.index)-1), uint32(0)
	for i := range t.queue[:t.queued] {
		hashes[i] = t.queue[i].hash()
		read += t.index[uint32(hashes[i]>>32)&low]
	}
	t.read = read
	for i := range t.queue[:t.queued] {
		t.insert(&t.queue[i], hashes[i])
	}
	t.queued = 0
}

// insert returns the position of the state with the effect of s.
func (t *table) insert(s *state, hash uint64) uint32 {
	low := uint32(len(t.index) - 1)
	at, tag := uint32(hash>>32)&low, uint32(hash)&^low
	for ; t.index[at] != 0; at = (at + 1) & low {
		if t.index[at]&^low != tag {
			continue
		}
		if old := &t.states[t.index[at]&low-1]; old.forbidden == s.forbidden && old.taken == s.taken && old.required == s.required {
			if s.value > old.value {
				old.value, old.link = s.value, s.link
			}
			return t.index[at]&low - 1
		}
	}
	if len(t.states) == cap(t.states) {
		larger := allocate[state](t.memory, max(16, 2*len(t.states)))
		if larger == nil {
			return 0
		}
		t.states = append(larger, t.states...)
	}
	t.states = append(t.states, *s)
	t.index[at] = tag | uint32(len(t.states))
	if 2*len(t.states) > len(t.index) {
		t.reindex(2 * len(t.index))
	}
	return uint32(len(t.states) - 1)
}
