package search_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search"
)

// bracketed fails unless the result has a witness of the parameter, and true bounds on want.
func bracketed(ctx context.Context, t *testing.T, g *graph.Graph, opts search.Options, want int) search.Result {
	t.Helper()
	res, err := search.Solve(ctx, g, opts)
	if err == nil {
		_, err = opts.Parameter.Check(g, res.Set)
	}
	primal := map[bool]int{false: res.Lower, true: res.Upper}[opts.Parameter.Smallest()]
	if err != nil || len(res.Set) != primal || res.Lower > want || res.Upper < want && opts.Subtree.Count == 0 {
		t.Fatalf("%v, %+v: %+v, error %v, want %d", slices.Collect(g.Edges()), opts, res, err, want)
	}
	return res
}

func settled(t *testing.T, g *graph.Graph, opts search.Options, want int) {
	t.Helper()
	if res := bracketed(t.Context(), t, g, opts, want); res.Status != search.Optimal {
		t.Fatalf("%v, %+v: %+v, want %d", slices.Collect(g.Edges()), opts, res, want)
	}
}

// chainGraphs have twins, components and joins.
func chainGraphs(seed uint64, count int) []*graph.Graph {
	graphs, r := testgraph.Mixed(seed, count, 14), rand.New(rand.NewPCG(seed, 1))
	for range count / 3 {
		graphs = append(graphs, testgraph.Composed(r, 4+r.IntN(10), 8))
	}
	return graphs
}

// randomWitness grows a random set of the parameter's kind. For α and IR it may stop before the set is maximal.
func randomWitness(t *testing.T, r *rand.Rand, g *graph.Graph, p search.Parameter) []graph.Vertex {
	for {
		var set graph.Mask
		for _, v := range r.Perm(g.N()) {
			kinds := testgraph.KindsOf(t, g, uint32(set)|1<<v)
			if kinds["independence"] || kinds["upper-irredundance"] && !strings.HasPrefix(string(p), "independen") {
				set |= 1 << v
			}
			if testgraph.KindsOf(t, g, uint32(set))[string(p)] && r.IntN(4) == 0 {
				break
			}
		}
		if testgraph.KindsOf(t, g, uint32(set))[string(p)] {
			return set.Vertices()
		}
	}
}

func TestEveryParameterAgreesWithOracle(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for i, g := range chainGraphs(3, 150) {
		values := testgraph.Chain(t, g)
		for _, p := range search.Parameters() {
			want := values[string(p)]
			for _, e := range append(search.Engines(), "") {
				opts := search.Options{Parameter: p, Engine: e, Jobs: 1 + i%2}
				if opts.Validate() != nil || e == search.SAT && i%5 != 0 {
					continue
				}
				settled(t, g, opts, want)
				opts.Start = randomWitness(t, r, g, p)
				settled(t, g, opts, want)
				res := bracketed(cancelled, t, g, opts, want)
				if gain := len(res.Set) - len(opts.Start); gain != 0 && gain > 0 == p.Smallest() {
					t.Fatalf("%v, %+v: the start became %v", g, opts, res.Set)
				}
			}
		}
	}
}

func TestFloorsAndSubtreesOfLargestSets(t *testing.T) {
	for _, g := range chainGraphs(4, 60) {
		values := testgraph.Chain(t, g)
		for _, p := range []search.Parameter{search.Independence, search.UpperDomination, search.UpperIrredundance} {
			want := values[string(p)]
			for _, atLeast := range []int{0, want, want + 1, want + 2} {
				lower, upper := 0, 0
				for index := range 3 {
					res := bracketed(t.Context(), t, g, search.Options{Parameter: p, AtLeast: atLeast, Subtree: search.Share{Index: index, Count: 3}}, want)
					lower, upper = max(lower, res.Lower), max(upper, res.Upper)
				}
				whole := bracketed(t.Context(), t, g, search.Options{Parameter: p, AtLeast: atLeast}, want)
				for _, b := range [][2]int{{lower, upper}, {whole.Lower, whole.Upper}} {
					if b[1] < want || b[1] > max(want, atLeast-1) || atLeast <= want && b[0] != want {
						t.Fatalf("%v, at least %d: bounds %v, with %s = %d", g, atLeast, b, p.Symbol(), want)
					}
				}
			}
		}
	}
}

// These graphs are beyond the oracle and the immediate engines, and too large for ir.
func TestEnginesAgreeOnEveryParameter(t *testing.T) {
	for seed := range uint64(3) {
		for _, g := range []*graph.Graph{family(t, seed, "er", 44, 4), family(t, seed, "udg", 46, 7), family(t, seed, "cubic", 36)} {
			previous := 0
			for _, p := range search.Parameters()[1:] {
				res, err := search.Solve(t.Context(), g, search.Options{Parameter: p})
				if err != nil || res.Lower < previous {
					t.Fatalf("%v: %s is %+v, after %d; error %v", g, p.Symbol(), res, previous, err)
				}
				previous = res.Lower
				for _, e := range []search.Engine{search.Decomposition, search.Branch, "cliques"} {
					if opts := (search.Options{Parameter: p, Engine: e}); opts.Validate() == nil {
						settled(t, g, opts, res.Lower)
					}
				}
			}
		}
	}
}

// On graphs of this size the default route finds ir by backtracking, which shares no code with the branch engine.
func TestEnginesAgreeOnIrredundance(t *testing.T) {
	for seed := range uint64(15) {
		for _, g := range []*graph.Graph{family(t, seed, "er", 24, 3), family(t, seed, "udg", 26, 6), family(t, seed, "cubic", 22)} {
			res, err := search.Solve(t.Context(), g, search.Options{Parameter: search.Irredundance})
			if err != nil {
				t.Fatal(err)
			}
			settled(t, g, search.Options{Parameter: search.Irredundance, Engine: search.Branch}, res.Upper)
		}
	}
}

// The values are those of the OEIS, and of Kearse and Gibbons (2001), from the 1×1 board on. Γ of the king graphs is udsat's own.
func TestBoardTables(t *testing.T) {
	for _, table := range []struct {
		board     string
		parameter search.Parameter
		values    []int
	}{
		{"queen", search.UpperIrredundance, []int{1, 1, 2, 4, 5, 7, 9, 11}}, // A075692
		{"queen", search.UpperDomination, []int{1, 1, 2, 4, 5, 7, 9, 11}},
		{"queen", search.IndependentDomination, []int{1, 1, 1, 3, 3, 4, 4, 5, 5, 5, 5, 7, 7}}, // A075324
		{"queen", search.Irredundance, []int{1, 1, 1, 2, 3, 3, 4, 5}},
		{"king", search.UpperIrredundance, []int{1, 1, 4, 4, 9, 9, 16, 17, 25, 27, 36}}, // A075709
		{"king", search.UpperDomination, []int{1, 1, 4, 4, 9, 9, 16, 16, 25}},
		{"grid", search.IndependentDomination, []int{1, 2, 3, 4, 7, 10, 12, 16, 21, 24, 30, 35, 40, 47}}, // A321684
	} {
		for i, want := range table.values {
			settled(t, family(t, 1, table.board, i+1, i+1), search.Options{Parameter: table.parameter, Jobs: 1}, want)
		}
	}
}

func TestParametersRefuseWhatTheyLack(t *testing.T) {
	g := family(t, 1, "path", 5)
	for _, c := range []struct {
		opts search.Options
		want string
	}{
		{search.Options{Parameter: search.Irredundance, Proof: "p"}, "no proofs of ir"},
		{search.Options{Parameter: search.Irredundance, Certify: true}, "no proofs of ir"},
		{search.Options{Parameter: search.UpperIrredundance, Certify: true, Subtree: search.Share{Count: 2}}, "cannot have a proof"},
		{search.Options{Parameter: search.Irredundance, Engine: search.SAT}, "the sat engine does not find ir"},
		{search.Options{Parameter: search.Irredundance, Strategy: search.Bisect}, "the sat engine does not find ir"},
		{search.Options{Parameter: search.Irredundance, Formulation: encode.F1}, "not of ir: drop"},
		{search.Options{Parameter: search.Independence, Formulation: encode.F1}, "not of α: for the SAT loop"},
		{search.Options{Parameter: search.IndependentDomination, Engine: "cliques"}, "does not find i: choose from"},
		{search.Options{Parameter: search.IndependentDomination, AtLeast: 2}, "not to i"},
		{search.Options{Parameter: search.Irredundance, Subtree: search.Share{Count: 2}}, "not to ir"},
		{search.Options{Minimum: true, AtLeast: 2}, "not to γ"},
		{search.Options{Parameter: search.Irredundance, Start: []graph.Vertex{0}}, "not maximal irredundant"},
		{search.Options{Parameter: search.Independence, Start: g.Closed(0)}, "not independent"},
	} {
		if _, err := search.Solve(t.Context(), g, c.opts); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: error %v, want %q", c.opts, err, c.want)
		}
	}
}
