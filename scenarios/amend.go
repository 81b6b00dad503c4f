package scenarios

import (
	"strings"

	"go.yaml.in/yaml/v3"

	"dualstep/scenarios/internal/yamltext"
	"dualstep/scenarios/thread"
)

// amend returns the text of a user's scenario file, with only those changes that make it mean
// what fresh, from WriteYAML, does. Each try is read back; if none is right, it returns fresh itself.
func amend(theirs, fresh string) string {
	base := canonical(theirs)
	if base == fresh {
		return theirs
	}
	was, wanted := yamltext.Tree(base), yamltext.Tree(fresh)
	// The tries that change the least come first.
	for _, try := range []struct{ moveAnchors, moveItems bool }{{false, false}, {true, false}, {false, true}, {true, true}} {
		editor := yamltext.NewEditor(theirs)
		if editor.Root.Kind != yaml.MappingNode {
			break
		}
		patcher{Editor: editor, writeIDs: try.moveItems}.mapping(editor.Root, was, wanted)
		if try.moveAnchors {
			editor.ProtectAliases()
		}
		text := editor.String()
		if try.moveItems {
			text = reordered(text, wanted)
		}
		if canonical(text) == fresh {
			return text
		}
	}
	return fresh
}

// reordered returns a scenario file with the items of its lists in the wanted order.
func reordered(text string, wanted *yaml.Node) string {
	editor := yamltext.NewEditor(text)
	patcher{Editor: editor}.reorder(yamltext.Tree(canonical(text)), wanted)
	return editor.String()
}

// canonical returns what WriteYAML makes of a scenario file, or nothing if that cannot be read.
func canonical(text string) string {
	s, err := Read("amended.yaml", strings.NewReader(text))
	var out strings.Builder
	if err != nil || s.WriteYAML(&out) != nil {
		return ""
	}
	return out.String()
}

// keyAt returns the place of a key in a mapping, however it is spelt, or −1.
func keyAt(mapping *yaml.Node, key string) int {
	thread.Share() // every walk over the jobs of a tree comes here
	for i := 0; i+1 < len(mapping.Content); i += 2 {
		spelt := normalKey(mapping.Content[i].Value)
		if spelt == key || meaning(spelt) == key {
			return i
		}
	}
	return -1
}

// valueOf returns a key's value in a mapping, which is empty if there is none.
func valueOf(mapping *yaml.Node, key string) *yaml.Node {
	if i := keyAt(mapping, key); i >= 0 {
		return mapping.Content[i+1]
	}
	return &yaml.Node{}
}
