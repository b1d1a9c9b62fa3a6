package search_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

func TestEnumerateAndCountAgreeWithTheOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(1, 600, 15) {
		want := testgraph.Oracle(t, g)
		listed, counted := make(cert.Counts, len(want)), make(cert.Counts, len(want))
		seen := map[string]bool{}
		err := search.Enumerate(t.Context(), g, func(set, private []graph.Vertex) error {
			key := fmt.Sprint(set)
			if seen[key] || !slices.IsSorted(set) {
				return fmt.Errorf("%v is repeated or out of order", set)
			}
			seen[key] = true
			listed[len(set)]++
			return cert.Check(g, set, private)
		})
		tallies, countErr := search.Count(t.Context(), g)
		for _, tally := range tallies {
			counted[tally.Size] = tally.Sets.Uint64()
		}
		if err != nil || countErr != nil || !slices.Equal(listed, want) || !slices.Equal(counted, want) {
			t.Fatalf("graph %d: listed %v (%v), counted %v (%v), want %v", i, listed, err, counted, countErr, want)
		}
	}
}

func TestEnumerateStreamsFromALargeGraph(t *testing.T) {
	for _, side := range []int{30, 300} {
		g, _ := graphgen.Grid(side, side)
		enough, sets := errors.New("enough"), 0
		err := search.Enumerate(t.Context(), g, func(_, _ []graph.Vertex) error {
			if sets++; sets == 20 {
				return enough
			}
			return nil
		})
		if !errors.Is(err, enough) || sets != 20 {
			t.Errorf("%v after %d sets", err, sets)
		}
	}
}
