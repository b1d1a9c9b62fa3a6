package order

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// A branching is the costly top of a decomposition as a branch decomposition. A leaf is an edge, or a
// cheap table that stays as it is. The boundary of a node is the vertices that have leaves both below it and elsewhere.
type branching struct {
	*Decomposition
	nodes      []node           // the root is last
	inner      []nodeIndex      // the nodes that are no leaves; at first each comes after its children
	neighbours [][]graph.Vertex // of each vertex of the top, within that
}

type nodeIndex int32

const noNode nodeIndex = -1

type node struct {
	left, right nodeIndex
	boundary    []graph.Vertex
	decided     bool // it has a table: some vertex has all its leaves below it
	states      exponent
	cost        float64

	// Of a leaf:
	steps    []Step
	vertices []graph.Vertex
}

func (n *node) isLeaf() bool { return n.left == noNode }

// cheap returns the cost up to which a table is left as it is.
func (d *Decomposition) cheap() float64 {
	costs := make([]float64, len(d.Steps))
	for i, s := range d.Steps {
		costs[i] = s.cost
	}
	slices.Sort(costs)
	return max(costs[max(len(costs)-tuning.OrderAnnealedSteps, 0)], tuning.OrderCheapTable)
}

// TopCost returns the part of the cost that Anneal can change. On a long graph that is little.
func (d *Decomposition) TopCost() float64 {
	cheap, top := d.cheap(), d.Cost
	for i := len(d.Steps) - 1; i >= 0; i-- {
		if s := &d.Steps[i]; s.cost <= cheap {
			top, i = top-s.cost, int(s.first)
		}
	}
	return top
}

func newBranching(d *Decomposition) *branching {
	t := &branching{Decomposition: d, neighbours: make([][]graph.Vertex, d.g.N())}
	cheap := d.cheap()
	decided := make([]bool, d.g.N())
	var stack []nodeIndex
	for i, s := range d.Steps {
		if s.Op == Start {
			stack = append(stack, noNode)
		}
		top := len(stack) - 1
		switch {
		case s.cost <= cheap && s.Op == Join:
			stack = stack[:top]
		case s.Op == Join:
			right := t.table(stack[top], i-1)
			stack = append(stack[:top-1], t.merge(t.table(stack[top-1], int(d.Steps[i-1].first)-1), right))
		case s.cost > cheap:
			if s.Op != Start {
				stack[top] = t.table(stack[top], i-1)
			}
			stack[top] = t.addEdges(stack[top], s.Vertex, decided)
		}
		if s.Op != Join {
			decided[s.Vertex] = true
		}
	}
	t.table(stack[0], len(d.Steps)-1)
	t.narrow()
	return t
}

// table returns n or, if the table made by the given step has no node yet, a leaf for it.
func (t *branching) table(n nodeIndex, last int) nodeIndex {
	if n != noNode {
		return n
	}
	s := t.Steps[last]
	return t.leaf(t.Steps[s.first:last+1], s.Boundary)
}

func (t *branching) leaf(steps []Step, vertices []graph.Vertex) nodeIndex {
	t.nodes = append(t.nodes, node{left: noNode, right: noNode, steps: steps, vertices: vertices, boundary: slices.Clone(vertices), decided: steps != nil})
	return nodeIndex(len(t.nodes) - 1)
}

func (t *branching) merge(left, right nodeIndex) nodeIndex {
	if left == noNode {
		return right
	}
	boundary := slices.Concat(t.nodes[left].boundary, t.nodes[right].boundary)
	slices.Sort(boundary)
	t.nodes = append(t.nodes, node{left: left, right: right, boundary: slices.Compact(boundary)})
	t.inner = append(t.inner, nodeIndex(len(t.nodes)-1))
	return nodeIndex(len(t.nodes) - 1)
}

// addEdges merges n with the edges from v to undecided vertices.
func (t *branching) addEdges(n nodeIndex, v graph.Vertex, decided []bool) nodeIndex {
	for _, u := range t.g.Neighbours(v) {
		if !decided[u] {
			t.neighbours[u], t.neighbours[v] = append(t.neighbours[u], v), append(t.neighbours[v], u)
			n = t.merge(n, t.leaf(nil, []graph.Vertex{u, v}))
		}
	}
	t.nodes[n].boundary = slices.DeleteFunc(t.nodes[n].boundary, func(u graph.Vertex) bool { return u == v })
	return n
}

// narrow takes from each boundary the vertices that have no leaf elsewhere, from the root down.
func (t *branching) narrow() {
	for _, i := range slices.Backward(t.inner) {
		n := &t.nodes[i]
		for _, pair := range [][2]nodeIndex{{n.left, n.right}, {n.right, n.left}} {
			child := &t.nodes[pair[0]]
			child.boundary = slices.DeleteFunc(child.boundary, func(v graph.Vertex) bool {
				return !slices.Contains(t.nodes[pair[1]].boundary, v) && !slices.Contains(n.boundary, v)
			})
		}
	}
}

// cheaperFirst orders the children below n, and returns the cost of its subtree. The
// costly tables then come last, when most of the bound has been used up.
func (t *branching) cheaperFirst(n *node) float64 {
	if n.isLeaf() {
		return 0
	}
	left, right := t.cheaperFirst(&t.nodes[n.left]), t.cheaperFirst(&t.nodes[n.right])
	if left > right {
		n.left, n.right = n.right, n.left
	}
	return left + right + n.cost
}

// steps decides each vertex at the lowest node that has all its leaves.
func (t *branching) steps() []Step {
	steps := make([]Step, 0, len(t.Steps))
	var visit func(n *node)
	visit = func(n *node) {
		start, op, bag := len(steps), Decide, n.vertices
		steps = append(steps, n.steps...)
		if !n.isLeaf() {
			left, right := &t.nodes[n.left], &t.nodes[n.right]
			visit(left)
			middle := len(steps)
			if visit(right); start < middle && middle < len(steps) {
				steps, op = append(steps, Step{Op: Join}), ForgetRight
			}
			bag = slices.Compact(slices.Sorted(slices.Values(slices.Concat(left.boundary, right.boundary))))
		}
		for _, v := range bag {
			if !slices.Contains(n.boundary, v) {
				steps = append(steps, Step{Op: op, Vertex: v})
			}
		}
		if start < len(steps) {
			steps[start].Op = Start
		}
	}
	root := &t.nodes[len(t.nodes)-1]
	t.cheaperFirst(root)
	visit(root)
	return steps
}
