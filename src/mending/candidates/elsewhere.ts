// Slips that leave sound syntax, and show as a fault of meaning on another line.

import { insertion } from "../../diagnostics/proposal.js";
import type { Language } from "../../syntax/language.js";
import { quote } from "../../text/phrases.js";
import { COST } from "../costs.js";
import { type Line, lineAt, linesFrom } from "../lines.js";
import { type Candidate, type Scene, wordsIn } from "../scene.js";
import { missingHeadings, reindentations, reindenting } from "./layout.js";
import { typographySlips } from "./typing.js";

/** A name alone on its line, or with only brackets after it. */
const DECLARATION: RegExp = /^[ \t]+('[^'\r\n]*'|[^\s'[]+)(?:[ \t]*\[[^\]\r\n]*\])?[ \t]*(?:#.*)?$/gm;
const WORD: RegExp = /'[^'\r\n]*'|[\w@][\w.@]*/g;
const BEFORE_FURTHER_TERM: RegExp = /(?<=[\w'>]) +[-+] +[^\s;#]+/g;
const COMPARISON: RegExp = /[<>=]/;
const MOST_MEMBERS = 200;
/** With more places for a separator, each is only a guess. */
const MOST_JOINS = 2;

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

/** A member that is out of line is taken to go on from another, or another from it, or to stand after the cone. */
function* raggedMembers({ text, line }: Scene): Generator<Candidate> {
  const depth = ({ indent }: Line): number => indent.length - line.indent.length;
  const members = takeWhile(linesFrom(text, line, "down"), (each, k) => depth(each) > 0 && k < MOST_MEMBERS);
  const alike = (member: Line): number => members.filter(({ indent }) => indent === member.indent).length;
  const [usual] = members.toSorted((a, b) => alike(b) - alike(a));
  if (!usual) return;
  const ragged = members.filter(({ indent }) => indent !== usual.indent);
  const byOneBlank = ragged.filter((each) => depth(usual) > 1 && Math.abs(depth(each) - depth(usual)) === 1);
  const [next] = linesFrom(text, members[members.length - 1], "down");
  const readings: [title: string, lines: Line[], cost: number][] = [
    ["indent the members alike", byOneBlank, COST.likely],
    ["indent the members alike", ragged, COST.likely + COST.nudge],
    ["make the next line a member", next ? [next] : [], COST.usual + COST.nudge],
  ];
  for (const [title, lines, cost] of readings) {
    if (lines.length > 0) yield { title, changes: lines.map((each) => reindenting(each, usual.indent)), cost };
  }
}

/** Two members on the cone's own line are one sum, if the separator between them is lost. */
function* joinedMembers(scene: Scene): Generator<Candidate> {
  const places = scene.matches(BEFORE_FURTHER_TERM).filter(({ start }) => start > scene.fault.span.end);
  if (places.length > MOST_JOINS) return;
  for (const { start, text } of places) {
    yield {
      title: `insert \`;\` before ${quote(text.trim())}`,
      changes: [insertion(start, " ;")],
      cost: COST.lessUsual,
    };
  }
}

/** A name that is used often is likelier right than a like one that is only declared. */
function* misspeltDeclarations({ text, found, fault }: Scene): Generator<Candidate> {
  const declared = fault.fixes?.[0]?.changes[0].text;
  const words = declared === undefined ? [] : [...wordsIn(text, WORD, 0)];
  const [declaration, ...uses] = words.filter((word) => word.text === declared);
  if (!found || !declaration || uses.length > 0 || words.filter((word) => word.text === found.text).length < 2) return;
  const title = `declare ${quote(found.text)} in place of ${quote(declaration.text)}`;
  yield { title, changes: [{ span: declaration, text: found.text }], cost: COST.likely };
}

/** A lost heading shows late if its first lines pass for those of the section before, as bounds do for rows. */
export function raisedHeading({ changes, cost }: Candidate, text: string, language: Language): Candidate[] {
  const [{ span, text: added }] = changes;
  const isInsertion = changes.length === 1 && span.start === span.end;
  const block = isInsertion && language.layout.kind === "flow" ? language.blockUnder(added.trim()) : undefined;
  if (!block) return [];
  const belongs = (line: Line): boolean => COMPARISON.test(line.text) && language.fits(block, line.text);
  const first = takeWhile(linesFrom(text, lineAt(text, span.start), "up"), belongs).at(-1);
  if (!first) return [];
  const title = `put ${quote(added.trim())} above ${quote(first.text.trim())}`;
  return [{ title, changes: [insertion(first.start, added)], cost: cost - COST.nudge }];
}

export function* slipsElsewhere(scene: Scene): Generator<Candidate> {
  const { text, line, fault, language } = scene;
  if (language.layout.kind === "lines") {
    // An odd character may have started a remark, and so have cut its line short.
    const [above] = linesFrom(text, line, "up");
    if (above) yield* typographySlips(scene.movedTo(above.start));
  }
  if (fault.code === "undeclared-variable") yield* misspeltDeclarations(scene);
  if (language.layout.kind !== "indentation") return;
  if (fault.code === "undeclared-variable") yield* lostDeclarations(scene);
  if (fault.code === "cone-size") yield* [...raggedMembers(scene), ...joinedMembers(scene)];
}
