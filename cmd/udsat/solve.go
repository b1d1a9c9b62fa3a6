package main

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"runtime"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/campaign"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
)

func init() {
	register(command{
		name:    "solve",
		args:    "[FILE...]",
		summary: "Find Γ of each graph, with a set and its private neighbours",
		details: `Reads the files, or standard input, and answers in input order. Every set is checked
against its graph before it is printed. A search that is stopped gives its best set and both bounds.

--parameter chooses among ir ≤ γ ≤ i ≤ α ≤ Γ ≤ IR. A list gives one result for each, in
its order, and each has the whole time limit.

--proof, --draw and --subtree take exactly one graph and one parameter.`,
		examples: []string{
			"udsat testdata/petersen.g6",
			"udsat gen queen 8 | udsat --board 8x8",
			"udsat graphs.g6 --json --time-limit 30s",
			"udsat graph.col --formulation f1a --encoding totalizer",
			"udsat testdata/petersen.g6 --parameter all",
			"geng -q 9 | udsat --census",
			"geng -q 9 | udsat --where 'gamma>=7'",
			"geng -q 8 | udsat --where 'upper-domination>independence'",
			"udsat graphs.g6 --shard 0/4 --output part0.jsonl --resume",
		},
		setup: func(flags *pflag.FlagSet) action {
			s := &solver{format: formatFlags(flags)}
			s.parameters = declareParameters(flags, "the number to find", true)
			flags.BoolVar(&s.census, "census", false, "give only the number of graphs for each n and value")
			flags.StringArrayVar(&s.tests, "where", nil, "pass on only the graphs that meet a `TEST`, such as 'gamma>=5' or "+
				"'upper-domination>independence'; gamma is the number being found; if repeated, all must hold")
			s.picture, s.input = addPictureFlags(flags), inputFlags(flags)
			s.declare(flags)
			flags.StringVarP(&s.output, "output", "o", "", "write to a `FILE` that can be resumed and merged; JSON unless --csv or --where")
			flags.BoolVar(&s.resume, "resume", false, "go on from what the --output file holds")
			flags.Var(valueOf(&s.shard, result.ParseShare), "shard", "take share `I/N` of the graphs; I counts from 0")
			flags.Var(valueOf(&s.subtree, result.ParseShare), "subtree", "take share `I/N` of one graph's search")
			flags.Var(countValue(&s.AtLeast, 0), "at-least", "look only for sets of `K` or more members")
			return s.run
		},
	})
}

// A solver holds the flags of solve.
type solver struct {
	options
	format         func() (result.Format, error)
	input          *input
	picture        *pictureFlags
	census, resume bool
	parameters     func() (result.List, error)
	tests          []string
	output         string
	shard, subtree result.Share
}

func (s *solver) run(ctx context.Context, std stdio, paths []string) (exitCode, error) {
	s.logTo(std.err)
	job, err := s.job(len(paths))
	if err != nil {
		return exitError, err
	}
	if s.SATSolver != nil { // or else every graph of a stream would say so
		if _, err := exec.LookPath(s.SATSolver[0]); err != nil {
			return exitError, fmt.Errorf("cannot run the SAT solver %q: %w", s.SATSolver[0], errors.Unwrap(err))
		}
	}
	graphs, err := s.input.stream(std, paths)
	if err != nil {
		return exitError, err
	}
	in := &batch.Input{Stream: graphs, Digest: job.Part}
	if flag := s.forOneGraph(); flag != "" {
		in.Stream = batch.OnlyGraph(graphs, flag)
	}
	if s.Jobs > 0 && s.Jobs < runtime.GOMAXPROCS(0) {
		runtime.GOMAXPROCS(s.Jobs)
	}
	out := campaign.Stream(std.out, &job)
	if s.output != "" {
		if out, err = campaign.Open(ctx, s.output, s.resume, &job, in); err != nil {
			return exitError, err
		}
	}
	defer out.Close()
	if job.Format.Kind() == result.CSV && (s.shard != result.Share{} || s.subtree != result.Share{}) {
		fmt.Fprintln(std.err, "udsat: note: merge reads only JSON parts; it can write the whole as CSV")
	}
	show := newReporter(std, &job, out, s.picture)
	ended, err := batch.Run(ctx, job, in, show)
	show.clear()
	// Ctrl-C stops a generator too, so the end of the input may not be its true end.
	ended = ended && ctx.Err() == nil
	if err != nil {
		return exitError, err
	}
	if err := out.Finish(ended); err != nil {
		return exitError, err
	}
	switch {
	case !ended && s.output != "":
		fmt.Fprintln(std.err, "udsat: interrupted; run the same command with --resume to go on")
	case !ended:
		fmt.Fprintln(std.err, "udsat: interrupted")
	case out.Graphs == 0 && out.Failed == 0:
		fmt.Fprintln(std.err, "udsat: note: the input holds no graph")
	case out.Graphs > 1:
		summarise(std, out.Tally)
	}
	return exitFor(out.Tally, ended), nil
}
