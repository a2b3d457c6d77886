// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "Space", // 3
    "Comment", // 4
    "SosType", // 5
    "Label", // 6
    "SpacedLabel", // 7
    "Real", // 8
    "Arrow", // 9
    "Sign", // 10
    "Plus", // 11
    "Minus", // 12
    "Comparison", // 13
    "AtMost", // 14
    "AtLeast", // 15
    "Equals", // 16
    "Star", // 17
    "Caret", // 18
    "Colon", // 19
    "OpenBracket", // 20
    "CloseBracket", // 21
    "Half", // 22
    "Unsupported", // 23
    "General_Constraints", // 24
    "General_Constraint", // 25
    "Gencons", // 26
    "Genconstrs", // 27
    "PWLObj", // 28
    "Scenario", // 29
    "Minimize_multiMinusobjectives", // 30
    "Maximize_multiMinusobjectives", // 31
    "Sense_min", // 32
    "Minimize", // 33
    "Minimise", // 34
    "Minimum", // 35
    "Min", // 36
    "Sense_max", // 37
    "Maximize", // 38
    "Maximise", // 39
    "Maximum", // 40
    "Max", // 41
    "SubjectTo", // 42
    "Subject_To", // 43
    "Such_That", // 44
    "Word_s_t_", // 45
    "Word_st_", // 46
    "Word_st", // 47
    "Lazy_Constraints", // 48
    "User_Cuts", // 49
    "BoundsHead", // 50
    "Bounds", // 51
    "Bound", // 52
    "GeneralsHead", // 53
    "Generals", // 54
    "General", // 55
    "Gen", // 56
    "Integers", // 57
    "Integer", // 58
    "Int", // 59
    "BinariesHead", // 60
    "Binaries", // 61
    "Binary", // 62
    "Bin", // 63
    "SemisHead", // 64
    "SemiMinusContinuous", // 65
    "Semis", // 66
    "Semi", // 67
    "SOS", // 68
    "End", // 69
    "Infinite", // 70
    "Word_inf", // 71
    "Word_infinity", // 72
    "Word_free", // 73
    "Name", // 74
    "PlainName", // 75
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128],[160,129],[161,128],[181,130],[182,128],[192,131],[5760,132],[5761,131],[8192,129],[8203,128],[8232,129],[8234,128],[8239,129],[8240,128],[8287,129],[8288,128],[11264,131],[12288,129],[12289,131],[65120,128],[65279,129],[65280,128]],
    states: [
      [["",4,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0082\u00fe",-1,-1],["0-9",10,-1],["\t\n\r ",3,-1],["Ff",15,-1],["Ii",16,-1],["Ss",17,-1],["*",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["/",9,-1],[":",11,-1],["<",12,-1],["=",13,-1],[">",14,-1],["[",18,-1],["\\",19,-1],["]",20,-1],["^",21,-1]], // 0: after ""
      [["",22,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0082\u00fe",-1,-1],["0-9",10,-1],["\t\n\r ",3,-1],["Bb",24,-1],["Ee",25,-1],["Ff",26,-1],["Gg",27,-1],["Ii",28,-1],["Ll",29,-1],["Mm",30,-1],["Pp",31,-1],["Ss",32,-1],["Uu",33,-1],["*",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["/",23,-1],[":",11,-1],["<",12,-1],["=",13,-1],[">",14,-1],["[",18,-1],["\\",19,-1],["]",20,-1],["^",21,-1]], // 1: after ""
      [["",22,-1],["\u0000-\b\u000b\f\u000e-\u001f\u007f-\u0082\u00fe",-1,-1],["0-9",10,-1],["\t\n\r ",3,-1],["Bb",24,-1],["Ee",25,-1],["Ff",26,-1],["Gg",27,-1],["Ii",28,-1],["Ll",29,-1],["Mm",30,-1],["Pp",31,-1],["Ss",32,-1],["Uu",33,-1],["*",5,-1],["+",6,-1],["-",7,-1],[".",8,-1],["/",23,-1],[":",11,-1],["<",12,-1],["=",13,-1],[">",14,-1],["[",18,-1],["\\",19,-1],["]",20,-1],["^",21,-1]], // 2: after ""
      [["",-1,3],["\t\n\r ",3,3]], // 3: after " ", where Space may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],[":",34,75],["[",35,75]], // 4: after "\u0083", where PlainName may end
      [["",-1,17]], // 5: after "*", where Star may end
      [["",-1,11]], // 6: after "+", where Plus may end
      [["",-1,12],[">",36,12]], // 7: after "-", where Minus may end
      [["",-1,-1],["0-9",37,-1]], // 8: after "."
      [["",4,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",38,75],["2",39,75],[":",34,75],["[",35,75]], // 9: after "/", where PlainName may end
      [["",-1,8],["0-9",10,8],["Ee",41,8],[".",40,8],[":",34,8]], // 10: after "0", where Real may end
      [["",-1,19]], // 11: after ":", where Colon may end
      [["",-1,14],["=",42,14]], // 12: after "<", where AtMost may end
      [["",-1,16],["<",42,16],["=",43,16],[">",44,16]], // 13: after "=", where Equals may end
      [["",-1,15],["=",44,15]], // 14: after ">", where AtLeast may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Rr",45,75],[":",34,75],["[",35,75]], // 15: after "f", where PlainName may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Nn",46,75],[":",34,75],["[",35,75]], // 16: after "i", where PlainName may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["12",47,75],[":",34,75],["[",35,75]], // 17: after "s", where PlainName may end
      [["",-1,20]], // 18: after "[", where OpenBracket may end
      [["",19,4],["\n\r\u00fe",-1,4]], // 19: after "\\", where Comment may end
      [["",-1,21]], // 20: after "]", where CloseBracket may end
      [["",-1,18]], // 21: after "^", where Caret may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],[":",34,75],["[",49,75]], // 22: after "\u0083", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",50,75],["2",51,75],[":",34,75],["[",49,75]], // 23: after "/", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",52,75],["Oo",53,75],[":",34,75],["[",49,75]], // 24: after "b", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",54,75],[":",34,75],["[",49,75]], // 25: after "e", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",55,75],[":",34,75],["[",49,75]], // 26: after "f", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",56,75],[":",34,75],["[",49,75]], // 27: after "g", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",57,75],[":",34,75],["[",49,75]], // 28: after "i", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Aa",58,75],[":",34,75],["[",49,75]], // 29: after "l", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Aa",59,75],["Ii",60,75],[":",34,75],["[",49,75]], // 30: after "m", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ww",61,75],[":",34,75],["[",49,75]], // 31: after "p", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["12",63,75],["Cc",64,75],["Ee",65,75],["Oo",66,75],["Tt",67,75],["Uu",68,75],[".",62,75],[":",34,75],["[",49,75]], // 32: after "s", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",69,75],[":",34,75],["[",49,75]], // 33: after "u", where PlainName may end
      [["",-1,6],[":",70,6]], // 34: after "\u0083:", where Label may end
      [["",35,-1],["\t-\r \\\u0081\u0084\u00fe",-1,-1],["[",71,-1],["]",4,-1]], // 35: after "\u0083["
      [["",-1,9]], // 36: after "->", where Arrow may end
      [["",-1,8],["0-9",37,8],["Ee",41,8]], // 37: after ".0", where Real may end
      [["",-1,-1],["\t ",38,-1],["2",72,-1]], // 38: after "/ "
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,22],[".",73,75],[":",34,22],["[",74,22]], // 39: after "/2", where PlainName or Half may end
      [["",-1,8],["0-9",40,8],["Ee",41,8]], // 40: after "0.", where Real may end
      [["",-1,-1],["0-9",76,-1],["-+",75,-1]], // 41: after "0e"
      [["",-1,14]], // 42: after "<=", where AtMost may end
      [["",-1,16]], // 43: after "==", where Equals may end
      [["",-1,15]], // 44: after "=>", where AtLeast may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Ee",77,75],[":",34,75],["[",35,75]], // 45: after "fr", where PlainName may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Ff",78,75],[":",34,75],["[",35,75]], // 46: after "in", where PlainName may end
      [["",4,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",79,75],[":",80,75],["[",35,75]], // 47: after "s1", where PlainName may end
      [["",-1,-1],["\t ",48,-1],[":",81,-1]], // 48: after "\u0083 "
      [["",49,-1],["\t-\r \\\u0081\u0084\u00fe",-1,-1],["[",82,-1],["]",22,-1]], // 49: after "\u0083["
      [["",-1,-1],["\t ",50,-1],["2",72,-1],[":",81,-1]], // 50: after "/ "
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,22],["\t ",48,22],[".",83,75],[":",34,22],["[",84,22]], // 51: after "/2", where PlainName or Half may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",85,75],[":",34,75],["[",49,75]], // 52: after "bi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Uu",86,75],[":",34,75],["[",49,75]], // 53: after "bo", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Dd",87,75],[":",34,75],["[",49,75]], // 54: after "en", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",88,75],[":",34,75],["[",49,75]], // 55: after "fr", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",89,75],[":",34,75],["[",49,75]], // 56: after "ge", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ff",90,75],["Tt",91,75],[":",34,75],["[",49,75]], // 57: after "in", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Zz",92,75],[":",34,75],["[",49,75]], // 58: after "la", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Xx",93,75],[":",34,75],["[",49,75]], // 59: after "ma", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",94,75],[":",34,75],["[",49,75]], // 60: after "mi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ll",95,75],[":",34,75],["[",49,75]], // 61: after "pw", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Tt",96,75],[":",34,75],["[",49,75]], // 62: after "s.", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",97,75],[":",80,75],["[",49,75]], // 63: after "s1", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",98,75],[":",34,75],["[",49,75]], // 64: after "sc", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Mm",99,75],[":",34,75],["[",49,75]], // 65: after "se", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",100,75],[":",34,75],["[",49,75]], // 66: after "so", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,47],["\t ",48,47],[".",101,75],[":",34,47],["[",49,75],["\u0082",-1,75]], // 67: after "st", where PlainName or Word_st may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Bb",102,75],["Cc",103,75],[":",34,75],["[",49,75]], // 68: after "su", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",104,75],[":",34,75],["[",49,75]], // 69: after "us", where PlainName may end
      [["",-1,6]], // 70: after "\u0083::", where Label may end
      [["",71,-1],["\t-\r [\\\u0081\u0084\u00fe",-1,-1],["]",35,-1]], // 71: after "\u0083[["
      [["",-1,-1],["-\u0000- *+:<->[-^\u007f-\u0082\u00fe",-1,22],[".",105,-1]], // 72: after "/ 2", where Half may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,22],["0",73,75],[":",34,22],["[",74,22]], // 73: after "/2.", where PlainName or Half may end
      [["",74,-1],["\t-\r \\\u0081\u0084\u00fe",-1,-1],["[",106,-1],["]",107,-1]], // 74: after "/2["
      [["",-1,-1],["0-9",76,-1]], // 75: after "0e+"
      [["",-1,8],["0-9",76,8]], // 76: after "0e0", where Real may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Ee",108,75],[":",34,75],["[",35,75]], // 77: after "fre", where PlainName may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0081\u00fe",-1,71],["Ii",109,75],[":",34,71],["[",35,75],["\u0082",-1,75]], // 78: after "inf", where PlainName or Word_inf may end
      [["",-1,-1],["\t ",79,-1],[":",110,-1]], // 79: after "s1 "
      [["",-1,6],[":",111,6]], // 80: after "s1:", where Label may end
      [["",-1,7],[":",112,7]], // 81: after "\u0083 :", where SpacedLabel may end
      [["",82,-1],["\t-\r [\\\u0081\u0084\u00fe",-1,-1],["]",49,-1]], // 82: after "\u0083[["
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,22],["\t ",48,22],["0",83,75],[":",34,22],["[",84,22]], // 83: after "/2.", where PlainName or Half may end
      [["",84,-1],["\t-\r \\\u0081\u0084\u00fe",-1,-1],["[",113,-1],["]",114,-1]], // 84: after "/2["
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,63],["\t ",48,63],["Aa",115,75],[":",34,63],["[",49,75],["\u0082",-1,75]], // 85: after "bin", where PlainName or Bin may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",116,75],[":",34,75],["[",49,75]], // 86: after "bou", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,69],["\t ",48,69],[":",34,69],["[",49,75],["\u0082",-1,75]], // 87: after "end", where PlainName or End may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",117,75],[":",34,75],["[",49,75]], // 88: after "fre", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,56],["\t ",48,56],["Cc",118,75],["Ee",119,75],[":",34,56],["[",49,75],["\u0082",-1,75]], // 89: after "gen", where PlainName or Gen may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,71],["\t ",48,71],["Ii",120,75],[":",34,71],["[",49,75],["\u0082",-1,75]], // 90: after "inf", where PlainName or Word_inf may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,59],["\t ",48,59],["Ee",121,75],[":",34,59],["[",49,75],["\u0082",-1,75]], // 91: after "int", where PlainName or Int may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Yy",122,75],[":",34,75],["[",49,75]], // 92: after "laz", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,41],["\t ",48,41],["Ii",123,75],[":",34,41],["[",49,75],["\u0082",-1,75]], // 93: after "max", where PlainName or Max may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,36],["\t ",48,36],["Ii",124,75],[":",34,36],["[",49,75],["\u0082",-1,75]], // 94: after "min", where PlainName or Min may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Oo",125,75],[":",34,75],["[",49,75]], // 95: after "pwl", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],[".",126,75],[":",34,75],["[",49,75]], // 96: after "s.t", where PlainName may end
      [["",-1,-1],["\t ",97,-1],[":",127,-1]], // 97: after "s1 "
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",128,75],[":",34,75],["[",49,75]], // 98: after "sce", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",129,75],[":",34,75],["[",49,75]], // 99: after "sem", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,68],["\t ",48,68],[":",34,68],["[",49,75],["\u0082",-1,75]], // 100: after "sos", where PlainName or SOS may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,46],["\t ",48,46],[":",34,46],["[",49,75],["\u0082",-1,75]], // 101: after "st.", where PlainName or Word_st_ may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Jj",130,75],[":",34,75],["[",49,75]], // 102: after "sub", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Hh",131,75],[":",34,75],["[",49,75]], // 103: after "suc", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",132,75],[":",34,75],["[",49,75]], // 104: after "use", where PlainName may end
      [["",-1,-1],["-\u0000- *+:<->[-^\u007f-\u0082\u00fe",-1,22],["0",105,-1]], // 105: after "/ 2.", where Half may end
      [["",106,-1],["\t-\r [\\\u0081\u0084\u00fe",-1,-1],["]",74,-1]], // 106: after "/2[["
      [["",107,-1],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,-1],[":",34,-1],["[",74,-1]], // 107: after "/2[]"
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0081\u00fe",-1,73],[":",34,73],["[",35,75],["\u0082",-1,75]], // 108: after "free", where PlainName or Word_free may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Nn",133,75],[":",34,75],["[",35,75]], // 109: after "infi", where PlainName may end
      [["",-1,-1],[":",134,-1]], // 110: after "s1 :"
      [["",-1,5]], // 111: after "s1::", where SosType may end
      [["",-1,7]], // 112: after "\u0083 ::", where SpacedLabel may end
      [["",113,-1],["\t-\r [\\\u0081\u0084\u00fe",-1,-1],["]",84,-1]], // 113: after "/2[["
      [["",114,-1],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,-1],["\t ",48,-1],[":",34,-1],["[",84,-1]], // 114: after "/2[]"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",135,75],[":",34,75],["[",49,75]], // 115: after "bina", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Dd",136,75],[":",34,75],["[",49,75]], // 116: after "boun", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,73],["\t ",48,73],[":",34,73],["[",49,75],["\u0082",-1,75]], // 117: after "free", where PlainName or Word_free may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Oo",137,75],[":",34,75],["[",49,75]], // 118: after "genc", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",138,75],[":",34,75],["[",49,75]], // 119: after "gene", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",139,75],[":",34,75],["[",49,75]], // 120: after "infi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Gg",140,75],[":",34,75],["[",49,75]], // 121: after "inte", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",141,75],[":",34,75],["[",49,75]], // 122: after "lazy", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Mm",142,75],[":",34,75],["[",49,75]], // 123: after "maxi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Mm",143,75],[":",34,75],["[",49,75]], // 124: after "mini", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Bb",144,75],[":",34,75],["[",49,75]], // 125: after "pwlo", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,45],["\t ",48,45],[":",34,45],["[",49,75],["\u0082",-1,75]], // 126: after "s.t.", where PlainName or Word_s_t_ may end
      [["",-1,7],[":",145,7]], // 127: after "s1 :", where SpacedLabel may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Aa",146,75],[":",34,75],["[",49,75]], // 128: after "scen", where PlainName may end
      [["",22,75],["\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,67],["\t ",48,67],["Ss",148,75],["-",147,67],[":",34,67],["[",49,75],["\u0082",-1,75]], // 129: after "semi", where PlainName or Semi may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",149,75],[":",34,75],["[",49,75]], // 130: after "subj", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",150,75],[":",34,75],["[",49,75]], // 131: after "such", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",151,75],[":",34,75],["[",49,75]], // 132: after "user", where PlainName may end
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Ii",152,75],[":",34,75],["[",35,75]], // 133: after "infin", where PlainName may end
      [["",-1,5]], // 134: after "s1 ::", where SosType may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",153,75],["Yy",154,75],[":",34,75],["[",49,75]], // 135: after "binar", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,52],["\t ",48,52],["Ss",155,75],[":",34,52],["[",49,75],["\u0082",-1,75]], // 136: after "bound", where PlainName or Bound may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Nn",156,75],[":",34,75],["[",49,75]], // 137: after "genco", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Aa",157,75],[":",34,75],["[",49,75]], // 138: after "gener", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",158,75],[":",34,75],["[",49,75]], // 139: after "infin", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",159,75],[":",34,75],["[",49,75]], // 140: after "integ", where PlainName may end
      [["",-1,-1],["\t ",141,-1],["Cc",160,-1],[":",81,-1]], // 141: after "lazy "
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",161,75],["Uu",162,75],[":",34,75],["[",49,75]], // 142: after "maxim", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",163,75],["Uu",164,75],[":",34,75],["[",49,75]], // 143: after "minim", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Jj",165,75],[":",34,75],["[",49,75]], // 144: after "pwlob", where PlainName may end
      [["",-1,5]], // 145: after "s1 ::", where SosType may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",166,75],[":",34,75],["[",49,75]], // 146: after "scena", where PlainName may end
      [["",-1,-1],["Cc",167,-1]], // 147: after "semi-"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,66],["\t ",48,66],[":",34,66],["[",49,75],["\u0082",-1,75]], // 148: after "semis", where PlainName or Semis may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Cc",168,75],[":",34,75],["[",49,75]], // 149: after "subje", where PlainName may end
      [["",-1,-1],["\t ",150,-1],["Tt",169,-1],[":",81,-1]], // 150: after "such "
      [["",-1,-1],["\t ",151,-1],["Cc",170,-1],[":",81,-1]], // 151: after "user "
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Tt",171,75],[":",34,75],["[",35,75]], // 152: after "infini", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",172,75],[":",34,75],["[",49,75]], // 153: after "binari", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,62],["\t ",48,62],[":",34,62],["[",49,75],["\u0082",-1,75]], // 154: after "binary", where PlainName or Binary may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,51],["\t ",48,51],[":",34,51],["[",49,75],["\u0082",-1,75]], // 155: after "bounds", where PlainName or Bounds may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",173,75],[":",34,75],["[",49,75]], // 156: after "gencon", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ll",174,75],[":",34,75],["[",49,75]], // 157: after "genera", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Tt",175,75],[":",34,75],["[",49,75]], // 158: after "infini", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",176,75],[":",34,75],["[",49,75]], // 159: after "intege", where PlainName may end
      [["",-1,-1],["Oo",177,-1]], // 160: after "lazy c"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",178,75],["Zz",179,75],[":",34,75],["[",49,75]], // 161: after "maximi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Mm",180,75],[":",34,75],["[",49,75]], // 162: after "maximu", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",181,75],["Zz",182,75],[":",34,75],["[",49,75]], // 163: after "minimi", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Mm",183,75],[":",34,75],["[",49,75]], // 164: after "minimu", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,28],["\t ",48,28],[":",34,28],["[",49,75],["\u0082",-1,75]], // 165: after "pwlobj", where PlainName or PWLObj may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ii",184,75],[":",34,75],["[",49,75]], // 166: after "scenar", where PlainName may end
      [["",-1,-1],["Oo",185,-1]], // 167: after "semi-c"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Tt",186,75],[":",34,75],["[",49,75]], // 168: after "subjec", where PlainName may end
      [["",-1,-1],["Hh",187,-1]], // 169: after "such t"
      [["",-1,-1],["Uu",188,-1]], // 170: after "user c"
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0082\u00fe",-1,75],["Yy",189,75],[":",34,75],["[",35,75]], // 171: after "infinit", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",190,75],[":",34,75],["[",49,75]], // 172: after "binarie", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,26],["\t ",48,26],["Tt",191,75],[":",34,26],["[",49,75],["\u0082",-1,75]], // 173: after "gencons", where PlainName or Gencons may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,55],["\t ",192,55],["Ss",193,75],[":",34,55],["[",49,75],["\u0082",-1,75]], // 174: after "general", where PlainName or General may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Yy",194,75],[":",34,75],["[",49,75]], // 175: after "infinit", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,58],["\t ",48,58],["Ss",195,75],[":",34,58],["[",49,75],["\u0082",-1,75]], // 176: after "integer", where PlainName or Integer may end
      [["",-1,-1],["Nn",196,-1]], // 177: after "lazy co"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",197,75],[":",34,75],["[",49,75]], // 178: after "maximis", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",198,75],[":",34,75],["[",49,75]], // 179: after "maximiz", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,40],["\t ",48,40],[":",34,40],["[",49,75],["\u0082",-1,75]], // 180: after "maximum", where PlainName or Maximum may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",199,75],[":",34,75],["[",49,75]], // 181: after "minimis", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ee",200,75],[":",34,75],["[",49,75]], // 182: after "minimiz", where PlainName may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,35],["\t ",48,35],[":",34,35],["[",49,75],["\u0082",-1,75]], // 183: after "minimum", where PlainName or Minimum may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Oo",201,75],[":",34,75],["[",49,75]], // 184: after "scenari", where PlainName may end
      [["",-1,-1],["Nn",202,-1]], // 185: after "semi-co"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",203,75],[":",34,75],["[",49,75]], // 186: after "subject", where PlainName may end
      [["",-1,-1],["Aa",204,-1]], // 187: after "such th"
      [["",-1,-1],["Tt",205,-1]], // 188: after "user cu"
      [["",4,75],["-\u0000- *+<->\\-^\u007f-\u0081\u00fe",-1,72],[":",34,72],["[",35,75],["\u0082",-1,75]], // 189: after "infinity", where PlainName or Word_infinity may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,61],["\t ",48,61],[":",34,61],["[",49,75],["\u0082",-1,75]], // 190: after "binaries", where PlainName or Binaries may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Rr",206,75],[":",34,75],["[",49,75]], // 191: after "genconst", where PlainName may end
      [["",-1,-1],["\t ",192,-1],["Cc",207,-1],[":",81,-1]], // 192: after "general "
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,54],["\t ",48,54],[":",34,54],["[",49,75],["\u0082",-1,75]], // 193: after "generals", where PlainName or Generals may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,72],["\t ",48,72],[":",34,72],["[",49,75],["\u0082",-1,75]], // 194: after "infinity", where PlainName or Word_infinity may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,57],["\t ",48,57],[":",34,57],["[",49,75],["\u0082",-1,75]], // 195: after "integers", where PlainName or Integers may end
      [["",-1,-1],["Ss",208,-1]], // 196: after "lazy con"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,39],["\t ",48,39],[":",34,39],["[",49,75],["\u0082",-1,75]], // 197: after "maximise", where PlainName or Maximise may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,38],["\t ",209,38],[":",34,38],["[",49,75],["\u0082",-1,75]], // 198: after "maximize", where PlainName or Maximize may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,34],["\t ",48,34],[":",34,34],["[",49,75],["\u0082",-1,75]], // 199: after "minimise", where PlainName or Minimise may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,33],["\t ",210,33],[":",34,33],["[",49,75],["\u0082",-1,75]], // 200: after "minimize", where PlainName or Minimize may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,29],["\t ",48,29],[":",34,29],["[",49,75],["\u0082",-1,75]], // 201: after "scenario", where PlainName or Scenario may end
      [["",-1,-1],["Tt",211,-1]], // 202: after "semi-con"
      [["",-1,-1],["\t ",203,-1],["Tt",212,-1],[":",81,-1]], // 203: after "subject "
      [["",-1,-1],["Tt",213,-1]], // 204: after "such tha"
      [["",-1,-1],["Ss",214,-1]], // 205: after "user cut"
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0082\u00fe",-1,75],["\t ",48,75],["Ss",215,75],[":",34,75],["[",49,75]], // 206: after "genconstr", where PlainName may end
      [["",-1,-1],["Oo",216,-1]], // 207: after "general c"
      [["",-1,-1],["Tt",217,-1]], // 208: after "lazy cons"
      [["",-1,-1],["\t ",209,-1],["Mm",218,-1],[":",81,-1]], // 209: after "maximize "
      [["",-1,-1],["\t ",210,-1],["Mm",219,-1],[":",81,-1]], // 210: after "minimize "
      [["",-1,-1],["Ii",220,-1]], // 211: after "semi-cont"
      [["",-1,-1],["Oo",221,-1]], // 212: after "subject t"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,44]], // 213: after "such that", where Such_That may end
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,49]], // 214: after "user cuts", where User_Cuts may end
      [["",22,75],["-\u0000-\b\n-\u001f*+<->\\-^\u007f-\u0081\u00fe",-1,27],["\t ",48,27],[":",34,27],["[",49,75],["\u0082",-1,75]], // 215: after "genconstrs", where PlainName or Genconstrs may end
      [["",-1,-1],["Nn",222,-1]], // 216: after "general co"
      [["",-1,-1],["Rr",223,-1]], // 217: after "lazy const"
      [["",-1,-1],["Uu",224,-1]], // 218: after "maximize m"
      [["",-1,-1],["Uu",225,-1]], // 219: after "minimize m"
      [["",-1,-1],["Nn",226,-1]], // 220: after "semi-conti"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,43]], // 221: after "subject to", where Subject_To may end
      [["",-1,-1],["Ss",227,-1]], // 222: after "general con"
      [["",-1,-1],["Aa",228,-1]], // 223: after "lazy constr"
      [["",-1,-1],["Ll",229,-1]], // 224: after "maximize mu"
      [["",-1,-1],["Ll",230,-1]], // 225: after "minimize mu"
      [["",-1,-1],["Uu",231,-1]], // 226: after "semi-contin"
      [["",-1,-1],["Tt",232,-1]], // 227: after "general cons"
      [["",-1,-1],["Ii",233,-1]], // 228: after "lazy constra"
      [["",-1,-1],["Tt",234,-1]], // 229: after "maximize mul"
      [["",-1,-1],["Tt",235,-1]], // 230: after "minimize mul"
      [["",-1,-1],["Oo",236,-1]], // 231: after "semi-continu"
      [["",-1,-1],["Rr",237,-1]], // 232: after "general const"
      [["",-1,-1],["Nn",238,-1]], // 233: after "lazy constrai"
      [["",-1,-1],["Ii",239,-1]], // 234: after "maximize mult"
      [["",-1,-1],["Ii",240,-1]], // 235: after "minimize mult"
      [["",-1,-1],["Uu",241,-1]], // 236: after "semi-continuo"
      [["",-1,-1],["Aa",242,-1]], // 237: after "general constr"
      [["",-1,-1],["Tt",243,-1]], // 238: after "lazy constrain"
      [["",-1,-1],["-",244,-1]], // 239: after "maximize multi"
      [["",-1,-1],["-",245,-1]], // 240: after "minimize multi"
      [["",-1,-1],["Ss",246,-1]], // 241: after "semi-continuou"
      [["",-1,-1],["Ii",247,-1]], // 242: after "general constra"
      [["",-1,-1],["Ss",248,-1]], // 243: after "lazy constraint"
      [["",-1,-1],["Oo",249,-1]], // 244: after "maximize multi-"
      [["",-1,-1],["Oo",250,-1]], // 245: after "minimize multi-"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,65]], // 246: after "semi-continuous", where SemiMinusContinuous may end
      [["",-1,-1],["Nn",251,-1]], // 247: after "general constrai"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,48]], // 248: after "lazy constraints", where Lazy_Constraints may end
      [["",-1,-1],["Bb",252,-1]], // 249: after "maximize multi-o"
      [["",-1,-1],["Bb",253,-1]], // 250: after "minimize multi-o"
      [["",-1,-1],["Tt",254,-1]], // 251: after "general constrain"
      [["",-1,-1],["Jj",255,-1]], // 252: after "maximize multi-ob"
      [["",-1,-1],["Jj",256,-1]], // 253: after "minimize multi-ob"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,25],["Ss",257,-1]], // 254: after "general constraint", where General_Constraint may end
      [["",-1,-1],["Ee",258,-1]], // 255: after "maximize multi-obj"
      [["",-1,-1],["Ee",259,-1]], // 256: after "minimize multi-obj"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,24]], // 257: after "general constraints", where General_Constraints may end
      [["",-1,-1],["Cc",260,-1]], // 258: after "maximize multi-obje"
      [["",-1,-1],["Cc",261,-1]], // 259: after "minimize multi-obje"
      [["",-1,-1],["Tt",262,-1]], // 260: after "maximize multi-objec"
      [["",-1,-1],["Tt",263,-1]], // 261: after "minimize multi-objec"
      [["",-1,-1],["Ii",264,-1]], // 262: after "maximize multi-object"
      [["",-1,-1],["Ii",265,-1]], // 263: after "minimize multi-object"
      [["",-1,-1],["Vv",266,-1]], // 264: after "maximize multi-objecti"
      [["",-1,-1],["Vv",267,-1]], // 265: after "minimize multi-objecti"
      [["",-1,-1],["Ee",268,-1]], // 266: after "maximize multi-objectiv"
      [["",-1,-1],["Ee",269,-1]], // 267: after "minimize multi-objectiv"
      [["",-1,-1],["Ss",270,-1]], // 268: after "maximize multi-objective"
      [["",-1,-1],["Ss",271,-1]], // 269: after "minimize multi-objective"
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,31]], // 270: after "maximize multi-objectives", where Maximize_multiMinusobjectives may end
      [["",-1,-1],["-\u0000- *+:<->\\-^\u007f-\u0081\u00fe",-1,30]], // 271: after "minimize multi-objectives", where Minimize_multiMinusobjectives may end
    ],
  };

  const rules = {
    "file": {"first":[23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69]},
    "section": {"label":"a section's keyword","isChoice":true,"first":[23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56,57,58,59,60,61,62,63,64,65,66,67,68,69]},
    "objective": {"label":"the objective","first":[32,33,34,35,36,37,38,39,40,41]},
    "furtherObjective": {"first":[6,7]},
    "label": {"label":"a label","first":[6,7,73,74,75]},
    "expression": {"label":"an expression","first":[8,10,11,12,20,73,74,75]},
    "signedTerm": {"first":[10,11,12]},
    "term": {"label":"a term","first":[8,20,73,74,75]},
    "quadratic": {"label":"a quadratic part","first":[20]},
    "signedProduct": {"first":[10,11,12]},
    "product": {"label":"a square or a product","first":[8,73,74,75]},
    "number": {"label":"a number","first":[8,10,11,12,70,71,72]},
    "rows": {"label":"the constraints","first":[42,43,44,45,46,47,48,49]},
    "row": {"label":"a constraint","first":[6,7,8,10,11,12,13,14,15,16,20,70,71,72,73,74,75]},
    "relation": {"first":[8,10,11,12,13,14,15,16,20,70,71,72,73,74,75]},
    "bounds": {"label":"the `Bounds` section","first":[50,51,52]},
    "bound": {"label":"a bound","first":[8,10,11,12,70,71,72,73,74,75]},
    "generals": {"label":"the `Generals` section","first":[53,54,55,56,57,58,59]},
    "general": {"first":[73,74,75]},
    "binaries": {"label":"the `Binaries` section","first":[60,61,62,63]},
    "binary": {"first":[73,74,75]},
    "semis": {"label":"the `Semi-Continuous` section","first":[64,65,66,67]},
    "semi": {"first":[73,74,75]},
    "sets": {"label":"the `SOS` section","first":[68]},
    "setPart": {"label":"a special ordered set","first":[5,6,7,73,74,75]},
    "unsupported": {"first":[23,24,25,26,27,28,29,30,31]},
    "end": {"first":[69]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(76);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const ANY_Sense_min = anyOf(32, 33, 34, 35, 36);
  const ANY_Sense_max = anyOf(37, 38, 39, 40, 41);
  const ANY_SubjectTo = anyOf(42, 43, 44, 45, 46, 47);
  const T_Lazy_Constraints = 48;
  const T_User_Cuts = 49;
  const ANY_BoundsHead = anyOf(50, 51, 52);
  const ANY_GeneralsHead = anyOf(53, 54, 55, 56, 57, 58, 59);
  const ANY_BinariesHead = anyOf(60, 61, 62, 63);
  const ANY_SemisHead = anyOf(64, 65, 66, 67);
  const T_SOS = 68;
  const ANY_Unsupported = anyOf(23, 24, 25, 26, 27, 28, 29, 30, 31);
  const T_End = 69;
  const ANY_Label = anyOf(6, 7);
  const ANY_Name = anyOf(73, 74, 75);
  const T_Colon = 19;
  const T_Real = 8;
  const T_OpenBracket = 20;
  const ANY_Sign = anyOf(10, 11, 12);
  const T_Star = 17;
  const T_CloseBracket = 21;
  const T_Half = 22;
  const T_Caret = 18;
  const ANY_Infinite = anyOf(70, 71, 72);
  const T_Arrow = 9;
  const ANY_Comparison = anyOf(13, 14, 15, 16);
  const T_Word_free = 73;
  const T_SosType = 5;

  // file ::= section*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "section";
    p.owner = children;
    return { name: "file", children };
  }

  // section ::= objective | rows | bounds | generals | binaries | semis | sets | unsupported | end
  function rule_section(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sense_min[kinds[p.at]] === 1 || ANY_Sense_max[kinds[p.at]] === 1) {
      const v0 = rule_objective(p);
      if (v0 === undefined) return;
      children.objective = [v0];
    } else if (ANY_SubjectTo[kinds[p.at]] === 1 || kinds[p.at] === T_Lazy_Constraints || kinds[p.at] === T_User_Cuts) {
      const v1 = rule_rows(p);
      if (v1 === undefined) return;
      children.rows = [v1];
    } else if (ANY_BoundsHead[kinds[p.at]] === 1) {
      const v2 = rule_bounds(p);
      if (v2 === undefined) return;
      children.bounds = [v2];
    } else if (ANY_GeneralsHead[kinds[p.at]] === 1) {
      const v3 = rule_generals(p);
      if (v3 === undefined) return;
      children.generals = [v3];
    } else if (ANY_BinariesHead[kinds[p.at]] === 1) {
      const v4 = rule_binaries(p);
      if (v4 === undefined) return;
      children.binaries = [v4];
    } else if (ANY_SemisHead[kinds[p.at]] === 1) {
      const v5 = rule_semis(p);
      if (v5 === undefined) return;
      children.semis = [v5];
    } else if (kinds[p.at] === T_SOS) {
      const v6 = rule_sets(p);
      if (v6 === undefined) return;
      children.sets = [v6];
    } else if (ANY_Unsupported[kinds[p.at]] === 1) {
      const v7 = rule_unsupported(p);
      if (v7 === undefined) return;
      children.unsupported = [v7];
    } else if (kinds[p.at] === T_End) {
      const v8 = rule_end(p);
      if (v8 === undefined) return;
      children.end = [v8];
    } else return;
    return { name: "section", children };
  }

  // objective ::= ( "Minimize" | "Minimise" | "Minimum" | "Min" | "Maximize" | "Maximise" | "Maximum" | "Max" ) label? expression? ( BlockStart furtherObjective* BlockEnd )?
  function rule_objective(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sense_min[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.min = [v0];
    } else if (ANY_Sense_max[kinds[p.at]] === 1) {
      const v1 = p.take();
      children.max = [v1];
    } else return;
    if (ANY_Label[kinds[p.at]] === 1 || ANY_Name[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Colon) {
      const v2 = rule_label(p);
      if (v2 === undefined) return;
      children.label = [v2];
    }
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_Real || kinds[p.at] === T_OpenBracket || ANY_Sign[kinds[p.at]] === 1) {
      const v3 = rule_expression(p);
      if (v3 === undefined) return;
      children.expression = [v3];
    }
    p.block = "furtherObjective";
    p.owner = children;
    return { name: "objective", children };
  }

  // furtherObjective ::= Label expression?
  function rule_furtherObjective(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Label[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Label = [v0];
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_Real || kinds[p.at] === T_OpenBracket || ANY_Sign[kinds[p.at]] === 1) {
      const v1 = rule_expression(p);
      if (v1 === undefined) return;
      children.expression = [v1];
    }
    return { name: "furtherObjective", children };
  }

  // label ::= Label | Name ":"
  function rule_label(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Label[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Label = [v0];
    } else if (ANY_Name[kinds[p.at]] === 1) {
      const v1 = p.take();
      if (!(kinds[p.at] === T_Colon)) return;
      const v2 = p.take();
      children.Name = [v1];
      children.Colon = [v2];
    } else return;
    return { name: "label", children };
  }

  // expression ::= ( term | signedTerm ) signedTerm*
  function rule_expression(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_Real || kinds[p.at] === T_OpenBracket) {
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

  // term ::= Name | Real ( "*"? Name )? | quadratic
  function rule_term(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Name[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Name = [v0];
    } else if (kinds[p.at] === T_Real) {
      const v1 = p.take();
      children.Real = [v1];
      if (kinds[p.at] === T_Star || ANY_Name[kinds[p.at]] === 1) {
        if (kinds[p.at] === T_Star) {
          const v2 = p.take();
          children.Star = [v2];
        }
        if (!(ANY_Name[kinds[p.at]] === 1)) return;
        const v3 = p.take();
        children.Name = [v3];
      }
    } else if (kinds[p.at] === T_OpenBracket) {
      const v4 = rule_quadratic(p);
      if (v4 === undefined) return;
      children.quadratic = [v4];
    } else return;
    return { name: "term", children };
  }

  // quadratic ::= "[" product? signedProduct* "]" Half?
  function rule_quadratic(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_OpenBracket)) return;
    const v0 = p.take();
    children.OpenBracket = [v0];
    if (kinds[p.at] === T_Real || ANY_Name[kinds[p.at]] === 1) {
      const v1 = rule_product(p);
      if (v1 === undefined) return;
      children.product = [v1];
    }
    if ((ANY_Sign[kinds[p.at]] === 1) && !p.repeat(children, loop_quadratic)) return;
    if (!(kinds[p.at] === T_CloseBracket)) return;
    const v3 = p.take();
    children.CloseBracket = [v3];
    if (kinds[p.at] === T_Half) {
      const v4 = p.take();
      children.Half = [v4];
    }
    return { name: "quadratic", children };
  }

  function loop_quadratic(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (ANY_Sign[kinds[p.at]] === 1) {
      if (p.at > stop) return "more";
      const from = p.at;
      const v2 = rule_signedProduct(p);
      if (v2 === undefined) return;
      (children.signedProduct ??= []).push(v2);
      if (p.at === from) break;
    }
    return true;
  }

  // signedProduct ::= ( "+" | "-" ) ( "+" | "-" )? product
  function rule_signedProduct(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Sign[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Sign = [v0];
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v1 = p.take();
      (children.Sign ??= []).push(v1);
    }
    const v2 = rule_product(p);
    if (v2 === undefined) return;
    children.product = [v2];
    return { name: "signedProduct", children };
  }

  // product ::= ( Real "*"? )? Name ( "^" Real | "*"? Name )
  function rule_product(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Real) {
      const v0 = p.take();
      children.Real = [v0];
      if (kinds[p.at] === T_Star) {
        const v1 = p.take();
        children.Star = [v1];
      }
    }
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v2 = p.take();
    children.Name = [v2];
    if (kinds[p.at] === T_Caret) {
      const v3 = p.take();
      if (!(kinds[p.at] === T_Real)) return;
      const v4 = p.take();
      children.Caret = [v3];
      children.exponent = [v4];
    } else if (kinds[p.at] === T_Star || ANY_Name[kinds[p.at]] === 1) {
      if (kinds[p.at] === T_Star) {
        const v5 = p.take();
        (children.Star ??= []).push(v5);
      }
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v6 = p.take();
      (children.Name ??= []).push(v6);
    } else return;
    return { name: "product", children };
  }

  // number ::= ( "+" | "-" )? ( Real | "inf" | "infinity" )
  function rule_number(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.Sign = [v0];
    }
    if (kinds[p.at] === T_Real) {
      const v1 = p.take();
      children.Real = [v1];
    } else if (ANY_Infinite[kinds[p.at]] === 1) {
      const v2 = p.take();
      children.Infinite = [v2];
    } else return;
    return { name: "number", children };
  }

  // rows ::= ( "Subject To" | "Such That" | "s.t." | "st." | "st" | "Lazy Constraints" | "User Cuts" ) ( BlockStart row* BlockEnd )?
  function rule_rows(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_SubjectTo[kinds[p.at]] === 1) {
      const v0 = p.take();
      children.SubjectTo = [v0];
    } else if (kinds[p.at] === T_Lazy_Constraints) {
      const v1 = p.take();
      children.Lazy_Constraints = [v1];
    } else if (kinds[p.at] === T_User_Cuts) {
      const v2 = p.take();
      children.cuts = [v2];
    } else return;
    p.block = "row";
    p.owner = children;
    return { name: "rows", children };
  }

  // row ::= label? relation ( "->" relation )?
  function rule_row(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Label[kinds[p.at]] === 1 || ANY_Name[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Colon) {
      const v0 = rule_label(p);
      if (v0 === undefined) return;
      children.label = [v0];
    }
    const v1 = rule_relation(p);
    if (v1 === undefined) return;
    children.relation = [v1];
    if (kinds[p.at] === T_Arrow) {
      const v2 = p.take();
      const v3 = rule_relation(p);
      if (v3 === undefined) return;
      children.Arrow = [v2];
      (children.relation ??= []).push(v3);
    }
    return { name: "row", children };
  }

  // relation ::= number Comparison expression ( Comparison number )? | expression? Comparison ( number | Name )
  function rule_relation(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Infinite[kinds[p.at]] === 1 || ANY_Sign[kinds[p.at]] === 1 && ANY_Infinite[kinds[p.at + 1]] === 1 || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Real && ANY_Comparison[kinds[p.at + 2]] === 1 || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && ANY_Name[kinds[p.at + 2]] === 1 || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && kinds[p.at + 2] === T_Real || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && kinds[p.at + 2] === T_OpenBracket || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && ANY_Sign[kinds[p.at + 2]] === 1) {
      const v0 = rule_number(p);
      if (v0 === undefined) return;
      if (!(ANY_Comparison[kinds[p.at]] === 1)) return;
      const v1 = p.take();
      const v2 = rule_expression(p);
      if (v2 === undefined) return;
      children.before = [v0];
      children.Comparison = [v1];
      children.expression = [v2];
      if (ANY_Comparison[kinds[p.at]] === 1) {
        const v3 = p.take();
        const v4 = rule_number(p);
        if (v4 === undefined) return;
        (children.Comparison ??= []).push(v3);
        children.after = [v4];
      }
    } else if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_OpenBracket || ANY_Comparison[kinds[p.at]] === 1 || kinds[p.at] === T_Real && kinds[p.at + 1] === T_Star || kinds[p.at] === T_Real && ANY_Name[kinds[p.at + 1]] === 1 || kinds[p.at] === T_Real && ANY_Sign[kinds[p.at + 1]] === 1 || ANY_Sign[kinds[p.at]] === 1 && ANY_Sign[kinds[p.at + 1]] === 1 || ANY_Sign[kinds[p.at]] === 1 && ANY_Name[kinds[p.at + 1]] === 1 || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_OpenBracket || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && ANY_Sign[kinds[p.at + 2]] === 1 || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && kinds[p.at + 2] === T_Real || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && ANY_Infinite[kinds[p.at + 2]] === 1 || kinds[p.at] === T_Real && ANY_Comparison[kinds[p.at + 1]] === 1 && ANY_Name[kinds[p.at + 2]] === 1 || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Real && kinds[p.at + 2] === T_Star || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Real && ANY_Name[kinds[p.at + 2]] === 1 || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Real && ANY_Sign[kinds[p.at + 2]] === 1 || ANY_Sign[kinds[p.at]] === 1 && kinds[p.at + 1] === T_Real && ANY_Comparison[kinds[p.at + 2]] === 1) {
      if (ANY_Name[kinds[p.at]] === 1 || kinds[p.at] === T_Real || kinds[p.at] === T_OpenBracket || ANY_Sign[kinds[p.at]] === 1) {
        const v5 = rule_expression(p);
        if (v5 === undefined) return;
        children.expression = [v5];
      }
      if (!(ANY_Comparison[kinds[p.at]] === 1)) return;
      const v6 = p.take();
      children.Comparison = [v6];
      if (ANY_Sign[kinds[p.at]] === 1 || kinds[p.at] === T_Real || ANY_Infinite[kinds[p.at]] === 1) {
        const v7 = rule_number(p);
        if (v7 === undefined) return;
        children.after = [v7];
      } else if (ANY_Name[kinds[p.at]] === 1) {
        const v8 = p.take();
        children.Name = [v8];
      } else return;
    } else return;
    return { name: "relation", children };
  }

  // bounds ::= ( "Bounds" | "Bound" ) ( BlockStart bound* BlockEnd )?
  function rule_bounds(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_BoundsHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.BoundsHead = [v0];
    p.block = "bound";
    p.owner = children;
    return { name: "bounds", children };
  }

  // bound ::= number Comparison Name ( Comparison number )? | Name ( Comparison number | "free" )
  function rule_bound(p) {
    const { kinds } = p;
    const children = {};
    if (ANY_Sign[kinds[p.at]] === 1 || kinds[p.at] === T_Real || ANY_Infinite[kinds[p.at]] === 1) {
      const v0 = rule_number(p);
      if (v0 === undefined) return;
      if (!(ANY_Comparison[kinds[p.at]] === 1)) return;
      const v1 = p.take();
      if (!(ANY_Name[kinds[p.at]] === 1)) return;
      const v2 = p.take();
      children.before = [v0];
      children.Comparison = [v1];
      children.Name = [v2];
      if (ANY_Comparison[kinds[p.at]] === 1) {
        const v3 = p.take();
        const v4 = rule_number(p);
        if (v4 === undefined) return;
        (children.Comparison ??= []).push(v3);
        children.after = [v4];
      }
    } else if (ANY_Name[kinds[p.at]] === 1) {
      const v5 = p.take();
      children.Name = [v5];
      if (ANY_Comparison[kinds[p.at]] === 1) {
        const v6 = p.take();
        const v7 = rule_number(p);
        if (v7 === undefined) return;
        children.Comparison = [v6];
        children.after = [v7];
      } else if (kinds[p.at] === T_Word_free) {
        const v8 = p.take();
        children.Word_free = [v8];
      } else return;
    } else return;
    return { name: "bound", children };
  }

  // generals ::= ( "Generals" | "General" | "Gen" | "Integers" | "Integer" | "Int" ) ( BlockStart general* BlockEnd )?
  function rule_generals(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_GeneralsHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.GeneralsHead = [v0];
    p.block = "general";
    p.owner = children;
    return { name: "generals", children };
  }

  // general ::= Name
  function rule_general(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    return { name: "general", children };
  }

  // binaries ::= ( "Binaries" | "Binary" | "Bin" ) ( BlockStart binary* BlockEnd )?
  function rule_binaries(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_BinariesHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.BinariesHead = [v0];
    p.block = "binary";
    p.owner = children;
    return { name: "binaries", children };
  }

  // binary ::= Name
  function rule_binary(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    return { name: "binary", children };
  }

  // semis ::= ( "Semi-Continuous" | "Semis" | "Semi" ) ( BlockStart semi* BlockEnd )?
  function rule_semis(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_SemisHead[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.SemisHead = [v0];
    p.block = "semi";
    p.owner = children;
    return { name: "semis", children };
  }

  // semi ::= Name ( Comparison number )?
  function rule_semi(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Name[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Name = [v0];
    if (ANY_Comparison[kinds[p.at]] === 1) {
      const v1 = p.take();
      const v2 = rule_number(p);
      if (v2 === undefined) return;
      children.Comparison = [v1];
      children.number = [v2];
    }
    return { name: "semi", children };
  }

  // sets ::= "SOS" ( BlockStart setPart* BlockEnd )?
  function rule_sets(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_SOS)) return;
    const v0 = p.take();
    children.SOS = [v0];
    p.block = "setPart";
    p.owner = children;
    return { name: "sets", children };
  }

  // setPart ::= SosType | label ( SosType | number )
  function rule_setPart(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_SosType) {
      const v0 = p.take();
      children.SosType = [v0];
    } else if (ANY_Label[kinds[p.at]] === 1 || ANY_Name[kinds[p.at]] === 1) {
      const v1 = rule_label(p);
      if (v1 === undefined) return;
      children.label = [v1];
      if (kinds[p.at] === T_SosType) {
        const v2 = p.take();
        children.SosType = [v2];
      } else if (ANY_Sign[kinds[p.at]] === 1 || kinds[p.at] === T_Real || ANY_Infinite[kinds[p.at]] === 1) {
        const v3 = rule_number(p);
        if (v3 === undefined) return;
        children.number = [v3];
      } else return;
    } else return;
    return { name: "setPart", children };
  }

  // unsupported ::= "General Constraints" | "General Constraint" | "Gencons" | "Genconstrs" | "PWLObj" | "Scenario" | "Minimize multi-objectives" | "Maximize multi-objectives"
  function rule_unsupported(p) {
    const { kinds } = p;
    const children = {};
    if (!(ANY_Unsupported[kinds[p.at]] === 1)) return;
    const v0 = p.take();
    children.Unsupported = [v0];
    return { name: "unsupported", children };
  }

  // end ::= "End"
  function rule_end(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_End)) return;
    const v0 = p.take();
    children.End = [v0];
    return { name: "end", children };
  }

  return {
    "file": rule_file,
    "section": rule_section,
    "objective": rule_objective,
    "furtherObjective": rule_furtherObjective,
    "label": rule_label,
    "expression": rule_expression,
    "signedTerm": rule_signedTerm,
    "term": rule_term,
    "quadratic": rule_quadratic,
    "signedProduct": rule_signedProduct,
    "product": rule_product,
    "number": rule_number,
    "rows": rule_rows,
    "row": rule_row,
    "relation": rule_relation,
    "bounds": rule_bounds,
    "bound": rule_bound,
    "generals": rule_generals,
    "general": rule_general,
    "binaries": rule_binaries,
    "binary": rule_binary,
    "semis": rule_semis,
    "semi": rule_semi,
    "sets": rule_sets,
    "setPart": rule_setPart,
    "unsupported": rule_unsupported,
    "end": rule_end,
  };
}
