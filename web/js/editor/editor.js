// The code editor. It stands in a shadow root, which hides the page's textarea and is left alone by every patch.
// The textarea stays the one way in and out: the editor shows its value, and sends its "input".
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { theme } from "./theme.js";

/** @type {import("@codemirror/state").StateEffectType<number>} The line at fault, from 1, or 0 for none. */
const markFault = StateEffect.define();

const faultyLine = StateField.define({
  create: () => Decoration.none,
  update(marks, transaction) {
    const number = transaction.effects.find((effect) => effect.is(markFault))?.value;
    if (number === undefined) return marks.map(transaction.changes);
    if (number < 1 || number > transaction.newDoc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: "cm-fault" }).range(transaction.newDoc.line(number).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @type {{element: HTMLElement, subject?: string, view: EditorView, faultLine: number} | undefined} */
let shown;

/** @param {HTMLElement} element */
function textareaIn(element) {
  return /** @type {HTMLTextAreaElement} */ (element.querySelector("textarea"));
}

function run() {
  document.getElementById("run")?.click();
  return true;
}

/**
 * @param {HTMLElement} element
 * @param {string} text
 */
function send(element, text) {
  const textarea = textareaIn(element);
  if (textarea.value === text) return;
  textarea.value = text;
  // The page answers with a patch, which may not reach the editor while that is still updating.
  queueMicrotask(() => textarea.dispatchEvent(new Event("input", { bubbles: true })));
}

/**
 * Left to itself, Chromium would carry a selection's colour over in a style attribute, which the page's policy refuses.
 * @param {InputEvent} event
 * @param {EditorView} view
 */
function typeOverSelection(event, view) {
  if (event.inputType !== "insertText" || !event.data || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(event.data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** @param {HTMLElement} element */
function create(element) {
  const textarea = textareaIn(element);
  const hadFocus = document.activeElement === textarea;
  const root = element.shadowRoot ?? element.attachShadow({ mode: "open" });
  const view = new EditorView({
    root,
    parent: root,
    doc: textarea.value,
    selection: { anchor: hadFocus ? textarea.selectionStart : 0 },
    extensions: [
      pythonLanguage, theme, faultyLine,
      lineNumbers(), history(), bracketMatching(), indentOnInput(), indentUnit.of("    "),
      keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.contentAttributes.of({ "aria-label": String(textarea.ariaLabel), tabindex: "0" }),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.updateListener.of((update) => update.docChanged && send(element, update.state.doc.toString())),
    ],
  });
  if (hadFocus) view.focus();
  return view;
}

/** @param {HTMLElement} element */
function show(element) {
  // Another model's rule gets an editor of its own, so that undo cannot bring back the last one's text.
  const subject = element.dataset.codeEditor;
  if (shown?.element !== element || shown.subject !== subject) {
    shown?.view.destroy();
    shown = { element, subject, view: create(element), faultLine: 0 };
  }
  const view = shown.view;
  const text = textareaIn(element).value;
  if (text !== view.state.doc.toString()) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });

  const faultLine = Math.min(Number(element.dataset.faultLine), view.state.doc.lines);
  if (faultLine === shown.faultLine) return;
  shown.faultLine = faultLine;
  view.dispatch({ effects: markFault.of(faultLine) });
  if (faultLine > 0) view.dispatch({ effects: EditorView.scrollIntoView(view.state.doc.line(faultLine).from) });
}

Object.assign(globalThis, { showCodeEditor: show });
