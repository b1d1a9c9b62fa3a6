package local

import (
	"context"
	"slices"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/tuning"
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/decomposition"
	"github.com/udsat/udsat/search/internal/problem"
)

// lns is large neighbourhood search (Shaw 1998). It fixes the elite outside a
// ball of vertices, and has the dynamic programme find a largest set of pairs
// inside. On roads and meshes that makes changes which annealing would take long
// to meet. Domination is left to the repair, since the programme is several
// times as fast without it. The ball grows for as long as it is solved in time.
type lns struct {
	*elite
	ballSize float64
	spent    engine.Effort // by the dynamic programme
	marks    []mark
	// ball holds the vertices that may change, and near those and their neighbours.
	ball, near []graph.Vertex
}

type mark uint8

const (
	inBall   mark = 1 << iota
	nearBall      // in the closed neighbourhood of the ball
	barred        // it would dominate the private neighbour that a fixed member keeps
	wanted        // while a miss is mended: it must be dominated in the end
	demanded      // and the dynamic programme is told so
)

func suitsLNS(p *problem.Problem) bool {
	suits, _ := decomposition.Spec.Suits(p)
	return suits && p.Graph.N() >= 2*tuning.LNSFirstBall
}

func newLNS(e *elite) *lns { return &lns{elite: e, ballSize: tuning.LNSFirstBall} }

// advance solves balls for about the given work.
func (l *lns) advance(ctx context.Context, work steps) error {
	if err := l.catchUp(); err != nil {
		return err
	}
	for end := l.work + work; l.work < end; {
		l.growBall(graph.Vertex(l.random.below(l.g.N())), int(l.ballSize))
		before := l.members
		// The cap rises with the effort spent so far.
		replaced, solved, err := l.replaceBall(ctx, l.spent+min(tuning.LNSLeastEffort+l.spent/tuning.LNSEffortDivisor, tuning.LNSMostEffort))
		if err != nil {
			return err
		}
		if replaced {
			l.keepUnlessWorse(before)
		}
		if solved {
			l.ballSize = min(l.ballSize*tuning.LNSGrow, float64(l.g.N())/2)
		} else {
			l.ballSize = max(l.ballSize*tuning.LNSShrink, tuning.LNSLeastBall)
		}
		l.unmark()
		l.offerIfDue(l)
	}
	l.offer(l)
	return nil
}

// growBall marks the vertices nearest to centre. It goes round hubs, whose neighbours would fill the ball.
func (l *lns) growBall(centre graph.Vertex, size int) {
	if l.marks == nil {
		l.marks = make([]mark, l.g.N())
	}
	l.ball, l.near = l.ball[:0], append(l.near[:0], centre)
	l.marks[centre] = nearBall
	for next := 0; next < len(l.near) && len(l.ball) < size; next++ {
		v := l.near[next]
		if l.g.Degree(v) > size {
			continue
		}
		l.ball = append(l.ball, v)
		l.marks[v] |= inBall
		for _, w := range l.g.Neighbours(v) {
			if l.marks[w] == 0 {
				l.near, l.marks[w] = append(l.near, w), nearBall
			}
		}
		l.work += listSteps(l.g.Closed(v))
	}
	l.keepPrivates()
}

func (l *lns) unmark() {
	for _, v := range l.near {
		l.marks[v] = 0
	}
}

// keepPrivates picks a private neighbour for each member outside the ball that
// could lose them all, and bars the vertices that would dominate it.
func (l *lns) keepPrivates() {
	threatened := map[graph.Vertex]int32{} // private neighbours near the ball, by member
	for _, w := range l.near {
		c := l.cells[w]
		if c.dominators != 1 || l.marks[c.dominator]&inBall != 0 {
			continue
		}
		// The last is the furthest from the centre.
		if threatened[c.dominator]++; threatened[c.dominator] < l.cells[c.dominator].privates {
			continue
		}
		for _, v := range l.g.Closed(w) {
			if l.marks[v]&inBall != 0 {
				l.marks[v] |= barred
			}
		}
		l.work += listSteps(l.g.Closed(w))
	}
}

// replaceBall replaces the members in the ball, if it finds as many others. The
// caller must then end the move. solved says that no more would fit.
func (l *lns) replaceBall(ctx context.Context, limit engine.Effort) (replaced, solved bool, err error) {
	before := l.members
	for _, v := range l.ball {
		if l.has(v) {
			l.remove(v)
		}
	}
	sub, original := l.subproblem()
	bounds, removed := engine.NewBounds(sub, nil, nil), before-l.members
	// A different set of the same size opens new moves.
	bounds.SetCutoff(removed - 1)
	if err := l.solve(ctx, engine.Task{Problem: sub, Bounds: bounds, Memory: min(l.task.Memory, tuning.LNSMemory)}, limit); err != nil || bounds.Primal() < removed {
		l.undo()
		return false, bounds.Closed(), err
	}
	for _, v := range bounds.Incumbent() {
		l.add(original[v])
	}
	return true, bounds.Closed(), nil
}

// subproblem returns the problem of adding pairs to the emptied ball, and the
// vertex of the graph for each of its own. They come in random order, which
// varies the choice among equal solutions.
func (l *lns) subproblem() (sub *problem.Problem, original []graph.Vertex) {
	mayJoin := func(v graph.Vertex) bool { return l.marks[v]&(inBall|barred) == inBall }
	undominated := func(v graph.Vertex) bool { return l.cells[v].dominators == 0 }
	for _, v := range l.near {
		if mayJoin(v) || undominated(v) {
			original = append(original, v)
			i, last := l.random.below(len(original)), len(original)-1
			original[i], original[last] = v, original[i]
			l.work += tuning.LNSSetupPasses * listSteps(l.g.Closed(v))
		}
	}
	g := l.g.Induced(original)
	sub = &problem.Problem{Parameter: l.task.Parameter, Graph: g, Pairs: make([][]graph.Vertex, g.N()), Dominate: make([]bool, g.N())}
	for v := range g.Vertices() {
		sub.Dominate[v] = l.marks[original[v]]&demanded != 0 && undominated(original[v])
		if mayJoin(original[v]) {
			sub.Pairs[v] = slices.DeleteFunc(slices.Clone(l.task.Of(g).Privates(v)), func(w graph.Vertex) bool { return !undominated(original[w]) })
			slices.Sort(sub.Pairs[v])
		}
	}
	return sub, original
}

// solve runs the dynamic programme until it has spent limit in all.
func (l *lns) solve(ctx context.Context, task engine.Task, limit engine.Effort) error {
	programme := decomposition.Spec.New(task)
	defer programme.Close()
	for l.spent < limit && !task.Bounds.Closed() {
		spent, err := programme.Run(ctx, tuning.LNSTurn)
		l.spent += spent
		l.work += steps(spent) * l.stepsPerEffort
		if engine.Stopped(ctx, err) {
			break
		}
		if err == nil {
			err = l.poll()
		}
		if err != nil {
			return err
		}
	}
	l.work += tuning.LNSSetupSteps
	return l.charge()
}
