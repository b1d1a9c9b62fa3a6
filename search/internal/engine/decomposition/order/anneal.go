package order

// The cost of a decomposition is exponential in a few of its bags, and a greedy
// order leaves those to chance. Annealing works on a branch decomposition, a binary tree
// with the edges at its leaves, where a rotation changes one boundary and
// two costs. Tensor networks are contracted in orders found so (Kalachev,
// Panteleev and Yung, 2021).

import (
	"math/rand/v2"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/bitset"
	"github.com/udsat/udsat/internal/tuning"
)

// Anneal returns another decomposition, as a rule a cheaper one, after about so
// many rotations. It is nil if it is too wide. Anneal reports its rotations to spend as it goes, and stops at an error.
func (d *Decomposition) Anneal(rotations int, seed uint64, spend func(rotations int) error) (*Decomposition, error) {
	t := newBranching(d)
	a := annealer{branching: t, random: rand.New(rand.NewPCG(seed, 0)), place: make([]uint8, d.g.N())}
	for _, i := range t.inner {
		a.price(&t.nodes[i])
	}
	sweeps := rotations / max(len(t.inner), 1)
	for sweep := range sweeps {
		if err := spend(len(t.inner)); err != nil {
			return nil, err
		}
		temperature := tuning.OrderHot * float64(sweeps-sweep) / float64(sweeps)
		for _, i := range t.inner {
			a.rotate(&t.nodes[i], temperature)
		}
	}
	return measure(d.g, t.steps(), d.model, d.maxWidth), nil
}

type annealer struct {
	*branching
	random *rand.Rand
	// The vertices of the boundaries in hand are numbered in order. place is one more than the number, or 0.
	vertices []graph.Vertex
	place    []uint8
	near     [64]bitset.Set64
}

// A view is a node with its boundary in those numbers.
type view struct {
	set     bitset.Set64
	states  exponent
	decided bool
	cost    float64
}

// load numbers the vertices on the boundaries of some nodes, and reports whether they are few enough.
func (a *annealer) load(nodes ...*node) bool {
	for _, n := range nodes {
		for _, v := range n.boundary {
			if a.place[v] == 0 {
				a.vertices = append(a.vertices, v)
				a.place[v] = uint8(len(a.vertices))
			}
		}
	}
	if len(a.vertices) >= len(a.near) {
		return false
	}
	for i, v := range a.vertices {
		a.near[i] = a.setOf(a.neighbours[v])
	}
	return true
}

func (a *annealer) unload() {
	for _, v := range a.vertices {
		a.place[v] = 0
	}
	a.vertices = a.vertices[:0]
}

// setOf ignores the vertices that have no number.
func (a *annealer) setOf(list []graph.Vertex) (set bitset.Set64) {
	for _, v := range list {
		set |= bitset.Only64(int(a.place[v]))
	}
	return set >> 1
}

func (a *annealer) view(n *node) view {
	return view{set: a.setOf(n.boundary), states: n.states, decided: n.decided}
}

func (a *annealer) states(set bitset.Set64) exponent {
	ends := 0
	for rest := set; rest != 0; rest = rest.Rest() {
		ends += (a.near[rest.First()] & set).Count()
	}
	return a.model.table(set.Count(), ends/2)
}

// merge returns the parent of two nodes, given its boundary.
func (a *annealer) merge(left, right view, set bitset.Set64) view {
	bag := left.set | right.set
	parent := view{set: set, states: a.states(set), decided: left.decided || right.decided || set != bag}
	parent.cost = float64(parent.states.power())
	joins := left.decided && right.decided
	if joins {
		parent.cost += a.model.join(left.states, right.states, a.states(bag), (left.set & right.set).Count())
	}
	if (!joins || !a.model.factored) && (bag&^set).Count() > 1 { // the vertices are decided one at a time
		parent.cost += float64(max(a.states(bag)-exponent(a.model.bits), 0).power())
	}
	return parent
}

// price works out the cost of a node whose children that are no leaves have theirs.
func (a *annealer) price(n *node) {
	left, right := &a.nodes[n.left], &a.nodes[n.right]
	a.load(left, right)
	defer a.unload()
	left.states, right.states = a.states(a.setOf(left.boundary)), a.states(a.setOf(right.boundary))
	own := a.merge(a.view(left), a.view(right), a.setOf(n.boundary))
	n.decided, n.cost = own.decided, own.cost
}

// rotate tries to exchange a child of n with a grandchild, by Metropolis's rule on the logarithm of the two costs.
func (a *annealer) rotate(n *node, temperature float64) {
	coins := a.random.Uint64()
	if a.nodes[n.left].isLeaf() || coins&1 == 1 && !a.nodes[n.right].isLeaf() {
		n.left, n.right = n.right, n.left
	}
	child := &a.nodes[n.left]
	if child.isLeaf() {
		return
	}
	if coins&2 == 2 {
		child.left, child.right = child.right, child.left
	}
	defer a.unload()
	if !a.load(&a.nodes[child.left], &a.nodes[child.right], &a.nodes[n.right]) {
		return
	}
	stays, rises, sinks, outer := a.view(&a.nodes[child.left]), a.view(&a.nodes[child.right]), a.view(&a.nodes[n.right]), a.setOf(n.boundary)
	lower := a.merge(stays, sinks, (stays.set|sinks.set)&(rises.set|outer))
	if max((stays.set|sinks.set).Count(), (lower.set|rises.set).Count()) > a.maxWidth {
		return
	}
	upper := a.merge(lower, rises, outer)
	if lower.cost+upper.cost > (child.cost+n.cost)*float64(exponent(temperature*a.random.ExpFloat64()).power()) {
		return
	}
	child.right, n.right = n.right, child.right
	child.states, child.decided, child.cost, n.cost = lower.states, lower.decided, lower.cost, upper.cost
	child.boundary = child.boundary[:0]
	for i := range lower.set.All() {
		child.boundary = append(child.boundary, a.vertices[i])
	}
}
