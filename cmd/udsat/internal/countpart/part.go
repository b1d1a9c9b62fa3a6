// Package countpart counts one share of a graph's minimal dominating sets, stores
// it, and joins the shares.
//
// The count of a graph is the product of those of its components. So that each
// large component is split, a part keeps them apart, as factors: a merge adds
// up the shares of each factor, and then multiplies.
package countpart

import (
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"hash/fnv"
	"io"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/internal/polynomial"
	"github.com/udsat/udsat/search"
)

const (
	version = 1
	// smallComponent is the most vertices of a component that every part counts whole.
	smallComponent = 32
	// narrowTrial is how long the dynamic programme may try one of several factors.
	narrowTrial = 2 * time.Second
)

// A Part is one share of a count, as it is stored.
type Part struct {
	Version  int           `json:"count_part"`
	Graph    result.Digest `json:"graph"`
	N        int           `json:"n"`
	M        int           `json:"m"`
	Subtree  result.Share  `json:"subtree"`
	Release  string        `json:"release"`
	Finished bool          `json:"finished"`
	Factors  []Factor      `json:"factors"`
	Checksum result.Digest `json:"checksum"` // of the other fields, since many JSON tools round large numbers

	name string // of its file, for messages
}

// A Factor counts sets of one large component, or of all the small ones together.
type Factor struct {
	Whole bool                  `json:"whole,omitempty"` // all of them, and not only the part's share
	Sizes polynomial.Polynomial `json:"sizes"`
}

// Count counts the share options.Subtree of g. If it is stopped, it returns the unfinished part with the error.
func Count(ctx context.Context, g *graph.Graph, options search.CountOptions, release string) (*Part, error) {
	p := &Part{Version: version, Graph: digest(g), N: g.N(), M: g.M(), Subtree: result.Share(options.Subtree), Release: release}
	var small []graph.Vertex
	var factors [][]graph.Vertex
	for _, component := range g.Components() {
		if len(component) > smallComponent {
			factors = append(factors, component)
		} else {
			small = append(small, component...)
		}
	}
	large := len(factors)
	if len(small) > 0 || large == 0 {
		factors = append(factors, small)
	}
	p.Factors = make([]Factor, len(factors))
	for i, vertices := range factors {
		part := g.Induced(vertices)
		var err error
		switch {
		case i == large && large > 0:
			p.Factors[i], err = countWhole(ctx, part, options)
		case large > 1 && options.Engine == "":
			p.Factors[i], err = countNarrowOrShare(ctx, part, options)
		default:
			p.Factors[i], err = count(ctx, part, options)
		}
		if err != nil {
			return p, err
		}
	}
	p.Finished = true
	return p, nil
}

func count(ctx context.Context, g *graph.Graph, options search.CountOptions) (Factor, error) {
	tallies, err := search.CountWith(ctx, g, options)
	return Factor{err == nil && options.Subtree == search.Share{}, result.Polynomial(tallies)}, err
}

func countWhole(ctx context.Context, g *graph.Graph, options search.CountOptions) (Factor, error) {
	options.Subtree = search.Share{}
	return count(ctx, g, options)
}

// countNarrowOrShare keeps a long path beside the hard component from the search, which would never end.
// Parts may differ in whether the trial succeeds, since a merge takes a whole factor from any that has it.
func countNarrowOrShare(ctx context.Context, g *graph.Graph, options search.CountOptions) (Factor, error) {
	trial, cancel := context.WithTimeout(ctx, narrowTrial)
	defer cancel()
	narrow := options
	narrow.Engine = search.Decomposition
	if f, err := countWhole(trial, g, narrow); err == nil {
		return f, nil
	}
	return count(ctx, g, options)
}

// digest goes by the numbered graph, which decides the cut, and not by its file's format or names.
func digest(g *graph.Graph) result.Digest {
	hash := fnv.New64a()
	raw := binary.LittleEndian.AppendUint64(nil, uint64(g.N()))
	hash.Write(raw)
	for e := range g.Edges() {
		hash.Write(binary.LittleEndian.AppendUint64(raw[:0], uint64(e.U)<<32|uint64(e.V)))
	}
	return result.Digest(hash.Sum64())
}

func (p *Part) checksum() result.Digest {
	hash := fnv.New64a()
	fmt.Fprintf(hash, "%d %d %d %d %d %q %t", p.Graph, p.N, p.M, p.Subtree.Index, p.Subtree.Count, p.Release, p.Finished)
	for _, f := range p.Factors {
		fmt.Fprintf(hash, ";%t", f.Whole)
		for _, t := range f.Sizes {
			fmt.Fprintf(hash, " %d:%d", t.Size, t.Sets)
		}
	}
	return result.Digest(hash.Sum64())
}

// Write writes p as a line of JSON.
func (p *Part) Write(w io.Writer) error {
	for i, f := range p.Factors {
		if f.Sizes == nil {
			p.Factors[i].Sizes = polynomial.Polynomial{} // a list, not null
		}
	}
	p.Checksum = p.checksum()
	return json.NewEncoder(w).Encode(p)
}
