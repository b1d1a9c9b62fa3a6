package graphio_test

import (
	"strings"
	"testing"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
)

func TestALastLineWithNoLineFeed(t *testing.T) {
	const cut = "the input is cut off in the middle of this "
	long := "#" + strings.Repeat(".", 512) + "\n"
	check(t, detect, []sample{
		{"Dhc\nDh", c5 + " / !", "f: line 2: " + cut + "graph6 line…probably stopped"},
		{"Dhc\n~?", c5 + " / !", cut + "graph6"},
		{"Dhc\n:", c5 + " / !", cut + "sparse6"},
		{"Dhc\n&A", c5 + " / !", cut + "digraph6"},
		{"Dhc\n:Fa@x", c5 + " / !", cut + "sparse6"},
		{"Dhc\nDhcc", c5 + " / !", "too many bytes"},
		{"Dhc\nDh\n", c5 + " / !", "cut short…damaged"},
		{"Dhc\n:An", c5 + " / 0-1", ""},
		{long + "Dhc", c5, ""},
		{long + ":An\n", "0-1", ""},
		{long + ":An\n# end", "0-1", ""},
		{long + ":An", "0-1", "f: line 2: warning…no line feed"},
	})
}

// Wherever a line is cut, that is reported, and never hidden by Small or Rows.
// A whole line is never refused.
func TestEveryCutIsReported(t *testing.T) {
	before := "#" + strings.Repeat(".", 512) + "\n"
	graphs := sizes()
	for _, format := range []graphio.Format{graphio.Graph6, graphio.Sparse6} {
		for i, g := range graphs {
			line := strings.TrimSuffix(written(t, format, g), "\n")
			for _, end := range []int{1 + i%len(line), max(len(line)-1, 1), len(line)} {
				entry, err := graphio.NewReader(strings.NewReader(before+line[:end]), "f", from(format)).Next()
				if err != nil {
					if end == len(line) || !strings.Contains(err.Error(), "cut off") {
						t.Fatalf("%q of %q: %v", line[:end], line, err)
					}
					continue
				}
				record, err := entry.Decode()
				warned := len(record.Notes) == 1 && !entry.Small(new(graph.Small)) && !entry.Rows(new(graph.Rows))
				if err != nil || end < len(line) && !warned || end == len(line) && !same(record.Graph, g) {
					t.Fatalf("%q of %q: notes %q, error %v", line[:end], line, record.Notes, err)
				}
			}
		}
	}
}
