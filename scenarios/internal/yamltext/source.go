package yamltext

import (
	"io"
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/thread"
)

// NewDecoder returns a decoder of some text, which shares the thread as it goes.
func NewDecoder(text string) *yaml.Decoder {
	return yaml.NewDecoder(sharingReader{strings.NewReader(text)})
}

type sharingReader struct{ io.Reader }

func (r sharingReader) Read(chunk []byte) (int, error) {
	thread.Share()
	return r.Reader.Read(chunk)
}
