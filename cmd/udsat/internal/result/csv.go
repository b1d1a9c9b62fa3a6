package result

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"

	"github.com/udsat/udsat/search"
)

const (
	columns     = "index,n,m,status,gamma,lower,upper,set,private,method,seconds,file,objective,at_least,stopped,version"
	partColumns = ",graph,options,shard,subtree,share_upper,release"
	// These come last, so that the others keep their positions.
	laterColumns = ",parameter,value,certified"
)

// IsFirstHeader reports whether a line is one with which the first release began an --output file.
func IsFirstHeader(line string) bool {
	return line == FirstCSV.Header(true) || line == censusColumns+"\n"
}

func (f Format) laterColumns() string {
	if f == FirstCSV {
		return ""
	}
	return laterColumns
}

// endRow appends the cells of the later columns, and a newline.
func (f Format) endRow(dst []byte, p search.Parameter, value int, settled, certified bool) []byte {
	if f != FirstCSV {
		dst = intCell(append(append(dst, ','), p...), value, settled)
		dst = strconv.AppendBool(append(dst, ','), certified)
	}
	return append(dst, '\n')
}

func (f Format) appendCSV(dst []byte, r *Record) []byte {
	dst = strconv.AppendInt(dst, r.Index, 10)
	dst = textCell(intField(intField(dst, ",", r.N), ",", r.M), string(r.Status))
	dst = intCell(dst, r.Lower, r.Status == search.Optimal && HasGamma(r.Parameter))
	dst = intField(intField(dst, ",", r.Lower), ",", r.Upper)
	dst = textCell(namesCell(namesCell(dst, r.Set), r.Private), string(r.Method))
	dst = appendSeconds(append(dst, ','), r.Seconds)
	dst = textCell(textCell(dst, printable(r.File)), Objective(r.Parameter))
	dst = textCell(intCell(dst, r.AtLeast, r.AtLeast > 0), string(r.Stopped))
	dst = intField(dst, ",", VersionOf(r.Parameter))
	if r.Graph != 0 {
		dst = strconv.AppendUint(append(dst, ','), uint64(r.Graph), 16)
		dst = textCell(textCell(textCell(dst, r.Options), r.Shard.String()), r.Subtree.String())
		dst = textCell(intCell(dst, r.ShareUpper, r.Subtree != Share{}), r.Release)
	}
	return f.endRow(dst, r.Parameter, r.Lower, r.Status == search.Optimal, r.Certified)
}

func intCell(dst []byte, n int, present bool) []byte {
	if !present {
		return append(dst, ',')
	}
	return intField(dst, ",", n)
}

// textCell puts an apostrophe before what a spreadsheet would take for a formula.
func textCell(dst []byte, text string) []byte {
	if start := strings.TrimSpace(text); start != "" && strings.IndexByte("=+-@", start[0]) >= 0 {
		text = "'" + text
	}
	if strings.ContainsAny(text, `,;"`) {
		text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return append(append(dst, ','), text...)
}

// namesCell separates numbers by spaces. Strings may hold anything, so they make a JSON array.
func namesCell(dst []byte, names []Name) []byte {
	if len(names) > 0 && names[0][0] == '"' {
		return textCell(dst, string(appendList(nil, names)))
	}
	return appendNames(append(dst, ','), names, ' ')
}

// parseCSV reads enough of a row with a Part to resume after it: the index, the parameter
// with its bounds, why it stopped, and the Part.
func (f Format) parseCSV(text []byte) (Line, error) {
	names := strings.Split(columns+partColumns+f.laterColumns(), ",")
	cells, err := csv.NewReader(bytes.NewReader(text)).Read()
	if err != nil || len(cells) != len(names) {
		return Line{}, ErrNotResults
	}
	cell := make(map[string]string, len(names))
	for i, name := range names {
		cell[name] = cells[i]
	}
	r := &Record{Stopped: Stop(cell["stopped"]), Certified: cell["certified"] == "true", Part: Part{Run: Run{Options: cell["options"], Release: cell["release"]}}}
	var version int
	if _, err := fmt.Sscan(cell["index"]+" "+cell["version"]+" "+cell["lower"]+" "+cell["upper"], &r.Index, &version, &r.Lower, &r.Upper); err != nil ||
		r.Graph.UnmarshalText([]byte(cell["graph"])) != nil ||
		r.Shard.UnmarshalText([]byte(cell["shard"])) != nil || r.Subtree.UnmarshalText([]byte(cell["subtree"])) != nil {
		return Line{}, ErrNotResults
	}
	var known bool
	if r.Parameter, known = FromFields(search.Parameter(cell["parameter"]), cell["objective"]); !known {
		return Line{}, cmp.Or(CheckVersion(version), ErrNotResults)
	}
	return Line{Record: r}, CheckVersion(version)
}
