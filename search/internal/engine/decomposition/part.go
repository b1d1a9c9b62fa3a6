package decomposition

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
)

// A partSearch finds the optimum of one part, by sweeps of growing size: beam
// searches to find better solutions, until one of them is exact or the
// bidirectional search is complete.
type partSearch struct {
	*search
	part    *part
	best    []graph.Vertex // in the task's vertices
	atLeast int            // what the next solution must reach

	// The solutions of the last part complete those of the others, and move the bounds.
	last   bool
	others []graph.Vertex
}

func (p *partSearch) solve(ctx context.Context) error {
	var halves *sweep.Halves
	var halved *layout // the path that they were made for
	start := p.space.Spent()
	p.extrapolate = nil
	for width := tuning.BeamFirst; ; {
		swept := p.part.best
		if halves != nil || p.nearBound() {
			swept = p.part.path
		}
		if over, err := p.record(p.space.Beam(p.part.schedule(swept), p.target(), width)); over {
			return err
		}
		spent := p.space.Spent() - start
		if err := p.spendSteps(p.part.improve(ctx, spent)); err != nil {
			return err
		}
		if path := p.part.path; path != nil && (halves == nil || path != halved) && p.part.schedule(path).Tight(p.target()) {
			halves, halved = path.ready.Halves(), path
		}
		// Where the bound prunes a path, its sweeps are often far quicker than the estimate of the best tree.
		leap, pruned := float64(tuning.ExactLeap), halves != nil || p.nearBound()
		if pruned {
			leap = tuning.ExactLeapNearBound
		}
		if !pruned || p.part.exactSteps() <= tuning.AnnealLeapNearBound*float64(spent) {
			if err := p.part.anneal(ctx, spent, p.spendSteps); err != nil {
				return err
			}
		}
		if p.part.exactSteps() <= leap*float64(spent+p.part.annealed) {
			return p.finish(ctx)
		}
		if halves == nil {
			p.extrapolate, width = nil, width*tuning.BeamGrowth
			continue
		}
		// The target may rise while the sweeps wait for a turn, and spare most of them.
		p.extrapolate = func() float64 { return halves.Remaining(p.target()) }
		// A better solution would spare most of the sweeps to come, so beams get a share of the work.
		width *= tuning.BeamGrowthWithHalves
		for width > tuning.BeamLast || halves.Cost() < tuning.BeamSteps*sweep.Steps(width*p.part.Graph.N()) {
			if over, err := p.record(p.space.Advance(halves, p.target())); over {
				return err
			}
		}
	}
}

func (p *partSearch) nearBound() bool {
	return p.part.path != nil && p.part.schedule(p.part.path).Near(p.target())
}

// finish runs the exact sweep. Trees of one estimated cost can differ tenfold in
// the real one, so it starts again on another if a table is far larger than expected.
func (p *partSearch) finish(ctx context.Context) error {
	p.extrapolate = nil
	for most := max(p.part.best.Cost, tuning.RestartStates); ; most *= tuning.RestartGrowth {
		outcome, err := p.space.Exact(p.part.schedule(p.part.best), p.target(), int(min(most, math.MaxInt32)))
		if !errors.Is(err, sweep.ErrTooLarge) {
			_, err = p.record(outcome, err)
			return err
		}
		p.part.best.Cost, p.part.best.failed = tuning.RestartGrowth*p.part.best.Cost, true
		if err := p.part.anneal(ctx, p.space.Spent(), p.spendSteps); err != nil {
			return err
		}
	}
}

// target returns the fewest pairs that the next solution must have.
func (p *partSearch) target() int {
	if p.last {
		p.atLeast = max(p.atLeast, p.task.Bounds.Cutoff()+1-len(p.others))
	}
	return p.atLeast
}

// record takes in the outcome of a sweep, and reports whether the part is done with.
func (p *partSearch) record(outcome sweep.Outcome, err error) (bool, error) {
	if err != nil {
		return true, err
	}
	if outcome.Members != nil {
		p.best, p.atLeast = p.part.Lift(nil, outcome.Members), len(outcome.Members)+1
	}
	if !p.last {
		return outcome.Most < p.atLeast, nil
	}
	if outcome.Members != nil {
		p.task.Bounds.Offer(slices.Concat(p.others, p.best))
	}
	p.task.Bounds.Tighten(len(p.others) + outcome.Most)
	return p.task.Bounds.Closed(), nil
}
