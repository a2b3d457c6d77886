import { Text } from "@codemirror/state";
import type { DecodedText } from "../language/index.js";
import { JobRunner } from "./job-runner.js";

/** How many characters are split into lines before the page gets a turn. */
const SLICE_LENGTH: number = 1 << 20;

export interface OpenedFile {
  readonly doc: Text;
  readonly assumedLatin1: boolean;
}

/** Turns files into editor documents without holding up the page. */
export class FileOpener {
  private readonly runner: JobRunner = new JobRunner();
  private attempt = 0;

  /** Gives `undefined`, or never settles, if it is cancelled or another file is opened meanwhile. */
  async open(file: Blob): Promise<OpenedFile | undefined> {
    const attempt = ++this.attempt;
    const { text, assumedLatin1 } = await this.decode(file);
    let doc = Text.empty;
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf("\n", start + SLICE_LENGTH) + 1 || text.length;
      doc = doc.append(Text.of(text.slice(start, end).split(/\r\n?|\n/)));
      start = end;
      await new Promise((resume) => setTimeout(resume));
      if (attempt !== this.attempt) return undefined;
    }
    return { doc, assumedLatin1 };
  }

  cancel(): void {
    this.attempt++;
    this.runner.cancel();
  }

  private decode(file: Blob): Promise<DecodedText> {
    return new Promise((resolve, reject) => {
      this.runner.run({ kind: "decode", file }, (reply) => {
        if (reply.kind === "decoded") resolve(reply.decoded);
        if (reply.kind === "failed") reject(new Error(reply.message));
      });
    });
  }
}
