import assert from "node:assert/strict";
import type { CstNode, IToken } from "chevrotain";
import {
  ConversionError,
  check,
  type Diagnostic,
  formatDiagnostic,
  ReadError,
  type ReadOptions,
  read,
  summarize,
  verify,
  write,
} from "../../src/index.js";
import { analyse } from "../../src/language/index.js";
import { damage } from "./damage.js";
import { dump, FORMATS, fixtures, random } from "./models.js";

export const SAMPLES = [...fixtures("valid"), ...fixtures("whole"), ...fixtures("faulty")]
  .filter(({ file }) => !file.endsWith(".gz"))
  .map(({ file, bytes }) => ({ file, text: bytes.toString() }));

/** A tree as plain data, with its keys in their order. */
export function shownTree(part: CstNode | IToken): unknown {
  if ("image" in part) return [part.tokenType.name, part.tokenTypeIdx, part.startOffset, part.image];
  return [part.name, Object.entries(part.children).map(([label, list]) => [label, list.map(shownTree)])];
}

function outcome(text: string, options: ReadOptions) {
  try {
    const { model, diagnostics } = read(text, options);
    return { model, diagnostics };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { diagnostics: error.diagnostics };
  }
}

/** Chevrotain in place of the compiled parser, and the size of the pieces, must change neither the model nor the diagnostics. */
export function assertSameEveryWay(text: string, file: string | undefined, pieceSize: number) {
  const limits = { declaredSize: 5000 };
  const [usual, ...others] = [{}, { reference: true }, { pieceSize }].map((way) =>
    outcome(text, { file, limits, ...way }),
  );
  const shown = ({ model, diagnostics }: typeof usual) => ({ model: model && dump(model), diagnostics });
  for (const other of others) assert.deepEqual(shown(other), shown(usual));
  return usual;
}

function assertInside(text: string, diagnostic: Diagnostic) {
  const rows = text.split(/\r\n|\r|\n/);
  assert.ok(diagnostic.labels.length > 0);
  for (const { start, end } of diagnostic.labels) {
    assert.ok(
      start.offset >= 0 && start.offset <= end.offset && end.offset <= text.length,
      "a span lies outside the source",
    );
    assert.ok(start.column >= 1 && end.column <= rows[start.line - 1].length + 1, "a span lies outside its line");
  }
  assert.ok((diagnostic.fixes?.length ?? 0) <= 3);
  for (const { edits } of diagnostic.fixes ?? []) {
    const offsets = [0, ...edits.flatMap(({ start, end }) => [start.offset, end.offset]), text.length];
    assert.deepEqual(
      offsets,
      offsets.toSorted((a, b) => a - b),
      "edits overlap, or lie outside the source",
    );
  }
  assert.doesNotMatch(formatDiagnostic(diagnostic), /[^\P{Cc}\n]|\[object Object|(?<![`\w])undefined/u);
}

/** Damages one fixture. Reading must not crash, and what is read must convert to files that read, or be refused. */
export function fuzzOnce(seed: number, samples = SAMPLES) {
  const next = random(seed);
  const { file, text: sound } = samples[seed % samples.length];
  const text = damage(sound, next);
  try {
    const { model, diagnostics } = assertSameEveryWay(text, file, 1 + Math.floor(next() * 200));
    for (const diagnostic of diagnostics) assertInside(text, diagnostic);
    const analysis = analyse(text, { file, limits: { declaredSize: 5000 } });
    const offset = Math.floor(next() * text.length);
    const answers = [analysis.highlights(), analysis.outline(), analysis.completions(offset)].flat();
    for (const range of [...answers, analysis.hover(offset), analysis.declaration(offset)]) {
      assert.ok(!range || (range.start >= 0 && range.start <= range.end && range.end <= text.length));
    }
    if (!model) return "faulty";
    const limits = { growth: 20_000 };
    summarize(model, { limits });
    verify(model);
    for (const format of FORMATS) {
      try {
        const written = write(model, format, { limits, map: true }).text;
        assert.deepEqual(
          check(written, { format }).filter(({ severity }) => severity === "error"),
          [],
          `${format}:\n${written}`,
        );
      } catch (error) {
        if (!(error instanceof ConversionError)) throw error;
      }
    }
    return "read";
  } catch (cause) {
    throw new Error(`seed ${seed}, from ${file}:\n${text}`, { cause });
  }
}
