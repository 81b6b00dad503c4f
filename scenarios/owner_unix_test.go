//go:build unix

package scenarios

import (
	"errors"
	"io"
	"os"
	"syscall"
	"testing"
)

func writeShortText(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func TestAWriteKeepsASecondHardLink(t *testing.T) {
	for _, mode := range []os.FileMode{0o640, 0o440} {
		t.Chdir(t.TempDir())
		err := errors.Join(os.WriteFile("a", []byte("the old text"), mode), os.Link("a", "b"))
		if err != nil {
			t.Fatal(err)
		}
		file := Look("a")
		file.Force = true
		err = file.WriteContext(t.Context(), func(w io.Writer) error { return errors.Join(writeShortText(w), io.ErrUnexpectedEOF) })
		text, _ := os.ReadFile("b")
		if err == nil || string(text) != "the old text" {
			t.Errorf("a failed write left %q: %v", text, err)
		}
		err = file.WriteContext(t.Context(), writeShortText)
		text, _ = os.ReadFile("b")
		left, _ := os.ReadDir(".")
		if err != nil || string(text) != "new" || !Look("a").Same(Look("b")) || len(left) != 2 || Look("a").seen.Mode() != file.seen.Mode() {
			t.Errorf("mode %v: the link holds %q, and the folder %v: %v", mode, text, left, err)
		}
	}
}

func TestAWriteKeepsTheOwner(t *testing.T) {
	t.Chdir(t.TempDir())
	err := errors.Join(os.WriteFile("a", []byte("the old text"), 0o666), os.Chown("a", 1234, 5678))
	if err != nil {
		t.Skip("only root can give a file away: ", err)
	}
	err = WriteFile("a", writeShortText)
	stat := Look("a").seen.Sys().(*syscall.Stat_t)
	if err != nil || stat.Uid != 1234 || stat.Gid != 5678 || stat.Size != 3 {
		t.Errorf("the owner is %d:%d, and the size %d: %v", stat.Uid, stat.Gid, stat.Size, err)
	}
}
