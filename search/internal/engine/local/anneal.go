package local

import (
	"math"

	"github.com/udsat/udsat/internal/tuning"
)

// A neighbourhood is a set with the moves that change it.
type neighbourhood interface {
	vertexSet
	// start takes as much of the best solution as suits it.
	start(from *elite) error
	// sweep tries a move at each vertex, and accepts a loss of one by the given chance.
	sweep(worsen chance) error
}

// A chain is simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in cycles
// of growing length. Each cools geometrically, and then stays cold for as long as
// it gains. So a small graph is reheated often, while a large one, which gains for
// long by plateau moves alone, keeps its work. The first cycle starts cold.
//
// A warm set is good in different places at different times, so each cycle has an
// elite that absorbs it from time to time. That is far ahead of the set itself.
type chain struct {
	*shared
	neighbourhood
	elite   *elite  // of this cycle
	sampled bool    // elite has had a set of this cycle
	started bool    // its set needs no call of start
	hot     float64 // the least inverse temperature at which a cooling starts

	nextCooling     float64 // sweeps
	sweeps, cooling int     // so far in this cycle, and until it is cold
	worsen, factor  float64 // the chance of a loss, and what each sweep of cooling multiplies it by
	peak, peakSweep int     // the best value of this cycle, and when it was reached

	age               int // in sweeps
	record, recordAge int // the best value of all cycles, and when it was reached
	// The record when the age was last a power of two, and its rise in the doubling before.
	doubled, rise int
}

// unreached is less than any value.
const unreached = math.MinInt32

// newChain returns a chain whose first cooling takes the given sweeps.
func newChain(s *shared, moves neighbourhood, cooling, hot float64) *chain {
	return &chain{
		shared: s, neighbourhood: moves, elite: newElite(s), hot: hot, nextCooling: cooling,
		worsen: tuning.AnnealFirstLosses / max(float64(s.g.N()), math.Exp(hot+tuning.AnnealRange)),
		peak:   unreached, record: unreached,
	}
}

// advance sweeps for the given work, or to the end of the cycle, and reports whether it got there.
func (c *chain) advance(work steps) (ended bool, err error) {
	c.sweeping = c.neighbourhood
	for end := c.work + work; c.work < end && !ended; {
		if err := c.sweep(chanceOf(c.worsen)); err != nil {
			return false, err
		}
		c.offer(c.neighbourhood)
		if c.sweeps++; c.sweeps < c.cooling {
			c.worsen *= c.factor
		}
		c.age++
		c.observe(c.neighbourhood)
		if c.age&(c.age-1) == 0 {
			c.doubled, c.rise = c.record, c.record-c.doubled
		}
		ended = c.sweeps >= c.cooling && c.sweeps > tuning.AnnealPatience*c.peakSweep+tuning.AnnealColdSweeps
	}
	c.sweeping = nil
	return ended, nil
}

// settled reports whether the cycle is past its first sweeps, which only show what the last one reached.
func (c *chain) settled() bool { return c.sweeps > c.cooling/4 }

// observe keeps the peak and the record. Only a solution sets a record.
func (c *chain) observe(set vertexSet) {
	value := c.value(set)
	if c.settled() && value > c.peak {
		c.peak, c.peakSweep = value, c.sweeps
	}
	if c.settled() && value > c.record && set.missing() == 0 {
		c.record, c.recordAge = value, c.age
	}
}

// sample gives the present set to the elite of the cycle, and reports whether that is new or better.
func (c *chain) sample() (improved bool, err error) {
	before, first := c.elite.members, !c.sampled
	if first {
		err = c.elite.restart(c.has)
	} else {
		err = c.elite.absorb(c.has)
	}
	c.sampled = true
	c.observe(c.elite)
	return first || c.elite.members != before, err
}

// value is the size of a set, negated if smaller is better, less one for each vertex that it misses.
func (c *chain) value(set vertexSet) int { return c.task.Direction.Gain(set.size(), 0) - set.missing() }

// reheat starts the next cycle.
func (c *chain) reheat() {
	hot := c.hot + tuning.AnnealHotSpread*c.random.uniform()
	cold := max(hot+tuning.AnnealRange, math.Log(float64(c.size())))
	c.nextCooling = max(c.nextCooling, float64(c.sweeps)/tuning.AnnealPatience)
	c.cooling, c.nextCooling = int(c.nextCooling), c.nextCooling*tuning.AnnealGrowth
	c.worsen, c.factor = math.Exp(-hot), math.Exp((hot-cold)/float64(c.cooling))
	c.sweeps, c.peak, c.sampled = 0, unreached, false
}

// outlook is the record that the chain may reach if it goes on rising.
func (c *chain) outlook() int { return c.record + tuning.LocalOutlook*max(c.rise, c.record-c.doubled) }
