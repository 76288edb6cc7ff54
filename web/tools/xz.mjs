// Packs the module on standard input to standard output: filtered, and then compressed as xz.
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { runInThisContext } from "node:vm";
import sevenZip from "7z-wasm";

// The filter is one of the page's scripts, and so is no ES module.
const filterCode = runInThisContext(`${readFileSync(new URL("../js/filter.js", import.meta.url))}; filterCode`);

const module = await buffer(process.stdin);
const filtered = Uint8Array.from(module);
filterCode(filtered, "apply");
const restored = filtered.slice();
filterCode(restored, "undo");
if (!module.equals(restored)) throw new Error("the filter cannot be undone on this module");

const zip = await sevenZip({ print() {} });
zip.FS.writeFile("in", filtered);
// The page's decoder checks CRC32 only. WebAssembly has no alignment, hence pb=0.
zip.callMain(["a", "-txz", "-mmt=1", "-mcrc=4", "-mx=9", "-m0=lzma2:d=16m:pb=0:lc=4:fb=128", "out.xz", "in"]);
process.stdout.write(zip.FS.readFile("out.xz"));
