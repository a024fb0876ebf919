package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"strconv"
)

// table gathers the constants that one routine reads.
type table struct {
	constants map[string][]byte // all those of the source file, by label
	data      []byte
}

// place returns the offset of a constant, adding it on first use.
func (t *table) place(label string) (int, error) {
	value, ok := t.constants[label]
	if !ok {
		return 0, fmt.Errorf("%s is not a read-only constant free of pointers", label)
	}
	if find(t.data, value) < 0 {
		t.data = append(t.data, make([]byte, -len(t.data)&(alignment(value)-1))...)
		t.data = append(t.data, value...)
	}
	return find(t.data, value), nil
}

func alignment(value []byte) int {
	if len(value) > 8 {
		return 32
	}
	return 8
}

// find returns the first aligned offset of a value in data, or -1.
func find(data, value []byte) int {
	for at := 0; at < len(data) && len(value) > 0; at += alignment(value) {
		if bytes.HasPrefix(data[at:], value) {
			return at
		}
	}
	return -1
}

// dataOf reads a table back from Go assembly.
func dataOf(name, assembly string) (data []byte) {
	for _, word := range regexp.MustCompile(`DATA `+name+`<>.*\$0x(\w+)`).FindAllStringSubmatch(assembly, -1) {
		value, _ := strconv.ParseUint(word[1], 16, 64)
		data = binary.LittleEndian.AppendUint64(data, value)
	}
	return data
}
