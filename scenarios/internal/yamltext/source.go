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

// Tree returns the root of a text, which is an empty node if the text is empty or bad.
func Tree(text string) *yaml.Node {
	var document yaml.Node
	err := NewDecoder(text).Decode(&document)
	if err != nil || len(document.Content) == 0 {
		return &yaml.Node{}
	}
	return document.Content[0]
}

type sharingReader struct{ io.Reader }

func (r sharingReader) Read(chunk []byte) (int, error) {
	thread.Share()
	return r.Reader.Read(chunk)
}
