package result

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"text/tabwriter"

	"github.com/udsat/udsat/search"
)

// A Row is one line of a census.
type Row struct {
	Class
	Parameters List
	Graphs     int64
	Partial    bool // the census misses some of its input
}

// appendJSON gives one parameter the fields of a record. Several have a field each, under their names.
func (r *Row) appendJSON(dst []byte) []byte {
	dst = intField(dst, `{"n":`, r.N)
	objective := ""
	if len(r.Parameters) == 1 {
		p, value := r.Parameters[0], r.Values[0]
		dst, objective = appendValue(dst, p, value.Lower, value.Settled()), Objective(p)
		if !value.Settled() {
			dst = intField(intField(dst, `,"lower":`, value.Lower), `,"upper":`, value.Upper)
		} else if HasGamma(p) {
			dst = intField(dst, `,"gamma":`, value.Lower)
		}
	} else {
		for i, p := range r.Parameters {
			if dst = fmt.Appendf(dst, ",%q:", p); r.Values[i].Settled() {
				dst = intField(dst, "", r.Values[i].Lower)
			} else {
				dst = append(dst, marshal(r.Values[i])...)
			}
		}
	}
	dst = textField(strconv.AppendInt(append(dst, `,"graphs":`...), r.Graphs, 10), `,"objective":`, objective)
	dst = trueField(trueField(dst, `,"certified":`, r.Certified), `,"partial":`, r.Partial)
	if !r.Parameters.IsGamma() {
		dst = intField(dst, `,"version":`, Version)
	}
	return append(dst, '}')
}

// MarshalJSON gives the row's line.
func (r Row) MarshalJSON() ([]byte, error) { return r.appendJSON(nil), nil }

// UnmarshalJSON undoes MarshalJSON.
func (r *Row) UnmarshalJSON(text []byte) error {
	line, err := ParseJSON(text)
	if err != nil || line.Row == nil {
		return cmp.Or(err, ErrNotResults)
	}
	*r = *line.Row
	return nil
}

// parseValues reads the fields that are named after parameters, in their order.
func (r *Row) parseValues(text []byte) error {
	fields := json.NewDecoder(bytes.NewReader(text))
	_, err := fields.Token()
	for err == nil && fields.More() {
		key, _ := fields.Token() // an error sticks
		name, _ := key.(string)
		var raw json.RawMessage
		p := search.Parameter(name)
		if err = fields.Decode(&raw); err != nil || PlaceOf(p) < 0 {
			continue
		}
		if slices.Contains(r.Parameters, p) {
			return ErrNotResults
		}
		value := &r.Values[len(r.Parameters)]
		if r.Parameters = append(r.Parameters, p); raw[0] == '{' {
			err = json.Unmarshal(raw, value)
		} else {
			err = json.Unmarshal(raw, &value.Lower)
			value.Upper = value.Lower
		}
	}
	return err
}

// possible reports whether some graph could have the row's values, by their range and the chain.
func (r *Row) possible() bool {
	known := Trivial(r.N)
	for i, p := range r.Parameters {
		value := r.Values[i]
		if value.Lower < min(r.N, 1) || value.Lower > value.Upper || value.Upper > r.N || !known.Narrow(PlaceOf(p), value) {
			return false
		}
	}
	return true
}

func appendCensusJSON(dst []byte, rows []Row) []byte {
	for _, row := range rows {
		dst = append(row.appendJSON(dst), '\n')
	}
	return dst
}

const censusColumns = "n,gamma,graphs,lower,upper,objective,partial,version"

func (f Format) appendCensusCSV(dst []byte, parameters List, rows []Row) []byte {
	if len(parameters) > 1 {
		dst = fmt.Appendf(dst, "n,%s,graphs,certified,partial,version\n", parameters)
		for _, row := range rows {
			dst = intField(dst, "", row.N)
			for i := range parameters {
				dst = textCell(dst, row.Values[i].String())
			}
			dst = fmt.Appendf(dst, ",%d,%t,%t,%d\n", row.Graphs, row.Certified, row.Partial, Version)
		}
		return dst
	}
	dst = append(dst, censusColumns+f.laterColumns()+"\n"...)
	for _, row := range rows {
		p, value := parameters[0], row.Values[0]
		dst = intCell(intField(dst, "", row.N), value.Lower, value.Settled() && HasGamma(p))
		dst = fmt.Appendf(dst, ",%d,%d,%d,%s,%t,%d", row.Graphs, value.Lower, value.Upper, Objective(p), row.Partial, VersionOf(p))
		dst = f.endRow(dst, p, value.Lower, value.Settled(), row.Certified)
	}
	return dst
}

func appendCensusText(dst []byte, parameters List, rows []Row) []byte {
	out := bytes.NewBuffer(dst)
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	marked := slices.ContainsFunc(rows, func(r Row) bool { return r.Certified })
	line := func(n string, value func(int) string, graphs, certified string) {
		fmt.Fprintf(table, "%s\t", n)
		for i := range parameters {
			fmt.Fprintf(table, "%s\t", value(i))
		}
		if marked {
			graphs += "\t" + certified
		}
		fmt.Fprintf(table, "%s\t\n", graphs)
	}
	line("n", func(i int) string { return parameters[i].Symbol() }, "graphs", "certified")
	var total int64
	for _, row := range rows {
		certified := "no"
		if row.Certified {
			certified = "yes"
		}
		line(strconv.Itoa(row.N), func(i int) string { return row.Values[i].String() }, strconv.FormatInt(row.Graphs, 10), certified)
		total += row.Graphs
	}
	_ = table.Flush() // a buffer takes everything
	out.WriteString(Count(total, "graph", "graphs"))
	if len(rows) > 0 && rows[0].Partial {
		out.WriteString(" so far; this census is not complete\n")
	} else {
		out.WriteString(" in all\n")
	}
	return out.Bytes()
}
