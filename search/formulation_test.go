package search

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/internal/testgraph"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search/internal/engine"
)

var loopStrategies = []Strategy{Ascend, Descend, Bisect}

// loopModels returns options for each formulation and for the minimum model.
func loopModels() []Options {
	models := []Options{{Formulation: encode.F1, Minimum: true}}
	for _, f := range Formulations() {
		models = append(models, Options{Formulation: f})
	}
	return models
}

func loopTask(g *graph.Graph, minimum bool) engine.Task {
	return engine.NewTask(Options{Minimum: minimum}.parameter().Of(g), engine.Bytes(DefaultMemory))
}

// checkLoop runs the loop against the oracle, and returns the optimum.
func checkLoop(t *testing.T, g *graph.Graph, opts Options) int {
	t.Helper()
	counts := testgraph.Oracle(t, g)
	want := counts.Largest()
	if opts.Minimum {
		want = counts.Smallest()
	}
	task := loopTask(g, opts.Minimum)
	_, err := runLoop(context.Background(), task, opts)
	if err == nil {
		_, err = cert.Privates(g, task.Bounds.Incumbent())
	}
	if b := task.Bounds; err != nil || b.Primal() != want || b.Dual() != want {
		t.Fatalf("%+v on %v: bounds %d to %d, error %v; want %d", opts, g, b.Primal(), b.Dual(), err, want)
	}
	return want
}

func TestLoopAgreesWithOracle(t *testing.T) {
	for i, encoding := range cnf.Encodings() {
		t.Run(string(encoding), func(t *testing.T) {
			count := 7
			if encoding == cnf.Native || encoding == cnf.Default {
				count = 40
			}
			for _, g := range testgraph.Mixed(uint64(i), count, 11) {
				for _, opts := range loopModels() {
					for _, opts.Strategy = range loopStrategies {
						opts.Encoding = encoding
						checkLoop(t, g, opts)
					}
				}
			}
		})
	}
}

func TestLoopMixesEncodings(t *testing.T) {
	encodings := cnf.Encodings()
	for i, g := range testgraph.Mixed(20, len(encodings)*len(encodings), 10) {
		opts := loopModels()[i%len(loopModels())]
		opts.Encoding, opts.BoundEncoding = encodings[i%len(encodings)], encodings[i/len(encodings)]
		opts.Strategy = loopStrategies[i/7%3]
		checkLoop(t, g, opts)
	}
}

func checkLoopProof(t *testing.T, g *graph.Graph, opts Options, lower, upper int) {
	t.Helper()
	file, err := os.Open(opts.Proof + ".pbp")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	check, about := proof.Check, opts.Formulation
	if opts.Minimum {
		check, about = proof.CheckMinimum, encode.Minimum
	} else if about == tight.Formulation {
		about = encode.F1
	}
	got, err := check(context.Background(), g, file)
	if want := (proof.Bounds{Lower: lower, Upper: upper, Formulation: about}); err != nil || got != want {
		t.Fatalf("%+v on %v: the proof shows %v, error %v; want %v", opts, g, got, err, want)
	}
}

func TestLoopProofsCheck(t *testing.T) {
	encodings := []cnf.Encoding{cnf.Native, cnf.Direct, cnf.Totalizer, cnf.Sequential}
	stem := filepath.Join(t.TempDir(), "proof")
	for i, g := range testgraph.Mixed(30, 48, 13) {
		for j, opts := range loopModels() {
			opts.Proof, opts.Strategy = stem, loopStrategies[(i+j)%3]
			opts.Encoding, opts.BoundEncoding = encodings[(i/4+j)%4], encodings[(i/16+i/4+j)%4]
			if !opts.loopLogsProof() {
				t.Fatalf("%+v logs no proof", opts)
			}
			want := checkLoop(t, g, opts)
			checkLoopProof(t, g, opts, want, want)
		}
	}
}

// On larger graphs gophersat runs in a worker, restarts, and tight picks either cover.
func TestLoopOnLargerGraphs(t *testing.T) {
	r := graphgen.NewRand(1)
	petersen, _ := graphgen.Petersen(9, 2)
	grid, _ := graphgen.Grid(4, 5)
	dense, _ := graphgen.ErdosRenyi(20, 7, r)
	disk, _ := graphgen.UnitDisk(20, 5, r)
	stem := filepath.Join(t.TempDir(), "proof")
	for i, g := range []*graph.Graph{petersen, grid, dense, disk} {
		g = graphgen.Shuffle(g, r)
		for j, opts := range loopModels() {
			opts.Proof, opts.Strategy, opts.Encoding = stem, loopStrategies[(i+j)%3], cnf.Encodings()[(i+j)%2]
			want := checkLoop(t, g, opts)
			checkLoopProof(t, g, opts, want, want)
		}
	}
}

// Long neighbourhoods and long lists of pairs are cut into blocks.
func TestTightOnHighDegrees(t *testing.T) {
	r := graphgen.NewRand(2)
	opts := Options{Formulation: tight.Formulation, Proof: filepath.Join(t.TempDir(), "proof")}
	for i := range 3 {
		g, _ := graphgen.ErdosRenyi(19, float64(14+i), r)
		want := checkLoop(t, g, opts)
		checkLoopProof(t, g, opts, want, want)
	}
	rook, _ := graphgen.Rook(2, 18)
	queen, _ := graphgen.Queen(2, 19)
	for g, want := range map[*graph.Graph]int{rook: 18, queen: 10} {
		if _, err := runLoop(context.Background(), loopTask(g, false), opts); err != nil {
			t.Fatal(err)
		}
		checkLoopProof(t, g, opts, want, want)
	}
}

// On a complete graph the greedy set is optimal, but the published method must find its own.
func TestPublishedLoopIgnoresTheFallback(t *testing.T) {
	g, _ := graphgen.Complete(8)
	for _, c := range []struct {
		opts  Options
		calls int
	}{
		{Options{Strategy: Ascend}, 2},  // any, 2
		{Options{Strategy: Descend}, 8}, // 8, 7, … 1
		{Options{Strategy: Bisect}, 3},  // 4, 1, 2
		{Options{Start: []graph.Vertex{5}}, 1},
		{Options{Strategy: Descend, AtLeast: 6}, 3},
	} {
		c.opts.Formulation = encode.F1a
		res, err := runLoop(context.Background(), loopTask(g, false), c.opts)
		if stats := res.Stats; err != nil || stats.Calls != c.calls || stats.Variables <= 16 || stats.Clauses <= 32 {
			t.Errorf("%+v: %+v, error %v; want %d calls", c.opts, stats, err, c.calls)
		}
	}
}

func TestLoopSkipsSetsBelowAtLeast(t *testing.T) {
	stem := filepath.Join(t.TempDir(), "proof")
	for i, g := range testgraph.Mixed(31, 45, 10) {
		gamma := testgraph.Oracle(t, g).Largest()
		opts := Options{Formulation: Formulations()[i%5], Strategy: loopStrategies[i%3], AtLeast: gamma + i%4, Proof: stem}
		task := loopTask(g, false)
		_, err := runLoop(context.Background(), task, opts)
		lower, upper := task.Bounds.Interval()
		if err != nil || upper < gamma || upper > max(gamma, opts.AtLeast-1) || opts.AtLeast == gamma && lower != gamma {
			t.Fatalf("%+v on %v: bounds %d to %d, error %v; Γ is %d", opts, g, lower, upper, err, gamma)
		}
		checkLoopProof(t, g, opts, lower, upper)
	}
}
