package graphgen

import (
	"fmt"
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
)

// Hypercube returns Q_d, in which two numbers below 2^d are joined if they differ in one bit.
func Hypercube(d int) (*graph.Graph, error) {
	const largest = 22 // Q_23 is past maxEdges
	if d < 0 || d > largest {
		return nil, fmt.Errorf("the dimension D must be from 0 to %d, not %d", largest, d)
	}
	return build(float64(int(1)<<d), float64(d<<d/2), func(join joiner) {
		for v := range 1 << d {
			for rest := v; rest != 0; rest &= rest - 1 {
				join(v-rest&-rest, v)
			}
		}
	})
}

// FibonacciCube returns the subgraph of Q_d on the numbers with no two
// neighbouring bits set, in rising order. Vertex v is then the Zeckendorf form of v.
func FibonacciCube(d int) (*graph.Graph, error) {
	const largest = 31 // dimension 32 is past maxEdges
	if d < 0 || d > largest {
		return nil, fmt.Errorf("the dimension D must be from 0 to %d, not %d", largest, d)
	}
	n, m := 1, 0
	var places []int // the Fibonacci number that each bit stands for
	for lessN, lessM := 1, 0; len(places) < d; {
		places = append(places, n)
		n, m, lessN, lessM = n+lessN, m+lessM+lessN, n, m
	}
	return build(float64(n), float64(m), func(join joiner) {
		for v := range n {
			rest := v
			for _, place := range slices.Backward(places) {
				if place <= rest {
					rest -= place
					join(v-place, v)
				}
			}
		}
	})
}

// Kneser returns K(n,k), which joins the k-subsets of 0 … n−1 that are disjoint.
// They are numbered in colexicographic order, that is, by their values as bit masks.
func Kneser(n, k int) (*graph.Graph, error) {
	if n < 1 {
		return nil, tooSmall("N", n, 1)
	}
	if k < 1 || k > n {
		return nil, fmt.Errorf("the size K must be from 1 to N = %d, not %d", n, k)
	}
	order := binomial(n, k)
	if math.IsInf(order, 1) {
		return nil, fmt.Errorf("the graph would have over 10^15 vertices, and the limit is %d", maxVertices)
	}
	return build(order, order*binomial(n-k, k)/2, func(join joiner) {
		if k > n-k {
			return
		}
		taken := make([]bool, n)
		// each visits the subsets of size elements below limit that avoid those taken, and marks them if mark is set.
		var each func(size, limit, rank int, mark bool, visit func(rank int))
		each = func(size, limit, rank int, mark bool, visit func(rank int)) {
			if size == 0 {
				visit(rank)
				return
			}
			for e := size - 1; e < limit; e++ {
				if !taken[e] {
					taken[e] = mark
					each(size-1, e, rank+int(binomial(e, size)), mark, visit)
					taken[e] = false
				}
			}
		}
		each(k, n, 0, true, func(v int) {
			top := n - 1
			for !taken[top] {
				top--
			}
			each(k, top, 0, false, func(u int) { join(u, v) })
		})
	})
}

// binomial is exact within the limits on a graph, and infinite above 10^15.
func binomial(n, k int) float64 {
	if k > n {
		return 0
	}
	c := 1.0
	for i := range min(k, n-k) {
		if c = c * float64(n-i) / float64(i+1); c > 1e15 {
			return math.Inf(1)
		}
	}
	return c
}
