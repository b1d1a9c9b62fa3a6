// Package veripb streams a proof in the VeriPB 3.0 format to disk, to the checker
// or to both. It writes only the rules that cert/proof accepts, and checks nothing itself.
//
// Variable v is called xv, and row i of the model, counted from 1, has ID i.
package veripb

import (
	"context"
	"fmt"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// version numbers the models' layout and the subset of rules.
const version = 2

// flushAt is the number of bytes that a Writer gathers before it writes.
const flushAt = 1 << 17

// A Target says where a proof goes.
type Target struct {
	// Stem, unless empty, names the files that keep the model and the proof.
	Stem string
	// Check gives the proof to the checker as it is written.
	Check bool
}

// A Writer writes one proof. After a failure it drops what it is given; Err and
// Conclude report the failure. It is not safe for concurrent use.
type Writer struct {
	g       *graph.Graph
	f       encode.Formulation
	model   *encode.Model
	files   *files  // nil if none are kept
	stream  *stream // nil if the proof is not checked
	buf     []byte
	flushed int64
	err     error
	last    ID
	vars    pb.Var
}

// Create starts a proof about the formulation f of g. The caller must end it
// with Conclude or Abort. ctx can stop the writing of the model, and the checker.
func Create(ctx context.Context, to Target, g *graph.Graph, f encode.Formulation) (*Writer, error) {
	if err := proof.Fits(g, f); err != nil {
		return nil, err
	}
	model, err := encode.Build(g, f, nil)
	if err != nil {
		return nil, err
	}
	w := &Writer{g: g, f: f, model: model, vars: pb.Var(model.Vars)}
	for range model.Rows {
		if w.last++; ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	if to.Stem != "" {
		if w.files, err = createFiles(ctx, to.Stem, model.Model, f); err != nil {
			return nil, err
		}
	}
	if to.Check {
		w.stream = newStream(ctx, g, proof.ParameterOf(f))
	}
	w.buf = fmt.Appendf(w.buf, "pseudo-Boolean proof version 3.0\n%% udsat proof %d %s\nf %d ;\n", version, f, w.last)
	return w, nil
}

// Model returns the model that the proof is about.
func (w *Writer) Model() *encode.Model { return w.model }

// Kept reports whether the proof goes to a file.
func (w *Writer) Kept() bool { return w.files != nil }

// Checked reports whether the proof goes to the checker, whose memory follows the live constraints.
func (w *Writer) Checked() bool { return w.stream != nil }

// A Mark is a point in a proof.
type Mark struct{ vars pb.Var }

// Mark returns the present point.
func (w *Writer) Mark() Mark { return Mark{w.vars} }

// Release lets Fresh return again the variables that it has since m, which must be in no live constraint.
func (w *Writer) Release(m Mark) { w.vars = m.vars }

// Err returns the first failure to write, or the checker's *proof.Rejection. A long search should poll it.
func (w *Writer) Err() error { return w.err }

// Size returns the length of the proof so far, in bytes.
func (w *Writer) Size() int64 { return w.flushed + int64(len(w.buf)) }

// Conclude claims that best is a solution and that none has more members than
// bound (fewer, for a minimum), then gives any files their names. The constraint
// by must read Σ x ≤ bound (≥, for a minimum). It returns the bounds that the
// checker has accepted, or nil if that did not run to the end.
func (w *Writer) Conclude(best []graph.Vertex, bound int, by ID) (checked *proof.Bounds, err error) {
	defer w.Abort()
	if w.model.Vars == 0 { // in the conclusion, an empty list of literals would read as no solution
		w.word("soli")
		w.derived()
	}
	value := len(best)
	if w.model.Sense == pb.Maximise { // the file minimises the negation
		value, bound = -value, -bound
	}
	w.buf = fmt.Appendf(w.buf, "output NONE ;\nconclusion BOUNDS %d : %d %d ", bound, by, value)
	if w.model.Vars > 0 {
		w.word(":")
		w.solution(best)
	}
	w.buf = append(w.buf, ";\nend pseudo-Boolean proof ;\n"...)
	if w.err == nil && w.files != nil {
		w.err = w.files.write(w.buf)
	}
	if w.err == nil && w.stream != nil {
		checked, w.err = w.stream.finish(w.buf)
	}
	if w.err == nil && w.files != nil {
		w.err = w.files.commit()
	}
	return checked, w.err
}

// Abort removes the temporary files and stops the checker. It does nothing after Conclude, so it can be deferred.
func (w *Writer) Abort() {
	if w.files != nil {
		w.files.discard()
	}
	if w.stream != nil {
		w.stream.close()
	}
	w.files, w.stream = nil, nil
}

func (w *Writer) flush() {
	w.flushed += int64(len(w.buf))
	if w.err == nil && w.files != nil {
		w.err = w.files.write(w.buf)
	}
	if w.err == nil && w.stream != nil {
		w.buf, w.err = w.stream.send(w.buf)
	}
	w.buf = w.buf[:0]
}
