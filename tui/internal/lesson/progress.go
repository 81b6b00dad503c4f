package lesson

import (
	"crypto/sha256"
	"fmt"
	"slices"
)

// Progress is a student's place and replies, in a form that can be carried to another version of the lesson.
// Its JSON names and its fingerprints are a stored format.
type Progress struct {
	Number int          `json:"page"` // of the open page, from 1
	Pages  []PageRecord `json:"pages"`
}

// PageRecord tells a page from the others by fingerprints, since pages have no names and their numbers may change.
type PageRecord struct {
	Text     string `json:"text"`               // the fingerprint of its text
	Question string `json:"question,omitempty"` // the fingerprint of its question, its choices and its answer; empty if it asks none
	Reply
}

// Progress returns the place and the replies as they stand.
func (r *Reader) Progress() Progress {
	return Progress{Number: r.Number(), Pages: slices.Clone(r.records)}
}

func fingerprint(text string) string { return fmt.Sprintf("%.8x", sha256.Sum256([]byte(text))) }

// fingerprint leaves out the working, which may be improved freely, and the last digits of the answer, which may differ between builds.
func (q *Question) fingerprint() string {
	if q == nil {
		return ""
	}
	text := fmt.Sprintf("%s\n%d\n%.9g", q.Prompt, q.Right, q.Value)
	for _, choice := range q.Choices {
		text += "\n" + choice.String()
	}
	return fingerprint(text)
}

// Resume takes up the place and the replies of some progress, which may be in an earlier version of the lesson.
// It returns how many answers it has set aside, because their questions have changed or gone.
func (r *Reader) Resume(old Progress) (setAside int) {
	r.TurnTo(old.Number)
	matches := matchPages(old.Pages, r.records)
	now, found := matches[old.Number-1]
	if found {
		r.TurnTo(now + 1)
	}
	return r.Merge(old)
}

// Merge is like Resume, but stays on the open page. Where a question has two replies, the one that has gone further counts.
func (r *Reader) Merge(other Progress) (setAside int) {
	matches := matchPages(other.Pages, r.records)
	for i, record := range other.Pages {
		now, found := matches[i]
		switch {
		case !found || record.Question != r.records[now].Question:
			if record.Reply.Attempted() {
				setAside++
			}
		case r.records[now].isBlank(), record.isFurtherThan(r.records[now].Reply):
			r.records[now].Reply = record.Reply
		}
	}
	return setAside
}

func (r Reply) isBlank() bool { return !r.Attempted() && r.Typed == "" }

func (r Reply) isFurtherThan(other Reply) bool {
	if r.Outcome != Unanswered {
		return other.Outcome == Unanswered
	}
	return r.Attempted() && !other.Attempted()
}

// likenesses are the ways in which two records may be of one page, the surest first.
var likenesses = []func(a, b PageRecord) bool{
	func(a, b PageRecord) bool { return a.Question == b.Question && a.Text == b.Text },
	func(a, b PageRecord) bool { return a.Question == b.Question && a.Question != "" },
	func(a, b PageRecord) bool { return a.Text == b.Text && a.Text != fingerprint("") },
}

// matchPages maps the index of each old page to that of the page that it has become, if any. No two share a page.
func matchPages(old, now []PageRecord) map[int]int {
	matches := map[int]int{}
	taken := make([]bool, len(now))
	for _, alike := range likenesses {
		for i := range old {
			_, matched := matches[i]
			for j := 0; j < len(now) && !matched; j++ {
				matched = !taken[j] && alike(old[i], now[j])
				if matched {
					matches[i], taken[j] = j, true
				}
			}
		}
	}
	return matches
}

// Restart forgets every reply, and opens the first page.
func (r *Reader) Restart() {
	for i := range r.records {
		r.records[i].Reply = Reply{}
	}
	r.TurnTo(1)
}

// Started reports whether there is a place or an answer to remember.
func (r *Reader) Started() bool {
	return r.Number() > 1 || slices.ContainsFunc(r.records, PageRecord.Attempted)
}
