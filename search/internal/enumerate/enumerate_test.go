package enumerate

import (
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
)

func countInParts(t *testing.T, s Search, n, parts int) []uint64 {
	t.Helper()
	sum := make([]uint64, n+1)
	for part := range parts {
		counts, err := s.Count(t.Context(), Run{Part: part, Parts: parts, Jobs: 2, Progress: func(float64) {}})
		if err != nil {
			t.Fatal(err)
		}
		for size, count := range counts {
			sum[size] += count
		}
	}
	return sum
}

func TestListsAndWideBitsetsAgreeWithTheOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(3, 100, 13)[1:] {
		want := make([]uint64, g.N()+1)
		copy(want, testgraph.Oracle(t, g))
		for _, s := range []Search{lists{g}, newBitsets[[16]uint64](g)} {
			if got := countInParts(t, s, g.N(), 2); !slices.Equal(got, want) {
				t.Fatalf("graph %d: %T counts %v, want %v", i, s, got, want)
			}
		}
	}
}

func TestEachWidthAgreesWithTheLists(t *testing.T) {
	for n, degree := range map[float64]float64{64: 50, 65: 50, 128: 120, 129: 122, 257: 254} {
		g := testgraph.Family(t, 1, "er", n, degree)
		want, listed := countInParts(t, lists{g}, g.N(), 1), make([]uint64, g.N()+1)
		err := New(g).Each(t.Context(), func(set []graph.Vertex) error {
			listed[len(set)]++
			return nil
		})
		if got := countInParts(t, New(g), g.N(), 2); err != nil || !slices.Equal(got, want) || !slices.Equal(listed, want) {
			t.Errorf("n = %v: counted %v, listed %v (%v), want %v", n, got[:9], listed[:9], err, want[:9])
		}
	}
}

func TestTheEstimateIsNearTheSteps(t *testing.T) {
	b, spent := newBitsets[[1]uint64](testgraph.Family(t, 1, "queen", 7)), Steps(0)
	w, root := b.newWorker(func(steps Steps) error { spent += steps; return nil }), b.root
	w.search(&root)
	if ratio := b.Estimate() / spent; ratio < 0.7 || ratio > 1.4 {
		t.Errorf("estimated %v steps, and took %v", b.Estimate(), spent)
	}
}
