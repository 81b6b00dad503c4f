package pane

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"dualstep/tui/internal/canvas"
	"dualstep/tui/internal/lesson"
	"dualstep/tui/internal/scene"
	"dualstep/tui/internal/words"
)

// Header gives up the program's name, then "not from the paper", then τ, then "(auto)" and the rest of the setting, then z and the step, but never the arrival.
func Header(s scene.Scene, c canvas.Canvas) {
	name, place := words.Clean(s.Scenario.Name), s.Voice().Place()
	if s.Edited {
		name += " (edited)"
	}
	method, remark, rest := words.SettingParts(&s.Setup)
	sameAsPolicy := remark == "" && strings.ToUpper(method) == s.Instance.Policy.Name
	if name == method || sameAsPolicy {
		method = ""
	} else {
		method = " · " + method
	}
	setting := method + remark + rest
	right := func() string { return strings.Join(place, " · ") }
	if s.Method.Theorem == 0 && c.Width(name+setting)+max(c.Width(right()), 36)+2 > c.W {
		setting = method + rest
	}
	x := 0
	if c.Width(name+setting)+max(c.Width(right()), 36)+12 <= c.W {
		x = c.Text(0, 0, "dualstep", canvas.Bright) + 2
	}
	if len(place) == 4 && c.Width(name+setting+right())+2 > c.W {
		place = slices.Delete(place, 2, 3)
	}
	if c.Width(name+setting+right())+2 > c.W {
		setting = method + rest
	}
	for len(place) > 1 && c.Width(right()) > c.W {
		place = place[:len(place)-1]
	}
	left := c.Part(0, 0, c.W-c.Width(right())-2, 1)
	x = left.Text(x, 0, name, canvas.Strong)
	left.Text(x, 0, setting, canvas.Style{})
	c.Right(c.W, 0, right(), canvas.Strong)
}

// Banner stands in for the header while no scenario is on show.
func Banner(c canvas.Canvas) {
	x := c.Text(0, 0, "dualstep", canvas.Bright)
	c.Text(x+2, 0, "step through the primal-dual analysis of online scheduling", canvas.Faint)
}

// numberedTitle matches a title such as "3. Why the past must be lifted".
var numberedTitle = regexp.MustCompile(`^(\d+)\. (.+)`)

// lessonTitle returns the two parts of a lesson's heading. The first may be empty.
func lessonTitle(s scene.Scene, r *lesson.Reader) (number, title string) {
	title = words.Prose(cmp.Or(r.Scenario.Title, r.Scenario.Name))
	match := numberedTitle.FindStringSubmatch(title)
	if match != nil {
		number, title = "Lesson "+match[1]+"  ", match[2]
	}
	if s.Edited {
		title += " (edited)"
	}
	return number, title
}

// PageHeader has the lesson's title and the page's number, with a dot for each page if there is room.
func PageHeader(s scene.Scene, r *lesson.Reader, c canvas.Canvas) {
	number, title := lessonTitle(s, r)
	place := fmt.Sprintf("page %d/%d", r.Number(), r.Len())
	dots := strings.Repeat(c.Glyph("●", "*"), r.Number()) + strings.Repeat(c.Glyph("○", "."), r.Len()-r.Number())
	widestPlace := fmt.Sprintf("page %d/%[1]d", r.Len())
	if c.Width(number+title+dots+widestPlace)+4 <= c.W {
		place = fmt.Sprintf("%s  %*s", dots, len(widestPlace), place)
	}
	lessonHeader(number, title, place, c)
}

// ResultHeader stands over a lesson's result.
func ResultHeader(s scene.Scene, r *lesson.Reader, c canvas.Canvas) {
	number, title := lessonTitle(s, r)
	lessonHeader(number, title, "result", c)
}

func lessonHeader(number, title, place string, c canvas.Canvas) {
	left := c.Part(0, 0, c.W-c.Width(place)-2, 1)
	x := left.Text(0, 0, number, canvas.Bright)
	left.Text(x, 0, title, canvas.Strong)
	c.Right(c.W, 0, place, canvas.Faint)
}
