package cli

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"batchlab/core/api"
	"batchlab/core/run"
)

// source is one file, the oven's pair of files, or a link.
type source struct {
	name string
	// Of these two, a link has only address.
	read    func() ([]api.File, error)
	address string
}

// The oven's pair of files differ in these parts of their names.
const sizesMark, timesMark = "size_", "processing_"

// findSources turns the arguments into sources, in order. With none, it reads standard input.
func findSources(args []string, stdin io.Reader) []source {
	if len(args) == 0 {
		args = []string{"-"}
	}
	f := finder{stdin: stdin, paired: map[string]bool{}}
	for _, arg := range args {
		f.addArgument(arg)
	}
	return f.sources
}

type finder struct {
	stdin   io.Reader
	sources []source
	// paired has each file of sizes that has been taken with its file of times.
	paired map[string]bool
}

func (f *finder) addArgument(arg string) {
	if arg == "-" {
		data, err := readLimited(f.stdin)
		read := func() ([]api.File, error) { return []api.File{{Data: data}}, err }
		f.sources = append(f.sources, source{name: "stdin", read: read})
		return
	}
	// The shells of Windows leave patterns to the program.
	matches, _ := filepath.Glob(arg)
	switch {
	case exists(arg):
		f.addPath(arg)
	case strings.Contains(arg, "#v="):
		f.sources = append(f.sources, source{name: "link", address: arg})
	case matches == nil:
		f.addFault(arg, errors.New("there is no such file"))
	default:
		for _, match := range matches {
			f.addPath(match)
		}
	}
}

func (f *finder) addFault(name string, err error) {
	f.sources = append(f.sources, source{name: name, read: func() ([]api.File, error) { return nil, err }})
}

func (f *finder) addPath(path string) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		f.addFile(path)
		return
	}
	found := false
	// The walk's function never fails: a fault becomes a row, and the rest goes on.
	_ = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			f.addFault(filepath.Join(path, name), err)
		case name != "." && passedOver(entry.Name()) && entry.IsDir():
			return fs.SkipDir
		case !entry.IsDir() && !passedOver(entry.Name()):
			f.addFile(filepath.Join(path, name))
			found = true
		}
		return nil
	})
	if !found {
		f.addFault(path, errors.New("the folder has no files"))
	}
}

// passedOver reports whether something in a folder is plainly no instance. Excel's lock files start with "~$".
func passedOver(name string) bool {
	for _, start := range []string{".", "~$", "README", "LICENSE", "LICENCE"} {
		if strings.HasPrefix(name, start) {
			return true
		}
	}
	return strings.HasSuffix(name, scheduleSuffix)
}

func (f *finder) addFile(path string) {
	folder, name := filepath.Split(path)
	sizes := folder + strings.Replace(name, timesMark, sizesMark, 1)
	times := folder + strings.Replace(name, sizesMark, timesMark, 1)
	paths := []string{path}
	if sizes != times && exists(sizes) && exists(times) {
		if f.paired[sizes] {
			return
		}
		f.paired[sizes] = true
		paths = []string{sizes, times}
	}
	// A file may be a pipe, which can be read only once.
	read := sync.OnceValues(func() ([]api.File, error) { return readFiles(paths) })
	f.sources = append(f.sources, source{name: paths[0], read: read})
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func readFiles(paths []string) ([]api.File, error) {
	var files []api.File
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		data, err := readLimited(file)
		if err := errors.Join(err, file.Close()); err != nil {
			return nil, err
		}
		files = append(files, api.File{Name: filepath.Base(path), Data: data})
	}
	return files, nil
}

// readLimited stops one byte past the limit, which is enough for the import to refuse the file.
func readLimited(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, run.MaxBytes+1)) }
