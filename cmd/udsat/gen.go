package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/graphgen"
)

func init() {
	register(command{
		name:    "gen",
		args:    "FAMILY ARG...",
		summary: "Write graphs of a family",
		details: familyTable() + "\nOne number gives a square board, and squares are numbered row by row.\n" +
			"A seed gives the same graph on every machine and in every release.",
		examples: []string{
			"udsat gen queen 7 | udsat",
			"udsat gen er 60 4 --seed 7 --count 100 > random.g6",
			"udsat gen grid 1000 --shuffle --to dimacs > grid.col",
		},
		setup: setupGen,
	})
}

func familyTable() string {
	var table strings.Builder
	table.WriteString("Families:\n")
	for _, f := range graphgen.Families() {
		usage := f.Name + " " + f.Args
		table.WriteString("  " + usage + strings.Repeat(" ", max(23-len(usage), 1)) + f.Summary + "\n")
	}
	return table.String()
}

type generator struct {
	seed    uint64
	count   int
	shuffle bool
	to      graphio.Format
}

func setupGen(flags *pflag.FlagSet) action {
	gen := generator{seed: 1, count: 1, to: graphio.Graph6}
	flags.Var(valueOf(&gen.seed, func(text string) (uint64, error) {
		seed, err := strconv.ParseUint(text, 10, 64)
		if err != nil {
			return 0, errors.New("give a whole number from 0 to 2^64-1")
		}
		return seed, nil
	}), "seed", "start the random families and --shuffle from seed `N` (default 1)")
	flags.Var(countValue(&gen.count, 0), "count", "write `N` graphs (default 1)")
	flags.BoolVar(&gen.shuffle, "shuffle", false, "put the vertices in a random order")
	formatVar(flags, &gen.to, "to", "write `FORMAT`", graphio.Writable())
	return func(ctx context.Context, std stdio, args []string) (exitCode, error) {
		if err := gen.run(ctx, std, args); err != nil {
			return exitError, err
		}
		return exitOK, nil
	}
}

func (gen generator) run(ctx context.Context, std stdio, args []string) error {
	family, numbers, err := parseFamily(args)
	if err != nil {
		return err
	}
	if gen.count > 1 && gen.to == graphio.EdgeList {
		return errors.New("an edge list holds one graph; drop --count, or choose another format with --to")
	}
	// The order has its own source, so that --shuffle renumbers the same graphs.
	graphs, orders := graphgen.NewRand(gen.seed), graphgen.NewRand(^gen.seed)
	out := bufio.NewWriter(std.out)
	for i := 0; i < gen.count && ctx.Err() == nil; i++ {
		g, err := graphgen.Generate(family, numbers, graphs)
		if err != nil {
			return err
		}
		if gen.shuffle {
			g = graphgen.Shuffle(g, orders)
		}
		if err := graphio.Write(out, g, gen.to); err != nil {
			return err
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	return ctx.Err()
}

func parseFamily(args []string) (family string, numbers []float64, err error) {
	if len(args) == 0 {
		return "", nil, errors.New("name a family, as in: udsat gen queen 7\n\n" + strings.TrimSpace(familyTable()))
	}
	var known []string
	for _, f := range graphgen.Families() {
		known = append(known, f.Name)
	}
	if family = strings.ToLower(args[0]); !slices.Contains(known, family) {
		return "", nil, fmt.Errorf("unknown family %q%s", args[0], hint(family, known, "udsat help gen"))
	}
	for _, arg := range args[1:] {
		number, err := strconv.ParseFloat(arg, 64)
		if err != nil {
			return "", nil, fmt.Errorf("%s takes numbers with spaces between them, not %q; see udsat help gen", family, arg)
		}
		numbers = append(numbers, number)
	}
	return family, numbers, nil
}
