import type { TokenType } from "chevrotain";
import { NAME_CHARACTER, NAME_START, PLAIN_NAME } from "../../../grammars/ptf/tokens.js";
import { traitsOf } from "../../../grammars/shared/tokens.js";
import { Namer } from "../../conversion/naming.js";
import type { Notes } from "../../conversion/notes.js";
import { type Names, UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import { VariableCones } from "../../model/variable-cones.js";
import { characterTable, hexByte, QUOTE, UNPRINTABLE } from "../../text/characters.js";
import { decodeBytes, utf8Bytes } from "../../text/utf8.js";
import type { NameStyle } from "../spelling.js";

/** What stands for an unnamed item, before its index. */
export const PLACEHOLDERS = {
  variable: "@x",
  matrixVariable: "@X",
  matrix: "M",
  row: "@ac",
  variableCone: "@K",
} as const;

/** `@` is only in placeholders that MOSEK writes, so a real name with it gets quotes. */
const BARE: RegExp = new RegExp(`^(?!inf(?:inity)?$)(?!.*@)${PLAIN_NAME}$`, "i");
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\r": "\\r", "\n": "\\n" };

function escaped(character: string): string {
  const hex = (byte: number): string => `\\x${byte.toString(16).padStart(2, "0")}`;
  return ESCAPES[character] ?? [...utf8Bytes(character)].map(hex).join("");
}

export function spell(name: string): string {
  return BARE.test(name) ? name : `'${name.replace(/[\\']/g, escaped).replace(UNPRINTABLE, escaped)}'`;
}

export const NAME_STYLE: NameStyle = {
  start: characterTable(new RegExp(`(?!@)${NAME_START.source}`)),
  rest: characterTable(new RegExp(`(?!@)${NAME_CHARACTER.source}`)),
  quote: "'",
  reserved: characterTable(/i/i),
  spell,
};

export function isRowPlaceholder(image: string): boolean {
  return image.startsWith(PLACEHOLDERS.row) && /^\d+$/.test(image.slice(PLACEHOLDERS.row.length));
}

export const isQuoted = (image: string): boolean => image.charCodeAt(0) === QUOTE;

const WIDE_ESCAPE: RegExp = /\\x[89a-f]/i;

/** Whether a quoted name has a byte above 7f. */
export function hasWideEscape(image: string): boolean {
  return WIDE_ESCAPE.test(image) && (!image.includes("\\\\") || WIDE_ESCAPE.test(image.replaceAll("\\\\", "")));
}

const ESCAPED: Readonly<Record<string, string>> = { r: "\r", n: "\n" };
const BYTE_ESCAPE = "\\xHH".length;

export function unquote(image: string): string {
  if (!isQuoted(image)) return image;
  let text = "";
  let start = 1;
  for (let at = image.indexOf("\\"); at >= 0; at = image.indexOf("\\", start)) {
    text += image.slice(start, at);
    const bytes: number[] = [];
    for (start = at; image.startsWith("\\x", start); start += BYTE_ESCAPE) bytes.push(hexByte(image, start + 2));
    if (bytes.length > 0) text += decodeBytes(bytes);
    else {
      text += ESCAPED[image[at + 1]] ?? image[at + 1];
      start += 2;
    }
  }
  return text + image.slice(start, -1);
}

/** Calls `visit` with each constraint and its placeholder's two parts. Each kind of constraint counts from 0. */
export function eachPlaceholder(
  problem: Problem,
  cones: VariableCones,
  visit: (constraint: number, prefix: string, index: number) => void,
): void {
  const { constraints } = problem;
  const counts = { "@c": 0, "@C": 0, "@D": 0 };
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (cones.has(constraint)) continue;
    const linear = constraints.isInterval(constraint);
    const prefix = linear ? "@c" : constraints.type(constraint) === "Disjunction" ? "@D" : "@C";
    visit(constraint, prefix, counts[prefix]++);
  }
  for (const [index, constraint] of cones.inOrder().entries()) visit(constraint, PLACEHOLDERS.variableCone, index);
}

/** Names the unnamed items whose placeholder is another item's real name. */
function avoidPlaceholders(namer: Namer, names: Names, count: number, placeholder: string): void {
  for (let index = 0; index < count; index++) {
    if (names.symbol(index) === UNNAMED && namer.isTaken(`${placeholder}${index}`)) {
      namer.give(index, `${placeholder.slice(1) || "matrix"}${index}`);
    }
  }
}

/** Under `Task` a blank line or a comment would be lost, and a keyword with at most a name would start a section. */
function legalDescription(description: string, tokens: readonly TokenType[]): string {
  const keywords = new Set(tokens.map((type) => traitsOf(type).word?.toLowerCase()));
  const lines = description.split(/[\r\n]+/).map((line) => line.replace(UNPRINTABLE, " ").trim());
  const isHead = (line: string): boolean => {
    const [word] = /^\w*/.exec(line) ?? [""];
    const rest = line.slice(word.length).trim();
    return keywords.has(word.toLowerCase()) && (rest.startsWith("'") || !/\s/.test(rest.split("#", 1)[0].trim()));
  };
  return lines.flatMap((line) => (line === "" ? [] : line[0] === "#" || isHead(line) ? `> ${line}` : line)).join("\n");
}

export function legalise(problem: Problem, notes: Notes, tokens: readonly TokenType[]): void {
  const { variables, matrixVariables, matrices, constraints, description } = problem;
  const hasAt = ({ symbols }: Names): boolean => symbols.bytes.includes("@".charCodeAt(0));
  const clashes = variables.names.countNamed() + matrixVariables.names.countNamed() > 0;
  const scalars = new Namer(variables.names, notes, (name) => matrixVariables.names.symbols.find(name) >= 0);
  const isScalar = variables.names.finder();
  const semidefinite = new Namer(matrixVariables.names, notes, (name) => isScalar(name) >= 0);
  scalars.renameRepeats();
  semidefinite.renameRepeats();
  for (let index = 0; index < matrixVariables.names.extent; index++) {
    const name = matrixVariables.names.get(index);
    if (name !== undefined && isScalar(name) >= 0) semidefinite.rename(index, name, "repeated");
  }
  if (clashes && (hasAt(variables.names) || hasAt(matrixVariables.names))) {
    avoidPlaceholders(scalars, variables.names, variables.count, PLACEHOLDERS.variable);
    avoidPlaceholders(semidefinite, matrixVariables.names, matrixVariables.count, PLACEHOLDERS.matrixVariable);
  }
  if (matrices.names.extent > 0) {
    const namer = new Namer(matrices.names, notes).renameRepeats();
    avoidPlaceholders(namer, matrices.names, matrices.count, PLACEHOLDERS.matrix);
  }

  const rows = new Namer(constraints.names, notes).renameRepeats();
  const cones = hasAt(constraints.names) || problem.solutions.length > 0 ? new VariableCones(problem) : undefined;
  if (cones) {
    eachPlaceholder(problem, cones, (constraint, prefix, index) => {
      const name = constraints.names.get(constraint);
      if (name === undefined && rows.isTaken(`${prefix}${index}`)) rows.give(constraint, `${prefix[1]}${index}`);
    });
  }

  if (description === undefined) return;
  problem.description = legalDescription(description, tokens) || undefined;
  const words = (text = ""): string => text.split(/\s+/).join(" ").trim();
  if (words(problem.description) !== words(description)) {
    notes.add("rename", "description-text", 1, () => "changed characters of the description that PTF would misread");
  }
}
