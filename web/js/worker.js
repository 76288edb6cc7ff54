// A Web Worker of either module. One message brings the module, and the rest are requests, which wait for it.
(() => {
  /** @type {(module: WebAssembly.Module) => void} */
  let supply = () => {};
  /** @type {Promise<void>} */
  let ready = new Promise((resolve) => (supply = resolve)).then(start);

  /** @param {WebAssembly.Module} module */
  async function start(module) {
    const go = new Go();
    // Go says only on the console why it has ended.
    let cause = "it met a fault";
    const log = console.log;
    console.log = (text) => {
      if (/out of memory/.test(text)) cause = "it ran out of memory";
      log(text);
    };
    go.exit = () => postMessage({ crashed: cause });
    const instance = await WebAssembly.instantiate(module, go.importObject);
    const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
    globalThis.batchlabPost = (message, transfer) => postMessage({ ...message, memory: memory.buffer.byteLength }, { transfer });
    void go.run(instance);
  }

  addEventListener("message", (event) => {
    if (!event.data.path) return supply(event.data);
    ready = ready.then(() => batchlabWork(event.data)).catch((error) => postMessage({ crashed: String(error) }));
  });
})();
