package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/sat"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/schedule"
)

// Formulations lists the models that Options.Formulation may name.
func Formulations() []encode.Formulation { return append(encode.Published(), tight.Formulation) }

// solveFormulation runs one model on the whole graph, with no other engine.
func solveFormulation(ctx context.Context, p *problem.Problem, opts Options) (Result, error) {
	task := engine.Task{Problem: p, Memory: engine.Bytes(opts.Memory)}
	report := schedule.Reporter(opts.Progress, opts.Logger)
	improved := func(source engine.Method) {
		lower, upper := task.Bounds.Interval()
		report(source, lower, upper)
	}
	task.Bounds = engine.NewBounds(p, domset.Greedy(p.Graph), improved).For(engine.Method(opts.Formulation), nil)
	improved("greedy")

	res, err := runLoop(ctx, task, opts)
	res.Stopped = loopStopped(ctx, err)
	res.OutOfMemory = errors.Is(err, engine.ErrMemory)
	if err != nil && !res.Stopped {
		return Result{}, err
	}
	res.Set, res.Method = task.Bounds.Incumbent(), Method(opts.Formulation)
	res.Lower, res.Upper = task.Bounds.Interval()
	if opts.Logger != nil {
		s := res.Stats
		opts.Logger.Info("engine totals", "engine", res.Method, "variables", s.Variables, "clauses", s.Clauses,
			"calls", s.Calls, "conflicts", s.Conflicts, "encoding", s.Encoding, "solving", s.Solving)
	}
	return res, nil
}

// runLoop runs the SAT loop on a task, and logs a proof if it can. Of the result it fills in only what the task's bounds do not hold.
func runLoop(ctx context.Context, task engine.Task, opts Options) (res Result, err error) {
	loop, err := opts.loop()
	if err != nil {
		return res, err
	}
	if opts.AtLeast > 0 {
		task.Bounds.SetCutoff(opts.AtLeast - 1)
	}
	if len(opts.Start) > 0 {
		task.Bounds.Offer(opts.Start)
		loop.AtLeast = max(loop.AtLeast, len(opts.Start)+1)
	}
	var pr *proof.Proof
	if opts.proves() && loop.Proves() {
		late, cancel := withGrace(ctx)
		defer cancel()
		if pr, task.Tracer, err = traceWhole(late, task.Problem, opts); err != nil {
			if late.Err() != nil {
				err = ctx.Err()
			}
			return res, err
		}
		defer pr.Abort()
	}
	s, err := sat.Solve(ctx, task, loop, nil)
	res.Stats = Stats{
		Variables: s.Variables, Clauses: s.Constraints, Calls: s.Calls, Conflicts: s.Conflicts,
		Encoding: s.Encoding, Solving: s.Solving, SolverMemory: Bytes(s.Memory),
	}
	if pr != nil && (err == nil || loopStopped(ctx, err)) {
		bound, failure := conclude(pr, task.Problem, task.Bounds.Incumbent(), &res, opts)
		res.Certified, err = res.Certified && bound == task.Bounds.Dual(), cmp.Or(failure, err)
	}
	return res, err
}

// loopStopped reports whether err ends the run of a formulation at a limit. A model that is too large is an error instead.
func loopStopped(ctx context.Context, err error) bool {
	return engine.Stopped(ctx, err) && !errors.Is(err, sat.ErrTooLarge)
}

// traceWhole starts a proof about the formulation itself, where that is a published one.
func traceWhole(ctx context.Context, p *problem.Problem, opts Options) (*proof.Proof, *proof.Tracer, error) {
	model := p.Model
	if p.Parameter == problem.UpperDomination && opts.Formulation != tight.Formulation {
		model = opts.Formulation
	}
	pr, err := proof.Create(ctx, opts.proofTarget(), p, model)
	if err != nil {
		return nil, nil, err
	}
	tracer, err := pr.Trace(ctx, new(presolve.Identity(p)))
	if err != nil {
		pr.Abort()
	}
	return pr, tracer, err
}

// loopLogsProof reports whether the run of a formulation is its own proof.
func (o Options) loopLogsProof() bool {
	loop, err := o.loop()
	return o.Formulation != "" && err == nil && loop.Proves()
}

// tunesLoop reports whether an option is set that only the SAT loop reads.
func (o Options) tunesLoop() bool {
	return o.Encoding != "" || o.BoundEncoding != "" || o.Strategy != "" || len(o.SATSolver) > 0
}

// loop returns the options of the SAT loop.
func (o Options) loop() (loop sat.Options, err error) {
	loop = sat.Options{Formulation: o.Formulation, Command: o.SATSolver, AtLeast: o.AtLeast}
	if loop.Rows, err = cnf.Parse(string(o.Encoding)); err != nil {
		return loop, err
	}
	if loop.Bound, err = cnf.Parse(string(cmp.Or(o.BoundEncoding, loop.Rows))); err != nil {
		return loop, err
	}
	if len(loop.Command) > 0 && (loop.Rows == cnf.Native || loop.Bound == cnf.Native) {
		return loop, errors.New("an outside SAT solver reads only clauses: choose another encoding than native")
	}
	switch o.Strategy {
	case "":
	case Ascend:
		loop.Strategy = sat.Ascend
	case Descend:
		loop.Strategy = sat.Descend
	case Bisect:
		loop.Strategy = sat.Bisect
	default:
		return loop, fmt.Errorf("unknown strategy %q: choose from %s, %s, %s", o.Strategy, Ascend, Descend, Bisect)
	}
	return loop, nil
}
