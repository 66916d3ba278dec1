// Starts the kernel, once, at the first document. It is compiled synchronously from bytes that are part
// of the source, so that no bundler has to know of it.
import { Utf8Text } from '../encoding/utf8.js';
import { KERNEL_MODULE } from './compiled.js';

/** What the kernel asks of JavaScript. assembly/host.ts describes each. */
export interface Host {
  elementId(name: number, spelling: number, length: number): number;
  attributeId(name: number, spelling: number, length: number): number;
  fitsList(element: number, first: number, past: number): boolean;
  enterScope(): void;
  bind(declaration: number, spelling: number, length: number): number;
  leaveScope(): number;
  closeOuter(name: number, spelling: number, length: number, stop: number, pastRow: number): number;
}

type Constant =
  | 'WINDOW'
  | 'WINDOW_LENGTH'
  | 'MAX_ROWS'
  | 'ENDS'
  | 'STARTS'
  | 'NAMES'
  | 'LENGTHS'
  | 'FLAGS'
  | 'LINES'
  | 'LINES_LENGTH';

/** What assembly/index.ts exports. */
interface Exports extends Record<Constant, { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  run(
    windowStart: number,
    position: number,
    firstRow: number,
    scope: number,
    keepsMarkup: boolean,
  ): number;
  countRows(): number;
  countOpen(): number;
  openRowAt(level: number): number;
  isTableFull(): number;
  forgetNames(): void;
  countLineEnds(length: number): number;
}

/** The part of the global `WebAssembly` that is used here. */
interface WebAssemblyApi {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
}

/** The one instance of the module, which all documents use in turn. Its memory never grows. */
export class Kernel {
  /** Who answers its questions, for the length of a run. */
  host: Host | undefined = undefined;
  readonly exports: Exports;
  /** All of its memory, from which names are decoded. */
  readonly memory: Utf8Text;
  /** Has room for `windowLength` bytes of a document, and the zero after them. */
  readonly window: Uint8Array;
  readonly windowLength: number;
  /** Has room for a range whose line ends are counted, and the byte before it. */
  readonly lines: Uint8Array;
  // The columns of the last run's rows.
  readonly end: Int32Array;
  readonly start: Int32Array;
  readonly name: Uint16Array;
  readonly length: Uint16Array;
  readonly flags: Uint8Array;

  constructor({ Module, Instance }: WebAssemblyApi) {
    const host: Host = {
      elementId: (name, spelling, length) => this.host!.elementId(name, spelling, length),
      attributeId: (name, spelling, length) => this.host!.attributeId(name, spelling, length),
      fitsList: (element, first, past) => this.host!.fitsList(element, first, past),
      enterScope: () => this.host!.enterScope(),
      bind: (declaration, spelling, length) => this.host!.bind(declaration, spelling, length),
      leaveScope: () => this.host!.leaveScope(),
      closeOuter: (name, spelling, length, stop, size) =>
        this.host!.closeOuter(name, spelling, length, stop, size),
    };
    const { exports } = new Instance(new Module(decodeBase64(KERNEL_MODULE)), { host });
    const { buffer } = exports.memory;
    const maxRows = exports.MAX_ROWS.value;
    this.exports = exports;
    this.memory = new Utf8Text(new Uint8Array(buffer));
    this.windowLength = exports.WINDOW_LENGTH.value;
    this.window = new Uint8Array(buffer, exports.WINDOW.value, this.windowLength + 1);
    this.lines = new Uint8Array(buffer, exports.LINES.value, exports.LINES_LENGTH.value + 1);
    this.end = new Int32Array(buffer, exports.ENDS.value, maxRows);
    this.start = new Int32Array(buffer, exports.STARTS.value, maxRows);
    this.name = new Uint16Array(buffer, exports.NAMES.value, maxRows);
    this.length = new Uint16Array(buffer, exports.LENGTHS.value, maxRows);
    this.flags = new Uint8Array(buffer, exports.FLAGS.value, maxRows);
  }
}

/** Node's `atob` takes longer than all the compiling. */
function decodeBase64(text: string): Uint8Array {
  const { Buffer } = globalThis as {
    Buffer?: { from(text: string, encoding: string): Uint8Array };
  };
  if (Buffer) return Buffer.from(text, 'base64');
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

function startKernel(): Kernel | null {
  const { WebAssembly: api } = globalThis as unknown as { WebAssembly?: WebAssemblyApi };
  // WebAssembly's memory is little-endian, whereas typed arrays follow the processor.
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  if (!api || !isLittleEndian) return null;
  try {
    return new Kernel(api);
  } catch {
    // There is no SIMD, a policy forbids compiling, or the address space is limited.
    return null;
  }
}

let kernel: Kernel | null | undefined;

/** The kernel, or `null` where it cannot run. */
export function loadKernel(): Kernel | null {
  if (kernel === undefined) kernel = startKernel();
  return kernel;
}

/**
 * Whether XML is read with the help of WebAssembly. Where that is missing or forbidden, JavaScript
 * alone gives the same results, more slowly.
 */
export function usesWebAssembly(): boolean {
  return loadKernel() !== null;
}

/** For tests: does some work with the general reader alone. */
export function withoutKernel<T>(work: () => T): T {
  const before = kernel;
  kernel = null;
  try {
    return work();
  } finally {
    kernel = before;
  }
}
