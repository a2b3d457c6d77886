// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "QicsTable", // 3
    "QicsCone", // 4
    "QicsTableCone", // 5
    "QCECONES", // 6
    "QKDCONES", // 7
    "MGMCONES", // 8
    "CE", // 9
    "CRE", // 10
    "SVECPSD", // 11
    "HVECPSD", // 12
    "SVECQE", // 13
    "HVECQE", // 14
    "SVECQRE", // 15
    "HVECQRE", // 16
    "SVECORE", // 17
    "HVECORE", // 18
    "SVECTRE", // 19
    "HVECTRE", // 20
    "SVECQCE", // 21
    "HVECQCE", // 22
    "SVECQKD", // 23
    "HVECQKD", // 24
    "SVECMGM", // 25
    "HVECMGM", // 26
    "SVECTGM", // 27
    "HVECTGM", // 28
    "PSDVARRANK1", // 29
    "PSDCONRANK1", // 30
    "Space", // 31
    "Comment", // 32
    "Natural", // 33
    "Real", // 34
    "TableIndex", // 35
    "VER", // 36
    "PowerTable", // 37
    "POWCONES", // 38
    "POWDualCONES", // 39
    "OBJSENSE", // 40
    "PSDVAR", // 41
    "VAR", // 42
    "INT", // 43
    "PSDCON", // 44
    "CON", // 45
    "OBJFCOORD", // 46
    "OBJACOORD", // 47
    "OBJBCOORD", // 48
    "FCOORD", // 49
    "ACOORD", // 50
    "BCOORD", // 51
    "HCOORD", // 52
    "DCOORD", // 53
    "CHANGE", // 54
    "Sense", // 55
    "MIN", // 56
    "MAX", // 57
    "PlainCone", // 58
    "F", // 59
    "LPlus", // 60
    "LMinus", // 61
    "LEqual", // 62
    "Q", // 63
    "QR", // 64
    "EXP", // 65
    "EXPDual", // 66
    "GMEANABS", // 67
    "GMEANABSDual", // 68
    "PowerCone", // 69
    "POW", // 70
    "POWDual", // 71
    "Word", // 72
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128],[160,129],[161,128],[5760,129],[5761,128],[8192,129],[8203,128],[8232,129],[8234,128],[8239,129],[8240,128],[8287,129],[8288,128],[12288,129],[12289,128],[65279,129],[65280,128]],
    states: [
      [["",4,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0081\u00fe",-1,-1],["0-9",9,-1],["\t\n\r ",3,-1],["Aa",11,-1],["Bb",12,-1],["Cc",13,-1],["Dd",14,-1],["Ee",15,-1],["Ff",16,-1],["Gg",17,-1],["Hh",18,-1],["Ii",19,-1],["Ll",20,-1],["Mm",21,-1],["Oo",22,-1],["Pp",23,-1],["Qq",24,-1],["Ss",25,-1],["Vv",26,-1],["#",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["@",10,-1]], // 0: after ""
      [["",4,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0081\u00fe",-1,-1],["0-9",9,-1],["\t\n\r ",3,-1],["Aa",11,-1],["Bb",12,-1],["Cc",13,-1],["Dd",14,-1],["Ee",15,-1],["Ff",16,-1],["Gg",17,-1],["Hh",18,-1],["Ii",19,-1],["Ll",20,-1],["Mm",21,-1],["Oo",22,-1],["Pp",23,-1],["Qq",24,-1],["Ss",25,-1],["Vv",26,-1],["#",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["@",10,-1]], // 1: after ""
      [["",4,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0081\u00fe",-1,-1],["0-9",9,-1],["\t\n\r ",3,-1],["Aa",11,-1],["Bb",12,-1],["Cc",13,-1],["Dd",14,-1],["Ee",15,-1],["Ff",16,-1],["Gg",17,-1],["Hh",18,-1],["Ii",19,-1],["Ll",20,-1],["Mm",21,-1],["Oo",22,-1],["Pp",23,-1],["Qq",24,-1],["Ss",25,-1],["Vv",26,-1],["#",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["@",10,-1]], // 2: after ""
      [["",-1,31],["\t\n\r ",3,31]], // 3: after " ", where Space may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72]], // 4: after "~", where Word may end
      [["",27,32],["\n\r\u00fe",-1,32]], // 5: after "#", where Comment may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",9,72],[".",8,72]], // 6: after "+", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",28,72],[".",8,72]], // 7: after "-", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",29,72]], // 8: after ".", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["0-9",9,72],["\t-\r #\u0081\u00fe",-1,33],["Ee",31,72],[".",30,72]], // 9: after "9", where Word or Natural may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",32,72]], // 10: after "@", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",33,72]], // 11: after "a", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",34,72]], // 12: after "b", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",35,72],["Hh",36,72],["Oo",37,72],["Rr",38,72]], // 13: after "c", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",39,72]], // 14: after "d", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Xx",40,72]], // 15: after "e", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,59],["Cc",41,72]], // 16: after "f", where Word or F may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",42,72]], // 17: after "g", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",43,72],["Vv",44,72]], // 18: after "h", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",45,72]], // 19: after "i", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["+",46,72],["-",47,72],["=",48,72]], // 20: after "l", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",49,72],["Gg",50,72],["Ii",51,72]], // 21: after "m", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Bb",52,72]], // 22: after "o", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",53,72],["Ss",54,72]], // 23: after "p", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,63],["Cc",55,72],["Kk",56,72],["Rr",57,72]], // 24: after "q", where Word or Q may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Vv",58,72]], // 25: after "s", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",59,72],["Ee",60,72]], // 26: after "v", where Word may end
      [["",27,32],["\n\r\u00fe",-1,32]], // 27: after "#\u0080", where Comment may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["0-9",28,72],["\t-\r #\u0081\u00fe",-1,34],["Ee",31,72],[".",30,72]], // 28: after "-9", where Word or Real may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["0-9",29,72],["\t-\r #\u0081\u00fe",-1,34],["Ee",31,72]], // 29: after ".9", where Word or Real may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["0-9",30,72],["\t-\r #\u0081\u00fe",-1,34],["Ee",31,72]], // 30: after "9.", where Word or Real may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",62,72],["-+",61,72]], // 31: after "9e", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",32,72],[":",63,72]], // 32: after "@9", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",64,72]], // 33: after "ac", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",65,72]], // 34: after "bc", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,9]], // 35: after "ce", where Word or CE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",66,72]], // 36: after "ch", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",67,72]], // 37: after "co", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",68,72]], // 38: after "cr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",69,72]], // 39: after "dc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Pp",70,72]], // 40: after "ex", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",71,72]], // 41: after "fc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",72,72]], // 42: after "gm", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",73,72]], // 43: after "hc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",74,72]], // 44: after "hv", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Tt",75,72]], // 45: after "in", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,60]], // 46: after "l+", where Word or LPlus may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,61]], // 47: after "l-", where Word or LMinus may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,62]], // 48: after "l=", where Word or LEqual may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Xx",76,72]], // 49: after "ma", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",77,72]], // 50: after "mg", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",78,72]], // 51: after "mi", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Jj",79,72]], // 52: after "ob", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ww",80,72]], // 53: after "po", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",81,72]], // 54: after "ps", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",82,72]], // 55: after "qc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",83,72]], // 56: after "qk", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,64]], // 57: after "qr", where Word or QR may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",84,72]], // 58: after "sv", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",85,72]], // 59: after "va", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",86,72]], // 60: after "ve", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["0-9",62,72]], // 61: after "9e+", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["0-9",62,72],["\t-\r #\u0081\u00fe",-1,34]], // 62: after "9e9", where Word or Real may end
      [["",-1,35]], // 63: after "@9:", where TableIndex may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",87,72]], // 64: after "aco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",88,72]], // 65: after "bco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",89,72]], // 66: after "cha", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,45]], // 67: after "con", where Word or CON may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,10]], // 68: after "cre", where Word or CRE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",90,72]], // 69: after "dco", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,65],["*",91,72]], // 70: after "exp", where Word or EXP may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",92,72]], // 71: after "fco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",93,72]], // 72: after "gme", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",94,72]], // 73: after "hco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",95,72]], // 74: after "hve", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,43]], // 75: after "int", where Word or INT may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,57]], // 76: after "max", where Word or MAX may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",96,72]], // 77: after "mgm", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,56]], // 78: after "min", where Word or MIN may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",97,72],["Bb",98,72],["Ff",99,72],["Ss",100,72]], // 79: after "obj", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,70],["Cc",102,72],["*",101,72]], // 80: after "pow", where Word or POW may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",103,72],["Vv",104,72]], // 81: after "psd", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",105,72]], // 82: after "qce", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",106,72]], // 83: after "qkd", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",107,72]], // 84: after "sve", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,42]], // 85: after "var", where Word or VAR may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,36]], // 86: after "ver", where Word or VER may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",108,72]], // 87: after "acoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",109,72]], // 88: after "bcoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Gg",110,72]], // 89: after "chan", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",111,72]], // 90: after "dcoo", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,66]], // 91: after "exp*", where Word or EXPDual may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",112,72]], // 92: after "fcoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",113,72]], // 93: after "gmea", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",114,72]], // 94: after "hcoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",115,72],["Oo",116,72],["Pp",117,72],["Qq",118,72],["Tt",119,72]], // 95: after "hvec", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",120,72]], // 96: after "mgmc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",121,72]], // 97: after "obja", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",122,72]], // 98: after "objb", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",123,72]], // 99: after "objf", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",124,72]], // 100: after "objs", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,71],["Cc",125,72]], // 101: after "pow*", where Word or POWDual may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",126,72]], // 102: after "powc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",127,72]], // 103: after "psdc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",128,72]], // 104: after "psdv", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",129,72]], // 105: after "qcec", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",130,72]], // 106: after "qkdc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",131,72],["Oo",132,72],["Pp",133,72],["Qq",134,72],["Tt",135,72]], // 107: after "svec", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",136,72]], // 108: after "acoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",137,72]], // 109: after "bcoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",138,72]], // 110: after "chang", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",139,72]], // 111: after "dcoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",140,72]], // 112: after "fcoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",141,72]], // 113: after "gmean", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",142,72]], // 114: after "hcoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Gg",143,72]], // 115: after "hvecm", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",144,72]], // 116: after "hveco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",145,72]], // 117: after "hvecp", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",146,72],["Ee",147,72],["Kk",148,72],["Rr",149,72]], // 118: after "hvecq", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Gg",150,72],["Rr",151,72]], // 119: after "hvect", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",152,72]], // 120: after "mgmco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",153,72]], // 121: after "objac", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",154,72]], // 122: after "objbc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",155,72]], // 123: after "objfc", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",156,72]], // 124: after "objse", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",157,72]], // 125: after "pow*c", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",158,72]], // 126: after "powco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",159,72]], // 127: after "psdco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",160,72]], // 128: after "psdva", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",161,72]], // 129: after "qceco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",162,72]], // 130: after "qkdco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Gg",163,72]], // 131: after "svecm", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",164,72]], // 132: after "sveco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",165,72]], // 133: after "svecp", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Cc",166,72],["Ee",167,72],["Kk",168,72],["Rr",169,72]], // 134: after "svecq", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Gg",170,72],["Rr",171,72]], // 135: after "svect", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,50]], // 136: after "acoord", where Word or ACOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,51]], // 137: after "bcoord", where Word or BCOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,54]], // 138: after "change", where Word or CHANGE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,53]], // 139: after "dcoord", where Word or DCOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,49]], // 140: after "fcoord", where Word or FCOORD may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Bb",172,72]], // 141: after "gmeana", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,52]], // 142: after "hcoord", where Word or HCOORD may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",173,72]], // 143: after "hvecmg", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",174,72]], // 144: after "hvecor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",175,72]], // 145: after "hvecps", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",176,72]], // 146: after "hvecqc", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,14]], // 147: after "hvecqe", where Word or HVECQE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",177,72]], // 148: after "hvecqk", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",178,72]], // 149: after "hvecqr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",179,72]], // 150: after "hvectg", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",180,72]], // 151: after "hvectr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",181,72]], // 152: after "mgmcon", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",182,72]], // 153: after "objaco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",183,72]], // 154: after "objbco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Oo",184,72]], // 155: after "objfco", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",185,72]], // 156: after "objsen", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",186,72]], // 157: after "pow*co", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",187,72]], // 158: after "powcon", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,44],["Rr",188,72]], // 159: after "psdcon", where Word or PSDCON may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,41],["Rr",189,72]], // 160: after "psdvar", where Word or PSDVAR may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",190,72]], // 161: after "qcecon", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",191,72]], // 162: after "qkdcon", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",192,72]], // 163: after "svecmg", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",193,72]], // 164: after "svecor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",194,72]], // 165: after "svecps", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",195,72]], // 166: after "svecqc", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,13]], // 167: after "svecqe", where Word or SVECQE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",196,72]], // 168: after "svecqk", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",197,72]], // 169: after "svecqr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Mm",198,72]], // 170: after "svectg", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",199,72]], // 171: after "svectr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",200,72]], // 172: after "gmeanab", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,26]], // 173: after "hvecmgm", where Word or HVECMGM may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,18]], // 174: after "hvecore", where Word or HVECORE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,12]], // 175: after "hvecpsd", where Word or HVECPSD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,22]], // 176: after "hvecqce", where Word or HVECQCE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,24]], // 177: after "hvecqkd", where Word or HVECQKD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,16]], // 178: after "hvecqre", where Word or HVECQRE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,28]], // 179: after "hvectgm", where Word or HVECTGM may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,20]], // 180: after "hvectre", where Word or HVECTRE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",201,72]], // 181: after "mgmcone", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",202,72]], // 182: after "objacoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",203,72]], // 183: after "objbcoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Rr",204,72]], // 184: after "objfcoo", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",205,72]], // 185: after "objsens", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ee",206,72]], // 186: after "pow*con", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",207,72]], // 187: after "powcone", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",208,72]], // 188: after "psdconr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Aa",209,72]], // 189: after "psdvarr", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",210,72]], // 190: after "qcecone", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",211,72]], // 191: after "qkdcone", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,25]], // 192: after "svecmgm", where Word or SVECMGM may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,17]], // 193: after "svecore", where Word or SVECORE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,11]], // 194: after "svecpsd", where Word or SVECPSD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,21]], // 195: after "svecqce", where Word or SVECQCE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,23]], // 196: after "svecqkd", where Word or SVECQKD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,15]], // 197: after "svecqre", where Word or SVECQRE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,27]], // 198: after "svectgm", where Word or SVECTGM may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,19]], // 199: after "svectre", where Word or SVECTRE may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,67],["*",212,72]], // 200: after "gmeanabs", where Word or GMEANABS may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,8]], // 201: after "mgmcones", where Word or MGMCONES may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",213,72]], // 202: after "objacoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",214,72]], // 203: after "objbcoor", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Dd",215,72]], // 204: after "objfcoor", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,40]], // 205: after "objsense", where Word or OBJSENSE may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Ss",216,72]], // 206: after "pow*cone", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,38]], // 207: after "powcones", where Word or POWCONES may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",217,72]], // 208: after "psdconra", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Nn",218,72]], // 209: after "psdvarra", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,6]], // 210: after "qcecones", where Word or QCECONES may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,7]], // 211: after "qkdcones", where Word or QKDCONES may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,68]], // 212: after "gmeanabs*", where Word or GMEANABSDual may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,47]], // 213: after "objacoord", where Word or OBJACOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,48]], // 214: after "objbcoord", where Word or OBJBCOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,46]], // 215: after "objfcoord", where Word or OBJFCOORD may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,39]], // 216: after "pow*cones", where Word or POWDualCONES may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Kk",219,72]], // 217: after "psdconran", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["Kk",220,72]], // 218: after "psdvarran", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["1",221,72]], // 219: after "psdconrank", where Word may end
      [["",4,72],["\u0000- \u007f-\u0081\u00fe",-1,72],["1",222,72]], // 220: after "psdvarrank", where Word may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,30]], // 221: after "psdconrank1", where Word or PSDCONRANK1 may end
      [["",4,72],["\u0000-\b\u000e-\u001f\u007f\u0080",-1,72],["\t-\r #\u0081\u00fe",-1,29]], // 222: after "psdvarrank1", where Word or PSDVARRANK1 may end
    ],
  };

  const rules = {
    "file": {"first":[3,6,7,8,29,30,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54]},
    "item": {"label":"a keyword","isChoice":true,"first":[3,6,7,8,29,30,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54]},
    "ver": {"label":"`VER`","first":[36]},
    "powCones": {"label":"a power cone table","first":[37,38,39]},
    "parameter": {"first":[33,34]},
    "objSense": {"label":"`OBJSENSE`","first":[40]},
    "psdVar": {"label":"`PSDVAR`","first":[41]},
    "var": {"label":"`VAR`","first":[42]},
    "int": {"label":"`INT`","first":[43]},
    "psdCon": {"label":"`PSDCON`","first":[44]},
    "con": {"label":"`CON`","first":[45]},
    "coneLine": {"first":[4,9,10,11,12,13,14,15,16,17,18,19,20,35,58,59,60,61,62,63,64,65,66,67,68]},
    "cone": {"label":"a cone","isChoice":true,"first":[4,9,10,11,12,13,14,15,16,17,18,19,20,35,58,59,60,61,62,63,64,65,66,67,68]},
    "plainCone": {"first":[58,59,60,61,62,63,64,65,66,67,68]},
    "powerCone": {"first":[35]},
    "objFCoord": {"label":"`OBJFCOORD`","first":[46]},
    "objACoord": {"label":"`OBJACOORD`","first":[47]},
    "objBCoord": {"label":"`OBJBCOORD`","first":[48]},
    "fCoord": {"label":"`FCOORD`","first":[49]},
    "aCoord": {"label":"`ACOORD`","first":[50]},
    "bCoord": {"label":"`BCOORD`","first":[51]},
    "hCoord": {"label":"`HCOORD`","first":[52]},
    "dCoord": {"label":"`DCOORD`","first":[53]},
    "single": {"first":[33]},
    "pair": {"label":"a line of an index and a value","first":[33]},
    "triplet": {"label":"a line of two indices and a value","first":[33]},
    "quadruplet": {"label":"a line of three indices and a value","first":[33]},
    "quintuplet": {"label":"a line of four indices and a value","first":[33]},
    "change": {"first":[54]},
    "psdVarRank1": {"label":"`PSDVARRANK1`","first":[29]},
    "psdConRank1": {"label":"`PSDCONRANK1`","first":[30]},
    "qicsTable": {"label":"a table of QICS","first":[3,6,7,8]},
    "qicsLine": {"first":[33,34]},
    "qicsCone": {"first":[4,9,10,11,12,13,14,15,16,17,18,19,20]},
    "qicsTableCone": {"first":[35]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(73);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const T_VER = 36;
  const ANY_PowerTable = anyOf(37, 38, 39);
  const T_OBJSENSE = 40;
  const T_PSDVAR = 41;
  const T_VAR = 42;
  const T_INT = 43;
  const T_PSDCON = 44;
  const T_CON = 45;
  const T_OBJFCOORD = 46;
  const T_OBJACOORD = 47;
  const T_OBJBCOORD = 48;
  const T_FCOORD = 49;
  const T_ACOORD = 50;
  const T_BCOORD = 51;
  const T_HCOORD = 52;
  const T_DCOORD = 53;
  const T_CHANGE = 54;
  const T_PSDVARRANK1 = 29;
  const T_PSDCONRANK1 = 30;
  const ANY_QicsTable = anyOf(3, 6, 7, 8);
  const T_LineEnd = 1;
  const T_Natural = 33;
  const ANY_Real = anyOf(33, 34);
  const ANY_Sense = anyOf(55, 56, 57);
  const ANY_PlainCone = anyOf(58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68);
  const T_TableIndex = 35;
  const ANY_PowerCone = anyOf(69, 70, 71);
  const ANY_QicsCone = anyOf(4, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20);
  const ANY_QicsTableCone = anyOf(5, 21, 22, 23, 24, 25, 26, 27, 28);

  // file ::= item*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "item";
    p.owner = children;
    return { name: "file", children };
  }

  // item ::= ver | powCones | objSense | psdVar | var | int | psdCon | con | objFCoord | objACoord | objBCoord | fCoord | aCoord | bCoord | hCoord | dCoord | change | psdVarRank1 | psdConRank1 | qicsTable
  function rule_item(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_VER) {
      const v0 = rule_ver(p);
      if (v0 === undefined) return;
      children.ver = [v0];
    } else if (ANY_PowerTable[kinds[p.at]] === 1) {
      const v1 = rule_powCones(p);
      if (v1 === undefined) return;
      children.powCones = [v1];
    } else if (kinds[p.at] === T_OBJSENSE) {
      const v2 = rule_objSense(p);
      if (v2 === undefined) return;
      children.objSense = [v2];
    } else if (kinds[p.at] === T_PSDVAR) {
      const v3 = rule_psdVar(p);
      if (v3 === undefined) return;
      children.psdVar = [v3];
    } else if (kinds[p.at] === T_VAR) {
      const v4 = rule_var(p);
      if (v4 === undefined) return;
      children.var = [v4];
    } else if (kinds[p.at] === T_INT) {
      const v5 = rule_int(p);
      if (v5 === undefined) return;
      children.int = [v5];
    } else if (kinds[p.at] === T_PSDCON) {
      const v6 = rule_psdCon(p);
      if (v6 === undefined) return;
      children.psdCon = [v6];
    } else if (kinds[p.at] === T_CON) {
      const v7 = rule_con(p);
      if (v7 === undefined) return;
      children.con = [v7];
    } else if (kinds[p.at] === T_OBJFCOORD) {
      const v8 = rule_objFCoord(p);
      if (v8 === undefined) return;
      children.objFCoord = [v8];
    } else if (kinds[p.at] === T_OBJACOORD) {
      const v9 = rule_objACoord(p);
      if (v9 === undefined) return;
      children.objACoord = [v9];
    } else if (kinds[p.at] === T_OBJBCOORD) {
      const v10 = rule_objBCoord(p);
      if (v10 === undefined) return;
      children.objBCoord = [v10];
    } else if (kinds[p.at] === T_FCOORD) {
      const v11 = rule_fCoord(p);
      if (v11 === undefined) return;
      children.fCoord = [v11];
    } else if (kinds[p.at] === T_ACOORD) {
      const v12 = rule_aCoord(p);
      if (v12 === undefined) return;
      children.aCoord = [v12];
    } else if (kinds[p.at] === T_BCOORD) {
      const v13 = rule_bCoord(p);
      if (v13 === undefined) return;
      children.bCoord = [v13];
    } else if (kinds[p.at] === T_HCOORD) {
      const v14 = rule_hCoord(p);
      if (v14 === undefined) return;
      children.hCoord = [v14];
    } else if (kinds[p.at] === T_DCOORD) {
      const v15 = rule_dCoord(p);
      if (v15 === undefined) return;
      children.dCoord = [v15];
    } else if (kinds[p.at] === T_CHANGE) {
      const v16 = rule_change(p);
      if (v16 === undefined) return;
      children.change = [v16];
    } else if (kinds[p.at] === T_PSDVARRANK1) {
      const v17 = rule_psdVarRank1(p);
      if (v17 === undefined) return;
      children.psdVarRank1 = [v17];
    } else if (kinds[p.at] === T_PSDCONRANK1) {
      const v18 = rule_psdConRank1(p);
      if (v18 === undefined) return;
      children.psdConRank1 = [v18];
    } else if (ANY_QicsTable[kinds[p.at]] === 1) {
      const v19 = rule_qicsTable(p);
      if (v19 === undefined) return;
      children.qicsTable = [v19];
    } else return;
    return { name: "item", children };
  }

  // ver ::= "VER" LineEnd Natural LineEnd
  function rule_ver(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_VER)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.Natural = [v2];
    return { name: "ver", children };
  }

  // powCones ::= ( "POWCONES" | "POW*CONES" ) LineEnd Natural Natural LineEnd ( BlockStart parameter* BlockEnd )?
  function rule_powCones(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_PowerTable[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v4];
    children.counts = [v2, v3];
    p.block = "parameter";
    p.owner = children;
    return { name: "powCones", children };
  }

  // parameter ::= Real LineEnd
  function rule_parameter(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.Real = [v0];
    children.LineEnd = [v1];
    return { name: "parameter", children };
  }

  // objSense ::= "OBJSENSE" LineEnd ( "MIN" | "MAX" ) LineEnd
  function rule_objSense(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJSENSE)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(ANY_Sense[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.Sense = [v2];
    return { name: "objSense", children };
  }

  // psdVar ::= "PSDVAR" LineEnd Natural LineEnd ( BlockStart single* BlockEnd )?
  function rule_psdVar(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_PSDVAR)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "single";
    p.owner = children;
    return { name: "psdVar", children };
  }

  // var ::= "VAR" LineEnd Natural Natural LineEnd ( BlockStart coneLine* BlockEnd )?
  function rule_var(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_VAR)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v4];
    children.counts = [v2, v3];
    p.block = "coneLine";
    p.owner = children;
    return { name: "var", children };
  }

  // int ::= "INT" LineEnd Natural LineEnd ( BlockStart single* BlockEnd )?
  function rule_int(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_INT)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "single";
    p.owner = children;
    return { name: "int", children };
  }

  // psdCon ::= "PSDCON" LineEnd Natural LineEnd ( BlockStart single* BlockEnd )?
  function rule_psdCon(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_PSDCON)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "single";
    p.owner = children;
    return { name: "psdCon", children };
  }

  // con ::= "CON" LineEnd Natural Natural LineEnd ( BlockStart coneLine* BlockEnd )?
  function rule_con(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_CON)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v4];
    children.counts = [v2, v3];
    p.block = "coneLine";
    p.owner = children;
    return { name: "con", children };
  }

  // coneLine ::= cone LineEnd
  function rule_coneLine(p) {
    const { kinds } = p;
    const children = {};
    const v0 = rule_cone(p);
    if (v0 === undefined) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.cone = [v0];
    children.LineEnd = [v1];
    return { name: "coneLine", children };
  }

  // cone ::= plainCone | powerCone | qicsCone | qicsTableCone
  function rule_cone(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_PlainCone[kinds[p.at]] === 1) {
      const v0 = rule_plainCone(p);
      if (v0 === undefined) return;
      children.plainCone = [v0];
    } else if (kinds[p.at] === T_TableIndex && ANY_PowerCone[kinds[p.at + 1]] === 1) {
      const v1 = rule_powerCone(p);
      if (v1 === undefined) return;
      children.powerCone = [v1];
    } else if (ANY_QicsCone[kinds[p.at]] === 1) {
      const v2 = rule_qicsCone(p);
      if (v2 === undefined) return;
      children.qicsCone = [v2];
    } else if (kinds[p.at] === T_TableIndex && ANY_QicsTableCone[kinds[p.at + 1]] === 1) {
      const v3 = rule_qicsTableCone(p);
      if (v3 === undefined) return;
      children.qicsTableCone = [v3];
    } else return;
    return { name: "cone", children };
  }

  // plainCone ::= ( "F" | "L+" | "L-" | "L=" | "Q" | "QR" | "EXP" | "EXP*" | "GMEANABS" | "GMEANABS*" ) Natural
  function rule_plainCone(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_PlainCone[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    children.PlainCone = [v0];
    children.Natural = [v1];
    return { name: "plainCone", children };
  }

  // powerCone ::= TableIndex ( "POW" | "POW*" ) Natural
  function rule_powerCone(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_TableIndex)) return;
    const v0 = p.take();
    if (!(ANY_PowerCone[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    children.TableIndex = [v0];
    children.PowerCone = [v1];
    children.Natural = [v2];
    return { name: "powerCone", children };
  }

  // objFCoord ::= "OBJFCOORD" LineEnd Natural LineEnd ( BlockStart quadruplet* BlockEnd )?
  function rule_objFCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJFCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "quadruplet";
    p.owner = children;
    return { name: "objFCoord", children };
  }

  // objACoord ::= "OBJACOORD" LineEnd Natural LineEnd ( BlockStart pair* BlockEnd )?
  function rule_objACoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJACOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "pair";
    p.owner = children;
    return { name: "objACoord", children };
  }

  // objBCoord ::= "OBJBCOORD" LineEnd Real LineEnd
  function rule_objBCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OBJBCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.Real = [v2];
    return { name: "objBCoord", children };
  }

  // fCoord ::= "FCOORD" LineEnd Natural LineEnd ( BlockStart quintuplet* BlockEnd )?
  function rule_fCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_FCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "quintuplet";
    p.owner = children;
    return { name: "fCoord", children };
  }

  // aCoord ::= "ACOORD" LineEnd Natural LineEnd ( BlockStart triplet* BlockEnd )?
  function rule_aCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_ACOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "triplet";
    p.owner = children;
    return { name: "aCoord", children };
  }

  // bCoord ::= "BCOORD" LineEnd Natural LineEnd ( BlockStart pair* BlockEnd )?
  function rule_bCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_BCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "pair";
    p.owner = children;
    return { name: "bCoord", children };
  }

  // hCoord ::= "HCOORD" LineEnd Natural LineEnd ( BlockStart quintuplet* BlockEnd )?
  function rule_hCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_HCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "quintuplet";
    p.owner = children;
    return { name: "hCoord", children };
  }

  // dCoord ::= "DCOORD" LineEnd Natural LineEnd ( BlockStart quadruplet* BlockEnd )?
  function rule_dCoord(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_DCOORD)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "quadruplet";
    p.owner = children;
    return { name: "dCoord", children };
  }

  // single ::= Natural LineEnd
  function rule_single(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Natural)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.Natural = [v0];
    children.LineEnd = [v1];
    return { name: "single", children };
  }

  // pair ::= Natural Real LineEnd
  function rule_pair(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Natural)) return;
    const v0 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.Natural = [v0];
    children.Real = [v1];
    children.LineEnd = [v2];
    return { name: "pair", children };
  }

  // triplet ::= Natural Natural Real LineEnd
  function rule_triplet(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Natural)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.Natural = [v0, v1];
    children.Real = [v2];
    children.LineEnd = [v3];
    return { name: "triplet", children };
  }

  // quadruplet ::= Natural Natural Natural Real LineEnd
  function rule_quadruplet(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Natural)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.Natural = [v0, v1, v2];
    children.Real = [v3];
    children.LineEnd = [v4];
    return { name: "quadruplet", children };
  }

  // quintuplet ::= Natural Natural Natural Natural Real LineEnd
  function rule_quintuplet(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Natural)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    const v4 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    children.Natural = [v0, v1, v2, v3];
    children.Real = [v4];
    children.LineEnd = [v5];
    return { name: "quintuplet", children };
  }

  // change ::= "CHANGE" LineEnd
  function rule_change(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_CHANGE)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1];
    return { name: "change", children };
  }

  // psdVarRank1 ::= "PSDVARRANK1" LineEnd Natural LineEnd ( BlockStart single* BlockEnd )?
  function rule_psdVarRank1(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_PSDVARRANK1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "single";
    p.owner = children;
    return { name: "psdVarRank1", children };
  }

  // psdConRank1 ::= "PSDCONRANK1" LineEnd Natural LineEnd ( BlockStart single* BlockEnd )?
  function rule_psdConRank1(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_PSDCONRANK1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v3];
    children.counts = [v2];
    p.block = "single";
    p.owner = children;
    return { name: "psdConRank1", children };
  }

  // qicsTable ::= ( "QCECONES" | "QKDCONES" | "MGMCONES" ) LineEnd Natural Natural LineEnd ( BlockStart qicsLine* BlockEnd )?
  function rule_qicsTable(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_QicsTable[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v3 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.keyword = [v0];
    children.LineEnd = [v1, v4];
    children.counts = [v2, v3];
    p.block = "qicsLine";
    p.owner = children;
    return { name: "qicsTable", children };
  }

  // qicsLine ::= Real+ LineEnd
  function rule_qicsLine(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Real[kinds[p.at]] === 1)) return;
    if ((ANY_Real[kinds[p.at]] === 1) && !p.repeat(children, loop_qicsLine)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.LineEnd = [v1];
    return { name: "qicsLine", children };
  }

  function loop_qicsLine(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Real[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v0 = p.take();
      (children.Real ??= []).push(v0);
      if (p.at === from) break;
    }
    return true;
  }

  // qicsCone ::= ( "CE" | "CRE" | "SVECPSD" | "HVECPSD" | "SVECQE" | "HVECQE" | "SVECQRE" | "HVECQRE" | "SVECORE" | "HVECORE" | "SVECTRE" | "HVECTRE" ) Natural
  function rule_qicsCone(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_QicsCone[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v1 = p.take();
    children.cone = [v0];
    children.Natural = [v1];
    return { name: "qicsCone", children };
  }

  // qicsTableCone ::= TableIndex ( "SVECQCE" | "HVECQCE" | "SVECQKD" | "HVECQKD" | "SVECMGM" | "HVECMGM" | "SVECTGM" | "HVECTGM" ) Natural
  function rule_qicsTableCone(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_TableIndex)) return;
    const v0 = p.take();
    if (!(ANY_QicsTableCone[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_Natural)) return;
    const v2 = p.take();
    children.TableIndex = [v0];
    children.cone = [v1];
    children.Natural = [v2];
    return { name: "qicsTableCone", children };
  }

  return {
    "file": rule_file,
    "item": rule_item,
    "ver": rule_ver,
    "powCones": rule_powCones,
    "parameter": rule_parameter,
    "objSense": rule_objSense,
    "psdVar": rule_psdVar,
    "var": rule_var,
    "int": rule_int,
    "psdCon": rule_psdCon,
    "con": rule_con,
    "coneLine": rule_coneLine,
    "cone": rule_cone,
    "plainCone": rule_plainCone,
    "powerCone": rule_powerCone,
    "objFCoord": rule_objFCoord,
    "objACoord": rule_objACoord,
    "objBCoord": rule_objBCoord,
    "fCoord": rule_fCoord,
    "aCoord": rule_aCoord,
    "bCoord": rule_bCoord,
    "hCoord": rule_hCoord,
    "dCoord": rule_dCoord,
    "single": rule_single,
    "pair": rule_pair,
    "triplet": rule_triplet,
    "quadruplet": rule_quadruplet,
    "quintuplet": rule_quintuplet,
    "change": rule_change,
    "psdVarRank1": rule_psdVarRank1,
    "psdConRank1": rule_psdConRank1,
    "qicsTable": rule_qicsTable,
    "qicsLine": rule_qicsLine,
    "qicsCone": rule_qicsCone,
    "qicsTableCone": rule_qicsTableCone,
  };
}
