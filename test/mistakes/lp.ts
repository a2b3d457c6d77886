import type { Mistakes } from "./kinds.js";

export const lp: Mistakes = {
  sample: `Minimize
 cost: 4 oak + 7 ash + [ 2 elm ^2 ] / 2
Subject To
 saw: 2 oak + 3 ash <= 30
 kiln: oak - ash >= 5
 yard: oak + 0.5 elm = 6
 trim: ash - elm <= 0
 load: oak - 2 ash + elm <= 1000
 bend: [ oak * ash ] <= 40
 gate: door = 1 -> elm <= 2
Bounds
 0 <= ash <= 8
 oak >= 1
 elm free
Generals
 oak ash
Binaries
 door
End
`,
  mended: [
    ["a misspelt sense", "Minimize", "Minimze"],
    ["a misspelt heading of the rows", "Subject To", "Subjet To"],
    ["a heading in one word", "Subject To", "SubjectTo"],
    ["another format's heading", "Subject To", "Constraints"],
    ["a missing heading", "Subject To\n", ""],
    ["a colon after a heading", "Subject To", "Subject To:"],
    ["a colon after a short heading", "Bounds", "Bounds:"],
    [
      "a missing heading before a free variable",
      "Bounds\n 0 <= ash <= 8\n oak >= 1\n elm free",
      " elm free\n 0 <= ash <= 8\n oak >= 1",
    ],
    ["a misspelt heading of the bounds", "Bounds", "Bonds"],
    ["a misspelt heading of a list", "Generals", "Generels"],
    ["a misspelt heading after a list", "Binaries", "Binarys"],
    ["a missing colon", "saw:", "saw"],
    ["a missing sign", "oak + 3", "oak 3"],
    ["a missing sign in the objective", "oak + 7", "oak 7"],
    ["a missing sign before a name", "ash + elm <= 1000", "ash elm <= 1000"],
    ["a sign too many", "ash + elm <= 1000", "ash + + elm <= 1000"],
    ["a sign before a comparison", "ash <= 30", "ash + <= 30"],
    ["a variable on the right", "ash - elm <= 0", "ash <= elm"],
    ["terms on the right", "oak - 2 ash + elm <= 1000", "oak <= 2 ash - elm + 1000"],
    ["a coefficient after its variable", "3 ash", "ash * 3"],
    ["a decimal comma", "0.5", "0,5"],
    ["a comma between thousands", "1000", "1,000"],
    ["a semicolon at the end", "<= 30", "<= 30;"],
    ["a typographic minus", "oak - ash", "oak – ash"],
    ["a typographic comparison", ">= 5", "≥ 5"],
    ["a comparison with a blank", "<= 30", "< = 30"],
    ["a square with no brackets", "[ 2 elm ^2 ] / 2", "elm^2"],
    ["a product with no brackets", "[ oak * ash ]", "oak * ash"],
    ["a power spelt otherwise", "^2", "**2"],
    ["a missing bracket", "ash ] <=", "ash <="],
    ["an arrow spelt otherwise", "->", "=>"],
    ["another format's comment", "Bounds\n", "Bounds\n// from the order book\n"],
    ["a comment as in a script", " kiln:", " # the drying of wood\n kiln:"],
    ["bounds as in PTF", "0 <= ash <= 8", "ash [0;8]"],
    ["a keyword before its variable", "elm free", "free elm"],
    ["a misspelt keyword", "elm free", "elm fere"],
    ["a semicolon after a quadratic objective", "] / 2", "] / 2;"],
    ["a decimal comma in the last number of a bound", "oak >= 1", "oak >= 1,0"],
    [
      "a colon after a heading whose first lines pass for rows",
      "Bounds\n 0 <= ash <= 8\n oak >= 1",
      "Bounds:\n oak >= 1\n 0 <= ash <= 8",
    ],
    ["a missing heading over bounds that pass for rows", "Bounds\n", ""],
  ],
  ambiguous: [
    ["a missing minus", "oak - ash", "oak ash"],
    ["a missing comparison", "ash <= 30", "ash 30"],
  ],
  hopeless: [
    ["a missing side", "<= 30", "<="],
    ["a cube", "elm ^2", "elm ^3"],
  ],
};
