package table

import "strings"

// Guard puts an apostrophe before text that would pass for a formula or a row of totals. Read takes it off again.
func Guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

func needsGuard(text string) bool {
	text = strings.TrimLeft(text, "'")
	return text != "" && strings.IndexByte("=+-@\t\r\n ", text[0]) >= 0 || totalLabel.MatchString(text)
}

func unguard(cell string) string {
	if cell != "" && cell[0] == '\'' && needsGuard(cell) {
		return cell[1:]
	}
	return cell
}
