// Package irredundance finds ir, the size of a smallest maximal irredundant set.
//
// It looks for such a set as small as the lower bound, and raises the bound on
// failure. Every subset of an irredundant set is irredundant, so a node of the
// search is an irredundant set, and its children have one member more. While some
// vertex can still be added, a later member must put an end to that, and only those
// near it can (obstacles.go).
package irredundance

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/problem"
)

// Spec describes the engine. Results call it branch, like the searches for the other parameters.
var Spec = engine.Spec{
	Method: "branch", Kind: engine.Exact, Solves: true,
	Accepts: func(p *problem.Problem) error { return engine.AcceptIf(p.Parameter == problem.Irredundance, p) },
	New: func(task engine.Task) engine.Engine {
		return engine.NewCoroutine(task, func(ctx context.Context, spend engine.Meter) error {
			s := search{task: task}
			return s.run(ctx, spend)
		})
	},
}

// The search has a row of bits for each vertex, and a node compares each with one
// for each member. These limits keep a node to milliseconds, and the path to megabytes.
const maxVertices, maxNodeBits = 4096, 1 << 30

type set = bitset.Set[graph.Vertex, []uint64]

type search struct {
	task engine.Task
	setcover.Rows

	members []graph.Vertex
	nodes   []*node // of the path, by their number of members
	obstacles
}

// A node is an irredundant set: so many of the first members.
type node struct {
	privates    []set // of each member
	undominated set
	allowed     set // the vertices that may join it below here
	branches    set // of which one must
}

func (s *search) run(ctx context.Context, spend engine.Meter) error {
	g, bounds := s.task.Graph, s.task.Bounds
	// γ ≤ 2·ir − 1 (Allan and Laskar, 1978; Bollobás and Cockayne, 1979).
	packing, err := setcover.NewPacking(ctx, problem.Domination.Of(g), spend)
	if err != nil {
		return err
	}
	bounds.Tighten(min(packing.Bound()/2+1, g.N()))
	if g.N() > maxVertices {
		return nil
	}
	s.Rows, s.obstacles = setcover.NewRows(g, spend), newObstacles(g.N())
	for size := bounds.Dual(); !bounds.Closed() && size <= maxNodeBits/(g.N()*g.N()); size = bounds.Dual() {
		root := s.node(0)
		for v := range g.Vertices() {
			root.undominated.Add(v)
			root.allowed.Add(v)
		}
		if found, err := s.extend(root, size); found || err != nil {
			return err
		}
		bounds.Tighten(size + 1)
	}
	return nil
}

// node returns the node of the path that has so many members.
func (s *search) node(members int) *node {
	if members == len(s.nodes) {
		sets := bitset.Make[graph.Vertex](members+3, s.task.Graph.N())
		s.nodes = append(s.nodes, &node{sets[3:], sets[0], sets[1], sets[2]})
	}
	return s.nodes[members]
}

// extend offers a maximal irredundant set that holds d and at most room allowed vertices, and reports whether there is one.
func (s *search) extend(d *node, room int) (found bool, err error) {
	if s.maximal(d) {
		s.task.Bounds.Offer(s.members)
		return true, nil
	}
	if room == 0 || !s.chooseBranches(d, room) {
		return false, nil
	}
	for v := range d.branches.All() {
		if err := s.Poll(); err != nil {
			return false, err
		}
		d.allowed.Remove(v)
		s.members = append(s.members, v)
		if found, err := s.extend(s.child(d, v), room-1); found || err != nil {
			return found, err
		}
		s.members = s.members[:len(s.members)-1]
	}
	return false, nil
}

// child returns d with the addable vertex v.
func (s *search) child(d *node, v graph.Vertex) *node {
	child, closed := s.node(len(d.privates)+1), &s.Closed[v]
	for i := range d.privates {
		child.privates[i].SetMinus(&d.privates[i], closed)
	}
	child.privates[len(d.privates)].SetAnd(&d.undominated, closed)
	child.undominated.SetMinus(&d.undominated, closed)
	copy(child.allowed.Words, d.allowed.Words)
	s.Operations += len(d.privates) + 3
	return child
}

// addable reports whether d stays irredundant with v.
func (s *search) addable(d *node, v graph.Vertex) bool {
	closed := &s.Closed[v]
	s.Operations += len(d.privates) + 1
	for i := range d.privates {
		if d.privates[i].Within(closed) {
			return false
		}
	}
	return closed.Meets(&d.undominated)
}

// maximal tries only the vertices that would have a private neighbour.
func (s *search) maximal(d *node) bool {
	for w := range d.undominated.All() {
		for _, v := range s.task.Graph.Closed(w) {
			if s.addable(d, v) {
				return false
			}
		}
	}
	return true
}
