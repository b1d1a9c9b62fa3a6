package decomposition

import (
	"context"
	"math"
	"slices"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine for largest sets, and Smallest that for γ and i.
var Spec, Smallest = newSpec(engine.OnKernel, engine.Maximising), newSpec(engine.OnWhole, engine.Covering)

func newSpec(stage engine.Stage, accepts func(*problem.Problem) error) engine.Spec {
	return engine.Spec{
		Method: "decomposition", Kind: engine.Exact, Stage: stage, Solves: true, Memory: 8,
		Accepts: accepts,
		Suits: func(p *problem.Problem) (bool, string) {
			degree := p.MeanDegree()
			return degree <= tuning.SweepDegree || degree < tuning.SweepDensity*float64(p.Graph.N()) && p.Clustered(),
				"it needs a sparse graph, or one with many triangles"
		},
		Setup: func(p engine.Task) engine.Effort { return planEffort(p.Graph) / 2 },
		New: func(task engine.Task) engine.Engine {
			s := &search{task: task}
			s.Coroutine = engine.NewCoroutine(task, s.run)
			return s
		},
	}
}

type search struct {
	*engine.Coroutine
	task  engine.Task
	spend engine.Meter
	space *sweep.Workspace
	plan  *plan

	// extrapolate is nil unless the bidirectional search is on. It gives the steps that this has still to take, or 0 if it cannot tell.
	extrapolate func() float64
}

// Remaining extrapolates the bidirectional search, or else goes by the states that
// sweeps with no bound would make. A search that has outlasted that needs as long again.
func (s *search) Remaining() engine.Effort {
	if s.extrapolate != nil {
		if steps := s.extrapolate(); steps > 0 {
			return engine.Estimate(steps / tuning.SweepStepsPerEffort)
		}
	}
	if s.plan == nil || s.extrapolate != nil {
		return engine.Unknown
	}
	spent, total := engine.Effort(s.space.Spent()/tuning.SweepStepsPerEffort), 0.0
	for i := range s.plan.parts {
		if p := &s.plan.parts[i]; p.best.Width > tuning.SweepNarrow {
			total += p.hopedSteps() / tuning.SweepStepsPerEffort
		}
	}
	if bounds := s.task.Bounds; s.task.Direction == problem.Minimise {
		// Where the gap is narrow, the packing prunes nearly all.
		gap := float64(bounds.Cutoff() - bounds.Dual())
		total = min(total, float64(spent+planEffort(s.task.Graph))*math.Pow(tuning.CoverGapGrowth, gap))
	}
	return max(engine.Estimate(total)-spent, spent)
}

func (s *search) run(ctx context.Context, spend engine.Meter) error {
	s.spend = spend
	s.space = sweep.NewWorkspace(s.task.Memory, s.spendSteps)
	if s.plan = newPlan(ctx, s.task.Problem); s.plan == nil {
		return nil
	}
	if err := spend(planEffort(s.task.Graph)); err != nil {
		return err
	}
	if s.task.Direction == problem.Minimise {
		return s.cover(ctx)
	}
	parts, others := s.plan.parts, slices.Clone(s.plan.fixed)
	if len(parts) == 0 {
		s.task.Bounds.Offer(others)
		s.task.Bounds.Tighten(len(others))
	}
	// Only the costliest part can be pruned by the cutoff, once the share of the others is known.
	for i := range parts {
		p := partSearch{search: s, part: &parts[i], last: i == len(parts)-1, others: others}
		if err := p.solve(ctx); err != nil {
			return err
		}
		others = append(others, p.best...)
	}
	return nil
}

func (s *search) spendSteps(steps sweep.Steps) error {
	return s.spend(engine.Effort(steps / tuning.SweepStepsPerEffort))
}
