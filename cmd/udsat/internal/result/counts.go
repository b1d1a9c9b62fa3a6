package result

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/udsat/udsat/internal/polynomial"
	"github.com/udsat/udsat/search"
)

// Counts are the numbers of minimal dominating sets of one graph, which are lower bounds unless Complete.
type Counts struct {
	Index    int64
	N, M     int
	Sizes    polynomial.Polynomial
	Complete bool
}

// Polynomial returns tallies in the form that adds and multiplies.
func Polynomial(tallies []search.Tally) polynomial.Polynomial {
	p := make(polynomial.Polynomial, len(tallies))
	for i, t := range tallies {
		p[i] = polynomial.Term(t)
	}
	return p
}

// Write prints a line of JSON, or else a table. Every number has all its digits.
func (c Counts) Write(out io.Writer, format Format) error {
	status, heading := "complete", "sets"
	if !c.Complete {
		status, heading = "bounded", "sets, at least"
	}
	if format != JSON {
		table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
		_, _ = fmt.Fprintf(table, "size\t%s\n", heading) // Flush does the writing
		for _, t := range c.Sizes {
			_, _ = fmt.Fprintf(table, "%d\t%d\n", t.Size, t.Sets)
		}
		_, _ = fmt.Fprintf(table, "all\t%d\n", c.Sizes.Total())
		return table.Flush()
	}
	line := fmt.Appendf(nil, `{"index":%d,"n":%d,"m":%d,"status":%q,"sets":%d,"sizes":[`, c.Index, c.N, c.M, status, c.Sizes.Total())
	for i, t := range c.Sizes {
		if i > 0 {
			line = append(line, ',')
		}
		line = fmt.Appendf(line, `{"size":%d,"sets":%d}`, t.Size, t.Sets)
	}
	_, err := out.Write(append(line, "]}\n"...))
	return err
}
