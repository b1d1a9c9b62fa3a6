package veripb

import (
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// solution writes the value that a set gives to each variable of the model.
func (w *Writer) solution(set []graph.Vertex) {
	holds := make(pb.Assignment, w.model.Vars+1)
	dominators := make([]int32, w.g.N())
	for _, v := range set {
		holds[encode.X(v)] = true
		for _, u := range w.g.Closed(v) {
			dominators[u]++
		}
	}
	switch w.f {
	case encode.F1, encode.F1a, encode.UpperIrredundance:
		for v := range w.g.Vertices() {
			holds[w.model.Z(v)] = dominators[v] > 1
		}
	case encode.F2, encode.F2a:
		for _, v := range set {
			for _, u := range w.g.Closed(v) {
				holds[w.model.Y(v, u)] = dominators[u] == 1
			}
		}
	}
	for v := pb.Var(1); int(v) < len(holds); v++ {
		if holds[v] {
			w.lit(v.Lit())
		} else {
			w.lit(v.Lit().Not())
		}
	}
}
