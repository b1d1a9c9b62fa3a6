package decomposition

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/sweep"
	"github.com/udsat/udsat/search/internal/engine/setcover"
)

// A coverPart is a part of the kernel of a problem of smallest sets, with its bounds.
type coverPart struct {
	*part
	packing setcover.Packing
	best    []graph.Vertex // nil until a sweep has found a solution
	least   int
	spent   sweep.Steps
}

func (p *coverPart) solved() bool { return p.best != nil && len(p.best) == p.least }

// cover finds γ or i. In each round it sweeps the open parts with a wider beam, so both bounds improve as it goes.
func (s *search) cover(ctx context.Context) error {
	bounds, parts, least := s.task.Bounds, make([]coverPart, len(s.plan.parts)), len(s.plan.fixed)
	for i := range parts {
		p := &parts[i]
		p.part = &s.plan.parts[i]
		var err error
		if p.packing, err = setcover.NewPacking(ctx, p.Problem, s.spend); err != nil {
			return err
		}
		p.least = p.packing.Bound()
		least += p.least
	}
	for width := tuning.BeamFirst; ; width *= tuning.CoverBeamGrowth {
		for i := range parts {
			p := &parts[i]
			if bounds.Tighten(least); bounds.Closed() {
				return nil
			}
			// The others need at least their lower bounds.
			others := least - p.least
			if err := s.sweepPart(ctx, p, bounds.Cutoff()-1-others, width); err != nil {
				return err
			}
			least = others + p.least
		}
		s.offerCover(parts)
		if bounds.Tighten(least); bounds.Closed() {
			return nil
		}
	}
}

// sweepPart looks for a better solution of p, of at most so many members.
func (s *search) sweepPart(ctx context.Context, p *coverPart, atMost, width int) error {
	if p.solved() {
		return nil
	}
	if p.best != nil {
		atMost = min(atMost, len(p.best)-1)
	}
	if err := cmp.Or(s.spendSteps(p.improve(ctx, p.spent)), p.anneal(ctx, p.spent, s.spendSteps)); err != nil {
		return err
	}
	before := s.space.Spent()
	cover, err := s.space.Cover(p.schedule(p.part.best), p.packing, atMost, width)
	if cover.Members != nil {
		p.best = cover.Members
	}
	p.least, p.spent = max(p.least, cover.Least), p.spent+s.space.Spent()-before
	return err
}

// offerCover puts the solutions of the parts together, if each has one.
func (s *search) offerCover(parts []coverPart) {
	set := slices.Clone(s.plan.fixed)
	for i := range parts {
		if parts[i].best == nil {
			return
		}
		set = parts[i].Lift(set, parts[i].best)
	}
	set, _ = domset.Repair(s.task.Graph, set)
	s.task.Bounds.Offer(set)
}
