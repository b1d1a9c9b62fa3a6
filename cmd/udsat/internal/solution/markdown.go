package solution

import (
	"regexp"
	"strings"
)

var (
	// A fence has the name of a language after it, or the whole block if that is written on one line.
	openingFence = regexp.MustCompile("^(?:```+(?:json\\b)?\\s*([^`].*?)```+|```+[a-zA-Z]*\\s*((?:\\[|\\{\\s*(?:\"|$)).*)|```.*|~~~[a-zA-Z]*)$")
	closingFence = regexp.MustCompile("^(?:(.*?)```+|~~~)$")
)

func hasFence(text string) bool {
	return strings.Contains(text, "```") || strings.Contains(text, "~~~")
}

// unfenced returns the code block of a Markdown text, with its lines in their places.
// As in a chat, a fence may share a line with the block's first or last.
func (f *File) unfenced(text string) (string, error) {
	if !hasFence(text) {
		return text, nil
	}
	var block strings.Builder
	var at Line
	opened, inside, prose := false, false, false
	for line := range strings.Lines(text) {
		at++
		trimmed := strings.TrimSpace(line)
		var opening, closing []string
		if hasFence(trimmed) {
			opening, closing = openingFence.FindStringSubmatch(trimmed), closingFence.FindStringSubmatch(trimmed)
		}
		switch {
		case inside && closing != nil:
			inside, line = false, closing[1]+"\n"
		case opening != nil && opened:
			return "", f.Fault(at, "a second Markdown code block starts here", "keep the one that holds the solution")
		case opening != nil:
			opened, inside, line = true, opening[1] == "", opening[1]+opening[2]+"\n"
		case !inside:
			prose, line = prose || trimmed != "", "\n"
		}
		block.WriteString(line)
	}
	if !opened {
		return text, nil
	}
	if prose {
		f.note("only the Markdown code block was read")
	}
	return block.String(), nil
}
