package campaign

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/udsat/udsat/cmd/udsat/internal/batch"
	"github.com/udsat/udsat/cmd/udsat/internal/result"
	"github.com/udsat/udsat/search"
)

// The words of a result.Run's Options that matter to a merge.
const (
	CensusOption    = "census"
	MinimumOption   = "minimum"    // for γ alone, as Γ alone has no word
	ParameterOption = "parameter=" // and any other list
	AtLeastOption   = "at-least="  // and a number
)

// A Merger joins the parts of a split run into what one run would have printed.
// Shards and subtrees say how many there are. Parts of separate inputs cannot,
// so they are joined only if Inputs or Total is set.
type Merger struct {
	Inputs int   // the number of separate inputs
	Total  int64 // of graphs in all of them
	parts  []*part
	spool  spool
}

// Close removes the temporary file.
func (m *Merger) Close() { m.spool.close() }

// Write writes the whole, unless a part is missing, repeated or foreign. Add must have succeeded.
func (m *Merger) Write(ctx context.Context, w io.Writer, format result.Format) (batch.Tally, error) {
	var tally batch.Tally
	groups, err := m.groups()
	if err != nil {
		return tally, err
	}
	for _, p := range m.parts {
		tally.Add(batch.Tally{Results: p.end.Results, Bad: p.end.Bad, Stopped: p.end.Stopped})
	}
	out := bufio.NewWriterSize(w, 64<<10)
	first := m.parts[0]
	if first.rows != nil || slices.Contains(strings.Fields(first.end.Options), CensusOption) {
		parameters, rows := m.census()
		_, _ = out.Write(format.AppendCensus(nil, parameters, rows)) // Flush reports an error
		return tally, out.Flush()
	}
	_, _ = out.WriteString(format.Header(false))
	emit := func(r *result.Record) error {
		r.Part = result.Part{}
		_, err := out.Write(format.Append(out.AvailableBuffer(), r))
		return cmp.Or(err, ctx.Err())
	}
	if first.end.Subtree != (result.Share{}) {
		return tally, cmp.Or(emit(groups[0].joinSubtrees()), out.Flush())
	}
	var before int64
	for _, g := range groups {
		if err := m.interleave(g, before, emit); err != nil {
			return tally, err
		}
		before += g[0].end.Graphs
	}
	return tally, out.Flush()
}

func (m *Merger) census() (result.List, []result.Row) {
	var census result.Census
	parameters := parametersOf(m.parts[0].end.Run) // in case there is no row
	for _, p := range m.parts {
		for _, row := range p.rows {
			census.Add(row.Class, row.Graphs)
			parameters = row.Parameters
		}
	}
	return parameters, census.Rows(parameters, false)
}

func parametersOf(run result.Run) result.List {
	for word := range strings.FieldsSeq(run.Options) {
		if word == MinimumOption {
			return result.List{search.Domination}
		}
		if names, found := strings.CutPrefix(word, ParameterOption); found {
			if list, err := result.ParseList(names); err == nil {
				return list
			}
		}
	}
	return result.List{search.UpperDomination}
}

// interleave emits the shards' records in input order, numbered on from the graphs before.
func (m *Merger) interleave(g group, before int64, emit func(*result.Record) error) (err error) {
	cursors := make([]*cursor, len(g))
	var left int64
	for i, p := range g {
		if cursors[i], err = m.spool.open(p); err != nil {
			return err
		}
		left += p.count
	}
	for index := int64(0); left > 0 && index < g[0].end.Graphs; index++ {
		for c := cursors[index%int64(len(g))]; c.record != nil && c.record.Index == index; left-- {
			c.record.Index += before
			if err := cmp.Or(emit(c.record), c.advance()); err != nil {
				return err
			}
		}
	}
	return nil
}

// joinSubtrees takes the best set of any share. Every set lies in some share,
// so the largest of the shares' bounds holds for the whole graph.
func (g group) joinSubtrees() *result.Record {
	best := *slices.MaxFunc(g, func(a, b *part) int { return a.last.Lower - b.last.Lower }).last
	shares, seconds := 0, 0.0
	for _, p := range g {
		shares, seconds = max(shares, p.last.ShareUpper), seconds+p.last.Seconds
		best.Upper, best.AtLeast = min(best.Upper, p.last.Upper), max(best.AtLeast, p.last.AtLeast)
	}
	best.Upper, best.Seconds = min(best.Upper, shares), float64(int64(seconds*1e6))/1e6
	if best.Lower == best.Upper {
		best.Status = search.Optimal
	}
	return &best
}
