// The tokens that a dialect's rules can use, and how it defines keywords.

export { FirstName, keyword, Name, Real, RowName, Value } from "./tokens.js";
