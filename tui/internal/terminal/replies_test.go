package terminal

import "testing"

func TestTheFilterKeepsTheKeysAndNothingElse(t *testing.T) {
	for _, c := range []struct {
		input, keys, theme string
		answered           bool
	}{
		{"a\x1b]11;rgb:ffff/ffff/ffff\x1b\\b\x1b[?62;4cc", "abc", "light", true},
		{"\x1b[?1;2c\x1b]11;rgb:00/2b/36\a", "", "dark", true},
		{"\x1b]11;rgba:fdfd/f6f6/e3e3/ffff\a", "", "light", false},
		{"\x1b]11;#300a24\a", "", "dark", false},
		{"\x1b\x1b]11;rgb:0/0/0\a\x1b[C", "\x1b\x1b[C", "dark", false},
		{"\x1b]11;\aq", "q", "", false},
		{"\x1b]11;rgb:ffq", "q", "", false},
		{"\x1b]1λ]11;\x1b[3;3~", "\x1b]1λ]11;\x1b[3;3~", "", false},
	} {
		var f replyFilter
		var keys []byte
		for _, b := range []byte(c.input) {
			keys = f.add(keys, b)
		}
		if string(keys) != c.keys || f.theme != c.theme || f.answered != c.answered {
			t.Errorf("%q gives the keys %q, the theme %q and answered = %v", c.input, keys, f.theme, f.answered)
		}
	}
}
