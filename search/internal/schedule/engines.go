package schedule

import (
	"github.com/udsat/udsat/search/internal/engine"
	"github.com/udsat/udsat/search/internal/engine/backtrack"
	"github.com/udsat/udsat/search/internal/engine/branch"
	"github.com/udsat/udsat/search/internal/engine/chordal"
	"github.com/udsat/udsat/search/internal/engine/cliquebound"
	"github.com/udsat/udsat/search/internal/engine/decomposition"
	"github.com/udsat/udsat/search/internal/engine/decomposition/certifying"
	"github.com/udsat/udsat/search/internal/engine/degreebound"
	"github.com/udsat/udsat/search/internal/engine/irredundance"
	"github.com/udsat/udsat/search/internal/engine/local"
	"github.com/udsat/udsat/search/internal/engine/matchbound"
	"github.com/udsat/udsat/search/internal/engine/sat"
	"github.com/udsat/udsat/search/internal/engine/setcover"
	"github.com/udsat/udsat/search/internal/engine/spectral"
	"github.com/udsat/udsat/search/internal/engine/table"
	"github.com/udsat/udsat/search/internal/engine/weighting"
)

// Engines is the table of all engines, with the SAT loop under the given options.
// Where the scheduler has no reason to prefer one, the earlier goes first.
func Engines(loop sat.Options) []engine.Spec {
	return []engine.Spec{
		table.Spec,
		matchbound.Spec,
		degreebound.Spec,
		degreebound.Irredundance,
		chordal.Spec,
		backtrack.Spec,
		local.Spec,
		weighting.Spec,
		decomposition.Spec,
		decomposition.Smallest,
		branch.Spec,
		setcover.Spec,
		setcover.Dense,
		irredundance.Spec,
		certifying.Largest,
		certifying.Smallest,
		cliquebound.Spec,
		spectral.Spec,
		sat.Spec(loop),
	}
}
