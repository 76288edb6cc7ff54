/* exported fetchModule, compileModule, MissingFile */
/* global filterCode */

/** @typedef {"module" | "tools"} ModuleName The page's own module, or the one that reads and writes files. */

/** A file that the host should have, and has not. */
class MissingFile extends Error {}

/**
 * Returns a module as it is shipped: from the end of the single file, or else from the site.
 * @param {ModuleName} which
 * @param {(bytes: number) => void} [arrived] hears of each piece
 */
async function fetchModule(which, arrived) {
  const inside = document.getElementById(which);
  if (inside) {
    const text = atob(inside.textContent ?? "");
    const data = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) data[i] = text.charCodeAt(i);
    inside.remove();
    return new Blob([data]).stream();
  }
  const name = String(document.documentElement.dataset[which]);
  const response = await fetch(name);
  if ([403, 404, 410].includes(response.status)) throw new MissingFile(name);
  if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
  return response.body.pipeThrough(new TransformStream({
    transform(chunk, next) {
      arrived?.(chunk.length);
      next.enqueue(chunk);
    },
  }));
}

/**
 * Unpacks a module as it arrives, and compiles it. A quick build ships it unpacked.
 * @param {ModuleName} which
 * @param {ReadableStream<Uint8Array>} stream
 */
async function compileModule(which, stream) {
  const name = String(document.documentElement.dataset[which]);
  const headers = { "Content-Type": "application/wasm" };
  if (!name.endsWith(".xz")) return WebAssembly.compileStreaming(new Response(stream, { headers }));

  // Unpacking is the slowest part of a start, so its result is kept, under a key that holds the module's hash.
  const key = `${name}.unpacked`;
  const cache = which === "module" ? await unpackedCache() : undefined;
  const kept = await cache?.match(key).then((found) => found && WebAssembly.compileStreaming(found)).catch(() => undefined);
  if (kept) return kept;
  const bytes = new Uint8Array(await new Response(new window["xz-decompress"].XzReadableStream(stream)).arrayBuffer());
  filterCode(bytes, "undo");
  const module = await WebAssembly.compile(bytes);
  const keep = async () => {
    if (!cache) return;
    for (const old of await cache.keys()) await cache.delete(old);
    await cache.put(key, new Response(bytes, { headers }));
  };
  setTimeout(() => keep().catch(() => {}), 1000); // after the first solve; without it, a start is only slower
  return module;
}

/** Returns nothing from file://, plain HTTP or a sandboxed frame. */
async function unpackedCache() {
  try {
    return await caches.open(`unpacked ${new URL(".", location.href)}`);
  } catch {
    return undefined;
  }
}
