package decomposition

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
)

// A plan is the kernel of a problem, with a decomposition of each part.
type plan struct {
	fixed []graph.Vertex
	parts []part // by rising cost
}

type part struct {
	*presolve.Part
	// best is the cheapest decomposition so far. path and tree are the cheapest of each kind, or nil.
	best, path, tree *layout
	effort           int         // the most that package order has been given for it
	annealed         sweep.Steps // in all
}

// A layout is a decomposition, with its schedule once that is needed.
type layout struct {
	*order.Decomposition
	ready *sweep.Schedule
}

func (p *part) schedule(l *layout) *sweep.Schedule {
	if l.ready == nil {
		l.ready = sweep.NewSchedule(p.Problem, l.Decomposition)
	}
	return l.ready
}

func planEffort(g *graph.Graph) engine.Effort { return tuning.PlanEffort * engine.Effort(g.N()+g.M()) }

// newPlan takes time about linear in the size of p. It returns nil if p is too wide, or ctx ends.
func newPlan(ctx context.Context, p *problem.Problem) *plan {
	// A narrow graph has few edges, and reducing a dense one seldom makes it narrow.
	if p.Graph.M() > sweep.MaxWidth*p.Graph.N() {
		return nil
	}
	kernel := presolve.Reduction{Parts: []presolve.Part{presolve.Identity(p)}}
	if p.Direction == problem.Minimise {
		kernel = setcover.Kernel(ctx, p)
	} else if !p.Reduced {
		kernel = presolve.Dominance(ctx, p).Reduction
	}
	plan := &plan{fixed: kernel.Fixed, parts: make([]part, len(kernel.Parts))}
	for i := range kernel.Parts {
		part := &plan.parts[i]
		part.Part = &kernel.Parts[i]
		part.reorder(ctx, tuning.OrderFirst)
		// The quick orders may be a fifth too wide, and no other engine suits a sparse graph of that width.
		if part.best == nil && part.MeanDegree() <= tuning.OrderRetryDegree && part.Graph.M() <= tuning.OrderRetryEdges {
			part.reorder(ctx, tuning.OrderRetry)
		}
		if part.best == nil {
			return nil
		}
	}
	slices.SortStableFunc(plan.parts, func(a, b part) int { return cmp.Compare(a.best.Cost, b.best.Cost) })
	return plan
}

// exactSteps guesses the work of a sweep with no bound and no beam.
func (p *part) exactSteps() float64 {
	factor := tuning.SweepCostFactor
	if p.Direction == problem.Minimise {
		factor = tuning.CoverCostFactor
	}
	return factor * tuning.SweepStepsPerEffort * p.best.Cost
}

// hopedSteps is exactSteps, less what annealing may yet save.
func (p *part) hopedSteps() float64 {
	if p.tree == nil {
		return p.exactSteps()
	}
	ripe := float64(tuning.OrderRipeAnnealing * min(p.Graph.M(), tuning.OrderAnnealedSteps))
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

// anneal improves the tree for as long as that costs little beside the exact sweep, and not far more than the given steps.
func (p *part) anneal(steps sweep.Steps, spend func(sweep.Steps) error) error {
	for p.tree != nil {
		// Each run is as long as all before it.
		length := max(p.annealed, tuning.OrderFirstAnnealing*sweep.Steps(min(p.Graph.M(), tuning.OrderAnnealedSteps)))
		if p.annealed > tuning.OrderAnnealingShare*steps || float64(p.annealed+length) > p.exactSteps()/tuning.OrderAnnealingGain {
			break
		}
		pause := func(rotations int) error { return spend(sweep.Steps(rotations) * tuning.OrderRotationSteps) }
		d, err := p.tree.Anneal(int(length/tuning.OrderRotationSteps), uint64(p.annealed), pause)
		if err != nil {
			return err
		}
		p.try(&p.tree, d)
		p.annealed += length
	}
	return nil
}

func (p *part) reorder(ctx context.Context, effort int) {
	g, model := p.Graph, sweep.Model(p.Problem)
	p.effort = effort
	p.try(&p.path, order.Chain(g, order.Path(ctx, g, sweep.MaxWidth, effort), model, sweep.MaxWidth))
	for seed := range 1 + effort/tuning.OrderPerTree {
		if ctx.Err() != nil || p.best != nil && p.best.Cost < tuning.OrderCheapPath*float64(g.N()) {
			break
		}
		p.try(&p.tree, order.Eliminate(g, order.Tree(ctx, g, sweep.MaxWidth, uint64(effort+seed)), model, sweep.MaxWidth))
	}
}

// try keeps d in the given place, if it is much cheaper than what is there.
func (p *part) try(place **layout, d *order.Decomposition) {
	if d == nil || *place != nil && d.Cost >= tuning.OrderGain*(*place).Cost {
		return
	}
	if *place = (&layout{Decomposition: d}); p.best == nil || d.Cost < p.best.Cost {
		p.best = *place
	}
}
