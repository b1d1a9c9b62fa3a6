package result

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/udsat/udsat/search"
)

const (
	lineWidth = 80
	screenful = 8 // pairs of lines, after which the answer has scrolled away
)

// Count returns "1 graph", "2 graphs" and so on.
func Count[N int | int64](n N, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

func (r *Record) appendText(dst []byte) []byte {
	headline := r.headline()
	dst = append(dst, headline...)
	blocks := 0
	for from := 0; from < len(r.Set); blocks++ {
		members, privates := []byte("  set    "), []byte("  private")
		for used := len(members); from < len(r.Set); from++ {
			member, private := r.Set[from].text(), r.Private[from].text()
			a, b := utf8.RuneCountInString(member), utf8.RuneCountInString(private)
			width := 1 + max(a, b)
			if used+width > lineWidth && used > len("  private") {
				break
			}
			members = append(append(members, strings.Repeat(" ", width-a)...), member...)
			privates = append(append(privates, strings.Repeat(" ", width-b)...), private...)
			used += width
		}
		dst = append(append(append(append(dst, members...), '\n'), privates...), '\n')
	}
	if blocks > screenful {
		dst = append(dst, headline...)
	}
	return dst
}

func (r *Record) headline() string {
	var line strings.Builder
	if r.File != "" {
		line.WriteString(printable(r.File) + ", ")
	}
	fmt.Fprintf(&line, "graph %d: ", r.Index)
	if r.Parameter != search.UpperDomination {
		line.WriteString(Title(r.Parameter) + " ")
	}
	line.WriteString(r.Interval().Of(r.Parameter))
	if r.Certified {
		line.WriteString(", certified")
	}
	switch {
	case r.Stopped == Interrupt:
		line.WriteString(", interrupted")
	case r.Stopped == Limit:
		line.WriteString(", stopped by a limit")
	case r.Subtree == Share{} && r.Upper < r.AtLeast:
		fmt.Fprintf(&line, ", so no set has %d members", r.AtLeast)
	}
	fmt.Fprintf(&line, " (%s, %s; %s, %.3f s)\n", Count(r.N, "vertex", "vertices"), Count(r.M, "edge", "edges"),
		printable(string(r.Method)), r.Seconds)
	if r.Subtree != (Share{}) {
		state := "finished"
		if r.Stopped != "" {
			state = "unfinished"
		}
		fmt.Fprintf(&line, "  subtree %s, %s: no set in this share has more than %d members\n", r.Subtree, state, r.ShareUpper)
	}
	return line.String()
}

// text returns the name bare, unless it would not show as one word.
func (n Name) text() string {
	var name string
	if n[0] != '"' || json.Unmarshal([]byte(n), &name) != nil {
		return string(n)
	}
	if name == "" || strings.ContainsAny(name, ` "`) {
		return strconv.Quote(name)
	}
	return printable(name)
}

// printable quotes text that holds a line break, or anything else that could steer a terminal.
func printable(text string) string {
	if !utf8.ValidString(text) || strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsPrint(c) }) {
		return strconv.Quote(text)
	}
	return text
}
