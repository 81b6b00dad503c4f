package export

import (
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dualstep/scenarios"
)

// twoJobs starts a lesson's file. At arrival 2, λ is 4 for job 1 and 5 for the other, whose id would be markup.
const twoJobs = `version: 2
title: "<i>title</i>"
jobs:
  - {id: 1, release: 0, size: 3, weight: 3}
  - {id: "<i>", release: 1, size: 1, weight: 2}
pages:
`

// deckOf returns the deck of twoJobs with some pages.
func deckOf(t *testing.T, pages string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "lesson.yaml")
	if err := os.WriteFile(path, []byte(twoJobs+pages), 0o666); err != nil {
		t.Fatal(err)
	}
	sc, err := scenarios.Open(path, nil)
	if err != nil {
		t.Fatal(err)
	}
	return written(t, "html", request(t, sc))
}

func slidesOf(deck string) []string {
	return regexp.MustCompile(`(?s)<section>.*?</section>`).FindAllString(deck, -1)
}

// inBrowser opens a page in chromium, and returns the text that its script leaves in the body.
func inBrowser(t *testing.T, page string) string {
	t.Helper()
	args := []string{"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=profile", "--dump-dom", "deck.html"}
	if os.Getuid() == 0 {
		args = append(args, "--no-sandbox") // it will not start as root otherwise
	}
	dom, _ := through(t, "deck.html", page, "chromium", args...)
	body := regexp.MustCompile(`(?s)<body[^>]*>(.*)</body>`).FindStringSubmatch(dom)
	if body == nil {
		t.Fatalf("%.600s", dom)
	}
	return html.UnescapeString(body[1])
}

func TestEachLessonsDeckHasASlideForEachPageAndNamesNoKey(t *testing.T) {
	key := regexp.MustCompile(`(?i)\bpress(es)?\b|\besc\b|\btab\b|\[\[|\{\{|\$|NaN`)
	for _, name := range scenarios.Lessons {
		sc := builtin(name)
		slides := slidesOf(written(t, "html", request(t, sc)))
		if len(slides) != len(sc.Pages) {
			t.Errorf("%s has %d pages and %d slides", name, len(sc.Pages), len(slides))
			continue
		}
		for i, slide := range slides {
			if strings.Contains(slide, `class="question"`) != (sc.Pages[i].Question != "") {
				t.Errorf("%s, page %d: the slide and the page differ in having a question", name, i+1)
			}
			if found := key.FindString(slide); found != "" {
				t.Errorf("%s, page %d has %q", name, i+1, found)
			}
		}
	}
}

func TestASlideHasOnlyWhatItsPageAsksFor(t *testing.T) {
	for _, c := range []struct {
		keys         string
		want, absent []string
	}{
		{"view: text", nil, []string{"<svg", "<table"}},
		{"view: lines", []string{"<svg"}, []string{"<table", "P1", "S₁", `class="sentence"`, `class="status"`}},
		{"show: [side, sets, checks, sentence]", []string{"3 → 4", "S₁", "P1", `class="sentence"`}, []string{"bound"}},
		{"show: [bound]", []string{"bound"}, nil},
		{"light: {time: 1.25}", []string{">1.25<"}, nil},
		{"view: program, light: {row: work}", []string{`<tr class="lit"><td><span class="formula"><span><math><mo lspace=".1em" rspace=".1em" stretchy="false">∫`}, []string{"the dual", "slackness"}},
		{"view: program, light: {row: slack}", []string{"the dual", "slackness"}, []string{"the primal"}},
		{"view: theorem, light: {link: 3}", []string{`<tr class="lit"><td><span class="formula"><span><math><mo lspace=".28em" rspace=".28em" stretchy="false">≤</mo></math></span></span><td>weak duality`}, []string{"Lemma", "P1", "Theorem"}},
		{"view: theorem, show: [lemmas]", []string{"Lemma"}, []string{"lit" + `"`}},
		{"view: jobs, light: {jobs: [1]}", []string{`<tr class="lit"><td><b><span style="color:#0072B2">1<`}, []string{"<th>set"}},
	} {
		slide := slidesOf(deckOf(t, "  - {arrival: 2, text: Words., "+c.keys+"}\n"))[0]
		for _, text := range slices.Concat(c.want, c.absent) {
			if strings.Contains(slide, text) != slices.Contains(c.want, text) {
				t.Errorf("with %s, the slide is wrong to have or lack %s", c.keys, text)
			}
		}
	}
}

// everyView has a page for each view, before any arrival and after, with markup wherever text may stand.
func everyView() (pages string) {
	for _, name := range scenarios.Views {
		for _, state := range []string{"arrival: 0", "arrival: 1, step: 1", `arrival: 2, light: {jobs: ["<i>"]}`} {
			pages += fmt.Sprintf(`  - {%s, view: %s, text: '<i>a $x<i>"<i>"_{"<i>"}$ [[Press x.]]', question: <i>, choices: [<i>, b], right: 1, working: <i>}`+"\n", state, name)
		}
	}
	return pages
}

func TestEveryViewMakesASlideWhoseTextStaysText(t *testing.T) {
	deck := deckOf(t, everyView())
	if found := regexp.MustCompile(`<i>|Press|NaN|https?:|src=|href=|url\(`).FindString(deck); found != "" {
		t.Errorf("the deck has %q", found)
	}
	for i, slide := range slidesOf(deck) {
		if i%3 == 2 && !strings.Contains(slide, "<svg") && !strings.Contains(slide, "<td>") {
			t.Errorf("the view %s has no picture", scenarios.Views[i/3])
		}
	}
}

func TestAnAnswerShowsAtTheNextKeyAClickOrASwipe(t *testing.T) {
	const asked = "  - {arrival: 2, view: text, question: 'How much?', answer: lambda(1), working: Because.}\n"
	const acts = `<script>
	const key = key => () => dispatchEvent(new KeyboardEvent("keydown", {key}));
	const click = selector => () => document.querySelector(selector).click();
	const swipe = (across, down) => () => {
		dispatchEvent(Object.assign(new Event("touchstart"), {touches: [{clientX: 0, clientY: 0}]}));
		dispatchEvent(Object.assign(new Event("touchend"), {changedTouches: [{clientX: across, clientY: down}]}));
	};
	const acts = [key("x"), key("ArrowRight"), key("ArrowRight"), click(".shown .reveal"), click("nav button:last-child"), swipe(-60, 200), swipe(-90, 5), swipe(90, 5)];
	document.body.textContent = acts.map(act => {
		act();
		return location.hash + (/Answer: 4\s+Because/.test(document.body.innerText) ? "+" : "");
	}).join(" ");
	</script>`
	if got, want := inBrowser(t, deckOf(t, strings.Repeat(asked, 3))+acts), "#1 #1+ #2 #2+ #3 #3 #3+ #2+"; got != want {
		t.Errorf("got %.600s, want %s", got, want)
	}
}

// A slide shrinks its type to fit, so the test also asks that the type stays large.
func TestNoSlideOverflowsAWindowOrAPhone(t *testing.T) {
	const measure = `<script>
	onload = () => {
		const faults = [];
		for (const frame of document.querySelectorAll("iframe")) {
			const inner = frame.contentWindow, root = inner.document.documentElement;
			for (const [width, height, leastType] of [[1280, 720, 20], [390, 844, 14]]) {
				Object.assign(frame, {width, height});
				frame.offsetWidth; // lays it out
				inner.document.querySelectorAll("section").forEach((slide, i) => {
					inner.show(i);
					slide.querySelector(".question")?.click();
					const type = parseFloat(inner.getComputedStyle(slide).fontSize);
					if (root.scrollWidth > width || width > height && root.scrollHeight > height || type < leastType) {
						faults.push(frame.name + ", slide " + (i + 1) + ": " + root.scrollWidth + "x" + root.scrollHeight + " in type of " + type + "px\n");
					}
				});
			}
		}
		document.body.textContent = faults.join("") || "all fit";
	};
	</script>`
	frame := func(name, deck string) string {
		return fmt.Sprintf(`<iframe name="%s" srcdoc="%s"></iframe>`, name, html.EscapeString(deck))
	}
	page := `<!doctype html><meta charset="utf-8">` + frame("every view", deckOf(t, everyView()))
	for _, name := range slices.Concat(scenarios.Lessons, []string{"packing"}) {
		page += frame(name, written(t, "html", request(t, builtin(name))))
	}
	if got := inBrowser(t, page+measure); got != "all fit" {
		t.Errorf("%.3000s", got)
	}
}

func TestAFlagThatNoPageCanFollowGivesTheDeckOfSteps(t *testing.T) {
	for c, want := range map[Command]string{{Arrival: 3}: "page 1/", {Arrival: 2}: "arrival 0/", {Arrival: 3, Areas: true}: "arrival 0/"} {
		c.Format = "html"
		deck, err := run(t, "tour", c)
		if err != nil || !strings.Contains(deck, "<h2>"+want) {
			t.Errorf("%+v: the deck has no %s; %v", c, want, err)
		}
	}
}

func TestASlideListsWhatThePaneOfSetsDoes(t *testing.T) {
	for keys, want := range map[string]string{
		"view: sets":                               "Δ₁ = 1",
		"view: sets, policy: ps":                   "added cost",
		"view: sets, method: job-costs, cost: log": "shares at 1",
	} {
		slide := slidesOf(deckOf(t, "  - {arrival: 2, text: Words., "+keys+"}\n"))[0]
		if !strings.Contains(slide, want) {
			t.Errorf("with %s, the slide lacks %s:\n%s", keys, want, slide)
		}
	}
}
