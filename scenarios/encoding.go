package scenarios

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var errTooLarge = fmt.Errorf("it is larger than the limit of %d MiB (unzipped)", maxFileBytes>>20)

// decode is the one place where bytes become text: UTF-8, with \n between lines.
func (r *reader) decode(src io.Reader) (string, error) {
	text, err := r.readAll(src)
	if err != nil {
		return "", fmt.Errorf("%s: %w", r.file, err)
	}
	if !utf8.ValidString(text) {
		r.Notice("not UTF-8, so read as Windows-1252")
		text = fromWindows1252(text)
	}
	r.source.bom = strings.HasPrefix(text, "\ufeff")
	r.source.crlf = strings.Contains(text[:min(len(text), 1<<16)], "\r\n")
	text = strings.TrimRight(strings.ReplaceAll(text, "\ufeff", ""), "\x1a") // DOS ends a file with ^Z
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if strings.TrimSpace(text) == "" {
		return "", fmt.Errorf("%s: it is empty", r.file)
	}
	return text, nil
}

// fromWindows1252 reads each byte that is not UTF-8 as Windows-1252, so one stray byte spoils no other text.
func fromWindows1252(text string) string {
	var out strings.Builder
	out.Grow(len(text) + len(text)/16)
	for i, c := range text {
		if c == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd") {
			c = charmap.Windows1252.DecodeByte(text[i])
		}
		out.WriteRune(c)
	}
	return out.String()
}

// Text reads a text file in any encoding that a scenario may have; name is for messages.
func Text(name string, src io.Reader) (string, error) { return (&reader{file: name}).decode(src) }

func (r *reader) readAll(src io.Reader) (string, error) {
	size, err := measure(src)
	if err != nil {
		return "", err
	}
	in, err := unwrap(src)
	if err != nil {
		return "", err
	}
	text := limitedText{anyLines: r.first > 0}
	text.last.Grow(size)
	_, err = io.Copy(&text, in)
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, gzip.ErrChecksum) {
		err = fmt.Errorf("the gzip data is cut short or damaged (%w)", err)
	}
	if err != nil {
		return "", err
	}
	return strings.Join(append(text.full, text.last.String()), ""), nil
}

// measure returns the size of a file's text, so that one that is too large is
// refused before any of it is kept. It is 0 for a stream.
func measure(src io.Reader) (int, error) {
	f, ok := src.(*os.File)
	if !ok {
		return 0, nil
	}
	info, err := f.Stat()
	switch {
	case err == nil && info.IsDir():
		return 0, errors.New("it is a folder, not a file")
	case err != nil || !info.Mode().IsRegular():
		return 0, nil
	case info.Size() > maxFileBytes:
		return 0, errTooLarge
	}
	unzipped, err := gzip.NewReader(io.NewSectionReader(f, 0, info.Size()))
	if err != nil {
		return int(info.Size()), nil
	}
	n, _ := io.CopyN(io.Discard, unzipped, maxFileBytes+1) // damage is reported by the real read
	if n > maxFileBytes {
		return 0, errTooLarge
	}
	return int(n), nil
}

// unwrap undoes gzip and UTF-16 or UTF-32, and refuses workbooks.
func unwrap(src io.Reader) (io.Reader, error) {
	in := bufio.NewReaderSize(src, 1<<16)
	if head, _ := in.Peek(2); string(head) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(in)
		if err != nil {
			return nil, fmt.Errorf("the gzip data is damaged (%w)", err)
		}
		in = bufio.NewReaderSize(unzipped, 1<<16)
	}
	peek, _ := in.Peek(4)
	head := string(peek)
	var enc encoding.Encoding
	switch {
	case head == "PK\x03\x04" || head == "\xd0\xcf\x11\xe0":
		return nil, errors.New("this is a spreadsheet workbook or a zip archive; save the sheet of jobs as CSV and open that")
	case head == "\xff\xfe\x00\x00" || head == "\x00\x00\xfe\xff":
		enc = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xff\xfe") || strings.HasPrefix(head, "\xfe\xff"):
		enc = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(head) == 4 && head[0] != 0 && head[1] == 0 && head[3] == 0:
		enc = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case len(head) == 4 && head[1] != 0 && head[0] == 0 && head[2] == 0:
		enc = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		return struct{ io.Reader }{in}, nil // hides WriteTo, so that limitedText sees small chunks
	}
	return enc.NewDecoder().Reader(in), nil
}

// limitedText keeps text while it stays within the limits. A stream is kept in parts, since one growing buffer would take three times the memory.
type limitedText struct {
	full                     []string
	last                     strings.Builder
	bytes, lines, lineLength int
	anyLines                 bool // only the first jobs are wanted
}

func (t *limitedText) Write(chunk []byte) (int, error) {
	t.bytes += len(chunk)
	if t.bytes > maxFileBytes {
		return 0, errTooLarge
	}
	if bytes.IndexByte(chunk, 0) >= 0 {
		return 0, errors.New("it has a NUL byte, so it is binary data and not text")
	}
	if end := bytes.LastIndexAny(chunk, "\r\n"); end >= 0 {
		t.lineLength = len(chunk) - end - 1
	} else {
		t.lineLength += len(chunk)
		if t.lineLength > maxLineBytes {
			return 0, fmt.Errorf("line %d is longer than the limit of %d MiB", t.lines+1, maxLineBytes>>20)
		}
	}
	t.lines += bytes.Count(chunk, []byte{'\n'})
	if t.lines > maxLines && !t.anyLines {
		return 0, fmt.Errorf("it has more than %d lines; the limit is %d jobs, so use --first", maxLines, MaxJobs)
	}
	if t.last.Len() > 0 && t.last.Len()+len(chunk) > t.last.Cap() {
		t.full = append(t.full, t.last.String())
		t.last.Reset()
	}
	return t.last.Write(chunk)
}
