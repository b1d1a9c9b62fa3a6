package export

import (
	"fmt"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/search"
)

// models holds the one model of each parameter but Γ, which has several, and ir, which has none.
var models = map[search.Parameter]encode.Formulation{
	search.Domination:            encode.Minimum,
	search.IndependentDomination: encode.IndependentDomination,
	search.Independence:          encode.Independence,
	search.UpperIrredundance:     encode.UpperIrredundance,
}

// ModelOf returns the model of a parameter other than Γ.
func ModelOf(p search.Parameter) (encode.Formulation, error) {
	if f, found := models[p]; found {
		return f, nil
	}
	return "", fmt.Errorf("there is no model of %s; udsat solve --parameter %s finds it by search", p.Symbol(), p)
}

func parameterOf(f encode.Formulation) search.Parameter {
	for p, model := range models {
		if model == f {
			return p
		}
	}
	return search.UpperDomination
}
