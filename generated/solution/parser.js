// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "Word", // 3
    "Name", // 4
    "TextName", // 5
    "Value", // 6
    "Space", // 7
    "ModelStatus", // 8
    "PrimalValues", // 9
    "DualValues", // 10
    "Basis", // 11
    "BasisVersion", // 12
    "Columns", // 13
    "Rows", // 14
    "CbcStatus", // 15
    "Stars", // 16
    "SolutionStatus", // 17
    "ObjectiveValue", // 18
    "NoSolution", // 19
    "Comment", // 20
    "Objective", // 21
    "Real", // 22
    "Infinite", // 23
    "PlainName", // 24
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128]],
    states: [
      [["",3,-1],["0-9",7,-1],["\t\n\r ",4,-1],["-+",5,-1],["Ii",8,-1],["\u00fe",-1,-1],[".",6,-1]], // 0: after ""
      [["",3,-1],["A-GJ-LNP-Z",12,-1],["0-9",7,-1],["\t\n\r ",4,-1],["-+",5,-1],["\u00fe",-1,-1],["#",9,-1],["*",10,-1],[".",6,-1],["=",11,-1],["H",13,-1],["I",14,-1],["M",15,-1],["O",16,-1],["i",8,-1],["n",17,-1],["o",18,-1],["s",19,-1]], // 1: after ""
      [["",3,-1],["A-GJ-LNP-Z",12,-1],["0-9",7,-1],["\t\n\r ",4,-1],["-+",5,-1],["\u00fe",-1,-1],["#",9,-1],["*",10,-1],[".",6,-1],["=",11,-1],["H",13,-1],["I",14,-1],["M",15,-1],["O",16,-1],["i",8,-1],["n",17,-1],["o",18,-1],["s",19,-1]], // 2: after ""
      [["",3,24],["\t\n\r \u00fe",-1,24]], // 3: after "\u0080", where PlainName may end
      [["",-1,7],["\t\n\r ",4,7]], // 4: after "\t", where Space may end
      [["",3,24],["0-9",7,24],["\t\n\r \u00fe",-1,24],["Ii",8,24],[".",6,24]], // 5: after "+", where PlainName may end
      [["",3,24],["0-9",20,24],["\t\n\r \u00fe",-1,24]], // 6: after ".", where PlainName may end
      [["",3,24],["0-9",7,24],["\t\n\r \u00fe",-1,22],["Ee",22,24],[".",21,24]], // 7: after "9", where PlainName or Real may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Nn",23,24]], // 8: after "I", where PlainName may end
      [["",3,24],["\n\r\u00fe",-1,20],["\t",24,24],[" ",25,24],["#",26,24]], // 9: after "#", where PlainName or Comment may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["*",27,24]], // 10: after "*", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Oo",28,24],["i",29,24]], // 11: after "=", where PlainName may end
      [["",3,24],["-()A-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24]], // 12: after "A", where PlainName may end
      [["",3,24],["-()A-Za-hj-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["i",31,24]], // 13: after "H", where PlainName may end
      [["",3,24],["-()A-MO-Za-mo-z",12,24],["\t\n\r\u00fe",-1,24],["Nn",32,24],[" ",30,24]], // 14: after "I", where PlainName may end
      [["",3,24],["-()A-Za-np-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["o",33,24]], // 15: after "M", where PlainName may end
      [["",3,24],["-()AC-Zac-z",12,24],["\t\n\r\u00fe",-1,24],["Bb",34,24],[" ",30,24]], // 16: after "O", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["o",35,24]], // 17: after "n", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Bb",36,24]], // 18: after "o", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["o",37,24]], // 19: after "s", where PlainName may end
      [["",3,24],["0-9",20,24],["\t\n\r \u00fe",-1,22],["Ee",22,24]], // 20: after ".9", where PlainName or Real may end
      [["",3,24],["0-9",21,24],["\t\n\r \u00fe",-1,22],["Ee",22,24]], // 21: after "9.", where PlainName or Real may end
      [["",3,24],["0-9",39,24],["\t\n\r \u00fe",-1,24],["-+",38,24]], // 22: after "9E", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Ff",40,24]], // 23: after "IN", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,20]], // 24: after "#\t", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Oo",44,-1],["B",41,-1],["C",42,-1],["D",43,-1],["P",45,-1],["R",46,-1]], // 25: after "# ", where Comment may end
      [["",3,24],["\n\r\u00fe",-1,20],["\t ",24,24],["#",26,24]], // 26: after "##", where PlainName or Comment may end
      [["",3,24],["\t 0-9",-1,16],["\n\r\u00fe",-1,24]], // 27: after "**", where PlainName or Stars may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Bb",47,24]], // 28: after "=O", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["n",48,24]], // 29: after "=i", where PlainName may end
      [["",-1,-1],["()A-Za-z",49,-1],[" ",30,-1],["-",50,-1]], // 30: after "A "
      [["",3,24],["-()A-FH-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["G",51,24]], // 31: after "Hi", where PlainName may end
      [["",3,24],["-()A-EG-Za-eg-z",12,24],["\t\n\r\u00fe",-1,24],["Ff",52,24],[" ",30,24]], // 32: after "IN", where PlainName may end
      [["",3,24],["-()A-Za-ce-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["d",53,24]], // 33: after "Mo", where PlainName may end
      [["",3,24],["-()A-IK-Za-ik-z",12,24],["\t\n\r\u00fe",-1,24],["Jj",54,24],[" ",30,24]], // 34: after "OB", where PlainName may end
      [["",3,24],["\t\n\r\u00fe",-1,24],[" ",55,24]], // 35: after "no", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Jj",56,24]], // 36: after "oB", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["l",57,24]], // 37: after "so", where PlainName may end
      [["",3,24],["0-9",39,24],["\t\n\r \u00fe",-1,24]], // 38: after "9E+", where PlainName may end
      [["",3,24],["0-9",39,24],["\t\n\r \u00fe",-1,22]], // 39: after "9E9", where PlainName or Real may end
      [["",3,24],["\t\n\r \u00fe",-1,23],["Ii",58,24]], // 40: after "INF", where PlainName or Infinite may end
      [["",24,-1],["\n\r\u00fe",-1,20],["a",59,-1]], // 41: after "# B", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["o",60,-1]], // 42: after "# C", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["u",61,-1]], // 43: after "# D", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Bb",62,-1]], // 44: after "# O", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["r",63,-1]], // 45: after "# P", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["o",64,-1]], // 46: after "# R", where Comment may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Jj",65,24]], // 47: after "=OB", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["f",66,24]], // 48: after "=in", where PlainName may end
      [["",-1,-1],["-()A-Za-z",49,-1],[" ",30,-1]], // 49: after "A )"
      [["",-1,-1],["-()A-Za-z",49,-1],[" ",67,-1]], // 50: after "A -"
      [["",3,24],["-()A-GI-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["H",68,24]], // 51: after "HiG", where PlainName may end
      [["",3,24],["-()A-HJ-Za-hj-z",12,24],["\t\n\r\u00fe",-1,23],["Ii",69,24],[" ",30,23]], // 52: after "INF", where PlainName or Infinite may end
      [["",3,24],["-()A-Za-df-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["e",70,24]], // 53: after "Mod", where PlainName may end
      [["",3,24],["-()A-DF-Za-df-z",12,24],["\t\n\r\u00fe",-1,24],["Ee",71,24],[" ",30,24]], // 54: after "OBJ", where PlainName may end
      [["",-1,-1],["s",72,-1]], // 55: after "no "
      [["",3,24],["\t\n\r \u00fe",-1,24],["Ee",73,24]], // 56: after "oBJ", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["u",74,24]], // 57: after "sol", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Nn",75,24]], // 58: after "INFI", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",76,-1]], // 59: after "# Ba", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",77,-1]], // 60: after "# Co", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["a",78,-1]], // 61: after "# Du", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Jj",79,-1]], // 62: after "# OB", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["i",80,-1]], // 63: after "# Pr", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["w",81,-1]], // 64: after "# Ro", where Comment may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["=",82,24]], // 65: after "=OBJ", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["e",83,24]], // 66: after "=inf", where PlainName may end
      [["",-1,-1],["()A-Za-np-z",49,-1],[" ",30,-1],["-",50,-1],["o",84,-1]], // 67: after "A - "
      [["",3,24],["-()A-RT-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["S",85,24]], // 68: after "HiGH", where PlainName may end
      [["",3,24],["-()A-MO-Za-mo-z",12,24],["\t\n\r\u00fe",-1,24],["Nn",86,24],[" ",30,24]], // 69: after "INFI", where PlainName may end
      [["",3,24],["-()A-Za-km-z",12,24],["\t\n\r\u00fe",-1,24],[" ",30,24],["l",87,24]], // 70: after "Mode", where PlainName may end
      [["",3,24],["-()ABD-Zabd-z",12,24],["\t\n\r\u00fe",-1,24],["Cc",88,24],[" ",30,24]], // 71: after "OBJE", where PlainName may end
      [["",-1,-1],["o",89,-1]], // 72: after "no s"
      [["",3,24],["\t\n\r \u00fe",-1,24],["Cc",90,24]], // 73: after "oBJE", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["t",91,24]], // 74: after "solu", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Ii",92,24]], // 75: after "INFIN", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,20],["i",93,-1]], // 76: after "# Bas", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["u",94,-1]], // 77: after "# Col", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",95,-1]], // 78: after "# Dua", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Ee",96,-1]], // 79: after "# OBJ", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["m",97,-1]], // 80: after "# Pri", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",98,-1]], // 81: after "# Row", where Comment may end
      [["",-1,18]], // 82: after "=OBJ=", where ObjectiveValue may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["a",99,24]], // 83: after "=infe", where PlainName may end
      [["",-1,-1],["-()A-Zac-z",49,-1],[" ",30,-1],["b",100,-1]], // 84: after "A - o"
      [["",3,24],["-()A-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",101,24],["_",102,24]], // 85: after "HiGHS", where PlainName may end
      [["",3,24],["-()A-HJ-Za-hj-z",12,24],["\t\n\r\u00fe",-1,24],["Ii",103,24],[" ",30,24]], // 86: after "INFIN", where PlainName may end
      [["",3,24],["-()A-Za-z",12,24],["\t\n\r\u00fe",-1,24],[" ",104,24]], // 87: after "Model", where PlainName may end
      [["",3,24],["-()A-SU-Za-su-z",12,24],["\t\n\r\u00fe",-1,24],["Tt",105,24],[" ",30,24]], // 88: after "OBJEC", where PlainName may end
      [["",-1,-1],["l",106,-1]], // 89: after "no so"
      [["",3,24],["\t\n\r \u00fe",-1,24],["Tt",107,24]], // 90: after "oBJEC", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["i",108,24]], // 91: after "solut", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Tt",109,24]], // 92: after "INFINI", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",110,-1]], // 93: after "# Basi", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["m",111,-1]], // 94: after "# Colu", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",112,-1]], // 95: after "# Dual", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Cc",113,-1]], // 96: after "# OBJE", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["a",114,-1]], // 97: after "# Prim", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["\t ",-1,14]], // 98: after "# Rows", where Comment or Rows may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["s",115,24]], // 99: after "=infea", where PlainName may end
      [["",-1,-1],["-()A-Za-ik-z",49,-1],[" ",30,-1],["j",116,-1]], // 100: after "A - ob"
      [["",-1,-1],["()A-Za-uw-z",49,-1],[" ",30,-1],["-",50,-1],["v",117,-1]], // 101: after "HiGHS "
      [["",3,24],["\t\n\r \u00fe",-1,24],["b",118,24]], // 102: after "HiGHS_", where PlainName may end
      [["",3,24],["-()A-SU-Za-su-z",12,24],["\t\n\r\u00fe",-1,24],["Tt",119,24],[" ",30,24]], // 103: after "INFINI", where PlainName may end
      [["",-1,-1],["()A-Za-rt-z",49,-1],[" ",30,-1],["-",50,-1],["s",120,-1]], // 104: after "Model "
      [["",3,24],["-()A-HJ-Za-hj-z",12,24],["\t\n\r\u00fe",-1,24],["Ii",121,24],[" ",30,24]], // 105: after "OBJECT", where PlainName may end
      [["",-1,-1],["u",122,-1]], // 106: after "no sol"
      [["",3,24],["\t\n\r \u00fe",-1,24],["Ii",123,24]], // 107: after "oBJECT", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["o",124,24]], // 108: after "soluti", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["Yy",125,24]], // 109: after "INFINIT", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,11],["\t ",110,-1]], // 110: after "# Basis", where Basis may end
      [["",24,-1],["\n\r\u00fe",-1,20],["n",126,-1]], // 111: after "# Colum", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",127,-1]], // 112: after "# Dual ", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Tt",128,-1]], // 113: after "# OBJEC", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",129,-1]], // 114: after "# Prima", where Comment may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["=",130,24]], // 115: after "=infeas", where PlainName may end
      [["",-1,-1],["-()A-Za-df-z",49,-1],[" ",30,-1],["e",131,-1]], // 116: after "A - obj"
      [["",-1,-1],["-()A-Za-z",49,-1],["0-9",132,-1],[" ",30,-1]], // 117: after "HiGHS v"
      [["",3,24],["\t\n\r \u00fe",-1,24],["a",133,24]], // 118: after "HiGHS_b", where PlainName may end
      [["",3,24],["-()A-XZa-xz",12,24],["\t\n\r\u00fe",-1,24],["Yy",134,24],[" ",30,24]], // 119: after "INFINIT", where PlainName may end
      [["",-1,-1],["-()A-Za-su-z",49,-1],[" ",30,-1],["t",135,-1]], // 120: after "Model s"
      [["",3,24],["-()A-UW-Za-uw-z",12,24],["\t\n\r\u00fe",-1,24],["Vv",136,24],[" ",30,24]], // 121: after "OBJECTI", where PlainName may end
      [["",-1,-1],["t",137,-1]], // 122: after "no solu"
      [["",3,24],["\t\n\r \u00fe",-1,24],["Vv",138,24]], // 123: after "oBJECTI", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["n",139,24]], // 124: after "solutio", where PlainName may end
      [["",3,24],["\t\n\r \u00fe",-1,23]], // 125: after "INFINITY", where PlainName or Infinite may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",140,-1]], // 126: after "# Column", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["o",141,-1]], // 127: after "# Dual s", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Ii",142,-1]], // 128: after "# OBJECT", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",143,-1]], // 129: after "# Primal", where Comment may end
      [["",-1,19]], // 130: after "=infeas=", where NoSolution may end
      [["",-1,-1],["-()A-Zabd-z",49,-1],[" ",30,-1],["c",144,-1]], // 131: after "A - obje"
      [["",-1,12],["0-9",132,12]], // 132: after "HiGHS v9", where BasisVersion may end
      [["",3,24],["\t\n\r \u00fe",-1,24],["s",145,24]], // 133: after "HiGHS_ba", where PlainName may end
      [["",3,24],["-()A-Za-z",12,24],["\t\n\r\u00fe",-1,23],[" ",30,23]], // 134: after "INFINITY", where PlainName or Infinite may end
      [["",-1,-1],["-()A-Zb-z",49,-1],[" ",30,-1],["a",146,-1]], // 135: after "Model st"
      [["",3,24],["-()A-DF-Za-df-z",12,24],["\t\n\r\u00fe",-1,24],["Ee",147,24],[" ",30,24]], // 136: after "OBJECTIV", where PlainName may end
      [["",-1,-1],["i",148,-1]], // 137: after "no solut"
      [["",3,24],["\t\n\r \u00fe",-1,24],["Ee",149,24]], // 138: after "oBJECTIV", where PlainName may end
      [["",3,24],["\t\n\r\u00fe",-1,24],[" ",150,24]], // 139: after "solution", where PlainName may end
      [["",24,-1],["\n\r\u00fe",-1,20],["\t ",-1,13]], // 140: after "# Columns", where Comment or Columns may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",151,-1]], // 141: after "# Dual so", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Vv",152,-1]], // 142: after "# OBJECTI", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",153,-1]], // 143: after "# Primal ", where Comment may end
      [["",-1,-1],["-()A-Za-su-z",49,-1],[" ",30,-1],["t",154,-1]], // 144: after "A - objec"
      [["",3,24],["\t\n\r \u00fe",-1,24],["i",155,24]], // 145: after "HiGHS_bas", where PlainName may end
      [["",-1,-1],["-()A-Za-su-z",49,-1],[" ",30,-1],["t",156,-1]], // 146: after "Model sta"
      [["",3,24],["-()A-Za-z",12,24],["\t\n\r\u00fe",-1,21],[" ",157,21]], // 147: after "OBJECTIVE", where PlainName or Objective may end
      [["",-1,-1],["o",158,-1]], // 148: after "no soluti"
      [["",3,24],["\t\n\r\u00fe",-1,21],[" ",159,21]], // 149: after "oBJECTIVE", where PlainName or Objective may end
      [["",-1,-1],["s",160,-1]], // 150: after "solution "
      [["",24,-1],["\n\r\u00fe",-1,20],["u",161,-1]], // 151: after "# Dual sol", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Ee",162,-1]], // 152: after "# OBJECTIV", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["o",163,-1]], // 153: after "# Primal s", where Comment may end
      [["",-1,-1],["-()A-Za-hj-z",49,-1],[" ",30,-1],["i",164,-1]], // 154: after "A - object"
      [["",3,24],["\t\n\r \u00fe",-1,24],["s",165,24]], // 155: after "HiGHS_basi", where PlainName may end
      [["",-1,-1],["-()A-Za-tv-z",49,-1],[" ",30,-1],["u",166,-1]], // 156: after "Model stat"
      [["",-1,-1],["()A-UW-Za-uw-z",49,-1],["Vv",167,-1],[" ",30,-1],["-",50,-1]], // 157: after "OBJECTIVE "
      [["",-1,-1],["n",168,-1]], // 158: after "no solutio"
      [["",-1,-1],["Vv",169,-1]], // 159: after "oBJECTIVE "
      [["",-1,-1],["t",170,-1]], // 160: after "solution s"
      [["",24,-1],["\n\r\u00fe",-1,20],["t",171,-1]], // 161: after "# Dual solu", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",172,-1]], // 162: after "# OBJECTIVE", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",173,-1]], // 163: after "# Primal so", where Comment may end
      [["",-1,-1],["-()A-Za-uw-z",49,-1],[" ",30,-1],["v",174,-1]], // 164: after "A - objecti"
      [["",3,24],["\t\n\r \u00fe",-1,24],["_",175,24]], // 165: after "HiGHS_basis", where PlainName may end
      [["",-1,-1],["-()A-Za-rt-z",49,-1],[" ",30,-1],["s",176,-1]], // 166: after "Model statu"
      [["",-1,-1],["-()B-Zb-z",49,-1],["Aa",177,-1],[" ",30,-1]], // 167: after "OBJECTIVE V"
      [["",-1,-1],[" ",178,-1]], // 168: after "no solution"
      [["",-1,-1],["Aa",179,-1]], // 169: after "oBJECTIVE V"
      [["",-1,-1],["a",180,-1]], // 170: after "solution st"
      [["",24,-1],["\n\r\u00fe",-1,20],["i",181,-1]], // 171: after "# Dual solut", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Vv",182,-1]], // 172: after "# OBJECTIVE ", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["u",183,-1]], // 173: after "# Primal sol", where Comment may end
      [["",-1,-1],["-()A-Za-df-z",49,-1],[" ",30,-1],["e",184,-1]], // 174: after "A - objectiv"
      [["",3,24],["\t\n\r \u00fe",-1,24],["f",185,24]], // 175: after "HiGHS_basis_", where PlainName may end
      [["",-1,8]], // 176: after "Model status", where ModelStatus may end
      [["",-1,-1],["-()A-KM-Za-km-z",49,-1],["Ll",186,-1],[" ",30,-1]], // 177: after "OBJECTIVE VA"
      [["",-1,-1],["a",187,-1]], // 178: after "no solution "
      [["",-1,-1],["Ll",188,-1]], // 179: after "oBJECTIVE VA"
      [["",-1,-1],["t",189,-1]], // 180: after "solution sta"
      [["",24,-1],["\n\r\u00fe",-1,20],["o",190,-1]], // 181: after "# Dual soluti", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Aa",191,-1]], // 182: after "# OBJECTIVE V", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["t",192,-1]], // 183: after "# Primal solu", where Comment may end
      [["",-1,-1],["-()A-Za-z",49,-1],[" ",193,-1]], // 184: after "A - objective"
      [["",3,24],["\t\n\r \u00fe",-1,24],["i",194,24]], // 185: after "HiGHS_basis_f", where PlainName may end
      [["",-1,-1],["-()A-TV-Za-tv-z",49,-1],["Uu",195,-1],[" ",30,-1]], // 186: after "OBJECTIVE VAL"
      [["",-1,-1],["v",196,-1]], // 187: after "no solution a"
      [["",-1,-1],["Uu",197,-1]], // 188: after "oBJECTIVE VAL"
      [["",-1,-1],["u",198,-1]], // 189: after "solution stat"
      [["",24,-1],["\n\r\u00fe",-1,20],["n",199,-1]], // 190: after "# Dual solutio", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Ll",200,-1]], // 191: after "# OBJECTIVE VA", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["i",201,-1]], // 192: after "# Primal solut", where Comment may end
      [["",-1,-1],["()A-Za-uw-z",49,-1],[" ",30,-1],["-",50,-1],["v",202,-1]], // 193: after "A - objective "
      [["",3,24],["\t\n\r \u00fe",-1,24],["l",203,24]], // 194: after "HiGHS_basis_fi", where PlainName may end
      [["",-1,-1],["-()A-DF-Za-df-z",49,-1],["Ee",204,-1],[" ",30,-1]], // 195: after "OBJECTIVE VALU"
      [["",-1,-1],["a",205,-1]], // 196: after "no solution av"
      [["",-1,-1],["Ee",206,-1]], // 197: after "oBJECTIVE VALU"
      [["",-1,-1],["s",207,-1]], // 198: after "solution statu"
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",208,-1]], // 199: after "# Dual solution", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Uu",209,-1]], // 200: after "# OBJECTIVE VAL", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["o",210,-1]], // 201: after "# Primal soluti", where Comment may end
      [["",-1,-1],["-()A-Zb-z",49,-1],[" ",30,-1],["a",211,-1]], // 202: after "A - objective v"
      [["",3,24],["\t\n\r \u00fe",-1,24],["e",212,24]], // 203: after "HiGHS_basis_fil", where PlainName may end
      [["",-1,-1],["-()A-Za-z",49,-1],[" ",30,-1],[":",213,-1]], // 204: after "OBJECTIVE VALUE"
      [["",-1,-1],["i",214,-1]], // 205: after "no solution ava"
      [["",-1,-1],[":",213,-1]], // 206: after "oBJECTIVE VALUE"
      [["",-1,-1],[":",215,-1]], // 207: after "solution status"
      [["",24,-1],["\n\r\u00fe",-1,20],["v",216,-1]], // 208: after "# Dual solution ", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["Ee",217,-1]], // 209: after "# OBJECTIVE VALU", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["n",218,-1]], // 210: after "# Primal solutio", where Comment may end
      [["",-1,-1],["-()A-Za-km-z",49,-1],[" ",30,-1],["l",219,-1]], // 211: after "A - objective va"
      [["",3,24],["\t\n\r\u00fe",-1,24],[" ",220,24]], // 212: after "HiGHS_basis_file", where PlainName may end
      [["",-1,18]], // 213: after "OBJECTIVE VALUE:", where ObjectiveValue may end
      [["",-1,-1],["l",221,-1]], // 214: after "no solution avai"
      [["",-1,17]], // 215: after "solution status:", where SolutionStatus may end
      [["",24,-1],["\n\r\u00fe",-1,20],["a",222,-1]], // 216: after "# Dual solution v", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",223,-1]], // 217: after "# OBJECTIVE VALUE", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],[" ",224,-1]], // 218: after "# Primal solution", where Comment may end
      [["",-1,-1],["-()A-Za-tv-z",49,-1],[" ",30,-1],["u",225,-1]], // 219: after "A - objective val"
      [["",-1,-1],["v",226,-1]], // 220: after "HiGHS_basis_file "
      [["",-1,-1],["a",227,-1]], // 221: after "no solution avail"
      [["",24,-1],["\n\r\u00fe",-1,20],["l",228,-1]], // 222: after "# Dual solution va", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["=",229,-1]], // 223: after "# OBJECTIVE VALUE ", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["v",230,-1]], // 224: after "# Primal solution ", where Comment may end
      [["",-1,-1],["-()A-Za-df-z",49,-1],[" ",30,-1],["e",231,-1]], // 225: after "A - objective valu"
      [["",-1,-1],["0-9",132,-1]], // 226: after "HiGHS_basis_file v"
      [["",-1,-1],["b",232,-1]], // 227: after "no solution availa"
      [["",24,-1],["\n\r\u00fe",-1,20],["u",233,-1]], // 228: after "# Dual solution val", where Comment may end
      [["",-1,18]], // 229: after "# OBJECTIVE VALUE =", where ObjectiveValue may end
      [["",24,-1],["\n\r\u00fe",-1,20],["a",234,-1]], // 230: after "# Primal solution v", where Comment may end
      [["",-1,15],["-()A-Za-z",49,15],[" ",30,15]], // 231: after "A - objective value", where CbcStatus may end
      [["",-1,-1],["l",235,-1]], // 232: after "no solution availab"
      [["",24,-1],["\n\r\u00fe",-1,20],["e",236,-1]], // 233: after "# Dual solution valu", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["l",237,-1]], // 234: after "# Primal solution va", where Comment may end
      [["",-1,-1],["e",238,-1]], // 235: after "no solution availabl"
      [["",24,-1],["\n\r\u00fe",-1,20],["s",239,-1]], // 236: after "# Dual solution value", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["u",240,-1]], // 237: after "# Primal solution val", where Comment may end
      [["",-1,19]], // 238: after "no solution available", where NoSolution may end
      [["",-1,10]], // 239: after "# Dual solution values", where DualValues may end
      [["",24,-1],["\n\r\u00fe",-1,20],["e",241,-1]], // 240: after "# Primal solution valu", where Comment may end
      [["",24,-1],["\n\r\u00fe",-1,20],["s",242,-1]], // 241: after "# Primal solution value", where Comment may end
      [["",-1,9]], // 242: after "# Primal solution values", where PrimalValues may end
    ],
  };

  const rules = {
    "file": {"first":[5,8,15,17,18,19,21,22,23,24]},
    "line": {"label":"a line of a solution","isChoice":true,"first":[5,8,15,17,18,19,21,22,23,24]},
    "status": {"first":[17]},
    "objective": {"first":[18]},
    "noSolution": {"first":[19]},
    "entry": {"label":"a name with its value","first":[5,21,23,24]},
    "numbers": {"label":"a line of numbers","first":[22]},
    "words": {"first":[3,4,5,21,22,23,24]},
    "highs": {"label":"a solution of HiGHS","first":[8]},
    "section": {"first":[9,10,11]},
    "sectionLine": {"isChoice":true,"first":[13,14,21,24]},
    "highsObjective": {"first":[21]},
    "figure": {"first":[24]},
    "list": {"label":"a list of values","first":[13,14]},
    "listLine": {"isChoice":true,"first":[5,21,22,23,24]},
    "cbc": {"label":"a solution of CBC","first":[15]},
    "cbcLine": {"first":[16,22]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(25);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const T_ModelStatus = 8;
  const T_CbcStatus = 15;
  const T_SolutionStatus = 17;
  const T_ObjectiveValue = 18;
  const T_NoSolution = 19;
  const ANY_TextName = anyOf(5, 21, 23, 24);
  const T_Real = 22;
  const ANY_Value = anyOf(6, 22, 23);
  const T_LineEnd = 1;
  const ANY_Word = anyOf(3, 4, 5, 21, 22, 23, 24);
  const T_PlainName = 24;
  const T_PrimalValues = 9;
  const T_DualValues = 10;
  const T_Basis = 11;
  const T_BasisVersion = 12;
  const T_Objective = 21;
  const T_Columns = 13;
  const T_Rows = 14;
  const T_Stars = 16;
  const ANY_Name = anyOf(4, 5, 21, 22, 23, 24);

  // file ::= line*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "line";
    p.owner = children;
    return { name: "file", children };
  }

  // line ::= highs | cbc | status | objective | noSolution | entry | numbers
  function rule_line(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_ModelStatus) {
      const v0 = rule_highs(p);
      if (v0 === undefined) return;
      children.highs = [v0];
    } else if (kinds[p.at] === T_CbcStatus) {
      const v1 = rule_cbc(p);
      if (v1 === undefined) return;
      children.cbc = [v1];
    } else if (kinds[p.at] === T_SolutionStatus) {
      const v2 = rule_status(p);
      if (v2 === undefined) return;
      children.status = [v2];
    } else if (kinds[p.at] === T_ObjectiveValue) {
      const v3 = rule_objective(p);
      if (v3 === undefined) return;
      children.objective = [v3];
    } else if (kinds[p.at] === T_NoSolution) {
      const v4 = rule_noSolution(p);
      if (v4 === undefined) return;
      children.noSolution = [v4];
    } else if (ANY_TextName[kinds[p.at]] === 1) {
      const v5 = rule_entry(p);
      if (v5 === undefined) return;
      children.entry = [v5];
    } else if (kinds[p.at] === T_Real) {
      const v6 = rule_numbers(p);
      if (v6 === undefined) return;
      children.numbers = [v6];
    } else return;
    return { name: "line", children };
  }

  // status ::= SolutionStatus words
  function rule_status(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SolutionStatus)) return;
    const v0 = p.take();
    const v1 = rule_words(p);
    if (v1 === undefined) return;
    children.SolutionStatus = [v0];
    children.words = [v1];
    return { name: "status", children };
  }

  // objective ::= ObjectiveValue Value LineEnd
  function rule_objective(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_ObjectiveValue)) return;
    const v0 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.ObjectiveValue = [v0];
    children.Value = [v1];
    children.LineEnd = [v2];
    return { name: "objective", children };
  }

  // noSolution ::= NoSolution LineEnd
  function rule_noSolution(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_NoSolution)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.NoSolution = [v0];
    children.LineEnd = [v1];
    return { name: "noSolution", children };
  }

  // entry ::= TextName Value Word* LineEnd
  function rule_entry(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_TextName[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    children.TextName = [v0];
    children.Value = [v1];
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_entry)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v3 = p.take();
    children.LineEnd = [v3];
    return { name: "entry", children };
  }

  function loop_entry(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v2 = p.take();
      (children.Word ??= []).push(v2);
      if (p.at === from) break;
    }
    return true;
  }

  // numbers ::= Real+ PlainName? LineEnd
  function rule_numbers(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Real)) return;
    if ((kinds[p.at] === T_Real) && !p.repeat(children, loop_numbers)) return;
    if (kinds[p.at] === T_PlainName) {
      const v1 = p.take();
      children.remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "numbers", children };
  }

  function loop_numbers(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Real) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v0 = p.take();
      (children.Real ??= []).push(v0);
      if (p.at === from) break;
    }
    return true;
  }

  // words ::= Word+ LineEnd
  function rule_words(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Word[kinds[p.at]] === 1)) return;
    if ((ANY_Word[kinds[p.at]] === 1) && !p.repeat(children, loop_words)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.LineEnd = [v1];
    return { name: "words", children };
  }

  function loop_words(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Word[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v0 = p.take();
      (children.Word ??= []).push(v0);
      if (p.at === from) break;
    }
    return true;
  }

  // highs ::= ModelStatus LineEnd words ( BlockStart section* BlockEnd )?
  function rule_highs(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_ModelStatus)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    const v2 = rule_words(p);
    if (v2 === undefined) return;
    children.ModelStatus = [v0];
    children.LineEnd = [v1];
    children.words = [v2];
    p.block = "section";
    p.owner = children;
    return { name: "highs", children };
  }

  // section ::= ( PrimalValues | DualValues | Basis LineEnd BasisVersion ) LineEnd words ( BlockStart sectionLine* BlockEnd )?
  function rule_section(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_PrimalValues) {
      const v0 = p.take();
      children.PrimalValues = [v0];
    } else if (kinds[p.at] === T_DualValues) {
      const v1 = p.take();
      children.DualValues = [v1];
    } else if (kinds[p.at] === T_Basis) {
      const v2 = p.take();
      if (!(kinds[p.at] === T_LineEnd)) return;
      const v3 = p.take();
      if (!(kinds[p.at] === T_BasisVersion)) return;
      const v4 = p.take();
      children.Basis = [v2];
      children.LineEnd = [v3];
      children.BasisVersion = [v4];
    } else return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    const v6 = rule_words(p);
    if (v6 === undefined) return;
    (children.LineEnd ??= []).push(v5);
    children.words = [v6];
    p.block = "sectionLine";
    p.owner = children;
    return { name: "section", children };
  }

  // sectionLine ::= highsObjective | figure | list
  function rule_sectionLine(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Objective) {
      const v0 = rule_highsObjective(p);
      if (v0 === undefined) return;
      children.highsObjective = [v0];
    } else if (kinds[p.at] === T_PlainName) {
      const v1 = rule_figure(p);
      if (v1 === undefined) return;
      children.figure = [v1];
    } else if (kinds[p.at] === T_Columns || kinds[p.at] === T_Rows) {
      const v2 = rule_list(p);
      if (v2 === undefined) return;
      children.list = [v2];
    } else return;
    return { name: "sectionLine", children };
  }

  // highsObjective ::= "Objective" Value LineEnd
  function rule_highsObjective(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Objective)) return;
    const v0 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.Objective = [v0];
    children.Value = [v1];
    children.LineEnd = [v2];
    return { name: "highsObjective", children };
  }

  // figure ::= PlainName words
  function rule_figure(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_PlainName)) return;
    const v0 = p.take();
    const v1 = rule_words(p);
    if (v1 === undefined) return;
    children.PlainName = [v0];
    children.words = [v1];
    return { name: "figure", children };
  }

  // list ::= ( Columns | Rows ) Real PlainName? LineEnd ( BlockStart listLine* BlockEnd )?
  function rule_list(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Columns) {
      const v0 = p.take();
      children.Columns = [v0];
    } else if (kinds[p.at] === T_Rows) {
      const v1 = p.take();
      children.Rows = [v1];
    } else return;
    if (!(kinds[p.at] === T_Real)) return;
    const v2 = p.take();
    children.count = [v2];
    if (kinds[p.at] === T_PlainName) {
      const v3 = p.take();
      children.remark = [v3];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.LineEnd = [v4];
    p.block = "listLine";
    p.owner = children;
    return { name: "list", children };
  }

  // listLine ::= entry | numbers
  function rule_listLine(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_TextName[kinds[p.at]] === 1) {
      const v0 = rule_entry(p);
      if (v0 === undefined) return;
      children.entry = [v0];
    } else if (kinds[p.at] === T_Real) {
      const v1 = rule_numbers(p);
      if (v1 === undefined) return;
      children.numbers = [v1];
    } else return;
    return { name: "listLine", children };
  }

  // cbc ::= CbcStatus Value LineEnd ( BlockStart cbcLine* BlockEnd )?
  function rule_cbc(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_CbcStatus)) return;
    const v0 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v1 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.CbcStatus = [v0];
    children.Value = [v1];
    children.LineEnd = [v2];
    p.block = "cbcLine";
    p.owner = children;
    return { name: "cbc", children };
  }

  // cbcLine ::= Stars? Real Name Value Value LineEnd
  function rule_cbcLine(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Stars) {
      const v0 = p.take();
      children.Stars = [v0];
    }
    if (!(kinds[p.at] === T_Real)) return;
    const v1 = p.take();
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v3 = p.take();
    if (!(ANY_Value[kinds[p.at]] === 1)) return;
    const v4 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v5 = p.take();
    children.index = [v1];
    children.Name = [v2];
    children.level = [v3];
    children.dual = [v4];
    children.LineEnd = [v5];
    return { name: "cbcLine", children };
  }

  return {
    "file": rule_file,
    "line": rule_line,
    "status": rule_status,
    "objective": rule_objective,
    "noSolution": rule_noSolution,
    "entry": rule_entry,
    "numbers": rule_numbers,
    "words": rule_words,
    "highs": rule_highs,
    "section": rule_section,
    "sectionLine": rule_sectionLine,
    "highsObjective": rule_highsObjective,
    "figure": rule_figure,
    "list": rule_list,
    "listLine": rule_listLine,
    "cbc": rule_cbc,
    "cbcLine": rule_cbcLine,
  };
}
