// Package result holds what solve reports, a record for each graph or a census,
// and writes it as text, JSON lines or CSV. It reads the JSON back.
package result

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/udsat/udsat/search"
)

// Version numbers the stored formats. It rises only if an old reader would misread a new file.
// Version 2 added the parameters other than Γ and γ.
const Version = 2

// firstVersion marks the results that the first release reads correctly.
const firstVersion = 1

// VersionOf returns the version that a result for p carries.
func VersionOf(p search.Parameter) int {
	if HasGamma(p) {
		return firstVersion
	}
	return Version
}

// CheckVersion refuses a file from a later release.
func CheckVersion(version int) error {
	if version > Version {
		return fmt.Errorf("it has format version %d, and this udsat reads up to %d; install a newer udsat", version, Version)
	}
	return nil
}

// A Record is the answer for one parameter of one graph. Its bounds always hold for the whole graph.
type Record struct {
	Index     int64            `json:"index"`
	File      string           `json:"file"` // only where there are several
	N         int              `json:"n"`
	M         int              `json:"m"`
	Parameter search.Parameter `json:"parameter"`
	Status    search.Status    `json:"status"`
	Lower     int              `json:"lower"`
	Upper     int              `json:"upper"`
	Set       []Name           `json:"set"`
	Private   []Name           `json:"private"`
	Method    search.Method    `json:"method"`
	Seconds   float64          `json:"seconds"`
	Certified bool             `json:"certified"` // the checker has accepted a proof of Lower and Upper
	AtLeast   int              `json:"at_least"`
	Stopped   Stop             `json:"stopped"`
	Part
}

// Interval returns the bounds.
func (r *Record) Interval() Interval { return Interval{r.Lower, r.Upper} }

// Part holds what a record needs to be resumed from or merged. Elsewhere it is zero.
type Part struct {
	Graph Digest `json:"graph"`
	Run
	ShareUpper int `json:"share_upper"` // no set in the subtree is larger
}

// A Run holds what all the records of one file have in common.
type Run struct {
	Options string `json:"options,omitempty"` // those that change a result's meaning or method
	Shard   Share  `json:"shard,omitzero"`
	Subtree Share  `json:"subtree,omitzero"`
	Release string `json:"release,omitempty"` // of udsat, since another may cut subtrees differently
}

func (r Run) String() string {
	words := []string{r.Options}
	if r.Shard != (Share{}) {
		words = append(words, "shard="+r.Shard.String())
	}
	if r.Subtree != (Share{}) {
		words = append(words, "subtree="+r.Subtree.String(), "release="+r.Release)
	}
	if text := strings.TrimSpace(strings.Join(words, " ")); text != "" {
		return strconv.Quote(text)
	}
	return "the defaults"
}

// An End closes a part that ran to the end of its input.
type End struct {
	Position
	Results int64 `json:"results"` // records, or graphs counted, in this part
	Bad     int64 `json:"bad"`     // graphs of this part that could not be read
	Stopped int64 `json:"stopped"` // searches that a limit ended
	Run
}

// A Position says how much of an input has been read, over all shards, and what it held.
type Position struct {
	Graphs int64  `json:"graphs"`
	Input  Digest `json:"input"`
}

// A Stop says what ended a search early, if anything did.
type Stop string

// The reasons to stop.
const (
	Limit     Stop = "limit" // of time or memory
	Interrupt Stop = "interrupt"
)

// Settled reports whether running r's search again would add nothing, given the same limits.
// A subtree is of no use until it is finished.
func (r *Record) Settled() bool {
	return r.Stopped == "" || r.Stopped == Limit && r.Subtree == Share{}
}

// A Name is a vertex as the input names it, spelt as a JSON number or string.
type Name string

// UnmarshalJSON keeps the spelling.
func (n *Name) UnmarshalJSON(text []byte) error {
	if text[0] != '"' && (text[0] < '0' || text[0] > '9') {
		return fmt.Errorf("%.20q is no vertex", text)
	}
	*n = Name(text)
	return nil
}

// A Digest tells one graph or input from another. It guards against mistakes, not forgery.
type Digest uint64

// MarshalText gives hexadecimal digits, since many JSON readers round large numbers.
func (d Digest) MarshalText() ([]byte, error) { return strconv.AppendUint(nil, uint64(d), 16), nil }

// UnmarshalText undoes MarshalText.
func (d *Digest) UnmarshalText(text []byte) error {
	n, err := strconv.ParseUint(string(text), 16, 64)
	*d = Digest(n)
	return err
}

// A Share is a search.Share that is written I/N.
type Share search.Share

// MissingShares lists the first few of count shares whose index has no part.
func MissingShares[Part any](present map[int]*Part, count int) string {
	const shown = 10
	var list []string
	for i := 0; i < count && len(list) < shown; i++ {
		if present[i] == nil {
			list = append(list, Share{Index: i, Count: count}.String())
		}
	}
	if more := count - len(present) - len(list); more > 0 {
		list = append(list, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(list, ", ")
}

// ParseShare reads I/N.
func ParseShare(text string) (Share, error) {
	i, n, _ := strings.Cut(text, "/")
	index, badIndex := strconv.ParseUint(i, 10, 31)
	count, badCount := strconv.ParseUint(n, 10, 31)
	if badIndex != nil || badCount != nil || index >= count {
		return Share{}, errors.New("give I/N, where I runs from 0 to N-1, such as 0/4")
	}
	return Share{Index: int(index), Count: int(count)}, nil
}

// Holds reports whether the graph of that index falls to the shard s.
func (s Share) Holds(index int64) bool { return s.Count == 0 || index%int64(s.Count) == int64(s.Index) }

func (s Share) String() string {
	if s.Count == 0 {
		return ""
	}
	return strconv.Itoa(s.Index) + "/" + strconv.Itoa(s.Count)
}

// MarshalText gives I/N.
func (s Share) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText undoes MarshalText.
func (s *Share) UnmarshalText(text []byte) (err error) {
	if len(text) > 0 {
		*s, err = ParseShare(string(text))
	}
	return err
}
