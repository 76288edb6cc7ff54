/* exported syncCodeEditor */

// The page draws a rule in a plain textarea. The code editor takes its place once it has come, inside the tools module.

let codeEditorAsked = false;

/** Brings the code editor into line with what the page has just drawn. */
function syncCodeEditor() {
  const element = document.getElementById("code-editor");
  // Without constructed style sheets, the page's policy would refuse the editor's styles.
  if (!element || !("adoptedStyleSheets" in document)) return;
  if (globalThis.showCodeEditor) return globalThis.showCodeEditor(element);
  if (codeEditorAsked) return;
  codeEditorAsked = true;
  // If the tools do not come, the textarea stays, and Run says why.
  batchlab.loadTools().then(startCodeEditor, () => {});
}

/** @param {WebAssembly.Module} tools */
function startCodeEditor(tools) {
  const script = document.createElement("script");
  script.textContent = new TextDecoder().decode(WebAssembly.Module.customSections(tools, "editor")[0]);
  document.head.append(script);
  syncCodeEditor();
}
