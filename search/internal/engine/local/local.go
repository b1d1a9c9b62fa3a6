// Package local is the engine that finds good solutions and proves nothing.
//
// No one local search is best on all graphs. Large independent sets, and large
// sets whose members have private neighbours outside, lie far apart, and a search
// seldom crosses from one kind to the other. So several chains of simulated
// annealing take turns, each with moves and a set of its own:
//
//   - minimal dominating sets, under three biases (minimal.go);
//   - maximal independent sets (independent.go);
//   - irredundant sets, with domination as a penalty (irredundant.go).
//
// The best set takes from each chain the parts in which that chain does better
// (crossover.go, recombine.go), and large neighbourhood search improves it further (lns.go).
// Those that are doing well get most of the time (portfolio.go).
//
// For α only the chain of independent sets runs, and for γ and i one chain each (minimal.go, maximal.go).
//
// Where the dual bound is n/2, the engine also looks for a perfect matching cut,
// which meets that bound and which annealing seldom finds (cut.go).
package local

import (
	"context"

	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine.
var Spec = engine.Spec{
	Method: "local", Kind: engine.Heuristic, Solves: true,
	Accepts: func(p *problem.Problem) error {
		return engine.AcceptIf(p.Whole() && !p.Maximal, p)
	},
	New: func(task engine.Task) engine.Engine {
		s := &search{shared: newShared(task)}
		s.Coroutine = engine.NewCoroutine(task, s.run)
		return s
	},
}

type search struct {
	*engine.Coroutine
	*shared
}

// Run also offers the set of a chain that it pauses, since one sweep of a huge graph outlasts many turns.
func (s *search) Run(ctx context.Context, turn engine.Effort) (engine.Effort, error) {
	spent, err := s.Coroutine.Run(ctx, turn)
	switch {
	case s.sweeping == nil:
	case err != nil:
		s.offer(s.sweeping)
	default:
		s.offerIfDue(s.sweeping)
	}
	return spent, err
}

func (s *search) run(ctx context.Context, meter engine.Meter) error {
	s.meter = meter
	cut, heuristics := cutSearch{shared: s.shared}, newPortfolio(s.shared)
	for !s.task.Bounds.Closed() {
		if err := cut.tryIfDue(); err != nil {
			return err
		}
		if err := heuristics.advance(ctx); err != nil {
			return err
		}
	}
	return nil
}
