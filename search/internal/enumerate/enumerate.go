// Package enumerate lists and counts minimal dominating sets by search.
//
// It takes an undominated vertex and tries each vertex of its closed
// neighbourhood as a member, barring the earlier ones, so no set comes twice.
// No member may lose its last private neighbour. This is the MMCS algorithm of
// Murakami and Uno (2014).
package enumerate

import (
	"context"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
)

// Steps measure work, in words of bitsets read.
type Steps float64

// A Search is the search tree of one graph. Its counts are indexed by size.
type Search interface {
	// Each calls visit with every minimal dominating set, in a slice that it reuses
	// and that visit must not change. It ends at the first error of visit or ctx.
	Each(ctx context.Context, visit func(set []graph.Vertex) error) error
	// Try counts on one core for about so many steps, and reports whether it came to the end.
	Try(ctx context.Context, limit Steps) (counts []uint64, complete bool)
	// Estimate returns about how many steps the whole tree takes.
	Estimate() Steps
	// Count counts a part of the tree. If ctx ends, it returns the error with the counts so far.
	Count(ctx context.Context, run Run) ([]uint64, error)
}

// A Run is part Part, counted from 0, of Parts. The parts depend only on the graph and on Parts.
type Run struct {
	Part, Parts int
	Jobs        int
	Progress    func(done float64) // told an estimate of the fraction done, one call at a time
}

// Each is that of g's Search. On a large graph it takes the lists, whose steps cost only the degrees.
func Each(ctx context.Context, g *graph.Graph, visit func(set []graph.Vertex) error) error {
	switch {
	case g.N() == 0:
		return visit(nil)
	case g.N() > tuning.ListBitsetVertices:
		return lists{g}.Each(ctx, visit)
	}
	return New(g).Each(ctx, visit)
}

// New returns the search of g, which must have a vertex, on the narrowest bitsets that hold it.
func New(g *graph.Graph) Search {
	switch words := (g.N() + 63) / 64; {
	case words <= 1:
		return newBitsets[[1]uint64](g)
	case words <= 2:
		return newBitsets[[2]uint64](g)
	case words <= 4:
		return newBitsets[[4]uint64](g)
	case words <= 16:
		return newBitsets[[16]uint64](g)
	case words <= 64:
		return newBitsets[[64]uint64](g)
	}
	return lists{g}
}
