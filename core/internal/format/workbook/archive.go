package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"net/url"
	"path"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"batchlab/core/internal/format"
	"batchlab/core/internal/format/fault"
)

// IsArchive reports whether data starts as a ZIP file does, which every workbook is.
func IsArchive(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// archive is a workbook's parts, which refer to each other by relationships: ECMA-376 part 2.
type archive struct {
	// parts are by their names in lower case.
	parts map[string]*zip.File
	// room is what may still be inflated, of most.
	room, most int
}

func damagedWorkbook() *format.Error {
	return fault.At(0, "the workbook is damaged or cut off: save it again, or as CSV")
}

func openArchive(data []byte, mostUnpacked int) (*archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, damagedWorkbook()
	}
	a := &archive{parts: map[string]*zip.File{}, room: mostUnpacked, most: mostUnpacked}
	for _, file := range reader.File {
		a.parts[partKey(file.Name)] = file
	}
	return a, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// read returns a part as UTF-8, or nil if there is none. It refuses beforehand what would pass the limit.
func (a *archive) read(name string) ([]byte, error) {
	file := a.parts[partKey(name)]
	if file == nil {
		return nil, nil
	}
	if file.UncompressedSize64 > uint64(a.room) {
		return nil, fault.At(0, "the workbook, once unpacked, is past the limit of %d MB: save the one sheet as CSV",
			a.most>>20)
	}
	a.room -= int(file.UncompressedSize64)
	source, err := file.Open()
	if err != nil {
		return nil, damagedWorkbook()
	}
	// The checksum is tested only on reading past the end.
	data := make([]byte, file.UncompressedSize64+1)
	size, err := io.ReadFull(source, data)
	if size != len(data)-1 || err != io.ErrUnexpectedEOF && err != io.EOF {
		return nil, damagedWorkbook()
	}
	return fromUTF16(data[:size]), nil
}

// fromUTF16 converts a part that is marked as UTF-16, the one other encoding that a workbook may use.
func fromUTF16(data []byte) []byte {
	if !bytes.HasPrefix(data, []byte("\xFF\xFE")) && !bytes.HasPrefix(data, []byte("\xFE\xFF")) {
		return data
	}
	converted, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data) // it replaces what is wrong
	return converted
}

// walk passes each token of a part to visit, with how many bytes have been read.
func walk(part []byte, visit func(token xml.Token, offset int) error) error {
	decoder := xml.NewDecoder(bytes.NewReader(part))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		// Raw tokens keep no stack of open elements, so deep nesting costs nothing.
		token, err := decoder.RawToken()
		switch {
		case err == io.EOF:
			return nil
		case err != nil:
			return damagedWorkbook()
		}
		if err := visit(token, int(decoder.InputOffset())); err != nil {
			return err
		}
	}
}

// eachTag reads a part, and passes each of its opening tags to visit.
func (a *archive) eachTag(name string, visit func(tag)) error {
	part, err := a.read(name)
	if err != nil {
		return err
	}
	return walk(part, func(token xml.Token, _ int) error {
		if start, ok := token.(xml.StartElement); ok {
			visit(tag(start))
		}
		return nil
	})
}

// tag is an opening tag. Its name and its attributes' names are taken under any prefix.
type tag xml.StartElement

func (t tag) is(name string) bool { return t.Name.Local == name }

func (t tag) text(attribute string) string {
	for _, a := range t.Attr {
		if a.Name.Local == attribute {
			return a.Value
		}
	}
	return ""
}

// number is 0 where the attribute is absent or is no number.
func (t tag) number(attribute string) int {
	text := t.text(attribute)
	if text == "" {
		return 0
	}
	n, _ := strconv.Atoi(text)
	return n
}

func (t tag) flag(attribute string) bool {
	return t.text(attribute) == "1" || t.text(attribute) == "true"
}

// relation is a part that another refers to.
type relation struct {
	// kind is the last word of its type: "worksheet", "styles".
	id, kind, part string
	// target is as it is stored, which for a hyperlink is its address.
	target string
}

const mostRelations = 10_000

// relations lists what a part refers to. The archive itself is the part "".
func (a *archive) relations(from string) (found []relation, err error) {
	folder, name := path.Split(from)
	err = a.eachTag(folder+"_rels/"+name+".rels", func(t tag) {
		if !t.is("Relationship") || len(found) == mostRelations {
			return
		}
		target := strings.ReplaceAll(t.text("Target"), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		if plain, err := url.PathUnescape(target); err == nil && a.parts[partKey(target)] == nil {
			target = plain
		}
		found = append(found, relation{t.text("Id"), path.Base(t.text("Type")), target, t.text("Target")})
	})
	return found, err
}

// partOfKind returns the first of a kind, or "".
func partOfKind(relations []relation, kind string) string {
	for _, r := range relations {
		if r.kind == kind {
			return r.part
		}
	}
	return ""
}
