package enumerate

import (
	"math/rand/v2"
	"slices"

	"github.com/udsat/udsat/internal/tuning"
)

// Estimate follows random paths from the root, and weighs the work at each node
// by the product of the numbers of branches above it (Knuth, 1975).
func (b *bitsets[W]) Estimate() Steps {
	if b.estimate > 0 {
		return b.estimate
	}
	w, random := b.newWorker(nil), rand.New(rand.NewPCG(1, 0))
	var sum, spent, probes Steps
	for ; spent < tuning.CountEstimateSteps && probes < tuning.CountEstimatePaths; probes++ {
		n, weight := b.root, Steps(1)
		w.members = w.members[:0]
		for {
			var branches set[W]
			_, more := w.open(&n, &branches)
			steps := w.steps()
			sum, spent = sum+weight*steps, spent+steps
			if !more {
				break
			}
			list := slices.Collect(branches.All())
			chosen := random.IntN(len(list))
			for _, v := range list[:chosen] {
				n.candidates.Remove(v)
			}
			parent := n
			w.push(&parent, list[chosen], &n)
			weight *= Steps(len(list))
		}
	}
	b.estimate = sum / probes
	return b.estimate
}
