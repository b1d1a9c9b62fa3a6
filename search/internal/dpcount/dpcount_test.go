package dpcount

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/polynomial"
	"github.com/udsat/udsat/internal/testgraph"
)

func counted(t *testing.T, p *Plan) string {
	t.Helper()
	counts, err := p.Count(1<<30, func(Steps, float64) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(counts)
}

// Random orders make joins and implied constraints of every kind, which good orders avoid.
func TestEveryOrderAgreesWithTheOracle(t *testing.T) {
	r, joins := rand.New(rand.NewPCG(4, 0)), 0
	for i, whole := range testgraph.Mixed(4, 700, 12) {
		for _, component := range whole.Components() {
			g := testgraph.Shuffled(r, whole.Induced(component))
			want := fmt.Sprint(polynomial.Of(testgraph.Oracle(t, g)))
			for _, tree := range []bool{false, true} {
				p := planOf(t.Context(), g, slices.Collect(g.Vertices()), tree)
				if got := counted(t, p); got != want {
					t.Fatalf("graph %d, tree %v: got %s, want %s", i, tree, got, want)
				}
				joins += len(p.steps) - 1 - g.N()
			}
		}
	}
	if joins < 500 {
		t.Errorf("only %d joins were tested", joins)
	}
}

func TestTreesAndPathsAgreeInManyLimbs(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 0))
	for range 2 {
		var edges []graph.Edge
		for v := graph.Vertex(1); v < 500; v++ {
			for range 1 + r.IntN(4)/3 {
				edges = append(edges, graph.Edge{U: max(0, v-1-graph.Vertex(r.IntN(4))), V: v})
			}
		}
		g, _ := graph.New(500, edges)
		path, tree := planOf(t.Context(), g, slices.Collect(g.Vertices()), false), planOf(t.Context(), g, treeOrder(t.Context(), g, 1), true)
		if a, b := counted(t, path), counted(t, tree); a != b || len(a) < 1000 {
			t.Fatalf("the path gives %s, and the tree %s", a, b)
		}
	}
}

func TestProductsAgreeWithBigIntegers(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 0))
	draw := func() coefficients {
		c := coefficients{limbs: 1 + r.IntN(3)}
		for range c.limbs * (1 + r.IntN(4)) {
			c.words = append(c.words, []uint64{0, 1, 1 << 63, 1<<64 - 1, r.Uint64(), r.Uint64() >> 40}[r.IntN(6)])
		}
		return c
	}
	at := func(c coefficients, i int) *big.Int {
		words := c.slice(i, 1).words
		n := natural(words)
		return n.Sub(n, new(big.Int).Lsh(big.NewInt(int64(words[c.limbs-1]>>63)), uint(64*c.limbs)))
	}
	for range 3000 {
		a, b := draw(), draw()
		c := coefficients{limbs: 1 + (a.magnitude()+b.magnitude()+3)/64}
		c.words = make([]uint64, (a.len()+b.len()-1)*c.limbs)
		c.addProduct(a, b)
		for k := range c.len() {
			want := new(big.Int)
			for i := max(0, k-b.len()+1); i <= min(k, a.len()-1); i++ {
				want.Add(want, new(big.Int).Mul(at(a, i), at(b, k-i)))
			}
			if at(c, k).Cmp(want) != 0 {
				t.Fatalf("%x times %x: term %d is %v, want %v", a, b, k, at(c, k), want)
			}
		}
	}
}
