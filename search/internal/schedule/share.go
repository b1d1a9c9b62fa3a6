package schedule

import (
	"math"
	"time"

	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// An engine earns its share of a part's effort in one of two ways. An exact
// engine earns it by expecting to finish about as soon as any other, and within
// reach. Any engine earns it by having improved a bound lately, but only until
// it has had a small fraction of the best estimate: bounds along the way matter
// little if the optimum is about to be known.

// choose returns the turn of the run that is furthest behind its share. Turns
// grow with the effort so far, so that their overhead stays small.
func (s *Scheduler) choose(p *part) (t turn) {
	best := p.remaining()
	for _, r := range p.runs {
		if r.over || r.running > 0 && !r.spec.Parallel {
			continue
		}
		if !s.memory.allows(p, r) {
			if r.reset(); s.Proof != nil { // the part's other provers would write what a better one will not need
				return turn{}
			}
			continue
		}
		length := min(max(r.spent/tuning.TurnShare, tuning.ShortestTurn), max(tuning.LongestTurn, engine.Effort(p.Graph.N())))
		share := s.share(r, p, best)
		due := float64(max(r.spent+length, r.setup)) / share
		// Local search beside an engine that is about to finish is not worth a core, even an idle one.
		if r.spec.Kind == engine.Heuristic && s.busy > 0 && (s.Forced || share < tuning.IdleCoreShare) && due > float64(p.own.spent) {
			continue
		}
		if t.run == nil || due < t.due {
			t = turn{p, r, length, due}
		}
	}
	return t
}

// share returns the weight of a run, at most 1. best is the least estimate of any engine that could close p.
func (s *Scheduler) share(r *run, p *part, best engine.Effort) float64 {
	// An estimate that stays too low must not starve the others.
	horizon, soonest := s.horizon(p), float64(max(best, p.own.spent))
	if soonest > horizon {
		soonest = math.Inf(1)
	}
	// allowed falls below 1 once the run has had the given part of soonest.
	allowed := func(part float64) float64 { return min(1, soonest*part/float64(max(r.spent, r.setup, 1))) }
	if r.spec.Kind == engine.Exact && r.remaining == engine.Unknown {
		return max(allowed(tuning.UnknownAllowance), tuning.LeastShare)
	}

	// A narrow gap may close soon, whatever the estimates say.
	gap := s.direction.Gain(p.bounds.Dual(), p.bounds.Cutoff())
	soonest = min(soonest, float64(p.own.spent+tuning.SerialEffort)*math.Pow(tuning.GapGrowth, float64(gap)))
	patience, stalled := float64(max(r.lastGain, r.setup, tuning.ShortestTurn)), tuning.StalledBound
	if n := float64(p.Graph.N()); r.spec.Kind == engine.Heuristic {
		patience, stalled = max(patience, tuning.HeuristicPatience*n*n), tuning.StalledHeuristic
	} else if r.lastGain > 0 && p.bounds.DualSource() == r.spec.Method {
		stalled = tuning.StalledLeader
	}
	progress := min(1, patience/float64(1+r.spent-r.lastGain))
	share := max(progress*allowed(tuning.ProgressAllowance), stalled*allowed(tuning.StalledAllowance))
	switch left := float64(r.remaining + 1); {
	case r.spec.Kind == engine.Exact:
		share = max(share, min(1, tuning.EstimateSlack*float64(max(best, p.own.spent/tuning.EstimateFloor)+1)/left)*min(1, horizon/left))
	case s.Forced: // its time is the forced engine's
		share *= tuning.ForcedHeuristic
	}
	return max(share, tuning.LeastShare)
}

// horizon returns the most effort that counts as within reach for p.
func (s *Scheduler) horizon(p *part) float64 {
	horizon := tuning.Horizon * float64(p.own.spent+tuning.SerialEffort)
	if !s.deadline.IsZero() {
		horizon = min(horizon, float64(s.Jobs)*float64(time.Until(s.deadline).Microseconds()))
	}
	return horizon
}
