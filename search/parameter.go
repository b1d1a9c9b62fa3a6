package search

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/problem"
)

// A Parameter is a number of a graph that Solve can find. The empty one means UpperDomination.
type Parameter string

// The parameters of the domination chain, ir ≤ γ ≤ i ≤ α ≤ Γ ≤ IR.
const (
	Irredundance          Parameter = "irredundance"           // ir, the size of a smallest maximal irredundant set
	Domination            Parameter = "domination"             // γ, the size of a smallest dominating set
	IndependentDomination Parameter = "independent-domination" // i, the size of a smallest maximal independent set
	Independence          Parameter = "independence"           // α, the size of a largest independent set
	UpperDomination       Parameter = "upper-domination"       // Γ, the size of a largest minimal dominating set
	UpperIrredundance     Parameter = "upper-irredundance"     // IR, the size of a largest irredundant set
)

// Parameters lists those that Options.Parameter may name, in the order of the chain.
func Parameters() (names []Parameter) {
	for _, p := range problem.Parameters {
		names = append(names, Parameter(p.Name))
	}
	return names
}

// Symbol returns the parameter's symbol, such as Γ, or "" if it is unknown.
func (p Parameter) Symbol() string { return cmp.Or(p.find(), &problem.Parameter{}).Symbol }

// Sets says what kind of set is a witness of the parameter, such as "minimal dominating".
func (p Parameter) Sets() string { return cmp.Or(p.find(), &problem.Parameter{}).Sets }

// Smallest reports whether the parameter is the size of a smallest set, and not of a largest.
func (p Parameter) Smallest() bool {
	return cmp.Or(p.find(), &problem.Parameter{}).Direction == problem.Minimise
}

// Check returns a private neighbour of each member, if package cert finds set to be a witness of the parameter.
func (p Parameter) Check(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	if found := p.find(); found != nil {
		return found.Check(g, set)
	}
	return nil, p.unknown()
}

// find returns the parameter's description, or nil if it is unknown.
func (p Parameter) find() *problem.Parameter {
	name := problem.Name(cmp.Or(p, UpperDomination))
	if i := slices.IndexFunc(problem.Parameters, func(q *problem.Parameter) bool { return q.Name == name }); i >= 0 {
		return problem.Parameters[i]
	}
	return nil
}

func (p Parameter) unknown() error {
	return fmt.Errorf("unknown parameter %q: choose from %v", p, Parameters())
}

// parameter returns what the options ask for, or nil if that is unknown.
func (o Options) parameter() *problem.Parameter {
	if o.Minimum {
		return problem.Domination
	}
	return o.Parameter.find()
}
