package graphgen

import (
	"fmt"
	"math"
	"strings"

	"github.com/udsat/udsat/graph"
)

// A Family describes one name that Generate knows.
type Family struct {
	Name    string
	Args    string // as in a usage line, such as "N DEGREE"
	Summary string
	Random  bool
	make    maker
}

// A maker takes arguments that Generate has checked against Args.
type maker func(args []float64, r *Rand) (*graph.Graph, error)

// Families lists the families.
func Families() []Family {
	return []Family{
		{"queen", "R [C]", "queen's moves on a board of R rows and C columns", false, two(Queen)},
		{"rook", "R [C]", "rook's moves", false, two(Rook)},
		{"bishop", "R [C]", "bishop's moves", false, two(Bishop)},
		{"knight", "R [C]", "knight's moves", false, two(Knight)},
		{"king", "R [C]", "king's moves", false, two(King)},
		{"grid", "R [C]", "grid", false, two(Grid)},
		{"torus", "R [C]", "grid whose rows and columns wrap round", false, two(Torus)},
		{"toroidal-queen", "R [C]", "queen's moves on a board that wraps round", false, two(ToroidalQueen)},
		{"triangular-grid", "N", "triangle of triangles, with N vertices on a side", false, one(TriangularGrid)},
		{"flower", "K", "flower snark J_K, on 4K vertices", false, one(Flower)},
		{"petersen", "N K", "generalized Petersen graph P(N,K)", false, two(Petersen)},
		{"er", "N DEGREE", "Erdős–Rényi graph with that expected average degree", true, withDegree(ErdosRenyi)},
		{"udg", "N DEGREE", "unit disk graph with that expected average degree", true, withDegree(UnitDisk)},
		{"cubic", "N", "random 3-regular graph", true, func(args []float64, r *Rand) (*graph.Graph, error) { return Cubic(int(args[0]), r) }},
		{"complete", "N", "complete graph", false, one(Complete)},
		{"bipartite", "A B", "complete bipartite graph", false, two(Bipartite)},
		{"path", "N", "path on N vertices", false, one(Path)},
		{"cycle", "N", "cycle on N vertices", false, one(Cycle)},
		{"mycielski", "N", "Mycielski graph M_N; M_3 is the 5-cycle", false, one(Mycielski)},
		{"hypercube", "D", "hypercube of dimension D", false, one(Hypercube)},
		{"fibonacci-cube", "D", "Fibonacci cube of dimension D", false, one(FibonacciCube)},
		{"kneser", "N K", "Kneser graph: the K-subsets of N elements, joined if disjoint", false, two(Kneser)},
		{"paley", "Q", "Paley graph, for a prime power Q ≡ 1 (mod 4)", false, one(Paley)},
		{"circulant", "N J...", "N vertices in a circle, joined at each distance J", false, circulant},
	}
}

func one(f func(int) (*graph.Graph, error)) maker {
	return func(args []float64, _ *Rand) (*graph.Graph, error) { return f(int(args[0])) }
}

// two repeats a lone argument, which makes a board square.
func two(f func(int, int) (*graph.Graph, error)) maker {
	return func(args []float64, _ *Rand) (*graph.Graph, error) { return f(int(args[0]), int(args[len(args)-1])) }
}

func withDegree(f func(int, float64, *Rand) (*graph.Graph, error)) maker {
	return func(args []float64, r *Rand) (*graph.Graph, error) { return f(int(args[0]), args[1], r) }
}

func circulant(args []float64, _ *Rand) (*graph.Graph, error) {
	var jumps []int
	for _, j := range args[1:] {
		jumps = append(jumps, int(j))
	}
	return Circulant(int(args[0]), jumps...)
}

// Generate builds a member of the named family. Only random families use r.
func Generate(family string, args []float64, r *Rand) (*graph.Graph, error) {
	var names []string
	for _, f := range Families() {
		if f.Name != family {
			names = append(names, f.Name)
			continue
		}
		g, err := f.generate(args, r)
		if err != nil {
			return nil, fmt.Errorf("%s %s: %w", f.Name, f.Args, err)
		}
		return g, nil
	}
	return nil, fmt.Errorf("unknown family %q; choose from %s", family, strings.Join(names, ", "))
}

func (f Family) generate(args []float64, r *Rand) (*graph.Graph, error) {
	usage, repeats := strings.CutSuffix(f.Args, "...")
	names := strings.Fields(usage)
	if len(args) > len(names) && !repeats {
		return nil, fmt.Errorf("too many arguments: got %d", len(args))
	}
	if len(args) < len(names)-strings.Count(f.Args, "[") {
		return nil, fmt.Errorf("%s is missing", names[len(args)])
	}
	for i, arg := range args {
		switch name := strings.Trim(names[min(i, len(names)-1)], "[]"); {
		case name == "DEGREE":
		case arg != math.Trunc(arg):
			return nil, fmt.Errorf("%s must be a whole number, not %v", name, arg)
		case math.Abs(arg) > math.MaxInt32:
			return nil, fmt.Errorf("%s = %v is out of range; a graph may have %d vertices", name, arg, maxVertices)
		}
	}
	return f.make(args, r)
}
