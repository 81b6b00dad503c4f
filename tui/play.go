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
	round   int     // tells the beats of this play from those of one before
}

// beat is the message that a round of play is due its next step.
type beat struct{ round int }

func (a *app) togglePlay() {
	a.playing = !a.playing
	if !a.playing {
		return
	}
	if a.atVeryEnd() {
		a.fetch(model.Cursor{}, false)
	}
	a.quiz.On = false
	a.round++
	a.playOn(beat{a.round})
}

func (a *app) playOn(b beat) {
	if b.round != a.round || !a.playing {
		return
	}
	if a.busy == nil && a.dialogs.none() {
		a.fetch(a.scene().Next(), false)
	}
	a.after(time.Duration(float64(time.Second)/a.speed), b)
}

func (a *app) changeSpeed(factor float64) {
	a.speed = min(max(a.speed*factor, 0.25), 64)
	a.say("Play speed: " + words.Number(a.speed) + " a second.")
}
