package proof

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/pb"
)

// Bounds is what a proof shows: the optimum lies from Lower to Upper.
type Bounds struct {
	Lower, Upper int
	Formulation  encode.Formulation // the model that the proof is about
}

// A Rejection says where and why a proof fails.
type Rejection struct {
	Line  int64
	Cause string
}

func (r *Rejection) Error() string { return fmt.Sprintf("line %d: %s", r.Line, r.Cause) }

// Check reads a proof, and returns the bounds on Γ of g that it establishes. The
// error is a *Rejection if the proof fails. Any other error means that ctx
// ended, or that r did not hold a proof in a version that this release reads.
func Check(ctx context.Context, g *graph.Graph, r io.Reader) (Bounds, error) {
	return CheckParameter(ctx, g, upperDomination, r)
}

// CheckMinimum is Check for the domination number γ.
func CheckMinimum(ctx context.Context, g *graph.Graph, r io.Reader) (Bounds, error) {
	return CheckParameter(ctx, g, domination, r)
}

// A stop is the panic that ends a check from any depth.
type stop struct{ err error }

func reject(format string, args ...any) {
	panic(stop{&Rejection{Cause: fmt.Sprintf(format, args...)}})
}

// CheckParameter is Check for any parameter. It rejects a proof about another.
func CheckParameter(ctx context.Context, g *graph.Graph, want Parameter, r io.Reader) (b Bounds, err error) {
	k := newChecker(ctx, r)
	defer func() {
		switch p := recover().(type) {
		case nil:
		case stop:
			if rejection := (*Rejection)(nil); errors.As(p.err, &rejection) {
				rejection.Line = k.line
			}
			if b, err = (Bounds{}), p.err; k.lines.Err() != nil { // a failed read cuts a line short
				err = fmt.Errorf("line %d: %w", k.line, k.lines.Err())
			}
		default:
			panic(p)
		}
	}()
	f, err := k.header()
	if err != nil {
		return b, err
	}
	model, err := encode.Build(g, f, nil)
	if err != nil {
		return b, fmt.Errorf("line 2: %w", err)
	}
	if about := ParameterOf(f); about != want {
		reject("the proof is about %s, not %s; check it with --parameter %[1]s", about, want)
	}
	if err := Fits(g, f); err != nil {
		return b, err
	}
	k.load(&model.Model)
	lower, upper := k.run()
	if model.Sense == pb.Maximise { // the objective is −Σ x
		lower, upper = -upper, -lower
	}
	return Bounds{int(max(lower, 0)), int(min(upper, weight(g.N()))), f}, nil
}

// Fits returns an error if the formulation f of g is too large to check.
func Fits(g *graph.Graph, f encode.Formulation) error {
	if encode.Terms(g, f) > maxTerms {
		return fmt.Errorf("the model %s of this graph is too large for a proof: the limit is %d terms", f, maxTerms)
	}
	return nil
}

// header reads VeriPB's first line and the comment that names the model.
func (k *checker) header() (encode.Formulation, error) {
	next := func() string {
		k.line++
		k.lines.Scan()
		text := k.lines.Bytes()
		return strings.Join(strings.Fields(string(text[:min(len(text), 200)])), " ")
	}
	first, second := next(), next()
	if err := k.lines.Err(); err != nil {
		return "", err
	}
	if first != "pseudo-Boolean proof version 3.0" {
		return "", errors.New(`line 1: not a proof in the VeriPB 3.0 format; give the .pbp file that --proof wrote`)
	}
	label, ours := strings.CutPrefix(second, "% udsat proof ")
	version, formulation, _ := strings.Cut(label, " ")
	switch {
	case !ours:
		return "", errors.New(`line 2: expected a comment that names the model, such as "% udsat proof 2 f1"`)
	case version != "1" && version != "2":
		return "", fmt.Errorf("line 2: this udsat reads proofs of versions 1 and 2, not %.20q; use a newer udsat", version)
	}
	k.looseUpper = version == "1"
	return encode.Formulation(formulation), nil
}

func newChecker(ctx context.Context, r io.Reader) *checker {
	k := &checker{best: noSolution}
	k.db.live.buckets = make([]*entry, 1<<8)
	k.parser = parser{ended: ctx.Err, lines: bufio.NewScanner(r)}
	k.lines.Buffer(make([]byte, 1<<12), maxLine)
	return k
}
