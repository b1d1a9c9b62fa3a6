package engine

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
)

// Bounds brackets the optimum of one problem. The primal bound is the size of
// the incumbent, the best solution so far; no solution is better than the dual
// bound. It is safe for concurrent use.
type Bounds struct {
	*shared
	source Method
	gained *atomic.Bool
}

type shared struct {
	direction            problem.Direction
	primal, dual, cutoff atomic.Int64
	improved             func(source Method)

	mu         sync.Mutex
	incumbent  []graph.Vertex
	suggestion []graph.Vertex
	relaxed    []graph.Vertex
	dualSource Method
}

// NewBounds starts from a solution of p, and keeps it. improved, unless nil, is called after each improvement.
func NewBounds(p *problem.Problem, solution []graph.Vertex, improved func(source Method)) *Bounds {
	b := &Bounds{shared: &shared{direction: p.Direction, improved: improved, incumbent: solution}}
	b.primal.Store(int64(len(solution)))
	b.cutoff.Store(int64(len(solution)))
	b.dual.Store(int64(p.TrivialBound()))
	return b
}

// For returns a view of the same bounds that credits improvements to source, and
// sets gained, unless that is nil, at each.
func (b *Bounds) For(source Method, gained *atomic.Bool) *Bounds {
	return &Bounds{b.shared, source, gained}
}

// Primal returns the size of the incumbent.
func (b *Bounds) Primal() int { return int(b.primal.Load()) }

// Dual returns the size than which no solution is better.
func (b *Bounds) Dual() int { return int(b.dual.Load()) }

// Cutoff returns the size that a solution must beat to be of interest. It is
// the primal bound, unless SetCutoff has asked for more.
func (b *Bounds) Cutoff() int { return int(b.cutoff.Load()) }

// Closed reports whether no solution of interest is left.
func (b *Bounds) Closed() bool { return !b.direction.Better(b.Dual(), b.Cutoff()) }

// Interval returns the primal and dual bounds as a lower and an upper one.
func (b *Bounds) Interval() (lower, upper int) { return b.direction.Interval(b.Primal(), b.Dual()) }

// Incumbent returns the best solution, which the caller must not change.
func (b *Bounds) Incumbent() []graph.Vertex {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.incumbent
}

// DualSource returns the engine that first reached the dual bound, if any did.
func (b *Bounds) DualSource() Method {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.dualSource
}

// Offer keeps a copy of a solution if it beats the incumbent.
func (b *Bounds) Offer(solution []graph.Vertex) {
	b.update(func() bool {
		if !b.direction.Better(len(solution), b.Primal()) {
			return false
		}
		b.incumbent = slices.Clone(solution)
		b.primal.Store(int64(len(solution)))
		b.raiseCutoff(len(solution))
		return true
	})
}

// Suggest keeps an irredundant set that is no better than the incumbent as a whole,
// or is no solution, but may be better in places. It replaces any earlier one.
func (b *Bounds) Suggest(set []graph.Vertex) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.suggestion = set
}

// TakeSuggestion returns the set last suggested, once, or else nil.
func (b *Bounds) TakeSuggestion() (set []graph.Vertex) {
	b.mu.Lock()
	defer b.mu.Unlock()
	set, b.suggestion = b.suggestion, nil
	return set
}

// OfferRelaxed keeps an irredundant set that beats the incumbent but is no solution, unless a larger one waits.
// It may solve a relaxation, and so show that this cannot tighten the dual bound.
func (b *Bounds) OfferRelaxed(set []graph.Vertex) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if len(set) >= len(b.relaxed) {
		b.relaxed = set
	}
}

// TakeRelaxed returns the set that OfferRelaxed has kept, once, or else nil.
func (b *Bounds) TakeRelaxed() (set []graph.Vertex) {
	b.mu.Lock()
	defer b.mu.Unlock()
	set, b.relaxed = b.relaxed, nil
	return set
}

// Tighten records that no solution is better than size.
func (b *Bounds) Tighten(size int) {
	b.update(func() bool {
		tighter := b.direction.Better(b.Dual(), size)
		if tighter || size == b.Dual() && b.dualSource == "" {
			b.dual.Store(int64(size))
			b.dualSource = b.source
		}
		return tighter
	})
}

// SetCutoff declares solutions no better than size to be of no interest. It never lowers the demand.
func (b *Bounds) SetCutoff(size int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.raiseCutoff(size)
}

func (b *Bounds) raiseCutoff(size int) {
	if b.direction.Better(size, b.Cutoff()) {
		b.cutoff.Store(int64(size))
	}
}

func (b *Bounds) update(improve func() bool) {
	b.mu.Lock()
	improved := improve()
	b.mu.Unlock()
	if improved && b.gained != nil {
		b.gained.Store(true)
	}
	if improved && b.improved != nil {
		b.improved(b.source)
	}
}
