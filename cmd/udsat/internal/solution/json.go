package solution

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// A scalar is a JSON number as written, or the content of a string.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case '"':
		return json.Unmarshal(data, (*string)(s))
	case '{', '[':
		return errors.New("a list or an object stands where a number or a name belongs")
	case 'n':
	default:
		*s = scalar(data)
	}
	return nil
}

func (f *File) optional(at Line, s scalar) (Number, error) {
	if s == "" {
		return "", nil
	}
	return f.number(at, string(s))
}

// isJSONObject tells {"a": 1} from the set {"a", "b"}, and from Python's {"a": True}.
func isJSONObject(s *source) bool {
	rest, found := after(strings.TrimSpace(s.text), "{")
	if !found || !strings.HasPrefix(rest, `"`) {
		return false
	}
	_, rest, _ = strings.Cut(rest[1:], `"`)
	rest, found = after(strings.TrimSpace(rest), ":")
	return found && !strings.HasPrefix(rest, "True") && !strings.HasPrefix(rest, "False")
}

// readJSON reads one object or several, and knows each by its keys.
func readJSON(f *File, s *source) error {
	decoder := json.NewDecoder(strings.NewReader(s.text))
	at, counted := Line(1), 0
	lineAt := func(offset int) Line {
		offset = min(max(offset, counted), len(s.text))
		at, counted = at+Line(strings.Count(s.text[counted:offset], "\n")), offset
		return at
	}
	for {
		var object json.RawMessage
		err := decoder.Decode(&object)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return f.Fault(lineAt(int(syntax.Offset)), "the JSON is damaged: "+err.Error(), "")
		}
		if err != nil {
			return f.Fault(lineAt(len(strings.TrimRight(s.text, "\n"))), "the JSON ends too soon", "the file may be cut off")
		}
		if err := f.addObject(s.Subject, lineAt(int(decoder.InputOffset())-len(object)), object); err != nil {
			return err
		}
	}
}

func (f *File) addObject(subject Subject, at Line, object []byte) error {
	var keys map[string]json.RawMessage
	if err := f.decode(at, object, &keys); err != nil {
		return err
	}
	switch {
	case keys["SolutionInfo"] != nil:
		var s gurobiSolution
		if err := f.decode(at, object, &s); err != nil || s.SolutionInfo == nil {
			return err
		}
		return f.addGurobi(s)
	case keys["CPLEXSolution"] != nil, keys["CPLEXSolutions"] != nil:
		return f.addDOcplex(at, object)
	case keys["set"] != nil:
		return f.addResult(at, object)
	case keys["version"] != nil && keys["end"] != nil: // closes a part that udsat wrote
		return nil
	}
	f.Format = NamedValues
	s, names := &source{Subject: subject, parted: true}, slices.Sorted(maps.Keys(keys))
	for _, name := range names {
		if value := strings.Trim(string(keys[name]), `"`); isObjective(name) && isNumber(value) {
			s.objectives = append(s.objectives, Word{value, at})
			delete(keys, name)
		} else if strings.EqualFold(name, "status") && !isNumber(value) {
			s.status = value
			delete(keys, name)
		}
	}
	if i := slices.IndexFunc(names, subject.labelsX); i >= 0 && !isNumber(string(keys[names[i]])) {
		return f.readCollection(s, Word{string(keys[names[i]]), at})
	}
	var p Point
	for _, name := range names {
		if keys[name] == nil {
			continue
		}
		value := strings.Trim(string(keys[name]), `"`)
		if !isNumber(value) {
			return f.Fault(at, "this JSON is not a solution of Gurobi, CPLEX or udsat, and "+Quote(name)+" is no variable with a value",
				`list the members as "set", as in {"set": [0, 4]}, or name the array of values with --variable`)
		}
		if err := f.add(&p, at, 0, name, value); err != nil {
			return err
		}
	}
	return f.keepPairs(s, p)
}

func (f *File) decode(at Line, object []byte, into any) error {
	err := json.Unmarshal(object, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return f.Fault(at, fmt.Sprintf("the JSON has an unexpected %s at %s", wrong.Value, Quote(wrong.Field)), "")
	}
	if err != nil {
		return f.Fault(at, "in the JSON, "+err.Error(), "")
	}
	return nil
}
