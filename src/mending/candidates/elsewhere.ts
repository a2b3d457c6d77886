// Slips that leave sound syntax, and show as a fault of meaning on another line.

import { COST } from "../costs.js";
import { type Line, lineAt, linesFrom } from "../lines.js";
import type { Candidate, Scene } from "../scene.js";
import { missingHeadings, reindentations, reindenting } from "./layout.js";
import { typographySlips } from "./typing.js";

/** A name alone on its line, or with only brackets after it. */
const DECLARATION: RegExp = /^[ \t]+('[^'\r\n]*'|[^\s'[]+)(?:[ \t]*\[[^\]\r\n]*\])?[ \t]*(?:#.*)?$/gm;
const MOST_MEMBERS = 200;

function takeWhile(lines: Iterable<Line>, test: (line: Line, k: number) => boolean): Line[] {
  const taken: Line[] = [];
  for (const line of lines) {
    if (!test(line, taken.length)) break;
    taken.push(line);
  }
  return taken;
}

/** A name that is not declared may have a line that fails to declare it, for its indentation or a lost heading. */
function* lostDeclarations(scene: Scene): Generator<Candidate> {
  const { text, found } = scene;
  const match = [...text.matchAll(DECLARATION)].find(([, name]) => name === found?.text);
  const line = match && lineAt(text, match.index);
  if (!line || line.start === scene.line.start) return;
  const above = takeWhile(linesFrom(text, line, "up"), (each) => each.text.search(DECLARATION) === 0);
  yield* reindentations(scene.movedTo(line.start));
  // With a member under it, a matrix variable is a cone.
  const [below] = linesFrom(text, line, "down");
  if (below?.indent.length > line.indent.length) yield* reindentations(scene.movedTo(below.start));
  yield* missingHeadings(scene.movedTo((above.at(-1) ?? line).start));
}

/** A member that is one blank out of line is taken to go on from another, or another from it. */
function* raggedMembers({ text, line }: Scene): Generator<Candidate> {
  const depth = ({ indent }: Line): number => indent.length - line.indent.length;
  const members = takeWhile(linesFrom(text, line, "down"), (each, k) => depth(each) > 0 && k < MOST_MEMBERS);
  const alike = (member: Line): number => members.filter(({ indent }) => indent === member.indent).length;
  const [usual] = members.toSorted((a, b) => alike(b) - alike(a));
  const ragged = members.filter((each) => depth(usual) > 1 && Math.abs(depth(each) - depth(usual)) === 1);
  if (ragged.length === 0) return;
  const changes = ragged.map((each) => reindenting(each, usual.indent));
  yield { title: "indent the members alike", changes, cost: COST.likely };
}

export function* slipsElsewhere(scene: Scene): Generator<Candidate> {
  const { text, line, fault, language } = scene;
  if (language.layout.kind === "lines") {
    // An odd character may have started a remark, and so have cut its line short.
    const [above] = linesFrom(text, line, "up");
    if (above) yield* typographySlips(scene.movedTo(above.start));
  }
  if (language.layout.kind !== "indentation") return;
  if (fault.code === "undeclared-variable") yield* lostDeclarations(scene);
  if (fault.code === "cone-size") yield* raggedMembers(scene);
}
