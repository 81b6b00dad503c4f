// Package link puts a scenario and a place in it into the part of an address after the #, and reads them back.
// That part is arrival=3&step=2&jobs=DATA. The step may be "end", and DATA is a scenario file, deflated and in base64.
package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"regexp"
	"strconv"
	"strings"

	"dualstep/model"
	"dualstep/scenarios"
	"dualstep/scenarios/num"
)

const (
	maxLength = 16_000    // characters; some programs for mail and chat cut a longer link
	maxText   = 256 << 10 // bytes of the scenario file
)

// opening starts the scenario file. No other text is read, since the reader would unzip some, past maxText.
const opening = "version: 1\n"

var (
	form       = regexp.MustCompile(`^arrival=(\d{1,9})&step=(\d{1,9}|end)&jobs=([\w-]+)$`)
	errDamaged = errors.New("the link is cut short or damaged; ask for it again")
)

// content returns what a link holds of a scenario.
func content(sc scenarios.Scenario) scenarios.Scenario {
	return scenarios.Scenario{Title: sc.Title, Options: sc.Options, Jobs: sc.Jobs, Nudges: sc.Nudges}
}

// Encode returns the link to a place in a scenario.
func Encode(sc scenarios.Scenario, at model.Cursor) (string, error) {
	tooLarge := fmt.Errorf("these jobs do not fit in a link, which may have %d characters; save them with s, and send the file", maxLength)
	var text, packed bytes.Buffer
	err := content(sc).WriteYAML(&text)
	if err != nil || text.Len() > maxText {
		return "", tooLarge
	}
	packer, _ := flate.NewWriter(&packed, flate.DefaultCompression) // only a wrong level is refused
	text.WriteTo(packer)
	packer.Close()
	step := strconv.Itoa(at.Step)
	if at.Step == model.End {
		step = "end"
	}
	fragment := fmt.Sprintf("arrival=%d&step=%s&jobs=%s", at.Arrival, step, base64.RawURLEncoding.EncodeToString(packed.Bytes()))
	if len(fragment) > maxLength {
		return "", tooLarge
	}
	return fragment, nil
}

// Decode reads a link. The scenario is named after its content, so that edits of one link are not offered for another.
func Decode(fragment string) (sc scenarios.Scenario, at model.Cursor, err error) {
	parts := form.FindStringSubmatch(fragment)
	switch {
	case len(fragment) > maxLength:
		return sc, at, fmt.Errorf("the link is longer than the limit of %d characters", maxLength)
	case !strings.Contains(fragment, "="):
		return sc, at, fmt.Errorf("the link names %s, which is no built-in scenario%s", num.Quote(fragment), scenarios.Suggest(fragment, scenarios.Names()))
	case parts == nil:
		return sc, at, errDamaged
	}
	sc, err = unpack(parts[3])
	if err != nil {
		return sc, at, err
	}
	at.Arrival, _ = strconv.Atoi(parts[1])
	at.Step = model.End
	if parts[2] != "end" {
		at.Step, _ = strconv.Atoi(parts[2])
	}
	if at.Arrival > len(sc.Jobs) {
		return sc, at, fmt.Errorf("the link is to arrival %d, but its arrivals run from 0 to %d", at.Arrival, len(sc.Jobs))
	}
	return sc, at, nil
}

func unpack(data string) (sc scenarios.Scenario, err error) {
	packed := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(data))
	text, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), maxText+1))
	switch {
	case len(text) > maxText:
		return sc, fmt.Errorf("the link holds more than the limit of %d KiB", maxText>>10)
	case err != nil || !bytes.HasPrefix(text, []byte(opening)):
		return sc, errDamaged
	}
	read, err := scenarios.Read("link.yaml", bytes.NewReader(text))
	switch {
	case err != nil:
		return sc, err
	case read.Rule != "":
		return sc, errors.New("the link names a rule, which no link may do")
	}
	sc = content(read)
	sc.Name = fmt.Sprintf("link-%04x", crc32.ChecksumIEEE(text)>>16)
	return sc.With(scenarios.Options{})
}
