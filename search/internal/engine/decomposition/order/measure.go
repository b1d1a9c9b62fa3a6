package order

import (
	"slices"

	"github.com/udsat/udsat/graph"
)

// A table is what measure knows of one on the stack.
type table struct {
	boundary []graph.Vertex
	decided  int32
	states   exponent
	first    int32
	cost     float64
}

type measurer struct {
	*Decomposition
	decided []bool
	mark    []int32 // equals stamp on the boundary last made
	stamp   int32
	pool    []graph.Vertex
}

// measure works out the boundaries and the cost of the steps, and which vertices each join
// forgets. It returns nil if they are too wide. Steps that come marked to forget do so if they can.
func measure(g *graph.Graph, steps []Step, model Model, maxWidth int) *Decomposition {
	d := &Decomposition{Steps: steps, g: g, model: model, maxWidth: maxWidth}
	m := measurer{Decomposition: d, decided: make([]bool, g.N()), mark: make([]int32, g.N())}
	var stack []table
	for at := 0; at < len(steps); at++ {
		if steps[at].Op == Start {
			stack = append(stack, table{first: int32(at)})
		}
		top := len(stack) - 1
		if steps[at].Op == Join {
			stack[top-1], at = m.join(stack[top-1], stack[top], at)
			stack, top = stack[:top], top-1
		} else {
			steps[at].Op = min(steps[at].Op, Decide)
			stack[top] = m.decide(stack[top], &steps[at])
			stack[top].cost += float64(stack[top].states.power())
		}
		if steps[at].cost = stack[top].cost; d.Width > maxWidth {
			return nil
		}
	}
	d.Cost = stack[0].cost
	return d
}

// widened returns t with the undecided vertices of more on its boundary, and no decided ones.
func (m *measurer) widened(t table, more []graph.Vertex) table {
	if room := 2*m.maxWidth + 4; cap(m.pool)-len(m.pool) < room {
		m.pool = make([]graph.Vertex, 0, max(room, min(8*len(m.Steps), 1<<12)))
	}
	list := m.pool[len(m.pool):]
	m.stamp++
	for _, from := range [...][]graph.Vertex{t.boundary, more} {
		for _, v := range from {
			// One past the widest bag is enough to refuse it.
			if !m.decided[v] && m.mark[v] != m.stamp && len(list) <= m.maxWidth+1 {
				m.mark[v], list = m.stamp, append(list, v)
			}
		}
	}
	ends := 0
	for _, v := range list {
		if near := m.g.Neighbours(v); len(near) <= 2*m.maxWidth {
			for _, u := range near {
				if m.mark[u] == m.stamp {
					ends++
				}
			}
		}
	}
	m.pool, t.boundary = list, slices.Clip(list)
	t.states = min(m.model.table(len(list), ends/2), m.model.most(t.decided))
	return t
}

func (m *measurer) decide(t table, s *Step) table {
	m.decided[s.Vertex] = true
	t.decided++
	t = m.widened(t, m.g.Neighbours(s.Vertex))
	s.Boundary, s.first, m.Width = t.boundary, t.first, max(m.Width, len(t.boundary))
	return t
}

// join returns the table after the join at the given step and all that it forgets, and the last of those steps.
func (m *measurer) join(left, right table, at int) (joined table, last int) {
	both := func(v graph.Vertex) bool {
		return slices.Contains(left.boundary, v) && slices.Contains(right.boundary, v)
	}
	bag := m.widened(table{boundary: left.boundary, decided: left.decided + right.decided, first: left.first}, right.boundary)
	m.Steps[at].Boundary, m.Steps[at].first, m.Width = bag.boundary, left.first, max(m.Width, len(bag.boundary)-1)
	for last = at; m.model.factored && last+1 < len(m.Steps); last++ {
		s := &m.Steps[last+1]
		if !s.Op.Forgets() && (s.Op != Decide || !both(s.Vertex)) {
			break
		}
		wider := m.widened(bag, m.g.Closed(s.Vertex))
		if len(wider.boundary) > m.maxWidth+1 {
			break
		}
		bag = wider
		l, r := m.introduce(left, s.Vertex), m.introduce(right, s.Vertex)
		if l.states < r.states {
			s.Op, left = ForgetLeft, l
		} else {
			s.Op, right = ForgetRight, r
		}
	}
	joined = bag
	for i := at + 1; i <= last; i++ {
		joined = m.decide(joined, &m.Steps[i])
	}
	shared := len(left.boundary) + len(right.boundary) - len(bag.boundary)
	joined.cost = left.cost + right.cost + m.model.join(left.states, right.states, bag.states, shared)
	if m.model.factored {
		joined.cost += float64(joined.states.power())
	}
	for i := at; i < last; i++ {
		m.Steps[i].cost = joined.cost
	}
	return joined, last
}

// introduce returns t with the remaining edges of v.
func (m *measurer) introduce(t table, v graph.Vertex) table {
	t.decided++ // as far as its states go
	t = m.widened(t, m.g.Closed(v))
	t.cost += float64(t.states.power())
	return t
}
