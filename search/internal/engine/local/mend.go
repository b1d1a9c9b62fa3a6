package local

// The optimum of a relaxation is an irredundant set that misses a few vertices.
// Most are misses by chance, where a set just as large dominates. Another
// round of the whole relaxation would find that, at the full cost, and miss others.
// So each is first given rounds of its own, in a ball with the rest of the set fixed.

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// A Mended is an irredundant set that is no smaller than another, and dominates all that it does.
type Mended struct {
	Set []graph.Vertex
	// Demands holds the vertices that Set misses, and those that others of its size were seen to miss in their place.
	Demands []graph.Vertex
	Spent   engine.Effort
}

// Mend spends about the given effort on an irredundant set of a whole problem. It fails only if ctx ends.
func Mend(ctx context.Context, task engine.Task, set []graph.Vertex, budget engine.Effort) (m Mended, err error) {
	s := newShared(task)
	s.meter = func(spent engine.Effort) error {
		m.Spent += spent
		return ctx.Err()
	}
	l := newLNS(newElite(s))
	if err := l.load(l.mark(set)); err != nil {
		return m, err
	}
	// Each list starts with a missed vertex.
	var misses [][]graph.Vertex
	for v := range s.g.Vertices() {
		if l.cells[v].dominators == 0 {
			misses = append(misses, []graph.Vertex{v})
		}
	}
	mended := func(demands []graph.Vertex) bool { return l.cells[demands[0]].dominators > 0 }
	for size := tuning.MendFirstBall; size < s.g.N() && len(misses) > 0 && m.Spent < budget && suitsLNS(task.Problem); size *= 2 {
		for i := 0; i < len(misses) && m.Spent < budget; i++ {
			if mended(misses[i]) {
				continue
			}
			if misses[i], err = l.dominate(ctx, misses[i], size, (budget-m.Spent)/engine.Effort(len(misses)-i)); err != nil {
				return m, err
			}
		}
		misses = slices.DeleteFunc(misses, mended)
	}
	m.Set, m.Demands = l.list(l), slices.Concat(misses...)
	return m, nil
}

// dominate looks in a ball around the first of demands for as many members that
// dominate it, and all that they did. It returns demands, with what its tries missed.
func (l *lns) dominate(ctx context.Context, demands []graph.Vertex, size int, budget engine.Effort) ([]graph.Vertex, error) {
	l.growBall(demands[0], size)
	defer l.unmark()
	// What is missed already may stay so.
	for _, v := range l.near {
		if l.cells[v].dominators > 0 || v == demands[0] {
			l.marks[v] |= wanted
		}
	}
	for limit := l.spent + max(budget, tuning.LNSLeastEffort); ; {
		for _, v := range demands {
			if l.marks[v]&wanted != 0 {
				l.marks[v] |= demanded
			}
		}
		replaced, _, err := l.replaceBall(ctx, limit)
		if !replaced {
			return demands, err
		}
		known, complete := len(demands), true
		for _, v := range l.near {
			if l.marks[v]&wanted != 0 && l.cells[v].dominators == 0 {
				if complete = false; l.marks[v]&demanded == 0 {
					demands = append(demands, v)
				}
			}
		}
		if complete {
			l.commit()
			return demands, nil
		}
		if l.undo(); len(demands) == known {
			return demands, nil
		}
	}
}
