package search_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/testtool"
	"github.com/udsat/udsat/search"
)

// addCounts adds a count to sum, which has a place for each size.
func addCounts(t *testing.T, sum cert.Counts, g *graph.Graph, options search.CountOptions) cert.Counts {
	t.Helper()
	tallies, err := search.CountWith(t.Context(), g, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, tally := range tallies {
		sum[tally.Size] += tally.Sets.Uint64()
	}
	return sum
}

func TestEachCounterAndTheSplitAgreeWithTheOracle(t *testing.T) {
	for i, g := range testgraph.Mixed(2, 200, 14) {
		want := testgraph.Oracle(t, g)
		for _, engine := range []search.Engine{search.Decomposition, search.Branch} {
			if got := addCounts(t, make(cert.Counts, len(want)), g, search.CountOptions{Engine: engine}); !slices.Equal(got, want) {
				t.Fatalf("graph %d: %s counts %v, want %v", i, engine, got, want)
			}
		}
		sum, parts := make(cert.Counts, len(want)), 1+i%3
		for part := range parts {
			addCounts(t, sum, g, search.CountOptions{Subtree: search.Share{Index: part, Count: parts}})
		}
		if !slices.Equal(sum, want) {
			t.Fatalf("graph %d: %d parts count %v, want %v", i, parts, sum, want)
		}
	}
}

// These trees are too large for the cut to use up, unlike those of the oracle's graphs.
func TestSharesOnSeveralCoresAgreeWithTheDynamicProgramme(t *testing.T) {
	for seed := range uint64(3) {
		g := testgraph.Family(t, seed, "cubic", 34)
		want, sum := addCounts(t, make(cert.Counts, g.N()), g, search.CountOptions{Engine: search.Decomposition}), make(cert.Counts, g.N())
		for part := range 3 {
			before := slices.Clone(sum)
			if slices.Equal(before, addCounts(t, sum, g, search.CountOptions{Jobs: 3, Subtree: search.Share{Index: part, Count: 3}})) {
				t.Errorf("seed %d: part %d is empty", seed, part)
			}
		}
		if !slices.Equal(sum, want) {
			t.Errorf("seed %d: got %v, want %v", seed, sum, want)
		}
	}
}

func TestPublishedCounts(t *testing.T) {
	for _, table := range []struct {
		family string
		first  int
		sets   []uint64
	}{
		{"queen", 1, []uint64{1, 4, 21, 194, 2579, 48028, 1023698}},                               // OEIS A286883
		{"knight", 1, []uint64{1, 1, 14, 243, 2686, 161458}},                                      // A286882
		{"bishop", 1, []uint64{1, 4, 30, 361, 6552, 180625, 6768900, 330039889, 20267217352}},     // A295899
		{"grid", 1, []uint64{1, 6, 16, 306, 6958, 349178, 40307167}},                              // A290382
		{"king", 1, []uint64{1, 4, 12, 256, 971, 85405, 1997448, 360584008}},                      // A286881
		{"hypercube", 0, []uint64{1, 2, 6, 12, 130, 46432}},                                       // A290406
		{"fibonacci-cube", 1, []uint64{2, 2, 5, 14, 73, 1460, 138536}},                            // A291573
		{"triangular-grid", 1, []uint64{1, 3, 7, 27, 117, 1149, 9946, 147292, 2763601, 78714365}}, // A347639
	} {
		for i, want := range table.sets {
			g, got := testgraph.Family(t, 1, table.family, float64(table.first+i)), uint64(0)
			for _, sets := range addCounts(t, make(cert.Counts, g.N()+1), g, search.CountOptions{}) {
				got += sets
			}
			if got != want {
				t.Errorf("%s %d has %d sets, want %d", table.family, table.first+i, got, want)
			}
		}
	}
}

// cherries returns k paths of three vertices, each with one set of one member and one of two.
func cherries(k int) *graph.Graph {
	var edges []graph.Edge
	for v := graph.Vertex(0); int(v) < 3*k; v += 3 {
		edges = append(edges, graph.Edge{U: v, V: v + 1}, graph.Edge{U: v, V: v + 2})
	}
	g, _ := graph.New(3*k, edges)
	return g
}

func TestCountMultipliesInBigIntegers(t *testing.T) {
	const k = 200
	tallies, err := search.Count(t.Context(), cherries(k))
	if err != nil || len(tallies) != k+1 {
		t.Fatalf("%d sizes, %v", len(tallies), err)
	}
	for i, tally := range tallies {
		if want := new(big.Int).Binomial(k, int64(i)); tally.Size != k+i || tally.Sets.Cmp(want) != 0 {
			t.Errorf("got %v, want %d sets of %d", tally, want, k+i)
		}
	}
}

// The numbers for paths satisfy a(n) = a(n−2) + a(n−3) + a(n−4) − a(n−6).
func TestALongPathFollowsTheRecurrence(t *testing.T) {
	var a []*big.Int
	for n := range 12 {
		path, _ := graphgen.Path(n)
		a = append(a, new(big.Int))
		for _, sets := range testgraph.Oracle(t, path) {
			a[n].Add(a[n], new(big.Int).SetUint64(sets))
		}
	}
	for n := len(a); n <= 1000; n++ {
		next := new(big.Int).Add(a[n-2], a[n-3])
		a = append(a, next.Add(next, a[n-4]).Sub(next, a[n-6]))
	}
	tallies, err := search.Count(t.Context(), testgraph.Family(t, 1, "path", 1000))
	total := new(big.Int)
	for _, tally := range tallies {
		total.Add(total, tally.Sets)
	}
	if err != nil || total.Cmp(a[1000]) != 0 || tallies[0].Size != 334 || tallies[len(tallies)-1].Size != 500 {
		t.Errorf("got %v, %v; want %v", total, err, a[1000])
	}
}

// Where each inner vertex of a tree has k leaves, a set takes either the vertex or all of them.
func TestTreesOfHighDegree(t *testing.T) {
	const hubs, leaves = 70, 260
	r := rand.New(rand.NewPCG(1, 0))
	var edges []graph.Edge
	for v := graph.Vertex(1); v < hubs*(leaves+1); v++ {
		parent := v % hubs
		if v < hubs {
			parent = graph.Vertex(r.IntN(int(v)/8 + 1))
		}
		edges = append(edges, graph.Edge{U: parent, V: v})
	}
	g, _ := graph.New(hubs*(leaves+1), edges)
	tallies, err := search.Count(t.Context(), testgraph.Shuffled(r, g))
	if err != nil || len(tallies) != hubs+1 {
		t.Fatalf("%d sizes, %v", len(tallies), err)
	}
	for i, tally := range tallies {
		if want := new(big.Int).Binomial(hubs, int64(i)); tally.Size != hubs+i*(leaves-1) || tally.Sets.Cmp(want) != 0 {
			t.Errorf("got %v, want %d sets", tally, want)
		}
	}
}

func TestTheSearchTakesOverWhenMemoryIsShort(t *testing.T) {
	g, _ := graphgen.King(7, 7)
	tight := search.CountOptions{Memory: 1 << 16, Jobs: 1}
	want := addCounts(t, make(cert.Counts, g.N()), g, search.CountOptions{Engine: search.Decomposition})
	if got := addCounts(t, make(cert.Counts, g.N()), g, tight); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	tight.Engine = search.Decomposition
	if tallies, err := search.CountWith(t.Context(), g, tight); err == nil || !strings.Contains(err.Error(), "memory") || len(tallies) != 1 {
		t.Errorf("got %v, %v", tallies, err)
	}
}

func TestAStoppedCountGivesLowerBounds(t *testing.T) {
	grid, _ := graphgen.Grid(6, 6)
	bishop, _ := graphgen.Bishop(9, 9)
	for _, g := range []*graph.Graph{cherries(400), grid, bishop} {
		want := map[int]*big.Int{}
		all, _ := search.Count(t.Context(), g)
		for _, tally := range all {
			want[tally.Size] = tally.Sets
		}
		for _, options := range []search.CountOptions{{}, {Engine: search.Decomposition}, {Engine: search.Branch}, {Subtree: search.Share{Count: 1}}} {
			for _, left := range []int{0, 1, 5, 90} {
				options.Jobs = 1
				if g != grid && options.Engine == search.Decomposition && left > 5 {
					continue
				}
				tallies, err := search.CountWith(testtool.Fuse(t.Context(), left), g, options)
				if !errors.Is(err, context.Canceled) || len(tallies) == 0 && options.Subtree.Count == 0 {
					t.Fatalf("n = %d, %+v, after %d: got %v, %v", g.N(), options, left, tallies, err)
				}
				for _, tally := range tallies {
					if want[tally.Size] == nil || tally.Sets.Cmp(want[tally.Size]) > 0 {
						t.Errorf("%v is more than the true %v", tally, want[tally.Size])
					}
				}
			}
		}
	}
}

func TestBadCountOptionsAreRefused(t *testing.T) {
	for _, options := range []search.CountOptions{
		{Engine: search.SAT}, {Jobs: -1}, {Subtree: search.Share{Index: 2, Count: 2}}, {Engine: search.Decomposition, Subtree: search.Share{Count: 2}},
	} {
		if tallies, err := search.CountWith(t.Context(), cherries(1), options); err == nil || tallies != nil {
			t.Errorf("%+v gives %v", options, tallies)
		}
	}
}

func ExampleCount() {
	path, _ := graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	tallies, _ := search.Count(context.Background(), path)
	for _, t := range tallies {
		fmt.Println(t.Sets, "of size", t.Size)
	}
	// Output:
	// 1 of size 1
	// 1 of size 2
}
