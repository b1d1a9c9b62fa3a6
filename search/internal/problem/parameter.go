package problem

import (
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
)

// A Parameter is a number of a graph: the size of a best irredundant set of some kind.
// A maximal independent set must be of that kind, since every search starts from one.
type Parameter struct {
	Name        Name
	Symbol      string
	Direction   Direction
	Dominating  bool // the set dominates the graph
	Independent bool // each member is its own private neighbour
	Maximal     bool // no vertex can join the set and leave it irredundant
	// Sets says in words what kind of set it counts, as in "minimal dominating".
	Sets string
	// Check is the trusted test of a set. It returns a private neighbour of each member.
	Check func(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error)
	// Model is what proofs are about, and what the SAT loop solves for all but Γ. It is empty if there is none.
	Model encode.Formulation
}

// A Name is what users call a parameter.
type Name string

// Parameters is the table of all parameters, in the order of the domination chain.
var Parameters = []*Parameter{
	Irredundance,
	Domination,
	IndependentDomination,
	Independence,
	UpperDomination,
	UpperIrredundance,
}

// Of returns the problem of finding the parameter of g.
func (p *Parameter) Of(g *graph.Graph) *Problem { return &Problem{Parameter: p, Graph: g} }
