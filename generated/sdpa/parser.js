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
    "Comment", // 7
    "Real", // 8
    "Remark", // 9
    "Word", // 10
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
      [["",10,9],["\n\r\u00fe",-1,9]], // 3: after "\u0080", where Remark may end
      [["",-1,3],["\t\n\r (),{}",4,3]], // 4: after " ", where Space may end
      [["",11,10],["\t\n\r (),{}\u00fe",-1,10],["0-9",7,10],[".",6,10]], // 5: after "-", where Word may end
      [["",11,10],["\t\n\r (),{}\u00fe",-1,10],["0-9",12,10]], // 6: after ".", where Word may end
      [["",-1,8],["-+/A-DF-Z_a-df-z",11,10],["0-9",7,10],["Ee",14,10],[".",13,10]], // 7: after "9", where Real or Word may end
      [["",15,7],["\n\r\u00fe",-1,7]], // 8: after "\"", where Comment may end
      [["",15,7],["0-9",16,7],["\n\r\u00fe",-1,7],["Ii",17,7],["Rr",18,7]], // 9: after "*", where Comment may end
      [["",10,9],["\n\r\u00fe",-1,9]], // 10: after "\u0080\u0080", where Remark may end
      [["",11,10],["\t\n\r (),{}\u00fe",-1,10]], // 11: after "-\u0080", where Word may end
      [["",-1,8],["-+./A-DF-Z_a-df-z",11,10],["0-9",12,10],["Ee",14,10]], // 12: after ".9", where Real or Word may end
      [["",-1,8],["-+./A-DF-Z_a-df-z",11,10],["0-9",13,10],["Ee",14,10]], // 13: after "9.", where Real or Word may end
      [["",11,10],["\t\n\r (),{}\u00fe",-1,10],["0-9",20,10],["-+",19,10]], // 14: after "9e", where Word may end
      [["",15,7],["\n\r\u00fe",-1,7]], // 15: after "\"\u0080", where Comment may end
      [["",15,7],["0-9",16,7],["\t\n\r \u00fe",-1,6]], // 16: after "*9", where Comment or Index may end
      [["",15,7],["\n\r\u00fe",-1,7],["Nn",21,7]], // 17: after "*i", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Aa",22,7]], // 18: after "*r", where Comment may end
      [["",11,10],["\t\n\r (),{}\u00fe",-1,10],["0-9",20,10]], // 19: after "9e-", where Word may end
      [["",-1,8],["-+./A-Z_a-z",11,10],["0-9",20,10]], // 20: after "9e9", where Real or Word may end
      [["",15,7],["\n\r\u00fe",-1,7],["Tt",23,7]], // 21: after "*in", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Nn",24,7]], // 22: after "*ra", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Ee",25,7]], // 23: after "*int", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Kk",26,7]], // 24: after "*ran", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Gg",27,7]], // 25: after "*inte", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["1",28,7]], // 26: after "*rank", where Comment may end
      [["",15,7],["\n\r\u00fe",-1,7],["Ee",29,7]], // 27: after "*integ", where Comment may end
      [["",15,7],["\t\n\r \u00fe",-1,5]], // 28: after "*rank1", where Comment or DualRANK1 may end
      [["",15,7],["\n\r\u00fe",-1,7],["Rr",30,7]], // 29: after "*intege", where Comment may end
      [["",15,7],["\t\n\r \u00fe",-1,4],["Ss",32,7],["*",31,7]], // 30: after "*integer", where Comment or IntegerHead may end
      [["",15,7],["\t\n\r \u00fe",-1,4]], // 31: after "*integer*", where Comment or IntegerHead may end
      [["",15,7],["\t\n\r \u00fe",-1,4],["*",31,7]], // 32: after "*integers", where Comment or IntegerHead may end
    ],
  };

  const rules = {
    "file": {"first":[4,5,6,8]},
    "line": {"isChoice":true,"first":[4,5,6,8]},
    "numbers": {"label":"a line of numbers","first":[8]},
    "integers": {"label":"`*INTEGER`","first":[4]},
    "rankOnes": {"label":"`*RANK1`","first":[5]},
    "index": {"first":[6]},
    "strayIndex": {"first":[6]},
  };

  return { tokens, automaton, rules, functions: functions() };
}

function functions() {
  function anyOf(...members) {
    const set = new Uint8Array(11);
    for (const kind of members) set[kind] = 1;
    return set;
  }

  const T_Real = 8;
  const T_IntegerHead = 4;
  const T_DualRANK1 = 5;
  const T_Index = 6;
  const T_Remark = 9;
  const T_LineEnd = 1;
  const T_Word = 10;

  // file ::= line*
  function rule_file(p) {
    const { kinds } = p;
    const children = {};
    p.block = "line";
    p.owner = children;
    return { name: "file", children };
  }

  // line ::= numbers | integers | rankOnes | strayIndex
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

  function loop_numbers(p, children) {
    const { kinds } = p;
    const stop = p.at + 512;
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

  function loop_strayIndex(p, children) {
    const { kinds } = p;
    const stop = p.at + 512;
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
    "strayIndex": rule_strayIndex,
  };
}
