package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/schedule"
)

// ErrFault marks an answer that failed its own check. It is a bug in udsat,
// and never the caller's doing.
var ErrFault = engine.ErrFault

// Solve finds Γ of g, or the parameter that opts names. If ctx ends first it returns the
// best set and both bounds, with no error. The set is checked against g before
// it is returned. Solve is safe for concurrent callers, and leaves no goroutine
// or process behind.
//
// If only the writing of a proof fails, the finished result comes back with
// the error; after any other error its Status is empty.
func Solve(ctx context.Context, g *graph.Graph, opts Options) (Result, error) {
	if err := opts.Validate(); err != nil {
		return Result{}, err
	}
	p := opts.parameter().Of(g)
	p.Share = problem.Share(opts.Subtree)
	if len(opts.Start) > 0 {
		if _, err := p.Check(g, opts.Start); err != nil {
			return Result{}, fmt.Errorf("the starting set is not %s: %w", p.Sets, err)
		}
	}
	opts.Jobs = min(cmp.Or(opts.Jobs, runtime.GOMAXPROCS(0)), maxJobs)
	opts.Memory = cmp.Or(opts.Memory, DefaultMemory)

	var rounds *schedule.Rounds
	if opts.proves() {
		rounds = new(schedule.Rounds)
	}
	route := func(ctx context.Context, p *problem.Problem, opts Options) (Result, error) {
		return solveScheduled(ctx, p, opts, rounds)
	}
	if opts.Formulation != "" {
		route = solveFormulation
	}
	proveAfter := opts.proves() && !opts.loopLogsProof()
	searching := ctx
	if deadline, limited := ctx.Deadline(); limited && proveAfter {
		// A search that took all the time would leave no proof even of its bounds.
		var cancel context.CancelFunc
		searching, cancel = context.WithTimeout(ctx, time.Until(deadline)*3/4)
		defer cancel()
	}
	res, err := route(searching, p, opts)
	if err == nil {
		res, err = certify(p, res)
	}
	if err != nil {
		return Result{}, blame(err)
	}
	if !proveAfter {
		return res, nil
	}
	if res, err = prove(ctx, p, res, opts, rounds); errors.Is(err, ErrFault) {
		return Result{}, err
	}
	return res, err
}

// maxJobs bounds the goroutines, each of which holds a copy of the search's tables.
const maxJobs = 1024

// solveScheduled takes the fastest way, or the engine that opts asks for.
func solveScheduled(ctx context.Context, p *problem.Problem, opts Options, rounds *schedule.Rounds) (Result, error) {
	config := schedule.Config{
		Engines: opts.solvers(), Forced: opts.forcedEngine() != "", Jobs: opts.Jobs, Memory: engine.Bytes(opts.Memory),
		Start: opts.Start, Progress: opts.Progress, Estimate: opts.Estimate, Log: opts.Logger, Rounds: rounds,
	}
	if opts.AtLeast > 0 {
		config.Cutoff = new(opts.AtLeast - 1)
	}
	s, err := schedule.New(ctx, p, config)
	if err != nil {
		return Result{}, err
	}
	o, err := s.Run(ctx)
	if err != nil {
		return Result{}, err
	}
	res := Result{Set: o.Set, Method: Method(Table), Stopped: o.Stopped}
	res.Lower, res.Upper = p.Direction.Interval(len(o.Set), o.Dual)
	if o.Stopped {
		res.Remaining, res.OutOfMemory = o.Remaining, o.OutOfMemory
	}
	for i, m := range o.Methods {
		if i == 0 {
			res.Method = Method(m)
		} else {
			res.Method += "+" + Method(m)
		}
	}
	return res, nil
}

// certify completes res with private neighbours and a status, if it passes the checker.
func certify(p *problem.Problem, res Result) (Result, error) {
	res.Set = append([]graph.Vertex{}, res.Set...)
	slices.Sort(res.Set)
	var err error
	if res.Private, err = p.Check(p.Graph, res.Set); err != nil {
		return res, fmt.Errorf("%w: the set from %s fails its check: %w", ErrFault, res.Method, err)
	}
	if primal, _ := p.Direction.Interval(res.Lower, res.Upper); len(res.Set) != primal || res.Lower > res.Upper {
		return res, fmt.Errorf("%w: %s gave the bounds %d and %d with a set of %d", ErrFault, res.Method, res.Lower, res.Upper, len(res.Set))
	}
	res.Status = Bounded
	if res.Lower == res.Upper {
		res.Status, res.Stopped = Optimal, false
	}
	return res, nil
}
