package problem

import "slices"

// A Place is the index of a parameter in Parameters.
type Place uint8

// The places, in the order of the domination chain.
const (
	AtIrredundance Place = iota
	AtDomination
	AtIndependentDomination
	AtIndependence
	AtUpperDomination
	AtUpperIrredundance
	Places
)

// Place returns where p stands in the chain, or Places if it is not there.
func (p *Parameter) Place() Place {
	if i := slices.Index(Parameters, p); i >= 0 {
		return Place(i)
	}
	return Places
}

// A Selection is a set of places.
type Selection uint8

// Has reports whether s holds the place.
func (s Selection) Has(at Place) bool { return s>>at&1 != 0 }

// Witnesses holds a set for each place, of a graph of at most 64 vertices: bit v stands for vertex v.
type Witnesses = [Places]uint64
