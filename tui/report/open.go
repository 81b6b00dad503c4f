package report

import (
	"fmt"
	"io"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/tui/internal/lesson"
)

// Open reads a scenario, applies the options, says its notices, and checks its pages.
func (p *Printer) Open(name string, stdin io.Reader, o scenarios.Options) (*model.Timeline, error) {
	t, err := p.OpenForApp(name, stdin, o)
	if err != nil {
		return nil, err
	}
	pages, err := lesson.Open(p.ctx, t.Scenario)
	if err != nil {
		return nil, err
	}
	for _, page := range pages {
		for _, notice := range page.Notices {
			p.Say(notice)
		}
	}
	return t, nil
}

// OpenForApp is Open without the check of the pages, which the app works out itself.
func (p *Printer) OpenForApp(name string, stdin io.Reader, o scenarios.Options) (*model.Timeline, error) {
	sc, err := scenarios.OpenWith(name, stdin, o)
	if err != nil {
		return nil, err
	}
	for _, notice := range sc.Notices {
		p.Say(notice)
	}
	t, err := model.OpenContext(p.ctx, sc)
	if err != nil {
		return nil, err
	}
	for _, notice := range t.Notices {
		p.Say(notice)
	}
	return t, nil
}

// Arrival returns the arrival that --at names, or for nil the last.
func Arrival(t *model.Timeline, at *int) (int, error) {
	if at == nil {
		return t.Len(), nil
	}
	if *at < 0 || *at > t.Len() {
		return 0, fmt.Errorf("--at %d: the arrivals run from 0 to %d", *at, t.Len())
	}
	return *at, nil
}
