package campaign

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"hash"
	"hash/fnv"
	"io"
	"slices"

	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/internal/text"
)

// maxLine is well above the record of the largest graph that can be read.
const maxLine = 1 << 30

// A part is the output of one run of solve.
type part struct {
	name       string
	end        result.End
	marked     bool        // the End was read, not made up from the lines
	parameters result.List // of each graph or row
	rows       []result.Row
	last       *result.Record
	from, to   int64 // its records, in the spool

	count, graphs, stopped int64 // results, the graphs that they are of, and those with a search that was stopped
	next                   int   // in parameters, that of the next record
	lastStopped            bool  // the last graph is among the stopped
	content                hash.Hash64
}

// Add reads and checks the parts in one file. Several may follow each other there.
func (m *Merger) Add(ctx context.Context, name string, file io.Reader) error {
	lines := bufio.NewScanner(text.NewReader(file))
	lines.Buffer(nil, maxLine)
	var p *part
	for number := 1; lines.Scan(); number++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		raw := bytes.TrimSpace(lines.Bytes())
		if len(raw) == 0 {
			continue
		}
		if p == nil || p.marked {
			next := &part{name: name, from: m.spool.size, content: fnv.New64a()}
			if p != nil {
				next.name = fmt.Sprintf("%s (from line %d)", name, number)
			}
			p, m.parts = next, append(m.parts, next)
		}
		line, err := result.ParseJSON(raw)
		if err != nil && raw[0] != '{' {
			err = errors.New("merge reads only JSON; write the parts with --output FILE or --json")
		}
		if err == nil {
			err = p.add(line, raw)
		}
		if err == nil && line.Record != nil {
			err = m.spool.add(raw)
		}
		if err != nil {
			return fmt.Errorf("%s: line %d: %w", name, number, err)
		}
		p.to = m.spool.size
	}
	switch {
	case lines.Err() != nil:
		return fmt.Errorf("%s: %w", name, lines.Err())
	case p == nil:
		return fmt.Errorf("%s is empty: %w", name, errUnfinished)
	case p.marked:
		return nil
	case p.last != nil && (p.last.Graph != 0 || p.next < len(p.parameters)):
		return fmt.Errorf("%s stops after graph %d: %w", p.name, p.last.Index, errUnfinished)
	case m.Total == 0:
		return fmt.Errorf("%s does not say that it is finished, so it is cut short or was written without --output, --shard or --subtree; "+
			"to join such files, give their number of graphs with --total", p.name)
	}
	p.end = result.End{
		Position: result.Position{Graphs: p.graphs, Input: result.Digest(p.content.Sum64())},
		Results:  p.count, Stopped: p.stopped,
	}
	return nil
}

var errUnfinished = errors.New("the part is unfinished; run it again, with --resume if it has --output")

func (p *part) add(line result.Line, raw []byte) error {
	p.content.Write(raw)
	var err error
	switch {
	case line.Record != nil:
		err = p.addRecord(line.Record)
	case line.Row != nil:
		err = p.addRow(*line.Row)
	}
	end, one, many := line.End, "graph", "graphs"
	if p.last != nil && len(p.parameters) > 1 {
		one, many = "result", "results"
	}
	switch {
	case err != nil || end == nil:
		return err
	case end.Results != p.count:
		return fmt.Errorf("the part should hold %s, and holds %d; lines have been lost or added",
			result.Count(end.Results, one, many), p.count)
	case p.last != nil && (p.last.Run != end.Run || p.last.Index >= end.Graphs):
		return errMixed
	}
	p.end, p.marked = *end, true
	return nil
}

var errMixed = errors.New("this line is repeated, out of order or from another part; the part before it may be unfinished")

// addRecord holds each graph to the parameters of the first.
func (p *part) addRecord(r *result.Record) error {
	last := p.last
	switch {
	case !r.Settled():
		return fmt.Errorf("the search of graph %d was stopped: %w", r.Index, errUnfinished)
	case p.rows != nil || !r.Shard.Holds(r.Index), last != nil && (r.Index < last.Index || r.Run != last.Run):
		return errMixed
	case last == nil || r.Index > last.Index:
		if p.next < len(p.parameters) {
			return fmt.Errorf("graph %d lacks its result for %s: %w", last.Index, p.parameters[p.next], errUnfinished)
		}
		p.graphs, p.next, p.lastStopped = p.graphs+1, 0, false
	case r.Graph != last.Graph || r.N != last.N || r.M != last.M:
		return errMixed
	}
	if p.graphs == 1 && !slices.Contains(p.parameters, r.Parameter) {
		p.parameters = append(p.parameters, r.Parameter)
	}
	if slices.Index(p.parameters, r.Parameter) != p.next {
		return errMixed
	}
	if r.Stopped != "" && !p.lastStopped {
		p.stopped, p.lastStopped = p.stopped+1, true
	}
	p.last, p.next, p.count = r, p.next+1, p.count+1
	return nil
}

func (p *part) addRow(row result.Row) error {
	switch {
	case row.Partial:
		return errUnfinished
	case p.last != nil,
		p.rows != nil && (row.Compare(p.rows[len(p.rows)-1].Class) <= 0 || !slices.Equal(row.Parameters, p.parameters)):
		return errMixed
	}
	if !row.Settled() {
		p.stopped += row.Graphs
	}
	p.rows, p.parameters = append(p.rows, row), row.Parameters
	p.count, p.graphs = p.count+row.Graphs, p.graphs+row.Graphs
	return nil
}

// share returns the part's shard or subtree. An unsplit run is 0/1.
func (p *part) share() (result.Share, string) {
	switch {
	case p.end.Subtree != result.Share{}:
		return p.end.Subtree, "subtree"
	case p.end.Shard != result.Share{}:
		return p.end.Shard, "shard"
	}
	return result.Share{Count: 1}, "part"
}
