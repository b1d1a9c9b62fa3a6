package problem

import (
	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
)

// Independence is α, the size of a largest independent set.
var Independence = &Parameter{
	Name: "independence", Symbol: "α", Direction: Maximise, Independent: true,
	Sets: "independent", Check: cert.Independent, Model: encode.Independence,
}
