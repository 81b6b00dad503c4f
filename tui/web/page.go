package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"text/template"
)

//go:embed page/*.html page/*.js page/*.json
var sources embed.FS

// contents is the binary part of the page. JSON writes each file in base64.
type contents struct {
	Program []byte            `json:"program"` // gzipped
	Fonts   map[string][]byte `json:"fonts"`   // gzipped
	Given   map[string][]byte `json:"given"`
}

// fonts gives the files of the fonts that screen.js names. With them, lines and curves look the same on every system.
var fonts = map[string]string{
	"text":        "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf",
	"boldText":    "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf",
	"braille":     "@fontsource/cascadia-code/files/cascadia-code-braille-400-normal.woff2",
	"boldBraille": "@fontsource/cascadia-code/files/cascadia-code-braille-700-normal.woff2",
}

// buildPage returns the whole page.
func buildPage(ctx context.Context, given map[string][]byte) ([]byte, error) {
	folder, err := os.MkdirTemp("", "dualstep-page-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	if err := install(ctx, folder); err != nil {
		return nil, err
	}
	goRoot, err := goCommand(ctx, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	notices, err := licences(ctx, folder, goRoot)
	if err != nil {
		return nil, err
	}
	program, err := buildWasm(ctx, folder)
	if err != nil {
		return nil, err
	}
	binary := contents{Program: compress(program), Fonts: map[string][]byte{}, Given: given}
	for name, path := range fonts {
		font, err := os.ReadFile(filepath.Join(folder, "node_modules", path))
		if err != nil {
			return nil, err
		}
		binary.Fonts[name] = compress(font)
	}
	layout, err := template.New("index.html").Funcs(template.FuncMap{
		"include":       textIn(folder),
		"includeFromGo": textIn(goRoot),
		"contents":      func() (string, error) { return asText(json.Marshal(binary)) },
		"licences":      func() string { return notices },
	}).ParseFS(sources, "page/index.html")
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	err = layout.Execute(&page, nil)
	return page.Bytes(), err
}

// install puts the page's sources in a folder, with the packages that package-lock.json pins.
func install(ctx context.Context, folder string) error {
	page, err := fs.Sub(sources, "page")
	if err != nil {
		return err
	}
	if err := os.CopyFS(folder, page); err != nil {
		return err
	}
	npm := exec.CommandContext(ctx, "npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier")
	npm.Dir = folder
	if output, err := npm.CombinedOutput(); err != nil {
		return fmt.Errorf("npm could not fetch the page's terminal and fonts: %w\n%s", err, bytes.TrimSpace(output))
	}
	return nil
}

// textIn returns a function that reads the files of a folder.
func textIn(folder string) func(name string) (string, error) {
	return func(name string) (string, error) { return asText(os.ReadFile(filepath.Join(folder, name))) }
}

func asText(data []byte, err error) (string, error) { return string(data), err }

// compress returns data in gzip's format. Writing to memory cannot fail.
func compress(data []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write(data)
	_ = w.Close()
	return packed.Bytes()
}
