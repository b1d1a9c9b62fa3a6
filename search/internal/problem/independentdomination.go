package problem

import (
	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
)

// IndependentDomination is i, the size of a smallest maximal independent set.
var IndependentDomination = &Parameter{
	Name: "independent-domination", Symbol: "i", Direction: Minimise, Dominating: true, Independent: true,
	Sets: "maximal independent", Check: cert.MaximalIndependent, Model: encode.IndependentDomination,
}
