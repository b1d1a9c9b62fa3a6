package solution

import (
	"cmp"
	"fmt"
)

// resultVersion is the newest version of udsat's JSON that addResult knows.
const resultVersion = 2

// addResult reads a line that udsat wrote, or any object with a "set".
func (f *File) addResult(at Line, object []byte) (err error) {
	f.Format = Udsat
	var stamp struct{ Version int }
	if err := f.decode(at, object, &stamp); err != nil {
		return err
	}
	if stamp.Version > resultVersion {
		return f.Fault(at, fmt.Sprintf("this result has version %d, and this udsat reads up to %d", stamp.Version, resultVersion), "upgrade udsat")
	}
	var line struct {
		N, M                                             *int
		Parameter, Objective, Value, Gamma, Lower, Upper scalar
		Set, Private                                     []scalar
	}
	if err := f.decode(at, object, &line); err != nil {
		return err
	}
	if line.Set == nil {
		return f.Fault(at, `the "set" is null`, "")
	}
	r := &Result{N: line.N, M: line.M, Parameter: string(line.Parameter), Minimum: line.Objective == "minimum", Line: at}
	if r.Set, err = f.words(at, line.Set); err != nil {
		return err
	}
	if r.Private, err = f.words(at, line.Private); err != nil {
		return err
	}
	size := line.Lower
	if r.Minimum {
		size = line.Upper
	}
	if line.Gamma != "" && line.Value != "" && line.Gamma != line.Value {
		return f.Fault(at, `its "gamma" and "value" differ`, "")
	}
	p := Point{Result: r}
	if p.Objective, err = f.optional(at, cmp.Or(line.Gamma, line.Value, size)); err != nil {
		return err
	}
	f.Points = append(f.Points, p)
	return f.count(at)
}

// words keeps nil as nil.
func (f *File) words(at Line, names []scalar) ([]Word, error) {
	if names == nil {
		return nil, nil
	}
	words := make([]Word, len(names))
	for i, name := range names {
		words[i] = Word{string(name), at}
		if err := f.count(at); err != nil {
			return nil, err
		}
	}
	return words, nil
}
