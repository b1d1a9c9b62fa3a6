package compare

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/udsat/udsat/internal/child"
	"github.com/udsat/udsat/search"
)

// settings holds all that decides what the runs mean. It leaves out Plan.Until,
// so that a finished comparison can be taken further.
type settings struct {
	Version int `json:"version"`
	Axes
	Graphs    string       `json:"graphs"`
	Series    bool         `json:"suite"`
	Repeats   int          `json:"repeats"`
	Seed      uint64       `json:"seed"`
	TimeLimit float64      `json:"time-limit"`
	Memory    search.Bytes `json:"memory"`
	Clock     child.Clock  `json:"clock"`
}

// claim records the plan's settings in a new directory, and compares them in an old one.
func (p *Plan) claim(path string) error {
	name := filepath.Join(path, settingsFile)
	theirs, readErr := readText(name)
	if stored := (Axes{}); json.Unmarshal(theirs, &stored) == nil && stored.ClaspEncodings == nil {
		p.ClaspEncodings = nil // the first release knew clasp only as a DIMACS solver
	}
	ours, err := json.MarshalIndent(settings{
		version, p.Axes, p.fingerprint(), p.Series, p.Repeats, p.Seed, p.TimeLimit.Seconds(), p.Memory, child.SystemClock,
	}, "", "  ")
	if err != nil {
		return err
	}
	if readErr == nil {
		return sameSettings(ours, theirs)
	} else if !errors.Is(readErr, fs.ErrNotExist) {
		return readErr
	}
	if _, err := os.Stat(filepath.Join(path, runsFile)); err == nil {
		return fmt.Errorf("it has a %s but no %s; choose another directory", runsFile, settingsFile)
	}
	return replace(name, func(w io.Writer) error {
		_, err := w.Write(append(ours, '\n'))
		return err
	})
}

func sameSettings(ours, theirs []byte) error {
	var stored struct{ Version int }
	if json.Unmarshal(theirs, &stored) != nil || stored.Version < 1 {
		return fmt.Errorf("its %s is not one that udsat wrote; choose another directory", settingsFile)
	}
	if stored.Version > version {
		return fmt.Errorf("it is of version %d, and this udsat reads up to %d; use a newer udsat", stored.Version, version)
	}
	var now, then map[string]json.RawMessage
	if err := cmp.Or(json.Unmarshal(ours, &now), json.Unmarshal(theirs, &then)); err != nil {
		return err
	}
	const advice = "give the same settings to resume it, or choose another directory"
	for _, key := range slices.Sorted(maps.Keys(now)) {
		a, _ := json.Marshal(now[key]) // only compacts what has been parsed
		b, _ := json.Marshal(then[key])
		if key != "graphs" && !bytes.Equal(a, b) {
			return fmt.Errorf("it holds a comparison with %s %s, not %s; %s", key, b, a, advice)
		}
	}
	if !bytes.Equal(now["graphs"], then["graphs"]) {
		return errors.New("it holds a comparison of other graphs; " + advice)
	}
	return nil
}
