import type { DiagnosticCode, Reporter } from "../diagnostics/reporter.js";
import { decodeUtf8, sequenceLength } from "../text/utf8.js";

/** Why the input cannot be had any further, such as a damaged archive. */
export interface InputFault {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly help?: string;
}

/** The next stretch of the input, valid until the next is asked for; `undefined` at its end. */
export type Chunk = Uint8Array | string | InputFault | undefined;

/** A computation that asks for its input, so that the same code reads a string, a file or a stream. */
export type Reading<T> = Generator<"next" | "rewind", T, Chunk>;

const PIECE_SIZE = 1 << 16;

const NO_BYTES: Uint8Array = new Uint8Array(0);

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** UTF-16 shows by its byte-order mark, or by the zero bytes of its first two characters. */
function utf16Decoder([a, b, c, d]: Uint8Array): TextDecoder | undefined {
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0);
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0);
  return little || big ? new TextDecoder(little ? "utf-16le" : "utf-16be", { ignoreBOM: true }) : undefined;
}

/** The last place up to `end` that splits no UTF-8 sequence. */
function wholeCharacters(bytes: Uint8Array, end: number): number {
  for (let back = 1; back <= Math.min(3, end); back++) if (sequenceLength(bytes[end - back]) > back) return end - back;
  return end;
}

/** The input as pieces of text, whatever its encoding. */
export class Source {
  /** The characters handed out so far. */
  offset = 0;
  private bytes: Uint8Array = NO_BYTES;
  private text = "";
  private ended = false;
  private fault: InputFault | undefined;
  private utf16: TextDecoder | undefined;
  private started = false;
  private marked = true;
  private warned = false;

  constructor(
    private reporter: Reporter | undefined,
    readonly pieceSize: number = PIECE_SIZE,
  ) {}

  /** The next piece, never empty, or `undefined` at the end. */
  *next(): Reading<string | undefined> {
    yield* this.fill(1);
    if (this.text === "") return this.finish();
    const piece = this.text.slice(0, this.pieceSize);
    this.text = this.text.slice(this.pieceSize);
    this.offset += piece.length;
    return piece;
  }

  /** The first `length` characters, which `next` will still give. */
  *peek(length: number): Reading<string> {
    yield* this.fill(length);
    if (this.text === "") this.finish();
    return this.text.slice(0, length);
  }

  /** Passes over the rest, so that a fault of the input itself is reported. */
  *drain(): Reading<void> {
    while ((yield* this.next()) !== undefined);
  }

  /** The same input again, from its start, which reports only to a `reporter` that is given again. */
  *rewound(reporter?: Reporter): Reading<Source> {
    yield "rewind";
    return new Source(reporter);
  }

  private finish(): undefined {
    const { fault, offset } = this;
    if (fault) this.reporter?.fatal(fault.code, fault.message, { start: offset, end: offset }, { help: fault.help });
    return undefined;
  }

  private *fill(length: number): Reading<void> {
    while (this.text.length < length && (this.bytes.length > 0 || !this.ended)) {
      if (this.bytes.length >= 4 || this.ended) this.decode();
      else {
        // A copy, since the next chunk may take the place of this one. `slice` makes none of a Buffer.
        const carried = Uint8Array.from(this.bytes);
        const chunk = yield "next";
        if (typeof chunk === "string") this.append(chunk);
        else if (chunk && ArrayBuffer.isView(chunk)) this.bytes = carried.length > 0 ? joined(carried, chunk) : chunk;
        else [this.bytes, this.ended, this.fault] = [carried, true, chunk];
      }
    }
  }

  private decode(): void {
    const { bytes } = this;
    if (!this.started) this.utf16 = utf16Decoder(bytes);
    this.started = true;
    let end = Math.min(bytes.length, Math.max(4, this.pieceSize));
    const last = this.ended && end === bytes.length;
    if (!this.utf16 && !last) end = wholeCharacters(bytes, end);
    this.bytes = bytes.subarray(end);
    const piece = bytes.subarray(0, end);
    let stray: number | undefined;
    const onStray = (index: number): void => {
      stray ??= index;
    };
    const text = this.utf16 ? this.utf16.decode(piece, { stream: !last }) : decodeUtf8(piece, onStray);
    this.append(text);
    if (stray === undefined || this.warned) return;
    this.warned = true;
    const start = this.offset + this.text.length - text.length + stray;
    this.reporter?.warning(
      "assumed-encoding",
      "the file is not UTF-8",
      { start, end: start + 1 },
      {
        label: "read as Latin-1",
        help: "if names look wrong, save the file as UTF-8",
      },
    );
  }

  private append(text: string): void {
    this.text += this.marked && text.startsWith("\ufeff") ? text.slice(1) : text;
    if (text !== "") this.marked = false;
  }
}

export function* wholeText(source: Source): Reading<string> {
  const pieces: string[] = [];
  for (let piece = yield* source.next(); piece !== undefined; piece = yield* source.next()) pieces.push(piece);
  return pieces.join("");
}

/** Runs a reading on input that is at hand. */
export function drive<T>(reading: Reading<T>, input: string | Uint8Array, onChunk?: (done: number) => void): T {
  const size = 16 * PIECE_SIZE;
  let at = 0;
  for (let step = reading.next(); ; ) {
    if (step.done) return step.value;
    if (step.value === "rewind") {
      at = 0;
      step = reading.next();
      continue;
    }
    onChunk?.(Math.min(at, input.length));
    const chunk = typeof input === "string" ? input.slice(at, at + size) : input.subarray(at, at + size);
    at += size;
    step = reading.next(chunk.length > 0 ? chunk : undefined);
  }
}
