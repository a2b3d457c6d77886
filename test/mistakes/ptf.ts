import type { Mistakes } from "./kinds.js";

export const ptf: Mistakes = {
  sample: `Task mill
Objective cost
    Minimize + 4 oak + 7 ash
Constraints
    saw [-inf;30] + 2 oak + 3 ash
    kiln [5;+inf] + oak - ash
    glue [1;9] + 1.5 oak + ash
    yard [6] + oak + 2 elm
    trim [-inf;0] + ash - 2 elm
    load [0;1000] + 0.5 elm + 'größe'
    sway [QUAD(3)] elm ; oak ; ash
    grow [PEXP]
        + elm
        + oak
        - 1
Variables
    oak [0;+inf]
    ash [0;8]
    'größe' [-inf;2]
    elm
    fir
Integers
    oak ash
`,
  mended: [
    ["a row as in LP", "saw [-inf;30] + 2 oak + 3 ash", "saw: 2 oak + 3 ash <= 30"],
    ["a row with no name, as in LP", "kiln [5;+inf] + oak - ash", "oak - ash >= 5"],
    ["a row with no colon", "saw [-inf;30] + 2 oak + 3 ash", "saw 2 oak + 3 ash <= 30"],
    ["a range as in LP", "glue [1;9] + 1.5 oak + ash", "glue: 1 <= 1.5 oak + ash <= 9"],
    ["an equation as in a program", "yard [6] + oak + 2 elm", "yard: oak + 2*elm == 6;"],
    ["a strict comparison", "saw [-inf;30] + 2 oak + 3 ash", "saw: 2oak+3ash < 30"],
    ["a typographic comparison", "kiln [5;+inf] + oak - ash", "kiln: oak - ash ≥ 5"],
    ["a row as in LP on two lines", "saw [-inf;30] + 2 oak + 3 ash", "saw: 2 oak\n        + 3 ash <= 30"],
    ["variables on both sides", "trim [-inf;0] + ash - 2 elm", "trim: ash <= 2 elm"],
    ["bounds after the terms", "[1;9] + 1.5 oak + ash", "1.5 oak + ash [1;9]"],
    ["a colon after a row's name", "saw [", "saw: ["],
    ["a times sign", "2 oak + 3 ash", "2*oak + 3 * ash"],
    ["a typographic times sign", "2 oak + 3", "2×oak + 3"],
    ["a coefficient after its variable", "+ 2 elm", "+ elm * 2"],
    ["a missing sign", "2 oak + 3 ash", "2 oak 3 ash"],
    ["a missing sign in the objective", "oak + 7", "oak 7"],
    ["a sign too many", "+ 1.5 oak + ash", "+ 1.5 oak + + ash"],
    ["a sign at the end", "+ oak + 2 elm", "+ oak + 2 elm +"],
    ["a semicolon at the end", "+ 3 ash", "+ 3 ash;"],
    ["a comma in bounds", "[1;9]", "[1,9]"],
    ["a comma and a blank in bounds", "[0;8]", "[0, 8]"],
    ["a comma before infinity", "[5;+inf]", "[5,inf]"],
    ["dots in bounds", "[0;8]", "[0..8]"],
    ["a blank in bounds", "[0;8]", "[0 8]"],
    ["parentheses for bounds", "[1;9]", "(1;9)"],
    ["a half-open interval", "[0;+inf]", "[0,∞)"],
    ["an empty upper bound", "[5;+inf]", "[5;]"],
    ["an empty lower bound", "[-inf;30]", "[;30]"],
    ["a decimal comma", "1.5", "1,5"],
    ["a comma between thousands", "1000", "1,000"],
    ["a fraction", "0.5 elm", "1/2 elm"],
    ["a missing closing bracket", "[1;9]", "[1;9"],
    ["a missing closing bracket at the end", "[0;8]", "[0;8"],
    ["a missing bracket after one bound", "[6]", "[6"],
    ["a missing opening bracket", "[1;9]", "1;9]"],
    ["a bracket too many", "[1;9]", "[1;9]]"],
    ["a minus inside a name", "oak - ash", "oak-ash"],
    ["a minus and a number inside a name", "ash - 2 elm", "ash-2elm"],
    ["a typographic minus", "oak - ash", "oak − ash"],
    ["a non-breaking space", "2 oak", "2\u00a0oak"],
    ["a name without its quotes", "+ 'größe'", "+ größe"],
    ["double quotes", "+ 'größe'", '+ "größe"'],
    ["typographic quotes", "+ 'größe'", "+ ‘größe’"],
    ["a row not indented", "    glue", "glue"],
    ["a first row not indented", "    saw", "saw"],
    ["a row indented too far", "    glue", "     glue"],
    ["a row indented too little", "    glue", "  glue"],
    ["a row indented with a tab", "    glue", "\tglue"],
    ["a variable not indented", "    ash [", "ash ["],
    ["a free variable not indented", "    elm\n    fir", "elm\n    fir"],
    ["a variable indented too far", "    ash [", "      ash ["],
    ["a goal not indented", "    Minimize", "Minimize"],
    ["a further line not indented", "+ 2 oak + 3 ash", "+ 2 oak\n    + 3 ash"],
    ["a heading that is indented", "Integers", "    Integers"],
    ["a colon after a heading", "Constraints", "Constraints:"],
    ["a colon after the first heading", "Objective cost", "Objective: cost"],
    ["a misspelt heading", "Constraints", "Constriants"],
    ["a misspelt heading of declarations", "Variables", "Varaibles"],
    ["a misspelt first heading", "Task", "Tsak"],
    ["a missing first heading", "Task mill\n", ""],
    ["a missing heading", "Constraints\n", ""],
    ["another format's heading", "Constraints", "Subject To"],
    ["another format's heading, with a colon", "Constraints", "subject to:"],
    ["another format's heading for bounds", "Variables", "Bounds"],
    ["another format's heading for integers", "Integers", "General"],
    ["another format's last line", "    oak ash\n", "    oak ash\nEnd\n"],
    ["another format's comment", "Variables\n", "Variables // all of them\n"],
    ["a lower bound as in LP", "oak [0;+inf]", "oak >= 0"],
    ["two bounds as in LP", "ash [0;8]", "0 <= ash <= 8"],
    ["an upper bound as in LP", "'größe' [-inf;2]", "'größe' <= 2"],
    ["a free variable as in LP", "    fir", "    fir free"],
    ["two variables on a line", "    elm\n    fir", "    elm, fir"],
    ["commas between integers", "oak ash\n", "oak, ash\n"],
    ["the goal on the heading's line", "cost\n    Minimize", "cost Minimize"],
    ["the goal on a heading's line with no name", "Objective cost\n    Minimize", "Objective Minimize"],
    ["integers on the heading's line", "Integers\n    oak", "Integers oak"],
    ["a short sense", "Minimize", "min"],
    ["a British sense", "Minimize", "Minimise"],
    ["a label in the goal", "Minimize +", "Minimize obj: +"],
    ["a misspelt cone", "QUAD", "QAUD"],
    ["another format's cone", "PEXP", "EXP"],
    ["a size without parentheses", "QUAD(3)", "QUAD 3"],
    ["a missing size", "QUAD(3)", "QUAD"],
    ["a size too small", "QUAD(3)", "QUAD(2)"],
    ["a size too large", "QUAD(3)", "QUAD(5)"],
    ["a size with a point", "QUAD(3)", "QUAD(3.0)"],
    ["a wrong separator", "elm ; oak ; ash", "elm, oak, ash"],
    ["a missing separator", "oak ; ash", "oak ash"],
    ["a misspelt name", "oak + 2 elm", "oak + 2 elms"],
    ["a name in the wrong case", "7 ash", "7 Ash"],
    ["a name misspelt twice", "3 ash\n    kiln [5;+inf] + oak - ash", "3 ahs\n    kiln [5;+inf] + oak - ahs"],
    ["a colon after the sense", "Minimize", "Minimize:"],
    ["bounds after `in`", "ash [0;8]", "ash in [0;8]"],
    ["a minus at the end of a name", "oak - ash", "oak- ash"],
    ["a minus and a coefficient at the end of a name", "ash - 2 elm", "ash-2 elm"],
    ["a semicolon after a cone's last member", "oak ; ash", "oak ; ash;"],
    ["a size for a cone that has none", "PEXP", "PEXP(3)"],
    ["a size that touches its cone", "QUAD(3)", "QUAD3"],
    ["a missing opening parenthesis", "QUAD(3)", "QUAD3)"],
    ["a missing bracket before a block", "[PEXP]", "[PEXP"],
    ["a cone without brackets", "[PEXP]", "PEXP"],
    ["a name and a sign with no colon", "kiln [5;+inf] + oak - ash", "kiln + oak - ash >= 5"],
    ["the goal as a heading", "Objective cost\n    Minimize +", "Minimize\n    +"],
    ["a member indented a whole step too far", "        - 1", "            - 1"],
    ["a comparison in brackets", "[5;+inf]", "[>= 5]"],
    ["an upper limit in brackets", "[-inf;30]", "[<= 30]"],
    ["a divided variable", "0.5 elm", "elm/2"],
  ],
  ambiguous: [
    ["a missing minus", "oak - ash", "oak ash"],
    ["an upper bound that keeps LP's zero", "ash [0;8]", "ash <= 8"],
    ["a missing sense", "Minimize +", "+"],
  ],
  hopeless: [
    ["a row with no bounds", "saw [-inf;30] + 2", "saw + 2"],
    ["a sum in parentheses", "+ 2 oak + 3 ash", "+ 2 (oak + ash)"],
    ["a negative factor", "+ 2 oak + 3 ash", "+ 2 * -oak"],
    ["a product", "+ 2 oak + 3 ash", "+ oak * ash"],
    ["a square", "+ 2 oak + 3 ash", "+ oak^2"],
    ["a third", "0.5 elm", "1/3 elm"],
    ["an unknown variable", "2 elm\n    trim", "2 larch\n    trim"],
    ["a heading for binaries", "Integers", "Binary"],
  ],
};
