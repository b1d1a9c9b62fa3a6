package problem

import "github.com/udsat/udsat/cert"

// Irredundance is ir, the size of a smallest maximal irredundant set.
var Irredundance = &Parameter{
	Name: "irredundance", Symbol: "ir", Direction: Minimise, Maximal: true,
	Sets: "maximal irredundant", Check: cert.MaximalIrredundant,
}
