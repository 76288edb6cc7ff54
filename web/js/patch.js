/* exported patchRegion */
/* global placesOfMarks, glideMarks, watchRooms, syncCodeEditor */

// Parsing is quicker in a document that is never shown.
const inertDocument = document.implementation.createHTMLDocument();

/** @type {Animation[]} */
let glides = [];

/**
 * Makes an element's content match some HTML, keeping the focus and the caret.
 * This is script and not Go because the callback runs for every node.
 * @param {string} id
 * @param {string} html
 */
function patchRegion(id, html) {
  const region = document.getElementById(id);
  if (!region) return;
  const next = inertDocument.createElement(region.tagName);
  next.innerHTML = id === "stage" ? withoutSteadyParts(html) : html;
  const places = isSingleStep(region, next) ? placesOfMarks(region) : null;
  morphdom(region, next, { childrenOnly: true, onBeforeElUpdated: needsMorphing });
  if (id === "stage") {
    // The style sheet could ask this with :has(), but that would slow every step.
    const view = region.firstElementChild?.className ?? "";
    if (document.body.dataset.view !== view) document.body.dataset.view = view;
    for (const glide of glides) glide.cancel();
    glides = places ? glideMarks(region, places) : [];
    requestAnimationFrame(revealLitLine);
    syncCodeEditor();
  }
  watchRooms();
}

/** @type {Map<string, string>} The markup of each steady part at the last patch. */
let steadyParts = new Map();

/**
 * Leaves only a stub of each part that ui.Steady marked, if it is as it was. Parsing is much of a step's time.
 * @param {string} html
 */
function withoutSteadyParts(html) {
  const before = steadyParts;
  steadyParts = new Map();
  // The page's script may not hold the four characters that open a comment.
  return html.replace(/<!-{2}steady (\S+?)-->(<(\w+).*?)<!-{2}\/steady-->/gs, (_, id, part, tag) => {
    steadyParts.set(id, part);
    const same = before.get(id) === part && document.getElementById(id)?.contains(document.activeElement) === false;
    return same ? `<${tag} id="${id}" data-same></${tag}>` : part;
  });
}

/**
 * @param {Element} from
 * @param {Element} to
 */
function needsMorphing(from, to) {
  if (to.hasAttribute("data-same")) return false;
  if (to.hasAttribute("data-keep-open")) to.toggleAttribute("open", from.hasAttribute("open"));
  // A control can be equal as markup and still hold what the user did to it.
  return from.contains(document.activeElement) || !from.isEqualNode(to);
}

/**
 * The player marks a step that the eye can follow with data-moving.
 * @param {Element} region
 * @param {Element} next
 */
function isSingleStep(region, next) {
  const [from, to] = [region, next].map((root) => root.querySelector("#stepper")?.getAttribute("data-moving"));
  return Boolean(to) && to !== from && !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Brings the pseudocode's lit line into its box. Nothing else may scroll. */
function revealLitLine() {
  const line = document.querySelector("#code [aria-current]");
  const box = document.getElementById("code");
  if (!(line instanceof HTMLElement) || !box) return;
  const lowest = line.offsetTop + line.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), line.offsetTop);
}
