// The tokens that a dialect's rules can use, and how it defines keywords.

export {
  CloseBracket,
  CloseParenthesis,
  ClosingTag,
  Comma,
  Comparison,
  Equals,
  keyword,
  Name,
  OpenParenthesis,
  Real,
  Sign,
  Star,
  tag,
} from "./tokens.js";
