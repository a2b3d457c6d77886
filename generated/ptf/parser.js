// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "Space", // 3
    "Comment", // 4
    "Natural", // 5
    "Real", // 6
    "Sign", // 7
    "Plus", // 8
    "Minus", // 9
    "OpenBracket", // 10
    "CloseBracket", // 11
    "OpenParenthesis", // 12
    "CloseParenthesis", // 13
    "OpenAngle", // 14
    "CloseAngle", // 15
    "Semicolon", // 16
    "Colon", // 17
    "Comma", // 18
    "Dot", // 19
    "Text", // 20
    "SolutionKind", // 21
    "ProblemState", // 22
    "SolutionState", // 23
    "ValueState", // 24
    "Task", // 25
    "Objective", // 26
    "Constraints", // 27
    "Variables", // 28
    "IntegersHead", // 29
    "Integers", // 30
    "SymmetricMatrixes", // 31
    "Solutions", // 32
    "Solution", // 33
    "ProblemStatus", // 34
    "SolutionStatus", // 35
    "Parameters", // 36
    "SYMMAT", // 37
    "OR", // 38
    "AND", // 39
    "Infinite", // 40
    "Word_inf", // 41
    "Word_infinity", // 42
    "Sense", // 43
    "Minimize", // 44
    "Maximize", // 45
    "SizedCone", // 46
    "QUAD", // 47
    "SOC", // 48
    "RQUAD", // 49
    "RSOC", // 50
    "ZERO", // 51
    "POSITIVE", // 52
    "NEGATIVE", // 53
    "FREE", // 54
    "PSD", // 55
    "SVECPSD", // 56
    "PGEOMEAN", // 57
    "DGEOMEAN", // 58
    "ExponentialCone", // 59
    "PEXP", // 60
    "DEXP", // 61
    "PowerCone", // 62
    "PPOW", // 63
    "DPOW", // 64
    "Word_interior", // 65
    "Word_integer", // 66
    "Word_basic", // 67
    "Word_unknown", // 68
    "Word_feasible", // 69
    "Word_infeasible", // 70
    "Word_illposed", // 71
    "Word_infeasible_or_unbounded", // 72
    "Word_optimal", // 73
    "Word_infeas_cert", // 74
    "Word_illposed_cert", // 75
    "Word_super_basic", // 76
    "Word_at_lower", // 77
    "Word_at_upper", // 78
    "Word_fixed", // 79
    "Word_infinite", // 80
    "Name", // 81
    "Heading", // 82
    "PlainName", // 83
    "QuotedName", // 84
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128]],
    states: [
      [["",-1,-1],["@EGHJ-LW-Y_eghj-lw-y",17,-1],["0-9",12,-1],["\t\n\r ",3,-1],["Aa",18,-1],["Bb",19,-1],["Cc",20,-1],["Dd",21,-1],["Ff",22,-1],["Ii",23,-1],["Mm",24,-1],["Nn",25,-1],["Oo",26,-1],["Pp",27,-1],["Qq",28,-1],["Rr",29,-1],["Ss",30,-1],["Tt",31,-1],["Uu",32,-1],["Vv",33,-1],["Zz",34,-1],["#",4,-1],["'",5,-1],["(",6,-1],[")",7,-1],["+",8,-1],[",",9,-1],["-",10,-1],[".",11,-1],[":",13,-1],[";",14,-1],["<",15,-1],[">",16,-1],["[",35,-1],["]",36,-1]], // 0: after ""
      [["",-1,-1],["@EGHJ-LW-Y_eghj-lw-y",17,-1],["0-9",12,-1],["\t\n\r ",3,-1],["Aa",18,-1],["Bb",19,-1],["Cc",20,-1],["Dd",21,-1],["Ff",22,-1],["Ii",23,-1],["Mm",24,-1],["Nn",25,-1],["Oo",26,-1],["Pp",27,-1],["Qq",28,-1],["Rr",29,-1],["Ss",30,-1],["Tt",31,-1],["Uu",32,-1],["Vv",33,-1],["Zz",34,-1],["#",4,-1],["'",5,-1],["(",6,-1],[")",7,-1],["+",8,-1],[",",9,-1],["-",10,-1],[".",11,-1],[":",13,-1],[";",14,-1],["<",15,-1],[">",16,-1],["[",35,-1],["]",36,-1]], // 1: after ""
      [["",-1,-1],["@EGHJ-LW-Y_eghj-lw-y",17,-1],["0-9",12,-1],["\t\n\r ",3,-1],["Aa",18,-1],["Bb",19,-1],["Cc",20,-1],["Dd",21,-1],["Ff",22,-1],["Ii",23,-1],["Mm",24,-1],["Nn",25,-1],["Oo",26,-1],["Pp",27,-1],["Qq",28,-1],["Rr",29,-1],["Ss",30,-1],["Tt",31,-1],["Uu",32,-1],["Vv",33,-1],["Zz",34,-1],["#",4,-1],["'",5,-1],["(",6,-1],[")",7,-1],["+",8,-1],[",",9,-1],["-",10,-1],[".",11,-1],[":",13,-1],[";",14,-1],["<",15,-1],[">",16,-1],["[",35,-1],["]",36,-1]], // 2: after ""
      [["",-1,3],["\t\n\r ",3,3]], // 3: after " ", where Space may end
      [["",4,4],["\n\r\u00fe",-1,4]], // 4: after "#", where Comment may end
      [["",5,-1],["\n\r\u00fe",-1,-1],["'",37,-1],["\\",38,-1]], // 5: after "'"
      [["",-1,12]], // 6: after "(", where OpenParenthesis may end
      [["",-1,13]], // 7: after ")", where CloseParenthesis may end
      [["",-1,8]], // 8: after "+", where Plus may end
      [["",-1,18]], // 9: after ",", where Comma may end
      [["",-1,9]], // 10: after "-", where Minus may end
      [["",-1,19],["0-9",39,19]], // 11: after ".", where Dot may end
      [["",-1,5],["0-9",12,6],["Ee",41,6],[".",40,6]], // 12: after "9", where Natural or Real may end
      [["",-1,17]], // 13: after ":", where Colon may end
      [["",-1,16]], // 14: after ";", where Semicolon may end
      [["",-1,14]], // 15: after "<", where OpenAngle may end
      [["",-1,15]], // 16: after ">", where CloseAngle may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83]], // 17: after "@", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",42,83],["Tt",43,83]], // 18: after "a", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",44,83]], // 19: after "b", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",45,83]], // 20: after "c", where PlainName may end
      [["",-1,83],["-!.0-9@-DFH-OQ-Z_a-dfh-oq-z|",17,83],["Ee",46,83],["Gg",47,83],["Pp",48,83]], // 21: after "d", where PlainName may end
      [["",-1,83],["-!.0-9@-DF-HJ-QS-Z_a-df-hj-qs-z|",17,83],["Ee",49,83],["Ii",50,83],["Rr",51,83]], // 22: after "f", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",52,83],["Nn",53,83]], // 23: after "i", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",54,83],["Ii",55,83]], // 24: after "m", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",56,83]], // 25: after "N", where PlainName may end
      [["",-1,83],["-!.0-9@AC-OQS-Z_ac-oqs-z|",17,83],["Bb",57,83],["Pp",58,83],["Rr",59,83]], // 26: after "o", where PlainName may end
      [["",-1,83],["-!.0-9@B-DFH-NQT-Z_b-dfh-nqt-z|",17,83],["Aa",60,83],["Ee",61,83],["Gg",62,83],["Oo",63,83],["Pp",64,83],["Rr",65,83],["Ss",66,83]], // 27: after "p", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",67,83]], // 28: after "q", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Qq",68,83],["Ss",69,83]], // 29: after "R", where PlainName may end
      [["",-1,83],["-!.0-9@-NP-TWXZ_a-np-twxz|",17,83],["Oo",70,83],["Uu",71,83],["Vv",72,83],["Yy",73,83]], // 30: after "s", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",74,83]], // 31: after "t", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",75,83]], // 32: after "u", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",76,83]], // 33: after "v", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",77,83]], // 34: after "z", where PlainName may end
      [["",-1,10]], // 35: after "[", where OpenBracket may end
      [["",-1,11]], // 36: after "]", where CloseBracket may end
      [["",-1,84]], // 37: after "''", where QuotedName may end
      [["",-1,-1],["'\\nr",78,-1],["x",79,-1]], // 38: after "'\\"
      [["",-1,6],["0-9",39,6],["Ee",41,6]], // 39: after ".9", where Real may end
      [["",-1,6],["0-9",40,6],["Ee",41,6]], // 40: after "9.", where Real may end
      [["",-1,-1],["0-9",81,-1],["-+",80,-1]], // 41: after "9e"
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",82,83]], // 42: after "aN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["_",83,83]], // 43: after "at", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",84,83]], // 44: after "ba", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",85,83]], // 45: after "co", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Xx",86,83]], // 46: after "de", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",87,83]], // 47: after "dg", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",88,83]], // 48: after "dp", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",89,83]], // 49: after "fe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Xx",90,83]], // 50: after "fi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",91,83]], // 51: after "fR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",92,83]], // 52: after "il", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ff",93,83],["Tt",94,83]], // 53: after "iN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Xx",95,83]], // 54: after "ma", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",96,83]], // 55: after "mi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Gg",97,83]], // 56: after "Ne", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Jj",98,83]], // 57: after "ob", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",99,83]], // 58: after "op", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,38]], // 59: after "oR", where PlainName or OR may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",100,83]], // 60: after "pa", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Xx",101,83]], // 61: after "pe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",102,83]], // 62: after "pg", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",103,83]], // 63: after "po", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",104,83]], // 64: after "pp", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",105,83]], // 65: after "pR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",106,83]], // 66: after "ps", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",107,83]], // 67: after "qu", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",108,83]], // 68: after "Rq", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",109,83]], // 69: after "Rs", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",110,83],["Ll",111,83]], // 70: after "so", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",112,83]], // 71: after "su", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",113,83]], // 72: after "sv", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",114,83]], // 73: after "sy", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",115,83]], // 74: after "ta", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Kk",116,83]], // 75: after "uN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",117,83]], // 76: after "va", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",118,83]], // 77: after "ze", where PlainName may end
      [["",78,-1],["\n\r\u00fe",-1,-1],["'",37,-1],["\\",38,-1]], // 78: after "'\\'"
      [["",-1,-1],["0-9A-Fa-f",119,-1]], // 79: after "'\\x"
      [["",-1,-1],["0-9",81,-1]], // 80: after "9e+"
      [["",-1,6],["0-9",81,6]], // 81: after "9e9", where Real may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,39]], // 82: after "aNd", where PlainName or AND may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",120,83],["Uu",121,83]], // 83: after "at_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",122,83]], // 84: after "bas", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",123,83]], // 85: after "coN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",124,83]], // 86: after "deX", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",125,83]], // 87: after "dge", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ww",126,83]], // 88: after "dpo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",127,83]], // 89: after "fea", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",128,83]], // 90: after "fiX", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",129,83]], // 91: after "fRe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",130,83]], // 92: after "ill", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,41],["Ee",131,83],["Ii",132,83]], // 93: after "iNf", where PlainName or Word_inf may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",133,83]], // 94: after "iNt", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",134,83]], // 95: after "maX", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",135,83]], // 96: after "miN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",136,83]], // 97: after "Neg", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",137,83]], // 98: after "obj", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",138,83]], // 99: after "opt", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",139,83]], // 100: after "paR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",140,83]], // 101: after "peX", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",141,83]], // 102: after "pge", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",142,83]], // 103: after "pos", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ww",143,83]], // 104: after "ppo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",144,83]], // 105: after "pRo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,55]], // 106: after "psd", where PlainName or PSD may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",145,83]], // 107: after "qua", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",146,83]], // 108: after "Rqu", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",147,83]], // 109: after "Rso", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,48]], // 110: after "soc", where PlainName or SOC may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",148,83]], // 111: after "sol", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",149,83]], // 112: after "sup", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",150,83]], // 113: after "sve", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",151,83]], // 114: after "sym", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Kk",152,83]], // 115: after "tas", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",153,83]], // 116: after "uNk", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",154,83]], // 117: after "vaR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",155,83]], // 118: after "zeR", where PlainName may end
      [["",-1,-1],["0-9A-Fa-f",78,-1]], // 119: after "'\\x9"
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",156,83]], // 120: after "at_l", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",157,83]], // 121: after "at_u", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",158,83]], // 122: after "basi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",159,83]], // 123: after "coNs", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,61]], // 124: after "deXp", where PlainName or DEXP may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",160,83]], // 125: after "dgeo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,64]], // 126: after "dpow", where PlainName or DPOW may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",161,83]], // 127: after "feas", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",162,83]], // 128: after "fiXe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,54]], // 129: after "fRee", where PlainName or FREE may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",163,83]], // 130: after "illp", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",164,83]], // 131: after "iNfe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",165,83]], // 132: after "iNfi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Gg",166,83],["Rr",167,83]], // 133: after "iNte", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",168,83]], // 134: after "maXi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",169,83]], // 135: after "miNi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",170,83]], // 136: after "Nega", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",171,83]], // 137: after "obje", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",172,83]], // 138: after "opti", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",173,83]], // 139: after "paRa", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,60]], // 140: after "peXp", where PlainName or PEXP may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",174,83]], // 141: after "pgeo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",175,83]], // 142: after "posi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,63]], // 143: after "ppow", where PlainName or PPOW may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",176,83]], // 144: after "pRob", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,47]], // 145: after "quad", where PlainName or QUAD may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",177,83]], // 146: after "Rqua", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,50]], // 147: after "Rsoc", where PlainName or RSOC may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",178,83]], // 148: after "solu", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",179,83]], // 149: after "supe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",180,83]], // 150: after "svec", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",181,83],["Ee",182,83]], // 151: after "symm", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,25]], // 152: after "task", where PlainName or Task may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",183,83]], // 153: after "uNkN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",184,83]], // 154: after "vaRi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,51]], // 155: after "zeRo", where PlainName or ZERO may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ww",185,83]], // 156: after "at_lo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Pp",186,83]], // 157: after "at_up", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,67]], // 158: after "basic", where PlainName or Word_basic may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",187,83]], // 159: after "coNst", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",188,83]], // 160: after "dgeom", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",189,83]], // 161: after "feasi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,79]], // 162: after "fiXed", where PlainName or Word_fixed may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",190,83]], // 163: after "illpo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",191,83]], // 164: after "iNfea", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",192,83]], // 165: after "iNfiN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",193,83]], // 166: after "iNteg", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",194,83]], // 167: after "iNteR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",195,83]], // 168: after "maXim", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",196,83]], // 169: after "miNim", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",197,83]], // 170: after "Negat", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",198,83]], // 171: after "objec", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",199,83]], // 172: after "optim", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",200,83]], // 173: after "paRam", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",201,83]], // 174: after "pgeom", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",202,83]], // 175: after "posit", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",203,83]], // 176: after "pRobl", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,49]], // 177: after "Rquad", where PlainName or RQUAD may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",204,83]], // 178: after "solut", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["_",205,83]], // 179: after "supeR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",206,83]], // 180: after "svecp", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",207,83]], // 181: after "symma", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",208,83]], // 182: after "symme", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ww",209,83]], // 183: after "uNkNo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",210,83]], // 184: after "vaRia", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",211,83]], // 185: after "at_low", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",212,83]], // 186: after "at_upp", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",213,83]], // 187: after "coNstR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",214,83]], // 188: after "dgeome", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",215,83]], // 189: after "feasib", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",216,83]], // 190: after "illpos", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",217,83],["_",218,83]], // 191: after "iNfeas", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",219,83]], // 192: after "iNfiNi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",220,83]], // 193: after "iNtege", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",221,83]], // 194: after "iNteRi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Zz",222,83]], // 195: after "maXimi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Zz",223,83]], // 196: after "miNimi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Vv",224,83]], // 197: after "Negati", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",225,83]], // 198: after "object", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",226,83]], // 199: after "optima", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",227,83]], // 200: after "paRame", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",228,83]], // 201: after "pgeome", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Vv",229,83]], // 202: after "positi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",230,83]], // 203: after "pRoble", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",231,83]], // 204: after "soluti", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",232,83]], // 205: after "supeR_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",233,83]], // 206: after "svecps", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,37]], // 207: after "symmat", where PlainName or SYMMAT may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",234,83]], // 208: after "symmet", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",235,83]], // 209: after "uNkNow", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",236,83]], // 210: after "vaRiab", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",237,83]], // 211: after "at_lowe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",238,83]], // 212: after "at_uppe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",239,83]], // 213: after "coNstRa", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",240,83]], // 214: after "dgeomea", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",241,83]], // 215: after "feasibl", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",242,83]], // 216: after "illpose", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",243,83]], // 217: after "iNfeasi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",244,83]], // 218: after "iNfeas_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",245,83],["Yy",246,83]], // 219: after "iNfiNit", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,66],["Ss",247,83]], // 220: after "iNtegeR", where PlainName or Word_integer may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",248,83]], // 221: after "iNteRio", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",249,83]], // 222: after "maXimiz", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",250,83]], // 223: after "miNimiz", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",251,83]], // 224: after "Negativ", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Vv",252,83]], // 225: after "objecti", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,73]], // 226: after "optimal", where PlainName or Word_optimal may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",253,83]], // 227: after "paRamet", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",254,83]], // 228: after "pgeomea", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",255,83]], // 229: after "positiv", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",256,83]], // 230: after "pRoblem", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",257,83]], // 231: after "solutio", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",258,83]], // 232: after "supeR_b", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,56]], // 233: after "svecpsd", where PlainName or SVECPSD may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",259,83]], // 234: after "symmetR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,68]], // 235: after "uNkNowN", where PlainName or Word_unknown may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",260,83]], // 236: after "vaRiabl", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,77]], // 237: after "at_loweR", where PlainName or Word_at_lower may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,78]], // 238: after "at_uppeR", where PlainName or Word_at_upper may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",261,83]], // 239: after "coNstRai", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,58]], // 240: after "dgeomeaN", where PlainName or DGEOMEAN may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,69]], // 241: after "feasible", where PlainName or Word_feasible may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,71],["_",262,83]], // 242: after "illposed", where PlainName or Word_illposed may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ll",263,83]], // 243: after "iNfeasib", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",264,83]], // 244: after "iNfeas_c", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,80]], // 245: after "iNfiNite", where PlainName or Word_infinite may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,42]], // 246: after "iNfiNity", where PlainName or Word_infinity may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,30]], // 247: after "iNtegeRs", where PlainName or Integers may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,65]], // 248: after "iNteRioR", where PlainName or Word_interior may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,45]], // 249: after "maXimize", where PlainName or Maximize may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,44]], // 250: after "miNimize", where PlainName or Minimize may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,53]], // 251: after "Negative", where PlainName or NEGATIVE may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",265,83]], // 252: after "objectiv", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",266,83]], // 253: after "paRamete", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,57]], // 254: after "pgeomeaN", where PlainName or PGEOMEAN may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,52]], // 255: after "positive", where PlainName or POSITIVE may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",267,83]], // 256: after "pRoblems", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,33],["Ss",268,83]], // 257: after "solutioN", where PlainName or Solution may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",269,83]], // 258: after "supeR_ba", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",270,83]], // 259: after "symmetRi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",271,83]], // 260: after "vaRiable", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",272,83]], // 261: after "coNstRaiN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",273,83]], // 262: after "illposed_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",274,83]], // 263: after "iNfeasibl", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",275,83]], // 264: after "iNfeas_ce", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,26]], // 265: after "objective", where PlainName or Objective may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",276,83]], // 266: after "paRameteR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",277,83]], // 267: after "pRoblemst", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,32],["Tt",278,83]], // 268: after "solutioNs", where PlainName or Solutions may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",279,83]], // 269: after "supeR_bas", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Mm",280,83]], // 270: after "symmetRic", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,28]], // 271: after "vaRiables", where PlainName or Variables may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",281,83]], // 272: after "coNstRaiNt", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",282,83]], // 273: after "illposed_c", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,70],["_",283,83]], // 274: after "iNfeasible", where PlainName or Word_infeasible may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",284,83]], // 275: after "iNfeas_ceR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,36]], // 276: after "paRameteRs", where PlainName or Parameters may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",285,83]], // 277: after "pRoblemsta", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",286,83]], // 278: after "solutioNst", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Cc",287,83]], // 279: after "supeR_basi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Aa",288,83]], // 280: after "symmetRicm", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,27]], // 281: after "coNstRaiNts", where PlainName or Constraints may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",289,83]], // 282: after "illposed_ce", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",290,83]], // 283: after "iNfeasible_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,74]], // 284: after "iNfeas_ceRt", where PlainName or Word_infeas_cert may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",291,83]], // 285: after "pRoblemstat", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",292,83]], // 286: after "solutioNsta", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,76]], // 287: after "supeR_basic", where PlainName or Word_super_basic may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",293,83]], // 288: after "symmetRicma", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Tt",294,83]], // 289: after "illposed_ceR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",295,83]], // 290: after "iNfeasible_o", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",296,83]], // 291: after "pRoblemstatu", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",297,83]], // 292: after "solutioNstat", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Rr",298,83]], // 293: after "symmetRicmat", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,75]], // 294: after "illposed_ceRt", where PlainName or Word_illposed_cert may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["_",299,83]], // 295: after "iNfeasible_oR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,34]], // 296: after "pRoblemstatus", where PlainName or ProblemStatus may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",300,83]], // 297: after "solutioNstatu", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ii",301,83]], // 298: after "symmetRicmatR", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",302,83]], // 299: after "iNfeasible_oR_", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,35]], // 300: after "solutioNstatus", where PlainName or SolutionStatus may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Xx",303,83]], // 301: after "symmetRicmatRi", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",304,83]], // 302: after "iNfeasible_oR_u", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",305,83]], // 303: after "symmetRicmatRiX", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Bb",306,83]], // 304: after "iNfeasible_oR_uN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ss",307,83]], // 305: after "symmetRicmatRiXe", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Oo",308,83]], // 306: after "iNfeasible_oR_uNb", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,31]], // 307: after "symmetRicmatRiXes", where PlainName or SymmetricMatrixes may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Uu",309,83]], // 308: after "iNfeasible_oR_uNbo", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Nn",310,83]], // 309: after "iNfeasible_oR_uNbou", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",311,83]], // 310: after "iNfeasible_oR_uNbouN", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Ee",312,83]], // 311: after "iNfeasible_oR_uNbouNd", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,83],["Dd",313,83]], // 312: after "iNfeasible_oR_uNbouNde", where PlainName may end
      [["",17,83],["\u0000- \"-,/:-?[-^`{}-\u0080\u00fe",-1,72]], // 313: after "iNfeasible_oR_uNbouNded", where PlainName or Word_infeasible_or_unbounded may end
    ],
  };

  const rules = {
    "expression": {"label":"an expression","first":[5,6,7,8,9,14,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "signedTerm": {"first":[7,8,9],"beforeBlock":[]},
    "term": {"label":"a term","first":[5,6,14,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "product": {"label":"a matrix term","first":[14],"beforeBlock":[]},
    "weightedMatrix": {"first":[5,6,7,8,9,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "number": {"label":"a number","first":[5,6,7,8,9,40,41,42],"beforeBlock":[]},
    "solutions": {"label":"the `Solutions` section","first":[32],"beforeBlock":[32]},
    "solutionsLine": {"isChoice":true,"first":[26,27,28,33,34,35],"beforeBlock":[21,27,28,65,66,67]},
    "solution": {"label":"a solution","first":[33],"beforeBlock":[21,65,66,67]},
    "solutionPart": {"label":"a part of a solution","isChoice":true,"first":[26,27,28,34,35],"beforeBlock":[27,28]},
    "problemStatus": {"first":[34],"beforeBlock":[]},
    "solutionStatus": {"first":[35],"beforeBlock":[]},
    "objectiveValues": {"first":[26],"beforeBlock":[]},
    "valueList": {"first":[27,28],"beforeBlock":[27,28]},
    "namedValues": {"label":"a solution's entry","first":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84]},
    "memberValues": {"label":"a member's values","first":[10,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "values": {"first":[10],"beforeBlock":[]},
    "value": {"label":"a value","first":[5,6,7,8,9,19,40,41,42],"beforeBlock":[]},
    "file": {"first":[25,26,27,28,29,30,31,32,36,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,82,83],"beforeBlock":[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84]},
    "section": {"label":"a section","isChoice":true,"first":[25,26,27,28,29,30,31,32,36,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,82,83],"beforeBlock":[5,6,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84]},
    "otherSection": {"label":"a section's heading","first":[65,67,68,69,70,71,72,73,74,75,76,77,78,79,80,82,83],"beforeBlock":[5,6,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,82,83,84]},
    "text": {"first":[20],"beforeBlock":[20]},
    "task": {"label":"the `Task` section","first":[25],"beforeBlock":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84]},
    "taskLine": {"isChoice":true,"first":[20,26,27,28,29,30,31,32,36,66],"beforeBlock":[20,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84]},
    "objective": {"label":"the `Objective` section","first":[26],"beforeBlock":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84]},
    "goal": {"first":[43,44,45],"beforeBlock":[]},
    "constraints": {"label":"the `Constraints` section","first":[27],"beforeBlock":[27]},
    "constraint": {"label":"a constraint","first":[10,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[11]},
    "constraintBody": {"isChoice":true,"first":[5,6,7,8,9,11,38,40,41,42,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64],"beforeBlock":[11]},
    "linearBody": {"first":[5,6,7,8,9,11,40,41,42],"beforeBlock":[]},
    "bounds": {"label":"bounds","first":[5,6,7,8,9,11,40,41,42],"beforeBlock":[]},
    "conicBody": {"first":[46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64],"beforeBlock":[11]},
    "nextRow": {"first":[16],"beforeBlock":[]},
    "row": {"label":"a row","first":[5,6,7,8,9,10,14,25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "domain": {"label":"a cone","isChoice":true,"first":[46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64],"beforeBlock":[]},
    "sizedDomain": {"first":[46,47,48,49,50,51,52,53,54,55,56,57,58],"beforeBlock":[]},
    "exponentialDomain": {"first":[59,60,61],"beforeBlock":[]},
    "powerDomain": {"first":[62,63,64],"beforeBlock":[]},
    "disjunction": {"label":"a disjunction","first":[38],"beforeBlock":[11]},
    "clause": {"label":"a clause","first":[10],"beforeBlock":[11]},
    "conjunct": {"label":"a condition","first":[10],"beforeBlock":[11]},
    "condition": {"isChoice":true,"first":[5,6,7,8,9,11,40,41,42,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64],"beforeBlock":[11]},
    "variables": {"label":"the `Variables` section","first":[28],"beforeBlock":[28]},
    "variable": {"label":"a variable's declaration","first":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[11]},
    "variableCone": {"first":[46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64],"beforeBlock":[11]},
    "nextMember": {"first":[16],"beforeBlock":[]},
    "member": {"label":"a cone's member","first":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "integers": {"label":"the `Integers` section","first":[29,30,66],"beforeBlock":[29,30,66]},
    "integerNames": {"first":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "symmetricMatrixes": {"label":"the `SymmetricMatrixes` section","first":[31],"beforeBlock":[31]},
    "symmetricMatrix": {"label":"a symmetric matrix","first":[25,26,27,28,30,31,32,33,34,35,36,37,38,39,41,42,44,45,47,48,49,50,51,52,53,54,55,56,57,58,60,61,63,64,65,66,67,68,69,70,71,72,73,74,75,76,77,78,79,80,81,83,84],"beforeBlock":[]},
    "matrixEntry": {"label":"a matrix entry","first":[12],"beforeBlock":[]},
    "parameters": {"label":"the `Parameters` section","first":[36],"beforeBlock":[36]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(85);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const ANY_Name = anyOf(25, 26, 27, 28, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 41, 42, 44, 45, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 60, 61, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 83, 84);
  const T_OpenAngle = 14;
  const ANY_Real = anyOf(5, 6);
  const ANY_Sign = anyOf(7, 8, 9);
  const T_Semicolon = 16;
  const T_CloseAngle = 15;
  const ANY_Infinite = anyOf(40, 41, 42);
  const T_Solutions = 32;
  const T_Solution = 33;
  const T_ProblemStatus = 34;
  const T_SolutionStatus = 35;
  const T_Objective = 26;
  const T_Variables = 28;
  const T_Constraints = 27;
  const ANY_SolutionKind = anyOf(21, 65, 66, 67);
  const ANY_ProblemState = anyOf(22, 68, 69, 70, 71, 72);
  const ANY_SolutionState = anyOf(23, 68, 69, 73, 74, 75);
  const T_Dot = 19;
  const T_OpenBracket = 10;
  const ANY_BlockStart = anyOf();
  const ANY_ValueState = anyOf(24, 67, 68, 76, 77, 78, 79, 80);
  const T_CloseBracket = 11;
  const T_Task = 25;
  const ANY_IntegersHead = anyOf(29, 30, 66);
  const T_SymmetricMatrixes = 31;
  const T_Parameters = 36;
  const ANY_Heading = anyOf(65, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 82, 83);
  const T_Text = 20;
  const ANY_Sense = anyOf(43, 44, 45);
  const ANY_SizedCone = anyOf(46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58);
  const ANY_ExponentialCone = anyOf(59, 60, 61);
  const ANY_PowerCone = anyOf(62, 63, 64);
  const T_OR = 38;
  const T_Colon = 17;
  const T_OpenParenthesis = 12;
  const T_Natural = 5;
  const T_CloseParenthesis = 13;
  const T_Comma = 18;
  const T_AND = 39;
  const T_SYMMAT = 37;

  // expression ::= ( term | signedTerm ) signedTerm*
  function rule_expression(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1) {
      const v0 = rule_term(p);
      if (v0 === undefined) return;
      children.term = [v0];
    } else if (ANY_Sign[kinds[p.at]] === 1) {
      const v1 = rule_signedTerm(p);
      if (v1 === undefined) return;
      children.signedTerm = [v1];
    } else return;
    if ((ANY_Sign[kinds[p.at]] === 1) && !p.repeat(children, loop_expression)) return;
    return { name: "expression", children };
  }

  function loop_expression(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Sign[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v2 = rule_signedTerm(p);
      if (v2 === undefined) return;
      (children.signedTerm ??= []).push(v2);
      if (p.at === from) break;
    }
    return true;
  }

  // signedTerm ::= ( "+" | "-" ) ( "+" | "-" )? term
  function rule_signedTerm(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Sign[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Sign = [v0];
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v1 = p.take();
      (children.Sign ??= []).push(v1);
    }
    const v2 = rule_term(p);
    if (v2 === undefined) return;
    children.term = [v2];
    return { name: "signedTerm", children };
  }

  // term ::= Name | product | Real ( Name | product )?
  function rule_term(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Name = [v0];
    } else if (kinds[p.at] === T_OpenAngle) {
      const v1 = rule_product(p);
      if (v1 === undefined) return;
      children.product = [v1];
    } else if (ANY_Real[kinds[p.at]] === 1) {
      const v2 = p.take();
      children.Real = [v2];
      if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle) {
        if (ANY_Name[kinds[p.at]] === 1) {
          const v3 = p.take();
          children.Name = [v3];
        } else if (kinds[p.at] === T_OpenAngle) {
          const v4 = rule_product(p);
          if (v4 === undefined) return;
          children.product = [v4];
        } else return;
      }
    } else return;
    return { name: "term", children };
  }

  // product ::= "<" ( "+" | "-" )? weightedMatrix ( ( "+" | "-" ) weightedMatrix )* ";" Name ">"
  function rule_product(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenAngle)) return;
    const v0 = p.take();
    children.OpenAngle = [v0];
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.firstSign = [v1];
    }
    const v2 = rule_weightedMatrix(p);
    if (v2 === undefined) return;
    children.weightedMatrix = [v2];
    if ((ANY_Sign[kinds[p.at]] === 1) && !p.repeat(children, loop_product)) return;
    if (!(kinds[p.at] === T_Semicolon)) return;
    const v5 = p.take();
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v6 = p.take();
    if (!(kinds[p.at] === T_CloseAngle)) return;
    const v7 = p.take();
    children.Semicolon = [v5];
    children.Name = [v6];
    children.CloseAngle = [v7];
    return { name: "product", children };
  }

  function loop_product(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Sign[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v3 = p.take();
      const v4 = rule_weightedMatrix(p);
      if (v4 === undefined) return;
      (children.Sign ??= []).push(v3);
      (children.weightedMatrix ??= []).push(v4);
      if (p.at === from) break;
    }
    return true;
  }

  // weightedMatrix ::= ( "+" | "-" )? Real? Name
  function rule_weightedMatrix(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Sign = [v0];
    }
    if (ANY_Real[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.Real = [v1];
    }
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    children.Name = [v2];
    return { name: "weightedMatrix", children };
  }

  // number ::= ( "+" | "-" )? ( Real | "inf" | "infinity" )
  function rule_number(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Sign = [v0];
    }
    if (ANY_Real[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.Real = [v1];
    } else if (ANY_Infinite[kinds[p.at]] === 1) {
      const v2 = p.take();
      children.Infinite = [v2];
    } else return;
    return { name: "number", children };
  }

  // solutions ::= "Solutions" ( BlockStart solutionsLine* BlockEnd )?
  function rule_solutions(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Solutions)) return;
    const v0 = p.take();
    children.Solutions = [v0];
    p.block = "solutionsLine";
    p.owner = children;
    return { name: "solutions", children };
  }

  // solutionsLine ::= solution | solutionPart
  function rule_solutionsLine(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Solution) {
      const v0 = rule_solution(p);
      if (v0 === undefined) return;
      children.solution = [v0];
    } else if (kinds[p.at] === T_ProblemStatus || kinds[p.at] === T_SolutionStatus || kinds[p.at] === T_Objective || kinds[p.at] === T_Variables || kinds[p.at] === T_Constraints) {
      const v1 = rule_solutionPart(p);
      if (v1 === undefined) return;
      children.solutionPart = [v1];
    } else return;
    return { name: "solutionsLine", children };
  }

  // solution ::= "Solution" ( "interior" | "integer" | "basic" ) ( BlockStart solutionPart* BlockEnd )?
  function rule_solution(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Solution)) return;
    const v0 = p.take();
    if (!(ANY_SolutionKind[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.Solution = [v0];
    children.SolutionKind = [v1];
    p.block = "solutionPart";
    p.owner = children;
    return { name: "solution", children };
  }

  // solutionPart ::= problemStatus | solutionStatus | objectiveValues | valueList
  function rule_solutionPart(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_ProblemStatus) {
      const v0 = rule_problemStatus(p);
      if (v0 === undefined) return;
      children.problemStatus = [v0];
    } else if (kinds[p.at] === T_SolutionStatus) {
      const v1 = rule_solutionStatus(p);
      if (v1 === undefined) return;
      children.solutionStatus = [v1];
    } else if (kinds[p.at] === T_Objective) {
      const v2 = rule_objectiveValues(p);
      if (v2 === undefined) return;
      children.objectiveValues = [v2];
    } else if (kinds[p.at] === T_Variables || kinds[p.at] === T_Constraints) {
      const v3 = rule_valueList(p);
      if (v3 === undefined) return;
      children.valueList = [v3];
    } else return;
    return { name: "solutionPart", children };
  }

  // problemStatus ::= "ProblemStatus" ( "unknown" | "feasible" | "infeasible" | "illposed" | "infeasible_or_unbounded" ) ( "unknown" | "feasible" | "infeasible" | "illposed" | "infeasible_or_unbounded" )?
  function rule_problemStatus(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_ProblemStatus)) return;
    const v0 = p.take();
    if (!(ANY_ProblemState[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.ProblemStatus = [v0];
    children.ProblemState = [v1];
    if (ANY_ProblemState[kinds[p.at]] === 1) {
      const v2 = p.take();
      (children.ProblemState ??= []).push(v2);
    }
    return { name: "problemStatus", children };
  }

  // solutionStatus ::= "SolutionStatus" ( "unknown" | "feasible" | "optimal" | "infeas_cert" | "illposed_cert" ) ( "unknown" | "feasible" | "optimal" | "infeas_cert" | "illposed_cert" )?
  function rule_solutionStatus(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SolutionStatus)) return;
    const v0 = p.take();
    if (!(ANY_SolutionState[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.SolutionStatus = [v0];
    children.SolutionState = [v1];
    if (ANY_SolutionState[kinds[p.at]] === 1) {
      const v2 = p.take();
      (children.SolutionState ??= []).push(v2);
    }
    return { name: "solutionStatus", children };
  }

  // objectiveValues ::= "Objective" value value?
  function rule_objectiveValues(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Objective)) return;
    const v0 = p.take();
    const v1 = rule_value(p);
    if (v1 === undefined) return;
    children.Objective = [v0];
    children.value = [v1];
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_Dot) {
      const v2 = rule_value(p);
      if (v2 === undefined) return;
      (children.value ??= []).push(v2);
    }
    return { name: "objectiveValues", children };
  }

  // valueList ::= ( "Variables" | "Constraints" ) ( BlockStart namedValues* BlockEnd )?
  function rule_valueList(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Variables) {
      const v0 = p.take();
      children.Variables = [v0];
    } else if (kinds[p.at] === T_Constraints) {
      const v1 = p.take();
      children.Constraints = [v1];
    } else return;
    p.block = "namedValues";
    p.owner = children;
    return { name: "valueList", children };
  }

  // namedValues ::= Name ( values | ( BlockStart memberValues* BlockEnd )? )
  function rule_namedValues(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    if (kinds[p.at] === T_OpenBracket) {
      const v1 = rule_values(p);
      if (v1 === undefined) return;
      children.values = [v1];
    } else if (ANY_BlockStart[kinds[p.at]] === 1 || true) {
      p.block = "memberValues";
      p.owner = children;
    } else return;
    return { name: "namedValues", children };
  }

  // memberValues ::= Name? values
  function rule_memberValues(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Name = [v0];
    }
    const v1 = rule_values(p);
    if (v1 === undefined) return;
    children.values = [v1];
    return { name: "memberValues", children };
  }

  // values ::= "[" ( "basic" | "unknown" | "super_basic" | "at_lower" | "at_upper" | "fixed" | "infinite" ) "]" value ( value value? )?
  function rule_values(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenBracket)) return;
    const v0 = p.take();
    if (!(ANY_ValueState[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v2 = p.take();
    const v3 = rule_value(p);
    if (v3 === undefined) return;
    children.OpenBracket = [v0];
    children.ValueState = [v1];
    children.CloseBracket = [v2];
    children.value = [v3];
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_Dot) {
      const v4 = rule_value(p);
      if (v4 === undefined) return;
      (children.value ??= []).push(v4);
      if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_Dot) {
        const v5 = rule_value(p);
        if (v5 === undefined) return;
        (children.value ??= []).push(v5);
      }
    }
    return { name: "values", children };
  }

  // value ::= number | "."
  function rule_value(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1) {
      const v0 = rule_number(p);
      if (v0 === undefined) return;
      children.number = [v0];
    } else if (kinds[p.at] === T_Dot) {
      const v1 = p.take();
      children.Dot = [v1];
    } else return;
    return { name: "value", children };
  }

  // file ::= section*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "section";
    p.owner = children;
    return { name: "file", children };
  }

  // section ::= task | objective | constraints | variables | integers | symmetricMatrixes | solutions | parameters | otherSection
  function rule_section(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Task) {
      const v0 = rule_task(p);
      if (v0 === undefined) return;
      children.task = [v0];
    } else if (kinds[p.at] === T_Objective) {
      const v1 = rule_objective(p);
      if (v1 === undefined) return;
      children.objective = [v1];
    } else if (kinds[p.at] === T_Constraints) {
      const v2 = rule_constraints(p);
      if (v2 === undefined) return;
      children.constraints = [v2];
    } else if (kinds[p.at] === T_Variables) {
      const v3 = rule_variables(p);
      if (v3 === undefined) return;
      children.variables = [v3];
    } else if (ANY_IntegersHead[kinds[p.at]] === 1) {
      const v4 = rule_integers(p);
      if (v4 === undefined) return;
      children.integers = [v4];
    } else if (kinds[p.at] === T_SymmetricMatrixes) {
      const v5 = rule_symmetricMatrixes(p);
      if (v5 === undefined) return;
      children.symmetricMatrixes = [v5];
    } else if (kinds[p.at] === T_Solutions) {
      const v6 = rule_solutions(p);
      if (v6 === undefined) return;
      children.solutions = [v6];
    } else if (kinds[p.at] === T_Parameters) {
      const v7 = rule_parameters(p);
      if (v7 === undefined) return;
      children.parameters = [v7];
    } else if (ANY_Heading[kinds[p.at]] === 1) {
      const v8 = rule_otherSection(p);
      if (v8 === undefined) return;
      children.otherSection = [v8];
    } else return;
    return { name: "section", children };
  }

  // otherSection ::= Heading ( Name | Real )* ( BlockStart text* BlockEnd )?
  function rule_otherSection(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Heading[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Heading = [v0];
    if ((ANY_Name[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1) && !p.repeat(children, loop_otherSection)) return;
    p.block = "text";
    p.owner = children;
    return { name: "otherSection", children };
  }

  function loop_otherSection(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Name[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      if (ANY_Name[kinds[p.at]] === 1) {
        const v1 = p.take();
        (children.Name ??= []).push(v1);
      } else if (ANY_Real[kinds[p.at]] === 1) {
        const v2 = p.take();
        (children.Real ??= []).push(v2);
      } else return;
      if (p.at === from) break;
    }
    return true;
  }

  // text ::= Text ( BlockStart text* BlockEnd )?
  function rule_text(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Text)) return;
    const v0 = p.take();
    children.Text = [v0];
    p.block = "text";
    p.owner = children;
    return { name: "text", children };
  }

  // task ::= "Task" Name? ( BlockStart taskLine* BlockEnd )?
  function rule_task(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Task)) return;
    const v0 = p.take();
    children.Task = [v0];
    if (ANY_Name[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.Name = [v1];
    }
    p.block = "taskLine";
    p.owner = children;
    return { name: "task", children };
  }

  // taskLine ::= objective | constraints | variables | integers | symmetricMatrixes | solutions | parameters | text
  function rule_taskLine(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Objective) {
      const v0 = rule_objective(p);
      if (v0 === undefined) return;
      children.objective = [v0];
    } else if (kinds[p.at] === T_Constraints) {
      const v1 = rule_constraints(p);
      if (v1 === undefined) return;
      children.constraints = [v1];
    } else if (kinds[p.at] === T_Variables) {
      const v2 = rule_variables(p);
      if (v2 === undefined) return;
      children.variables = [v2];
    } else if (ANY_IntegersHead[kinds[p.at]] === 1) {
      const v3 = rule_integers(p);
      if (v3 === undefined) return;
      children.integers = [v3];
    } else if (kinds[p.at] === T_SymmetricMatrixes) {
      const v4 = rule_symmetricMatrixes(p);
      if (v4 === undefined) return;
      children.symmetricMatrixes = [v4];
    } else if (kinds[p.at] === T_Solutions) {
      const v5 = rule_solutions(p);
      if (v5 === undefined) return;
      children.solutions = [v5];
    } else if (kinds[p.at] === T_Parameters) {
      const v6 = rule_parameters(p);
      if (v6 === undefined) return;
      children.parameters = [v6];
    } else if (kinds[p.at] === T_Text) {
      const v7 = rule_text(p);
      if (v7 === undefined) return;
      children.text = [v7];
    } else return;
    return { name: "taskLine", children };
  }

  // objective ::= "Objective" Name? ( BlockStart goal* BlockEnd )?
  function rule_objective(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Objective)) return;
    const v0 = p.take();
    children.Objective = [v0];
    if (ANY_Name[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.Name = [v1];
    }
    p.block = "goal";
    p.owner = children;
    return { name: "objective", children };
  }

  // goal ::= ( "Minimize" | "Maximize" ) expression?
  function rule_goal(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Sense[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Sense = [v0];
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
      const v1 = rule_expression(p);
      if (v1 === undefined) return;
      children.expression = [v1];
    }
    return { name: "goal", children };
  }

  // constraints ::= "Constraints" ( BlockStart constraint* BlockEnd )?
  function rule_constraints(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Constraints)) return;
    const v0 = p.take();
    children.Constraints = [v0];
    p.block = "constraint";
    p.owner = children;
    return { name: "constraints", children };
  }

  // constraint ::= Name? "[" constraintBody
  function rule_constraint(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Name = [v0];
    }
    if (!(kinds[p.at] === T_OpenBracket)) return;
    const v1 = p.take();
    const v2 = rule_constraintBody(p);
    if (v2 === undefined) return;
    children.OpenBracket = [v1];
    children.constraintBody = [v2];
    return { name: "constraint", children };
  }

  // constraintBody ::= linearBody | conicBody | disjunction
  function rule_constraintBody(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_CloseBracket) {
      const v0 = rule_linearBody(p);
      if (v0 === undefined) return;
      children.linearBody = [v0];
    } else if (ANY_SizedCone[kinds[p.at]] === 1 || ANY_ExponentialCone[kinds[p.at]] === 1 || ANY_PowerCone[kinds[p.at]] === 1) {
      const v1 = rule_conicBody(p);
      if (v1 === undefined) return;
      children.conicBody = [v1];
    } else if (kinds[p.at] === T_OR) {
      const v2 = rule_disjunction(p);
      if (v2 === undefined) return;
      children.disjunction = [v2];
    } else return;
    return { name: "constraintBody", children };
  }

  // linearBody ::= bounds expression?
  function rule_linearBody(p) {
    const { kinds } = p;
    const children = {};
    const v0 = rule_bounds(p);
    if (v0 === undefined) return;
    children.bounds = [v0];
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
      const v1 = rule_expression(p);
      if (v1 === undefined) return;
      children.expression = [v1];
    }
    return { name: "linearBody", children };
  }

  // bounds ::= ( number ( ";" number )? )? "]"
  function rule_bounds(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1) {
      const v0 = rule_number(p);
      if (v0 === undefined) return;
      children.number = [v0];
      if (kinds[p.at] === T_Semicolon) {
        const v1 = p.take();
        const v2 = rule_number(p);
        if (v2 === undefined) return;
        children.Semicolon = [v1];
        (children.number ??= []).push(v2);
      }
    }
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v3 = p.take();
    children.CloseBracket = [v3];
    return { name: "bounds", children };
  }

  // conicBody ::= domain "]" ( row nextRow* | nextRow+ | ( BlockStart row* BlockEnd )? )
  function rule_conicBody(p) {
    const { kinds } = p;
    const children = {};
    const v0 = rule_domain(p);
    if (v0 === undefined) return;
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v1 = p.take();
    children.domain = [v0];
    children.CloseBracket = [v1];
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenBracket || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
      const v2 = rule_row(p);
      if (v2 === undefined) return;
      children.row = [v2];
      if ((kinds[p.at] === T_Semicolon) && !p.repeat(children, loop_conicBody)) return;
    } else if (kinds[p.at] === T_Semicolon) {
      if ((kinds[p.at] === T_Semicolon) && !p.repeat(children, loop_conicBody_)) return;
    } else if (ANY_BlockStart[kinds[p.at]] === 1 || true) {
      p.block = "row";
      p.owner = children;
    } else return;
    return { name: "conicBody", children };
  }

  function loop_conicBody(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Semicolon) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v3 = rule_nextRow(p);
      if (v3 === undefined) return;
      (children.nextRow ??= []).push(v3);
      if (p.at === from) break;
    }
    return true;
  }

  function loop_conicBody_(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Semicolon) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v4 = rule_nextRow(p);
      if (v4 === undefined) return;
      (children.nextRow ??= []).push(v4);
      if (p.at === from) break;
    }
    return true;
  }
  loop_conicBody.sharesLists = true;

  // nextRow ::= ";" row?
  function rule_nextRow(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Semicolon)) return;
    const v0 = p.take();
    children.Semicolon = [v0];
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenBracket || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
      const v1 = rule_row(p);
      if (v1 === undefined) return;
      children.row = [v1];
    }
    return { name: "nextRow", children };
  }

  // row ::= Name ":" expression? | "[" "]" expression? | expression
  function rule_row(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Colon) {
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v0 = p.take();
      if (!(kinds[p.at] === T_Colon)) return;
      const v1 = p.take();
      children.Name = [v0];
      children.Colon = [v1];
      if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
        const v2 = rule_expression(p);
        if (v2 === undefined) return;
        children.expression = [v2];
      }
    } else if (kinds[p.at] === T_OpenBracket) {
      const v3 = p.take();
      if (!(kinds[p.at] === T_CloseBracket)) return;
      const v4 = p.take();
      children.OpenBracket = [v3];
      children.CloseBracket = [v4];
      if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1) {
        const v5 = rule_expression(p);
        if (v5 === undefined) return;
        children.expression = [v5];
      }
    } else if (kinds[p.at] === T_OpenAngle || ANY_Real[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1 || ANY_Name[kinds[p.at]] === 1 && ANY_Sign[kinds[p.at + 1]] === 1 || ANY_Name[kinds[p.at]] === 1) {
      const v6 = rule_expression(p);
      if (v6 === undefined) return;
      children.expression = [v6];
    } else return;
    return { name: "row", children };
  }

  // domain ::= sizedDomain | exponentialDomain | powerDomain
  function rule_domain(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_SizedCone[kinds[p.at]] === 1) {
      const v0 = rule_sizedDomain(p);
      if (v0 === undefined) return;
      children.sizedDomain = [v0];
    } else if (ANY_ExponentialCone[kinds[p.at]] === 1) {
      const v1 = rule_exponentialDomain(p);
      if (v1 === undefined) return;
      children.exponentialDomain = [v1];
    } else if (ANY_PowerCone[kinds[p.at]] === 1) {
      const v2 = rule_powerDomain(p);
      if (v2 === undefined) return;
      children.powerDomain = [v2];
    } else return;
    return { name: "domain", children };
  }

  // sizedDomain ::= ( "QUAD" | "SOC" | "RQUAD" | "RSOC" | "ZERO" | "POSITIVE" | "NEGATIVE" | "FREE" | "PSD" | "SVECPSD" | "PGEOMEAN" | "DGEOMEAN" ) "(" Natural ")"
  function rule_sizedDomain(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_SizedCone[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_OpenParenthesis)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_CloseParenthesis)) return;
    const v3 = p.take();
    children.SizedCone = [v0];
    children.OpenParenthesis = [v1];
    children.Natural = [v2];
    children.CloseParenthesis = [v3];
    return { name: "sizedDomain", children };
  }

  // exponentialDomain ::= "PEXP" | "DEXP"
  function rule_exponentialDomain(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_ExponentialCone[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.ExponentialCone = [v0];
    return { name: "exponentialDomain", children };
  }

  // powerDomain ::= ( "PPOW" | "DPOW" ) "(" Natural ( "," number | ";" number ( "," number )* ) ")"
  function rule_powerDomain(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_PowerCone[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_OpenParenthesis)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    children.PowerCone = [v0];
    children.OpenParenthesis = [v1];
    children.Natural = [v2];
    if (kinds[p.at] === T_Comma) {
      const v3 = p.take();
      const v4 = rule_number(p);
      if (v4 === undefined) return;
      children.Comma = [v3];
      children.number = [v4];
    } else if (kinds[p.at] === T_Semicolon) {
      const v5 = p.take();
      children.Semicolon = [v5];
      if (!(ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1)) return;
      const v6 = rule_number(p);
      if (v6 === undefined) return;
      children.number = [v6];
      if ((kinds[p.at] === T_Comma) && !p.repeat(children, loop_powerDomain)) return;
    } else return;
    if (!(kinds[p.at] === T_CloseParenthesis)) return;
    const v9 = p.take();
    children.CloseParenthesis = [v9];
    return { name: "powerDomain", children };
  }

  function loop_powerDomain(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Comma) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v7 = p.take();
      const v8 = rule_number(p);
      if (v8 === undefined) return;
      (children.Comma ??= []).push(v7);
      (children.number ??= []).push(v8);
      if (p.at === from) break;
    }
    return true;
  }

  // disjunction ::= "OR" "]" ( BlockStart clause* BlockEnd )?
  function rule_disjunction(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OR)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v1 = p.take();
    children.OR = [v0];
    children.CloseBracket = [v1];
    p.block = "clause";
    p.owner = children;
    return { name: "disjunction", children };
  }

  // clause ::= "[" ( condition | "AND" "]" ( BlockStart conjunct* BlockEnd )? )
  function rule_clause(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenBracket)) return;
    const v0 = p.take();
    children.OpenBracket = [v0];
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_CloseBracket || ANY_SizedCone[kinds[p.at]] === 1 || ANY_ExponentialCone[kinds[p.at]] === 1 || ANY_PowerCone[kinds[p.at]] === 1) {
      const v1 = rule_condition(p);
      if (v1 === undefined) return;
      children.condition = [v1];
    } else if (kinds[p.at] === T_AND) {
      const v2 = p.take();
      if (!(kinds[p.at] === T_CloseBracket)) return;
      const v3 = p.take();
      children.AND = [v2];
      children.CloseBracket = [v3];
      p.block = "conjunct";
      p.owner = children;
    } else return;
    return { name: "clause", children };
  }

  // conjunct ::= "[" condition
  function rule_conjunct(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenBracket)) return;
    const v0 = p.take();
    const v1 = rule_condition(p);
    if (v1 === undefined) return;
    children.OpenBracket = [v0];
    children.condition = [v1];
    return { name: "conjunct", children };
  }

  // condition ::= linearBody | conicBody
  function rule_condition(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_CloseBracket) {
      const v0 = rule_linearBody(p);
      if (v0 === undefined) return;
      children.linearBody = [v0];
    } else if (ANY_SizedCone[kinds[p.at]] === 1 || ANY_ExponentialCone[kinds[p.at]] === 1 || ANY_PowerCone[kinds[p.at]] === 1) {
      const v1 = rule_conicBody(p);
      if (v1 === undefined) return;
      children.conicBody = [v1];
    } else return;
    return { name: "condition", children };
  }

  // variables ::= "Variables" ( BlockStart variable* BlockEnd )?
  function rule_variables(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Variables)) return;
    const v0 = p.take();
    children.Variables = [v0];
    p.block = "variable";
    p.owner = children;
    return { name: "variables", children };
  }

  // variable ::= Name ( "[" ( bounds | variableCone ) )?
  function rule_variable(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    if (kinds[p.at] === T_OpenBracket) {
      const v1 = p.take();
      children.OpenBracket = [v1];
      if (ANY_Sign[kinds[p.at]] === 1 || ANY_Real[kinds[p.at]] === 1 || ANY_Infinite[kinds[p.at]] === 1 || kinds[p.at] === T_CloseBracket) {
        const v2 = rule_bounds(p);
        if (v2 === undefined) return;
        children.bounds = [v2];
      } else if (ANY_SizedCone[kinds[p.at]] === 1 || ANY_ExponentialCone[kinds[p.at]] === 1 || ANY_PowerCone[kinds[p.at]] === 1) {
        const v3 = rule_variableCone(p);
        if (v3 === undefined) return;
        children.variableCone = [v3];
      } else return;
    }
    return { name: "variable", children };
  }

  // variableCone ::= domain "]" ( member nextMember* | ( BlockStart member* BlockEnd )? )
  function rule_variableCone(p) {
    const { kinds } = p;
    const children = {};
    const v0 = rule_domain(p);
    if (v0 === undefined) return;
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v1 = p.take();
    children.domain = [v0];
    children.CloseBracket = [v1];
    if (ANY_Name[kinds[p.at]] === 1) {
      const v2 = rule_member(p);
      if (v2 === undefined) return;
      children.member = [v2];
      if ((kinds[p.at] === T_Semicolon) && !p.repeat(children, loop_variableCone)) return;
    } else if (ANY_BlockStart[kinds[p.at]] === 1 || true) {
      p.block = "member";
      p.owner = children;
    } else return;
    return { name: "variableCone", children };
  }

  function loop_variableCone(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Semicolon) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v3 = rule_nextMember(p);
      if (v3 === undefined) return;
      (children.nextMember ??= []).push(v3);
      if (p.at === from) break;
    }
    return true;
  }

  // nextMember ::= ";" member
  function rule_nextMember(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Semicolon)) return;
    const v0 = p.take();
    const v1 = rule_member(p);
    if (v1 === undefined) return;
    children.Semicolon = [v0];
    children.member = [v1];
    return { name: "nextMember", children };
  }

  // member ::= Name ( "[" bounds )?
  function rule_member(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    if (kinds[p.at] === T_OpenBracket) {
      const v1 = p.take();
      const v2 = rule_bounds(p);
      if (v2 === undefined) return;
      children.OpenBracket = [v1];
      children.bounds = [v2];
    }
    return { name: "member", children };
  }

  // integers ::= ( "Integers" | "integer" ) ( BlockStart integerNames* BlockEnd )?
  function rule_integers(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_IntegersHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.IntegersHead = [v0];
    p.block = "integerNames";
    p.owner = children;
    return { name: "integers", children };
  }

  // integerNames ::= Name+
  function rule_integerNames(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    if ((ANY_Name[kinds[p.at]] === 1) && !p.repeat(children, loop_integerNames)) return;
    return { name: "integerNames", children };
  }

  function loop_integerNames(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Name[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v0 = p.take();
      (children.Name ??= []).push(v0);
      if (p.at === from) break;
    }
    return true;
  }

  // symmetricMatrixes ::= "SymmetricMatrixes" ( BlockStart symmetricMatrix* BlockEnd )?
  function rule_symmetricMatrixes(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SymmetricMatrixes)) return;
    const v0 = p.take();
    children.SymmetricMatrixes = [v0];
    p.block = "symmetricMatrix";
    p.owner = children;
    return { name: "symmetricMatrixes", children };
  }

  // symmetricMatrix ::= Name "SYMMAT" "(" Natural ")" matrixEntry*
  function rule_symmetricMatrix(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_SYMMAT)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_OpenParenthesis)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_CloseParenthesis)) return;
    const v4 = p.take();
    children.Name = [v0];
    children.SYMMAT = [v1];
    children.OpenParenthesis = [v2];
    children.Natural = [v3];
    children.CloseParenthesis = [v4];
    if ((kinds[p.at] === T_OpenParenthesis) && !p.repeat(children, loop_symmetricMatrix)) return;
    return { name: "symmetricMatrix", children };
  }

  function loop_symmetricMatrix(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_OpenParenthesis) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v5 = rule_matrixEntry(p);
      if (v5 === undefined) return;
      (children.matrixEntry ??= []).push(v5);
      if (p.at === from) break;
    }
    return true;
  }

  // matrixEntry ::= "(" Natural "," Natural "," number ")"
  function rule_matrixEntry(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenParenthesis)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Comma)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_Comma)) return;
    const v4 = p.take();
    const v5 = rule_number(p);
    if (v5 === undefined) return;
    if (!(kinds[p.at] === T_CloseParenthesis)) return;
    const v6 = p.take();
    children.OpenParenthesis = [v0];
    children.Natural = [v1, v3];
    children.Comma = [v2, v4];
    children.number = [v5];
    children.CloseParenthesis = [v6];
    return { name: "matrixEntry", children };
  }

  // parameters ::= "Parameters" ( BlockStart text* BlockEnd )?
  function rule_parameters(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Parameters)) return;
    const v0 = p.take();
    children.Parameters = [v0];
    p.block = "text";
    p.owner = children;
    return { name: "parameters", children };
  }

  return {
    "expression": rule_expression,
    "signedTerm": rule_signedTerm,
    "term": rule_term,
    "product": rule_product,
    "weightedMatrix": rule_weightedMatrix,
    "number": rule_number,
    "solutions": rule_solutions,
    "solutionsLine": rule_solutionsLine,
    "solution": rule_solution,
    "solutionPart": rule_solutionPart,
    "problemStatus": rule_problemStatus,
    "solutionStatus": rule_solutionStatus,
    "objectiveValues": rule_objectiveValues,
    "valueList": rule_valueList,
    "namedValues": rule_namedValues,
    "memberValues": rule_memberValues,
    "values": rule_values,
    "value": rule_value,
    "file": rule_file,
    "section": rule_section,
    "otherSection": rule_otherSection,
    "text": rule_text,
    "task": rule_task,
    "taskLine": rule_taskLine,
    "objective": rule_objective,
    "goal": rule_goal,
    "constraints": rule_constraints,
    "constraint": rule_constraint,
    "constraintBody": rule_constraintBody,
    "linearBody": rule_linearBody,
    "bounds": rule_bounds,
    "conicBody": rule_conicBody,
    "nextRow": rule_nextRow,
    "row": rule_row,
    "domain": rule_domain,
    "sizedDomain": rule_sizedDomain,
    "exponentialDomain": rule_exponentialDomain,
    "powerDomain": rule_powerDomain,
    "disjunction": rule_disjunction,
    "clause": rule_clause,
    "conjunct": rule_conjunct,
    "condition": rule_condition,
    "variables": rule_variables,
    "variable": rule_variable,
    "variableCone": rule_variableCone,
    "nextMember": rule_nextMember,
    "member": rule_member,
    "integers": rule_integers,
    "integerNames": rule_integerNames,
    "symmetricMatrixes": rule_symmetricMatrixes,
    "symmetricMatrix": rule_symmetricMatrix,
    "matrixEntry": rule_matrixEntry,
    "parameters": rule_parameters,
  };
}
