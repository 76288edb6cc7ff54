// The code editor's look. Its colours are the page's, from rule.css, so they follow the light and dark themes.
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export const theme = [
  EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
    ".cm-scroller": { font: "inherit" },
    ".cm-content": { caretColor: "var(--ink)" },
    ".cm-gutters": { color: "var(--muted)", background: "var(--paper)", borderColor: "var(--rule)" },
    ".cm-fault": { background: "var(--bad-wash)", boxShadow: "inset 3px 0 var(--bad)" },
  }),
  syntaxHighlighting(HighlightStyle.define([
    { tag: tags.keyword, color: "var(--code-keyword)", fontWeight: "600" },
    { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
    { tag: tags.string, color: "var(--code-string)" },
    { tag: [tags.number, tags.bool, tags.null], color: "var(--code-number)" },
    { tag: [tags.function(tags.variableName), tags.function(tags.definition(tags.variableName))], color: "var(--accent)" },
  ])),
];
