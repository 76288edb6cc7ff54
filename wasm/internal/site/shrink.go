package main

// shrink returns a module that packs smaller. It has no line numbers, and its data is one segment.
// Go's linker cuts the data at every run of zeros,
// into as many as 100,000 segments. Whole, it packs about a seventh smaller, and starts sooner.
func shrink(module []byte) ([]byte, error) { return rewriteSection(module, dataSection, oneSegment) }

// oneSegment rewrites a data section as the image of memory that it makes, from address 0.
func oneSegment(section []byte) ([]byte, error) {
	r := wasmReader{rest: section}
	var image []byte
	for range r.number() {
		memory := r.number()
		opcode := r.number()
		address := int(r.number())
		end := r.number()
		data := r.sized()
		if r.failed || memory != 0 || opcode != constOpcode || end != endOpcode {
			return nil, errNotGoModule
		}
		// The segments are not in the order of their addresses.
		image = append(image, make([]byte, max(0, address+len(data)-len(image)))...)
		copy(image[address:], data)
	}
	dropLineNumbers(image)
	const count, memory, address = 1, 0, 0
	return appendSized([]byte{count, memory, constOpcode, address, endOpcode}, image), nil
}
