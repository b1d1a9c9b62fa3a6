package cliquebound

import (
	"cmp"
	"context"
	"math/rand/v2"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/pairs"
	"github.com/udsat/udsat/search/internal/engine"
)

// A side is one of the two roles in a pair.
type side uint8

const (
	member side = iota
	private
)

func (s side) other() side { return 1 - s }

func (s side) of(p pairs.Pair) graph.Vertex {
	if s == member {
		return p.Member
	}
	return p.Private
}

// An end is a vertex in one role.
type end struct {
	side   side
	vertex graph.Vertex
}

func (e end) has(p pairs.Pair) bool { return e.side.of(p) == e.vertex }

// An instance is what every node of the search shares.
type instance struct {
	*pairs.Table
	*meter
	task   engine.Task
	random *rand.Rand
	// rowRoom is the memory for the rows of one node, and treeRoom that for the nodes that wait.
	rowRoom, treeRoom engine.Bytes

	// These belong to the node in hand.
	shortfall []fixed    // by pair: one less the weights of its rows, as of the last bound
	use       [2][]fixed // by side and vertex: the sum of x, as last measured
}

// vertexBytes and pairBytes cover every table of the engine but the rows and the tree.
const vertexBytes, pairBytes = 256, 56

func newInstance(ctx context.Context, task engine.Task, m *meter) (*instance, error) {
	g := task.Graph
	spare := task.Memory - engine.Bytes(vertexBytes*g.N())
	var stopped error
	table, err := pairs.NewTable(ctx, g, func(v graph.Vertex) []graph.Vertex {
		if stopped != nil {
			return nil
		}
		choices := task.Choices(v)
		if task.Pairs == nil {
			for _, w := range g.Neighbours(v) {
				m.steps += 2*listSteps + 5*min(g.Degree(v), g.Degree(w))
			}
		}
		stopped = m.charge(listSteps * (1 + len(choices)))
		if spare -= engine.Bytes(pairBytes * len(choices)); spare < 0 {
			stopped = engine.ErrMemory
		}
		return choices
	})
	if err = cmp.Or(stopped, err); err != nil {
		return nil, err
	}
	return &instance{
		Table: table, meter: m, task: task, random: rand.New(rand.NewPCG(1, 1)), rowRoom: spare / 3, treeRoom: spare / 3,
		shortfall: make([]fixed, len(table.List)), use: [2][]fixed{make([]fixed, g.N()), make([]fixed, g.N())},
	}, nil
}

// at returns the pairs that have the end e.
func (in *instance) at(e end) []pairs.Index {
	if e.side == member {
		return in.ByMember[e.vertex]
	}
	return in.ByPrivate[e.vertex]
}
