package batch

import (
	"context"
	"errors"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search"
)

var errCoresIdle = errors.New("cores are idle")

// search decides how many cores a graph gets. While others are queueing it gets
// one, which wastes least. A lone graph and the last few get all: the runtime
// shares the cores among them, and those that finish leave theirs to the rest.
// The search ends early once its bounds are enough.
func (w *worker) search(ctx context.Context, t *task, index int64, g *graph.Graph, opts search.Options,
	enough func(result.Interval) bool,
) (search.Result, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if opts.Logger != nil {
		opts.Logger = opts.Logger.With("graph", index)
		if !w.Parameters.IsGamma() || opts.Parameter != w.Parameters[0] {
			opts.Logger = opts.Logger.With("parameter", opts.Parameter)
		}
	}
	opts.Progress = func(lower, upper int) {
		next := *t.progress.Load()
		next.Lower, next.Upper = lower, upper
		t.progress.Store(&next)
		if enough(next.Interval) {
			cancel()
		}
	}
	opts.Estimate = func(remaining time.Duration) {
		next := *t.progress.Load()
		next.Remaining = remaining
		t.progress.Store(&next)
	}
	t.progress.Store(&Progress{Searching: true, Index: index, Parameter: opts.Parameter, Interval: result.Interval{Upper: g.N()}})
	if opts.Jobs = w.workers; len(w.queue) <= w.workers || w.workers == 1 {
		return search.Solve(ctx, g, opts)
	}
	if opts.Jobs = 1; w.usesSAT() {
		return search.Solve(ctx, g, opts)
	}

	// One hard graph among easy ones soon has the other workers waiting for it.
	alone, restart := context.WithCancelCause(ctx)
	defer restart(nil)
	go w.watch(alone, restart)
	first, err := search.Solve(alone, g, opts)
	if err != nil || !first.Stopped || !errors.Is(context.Cause(alone), errCoresIdle) {
		return first, err
	}
	opts.Jobs, opts.Start = w.workers, first.Set
	second, err := search.Solve(ctx, g, opts)
	if second.Upper-second.Lower > first.Upper-first.Lower && second.Stopped {
		return first, err
	}
	return second, err
}

// watch ends a search on one core if others fall idle. Starting again keeps the
// best set but loses the rest, so it looks only four times, early on.
func (r *runner) watch(ctx context.Context, restart context.CancelCauseFunc) {
	start := time.Now()
	for look := range 4 {
		age := r.patience << look
		select {
		case <-ctx.Done():
			return
		case <-time.After(age - time.Since(start)):
		}
		if deadline, limited := ctx.Deadline(); int(r.busy.Load()) < r.workers && (!limited || time.Until(deadline) > 2*age) {
			restart(errCoresIdle)
		}
	}
}
