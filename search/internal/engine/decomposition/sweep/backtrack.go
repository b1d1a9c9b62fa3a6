package sweep

import (
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// A record holds the links of a table, and says how that was made.
type record struct {
	op    order.Op // one that forgets stands for the table in which the vertex chose its pair
	at    int32    // the step, unless it is a join
	links []link
	// released, unless nil, says that the table is a lower one less some pairs, and names its boundary by slot.
	released *[slots]graph.Vertex
}

// beforeJoin reports whether the table is one on its way into a join.
func (r record) beforeJoin() bool { return r.op.Forgets() || r.released != nil }

// backtrack follows the links back from the last state, and returns the members on the way.
func (w *sweeper) backtrack() []graph.Vertex {
	members := []graph.Vertex{}
	path := []uint32{0} // a state of each table on the stack
	var mirror choice
	released := map[graph.Vertex]bool{}
	for _, r := range slices.Backward(w.history) {
		depth := len(path) - 1 - int(count(r.op == order.ForgetLeft || r.released != nil))
		made := r.links[path[depth]].with
		if path[depth] = r.links[path[depth]].from; r.op == order.Join {
			path = append(path, uint32(made))
			continue
		}
		if r.released != nil {
			for rest := mask(made); rest != 0; rest &= rest - 1 {
				released[r.released[rest.first()]] = true
			}
			continue
		}
		if made&swapped != 0 {
			mirror ^= asPartner
		}
		if v := w.steps[r.at].vertex; made&paired != 0 {
			partner := v
			for _, a := range w.info[v].later {
				if w.slotOf(a.to) == int(made%slots) {
					partner = a.to
				}
			}
			switch {
			case released[partner]:
			case (made^mirror)&asPartner != 0:
				members = append(members, partner)
			default:
				members = append(members, v)
			}
		}
		if r.op == order.Start {
			path = path[:depth]
		}
	}
	return members
}
