package dpcount

import (
	"math"
	"math/bits"
	"unsafe"
)

// An entry is a state with the place of its polynomial, which runs from degree low to before high.
type entry struct {
	state
	low, high int32
	at        int64 // in the table's coefficients; until they are laid out, the number of moves to the state
}

// A table holds the states of one step.
type table struct {
	entries []entry
	coefficients
	bits int // the magnitude of the coefficients
}

func (t *table) polynomial(e *entry) coefficients { return t.slice(int(e.at), int(e.high-e.low)) }

// from returns the coefficients of entry i from a degree on.
func (t *table) from(i int32, degree int32) coefficients {
	e := &t.entries[i]
	return t.slice(int(e.at)+int(degree-e.low), int(e.high-degree))
}

// A builder makes a table in two passes. The first finds the states and the
// degrees that they span, so that the second adds into one array of known size.
type builder struct {
	table
	memory *budget
	index  []int32 // open addressing: one more than a position in entries, or 0
	err    error
}

// dead is the end of a move that violates a constraint.
const dead = -1

// reach notes a move to s with terms of the given degrees, and returns the position of s.
func (b *builder) reach(s state, low, high int32) int32 {
	if s.one&violated != 0 || len(b.entries) == cap(b.entries) && !b.grow(2*len(b.entries)) {
		return dead
	}
	cell := b.find(s)
	if *cell == 0 {
		b.entries = append(b.entries, entry{state: s, low: low, high: high})
		*cell = int32(len(b.entries))
	}
	e := &b.entries[*cell-1]
	e.low, e.high, e.at = min(e.low, low), max(e.high, high), e.at+1
	return *cell - 1
}

func (b *builder) find(s state) *int32 {
	hash := (uint64(s.one)*0x9e3779b97f4a7c15>>7 ^ uint64(s.one) + uint64(s.two)*0xbf58476d1ce4e5b9) * 0x94d049bb133111eb
	start, _ := bits.Mul64(hash, uint64(len(b.index)))
	for i := int(start); ; i++ {
		if i == len(b.index) {
			i = 0
		}
		if cell := &b.index[i]; *cell == 0 || b.entries[*cell-1].state == s {
			return cell
		}
	}
}

// grow makes room for so many states, or sets err.
func (b *builder) grow(states int) bool {
	if states > math.MaxInt32/2 {
		b.err = ErrMemory
	}
	old := b.entries
	release(b.memory, b.index)
	b.index = nil
	entries := allocate[entry](b, int64(states))
	if b.index = allocate[int32](b, 2*int64(states)); b.err != nil {
		return false
	}
	b.entries = entries[:copy(entries, old)]
	release(b.memory, old)
	for i := range b.entries {
		*b.find(b.entries[i].state) = int32(i + 1)
	}
	return true
}

// layOut ends the first pass. No move adds a term above 2^magnitude.
func (b *builder) layOut(magnitude int) {
	release(b.memory, b.index)
	b.index = nil
	var total, moves int64
	for i := range b.entries {
		e := &b.entries[i]
		moves, e.at, total = max(moves, e.at), total, total+int64(e.high-e.low)
	}
	b.limbs = 1 + (magnitude+bits.Len64(uint64(moves)))/64
	b.words = allocate[uint64](b, total*int64(b.limbs))
}

// finish drops the terms that have cancelled at either end, and the states that have none left.
func (b *builder) finish() *table {
	t := b.table
	t.entries = t.entries[:0]
	for _, e := range b.entries {
		for e.low < e.high && t.isZero(int(e.at)) {
			e.low, e.at = e.low+1, e.at+1
		}
		for e.low < e.high && t.isZero(int(e.at)+int(e.high-e.low)-1) {
			e.high--
		}
		if e.low < e.high {
			t.entries = append(t.entries, e)
		}
	}
	t.bits = t.magnitude()
	return &t
}

// An item is what tables are made of.
type item interface{ entry | half | int32 | uint64 }

// allocate returns a slice within the budget, or sets the builder's error.
func allocate[T item](b *builder, count int64) []T {
	var one T
	if b.err == nil {
		b.err = b.memory.take(count, int64(unsafe.Sizeof(one)))
	}
	if b.err != nil {
		return nil
	}
	return make([]T, count)
}

func release[T item](memory *budget, items []T) {
	var one T
	memory.give(int64(cap(items)) * int64(unsafe.Sizeof(one)))
}
