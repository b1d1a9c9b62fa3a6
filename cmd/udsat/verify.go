package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/solution"
	"github.com/udsat/udsat/cmd/udsat/internal/verify"
	"github.com/udsat/udsat/encode"
)

func init() {
	register(command{
		name:    "verify",
		args:    "GRAPH SOLUTION",
		summary: "Judge another solver's answer",
		details: `Checks the set, the stated objective and any z or y values, then searches for a
better set. A value within ` + verify.Tolerance + ` of 0 or 1 is binary. Either file may be "-".
A file of unknown form, or with no solution, gets no verdict: exit 2.
The verdicts are worded for Γ; --parameter takes any other number of the chain but ir.

` + solutionFormats() + `

  optimal     exit 0  a minimal dominating set, and none is larger
  valid       exit 0  a minimal dominating set; --feasible-only asked no more
  suboptimal  exit 1  a larger one exists, and is shown
  invalid     exit 1  the reason names the vertex, value or objective at fault
  undecided   exit 3  valid, but the search was stopped; gives the bounds`,
		examples: []string{
			"udsat verify graph.g6 model.sol",
			"udsat verify graph.col model.sol --variable pick --base 1",
			"udsat verify graph.g6 model.sol --json --time-limit 5m --proof optimum",
		},
		setup: setupVerify,
	})
}

// solutionFormats names the formats that are read, in lines of a terminal's width.
func solutionFormats() string {
	var names []string
	for _, kind := range solution.Kinds() {
		if name := string(kind.Format); kind.Advice == "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	lines := []string{"SOLUTION is known by its content:"}
	for name := range strings.SplitAfterSeq(strings.Join(names, ",")+".", ",") {
		if last := &lines[len(lines)-1]; len(*last)+len(name) < 80 {
			*last += " " + name
		} else {
			lines = append(lines, name)
		}
	}
	return strings.Join(lines, "\n")
}

func setupVerify(flags *pflag.FlagSet) action {
	var (
		reading verify.Options
		opts    options
	)
	choiceVar(flags, &reading.Base, "base", "the solution counts the vertices from 0 or 1, or names them as the graph does",
		verify.FromZero, verify.FromOne, verify.AsGraph)
	flags.StringVar(&reading.Variable, "variable", "", "the `NAME` that the solution has for x")
	choiceVar(flags, &reading.List, "list", "what a bare list holds", verify.Vertices, verify.Vector, verify.Counted)
	choiceVar(flags, &reading.Model, "model", "hold z or y to every row of this formulation", append(encode.Published(), encode.UpperIrredundance, verify.NoModel)...)
	feasibleOnly := flags.Bool("feasible-only", false, "check the solution, and do not search for a better one")
	asJSON := flags.Bool("json", false, "print the verdict as a line of JSON")
	parameter := parameterFlag(flags, "the number that the solution is for, if not as a result of udsat says")
	opts.declare(flags)
	in := inputFlags(flags)

	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		switch {
		case len(args) != 2:
			return exitError, errors.New("verify takes two files: udsat verify GRAPH SOLUTION")
		case args[0] == "-" && args[1] == "-":
			return exitError, errors.New("only one of the two files can be standard input")
		case *feasibleOnly && (opts.Proof != "" || opts.Certify):
			return exitError, fmt.Errorf("%s needs the search that --feasible-only leaves out; drop one of them", flagIf(opts.Certify, "--certify", "--proof"))
		}
		opts.logTo(std.err)
		var err error
		if opts.Parameter, err = parameter(); err != nil {
			return exitError, err
		}
		if err := opts.Validate(); err != nil {
			return exitError, err
		}
		reading.Parameter = opts.Parameter
		report, err := checkSolution(ctx, std, in, args[0], args[1], reading)
		if err != nil {
			return exitError, err
		}
		for _, note := range report.Notes {
			_, _ = fmt.Fprintln(std.err, "udsat: note:", note)
		}
		if report.Verdict == verify.Valid && !*feasibleOnly {
			ctx, cancel := opts.limit(ctx)
			defer cancel()
			if err := report.Settle(ctx, opts.Options); err != nil {
				return exitError, err
			}
		} else if opts.Proof != "" {
			_, _ = fmt.Fprintln(std.err, "udsat: note: no proof is written for an invalid solution")
		}
		if *asJSON {
			return verdictCode(report.Verdict), report.WriteJSON(std.out)
		}
		return verdictCode(report.Verdict), report.WriteText(std.out)
	}
}

func checkSolution(ctx context.Context, std stdio, in *input, graphPath, solutionPath string, opts verify.Options) (*verify.Report, error) {
	record, err := in.one(std, graphPath)
	if err != nil {
		return nil, err
	}
	source, err := openFile(std, solutionPath)
	if err != nil {
		return nil, err
	}
	defer func() { _ = source.Close() }() // nothing was written
	return verify.Check(ctx, record, source, displayName(solutionPath), opts)
}

func verdictCode(v verify.Verdict) exitCode {
	switch v {
	case verify.Optimal, verify.Valid:
		return exitOK
	case verify.Undecided:
		return exitBounded
	default:
		return exitFalse
	}
}
