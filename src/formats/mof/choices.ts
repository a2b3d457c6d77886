// What may stand at a place in a document, for an editor.

import type { Choices } from "../format.js";
import type { Path } from "./paths.js";
import type { Shape } from "./shapes.js";

/** The shapes that an object may have: that of its type, or all while that is not known. */
function objectShapes(shape: Shape, type: string | undefined): Shape[] {
  if (!shape.variants) return [shape];
  const variant = shape.variants.get(type ?? "");
  return variant ? [variant] : [...new Set(shape.variants.values())];
}

function shapesAt(document: Shape, path: Path, types: readonly (string | undefined)[]): Shape[] {
  let shapes = [document];
  for (const [depth, step] of path.entries()) {
    const next = shapes.flatMap((shape) =>
      typeof step === "number"
        ? (shape.items ?? [])
        : objectShapes(shape, types[depth]).flatMap((each) => each.field(step) ?? []),
    );
    shapes = [...new Set(next)];
  }
  return shapes;
}

export function choicesAt(document: Shape, path: Path, types: readonly (string | undefined)[]): Choices {
  const shapes = shapesAt(document, path, types);
  const objects = shapes.flatMap((shape) => objectShapes(shape, types[path.length]));
  const hasType = shapes.some(({ variants }) => variants);
  const keys = [...new Set([...(hasType ? ["type"] : []), ...objects.flatMap((shape) => shape.keys)])];
  const isNeeded = (key: string): boolean => key === "type" || objects.every((shape) => shape.neededKeys.includes(key));
  const words =
    path.at(-1) === "type"
      ? shapesAt(document, path.slice(0, -1), types).flatMap(({ variants }) => [...(variants?.keys() ?? [])])
      : shapes.flatMap((shape) => shape.words ?? []);
  return { keys: keys.map((key) => ({ key, isNeeded: isNeeded(key) })), words: [...new Set(words)] };
}
