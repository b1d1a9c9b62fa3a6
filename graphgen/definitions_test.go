package graphgen

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
)

// follows checks every pair of vertices against a definition.
func follows(t *testing.T, words string, n int, adjacent func(u, v int) bool) {
	t.Helper()
	g := must(t, words, nil)
	if g.N() != n {
		t.Fatalf("%s has %d vertices, want %d", words, g.N(), n)
	}
	for v := range n {
		for u := range v {
			if g.Adjacent(graph.Vertex(u), graph.Vertex(v)) != adjacent(u, v) {
				t.Fatalf("%s is wrong about %d and %d", words, u, v)
			}
		}
	}
}

func masks(width int, keep func(uint) bool) (list []uint) {
	for m := range uint(1) << width {
		if keep(m) {
			list = append(list, m)
		}
	}
	return list
}

func TestBoardsThatWrap(t *testing.T) {
	for size := range 81 {
		rows, cols := 1+size/9, 1+size%9
		reaches := func(far int, moves ...move) func(u, v int) bool {
			return func(u, v int) bool {
				for _, m := range moves {
					for k := -far; k <= far; k++ {
						if (u/cols+k*m.down-v/cols)%rows == 0 && (u+k*m.right-v)%cols == 0 {
							return true
						}
					}
				}
				return false
			}
		}
		follows(t, fmt.Sprint("torus ", rows, cols), rows*cols, reaches(1, move{0, 1}, move{1, 0}))
		follows(t, fmt.Sprint("toroidal-queen ", rows, cols), rows*cols, reaches(rows*cols, move{0, 1}, move{1, 0}, move{1, 1}, move{1, -1}))
	}
}

func TestTriangularGridsJoinPointsAtDistanceOne(t *testing.T) {
	var points [][2]int // the row, and twice the distance from the axis
	for r := range 8 {
		for c := range r + 1 {
			points = append(points, [2]int{r, 2*c - r})
		}
		follows(t, fmt.Sprint("triangular-grid ", r+1), len(points), func(u, v int) bool {
			down, across := points[u][0]-points[v][0], points[u][1]-points[v][1]
			return 3*down*down+across*across == 4
		})
	}
}

func TestFamiliesOfSubsets(t *testing.T) {
	for d := range 9 {
		follows(t, fmt.Sprint("hypercube ", d), 1<<d, func(u, v int) bool { return bits.OnesCount(uint(u^v)) == 1 })
		spaced := masks(d, func(m uint) bool { return m&(m>>1) == 0 })
		follows(t, fmt.Sprint("fibonacci-cube ", d), len(spaced), func(u, v int) bool { return bits.OnesCount(spaced[u]^spaced[v]) == 1 })
		for k := 1; k <= d; k++ {
			sets := masks(d, func(m uint) bool { return bits.OnesCount(m) == k })
			follows(t, fmt.Sprint("kneser ", d, k), len(sets), func(u, v int) bool { return sets[u]&sets[v] == 0 })
		}
	}
}

func TestCirculantsTakeLongAndRepeatedJumps(t *testing.T) {
	follows(t, "circulant 12 1 6 9 3 1", 12, func(u, v int) bool { return slices.Contains([]int{1, 11, 6, 3, 9}, v-u) })
}

func TestPaleyGraphsAreStronglyRegular(t *testing.T) {
	for _, q := range []int{5, 9, 13, 17, 25, 29, 49, 81, 101, 121, 125, 169} {
		g := must(t, fmt.Sprint("paley ", q), nil)
		for v := range g.Vertices() {
			for u := range v {
				common := 0
				for _, w := range g.Neighbours(u) {
					if g.Adjacent(v, w) {
						common++
					}
				}
				if g.Adjacent(u, v) {
					common++
				}
				if g.N() != q || g.Degree(v) != (q-1)/2 || common != (q-1)/4 {
					t.Fatalf("paley %d is wrong about %d and %d", q, u, v)
				}
			}
		}
	}
	follows(t, "paley 13", 13, func(u, v int) bool { return slices.Contains([]int{1, 3, 4, 9, 10, 12}, v-u) })
}
