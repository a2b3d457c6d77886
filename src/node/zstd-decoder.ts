// The reference decoder of zstd, which the package zstddec ships as WebAssembly. That package's own loop neither waits
// for input nor ends on an error, so this file calls ZSTD_decompressStream itself.

import { ZSTDDecoder } from "zstddec/stream";

/** The functions of zstd.h and stdlib.h that are used. Pointers are offsets into `memory`. */
interface Library extends WebAssembly.Exports {
  readonly memory: WebAssembly.Memory;
  malloc(size: number): number;
  ZSTD_createDCtx(): number;
  ZSTD_decompressStream(context: number, output: number, input: number): number;
}

/** The layout of ZSTD_inBuffer and ZSTD_outBuffer, which the bytes follow here. */
const BUFFER = { start: 0, size: 4, position: 8, bytes: 12 } as const;
const CAPACITY = 1 << 18;

/** What one call of the decoder did. */
export interface Step {
  readonly taken: number;
  /** Valid until the next step. */
  readonly output: Uint8Array;
  /** Whether a frame has just ended, with all of it given out and its checksum verified. */
  readonly endsFrame: boolean;
  /** A value of ZSTD_ErrorCode. */
  readonly error?: number;
}

const compiled: Promise<WebAssembly.Module> = new Promise((resolve, reject) => {
  const loader = new ZSTDDecoder();
  loader._init = ({ module }): void => resolve(module);
  loader.init().catch(reject);
});

/** Decodes one archive. It has a memory of its own, which goes when it does, so nothing needs to be freed. */
export class ZstdDecoder {
  private readonly context: number;
  private readonly input: number;
  private readonly output: number;

  private constructor(private readonly library: Library) {
    this.context = library.ZSTD_createDCtx();
    this.input = library.malloc(BUFFER.bytes + CAPACITY);
    this.output = library.malloc(BUFFER.bytes + CAPACITY);
  }

  static async create(): Promise<ZstdDecoder> {
    const imports = { env: { emscripten_notify_memory_growth: (): void => {} } };
    const { exports } = await WebAssembly.instantiate(await compiled, imports);
    // The exports of a module have no types.
    return new ZstdDecoder(exports as Library);
  }

  /** Decodes from the start of `packed`. The last byte of a frame is not taken until all of its output has been given. */
  step(packed: Uint8Array): Step {
    const { library, input, output } = this;
    const offered = packed.subarray(0, CAPACITY);
    new Uint8Array(library.memory.buffer).set(offered, input + BUFFER.bytes);
    this.reset(input, offered.length);
    this.reset(output, CAPACITY);
    const result = library.ZSTD_decompressStream(this.context, output, input);
    // The call may have grown the memory, which replaces its buffer.
    const view = new DataView(library.memory.buffer);
    return {
      taken: view.getUint32(input + BUFFER.position, true),
      output: new Uint8Array(view.buffer, output + BUFFER.bytes, view.getUint32(output + BUFFER.position, true)),
      endsFrame: result === 0,
      error: result < 0 ? -result : undefined,
    };
  }

  private reset(buffer: number, size: number): void {
    const view = new DataView(this.library.memory.buffer);
    view.setUint32(buffer + BUFFER.start, buffer + BUFFER.bytes, true);
    view.setUint32(buffer + BUFFER.size, size, true);
    view.setUint32(buffer + BUFFER.position, 0, true);
  }
}
