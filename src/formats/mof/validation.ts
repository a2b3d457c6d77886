import { reportTooLarge } from "../../diagnostics/common.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { Checker, type Fault } from "./checker.js";
import { isObject } from "./document.js";
import type { Scene } from "./fixes/edits.js";
import { fixesFor } from "./fixes/faults.js";
import { SameSlips } from "./fixes/same-slips.js";
import { modernise } from "./old-spellings.js";
import { at, type Path } from "./paths.js";
import { explainsMissingKey } from "./repeats.js";
import type { Shape, Shapes } from "./shapes.js";
import { placeInFile } from "./terms.js";
import { wordingOf } from "./wording.js";

/** Checks parts of a document against the schema, and reports what does not fit. Paths are made only for a message. */
export class Validation {
  /** Whether the item that has passed has keys that the schema does not name, at any depth but that of operands. */
  hasOtherKeys = false;
  private readonly checker: Checker = new Checker();
  private readonly slips: SameSlips = new SameSlips();
  /** The variable, objective, constraint or root that was checked last. */
  private item: unknown;
  private itemShape: Shape;
  private itemPath: () => Path = () => [];

  constructor(
    private readonly reporter: Reporter,
    readonly shapes: Shapes,
  ) {
    this.itemShape = shapes.document;
  }

  /** Whether an item fits, once old spellings are mended. One that `isExact` is known to, and to have no other keys. */
  passes<T>(shape: Shape, item: unknown, path: () => Path, isExact = false): item is T {
    this.item = item;
    this.itemShape = shape;
    this.itemPath = path;
    const fits = isExact || this.check(shape, item, path);
    this.hasOtherKeys = !isExact && this.checker.otherKeys > 0;
    return fits;
  }

  /** The same for an operand within the item that has passed. */
  passesAsOperand(node: unknown, path: () => Path): boolean {
    return this.check(this.shapes.node, node, path);
  }

  /** Reports a key that the item needs, although the schema does not say so. */
  reportMissing(key: string): void {
    const { item, itemShape: shape } = this;
    if (isObject(item))
      this.report([{ kind: "keys", shape, value: item, missing: [key], steps: [] }], item, this.itemPath());
  }

  private check(shape: Shape, value: unknown, path: () => Path): boolean {
    const { checker } = this;
    try {
      if (checker.fits(shape, value) || (modernise(value) && checker.fits(shape, value))) return true;
      this.report(checker.faults, value, path());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.reporter.pastLimit("nesting", "values are nested too deeply", at(path()));
    }
    return false;
  }

  /** Reports the first fault, and each further one that has a fix of its own, and so is a mistake of its own. */
  private report(faults: readonly Fault[], root: unknown, base: Path): void {
    for (const fault of faults) {
      if (fault.kind === "keys" && explainsMissingKey(fault)) continue;
      const scene = this.sceneOf(fault, root, base);
      const proposals = fixesFor(fault, scene);
      if (proposals.length === 0 && fault !== faults[0]) continue;
      const fixes = this.slips.add(proposals, scene.itemPath);
      if (!fixes) continue;
      const span = at(fault.kind === "variant" ? [...scene.path, "type"] : scene.path);
      const { code, message, help } = wordingOf(fault, this.shapes);
      if (fault.value === Infinity || fault.value === -Infinity) reportTooLarge(this.reporter, span);
      else this.reporter.error(code, message, span, { help, fixes });
    }
  }

  private sceneOf({ steps }: Fault, root: unknown, base: Path): Scene {
    const path = [...base];
    let [owner, value]: unknown[] = [undefined, root];
    for (const step of steps) {
      owner = value;
      path.push(Array.isArray(owner) ? placeInFile(owner, Number(step)) : step);
      value = Array.isArray(owner) ? owner[Number(step)] : isObject(owner) ? owner[step] : undefined;
    }
    return {
      path,
      owner,
      item: isObject(this.item) ? this.item : {},
      itemPath: this.itemPath(),
      itemShape: this.itemShape,
    };
  }
}
