package branch

import (
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
)

// diveIfDue dives ever more rarely, so that dives never take much of the time.
// Samples and trial passes have none, or they would use up the early ones far from the best sets.
func (k *worker[W]) diveIfDue(d *node[W]) {
	if k.sampling || k.pass != k.main {
		return
	}
	if k.splits++; k.splits > k.nextDive && k.trace == nil {
		k.nextDive = k.splits + k.splits/2
		if d.folded {
			itself, _ := k.unfold(d)
			d = &itself
		}
		k.dive(*d)
	}
}

// dive completes d greedily, and offers the set if that succeeds. The search
// asks first about the vertices that rule out most, which is right for proving
// but slow to reach a large set; a dive takes those that rule out least.
// The one from the root comes only once, so on a dense graph, where local search
// is weakest, a dive may outlast its turn for a while.
func (k *worker[W]) dive(d node[W]) {
	allowed := k.spent() + engine.Estimate(tuning.DiveEffort*k.task.MeanDegree()/float64(k.task.Graph.N()))
	for k.ctx.Err() == nil && (k.spent() < allowed || k.poll()) && k.propagate(&d) && !k.complete(&d) {
		e := d.firstPending()
		among := &d.free
		if e.v != none {
			among = &d.open
		}
		best, least := end{v: none}, k.g.N()+1
		for s := range side(2) {
			for v := range among[s].All() {
				if e.v != none && (s == e.s || !k.closed[e.v].Has(v)) {
					continue
				}
				if n := k.closed[v].Common(&d.free[s.other()]); n < least {
					best, least = end{v, s}, n
				}
			}
		}
		k.include(&d, best.s, best.v)
	}
}
