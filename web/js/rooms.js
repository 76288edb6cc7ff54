/* exported watchRooms */

// Tells the page the size of each element that has data-room, before the browser paints it.

/** @type {Map<string, {element: HTMLElement, size: string}>} */
const rooms = new Map();
const roomObserver = new ResizeObserver(measureRooms);

/** Follows the rooms that are in the page now. */
function watchRooms() {
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-room]"))) {
    const name = String(element.dataset.room);
    const known = rooms.get(name);
    if (known?.element === element) continue;
    if (known) roomObserver.unobserve(known.element);
    rooms.set(name, { element, size: known?.size ?? "" });
    if (!measuring) roomObserver.observe(element);
  }
}

let measuring = false;

/**
 * A report redraws the page, which may change the rooms inside it. So this goes round until all are still.
 * It watches nothing meanwhile: an observer complains of changes made during its own callback.
 */
function measureRooms() {
  const mostRounds = 8;
  measuring = true;
  let rounds = 0;
  while (rounds < mostRounds && reportChangedRoom()) rounds++;
  measuring = false;
  if (rounds === 0) return;
  roomObserver.disconnect();
  requestAnimationFrame(() => rooms.forEach(({ element }) => roomObserver.observe(element)));
}

/** Reports the outermost room whose size has changed, if there is one. */
function reportChangedRoom() {
  for (const name of ["window", "stage", "inset", "picture", "schedule"]) {
    const room = rooms.get(name);
    const size = room && sizeOf(room.element);
    if (!room || !size || size.join() === room.size) continue;
    room.size = size.join();
    document.dispatchEvent(new CustomEvent("room", { detail: { name, width: size[0], height: size[1] } }));
    return true;
  }
  return false;
}

/**
 * Returns the whole pixels inside an element's padding, or nothing if it is not shown.
 * Scroll bars count as room, since a chart that fits has none.
 * @param {HTMLElement} element
 */
function sizeOf(element) {
  if (!element.offsetWidth || matchMedia("print").matches) return undefined;
  const style = getComputedStyle(element);
  const padding = parseFloat(style.paddingLeft) + parseFloat(style.paddingRight);
  return [Math.floor(element.offsetWidth - padding), element.offsetHeight];
}
