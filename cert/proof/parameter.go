package proof

import "github.com/udsat/udsat/encode"

// A Parameter is a number of a graph that a proof can bound. Its values are those of search.Parameter.
type Parameter string

const (
	domination      Parameter = "domination"
	upperDomination Parameter = "upper-domination"
)

// ParameterOf returns the parameter that is the optimum of a model, or "" if proofs cannot be about that model.
func ParameterOf(f encode.Formulation) Parameter {
	switch f {
	case encode.F1, encode.F1a, encode.F2, encode.F2a:
		return upperDomination
	case encode.Minimum:
		return domination
	case encode.Independence, encode.IndependentDomination, encode.UpperIrredundance:
		return Parameter(f)
	}
	return ""
}
