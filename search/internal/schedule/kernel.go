package schedule

import (
	"cmp"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/local"
	"github.com/udsat/udsat/search/internal/presolve"
)

// A kernel works on a part through a presolve.Relaxation. In each round, the parts
// of the reduced relaxation make a group. Its dual bound holds for the owner, its
// solutions are repaired for the owner, and the owner's are projected onto it. A
// part that is solved, and that the next round leaves as it was, is not solved
// again: so a large network costs only its hard core.
type kernel struct {
	owner      *part
	relaxation *presolve.Relaxation
	reducer    *run // makes the group of the next round

	reduced *presolve.Kernel
	group   *group                 // nil between rounds
	solved  map[graph.Vertex]*part // by their first vertex
	earlier engine.Effort          // spent on reducing, and on past rounds
	movedUp bool                   // the engines of engine.OnKernelFirst run on the owner

	// At the last exchange of solutions:
	ownerPrimal, groupPrimal int
	exchangedAt              engine.Effort
	relaxed                  []graph.Vertex // the group's solution, if it beat the owner's

	lastGain engine.Effort // all its effort, when it last tightened the owner's bound
}

// addKernel gives p a kernel, if an engine wants one.
func (s *Scheduler) addKernel(p *part) {
	wanted := false
	for i := range s.Engines {
		if spec := &s.Engines[i]; spec.Stage.NeedsKernel() && spec.Accepts(p.Problem) == nil {
			wanted = true
			s.memory.register(spec)
		}
	}
	if wanted {
		p.kernel = &kernel{owner: p, relaxation: s.firstRelaxation(p), solved: map[graph.Vertex]*part{}}
		p.kernel.startRound(s, 0)
	}
}

// size counts the owner's vertices and ends of edges.
func (k *kernel) size() engine.Effort { return engine.Effort(k.owner.Graph.N() + 2*k.owner.Graph.M()) }

// startRound makes the run that reduces the relaxation, after a round of the given effort if there was one.
// It is an engine so that other turns go on meanwhile.
func (k *kernel) startRound(s *Scheduler, last engine.Effort) {
	spec := &engine.Spec{Method: cmp.Or(s.forcedMethod(), presolveMethod), Kind: engine.Exact}
	spec.New = func(task engine.Task) engine.Engine {
		return engine.Once(func(ctx context.Context) error {
			if k.relaxed != nil {
				if tighter, err := k.demand(ctx, s, task, last); !tighter {
					return err
				}
			}
			return k.reduce(ctx, s)
		})
	}
	k.earlier += k.size()/tuning.ReduceStepsPerEffort + k.proofEffort()
	k.reducer = &run{spec: spec, remaining: engine.Unknown}
}

// demand mends the last round's optimum as far as it can, and has the next dominate the rest.
// It reports whether there is any need for that round.
func (k *kernel) demand(ctx context.Context, s *Scheduler, task engine.Task, last engine.Effort) (tighter bool, err error) {
	mended, err := local.Mend(ctx, task, k.relaxed, (last+k.size()/tuning.ReduceStepsPerEffort)/tuning.MendShare)
	if err != nil {
		return false, err
	}
	solution, missed := k.relaxation.Repair(mended.Set)
	task.Bounds.Suggest(mended.Set)
	task.Bounds.Offer(solution)
	s.mu.Lock()
	defer s.mu.Unlock()
	k.earlier += mended.Spent
	if tighter = !task.Bounds.Closed() && k.relaxation.Require(append(missed, mended.Demands...)); tighter {
		s.Rounds.note(k, len(k.relaxed))
	}
	return tighter, nil
}

// reduce runs with the tree unlocked, until it has a group to hang there.
func (k *kernel) reduce(ctx context.Context, s *Scheduler) error {
	reduced := k.relaxation.Kernel(ctx)
	s.log.reduced("dominance", k.owner.Problem, reduced.Reduction)
	tracers, err := k.traceKernel(ctx, reduced)
	if err != nil {
		return err
	}
	g := emptyGroup(s.direction, reduced.Reduction)
	g.owner = k.owner
	first, moveUp := !k.relaxation.Failed(), false
	for i := range reduced.Parts {
		piece := &reduced.Parts[i]
		p := k.solved[piece.Original[0]]
		if p == nil || !p.Same(piece) {
			p = &part{Part: piece, bounds: engine.NewBounds(piece.Problem, nil, nil), tracer: tracers[i], laterRound: !first}
			if err := cmp.Or(ctx.Err(), s.runImmediate(ctx, p, engine.OnWhole)); err != nil {
				return err
			}
			share := float64(p.Graph.N()) / float64(k.owner.Graph.N())
			smaller := share < tuning.KernelShrink
			s.chooseEngines(p, share > tuning.LoggedShare, func(e *engine.Spec) bool {
				return e.Stage == engine.OnKernel || e.Stage == engine.OnKernelFirst && first || e.Stage != engine.OnWhole && smaller
			})
			moveUp = moveUp || !first && !smaller
		}
		g.add(p)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if moveUp && !k.movedUp && k.owner.kernel == k {
		k.movedUp = true
		s.chooseEngines(k.owner, true, func(e *engine.Spec) bool { return e.Stage == engine.OnKernelFirst })
	}
	k.reduced, k.group, k.ownerPrimal, k.groupPrimal, k.relaxed = reduced, g, 0, 0, nil
	return nil
}

// propose also moves the kernel on: it exchanges solutions, and ends a round or the kernel.
func (k *kernel) propose(s *Scheduler) turn {
	owner := k.owner
	if k.group == nil {
		switch {
		case k.reducer.running > 0:
			return turn{}
		case k.reducer.over:
			owner.kernel = nil
			return turn{}
		}
		return turn{part: owner, run: k.reducer, due: k.due(s, k.earlier)}
	}

	// Once the relaxation has a solution as large as the owner's dual bound, it cannot tighten that.
	exhausted := func() bool { return k.group.primal >= min(k.group.dual, owner.bounds.Dual()) }
	if k.ownerPrimal == 0 || exhausted() || owner.own.spent-k.exchangedAt >= tuning.SyncShare*k.size()/tuning.SyncStepsPerEffort {
		k.exchange()
	}
	var t turn
	open := false
	k.tighten(k.reducer.spec.Method)
	if !exhausted() && !owner.bounds.Closed() {
		t, open = k.group.propose(s, owner.bounds.Cutoff())
	}
	if open {
		t.due = k.due(s, k.spent()+t.length)
		return t
	}
	again := exhausted()
	k.close()
	if !again || owner.bounds.Closed() || k.relaxed == nil {
		return turn{}
	}
	for _, child := range k.group.children {
		if p := child.(*part); p.bounds.Primal() == p.bounds.Dual() && len(p.runs) == 0 {
			k.solved[p.Original[0]] = p
		}
	}
	last := k.group.spent
	k.earlier, k.group, owner.kernel = k.earlier+last, nil, k
	k.startRound(s, last)
	return k.propose(s)
}

// spent returns the effort of all rounds. There must be a group.
func (k *kernel) spent() engine.Effort { return k.earlier + k.group.spent }

// due lets the kernel compete with its owner's engines as one exact engine, of greater weight if that is within reach.
func (k *kernel) due(s *Scheduler, spent engine.Effort) float64 {
	best := k.owner.remaining()
	as := func(remaining engine.Effort) float64 {
		return s.share(&run{spec: k.reducer.spec, spent: spent, remaining: remaining, lastGain: k.lastGain}, k.owner, best)
	}
	left := k.remaining()
	share, hopeful := as(left), float64(left) <= s.horizon(k.owner)
	if k.group == nil || k.group.unestimated() {
		share, hopeful = max(share, as(engine.Unknown)), true
	}
	if share == 1 && hopeful {
		share = tuning.KernelWeight
	}
	return float64(spent) / share
}

// tighten gives the owner the dual bound of the group.
func (k *kernel) tighten(source engine.Method) {
	if k.group != nil && k.group.dual < k.owner.bounds.Dual() {
		k.owner.bounds.For(source, nil).Tighten(k.group.dual)
		k.lastGain = k.spent()
	}
}

// exchange passes better solutions from the owner to the group, and back.
func (k *kernel) exchange() {
	owner := k.owner
	if incumbent := owner.bounds.Incumbent(); len(incumbent) > k.ownerPrimal {
		k.project(incumbent)
		k.ownerPrimal = len(incumbent)
	}
	if set := owner.bounds.TakeRelaxed(); len(set) > k.group.primal && k.relaxation.Allows(set) {
		k.project(set)
	}
	if k.group.primal > max(k.groupPrimal, k.ownerPrimal) {
		k.relaxed = k.group.solution(nil)
		solution, _ := k.relaxation.Repair(k.relaxed)
		owner.bounds.Suggest(k.relaxed)
		owner.bounds.For(k.reducer.spec.Method, nil).Offer(solution)
		k.groupPrimal = k.group.primal
	} else {
		k.passSuggestions()
	}
	k.exchangedAt = owner.own.spent
}

// project offers each open part its share of a solution of the relaxation.
func (k *kernel) project(solution []graph.Vertex) {
	member := k.reduced.Project(solution)
	for _, child := range k.group.open {
		p := child.(*part)
		p.bounds.Offer(p.Project(member))
		k.group.count(p)
	}
}

// passSuggestions joins those of the parts into one for the owner. A part that has none gives its incumbent.
func (k *kernel) passSuggestions() {
	own, suggested := make([][]graph.Vertex, len(k.group.children)), false
	for i, child := range k.group.children {
		own[i] = child.(*part).bounds.TakeSuggestion()
		suggested = suggested || own[i] != nil
	}
	if !suggested {
		return
	}
	set := slices.Clone(k.group.fixed)
	for i, child := range k.group.children {
		if own[i] != nil {
			set = child.(*part).Lift(set, own[i])
		} else {
			set = child.solution(set)
		}
	}
	k.owner.bounds.Suggest(set)
}

// remaining expects a relaxation that has needed many rounds to need as many again.
func (k *kernel) remaining() engine.Effort {
	left := engine.Unlimited
	if k.group != nil {
		left = k.group.remaining()
	}
	if left >= engine.Unlimited && k.relaxation.Failed() {
		// A new round has no estimate until it has had some turns.
		left = k.earlier
		if k.group != nil {
			left += tuning.GapGrowth * k.group.spent
		}
	}
	return max(left, k.earlier)
}

// close takes the last bounds from the group, and detaches the kernel.
func (k *kernel) close() {
	k.owner.kernel = nil
	if k.group == nil {
		return
	}
	k.group.close()
	k.tighten(k.reducer.spec.Method)
	if k.owner.bounds.Primal() < k.owner.bounds.Dual() {
		k.exchange()
	}
}
