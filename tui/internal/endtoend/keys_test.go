package endtoend

import (
	"strings"
	"testing"
)

func (p *terminal) without(text string) *terminal {
	p.t.Helper()
	return p.until("the end of "+text, func() bool { return !strings.Contains(p.screen.String(), text) })
}

func atTheEndOfFigure2(t *testing.T) *terminal {
	return onTerminal(t, "", nil, "figure2").after("", "arrival 0/5").after("G", "arrival 5/5")
}

func TestAltEditsWordsInAPrompt(t *testing.T) {
	p := atTheEndOfFigure2(t).after("/one two three", "Find job: one two three")
	p.after("\x1bb", "one two ▏three").after("\x1bd", "one two ▏").without("three")
	p.after("\x1b\x7f", "Find job: one ▏").after("\x1bx", "alt+x does nothing").after("!", "Find job: one !▏").after("", "arrival 5/5")
}

func TestAltWithALetterIsNoCommand(t *testing.T) {
	p := atTheEndOfFigure2(t).after("\x1bd", "alt+d does nothing").after("\x1b[3;3~", "alt+delete does nothing")
	p.after("\x1bq", "alt+q does nothing").after("p", "arrival 4/5")
	p.after("d", "(edited)").after("q", "Quit anyway?").after("\x1by", "").after("np", "arrival 3/4")
}

func TestEscWithAnotherKeyClosesThePromptFirst(t *testing.T) {
	for _, key := range []string{"\r", "\n", "\x1b", " ", ".", "\x1b[B"} {
		p := atTheEndOfFigure2(t).after("r9 1 7", "9 1 7").after("\x1b"+key, "").without("9 1 7")
		p.after("g", "arrival 0/5")
	}
}

func TestTwoEscsTogetherStopAHunt(t *testing.T) {
	p := onTerminal(t, "", nil, "concave").after("", "arrival 0/")
	p.after("H", "Hunting").after("\x1b\x1b", "Cancelled")
}
