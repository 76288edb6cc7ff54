// Package toolbox has the requests that the page makes of the tools module, and their answers.
// The module itself is package web/tools.
package toolbox

import (
	"bytes"
	"encoding/json"

	"batchlab/core/api"
	"batchlab/web/host"
)

// The routes.
const (
	ImportPath   = host.ToolsPrefix + "import"
	WorkbookPath = host.ToolsPrefix + "workbook"
	// TextPath takes a file's bytes, and answers with its text as a JSON string.
	TextPath = host.ToolsPrefix + "text"
)

// ImportRequest asks for files to be read. Its progress reports are shares, from 0 to 1.
type ImportRequest struct {
	Files []api.File `json:"-"`
	Given map[string]string
	// Current is the model on screen. Edited has each model's instance as JSON, for what a file lacks.
	Current string
	Edited  map[string][]byte `json:"-"`
}

// manifest is the first line of an import's body. The bytes that it lists follow as they are:
// as JSON, 8 MB would take half a second to pass.
type manifest struct {
	ImportRequest
	FileParts, EditedParts []part
}

type part struct {
	Name string
	Size int
}

// Encode makes the request for a worker.
func (r ImportRequest) Encode() api.Request {
	m := manifest{ImportRequest: r}
	pieces := [][]byte{nil, []byte("\n")}
	for _, file := range r.Files {
		m.FileParts = append(m.FileParts, part{file.Name, len(file.Data)})
		pieces = append(pieces, file.Data)
	}
	for model, instance := range r.Edited {
		m.EditedParts = append(m.EditedParts, part{model, len(instance)})
		pieces = append(pieces, instance)
	}
	pieces[0], _ = json.Marshal(m) // strings and numbers always encode
	return api.Request{Method: "POST", Path: ImportPath, Body: bytes.Join(pieces, nil)}
}

// DecodeImport reads a body that Encode has made.
func DecodeImport(body []byte) (ImportRequest, error) {
	line, rest, _ := bytes.Cut(body, []byte("\n"))
	var m manifest
	if err := json.Unmarshal(line, &m); err != nil {
		return ImportRequest{}, err
	}
	parts := bytes.NewBuffer(rest)
	for _, p := range m.FileParts {
		m.Files = append(m.Files, api.File{Name: p.Name, Data: parts.Next(p.Size)})
	}
	m.Edited = map[string][]byte{}
	for _, p := range m.EditedParts {
		m.Edited[p.Name] = parts.Next(p.Size)
	}
	return m.ImportRequest, nil
}

// ImportAnswer is an instance, or else a fault.
type ImportAnswer struct {
	Model string
	// Instance is JSON that has been validated, and Packed the same for a link.
	Instance []byte
	Packed   string
	Format   string
	Warnings []string
	// Preview is nil unless the file was a table.
	Preview *api.ImportPreview
	Fault   *api.ImportError
}

// WorkbookRequest asks for an .xlsx file, which is the body of the answer. The solution may be absent.
type WorkbookRequest struct {
	Instance json.RawMessage
	Solution json.RawMessage `json:",omitempty"`
}
