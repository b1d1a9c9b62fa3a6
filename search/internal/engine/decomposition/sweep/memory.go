package sweep

import (
	"unsafe"

	"github.com/udsat/udsat/search/internal/engine"
)

// A memoryBudget is the memory that may still be allocated. Nothing is ever given
// back: buffers are used again instead, so garbage cannot pile up beyond the cap,
// and no page is touched for the first time twice.
type memoryBudget struct {
	bytes engine.Bytes
	err   error // why the sweep must stop
}

// An element is what the tables and their buffers hold.
type element interface {
	state | link | leader | offer | match | group | uint32 | uint64
}

// allocate returns an empty slice with room for n, or nil if that is past the budget.
func allocate[T element](a *memoryBudget, n int) []T {
	var one T
	if a.bytes -= engine.Bytes(n) * engine.Bytes(unsafe.Sizeof(one)); a.bytes < 0 || n > maxStates {
		a.err = engine.ErrMemory
		return nil
	}
	return make([]T, 0, n)
}

// resize gives a buffer the length n, and any contents. It reports whether the sweep may go on.
func resize[T element](w *Workspace, buffer *[]T, n int) bool {
	if *buffer = (*buffer)[:0]; extend(w, buffer, n) {
		*buffer = (*buffer)[:n]
	}
	return w.err == nil
}

// extend makes room for n more in a buffer. It reports whether the sweep may go on.
func extend[T element](w *Workspace, buffer *[]T, n int) bool {
	if need := len(*buffer) + n; need > cap(*buffer) && w.err == nil {
		if larger := allocate[T](&w.memoryBudget, max(need, 2*cap(*buffer))); larger != nil {
			*buffer = append(larger, *buffer...)
		}
	}
	return w.err == nil
}

// maxStates keeps positions within 32 bits.
const maxStates = 1 << 30

// An arena hands out slices that last until it is rewound.
type arena struct {
	chunks [][]link
	next   int
}

// A mark is a position in an arena. The zero mark is its start.
type mark struct{ chunk, used int }

func (a *arena) mark() mark { return mark{a.next, len(a.chunks[a.next])} }

// rewind takes back what has been handed out since m.
func (a *arena) rewind(m mark) {
	a.next = m.chunk
	for i := m.chunk; i < len(a.chunks); i++ {
		a.chunks[i], m.used = a.chunks[i][:m.used], 0
	}
}

// take returns a slice of length n, or nil if that is past the budget.
func (a *arena) take(from *memoryBudget, n int) []link {
	for a.next < len(a.chunks) && cap(a.chunks[a.next])-len(a.chunks[a.next]) < n {
		a.next++
	}
	if a.next == len(a.chunks) {
		chunk := allocate[link](from, max(min(4*n, n+1<<20), 256<<min(len(a.chunks), 10)))
		if chunk == nil {
			return nil
		}
		a.chunks = append(a.chunks, chunk)
	}
	chunk := &a.chunks[a.next]
	*chunk = (*chunk)[:len(*chunk)+n]
	return (*chunk)[len(*chunk)-n : len(*chunk) : len(*chunk)]
}
