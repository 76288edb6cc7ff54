/* exported filterCode */

// A filter that makes a Go module pack smaller, as xz's own filters do for machine code. The build applies it, and the page
// undoes it. Go's code is full of two numbers that never repeat, and so the filter gives each a form that does:
//   a call's return address becomes its distance from the one before;
//   a branch, which counts the blocks out to its target, counts them in from the top of the function.

/**
 * Rewrites a module in place. No size changes.
 * @param {Uint8Array} module
 * @param {"apply" | "undo"} direction
 */
function filterCode(module, direction) {
  const headerSize = 8, codeSection = 10;
  const op = {
    block: 0x02, if: 0x04, end: 0x0b, br: 0x0c, brIf: 0x0d, brTable: 0x0e, call: 0x10, callIndirect: 0x11,
    localGet: 0x20, globalSet: 0x24, firstLoad: 0x28, lastStore: 0x3e, memorySize: 0x3f,
    i64Const: 0x42, f32Const: 0x43, f64Const: 0x44, prefix: 0xfc, memoryCopy: 10, memoryFill: 11,
  };
  let at = headerSize;
  let lastAddress = 0;

  /** Reads a LEB128 number: seven bits a byte, with the top bit set on all but the last. */
  function number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = module[at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  /** Few constants but return addresses take five bytes. */
  function filterConstant() {
    const size = 5, range = 128 ** size;
    const start = at;
    const stored = number();
    if (at - start !== size) return;
    let value = (stored + (direction === "apply" ? range - lastAddress : lastAddress)) % range;
    lastAddress = direction === "apply" ? stored : value;
    for (let i = start; i < at; i++) {
      module[i] = (module[i] & 128) | (value % 128);
      value = Math.floor(value / 128);
    }
  }

  /**
   * Changes only the first byte, so that the number keeps its size. Done twice, it changes nothing.
   * @param {number} depth how many blocks are open
   */
  function filterBranch(depth) {
    module[at] = (module[at] & 128) | ((depth - module[at]) & 127);
    number();
  }

  /** @param {number} end */
  function filterFunction(end) {
    for (let locals = number(); locals > 0; locals--) {
      number();
      at++;
    }
    let depth = 0;
    while (at < end) {
      const code = module[at++];
      if (code >= op.block && code <= op.if) {
        depth++;
        at++;
      } else if (code === op.end) depth--;
      else if (code === op.br || code === op.brIf) filterBranch(depth);
      else if (code === op.i64Const) filterConstant();
      else skipOperands(code);
    }
  }

  /** @param {number} code of an instruction that Go's compiler writes */
  function skipOperands(code) {
    let numbers = 0;
    if (code >= op.localGet && code <= op.globalSet) numbers = 1;
    else if (code >= op.memorySize && code < op.i64Const) numbers = 1;
    else if (code === op.call) numbers = 1;
    else if (code === op.callIndirect || (code >= op.firstLoad && code <= op.lastStore)) numbers = 2;
    else if (code === op.brTable) numbers = number() + 1;
    else if (code === op.prefix) numbers = { [op.memoryCopy]: 2, [op.memoryFill]: 1 }[number()] ?? 0;
    else if (code === op.f32Const) at += 4;
    else if (code === op.f64Const) at += 8;
    for (; numbers > 0; numbers--) number();
  }

  while (at < module.length) {
    const id = module[at++];
    const size = number();
    const end = at + size;
    for (let functions = id === codeSection ? number() : 0; functions > 0; functions--) {
      const bodySize = number();
      filterFunction(at + bodySize);
    }
    at = end;
  }
}
