package problem

import "github.com/udsat/udsat/encode"

// Domination is γ, the size of a smallest dominating set.
var Domination = &Parameter{
	Name: "domination", Symbol: "γ", Direction: Minimise, Dominating: true,
	Sets: "minimal dominating", Check: checkMinimalDominating, Model: encode.Minimum,
}
