package report

import (
	"context"
	"fmt"
	"path/filepath"
	"time"

	"dualstep/model"
	"dualstep/model/certify"
	"dualstep/procedures"
	"dualstep/tui/internal/profile"
	"dualstep/tui/internal/words"
)

const (
	usualHunt    = 5 * time.Second
	mostHuntJobs = 100
)

// prepareHunt loads the rule that a hunt's options name. A hunt with no limit of time or tries gets the usual time.
func (p *Printer) prepareHunt(h model.Hunt) (_ model.Hunt, err error) {
	if h.Jobs > mostHuntJobs {
		return h, fmt.Errorf("--jobs must be at most %d", mostHuntJobs)
	}
	if h.For == 0 && h.Tries == 0 {
		h.For = usualHunt
	}
	if path := h.Options.Rule; path != "" {
		h.Rule, err = procedures.LoadRuleContext(p.ctx, path)
		h.Options.Rule, _ = filepath.Abs(path) // the find may be saved in any folder
	}
	return h, err
}

// Worst searches for the jobs with the worst measure, and prints them as YAML. It gives their value on log.
func (p *Printer) Worst(h model.Hunt, m model.Measure, log *Printer) error {
	h, err := p.prepareHunt(h)
	if err != nil {
		return err
	}
	worst, err := h.WorstContext(p.ctx, m, nil)
	if err != nil {
		return err
	}
	for _, notice := range worst.Notices {
		log.Say(notice)
	}
	log.Say(words.WorstFound(worst))
	for _, caveat := range words.WorstCaveats(worst) {
		log.Say(caveat)
	}
	return worst.Scenario.WriteYAML(p.out)
}

// Hunt runs a hunt, with the rule that its options name, and prints what it finds as YAML. It says on log how it ended.
// A hunt with no limit of time or tries gets the usual time.
func (p *Printer) Hunt(h model.Hunt, log *Printer) (found bool, err error) {
	h, err = p.prepareHunt(h)
	if err != nil {
		return false, err
	}
	find, err := h.RunContext(p.ctx)
	if err != nil {
		return false, err
	}
	log.Found(find)
	if find.Failure == nil {
		return false, nil
	}
	blame, err := blameFor(p.ctx, find, h.Rule)
	if err == nil && blame != "" { // the find stands without it
		log.Say(blame)
	}
	return true, find.Scenario.WriteYAML(p.out)
}

// blameFor says whether a find is the fault of its λ or of its schedule. It returns "" if λ claims only the bound.
func blameFor(ctx context.Context, find model.Find, rule *procedures.Rule) (string, error) {
	t, err := model.NewContext(ctx, find.Scenario, rule)
	if err != nil || profile.Of(t.Method).NoCertificate != nil {
		return "", err
	}
	f, err := t.FrameContext(ctx, model.Cursor{Arrival: t.Len(), Step: model.End})
	if err != nil {
		return "", err
	}
	a, err := certify.Decide(ctx, certify.Question{Plan: f.Plan(), Claim: t.Method.Claim})
	if err != nil {
		return "", err
	}
	return words.Voice{Frame: f}.Blame(a), nil
}

// Found says how a hunt ended.
func (p *Printer) Found(f model.Find) { p.Say(words.Found(f)) }
