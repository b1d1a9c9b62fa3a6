package problem

import (
	"github.com/udsat/udsat/cert"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
)

// UpperDomination is Γ, the size of a largest minimal dominating set.
var UpperDomination = &Parameter{
	Name: "upper-domination", Symbol: "Γ", Direction: Maximise, Dominating: true,
	Sets: "minimal dominating", Check: checkMinimalDominating, Model: encode.F1,
}

func checkMinimalDominating(g *graph.Graph, set []graph.Vertex) ([]graph.Vertex, error) {
	private, err := cert.Privates(g, set)
	if err != nil {
		return nil, err
	}
	return private, cert.Check(g, set, private)
}
