package main

import (
	"context"
	"io"
	"log/slog"
	"time"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/pb/cnf"
	"github.com/udsat/udsat/search"
)

// options holds the flags that steer a search, for every command that runs one.
type options struct {
	search.Options
	timeLimit time.Duration // 0 means none
	verbose   bool
}

// declare adds the named flags to flags, or all of them if none is named.
func (o *options) declare(flags *pflag.FlagSet, names ...string) {
	all := pflag.NewFlagSet("", pflag.ContinueOnError)
	all.SortFlags = false
	all.Var(durationValue(&o.timeLimit), "time-limit", "give each search this `TIME`, such as 30s, 5m or 2h; a bare number is seconds")
	all.VarP(countValue(&o.Jobs, 1), "jobs", "j", "use `N` cores (default all)")
	all.Var(bytesValue(&o.Memory), "memory", "cap the engines' memory at this `SIZE`, such as 500M or 8G (default 1G)")
	choiceVar(all, &o.Engine, "engine", "let one engine alone do the search", search.Engines()...)
	choiceVar(all, &o.Formulation, "formulation", "run exactly this model through the SAT loop", search.Formulations()...)
	choiceVar(all, &o.Encoding, "encoding", "how rows reach the SAT solver", cnf.Encodings()...)
	choiceVar(all, &o.BoundEncoding, "bound-encoding", "how the bound on the set's size does, if not as the rows", cnf.Encodings()...)
	choiceVar(all, &o.Strategy, "strategy", "how the SAT loop moves its bound; by default it descends on tight, and else ascends",
		search.Ascend, search.Descend, search.Bisect)
	all.Var(wordsValue(&o.SATSolver), "sat-solver", "run this DIMACS solver `COMMAND` in place of gophersat")
	all.StringVar(&o.Proof, "proof", "", "write a model and a proof of optimality to `STEM`.opb and STEM.pbp; a STEM that ends in .gz or .zst compresses them")
	all.BoolVar(&o.Certify, "certify", false, "prove each answer and check the proof as it is written, keeping no file")
	all.BoolVar(&o.verbose, "verbose", false, "tell on standard error what the search does")
	if len(names) == 0 {
		flags.AddFlagSet(all)
	}
	for _, name := range names {
		flags.AddFlag(all.Lookup(name))
	}
}

// logTo sends the search's log to w, if --verbose asks for it. Each record has its own elapsed time.
func (o *options) logTo(w io.Writer) {
	if !o.verbose {
		return
	}
	o.Logger = slog.New(slog.NewTextHandler(w, &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey || a.Key == slog.LevelKey {
			return slog.Attr{}
		}
		return a
	}}))
}

// limit returns a context that ends when the time limit, counted from now, is up.
func (o *options) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if o.timeLimit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, o.timeLimit)
}
