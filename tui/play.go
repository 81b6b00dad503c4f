package tui

import (
	"time"

	"dualstep/model"
	"dualstep/tui/internal/words"
)

// player steps by itself.
type player struct {
	playing bool
	speed   float64 // steps a second
	starts  int     // how often it has been started
}

// stepDue is the message that it is time for the next step. One that is left from an earlier start is ignored.
type stepDue struct{ start int }

func (p *player) stop() { p.playing = false }

// changeSpeed scales the speed, and says what it is.
func (p *player) changeSpeed(factor float64) string {
	p.speed = min(max(p.speed*factor, 0.25), 64)
	return "Play speed: " + words.Number(p.speed) + " a second."
}

func (a *app) togglePlay() {
	a.player.playing = !a.player.playing
	if !a.player.playing {
		return
	}
	if a.display.AtVeryEnd() {
		a.fetch(model.Cursor{}, false)
	}
	a.display.Quiz.On = false
	a.player.starts++
	a.playOn(stepDue{a.player.starts})
}

func (a *app) playOn(due stepDue) {
	if due.start != a.player.starts || !a.player.playing {
		return
	}
	if a.busy == nil && a.dialogs.Empty() {
		a.fetch(a.display.Next(), false)
	}
	a.later(after(time.Duration(float64(time.Second)/a.player.speed), due))
}
