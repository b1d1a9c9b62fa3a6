package main

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/campaign"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

// formatFlags declares --json and --csv for results.
func formatFlags(flags *pflag.FlagSet) func() (result.Format, error) {
	json := flags.Bool("json", false, "write a line of JSON for each result")
	csv := flags.Bool("csv", false, "write a row of CSV for each result")
	return func() (result.Format, error) {
		switch {
		case *json && *csv:
			return "", errors.New("choose one of --json and --csv")
		case *json:
			return result.JSON, nil
		case *csv:
			return result.CSV, nil
		}
		return result.Text, nil
	}
}

// summarise counts the graphs that have no value, which are easily missed among many.
func summarise(std stdio, tally batch.Tally) {
	if tally.Stopped > 0 {
		fmt.Fprintf(std.err, "udsat: a limit left %s unsettled\n", result.Count(tally.Stopped, "graph", "graphs"))
	}
	if tally.Bad > 0 {
		fmt.Fprintf(std.err, "udsat: the results leave out %s that could not be read\n", result.Count(tally.Bad, "graph", "graphs"))
	}
}

// exitFor returns the exit code of a run, which may not have come to the end of its input.
func exitFor(tally batch.Tally, ended bool) exitCode {
	switch {
	case tally.Bad > 0 || tally.Failed > 0:
		return exitError
	case tally.Stopped > 0 || !ended:
		return exitBounded
	}
	return exitOK
}

// A reporter passes results to an Output, and shows the user messages,
// pictures and, on a terminal, a line of progress.
type reporter struct {
	std      stdio
	job      *batch.Job
	out      *campaign.Output
	picture  *pictureFlags
	terminal bool
	sharing  bool // results go to a terminal too
	start    time.Time
	shown    int // the width of the line of progress
}

func newReporter(std stdio, job *batch.Job, out *campaign.Output, picture *pictureFlags) *reporter {
	r := &reporter{std: std, job: job, out: out, picture: picture, start: time.Now()}
	r.terminal, r.sharing = isTerminal(std.err) && job.Options.Logger == nil, isTerminal(std.out)
	return r
}

func (r *reporter) Take(chunk *batch.Chunk) error {
	if len(chunk.Messages) > 0 || len(chunk.Output) > 0 && r.sharing {
		r.clear()
	}
	for _, message := range chunk.Messages {
		fmt.Fprintln(r.std.err, "udsat:", message)
	}
	if err := r.out.Take(chunk); err != nil || chunk.Solved == nil {
		return err
	}
	r.clear()
	board := r.std.out
	if r.job.Format != result.Text {
		board = r.std.err
	}
	input := chunk.Solved.Input
	err := r.picture.show(board, r.std.err, input.Graph, input.Names.Name, chunk.Solved.Parameter, chunk.Solved.Result)
	if err != nil && !closedPipe(err) {
		fmt.Fprintln(r.std.err, "udsat:", err)
		r.out.Failed++
		return nil
	}
	return err
}

func (r *reporter) Tick(progress batch.Progress) error {
	r.clear()
	if err := r.out.Tick(progress); err != nil || !r.terminal {
		return err
	}
	var line string
	switch {
	case progress.Searching:
		line = fmt.Sprintf("graph %d: %s", progress.Index, progress.Of(progress.Parameter))
		if share := r.job.Run.Subtree; share != (result.Share{}) {
			line = fmt.Sprintf("subtree %s: best set %d, none above %d here", share, progress.Lower, progress.Upper)
		}
	case r.out.Graphs > 0:
		line = result.Count(r.out.Graphs, "graph", "graphs")
	default:
		return nil
	}
	line += ", " + time.Since(r.start).Truncate(time.Second).String()
	if progress.Remaining > 0 {
		line += ", " + batch.Roughly(progress.Remaining) + " left"
	}
	r.shown = utf8.RuneCountInString(line)
	fmt.Fprint(r.std.err, line)
	return nil
}

// clear wipes the line of progress, with no escape code, which not every terminal knows.
func (r *reporter) clear() {
	if r.shown > 0 {
		fmt.Fprint(r.std.err, "\r"+strings.Repeat(" ", r.shown+len("^C"))+"\r")
		r.shown = 0
	}
}
