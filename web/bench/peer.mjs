// Times HiGHS on integer programs, and Batchlab's WebAssembly on the same instances, in one process.
// core/internal/bench runs it:  node peer.mjs CAP [MODULE.wasm wasm_exec.js] < entries.json
import { readFileSync } from "node:fs";
import { argv, stdin, stdout } from "node:process";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import loadHighs from "highs";

/** @typedef {{instance: object, program: string}} Entry */
/** @typedef {{status: "optimal" | "infeasible" | "capped", objective: number}} Answer */
/** @typedef {(entry: Entry) => Answer} Solver */

const [cap, modulePath, runtimePath] = argv.slice(2);

/** @returns {Promise<Solver>} */
async function startHighs() {
  const highs = await loadHighs();
  return ({ program }) => {
    // By default HiGHS calls a gap of 0.01% optimal. Both solvers must prove the same thing.
    const result = highs.solve(program, { time_limit: Number(cap), mip_rel_gap: 0 });
    switch (result.Status) {
      case "Optimal": return { status: "optimal", objective: result.ObjectiveValue };
      case "Infeasible": return { status: "infeasible", objective: 0 };
      case "Time limit reached": return { status: "capped", objective: 0 };
      default: throw new Error(`HiGHS ended with the status "${result.Status}"`);
    }
  };
}

/**
 * With no document about, the page's program acts as a Web Worker. It answers
 * before batchlabWork returns, and its last message is the response.
 * @returns {Promise<Solver>}
 */
async function startBatchlab() {
  let last = { status: 0, body: new Uint8Array() };
  globalThis.batchlabPost = (message) => (last = /** @type {typeof last} */ (message));
  await import(pathToFileURL(runtimePath).href);
  const go = new Go();
  void go.run((await WebAssembly.instantiate(readFileSync(modulePath), go.importObject)).instance);
  return ({ instance }) => {
    const body = new TextEncoder().encode(JSON.stringify({ instance, method: "exact", options: { timeLimit: Number(cap) } }));
    batchlabWork({ method: "POST", path: "/api/solve", query: "", contentType: "application/json", body });
    const answer = JSON.parse(new TextDecoder().decode(last.body));
    if (last.status !== 200) throw new Error(`Batchlab answered ${JSON.stringify(answer)}`);
    const proved = answer.status === "optimal" || answer.status === "infeasible";
    return { status: proved ? answer.status : "capped", objective: answer.objective ?? 0 };
  };
}

/**
 * Each solver's time runs from its text input to its answer.
 * @param {Solver} solver
 * @param {Entry} entry
 */
function time(solver, entry) {
  const start = performance.now();
  const answer = solver(entry);
  return { ...answer, seconds: (performance.now() - start) / 1000 };
}

/** @type {Entry[]} */
const entries = JSON.parse(await text(stdin));
const highs = await startHighs();
const batchlab = modulePath ? await startBatchlab() : undefined;
stdout.write(JSON.stringify(entries.map((entry) => ({ highs: time(highs, entry), ours: batchlab && time(batchlab, entry) }))));
