package enumerate

import (
	"context"
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
)

// A cell is the state of one vertex.
type cell struct {
	dominators int32        // members in N[v]
	owner      graph.Vertex // their exclusive or: the dominator, where there is one
	privates   int32        // of a member
	allowed    int32        // vertices of N[v] that are not barred
	barredAt   int32        // the depth of the frame that barred v, from 1; or 0
}

// A frame is the choice of a dominator for order[position].
type frame struct {
	position, next int  // next indexes the closed neighbourhood
	exhausted      bool // some vertex has no dominator left
}

type walk struct {
	g     *graph.Graph
	cells []cell
	set   []graph.Vertex
	needy int // members without a private neighbour
}

// lists is the search on adjacency lists, in memory linear in the graph. It is
// for streaming the first sets of a huge graph, so it is never split.
type lists struct{ g *graph.Graph }

func (lists) Try(context.Context, Steps) ([]uint64, bool) { return nil, false }

func (lists) Estimate() Steps { return Steps(math.Inf(1)) }

func (l lists) Count(ctx context.Context, run Run) ([]uint64, error) {
	if run.Part > 0 {
		return nil, nil
	}
	counts := make([]uint64, l.g.N()+1)
	return counts, l.Each(ctx, func(set []graph.Vertex) error {
		counts[len(set)]++
		run.Progress(0)
		return nil
	})
}

func (l lists) Each(ctx context.Context, visit func(set []graph.Vertex) error) error {
	g := l.g
	// Breadth-first order keeps a choice near its consequences. Each vertex is
	// first tried as its own dominator, which always leads straight to a set.
	order := slices.Concat(g.Components()...)
	w := walk{g: g, cells: make([]cell, g.N())}
	for v := range g.Vertices() {
		w.cells[v].allowed = int32(g.Degree(v) + 1)
	}
	stack := []frame{{}}
	for work := 0; len(stack) > 0; {
		depth, top := int32(len(stack)), &stack[len(stack)-1]
		closed := g.Closed(order[top.position])
		if len(w.set) == len(stack) {
			v := w.pop()
			top.exhausted = !w.bar(v, depth)
			work -= g.Degree(v)
		}
		if work--; work < 0 {
			work = 1 << 14
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		for top.next < len(closed) && w.cells[closed[top.next]].barredAt != 0 {
			top.next++
		}
		if top.exhausted || top.next == len(closed) {
			w.unbar(closed, depth)
			stack = stack[:len(stack)-1]
			continue
		}
		w.push(closed[top.next])
		if w.needy > 0 {
			continue
		}
		position := top.position
		for position < len(order) && w.cells[order[position]].dominators > 0 {
			position++
		}
		work -= position - top.position
		if position < len(order) {
			stack = append(stack, frame{position: position})
			continue
		}
		if err := visit(w.set); err != nil {
			return err
		}
		work -= len(order)
	}
	return nil
}

func (w *walk) push(v graph.Vertex) {
	w.set = append(w.set, v)
	for _, u := range w.g.Closed(v) {
		c := &w.cells[u]
		switch c.dominators {
		case 0:
			w.cells[v].privates++
		case 1:
			if w.cells[c.owner].privates--; w.cells[c.owner].privates == 0 {
				w.needy++
			}
		}
		c.dominators++
		c.owner ^= v
	}
}

func (w *walk) pop() graph.Vertex {
	v := w.set[len(w.set)-1]
	w.set, w.cells[v].privates, w.needy = w.set[:len(w.set)-1], 0, 0
	for _, u := range w.g.Closed(v) {
		c := &w.cells[u]
		c.owner ^= v
		if c.dominators--; c.dominators == 1 {
			w.cells[c.owner].privates++
		}
	}
	return v
}

// bar keeps v out of the set, and reports whether every vertex can still be dominated.
func (w *walk) bar(v graph.Vertex, depth int32) bool {
	w.cells[v].barredAt = depth
	possible := true
	for _, u := range w.g.Closed(v) {
		if w.cells[u].allowed--; w.cells[u].allowed == 0 {
			possible = false
		}
	}
	return possible
}

func (w *walk) unbar(vertices []graph.Vertex, depth int32) {
	for _, v := range vertices {
		if w.cells[v].barredAt == depth {
			w.cells[v].barredAt = 0
			for _, u := range w.g.Closed(v) {
				w.cells[u].allowed++
			}
		}
	}
}
