package order

import (
	"cmp"
	"slices"

	"github.com/udsat/udsat/graph"
)

// A Decomposition is a rooted tree decomposition of a connected graph, as a
// program for a stack of tables. A table stands for a set of decided vertices. No edge
// joins the sets of two tables, so the steps that make a table are a range.
type Decomposition struct {
	Steps []Step
	Width int     // the most vertices in a boundary
	Cost  float64 // by the model that it was made for

	g        *graph.Graph
	model    Model
	maxWidth int
}

// A Step makes the table on top of the stack.
type Step struct {
	Op       Op
	Vertex   graph.Vertex // that it decides, unless it is a join
	Boundary []graph.Vertex

	first int32   // of the steps that make this table
	cost  float64 // of them all
}

// An Op is a kind of step.
type Op uint8

// The kinds of step.
const (
	Start  Op = iota // decides a vertex in a new table
	Decide           // decides a vertex in the top table
	Join             // puts the two top tables together
	// ForgetLeft and ForgetRight follow a join, or one another, and decide a vertex as part of that join.
	// Its edges to undecided vertices are first added to the lower table, or to the upper.
	ForgetLeft
	ForgetRight
)

// Forgets reports whether the step is part of a join.
func (op Op) Forgets() bool { return op >= ForgetLeft }

// Chain returns the path decomposition of an order, or nil if there is no order or it is wider than maxWidth.
func Chain(g *graph.Graph, order []graph.Vertex, model Model, maxWidth int) *Decomposition {
	if order == nil {
		return nil
	}
	steps := make([]Step, len(order))
	for i, v := range order {
		steps[i] = Step{Op: Decide, Vertex: v}
	}
	steps[0].Op = Start
	return measure(g, steps, model, maxWidth)
}

// Eliminate is like Chain, but keeps a table for each connected set of decided vertices.
func Eliminate(g *graph.Graph, order []graph.Vertex, model Model, maxWidth int) *Decomposition {
	if order == nil {
		return nil
	}
	parent := eliminationTree(g, order)
	// length counts the steps of a subtree, with the join that follows all but the first child.
	length, children := slices.Repeat([]int32{1}, g.N()), make([]int32, g.N())
	below := order[:len(order)-1]
	for _, v := range below {
		length[parent[v]] += length[v] + min(children[parent[v]], 1)
		children[parent[v]]++
	}
	// Small subtrees are joined first. Their ranges are known relative to the parent's before that is.
	offset, next := make([]int32, g.N()), make([]int32, g.N())
	for _, v := range slices.SortedStableFunc(slices.Values(below), func(u, v graph.Vertex) int { return cmp.Compare(length[u], length[v]) }) {
		offset[v] = next[parent[v]]
		next[parent[v]] += length[v] + min(offset[v], 1)
	}
	root := order[len(order)-1]
	steps := make([]Step, length[root])
	for _, v := range slices.Backward(order) {
		if v != root {
			joined := offset[v] > 0
			if offset[v] += offset[parent[v]]; joined {
				steps[offset[v]+length[v]].Op = Join
			}
		}
		own := &steps[offset[v]+length[v]-1]
		if own.Vertex = v; children[v] > 0 {
			own.Op = Decide
		}
	}
	return measure(g, steps, model, maxWidth)
}

// eliminationTree returns the parent of each vertex but the last, by Liu's algorithm (1986).
func eliminationTree(g *graph.Graph, order []graph.Vertex) (parent []graph.Vertex) {
	const undecided = -1
	parent, ancestor := make([]graph.Vertex, g.N()), slices.Repeat([]graph.Vertex{undecided}, g.N())
	for _, v := range order {
		ancestor[v] = v
		for _, u := range g.Neighbours(v) {
			for ancestor[u] != undecided && u != v {
				above := ancestor[u]
				if ancestor[u] = v; above == u {
					parent[u], above = v, v
				}
				u = above
			}
		}
	}
	return parent
}
