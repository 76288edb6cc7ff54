// Package ui has the small pieces that every view is made of.
package ui

import (
	"html"
	"io"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Attr is an attribute that suits both an HTML node and a chart's shape.
type Attr struct{ Name, Value string }

// Render writes the attribute, escaped. One with no name writes nothing.
func (a Attr) Render(w io.Writer) error {
	if a.Name == "" {
		return nil
	}
	_, err := io.WriteString(w, " "+a.Name+`="`+html.EscapeString(a.Value)+`"`)
	return err
}

// Type tells gomponents that this is an attribute.
func (Attr) Type() g.NodeType { return g.AttributeType }

func on(event, action string, args []string) Attr {
	return Attr{"data-" + event, strings.Join(append([]string{action}, args...), " ")}
}

// OnClick sends the action when the element is clicked.
func OnClick(action string, args ...string) Attr { return on("click", action, args) }

// OnInput sends the action, with the value, whenever a field, select or checkbox changes.
func OnInput(action string, args ...string) Attr { return on("input", action, args) }

// OnDrag sends the action as a pointer is dragged from the element.
func OnDrag(action string, args ...string) Attr { return on("drag", action, args) }

// Room has the browser report the element's size under a name, whenever that changes.
// The element needs an ID, and a size that does not depend on what is in it.
func Room(name string) Attr { return Attr{"data-room", name} }

// Steady marks an element that seldom changes from step to step, so that the browser need not parse it again.
// The element has the given ID, keeps its place in the page, and holds no other that is steady.
func Steady(id string, element g.Node) g.Node {
	return g.Group{g.Raw("<!--steady " + id + "-->"), element, g.Raw("<!--/steady-->")}
}

// GoTo puts the player on a step when the element is clicked.
func GoTo(step int) Attr { return OnClick("step", strconv.Itoa(step)) }

// Tip is shown on hover, focus or tap.
func Tip(text string) Attr {
	if text == "" {
		return Attr{}
	}
	return Attr{"data-tip", text}
}

// Flag sets an ARIA state such as "pressed" or "expanded".
func Flag(name string, on bool) Attr { return Attr{"aria-" + name, strconv.FormatBool(on)} }

// Label gives an element its accessible name.
func Label(name string) Attr { return Attr{"aria-label", name} }

// Button is a button with text.
func Button(text string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), g.Group(more), g.Text(text))
}

// IconButton is a button whose name is not shown. The icon is SVG path data in a 16 × 16 box.
func IconButton(name, icon string, more ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Class("icon"), Label(name), h.Title(name), g.Group(more), Icon(icon))
}

// Icon draws SVG path data in a 16 × 16 box.
func Icon(path string) g.Node {
	return g.Raw(`<svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><path d="` + path + `"/></svg>`)
}

// The icons that more than one view uses.
const (
	IconPlus   = "M7 3h2v4h4v2H9v4H7V9H3V7h4z"
	IconMinus  = "M3 7h10v2H3z"
	IconLeft   = "M10 2.5 11.4 4l-4 4 4 4-1.4 1.5L4.5 8z"
	IconRight  = "M6 2.5 4.6 4l4 4-4 4L6 13.5 11.5 8z"
	IconUp     = "M2.5 10 4 11.4l4-4 4 4 1.5-1.4L8 4.5z"
	IconDown   = "M2.5 6 4 4.6l4 4 4-4L13.5 6 8 11.5z"
	IconRemove = "m4 3 4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z"
)

// Option is one entry of a select.
func Option(value, text string, selected bool) g.Node {
	return h.Option(h.Value(value), g.If(selected, h.Selected()), g.Text(text))
}

// Field is a control under its label, and what is wrong with it, if anything.
// The control should carry Invalid(id, fault).
func Field(id string, label, control g.Node, fault string) g.Node {
	return h.Div(h.Class("field"), h.Label(h.For(id), label), control, Fault(id, fault))
}

// Invalid gives a control its ID and, if it has a fault, ties it to the message.
func Invalid(id, fault string) g.Node {
	if fault == "" {
		return h.ID(id)
	}
	return g.Group{h.ID(id), Flag("invalid", true), Attr{"aria-describedby", id + "-fault"}}
}

// Fault is the message for the control with the given ID, or nothing.
func Fault(id, fault string) g.Node {
	if fault == "" {
		return nil
	}
	return h.P(h.Class("fault"), h.ID(id+"-fault"), h.Role("alert"), g.Text(fault))
}

// TextInput is a one-line field that holds whatever is typed. A number field
// would throw away what it cannot read.
func TextInput(value string, more ...g.Node) g.Node {
	return h.Input(h.Type("text"), h.Value(value), h.AutoComplete("off"), g.Group(more))
}

// TextArea is a field of several lines. The parser drops a line break that comes first, so one is spent on that.
func TextArea(value string, more ...g.Node) g.Node {
	return h.Textarea(g.Group(more), g.Text("\n"+value))
}

// Numeric asks a phone for its number keys.
var Numeric = Attr{"inputmode", "decimal"}

// Scroller lets wide content scroll sideways within the page, by keyboard too.
func Scroller(name string, content ...g.Node) g.Node {
	return h.Div(h.Class("scroller"), h.TabIndex("0"), h.Role("group"), Label(name), g.Group(content))
}

// HTML renders a node.
func HTML(node g.Node) string {
	var b strings.Builder
	if node != nil {
		_ = node.Render(&b) // a Builder never fails
	}
	return b.String()
}

// Checkbox is a box inside its label. It takes an ID, and then the attribute that sends its changes.
func Checkbox(label string, checked bool, id, onInput g.Node) g.Node {
	box := h.Input(h.Type("checkbox"), id, g.If(checked, h.Checked()), onInput)
	return h.Label(h.Class("check"), box, g.Text(label))
}
