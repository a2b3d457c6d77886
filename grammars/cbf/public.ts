// The tokens that a dialect's rules can use, and how it defines keywords.

export { keyword, Natural, Real, TableIndex } from "./tokens.js";
