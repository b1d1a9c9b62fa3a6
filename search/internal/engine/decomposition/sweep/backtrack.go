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
}

// backtrack follows the links back from the last state, and returns the members on the way.
func (w *sweeper) backtrack() []graph.Vertex {
	members := []graph.Vertex{}
	path := []uint32{0} // a state of each table on the stack
	var mirror choice
	for _, r := range slices.Backward(w.history) {
		depth := len(path) - 1 - int(count(r.op == order.ForgetLeft))
		made := r.links[path[depth]].with
		if path[depth] = r.links[path[depth]].from; r.op == order.Join {
			path = append(path, uint32(made))
			continue
		}
		if made&swapped != 0 {
			mirror ^= asPartner
		}
		if v := w.steps[r.at].vertex; made&paired != 0 {
			member := v
			for _, a := range w.info[v].later {
				if (made^mirror)&asPartner != 0 && w.slotOf(a.to) == int(made%slots) {
					member = a.to
				}
			}
			members = append(members, member)
		}
		if r.op == order.Start {
			path = path[:depth]
		}
	}
	return members
}
