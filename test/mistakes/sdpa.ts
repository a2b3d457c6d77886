import type { Mistakes } from "./kinds.js";

export const sdpa: Mistakes = {
  sample: `3
2
2 -2
1 2.5 -4
0 1 1 2 1.5
1 1 1 1 1
2 1 2 2 1
3 2 1 1 -1
3 2 2 2 0.5
*INTEGER
*1
*3
`,
  mended: [
    ["too few variables", "3\n2\n", "2\n2\n"],
    ["too many variables", "3\n2\n", "4\n2\n"],
    ["too few blocks", "3\n2\n", "3\n1\n"],
    ["too many blocks", "3\n2\n", "3\n3\n"],
    ["swapped counts", "3\n2\n", "2\n3\n"],
    ["two counts on a line", "3\n2\n", "3 2\n"],
    ["two entries on a line", "1 1 1 1 1\n", "1 1 1 1 1 "],
    ["a decimal comma", "1.5", "1,5"],
    ["a decimal comma among the costs", "2.5", "2,5"],
    ["a typographic minus", "1 1 -1", "1 1 −1"],
    ["a fraction", "0.5", "1/2"],
    ["Fortran's exponent", "1.5", "1.5D0"],
    ["another format's comment", "0 1 1 2", "# the constant matrix\n0 1 1 2"],
    ["a blank in a keyword", "*INTEGER", "* INTEGER"],
    ["a blank in an index", "*3", "* 3"],
    ["an index with no star", "*3", "3"],
    ["two indices on a line", "*1\n", "*1 "],
    ["a typographic minus that starts a remark", "2.5 -4", "2.5 −4"],
  ],
  hopeless: [
    ["a missing number", "2 1 2 2 1", "2 1 2 2"],
    ["a block out of range", "2 1 2 2 1", "2 3 2 2 1"],
    ["an entry off a diagonal block", "3 2 1 1", "3 2 1 2"],
  ],
};
