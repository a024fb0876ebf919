package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"strings"
	"time"
)

// wheelPlatforms are Python's tags for each system. The binary is static, so it needs no
// particular C library; the version of macOS is the oldest that Go supports.
var wheelPlatforms = map[string]string{
	"linux/amd64":   "manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_1_x86_64",
	"linux/arm64":   "manylinux2014_aarch64.manylinux_2_17_aarch64.musllinux_1_1_aarch64",
	"darwin/amd64":  "macosx_12_0_x86_64",
	"darwin/arm64":  "macosx_12_0_arm64",
	"windows/amd64": "win_amd64",
	"windows/arm64": "win_arm64",
}

const wheelMetadata = `Metadata-Version: 2.1
Name: sablperf
Version: %s
Summary: Global optima, curve fits with no starting values, and Bayesian posteriors
Requires-Python: >=3.10
Requires-Dist: numpy>=1.24
Classifier: Typing :: Typed
`

var semanticVersion = regexp.MustCompile(`^v?(\d+(?:\.\d+)*)(?:-(alpha|beta|rc)\.?(\d+))?$`)

// pythonVersion writes a version as Python's packaging requires.
func pythonVersion(version string) string {
	if match := semanticVersion.FindStringSubmatch(version); match != nil {
		return match[1] + strings.NewReplacer("alpha", "a", "beta", "b").Replace(match[2]) + match[3]
	}
	words := regexp.MustCompile(`[a-z0-9]+`).FindAllString(strings.ToLower(version), -1)
	return "0+" + cmp.Or(strings.Join(words, "."), "dev")
}

// wheel joins the package in source with the binary and licences of a staged release.
func wheel(source, staged fs.FS, version, platform string) (file, error) {
	version = pythonVersion(version)
	info := "sablperf-" + version + ".dist-info/"
	var archive bytes.Buffer
	w := wheelWriter{Writer: zip.NewWriter(&archive)}
	w.copy(source, func(name string) string {
		if name == commandModule+".py" || strings.HasPrefix(name, "sablperf/") && (path.Ext(name) == ".py" || path.Base(name) == "py.typed") {
			return name
		}
		return ""
	})
	w.copy(staged, func(name string) string {
		switch {
		case name == "sablperf" || name == "sablperf.exe":
			return binaryFolder + name
		case strings.HasPrefix(name, "licenses/"):
			return info + name
		}
		return ""
	})
	description := "Wheel-Version: 1.0\nGenerator: sablperf\nRoot-Is-Purelib: false\n"
	for tag := range strings.SplitSeq(platform, ".") {
		description += "Tag: py3-none-" + tag + "\n"
	}
	w.add(info+"METADATA", fmt.Appendf(nil, wheelMetadata, version))
	w.add(info+"entry_points.txt", []byte("[console_scripts]\nsablperf = "+commandModule+":main\n"))
	w.add(info+"WHEEL", []byte(description))
	w.add(info+"RECORD", []byte(w.record+info+"RECORD,,\n"))
	err := errors.Join(w.err, w.Close())
	return file{fmt.Sprintf("sablperf-%s-py3-none-%s.whl", version, platform), archive.Bytes()}, err
}

const (
	binaryFolder  = "sablperf/_bin/"
	commandModule = "_sablperf_command"
)

type wheelWriter struct {
	*zip.Writer
	record string
	err    error
}

// copy adds each file to which rename gives a name.
func (w *wheelWriter) copy(from fs.FS, rename func(string) string) {
	err := fs.WalkDir(from, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || rename(name) == "" {
			return err
		}
		content, err := fs.ReadFile(from, name)
		w.add(rename(name), content)
		return err
	})
	w.err = errors.Join(w.err, err)
}

func (w *wheelWriter) add(name string, content []byte) {
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)}
	if header.SetMode(0o644); strings.HasPrefix(name, binaryFolder) {
		header.SetMode(0o755)
	}
	entry, err := w.CreateHeader(header)
	if err == nil {
		_, err = entry.Write(content)
	}
	sum := sha256.Sum256(content)
	w.record += fmt.Sprintf("%s,sha256=%s,%d\n", name, base64.RawURLEncoding.EncodeToString(sum[:]), len(content))
	w.err = errors.Join(w.err, err)
}
