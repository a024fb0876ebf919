package job

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
)

func TestALargeFileIsReadWhole(t *testing.T) {
	path, want := filepath.Join(t.TempDir(), "large"), make([]byte, 9<<20+7)
	_, _ = rand.NewChaCha8([32]byte{}).Read(want)
	if err := os.WriteFile(path, want, 0o600); err != nil {
		t.Fatal(err)
	}
	if got, err := readData(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("read %d of %d bytes: %v", len(got), len(want), err)
	}
}
