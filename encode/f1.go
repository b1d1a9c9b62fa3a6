package encode

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// f1 keeps a set minimal by forbidding a member whose whole neighbourhood is
// dominated twice. It has 2n variables and 3n rows, or 4n when augmented.
func (m *Model) f1(augmented bool) {
	m.Vars += m.g.N()
	rows := []family{m.dominated(), m.shared(), m.needed()}
	if augmented {
		rows = append(rows, m.eachVertex("shared_converse", func(v graph.Vertex) pb.Row {
			return atLeast(1, sum(X, m.g.Closed(v)), times(-1, m.Z(v)))
		}))
	}
	m.setRows(rows)
}

// shared sets z of a vertex that two members dominate.
func (m *Model) shared() family {
	return m.eachVertex("shared", func(v graph.Vertex) pb.Row {
		return atMost(1, sum(X, m.g.Closed(v)), times(-m.degree(v), m.Z(v)))
	})
}

// needed gives each member a vertex without z in its closed neighbourhood.
func (m *Model) needed() family {
	return m.eachVertex("needed", func(v graph.Vertex) pb.Row {
		return atMost(m.degree(v)+1, times(1, X(v)), sum(m.Z, m.g.Closed(v)))
	})
}
