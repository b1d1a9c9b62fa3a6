package search

import (
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/search/internal/engine/sat"
)

// DefaultStrategy returns the strategy that an empty Options.Strategy stands for under a formulation.
func DefaultStrategy(f encode.Formulation) Strategy {
	if sat.Descends(f) {
		return Descend
	}
	return Ascend
}
