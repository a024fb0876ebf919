package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestVersionsAreThoseOfPythonPackaging(t *testing.T) {
	for version, want := range map[string]string{
		"v1.2.3": "1.2.3", "v1.0.0-rc.1": "1.0.0rc1", "2.0-beta2": "2.0b2", "dev": "0+dev", "v1.2-3-gABC": "0+v1.2.3.gabc", "": "0+dev",
	} {
		if got := pythonVersion(version); got != want {
			t.Errorf("%q gives %q, want %q", version, got, want)
		}
	}
}

func TestWheelHoldsThePackageAndAnExecutable(t *testing.T) {
	source := fstest.MapFS{"_sablperf_command.py": {}, "build_backend.py": {}, "sablperf/__init__.py": {}, "sablperf/py.typed": {}, "sablperf/_bin/sablperf": {}, "tests/test_fit.py": {}}
	staged := fstest.MapFS{"sablperf": {Data: []byte("abc")}, "README.md": {}, "licenses/go/LICENSE": {}}
	w, err := wheel(source, staged, "v1.0.0", "win_arm64")
	if err != nil || w.name != "sablperf-1.0.0-py3-none-win_arm64.whl" {
		t.Fatal(w.name, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(w.content), int64(len(w.content)))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, f := range archive.File {
		if names = append(names, strings.TrimPrefix(f.Name, "sablperf-1.0.0.dist-info/")); (f.Mode()&0o111 != 0) != (f.Name == "sablperf/_bin/sablperf") {
			t.Errorf("%s has the mode %v", f.Name, f.Mode())
		}
	}
	want := []string{"_sablperf_command.py", "sablperf/__init__.py", "sablperf/py.typed", "licenses/go/LICENSE", "sablperf/_bin/sablperf", "METADATA", "entry_points.txt", "WHEEL", "RECORD"}
	if !slices.Equal(names, want) {
		t.Errorf("the wheel holds %q", names)
	}
	record, _ := fs.ReadFile(archive, "sablperf-1.0.0.dist-info/RECORD")
	if line := "sablperf/_bin/sablperf,sha256=ungWv48Bz-pBQUDeXa4iI7ADYaOWF3qctBD_YfIAFa0,3\n"; !strings.Contains(string(record), line) {
		t.Errorf("the record lacks %q:\n%s", line, record)
	}
}
