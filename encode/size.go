package encode

import "github.com/udsat/udsat/graph"

// Terms counts the terms in the rows of a formulation from the degrees alone,
// so that a model too large to build can be refused at once. Isolated vertices
// make the count a little high. It returns 0 for a formulation that Build lacks.
func Terms(g *graph.Graph, f Formulation) int64 {
	n := int64(g.N())
	var closed, squares int64 // Σ |N[v]| and Σ |N[v]|²
	for v := range g.Vertices() {
		size := int64(g.Degree(v) + 1)
		closed, squares = closed+size, squares+size*size
	}
	switch f {
	case Minimum:
		return closed
	case Independence:
		return closed - n
	case IndependentDomination:
		return 2*closed - n
	case UpperIrredundance:
		return 2*closed + 2*n
	case F1:
		return 3*closed + 2*n
	case F1a:
		return 4*closed + 3*n
	case F2:
		return 2*closed + n + squares
	case F2a:
		return 2*closed + n + 2*squares
	}
	return 0
}
