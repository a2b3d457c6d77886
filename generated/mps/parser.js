// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "Space", // 3
    "SenseComment", // 4
    "Comment", // 5
    "IndentedComment", // 6
    "NAME", // 7
    "OBJSENSE", // 8
    "OBJNAME", // 9
    "RowsHead", // 10
    "ROWS", // 11
    "LAZYCONS", // 12
    "USERCUTS", // 13
    "COLUMNS", // 14
    "SidesHead", // 15
    "RHS", // 16
    "RANGES", // 17
    "BOUNDS", // 18
    "SOS", // 19
    "ObjectiveQuadratics", // 20
    "QUADOBJ", // 21
    "QMATRIX", // 22
    "RowQuadratics", // 23
    "QSECTION", // 24
    "QCMATRIX", // 25
    "CSECTION", // 26
    "INDICATORS", // 27
    "ENDATA", // 28
    "OtherHead", // 29
    "RowType", // 30
    "N", // 31
    "L", // 32
    "G", // 33
    "E", // 34
    "ValuedBound", // 35
    "LO", // 36
    "UP", // 37
    "FX", // 38
    "LI", // 39
    "UI", // 40
    "SC", // 41
    "SI", // 42
    "PlainBound", // 43
    "FR", // 44
    "MI", // 45
    "PL", // 46
    "BV", // 47
    "SosType", // 48
    "S1", // 49
    "S2", // 50
    "IF", // 51
    "Word__MARKER_", // 52
    "Real", // 53
    "FortranReal", // 54
    "Infinite", // 55
    "DollarWord", // 56
    "StarWord", // 57
    "PlainName", // 58
    "Word", // 59
    "FirstName", // 60
    "Name", // 61
    "RowName", // 62
    "RemarkStart", // 63
    "Value", // 64
    "Blank", // 65
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128]],
    states: [
      [["",3,-1],["0-9",10,-1],["\t\n\r ",4,-1],["-+",8,-1],["Ii",11,-1],["\u00fe",-1,-1],["$",5,-1],["'",6,-1],["*",7,-1],[".",9,-1]], // 0: after ""
      [["",3,-1],["0-9",10,-1],["\t\n\r ",4,-1],["-+",8,-1],["Bb",14,-1],["Ee",15,-1],["Ff",16,-1],["Gg",17,-1],["Ii",18,-1],["Ll",19,-1],["Mm",20,-1],["Nn",21,-1],["Pp",22,-1],["Ss",23,-1],["Uu",24,-1],["\u00fe",-1,-1],["$",12,-1],["'",6,-1],["*",13,-1],[".",9,-1]], // 1: after ""
      [["",25,-1],["0-9",31,-1],["\t\n\r ",4,-1],["-+",29,-1],["Bb",32,-1],["Cc",33,-1],["Ee",34,-1],["Ff",35,-1],["Gg",36,-1],["Ii",37,-1],["Ll",38,-1],["Mm",39,-1],["Nn",40,-1],["Oo",41,-1],["Pp",42,-1],["Qq",43,-1],["Rr",44,-1],["Ss",45,-1],["Uu",46,-1],["\u00fe",-1,-1],["$",26,-1],["'",27,-1],["*",28,-1],[".",30,-1]], // 2: after ""
      [["",3,58],["\t\n\r \u00fe",-1,58]], // 3: after "\u0080", where PlainName may end
      [["",-1,3],["\t\n\r ",4,3]], // 4: after " ", where Space may end
      [["",47,56],["\t\n\r \u00fe",-1,56]], // 5: after "$", where DollarWord may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Mm",48,58]], // 6: after "'", where PlainName may end
      [["",49,57],["\t\n\r \u00fe",-1,57]], // 7: after "*", where StarWord may end
      [["",3,58],["0-9",10,58],["\t\n\r \u00fe",-1,58],["Ii",11,58],[".",9,58]], // 8: after "-", where PlainName may end
      [["",3,58],["0-9",50,58],["\t\n\r \u00fe",-1,58]], // 9: after ".", where PlainName may end
      [["",3,58],["0-9",10,58],["\t\n\r \u00fe",-1,53],["Dd",52,58],["Ee",53,58],[".",51,58]], // 10: after "9", where PlainName or Real may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Nn",54,58]], // 11: after "i", where PlainName may end
      [["",47,56],["\n\r\u00fe",-1,6],["\t ",55,6]], // 12: after "$", where DollarWord or IndentedComment may end
      [["",49,57],["\n\r\u00fe",-1,6],["\t ",55,6]], // 13: after "*", where StarWord or IndentedComment may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Vv",56,58]], // 14: after "b", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,34]], // 15: after "e", where PlainName or E may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Rr",57,58],["Xx",58,58]], // 16: after "f", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,33]], // 17: after "g", where PlainName or G may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ff",59,58],["Nn",54,58]], // 18: after "i", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,32],["Ii",60,58],["Oo",61,58]], // 19: after "l", where PlainName or L may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ii",62,58]], // 20: after "m", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,31]], // 21: after "n", where PlainName or N may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ll",63,58]], // 22: after "p", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Cc",66,58],["Ii",67,58],["1",64,58],["2",65,58]], // 23: after "s", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ii",68,58],["Pp",69,58]], // 24: after "u", where PlainName may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 25: after "\u0080", where OtherHead may end
      [["",71,5],["\n\r\u00fe",-1,5]], // 26: after "$", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 27: after "'", where OtherHead may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ss",72,5]], // 28: after "*", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 29: after "-", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 30: after ".", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 31: after "9", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",73,29]], // 32: after "b", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",74,29],["Ss",75,29]], // 33: after "c", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",76,29]], // 34: after "e", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 35: after "f", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 36: after "g", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",77,29]], // 37: after "i", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",78,29]], // 38: after "l", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 39: after "m", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",79,29]], // 40: after "n", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Bb",80,29]], // 41: after "o", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 42: after "p", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",81,29],["Mm",82,29],["Ss",83,29],["Uu",84,29]], // 43: after "q", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",85,29],["Hh",86,29],["Oo",87,29]], // 44: after "r", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",88,29]], // 45: after "s", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",89,29]], // 46: after "u", where OtherHead may end
      [["",47,56],["\t\n\r \u00fe",-1,56]], // 47: after "$\u0080", where DollarWord may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Aa",90,58]], // 48: after "'m", where PlainName may end
      [["",49,57],["\t\n\r \u00fe",-1,57]], // 49: after "*\u0080", where StarWord may end
      [["",3,58],["0-9",50,58],["\t\n\r \u00fe",-1,53],["Dd",52,58],["Ee",53,58]], // 50: after ".9", where PlainName or Real may end
      [["",3,58],["0-9",51,58],["\t\n\r \u00fe",-1,53],["Dd",52,58],["Ee",53,58]], // 51: after "9.", where PlainName or Real may end
      [["",3,58],["0-9",92,58],["\t\n\r \u00fe",-1,58],["-+",91,58]], // 52: after "9d", where PlainName may end
      [["",3,58],["0-9",94,58],["\t\n\r \u00fe",-1,58],["-+",93,58]], // 53: after "9e", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ff",95,58]], // 54: after "in", where PlainName may end
      [["",55,6],["\n\r\u00fe",-1,6]], // 55: after "$ ", where IndentedComment may end
      [["",3,58],["\t\n\r \u00fe",-1,47]], // 56: after "bv", where PlainName or BV may end
      [["",3,58],["\t\n\r \u00fe",-1,44]], // 57: after "fr", where PlainName or FR may end
      [["",3,58],["\t\n\r \u00fe",-1,38]], // 58: after "fx", where PlainName or FX may end
      [["",3,58],["\t\n\r \u00fe",-1,51]], // 59: after "if", where PlainName or IF may end
      [["",3,58],["\t\n\r \u00fe",-1,39]], // 60: after "li", where PlainName or LI may end
      [["",3,58],["\t\n\r \u00fe",-1,36]], // 61: after "lo", where PlainName or LO may end
      [["",3,58],["\t\n\r \u00fe",-1,45]], // 62: after "mi", where PlainName or MI may end
      [["",3,58],["\t\n\r \u00fe",-1,46]], // 63: after "pl", where PlainName or PL may end
      [["",3,58],["\t\n\r \u00fe",-1,49]], // 64: after "s1", where PlainName or S1 may end
      [["",3,58],["\t\n\r \u00fe",-1,50]], // 65: after "s2", where PlainName or S2 may end
      [["",3,58],["\t\n\r \u00fe",-1,41]], // 66: after "sc", where PlainName or SC may end
      [["",3,58],["\t\n\r \u00fe",-1,42]], // 67: after "si", where PlainName or SI may end
      [["",3,58],["\t\n\r \u00fe",-1,40]], // 68: after "ui", where PlainName or UI may end
      [["",3,58],["\t\n\r \u00fe",-1,37]], // 69: after "up", where PlainName or UP may end
      [["",70,29],["\t\n\r \u00fe",-1,29]], // 70: after "\u0080\u0080", where OtherHead may end
      [["",71,5],["\n\r\u00fe",-1,5]], // 71: after "$\u0080", where Comment may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ee",96,5]], // 72: after "*s", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Uu",97,29]], // 73: after "bo", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ll",98,29]], // 74: after "co", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",99,29]], // 75: after "cs", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Dd",100,29]], // 76: after "en", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Dd",101,29]], // 77: after "in", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Zz",102,29]], // 78: after "la", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Mm",103,29]], // 79: after "na", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Jj",104,29]], // 80: after "ob", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Mm",105,29]], // 81: after "qc", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",106,29]], // 82: after "qm", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",107,29]], // 83: after "qs", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",108,29]], // 84: after "qu", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",109,29]], // 85: after "ra", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",110,29]], // 86: after "rh", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ww",111,29]], // 87: after "ro", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",112,29]], // 88: after "so", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",113,29]], // 89: after "us", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Rr",114,58]], // 90: after "'ma", where PlainName may end
      [["",3,58],["0-9",92,58],["\t\n\r \u00fe",-1,58]], // 91: after "9d-", where PlainName may end
      [["",3,58],["0-9",92,58],["\t\n\r \u00fe",-1,54]], // 92: after "9d9", where PlainName or FortranReal may end
      [["",3,58],["0-9",94,58],["\t\n\r \u00fe",-1,58]], // 93: after "9e-", where PlainName may end
      [["",3,58],["0-9",94,58],["\t\n\r \u00fe",-1,53]], // 94: after "9e9", where PlainName or Real may end
      [["",3,58],["\t\n\r \u00fe",-1,55],["Ii",115,58]], // 95: after "inf", where PlainName or Infinite may end
      [["",71,5],["\n\r\u00fe",-1,5],["Nn",116,5]], // 96: after "*se", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",117,29]], // 97: after "bou", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Uu",118,29]], // 98: after "col", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",119,29]], // 99: after "cse", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",120,29]], // 100: after "end", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ii",121,29]], // 101: after "ind", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Yy",122,29]], // 102: after "laz", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",123,29]], // 103: after "nam", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",124,29],["Ss",125,29]], // 104: after "obj", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",126,29]], // 105: after "qcm", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",127,29]], // 106: after "qma", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",128,29]], // 107: after "qse", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Dd",129,29]], // 108: after "qua", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Gg",130,29]], // 109: after "ran", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,16]], // 110: after "rhs", where OtherHead or RHS may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",131,29]], // 111: after "row", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,19]], // 112: after "sos", where OtherHead or SOS may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Rr",132,29]], // 113: after "use", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Kk",133,58]], // 114: after "'mar", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Nn",134,58]], // 115: after "infi", where PlainName may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ss",135,5]], // 116: after "*sen", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Dd",136,29]], // 117: after "boun", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Mm",137,29]], // 118: after "colu", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",138,29]], // 119: after "csec", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",139,29]], // 120: after "enda", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",140,29]], // 121: after "indi", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",141,29]], // 122: after "lazy", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,7]], // 123: after "name", where OtherHead or NAME may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",142,29]], // 124: after "objn", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",143,29]], // 125: after "objs", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",144,29]], // 126: after "qcma", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Rr",145,29]], // 127: after "qmat", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",146,29]], // 128: after "qsec", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",147,29]], // 129: after "quad", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",148,29]], // 130: after "rang", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,11]], // 131: after "rows", where OtherHead or ROWS may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Cc",149,29]], // 132: after "user", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ee",150,58]], // 133: after "'mark", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Ii",151,58]], // 134: after "infin", where PlainName may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ee",152,5]], // 135: after "*sens", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",153,29]], // 136: after "bound", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",154,29]], // 137: after "colum", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ii",155,29]], // 138: after "csect", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",156,29]], // 139: after "endat", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Aa",157,29]], // 140: after "indic", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",158,29]], // 141: after "lazyc", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Mm",159,29]], // 142: after "objna", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",160,29]], // 143: after "objse", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Rr",161,29]], // 144: after "qcmat", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ii",162,29]], // 145: after "qmatr", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ii",163,29]], // 146: after "qsect", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Bb",164,29]], // 147: after "quado", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",165,29]], // 148: after "range", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Uu",166,29]], // 149: after "userc", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Rr",167,58]], // 150: after "'marke", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Tt",168,58]], // 151: after "infini", where PlainName may end
      [["",71,5],["\n\r\u00fe",-1,5],[":",169,5]], // 152: after "*sense", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,18]], // 153: after "bounds", where OtherHead or BOUNDS may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",170,29]], // 154: after "column", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",171,29]], // 155: after "csecti", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,28]], // 156: after "endata", where OtherHead or ENDATA may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",172,29]], // 157: after "indica", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",173,29]], // 158: after "lazyco", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",174,29]], // 159: after "objnam", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",175,29]], // 160: after "objsen", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ii",176,29]], // 161: after "qcmatr", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Xx",177,29]], // 162: after "qmatri", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",178,29]], // 163: after "qsecti", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Jj",179,29]], // 164: after "quadob", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,17]], // 165: after "ranges", where OtherHead or RANGES may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Tt",180,29]], // 166: after "usercu", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["'",181,58]], // 167: after "'marker", where PlainName may end
      [["",3,58],["\t\n\r \u00fe",-1,58],["Yy",182,58]], // 168: after "infinit", where PlainName may end
      [["",71,5],["\n\r\u00fe",-1,5],["Mm",183,5]], // 169: after "*sense:", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,14]], // 170: after "columns", where OtherHead or COLUMNS may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",184,29]], // 171: after "csectio", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Oo",185,29]], // 172: after "indicat", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",186,29]], // 173: after "lazycon", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,9]], // 174: after "objname", where OtherHead or OBJNAME may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ee",187,29]], // 175: after "objsens", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Xx",188,29]], // 176: after "qcmatri", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,22]], // 177: after "qmatrix", where OtherHead or QMATRIX may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Nn",189,29]], // 178: after "qsectio", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,21]], // 179: after "quadobj", where OtherHead or QUADOBJ may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",190,29]], // 180: after "usercut", where OtherHead may end
      [["",3,58],["\t\n\r \u00fe",-1,52]], // 181: after "'marker'", where PlainName or Word__MARKER_ may end
      [["",3,58],["\t\n\r \u00fe",-1,55]], // 182: after "infinity", where PlainName or Infinite may end
      [["",71,5],["\n\r\u00fe",-1,5],["Aa",191,5]], // 183: after "*sense:m", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,26]], // 184: after "csection", where OtherHead or CSECTION may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Rr",192,29]], // 185: after "indicato", where OtherHead may end
      [["",70,29],["\t\n\r \u00fe",-1,12]], // 186: after "lazycons", where OtherHead or LAZYCONS may end
      [["",70,29],["\t\n\r \u00fe",-1,8]], // 187: after "objsense", where OtherHead or OBJSENSE may end
      [["",70,29],["\t\n\r \u00fe",-1,25]], // 188: after "qcmatrix", where OtherHead or QCMATRIX may end
      [["",70,29],["\t\n\r \u00fe",-1,24]], // 189: after "qsection", where OtherHead or QSECTION may end
      [["",70,29],["\t\n\r \u00fe",-1,13]], // 190: after "usercuts", where OtherHead or USERCUTS may end
      [["",71,5],["\n\r\u00fe",-1,5],["Xx",193,5]], // 191: after "*sense:ma", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,29],["Ss",194,29]], // 192: after "indicator", where OtherHead may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ii",195,5]], // 193: after "*sense:max", where Comment may end
      [["",70,29],["\t\n\r \u00fe",-1,27]], // 194: after "indicators", where OtherHead or INDICATORS may end
      [["",71,5],["\n\r\u00fe",-1,5],["Mm",196,5]], // 195: after "*sense:maxi", where Comment may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ii",197,5]], // 196: after "*sense:maxim", where Comment may end
      [["",71,5],["\n\r\u00fe",-1,5],["Zz",198,5]], // 197: after "*sense:maximi", where Comment may end
      [["",71,5],["\n\r\u00fe",-1,5],["Ee",199,5]], // 198: after "*sense:maximiz", where Comment may end
      [["",-1,4]], // 199: after "*sense:maximize", where SenseComment may end
    ],
  };

  const rules = {
    "file": {"first":[4,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29]},
    "section": {"label":"a section's keyword","isChoice":true,"first":[4,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29]},
    "remark": {"first":[56,57,63]},
    "problemName": {"label":"`NAME`","first":[7]},
    "objSense": {"label":"`OBJSENSE`","first":[8]},
    "objName": {"label":"`OBJNAME`","first":[9]},
    "rows": {"label":"`ROWS`","first":[10,11,12,13]},
    "row": {"label":"a row","first":[30,31,32,33,34]},
    "columns": {"label":"`COLUMNS`","first":[14]},
    "column": {"label":"a column's line","first":[31,32,33,34,36,37,38,39,40,41,42,44,45,46,47,49,50,51,53,54,55,56,57,58,60,61,62,65]},
    "sides": {"label":"`RHS` or `RANGES`","first":[15,16,17]},
    "side": {"label":"a line of rows and values","first":[31,32,33,34,36,37,38,39,40,41,42,44,45,46,47,49,50,51,53,54,55,56,57,58,60,61,62,65]},
    "bounds": {"label":"`BOUNDS`","first":[18]},
    "bound": {"label":"a bound","isChoice":true,"first":[35,36,37,38,39,40,41,42,43,44,45,46,47]},
    "valuedBound": {"first":[35,36,37,38,39,40,41,42]},
    "plainBound": {"first":[43,44,45,46,47]},
    "sets": {"label":"`SOS`","first":[19]},
    "setLine": {"label":"a line of a special ordered set","first":[31,32,33,34,36,37,38,39,40,41,42,44,45,46,47,48,49,50,51,53,54,55,56,57,58,60,61,62]},
    "quadratics": {"label":"a quadratic section","first":[20,21,22,23,24,25]},
    "quadraticEntry": {"label":"an entry of a quadratic section","first":[31,32,33,34,36,37,38,39,40,41,42,44,45,46,47,49,50,51,53,54,55,56,57,58,60,61,62,65]},
    "cone": {"label":"`CSECTION`","first":[26]},
    "member": {"label":"a cone's member","first":[31,32,33,34,36,37,38,39,40,41,42,44,45,46,47,49,50,51,53,54,55,56,57,58,60,61,62]},
    "indicators": {"label":"`INDICATORS`","first":[27]},
    "indicator": {"label":"an indicator","first":[51]},
    "endData": {"label":"`ENDATA`","first":[28]},
    "senseComment": {"first":[4]},
    "otherSection": {"first":[29]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(66);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const T_NAME = 7;
  const T_OBJSENSE = 8;
  const T_OBJNAME = 9;
  const ANY_RowsHead = anyOf(10, 11, 12, 13);
  const T_COLUMNS = 14;
  const ANY_SidesHead = anyOf(15, 16, 17);
  const T_BOUNDS = 18;
  const T_SOS = 19;
  const ANY_ObjectiveQuadratics = anyOf(20, 21, 22);
  const ANY_RowQuadratics = anyOf(23, 24, 25);
  const T_CSECTION = 26;
  const T_INDICATORS = 27;
  const T_ENDATA = 28;
  const T_SenseComment = 4;
  const T_OtherHead = 29;
  const ANY_RemarkStart = anyOf(56, 57, 63);
  const ANY_Word = anyOf(31, 32, 33, 34, 36, 37, 38, 39, 40, 41, 42, 44, 45, 46, 47, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62);
  const T_LineEnd = 1;
  const ANY_FirstName = anyOf(31, 32, 33, 34, 36, 37, 38, 39, 40, 41, 42, 44, 45, 46, 47, 49, 50, 51, 53, 54, 55, 56, 57, 58, 60, 61, 62);
  const ANY_RowType = anyOf(30, 31, 32, 33, 34);
  const ANY_RowName = anyOf(53, 54, 55, 57, 58, 62);
  const T_Blank = 65;
  const T_Word__MARKER_ = 52;
  const T_DollarWord = 56;
  const ANY_Real = anyOf(53, 54);
  const ANY_Name = anyOf(53, 54, 55, 56, 57, 58, 61, 62);
  const ANY_Value = anyOf(53, 54, 55, 64);
  const ANY_ValuedBound = anyOf(35, 36, 37, 38, 39, 40, 41, 42);
  const ANY_PlainBound = anyOf(43, 44, 45, 46, 47);
  const ANY_SosType = anyOf(48, 49, 50);
  const T_PlainName = 58;
  const T_IF = 51;

  // file ::= section*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "section";
    p.owner = children;
    return { name: "file", children };
  }

  // section ::= problemName | objSense | objName | rows | columns | sides | bounds | sets | quadratics | cone | indicators | endData | senseComment | otherSection
  function rule_section(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_NAME) {
      const v0 = rule_problemName(p);
      if (v0 === undefined) return;
      children.problemName = [v0];
    } else if (kinds[p.at] === T_OBJSENSE) {
      const v1 = rule_objSense(p);
      if (v1 === undefined) return;
      children.objSense = [v1];
    } else if (kinds[p.at] === T_OBJNAME) {
      const v2 = rule_objName(p);
      if (v2 === undefined) return;
      children.objName = [v2];
    } else if (ANY_RowsHead[kinds[p.at]] === 1) {
      const v3 = rule_rows(p);
      if (v3 === undefined) return;
      children.rows = [v3];
    } else if (kinds[p.at] === T_COLUMNS) {
      const v4 = rule_columns(p);
      if (v4 === undefined) return;
      children.columns = [v4];
    } else if (ANY_SidesHead[kinds[p.at]] === 1) {
      const v5 = rule_sides(p);
      if (v5 === undefined) return;
      children.sides = [v5];
    } else if (kinds[p.at] === T_BOUNDS) {
      const v6 = rule_bounds(p);
      if (v6 === undefined) return;
      children.bounds = [v6];
    } else if (kinds[p.at] === T_SOS) {
      const v7 = rule_sets(p);
      if (v7 === undefined) return;
      children.sets = [v7];
    } else if (ANY_ObjectiveQuadratics[kinds[p.at]] === 1 || ANY_RowQuadratics[kinds[p.at]] === 1) {
      const v8 = rule_quadratics(p);
      if (v8 === undefined) return;
      children.quadratics = [v8];
    } else if (kinds[p.at] === T_CSECTION) {
      const v9 = rule_cone(p);
      if (v9 === undefined) return;
      children.cone = [v9];
    } else if (kinds[p.at] === T_INDICATORS) {
      const v10 = rule_indicators(p);
      if (v10 === undefined) return;
      children.indicators = [v10];
    } else if (kinds[p.at] === T_ENDATA) {
      const v11 = rule_endData(p);
      if (v11 === undefined) return;
      children.endData = [v11];
    } else if (kinds[p.at] === T_SenseComment) {
      const v12 = rule_senseComment(p);
      if (v12 === undefined) return;
      children.senseComment = [v12];
    } else if (kinds[p.at] === T_OtherHead) {
      const v13 = rule_otherSection(p);
      if (v13 === undefined) return;
      children.otherSection = [v13];
    } else return;
    return { name: "section", children };
  }

  // remark ::= RemarkStart Word*
  function rule_remark(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_RemarkStart[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.RemarkStart = [v0];
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_remark)) return;
    return { name: "remark", children };
  }

  function loop_remark(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v1 = p.take();
      (children.Word ??= []).push(v1);
      if (p.at === from) break;
    }
    return true;
  }

  // problemName ::= "NAME" Word* LineEnd
  function rule_problemName(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_NAME)) return;
    const v0 = p.take();
    children.NAME = [v0];
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_problemName)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "problemName", children };
  }

  function loop_problemName(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v1 = p.take();
      (children.Word ??= []).push(v1);
      if (p.at === from) break;
    }
    return true;
  }

  // objSense ::= "OBJSENSE" LineEnd? ( FirstName | OtherHead ) remark? LineEnd
  function rule_objSense(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJSENSE)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (kinds[p.at] === T_LineEnd) {
      const v1 = p.take();
      children.LineEnd = [v1];
    }
    if (ANY_FirstName[kinds[p.at]] === 1) {
      const v2 = p.take();
      children.sense = [v2];
    } else if (kinds[p.at] === T_OtherHead) {
      const v3 = p.take();
      children.sense = [v3];
    } else return;
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v4 = rule_remark(p);
      if (v4 === undefined) return;
      children.remark = [v4];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    (children.LineEnd ??= []).push(v5);
    return { name: "objSense", children };
  }

  // objName ::= "OBJNAME" LineEnd? FirstName remark? LineEnd
  function rule_objName(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJNAME)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (kinds[p.at] === T_LineEnd) {
      const v1 = p.take();
      children.LineEnd = [v1];
    }
    if (!(ANY_FirstName[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    children.row = [v2];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v3 = rule_remark(p);
      if (v3 === undefined) return;
      children.remark = [v3];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    (children.LineEnd ??= []).push(v4);
    return { name: "objName", children };
  }

  // rows ::= ( "ROWS" | "LAZYCONS" | "USERCUTS" ) remark? LineEnd ( BlockStart row* BlockEnd )?
  function rule_rows(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_RowsHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "row";
    p.owner = children;
    return { name: "rows", children };
  }

  // row ::= ( "N" | "L" | "G" | "E" ) RowName remark? LineEnd
  function rule_row(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_RowType[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(ANY_RowName[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.RowType = [v0];
    children.RowName = [v1];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v2 = rule_remark(p);
      if (v2 === undefined) return;
      children.remark = [v2];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.LineEnd = [v3];
    return { name: "row", children };
  }

  // columns ::= "COLUMNS" remark? LineEnd ( BlockStart column* BlockEnd )?
  function rule_columns(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_COLUMNS)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "column";
    p.owner = children;
    return { name: "columns", children };
  }

  // column ::= ( FirstName | Blank ) ( RowName Real ( RowName Real )? remark? LineEnd | "'MARKER'" Name remark? LineEnd | DollarWord Word* LineEnd )
  function rule_column(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_FirstName[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.column = [v0];
    } else if (kinds[p.at] === T_Blank) {
      const v1 = p.take();
      children.Blank = [v1];
    } else return;
    if (ANY_RowName[kinds[p.at]] === 1) {
      const v2 = p.take();
      if (!(ANY_Real[kinds[p.at]] === 1)) return;
      const v3 = p.take();
      children.row = [v2];
      children.value = [v3];
      if (ANY_RowName[kinds[p.at]] === 1 && ANY_Real[kinds[p.at + 1]] === 1) {
        if (!(ANY_RowName[kinds[p.at]] === 1)) return;
        const v4 = p.take();
        if (!(ANY_Real[kinds[p.at]] === 1)) return;
        const v5 = p.take();
        (children.row ??= []).push(v4);
        (children.value ??= []).push(v5);
      }
      if (ANY_RemarkStart[kinds[p.at]] === 1) {
        const v6 = rule_remark(p);
        if (v6 === undefined) return;
        children.remark = [v6];
      }
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v7 = p.take();
      children.LineEnd = [v7];
    } else if (kinds[p.at] === T_Word__MARKER_) {
      const v8 = p.take();
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v9 = p.take();
      children.marker = [v8];
      children.mark = [v9];
      if (ANY_RemarkStart[kinds[p.at]] === 1) {
        const v10 = rule_remark(p);
        if (v10 === undefined) return;
        children.remark = [v10];
      }
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v11 = p.take();
      children.LineEnd = [v11];
    } else if (kinds[p.at] === T_DollarWord) {
      const v12 = p.take();
      children.DollarWord = [v12];
      if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_column)) return;
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v14 = p.take();
      (children.LineEnd ??= []).push(v14);
    } else return;
    return { name: "column", children };
  }

  function loop_column(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v13 = p.take();
      (children.Word ??= []).push(v13);
      if (p.at === from) break;
    }
    return true;
  }

  // sides ::= ( "RHS" | "RANGES" ) remark? LineEnd ( BlockStart side* BlockEnd )?
  function rule_sides(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_SidesHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "side";
    p.owner = children;
    return { name: "sides", children };
  }

  // side ::= ( FirstName | Blank ) RowName Value ( RowName Value )? remark? LineEnd | FirstName Value ( RowName Value )? remark? LineEnd | FirstName DollarWord Word* LineEnd
  function rule_side(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Blank || ANY_FirstName[kinds[p.at]] === 1 && ANY_RowName[kinds[p.at + 1]] === 1 && ANY_Value[kinds[p.at + 2]] === 1 && ANY_RemarkStart[kinds[p.at + 3]] === 1 || ANY_FirstName[kinds[p.at]] === 1 && ANY_RowName[kinds[p.at + 1]] === 1 && ANY_Value[kinds[p.at + 2]] === 1 && kinds[p.at + 3] === T_LineEnd || ANY_FirstName[kinds[p.at]] === 1 && ANY_RowName[kinds[p.at + 1]] === 1 && ANY_Value[kinds[p.at + 2]] === 1 && ANY_RowName[kinds[p.at + 3]] === 1 && ANY_Value[kinds[p.at + 4]] === 1) {
      if (ANY_FirstName[kinds[p.at]] === 1) {
        const v0 = p.take();
        children.set = [v0];
      } else if (kinds[p.at] === T_Blank) {
        const v1 = p.take();
        children.Blank = [v1];
      } else return;
      if (!(ANY_RowName[kinds[p.at]] === 1)) return;
      const v2 = p.take();
      if (!(ANY_Value[kinds[p.at]] === 1)) return;
      const v3 = p.take();
      children.row = [v2];
      children.value = [v3];
      if (ANY_RowName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1) {
        if (!(ANY_RowName[kinds[p.at]] === 1)) return;
        const v4 = p.take();
        if (!(ANY_Value[kinds[p.at]] === 1)) return;
        const v5 = p.take();
        (children.row ??= []).push(v4);
        (children.value ??= []).push(v5);
      }
      if (ANY_RemarkStart[kinds[p.at]] === 1) {
        const v6 = rule_remark(p);
        if (v6 === undefined) return;
        children.remark = [v6];
      }
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v7 = p.take();
      children.LineEnd = [v7];
    } else if (ANY_FirstName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1 && ANY_RemarkStart[kinds[p.at + 2]] === 1 || ANY_FirstName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1 && kinds[p.at + 2] === T_LineEnd || ANY_FirstName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1 && ANY_RowName[kinds[p.at + 2]] === 1 && ANY_Value[kinds[p.at + 3]] === 1 && ANY_RemarkStart[kinds[p.at + 4]] === 1 || ANY_FirstName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1 && ANY_RowName[kinds[p.at + 2]] === 1 && ANY_Value[kinds[p.at + 3]] === 1 && kinds[p.at + 4] === T_LineEnd) {
      if (!(ANY_FirstName[kinds[p.at]] === 1)) return;
      const v8 = p.take();
      if (!(ANY_Value[kinds[p.at]] === 1)) return;
      const v9 = p.take();
      children.row = [v8];
      children.value = [v9];
      if (ANY_RowName[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1) {
        if (!(ANY_RowName[kinds[p.at]] === 1)) return;
        const v10 = p.take();
        if (!(ANY_Value[kinds[p.at]] === 1)) return;
        const v11 = p.take();
        (children.row ??= []).push(v10);
        (children.value ??= []).push(v11);
      }
      if (ANY_RemarkStart[kinds[p.at]] === 1) {
        const v12 = rule_remark(p);
        if (v12 === undefined) return;
        children.remark = [v12];
      }
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v13 = p.take();
      children.LineEnd = [v13];
    } else if (ANY_FirstName[kinds[p.at]] === 1 && kinds[p.at + 1] === T_DollarWord) {
      if (!(ANY_FirstName[kinds[p.at]] === 1)) return;
      const v14 = p.take();
      if (!(kinds[p.at] === T_DollarWord)) return;
      const v15 = p.take();
      children.set = [v14];
      children.DollarWord = [v15];
      if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_side)) return;
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v17 = p.take();
      (children.LineEnd ??= []).push(v17);
    } else return;
    return { name: "side", children };
  }

  function loop_side(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v16 = p.take();
      (children.Word ??= []).push(v16);
      if (p.at === from) break;
    }
    return true;
  }

  // bounds ::= "BOUNDS" remark? LineEnd ( BlockStart bound* BlockEnd )?
  function rule_bounds(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_BOUNDS)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "bound";
    p.owner = children;
    return { name: "bounds", children };
  }

  // bound ::= valuedBound | plainBound
  function rule_bound(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_ValuedBound[kinds[p.at]] === 1) {
      const v0 = rule_valuedBound(p);
      if (v0 === undefined) return;
      children.valuedBound = [v0];
    } else if (ANY_PlainBound[kinds[p.at]] === 1) {
      const v1 = rule_plainBound(p);
      if (v1 === undefined) return;
      children.plainBound = [v1];
    } else return;
    return { name: "bound", children };
  }

  // valuedBound ::= ( "LO" | "UP" | "FX" | "LI" | "UI" | "SC" | "SI" ) ( ( FirstName | Blank ) Name Value | Name Value ) remark? LineEnd
  function rule_valuedBound(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_ValuedBound[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.type = [v0];
    if (kinds[p.at] === T_Blank || ANY_FirstName[kinds[p.at]] === 1 && ANY_Name[kinds[p.at + 1]] === 1 && ANY_Value[kinds[p.at + 2]] === 1) {
      if (ANY_FirstName[kinds[p.at]] === 1) {
        const v1 = p.take();
        children.set = [v1];
      } else if (kinds[p.at] === T_Blank) {
        const v2 = p.take();
        children.Blank = [v2];
      } else return;
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v3 = p.take();
      if (!(ANY_Value[kinds[p.at]] === 1)) return;
      const v4 = p.take();
      children.column = [v3];
      children.value = [v4];
    } else if (ANY_Name[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1) {
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v5 = p.take();
      if (!(ANY_Value[kinds[p.at]] === 1)) return;
      const v6 = p.take();
      children.column = [v5];
      children.value = [v6];
    } else return;
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v7 = rule_remark(p);
      if (v7 === undefined) return;
      children.remark = [v7];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v8 = p.take();
    children.LineEnd = [v8];
    return { name: "valuedBound", children };
  }

  // plainBound ::= ( "FR" | "MI" | "PL" | "BV" ) Blank? Name ( Name Value? )? remark? LineEnd
  function rule_plainBound(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_PlainBound[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.type = [v0];
    if (kinds[p.at] === T_Blank) {
      const v1 = p.take();
      children.Blank = [v1];
    }
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    children.Name = [v2];
    if (ANY_Name[kinds[p.at]] === 1 && ANY_Value[kinds[p.at + 1]] === 1 || ANY_Name[kinds[p.at]] === 1) {
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v3 = p.take();
      (children.Name ??= []).push(v3);
      if (ANY_Value[kinds[p.at]] === 1) {
        const v4 = p.take();
        children.value = [v4];
      }
    }
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v5 = rule_remark(p);
      if (v5 === undefined) return;
      children.remark = [v5];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v6 = p.take();
    children.LineEnd = [v6];
    return { name: "plainBound", children };
  }

  // sets ::= "SOS" remark? LineEnd ( BlockStart setLine* BlockEnd )?
  function rule_sets(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SOS)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "setLine";
    p.owner = children;
    return { name: "sets", children };
  }

  // setLine ::= ( "S1" | "S2" | FirstName ) Blank? RowName* remark? LineEnd
  function rule_setLine(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_SosType[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.type = [v0];
    } else if (ANY_FirstName[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.words = [v1];
    } else return;
    if (kinds[p.at] === T_Blank) {
      const v2 = p.take();
      children.Blank = [v2];
    }
    if ((ANY_RowName[kinds[p.at]] === 1) && !p.repeat(children, loop_setLine)) return;
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v4 = rule_remark(p);
      if (v4 === undefined) return;
      children.remark = [v4];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    children.LineEnd = [v5];
    return { name: "setLine", children };
  }

  function loop_setLine(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_RowName[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v3 = p.take();
      (children.words ??= []).push(v3);
      if (p.at === from) break;
    }
    return true;
  }

  // quadratics ::= ( "QUADOBJ" | "QMATRIX" | ( "QSECTION" | "QCMATRIX" ) RowName ) remark? LineEnd ( BlockStart quadraticEntry* BlockEnd )?
  function rule_quadratics(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_ObjectiveQuadratics[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.keyword = [v0];
    } else if (ANY_RowQuadratics[kinds[p.at]] === 1) {
      const v1 = p.take();
      if (!(ANY_RowName[kinds[p.at]] === 1)) return;
      const v2 = p.take();
      children.keyword = [v1];
      children.RowName = [v2];
    } else return;
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v3 = rule_remark(p);
      if (v3 === undefined) return;
      children.remark = [v3];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.LineEnd = [v4];
    p.block = "quadraticEntry";
    p.owner = children;
    return { name: "quadratics", children };
  }

  // quadraticEntry ::= ( FirstName | Blank ) Name Real ( RowName Real )? remark? LineEnd
  function rule_quadraticEntry(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_FirstName[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.column = [v0];
    } else if (kinds[p.at] === T_Blank) {
      const v1 = p.take();
      children.Blank = [v1];
    } else return;
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v3 = p.take();
    children.row = [v2];
    children.value = [v3];
    if (ANY_RowName[kinds[p.at]] === 1 && ANY_Real[kinds[p.at + 1]] === 1) {
      if (!(ANY_RowName[kinds[p.at]] === 1)) return;
      const v4 = p.take();
      if (!(ANY_Real[kinds[p.at]] === 1)) return;
      const v5 = p.take();
      (children.row ??= []).push(v4);
      (children.value ??= []).push(v5);
    }
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v6 = rule_remark(p);
      if (v6 === undefined) return;
      children.remark = [v6];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v7 = p.take();
    children.LineEnd = [v7];
    return { name: "quadraticEntry", children };
  }

  // cone ::= "CSECTION" Name Real? PlainName remark? LineEnd ( BlockStart member* BlockEnd )?
  function rule_cone(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_CSECTION)) return;
    const v0 = p.take();
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.CSECTION = [v0];
    children.Name = [v1];
    if (ANY_Real[kinds[p.at]] === 1) {
      const v2 = p.take();
      children.Real = [v2];
    }
    if (!(kinds[p.at] === T_PlainName)) return;
    const v3 = p.take();
    children.type = [v3];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v4 = rule_remark(p);
      if (v4 === undefined) return;
      children.remark = [v4];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    children.LineEnd = [v5];
    p.block = "member";
    p.owner = children;
    return { name: "cone", children };
  }

  // member ::= FirstName remark? LineEnd
  function rule_member(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_FirstName[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.column = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "member", children };
  }

  // indicators ::= "INDICATORS" remark? LineEnd ( BlockStart indicator* BlockEnd )?
  function rule_indicators(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_INDICATORS)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "indicator";
    p.owner = children;
    return { name: "indicators", children };
  }

  // indicator ::= "IF" RowName Name Real remark? LineEnd
  function rule_indicator(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_IF)) return;
    const v0 = p.take();
    if (!(ANY_RowName[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v3 = p.take();
    children.IF = [v0];
    children.RowName = [v1];
    children.column = [v2];
    children.Real = [v3];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v4 = rule_remark(p);
      if (v4 === undefined) return;
      children.remark = [v4];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    children.LineEnd = [v5];
    return { name: "indicator", children };
  }

  // endData ::= "ENDATA" remark? LineEnd
  function rule_endData(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_ENDATA)) return;
    const v0 = p.take();
    children.ENDATA = [v0];
    if (ANY_RemarkStart[kinds[p.at]] === 1) {
      const v1 = rule_remark(p);
      if (v1 === undefined) return;
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "endData", children };
  }

  // senseComment ::= SenseComment Word* LineEnd
  function rule_senseComment(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SenseComment)) return;
    const v0 = p.take();
    children.SenseComment = [v0];
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_senseComment)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "senseComment", children };
  }

  function loop_senseComment(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v1 = p.take();
      (children.Word ??= []).push(v1);
      if (p.at === from) break;
    }
    return true;
  }

  // otherSection ::= OtherHead Word* LineEnd
  function rule_otherSection(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OtherHead)) return;
    const v0 = p.take();
    children.OtherHead = [v0];
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_otherSection)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "otherSection", children };
  }

  function loop_otherSection(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v1 = p.take();
      (children.Word ??= []).push(v1);
      if (p.at === from) break;
    }
    return true;
  }

  return {
    "file": rule_file,
    "section": rule_section,
    "remark": rule_remark,
    "problemName": rule_problemName,
    "objSense": rule_objSense,
    "objName": rule_objName,
    "rows": rule_rows,
    "row": rule_row,
    "columns": rule_columns,
    "column": rule_column,
    "sides": rule_sides,
    "side": rule_side,
    "bounds": rule_bounds,
    "bound": rule_bound,
    "valuedBound": rule_valuedBound,
    "plainBound": rule_plainBound,
    "sets": rule_sets,
    "setLine": rule_setLine,
    "quadratics": rule_quadratics,
    "quadraticEntry": rule_quadraticEntry,
    "cone": rule_cone,
    "member": rule_member,
    "indicators": rule_indicators,
    "indicator": rule_indicator,
    "endData": rule_endData,
    "senseComment": rule_senseComment,
    "otherSection": rule_otherSection,
  };
}
