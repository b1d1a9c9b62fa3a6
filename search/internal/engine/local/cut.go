package local

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// A perfect matching cut splits the vertices so that each has exactly one
// neighbour on the other side. Either side is then a minimal dominating set of
// n/2 vertices, and in a connected regular graph that is not bipartite no other
// set is as large. Annealing seldom finds so rigid a thing, but with sides ±1
// the condition is linear:
//
//	Σ_{w ~ v} s_w = (d(v) − 2)·s_v   for each v.
//
// An equation with one unknown left fixes it, so in a graph that is narrow or
// lattice-like a few free vertices fix all the others, and the spare equations
// leave a small kernel to try signs on.

// A deduction fixes a vertex by the equation of another, or by none if it is free.
type deduction struct{ vertex, equation graph.Vertex }

// A cutSearch looks for a perfect matching cut. The algebra may cost a second and
// find nothing, so it waits until the other heuristics have had a like amount of work.
type cutSearch struct {
	*shared
	due  steps
	over bool
}

// A cutPlan orders the vertices so that few are free.
type cutPlan struct {
	deductions []deduction
	spare      []graph.Vertex // the equations that they do not use
	free       int
}

// tryIfDue solves the system if that costs little beside the work so far.
func (c *cutSearch) tryIfDue() error {
	if c.over || c.work < c.due || !c.maximising() || c.task.Independent || 2*c.task.Bounds.Dual() != c.g.N() {
		return nil
	}
	if c.over = !mayHaveCut(c.g); c.over {
		return nil
	}
	limit := min(tuning.CutFirstWork+tuning.CutFirstPasses*c.graphSteps()+c.work, tuning.CutWork)
	plan, err := c.plan(limit)
	c.due, c.over = 2*limit, plan != nil || limit == tuning.CutWork
	if plan == nil {
		return err
	}
	side, err := c.solve(plan)
	c.task.Bounds.Offer(side)
	return err
}

// solve returns one side of a perfect matching cut, or nil if it finds none.
func (c *cutSearch) solve(plan *cutPlan) ([]graph.Vertex, error) {
	g, free := c.g, plan.free
	// The row of v gives s_v in terms of the free vertices.
	entries := make(vector, g.N()*free)
	row := func(v graph.Vertex) vector { return entries[int(v)*free:][:free] }
	residual := func(into vector, v graph.Vertex) {
		c.work += steps(free) * steps(g.Degree(v)+2)
		for _, w := range g.Closed(v) {
			if w != v {
				into.addMultiple(row(w), 1)
			} else {
				into.addMultiple(row(v), prime+2-residue(g.Degree(v)%prime))
			}
		}
	}
	column, sum := 0, make(vector, free)
	for _, d := range plan.deductions {
		if err := c.poll(); err != nil {
			return nil, err
		}
		if d.equation == none {
			row(d.vertex)[column] = 1
			column++
			continue
		}
		clear(sum)
		residual(sum, d.equation)
		row(d.vertex).addMultiple(sum, prime-1)
	}
	system := make(echelon, free)
	for _, v := range plan.spare {
		if err := c.poll(); err != nil {
			return nil, err
		}
		clear(sum)
		residual(sum, v)
		c.work += system.insert(sum)
	}
	for signs := range system.signedSolutions() {
		side := positiveSide(g, func(v graph.Vertex) residue {
			c.work += steps(free)
			return row(v).dot(signs)
		})
		if side != nil {
			return side, nil
		}
		if err := c.poll(); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// mayHaveCut is a quick refusal: no edge of the cut lies in a triangle.
func mayHaveCut(g *graph.Graph) bool {
	for v := range graph.Vertex(min(g.N(), 16)) {
		if !slices.ContainsFunc(g.Neighbours(v), func(w graph.Vertex) bool {
			return !slices.ContainsFunc(g.Neighbours(w), func(u graph.Vertex) bool { return g.Adjacent(v, u) })
		}) {
			return false
		}
	}
	return true
}

// plan returns nil if solving would take more work than limit.
func (c *cutSearch) plan(limit steps) (*cutPlan, error) {
	g, free := c.g, 0
	var plan []deduction
	known, used := make([]bool, g.N()), make([]bool, g.N())
	open := make([]int32, g.N()) // unknown neighbours
	for v := range g.Vertices() {
		open[v] = int32(g.Degree(v))
	}
	var ready []graph.Vertex
	fix := func(v, equation graph.Vertex) {
		known[v], plan = true, append(plan, deduction{v, equation})
		c.work += listSteps(g.Closed(v))
		for _, w := range g.Closed(v) {
			if w != v {
				open[w]--
			}
			if known[w] && open[w] == 1 {
				ready = append(ready, w)
			}
		}
	}
	unknown := func(list []graph.Vertex) graph.Vertex {
		return list[slices.IndexFunc(list, func(w graph.Vertex) bool { return !known[w] })]
	}
	for oldest, root := 0, graph.Vertex(0); len(plan) < g.N(); {
		if err := c.poll(); err != nil {
			return nil, err
		}
		if len(ready) > 0 {
			v := ready[0]
			ready = ready[1:]
			if open[v] == 1 {
				used[v] = true
				fix(unknown(g.Neighbours(v)), v)
			}
			continue
		}
		free++
		if f := steps(free); f*steps(g.N()) > tuning.CutEntries || f*(steps(g.N()+2*g.M())+f*f) > limit {
			return nil, nil
		}
		for oldest < len(plan) && open[plan[oldest].vertex] == 0 {
			oldest++
		}
		if oldest < len(plan) {
			fix(unknown(g.Neighbours(plan[oldest].vertex)), none)
			continue
		}
		for known[root] {
			root++
		}
		fix(root, none)
	}
	var spare []graph.Vertex
	for v := range g.Vertices() {
		if !used[v] {
			spare = append(spare, v)
		}
	}
	return &cutPlan{plan, spare, free}, nil
}

// positiveSide returns the vertices of value 1 if they are a side of a perfect
// matching cut, and else nil. It checks, since the algebra holds only modulo a prime.
func positiveSide(g *graph.Graph, value func(graph.Vertex) residue) []graph.Vertex {
	var side []graph.Vertex
	positive := make([]bool, g.N())
	for v := range g.Vertices() {
		x := value(v)
		positive[v] = x == 1
		if x != 1 && x != prime-1 {
			return nil
		}
	}
	for v := range g.Vertices() {
		across, own := 0, positive[v]
		for _, w := range g.Neighbours(v) {
			if positive[w] != own {
				across++
			}
		}
		if across != 1 {
			return nil
		}
		if own {
			side = append(side, v)
		}
	}
	return side
}
