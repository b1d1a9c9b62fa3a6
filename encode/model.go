package encode

import (
	"fmt"
	"slices"
	"sort"
	"strconv"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// A Formulation names a way to write the problem as rows.
type Formulation string

// The published formulations of Γ, and the model of the domination number γ.
const (
	F1      Formulation = "f1"
	F1a     Formulation = "f1a"
	F2      Formulation = "f2"
	F2a     Formulation = "f2a"
	Minimum Formulation = "minimum"
)

// The models of α, i and IR, each named for its parameter.
const (
	Independence          Formulation = "independence"
	IndependentDomination Formulation = "independent-domination"
	UpperIrredundance     Formulation = "upper-irredundance"
)

// Published lists the four formulations of the paper.
func Published() []Formulation { return []Formulation{F1, F1a, F2, F2a} }

// A Numbering gives the number that stands for a vertex in the names of
// variables and rows. The nil Numbering counts from 0.
type Numbering func(graph.Vertex) uint64

// Name joins a kind and vertex numbers with underscores, as in y_3_7.
func (number Numbering) Name(kind string, vertices ...graph.Vertex) string {
	name := append(make([]byte, 0, 48), kind...)
	for _, v := range vertices {
		n := uint64(v)
		if number != nil {
			n = number(v)
		}
		name = strconv.AppendUint(append(name, '_'), n, 10)
	}
	return string(name)
}

// A Model is a formulation of one graph. Variables 1 to n are its x.
type Model struct {
	pb.Model
	g      *graph.Graph
	number Numbering
	firstY []pb.Var // y_vv for each v, in f2 and f2a
}

// Build returns the formulation f of g.
func Build(g *graph.Graph, f Formulation, number Numbering) (*Model, error) {
	m := &Model{g: g, number: number}
	m.Vars, m.Name = g.N(), m.name
	m.Objective = sum(X, slices.Collect(g.Vertices()))
	switch f {
	case F1, F1a:
		m.f1(f == F1a)
	case F2, F2a:
		m.f2(f == F2a)
	case Minimum:
		m.minimum()
	case Independence:
		m.independence()
	case IndependentDomination:
		m.independentDomination()
	case UpperIrredundance:
		m.upperIrredundance()
	default:
		return nil, fmt.Errorf("unknown formulation %q", f)
	}
	return m, nil
}

// X returns the variable that says v is in the set, in every formulation.
func X(v graph.Vertex) pb.Var { return pb.Var(v + 1) }

// Z returns the variable of f1, f1a and the model of IR that says two or more members dominate v.
func (m *Model) Z(v graph.Vertex) pb.Var { return pb.Var(m.g.N()) + X(v) }

// Y returns the variable of f2 and f2a that says w, in N[v], is a private neighbour of v.
func (m *Model) Y(v, w graph.Vertex) pb.Var {
	if v == w {
		return m.firstY[v]
	}
	i, _ := slices.BinarySearch(m.g.Neighbours(v), w)
	return m.firstY[v] + 1 + pb.Var(i)
}

func (m *Model) name(x pb.Var) string {
	n := pb.Var(m.g.N())
	switch {
	case x <= n:
		return m.number.Name("x", graph.Vertex(x-1))
	case m.firstY == nil:
		return m.number.Name("z", graph.Vertex(x-n-1))
	}
	v := graph.Vertex(sort.Search(int(n), func(v int) bool { return m.firstY[v] > x }) - 1)
	return m.number.Name("y", v, m.g.Closed(v)[x-m.firstY[v]])
}
