package problem

import (
	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
)

// UpperIrredundance is IR, the size of a largest irredundant set.
var UpperIrredundance = &Parameter{
	Name: "upper-irredundance", Symbol: "IR", Direction: Maximise,
	Sets: "irredundant", Check: cert.Irredundant, Model: encode.UpperIrredundance,
}
