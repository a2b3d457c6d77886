// The tokens that a dialect's rules can use, and how it defines keywords.

export { CloseBracket, Colon, Comparison, keyword, Label, Name, OpenBracket, Real, Sign, Star } from "./tokens.js";
