package encode_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/pb"
)

func build(t *testing.T, g *graph.Graph, f encode.Formulation) *encode.Model {
	t.Helper()
	m, err := encode.Build(g, f, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// extensions counts the solutions of m for each set, given as a bit mask. It
// tries both values of each variable in turn, and each row at its last variable.
func extensions(m *encode.Model, n int) []int {
	ending := make([][]pb.Row, m.Vars+1)
	for row := range m.Rows {
		last := slices.MaxFunc(row.Terms, func(a, b pb.Term) int { return int(a.Lit.Var() - b.Lit.Var()) }).Lit.Var()
		ending[last] = append(ending[last], row)
	}
	counts, a := make([]int, 1<<n), make(pb.Assignment, m.Vars+1)
	var try func(v, set int)
	try = func(v, set int) {
		if v > m.Vars {
			counts[set]++
			return
		}
		for _, a[v] = range []bool{false, true} {
			if a[v] && v <= n {
				set |= 1 << (v - 1)
			}
			if !slices.ContainsFunc(ending[v], func(r pb.Row) bool { return !a.Satisfies(r) }) {
				try(v+1, set)
			}
		}
	}
	try(1, 0)
	return counts
}

func TestSolutionsOfK4WithOneMember(t *testing.T) {
	k4 := testgraph.Random(rand.New(rand.NewPCG(0, 0)), 4, 1)
	for f, want := range map[encode.Formulation]int{encode.F1: 15, encode.F2: 15, encode.F1a: 1, encode.F2a: 1} {
		if got := extensions(build(t, k4, f), 4)[1]; got != want {
			t.Errorf("%s has %d solutions, want %d", f, got, want)
		}
	}
}

func TestSolutionsAreTheMinimalDominatingSets(t *testing.T) {
	for _, g := range testgraph.Mixed(1, 80, 7) {
		small, _ := g.Small()
		for _, f := range encode.Published() {
			if f == encode.F2 && g.M() > 9 {
				continue // too many solutions to count
			}
			for set, count := range extensions(build(t, g, f), g.N()) {
				minimal := cert.MinimalSmall(&small, graph.Mask(set))
				if minimal != (count > 0) || count > 1 && (f == encode.F1a || f == encode.F2a) {
					t.Fatalf("%s of %v has %d solutions for the set %b", f, g, count, set)
				}
			}
		}
	}
}

func TestMinimumModelHoldsTheDominatingSets(t *testing.T) {
	for _, g := range testgraph.Mixed(2, 40, 8) {
		m := build(t, g, encode.Minimum)
		smallest := g.N()
		for set, count := range extensions(m, g.N()) {
			if count > 0 {
				smallest = min(smallest, len(graph.Mask(set).Vertices()))
			}
		}
		if want := testgraph.Oracle(t, g).Smallest(); smallest != want || m.Sense != pb.Minimise {
			t.Errorf("%v: got %d, want %d", g, smallest, want)
		}
	}
}

func TestChainModelsHoldTheSetsOfTheirParameters(t *testing.T) {
	for _, g := range testgraph.Mixed(4, 60, 7) {
		for f, sense := range map[encode.Formulation]pb.Sense{
			encode.Independence: pb.Maximise, encode.IndependentDomination: pb.Minimise, encode.UpperIrredundance: pb.Maximise,
		} {
			m := build(t, g, f)
			for set, count := range extensions(m, g.N()) {
				if testgraph.KindsOf(t, g, uint32(set))[string(f)] != (count > 0) || m.Sense != sense {
					t.Fatalf("%s of %v has %d solutions for the set %b", f, g, count, set)
				}
			}
		}
	}
}

func TestSizes(t *testing.T) {
	g := testgraph.Random(rand.New(rand.NewPCG(3, 0)), 20, 0.4) // with no isolated vertex
	n, m := g.N(), g.M()
	for f, want := range map[encode.Formulation][2]int{
		encode.F1: {2 * n, 3 * n}, encode.F1a: {2 * n, 4 * n},
		encode.F2: {2*n + 2*m, 3*n + 2*m}, encode.F2a: {2*n + 2*m, 4*n + 4*m},
		encode.Minimum: {n, n}, encode.Independence: {n, m}, encode.IndependentDomination: {n, n + m},
		encode.UpperIrredundance: {2 * n, 2 * n},
	} {
		model := build(t, g, f)
		if got := [2]int{model.Vars, len(slices.Collect(model.Rows))}; got != want {
			t.Errorf("%s has %v variables and rows, want %v", f, got, want)
		}
	}
}

func TestNoZeroCoefficientOrEmptyRow(t *testing.T) {
	g, _ := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	for _, f := range encode.Published() {
		for row := range build(t, g, f).Rows {
			if len(row.Terms) == 0 || slices.ContainsFunc(row.Terms, func(t pb.Term) bool { return t.Coef == 0 }) {
				t.Errorf("%s has the row %v", f, row)
			}
		}
	}
}

func TestNamesFollowTheNumbering(t *testing.T) {
	g, _ := graph.New(2, []graph.Edge{{U: 0, V: 1}})
	m, _ := encode.Build(g, encode.F2, func(v graph.Vertex) uint64 { return uint64(v) + 1 })
	var names []string
	for v := range pb.Var(m.Vars) {
		names = append(names, m.Name(v+1))
	}
	if diff := cmp.Diff([]string{"x_1", "x_2", "y_1_1", "y_1_2", "y_2_2", "y_2_1"}, names); diff != "" {
		t.Error(diff)
	}
}

func TestUnknownFormulation(t *testing.T) {
	if _, err := encode.Build(&graph.Graph{}, "f3", nil); err == nil {
		t.Error("f3 was built")
	}
}
