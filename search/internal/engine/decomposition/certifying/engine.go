package certifying

import (
	"context"
	"math"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/problem"
)

// Largest and Smallest describe the engine for each direction. Only problems of largest sets have kernels.
var (
	Largest  = spec(problem.Maximise, engine.OnKernel)
	Smallest = spec(problem.Minimise, engine.OnWhole)
)

func spec(direction problem.Direction, stage engine.Stage) engine.Spec {
	return engine.Spec{
		Method: "decomposition", Kind: engine.Exact, Stage: stage, Proves: true, Memory: 12,
		Accepts: func(p *problem.Problem) error { return engine.AcceptIf(p.Direction == direction && p.Model != "", p) },
		Suits: func(p *problem.Problem) (bool, string) {
			return p.MeanDegree() <= maxWidth, "it needs a narrow graph"
		},
		New: func(task engine.Task) engine.Engine {
			p := &prover{Task: task}
			p.Coroutine = engine.NewCoroutine(task, p.prove)
			return p
		},
	}
}

type prover struct {
	*engine.Coroutine
	engine.Task
	order    []graph.Vertex
	path     bool
	matching matching.Matching // nil unless its bound prunes well
	states   float64           // a guess at those of the order

	search *search
	spent  float64 // by it
}

// Remaining goes by the guess at the states, and a search that has outlasted that needs as long again.
// Under the bound that guess is poor, so the steps so far stand for the rest.
func (p *prover) Remaining() engine.Effort {
	switch s := p.search; {
	case s == nil || s.bound != nil && tuning.CertifyFirstSteps*s.taken < len(s.plan.steps):
		return engine.Unknown
	case s.bound != nil:
		return engine.Estimate(p.spent * (float64(len(s.plan.steps))/float64(s.taken) - 1))
	}
	return engine.Estimate(max(tuning.CertifyStateEffort*p.states-p.spent, p.spent))
}

func (p *prover) prove(ctx context.Context, spend engine.Meter) error {
	if err := p.findOrder(ctx, spend); err != nil || p.order == nil {
		return err
	}
	return p.follow(ctx, spend)
}

// follow searches along the order, and then writes the proof.
func (p *prover) follow(ctx context.Context, spend engine.Meter) error {
	plan := newPlan(p.Problem, p.order, p.path)
	if plan == nil {
		return nil
	}
	size := p.Bounds.Cutoff()
	if p.path && p.matching != nil {
		plan.bound = newBound(p.matching, size+1)
	}
	p.spent, p.search = 0, &search{plan: plan, memory: p.Memory, spend: func(effort engine.Effort) error {
		p.spent += float64(effort)
		return spend(effort)
	}}
	solved, err := p.search.run()
	if err != nil {
		return err
	}
	var set []graph.Vertex
	if solved {
		set = plan.solution()
		if size = len(set); p.Direction == problem.Minimise {
			set, _ = domset.Repair(p.Graph, set)
		}
		if p.Bounds.Offer(set); plan.bound != nil { // the target was reached, so the next is the one to refute
			if err := spend(0); err != nil {
				return err
			}
			return p.follow(ctx, spend)
		}
	}
	row, err := write(ctx, plan, p.Tracer)
	if err == nil {
		p.Proved(size, row)
	}
	return err
}

// findOrder looks harder for a narrow order for as long as that costs a small part of the states that it may save.
func (p *prover) findOrder(ctx context.Context, spend engine.Meter) error {
	g := p.Graph
	if g.M() > maxWidth*g.N() {
		return nil
	}
	pathWeight := 1.0
	if p.Direction == problem.Maximise && !p.Independent {
		m := matching.Maximum(ctx, g)
		if gap := m.Bound() - p.Bounds.Cutoff(); gap <= tuning.CertifyGap {
			p.matching, pathWeight = m, math.Pow(tuning.CertifyGapGrowth, float64(gap-tuning.CertifyGap))
		}
	}
	try := func(vertices []graph.Vertex, path bool, weight float64) {
		decompose := order.Eliminate
		if path {
			decompose = order.Chain
		}
		if s := decompose(g, vertices, order.Plain, maxWidth); s != nil && (p.order == nil || weight*s.Cost < p.states) {
			p.order, p.path, p.states = vertices, path, weight*s.Cost
		}
	}
	for effort := tuning.OrderFirst; effort <= tuning.OrderMost; effort *= 2 {
		try(order.Path(ctx, g, maxWidth, effort), true, pathWeight)
		for seed := range effort / 2 {
			try(order.Tree(ctx, g, maxWidth, uint64(effort+seed)), false, tuning.CertifyTreeWeight)
		}
		cost := effort * tuning.PlanEffort * (g.N() + g.M())
		if err := spend(engine.Effort(cost)); err != nil {
			return err
		}
		if p.order == nil && effort >= tuning.OrderRetry || p.order != nil && tuning.CertifyStateEffort*p.states < float64(tuning.CertifyOrderShare*cost) {
			break
		}
	}
	return nil
}
