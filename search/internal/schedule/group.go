package schedule

import (
	"cmp"
	"container/heap"
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
)

// A node of the tree is a part or a group.
type node interface {
	ledger() *account
	// vertices counts those of the parts below it.
	vertices() int
	// interval returns its bounds as they are now.
	interval() (primal, dual int)
	// propose returns the turn that should come next below it, if any can start now,
	// and whether any may later. Only solutions that beat cutoff are of interest.
	propose(s *Scheduler, cutoff int) (t turn, open bool)
	// remaining estimates the effort that would close it, or is Unlimited.
	remaining() engine.Effort
	// solution appends its best solution, in the vertices of its parent.
	solution(set []graph.Vertex) []graph.Vertex
	// methods adds the sources of its dual bound to a list without repeats.
	methods(s *Scheduler, list []engine.Method) []engine.Method
	// searched reports whether the bounds of every part below it are closed.
	searched() bool
	// close frees its engines. One that is running is freed when its turn ends.
	close()
}

// An account is what a group knows of a child.
type account struct {
	parent                     *group // nil for the root and for a kernel
	order                      int    // among the children
	position                   int    // in the parent's heap, or -1
	spent                      engine.Effort
	weight                     int // its vertices
	countedPrimal, countedDual int
}

// A group combines the bounds of its children.
type group struct {
	own       account
	direction problem.Direction
	join      bool
	fixed     []graph.Vertex
	children  []node
	open      openNodes
	owner     *part          // whose kernel it is, if it is one
	replaces  *presolve.Part // the part that it splits, if any

	size         int // in vertices
	primal, dual int
	spent        engine.Effort
}

// newGroup makes the tree of a reduction. start, unless nil, marks a solution of the problem that was reduced.
func (s *Scheduler) newGroup(ctx context.Context, r presolve.Reduction, start []bool, inJoin bool) (*group, error) {
	g := emptyGroup(s.direction, r)
	inJoin = inJoin || r.Join
	for i := range r.Parts {
		child, err := s.newComponent(ctx, &r.Parts[i], start, inJoin)
		if err != nil {
			return nil, err
		}
		g.add(child)
	}
	for _, nested := range r.Nested {
		child, err := s.newGroup(ctx, nested, start, inJoin)
		if err != nil {
			return nil, err
		}
		g.add(child)
	}
	return g, nil
}

func emptyGroup(direction problem.Direction, r presolve.Reduction) *group {
	return &group{direction: direction, join: r.Join, fixed: r.Fixed, primal: len(r.Fixed), dual: len(r.Fixed)}
}

func (g *group) add(child node) {
	*child.ledger() = account{parent: g, order: len(g.children), position: -1, weight: max(child.vertices(), 1)}
	g.size += child.vertices()
	g.children = append(g.children, child)
	g.count(child)
	if child.ledger().countedPrimal != child.ledger().countedDual {
		heap.Push(&g.open, child)
	}
}

// count takes in the bounds of a child.
func (g *group) count(child node) {
	a := child.ledger()
	primal, dual := child.interval()
	gained, tightened := primal-a.countedPrimal, dual-a.countedDual
	a.countedPrimal, a.countedDual = primal, dual
	switch {
	case !g.join:
		g.primal, g.dual = g.primal+gained, g.dual+tightened
	case len(g.children) == 1:
		g.primal, g.dual = primal, dual
	case !g.direction.Better(0, tightened):
		g.primal, g.dual = g.direction.Best(g.primal, primal), g.direction.Best(g.dual, dual)
	default:
		g.primal, g.dual = g.direction.Best(g.primal, primal), dual
		for _, c := range g.children {
			g.dual = g.direction.Best(g.dual, c.ledger().countedDual)
		}
	}
}

// charge adds effort to a node and the groups above it, and brings their bounds up to date. It returns the top one.
func charge(n node, spent engine.Effort) (top *group) {
	for a := n.ledger(); a.parent != nil; a = n.ledger() {
		top = a.parent
		a.spent, top.spent = a.spent+spent, top.spent+spent
		top.count(n)
		if a.position >= 0 {
			heap.Fix(&top.open, a.position)
		}
		n = top
	}
	return top
}

func (g *group) ledger() *account { return &g.own }

func (g *group) vertices() int { return g.size }

func (g *group) interval() (primal, dual int) { return g.primal, g.dual }

// closed reports whether no solution beats both the cutoff and the best so far.
func (g *group) closed(cutoff int) bool {
	return !g.direction.Better(g.dual, cutoff) || !g.direction.Better(g.dual, g.primal)
}

func (g *group) propose(s *Scheduler, cutoff int) (t turn, open bool) {
	var waiting []node
	for t.run == nil && len(g.open) > 0 && !g.closed(cutoff) {
		child := g.open[0]
		own := cutoff - (g.dual - child.ledger().countedDual) // the others give at most their dual bounds
		if g.join {
			own = g.direction.Best(cutoff, g.primal)
		}
		t, open = child.propose(s, own)
		if !open {
			child.close()
		}
		g.count(child)
		if t.run == nil {
			heap.Pop(&g.open)
		}
		if t.run == nil && open {
			waiting = append(waiting, child)
		}
	}
	for _, child := range waiting {
		heap.Push(&g.open, child)
	}
	return t, len(g.open) > 0 && !g.closed(cutoff)
}

// sample returns a few of the open children, as there may be a million.
func (g *group) sample() []node { return g.open[:min(len(g.open), 8)] }

func (g *group) remaining() engine.Effort {
	var total float64
	for _, child := range g.sample() {
		total += float64(child.remaining())
	}
	return engine.Estimate(total * float64(len(g.open)) / float64(max(len(g.sample()), 1)))
}

// unestimated reports whether, in the group of a kernel, some exact engine cannot yet tell how much it needs.
func (g *group) unestimated() bool {
	return slices.ContainsFunc(g.sample(), func(child node) bool {
		return slices.ContainsFunc(child.(*part).runs, func(r *run) bool {
			return r.spec.Kind == engine.Exact && !r.over && r.remaining == engine.Unknown
		})
	})
}

func (g *group) solution(set []graph.Vertex) []graph.Vertex {
	own := slices.Clone(g.fixed)
	for _, child := range g.children {
		if !g.join {
			own = child.solution(own)
		} else if child.ledger().countedPrimal == g.primal {
			own = child.solution(nil)
			break
		}
	}
	if g.replaces != nil {
		return g.replaces.Lift(set, own)
	}
	return append(set, own...)
}

func (g *group) methods(s *Scheduler, list []engine.Method) []engine.Method {
	if g.join && !slices.Contains(list, joinMethod) {
		list = append(list, joinMethod)
	}
	for _, child := range g.children {
		list = child.methods(s, list)
	}
	return list
}

func (g *group) searched() bool {
	return !slices.ContainsFunc(g.children, func(child node) bool { return !child.searched() })
}

func (g *group) close() {
	for _, child := range g.open {
		child.close()
		child.ledger().position = -1
		g.count(child)
	}
	g.open = nil
}

// openNodes is a heap with the child that has had least effort for its size on top.
type openNodes []node

func (h openNodes) Len() int { return len(h) }

func (h openNodes) Less(i, j int) bool {
	a, b := h[i].ledger(), h[j].ledger()
	return cmp.Or(cmp.Compare(float64(a.spent)*float64(b.weight), float64(b.spent)*float64(a.weight)), a.order-b.order) < 0
}

func (h openNodes) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].ledger().position, h[j].ledger().position = i, j
}

func (h *openNodes) Push(x any) {
	child := x.(node)
	child.ledger().position, *h = len(*h), append(*h, child)
}

func (h *openNodes) Pop() any {
	last := (*h)[len(*h)-1]
	last.ledger().position, *h = -1, (*h)[:len(*h)-1]
	return last
}
