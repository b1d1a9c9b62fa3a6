package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/countpart"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/graph/graphio"
	"github.com/udsat/udsat/search"
)

func (e *enumeration) countOptions() search.CountOptions {
	return search.CountOptions{Engine: e.Engine, Jobs: e.Jobs, Memory: e.Memory, Subtree: search.Share(e.subtree), Logger: e.Logger}
}

// countOne prints the counts of a graph or its part, and returns what stopped them apart from what failed.
func (e *enumeration) countOne(ctx context.Context, record graphio.Record, index int64, out *bufio.Writer, messages io.Writer) (stopped, err error) {
	options, start, shown := e.countOptions(), time.Now(), 0
	wipe := func() {
		if shown > 0 {
			fmt.Fprint(messages, "\r"+strings.Repeat(" ", shown+len("^C"))+"\r")
		}
	}
	options.Progress = func(engine search.Engine, done float64, remaining time.Duration) {
		_ = out.Flush() // earlier graphs need not wait for this one; a later write meets the error again
		if !isTerminal(messages) || e.verbose {
			return
		}
		line := fmt.Sprintf("graph %d: counting by %s, %s", index, engine, time.Since(start).Truncate(time.Second))
		if remaining > 0 {
			line += fmt.Sprintf(", %d%%, %s left", int(100*done), batch.Roughly(remaining))
		}
		wipe()
		shown, _ = fmt.Fprint(messages, line)
	}
	g := record.Graph
	if e.subtree != (result.Share{}) {
		part, stopped := countpart.Count(ctx, g, options, release())
		wipe()
		return stopped, part.Write(out)
	}
	tallies, stopped := search.CountWith(ctx, g, options)
	wipe()
	counts := result.Counts{Index: index, N: g.N(), M: g.M(), Sizes: result.Polynomial(tallies), Complete: stopped == nil}
	return stopped, counts.Write(out, formatIf(e.json))
}

func formatIf(json bool) result.Format {
	if json {
		return result.JSON
	}
	return result.Text
}

// mergeCounts prints what one run would have.
func mergeCounts(out io.Writer, parts []*countpart.Part, format result.Format) error {
	sizes, err := countpart.Merge(parts)
	if err != nil {
		return err
	}
	return result.Counts{N: parts[0].N, M: parts[0].M, Sizes: sizes, Complete: true}.Write(out, format)
}
