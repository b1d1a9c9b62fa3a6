package cliquebound

// With a tracer the engine separates only cliques: the proof of a higher rank costs
// far more than the nodes that it saves. It cuts at the root without writing, and then
// logs a single tree, for the bound that is wanted.

import (
	"cmp"
	"context"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// A prover runs a search on bounds of its own, so that only what is proved reaches the task's.
type prover struct {
	*engine.Coroutine
	task   engine.Task
	search search
	log    *treeLog
}

func newProver(task engine.Task) engine.Engine {
	p := &prover{task: task, search: search{task: task}}
	p.search.task.Bounds = engine.NewBounds(task.Problem, task.Bounds.Incumbent(), func(engine.Method) {
		task.Bounds.Offer(p.search.task.Bounds.Incumbent())
	})
	p.Coroutine = engine.NewCoroutine(task, p.run)
	return p
}

func (p *prover) run(ctx context.Context, spend engine.Meter) error {
	s := &p.search
	_, limited := ctx.Deadline()
	err := s.start(ctx, newMeter(p.task.Graph, spend))
	for err == nil && !p.task.Bounds.Closed() {
		cutoff := p.task.Bounds.Cutoff()
		s.task.Bounds.SetCutoff(cutoff)
		if gap := s.best - fixed(cutoff+1)*one; gap < 0 || s.stalled() && s.gain < gap/tuning.ProofRootGain {
			err = p.refute(ctx, spend, cutoff+1)
			continue
		}
		before := s.root.steps
		err = s.cut()
		s.rootSteps += s.root.steps - before
		// A run that may be cut short should leave the root's bound at least.
		if bound := int(s.best / one); err == nil && limited && s.rounds >= tuning.CliqueFirstCheck && s.rounds&(s.rounds-1) == 0 && bound < p.task.Bounds.Dual() {
			err = p.refute(ctx, spend, max(bound, cutoff)+1)
		}
	}
	return err
}

// refute proves that no solution reaches target, unless it finds one.
func (p *prover) refute(ctx context.Context, spend engine.Meter, target int) error {
	s, w := &p.search, p.task.Tracer.Writer
	if p.log == nil {
		ps, err := p.task.Tracer.Pairs(ctx)
		if err != nil {
			return err
		}
		p.log = newTreeLog(p.task.Tracer, ps, s.root.instance)
	}
	t := newTree(s.root, s.separator, target)
	s.tree, t.log = t, p.log
	p.log.start(target)
	defer p.log.clear()
	for len(t.stack) > 0 && p.task.Bounds.Primal() < target {
		before, size := s.root.steps, w.Size()
		if err := cmp.Or(t.step(), w.Err()); err != nil {
			return err
		}
		t.steps += s.root.steps - before
		if len(t.stack) == 0 && p.task.Bounds.Primal() < target {
			p.task.Proved(target-1, p.log.conclude())
		}
		if err := spend(engine.Effort((w.Size() - size) / tuning.ProofBytesPerEffort)); err != nil {
			return err
		}
	}
	s.tree = nil
	return nil
}

// Remaining implements Engine.
func (p *prover) Remaining() engine.Effort {
	t, left := p.search.tree, p.search.Remaining()
	if t != nil && t.done > 0 {
		left = engine.Estimate(float64(t.steps) * (1/t.done - 1) / float64(p.search.root.perEffort))
	}
	if left == engine.Unknown {
		return left
	}
	return engine.Estimate(tuning.ProofCliqueFactor * float64(left))
}
