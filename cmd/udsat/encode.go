package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/export"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

func init() {
	register(command{
		name:    "encode",
		args:    "FILE",
		summary: "Write a graph's model for a MILP, PB, SAT or MaxSAT solver",
		details: `The model goes to standard output. The optimum of an LP file is Γ. OPB and MPS
minimise, so theirs is −Γ. A comment in each file says how to read its answer.
--parameter gives the plain model of γ, i, α or IR; ir has none.

In LP and MPS the variables are x_3, z_3 and y_3_7, numbered as the graph file
numbers its vertices. In OPB, CNF and WCNF, variables 1 to n are the vertices.
A model of more than 500 million terms is refused.`,
		examples: []string{
			"udsat encode --to lp graph.g6 > model.lp",
			"udsat encode --to lp --parameter independence graph.g6 > model.lp",
			"udsat encode --formulation f2a graph.g6 | clasp",
			"udsat encode --to cnf --at-least 6 --encoding totalizer graph.g6 | cadical",
		},
		setup: setupEncode,
	})
}

func setupEncode(flags *pflag.FlagSet) action {
	r := export.Request{Format: export.OPB, Formulation: encode.F1a}
	clausal := cnf.Encodings()[1:]
	choiceVar(flags, &r.Format, "to", "the model's format", export.Formats()...)
	choiceVar(flags, &r.Formulation, "formulation", "the model of Γ", search.Formulations()...)
	parameter := parameterFlag(flags, "the number to model")
	flags.Var(countValue(&r.Target, 0), "at-least", "ask whether Γ, α or IR is `K` or more; cnf needs it")
	flags.Var(countValue(&r.Target, 0), "at-most", "ask whether γ or i is `K` or less")
	choiceVar(flags, &r.Encoding, "encoding", "how cnf and wcnf write the rows ("+string(cnf.Default)+" by default)", cnf.Encodings()...)
	choiceVar(flags, &r.BoundEncoding, "bound-encoding", "how cnf writes the bound K, if differently", clausal...)
	in := inputFlags(flags)
	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		if len(args) > 1 {
			return exitError, errors.New("encode takes one graph file")
		}
		p, err := parameter()
		if p = cmp.Or(p, search.UpperDomination); err == nil && p != search.UpperDomination {
			r.Formulation, err = export.ModelOf(p)
		}
		if err = cmp.Or(err, checkEncodeFlags(flags, r, p)); err != nil {
			return exitError, err
		}
		r.Decide = flags.Changed("at-least") || flags.Changed("at-most")
		if len(args) == 0 && isTerminal(std.in) {
			return exitError, errors.New("no graph given; name a file or pipe one in")
		}
		record, err := in.one(std, cmp.Or(flags.Arg(0), "-"))
		if err != nil {
			return exitError, err
		}
		return exitOK, export.Write(ctx, std.out, record, r)
	}
}

// checkEncodeFlags refuses flags that would be ignored, or that ask a question with no content.
func checkEncodeFlags(flags *pflag.FlagSet, r export.Request, p search.Parameter) error {
	bound, asked := "at-least", flagIf(flags.Changed("minimum"), "--minimum", "--parameter "+string(p))
	if p.Smallest() {
		bound = "at-most"
	}
	clausal := r.Format == export.CNF || r.Format == export.WCNF
	switch {
	case p != search.UpperDomination && flags.Changed("formulation"):
		return fmt.Errorf("%s has a model of its own; leave out --formulation", asked)
	case p.Smallest() && flags.Changed("at-least"):
		return fmt.Errorf("%s asks for a small set; bound it with --at-most K", asked)
	case !p.Smallest() && flags.Changed("at-most"):
		return fmt.Errorf("--at-most goes with --minimum or --parameter independent-domination; bound %s with --at-least K", p.Symbol())
	case r.Format == export.CNF && !flags.Changed(bound):
		return fmt.Errorf("cnf has no objective; give --%s K, or use --to wcnf", bound)
	case clausal && r.Encoding == cnf.Native:
		return fmt.Errorf("%s holds only clauses; choose another encoding, or use --to opb for native rows", r.Format)
	case !clausal && r.Encoding != "" && r.Encoding != cnf.Native:
		return fmt.Errorf("%s holds the rows as they are; --encoding is for --to cnf and --to wcnf", r.Format)
	case r.Format != export.CNF && r.BoundEncoding != "":
		return errors.New("--bound-encoding is for --to cnf")
	}
	return nil
}
