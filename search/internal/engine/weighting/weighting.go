// Package weighting is a local search for small dominating sets. It serves γ and,
// since every minimal dominating set is maximal irredundant, ir.
//
// It keeps a set one smaller than the best that it has found, and exchanges one
// member at a time until that dominates. A vertex gains weight for as long as it is
// undominated, and the exchanges are greedy by weight. This is row weighting for
// set covering (Gao, Yao, Weise and Li, 2015). It beats package local
// on dense graphs and on large sparse ones, and is a little behind on meshes.
package weighting

import (
	"context"
	"math/rand/v2"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine. Results call it local, like the annealing.
var Spec = engine.Spec{
	Method: "local", Kind: engine.Heuristic, Solves: true,
	Accepts: func(p *problem.Problem) error {
		return engine.AcceptIf(p.Whole() && p.Direction == problem.Minimise && !p.Independent, p)
	},
	New: func(task engine.Task) engine.Engine {
		return engine.NewCoroutine(task, func(_ context.Context, spend engine.Meter) error {
			s := search{weightedSet: newWeightedSet(task.Graph), task: task, spend: spend, random: rand.New(rand.NewPCG(1, 1))}
			return s.run()
		})
	},
}

// pollSteps is the work between two calls of the meter.
const pollSteps = 1 << 12

type search struct {
	weightedSet
	task   engine.Task
	spend  engine.Meter
	random *rand.Rand

	record           int   // the size of the best set
	charged, offered steps // the work done when the meter was last called, and when a set was last offered
}

func (s *search) run() error {
	defer s.offer()
	if err := s.start(); err != nil {
		return err
	}
	for added := none; ; {
		if len(s.undominated.list) == 0 {
			s.save()
			s.record = len(s.members.list)
		}
		if s.record <= 1 {
			return nil
		}
		s.remove(s.leastUseful(added))
		if len(s.members.list) < s.record-1 && len(s.undominated.list) > 0 {
			added = s.mostUseful(s.undominated.list[s.random.IntN(len(s.undominated.list))])
			s.add(added)
			s.raiseWeights()
		}
		if err := s.poll(); err != nil {
			return err
		}
	}
}

// start dominates each vertex in turn greedily.
func (s *search) start() error {
	for v := range s.g.Vertices() {
		if s.cells[v].dominators == 0 {
			s.add(s.mostUseful(v))
		}
		if err := s.poll(); err != nil {
			return err
		}
	}
	return nil
}

// leastUseful returns the member of least loss in a sample (Cai, 2015), other than avoid if it can.
func (s *search) leastUseful(avoid graph.Vertex) graph.Vertex {
	members, choice := s.members.list, none
	size := min(len(members), tuning.WeightingSample)
	for i := range size {
		if size < len(members) {
			i = s.random.IntN(len(members))
		}
		if v := members[i]; choice == none || choice == avoid || v != avoid && s.prefers(v, choice) {
			choice = v
		}
	}
	s.work += 2 * steps(size)
	return choice
}

// mostUseful returns the vertex of most gain in N[w]. If it can, it passes over
// those around which nothing has changed since they left the set.
func (s *search) mostUseful(w graph.Vertex) graph.Vertex {
	choice := none
	for _, v := range s.g.Closed(w) {
		if !s.cells[v].stale && (choice == none || s.prefers(v, choice)) {
			choice = v
		}
	}
	s.work += listSteps(s.g.Closed(w))
	if choice == none {
		return w
	}
	return choice
}

// poll now and then offers the best set and charges the work done, which may pause the engine.
func (s *search) poll() error {
	if s.work-s.charged < pollSteps {
		return nil
	}
	// An offer reads the whole graph.
	if s.work-s.offered >= steps(s.g.N()+2*s.g.M()) {
		s.offer()
	}
	spent := (s.work - s.charged) / tuning.WeightingStepsPerEffort
	s.charged += spent * tuning.WeightingStepsPerEffort
	return s.spend(engine.Effort(spent))
}

func (s *search) offer() {
	if s.record == 0 || s.record >= s.task.Bounds.Primal() {
		return
	}
	set, _ := domset.Repair(s.g, s.saved.list)
	s.task.Bounds.Offer(set)
	s.work += steps(s.g.N() + s.g.M())
	s.offered = s.work
}
