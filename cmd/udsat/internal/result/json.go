package result

import (
	"bytes"
	"encoding/json"
	"strconv"

	"github.com/udsat/udsat/search"
)

// appendJSON does without encoding/json, whose reflection costs more than solving a small graph.
func (r *Record) appendJSON(dst []byte) []byte {
	dst = strconv.AppendInt(append(dst, `{"index":`...), r.Index, 10)
	dst = textField(dst, `,"file":`, r.File)
	dst = intField(intField(dst, `,"n":`, r.N), `,"m":`, r.M)
	dst = appendValue(dst, r.Parameter, r.Lower, r.Status == search.Optimal)
	dst = append(append(append(dst, `,"status":"`...), r.Status...), '"')
	if r.Status == search.Optimal && HasGamma(r.Parameter) {
		dst = intField(dst, `,"gamma":`, r.Lower)
	}
	dst = intField(intField(dst, `,"lower":`, r.Lower), `,"upper":`, r.Upper)
	dst = appendList(append(dst, `,"set":`...), r.Set)
	dst = appendList(append(dst, `,"private":`...), r.Private)
	dst = textField(dst, `,"method":`, string(r.Method))
	dst = appendSeconds(append(dst, `,"seconds":`...), r.Seconds)
	dst = trueField(textField(dst, `,"objective":`, Objective(r.Parameter)), `,"certified":`, r.Certified)
	if r.AtLeast > 0 {
		dst = intField(dst, `,"at_least":`, r.AtLeast)
	}
	dst = textField(dst, `,"stopped":`, string(r.Stopped))
	if r.Graph != 0 {
		dst = append(strconv.AppendUint(append(dst, `,"graph":"`...), uint64(r.Graph), 16), '"')
		dst = textField(textField(dst, `,"options":`, r.Options), `,"shard":`, r.Shard.String())
	}
	if r.Subtree != (Share{}) {
		dst = intField(textField(dst, `,"subtree":`, r.Subtree.String()), `,"share_upper":`, r.ShareUpper)
		dst = textField(dst, `,"release":`, r.Release)
	}
	return append(intField(dst, `,"version":`, VersionOf(r.Parameter)), "}\n"...)
}

func appendValue(dst []byte, p search.Parameter, value int, settled bool) []byte {
	if dst = append(append(append(dst, `,"parameter":"`...), p...), '"'); settled {
		return intField(dst, `,"value":`, value)
	}
	return dst
}

// appendSeconds spares the times of small graphs the general conversion, which takes longer than their search.
func appendSeconds(dst []byte, seconds float64) []byte {
	micro := int(seconds*1e6 + 0.5)
	if micro <= 0 || micro >= 1000 || float64(micro)/1e6 != seconds {
		if seconds == 0 {
			return append(dst, '0')
		}
		return strconv.AppendFloat(dst, seconds, 'f', -1, 64)
	}
	dst = append(dst, '0', '.', '0', '0', '0', byte('0'+micro/100), byte('0'+micro/10%10), byte('0'+micro%10))
	for dst[len(dst)-1] == '0' {
		dst = dst[:len(dst)-1]
	}
	return dst
}

func trueField(dst []byte, key string, set bool) []byte {
	if !set {
		return dst
	}
	return append(append(dst, key...), "true"...)
}

func intField(dst []byte, key string, n int) []byte {
	if uint(n) < 10 {
		return append(append(dst, key...), byte('0'+n))
	}
	return strconv.AppendInt(append(dst, key...), int64(n), 10)
}

// textField appends nothing for the empty text.
func textField(dst []byte, key, text string) []byte {
	if text == "" {
		return dst
	}
	dst = append(dst, key...)
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return append(dst, marshal(text)...)
		}
	}
	return append(append(append(dst, '"'), text...), '"')
}

func marshal[T string | Interval | End](value T) []byte {
	text, _ := json.Marshal(value) // these types always marshal
	return text
}

func appendList(dst []byte, names []Name) []byte {
	return append(appendNames(append(dst, '['), names, ','), ']')
}

func appendNames(dst []byte, names []Name, separator byte) []byte {
	for i, name := range names {
		if i > 0 {
			dst = append(dst, separator)
		}
		// A copy of one or two digits is quicker without a call.
		switch len(name) {
		case 1:
			dst = append(dst, name[0])
		case 2:
			dst = append(dst, name[0], name[1])
		default:
			dst = append(dst, name...)
		}
	}
	return dst
}

// AppendEnd adds end to the last of the JSON lines, so that there is still one
// line for each graph. With no line to carry it, it makes a line of its own.
func AppendEnd(lines []byte, end End) []byte {
	version := intField(nil, `"version":`, firstVersion)
	switch lines = bytes.TrimSuffix(lines, []byte("}\n")); {
	case len(lines) == 0:
		lines = append(append(lines, '{'), version...)
	case !bytes.HasSuffix(lines, version) && !bytes.HasSuffix(lines, intField(nil, `"version":`, Version)):
		lines = append(append(lines, ','), version...)
	}
	return append(append(append(lines, `,"end":`...), marshal(end)...), "}\n"...)
}
