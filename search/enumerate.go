package search

import (
	"context"
	"fmt"
	"slices"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/enumerate"
)

// Enumerate calls visit once with each minimal dominating set of g, checked and
// in rising order, where private[i] is a private neighbour of set[i]. The slices
// are visit's to keep. It stops at the first error of visit or ctx, and returns that.
func Enumerate(ctx context.Context, g *graph.Graph, visit func(set, private []graph.Vertex) error) error {
	return enumerate.Each(ctx, g, func(found []graph.Vertex) error {
		set := slices.Clone(found)
		slices.Sort(set)
		private, err := cert.Privates(g, set)
		if err != nil {
			return fmt.Errorf("%w: an enumerated set fails its check: %w", ErrFault, err)
		}
		return visit(set, private)
	})
}
