package schedule

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
)

// This file holds what the scheduler does only for a proof.

// Rounds carries the relaxations of a search over to its proof, which can then skip those that failed.
type Rounds struct{ of map[partKey][]round }

// A partKey tells the parts of one graph apart, well enough: any relaxation gives a true bound.
type partKey struct {
	first graph.Vertex
	n, m  int
}

// A round is a relaxation, and the size of a solution of the one before.
type round struct {
	relaxation *presolve.Relaxation
	before     int
}

func keyOf(p *part) partKey { return partKey{p.Original[0], p.Graph.N(), p.Graph.M()} }

// note records that a kernel starts a further round, after one that reached before. It does nothing to nil Rounds.
func (r *Rounds) note(k *kernel, before int) {
	if r == nil {
		return
	}
	if r.of == nil {
		r.of = map[partKey][]round{}
	}
	r.of[keyOf(k.owner)] = append(r.of[keyOf(k.owner)], round{k.relaxation.For(k.owner.Problem), before})
}

// firstRelaxation returns the weakest that is not known to have a better solution than p has.
func (s *Scheduler) firstRelaxation(p *part) *presolve.Relaxation {
	first := presolve.Relax(p.Problem)
	if s.Proof == nil || s.Rounds == nil {
		return first
	}
	for _, r := range s.Rounds.of[keyOf(p)] {
		if r.before > p.bounds.Primal() {
			first = r.relaxation.For(p.Problem)
		}
	}
	return first
}

// trace gives a whole problem its tracer, and reports whether ctx left time for that.
func (s *Scheduler) trace(ctx context.Context, p *part) bool {
	if p.tracer = s.sides[p.Part]; p.tracer == nil {
		p.tracer, _ = s.Proof.Trace(ctx, p.Part) // without one, the proof has the trivial bound
	}
	return p.tracer != nil
}

// traceJoins returns the group of a part that is a join, or nil. The immediate engines go first only
// if they close the bounds, which a run without the tracer tells, since their proofs are long on a dense graph.
func (s *Scheduler) traceJoins(ctx context.Context, p *part) (*group, error) {
	if s.Forced || p.Direction != problem.Maximise {
		return nil, nil
	}
	cotree, isJoin := presolve.Joins(ctx, p.Problem)
	if !isJoin {
		return nil, nil
	}
	trial := &part{Part: p.Part, bounds: engine.NewBounds(p.Problem, p.bounds.Incumbent(), nil)}
	if err := s.runImmediate(ctx, trial, engine.OnKernel); err != nil || trial.bounds.Closed() {
		return nil, err
	}
	sides, err := p.tracer.Joins(ctx, cotree)
	if err != nil {
		return nil, nil //nolint:nilerr // ctx has ended or the proof has failed, which the engines will see too
	}
	s.sides = sides
	return s.splitJoin(ctx, p, cotree)
}

// traceKernel returns the tracer of each part, or a nil for each if there is no proof.
func (k *kernel) traceKernel(ctx context.Context, reduced *presolve.Kernel) ([]*proof.Tracer, error) {
	if k.owner.tracer == nil {
		return make([]*proof.Tracer, len(reduced.Parts)), nil
	}
	clear(k.solved) // their bounds are about the variables of their own round
	return k.owner.tracer.Kernel(ctx, reduced)
}

// proofEffort is what the proof of a kernel costs. Each pair is propagated through its conflicts.
func (k *kernel) proofEffort() engine.Effort {
	if k.owner.tracer == nil {
		return 0
	}
	degree := k.owner.MeanDegree()
	return engine.Estimate(float64(k.size()) * (1 + degree*degree/tuning.ProofKernelConflicts))
}
