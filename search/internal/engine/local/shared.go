package local

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// steps counts work, in entries of adjacency lists read.
type steps int64

const (
	pollSteps  steps = 1 << 12 // between calls of the meter
	offerSteps steps = 8       // for each vertex, between copies of a set in mid-sweep
)

// listSteps is the work of reading an adjacency list. The end of a long one costs less, as its branches are predictable.
func listSteps(list []graph.Vertex) steps {
	return tuning.LocalListSteps + steps(min(len(list), 20+len(list)/3))
}

// shared is what all the heuristics of one engine have in common.
type shared struct {
	task   engine.Task
	g      *graph.Graph
	random random

	meter          engine.Meter
	stepsPerEffort steps
	work           steps
	// charged and offered are the work done when the meter was last called, and when a set was last offered.
	charged, offered steps

	recombination *recombination // nil until an elite needs it
	sweeping      vertexSet      // the set of the chain that is in mid-sweep, or nil
}

// A vertexSet is the present set of a heuristic.
type vertexSet interface {
	has(v graph.Vertex) bool
	size() int
	// missing counts the vertices that a solution must dominate, and the set does not.
	missing() int
}

func newShared(task engine.Task) *shared {
	s := &shared{task: task, g: task.Graph, random: 1, stepsPerEffort: tuning.LocalStepsPerEffort}
	switch {
	case s.g.N() > tuning.LocalCachedVertices:
		s.stepsPerEffort = tuning.LocalUncachedStepsPerEffort
	case !s.maximising():
		s.stepsPerEffort = tuning.LocalMinimisingStepsPerEffort
	}
	return s
}

func (s *shared) maximising() bool { return s.task.Direction == problem.Maximise }

// graphSteps is the work of reading the whole graph.
func (s *shared) graphSteps() steps { return steps((1+tuning.LocalListSteps)*s.g.N() + 2*s.g.M()) }

// poll now and then charges the work done, which may pause the engine.
func (s *shared) poll() error {
	if s.work-s.charged < pollSteps {
		return nil
	}
	return s.charge()
}

func (s *shared) charge() error {
	spent := (s.work - s.charged) / s.stepsPerEffort
	s.charged += spent * s.stepsPerEffort
	return s.meter(engine.Effort(spent))
}

// offer reports a set if it is a solution that beats the incumbent.
func (s *shared) offer(set vertexSet) {
	if set.missing() > 0 || !s.task.Direction.Better(set.size(), s.task.Bounds.Primal()) {
		return
	}
	s.task.Bounds.Offer(s.list(set))
	s.offered = s.work
}

func (s *shared) list(set vertexSet) []graph.Vertex {
	members := make([]graph.Vertex, 0, set.size())
	for v := range s.g.Vertices() {
		if set.has(v) {
			members = append(members, v)
		}
	}
	s.work += steps(s.g.N()) / 4
	return members
}

// offerIfDue is offer for frequent use: it skips a set if copying it would cost more than finding it did.
func (s *shared) offerIfDue(set vertexSet) {
	if s.work-s.offered >= offerSteps*steps(s.g.N()) {
		s.offer(set)
	}
}
