// The tokens that a dialect's rules can use, and how it defines keywords.

export {
  CloseAngle,
  CloseBracket,
  CloseParenthesis,
  Colon,
  Comma,
  keyword,
  Name,
  Natural,
  OpenAngle,
  OpenBracket,
  OpenParenthesis,
  Real,
  Semicolon,
  Sign,
} from "./tokens.js";
