package enumerate

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
)

// A subtree is a node with its members.
type subtree[W bitset.Fixed] struct {
	node[W]
	members []graph.Vertex
}

// weight rises with the size of the subtree. It is an integer, so that every machine cuts the tree alike.
func (s *subtree[W]) weight() int { return s.undominated.Count() + s.candidates.Count() }

// cut opens the heaviest subtree until there are so many. It returns them
// heaviest first, and w counts the sets that lie in none.
func (b *bitsets[W]) cut(ctx context.Context, w *worker[W], want int) []*subtree[W] {
	byWeight := make([][]*subtree[W], 2*len(b.closed)+1)
	byWeight[len(byWeight)-1] = []*subtree[W]{{node: b.root}}
	// A child is lighter than its parent.
	for top, count := len(byWeight)-1, 1; count > 0 && count < want && ctx.Err() == nil; count-- {
		for len(byWeight[top]) == 0 {
			top--
		}
		s := byWeight[top][0]
		byWeight[top] = byWeight[top][1:]
		w.members = append(w.members[:0], s.members...)
		var branches set[W]
		w.open(&s.node, &branches)
		for v := range branches.All() {
			child := new(subtree[W])
			w.push(&s.node, v, &child.node)
			child.members = slices.Clone(w.members)
			w.pop()
			weight := child.weight()
			byWeight[weight] = append(byWeight[weight], child)
			count++
		}
	}
	slices.Reverse(byWeight)
	return slices.Concat(byWeight...)
}

// share returns the subtrees of one part, and the counts that fall to it beside them.
// They are in a random order, so that those done are a fair sample of the rest.
func (b *bitsets[W]) share(ctx context.Context, run Run) (own []*subtree[W], counts []uint64) {
	w := b.newWorker(nil)
	most := tuning.CountSubtreeWords / len(b.root.once.Words)
	all := b.cut(ctx, w, min(run.Parts, most/tuning.CountSubtrees)*tuning.CountSubtrees)
	if run.Part > 0 || ctx.Err() != nil && run.Parts > 1 { // a cut that was stopped is not that of the other parts
		clear(w.counts)
	}
	for i, s := range all {
		if i%run.Parts == run.Part {
			own = append(own, s)
		}
	}
	rand.New(rand.NewPCG(1, 0)).Shuffle(len(own), func(i, j int) { own[i], own[j] = own[j], own[i] })
	return own, w.counts
}

func (b *bitsets[W]) Count(ctx context.Context, run Run) ([]uint64, error) {
	subtrees, counts := b.share(ctx, run)
	if err := ctx.Err(); err != nil {
		return counts, err
	}
	var (
		lock            sync.Mutex
		taken, finished int
		spent           Steps
		group           errgroup.Group
	)
	expected := b.Estimate() / Steps(run.Parts)
	poll := func(steps Steps) error {
		lock.Lock()
		defer lock.Unlock()
		if spent += steps; finished < tuning.CountSample {
			run.Progress(float64(spent / max(expected, 2*spent)))
		} else {
			run.Progress(float64(finished) / float64(len(subtrees)))
		}
		return ctx.Err()
	}
	for range min(run.Jobs, len(subtrees)) {
		group.Go(func() error {
			w := b.newWorker(poll)
			lock.Lock()
			defer lock.Unlock()
			for ; taken < len(subtrees) && w.err == nil; finished++ {
				s := *subtrees[taken]
				taken++
				lock.Unlock()
				w.members = append(w.members[:0], s.members...)
				w.search(&s.node)
				lock.Lock()
			}
			for size, count := range w.counts {
				counts[size] += count
			}
			return w.err
		})
	}
	return counts, group.Wait()
}
