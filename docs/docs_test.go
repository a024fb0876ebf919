// Package docs_test runs the commands of the README and the manual.
package docs_test

import (
	"cmp"
	"context"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/sablperf/sablperf/internal/testing/testenv"
)

var (
	fence = regexp.MustCompile("(?ms)^```([^\n]*)\n(.*?)^```$")
	link  = regexp.MustCompile(`\]\(([^):#]*)#?([^):]*)\)`)
	// A block of text right after a command is what it prints.
	command     = regexp.MustCompile("(?ms)^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```$)?")
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	punctuation = regexp.MustCompile(`[^\pL\d _-]`)
)

// pages returns the text of each page by its path from the root.
func pages(t *testing.T) map[string]string {
	t.Helper()
	root, found := os.DirFS(testenv.Root(t)), map[string]string{}
	for _, pattern := range []string{"*.md", "docs/*.md", "examples/*.md"} {
		paths, _ := fs.Glob(root, pattern)
		for _, path := range paths {
			text, err := fs.ReadFile(root, path)
			if err != nil {
				t.Fatal(err)
			}
			found[path] = strings.ReplaceAll(string(text), "\r\n", "\n")
		}
	}
	return found
}

func blocks(page, language string) (found []string) {
	for _, match := range fence.FindAllStringSubmatch(page, -1) {
		if match[1] == language {
			found = append(found, match[2])
		}
	}
	return found
}

// Blocks marked "sh long" or "sh hardware" are not run. The others of one page run
// in order in one directory, which holds the examples.
func TestCommandsRun(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the binary")
	}
	bash, root, bin := testenv.Program(t, "bash"), testenv.Root(t), t.TempDir()
	build := exec.Command("go", "build", "-o", bin, "./cmd/sablperf")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for path, page := range pages(t) {
		t.Run(path, func(t *testing.T) {
			dir := t.TempDir()
			if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
				t.Fatal(err)
			}
			for _, match := range command.FindAllStringSubmatch(page, -1) {
				script, shown := match[1], match[2]
				for _, program := range []string{"awk", "python3", "nats-server"} {
					if strings.Contains(script, program+" ") {
						testenv.Program(t, program)
					}
				}
				ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
				cmd := exec.CommandContext(ctx, bash, "-euo", "pipefail", "-c", script)
				if cmd.Dir = dir; strings.HasPrefix(script, "go ") {
					cmd.Dir = root
				}
				cmd.Env = append(os.Environ(), "GOBIN="+t.TempDir(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
				cmd.WaitDelay = 5 * time.Second
				if output, err := cmd.CombinedOutput(); err != nil {
					t.Errorf("%s%v\n%s", script, err, output)
				} else if shown != "" && !shows(lines(shown), lines(string(output))) {
					t.Errorf("%sis shown to print\n%sbut prints\n%s", script, shown, output)
				}
				cancel()
			}
		})
	}
}

func TestGoBlocksComeFromExamples(t *testing.T) {
	squeeze := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	paths, _ := filepath.Glob(filepath.Join(testenv.Root(t), "*", "example*_test.go"))
	var examples strings.Builder
	for _, path := range paths {
		code, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		examples.WriteString(squeeze(string(code)))
	}
	for path, page := range pages(t) {
		for _, code := range blocks(page, "go") {
			if !strings.Contains(examples.String(), squeeze(code)) {
				t.Errorf("%s has Go that is in no example test:\n%s", path, code)
			}
		}
	}
}

// anchors names a page's headings as GitHub does.
func anchors(page string) (found []string) {
	for _, match := range heading.FindAllStringSubmatch(fence.ReplaceAllString(page, ""), -1) {
		found = append(found, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return found
}

func TestLinksLeadSomewhere(t *testing.T) {
	all := pages(t)
	for path, page := range all {
		for _, match := range link.FindAllStringSubmatch(fence.ReplaceAllString(page, ""), -1) {
			target, anchor := filepath.Join(filepath.Dir(path), cmp.Or(match[1], filepath.Base(path))), match[2]
			if _, err := os.Stat(filepath.Join(testenv.Root(t), target)); err != nil {
				t.Errorf("%s links to %s, which does not exist", path, target)
			} else if anchor != "" && !slices.Contains(anchors(all[filepath.ToSlash(target)]), anchor) {
				t.Errorf("%s links to %s, which has no heading %s", path, target, anchor)
			}
		}
		if strings.HasPrefix(path, "docs/") && !strings.Contains(all["README.md"], "("+path+")") {
			t.Errorf("the README does not list %s", path)
		}
	}
}
