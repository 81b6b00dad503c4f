package tui

import (
	"cmp"

	tea "github.com/charmbracelet/bubbletea"

	"dualstep/scenarios"
	"dualstep/tui/export"
	"dualstep/tui/internal/view"
	"dualstep/tui/internal/widget"
	"dualstep/tui/internal/worker"
)

func (a *app) askExport() *prompt {
	var options []widget.Option
	for _, f := range export.Formats {
		options = append(options, widget.Option{Value: a.stem() + "-export" + f.Ending, Help: f.Name + ": " + f.Summary})
	}
	p := newPrompt("Export to", "", func(text string) error {
		path := expandHome(cmp.Or(text, options[0].Value))
		format, err := export.FormatFor(text, "")
		if err == nil { // the text is a format's name
			path = a.stem() + "-export" + format.Ending
		} else {
			format, err = export.FormatFor("", path)
		}
		if err != nil {
			return err
		}
		file, objection := scenarios.Look(path), ""
		if file.Exists() {
			objection = "exists"
		}
		a.unlessObjected(file, objection, func(file scenarios.File) { a.export(format, file) })
		return nil
	})
	p.Help = "The ending picks the format. A figure is of this step, as you see it; the others cover the whole scenario."
	p.Suggest(options)
	return p
}

// exported is the message that an export is on disk.
type exported struct{ path string }

func (a *app) export(format export.Format, file scenarios.File) {
	s := a.scene()
	v := s.Seen(1)
	r := export.Request{Frame: s.Frame, Selected: v.Selected, From: v.Window.From, To: v.Window.To, Fractions: s.Fractions, Optimum: v.Optimum}
	r.Summary = s.Summing
	r.Slack = a.view == view.Slack
	if a.view == view.Areas {
		r.Areas = true
		r.Selected = s.Focus()
	}
	a.write("Exporting", func(tick worker.Tick) (tea.Msg, error) {
		r.Tick = tick
		if !format.Figure {
			last, err := s.Timeline.Frame(endOf(s.Len()), tick)
			if err != nil {
				return nil, err
			}
			r.Frame = last
		}
		err := format.WriteFile(file, r)
		return exported{file.Path}, err
	})
}
