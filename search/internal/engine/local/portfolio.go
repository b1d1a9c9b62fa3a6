package local

import (
	"context"
	"math"

	"github.com/udsat/udsat/internal/tuning"
)

// A portfolio shares time among the chains and the large neighbourhood search.
// The next to run is the one that has had least, for its weight. A chain weighs
// less the further its record is behind the others', and the longer that record
// has stood. Whatever has lately improved the incumbent weighs more.
type portfolio struct {
	*shared
	elite   *elite
	entries []entry
}

// An entry is one heuristic, with its account.
type entry struct {
	chain *chain // one of the two is nil
	lns   *lns

	delay    steps // counted as spent, so that it starts late
	spent    steps
	lastGain steps   // spent, when it last improved the incumbent
	gain     float64 // its improvements, the older ones discounted
}

func newPortfolio(s *shared) *portfolio {
	p := &portfolio{shared: s, elite: newElite(s)}
	minimal := func(b bias, prior float64) *chain {
		return newChain(s, newMinimalSets(s, b), tuning.AnnealSweeps, prior)
	}
	if !s.maximising() {
		p.entries = []entry{{chain: minimal(unbiased, 1)}}
		if s.task.Independent {
			p.entries[0].chain.neighbourhood = &maximalSets{solution{shared: s}}
		}
		return p
	}
	// Those that gain fastest at first go first. On a huge graph there is time for no others.
	delay := tuning.LocalDelay * s.graphSteps()
	p.entries = []entry{
		{chain: newChain(s, &independentSets{shared: s}, tuning.AnnealCheapSweeps, 1)},
		{chain: minimal(selfPrivate, tuning.MinorChainWeight)},
		{chain: minimal(externalPrivate, 1), delay: delay},
		{chain: minimal(adjacentMembers, tuning.MinorChainWeight), delay: 2 * delay},
		{chain: newChain(s, &irredundantSets{shared: s}, tuning.AnnealCheapSweeps, tuning.PairChainWeight), delay: 2 * delay},
	}
	if s.task.Independent {
		p.entries = p.entries[:1]
	}
	if suitsLNS(s.task.Problem) {
		p.entries = append(p.entries, entry{lns: newLNS(p.elite), delay: delay + tuning.LNSDelay})
	}
	return p
}

// advance gives one heuristic a slice of time.
func (p *portfolio) advance(ctx context.Context) (err error) {
	if err := p.elite.takeSuggestion(); err != nil {
		return err
	}
	e, primal, work := p.next(), p.task.Bounds.Primal(), p.work
	slice := min(tuning.LocalSlice*p.graphSteps(), tuning.LocalShortSlice*p.graphSteps()+tuning.LocalSliceSteps)
	if e.chain != nil {
		err = p.anneal(e.chain, slice)
	} else {
		err = e.lns.advance(ctx, slice)
	}
	e.account(p.work-work, p.task.Direction.Gain(p.task.Bounds.Primal(), primal))
	return err
}

func (e *entry) account(work steps, gain int) {
	earlier := float64(e.spent)
	e.spent += work
	e.gain = e.gain*math.Pow(earlier/float64(e.spent), tuning.LocalForgetting) + float64(gain)
	if gain > 0 {
		e.lastGain = e.spent
	}
}

// rate is its recent gain for each step, or 0 if it has had none in the later half of its time.
func (e *entry) rate() float64 {
	if 2*e.lastGain <= e.spent {
		return 0
	}
	return e.gain / float64(e.spent)
}

// anneal advances a chain, and passes what its own elite gains to the common one.
// No chain takes that up, so each keeps its own kind of set.
func (p *portfolio) anneal(c *chain, slice steps) error {
	if !c.started {
		if err := c.restart(p.elite); err != nil {
			return err
		}
	}
	ended, err := c.advance(slice)
	if err != nil || !c.settled() {
		return err
	}
	if improved, err := c.sample(); err != nil || !improved && !ended {
		return err
	}
	if err := p.elite.catchUp(); err != nil {
		return err
	}
	if err := p.elite.absorb(c.elite.has); err != nil || !ended {
		return err
	}
	return c.reheat()
}

func (p *portfolio) leadingRecord() int {
	record := unreached
	for _, e := range p.entries {
		if e.chain != nil {
			record = max(record, e.chain.record)
		}
	}
	return record
}

func (p *portfolio) next() *entry {
	var next *entry
	least, leading, topRate := math.Inf(1), p.leadingRecord(), math.SmallestNonzeroFloat64
	topPromise := 0.0
	for _, e := range p.entries {
		topRate = max(topRate, e.rate())
		if e.chain != nil {
			topPromise = max(topPromise, e.chain.promise(leading))
		}
	}
	for i := range p.entries {
		e := &p.entries[i]
		success := e.rate() / topRate
		weight := tuning.LNSWeight * topPromise
		if e.chain != nil {
			weight = e.chain.promise(leading)
		}
		weight *= 1 + tuning.LocalReward*success*success
		if due := float64(e.delay+e.spent) / weight; due < least {
			next, least = e, due
		}
	}
	return next
}

// promise is the weight of a chain, apart from its gains.
func (c *chain) promise(leading int) float64 {
	if c.record == unreached {
		return c.prior
	}
	// The sizes that one chain reaches spread in proportion to their square root.
	gap := float64(max(0, leading-c.outlook())) / (0.5 + tuning.LocalGap*math.Sqrt(math.Abs(float64(leading))))
	freshness := float64(c.recordAge+tuning.LocalGraceSweeps) / float64(c.age+tuning.LocalGraceSweeps)
	return c.prior * max(tuning.LocalLeastWeight, 1/(1+gap*gap)) * math.Pow(freshness, tuning.LocalStagnation)
}
