// Written by `npm run generate` from grammars/. Do not edit.

export default function compiled() {
  const tokens = [
    "EOF", // 0
    "LineEnd", // 1
    "Unknown", // 2
    "Space", // 3
    "IntegerHead", // 4
    "DualRANK1", // 5
    "Index", // 6
    "NearItem", // 7
    "Comment", // 8
    "Real", // 9
    "Remark", // 10
    "Word", // 11
  ];

  // The scanner. A move is [characters, next state, token that may end before the character], with -1 for none.
  // A token starts in state 0, or in 1 if it is the first of its line, or in 2 if it is in the first column.
  // The first move of a state holds for all characters that the others do not name.
  const automaton = {
    wide: [[128,128]],
    states: [
      [["",3,-1],["0-9",7,-1],["\t\n\r (),{}",4,-1],["-+",5,-1],["\u00fe",-1,-1],[".",6,-1]], // 0: after ""
      [["",3,-1],["0-9",7,-1],["\t\n\r (),{}",4,-1],["-+",5,-1],["\u00fe",-1,-1],["\"",8,-1],["*",9,-1],[".",6,-1]], // 1: after ""
      [["",3,-1],["0-9",7,-1],["\t\n\r (),{}",4,-1],["-+",5,-1],["\u00fe",-1,-1],["\"",8,-1],["*",9,-1],[".",6,-1]], // 2: after ""
      [["",10,10],["\n\r\u00fe",-1,10]], // 3: after "\u0080", where Remark may end
      [["",-1,3],["\t\n\r (),{}",4,3]], // 4: after " ", where Space may end
      [["",11,11],["\t\n\r (),{}\u00fe",-1,11],["0-9",7,11],[".",6,11]], // 5: after "-", where Word may end
      [["",11,11],["\t\n\r (),{}\u00fe",-1,11],["0-9",12,11]], // 6: after ".", where Word may end
      [["",-1,9],["-+/A-DF-Z_a-df-z",11,11],["0-9",7,11],["Ee",14,11],[".",13,11]], // 7: after "9", where Real or Word may end
      [["",15,8],["\n\r\u00fe",-1,8]], // 8: after "\"", where Comment may end
      [["",15,8],["-+A-HJ-QS-Za-hj-qs-z",17,8],["0-9",18,8],["\n\r\u00fe",-1,8],["\t ",16,8],["Ii",19,8],["Rr",20,8]], // 9: after "*", where Comment may end
      [["",10,10],["\n\r\u00fe",-1,10]], // 10: after "\u0080\u0080", where Remark may end
      [["",11,11],["\t\n\r (),{}\u00fe",-1,11]], // 11: after "-\u0080", where Word may end
      [["",-1,9],["-+./A-DF-Z_a-df-z",11,11],["0-9",12,11],["Ee",14,11]], // 12: after ".9", where Real or Word may end
      [["",-1,9],["-+./A-DF-Z_a-df-z",11,11],["0-9",13,11],["Ee",14,11]], // 13: after "9.", where Real or Word may end
      [["",11,11],["\t\n\r (),{}\u00fe",-1,11],["0-9",22,11],["-+",21,11]], // 14: after "9e", where Word may end
      [["",15,8],["\n\r\u00fe",-1,8]], // 15: after "\"\u0080", where Comment may end
      [["",15,8],["-+A-HJ-QS-Za-hj-qs-z",17,8],["0-9",23,8],["\n\r\u00fe",-1,8],["\t ",16,8],["Ii",24,8],["Rr",25,8]], // 16: after "* ", where Comment may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,8]], // 17: after "*-", where Comment may end
      [["",15,8],["0-9",18,8],["\t\n\r \u00fe",-1,6]], // 18: after "*9", where Comment or Index may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,8],["Nn",26,8]], // 19: after "*i", where Comment may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,8],["Aa",27,8]], // 20: after "*r", where Comment may end
      [["",11,11],["\t\n\r (),{}\u00fe",-1,11],["0-9",22,11]], // 21: after "9e-", where Word may end
      [["",-1,9],["-+./A-Z_a-z",11,11],["0-9",22,11]], // 22: after "9e9", where Real or Word may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,7],["\t ",28,8]], // 23: after "* 9", where Comment or NearItem may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,8],["Nn",29,8]], // 24: after "* i", where Comment may end
      [["",15,8],["0-9",23,8],["\n\r\u00fe",-1,8],["Aa",30,8]], // 25: after "* r", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Tt",31,8]], // 26: after "*in", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Nn",32,8]], // 27: after "*ra", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,7],["\t ",28,8]], // 28: after "* 9 ", where Comment or NearItem may end
      [["",15,8],["\n\r\u00fe",-1,8],["Tt",33,8]], // 29: after "* in", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Nn",34,8]], // 30: after "* ra", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Ee",35,8]], // 31: after "*int", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Kk",36,8]], // 32: after "*ran", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Ee",37,8]], // 33: after "* int", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Kk",38,8]], // 34: after "* ran", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Gg",39,8]], // 35: after "*inte", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["1",40,8]], // 36: after "*rank", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Gg",41,8]], // 37: after "* inte", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["1",28,8]], // 38: after "* rank", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Ee",42,8]], // 39: after "*integ", where Comment may end
      [["",15,8],["\t\n\r \u00fe",-1,5]], // 40: after "*rank1", where Comment or DualRANK1 may end
      [["",15,8],["\n\r\u00fe",-1,8],["Ee",43,8]], // 41: after "* integ", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Rr",44,8]], // 42: after "*intege", where Comment may end
      [["",15,8],["\n\r\u00fe",-1,8],["Rr",45,8]], // 43: after "* intege", where Comment may end
      [["",15,8],["\t\n\r \u00fe",-1,4],["Ss",47,8],["*",46,8]], // 44: after "*integer", where Comment or IntegerHead may end
      [["",15,8],["\n\r\u00fe",-1,7],["\t *",28,8],["Ss",48,8]], // 45: after "* integer", where Comment or NearItem may end
      [["",15,8],["\t\n\r \u00fe",-1,4]], // 46: after "*integer*", where Comment or IntegerHead may end
      [["",15,8],["\t\n\r \u00fe",-1,4],["*",46,8]], // 47: after "*integers", where Comment or IntegerHead may end
      [["",15,8],["\n\r\u00fe",-1,7],["\t *",28,8]], // 48: after "* integers", where Comment or NearItem may end
    ],
  };

  const rules = {
    "file": {"first":[4,5,6,7,9]},
    "line": {"isChoice":true,"first":[4,5,6,7,9]},
    "numbers": {"label":"a line of numbers","first":[9]},
    "integers": {"label":"`*INTEGER`","first":[4]},
    "rankOnes": {"label":"`*RANK1`","first":[5]},
    "index": {"first":[6]},
    "nearItem": {"first":[7]},
    "strayIndex": {"first":[6]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(12);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const T_Real = 9;
  const T_IntegerHead = 4;
  const T_DualRANK1 = 5;
  const T_Index = 6;
  const T_NearItem = 7;
  const T_Remark = 10;
  const T_LineEnd = 1;
  const T_Word = 11;

  // file ::= line*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "line";
    p.owner = children;
    return { name: "file", children };
  }

  // line ::= numbers | integers | rankOnes | strayIndex | nearItem
  function rule_line(p) {
    const { kinds } = p;
    const children = {};
    if (kinds[p.at] === T_Real) {
      const v0 = rule_numbers(p);
      if (v0 === undefined) return;
      children.numbers = [v0];
    } else if (kinds[p.at] === T_IntegerHead) {
      const v1 = rule_integers(p);
      if (v1 === undefined) return;
      children.integers = [v1];
    } else if (kinds[p.at] === T_DualRANK1) {
      const v2 = rule_rankOnes(p);
      if (v2 === undefined) return;
      children.rankOnes = [v2];
    } else if (kinds[p.at] === T_Index) {
      const v3 = rule_strayIndex(p);
      if (v3 === undefined) return;
      children.strayIndex = [v3];
    } else if (kinds[p.at] === T_NearItem) {
      const v4 = rule_nearItem(p);
      if (v4 === undefined) return;
      children.nearItem = [v4];
    } else return;
    return { name: "line", children };
  }

  // numbers ::= Real+ Remark? LineEnd
  function rule_numbers(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Real)) return;
    if ((kinds[p.at] === T_Real) && !p.repeat(children, loop_numbers)) return;
    if (kinds[p.at] === T_Remark) {
      const v1 = p.take();
      children.Remark = [v1];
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

  // integers ::= IntegerHead Remark? LineEnd ( BlockStart index* BlockEnd )?
  function rule_integers(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_IntegerHead)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (kinds[p.at] === T_Remark) {
      const v1 = p.take();
      children.Remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "index";
    p.owner = children;
    return { name: "integers", children };
  }

  // rankOnes ::= "*RANK1" Remark? LineEnd ( BlockStart index* BlockEnd )?
  function rule_rankOnes(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_DualRANK1)) return;
    const v0 = p.take();
    children.keyword = [v0];
    if (kinds[p.at] === T_Remark) {
      const v1 = p.take();
      children.Remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    p.block = "index";
    p.owner = children;
    return { name: "rankOnes", children };
  }

  // index ::= Index Remark? LineEnd
  function rule_index(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Index)) return;
    const v0 = p.take();
    children.Index = [v0];
    if (kinds[p.at] === T_Remark) {
      const v1 = p.take();
      children.Remark = [v1];
    }
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v2 = p.take();
    children.LineEnd = [v2];
    return { name: "index", children };
  }

  // nearItem ::= NearItem LineEnd
  function rule_nearItem(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_NearItem)) return;
    const v0 = p.take();
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v1 = p.take();
    children.NearItem = [v0];
    children.LineEnd = [v1];
    return { name: "nearItem", children };
  }

  // strayIndex ::= Index ( Real | Remark | Word )* LineEnd
  function rule_strayIndex(p) {
    const { kinds } = p;
    const children = {};
    if (!(kinds[p.at] === T_Index)) return;
    const v0 = p.take();
    children.Index = [v0];
    if ((kinds[p.at] === T_Real || kinds[p.at] === T_Remark || kinds[p.at] === T_Word) && !p.repeat(children, loop_strayIndex)) return;
    if (!(kinds[p.at] === T_LineEnd)) return;
    const v4 = p.take();
    children.LineEnd = [v4];
    return { name: "strayIndex", children };
  }

  function loop_strayIndex(p, children, most) {
    const { kinds } = p;
    const stop = p.at + most;
    while (kinds[p.at] === T_Real || kinds[p.at] === T_Remark || kinds[p.at] === T_Word) {
      if (p.at > stop) return "more";
      const from = p.at;
      if (kinds[p.at] === T_Real) {
        const v1 = p.take();
        (children.Real ??= []).push(v1);
      } else if (kinds[p.at] === T_Remark) {
        const v2 = p.take();
        (children.Remark ??= []).push(v2);
      } else if (kinds[p.at] === T_Word) {
        const v3 = p.take();
        (children.Word ??= []).push(v3);
      } else return;
      if (p.at === from) break;
    }
    return true;
  }

  return {
    "file": rule_file,
    "line": rule_line,
    "numbers": rule_numbers,
    "integers": rule_integers,
    "rankOnes": rule_rankOnes,
    "index": rule_index,
    "nearItem": rule_nearItem,
    "strayIndex": rule_strayIndex,
  };
}
