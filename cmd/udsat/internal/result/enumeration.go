package result

import (
	"io"
	"strconv"

	"github.com/udsat/udsat/graph"
	"github.com/udsat/udsat/graph/graphio"
)

// An Enumeration prints the minimal dominating sets of one graph.
type Enumeration struct {
	Out    io.Writer
	Index  int64
	Record graphio.Record
	JSON   bool

	words []string // the vertices' names, spelt for the output
	line  []byte
}

// Set prints one set as a line.
func (e *Enumeration) Set(set, private []graph.Vertex) error {
	if e.words == nil {
		for v := range e.Record.Graph.Vertices() {
			word := string(e.Record.Names.AppendJSON(nil, v))
			if !e.JSON {
				word = Name(word).text()
			}
			e.words = append(e.words, word)
		}
	}
	e.line = e.line[:0]
	if e.JSON {
		e.line = strconv.AppendInt(append(e.line, `{"index":`...), e.Index, 10)
		e.line = strconv.AppendInt(append(e.line, `,"size":`...), int64(len(set)), 10)
		e.list(`,"set":[`, set, ',', "]")
		e.list(`,"private":[`, private, ',', "]}\n")
	} else {
		e.list("", set, ' ', "\n")
	}
	_, err := e.Out.Write(e.line)
	return err
}

func (e *Enumeration) list(before string, vertices []graph.Vertex, between byte, after string) {
	e.line = append(e.line, before...)
	for i, v := range vertices {
		if i > 0 {
			e.line = append(e.line, between)
		}
		e.line = append(e.line, e.words[v]...)
	}
	e.line = append(e.line, after...)
}
