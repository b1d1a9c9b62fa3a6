package compare

import (
	"fmt"
	"hash/fnv"
	"time"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graphgen"
	"github.com/udsat/udsat/search"
)

// An Instance is a graph to solve.
type Instance struct {
	Family string // instances that share a plot
	Name   string
	Graph  *graph.Graph
}

// A Plan is a whole experiment.
type Plan struct {
	Axes
	Instances []Instance
	// Series says that each family is listed in order of growing size, so that a
	// config leaves out what follows the first size at which it meets a limit.
	Series bool
	// Until, if set, ends a series for all after the first size that fewer than two
	// configs solve within it. That spares most of the time-outs, which tell the least.
	Until     time.Duration
	Repeats   int    // the first keeps the order of the vertices, the others shuffle it
	Seed      uint64 // for the shuffles
	TimeLimit time.Duration
	Memory    search.Bytes
}

// A Cell is one run's place in a Plan. Instance and Repeat count from 0.
type Cell struct {
	Instance, Repeat int
	Config
}

// graph returns the instance in the vertex order of a repeat, which is the same for every config.
func (p *Plan) graph(instance, repeat int) *graph.Graph {
	g := p.Instances[instance].Graph
	if repeat == 0 {
		return g
	}
	return graphgen.Shuffle(g, graphgen.NewRand(p.Seed+uint64(instance)<<32+uint64(repeat)))
}

// fingerprint tells one list of graphs from another. File names are left out,
// so that a comparison can resume from another working directory.
func (p *Plan) fingerprint() string {
	hash := fnv.New128a()
	for _, instance := range p.Instances {
		_, _ = fmt.Fprintln(hash, instance.Graph.N()) // a hash takes every write
		for e := range instance.Graph.Edges() {
			_, _ = fmt.Fprintln(hash, e.U, e.V)
		}
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}
