package proof

import (
	"context"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// A component is the tracer of a part of the whole graph, in which one vertex stands for a class of twins.
type component struct {
	*Tracer
	proof   *Proof
	classes [][]graph.Vertex    // the original vertices that each stands for
	defined []veripb.Definition // X, with no rows where it is a variable of the model
	merged  []veripb.ID         // together they carry a bound on Σ X over to Σ x
	edges   map[graph.Edge]veripb.ID
}

// Trace starts the proof about a part, with its trivial bound, unless ctx ends.
// Parts must be disjoint, with no edge between them.
func (p *Proof) Trace(ctx context.Context, part *presolve.Part) (*Tracer, error) {
	c := &component{Tracer: newTracer(p.w, part.Problem), proof: p}
	steps := []func(graph.Vertex){func(v graph.Vertex) { c.define(append(part.Original[v:v+1:v+1], part.Twins[v]...)) }}
	if part.Dominating {
		steps = append(steps, c.restateDominated)
	}
	if c.served = c.servedByZ; part.Independent {
		c.served, c.edges, steps = c.servedByEdges, map[graph.Edge]veripb.ID{}, append(steps, c.restateEdges)
	}
	for _, step := range steps {
		if err := c.eachVertex(ctx, step); err != nil {
			return nil, err
		}
	}
	if len(part.Twins) > 0 {
		if err := c.merge(ctx); err != nil {
			return nil, err
		}
	}
	c.recordTrivial()
	p.components = append(p.components, c)
	return c.Tracer, nil
}

// recordTrivial derives the bound that a smallest set starts with.
func (t *Tracer) recordTrivial() {
	if t.problem.Direction == problem.Minimise && len(t.X) > 0 {
		t.Record(1, t.Writer.Clause(t.X, t.Dominated[0]))
	}
}

func xs(vertices []graph.Vertex) []pb.Lit {
	lits := make([]pb.Lit, len(vertices))
	for i, u := range vertices {
		lits[i] = encode.X(u).Lit()
	}
	return lits
}

// define makes X of the next vertex say that one of its class is a member.
func (c *component) define(class []graph.Vertex) {
	x := veripb.Definition{Lit: encode.X(class[0]).Lit()}
	if len(class) > 1 {
		x = c.Writer.Name(veripb.Count(1, xs(class)...))
	}
	c.X[len(c.classes)], c.classes, c.defined = x.Lit, append(c.classes, class), append(c.defined, x)
}

// around returns the closed neighbourhood of v in the whole graph.
func (c *component) around(v graph.Vertex) []graph.Vertex {
	return c.proof.problem.Graph.Closed(c.classes[v][0])
}

func (c *component) restateDominated(v graph.Vertex) {
	c.Dominated[v] = dominated(c.classes[v][0])
	if closed := c.problem.Graph.Closed(v); len(closed) < len(c.around(v)) {
		var hints []veripb.ID
		for _, u := range closed {
			hints = append(hints, c.defined[u].Implied)
		}
		c.Dominated[v] = c.Writer.Clause(c.members(closed), append(hints, c.Dominated[v])...)
	}
}

// restateEdges derives ¬X ∨ ¬X for the edges from v to higher vertices, where the model lacks that.
func (c *component) restateEdges(v graph.Vertex) {
	for _, u := range c.problem.Graph.Neighbours(v) {
		if u < v || len(c.classes[u])+len(c.classes[v]) == 2 {
			continue
		}
		cases := []veripb.ID{c.defined[v].Implies}
		for _, a := range c.classes[v] {
			hints := []veripb.ID{c.defined[u].Implies}
			for _, b := range c.classes[u] {
				hints = append(hints, c.proof.edge(a, b))
			}
			cases = append(cases, c.Writer.Clause([]pb.Lit{encode.X(a).Lit().Not(), c.X[u].Not()}, hints...))
		}
		c.edges[graph.Edge{U: v, V: u}] = c.Writer.Clause([]pb.Lit{c.X[v].Not(), c.X[u].Not()}, cases...)
		c.Writer.Delete(cases[1:]...)
	}
}

// edge returns the row that keeps X of two neighbours from both holding.
func (c *component) edge(u, v graph.Vertex) veripb.ID {
	if row := c.edges[graph.Edge{U: min(u, v), V: max(u, v)}]; row != 0 {
		return row
	}
	return c.proof.edge(c.classes[u][0], c.classes[v][0])
}

// merge compares each X with its twins' Σ x. For a maximum that is Σ x ≤ X: a member with a private neighbour has no twin in the set.
func (c *component) merge(ctx context.Context) error {
	excludes := func(v graph.Vertex, i int) (hints []veripb.ID) {
		for j, other := range c.classes[v] {
			if j != i {
				hints = append(hints, c.proof.edge(c.classes[v][i], other))
			}
		}
		return hints
	}
	if !c.problem.Independent && c.problem.Direction == problem.Maximise {
		single, err := c.refuteTwoTwins(ctx)
		if err != nil {
			return err
		}
		excludes = func(v graph.Vertex, _ int) []veripb.ID { return single[v : v+1] }
	}
	return c.eachVertex(ctx, func(v graph.Vertex) {
		switch class := c.classes[v]; {
		case len(class) == 1:
		case c.problem.Direction == problem.Minimise:
			c.merged = append(c.merged, c.defined[v].Implies)
		default:
			c.merged = append(c.merged, c.Writer.AtMost(c.defined[v], xs(class), func(i int) []veripb.ID { return excludes(v, i) }))
		}
	})
}

// refuteTwoTwins derives that each class has at most one member: two would set z of every vertex around them.
func (c *component) refuteTwoTwins(ctx context.Context) ([]veripb.ID, error) {
	w, n := c.Writer, len(c.classes)
	two, single, setsZ := make([]veripb.Definition, n), make([]veripb.ID, n), make([][]veripb.ID, n)
	for v, class := range c.classes {
		if len(class) > 1 {
			two[v] = w.Name(veripb.Count(2, xs(class)...))
		}
	}
	err := c.eachVertex(ctx, func(v graph.Vertex) {
		if len(c.classes[v]) == 1 {
			return
		}
		var hints []veripb.ID
		for _, u := range c.problem.Graph.Closed(v) {
			if setsZ[u] == nil { // one row serves all the classes around u
				for _, original := range c.classes[u] {
					sum := w.Pol(c.proof.shared(original))
					for _, near := range c.problem.Graph.Closed(u) {
						sum.Add(two[near].Implies)
					}
					setsZ[u] = append(setsZ[u], sum.End())
				}
			}
			hints = append(hints, setsZ[u]...)
		}
		for _, original := range c.classes[v] {
			hints = append(hints, c.proof.needed(original))
		}
		refuted := w.Clause([]pb.Lit{two[v].Lit.Not()}, append(hints, two[v].Implies)...)
		single[v] = w.Pol(two[v].Implied).AddTimes(refuted, pb.Weight(len(c.classes[v])-1)).End()
	})
	for _, rows := range setsZ {
		w.Delete(rows...)
	}
	return single, err
}
