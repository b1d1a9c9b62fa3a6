package certifying

import (
	"fmt"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/problem"
)

// A search finds the states of each table, and writes nothing.
type search struct {
	*plan
	spend  engine.Meter
	memory engine.Bytes // less what the finished steps keep
	steps  int
	taken  int // of the plan

	candidates []state
	origins    [][2]int32
}

// These are the rough bytes of a candidate and of a state while their step is in hand, here or in the checker.
const candidateBytes, stateBytes = 200, 700

// A stateSet holds positions among the states of a table.
type stateSet = bitset.Set[int32, []uint64]

// clashing returns, for each column of a, the states of b that cannot hold with it. A set is nil if it is empty.
func (m *moves) clashing() (sets [untaken]*stateSet, used cube) {
	for c := range untaken {
		for j := range m.b.states {
			if !m.clashes[c].Meets(&m.b.states[j].cube) {
				continue
			}
			if sets[c] == nil {
				sets[c] = &bitset.Make[int32](1, len(m.b.states))[0]
				used.Add(c)
			}
			sets[c].Add(int32(j))
		}
	}
	return sets, used
}

// each calls row for each state of a, with the columns by which it clashes with states of b, and with the
// rest of those. Calling next with one of the rest gives their transition. It stops when row returns false.
func (m *moves) each(row func(i int32, by []column, rest []int32, next func(j int32) *transition) bool) {
	sets, used := m.clashing()
	others := make([]state, len(m.b.states))
	work := bitset.Make[int32](2, len(others))
	all, left := &work[0], &work[1]
	for j := range others {
		others[j] = m.widen(1, m.b.states[j])
		all.Add(int32(j))
	}
	var a state
	var t transition
	next := func(j int32) *transition {
		m.combine(&a, &others[j], &t)
		return &t
	}
	var by []column
	var rest []int32
	for i := range m.a.states {
		copy(left.Words, all.Words)
		a, by, rest = m.widen(0, m.a.states[i]), by[:0], rest[:0]
		for c := range m.a.states[i].cube.In(&used) {
			if left.Meets(sets[c]) {
				left.Minus(sets[c])
				by = append(by, c)
			}
		}
		for j := range left.All() {
			rest = append(rest, j)
		}
		if !row(int32(i), by, rest, next) {
			return
		}
	}
}

// run reports whether the last table has a state. If the bound leaves a table none, the plan ends there.
func (s *search) run() (solved bool, err error) {
	for i := range s.plan.steps {
		st := &s.plan.steps[i]
		if err := s.take(st); err != nil {
			return false, err
		} else if s.taken++; len(st.out.states) == 0 {
			s.plan.steps = s.plan.steps[:i+1]
			return false, nil
		}
	}
	return true, nil
}

// charge passes on the steps so far, once they are worth the call.
func (s *search) charge(steps int) (err error) {
	if s.steps += steps; s.steps >= 64*tuning.CertifyStepsPerEffort {
		err, s.steps = s.spend(engine.Effort(s.steps/tuning.CertifyStepsPerEffort)), 0
	}
	return err
}

func (s *search) take(st *step) (err error) {
	s.candidates, s.origins = s.candidates[:0], s.origins[:0]
	m := s.newMoves(st)
	m.each(func(i int32, _ []column, rest []int32, next func(int32) *transition) bool {
		for _, j := range rest {
			for _, candidate := range next(j).candidates {
				s.candidates, s.origins = append(s.candidates, candidate), append(s.origins, [2]int32{i, j})
			}
		}
		if err = s.charge(tuning.CertifyTransitionSteps*len(rest) + len(st.b.states)); engine.Bytes(len(s.candidates))*candidateBytes > s.memory {
			err = engine.ErrMemory
		}
		return err == nil
	})
	if err != nil {
		return err
	} else if len(s.candidates) == 0 && s.bound != nil {
		st.out.origins = [][2]int32{}
		return nil
	} else if len(s.candidates) == 0 {
		return fmt.Errorf("%w: the dynamic programme finds no solution", engine.ErrFault)
	}
	out := st.out
	out.least, st.leads = leastCost(s.candidates), make([]int32, len(s.candidates))
	for i := range s.candidates {
		s.candidates[i].cost = s.relative(out, s.candidates[i].cost)
	}
	var kept index
	for _, i := range byStrength(s.candidates) {
		c := &s.candidates[i]
		if st.leads[i] = kept.find(&c.cube, &s.steps); st.leads[i] == notFound {
			k := int32(len(out.states))
			kept.add(entry{c.cube, k})
			st.leads[i], out.states, out.origins = ^k, append(out.states, *c), append(out.origins, s.origins[i])
			s.steps += tuning.CertifyStateSteps
		}
		if err := s.charge(0); err != nil {
			return err
		}
	}
	short := s.prune(m)
	st.found, out.states, out.origins = len(out.states), without(out.states, short), slices.Clone(without(out.origins, short))
	s.memory -= engine.Bytes(4*len(st.leads) + 8*len(out.origins) + 64*len(out.boundary))
	if engine.Bytes(len(s.candidates)*candidateBytes+(len(st.a.states)+st.found)*stateBytes) > s.memory {
		return engine.ErrMemory
	}
	st.release()
	return s.charge(tuning.CertifyJoinSteps)
}

// release frees the states that only this step needed.
func (st *step) release() {
	if st.a.origins != nil {
		st.a.states = nil
	}
	st.b.states = nil
}

// relative counts a cost from the least of its table. For γ it caps it: the cheapest state
// with all the boundary for members does better than that, and a hub would make the counter as long as its degree.
func (p *plan) relative(t *table, cost int32) int32 {
	if p.Direction == problem.Minimise && !p.Independent {
		return min(cost-t.least, int32(len(t.boundary)+1))
	}
	return cost - t.least
}

// solution returns the members of a best solution.
func (p *plan) solution() (set []graph.Vertex) {
	chosen := map[*table]int32{} // the last table of each tree has one state
	for _, s := range slices.Backward(p.steps) {
		from := s.out.origins[chosen[s.out]]
		delete(chosen, s.out)
		if chosen[s.a] = from[0]; !s.b.choices {
			chosen[s.b] = from[1]
		} else if items := p.vertices[s.b.eliminated].items; int(from[1]) < len(items) {
			set = append(set, items[from[1]].Member)
		}
	}
	return set
}
