package cliquebound

// Separation looks for rank inequalities that x violates. It starts from the
// pairs at one vertex, or from a row that has weight, and greedily adds pairs of
// large x that leave the rank as it is. If that is not enough, it lets the rank
// rise by one. A violated set is then lifted: pairs with x = 0 join it, those
// that the weights cover least going first.

import (
	"slices"

	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/internal/tuning"
)

type separator struct {
	set *rankSet
	*lp // of the node in hand

	// The candidates are the pairs that conflict with one of the set, by whether x > 0.
	positive, zero []pairs.Index
	listed         []bool // by pair: gather must pass it over, since no row may hold a pair twice
	gathered       [2]int // how much of set.touched has been read
	sum            fixed  // of x over the set
	queue          []scored

	// failures counts, by vertex, the latest tries from it that found nothing. Each halves the chance of another.
	failures []uint8
	from     end // where the last clique started
	rowTries int
	// The yields are the violation lately found for each step.
	cliqueYield, rankYield fixed
}

// A scored is a pair below its score, so that integers sort them.
type scored uint64

func score(p pairs.Index, s fixed) scored { return scored(min(s, 1<<31))<<32 | scored(p) }
func (s scored) pair() pairs.Index        { return pairs.Index(uint32(s)) }

func newSeparator(in *instance) *separator {
	return &separator{set: newRankSet(in), listed: make([]bool, len(in.List)), failures: make([]uint8, in.Graph.N())}
}

// separate adds rows to l for about so many steps, which it shares between
// cliques and higher ranks by what each has lately found.
func (s *separator) separate(l *lp, steps int) error {
	s.lp = l
	share := (s.cliqueYield + 1) * 100 / (s.cliqueYield + 1 + tuning.CliqueRankWorth*s.rankYield)
	forCliques := steps * int(min(max(share, 10), 95)) / 100
	if err := s.repeat(s.fromVertex, forCliques, &s.cliqueYield); err != nil {
		return err
	}
	return s.repeat(s.fromRow, steps-forCliques, &s.rankYield)
}

// repeat calls try for so many steps, and averages its results into yield.
// Deep cuts do not count: while they are found, rows are what the programme lacks.
func (s *separator) repeat(try func() fixed, steps int, yield *fixed) error {
	start, found := s.steps, fixed(0)
	for s.steps-start <= steps {
		before := s.steps
		violation := try()
		found += violation
		if violation > s.full/tuning.CliqueDeep {
			steps += s.steps - before
		}
		if err := s.charge(4 * listSteps); err != nil {
			return err
		}
	}
	*yield = (*yield + found<<16/fixed(s.steps-start)) / 2
	return nil
}

// fromVertex tries a clique that holds the pairs at the next vertex.
func (s *separator) fromVertex() fixed {
	if s.from.vertex++; int(s.from.vertex) >= s.Graph.N() {
		s.from = end{s.from.side.other(), 0}
	}
	list, failures := s.at(s.from), &s.failures[s.from.vertex]
	if len(list) == 0 || s.random.Uint32()%(1<<*failures) != 0 {
		return 0
	}
	s.reset()
	offset := s.random.IntN(len(list))
	for i := range min(len(list), capacity/2) {
		if p := list[(offset+i)%len(list)]; s.level[p] > 0 {
			s.take(p)
			if len(s.set.pairs) == 1 {
				s.gather() // the rest of a clique conflicts with its first pair
			}
		}
	}
	s.positive = slices.DeleteFunc(s.positive, func(p pairs.Index) bool {
		s.listed[p] = !s.from.has(s.List[p])
		return !s.listed[p]
	})
	violation := s.complete(1)
	*failures = min(*failures+1, tuning.CliqueFailures)
	if violation > 0 {
		*failures = 0
	}
	return violation
}

// fromRow tries a set that holds the positive pairs of a row, the heavier of two at random.
func (s *separator) fromRow() fixed {
	const triesPerBlock = 256 // in succession, for the cache
	s.rowTries++
	block := s.blocks[s.rowTries/triesPerBlock%len(s.blocks)]
	if len(block) == 0 {
		return 0
	}
	r := &block[s.random.IntN(len(block))]
	if other := &block[s.random.IntN(len(block))]; other.weight*other.limit() > r.weight*r.limit() {
		r = other
	}
	if r.weight <= 0 {
		return 0
	}
	s.reset()
	for _, p := range r.pairs {
		if s.level[p] > 0 && !s.set.isFull() {
			// Part of a row needs no test once it has the rank of the whole.
			if s.set.rank < int(r.rank) && !s.set.fits(p) {
				s.set.raise()
			}
			s.take(p)
		}
	}
	s.gather()
	if s.task.Tracer != nil {
		return s.complete(1)
	}
	return s.complete(min(s.set.rank+tuning.CliqueRankRise, tuning.CliqueRank))
}

func (s *separator) reset() {
	for _, list := range [][]pairs.Index{s.set.pairs, s.positive, s.zero} {
		for _, p := range list {
			s.listed[p] = false
		}
	}
	s.set.clear()
	s.positive, s.zero, s.gathered, s.sum = s.positive[:0], s.zero[:0], [2]int{}, 0
}

func (s *separator) take(p pairs.Index) {
	s.set.add(p)
	s.listed[p] = true
	s.sum += max(s.level[p], 0)
}

// gather lists the candidates that the latest pairs of the set bring.
func (s *separator) gather() {
	for on, touched := range s.set.touched {
		for _, v := range touched[s.gathered[on]:] {
			list := s.at(end{side(on), v})
			if len(list) > s.set.hubDegree || len(s.positive)+len(s.zero) > tuning.CliqueCandidates {
				list = list[:min(len(list), 1)]
			}
			for _, p := range list {
				switch {
				case s.listed[p] || !s.live(p):
					continue
				case s.level[p] > 0:
					s.positive = append(s.positive, p)
				default:
					s.zero = append(s.zero, p)
				}
				s.listed[p] = true
			}
			s.steps += 5*len(list) + listSteps
		}
		s.gathered[on] = len(touched)
	}
}

// complete grows the set up to the given rank. If it is then violated, it
// becomes a row, and complete returns the violation for each unit of rank.
func (s *separator) complete(rank int) fixed {
	for set := s.set; len(set.pairs) > 0; {
		s.positive = s.fill(s.positive, s.merit)
		excess := s.sum - fixed(set.rank)*s.full
		if violation := excess / fixed(set.rank); violation > s.full/tuning.CliqueViolation {
			s.zero = s.fill(s.zero, func(p pairs.Index) fixed { return max(s.level[p]+4*one, 0) })
			if !s.cut(set.pairs, set.rank) {
				return 0
			}
			return violation
		}
		if set.rank >= rank || excess < -s.full/tuning.CliqueSlack || set.isFull() || len(s.positive) == 0 {
			break
		}
		best, most := 0, fixed(0)
		for i, p := range s.positive {
			if merit := s.merit(p); merit > most {
				best, most = i, merit
			}
		}
		set.raise()
		s.take(s.positive[best])
		s.positive = slices.Delete(s.positive, best, best+1)
		s.gather()
	}
	return 0
}

// merit favours a pair of large x that conflicts with much of the set. Noise of up to a half makes each try differ.
func (s *separator) merit(p pairs.Index) fixed {
	var blocked slots
	s.set.against(p, &blocked)
	s.steps += 2 * listSteps
	return s.level[p] * fixed(blocked.Count()) * fixed(256+s.random.Uint32()%128) / fixed(256*len(s.set.pairs))
}

// fill takes each candidate that fits, in falling order of merit, and returns the others.
func (s *separator) fill(candidates []pairs.Index, merit func(pairs.Index) fixed) []pairs.Index {
	rest := candidates[:0]
	s.queue = s.queue[:0]
	for _, p := range candidates {
		// For a clique the test is cheap, and spares most of the sorting.
		if s.set.rank > 1 || s.set.fits(p) {
			s.queue = append(s.queue, score(p, merit(p)))
		} else {
			rest = append(rest, p)
		}
	}
	slices.Sort(s.queue)
	s.steps += 3 * listSteps * len(s.queue)
	limit := s.steps + tuning.CliqueFillSteps
	for _, c := range slices.Backward(s.queue) {
		if p := c.pair(); s.steps < limit && !s.set.isFull() && s.set.fits(p) {
			s.take(p)
		} else {
			rest = append(rest, p)
		}
	}
	return rest
}
