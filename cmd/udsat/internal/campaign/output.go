package campaign

import (
	"bytes"
	"io"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

// An Output is the batch.Sink that writes a job's results.
type Output struct {
	batch.Tally
	result.Position
	job    *batch.Job
	w      io.Writer
	file   *file   // nil unless the output can be resumed
	keeper *keeper // nil unless it has a checkpoint
	header string  // still to be written
	again  []batch.Again
	census result.Census
	// The last line waits a moment, to carry the End if the input ends there.
	held      []byte
	heldTicks int
}

// Stream returns an Output to w, which cannot be resumed.
func Stream(w io.Writer, job *batch.Job) *Output {
	o := &Output{job: job, w: w}
	if !job.Census {
		o.header = job.Format.Header(job.Part)
	}
	return o
}

func (o *Output) marked() bool { return o.job.Part && o.job.Format == result.JSON }

// Take writes or counts a chunk.
func (o *Output) Take(chunk *batch.Chunk) error {
	if !chunk.Early {
		if err := o.count(chunk); err != nil {
			return err
		}
	}
	lines := chunk.Output
	if len(lines) == 0 || !o.marked() || o.keeper != nil {
		return o.write(lines)
	}
	last := bytes.LastIndexByte(lines[:len(lines)-1], '\n') + 1
	err := o.write(append(o.held, lines[:last]...))
	o.held, o.heldTicks = append(o.held[:0], lines[last:]...), 0
	return err
}

func (o *Output) count(chunk *batch.Chunk) error {
	if err := o.keeper.before(o, chunk); err != nil {
		return err
	}
	if len(o.again) > 0 {
		o.again = o.again[1:]
	}
	o.Add(chunk.Tally)
	o.Position = chunk.Position
	if o.job.Census {
		o.census.Merge(&chunk.Census)
	}
	return nil
}

// Tick writes what has waited long enough.
func (o *Output) Tick(batch.Progress) error {
	if o.heldTicks++; o.heldTicks > 1 {
		held := o.held
		o.held = o.held[:0]
		if err := o.write(held); err != nil {
			return err
		}
	}
	return o.keeper.tick(o)
}

func (o *Output) write(lines []byte) error {
	if len(lines) == 0 {
		return nil
	}
	if o.header != "" {
		lines, o.header = append([]byte(o.header), lines...), ""
	}
	_, err := o.w.Write(lines)
	return err
}

// Finish writes the rest. Ended says that the run came to the end of its input.
func (o *Output) Finish(ended bool) error {
	complete := ended && o.Whole()
	rest := o.held
	for _, again := range o.again {
		rest = append(rest, again.Output...) // an earlier run's, which this one did not reach
		for _, kept := range again.Kept {
			rest = append(rest, kept.Line...)
		}
	}
	if rows := o.census.Rows(o.job.Parameters, !complete); len(rows) > 0 || o.job.Census && complete {
		rest = o.job.Format.AppendCensus(nil, o.job.Parameters, rows)
	}
	if complete && o.marked() {
		end := result.End{Position: o.Position, Results: o.Results, Bad: o.Bad, Stopped: o.Stopped, Run: o.job.Run}
		rest = result.AppendEnd(rest, end)
	}
	if complete && o.header != "" {
		rest, o.header = []byte(o.header), ""
	}
	if err := o.keeper.finish(o, rest); err != nil {
		return err
	}
	if err := o.write(rest); err != nil || o.file == nil {
		return err
	}
	return o.file.sync()
}

// Close releases the file, if there is one.
func (o *Output) Close() {
	if o.file != nil {
		_ = o.file.os.Close() // Finish has synced it, or an error has been reported
	}
}
