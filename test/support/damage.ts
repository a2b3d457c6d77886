const INSERTS = [
  ...[
    "\n",
    "\r\n",
    " ",
    "\t",
    "    ",
    "#",
    "'",
    '"',
    "\\",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    "<",
    ">",
    ";",
    ":",
    ",",
    ".",
    "+",
    "-",
    "*",
    "^",
    "=",
  ],
  ...[
    "0",
    "-1",
    "1e999",
    "1e308",
    "99999999999",
    "inf",
    "nan",
    "e",
    "x",
    "@x0",
    "é",
    "−",
    "\0",
    "😀",
    "\ud800",
    "null",
    "[]",
    "{}",
    "''",
  ],
  ...[
    "<=",
    "[/con]",
    "[b]",
    " free ",
    "[QUAD(3)]",
    "[PSD(2)]",
    "[OR]",
    "\nVariables\n",
    "\nCON\n",
    " + 1e308 + 1e308",
    " + x + x + x + x + x",
  ],
  ...["$", "->", "/ 2", "S1::", "1e30", "1D1", "'MARKER'", "\nBounds\n", "\nRHS\n", "\nEnd\n", "\n*INTEGER\n"],
];

/** A text with one to three slips of the kinds that people and programs make. */
export function damage(text: string, next: () => number) {
  const below = (count: number) => Math.floor(next() * count);
  for (let slips = 1 + below(3); slips > 0; slips--) {
    const at = below(text.length + 1);
    const rows = text.split("\n");
    const words = text.split(/([\s,:;]+)/);
    const [row, word] = [below(rows.length), 2 * below(words.length / 2)];
    const insert = INSERTS[below(INSERTS.length)];
    text = [
      () => text.slice(0, at) + text.slice(at + 1 + below(3)),
      () => text.slice(0, at) + insert + text.slice(at),
      () => text.slice(0, at) + insert + text.slice(at + 1),
      () => (below(4) === 0 ? text.slice(0, at) : text),
      () => rows.toSpliced(row, 1).join("\n"),
      () => rows.toSpliced(below(rows.length), 0, rows[row]).join("\n"),
      () => rows.with(row, below(2) === 0 ? ` ${rows[row]}` : rows[row].slice(1)).join("\n"),
      () => words.with(word, insert).join(""),
      () => words.with(word, words[2 * below(words.length / 2)]).join(""),
      () => text.slice(0, at) + text.slice(at).replace(/\d+/, String(below(12))),
    ][below(10)]();
  }
  return text;
}
