package result

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/udsat/udsat/search"
)

// A Condition asks that all its tests hold. The empty one lets everything through.
type Condition []Test

// A Test asks that a parameter, less another if there is one, lie in a range or outside it.
type Test struct {
	left, right Place
	least, most int
	outside     bool
	text        string
}

// none is the place of a side that is only a number.
const none Place = -1

// A side of a test is a parameter plus a number.
type side struct {
	at   Place
	name string
	plus int
}

// gamma is a test's name for the one number being solved for.
const gamma = "gamma"

var (
	testForm = regexp.MustCompile(`^([^<>=!]+)(<=|>=|==|!=|<|>|=)([^<>=!]+)$`)
	sideForm = regexp.MustCompile(`^(?:(\d{1,9})|(\pL[\pL_-]*?) *([+-] *\d{1,9})?)$`)
	signs    = strings.NewReplacer("≤", "<=", "≥", ">=", "≠", "!=")

	errNoTest = errors.New("give a test such as gamma=5, 'gamma>=5' or 'upper-domination>independence'; the quotes keep < and > from the shell")
)

// ParseTest reads two sides and one of = != < <= > >= between them. A side is a
// number, or a parameter that may have +K or -K after it. Solved is what gamma may stand for.
func ParseTest(text string, solved List) (Test, error) {
	parts := testForm.FindStringSubmatch(signs.Replace(text))
	if parts == nil {
		return Test{}, errNoTest
	}
	left, err := parseSide(parts[1], solved)
	if err != nil {
		return Test{}, err
	}
	right, err := parseSide(parts[3], solved)
	sign := strings.Replace(parts[2], "==", "=", 1)
	switch {
	case err != nil:
		return Test{}, err
	case left.at == none && right.at == none:
		return Test{}, errNoTest
	case left.at == none:
		left, right, sign = right, left, strings.NewReplacer("<", ">", ">", "<").Replace(sign)
	}
	k := right.plus - left.plus
	t := Test{left: left.at, right: right.at, least: k, most: k, outside: sign == "!="}
	switch sign {
	case ">=", ">":
		t.least, t.most = k+2-len(sign), math.MaxInt32
	case "<=", "<":
		t.least, t.most = math.MinInt32, k-2+len(sign)
	}
	t.text = t.describe(left.name, sign, right.name, k)
	return t, nil
}

func parseSide(text string, solved List) (side, error) {
	parts := sideForm.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return side{}, errNoTest
	}
	plus, _ := strconv.Atoi(parts[1] + strings.ReplaceAll(parts[3], " ", "")) // 0 if there is no number
	switch name := parts[2]; {
	case name == "":
		return side{none, "", plus}, nil
	case !strings.EqualFold(name, gamma):
		p, err := ParseParameter(name)
		if err != nil {
			return side{}, fmt.Errorf("%q is no parameter; %w, or gamma for the one being solved for", name, err)
		}
		return side{PlaceOf(p), string(p), plus}, nil
	case len(solved) != 1:
		return side{}, errors.New("gamma means the one number being solved for, and --parameter lists several; name the one to test")
	}
	return side{PlaceOf(solved[0]), gamma, plus}, nil
}

// describe gives the form that files store, which is therefore fixed.
func (t *Test) describe(left, sign, right string, k int) string {
	switch least := max(t.least, 0); {
	case right != "" && k == 0:
		return left + sign + right
	case right != "":
		return fmt.Sprintf("%s%s%s%+d", left, sign, right, k)
	case t.outside:
		return left + sign + strconv.Itoa(k)
	case least == t.most:
		return left + "=" + strconv.Itoa(least)
	case least > 0:
		return left + ">=" + strconv.Itoa(least)
	}
	return left + "<=" + strconv.Itoa(t.most)
}

func (t Test) String() string { return t.text }

func (t *Test) judge(b *Bounds) (meets, decided bool) {
	lower, upper := b[t.left].Lower, b[t.left].Upper
	if t.right != none {
		lower, upper = lower-b[t.right].Upper, upper-b[t.right].Lower
		// The chain gives the sign of the difference.
		if t.left >= t.right {
			lower = max(lower, 0)
		}
		if t.left <= t.right {
			upper = min(upper, 0)
		}
	}
	switch {
	case t.least <= lower && upper <= t.most:
		return !t.outside, true
	case upper < t.least || lower > t.most:
		return t.outside, true
	}
	return false, false
}

// Judge reports whether a graph with these bounds meets c, if they are enough to tell.
func (c Condition) Judge(b *Bounds) (meets, decided bool) {
	decided = true
	for i := range c {
		holds, known := c[i].judge(b)
		if known && !holds {
			return false, true
		}
		decided = decided && known
	}
	return decided, decided
}

// Needs reports whether c is open, and a test that is open names the parameter at that place.
func (c Condition) Needs(b *Bounds, at Place) bool {
	_, decided := c.Judge(b)
	return !decided && slices.ContainsFunc(c, func(t Test) bool {
		_, known := t.judge(b)
		return !known && (t.left == at || t.right == at)
	})
}

// Parameters returns those that the tests name.
func (c Condition) Parameters() List {
	return slices.DeleteFunc(slices.Clone(chain), func(p search.Parameter) bool {
		return !slices.ContainsFunc(c, func(t Test) bool { return t.left == PlaceOf(p) || t.right == PlaceOf(p) })
	})
}

func (c Condition) String() string {
	texts := make([]string, len(c))
	for i, t := range c {
		texts[i] = t.text
	}
	return strings.Join(texts, " and ")
}
