package schedule

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/local"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
)

// A part is one problem, with the engines that are still working on it.
type part struct {
	own account
	*presolve.Part
	bounds     *engine.Bounds
	tracer     *proof.Tracer
	runs       []*run
	laterRound bool    // it is in a kernel, and not in the first
	kernel     *kernel // nil if there is none, or it has no more to give

	ctx    context.Context //nolint:containedctx // ends the turns under way once the part is closed
	cancel context.CancelFunc
}

// A run is one engine on one part.
type run struct {
	spec   *engine.Spec
	engine engine.Engine // nil before its first turn

	setup, spent engine.Effort
	remaining    engine.Effort // its last estimate
	lastGain     engine.Effort // spent, when it last improved a bound
	gained       atomic.Bool   // in the turn under way
	running      int           // goroutines
	over         bool          // it is to be freed once no goroutine runs it
}

// newComponent returns the node of a whole problem: a part or, if the immediate
// engines leave it open and it is a join, a group.
func (s *Scheduler) newComponent(ctx context.Context, reduced *presolve.Part, start []bool, inJoin bool) (node, error) {
	p := &part{Part: reduced, bounds: engine.NewBounds(reduced.Problem, domset.Greedy(reduced.Graph), nil)}
	if start != nil {
		// A solution of a join lies in one side, or has a vertex in each of two.
		share := p.Project(start)
		if !inJoin {
			p.bounds.Offer(share)
		} else if _, err := p.Check(p.Graph, share); err == nil {
			p.bounds.Offer(share)
		}
	}
	if s.Proof != nil && !s.trace(ctx, p) {
		return p, nil
	} else if s.Proof != nil && !inJoin {
		if g, err := s.traceJoins(ctx, p); g != nil || err != nil {
			return g, err
		}
	}
	if err := s.runImmediate(ctx, p, engine.OnKernel); err != nil || p.bounds.Closed() {
		return p, err
	}
	if !s.Forced && s.Proof == nil && !inJoin && ctx.Err() == nil {
		if sides, isJoin := presolve.Joins(ctx, p.Problem); isJoin {
			return s.splitJoin(ctx, p, sides)
		}
	}
	if err := s.refusal(p.Problem); err != nil && ctx.Err() == nil {
		return nil, err
	}
	s.chooseEngines(p, true, func(e *engine.Spec) bool { return !e.Stage.NeedsKernel() })
	s.addKernel(p)
	for _, r := range p.runs {
		s.memory.register(r.spec)
	}
	return p, nil
}

// splitJoin returns the group that takes the place of a part.
func (s *Scheduler) splitJoin(ctx context.Context, p *part, sides presolve.Reduction) (*group, error) {
	s.log.reduced("joins", p.Problem, sides)
	g, err := s.newGroup(ctx, sides, marked(p.Problem, p.bounds.Incumbent()), true)
	if err == nil {
		g.replaces = p.Part
	}
	return g, err
}

// runImmediate runs the immediate engines, but for those of one stage.
func (s *Scheduler) runImmediate(ctx context.Context, p *part, except engine.Stage) error {
	for i := range s.Engines {
		spec := &s.Engines[i]
		if !spec.Immediate || spec.Stage == except || spec.Accepts(p.Problem) != nil {
			continue
		}
		e, stop := spec.New(p.task(spec, s.Memory, nil)), s.log.turn(spec.Method)
		spent, err := e.Run(ctx, engine.Unlimited)
		e.Close()
		stop(spent)
		if err != nil && !engine.Stopped(ctx, err) {
			return err
		} else if p.bounds.Closed() {
			break
		}
	}
	return nil
}

// refusal says why the forced engine cannot take p, if it cannot.
func (s *Scheduler) refusal(p *problem.Problem) (err error) {
	for _, spec := range s.Engines {
		if !s.Forced || spec.Kind != engine.Exact {
			continue
		}
		if err = spec.Accepts(p); err == nil {
			return nil
		}
		err = fmt.Errorf("the %s engine %w: choose another engine", spec.Method, err)
	}
	return err
}

// chooseEngines gives a run to each wanted engine that suits p. A prover that does not is the last resort.
func (s *Scheduler) chooseEngines(p *part, logged bool, wanted func(*engine.Spec) bool) {
	for i := range s.Engines {
		spec := &s.Engines[i]
		if spec.Immediate || !wanted(spec) || spec.Accepts(p.Problem) != nil {
			continue
		}
		suits, why := true, ""
		if spec.Suits != nil && !s.Forced {
			suits, why = spec.Suits(p.Problem)
		}
		if logged {
			s.log.considered(p, spec, suits, why)
		}
		if suits || s.Proof != nil {
			p.addRun(spec, !s.Forced)
		}
		if !suits && s.Proof != nil {
			p.runs[len(p.runs)-1].setup += tuning.LastResortEffort
		}
	}
}

func (p *part) addRun(spec *engine.Spec, waits bool) {
	r := &run{spec: spec, remaining: engine.Unknown}
	if spec.Setup != nil && waits {
		r.setup = spec.Setup(p.task(spec, 0, nil))
	}
	p.runs = append(p.runs, r)
}

// task returns the task of one engine. gained, unless nil, is set when that improves a bound.
func (p *part) task(spec *engine.Spec, memory engine.Bytes, gained *atomic.Bool) engine.Task {
	return engine.Task{Problem: p.Problem, Bounds: p.bounds.For(spec.Method, gained), Memory: memory, Tracer: p.tracer}
}

func (p *part) ledger() *account { return &p.own }

func (p *part) vertices() int { return p.Graph.N() }

func (p *part) interval() (primal, dual int) { return p.bounds.Primal(), p.bounds.Dual() }

func (p *part) propose(s *Scheduler, cutoff int) (t turn, open bool) {
	p.bounds.SetCutoff(cutoff)
	if p.kernel != nil {
		t = p.kernel.propose(s)
	}
	exact := p.kernel != nil || slices.ContainsFunc(p.runs, func(r *run) bool { return !r.over && r.spec.Kind == engine.Exact })
	for _, r := range p.runs {
		// With no exact engine left, the rest could go on for ever.
		r.over = r.over || !exact && (s.Forced || s.deadline.IsZero() && r.spent > tuning.LastResortEffort)
	}
	p.dropFinished()
	if p.bounds.Closed() || len(p.runs) == 0 && p.kernel == nil {
		return turn{}, false
	}
	if s.Proof != nil && p.kernel != nil && t.run == nil { // the kernel waits for memory, and so does its owner
		return turn{}, true
	}
	if own := s.choose(p); own.run != nil && (t.run == nil || own.due <= t.due) {
		t = own
	}
	return t, true
}

func (p *part) remaining() engine.Effort {
	best := engine.Unlimited
	if p.kernel != nil {
		best = p.kernel.remaining()
	}
	for _, r := range p.runs {
		if r.spec.Kind == engine.Exact && !r.over && r.remaining != engine.Unknown {
			best = min(best, r.remaining)
		}
	}
	return best
}

func (p *part) solution(set []graph.Vertex) []graph.Vertex { return p.Lift(set, p.bounds.Incumbent()) }

// methods names a part that has only the trivial bound for the forced engine, or else for local search.
func (p *part) methods(s *Scheduler, list []engine.Method) []engine.Method {
	if method := cmp.Or(p.bounds.DualSource(), s.forcedMethod(), local.Spec.Method); !slices.Contains(list, method) {
		return append(list, method)
	}
	return list
}

func (p *part) searched() bool { return p.bounds.Closed() }

func (p *part) close() {
	if p.kernel != nil {
		p.kernel.close()
	}
	if p.cancel != nil {
		p.cancel()
	}
	for _, r := range p.runs {
		r.over = true
	}
	p.dropFinished()
}

// dropFinished frees the runs that are over and idle.
func (p *part) dropFinished() {
	p.runs = slices.DeleteFunc(p.runs, func(r *run) bool {
		if !r.over || r.running > 0 {
			return false
		}
		r.reset()
		return true
	})
}

// reset frees the engine. A later turn would start a new one.
func (r *run) reset() {
	if r.engine != nil {
		r.engine.Close()
		r.engine, r.remaining = nil, engine.Unknown
	}
}
