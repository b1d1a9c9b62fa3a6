package batch

import (
	"strings"
	"testing"
	"time"

	"github.com/udsat/udsat/search"
)

func TestAdviceFollowsTheCause(t *testing.T) {
	for want, found := range map[string]search.Result{
		"no engine expects":                        {},
		"roughly 1 second more; run it again":      {Remaining: time.Millisecond},
		"its proof needs":                          {Status: search.Optimal},
		"roughly 40 minutes more":                  {Remaining: 43 * time.Minute},
		"roughly 3 days more; --subtree":           {Remaining: 70 * time.Hour},
		"a larger --memory may help; as it is, no": {OutOfMemory: true},
	} {
		if got := advice(found, &search.Options{}); !strings.Contains(got, want) {
			t.Errorf("%+v: %q lacks %q", found, got, want)
		}
	}
}
