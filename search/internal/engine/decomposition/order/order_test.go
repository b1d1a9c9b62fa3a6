package order

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
)

// width returns the most later neighbours of a vertex once the edges of the
// elimination are added: those among its later neighbours, and for a path those
// from the next vertex to them as well.
func width(t *testing.T, g *graph.Graph, order []graph.Vertex, path bool) (most int) {
	t.Helper()
	if !slices.Equal(slices.Sorted(slices.Values(order)), slices.Collect(g.Vertices())) {
		t.Fatalf("%v is not an order of %d vertices", order, g.N())
	}
	g = g.Induced(order)
	later := make([][]graph.Vertex, g.N())
	for v := range g.Vertices() {
		set := slices.DeleteFunc(slices.Concat(later[v], g.Neighbours(v)), func(u graph.Vertex) bool { return u <= v })
		slices.Sort(set)
		set = slices.Compact(set)
		if most = max(most, len(set)); len(set) > 0 {
			heir := set[0]
			if path {
				heir = v + 1
			}
			later[heir] = append(later[heir], set...)
		}
	}
	return most
}

func TestKnownWidths(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for _, c := range []struct {
		family     string
		args       []float64
		path, tree int // the most that is acceptable
	}{
		{"path", []float64{50}, 1, 1},
		{"cycle", []float64{1000}, 2, 2},
		{"grid", []float64{5, 30}, 5, 7},
		{"flower", []float64{21}, 7, 8},
		{"petersen", []float64{500, 2}, 7, 8},
		{"bipartite", []float64{2, 300}, 3, 2},
	} {
		g, err := graphgen.Generate(c.family, c.args, nil)
		if err != nil {
			t.Fatal(err)
		}
		g = testgraph.Shuffled(r, g)
		if got := width(t, g, Path(t.Context(), g, 31, 4), true); got > c.path {
			t.Errorf("%s %v: path of width %d, want at most %d", c.family, c.args, got, c.path)
		}
		if got := width(t, g, Tree(t.Context(), g, 31, 0), false); got > c.tree {
			t.Errorf("%s %v: tree of width %d, want at most %d", c.family, c.args, got, c.tree)
		}
	}
}

func TestOrdersKeepToTheirWidth(t *testing.T) {
	const limit = 6
	found, refused := 0, 0
	for i, g := range testgraph.Mixed(1, 400, 24) {
		if len(g.Components()) != 1 {
			continue
		}
		if tree := Tree(t.Context(), g, limit, 0); tree != nil && width(t, g, tree, false) > limit {
			t.Errorf("graph %d: the tree is too wide", i)
		}
		path := Path(t.Context(), g, limit, 1+i%5)
		if path == nil {
			refused++
			continue
		}
		found++
		if forth, back := width(t, g, path, true), width(t, g, Reverse(g, path), true); forth > limit || back > forth {
			t.Errorf("graph %d: the path has width %d, and %d in reverse", i, forth, back)
		}
	}
	if found == 0 || refused == 0 {
		t.Errorf("%d paths found and %d refused; want some of each", found, refused)
	}
}

// checkSteps runs the program on sets, and compares each boundary with its definition.
func checkSteps(t *testing.T, g *graph.Graph, d *Decomposition) {
	t.Helper()
	var stack [][]graph.Vertex
	var all []graph.Vertex
	for i, s := range d.Steps {
		if s.Op == Start {
			stack = append(stack, nil)
		}
		top := len(stack) - 1
		if s.Op == Join {
			stack, top = append(stack[:top-1], slices.Concat(stack[top-1], stack[top])), top-1
			continue
		}
		stack[top], all = append(stack[top], s.Vertex), append(all, s.Vertex)
		var want []graph.Vertex
		for v := range g.Vertices() {
			if !slices.Contains(stack[top], v) && slices.ContainsFunc(g.Neighbours(v), func(u graph.Vertex) bool { return slices.Contains(stack[top], u) }) {
				want = append(want, v)
			}
		}
		if slices.ContainsFunc(want, func(v graph.Vertex) bool { return slices.Contains(all, v) }) || len(want) > d.Width {
			t.Fatalf("step %d: %v is beside another table, or wider than %d", i, stack[top], d.Width)
		}
		// A vertex that a join forgets is followed by others that are already in the bag.
		if last := i+1 == len(d.Steps) || !d.Steps[i+1].Op.Forgets(); last && !slices.Equal(slices.Sorted(slices.Values(s.Boundary)), want) {
			t.Fatalf("step %d has the boundary %v, want %v", i, s.Boundary, want)
		}
	}
	if len(stack) != 1 || !slices.Equal(slices.Sorted(slices.Values(all)), slices.Collect(g.Vertices())) {
		t.Fatalf("%d tables are left, with %v", len(stack), all)
	}
}

func TestEveryDecompositionIsOne(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	for i, g := range testgraph.Mixed(5, 300, 28)[2:] {
		g = g.Induced(slices.MaxFunc(g.Components(), func(a, b []graph.Vertex) int { return len(a) - len(b) }))
		vertices, model := slices.Collect(g.Vertices()), []Model{Plain, Pairs(false)}[i%2]
		r.Shuffle(len(vertices), func(i, j int) { vertices[i], vertices[j] = vertices[j], vertices[i] })
		for _, d := range []*Decomposition{Chain(g, vertices, model, 31), Eliminate(g, vertices, model, 31)} {
			checkSteps(t, g, d)
			annealed, err := d.Anneal(1000, uint64(i), func(int) error { return nil })
			if err != nil || annealed == nil {
				t.Fatalf("graph %d: annealing gave %v, %v", i, annealed, err)
			}
			checkSteps(t, g, annealed)
		}
	}
}

func TestTopCostIsSmallOnlyOnALongGraph(t *testing.T) {
	for length, want := range map[float64]bool{10: false, 3000: true} {
		g := testgraph.Family(t, 1, "grid", 5, length)
		d := Chain(g, Path(t.Context(), g, 31, 2), Pairs(false), 31)
		if top := d.TopCost(); top <= 0 || top > d.Cost || top < d.Cost/10 != want {
			t.Errorf("length %g: the top costs %g of %g", length, top, d.Cost)
		}
	}
}

func TestAnnealingRepairsABadOrder(t *testing.T) {
	g := testgraph.Family(t, 1, "grid", 4, 12)
	g = testgraph.Shuffled(rand.New(rand.NewPCG(3, 0)), g)
	bad := Eliminate(g, slices.Collect(g.Vertices()), Pairs(false), 31)
	good, err := bad.Anneal(100_000, 0, func(int) error { return nil })
	if err != nil || good.Cost > bad.Cost/100 || good.Width > 7 {
		t.Errorf("from a cost of %g and width %d: %g and %d, %v", bad.Cost, bad.Width, good.Cost, good.Width, err)
	}
	stop := errors.New("stop")
	if _, err := bad.Anneal(100_000, 0, func(int) error { return stop }); !errors.Is(err, stop) {
		t.Errorf("the error is %v, want that of spend", err)
	}
}
