package local

import (
	"math"

	"github.com/udsat/udsat/internal/tuning"
)

// A neighbourhood is a set with the moves that change it.
type neighbourhood interface {
	vertexSet
	// start takes as much of the best solution as suits it, or starts afresh if that is nil.
	start(from *elite) error
	// sweep tries a move at each vertex, and accepts a loss of one by the given chance.
	sweep(worsen chance) error
}

// A chain is simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in cycles
// of growing length. Each heats until the set has lost about the square root of its
// size, so that a mesh keeps its order while a small graph melts. It then cools
// geometrically, and stays cold for as long as it gains. The first cycle starts cold.
//
// After a cycle that gains nothing the next is hotter, and after a few the
// chain starts afresh: a dense core can stay frozen when all around it has melted.
//
// A warm set is good in different places at different times, so each cycle has an
// elite that absorbs it from time to time. That is far ahead of the set itself.
type chain struct {
	*shared
	neighbourhood
	prior   float64 // its weight, before it has any record
	elite   *elite  // of this cycle
	sampled bool    // elite has had a set of this cycle
	started bool

	// Since it last started:
	firstCooling, nextCooling float64 // in sweeps
	best, stale               int     // the best peak, and the cycles since

	heating         bool
	floor           int     // the value at which heating ends
	sweeps, cooling int     // since then, and until it is cold
	worsen, factor  float64 // the chance of a loss, and what each sweep multiplies it by
	peak, peakSweep int     // the best value of this cycle, and when it was reached

	age               int // in sweeps
	record, recordAge int // the best value of all cycles, and when it was reached
	// The record when the age was last a power of two, and its rise in the doubling before.
	doubled, rise int
}

// unreached is less than any value.
const unreached = math.MinInt32

// newChain returns a chain whose first cooling takes the given sweeps.
func newChain(s *shared, moves neighbourhood, cooling, prior float64) *chain {
	return &chain{shared: s, neighbourhood: moves, prior: prior, elite: newElite(s), firstCooling: cooling, record: unreached}
}

// restart begins a first cycle, from the given set or afresh.
func (c *chain) restart(from *elite) error {
	c.started, c.best, c.stale, c.nextCooling = true, unreached, 0, c.firstCooling
	c.firstCooling *= tuning.AnnealRestartGrowth
	c.sweeps, c.cooling, c.peak, c.sampled = 0, 0, unreached, false
	c.worsen = tuning.AnnealFirstLosses / float64(max(c.g.N(), tuning.AnnealFirstVertices))
	return c.start(from)
}

// advance sweeps for the given work, or to the end of the cycle, and reports whether it got there.
func (c *chain) advance(work steps) (ended bool, err error) {
	c.sweeping = c.neighbourhood
	for end := c.work + work; c.work < end && !ended; {
		if err := c.sweep(chanceOf(c.worsen)); err != nil {
			return false, err
		}
		c.offer(c.neighbourhood)
		if c.age++; c.age&(c.age-1) == 0 {
			c.doubled, c.rise = c.record, c.record-c.doubled
		}
		if c.heating {
			c.heat()
			continue
		}
		if c.sweeps++; c.sweeps < c.cooling {
			c.worsen *= c.factor
		}
		c.observe(c.neighbourhood)
		ended = c.sweeps >= c.cooling && c.sweeps > int(tuning.AnnealPatience*float64(c.peakSweep))+tuning.AnnealColdSweeps
	}
	c.sweeping = nil
	return ended, nil
}

// heat raises the temperature, and starts to cool once that has done enough harm.
func (c *chain) heat() {
	c.worsen = min(c.worsen*c.factor, tuning.AnnealHottest)
	if c.heating = c.value(c.neighbourhood) > c.floor && c.worsen < tuning.AnnealHottest; !c.heating {
		hot := -math.Log(c.worsen)
		cold := max(hot+tuning.AnnealRange, math.Log(float64(c.size()))+tuning.AnnealCold)
		c.factor = math.Exp((hot - cold) / float64(c.cooling))
	}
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
func (c *chain) reheat() error {
	if c.stale++; c.peak > c.best {
		c.best, c.stale = c.peak, 0
	}
	if c.stale > tuning.AnnealStaleCycles {
		return c.restart(nil)
	}
	size := float64(max(c.size(), 1))
	c.floor = c.value(c.neighbourhood) - int(math.Ceil(math.Sqrt(size)*math.Exp2(float64(c.stale)+c.random.uniform()-0.5)))
	c.nextCooling = max(c.nextCooling, float64(c.sweeps)/2)
	c.cooling, c.nextCooling = int(c.nextCooling), c.nextCooling*tuning.AnnealGrowth
	c.worsen, c.factor = max(c.worsen, math.Exp(-tuning.AnnealCold)/size/2), math.Exp(tuning.AnnealHeating/float64(c.cooling))
	c.heating, c.sweeps, c.peak, c.sampled = true, 0, unreached, false
	return nil
}

// outlook is the record that the chain may reach if it goes on rising.
func (c *chain) outlook() int { return c.record + tuning.LocalOutlook*max(c.rise, c.record-c.doubled) }
