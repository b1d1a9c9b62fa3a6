package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cert/proof"
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/internal/text"
	"github.com/udsat/udsat/search"
)

func init() {
	register(command{
		name:    "check",
		args:    "GRAPH PROOF",
		summary: "Check a proof of optimality",
		details: `Checks every line of a proof that --proof wrote. The model is rebuilt from
GRAPH, which must number its vertices as it did then; the .opb file is not read.
PROOF is the .pbp file, compressed or not. A proof about another parameter than
--parameter is rejected.

The verdict is "proved" (exit code 0), "rejected", with the line and the cause
(1), or "bounded", for a valid proof whose bounds do not meet (3).`,
		examples: []string{
			"udsat --proof petersen testdata/petersen.g6",
			"udsat check testdata/petersen.g6 petersen.pbp",
			"udsat check --parameter independence --json graph.col alpha.pbp.zst",
		},
		setup: setupCheck,
	})
}

// A checkReport is the verdict on a proof, and its JSON form.
type checkReport struct {
	Verdict     string             `json:"verdict"`
	Objective   string             `json:"objective,omitempty"`
	Gamma       *int               `json:"gamma,omitempty"`
	Lower       *int               `json:"lower,omitempty"`
	Upper       *int               `json:"upper,omitempty"`
	Formulation encode.Formulation `json:"formulation,omitempty"`
	Line        int64              `json:"line,omitempty"`
	Reason      string             `json:"reason"`
	Parameter   search.Parameter   `json:"parameter,omitempty"`
	Value       *int               `json:"value,omitempty"`
}

func setupCheck(flags *pflag.FlagSet) action {
	in := inputFlags(flags)
	parameter := parameterFlag(flags, "the number that the proof must be about")
	asJSON := flags.Bool("json", false, "print the verdict as one line of JSON")
	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		if len(args) != 2 {
			return exitError, errors.New("check needs a graph and a proof, as in: udsat check graph.g6 stem.pbp")
		}
		if args[0] == "-" && args[1] == "-" {
			return exitError, errors.New("the graph and the proof cannot both come from standard input")
		}
		p, err := parameter()
		if p = cmp.Or(p, search.UpperDomination); err == nil && p == search.Irredundance {
			err = errors.New("there are no proofs of ir, which has no model: choose another parameter")
		}
		if err != nil {
			return exitError, err
		}
		record, err := in.one(std, args[0])
		if err != nil {
			return exitError, err
		}
		file, err := openFile(std, args[1])
		if err != nil {
			return exitError, err
		}
		defer file.Close()
		bounds, err := proof.CheckParameter(ctx, record.Graph, proof.Parameter(p), text.NewReader(file))
		report, code := checkVerdict(bounds, p)
		if rejection := (*proof.Rejection)(nil); errors.As(err, &rejection) {
			reason := fmt.Sprintf("%s: %v", displayName(args[1]), rejection)
			report, code = checkReport{Verdict: "rejected", Line: rejection.Line, Reason: reason}, exitFalse
		} else if err != nil {
			return exitError, fmt.Errorf("%s: %w", displayName(args[1]), err)
		}
		if *asJSON {
			return code, json.NewEncoder(std.out).Encode(report)
		}
		_, err = fmt.Fprintf(std.out, "%s: %s\n", report.Verdict, report.Reason)
		return code, err
	}
}

func checkVerdict(b proof.Bounds, p search.Parameter) (checkReport, exitCode) {
	report, symbol := checkReport{Lower: &b.Lower, Upper: &b.Upper, Formulation: b.Formulation, Parameter: p}, p.Symbol()
	if p.Smallest() {
		report.Objective = "minimum"
	}
	if b.Lower < b.Upper {
		report.Verdict = "bounded"
		report.Reason = fmt.Sprintf("the proof is valid, but shows only %d ≤ %s ≤ %d (model %s)", b.Lower, symbol, b.Upper, b.Formulation)
		return report, exitBounded
	}
	if report.Verdict, report.Value = "proved", &b.Lower; p == search.UpperDomination || p == search.Domination {
		report.Gamma = report.Value
	}
	report.Reason = fmt.Sprintf("%s = %d (model %s)", symbol, b.Lower, b.Formulation)
	return report, exitOK
}
