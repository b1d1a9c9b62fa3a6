package campaign

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph/graphio"
)

var (
	errOtherInput = errors.New("it came from other input; give the same graphs in the same order, or name another file")
	errShortInput = fmt.Errorf("the input ends too soon: %w", errOtherInput)
)

func otherOptions(then, now result.Run) error {
	return fmt.Errorf("it was written with other options: %s then, and %s now", then, now)
}

// next reads an entry that an earlier run has seen.
func next(ctx context.Context, in *batch.Input) (graphio.Entry, error) {
	entry, err := in.Next()
	switch {
	case ctx.Err() != nil:
		return entry, ctx.Err()
	case errors.Is(err, io.EOF):
		return entry, errShortInput
	}
	return entry, err
}

// A replayer matches a file's records with the input. The file is kept up to
// the first graph that must be searched again; the records after that wait in
// memory for their turn.
type replayer struct {
	*Output
	in        *batch.Input
	rewriting bool      // that graph has been met
	open      *replayed // the graph of the last record, until no more can follow
}

// replayed is what a file holds of one graph.
type replayed struct {
	batch.Again
	digest result.Digest
	next   int // in the job's parameters, the first that may still have a record
}

func (o *Output) replay(ctx context.Context, in *batch.Input) error {
	opening := []byte(`{"index":`)
	if o.job.Format.Kind() == result.CSV {
		opening = []byte(o.header)
	}
	r := replayer{Output: o, in: in}
	lines := bufio.NewReaderSize(o.file.os, 64<<10)
	for number := 1; ; number++ {
		text, err := lines.ReadBytes('\n')
		switch {
		case errors.Is(err, io.EOF) && number == 1 && !bytes.HasPrefix(opening, text) && !bytes.HasPrefix(text, opening) &&
			!bytes.HasPrefix(text, []byte(`{"version":`)):
			return fmt.Errorf("line 1: %w", result.ErrNotResults)
		case errors.Is(err, io.EOF): // a line without its end was torn
			r.close()
			in.Again = o.again
			return nil
		case err != nil:
			return err
		}
		if number == 1 && string(text) == o.header {
			o.file.size += int64(len(text))
			continue
		}
		line, err := o.job.Format.Parse(text)
		if err != nil {
			return fmt.Errorf("line %d: %w in %s", number, err, o.job.Format.Kind())
		}
		if err := r.line(ctx, line, text); err != nil {
			return err
		}
	}
}

func (r *replayer) line(ctx context.Context, line result.Line, text []byte) error {
	if line.Row != nil {
		return errors.New("it is a census")
	}
	if line.Record != nil {
		if line.End != nil {
			text = result.JSON.Append(nil, line.Record)
		}
		if err := r.record(ctx, line, text); err != nil {
			return err
		}
	}
	if line.End == nil {
		return nil
	}
	// An End is written anew, since the input may go on: its generator may have been killed.
	if line.Record == nil {
		r.close()
	}
	r.rewriting = true
	r.close()
	switch end := line.End; {
	case end.Run != r.job.Run:
		return otherOptions(end.Run, r.job.Run)
	case end.Bad == 0: // else the last line may have been half of one
		if err := r.skipTo(ctx, end.Graphs); err != nil {
			return err
		}
		if r.in.Position != end.Position {
			return errOtherInput
		}
	}
	return nil
}

func (r *replayer) record(ctx context.Context, line result.Line, text []byte) error {
	record := line.Record
	switch {
	case record.Graph == 0:
		return errors.New("it was not written by --output, so it cannot be matched with the input")
	case record.Run != r.job.Run:
		return otherOptions(record.Run, r.job.Run)
	}
	if r.open == nil || r.open.Entry.Index != record.Index {
		r.close()
		if record.Index < r.in.Graphs || !r.job.Run.Shard.Holds(record.Index) {
			return errOutOfPlace(record.Index)
		}
		if err := r.skipTo(ctx, record.Index); err != nil {
			return err
		}
		entry, err := r.entry(ctx)
		if err != nil {
			return err
		}
		r.open = &replayed{Again: batch.Again{Entry: entry}, digest: batch.Digest(entry)}
	}
	g, at := r.open, slices.Index(r.job.Parameters, record.Parameter)
	switch {
	case g.digest != record.Graph:
		return fmt.Errorf("graph %d differs: %w", record.Index, errOtherInput)
	case at < g.next:
		return errOutOfPlace(record.Index)
	case r.job.Options.Proof != "" && line.End == nil: // the proof may be what failed
	case r.job.Options.Certify && !record.Certified && record.Stopped == "": // it did
	case record.Settled():
		g.Kept = append(g.Kept, batch.Kept{Line: text, Parameter: record.Parameter, Interval: record.Interval(), Stopped: record.Stopped != ""})
	}
	g.next = at + 1
	return nil
}

func errOutOfPlace(index int64) error {
	return fmt.Errorf("graph %d is repeated or out of place", index)
}

// close decides what becomes of the open graph. If it lacks a result, only that is searched for.
func (r *replayer) close() {
	g := r.open
	if r.open = nil; g == nil {
		return
	}
	if len(g.Kept) < len(r.job.Parameters) {
		r.again, r.rewriting = append(r.again, g.Again), true
		return
	}
	whole := batch.Again{Tally: batch.Tally{Results: int64(len(g.Kept))}}
	for _, kept := range g.Kept {
		if whole.Output = append(whole.Output, kept.Line...); kept.Stopped {
			whole.Stopped = 1
		}
	}
	if r.rewriting {
		r.again = append(r.again, whole)
		return
	}
	r.Add(whole.Tally)
	r.file.size += int64(len(whole.Output))
}

// skipTo passes graphs without a record. The bad are reported again, and the good solved.
func (r *replayer) skipTo(ctx context.Context, index int64) error {
	for r.in.Graphs < index {
		entry, err := r.entry(ctx)
		if err != nil {
			return err
		}
		if r.job.Run.Shard.Holds(entry.Index) {
			_, err := entry.Decode()
			r.again, r.rewriting = append(r.again, batch.Again{Entry: entry}), r.rewriting || err == nil
		}
	}
	return nil
}

// entry goes on after a file that cannot be read, as the earlier run did.
func (r *replayer) entry(ctx context.Context) (graphio.Entry, error) {
	for {
		entry, err := next(ctx, r.in)
		if err == nil || errors.Is(err, errShortInput) || ctx.Err() != nil {
			return entry, err
		}
		r.again = append(r.again, batch.Again{Err: err})
	}
}
