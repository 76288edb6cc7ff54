/* global showFailure, fetchModule, compileModule, MissingFile, patchRegion, keepOffline, switchRelease, assembleSingleFile */

// Loads the module that both the page and its solvers' workers run, and the tools when they are first needed.
(async () => {
  if (!globalThis.browserWillDo) return; // front.js has said so
  const single = !document.querySelector("link[rel=manifest]");
  const source = ["go-runtime", "solver-worker"].map((id) => document.getElementById(id)?.textContent ?? "");
  // A worker made from a Blob runs from file:// too, and is bound by the page's security policy.
  const workerAddress = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));

  /** @param {unknown} error */
  function explain(error) {
    if (single) return "This file is damaged or incomplete. Ask for a new copy.";
    if (error instanceof MissingFile) {
      return `This site’s host lacks the file ${error.message}, or will not serve it. Your connection is fine: tell whoever runs the site.`;
    }
    return "The download failed. Check the connection, and reload the page.";
  }

  /** @type {Promise<WebAssembly.Module> | undefined} */
  let tools;

  function loadTools() {
    tools ??= fetchModule("tools").then((stream) => compileModule("tools", stream)).catch((error) => {
      tools = undefined; // the next try fetches it again
      throw error;
    });
    return tools;
  }

  function spawnTools() {
    const worker = new Worker(workerAddress);
    loadTools().then((module) => worker.postMessage(module), (error) => {
      worker.dispatchEvent(new MessageEvent("message", { data: { missing: explain(error) } }));
    });
    return worker;
  }

  /** @param {Promise<WebAssembly.Module>} compiled */
  async function spawner(compiled) {
    // The first solve would otherwise wait for its worker to start.
    const first = new Worker(workerAddress);
    const module = await compiled;
    const start = (worker = new Worker(workerAddress)) => {
      worker.postMessage(module);
      return worker;
    };
    const early = [start(first)];
    return () => early.pop() ?? start();
  }

  try {
    if (single) await new Promise((parsed) => addEventListener("DOMContentLoaded", parsed));
    const bar = /** @type {HTMLProgressElement} */ (document.getElementById("loading-bar"));
    bar.max = Number(document.documentElement.dataset.bytes);
    const [stream, copy] = (await fetchModule("module", (bytes) => (bar.value += bytes))).tee();
    const compiled = compileModule("module", stream);
    const [module, spawn, shipped] = await Promise.all([compiled, spawner(compiled), new Response(copy).blob()]);
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    globalThis.batchlab = {
      patch: patchRegion,
      spawn,
      spawnTools,
      loadTools,
      site: document.documentElement.dataset.site ?? "",
      single,
      // Plain HTTP, some private windows and sandboxed frames have no service workers.
      keepOffline: (report) => void keepOffline(shipped, report).catch(() => report("unavailable")),
      switchRelease,
      assembleSingleFile,
    };
    void go.run(instance);
  } catch (error) {
    console.warn(error);
    showFailure(explain(error));
  }
})();
