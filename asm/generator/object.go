package main

import (
	"debug/elf"
	"encoding/binary"
	"strings"
)

// object is what clang's object file holds. Taking the constants from there spares
// parsing every way in which its assembly can spell a number.
type object struct {
	constants map[string][]byte // read-only and free of pointers, by label
	functions map[string]function
}

type function struct {
	code        []byte
	relocations map[int]relocation // by their offset in code
}

// relocation asks for the address of a byte of a constant.
type relocation struct {
	kind   uint32
	target []byte // the whole constant, or nil if it is anything else
	addend int
}

// object assembles text and reads the result.
func (w workshop) object(target, text string) (object, error) {
	o := object{map[string][]byte{}, map[string]function{}}
	path, err := w.assemble(target, text)
	if err != nil {
		return o, err
	}
	file, err := elf.Open(path)
	if err != nil {
		return o, err
	}
	defer func() { _ = file.Close() }()
	symbols, err := file.Symbols()
	if err != nil {
		return o, err
	}
	if err := o.readConstants(file, symbols); err != nil {
		return o, err
	}
	return o, o.readFunctions(file, symbols)
}

// isConstant leaves out the symbols of sections, and those such as $d that mark data on Arm.
func isConstant(file *elf.File, s elf.Symbol) bool {
	if int(s.Section) >= len(file.Sections) || elf.ST_TYPE(s.Info) == elf.STT_SECTION || strings.HasPrefix(s.Name, "$") {
		return false
	}
	section := file.Sections[s.Section].Name
	return strings.HasPrefix(section, ".rodata") && file.Section(".rela"+section) == nil
}

func (o object) readConstants(file *elf.File, symbols []elf.Symbol) error {
	for _, symbol := range symbols {
		if !isConstant(file, symbol) {
			continue
		}
		data, err := file.Sections[symbol.Section].Data()
		if err != nil {
			return err
		}
		end := uint64(len(data))
		for _, next := range symbols {
			if next.Section == symbol.Section && next.Value > symbol.Value {
				end = min(end, next.Value)
			}
		}
		o.constants[symbol.Name] = data[symbol.Value:end]
	}
	return nil
}

func (o object) readFunctions(file *elf.File, symbols []elf.Symbol) error {
	text := file.Section(".text")
	code, err := text.Data()
	if err != nil {
		return err
	}
	var entries []elf.Rela64
	if section := file.Section(".rela.text"); section != nil {
		entries = make([]elf.Rela64, section.Size/section.Entsize)
		if err := binary.Read(section.Open(), file.ByteOrder, entries); err != nil {
			return err
		}
	}
	for _, symbol := range symbols {
		if symbol.Size == 0 || file.Sections[symbol.Section] != text {
			continue
		}
		f := function{code[symbol.Value:][:symbol.Size], map[int]relocation{}}
		for _, entry := range entries {
			if at := entry.Off - symbol.Value; at < symbol.Size {
				f.relocations[int(at)] = o.resolve(entry, symbols)
			}
		}
		o.functions[symbol.Name] = f
	}
	return nil
}

// resolve finds the constant that an entry points into, which it may name by its section alone.
func (o object) resolve(entry elf.Rela64, symbols []elf.Symbol) relocation {
	named := symbols[elf.R_SYM64(entry.Info)-1] // the list leaves out symbol 0
	for _, symbol := range symbols {
		value, addend := o.constants[symbol.Name], int(named.Value)+int(entry.Addend)-int(symbol.Value)
		if symbol.Section == named.Section && addend >= 0 && addend < len(value) {
			return relocation{elf.R_TYPE64(entry.Info), value, addend}
		}
	}
	return relocation{kind: elf.R_TYPE64(entry.Info)}
}
