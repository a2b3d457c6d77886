import type { Mistakes } from "./kinds.js";

export const mps: Mistakes = {
  sample: `NAME mill
OBJSENSE
    MAX
ROWS
 N cost
 L saw
 G kiln
 E yard
COLUMNS
 m1 'MARKER' 'INTORG'
 oak cost 4 saw 2
 oak kiln 1
 m2 'MARKER' 'INTEND'
 ash cost 7 saw 3.5
 ash kiln -1 yard 1
RHS
 rhs saw 30 kiln 5
 rhs yard 6
BOUNDS
 UP bnd oak 20
 LO bnd ash 1
ENDATA
`,
  mended: [
    ["a misspelt heading", "COLUMNS", "COLUMS"],
    ["a short heading", "BOUNDS", "BOUND"],
    ["a colon after a heading", "ROWS", "ROWS:"],
    ["another format's heading", "ROWS", "CONSTRAINTS"],
    ["another format's last line", "ENDATA", "END"],
    ["a last line with two letters", "ENDATA", "ENDDATA"],
    ["a missing last line", "ENDATA\n", ""],
    ["a missing heading", "COLUMNS\n", ""],
    ["a heading that is indented", "\nRHS", "\n RHS"],
    ["a line not indented", " L saw", "L saw"],
    ["several lines not indented", " L saw\n G kiln\n E", "L saw\nG kiln\nE"],
    ["a misspelt sense", "MAX", "MAXIMUM"],
    ["a comparison for a row's type", " L saw", " <= saw"],
    ["a long type of row", " G kiln", " GE kiln"],
    ["a type after its row", " L saw", " saw L"],
    ["another word for a bound's type", " UP", " UB"],
    ["a misspelt row", "oak kiln", "oak klin"],
    ["a row in the wrong case", "rhs yard", "rhs YARD"],
    ["a decimal comma", "3.5", "3,5"],
    ["a typographic minus", "-1", "−1"],
    ["a sign apart from its number", "-1", "- 1"],
    ["a fraction", "3.5", "7/2"],
    ["three rows on a line", "saw 2\n oak kiln", "saw 2 kiln"],
    ["three sides on a line", "kiln 5\n rhs yard", "kiln 5 yard"],
    ["a marker with no quotes", "'MARKER' 'INTORG'", "MARKER INTORG"],
    ["a misspelt marker", "'INTEND'", "'INTEDN'"],
    ["another format's comment", "COLUMNS\n", "COLUMNS\n# the kinds of wood\n"],
    ["a line at the margin that starts like a heading", " rhs saw", "rhs saw"],
  ],
  hopeless: [
    ["a missing value", "oak kiln 1", "oak kiln"],
    ["a missing type of row", " L saw", " saw"],
    ["an unknown row", "oak kiln", "oak plane"],
  ],
};
