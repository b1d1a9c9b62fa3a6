package local

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
)

func members(g *graph.Graph, set vertexSet) []graph.Vertex {
	return slices.DeleteFunc(slices.Collect(g.Vertices()), func(v graph.Vertex) bool { return !set.has(v) })
}

// examine reports from the definitions whether a set is irredundant, and how many vertices it leaves undominated.
func examine(g *graph.Graph, set []graph.Vertex) (irredundant bool, undominated int) {
	count := make([]int, g.N())
	for _, v := range set {
		for _, w := range g.Closed(v) {
			count[w]++
		}
	}
	for _, c := range count {
		if c == 0 {
			undominated++
		}
	}
	return !slices.ContainsFunc(set, func(v graph.Vertex) bool {
		return !slices.ContainsFunc(g.Closed(v), func(w graph.Vertex) bool { return count[w] == 1 })
	}), undominated
}

func testElite(t *testing.T, task engine.Task) *elite {
	t.Helper()
	e := newElite(testShared(task))
	if err := e.catchUp(); err != nil {
		t.Fatal(err)
	}
	return e
}

func startingFrom(g *graph.Graph, set ...graph.Vertex) engine.Task {
	task := enginetest.Upper(g)
	task.Bounds = engine.NewBounds(task.Problem, set, nil)
	return task
}

func TestEveryNeighbourhoodKeepsItsCountsAndCrossesIntoASolution(t *testing.T) {
	for _, g := range testgraph.Mixed(3, 150, 40)[1:] {
		e := testElite(t, enginetest.Upper(g))
		s := e.shared
		for _, moves := range []neighbourhood{newMinimalSets(s, selfPrivate), newMinimalSets(s, adjacentMembers), &irredundantSets{shared: s}, &independentSets{shared: s}} {
			moves.start(e)
			for range 10 {
				moves.sweep(chanceOf(0.3))
				set := members(g, moves)
				if ok, undominated := examine(g, set); !ok || undominated != moves.missing() || len(set) != moves.size() {
					t.Fatalf("%v: %T has %v, and counts %d with %d missing", g, moves, set, moves.size(), moves.missing())
				}
				before := e.size()
				e.absorb(moves.has)
				if _, err := cert.Privates(g, members(g, e)); err != nil || e.size() < before {
					t.Fatalf("%v: crossing with %v goes from %d to %d: %v", g, set, before, e.size(), err)
				}
			}
		}
	}
}

// Two stars of three leaves, with centres 0 and 4, are joined by the leaves 3 and 7.
func twoStars() *graph.Graph {
	g, _ := graph.New(8, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}, {U: 4, V: 5}, {U: 4, V: 6}, {U: 4, V: 7}, {U: 3, V: 7}})
	return g
}

func TestCrossoverBeatsBothParents(t *testing.T) {
	task := startingFrom(twoStars(), 0, 7, 5, 6)
	testElite(t, task).cross(func(v graph.Vertex) bool { return v == 1 || v == 2 || v == 4 || v == 7 })
	if got := task.Bounds.Incumbent(); !slices.Equal(got, []graph.Vertex{1, 2, 5, 6, 7}) {
		t.Errorf("got %v", got)
	}
}

func TestTakesUpABetterIncumbent(t *testing.T) {
	for _, g := range testgraph.Mixed(4, 200, 30) {
		task, other := enginetest.Upper(g), enginetest.Upper(g)
		e := testElite(t, task)
		run(t, other, 200)
		task.Bounds.Offer(other.Bounds.Incumbent())
		e.catchUp()
		if _, err := cert.Privates(g, members(g, e)); err != nil || e.size() < other.Bounds.Primal() {
			t.Fatalf("%v: has %d of %d: %v", g, e.size(), other.Bounds.Primal(), err)
		}
	}
}

func TestLNSKeepsASolution(t *testing.T) {
	for _, g := range testgraph.Mixed(5, 100, 50)[1:] {
		l := newLNS(testElite(t, enginetest.Upper(g)))
		for size := 1; size < 20; size += 3 {
			before := l.size()
			l.ballSize = float64(size)
			if err := l.advance(t.Context(), 1); err != nil {
				t.Fatal(err)
			}
			if _, err := cert.Privates(g, members(g, l)); err != nil || l.size() < before {
				t.Fatalf("%v: a ball of %d goes from %d to %d: %v", g, size, before, l.size(), err)
			}
		}
	}
}

func TestLNSAloneSolvesAPath(t *testing.T) {
	g, _ := graphgen.Path(201)
	var thirds []graph.Vertex
	for v := graph.Vertex(1); v < 201; v += 3 {
		thirds = append(thirds, v)
	}
	task := startingFrom(g, thirds...)
	if err := newLNS(testElite(t, task)).advance(t.Context(), 2e7); err != nil {
		t.Fatal(err)
	}
	if got := certified(t, task); got < 100 {
		t.Errorf("got %d, want 100 or 101", got)
	}
}

func TestFindsLargestIrredundantSets(t *testing.T) {
	parameter := &problem.Parameter{Symbol: "IR", Direction: problem.Maximise}
	check := func(g *graph.Graph, want int) {
		task := engine.NewTask(parameter.Of(g), enginetest.Memory)
		task.Bounds.Tighten(want)
		run(t, task, 1e6)
		if ok, _ := examine(g, task.Bounds.Incumbent()); !ok || task.Bounds.Primal() != want {
			t.Errorf("%v: got %v, want %d members", g, task.Bounds.Incumbent(), want)
		}
	}
	for _, g := range testgraph.Mixed(6, 100, 10) {
		want := 0
		for mask := range uint(1) << g.N() {
			set := slices.DeleteFunc(slices.Collect(g.Vertices()), func(v graph.Vertex) bool { return mask>>v&1 == 0 })
			if ok, _ := examine(g, set); ok {
				want = max(want, bits.OnesCount(mask))
			}
		}
		check(g, want)
	}
	// Here IR exceeds Γ: 2k − 4 for a rook, and OEIS A075709 for a king.
	rook, _ := graphgen.Rook(7, 7)
	check(rook, 10)
	king, _ := graphgen.King(10, 10)
	check(king, 27)
}

func TestReachesKnownValuesOnBoards(t *testing.T) {
	queen, _ := graphgen.Queen(11, 11)
	grid, _ := graphgen.Grid(10, 10)
	for _, c := range []struct {
		task engine.Task
		want int
	}{{enginetest.Upper(queen), 17}, {enginetest.Lower(queen), 5}, {enginetest.Lower(grid), 24}} {
		c.task.Bounds.Tighten(c.want)
		if run(t, c.task, 2e6); certified(t, c.task) != c.want {
			t.Errorf("%s on %d vertices: got %d, want %d", c.task.Symbol, c.task.Graph.N(), c.task.Bounds.Primal(), c.want)
		}
	}
}

func TestTurnsEndOnTime(t *testing.T) {
	for _, g := range []*graph.Graph{sparse(30000, 60000), petersen(2000, 337)} {
		task := enginetest.Upper(g)
		task.Bounds.Tighten(g.N() / 2)
		e := Spec.New(task)
		for turn := 0; turn < 300 && !task.Bounds.Closed(); turn++ {
			if spent, err := e.Run(t.Context(), 1000); spent > 5000 || err != nil {
				t.Fatalf("turn %d on %d vertices took %d: %v", turn, g.N(), spent, err)
			}
			certified(t, task)
		}
		e.Close()
	}
}

// Both children must be irredundant, and as large as any choice of the parents' pairs.
func TestRecombinationIsOptimal(t *testing.T) {
	for _, g := range testgraph.Mixed(7, 200, 14)[1:] {
		s := testShared(enginetest.Upper(g))
		a, b, r := &irredundantSets{shared: s}, &irredundantSets{shared: s}, newRecombination(s)
		for _, set := range []*irredundantSets{a, b} {
			set.start(nil)
			set.sweep(chanceOf(0.5))
			set.sweep(chanceOf(0.5))
		}
		r.match(a.has, b.has)
		want := 0
		for mask := range uint(1) << len(r.own.members) {
			size := bits.OnesCount(mask)
			for _, v := range r.other.members {
				free := true
				for i, u := range r.own.members {
					conflict := slices.Contains(g.Closed(r.other.private[v]), u) || slices.Contains(g.Closed(r.own.private[u]), v)
					free = free && (mask>>i&1 == 0 || !conflict)
				}
				if free {
					size++
				}
			}
			want = max(want, size)
		}
		check := func(name string) {
			child := slices.DeleteFunc(slices.Collect(g.Vertices()), func(v graph.Vertex) bool { return !r.has(v) })
			if ok, _ := examine(g, child); !ok || len(child) != want {
				t.Fatalf("%v: the %s child of %v and %v is %v, want %d members", g, name, r.own.members, r.other.members, child, want)
			}
		}
		if larger := r.nearest(); larger != (want > a.size()) {
			t.Fatalf("%v: larger is %v, from %d to %d", g, larger, a.size(), want)
		}
		check("nearest")
		r.furthest()
		check("furthest")
	}
}
