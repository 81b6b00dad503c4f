package glossary

import (
	"regexp"
	"slices"
	"strings"

	"dualstep/tui/internal/words"
)

// spellings lists the ways in which a text may use a name, where the name itself would not do:
// either it has an everyday sense too, or its entry defines other names as well.
var spellings = map[string][]string{
	"bound":  {"check bound"},
	"gap":    {"check gap"},
	"open":   {"is open", "called open"},
	"price":  {"check price", "price inequality"},
	"rise":   {},
	"set":    {"the set", "a set", "its set"},
	"share":  {},
	"policy": {"policy", "HDF", "FIFO", "LIFO"},
	"w_j":    {"w_j", "weight"},
	"λ_j":    {"λ_j", "λ"},
	"δ_j":    {"δ_j", "δ"},
	"Δ_j":    {"Δ_j", "Δ"},
	"ν_j(t)": {"ν_j", "ν"},
}

var (
	jobSubscript = regexp.MustCompile(`[₀-₉]+|_[iz]\b`)
	articleA     = regexp.MustCompile(`(?m)(^|[.?!] |- )A `)
	wordOrSymbol = regexp.MustCompile(`\pL[\pL\d'’]*′?(_\pL+)?|[✓✗▲◆]`)
	plainWord    = regexp.MustCompile(`^[A-Za-z][a-z'’]+$`)
	wordEnding   = regexp.MustCompile(`(['’]s|ies|s|y)$`)
	checkRanges  = strings.NewReplacer("P1–P3", "P1 P2 P3", "Q1–Q3", "Q1 Q2 Q3")
)

// normalised returns the words and symbols of a text, each between spaces, in a form that is the same for
// "Densities" as for "density", and for λ₂ as for λ_j.
func normalised(text string) string {
	text = jobSubscript.ReplaceAllString(checkRanges.Replace(text), "_j")
	tokens := wordOrSymbol.FindAllString(text, -1)
	for i, token := range tokens {
		if len(token) > 2 && plainWord.MatchString(token) {
			tokens[i] = wordEnding.ReplaceAllString(strings.ToLower(token), "")
		}
	}
	return " " + strings.Join(tokens, " ") + " "
}

// names splits the entry's term into the names that it defines: "line, curve γ_j" has "line", "curve" and "γ_j".
func (e Entry) names() (names []string) {
	for part := range strings.SplitSeq(e.Term, ", ") {
		space := strings.LastIndex(part, " ")
		if space < 0 || plainWord.MatchString(part[space+1:]) {
			names = append(names, part)
		} else {
			names = append(names, part[:space], part[space+1:])
		}
	}
	return names
}

// isUsedIn reports whether a normalised text has one of the entry's names.
func (e Entry) isUsedIn(text string) bool {
	for _, name := range e.names() {
		ways, listed := spellings[name]
		if !listed {
			ways = []string{strings.TrimSuffix(name, "(t)")}
		}
		for _, way := range ways {
			wanted := normalised(way)
			if strings.TrimSpace(wanted) != "" && strings.Contains(text, wanted) {
				return true
			}
		}
	}
	return false
}

// UsedIn returns the entries for the terms and symbols of a text. The later topics come first, as a reader knows them least.
func UsedIn(text string) (used []Entry) {
	text = normalised(articleA.ReplaceAllString(text, "${1}a "))
	for _, topic := range slices.Backward(Topics) {
		for _, entry := range topic.Entries {
			if entry.isUsedIn(text) {
				used = append(used, entry)
			}
		}
	}
	return used
}

// greekNames lets a letter that is on no keyboard be found by its name.
var greekNames = strings.NewReplacer("α", "alpha", "β", "beta", "γ", "gamma", "δ", "delta", "ε", "epsilon",
	"λ", "lambda", "μ", "mu", "ν", "nu", "τ", "tau")

// holds reports whether a text has every word of a query, as it is written, in ASCII or with its Greek letters named.
func holds(text, query string) bool {
	text = strings.ToLower(text + " " + words.ASCII(text))
	text += " " + greekNames.Replace(text)
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(query)), func(word string) bool { return !strings.Contains(text, word) })
}

// Search returns the entries that have every word of a query in their term, and then the others that have them anywhere.
// A term that is just what was typed, such as A or k, comes first.
func Search(query string) (inTerm, elsewhere []Entry) {
	var exact []Entry
	for _, topic := range Topics {
		for _, entry := range topic.Entries {
			switch {
			case slices.Contains(entry.names(), strings.TrimSpace(query)):
				exact = append(exact, entry)
			case holds(entry.Term, query):
				inTerm = append(inTerm, entry)
			case holds(entry.Term+" "+entry.Meaning+" "+entry.Formula, query):
				elsewhere = append(elsewhere, entry)
			}
		}
	}
	return slices.Concat(exact, inTerm), elsewhere
}
