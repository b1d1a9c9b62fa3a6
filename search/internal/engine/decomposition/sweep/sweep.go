package sweep

import (
	"errors"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// pollEvery is the number of states between two calls of a workspace's poll.
const pollEvery = 1024

// Steps counts states made, and work of like cost.
type Steps int64

// A Workspace runs one sweep after another in the same memory.
type Workspace struct {
	memoryBudget
	poll  func(Steps) error
	work  Steps // since the last poll
	total Steps // up to it

	// These are the sizes at which a table is cut in chunks, its states are exchanged, and a join is factored.
	chunkSize, exchangeFrom, factorFrom int

	mostStates      int       // in one table
	chunkBuffers    [][]state // room for the chunks that wait
	table           table
	spare           [][]state
	links           arena
	dominanceFilter dominanceFilter
	remainingBound  remainingBound
	factors         factoring
	leaders         []leader
}

// NewWorkspace returns a workspace whose sweeps fail with engine.ErrMemory once
// they need more than memory bytes. They call poll often with the work done
// since the last call, and stop with the error that it returns.
func NewWorkspace(memory engine.Bytes, poll func(Steps) error) *Workspace {
	w := &Workspace{memoryBudget: memoryBudget{bytes: memory}, poll: poll, chunkSize: int(max(1, min(memory/tuning.ChunkStateBytes, maxStates)))}
	w.mostStates, w.exchangeFrom, w.factorFrom = maxStates, tuning.SweepExchangeFrom, tuning.JoinFactorFrom
	w.table.memory, w.dominanceFilter.stopped = &w.memoryBudget, w.stopped
	return w
}

// Spent returns the work of all the sweeps so far.
func (w *Workspace) Spent() Steps { return w.total + w.work }

// stopped reports whether the sweep must end, and leaves the reason in w.err.
func (w *Workspace) stopped() bool {
	if w.err == nil {
		w.err, w.total, w.work = w.poll(w.work), w.total+w.work, 0
	}
	if w.err == nil && len(w.table.states) > w.mostStates {
		w.err = ErrTooLarge
	}
	return w.err != nil
}

// goesOn polls if that is due, and reports whether the sweep may go on.
func (w *Workspace) goesOn() bool { return w.work <= pollEvery || !w.stopped() }

// buffer returns the spare buffer that suits about expect states best.
func (w *Workspace) buffer(expect int) []state {
	if len(w.spare) == 0 {
		return nil
	}
	last := len(w.spare) - 1
	for i, b := range w.spare {
		if have := cap(w.spare[last]); have < expect && cap(b) > have || cap(b) >= expect && cap(b) < have {
			w.spare[i], w.spare[last] = w.spare[last], b
		}
	}
	best := w.spare[last]
	w.spare = w.spare[:last]
	return best[:0]
}

// An Outcome is what a sweep found.
type Outcome struct {
	// Members is the best solution that was found, or nil if none had enough pairs.
	Members []graph.Vertex
	// Most bounds the pairs of every solution. The search is complete once it is
	// the size of Members, or less than was asked for.
	Most int
}

// Beam looks for the best solution of atLeast pairs or more. Where a table grows
// well past width states, it keeps only the most promising.
func (w *Workspace) Beam(s *Schedule, atLeast, width int) (Outcome, error) {
	sweep := w.newSweeper(s, atLeast)
	sweep.beam = width
	return sweep.run()
}

// ErrTooLarge ends a sweep in which a table has more states than the caller allowed. The workspace can still be used.
var ErrTooLarge = errors.New("a table is too large")

// Exact finds the best solution of atLeast pairs or more, unless a table passes about mostStates before it is filtered.
func (w *Workspace) Exact(s *Schedule, atLeast, mostStates int) (Outcome, error) {
	w.mostStates, w.table.states = mostStates, nil
	outcome, err := w.newSweeper(s, atLeast).run()
	if w.mostStates = maxStates; errors.Is(err, ErrTooLarge) {
		w.err = nil
	}
	return outcome, err
}

// A layer is a table on the stack.
type layer struct {
	frame
	states   []state
	bounded  bool // the states have passed the matching bound that the next table must pass
	filtered int  // the number of states after the last search for dominated ones
}

// rules are what differs between a sweep for largest sets and one for smallest.
type rules interface {
	decide(t *layer, at int32)
	// join also decides the steps after next's, up to end.
	join(t, next *layer, end int32)
	// loss bounds what a state can lead to, and rank places it in a beam. For both, less is better.
	loss(f *frame, s *state) int
	rank(f *frame, s *state) int
	// lossBelow returns what t and the tables under it add to the loss of any table above.
	lossBelow(t *layer) int
}

// A sweeper is one pass over a schedule. Its own rules are those for largest sets.
type sweeper struct {
	*Workspace
	*Schedule
	rules   rules
	atLeast int
	allowed int // the most loss that a state may have
	tieBits uint8
	stack   []layer
	history []record

	beam    int // 0 for none
	dropped int // the least loss of a state that did not fit the beam

	half   *half // the vertices that must play as many roles as they can, or nil
	chunks []chunk
}

func (w *Workspace) newSweeper(s *Schedule, atLeast int) *sweeper {
	s.prepare()
	sweep := &sweeper{Workspace: w, Schedule: s, atLeast: atLeast, allowed: s.budget(atLeast), dropped: s.rootBound + 1}
	if sweep.rules = sweep; len(s.steps) < 1<<15 { // or a value would overflow
		sweep.tieBits = 15
	}
	return sweep
}

func (w *sweeper) run() (Outcome, error) {
	defer w.free()
	var best []graph.Vertex
	for at := int32(0); ; {
		t, err := w.sweepFrom(at)
		if err != nil {
			return Outcome{}, err
		}
		if len(t.states) > 0 {
			best = w.backtrack()
			w.atLeast, w.allowed = len(best)+1, w.budget(len(best)+1)
		}
		if !w.nextChunk(t) {
			return Outcome{best, max(w.atLeast-1, (w.rootBound-w.dropped)/(2*unit))}, nil
		}
		at = t.last + 1
	}
}

// sweepFrom takes the steps from at on, and returns the last table. That is empty unless a state has lasted to the end.
func (w *sweeper) sweepFrom(at int32) (*layer, error) {
	if at == 0 {
		w.links.rewind(mark{})
		w.history = make([]record, 0, len(w.steps))
	}
	for {
		t := w.take(at)
		if w.half != nil && w.err == nil {
			w.cut(t)
		}
		if w.err != nil || !w.goesOn() {
			return nil, w.err
		}
		if at = t.last + 1; len(t.states) == 0 || int(at) == len(w.steps) {
			return t, nil
		}
	}
}

// take takes a step, with the joins before it and all else that those decide. It returns the top table.
func (w *sweeper) take(at int32) *layer {
	step := w.steps[at]
	for left := step.joins; left > 0 && w.err == nil; left-- {
		top, end := len(w.stack)-1, at
		if left == 1 {
			end = w.forgottenFrom(at)
		}
		w.rules.join(&w.stack[top-1], &w.stack[top], end)
		w.spare, w.stack = append(w.spare, w.stack[top].states), w.stack[:top]
		if len(w.stack[top-1].states) == 0 {
			return &w.stack[top-1]
		}
	}
	if step.op == order.Start {
		f := frame{first: at, tieBits: w.tieBits}
		if at > 0 && w.err == nil {
			f.below = w.rules.lossBelow(&w.stack[len(w.stack)-1])
		}
		w.stack = append(w.stack, layer{frame: f, states: append(w.buffer(1), state{})})
	}
	t := &w.stack[len(w.stack)-1]
	if !step.op.Forgets() && w.err == nil {
		w.rules.decide(t, at)
	}
	return t
}

// free gives the tables on the stack back to the workspace.
func (w *sweeper) free() {
	for i := range w.stack {
		w.spare = append(w.spare, w.stack[i].states)
	}
}
