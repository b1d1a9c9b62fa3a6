package decomposition

import (
	"context"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
	"github.com/udsat/udsat/search/internal/presolve"
)

// A part is one of a kernel, with the decompositions that have been found for it.
type part struct {
	*presolve.Part
	model order.Model
	// best is the cheapest decomposition so far, and path the cheapest path, or nil.
	best, path *layout
	effort     int // the most that package order has been given for greedy orders
	annealings uint64
	annealed   sweep.Steps // in all of them
}

// A layout is a decomposition, with its schedule once that is needed.
type layout struct {
	*order.Decomposition
	ready  *sweep.Schedule
	failed bool // a sweep found it much costlier than it seemed
}

func (p *part) schedule(l *layout) *sweep.Schedule {
	if l.ready == nil {
		l.ready = sweep.NewSchedule(p.Problem, l.Decomposition)
	}
	return l.ready
}

// exactSteps guesses the work of a sweep with no bound and no beam.
func (p *part) exactSteps() float64 { return p.steps(p.best.Cost) }

func (p *part) steps(cost float64) float64 { return tuning.SweepStepsPerEffort * p.model.Effort(cost) }

// hopedSteps is exactSteps, less what annealing may yet save.
func (p *part) hopedSteps() float64 {
	ripe := float64(tuning.OrderRipeAnnealing * p.annealedEdges())
	return p.exactSteps() / min(max(ripe/float64(p.annealed+1), 1), tuning.OrderAnnealingHope)
}

// improve spends about the given steps on a cheaper order, if that is much
// more than it has spent before, and returns the steps taken.
func (p *part) improve(ctx context.Context, steps sweep.Steps) sweep.Steps {
	unit := tuning.OrderSteps * sweep.Steps(p.Graph.N())
	effort := int(min(steps/unit, tuning.OrderMost))
	if effort < tuning.OrderGrowth*p.effort {
		return 0
	}
	p.reorder(ctx, effort)
	return sweep.Steps(effort) * unit
}

// anneal improves the tree for as long as that costs little beside what it could save, and not far more than the given steps.
func (p *part) anneal(ctx context.Context, steps sweep.Steps, spend func(sweep.Steps) error) error {
	pause := func(rotations int) error { return spend(sweep.Steps(rotations) * tuning.OrderRotationSteps) }
	for ; ; p.annealings++ {
		// A run also copies and measures the whole decomposition.
		length := max(p.annealed/2, tuning.OrderFirstAnnealing*p.annealedEdges(), tuning.OrderSteps*sweep.Steps(p.Graph.N()))
		repays := func(cost float64) bool { return tuning.OrderAnnealingGain*float64(p.annealed+length) <= p.steps(cost) }
		if p.annealed > tuning.OrderAnnealingShare*steps || !repays(p.best.Cost) || !repays(p.best.TopCost()) {
			return nil
		}
		d, err := p.annealingStart(ctx).Anneal(int(length/tuning.OrderRotationSteps), p.annealings, pause)
		if err != nil {
			return err
		}
		p.try(d)
		p.annealed += length
	}
}

// annealedEdges is about the size of what a run of annealing works on.
func (p *part) annealedEdges() sweep.Steps {
	return sweep.Steps(min(p.Graph.M(), tuning.OrderAnnealedSteps))
}

// annealingStart returns the best decomposition, or at every second long run a new greedy one.
// A run seldom changes the top separators, and those can cost ten times what others would.
func (p *part) annealingStart(ctx context.Context) *order.Decomposition {
	due := p.best.failed || p.annealings%2 == 1 && p.annealed > tuning.OrderRestartAnnealing*p.annealedEdges()
	if due && p.Graph.N() <= tuning.OrderRestartVertices {
		if d := p.greedyTree(ctx, p.annealings); d != nil {
			return d
		}
	}
	return p.best.Decomposition
}

func (p *part) greedyTree(ctx context.Context, seed uint64) *order.Decomposition {
	return order.Eliminate(p.Graph, order.Tree(ctx, p.Graph, sweep.MaxWidth, seed), p.model, sweep.MaxWidth)
}

func (p *part) reorder(ctx context.Context, effort int) {
	p.effort = effort
	if d := order.Chain(p.Graph, order.Path(ctx, p.Graph, sweep.MaxWidth, effort), p.model, sweep.MaxWidth); cheaper(d, p.path) {
		p.path = &layout{Decomposition: d}
		if cheaper(d, p.best) {
			p.best = p.path
		}
	}
	for seed := range 1 + effort/tuning.OrderPerTree {
		if ctx.Err() != nil || p.best != nil && p.best.Cost < tuning.OrderCheapPath*float64(p.Graph.N()) {
			break
		}
		p.try(p.greedyTree(ctx, uint64(effort+seed)))
	}
}

func (p *part) try(d *order.Decomposition) {
	if cheaper(d, p.best) {
		p.best = &layout{Decomposition: d}
	}
}

// cheaper reports whether d is worth taking in place of old. Either may be nil.
func cheaper(d *order.Decomposition, old *layout) bool {
	return d != nil && (old == nil || d.Cost < tuning.OrderGain*old.Cost)
}
