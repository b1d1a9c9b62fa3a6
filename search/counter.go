package search

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"math"
	"runtime"
	"time"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/polynomial"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/dpcount"
	"github.com/udsat/udsat/search/internal/enumerate"
)

var (
	errTooWide = errors.New("the graph is too wide for the dynamic programme")
	errSlower  = errors.New("the search seems quicker")
)

// A counter chooses between the search and the dynamic programme, for one connected graph at a time.
type counter struct{ CountOptions }

func newCounter(o CountOptions) counter {
	o.Jobs, o.Memory = cmp.Or(o.Jobs, runtime.GOMAXPROCS(0)), cmp.Or(o.Memory, DefaultMemory)
	o.Logger = cmp.Or(o.Logger, slog.New(slog.DiscardHandler))
	return counter{o}
}

// whole lets a short search settle a small graph. The dynamic programme then runs for
// as long as it fits the memory and looks quicker than the search. With an error, the counts are lower bounds.
func (c counter) whole(ctx context.Context, g *graph.Graph) (polynomial.Polynomial, error) {
	if c.Engine == Decomposition {
		return c.programme(ctx, g, dpcount.Steps(math.Inf(1)))
	}
	tree := enumerate.New(g)
	first, complete := tree.Try(ctx, tuning.CountTrySteps)
	if complete {
		return polynomial.Of(first), nil
	}
	if c.Engine == "" && ctx.Err() == nil {
		limit := dpcount.Steps(tree.Estimate()) / tuning.CountStepsPerMove / dpcount.Steps(min(c.Jobs, runtime.NumCPU()))
		if counts, err := c.programme(ctx, g, limit); err == nil {
			return counts, nil
		}
	}
	if err := ctx.Err(); err != nil {
		return polynomial.Of(first), err
	}
	counts, err := c.search(ctx, g, tree, Share{Count: 1})
	for size := range first { // it matters only if the search was stopped
		counts[size] = max(counts[size], first[size])
	}
	return polynomial.Of(counts), err
}

func (c counter) subtree(ctx context.Context, g *graph.Graph) (polynomial.Polynomial, error) {
	counts, err := c.search(ctx, g, enumerate.New(g), c.Subtree)
	return polynomial.Of(counts), err
}

func (c counter) search(ctx context.Context, g *graph.Graph, tree enumerate.Search, share Share) ([]uint64, error) {
	c.Logger.Info("counting", "engine", Branch, "n", g.N(), "jobs", c.Jobs, "estimated_steps", float32(tree.Estimate()))
	return tree.Count(ctx, enumerate.Run{Part: share.Index, Parts: share.Count, Jobs: c.Jobs, Progress: c.reporter(Branch)})
}

// programme runs the dynamic programme, where limit is the time that the search would take.
func (c counter) programme(ctx context.Context, g *graph.Graph, limit dpcount.Steps) (polynomial.Polynomial, error) {
	plan := dpcount.NewPlan(ctx, g, limit)
	if plan == nil {
		err := cmp.Or(ctx.Err(), errTooWide)
		c.Logger.Info("passed over", "engine", Decomposition, "n", g.N(), "reason", err)
		return nil, err
	}
	c.Logger.Info("counting", "engine", Decomposition, "n", g.N(), "width", plan.Width, "estimated_moves", float32(plan.Cost))
	report := c.reporter(Decomposition)
	var moves dpcount.Steps
	counts, err := plan.Count(int64(c.Memory), func(spent dpcount.Steps, done float64) error {
		moves = spent
		report(done)
		if left := spent * dpcount.Steps((1-done)/done); spent > tuning.CountTrial*limit && max(left, spent) > tuning.CountPatience*limit {
			return errSlower
		}
		return ctx.Err()
	})
	if err != nil {
		c.Logger.Info("stopped", "engine", Decomposition, "moves", int64(moves), "reason", err)
	} else {
		c.Logger.Info("finished", "engine", Decomposition, "moves", int64(moves))
	}
	return counts, err
}

// reporter returns a function that passes on the fraction done, once a second.
func (c counter) reporter(engine Engine) func(done float64) {
	start := time.Now()
	last := start
	return func(done float64) {
		if c.Progress == nil || time.Since(last) < time.Second {
			return
		}
		last = time.Now()
		var remaining time.Duration
		if done > 0 && done < 1 {
			remaining = time.Duration(min(float64(last.Sub(start))*(1-done)/done, math.MaxInt64/2))
		}
		c.Progress(engine, done, remaining)
	}
}
