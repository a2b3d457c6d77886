import type { Mistakes } from "./kinds.js";

export const opf: Mistakes = {
  sample: `[comment] A mill [/comment]
[objective min] 4 oak + 7 ash + elm ^ 2 [/objective]
[constraints]
  [con saw] 2 oak + 3 ash <= 30 [/con]
  [con kiln] oak - ash >= 5 [/con]
  [con yard] oak + 0.5 elm = 6 [/con]
  [con glue] 1 <= oak + ash <= 9 [/con]
  [con trim] ash - 2 elm + oak <= 3 [/con]
[/constraints]
[bounds]
  [b] 0 <= oak, ash [/b]
  [cone quad] fir, elm, yew [/cone]
[/bounds]
[integer] oak ash [/integer]
`,
  mended: [
    ["a comparison spelt otherwise", "<= 30", "=< 30"],
    ["another comparison spelt otherwise", ">= 5", "=> 5"],
    ["a comparison with a blank", "<= 30", "< = 30"],
    ["a typographic comparison", "1 <= oak + ash <= 9", "1 ≤ oak + ash ≤ 9"],
    ["a double equals sign", "= 6", "== 6"],
    ["a strict comparison", "<= 30", "< 30"],
    ["two strict comparisons", "1 <= oak + ash <= 9", "1 < oak + ash < 9"],
    ["a strict bound", "0 <= oak", "0 < oak"],
    ["variables on the right", "ash - 2 elm + oak <= 3", "ash <= 2 elm - oak + 3"],
    ["a missing closing tag", "30 [/con]", "30"],
    ["a missing last closing tag", "<= 3 [/con]", "<= 3"],
    ["a missing closing tag of the objective", " [/objective]", ""],
    ["a missing closing tag of a section", "[/constraints]\n", ""],
    ["a missing closing tag at the end", " [/integer]", ""],
    ["a missing closing tag of a comment", " [/comment]", ""],
    ["a missing slash", "30 [/con]", "30 [con]"],
    ["a missing slash of a section", "[/bounds]", "[bounds]"],
    ["a missing slash of a comment", "[/comment]", "[comment]"],
    ["a missing slash at the end", "[/integer]", "[integer]"],
    ["a backslash", "30 [/con]", "30 [\\con]"],
    ["a closing tag as in XML", "30 [/con]", "30 </con>"],
    ["a closing tag with no bracket", "30 [/con]", "30 [/con"],
    ["a section's closing tag with no bracket", "[/bounds]", "[/bounds"],
    ["a closing tag too many", "[/bounds]", "[/bounds]\n[/bounds]"],
    ["an opening tag with no bracket", "[con saw]", "[con saw"],
    ["a missing opening tag", "[con kiln] ", ""],
    ["a missing opening tag of a section", "[bounds]\n", ""],
    ["a row with no tags", "[con kiln] oak - ash >= 5 [/con]", "oak - ash >= 5"],
    ["a bound with no tags", "[b] 0 <= oak, ash [/b]", "0 <= oak, ash"],
    ["a row as in LP", "[con kiln] oak - ash >= 5 [/con]", "kiln: oak - ash >= 5"],
    ["a label after the tag", "[con kiln]", "[con] kiln:"],
    ["bounds as in PTF", "1 <= oak + ash <= 9", "[1;9] oak + ash"],
    ["a misspelt closing tag", "[/constraints]", "[/constraint]"],
    ["a misspelt closing tag of a row", "30 [/con]", "30 [/cno]"],
    ["a misspelt closing tag of a comment", "[/comment]", "[/coment]"],
    ["a misspelt opening tag", "[constraints]", "[constriants]"],
    ["two misspelt tags", "[integer] oak ash [/integer]", "[integers] oak ash [/integers]"],
    [
      "a long tag for a short one",
      "[con saw] 2 oak + 3 ash <= 30 [/con]",
      "[constraint saw] 2 oak + 3 ash <= 30 [/constraint]",
    ],
    ["the sense after the tag", "[objective min]", "[objective] min"],
    ["a British sense", "min]", "minimise]"],
    ["a power spelt otherwise", "^ 2", "** 2"],
    ["a raised power", " ^ 2", "²"],
    ["a missing sign", "oak + 3", "oak 3"],
    ["a coefficient after its variable", "3 ash", "ash * 3"],
    ["a decimal comma", "0.5", "0,5"],
    ["a semicolon at the end", "<= 30", "<= 30;"],
    ["a missing comma", "oak, ash", "oak ash"],
    ["a comma too many", "oak ash [/integer]", "oak, ash [/integer]"],
    ["a wrong separator", "fir, elm, yew", "fir; elm; yew"],
    ["another format's cone", "quad", "SOC"],
    [
      "a section's tags both misspelt",
      "[bounds]\n  [b] 0 <= oak, ash [/b]\n  [cone quad] fir, elm, yew [/cone]\n[/bounds]",
      "[bonds]\n  [b] 0 <= oak, ash [/b]\n  [cone quad] fir, elm, yew [/cone]\n[/bonds]",
    ],
    ["a comment's tags both misspelt", "[comment] A mill [/comment]", "[coment] A mill [/coment]"],
    ["no opening tag, and the closing one on another line", "[integer] oak ash [/integer]", "oak ash\n[/integer]"],
    ["no closing tag after the last line", "[integer] oak ash [/integer]", "[integer]\n  oak ash"],
    ["no closing tag at the end of the file", " [/integer]", ""],
    ["a slash in an opening tag", "[con kiln]", "[/con kiln]"],
    ["a slash in a tag without a name", "[b]", "[/b]"],
    ["a slash in a section's opening tag", "[constraints]", "[/constraints]"],
    ["a name in the closing tag", "30 [/con]", "30 [/con saw]"],
    ["only the name in the opening tag", "[con kiln]", "[kiln]"],
    ["a section's tag as in LP", "[constraints]", "[subject to]"],
  ],
  ambiguous: [
    ["a missing comparison", ">= 5", "5"],
    ["a missing sense", " min]", "]"],
  ],
  hopeless: [
    ["a file that is cut off in a name", "[integer] oak ash [/integer]\n", "[integer]\n  oak as"],
    ["an inequation", "= 6", "!= 6"],
    ["an inequation as in Pascal", "= 6", "<> 6"],
    ["a cube", "^ 2", "^ 3"],
    ["a quotient", "0.5 elm", "oak / elm"],
  ],
};
