package result

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/udsat/udsat/search"
)

// A Line is one line of results. It has a Record, a Row or neither, and may have an End.
type Line struct {
	Record *Record
	Row    *Row
	End    *End
}

// ErrNotResults says that a line is not one that udsat writes.
var ErrNotResults = errors.New("it is cut short, or is not a line of udsat's results")

// fields holds all that a line may have, but for the values in a census of several parameters.
type fields struct {
	Record
	Version   int    `json:"version"`
	Value     *int   `json:"value"`
	Gamma     *int   `json:"gamma"`
	Objective string `json:"objective"`
	Graphs    int64  `json:"graphs"`
	Partial   bool   `json:"partial"`
	End       *End   `json:"end"`
}

// ParseJSON reads one line, and checks that it is consistent.
func ParseJSON(text []byte) (Line, error) {
	var f fields
	err := json.Unmarshal(text, &f)
	if err != nil {
		// A later version may have changed the very field that failed.
		var only struct{ Version int }
		_ = json.Unmarshal(text, &only)
		f.Version = only.Version
	}
	if err := CheckVersion(f.Version); err != nil {
		return Line{}, err
	}
	line, several := Line{End: f.End}, f.Parameter == "" && f.Version > firstVersion
	var known bool
	switch f.Parameter, known = FromFields(f.Parameter, f.Objective); {
	case err != nil || !known || min(f.N, f.Lower) < 0 || f.Index < 0:
		return Line{}, ErrNotResults
	case f.Status != "" && f.Version > 0 && !several:
		line.Record = &f.Record
		return line, f.checkRecord()
	case f.Graphs > 0 && f.Status == "":
		if line.Row = f.row(text, several); line.Row == nil {
			return Line{}, ErrNotResults
		}
	case line.End == nil || f.Status != "":
		return Line{}, ErrNotResults
	}
	return line, nil
}

// value returns the number in "value" or "gamma", or nil, and whether the two agree.
func (f *fields) value() (value *int, agreed bool) {
	value = cmp.Or(f.Value, f.Gamma)
	return value, f.Gamma == nil || *f.Gamma == *value && HasGamma(f.Parameter)
}

// row returns nil for a line that no census has.
func (f *fields) row(text []byte, several bool) *Row {
	row := &Row{Class: Class{N: f.N, Certified: f.Certified}, Graphs: f.Graphs, Partial: f.Partial}
	value, ok := f.value()
	switch {
	case several:
		ok = row.parseValues(text) == nil && len(row.Parameters) > 1
	case value != nil:
		row.Parameters, row.Values[0] = List{f.Parameter}, Interval{*value, *value}
	default:
		row.Parameters, row.Values[0] = List{f.Parameter}, f.Interval()
	}
	if !ok || !row.possible() {
		return nil
	}
	return row
}

func (f *fields) checkRecord() error {
	size := f.Lower
	if f.Objective == minimum {
		size = f.Upper
	}
	value, agreed := f.value()
	optimal := f.Status == search.Optimal && value != nil && *value == f.Lower && *value == f.Upper
	bounded := f.Status == search.Bounded && value == nil && f.Lower <= f.Upper
	if !agreed || !optimal && !bounded || len(f.Set) != size || len(f.Private) != size || f.Subtree != (Share{}) && f.ShareUpper < f.Lower {
		return fmt.Errorf("the status, bounds and set of graph %d contradict each other", f.Index)
	}
	return nil
}
