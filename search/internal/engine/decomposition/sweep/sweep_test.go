package sweep

import (
	"context"
	"errors"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
	"github.com/udsat/udsat/search/internal/presolve"
	"github.com/udsat/udsat/search/internal/problem"
)

const noBeam = 1 << 24

func workspace() *Workspace { return NewWorkspace(1<<30, func(Steps) error { return nil }) }

func chain(p *problem.Problem, vertices []graph.Vertex) *Schedule {
	return NewSchedule(p, order.Chain(p.Graph, vertices, Model(p), MaxWidth))
}

func tree(p *problem.Problem, vertices []graph.Vertex) *Schedule {
	return NewSchedule(p, order.Eliminate(p.Graph, vertices, Model(p), MaxWidth))
}

// eager returns a workspace that does to the smallest tables what pays only on large ones.
func eager() *Workspace {
	w := workspace()
	w.exchangeFrom, w.factorFrom = 2, 0
	return w
}

func annealed(t *testing.T, p *problem.Problem, vertices []graph.Vertex, seed uint64) *Schedule {
	t.Helper()
	d, err := order.Eliminate(p.Graph, vertices, Model(p), MaxWidth).Anneal(500, seed, func(int) error { return nil })
	if err != nil || d == nil {
		t.Fatalf("annealing gave %v, %v", d, err)
	}
	return NewSchedule(p, d)
}

func kernel(ctx context.Context, g *graph.Graph, dominate []bool) *presolve.Kernel {
	return presolve.Dominance(ctx, &problem.Problem{Parameter: problem.UpperDomination, Graph: g, Dominate: dominate})
}

// someToDominate marks no vertex, a few, or all.
func someToDominate(r *rand.Rand, n int) []bool {
	mustDominate, share := make([]bool, n), []float64{0, 0, 0.2, 1}[r.IntN(4)]
	for v := range mustDominate {
		mustDominate[v] = r.Float64() < share
	}
	return mustDominate
}

// solves reports whether set is irredundant and dominates the mustDominate vertices.
func solves(g *graph.Graph, mustDominate []bool, set []graph.Vertex) bool {
	members := make([]int, g.N())
	for _, v := range set {
		for _, u := range g.Closed(v) {
			members[u]++
		}
	}
	for v, n := range members {
		if n == 0 && mustDominate[v] {
			return false
		}
	}
	return !slices.ContainsFunc(set, func(v graph.Vertex) bool {
		return !slices.ContainsFunc(g.Closed(v), func(u graph.Vertex) bool { return members[u] == 1 })
	})
}

func bruteForce(g *graph.Graph, mustDominate []bool) (best int) {
	for set := range 1 << g.N() {
		if size := bits.OnesCount(uint(set)); size > best && solves(g, mustDominate, graph.Mask(set).Vertices()) {
			best = size
		}
	}
	return best
}

// checkGoals checks that both kinds of sweep find a part's optimum when asked
// for it or for less, and refute one more.
func checkGoals(t *testing.T, w *Workspace, s *Schedule, optimum int) {
	t.Helper()
	for atLeast := optimum - 1; atLeast <= optimum+1; atLeast++ {
		want := optimum
		if atLeast > optimum {
			want = 0
		}
		o, err := w.Beam(s, atLeast, noBeam)
		if err != nil || o.Most != optimum || len(o.Members) != want {
			t.Fatalf("Beam for %d: %v, %v; the optimum is %d", atLeast, o, err, optimum)
		}
		if o, err = w.Beam(s, atLeast, 1); err != nil || o.Most < optimum || o.Members != nil && len(o.Members) < atLeast {
			t.Fatalf("narrow Beam for %d: %v, %v; the optimum is %d", atLeast, o, err, optimum)
		}
		h := s.Halves()
		if h == nil {
			continue
		}
		best := 0
		w.chunkBuffers = nil
		w.chunkSize = []int{3, 40, 1000}[(len(s.steps)+optimum)%3]
		for o.Most = noBeam; o.Most >= max(atLeast, best+1); best = max(best, len(o.Members)) {
			if o, err = w.Advance(h, max(atLeast, best+1)); err != nil || o.Most < optimum {
				t.Fatalf("Advance for %d: %v, %v; the optimum is %d", atLeast, o, err, optimum)
			}
		}
		if best != want {
			t.Fatalf("halves for %d found %d; the optimum is %d", atLeast, best, optimum)
		}
	}
}

func TestAnyOrderAgreesWithBruteForce(t *testing.T) {
	r, w := rand.New(rand.NewPCG(1, 0)), eager()
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for i, g := range testgraph.Mixed(2, 800, 11) {
		mustDominate := someToDominate(r, g.N())
		// A context that has ended leaves the graph unreduced.
		k := kernel([]context.Context{t.Context(), ended}[r.IntN(2)], g, mustDominate)
		set := k.Fixed
		for _, part := range k.Parts {
			shuffled := slices.Collect(part.Graph.Vertices())
			r.Shuffle(len(shuffled), func(i, j int) { shuffled[i], shuffled[j] = shuffled[j], shuffled[i] })
			schedules := []*Schedule{chain(part.Problem, shuffled), tree(part.Problem, shuffled), annealed(t, part.Problem, shuffled, uint64(i))}
			o, err := w.Beam(schedules[r.IntN(3)], 0, noBeam)
			if err != nil {
				t.Fatal(err)
			}
			for _, v := range o.Members {
				set = append(set, part.Original[v])
			}
			for _, s := range schedules {
				checkGoals(t, w, s, len(o.Members))
			}
		}
		if want := bruteForce(g, mustDominate); len(set) != want || !solves(g, mustDominate, set) {
			t.Fatalf("graph %d with mustDominate %v: found %v, want a solution of %d", i, mustDominate, set, want)
		}
	}
}

// The optimum comes from a tree with no goal, where neither bounds nor mirror images prune.
func TestPruningKeepsTheOptimum(t *testing.T) {
	r, w := rand.New(rand.NewPCG(2, 0)), workspace()
	for seed := range uint64(60) {
		g, err := graphgen.Cubic(30, graphgen.NewRand(seed))
		if seed%2 == 1 {
			g, err = graphgen.ErdosRenyi(32, 4, graphgen.NewRand(seed))
		}
		if err != nil {
			t.Fatal(err)
		}
		for _, part := range kernel(t.Context(), g, someToDominate(r, g.N())).Parts {
			o, err := w.Beam(tree(part.Problem, order.Tree(t.Context(), part.Graph, MaxWidth, 0)), 0, noBeam)
			if err != nil {
				t.Fatal(err)
			}
			checkGoals(t, w, chain(part.Problem, order.Path(t.Context(), part.Graph, MaxWidth, 4)), len(o.Members))
		}
	}
}

func TestSieveRemovesOnlyTheDominated(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 0))
	for range 40 {
		// Few slots, or nothing would dominate anything.
		f := &frame{boundary: mask(r.Uint32() & r.Uint32() & r.Uint32())}
		// Each bit is set once in 2^rarity.
		some := func(rarity int) roles {
			bits := asBoth(f.boundary)
			for range rarity {
				bits &= roles(r.Uint64())
			}
			return bits
		}
		f.exact.forbidden, f.exact.taken = some(4), some(4)
		w := &sweeper{Workspace: workspace()}
		w.table.reset(nil, 1)
		for range 1 + r.IntN(600) {
			w.table.add(&state{forbidden: some(1), taken: some(2), required: some(4).member(), value: r.Int32N(4)})
		}
		w.table.flush()
		states := w.table.states
		want := slices.DeleteFunc(slices.Clone(states), func(s state) bool {
			return slices.ContainsFunc(states, func(other state) bool { return other != s && f.dominates(&other, &s) })
		})
		got := w.undominated(f, states, len(states))
		for _, s := range want {
			if !slices.Contains(got, s) {
				t.Fatalf("%v is lost", s)
			}
		}
		// Owed bits play no part in the order of the tree, so a few may slip through.
		if len(got) > len(want)+len(states)/10 {
			t.Fatalf("%d of %d states are kept, but only %d are undominated", len(got), len(states), len(want))
		}
	}
}

func TestWorkspaceOutlivesATableThatIsTooLarge(t *testing.T) {
	g := testgraph.Family(t, 1, "cubic", 44)
	p := kernel(t.Context(), g, make([]bool, g.N())).Parts[0].Problem
	s, w := annealed(t, p, order.Tree(t.Context(), p.Graph, MaxWidth, 0), 0), eager()
	want, err := workspace().Exact(s, 0, maxStates)
	if err != nil {
		t.Fatal(err)
	}
	for most := 1; ; most += 1 + most/4 {
		got, err := w.Exact(s, 0, most)
		if errors.Is(err, ErrTooLarge) {
			continue
		}
		if err != nil || most < 100 || len(got.Members) != want.Most || !solves(p.Graph, p.Dominate, got.Members) {
			t.Errorf("with %d states: %v, %v; the optimum is %d", most, got, err, want.Most)
		}
		return
	}
}

func TestEveryMemoryCapGivesUpOrAgrees(t *testing.T) {
	g, err := graphgen.Cubic(30, graphgen.NewRand(1))
	if err != nil {
		t.Fatal(err)
	}
	part := kernel(t.Context(), g, make([]bool, g.N())).Parts[0]
	s := chain(part.Problem, order.Path(t.Context(), part.Graph, MaxWidth, 1))
	best, err := workspace().Beam(s, 0, noBeam)
	if err != nil {
		t.Fatal(err)
	}
	gaveUp, agreed := 0, 0
	for memory := engine.Bytes(0); memory < 1<<22; memory += 1 + memory/16 {
		o, err := NewWorkspace(memory, func(Steps) error { return nil }).Beam(s, len(best.Members), noBeam)
		switch {
		case errors.Is(err, engine.ErrGaveUp):
			gaveUp++
		case err == nil && len(o.Members) == len(best.Members):
			agreed++
		default:
			t.Fatalf("with %d bytes: %v, %v; want %d members", memory, o, err, len(best.Members))
		}
	}
	if gaveUp == 0 || agreed == 0 {
		t.Errorf("%d caps gave up and %d agreed; want some of each", gaveUp, agreed)
	}
}
