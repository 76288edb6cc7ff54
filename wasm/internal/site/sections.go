package main

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// The parts of WebAssembly's binary format that the site builder needs.
const (
	headerSize       = 8
	customSectionID  = 0
	memorySection    = 5
	dataSection      = 11
	dataCountSection = 12
	constOpcode      = 0x41
	endOpcode        = 0x0b
	pageSize         = 1 << 16
)

var errNotGoModule = errors.New("the module is not laid out as Go's linker lays one out")

// rewriteSection returns a module in which the section with the given ID has been rewritten.
func rewriteSection(module []byte, which uint64, rewrite func([]byte) ([]byte, error)) ([]byte, error) {
	if len(module) < headerSize {
		return nil, errNotGoModule
	}
	joined := bytes.Clone(module[:headerSize])
	sections := wasmReader{rest: module[headerSize:]}
	for len(sections.rest) > 0 {
		id := sections.number()
		body := sections.sized()
		if sections.failed || id == dataCountSection {
			return nil, errNotGoModule
		}
		if id == which {
			var err error
			if body, err = rewrite(body); err != nil {
				return nil, err
			}
		}
		joined = appendSized(append(joined, byte(id)), body)
	}
	return joined, nil
}

// capMemory gives a module's memory a maximum, past which Go runs out of memory and ends.
func capMemory(module []byte, bytes uint64) ([]byte, error) {
	return rewriteSection(module, memorySection, func(section []byte) ([]byte, error) {
		const oneMemory, noMaximum, withMaximum = 1, 0, 1
		r := wasmReader{rest: section}
		if r.number() != oneMemory || r.number() != noMaximum {
			return nil, errNotGoModule
		}
		capped := binary.AppendUvarint([]byte{oneMemory, withMaximum}, r.number())
		return binary.AppendUvarint(capped, bytes/pageSize), nil
	})
}

// customSection returns text as a section to append to a module. A script can read it there by its name.
func customSection(name, text string) []byte {
	return appendSized([]byte{customSectionID}, append(appendSized(nil, []byte(name)), text...))
}

func appendSized(to, data []byte) []byte {
	return append(binary.AppendUvarint(to, uint64(len(data))), data...)
}

// wasmReader reads numbers that are not negative, and runs of bytes that follow their size.
type wasmReader struct {
	rest   []byte
	failed bool
}

func (r *wasmReader) number() uint64 {
	value, size := binary.Uvarint(r.rest)
	if size <= 0 {
		r.failed = true
		return 0
	}
	r.rest = r.rest[size:]
	return value
}

func (r *wasmReader) sized() []byte {
	size := r.number()
	if size > uint64(len(r.rest)) {
		r.failed = true
		return nil
	}
	data := r.rest[:size]
	r.rest = r.rest[size:]
	return data
}
