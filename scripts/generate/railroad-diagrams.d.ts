declare module "railroad-diagrams" {
  export interface Item {
    toString(): string;
  }
  const railroad: {
    Diagram(item: Item): Item;
    Terminal(text: string): Item;
    NonTerminal(text: string): Item;
    Sequence(...items: Item[]): Item;
    Choice(normal: number, ...items: Item[]): Item;
    Optional(item: Item): Item;
    OneOrMore(item: Item, separator?: Item): Item;
  };
  export default railroad;
}
