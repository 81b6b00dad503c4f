package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// licences returns the notices of all that the page includes: Go, the modules that are linked, and the npm packages in a folder.
func licences(ctx context.Context, folder, goRoot string) (string, error) {
	modules, err := linkedModules(ctx)
	if err != nil {
		return "", err
	}
	folders := map[string]string{} // by the name and version of what is in each
	for _, m := range modules {
		folders[m.Path+" "+m.Version] = m.Dir
		// Some installations keep Go's licence elsewhere. The Go project's modules carry the same text.
		_, err := os.Stat(filepath.Join(goRoot, "LICENSE"))
		if err != nil && strings.HasPrefix(m.Path, "golang.org/x/") {
			goRoot = m.Dir
		}
	}
	folders["Go "+strings.TrimPrefix(runtime.Version(), "go")] = goRoot
	manifest, err := sources.ReadFile("page/package.json")
	if err != nil {
		return "", err
	}
	var npm struct{ Dependencies map[string]string }
	if err := json.Unmarshal(manifest, &npm); err != nil {
		return "", err
	}
	for name, version := range npm.Dependencies {
		folders[name+" "+version] = filepath.Join(folder, "node_modules", name)
	}
	var all strings.Builder
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		text, err := noticesIn(os.DirFS(folders[name]))
		if err != nil {
			return "", fmt.Errorf("cannot include the licence of %s: %w", name, err)
		}
		fmt.Fprintf(&all, "%s\n%s\n\n%s\n", name, strings.Repeat("=", len(name)), text)
	}
	return all.String(), nil
}

var noticePath = regexp.MustCompile(`(?i)^((third_party_)?licen[cs]e|copying|notice|patents)`)

// noticesIn joins the licence files at the top of a package, and those in a folder of licences there.
func noticesIn(files fs.FS) (string, error) {
	var text strings.Builder
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		isNotice := noticePath.MatchString(path)
		if entry.IsDir() && !isNotice {
			return fs.SkipDir
		}
		if entry.IsDir() || !isNotice {
			return nil
		}
		notice, err := fs.ReadFile(files, path)
		fmt.Fprintf(&text, "%s\n", notice)
		return err
	})
	if err == nil && text.Len() == 0 {
		err = fs.ErrNotExist
	}
	return text.String(), err
}
