// Package export writes a graph's model as a file for another solver.
package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/pb"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/pb/modelfile"
)

// A Format is a kind of model file.
type Format string

// The formats.
const (
	OPB  Format = "opb"
	LP   Format = "lp"
	MPS  Format = "mps"
	CNF  Format = "cnf"
	WCNF Format = "wcnf"
)

// Formats lists the formats.
func Formats() []Format { return []Format{OPB, LP, MPS, CNF, WCNF} }

// A Request says which file to write.
type Request struct {
	Format      Format
	Formulation encode.Formulation
	// Encoding and BoundEncoding are for CNF and WCNF.
	Encoding, BoundEncoding cnf.Encoding
	// Target, if Decide is set, is the size that the set must reach: at least
	// that, or at most that in the models of γ and i.
	Decide bool
	Target int
}

// Write writes the model of a graph. It writes nothing if the model is too large.
func Write(ctx context.Context, w io.Writer, record graphio.Record, r Request) error {
	if r.Format == CNF && !r.Decide {
		return errors.New("CNF has no objective, so it needs a target")
	}
	if err := r.checkSize(record.Graph); err != nil {
		return err
	}
	m, err := r.model(ctx, record)
	if err != nil {
		return err
	}
	w, comments := stoppable{ctx, w}, r.comments(record, m)
	switch r.Format {
	case OPB:
		if r.Decide {
			m.Objective = nil
		}
		return modelfile.OPB(w, m, comments...)
	case LP:
		return modelfile.LP(w, m, comments...)
	case MPS:
		return modelfile.MPS(w, m, comments...)
	case CNF:
		question := modelfile.Decision{Target: pb.Weight(r.Target), Encoding: r.Encoding, BoundEncoding: r.BoundEncoding}
		return modelfile.CNF(w, m, question, comments...)
	case WCNF:
		return modelfile.WCNF(w, m, r.Encoding, comments...)
	}
	return fmt.Errorf("unknown model format %q", r.Format)
}

// model returns a model whose rows stop when ctx ends, and end with the target's.
func (r Request) model(ctx context.Context, record graphio.Record) (*pb.Model, error) {
	whole, err := Build(record.Graph, r.Formulation, record.Names.Number)
	if err != nil {
		return nil, err
	}
	target := pb.Row{Name: "at_least", Terms: whole.Objective, Bound: pb.Weight(r.Target)}
	if whole.Sense == pb.Minimise {
		target.Name, target.Relation = "at_most", pb.AtMost
	}
	m := *whole
	if len(target.Terms) == 0 && r.Decide && r.Format == OPB {
		m.Vars++ // OPB has no empty row; a spare variable that cannot add to the sum stands in
		target.Terms = []pb.Term{{Coef: -1, Lit: pb.Lit(m.Vars)}}
	}
	m.Rows = func(yield func(pb.Row) bool) {
		for row := range whole.Rows {
			if ctx.Err() != nil || !yield(row) {
				return
			}
		}
		if r.Decide && r.Format != CNF {
			yield(target)
		}
	}
	return &m, nil
}

// Build returns the model of a published formulation or of tight.
func Build(g *graph.Graph, f encode.Formulation, number encode.Numbering) (*pb.Model, error) {
	if f == tight.Formulation {
		return tight.Build(g, number)
	}
	m, err := encode.Build(g, f, number)
	if err != nil {
		return nil, err
	}
	return &m.Model, nil
}

func (r Request) boundEncoding() cnf.Encoding {
	return cmp.Or(r.BoundEncoding, r.Encoding, cnf.Default)
}

// A stoppable fails once its context ends, so a model that was cut short never gets its last lines.
type stoppable struct {
	ctx context.Context
	w   io.Writer
}

func (s stoppable) Write(p []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.w.Write(p)
}
