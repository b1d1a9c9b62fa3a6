package dpcount

import (
	"math/bits"

	"github.com/udsat/udsat/internal/polynomial"
	"github.com/udsat/udsat/internal/tuning"
)

// Steps measure work, in moves from one state to another.
type Steps float64

// A Watcher is told now and then the steps so far, and an estimate of the
// fraction of the work that they are. An error from it ends the count.
type Watcher func(spent Steps, done float64) error

type run struct {
	memory         budget
	watch          Watcher
	spent, watched Steps
	before, share  float64 // the fractions of the plan's cost in the earlier steps, and in this one
}

// Count carries out the plan in tables of at most so many bytes.
func (p *Plan) Count(memory int64, watch Watcher) (polynomial.Polynomial, error) {
	r := &run{memory: budget{free: memory}, watch: watch}
	tables := make([]*table, len(p.steps))
	tables[0] = &table{entries: []entry{{high: 1}}, coefficients: coefficients{[]uint64{1}, 1}}
	for i := 1; i < len(p.steps); i++ {
		s, b := &p.steps[i], &builder{memory: &r.memory}
		r.before, r.share = r.before+r.share, s.cost/p.Cost
		if s.label != nil {
			r.label(b, s.label, tables[s.from])
		} else {
			r.join(b, s.sides, tables[s.from], tables[s.with])
		}
		if b.err != nil {
			return nil, b.err
		}
		tables[i] = b.finish()
		for _, used := range []int{s.from, s.with} {
			if used != 0 {
				release(&r.memory, tables[used].entries)
				release(&r.memory, tables[used].words)
				tables[used] = nil
			}
		}
	}
	last := tables[len(tables)-1] // no constraint is open, so it has one state
	e := &last.entries[0]
	var counts polynomial.Polynomial
	for i := range int(e.high - e.low) {
		if c := last.polynomial(e); !c.isZero(i) {
			counts = append(counts, polynomial.Term{Size: int(e.low) + i, Sets: natural(c.slice(i, 1).words)})
		}
	}
	return counts, nil
}

// charge counts the work on item i of n in the first or second pass of a step, and reports whether to go on.
func (r *run) charge(b *builder, steps Steps, pass, i, n int) bool {
	if r.spent += steps; r.spent > r.watched+tuning.CountWatchMoves && b.err == nil {
		r.watched = r.spent
		b.err = r.watch(r.spent, r.before+r.share*(float64(pass)+float64(i+1)/float64(n))/2)
	}
	return b.err == nil
}

func (r *run) label(b *builder, l *labelling, old *table) {
	n := len(old.entries)
	b.grow(n + n/2 + 1)
	moves := allocate[int32](b, 3*int64(n))
	for i := 0; i < n && r.charge(b, 3, 0, i, n); i++ {
		e := &old.entries[i]
		next := l.apply(e.state)
		moves[3*i], moves[3*i+1], moves[3*i+2] = b.reach(next[0], e.low, e.high), dead, dead
		if next[1] != next[2] { // or else the two cancel
			moves[3*i+1], moves[3*i+2] = b.reach(next[1], e.low+1, e.high+1), b.reach(next[2], e.low+1, e.high+1)
		}
	}
	b.layOut(old.bits)
	for i := range old.entries {
		e := &old.entries[i]
		terms := old.polynomial(e)
		if !r.charge(b, Steps(3*len(terms.words))/tuning.CountWordsPerMove, 1, i, n) {
			return
		}
		for label, to := range moves[3*i:][:3] {
			if to != dead {
				b.from(to, e.low+min(int32(label), 1)).add(terms, label == 1)
			}
		}
	}
	release(b.memory, moves)
}

func (r *run) join(b *builder, sides *[2]side, left, right *table) {
	n, m := len(left.entries), len(right.entries)
	b.grow(n + m)
	moves, halves := allocate[int32](b, int64(n)*int64(m)), allocate[half](b, int64(m))
	longest := int32(0)
	for j := range halves {
		e := &right.entries[j]
		halves[j], longest = sides[1].half(e.state), max(longest, e.high-e.low)
	}
	for i := 0; i < n && r.charge(b, Steps(m), 0, i, n); i++ {
		e := &left.entries[i]
		h := sides[0].half(e.state)
		for j := range halves {
			f := &right.entries[j]
			moves[i*m+j] = b.reach(h.with(halves[j]), e.low+f.low, e.high+f.high-1)
		}
	}
	b.layOut(left.bits + right.bits + bits.Len32(uint32(longest)))
	for k, to := range moves {
		if to == dead {
			continue
		}
		e, f := &left.entries[k/m], &right.entries[k%m]
		if !r.charge(b, Steps(e.high-e.low)*Steps(f.high-f.low)*Steps(b.limbs)/tuning.CountWordsPerMove, 1, k, len(moves)) {
			return
		}
		b.from(to, e.low+f.low).addProduct(left.polynomial(e), right.polynomial(f))
	}
	release(b.memory, moves)
	release(b.memory, halves)
}
