/** From the Go toolchain's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

declare const morphdom: typeof import("morphdom").default;

/** What the page's scripts give the Go program. */
declare var batchlab: {
  patch(id: string, html: string): void;
  spawn(): Worker;
  spawnTools(): Worker;
  loadTools(): Promise<WebAssembly.Module>;
  /** The address given to the build, or "". */
  site: string;
  single: boolean;
  keepOffline(report: (state: string) => void): void;
  switchRelease(fragment: string): Promise<void>;
  assembleSingleFile(): Promise<Blob>;
};

/** Set by front.js. */
declare var browserWillDo: boolean;

/** What the Go program gives a worker's script. */
declare var batchlabWork: (request: unknown) => void;

/** What a worker's script gives the Go program. It adds the size of the worker's memory to each message. */
declare var batchlabPost: (message: object, transfer: Transferable[]) => void;

/** Set by the code editor's script, once that has been loaded. */
declare var showCodeEditor: ((element: HTMLElement) => void) | undefined;

/** What the Go program gives the edge worker's script. */
declare var batchlabServe: (request: unknown) => { status: number; allow: string; body: Uint8Array<ArrayBuffer> };

declare module "*.wasm" {
  const module: WebAssembly.Module;
  export default module;
}

interface Window {
  "xz-decompress": typeof import("xz-decompress");
}
