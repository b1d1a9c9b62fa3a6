package proof

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/proof/veripb"
)

// Pair dominance maps every pair to one of the kernel, and any two that are free of
// conflict to two that are. So the pairs that map to one member of the kernel form
// a clique, and their disjunction can be that member's X. No step of the reduction
// is replayed, and since all is by definitions, kernels of one problem do not disturb each other.

// A sum is a reduction whose parts add up.
type sum struct {
	w     *veripb.Writer
	fixed int
	row   veripb.ID // Σ X of the problem is at most fixed, plus Σ X of the parts
	parts []reduction
}

func (s *sum) size() int {
	size := s.fixed
	for _, part := range s.parts {
		size += part.size()
	}
	return size
}

func (s *sum) derive() veripb.ID {
	rows := []veripb.ID{s.row}
	for _, part := range s.parts {
		rows = append(rows, part.derive())
	}
	return s.w.Pol(rows...).End()
}

// Kernel returns a tracer for each part of a kernel of the problem, unless ctx ends. Their bounds then count for t.
func (t *Tracer) Kernel(ctx context.Context, k *presolve.Kernel) ([]*Tracer, error) {
	ps, err := t.Pairs(ctx)
	if err != nil {
		return nil, err
	}
	image := k.Images(ps.List)
	classes := make([][]pairs.Index, len(t.X)) // by the member of the image
	for p, to := range image {
		classes[to.Member] = append(classes[to.Member], pairs.Index(p))
	}
	s, rows := &sum{w: t.Writer, fixed: len(k.Fixed)}, []veripb.ID{ps.Count()}
	for _, v := range k.Fixed {
		if rows = append(rows, ps.Clique(classes[v])); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	var tracers []*Tracer
	local := make([]graph.Vertex, len(t.X))
	for i := range k.Parts {
		part := kernelPart{
			Tracer: newTracer(t.Writer, k.Parts[i].Problem), owner: ps, original: k.Parts[i].Original,
			local: local, classes: classes, image: image, some: make([]veripb.ID, k.Parts[i].Graph.N()),
		}
		if rows, err = part.define(ctx, rows); err != nil {
			return nil, err
		}
		part.served, s.parts, tracers = part.servedByImages, append(s.parts, part.Tracer), append(tracers, part.Tracer)
	}
	s.row, t.reductions = t.Writer.Pol(rows...).End(), append(t.reductions, s)
	return tracers, nil
}

type kernelPart struct {
	*Tracer
	owner           *Pairs
	original, local []graph.Vertex
	classes         [][]pairs.Index
	image           []pairs.Pair
	some            []veripb.ID // by vertex: X implies a pair of its class
}

// define gives the part its X and its domination rows. It appends the rows that carry Σ pairs over to Σ X.
func (k kernelPart) define(ctx context.Context, rows []veripb.ID) ([]veripb.ID, error) {
	err := k.eachVertex(ctx, func(v graph.Vertex) {
		member := End{Member, k.original[v]}
		class, unchanged := k.classes[member.Vertex], true
		for _, p := range class {
			unchanged = unchanged && k.owner.List[p].Member == member.Vertex
		}
		if k.local[member.Vertex] = v; unchanged && len(class) == len(k.owner.At(member)) {
			own := k.owner.Rows(member)
			k.X[v], k.some[v], rows = own.Lit, own.Some, append(rows, own.Has)
			return
		}
		union, row := k.owner.Union(class)
		k.X[v], k.some[v], rows = union.Lit, union.Implies, append(rows, row)
	})
	if err != nil {
		return nil, err
	}
	return rows, k.eachVertex(ctx, func(v graph.Vertex) {
		if k.problem.MustDominate(v) {
			k.Dominated[v] = k.Writer.Clause(k.members(k.problem.Graph.Closed(v)))
		}
	})
}

// servedByImages shows that each pair leaves the private neighbour of its image alone.
func (k kernelPart) servedByImages(ctx context.Context, ps *Pairs) ([]veripb.ID, error) {
	served, linked := make([]veripb.ID, len(k.X)), false
	return served, k.eachVertex(ctx, func(v graph.Vertex) {
		var cases []veripb.ID
		for _, p := range k.classes[k.original[v]] {
			private := k.local[k.image[p].Private]
			hints := k.isolates(k.owner.List[p], v, private)
			if hints != nil {
				hints = append(hints, ps.Alone[private].Implied)
			} else if !linked {
				k.owner.LinkAll()
				linked = true
			}
			cases = append(cases, k.Writer.Clause([]pb.Lit{k.owner.Lits[p].Not(), ps.Alone[private].Lit}, hints...))
		}
		served[v] = k.Writer.Clause(ps.options(v, k.X[v]), append(cases, k.some[v])...)
		k.Writer.Delete(cases...)
	})
}

// isolates returns hints by which p falsifies X around the private neighbour of its image, but for the member's. It returns none if they are many.
func (k kernelPart) isolates(p pairs.Pair, member, private graph.Vertex) []veripb.ID {
	ps := k.owner
	hints := []veripb.ID{ps.Rows(Member.End(p)).Has, ps.Rows(Private.End(p)).Has, ps.One(Private.End(p))}
	ps.stamp++
	for _, u := range k.problem.Graph.Closed(private) {
		original := k.original[u]
		if u == member || k.X[u] == ps.Rows(End{Member, original}).Lit && ps.Graph.Adjacent(original, p.Private) {
			continue
		}
		for _, q := range k.classes[original] {
			hints = ps.falsify(hints, p, ps.List[q])
		}
		if hints = append(hints, k.some[u]); len(hints) > 2*tuning.ProofCliqueHints {
			return nil
		}
	}
	return hints
}
