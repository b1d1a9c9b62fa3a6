package search

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/domset"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/internal/testtool"
	"github.com/udsat/udsat/search/internal/engine/enginetest"
	"github.com/udsat/udsat/search/internal/problem"
	prooflog "github.com/udsat/udsat/search/internal/proof"
	"github.com/udsat/udsat/search/internal/proof/veripb"
	"github.com/udsat/udsat/search/internal/schedule"
)

// A written holds the outcome of a solve with a proof.
type written struct {
	Result
	stem, text string
}

// solveWithProof fails unless the checker confirms the result's bounds, and the two files are all that is left.
func solveWithProof(ctx context.Context, t *testing.T, g *graph.Graph, opts Options) written {
	t.Helper()
	dir := t.TempDir()
	opts.Proof, opts.Jobs = filepath.Join(dir, "p"), 1
	res, err := Solve(ctx, g, opts)
	if err != nil {
		t.Fatalf("%v: %v", g, err)
	}
	text, err := os.ReadFile(opts.Proof + ".pbp")
	if files, _ := os.ReadDir(dir); err != nil || len(files) != 2 || !res.ProofWritten {
		t.Fatalf("%v: left %v: %v", g, files, err)
	}
	if b, err := proof.CheckParameter(t.Context(), g, proof.Parameter(opts.parameter().Name), bytes.NewReader(text)); err != nil || b.Lower != res.Lower || b.Upper != res.Upper {
		t.Fatalf("%v: the result has the bounds %d and %d, and its proof %+v: %v", g, res.Lower, res.Upper, b, err)
	}
	return written{res, opts.Proof, string(text)}
}

// proofGraph returns a shuffled member of a family.
func proofGraph(t *testing.T, family string, args ...float64) *graph.Graph {
	t.Helper()
	r := graphgen.NewRand(1)
	g, err := graphgen.Generate(family, args, r)
	if err != nil {
		t.Fatal(err)
	}
	return graphgen.Shuffle(g, r)
}

// everyGraph returns the graphs on 1 to most vertices.
func everyGraph(t *testing.T, most byte) (graphs []*graph.Graph) {
	t.Helper()
	for n := byte(1); n <= most; n++ {
		out, err := exec.CommandContext(t.Context(), testtool.Need(t, "nauty-geng", "geng"), "-q", string('0'+n)).Output()
		if err != nil {
			t.Fatal(err)
		}
		r := graphio.NewReader(bytes.NewReader(out), "geng", graphio.Options{})
		for entry, err := r.Next(); err == nil; entry, err = r.Next() {
			record, err := entry.Decode()
			if err != nil {
				t.Fatal(err)
			}
			graphs = append(graphs, record.Graph)
		}
	}
	return graphs
}

func TestProofOfEveryGraphUpTo7(t *testing.T) {
	graphs := everyGraph(t, 7)
	if len(graphs) != 1252 {
		t.Fatalf("got %d graphs", len(graphs))
	}
	for _, g := range graphs {
		if res, want := solveWithProof(t.Context(), t, g, Options{}), testgraph.Oracle(t, g).Largest(); res.Lower != want || res.Upper != want {
			t.Fatalf("%v: proved %d to %d, want %d", g, res.Lower, res.Upper, want)
		}
	}
}

func TestProofUnderEachOption(t *testing.T) {
	options := []Options{
		{}, {Engine: Table}, {Engine: Branch}, {Engine: Decomposition}, {Engine: SAT}, {Encoding: "adder"},
		{Formulation: "f1", Encoding: "bdd"}, {Minimum: true}, {Minimum: true, Engine: Branch}, {Minimum: true, Engine: SAT},
	}
	for _, g := range testgraph.Mixed(3, 10, 12) {
		for _, opts := range options {
			want := testgraph.Oracle(t, g).Largest()
			if opts.Minimum {
				want = testgraph.Oracle(t, g).Smallest()
			}
			if res := solveWithProof(t.Context(), t, g, opts); res.Status != Optimal || res.Lower != want {
				t.Fatalf("%+v on %v: proved %d to %d, want %d", opts, g, res.Lower, res.Upper, want)
			}
		}
	}
}

// proofFamilies holds mid-sized members of the paper's families; gamma is 0 where there is no formula.
var proofFamilies = []struct {
	family string
	args   []float64
	gamma  int
}{
	{"queen", []float64{2, 15}, 8},
	{"rook", []float64{2, 15}, 15},
	{"rook", []float64{6}, 6},
	{"bishop", []float64{7}, 12},
	{"knight", []float64{9}, 41},
	{"grid", []float64{30}, 450},
	{"flower", []float64{15}, 29},
	{"flower", []float64{16}, 32},
	{"petersen", []float64{500, 2}, 500},
	{"er", []float64{45, 4}, 0},
	{"er", []float64{32, 10}, 0},
	{"udg", []float64{70, 4}, 0},
	{"udg", []float64{50, 10}, 0},
}

func TestProofOfEachFamily(t *testing.T) {
	for _, c := range proofFamilies {
		res := solveWithProof(t.Context(), t, proofGraph(t, c.family, c.args...), Options{})
		if res.Status != Optimal || c.gamma != 0 && res.Lower != c.gamma {
			t.Errorf("%v: proved %d to %d", c, res.Lower, res.Upper)
		}
	}
}

// Each rule of presolve closes a graph that no search would, in a proof whose length follows the graph's.
func TestProofsOfReductions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	var friendship []graph.Edge
	for v := graph.Vertex(1); v < 1200; v += 2 {
		friendship = append(friendship, graph.Edge{U: 0, V: v}, graph.Edge{U: 0, V: v + 1}, graph.Edge{U: v, V: v + 1})
	}
	twins, _ := graph.New(1201, friendship)
	for name, g := range map[string]*graph.Graph{
		"star": proofGraph(t, "bipartite", 1, 1500), "twins at a hub": twins, "cograph": testgraph.Composed(r, 90, 1),
		"joins": testgraph.Composed(r, 60, 12), "kernel": proofGraph(t, "udg", 300, 4),
	} {
		res := solveWithProof(t.Context(), t, g, Options{})
		if res.Status != Optimal || len(res.text) > 2000*(g.N()+2*g.M()) {
			t.Errorf("%s: proved %d to %d in %d bytes", name, res.Lower, res.Upper, len(res.text))
		}
	}
}

func TestProofWithAtLeast(t *testing.T) {
	res := solveWithProof(t.Context(), t, proofGraph(t, "queen", 6), Options{AtLeast: 10})
	if res.Upper > 9 || res.Stopped {
		t.Errorf("got %+v", res.Result)
	}
}

// A run that is cut short leaves a proof of exactly the bounds that it reports, or no file and no claim.
func TestProofCutShort(t *testing.T) {
	g := proofGraph(t, "er", 40, 6)
	for _, minimum := range []bool{false, true} {
		opts := Options{Minimum: minimum, Memory: DefaultMemory}
		solved, err := Solve(t.Context(), g, opts)
		if err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		opts.Proof = filepath.Join(t.TempDir(), "p")
		res, err := prove(ctx, opts.parameter().Of(g), solved, opts, nil)
		if err != nil || len(res.Set) != len(solved.Set) || res.Stopped != (res.Status == Bounded) {
			t.Fatalf("got %+v, %v", res, err)
		}
		want, check := proof.Bounds{Lower: res.Lower, Upper: g.N()}, proof.Check
		if minimum {
			want, check = proof.Bounds{Lower: 0, Upper: res.Upper}, proof.CheckMinimum
		}
		if text, missing := os.ReadFile(opts.Proof + ".pbp"); missing == nil {
			want, err = check(t.Context(), g, bytes.NewReader(text))
		}
		if err != nil || want.Lower != res.Lower || want.Upper != res.Upper {
			t.Errorf("the result has the bounds %d and %d, and its proof %+v: %v", res.Lower, res.Upper, want, err)
		}
	}
}

func TestProofInMissingDirectory(t *testing.T) {
	stem := filepath.Join(t.TempDir(), "missing", "p")
	res, err := Solve(t.Context(), proofGraph(t, "cycle", 7), Options{Proof: stem})
	if !errors.Is(err, os.ErrNotExist) || !strings.Contains(err.Error(), stem+".pbp") || res.Lower != 3 || res.ProofWritten {
		t.Errorf("got %+v, %v", res, err)
	}
}

// claim proves that no set beats bound, starting from a set that may not be the best.
func claim(t *testing.T, p *problem.Problem, set []graph.Vertex, bound int, opts Options) (res Result, stem string, err error) {
	t.Helper()
	opts.Proof, opts.Certify, opts.Memory, res.Set = filepath.Join(t.TempDir(), "p"), true, DefaultMemory, set
	res.Lower, res.Upper = p.Direction.Interval(len(set), bound)
	res, err = prove(t.Context(), p, res, opts, nil)
	return res, opts.Proof, err
}

// joins returns cographs, and joins and unions of larger pieces.
func joins(seed uint64, count int) (graphs []*graph.Graph) {
	r := rand.New(rand.NewPCG(seed, 0))
	for i := range count {
		graphs = append(graphs, testgraph.Composed(r, 9+r.IntN(8), 1+i%3*4))
	}
	return graphs
}

// The greedy set leaves room in the claim, and is not the best of every component.
func TestClaimsWithRoom(t *testing.T) {
	for i, g := range append(testgraph.Mixed(2, 60, 13), joins(2, 30)...) {
		for _, parameter := range problem.Parameters[1:] {
			p := parameter.Of(g)
			optimum := enginetest.Optimum(t, p)
			res, _, err := claim(t, p, domset.Greedy(g), optimum, Options{Engine: []Engine{"", Decomposition, "", SAT, "", "cliques"}[i%6]})
			if err != nil {
				t.Fatalf("%s of graph %d: %v", p.Symbol, i, err)
			}
			if _, dual := p.Direction.Interval(res.Lower, res.Upper); dual != optimum || !res.Certified || res.Stopped {
				t.Fatalf("%s of %v is %d, and the result %+v", p.Symbol, g, optimum, res)
			}
		}
	}
}

func TestFalseClaimLeavesNoFile(t *testing.T) {
	g, _ := graphgen.Bipartite(1, 4)
	for parameter, set := range map[*problem.Parameter][]graph.Vertex{problem.UpperDomination: {0}, problem.Domination: {1, 2, 3, 4}} {
		for _, e := range []Engine{"", Branch, Decomposition, SAT} {
			_, stem, err := claim(t, parameter.Of(g), set, len(set), Options{Engine: e})
			if files, _ := os.ReadDir(filepath.Dir(stem)); !errors.Is(err, ErrFault) || len(files) > 0 {
				t.Errorf("%v by %q: got %v, and left %v", set, e, err, files)
			}
		}
	}
}

func TestCertifyKeepsNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, opts := range []Options{{}, {Minimum: true}, {Formulation: "f2a"}, {Formulation: "tight"}, {Formulation: "f1", Encoding: "bdd"}} {
		opts.Certify = true
		res, err := Solve(t.Context(), proofGraph(t, "flower", 5), opts)
		if files, _ := os.ReadDir("."); err != nil || !res.Certified || res.ProofWritten || res.Status != Optimal || len(files) > 0 {
			t.Errorf("%+v: got %+v, %v, and left %v", opts, res, err, files)
		}
	}
}

// With no file to match, a proof that is cut short takes nothing from the result.
func TestCertifyCutShort(t *testing.T) {
	g, opts := proofGraph(t, "queen", 6), Options{Memory: DefaultMemory}
	solved, _ := Solve(t.Context(), g, opts)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	opts.Certify = true
	if res, err := prove(ctx, opts.parameter().Of(g), solved, opts, nil); err != nil || res.Certified || res.Status != Optimal || res.Upper != 7 {
		t.Errorf("got %+v, %v", res, err)
	}
}

// Wherever the context ends among the provers' steps, the checker accepts what has been written.
func TestProofStoppedAnywhere(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 0))
	for i, g := range []*graph.Graph{proofGraph(t, "udg", 60, 6), proofGraph(t, "flower", 5), testgraph.Composed(r, 30, 12)} {
		p := problem.UpperDomination.Of(g)
		solved, _ := Solve(t.Context(), g, Options{})
		for stopAt, finished := 0, false; !finished; stopAt += 1 + stopAt {
			pr, _ := prooflog.Create(t.Context(), veripb.Target{Check: true}, p, p.Model)
			config := schedule.Config{Jobs: 1, Memory: enginetest.Memory, Start: solved.Set, Proof: pr}
			config.Engines, config.Forced = Options{Engine: []Engine{"cliques", Decomposition, ""}[i]}.provers(p)
			ctx, cancel := context.WithTimeout(t.Context(), time.Duration(stopAt)*50*time.Microsecond)
			defer cancel()
			s, err := schedule.New(ctx, p, config)
			if err != nil {
				t.Fatal(err)
			}
			o, err := s.Run(ctx)
			bound, checked, failure := pr.Conclude(solved.Set)
			if finished = !o.Stopped; err != nil || failure != nil || checked.Upper != bound || finished && bound > o.Dual || bound < solved.Upper {
				t.Fatalf("graph %d, stopped at %d: %+v, %v; the proof shows %d: %v", i, stopAt, o, err, bound, failure)
			}
		}
	}
}

func TestCertifyDeclinesAHugeGraph(t *testing.T) {
	g, _ := graphgen.Path(500_000)
	res, err := Solve(t.Context(), g, Options{Certify: true})
	if err != nil || res.Status != Optimal || res.Certified || !res.OutOfMemory {
		t.Errorf("got %s, certified %t, out of memory %t: %v", res.Status, res.Certified, res.OutOfMemory, err)
	}
}
