package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/google/shlex"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/udsat/udsat/cmd/udsat/internal/compare"
	"github.com/udsat/udsat/cmd/udsat/internal/compare/native"
	"github.com/udsat/udsat/cmd/udsat/internal/compare/report"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

func init() {
	register(command{
		name:    "compare",
		args:    "[FILE...]",
		summary: "Race formulations, encodings and SAT, MILP and PB solvers",
		details: `Every combination of the lists runs on every graph, one run at a time and each in
a process of its own. The table ranks them by runs solved, then by PAR-2.

A solver is gophersat, the command of a DIMACS solver, or udsat for the default
route as a baseline. It may also be a MILP or PB solver, whose encoding is native:
` + strings.Join(native.Names(), ", ") + `, or a command with {model} and
{solution} in it. An invalid answer or a false optimum from one of these is that
run's failure. If other runs disagree on Γ, the comparison stops with exit code 2.

On files, the default is every formulation with the native, direct, sequential
and totalizer encodings, and 5 seconds a run. On the suite, it is the published
formulations with the native and the default encoding, and 1 second a run, which
takes a few minutes. On Linux the times and their limit are CPU time.`,
		examples: []string{
			"udsat compare --suite paper --out paper",
			"udsat compare --encodings all --formulations f1a,f2a graphs.g6",
			"udsat compare --solvers udsat,cbc,clasp,'mysolver {model} {solution}' graphs.g6",
			"udsat compare --solvers gophersat,cadical --repeats 3 --time-limit 1m --out race graphs.g6",
		},
		setup: setupCompare,
	})
}

// A comparison holds the flags of compare.
type comparison struct {
	compare.Plan
	suite, out string
	families   []string
	in         *input
}

func setupCompare(flags *pflag.FlagSet) action {
	c := &comparison{Plan: compare.Plan{Repeats: 1, Memory: search.DefaultMemory}}
	c.Solvers = []compare.Solver{compare.Gophersat}
	choiceVar(flags, &c.suite, "suite", "run a built-in suite in place of files", "paper")
	listVar(flags, &c.families, "families", "families, to run only those of the suite", compare.PaperFamilies()...)
	listVar(flags, &c.Formulations, "formulations", "models", search.Formulations()...)
	listVar(flags, &c.Encodings, "encodings", "encodings of the rows", cnf.Encodings()...)
	listVar(flags, &c.BoundEncodings, "bound-encodings", "encodings of the bound, if they differ", cnf.Encodings()...)
	listVar(flags, &c.Strategies, "strategies", "ways to move the bound (by default, the one that solve uses)", search.Ascend, search.Descend, search.Bisect)
	listVar(flags, &c.Solvers, "solvers", "solvers, as above (default gophersat)")
	flags.Var(durationValue(&c.TimeLimit), "time-limit", "give each run this `TIME`; a bare number is seconds")
	flags.Var(durationValue(&c.Until), "until", "end a family of the suite once fewer than two combinations solve a size within `TIME`")
	flags.Var(bytesValue(&c.Memory), "memory", "give each run this `SIZE` of memory (default 1G)")
	flags.Var(countValue(&c.Repeats, 1), "repeats", "run each graph `N` times: as given, then with its vertices shuffled")
	flags.Uint64Var(&c.Seed, "seed", 1, "draw the shuffles and the suite's random graphs from seed `N`")
	flags.StringVar(&c.out, "out", "", "keep runs.csv, report.html and the plots in `DIR`, and resume from it")
	c.in = inputFlags(flags)
	child := flags.Bool("child", false, "")
	flags.Lookup("child").Hidden = true
	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		if *child {
			return exitOK, compare.Serve(ctx, os.Stdin, std.out)
		}
		if err := c.plan(std, args); err != nil {
			return exitError, err
		}
		return exitOK, c.run(ctx, std)
	}
}

// listVar declares a flag that takes a comma list of choices or "all", or of anything if there is no choice.
func listVar[T ~string](flags *pflag.FlagSet, target *[]T, name, usage string, choices ...T) {
	var names []string
	for _, choice := range choices {
		names = append(names, string(choice))
	}
	if usage = "a comma `LIST` of " + usage; len(choices) > 0 {
		usage += ": " + strings.Join(names, ", ") + ", or all"
	}
	var given []T // a repeated flag adds to its list
	flags.VarPF(valueOf(target, func(text string) ([]T, error) {
		for _, word := range splitList(text) {
			switch word = strings.TrimSpace(word); {
			case len(choices) == 0:
				given = append(given, T(word))
			case word == "all":
				given = append(given, choices...)
			case slices.Contains(names, strings.ToLower(word)):
				given = append(given, T(strings.ToLower(word)))
			default:
				return nil, fmt.Errorf("%q is not one of %s", word, strings.Join(names, ", "))
			}
		}
		return given, nil
	}), name, "", usage).Annotations = map[string][]string{choicesKey: names}
}

// splitList splits at the commas that are not quoted, since a solver's command may hold some.
func splitList(text string) (words []string) {
	for _, piece := range strings.Split(text, ",") {
		if last := len(words) - 1; last >= 0 {
			if _, unclosed := shlex.Split(words[last]); unclosed != nil {
				words[last] += "," + piece
				continue
			}
		}
		words = append(words, piece)
	}
	return words
}

// plan fills in the defaults and the graphs.
func (c *comparison) plan(std stdio, args []string) (err error) {
	formulations, limit := search.Formulations(), 5*time.Second
	encodings := []cnf.Encoding{cnf.Native, cnf.Direct, cnf.Sequential, cnf.Totalizer}
	if c.Series = c.suite != ""; c.Series {
		formulations, encodings, limit = encode.Published(), []cnf.Encoding{cnf.Native, cnf.Default}, time.Second
	}
	if c.TimeLimit = cmp.Or(c.TimeLimit, limit); c.Formulations == nil {
		c.Formulations = formulations
	}
	if slices.Contains(c.Solvers, compare.Clasp) {
		c.ClaspEncodings = append([]cnf.Encoding{cnf.Native}, c.Encodings...)
	}
	if c.Encodings == nil {
		c.Encodings = encodings
	}
	switch err := c.Check(); {
	case err != nil:
		return err
	case c.Series && len(args) > 0:
		return errors.New("give files or --suite, not both")
	case !c.Series && c.families != nil:
		return errors.New("--families picks from a suite; add --suite paper")
	case !c.Series && c.Until > 0:
		return errors.New("--until ends the families of a suite; add --suite paper")
	case !c.Series && len(args) == 0 && isTerminal(std.in):
		return errors.New("no graph given; name a file, pipe one in, or give --suite paper")
	case c.Series:
		c.Instances, err = compare.Paper(c.Seed, c.families)
		return err
	}
	graphs, err := c.in.stream(std, args)
	if err != nil {
		return err
	}
	defer graphs.Close()
	c.Instances, err = compare.Read(graphs.Next, func(note string) { fmt.Fprintln(std.err, "udsat: note:", note) })
	return err
}

func (c *comparison) run(ctx context.Context, std stdio) (err error) {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	race := compare.Race{Plan: &c.Plan, Runner: compare.InChild(self, "compare", "--child")}
	if c.out != "" {
		dir, failure := compare.Open(c.out, &c.Plan)
		if failure != nil {
			return failure
		}
		defer func() { err = cmp.Or(err, dir.Close()) }()
		if race.Earlier, race.Keep = dir.Earlier, dir.Keep; len(dir.Earlier) > 0 {
			fmt.Fprintf(std.err, "udsat: resuming after %d runs\n", len(dir.Earlier))
		}
	}
	results, err := raceWithBar(ctx, std, race)
	if c.out != "" {
		failure := report.Write(c.out, results)
		if err = cmp.Or(err, failure); failure == nil {
			fmt.Fprintln(std.err, "udsat: the report is", filepath.Join(c.out, report.PageFile))
		}
	}
	if results.Disagreement != nil {
		return err
	}
	return cmp.Or(err, report.Text(std.out, results), report.Failures(std.err, results))
}

func raceWithBar(ctx context.Context, std stdio, race compare.Race) (*compare.Results, error) {
	if isTerminal(std.err) {
		width, _, _ := term.GetSize(int(os.Stderr.Fd()))
		bar := report.Bar{Terminal: std.err, Width: cmp.Or(width, 80)}
		defer bar.Clear()
		race.Progress = func(next compare.Cell, done, total int) {
			bar.Show(done, total, race.Instances[next.Instance].Name+": "+next.String())
		}
	}
	return race.Run(ctx)
}
