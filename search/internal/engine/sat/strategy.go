package sat

import (
	"github.com/udsat/udsat/encode"
	"github.com/udsat/udsat/encode/tight"
)

// Descends reports whether the loop descends on f where no strategy is given; otherwise
// it ascends. The counter of tight is smallest, and prunes best, at the upper bound.
func Descends(f encode.Formulation) bool { return f == tight.Formulation }
