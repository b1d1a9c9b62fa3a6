package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/search"
)

func init() {
	register(command{
		name:    "enumerate",
		args:    "[FILE...]",
		summary: "List every minimal dominating set, or count them by size",
		details: `Each set is checked, and printed once, as a line of its members. Sets come as
they are found, so the first few of a huge graph are quick to get. Their number
grows exponentially with the number of vertices.
With several graphs, a line "# graph INDEX" comes before each.

--count prints the number of sets of each size, exactly. It counts narrow graphs by
dynamic programming (--engine decomposition), and others by search on all cores
(--engine branch). --subtree writes one share of the search as JSON, for udsat merge.

With --json, a set is a line with index, size, set and private. A count is a
line with index, n, m, status, sets, and sizes, a list of {"size":…,"sets":…}.

After a time limit or Ctrl-C the exit code is 3: the list is incomplete, and
counts are lower bounds, with the status "bounded" in place of "complete".`,
		examples: []string{
			"udsat enumerate graph.g6",
			"udsat gen grid 100 | udsat enumerate --json | head -n 5",
			"nauty-geng -q -c 6 | udsat enumerate --count --json",
			"udsat enumerate --count graph.g6 --subtree 0/4 > part0.json",
		},
		setup: setupEnumerate,
	})
}

type enumeration struct {
	options
	count, json bool
	subtree     result.Share
}

func setupEnumerate(flags *pflag.FlagSet) action {
	var e enumeration
	flags.BoolVar(&e.count, "count", false, "print only the number of sets of each size")
	flags.BoolVar(&e.json, "json", false, "print a line of JSON for each set, or for each graph's counts")
	e.declare(flags, "time-limit", "jobs", "memory", "verbose")
	choiceVar(flags, &e.Engine, "engine", "count with this engine alone", search.Decomposition, search.Branch)
	flags.Var(valueOf(&e.subtree, result.ParseShare), "subtree", "count share `I/N` of one graph's search; I counts from 0")
	in := inputFlags(flags)
	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		if !e.count && (e.Engine != "" || e.subtree != result.Share{}) {
			return exitError, errors.New("--engine and --subtree need --count")
		}
		if err := e.countOptions().Validate(); err != nil {
			return exitError, err
		}
		e.logTo(std.err)
		files, err := in.stream(std, args)
		if err != nil {
			return exitError, err
		}
		defer files.Close()
		var graphs batch.Stream = files
		if e.subtree != (result.Share{}) {
			graphs = batch.OnlyGraph(files, "--subtree")
		}
		out := bufio.NewWriterSize(std.out, 1<<16)
		code, err := e.all(ctx, graphs, out, std.err)
		if flushErr := out.Flush(); flushErr != nil {
			return exitError, flushErr
		}
		return code, err
	}
}

// all goes on past a bad graph or a limit, and returns the gravest exit code.
func (e *enumeration) all(ctx context.Context, graphs batch.Stream, out *bufio.Writer, messages io.Writer) (exitCode, error) {
	code := exitOK
	entry, readErr := graphs.Next()
	if errors.Is(readErr, io.EOF) {
		return exitError, errors.New("the input holds no graph")
	}
	for several := false; !errors.Is(readErr, io.EOF) && ctx.Err() == nil; {
		printer, err := &result.Enumeration{Out: out, Index: entry.Index, JSON: e.json}, readErr
		if err == nil {
			printer.Record, err = entry.Decode()
		}
		// Text must know of a second graph before it starts on the first.
		ahead := !e.json && !several
		if ahead {
			entry, readErr = graphs.Next()
			several = !errors.Is(readErr, io.EOF)
		}
		if err != nil {
			code = exitError
			_, _ = fmt.Fprintln(messages, "udsat:", err)
		} else if stopped, err := e.one(ctx, printer, several, out, messages); err != nil {
			return exitError, err
		} else if stopped != nil && ctx.Err() == nil {
			_, _ = fmt.Fprintf(messages, "udsat: graph %d: %s\n", printer.Index, whyStopped(stopped))
			if code == exitOK {
				code = exitBounded
			}
		}
		if ctx.Err() != nil {
			break
		}
		if !graphs.Ready() {
			if err := out.Flush(); err != nil {
				return exitError, err
			}
		}
		if !ahead {
			entry, readErr = graphs.Next()
		}
	}
	return code, ctx.Err()
}

func whyStopped(stopped error) string {
	if errors.Is(stopped, context.DeadlineExceeded) {
		return "the time limit came before the last set"
	}
	return stopped.Error() + "; drop --engine"
}

// one lists or counts the sets of a graph, and returns what stopped it apart from what failed.
func (e *enumeration) one(ctx context.Context, printer *result.Enumeration, titled bool, out *bufio.Writer, messages io.Writer) (stopped, err error) {
	for _, note := range printer.Record.Notes {
		_, _ = fmt.Fprintln(messages, "udsat: note:", note)
	}
	if titled {
		if _, err := fmt.Fprintln(out, "# graph", printer.Index); err != nil {
			return nil, err
		}
	}
	ctx, cancel := e.limit(ctx)
	defer cancel()
	if e.count {
		return e.countOne(ctx, printer.Record, printer.Index, out, messages)
	}
	if err = search.Enumerate(ctx, printer.Record.Graph, printer.Set); err != nil && errors.Is(err, ctx.Err()) {
		return err, nil
	}
	return nil, err
}
