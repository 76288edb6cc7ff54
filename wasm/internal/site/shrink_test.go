package main

import (
	"os/exec"
	"testing"
)

func TestSegmentsAreJoinedWithZerosBetween(t *testing.T) {
	const (
		header = "\x00asm\x01\x00\x00\x00"
		custom = "\x00\x02\x01x"
		split  = "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"
		whole  = "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"
	)
	got, err := shrink([]byte(header + custom + split + custom))
	if want := header + custom + whole + custom; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for cut := 1; cut < len(split); cut++ {
		if _, err := shrink([]byte(header + split[:cut])); err == nil {
			t.Errorf("a module cut %d bytes into its data was taken", cut)
		}
	}
}

const growsAndPanics = `package main

import "runtime"

func deep(n int, kept []int) int {
	if n == 0 {
		runtime.GC()
		return kept[0]
	}
	return deep(n-1, append([]int{}, kept...)) + 1
}

func main() {
	defer func() { _, _, line, _ := runtime.Caller(0); println(recover() != nil, "line", line) }()
	println(deep(500, []int{7}))
	deep(3, nil)
}`

// Growing a stack, collecting garbage and recovering all read the runtime's tables.
func TestAShrunkProgramRunsWithoutItsLineNumbers(t *testing.T) {
	dir := t.TempDir()
	folder{"main.go": growsAndPanics}.write(dir)
	output("", "env", "GOOS=js", "GOARCH=wasm", "go", "build", "-o", dir+"/main.wasm", dir+"/main.go")
	folder{"main.wasm": string(must(shrink([]byte(read(dir + "/main.wasm")))))}.write(dir)
	printed, err := exec.Command("node", goFile("lib/wasm/wasm_exec_node.js"), dir+"/main.wasm").CombinedOutput()
	if err != nil || string(printed) != "507\ntrue line 0\n" {
		t.Errorf("%v: %s", err, printed)
	}
}

func TestTheMemoryGetsAMaximum(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00"
	got, err := capMemory([]byte(header+"\x05\x03\x01\x00\x07"), 512<<20)
	if want := header + "\x05\x05\x01\x01\x07\x80\x40"; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}
