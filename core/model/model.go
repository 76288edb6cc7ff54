// Package model describes a scheduling model to the dispatcher and the page:
// its methods, examples, table layout and generator, behind JSON.
package model

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"

	"batchlab/core/internal/conflict"
	"batchlab/core/internal/strict"
	"batchlab/core/run"
	"batchlab/core/sheet"
)

// Instance is an instance of any model.
type Instance interface {
	ModelID() string
	Validate() error
}

// Model is one entry of the catalogue.
type Model struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// Summary says in a sentence what the problem is.
	Summary string `json:"summary"`
	// Objective names what is minimised.
	Objective string    `json:"objective"`
	Source    string    `json:"source"`
	Methods   []Method  `json:"methods"`
	Examples  []Example `json:"examples"`
	Limits    []Limit   `json:"limits"`

	Layout    sheet.Layout `json:"-"`
	Generator Generator    `json:"-"`
	// Program writes the model's integer program as an LP file. It is nil where there is none.
	Program func(Instance) ([]byte, error) `json:"-"`
	// OwnControls label the options that only this model's methods read.
	OwnControls []Control `json:"-"`
	// ScheduleTable lists a feasible solution in running order, under a row of headings.
	// Its last column is "cost", and adds up to the objective. TableOf makes one.
	ScheduleTable func(Instance, json.RawMessage) ([][]string, error) `json:"-"`
	// Explain finds why an infeasible instance is so. Solve calls it under the option explain.
	Explain func(Instance, *conflict.Search) conflict.Finding `json:"-"`
	// Sequencing is nil where a solution has no times.
	Sequencing *Sequencing `json:"-"`

	decode func([]byte) (Instance, error)
	check  func(Instance, []byte) (run.Verdict, error)
}

// Limit is the most of something that an instance may have.
type Limit struct {
	What string `json:"what"`
	Most int    `json:"most"`
}

// Example is a ready instance. Links name it, so its ID and data never change.
type Example struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	// Note says what to look for, and where the paper prints another figure.
	Note string `json:"note,omitempty"`
	// Method is the one that the example shows best.
	Method   string          `json:"method"`
	Instance json.RawMessage `json:"instance"`
}

// Generator makes random instances. The same arguments always give the same one.
type Generator struct {
	Classes []Class
	// SizeName says what the size counts, such as "Jobs".
	SizeName             string
	DefaultSize, MaxSize int
	// Make takes an index into Classes and a size from 1 to MaxSize.
	Make func(class, size int, seed int64) Instance
}

// Class is a kind of random instance.
type Class struct{ ID, Name string }

// Define completes a model whose instances are *I and whose solutions are S.
func Define[I, S any, P interface {
	*I
	Instance
	run.Problem[S]
}](m Model) *Model {
	m.decode = func(data []byte) (Instance, error) {
		in := P(new(I))
		if err := strict.Instance(data, in); err != nil {
			return nil, err
		}
		if err := in.Validate(); err != nil {
			return nil, err
		}
		return in, nil
	}
	m.check = func(in Instance, data []byte) (run.Verdict, error) {
		solution := new(S)
		if err := strict.Decode(data, solution, "solution"); err != nil {
			return run.Verdict{}, err
		}
		return in.(P).Check(solution), nil
	}
	return &m
}

// TableOf makes a model's ScheduleTable from a function of its own types.
func TableOf[I Instance, S any](rows func(I, *S) [][]string) func(Instance, json.RawMessage) ([][]string, error) {
	return func(in Instance, data json.RawMessage) ([][]string, error) {
		solution := new(S)
		if err := strict.Decode(data, solution, "solution"); err != nil {
			return nil, err
		}
		return rows(in.(I), solution), nil
	}
}

// Decode reads and validates an instance of this model.
func (m *Model) Decode(data []byte) (Instance, error) {
	checked, err := strict.Check(data)
	if err != nil {
		return nil, err
	}
	return m.DecodeChecked(checked)
}

// DecodeChecked is Decode for Batchlab's own packages, once they have checked the syntax.
func (m *Model) DecodeChecked(data strict.Checked) (Instance, error) { return m.decode(data.Bytes()) }

// Check reads a solution and has the model's checker judge it.
func (m *Model) Check(in Instance, solution []byte) (run.Verdict, error) {
	return m.check(in, solution)
}

// Method finds a method by its ID.
func (m *Model) Method(id string) (*Method, error) {
	var ids []string
	for i := range m.Methods {
		if m.Methods[i].ID == id {
			return &m.Methods[i], nil
		}
		ids = append(ids, m.Methods[i].ID)
	}
	return nil, run.FieldErrorf("method", "must be one of these for %s: %s", m.ID, strings.Join(ids, ", "))
}

// Solve runs the named method. The stream may be nil.
func (m *Model) Solve(ctx context.Context, in Instance, method string, opt run.Options, stream *Stream) (Answer, error) {
	found, err := m.Method(method)
	if err != nil {
		return Answer{}, err
	}
	answer, err := found.solve(ctx, in, opt, stream)
	if answer.Status == run.Infeasible && opt.Explain && m.Explain != nil {
		m.explain(ctx, in, opt, &answer)
	}
	return answer, err
}

// Encode writes an instance as JSON, with its model's ID.
func Encode(in Instance) []byte {
	return append(fmt.Appendf(nil, `{"model":%q,`, in.ModelID()), marshal(in)[1:]...)
}

// Sheet lays an instance out as cells of text.
func (m *Model) Sheet(in Instance) sheet.Sheet { return m.Layout.FromJSON(Encode(in)) }

// Read turns cells of text into an instance, or says which cells are at fault.
func (m *Model) Read(s sheet.Sheet) (Instance, []sheet.Fault) {
	data, faults := m.Layout.ToJSON(s)
	if len(data) > run.MaxBytes {
		return nil, m.Layout.Locate(s, run.TooLarge("the instance"), faults)
	}
	in, err := m.decode(data)
	if faults = m.Layout.Locate(s, err, faults); len(faults) > 0 {
		return nil, faults
	}
	return in, nil
}

// marshal is for the project's own types, which always encode.
func marshal(v any) json.RawMessage {
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return data
}
