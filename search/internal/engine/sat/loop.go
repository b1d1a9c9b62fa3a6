package sat

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/sat/dimacs"
	"github.com/udsat/udsat/search/internal/engine/sat/formula"
	"github.com/udsat/udsat/search/internal/problem"
)

// A loop maximises the value of a set: its size or, for a minimum, the number of vertices outside it.
type loop struct {
	Options
	task    engine.Task
	model   *model
	builder *builder
	solver  formula.Solver
	tracer  *tracer // nil without a proof
	stats   Stats

	spend   engine.Meter
	charged time.Time

	reached   int    // no value up to this one is of interest
	limit     int    // no value above this one is possible
	satisfied pb.Lit // the last bound that had a model
}

// Solve runs the loop on a task, and returns nil once no value of interest is
// left open. spend, unless nil, is charged by the clock, since gophersat counts no steps.
func Solve(ctx context.Context, task engine.Task, o Options, spend engine.Meter) (Stats, error) {
	if len(o.Command) > 0 {
		if err := dimacs.Find(o.Command); err != nil {
			return Stats{}, err
		}
	}
	if task.Parameter != problem.UpperDomination {
		o.Formulation = task.Model
	}
	if o.Strategy == nil {
		o.Strategy = Ascend
		if Descends(o.Formulation) {
			o.Strategy = Descend
		}
	}
	start := time.Now()
	m, err := newModel(ctx, task.Graph, o.Formulation)
	if err != nil {
		return Stats{}, err
	}
	l := &loop{Options: o, task: task, model: m, spend: spend, charged: start, reached: o.AtLeast - 1, limit: m.limit}
	l.stats.Encoding = time.Since(start)
	l.builder = &builder{memory: task.Memory, poll: func() error { return l.poll(ctx) }}
	err = l.run(ctx)
	l.stats.Variables, l.stats.Constraints = l.builder.Vars, l.builder.Constraints
	return l.stats, err
}

// poll charges the time since the last call, and returns any reason to stop.
func (l *loop) poll(ctx context.Context) error {
	if err := cmp.Or(ctx.Err(), l.tracer.err()); err != nil || l.spend == nil {
		return err
	}
	defer func() { l.charged = time.Now() }()
	return l.spend(engine.Effort(time.Since(l.charged).Microseconds()))
}

// tighten reports the limit as a dual bound.
func (l *loop) tighten() {
	if l.tracer == nil {
		l.task.Bounds.Tighten(l.size(l.limit))
	} else if l.task.Direction.Better(l.task.Bounds.Dual(), l.size(l.limit)) {
		l.task.Proved(l.size(l.limit), l.tracer.bound())
	}
}

func (l *loop) run(ctx context.Context) (err error) {
	if l.task.Tracer != nil {
		if l.tracer, err = newTracer(ctx, l.task, l.model); err != nil {
			return err
		}
		l.builder.tracer = l.tracer
	}
	l.tighten()
	if !l.open() {
		return nil
	}
	if err := l.encode(func() error { return l.builder.start(l.model, l.Rows, l.Bound) }); err != nil {
		return err
	}
	l.solver = l.newSolver(ctx)
	defer func() { l.stats.Memory = l.solver.Close() }()
	for l.open() {
		if err := l.ask(ctx, l.Strategy(l.reached, l.limit)); err != nil {
			return err
		}
		if err := l.poll(ctx); err != nil && l.open() {
			return err
		}
	}
	return nil
}

// open reports whether any value is left to decide.
func (l *loop) open() bool {
	if l.model.informed {
		l.reached = max(l.reached, l.size(l.task.Bounds.Cutoff()))
		l.limit = min(l.limit, l.size(l.task.Bounds.Dual()))
	}
	return l.reached < l.limit
}

// ask decides whether some set has value k or more, and moves one bound.
func (l *loop) ask(ctx context.Context, k int) error {
	var bound pb.Lit
	if k > 0 {
		err := l.encode(func() error {
			bound = l.builder.atLeast(l.model.scale*pb.Weight(k), l.satisfied)
			return nil
		})
		if err != nil {
			return err
		}
	}
	start := time.Now()
	answer, err := l.solver.Solve(ctx, &l.builder.Formula, bound)
	l.stats.Solving += time.Since(start)
	l.stats.Calls++
	l.stats.Conflicts += answer.Conflicts
	switch {
	case err != nil:
		return err
	case answer.Model != nil:
		l.satisfied = bound
		return l.accept(ctx, answer.Model, k)
	}
	if known := l.task.Bounds.Primal(); l.size(known) >= k {
		return fmt.Errorf("%s gave a false answer: it found no set of %s, but one of %d is known", l.name(), l.goal(k), known)
	}
	l.tracer.refuted(bound)
	l.builder.Formula.Add([]pb.Lit{bound.Not()})
	l.limit = k - 1
	l.tighten()
	return nil
}

func (l *loop) encode(write func() error) error {
	defer func(start time.Time) { l.stats.Encoding += time.Since(start) }(time.Now())
	return attempt(write)
}

// size turns a value into a number of members, and back.
func (l *loop) size(value int) int {
	if l.task.Direction == problem.Minimise {
		return l.task.Graph.N() - value
	}
	return value
}
