import type { Mistakes } from "./kinds.js";

export const cbf: Mistakes = {
  sample: `VER
3

OBJSENSE
MAX

VAR
8 3
L+ 2
Q 3
EXP 3

INT
2
0
1

CON
2 1
L- 2

OBJACOORD
1
0 1.5

ACOORD
3
0 0 2.5
0 1 3
1 4 1

BCOORD
2
0 -30
1 -4
`,
  mended: [
    ["a count too large", "ACOORD\n3", "ACOORD\n4"],
    ["a count too small", "ACOORD\n3", "ACOORD\n2"],
    ["a last count too large", "BCOORD\n2", "BCOORD\n3"],
    ["a wrong total", "8 3", "7 3"],
    ["a wrong number of cones", "8 3", "8 2"],
    ["swapped counts", "8 3", "3 8"],
    ["a missing count", "\nACOORD\n3\n", "\nACOORD\n"],
    ["a missing count of pairs", "BCOORD\n2\n", "BCOORD\n"],
    ["a missing second count", "8 3", "8"],
    ["two missing counts", "8 3\n", ""],
    ["a value on the keyword's line", "VER\n3", "VER 3"],
    ["a sense on the keyword's line", "OBJSENSE\nMAX", "OBJSENSE MAX"],
    ["counts on the keyword's line", "VAR\n8 3", "VAR 8 3"],
    ["two entries on a line", "0 1 3\n1", "0 1 3 1"],
    ["a colon after a keyword", "BCOORD", "BCOORD:"],
    ["a misspelt keyword", "BCOORD", "BCORD"],
    ["a long keyword", "VER", "VERSION"],
    ["a missing version", "VER\n3\n\n", ""],
    ["a long sense", "MAX", "Maximize"],
    ["another format's cone", "Q 3", "SOC 3"],
    ["another format's linear cone", "L+ 2", "POSITIVE 2"],
    ["another format's exponential cone", "EXP 3", "PEXP 3"],
    ["a cone that touches its size", "Q 3", "Q3"],
    ["a cone after its size", "Q 3", "3 Q"],
    ["an index with a point", "0 1 3", "0 1.0 3"],
    ["two indices with a point", "1 4 1", "1.0 4.0 1"],
    ["a count with a point", "ACOORD\n3", "ACOORD\n3.0"],
    ["a decimal comma", "2.5", "2,5"],
    ["commas between numbers", "0 1 3", "0, 1, 3"],
    ["commas alone between numbers", "0 1 3", "0,1,3"],
    ["a sign apart from its number", "-30", "- 30"],
    ["a typographic minus", "-30", "−30"],
    ["Fortran's exponent", "-30", "-3D1"],
    ["a fraction", "2.5", "5/2"],
    ["another format's comment", "\nCON\n", "\n% the rows\nCON\n"],
    ["a size as in PTF", "Q 3", "Q(3)"],
    ["a cone and its size as in PTF", "Q 3", "QUAD(3)"],
    ["a short keyword misspelt after a block", "\nCON\n", "\nCNO\n"],
    ["a wrong size of a cone that has only one", "EXP 3", "EXP 4"],
    ["a comparison for a sign", "L+ 2", "L>= 2"],
    ["the other comparison for a sign", "L- 2", "L<= 2"],
    ["a lost keyword", "BCOORD\n", ""],
  ],
  ambiguous: [
    ["a missing sense", "OBJSENSE\nMAX\n\n", ""],
    ["a missing count of single numbers", "INT\n2\n", "INT\n"],
  ],
  hopeless: [
    ["a missing index", "0 0 2.5", "0 2.5"],
    ["an index that is no whole number", "0 1 3", "0 1.5 3"],
    ["an index out of range", "1 4 1", "1 9 1"],
    ["a file that is cut off", "BCOORD\n2", "BCOORD\n20"],
  ],
};
