// The tokens that a dialect's rules can use, and how it defines keywords.

export { Index, keyword, Real, Remark } from "./tokens.js";
