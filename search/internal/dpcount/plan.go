package dpcount

import (
	"context"
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// A Plan is the steps that count the sets of a connected graph.
type Plan struct {
	Width int // of the largest boundary
	steps []step
	Cost  float64 // a guess at the number of moves
}

// A step makes a table from that of step from, or from those of from and with.
// Step 0 stands for the table of no vertex.
type step struct {
	from, with int
	label      *labelling // nil for a join
	sides      *[2]side
	cost       float64 // a guess at the number of moves
}

// NewPlan returns the cheapest plan that it finds, or nil if g is too wide or ctx
// ends. It looks harder as long as that is cheap beside both the plan and the limit.
func NewPlan(ctx context.Context, g *graph.Graph, limit Steps) (best *Plan) {
	if g.M() > maxWidth*g.N() {
		return nil
	}
	try := func(vertices []graph.Vertex, tree bool) {
		if p := planOf(ctx, g, vertices, tree); p != nil && (best == nil || p.Cost < best.Cost) {
			best = p
		}
	}
	for effort := tuning.OrderFirst; effort <= tuning.OrderMost && ctx.Err() == nil; effort *= tuning.OrderGrowth {
		if path := order.Path(ctx, g, maxWidth, effort); path != nil {
			try(path, false)
			try(order.Reverse(g, path), false)
		}
		try(treeOrder(ctx, g, uint64(effort)), true)
		next := float64(tuning.CountOrderSteps*effort) * float64(g.N())
		if next > float64(limit) || best != nil && next > best.Cost || best == nil && effort >= tuning.OrderRetry {
			break
		}
	}
	return best
}

// treeOrder first strips the trees that hang from g, leaves first: order.Tree
// leaves vertices of high degree to the end, in no useful order.
func treeOrder(ctx context.Context, g *graph.Graph, seed uint64) []graph.Vertex {
	degree := make([]int, g.N())
	var stripped, core []graph.Vertex
	for v := range g.Vertices() {
		if degree[v] = g.Degree(v); degree[v] <= 1 {
			stripped = append(stripped, v)
		}
	}
	for i := 0; i < len(stripped); i++ {
		for _, u := range g.Neighbours(stripped[i]) {
			if degree[u]--; degree[u] == 1 {
				stripped = append(stripped, u)
			}
		}
	}
	for v := range g.Vertices() {
		if degree[v] > 1 {
			core = append(core, v)
		}
	}
	for _, i := range order.Tree(ctx, g.Induced(core), maxWidth, seed) {
		stripped = append(stripped, core[i])
	}
	return stripped
}

// planOf labels the vertices in the given order, or returns nil if the order is
// incomplete or too wide. On a path each table passes to the next vertex. In a
// tree it waits for the first vertex of its boundary, and joins the others there.
func planOf(ctx context.Context, g *graph.Graph, vertices []graph.Vertex, tree bool) *Plan {
	if len(vertices) < g.N() {
		return nil
	}
	position := make([]int, g.N())
	for i, v := range vertices {
		position[v] = i
	}
	p, waiting := &Plan{steps: make([]step, 1)}, make([][]planned, g.N())
	for i, v := range vertices {
		tables, old := p.join(g, waiting[i], true), planned{}
		if len(tables) > 1 {
			return nil
		} else if len(tables) == 1 {
			old = tables[0]
		}
		later := slices.DeleteFunc(slices.Clone(g.Neighbours(v)), func(u graph.Vertex) bool { return position[u] < i })
		label, next, ok := old.label(g, v, later)
		if !ok || i%1024 == 1023 && ctx.Err() != nil {
			return nil
		}
		table := planned{next, p.add(step{from: old.step, label: label, cost: 3 * old.weight()}, next), old.vertices + 1, 1}
		if i == len(vertices)-1 {
			break
		}
		to := i + 1
		if tree {
			to = position[slices.MinFunc(next.boundary, func(a, b graph.Vertex) int { return position[a] - position[b] })]
		}
		waiting[i], waiting[to] = nil, p.join(g, append(waiting[to], table), false)
	}
	return p
}

// A planned table is what a step will make.
type planned struct {
	shape
	step     int
	vertices int // that are labelled
	children int // of one vertex, whose tables it joins
}

// weight guesses the number of states, and counts those with long polynomials several times.
func (t *planned) weight() float64 {
	return math.Pow(tuning.CountStatesPerSlot, float64(t.slots())) * (1 + float64(t.vertices)/tuning.CountVerticesPerMove)
}

func (p *Plan) add(s step, next shape) int {
	p.steps, p.Cost, p.Width = append(p.steps, s), p.Cost+s.cost, max(p.Width, len(next.boundary))
	return len(p.steps) - 1
}

// join joins the last tables of a stack: all of them, or those of equally many children.
// Joining one child at a time would take quadratic time on a star. It stops at a join that is too wide.
func (p *Plan) join(g *graph.Graph, stack []planned, all bool) []planned {
	for n := len(stack); n > 1 && (all || stack[n-2].children == stack[n-1].children); n-- {
		a, b := &stack[n-2], &stack[n-1]
		sides, next, ok := a.join(g, &b.shape)
		if !ok {
			break
		}
		joined := p.add(step{from: a.step, with: b.step, sides: sides, cost: a.weight() * b.weight()}, next)
		*a, stack = planned{next, joined, a.vertices + b.vertices, a.children + b.children}, stack[:n-1]
	}
	return stack
}
