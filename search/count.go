package search

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"math/big"
	"slices"
	"time"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/polynomial"
)

// A Tally is the number of minimal dominating sets that have Size members.
type Tally struct {
	Size int
	Sets *big.Int
}

// CountOptions steer CountWith. The zero value asks for the fastest route, on all cores.
type CountOptions struct {
	// Engine, if set, is the one counter to use: Decomposition or Branch.
	Engine Engine
	// Jobs is the number of cores for the search; 0 means all.
	Jobs int
	// Memory caps the tables of the dynamic programme; 0 means DefaultMemory.
	Memory Bytes
	// Subtree restricts the search of the largest component to a fixed share.
	// The tallies of all the shares add up to those of the graph.
	Subtree Share
	// Progress, if set, is told about once a second which counter is at work, and estimates
	// of the fraction of its component that is done and of the time left there, or 0 if it has none.
	Progress func(engine Engine, done float64, remaining time.Duration)
	// Logger, if set, is told at level Info which counters were tried, and why.
	Logger *slog.Logger
}

// Validate reports options that are unknown or do not go together. CountWith calls it first.
func (o CountOptions) Validate() error {
	split := o.Subtree != Share{}
	switch {
	case o.Engine != "" && o.Engine != Decomposition && o.Engine != Branch:
		return fmt.Errorf("the engine %q does not count: choose %s or %s", o.Engine, Decomposition, Branch)
	case o.Jobs < 0 || o.Memory < 0:
		return errors.New("jobs and memory cannot be negative")
	case split && (o.Subtree.Index < 0 || o.Subtree.Index >= o.Subtree.Count):
		return errors.New("subtree I/N needs I from 0 to N-1")
	case split && o.Engine == Decomposition:
		return errors.New("a subtree is a share of the branch engine's search: drop the engine")
	}
	return nil
}

// Count returns a Tally for each size that a minimal dominating set of g has,
// from γ up to Γ. It counts each component on its own, and multiplies. If
// ctx ends first it returns ctx's error, with tallies that are lower bounds.
func Count(ctx context.Context, g *graph.Graph) ([]Tally, error) {
	return CountWith(ctx, g, CountOptions{})
}

// CountWith is Count with options. It also gives an error with lower bounds if
// Decomposition is forced, and a component is too wide for it or for the memory.
// The tallies are nil only if the options are wrong; those of a subtree may be empty.
func CountWith(ctx context.Context, g *graph.Graph, options CountOptions) ([]Tally, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	components := g.Components()
	slices.SortStableFunc(components, func(a, b []graph.Vertex) int { return len(a) - len(b) })
	total, counter := polynomial.Single(0), newCounter(options)
	if g.N() == 0 && options.Subtree.Index > 0 {
		total = nil
	}
	var stopped error
	for len(components) > 0 && stopped == nil {
		var counts polynomial.Polynomial
		if part := g.Induced(components[0]); len(components) == 1 && options.Subtree != (Share{}) {
			counts, stopped = counter.subtree(ctx, part)
		} else {
			counts, stopped = counter.whole(ctx, part)
		}
		if len(counts) > 0 || stopped == nil {
			total, components = total.Times(counts), components[1:]
		}
		if len(components) > 0 && stopped == nil {
			stopped = ctx.Err()
		}
	}
	if len(components) > 0 && options.Subtree != (Share{}) {
		total = nil // the share may hold no set at all
	} else if len(components) > 0 {
		// Any one set stands for the components that were not reached.
		total = total.Times(polynomial.Single(len(domset.Greedy(g.Induced(slices.Concat(components...))))))
	}
	tallies := make([]Tally, len(total))
	for i, term := range total {
		tallies[i] = Tally(term)
	}
	return tallies, stopped
}
