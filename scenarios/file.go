package scenarios

import (
	"bufio"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// File is a path, and how the file there stood when it was looked at.
type File struct {
	Path string
	// Force lets Write replace a read-only file.
	Force bool
	seen  os.FileInfo // nil if there was no file
}

// Look notes how a file stands now.
func Look(path string) File {
	info, _ := os.Stat(path)
	return File{Path: path, seen: info}
}

// Exists reports whether there was a file.
func (f File) Exists() bool { return f.seen != nil }

// Same reports whether two looks are of one file, with no change between them.
func (f File) Same(other File) bool {
	if f.seen == nil || other.seen == nil {
		return f.seen == nil && other.seen == nil
	}
	return os.SameFile(f.seen, other.seen) && f.seen.Size() == other.seen.Size() && f.seen.ModTime().Equal(other.seen.ModTime())
}

// SameFile reports whether two paths lead to one ordinary file, by whatever links, or to one place that has no file yet.
func SameFile(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	first, second := Look(a), Look(b)
	if first.Exists() && second.Exists() {
		return first.seen.Mode().IsRegular() && os.SameFile(first.seen, second.seen)
	}
	a, _ = filepath.Abs(followLinks(a))
	b, _ = filepath.Abs(followLinks(b))
	return a == b
}

// InPlace reports whether it is a device, a pipe or an open descriptor, which is written to and not replaced.
func (f File) InPlace() bool {
	descriptor := slices.ContainsFunc([]string{"/dev/std", "/dev/fd/", "/proc/"}, func(prefix string) bool { return strings.HasPrefix(f.Path, prefix) })
	return f.Exists() && (descriptor || !f.seen.Mode().IsRegular())
}

// ReadOnly reports whether it is marked as not to be written, or may not be. A rename would get round either.
func (f File) ReadOnly() bool {
	if !f.Exists() || f.InPlace() {
		return false
	}
	if f.seen.Mode().Perm()&0o222 == 0 {
		return true
	}
	opened, err := os.OpenFile(f.Path, os.O_WRONLY, 0)
	if err == nil {
		opened.Close()
	}
	return errors.Is(err, fs.ErrPermission)
}

// WriteFile writes a file whole or not at all: the old one stays until the new one is on disk.
// The file keeps its mode, and on Unix its owner and its hard links.
func WriteFile(path string, write func(io.Writer) error) error {
	return Look(path).WriteContext(context.Background(), write)
}

// WriteContext is WriteFile, but ctx can stop it until just before the old file goes.
// That, or a change on disk since the look, leaves the old file as it is.
func (f File) WriteContext(ctx context.Context, write func(io.Writer) error) error {
	return f.write(write, ctx.Err)
}

func (f File) write(write func(io.Writer) error, proceed func() error) error {
	if f.InPlace() {
		return f.writeInPlace(write, proceed)
	}
	if f.ReadOnly() && !f.Force {
		return f.cannot(errors.New("it is read-only"))
	}
	target := followLinks(f.Path)
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(target), ".dualstep-"+rand.Text()), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return f.cannot(cause(err))
	}
	keepDraft := false
	defer func() {
		draft.Close()
		if !keepDraft {
			os.Remove(draft.Name())
		}
	}()
	if f.Exists() {
		_ = draft.Chmod(f.seen.Mode().Perm()) // some file systems keep no modes
	}
	if err := f.fill(draft, write, proceed); err != nil {
		return err
	}
	if err := draft.Sync(); err != nil {
		return f.cannot(cause(err))
	}
	if err := proceed(); err != nil {
		return err
	}
	if !f.Same(Look(f.Path)) {
		return f.cannot(errors.New("something else has changed it meanwhile"))
	}
	if f.Exists() && !canStandIn(draft, f.seen) {
		keepDraft, err = f.copyFrom(draft)
		return err
	}
	if err := draft.Close(); err != nil {
		return f.cannot(cause(err))
	}
	if err := os.Rename(draft.Name(), target); err != nil {
		return f.cannot(cause(err))
	}
	return nil
}

// copyFrom writes a finished draft into the file itself, which so keeps its links and its owner.
// If that fails midway the file is damaged, and the draft is the only whole copy.
func (f File) copyFrom(draft *os.File) (damaged bool, err error) {
	if f.ReadOnly() { // the write is forced
		_ = os.Chmod(f.Path, f.seen.Mode()|0o200) // if this fails, so does the open
		defer os.Chmod(f.Path, f.seen.Mode())
	}
	out, err := os.OpenFile(f.Path, os.O_WRONLY, 0)
	if err != nil {
		return false, f.cannot(fmt.Errorf("%w, and replacing it would change its owner or split its links", cause(err)))
	}
	size, err := io.Copy(out, io.NewSectionReader(draft, 0, math.MaxInt64))
	err = cmp.Or(err, out.Truncate(size), out.Sync(), out.Close())
	if err != nil {
		return true, f.cannot(fmt.Errorf("%w; it is half written, and the whole text is in %s", cause(err), draft.Name()))
	}
	return false, nil
}

func (f File) writeInPlace(write func(io.Writer) error, proceed func() error) error {
	out, err := os.OpenFile(f.Path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return f.cannot(cause(err))
	}
	defer out.Close()
	return f.fill(out, write, proceed)
}

func (f File) cannot(why error) error { return fmt.Errorf("cannot write %s: %w", f.Path, why) }

func (f File) fill(out *os.File, write func(io.Writer) error, proceed func() error) error {
	w := bufio.NewWriterSize(checkedWriter{f, out, proceed}, 1<<16)
	if err := write(w); err != nil {
		return err
	}
	return w.Flush()
}

// checkedWriter asks before each write, and names the target in an error, whichever file the bytes go to.
type checkedWriter struct {
	target  File
	out     *os.File
	proceed func() error
}

func (w checkedWriter) Write(text []byte) (int, error) {
	if err := w.proceed(); err != nil {
		return 0, err
	}
	n, err := w.out.Write(text)
	if err != nil {
		return n, w.target.cannot(cause(err))
	}
	return n, nil
}

// followLinks returns the path that a chain of symbolic links ends at, whether or not a file is there.
func followLinks(path string) string {
	const longestChain = 40
	for range longestChain {
		next, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(next) {
			folder, _ := filepath.EvalSymlinks(filepath.Dir(path))
			next = filepath.Join(folder, next)
		}
		path = next
	}
	return path
}
