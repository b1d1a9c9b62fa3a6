package graphgen

import (
	"crypto/sha256"
	"fmt"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/internal/testtool"
)

// generate builds the graph for words such as "er 20 4".
func generate(words string, r *Rand) (*graph.Graph, error) {
	f := strings.Fields(words)
	args := make([]float64, len(f)-1)
	for i := range args {
		if _, err := fmt.Sscan(f[i+1], &args[i]); err != nil {
			panic(err)
		}
	}
	return Generate(f[0], args, r)
}

func must(t testing.TB, words string, r *Rand) *graph.Graph {
	t.Helper()
	g, err := generate(words, r)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestBoardsFollowTheRulesOfChess(t *testing.T) {
	for piece, attacks := range map[string]func(down, across int) bool{
		"queen":  func(d, a int) bool { return d == 0 || a == 0 || d == a },
		"rook":   func(d, a int) bool { return d == 0 || a == 0 },
		"bishop": func(d, a int) bool { return d == a },
		"knight": func(d, a int) bool { return d*a == 2 },
		"king":   func(d, a int) bool { return max(d, a) == 1 },
		"grid":   func(d, a int) bool { return d+a == 1 },
	} {
		for size := range 36 {
			rows, cols := 1+size/6, 1+size%6
			g := must(t, fmt.Sprint(piece, " ", rows, cols), nil)
			for v := range rows * cols {
				for u := range v {
					if g.N() != rows*cols || g.Adjacent(graph.Vertex(u), graph.Vertex(v)) != attacks(v/cols-u/cols, max(v%cols-u%cols, u%cols-v%cols)) {
						t.Fatalf("%s on %d×%d is wrong about %d and %d", piece, rows, cols, u, v)
					}
				}
			}
		}
	}
}

func TestFamiliesAreIsomorphicToNautys(t *testing.T) {
	special, label := testtool.Need(t, "nauty-genspecialg", "genspecialg"), testtool.Need(t, "nauty-labelg", "labelg")
	var ours strings.Builder
	args := []string{"-g", "-q"}
	for words, option := range map[string]string{
		"flower 3": "-f3", "flower 6": "-f6", "flower 7": "-f7", "petersen 5 2": "-P5,2", "petersen 12 3": "-P12,3", "petersen 9 1": "-P9,1",
		"complete 6": "-k6", "bipartite 3 5": "-b3,5", "path 7": "-p7", "cycle 8": "-c8", "grid 3 4": "-G-3,-4", "mycielski 3": "-c5",
		"hypercube 1": "-Q1", "hypercube 5": "-Q5", "torus 3 5": "-G3,5", "torus 6": "-G6,6", "torus 2 5": "-G-2,5", "kneser 5 2": "-P5,2",
		"circulant 12 1 4 6": "-C12,1,4,6", "circulant 9 3": "-C9,3", "paley 17": "-C17,1,2,4,8", "paley 9": "-G3,3", "fibonacci-cube 2": "-p3",
	} {
		args = append(args, option)
		if err := graphio.Write(&ours, Shuffle(must(t, words, nil), NewRand(1)), graphio.Graph6); err != nil {
			t.Fatal(err)
		}
	}
	run := func(input, program string, args ...string) string {
		cmd := exec.Command(program, args...)
		cmd.Stdin = strings.NewReader(input)
		out, err := cmd.Output()
		if err != nil {
			t.Fatal(err)
		}
		return string(out)
	}
	if got, want := run(ours.String(), label, "-q"), run(run("", special, args...), label, "-q"); got != want {
		t.Errorf("%v: got\n%swant\n%s", args, got, want)
	}
}

func TestSplitMix64(t *testing.T) {
	if got := NewRand(0).next(); got != 0xe220a8397b1dcdaf {
		t.Errorf("got %x", got)
	}
}

// Users cite seeds and vertex numbers in papers: these values must never change.
func TestGraphsNeverChange(t *testing.T) {
	for words, want := range map[string]string{
		"bipartite 2 3": "a4f9f6dc19165360",
		"cubic 120":     "556272aa32db78ef",
		"cycle 5":       "08803790fbe2de80",
		"er 20 18":      "b10ed50bedeced3f",
		"er 3000 2.5":   "1e980e47d444b172",
		"er 60 4":       "33d8b5ca7c8699ed",
		"flower 5":      "16335f439c6abd93",
		"mycielski 5":   "83922174d9b6cea6",
		"paley 81":      "bd5d666303710159",
		"path 4":        "19c6bfd29f9cd9ae",
		"petersen 7 2":  "57766f3f9c42b8f0",
		"queen 3 4":     "3bbef9eedd8db0c2",
		"udg 120 10":    "0e29446a7153758e",
		"udg 3000 6":    "e115c96c00c45f38",
		"udg 40 38.5":   "d199c773f58715eb",
	} {
		r, sum := NewRand(7), sha256.New()
		for range 2 {
			g := must(t, words, r)
			_, _ = fmt.Fprint(sum, g.N(), slices.Collect(g.Edges()), slices.Collect(Shuffle(g, r).Edges()))
		}
		if got := fmt.Sprintf("%.8x", sum.Sum(nil)); got != want {
			t.Errorf("%q: %q,", words, got)
		}
	}
}

func TestAverageDegreeIsAsAsked(t *testing.T) {
	for _, family := range []string{"er", "udg"} {
		// The dense cases need a radius above the side of the square.
		for _, c := range []struct{ n, degree float64 }{{2, 0.5}, {30, 0}, {30, 4}, {30, 10}, {30, 28.5}, {30, 28.9}, {30, 29}, {2000, 6}} {
			r, count := NewRand(3), math.Ceil(30000/c.n)
			var sum, squares float64
			for range int(count) {
				degree := 2 * float64(must(t, fmt.Sprint(family, " ", c.n, c.degree), r).M()) / c.n
				sum, squares = sum+degree, squares+degree*degree
			}
			mean := sum / count
			if spread := math.Sqrt(max(squares/count-mean*mean, 0) / count); math.Abs(mean-c.degree) > 4*spread {
				t.Errorf("%s %v: the mean degree is %.4f ± %.4f", family, c, mean, spread)
			}
		}
	}
}

func TestEveryGraphIsEquallyLikely(t *testing.T) {
	for words, kinds := range map[string]int{"er 4 1.5": 64, "cubic 6": 70} {
		const each = 100
		r, seen := NewRand(5), map[graph.Small]float64{}
		for range kinds * each {
			small, _ := must(t, words, r).Small()
			seen[small]++
		}
		chiSquare := 0.0
		for _, count := range seen {
			chiSquare += (count - each) * (count - each) / each
		}
		if len(seen) != kinds || chiSquare > 2*float64(kinds) {
			t.Errorf("%s: %d kinds, χ² = %.0f", words, len(seen), chiSquare)
		}
	}
}

func TestCubicGraphsAreCubic(t *testing.T) {
	for n := 4; n < 200; n += 14 {
		g := must(t, fmt.Sprint("cubic ", n), NewRand(uint64(n)))
		for v := range graph.Vertex(n) {
			if g.Degree(v) != 3 {
				t.Fatalf("n = %d: vertex %d has degree %d", n, v, g.Degree(v))
			}
		}
	}
}

func TestCellsMissNoClosePair(t *testing.T) {
	r := NewRand(2)
	points := []point{{0, 0}, {side - 1, side - 1}, {0, side - 1}}
	for range 300 {
		points = append(points, point{int64(r.next() % side), int64(r.next() % side)})
	}
	for _, radius := range []int64{0, side / 100, side / 10, side / 3, side, 3 * side / 2} {
		got := map[[2]int]bool{}
		joinClose(points, radius, func(u, v int) { got[[2]int{u, v}] = true })
		for v, p := range points {
			for u, q := range points[:v] {
				if got[[2]int{u, v}] != (math.Hypot(float64(p.x-q.x), float64(p.y-q.y)) < float64(radius)) {
					t.Fatalf("radius %d: wrong about %v and %v", radius, p, q)
				}
			}
		}
	}
}

func TestBadArguments(t *testing.T) {
	for words, want := range map[string]string{
		"pawn 3": "unknown family", "queen": "R is missing", "er 5": "DEGREE is missing", "path 1 2": "too many", "grid 2.5": "whole number",
		"path NaN": "whole number", "rook 0 3": "at least 1", "path -1": "at least 0", "cycle 2": "at least 3", "flower 2": "at least 3",
		"petersen 6 3": "from 1 to 2", "cubic 7": "even", "cubic 2": "at least 4", "er 5 4.5": "from 0 to", "udg 5 -1": "from 0 to", "er 5 NaN": "from 0 to",
		"mycielski 18": "from 1 to 17", "mycielski 0": "from 1 to 17", "path 1e30": "out of range", "bipartite 2 -1": "at least 0",
		"queen 2000000000": "vertices, and the limit", "queen 1000": "edges, and the limit", "complete 20000": "edges, and the limit",
		"er 1000000 1000": "edges, and the limit", "udg 1000000000 1": "vertices, and the limit", "cubic 1000000000": "vertices, and the limit",
		"hypercube 23": "from 0 to 22", "hypercube -1": "from 0 to 22", "fibonacci-cube 32": "from 0 to 31", "torus 0": "at least 1",
		"torus 2000000000": "vertices, and the limit", "toroidal-queen 3 0": "at least 1", "toroidal-queen 101 100": "50999950 edges",
		"toroidal-queen 300": "53775000 edges", "triangular-grid 0": "at least 1", "triangular-grid 7000": "vertices, and the limit",
		"kneser 5 6": "from 1 to N", "kneser 0 0": "at least 1", "kneser 2000000000 1000000000": "over 10^15", "kneser 30 5": "edges, and the limit",
		"paley 21": "prime power", "paley 7": "prime power", "paley 1": "prime power", "paley -3": "prime power", "paley 15625": "edges, and the limit",
		"circulant 5": "J is missing", "circulant 5 1 5": "from 1 to", "circulant 5 1 0": "from 1 to", "circulant 5 1 2.5": "J must be a whole",
		"circulant 20000000 1 2 3": "edges, and the limit",
	} {
		if _, err := generate(words, NewRand(1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", words, err, want)
		}
	}
}

func BenchmarkRandomFamilies(b *testing.B) {
	for _, words := range []string{"er 1e5 6", "er 1e6 6", "udg 1e5 6", "udg 1e6 6", "cubic 1e5", "cubic 1e6"} {
		b.Run(words, func(b *testing.B) {
			for r := NewRand(1); b.Loop(); {
				must(b, words, r)
			}
		})
	}
}
