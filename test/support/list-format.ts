// A whole new format, as small as can be: each line is a term of the objective, as "item NAME VALUE".

import {
  defineFormat,
  Grammar,
  type GrammarFormat,
  type IToken,
  keywords,
  LineEnd,
  ModelVisitor,
  type Printing,
  type Rule,
  token,
  Writer,
} from "../../src/grammars.js";

const Space = token("Space", { label: "space", pattern: /\s+|#.*/, skipped: true });
const Item = keywords({ wordCharacter: /\w/ })("item");
const Value = token("Value", { label: "a value", pattern: /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/ });
const Name = token("Name", { label: "a name", pattern: /[a-z]\w*/i });

class ListGrammar extends Grammar {
  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.item));

  readonly item: Rule = this.CONSTRUCT("item", "an item", () => {
    this.CONSUME(Item);
    this.CONSUME(Name);
    this.CONSUME(Value);
    this.CONSUME(LineEnd);
  });
}

class ListVisitor extends ModelVisitor {
  private readonly terms: { variable: string; coefficient: number }[] = [];

  item({ Name: [name], Value: [value] }: Record<"Name" | "Value", IToken[]>): void {
    this.build(name, (builder) => {
      builder.addVariable(name.image);
      this.terms.push({ variable: name.image, coefficient: this.finite(value) });
    });
  }

  override finish(length: number): void {
    this.build({ start: 0, end: 0 }, (builder) => builder.maximize({ terms: this.terms }));
    super.finish(length);
  }
}

class ListWriter extends Writer {
  *file(): Printing {
    for (const { variable, coefficient } of this.model.objective.functions[0]?.terms ?? []) {
      this.out
        .text(`item ${this.model.variable(variable)?.name} `)
        .number(coefficient)
        .newline();
      if (this.out.isFull) yield;
    }
  }
}

export const LIST_FORMAT: GrammarFormat = {
  name: "list",
  extensions: [".list"],
  recognises: (head) => head.startsWith("item"),
  syntax: { tokens: [Space, Item, Value, Name], grammar: ListGrammar, layout: { kind: "lines" } },
  visitor: ListVisitor,
  writer: ListWriter,
  holds: { sets: {}, objective: "affine", keeps: ["variable-names"] },
};

export default defineFormat(LIST_FORMAT);
