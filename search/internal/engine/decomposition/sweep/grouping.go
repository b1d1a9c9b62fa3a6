package sweep

import "github.com/udsat/udsat/internal/bitset"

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
		if w.work += Steps(i % 2); !w.goesOn() {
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

// startsOf turns the sizes of ranges into their starts, for a counting sort.
func startsOf(sizes []uint32) {
	var start uint32
	for k, size := range sizes {
		sizes[k], start = start, start+size
	}
}
