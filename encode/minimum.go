package encode

import (
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// minimum is the usual model of γ: n variables and n rows.
func (m *Model) minimum() {
	m.Sense = pb.Minimise
	m.setRows([]family{m.dominated()})
}

// dominated opens every model of dominating sets, so row v+1 says that v is dominated.
func (m *Model) dominated() family {
	return m.eachVertex("dominated", func(v graph.Vertex) pb.Row { return atLeast(1, sum(X, m.g.Closed(v))) })
}
