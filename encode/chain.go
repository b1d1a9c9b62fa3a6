package encode

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// independence is the edge formulation of α: n variables and m rows.
func (m *Model) independence() { m.setRows([]family{m.edges()}) }

// independentDomination is the model of i: the rows of γ, and then those of α.
func (m *Model) independentDomination() {
	m.Sense = pb.Minimise
	m.setRows([]family{m.dominated(), m.edges()})
}

// upperIrredundance is the model of IR: f1 without its domination rows. It has 2n variables and 2n rows.
func (m *Model) upperIrredundance() {
	m.Vars += m.g.N()
	m.setRows([]family{m.shared(), m.needed()})
}

// edges has a row for each edge uv with u < v, in order of u and then v.
func (m *Model) edges() family {
	return func(yield func(pb.Row) bool) {
		for u := range m.g.Vertices() {
			for _, v := range m.g.Neighbours(u) {
				if v < u {
					continue
				}
				row := atMost(1, sum(X, []graph.Vertex{u, v}))
				if row.Name = m.number.Name("edge", u, v); !yield(row) {
					return
				}
			}
		}
	}
}
