package sweep

import (
	"math"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine/decomposition/order"
)

// maxHalved is the most vertices for which Halves are made: the bound on a half
// starts to work once maxOutside of them are undecided.
const maxHalved = maxOutside + 32

// Halves split the search on a path in two. The vertices are shared between
// the two ends, and each solution plays many roles in one share or in the other.
// So it is enough to sweep from each end in turn, and allow the share that comes
// first about half the shortfall against the matching bound. The number of
// states is exponential in that shortfall.
//
// Each sweep allows one more than the last from that end, and the end that has
// been cheaper goes next.
type Halves struct{ ends [2]half }

// A half is the share of the vertices at one end of a path.
type half struct {
	schedule *Schedule
	inside   []bool
	steps    int   // how many of the first steps decide vertices inside
	most     int   // the most roles that a solution still to be found can play inside
	cost     Steps // of the last sweep
}

// Tight reports whether atLeast pairs are so close to the matching bound that it prunes well.
func (s *Schedule) Tight(atLeast int) bool {
	s.prepare()
	return 100*s.budget(atLeast) <= tuning.SweepTightPercent*unit*len(s.steps)
}

// Near reports whether they are also within a few pairs of it. The bound then prunes from the start, and best on a path.
func (s *Schedule) Near(atLeast int) bool {
	return s.Tight(atLeast) && s.budget(atLeast) <= 2*unit*tuning.SweepNearPairs
}

// Halves returns a new split of s, or nil unless s is a path of moderate length.
func (s *Schedule) Halves() *Halves {
	if !s.path || len(s.steps) > maxHalved {
		return nil
	}
	forward := make([]graph.Vertex, len(s.steps))
	for i, step := range s.steps {
		forward[i] = step.vertex
	}
	back := NewSchedule(s.part, order.Chain(s.part.Graph, order.Reverse(s.part.Graph, forward), order.Plain, MaxWidth))
	s.prepare()
	back.matching = s.matching
	h := &Halves{ends: [2]half{{schedule: s}, {schedule: back}}}
	if !h.split() {
		return nil
	}
	for i := range h.ends {
		end := &h.ends[i]
		for end.steps < len(s.steps) && end.inside[end.schedule.steps[end.steps].vertex] {
			end.steps++
		}
	}
	return h
}

func (h *Halves) cheaper() *half { return &h.ends[count(h.ends[1].cost < h.ends[0].cost)] }

// Cost returns the work of the last sweep from the end that goes next.
func (h *Halves) Cost() Steps { return h.cheaper().cost }

// Remaining extrapolates the steps of the sweeps that would rule out atLeast pairs. It is 0 before both ends have had one.
func (h *Halves) Remaining(atLeast int) float64 {
	sweeps := h.ends[0].most + h.ends[1].most - (2*atLeast - 1)
	last := math.Sqrt(float64(h.ends[0].cost) * float64(h.ends[1].cost))
	return 2 * last * math.Pow(tuning.SweepGrowth, float64(sweeps)/2)
}

// Advance runs the next sweep, for solutions of atLeast pairs or more. atLeast
// must never fall, and must pass the size of every solution that is returned.
func (w *Workspace) Advance(h *Halves, atLeast int) (Outcome, error) {
	most := func() int { return (h.ends[0].most + h.ends[1].most) / 2 }
	if most() < atLeast {
		return Outcome{Most: atLeast - 1}, nil
	}
	end, before := h.cheaper(), w.Spent()
	sweep := w.newSweeper(end.schedule, atLeast)
	sweep.half = end
	outcome, err := sweep.run()
	if err != nil {
		return Outcome{}, err
	}
	end.most, end.cost = end.most-1, w.Spent()-before
	outcome.Most = max(outcome.Most, most())
	return outcome, nil
}

// inHalf reports whether the table of f is held to the roles of a half, rather than of the whole.
func (w *sweeper) inHalf(f *frame) bool { return w.half != nil && int(f.last) < w.half.steps }

// counted reports whether the roles of v count towards the goal of f's table.
func (w *sweeper) counted(f *frame, v graph.Vertex) bool { return !w.inHalf(f) || w.half.inside[v] }
