package setcover

import (
	"context"
	"math"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// Dense describes a second search, for graphs that a few vertices dominate. There
// the linear programme is weak and costly, so this one only counts, with bitsets: k
// members cannot dominate more than the k that dominate most. It too asks for each size in turn.
var Dense = engine.Spec{
	Method: Spec.Method, Kind: engine.Exact, Solves: true,
	Accepts: engine.Covering,
	Suits: func(p *problem.Problem) (bool, string) {
		return p.Graph.N() <= maxDenseVertices && p.MeanDegree() >= tuning.DenseCoverDensity*float64(p.Graph.N()), "its search by bitsets needs a dense graph"
	},
	Setup: func(task engine.Task) engine.Effort { return engine.Effort(task.Graph.M() / tuning.ListStepsPerEffort) },
	New: func(task engine.Task) engine.Engine {
		s := &denseSearch{task: task}
		s.Coroutine = engine.NewCoroutine(task, s.run)
		return s
	},
}

// It has a row of bits for each vertex, and could not finish with more members.
const maxDenseVertices, maxDenseMembers = 4096, 16

type vertexSet = bitset.Set[graph.Vertex, []uint64]

type denseSearch struct {
	*engine.Coroutine
	task engine.Task
	Rows

	members []graph.Vertex
	path    [maxDenseMembers + 1]denseNode // by the number of members

	size           int           // that is being asked for
	spent, earlier engine.Effort // on this size, and on the one before
}

type denseNode struct {
	undominated, allowed vertexSet
	candidates           []candidate
}

// A candidate is a vertex that may join the set, and the number that it would newly dominate.
type candidate struct {
	vertex graph.Vertex
	gain   int32
}

// Remaining expects each size to cost a fixed multiple of the one before.
func (s *denseSearch) Remaining() engine.Effort {
	growth := max(2, tuning.DenseCoverGrowth*s.task.MeanDegree())
	this := max(growth*float64(s.earlier), 2*float64(s.spent+1))
	return engine.Estimate(this * math.Pow(growth, float64(s.task.Bounds.Cutoff()-1-s.size)))
}

func (s *denseSearch) run(_ context.Context, spend engine.Meter) error {
	g, bounds := s.task.Graph, s.task.Bounds
	if g.N() > maxDenseVertices {
		return nil
	}
	s.Rows = NewRows(g, func(spent engine.Effort) error {
		s.spent += spent
		return spend(spent)
	})
	for i := range s.path {
		sets := bitset.Make[graph.Vertex](2, g.N())
		s.path[i].undominated, s.path[i].allowed = sets[0], sets[1]
	}
	for s.size = 1; s.size <= maxDenseMembers && !bounds.Closed(); s.size++ {
		for v := range g.Vertices() {
			s.path[0].undominated.Add(v)
			s.path[0].allowed.Add(v)
		}
		if found, err := s.extend(s.size); found || err != nil {
			return err
		}
		bounds.Tighten(s.size + 1)
		s.spent, s.earlier = 0, s.spent
	}
	return nil
}

// extend offers a solution that adds room allowed vertices to the members, and reports
// whether there is one. No smaller solution exists, so it is minimal.
func (s *denseSearch) extend(room int) (found bool, err error) {
	d, child := &s.path[len(s.members)], &s.path[len(s.members)+1]
	if room == 1 {
		return s.complete(d), nil
	}
	if err := s.Poll(); err != nil {
		return false, err
	}
	for _, c := range s.branches(d, room) {
		d.allowed.Remove(c.vertex)
		child.undominated.SetMinus(&d.undominated, &s.Closed[c.vertex])
		if copy(child.allowed.Words, d.allowed.Words); s.task.Independent {
			child.allowed.And(&child.undominated)
		}
		s.members = append(s.members, c.vertex)
		if found, err := s.extend(room - 1); found || err != nil {
			return found, err
		}
		s.members = s.members[:len(s.members)-1]
	}
	return false, nil
}

// complete looks for one allowed vertex that dominates all that is left.
func (s *denseSearch) complete(d *denseNode) bool {
	s.Operations += 3
	for w := range d.undominated.All() {
		if s.Operations++; !d.allowed.And(&s.Closed[w]) {
			return false
		}
	}
	s.task.Bounds.Offer(append(s.members, d.allowed.First()))
	return true
}

// branches returns vertices of which a solution must have one, those of most gain first. They are
// the candidates to dominate most or, if they are fewer, the dominators of one vertex.
func (s *denseSearch) branches(d *denseNode, room int) []candidate {
	var top [maxDenseMembers + 1]int32 // the largest gains, falling
	d.candidates = d.candidates[:0]
	for v := range d.allowed.All() {
		gain := int32(s.Closed[v].Common(&d.undominated))
		d.candidates = append(d.candidates, candidate{v, gain})
		for i := room - 1; i >= 0 && top[i] < gain; i-- {
			top[i+1], top[i] = top[i], gain
		}
	}
	s.Operations += 2 * len(d.candidates)
	left := int32(d.undominated.Count())
	least := left // the gain that a member needs, beside the best others
	for _, gain := range top[:room-1] {
		least -= gain
	}
	if top[room-1] < least {
		return nil
	}
	leading := d.candidates[:0]
	for _, c := range d.candidates {
		if c.gain < max(least, 1) {
			d.allowed.Remove(c.vertex)
		} else if c.gain*int32(room) >= left {
			leading = append(leading, c)
		}
	}
	if w, dominators := s.hardest(d); dominators < len(leading) {
		leading = leading[:0]
		for v := range s.Closed[w].In(&d.allowed) {
			leading = append(leading, candidate{v, int32(s.Closed[v].Common(&d.undominated))})
		}
	}
	if room > 2 {
		slices.SortStableFunc(leading, func(a, b candidate) int { return int(b.gain - a.gain) })
		s.Operations += 8 * len(leading)
	}
	return leading
}

// hardest returns the undominated vertex with the fewest allowed dominators, and their number.
func (s *denseSearch) hardest(d *denseNode) (hardest graph.Vertex, fewest int) {
	fewest = math.MaxInt
	for w := range d.undominated.All() {
		if count := s.Closed[w].Common(&d.allowed); count < fewest {
			hardest, fewest = w, count
		}
		s.Operations++
	}
	return hardest, fewest
}
