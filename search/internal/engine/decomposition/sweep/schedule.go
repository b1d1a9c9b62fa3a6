// Package sweep runs the dynamic programme on one part of a kernel. It decides
// the vertices in an elimination order, and chooses each pair at the first of
// its two vertices. A table holds the states of a set of decided vertices: what
// each partial solution means to that set's boundary.
package sweep

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/matching"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Schedule is a decomposition, made ready for sweeps. Its steps are numbered so that
// the decided vertices of each table are a range.
type Schedule struct {
	part  *problem.Problem
	path  bool
	steps []step
	place []int32 // the step of each vertex

	info     []vertexInfo
	matching matching.Matching
	// mirrored says that members and private neighbours can change places, so
	// that one of each two mirror images is enough.
	mirrored  bool
	rootBound int // the weighted bound before any vertex is decided
}

// A step decides one vertex.
type step struct {
	vertex graph.Vertex
	joins  int32 // that come first
	slot   uint8
	op     order.Op
}

// Model returns what the tables of a sweep on p cost.
func Model(p *problem.Problem) order.Model {
	if p.Direction == problem.Minimise {
		return order.Plain
	}
	return order.Pairs(p.Clustered())
}

// NewSchedule takes a decomposition for Model(part), of at most MaxWidth.
func NewSchedule(part *problem.Problem, d *order.Decomposition) *Schedule {
	n := part.Graph.N()
	s := &Schedule{part: part, path: len(d.Steps) == n, steps: make([]step, n), place: make([]int32, n)}
	// From the root down, each vertex takes a slot that its boundary leaves free.
	// The vertices that one join forgets are there all at once.
	var used mask
	at, sameJoin := n, false
	for _, from := range slices.Backward(d.Steps) {
		if from.Op == order.Join {
			s.steps[at].joins++
			sameJoin = false
			continue
		}
		if !sameJoin {
			used = 0
			for _, v := range from.Boundary {
				used |= 1 << s.slotOf(v)
			}
		}
		at--
		s.steps[at], s.place[from.Vertex] = step{vertex: from.Vertex, slot: uint8((^used).first()), op: from.Op}, int32(at)
		used, sameJoin = used|1<<s.steps[at].slot, from.Op.Forgets()
	}
	return s
}

// forgottenFrom returns the end of the steps from at on that belong to the last join before at.
func (s *Schedule) forgottenFrom(at int32) (end int32) {
	for end = at; int(end) < len(s.steps) && s.steps[end].op.Forgets() && (end == at || s.steps[end].joins == 0); {
		end++
	}
	return end
}
