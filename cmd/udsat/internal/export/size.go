package export

import (
	"fmt"
	"math"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

// MaxSize limits the terms in a model's rows, and the clauses for its target.
// A model that large is a file of several gigabytes.
const MaxSize = 500_000_000

// checkSize refuses a model past MaxSize, from the degrees alone.
func (r Request) checkSize(g *graph.Graph) error {
	if size := terms(g, r.Formulation); size > MaxSize {
		advice := ""
		if parameterOf(r.Formulation) == search.UpperDomination {
			advice = "; f1 is the smallest formulation"
		}
		return fmt.Errorf("the %s model of this graph has up to %.0f terms, over the limit of %d%s", r.Formulation, size, MaxSize, advice)
	}
	if size := r.targetClauses(g.N()); size > MaxSize {
		return fmt.Errorf("the target takes about %.0f clauses in the %s encoding, over the limit of %d; the %s encoding is the smallest",
			size, r.boundEncoding(), MaxSize, cnf.Adder)
	}
	return nil
}

func terms(g *graph.Graph, f encode.Formulation) float64 {
	if n := float64(g.N()); f == tight.Formulation {
		return float64(encode.Terms(g, encode.F2a)) + n*n // its counter may be quadratic
	}
	return float64(encode.Terms(g, f))
}

// targetClauses estimates the clauses of the one row that spans all n vertices.
func (r Request) targetClauses(n int) float64 {
	if !r.Decide || r.Format != CNF && r.Format != WCNF || r.Target <= 0 || r.Target >= n {
		return 0
	}
	size, k := float64(n), float64(r.Target)
	switch r.boundEncoding() {
	case cnf.Adder:
		return 14 * size
	case cnf.Network:
		return size * math.Pow(math.Log2(1+min(k, size-k)), 2)
	case cnf.Modulo:
		return 4 * size * math.Sqrt(size)
	}
	return k * (size - k)
}
