package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/udsat/udsat/cmd/udsat/internal/campaign"
	"github.com/udsat/udsat/cmd/udsat/internal/countpart"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/internal/text"
)

func init() {
	register(command{
		name:    "merge",
		args:    "FILE...",
		summary: "Join the results of a split run",
		details: `Joins the JSON of all the parts of a run that --shard or --subtree split, and prints what
one run would have. It refuses a part that is missing, repeated, unfinished or from another run.
It joins the parts of "enumerate --count --subtree" in the same way.

Parts of separate inputs, such as those of "geng 11 I/N", do not know how many they are.
Say so with --inputs, or better with --total, which also catches a generator that was stopped.`,
		examples: []string{
			"udsat merge part*.jsonl",
			"udsat merge --csv part*.jsonl > results.csv",
			"udsat merge --inputs 64 --total 12005168 census/*.json",
		},
		setup: func(flags *pflag.FlagSet) action {
			var merger campaign.Merger
			format := formatFlags(flags)
			flags.Var(countValue(&merger.Inputs, 1), "inputs", "join the results of exactly `N` separate inputs")
			flags.Var(valueOf(&merger.Total, parseTotal), "total", "join the results of separate inputs that hold exactly `N` graphs")
			return func(ctx context.Context, std stdio, paths []string) (exitCode, error) {
				to, err := format()
				if err != nil {
					return exitError, err
				}
				defer merger.Close()
				counts, err := addParts(ctx, std, &merger, paths)
				switch {
				case err != nil:
					return exitError, err
				case counts != nil && (to == result.CSV || merger.Inputs != 0 || merger.Total != 0):
					return exitError, errors.New("--csv, --inputs and --total do not apply to the parts of a count")
				case counts != nil:
					return exitOK, mergeCounts(std.out, counts, to)
				}
				tally, err := merger.Write(ctx, std.out, to)
				if err != nil {
					return exitError, err
				}
				summarise(std, tally)
				return exitFor(tally, true), nil
			}
		},
	})
}

func parseTotal(text string) (int64, error) {
	total, err := strconv.ParseInt(strings.ReplaceAll(text, ",", ""), 10, 64)
	if err != nil || total < 1 {
		return 0, errors.New("give a whole number, 1 or more")
	}
	return total, nil
}

// addParts gives the parts of results to merger, or returns those of a count.
func addParts(ctx context.Context, std stdio, merger *campaign.Merger, paths []string) (counts []*countpart.Part, err error) {
	if len(paths) == 0 {
		return nil, errors.New("name the parts to merge; see \"udsat help merge\"")
	}
	var countFile, resultFile string
	named := map[string]bool{} // the parts of empty inputs are all alike, so only a name tells a repeat
	for _, path := range paths {
		if named[filepath.Clean(path)] {
			return nil, fmt.Errorf("%s is repeated", path)
		}
		named[filepath.Clean(path)] = true
		file, err := openFile(std, path)
		if err != nil {
			return nil, err
		}
		name, decoded := displayName(path), bufio.NewReader(text.NewReader(file))
		if countpart.Starts(decoded) {
			var parts []*countpart.Part
			parts, err = countpart.Read(name, decoded)
			counts, countFile = append(counts, parts...), name
		} else {
			err, resultFile = merger.Add(ctx, name, decoded), name
		}
		_ = file.Close() // nothing was written
		if err != nil {
			return nil, err
		}
		if countFile != "" && resultFile != "" {
			return nil, fmt.Errorf("%s is part of a count, and %s is not", countFile, resultFile)
		}
	}
	return counts, nil
}
