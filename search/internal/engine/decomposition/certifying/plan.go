package certifying

import (
	"cmp"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A plan lists the steps that an elimination order takes.
type plan struct {
	*problem.Problem
	path     bool // all the eliminated vertices share one table
	order    []graph.Vertex
	bound    *bound // or nil
	vertices []vertexInfo
	steps    []step
}

type vertexInfo struct {
	slot    column
	items   []pairs.Pair // that belong to it
	ends    [2]int32     // the items that have it on each side
	self    bool         // it may be its own private neighbour
	demands int32        // the vertices of its closed neighbourhood that must be dominated
}

// A step joins two tables. If b is the table of a vertex's choices, it also eliminates that vertex.
type step struct {
	a, b, out *table
	reasons   *reasons // once the proof has the step's definitions
	// leads holds, for each candidate in turn, the state of out that subsumes it, or the complement of the one that it is.
	leads []int32
	found int // the states of out, before any is pruned
}

const noVertex graph.Vertex = -1

// A table stands for the items of some vertices.
type table struct {
	// boundary holds their neighbours, and the vertex that was eliminated last, if that made the table.
	boundary   []boundaryVertex
	eliminated graph.Vertex // or noVertex
	choices    bool         // its states are the choices of that vertex, which a step has yet to eliminate

	states  []state    // by rising cost, which is counted from the least
	origins [][2]int32 // the states of the step's two tables that each came from
	least   int32
	proved
}

// A boundaryVertex holds what a table knows of one vertex.
type boundaryVertex struct {
	vertex         graph.Vertex
	ends           [2]int32 // the table's items that have it on each side
	decided, serve int32    // its eliminated neighbours, and those of them that must be dominated

	// These are the literals of its columns; 0 is false for taken, and true for undominated.
	forbidden, taken [2]pb.Lit
	undominated      pb.Lit
	within           [2]veripb.ID // taken ≤ Σ items, or 0 if that is an item's own literal
	forbids          [2]veripb.ID // forbidden and the end imply taken, or 0 if nothing is taken
}

// sides returns those that the items are known by. An independent or a smallest set needs only members.
func (p *plan) sides() []proof.Side {
	if p.Independent || p.Direction == problem.Minimise {
		return []proof.Side{proof.Member}
	}
	return []proof.Side{proof.Member, proof.Private}
}

// newPlan returns nil if a boundary is too wide.
func newPlan(of *problem.Problem, order []graph.Vertex, path bool) *plan {
	p := &plan{Problem: of, path: path, order: order, vertices: make([]vertexInfo, len(order))}
	position := make([]int, len(order))
	for i, v := range order {
		position[v] = i
	}
	p.listItems(position)
	waiting := make([][]*table, len(order)+1) // by the position of the next vertex that needs them
	for i, v := range order {
		slices.SortStableFunc(waiting[i], func(a, b *table) int { return cmp.Compare(len(a.boundary), len(b.boundary)) })
		t := &table{eliminated: noVertex, states: []state{{}}}
		for j, other := range waiting[i] {
			if j == 0 {
				t = other
			} else if t = p.join(other, t); t == nil {
				return nil
			}
		}
		if t = p.join(t, p.choices(v, position)); t == nil {
			return nil
		}
		next := len(order)
		for u := range t.open() {
			next = min(next, position[u.vertex])
		}
		if path {
			next = i + 1
		}
		waiting[i], waiting[next] = nil, append(waiting[next], t)
	}
	// From the root down, each vertex takes a slot that its boundary leaves free.
	for _, s := range slices.Backward(p.steps) {
		var used mask
		for u := range s.out.open() {
			used |= 1 << p.vertices[u.vertex].slot
		}
		if s.b.choices {
			p.vertices[s.b.eliminated].slot = (^used).first()
		}
	}
	return p
}

func (p *plan) listItems(position []int) {
	for v := range p.Graph.Vertices() {
		privates := p.Graph.Closed(v)[:1]
		if p.Direction == problem.Maximise {
			privates = p.Choices(v)
		}
		for _, w := range privates {
			owner := &p.vertices[v]
			if position[w] < position[v] {
				owner = &p.vertices[w]
			}
			owner.items, owner.self = append(owner.items, pairs.Pair{Member: v, Private: w}), owner.self || v == w
			p.vertices[v].ends[proof.Member]++
			p.vertices[w].ends[proof.Private]++
		}
		for _, u := range p.Graph.Closed(v) {
			p.vertices[v].demands += count(p.MustDominate(u))
		}
	}
}

func count(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

// open yields the boundary that a table brings to its next step.
func (t *table) open() func(yield func(*boundaryVertex) bool) {
	return func(yield func(*boundaryVertex) bool) {
		for i := range t.boundary {
			if u := &t.boundary[i]; (t.choices || u.vertex != t.eliminated) && !yield(u) {
				return
			}
		}
	}
}

// at returns what t knows of v, or nil.
func (t *table) at(v graph.Vertex) *boundaryVertex {
	for i := range t.boundary {
		if t.boundary[i].vertex == v {
			return &t.boundary[i]
		}
	}
	return nil
}

// choices returns the table of the items of v, without its states. Its boundary is cut off where it is too wide.
func (p *plan) choices(v graph.Vertex, position []int) *table {
	t := &table{eliminated: v, choices: true}
	for _, u := range p.Graph.Closed(v) {
		if position[u] < position[v] || len(t.boundary) > slots {
			continue
		}
		b := boundaryVertex{vertex: u, decided: 1, serve: count(p.MustDominate(v))}
		for _, item := range p.vertices[v].items {
			b.ends[proof.Member] += count(item.Member == u)
			b.ends[proof.Private] += count(item.Private == u)
		}
		t.boundary = append(t.boundary, b)
	}
	return t
}

// join adds a step, and returns its table, or nil if that is too wide.
func (p *plan) join(a, b *table) *table {
	out := &table{eliminated: noVertex}
	if b.choices {
		out.eliminated = b.eliminated
	}
	for _, t := range []*table{a, b} {
		for u := range t.open() {
			if sum := out.at(u.vertex); sum == nil {
				out.boundary = append(out.boundary, *u)
			} else {
				sum.ends[0], sum.ends[1] = sum.ends[0]+u.ends[0], sum.ends[1]+u.ends[1]
				sum.decided, sum.serve = sum.decided+u.decided, sum.serve+u.serve
			}
		}
	}
	if len(out.boundary) > slots {
		return nil
	}
	p.steps = append(p.steps, step{a: a, b: b, out: out})
	return out
}
