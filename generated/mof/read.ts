// Written by `npm run generate` from grammars/. Do not edit.
// What the JSON scanner knows of MOF, so that it builds the values of `JSON.parse` sooner, with keys in any order.
// Nothing is judged here: validate.js does that. `bytes` and `view` must go on for four zeros after the text.

/** The keys that the schema names. */
export const KEYS: readonly string[] = ["activate_on", "affine_terms", "args", "author", "capacity", "coefficient", "column_dim", "constant", "constants", "constraints", "description", "dimension", "dual_start", "exponent", "from", "function", "imag", "index", "lower", "major", "minor", "n", "name", "node_list", "objective", "output_index", "p", "partitions", "primal_start", "quadratic_terms", "real", "root", "row_dim", "rows", "scalar_term", "sense", "set", "side_dimension", "table", "terms", "to", "type", "upper", "value", "variable", "variable_1", "variable_2", "variables", "version", "weights"];

/** For each key, whether the schema lists words as its values. */
export const TAKES_WORDS: readonly boolean[] = [true, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, true, false, false, false, false, false, true, false, false, false, false, false, false, false, false];

/** Those words. As constants, they are quick to compare and to look up. */
export const WORDS: readonly string[] = ["&&", "*", "+", "-", "/", "<", "<=", "==", ">", ">=", "AllDifferent", "BinPacking", "Circuit", "Complements", "CountAtLeast", "CountBelongs", "CountDistinct", "CountGreaterThan", "Cumulative", "DualExponentialCone", "DualGeometricMeanCone", "DualPowerCone", "DualRelativeEntropyCone", "EqualTo", "ExponentialCone", "GeometricMeanCone", "GreaterThan", "HermitianPositiveSemidefiniteConeTriangle", "HyperRectangle", "Indicator", "Integer", "Interval", "LessThan", "LogDetConeSquare", "LogDetConeTriangle", "Nonnegatives", "Nonpositives", "NormCone", "NormInfinityCone", "NormNuclearCone", "NormOneCone", "NormSpectralCone", "Parameter", "Path", "PositiveSemidefiniteConeSquare", "PositiveSemidefiniteConeTriangle", "PowerCone", "Reals", "Reified", "RelativeEntropyCone", "RootDetConeSquare", "RootDetConeTriangle", "RotatedSecondOrderCone", "SOS1", "SOS2", "ScalarAffineFunction", "ScalarNonlinearFunction", "ScalarQuadraticFunction", "Scaled", "ScaledPositiveSemidefiniteConeTriangle", "SecondOrderCone", "Semicontinuous", "Semiinteger", "Table", "Variable", "VectorAffineFunction", "VectorNonlinearFunction", "VectorOfVariables", "VectorQuadraticFunction", "ZeroOne", "Zeros", "^", "abs", "abs2", "acos", "acosd", "acosh", "acot", "acotd", "acoth", "acsc", "acscd", "acsch", "airyai", "airyaiprime", "airybi", "airybiprime", "asec", "asecd", "asech", "asin", "asind", "asinh", "atan", "atand", "atanh", "besselj0", "besselj1", "bessely0", "bessely1", "cbrt", "ceil", "complex", "cos", "cosd", "cosh", "cot", "cotd", "coth", "csc", "cscd", "csch", "dawson", "deg2rad", "digamma", "erf", "erfc", "erfcinv", "erfcx", "erfi", "erfinv", "exp", "exp2", "expm1", "feasibility", "floor", "gamma", "ifelse", "inv", "invdigamma", "lgamma", "log", "log10", "log1p", "log2", "max", "min", "node", "one", "rad2deg", "real", "sec", "secd", "sech", "sin", "sind", "sinh", "sqrt", "tan", "tand", "tanh", "trigamma", "variable", "zero", "||"];

/** The place in KEYS of the key that stands at `at` with its closing quote, or -1. */
export function findKey(bytes: Uint8Array, view: DataView, at: number): number {
  switch (bytes[at]) {
    case 0x61:
      // "activate_on"
      if (view.getInt32(at, true) === 0x69746361 && view.getInt32(at + 4, true) === 0x65746176 && view.getInt32(at + 8, true) === 0x226e6f5f) return 0;
      // "affine_terms"
      if (view.getInt32(at, true) === 0x69666661 && view.getInt32(at + 4, true) === 0x745f656e && view.getInt32(at + 8, true) === 0x736d7265 && view.getInt32(at + 9, true) === 0x22736d72) return 1;
      // "args"
      if (view.getInt32(at, true) === 0x73677261 && view.getInt32(at + 1, true) === 0x22736772) return 2;
      // "author"
      if (view.getInt32(at, true) === 0x68747561 && view.getInt32(at + 3, true) === 0x22726f68) return 3;
      return -1;
    case 0x63:
      // "capacity"
      if (view.getInt32(at, true) === 0x61706163 && view.getInt32(at + 4, true) === 0x79746963 && view.getInt32(at + 5, true) === 0x22797469) return 4;
      // "coefficient"
      if (view.getInt32(at, true) === 0x66656f63 && view.getInt32(at + 4, true) === 0x69636966 && view.getInt32(at + 8, true) === 0x22746e65) return 5;
      // "column_dim"
      if (view.getInt32(at, true) === 0x756c6f63 && view.getInt32(at + 4, true) === 0x645f6e6d && view.getInt32(at + 7, true) === 0x226d6964) return 6;
      // "constant"
      if (view.getInt32(at, true) === 0x736e6f63 && view.getInt32(at + 4, true) === 0x746e6174 && view.getInt32(at + 5, true) === 0x22746e61) return 7;
      // "constants"
      if (view.getInt32(at, true) === 0x736e6f63 && view.getInt32(at + 4, true) === 0x746e6174 && view.getInt32(at + 6, true) === 0x2273746e) return 8;
      // "constraints"
      if (view.getInt32(at, true) === 0x736e6f63 && view.getInt32(at + 4, true) === 0x69617274 && view.getInt32(at + 8, true) === 0x2273746e) return 9;
      return -1;
    case 0x64:
      // "description"
      if (view.getInt32(at, true) === 0x63736564 && view.getInt32(at + 4, true) === 0x74706972 && view.getInt32(at + 8, true) === 0x226e6f69) return 10;
      // "dimension"
      if (view.getInt32(at, true) === 0x656d6964 && view.getInt32(at + 4, true) === 0x6f69736e && view.getInt32(at + 6, true) === 0x226e6f69) return 11;
      // "dual_start"
      if (view.getInt32(at, true) === 0x6c617564 && view.getInt32(at + 4, true) === 0x6174735f && view.getInt32(at + 7, true) === 0x22747261) return 12;
      return -1;
    case 0x65:
      // "exponent"
      if (view.getInt32(at, true) === 0x6f707865 && view.getInt32(at + 4, true) === 0x746e656e && view.getInt32(at + 5, true) === 0x22746e65) return 13;
      return -1;
    case 0x66:
      // "from"
      if (view.getInt32(at, true) === 0x6d6f7266 && view.getInt32(at + 1, true) === 0x226d6f72) return 14;
      // "function"
      if (view.getInt32(at, true) === 0x636e7566 && view.getInt32(at + 4, true) === 0x6e6f6974 && view.getInt32(at + 5, true) === 0x226e6f69) return 15;
      return -1;
    case 0x69:
      // "imag"
      if (view.getInt32(at, true) === 0x67616d69 && view.getInt32(at + 1, true) === 0x2267616d) return 16;
      // "index"
      if (view.getInt32(at, true) === 0x65646e69 && view.getInt32(at + 2, true) === 0x22786564) return 17;
      return -1;
    case 0x6c:
      // "lower"
      if (view.getInt32(at, true) === 0x65776f6c && view.getInt32(at + 2, true) === 0x22726577) return 18;
      return -1;
    case 0x6d:
      // "major"
      if (view.getInt32(at, true) === 0x6f6a616d && view.getInt32(at + 2, true) === 0x22726f6a) return 19;
      // "minor"
      if (view.getInt32(at, true) === 0x6f6e696d && view.getInt32(at + 2, true) === 0x22726f6e) return 20;
      return -1;
    case 0x6e:
      // "n"
      if (bytes[at] === 0x6e && bytes[at + 1] === 0x22) return 21;
      // "name"
      if (view.getInt32(at, true) === 0x656d616e && view.getInt32(at + 1, true) === 0x22656d61) return 22;
      // "node_list"
      if (view.getInt32(at, true) === 0x65646f6e && view.getInt32(at + 4, true) === 0x73696c5f && view.getInt32(at + 6, true) === 0x22747369) return 23;
      return -1;
    case 0x6f:
      // "objective"
      if (view.getInt32(at, true) === 0x656a626f && view.getInt32(at + 4, true) === 0x76697463 && view.getInt32(at + 6, true) === 0x22657669) return 24;
      // "output_index"
      if (view.getInt32(at, true) === 0x7074756f && view.getInt32(at + 4, true) === 0x695f7475 && view.getInt32(at + 8, true) === 0x7865646e && view.getInt32(at + 9, true) === 0x22786564) return 25;
      return -1;
    case 0x70:
      // "p"
      if (bytes[at] === 0x70 && bytes[at + 1] === 0x22) return 26;
      // "partitions"
      if (view.getInt32(at, true) === 0x74726170 && view.getInt32(at + 4, true) === 0x6f697469 && view.getInt32(at + 7, true) === 0x22736e6f) return 27;
      // "primal_start"
      if (view.getInt32(at, true) === 0x6d697270 && view.getInt32(at + 4, true) === 0x735f6c61 && view.getInt32(at + 8, true) === 0x74726174 && view.getInt32(at + 9, true) === 0x22747261) return 28;
      return -1;
    case 0x71:
      // "quadratic_terms"
      if (view.getInt32(at, true) === 0x64617571 && view.getInt32(at + 4, true) === 0x69746172 && view.getInt32(at + 8, true) === 0x65745f63 && view.getInt32(at + 12, true) === 0x22736d72) return 29;
      return -1;
    case 0x72:
      // "real"
      if (view.getInt32(at, true) === 0x6c616572 && view.getInt32(at + 1, true) === 0x226c6165) return 30;
      // "root"
      if (view.getInt32(at, true) === 0x746f6f72 && view.getInt32(at + 1, true) === 0x22746f6f) return 31;
      // "row_dim"
      if (view.getInt32(at, true) === 0x5f776f72 && view.getInt32(at + 4, true) === 0x226d6964) return 32;
      // "rows"
      if (view.getInt32(at, true) === 0x73776f72 && view.getInt32(at + 1, true) === 0x2273776f) return 33;
      return -1;
    case 0x73:
      // "scalar_term"
      if (view.getInt32(at, true) === 0x6c616373 && view.getInt32(at + 4, true) === 0x745f7261 && view.getInt32(at + 8, true) === 0x226d7265) return 34;
      // "sense"
      if (view.getInt32(at, true) === 0x736e6573 && view.getInt32(at + 2, true) === 0x2265736e) return 35;
      // "set"
      if (view.getInt32(at, true) === 0x22746573) return 36;
      // "side_dimension"
      if (view.getInt32(at, true) === 0x65646973 && view.getInt32(at + 4, true) === 0x6d69645f && view.getInt32(at + 8, true) === 0x69736e65 && view.getInt32(at + 11, true) === 0x226e6f69) return 37;
      return -1;
    case 0x74:
      // "table"
      if (view.getInt32(at, true) === 0x6c626174 && view.getInt32(at + 2, true) === 0x22656c62) return 38;
      // "terms"
      if (view.getInt32(at, true) === 0x6d726574 && view.getInt32(at + 2, true) === 0x22736d72) return 39;
      // "to"
      if (bytes[at] === 0x74 && bytes[at + 1] === 0x6f && bytes[at + 2] === 0x22) return 40;
      // "type"
      if (view.getInt32(at, true) === 0x65707974 && view.getInt32(at + 1, true) === 0x22657079) return 41;
      return -1;
    case 0x75:
      // "upper"
      if (view.getInt32(at, true) === 0x65707075 && view.getInt32(at + 2, true) === 0x22726570) return 42;
      return -1;
    case 0x76:
      // "value"
      if (view.getInt32(at, true) === 0x756c6176 && view.getInt32(at + 2, true) === 0x2265756c) return 43;
      // "variable"
      if (view.getInt32(at, true) === 0x69726176 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 5, true) === 0x22656c62) return 44;
      // "variable_1"
      if (view.getInt32(at, true) === 0x69726176 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 7, true) === 0x22315f65) return 45;
      // "variable_2"
      if (view.getInt32(at, true) === 0x69726176 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 7, true) === 0x22325f65) return 46;
      // "variables"
      if (view.getInt32(at, true) === 0x69726176 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 6, true) === 0x2273656c) return 47;
      // "version"
      if (view.getInt32(at, true) === 0x73726576 && view.getInt32(at + 4, true) === 0x226e6f69) return 48;
      return -1;
    case 0x77:
      // "weights"
      if (view.getInt32(at, true) === 0x67696577 && view.getInt32(at + 4, true) === 0x22737468) return 49;
      return -1;
    default:
      return -1;
  }
}

/** The same for WORDS. */
export function findWord(bytes: Uint8Array, view: DataView, at: number): number {
  switch (bytes[at]) {
    case 0x26:
      // "&&"
      if (bytes[at] === 0x26 && bytes[at + 1] === 0x26 && bytes[at + 2] === 0x22) return 0;
      return -1;
    case 0x2a:
      // "*"
      if (bytes[at] === 0x2a && bytes[at + 1] === 0x22) return 1;
      return -1;
    case 0x2b:
      // "+"
      if (bytes[at] === 0x2b && bytes[at + 1] === 0x22) return 2;
      return -1;
    case 0x2d:
      // "-"
      if (bytes[at] === 0x2d && bytes[at + 1] === 0x22) return 3;
      return -1;
    case 0x2f:
      // "/"
      if (bytes[at] === 0x2f && bytes[at + 1] === 0x22) return 4;
      return -1;
    case 0x3c:
      // "<"
      if (bytes[at] === 0x3c && bytes[at + 1] === 0x22) return 5;
      // "<="
      if (bytes[at] === 0x3c && bytes[at + 1] === 0x3d && bytes[at + 2] === 0x22) return 6;
      return -1;
    case 0x3d:
      // "=="
      if (bytes[at] === 0x3d && bytes[at + 1] === 0x3d && bytes[at + 2] === 0x22) return 7;
      return -1;
    case 0x3e:
      // ">"
      if (bytes[at] === 0x3e && bytes[at + 1] === 0x22) return 8;
      // ">="
      if (bytes[at] === 0x3e && bytes[at + 1] === 0x3d && bytes[at + 2] === 0x22) return 9;
      return -1;
    case 0x41:
      // "AllDifferent"
      if (view.getInt32(at, true) === 0x446c6c41 && view.getInt32(at + 4, true) === 0x65666669 && view.getInt32(at + 8, true) === 0x746e6572 && view.getInt32(at + 9, true) === 0x22746e65) return 10;
      return -1;
    case 0x42:
      // "BinPacking"
      if (view.getInt32(at, true) === 0x506e6942 && view.getInt32(at + 4, true) === 0x696b6361 && view.getInt32(at + 7, true) === 0x22676e69) return 11;
      return -1;
    case 0x43:
      // "Circuit"
      if (view.getInt32(at, true) === 0x63726943 && view.getInt32(at + 4, true) === 0x22746975) return 12;
      // "Complements"
      if (view.getInt32(at, true) === 0x706d6f43 && view.getInt32(at + 4, true) === 0x656d656c && view.getInt32(at + 8, true) === 0x2273746e) return 13;
      // "CountAtLeast"
      if (view.getInt32(at, true) === 0x6e756f43 && view.getInt32(at + 4, true) === 0x4c744174 && view.getInt32(at + 8, true) === 0x74736165 && view.getInt32(at + 9, true) === 0x22747361) return 14;
      // "CountBelongs"
      if (view.getInt32(at, true) === 0x6e756f43 && view.getInt32(at + 4, true) === 0x6c654274 && view.getInt32(at + 8, true) === 0x73676e6f && view.getInt32(at + 9, true) === 0x2273676e) return 15;
      // "CountDistinct"
      if (view.getInt32(at, true) === 0x6e756f43 && view.getInt32(at + 4, true) === 0x73694474 && view.getInt32(at + 8, true) === 0x636e6974 && view.getInt32(at + 10, true) === 0x2274636e) return 16;
      // "CountGreaterThan"
      if (view.getInt32(at, true) === 0x6e756f43 && view.getInt32(at + 4, true) === 0x65724774 && view.getInt32(at + 8, true) === 0x72657461 && view.getInt32(at + 12, true) === 0x6e616854 && view.getInt32(at + 13, true) === 0x226e6168) return 17;
      // "Cumulative"
      if (view.getInt32(at, true) === 0x756d7543 && view.getInt32(at + 4, true) === 0x6974616c && view.getInt32(at + 7, true) === 0x22657669) return 18;
      return -1;
    case 0x44:
      // "DualExponentialCone"
      if (view.getInt32(at, true) === 0x6c617544 && view.getInt32(at + 4, true) === 0x6f707845 && view.getInt32(at + 8, true) === 0x746e656e && view.getInt32(at + 12, true) === 0x436c6169 && view.getInt32(at + 16, true) === 0x22656e6f) return 19;
      // "DualGeometricMeanCone"
      if (view.getInt32(at, true) === 0x6c617544 && view.getInt32(at + 4, true) === 0x6d6f6547 && view.getInt32(at + 8, true) === 0x69727465 && view.getInt32(at + 12, true) === 0x61654d63 && view.getInt32(at + 16, true) === 0x6e6f436e && view.getInt32(at + 18, true) === 0x22656e6f) return 20;
      // "DualPowerCone"
      if (view.getInt32(at, true) === 0x6c617544 && view.getInt32(at + 4, true) === 0x65776f50 && view.getInt32(at + 8, true) === 0x6e6f4372 && view.getInt32(at + 10, true) === 0x22656e6f) return 21;
      // "DualRelativeEntropyCone"
      if (view.getInt32(at, true) === 0x6c617544 && view.getInt32(at + 4, true) === 0x616c6552 && view.getInt32(at + 8, true) === 0x65766974 && view.getInt32(at + 12, true) === 0x72746e45 && view.getInt32(at + 16, true) === 0x4379706f && view.getInt32(at + 20, true) === 0x22656e6f) return 22;
      return -1;
    case 0x45:
      // "EqualTo"
      if (view.getInt32(at, true) === 0x61757145 && view.getInt32(at + 4, true) === 0x226f546c) return 23;
      // "ExponentialCone"
      if (view.getInt32(at, true) === 0x6f707845 && view.getInt32(at + 4, true) === 0x746e656e && view.getInt32(at + 8, true) === 0x436c6169 && view.getInt32(at + 12, true) === 0x22656e6f) return 24;
      return -1;
    case 0x47:
      // "GeometricMeanCone"
      if (view.getInt32(at, true) === 0x6d6f6547 && view.getInt32(at + 4, true) === 0x69727465 && view.getInt32(at + 8, true) === 0x61654d63 && view.getInt32(at + 12, true) === 0x6e6f436e && view.getInt32(at + 14, true) === 0x22656e6f) return 25;
      // "GreaterThan"
      if (view.getInt32(at, true) === 0x61657247 && view.getInt32(at + 4, true) === 0x54726574 && view.getInt32(at + 8, true) === 0x226e6168) return 26;
      return -1;
    case 0x48:
      // "HermitianPositiveSemidefiniteConeTriangle"
      if (view.getInt32(at, true) === 0x6d726548 && view.getInt32(at + 4, true) === 0x61697469 && view.getInt32(at + 8, true) === 0x736f506e && view.getInt32(at + 12, true) === 0x76697469 && view.getInt32(at + 16, true) === 0x6d655365 && view.getInt32(at + 20, true) === 0x66656469 && view.getInt32(at + 24, true) === 0x74696e69 && view.getInt32(at + 28, true) === 0x6e6f4365 && view.getInt32(at + 32, true) === 0x69725465 && view.getInt32(at + 36, true) === 0x6c676e61 && view.getInt32(at + 38, true) === 0x22656c67) return 27;
      // "HyperRectangle"
      if (view.getInt32(at, true) === 0x65707948 && view.getInt32(at + 4, true) === 0x63655272 && view.getInt32(at + 8, true) === 0x676e6174 && view.getInt32(at + 11, true) === 0x22656c67) return 28;
      return -1;
    case 0x49:
      // "Indicator"
      if (view.getInt32(at, true) === 0x69646e49 && view.getInt32(at + 4, true) === 0x6f746163 && view.getInt32(at + 6, true) === 0x22726f74) return 29;
      // "Integer"
      if (view.getInt32(at, true) === 0x65746e49 && view.getInt32(at + 4, true) === 0x22726567) return 30;
      // "Interval"
      if (view.getInt32(at, true) === 0x65746e49 && view.getInt32(at + 4, true) === 0x6c617672 && view.getInt32(at + 5, true) === 0x226c6176) return 31;
      return -1;
    case 0x4c:
      // "LessThan"
      if (view.getInt32(at, true) === 0x7373654c && view.getInt32(at + 4, true) === 0x6e616854 && view.getInt32(at + 5, true) === 0x226e6168) return 32;
      // "LogDetConeSquare"
      if (view.getInt32(at, true) === 0x44676f4c && view.getInt32(at + 4, true) === 0x6f437465 && view.getInt32(at + 8, true) === 0x7153656e && view.getInt32(at + 12, true) === 0x65726175 && view.getInt32(at + 13, true) === 0x22657261) return 33;
      // "LogDetConeTriangle"
      if (view.getInt32(at, true) === 0x44676f4c && view.getInt32(at + 4, true) === 0x6f437465 && view.getInt32(at + 8, true) === 0x7254656e && view.getInt32(at + 12, true) === 0x676e6169 && view.getInt32(at + 15, true) === 0x22656c67) return 34;
      return -1;
    case 0x4e:
      // "Nonnegatives"
      if (view.getInt32(at, true) === 0x6e6e6f4e && view.getInt32(at + 4, true) === 0x74616765 && view.getInt32(at + 8, true) === 0x73657669 && view.getInt32(at + 9, true) === 0x22736576) return 35;
      // "Nonpositives"
      if (view.getInt32(at, true) === 0x706e6f4e && view.getInt32(at + 4, true) === 0x7469736f && view.getInt32(at + 8, true) === 0x73657669 && view.getInt32(at + 9, true) === 0x22736576) return 36;
      // "NormCone"
      if (view.getInt32(at, true) === 0x6d726f4e && view.getInt32(at + 4, true) === 0x656e6f43 && view.getInt32(at + 5, true) === 0x22656e6f) return 37;
      // "NormInfinityCone"
      if (view.getInt32(at, true) === 0x6d726f4e && view.getInt32(at + 4, true) === 0x69666e49 && view.getInt32(at + 8, true) === 0x7974696e && view.getInt32(at + 12, true) === 0x656e6f43 && view.getInt32(at + 13, true) === 0x22656e6f) return 38;
      // "NormNuclearCone"
      if (view.getInt32(at, true) === 0x6d726f4e && view.getInt32(at + 4, true) === 0x6c63754e && view.getInt32(at + 8, true) === 0x43726165 && view.getInt32(at + 12, true) === 0x22656e6f) return 39;
      // "NormOneCone"
      if (view.getInt32(at, true) === 0x6d726f4e && view.getInt32(at + 4, true) === 0x43656e4f && view.getInt32(at + 8, true) === 0x22656e6f) return 40;
      // "NormSpectralCone"
      if (view.getInt32(at, true) === 0x6d726f4e && view.getInt32(at + 4, true) === 0x63657053 && view.getInt32(at + 8, true) === 0x6c617274 && view.getInt32(at + 12, true) === 0x656e6f43 && view.getInt32(at + 13, true) === 0x22656e6f) return 41;
      return -1;
    case 0x50:
      // "Parameter"
      if (view.getInt32(at, true) === 0x61726150 && view.getInt32(at + 4, true) === 0x6574656d && view.getInt32(at + 6, true) === 0x22726574) return 42;
      // "Path"
      if (view.getInt32(at, true) === 0x68746150 && view.getInt32(at + 1, true) === 0x22687461) return 43;
      // "PositiveSemidefiniteConeSquare"
      if (view.getInt32(at, true) === 0x69736f50 && view.getInt32(at + 4, true) === 0x65766974 && view.getInt32(at + 8, true) === 0x696d6553 && view.getInt32(at + 12, true) === 0x69666564 && view.getInt32(at + 16, true) === 0x6574696e && view.getInt32(at + 20, true) === 0x656e6f43 && view.getInt32(at + 24, true) === 0x61757153 && view.getInt32(at + 27, true) === 0x22657261) return 44;
      // "PositiveSemidefiniteConeTriangle"
      if (view.getInt32(at, true) === 0x69736f50 && view.getInt32(at + 4, true) === 0x65766974 && view.getInt32(at + 8, true) === 0x696d6553 && view.getInt32(at + 12, true) === 0x69666564 && view.getInt32(at + 16, true) === 0x6574696e && view.getInt32(at + 20, true) === 0x656e6f43 && view.getInt32(at + 24, true) === 0x61697254 && view.getInt32(at + 28, true) === 0x656c676e && view.getInt32(at + 29, true) === 0x22656c67) return 45;
      // "PowerCone"
      if (view.getInt32(at, true) === 0x65776f50 && view.getInt32(at + 4, true) === 0x6e6f4372 && view.getInt32(at + 6, true) === 0x22656e6f) return 46;
      return -1;
    case 0x52:
      // "Reals"
      if (view.getInt32(at, true) === 0x6c616552 && view.getInt32(at + 2, true) === 0x22736c61) return 47;
      // "Reified"
      if (view.getInt32(at, true) === 0x66696552 && view.getInt32(at + 4, true) === 0x22646569) return 48;
      // "RelativeEntropyCone"
      if (view.getInt32(at, true) === 0x616c6552 && view.getInt32(at + 4, true) === 0x65766974 && view.getInt32(at + 8, true) === 0x72746e45 && view.getInt32(at + 12, true) === 0x4379706f && view.getInt32(at + 16, true) === 0x22656e6f) return 49;
      // "RootDetConeSquare"
      if (view.getInt32(at, true) === 0x746f6f52 && view.getInt32(at + 4, true) === 0x43746544 && view.getInt32(at + 8, true) === 0x53656e6f && view.getInt32(at + 12, true) === 0x72617571 && view.getInt32(at + 14, true) === 0x22657261) return 50;
      // "RootDetConeTriangle"
      if (view.getInt32(at, true) === 0x746f6f52 && view.getInt32(at + 4, true) === 0x43746544 && view.getInt32(at + 8, true) === 0x54656e6f && view.getInt32(at + 12, true) === 0x6e616972 && view.getInt32(at + 16, true) === 0x22656c67) return 51;
      // "RotatedSecondOrderCone"
      if (view.getInt32(at, true) === 0x61746f52 && view.getInt32(at + 4, true) === 0x53646574 && view.getInt32(at + 8, true) === 0x6e6f6365 && view.getInt32(at + 12, true) === 0x64724f64 && view.getInt32(at + 16, true) === 0x6f437265 && view.getInt32(at + 19, true) === 0x22656e6f) return 52;
      return -1;
    case 0x53:
      // "SOS1"
      if (view.getInt32(at, true) === 0x31534f53 && view.getInt32(at + 1, true) === 0x2231534f) return 53;
      // "SOS2"
      if (view.getInt32(at, true) === 0x32534f53 && view.getInt32(at + 1, true) === 0x2232534f) return 54;
      // "ScalarAffineFunction"
      if (view.getInt32(at, true) === 0x6c616353 && view.getInt32(at + 4, true) === 0x66417261 && view.getInt32(at + 8, true) === 0x656e6966 && view.getInt32(at + 12, true) === 0x636e7546 && view.getInt32(at + 16, true) === 0x6e6f6974 && view.getInt32(at + 17, true) === 0x226e6f69) return 55;
      // "ScalarNonlinearFunction"
      if (view.getInt32(at, true) === 0x6c616353 && view.getInt32(at + 4, true) === 0x6f4e7261 && view.getInt32(at + 8, true) === 0x6e696c6e && view.getInt32(at + 12, true) === 0x46726165 && view.getInt32(at + 16, true) === 0x74636e75 && view.getInt32(at + 20, true) === 0x226e6f69) return 56;
      // "ScalarQuadraticFunction"
      if (view.getInt32(at, true) === 0x6c616353 && view.getInt32(at + 4, true) === 0x75517261 && view.getInt32(at + 8, true) === 0x61726461 && view.getInt32(at + 12, true) === 0x46636974 && view.getInt32(at + 16, true) === 0x74636e75 && view.getInt32(at + 20, true) === 0x226e6f69) return 57;
      // "Scaled"
      if (view.getInt32(at, true) === 0x6c616353 && view.getInt32(at + 3, true) === 0x2264656c) return 58;
      // "ScaledPositiveSemidefiniteConeTriangle"
      if (view.getInt32(at, true) === 0x6c616353 && view.getInt32(at + 4, true) === 0x6f506465 && view.getInt32(at + 8, true) === 0x69746973 && view.getInt32(at + 12, true) === 0x65536576 && view.getInt32(at + 16, true) === 0x6564696d && view.getInt32(at + 20, true) === 0x696e6966 && view.getInt32(at + 24, true) === 0x6f436574 && view.getInt32(at + 28, true) === 0x7254656e && view.getInt32(at + 32, true) === 0x676e6169 && view.getInt32(at + 35, true) === 0x22656c67) return 59;
      // "SecondOrderCone"
      if (view.getInt32(at, true) === 0x6f636553 && view.getInt32(at + 4, true) === 0x724f646e && view.getInt32(at + 8, true) === 0x43726564 && view.getInt32(at + 12, true) === 0x22656e6f) return 60;
      // "Semicontinuous"
      if (view.getInt32(at, true) === 0x696d6553 && view.getInt32(at + 4, true) === 0x746e6f63 && view.getInt32(at + 8, true) === 0x6f756e69 && view.getInt32(at + 11, true) === 0x2273756f) return 61;
      // "Semiinteger"
      if (view.getInt32(at, true) === 0x696d6553 && view.getInt32(at + 4, true) === 0x65746e69 && view.getInt32(at + 8, true) === 0x22726567) return 62;
      return -1;
    case 0x54:
      // "Table"
      if (view.getInt32(at, true) === 0x6c626154 && view.getInt32(at + 2, true) === 0x22656c62) return 63;
      return -1;
    case 0x56:
      // "Variable"
      if (view.getInt32(at, true) === 0x69726156 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 5, true) === 0x22656c62) return 64;
      // "VectorAffineFunction"
      if (view.getInt32(at, true) === 0x74636556 && view.getInt32(at + 4, true) === 0x6641726f && view.getInt32(at + 8, true) === 0x656e6966 && view.getInt32(at + 12, true) === 0x636e7546 && view.getInt32(at + 16, true) === 0x6e6f6974 && view.getInt32(at + 17, true) === 0x226e6f69) return 65;
      // "VectorNonlinearFunction"
      if (view.getInt32(at, true) === 0x74636556 && view.getInt32(at + 4, true) === 0x6f4e726f && view.getInt32(at + 8, true) === 0x6e696c6e && view.getInt32(at + 12, true) === 0x46726165 && view.getInt32(at + 16, true) === 0x74636e75 && view.getInt32(at + 20, true) === 0x226e6f69) return 66;
      // "VectorOfVariables"
      if (view.getInt32(at, true) === 0x74636556 && view.getInt32(at + 4, true) === 0x664f726f && view.getInt32(at + 8, true) === 0x69726156 && view.getInt32(at + 12, true) === 0x656c6261 && view.getInt32(at + 14, true) === 0x2273656c) return 67;
      // "VectorQuadraticFunction"
      if (view.getInt32(at, true) === 0x74636556 && view.getInt32(at + 4, true) === 0x7551726f && view.getInt32(at + 8, true) === 0x61726461 && view.getInt32(at + 12, true) === 0x46636974 && view.getInt32(at + 16, true) === 0x74636e75 && view.getInt32(at + 20, true) === 0x226e6f69) return 68;
      return -1;
    case 0x5a:
      // "ZeroOne"
      if (view.getInt32(at, true) === 0x6f72655a && view.getInt32(at + 4, true) === 0x22656e4f) return 69;
      // "Zeros"
      if (view.getInt32(at, true) === 0x6f72655a && view.getInt32(at + 2, true) === 0x22736f72) return 70;
      return -1;
    case 0x5e:
      // "^"
      if (bytes[at] === 0x5e && bytes[at + 1] === 0x22) return 71;
      return -1;
    case 0x61:
      // "abs"
      if (view.getInt32(at, true) === 0x22736261) return 72;
      // "abs2"
      if (view.getInt32(at, true) === 0x32736261 && view.getInt32(at + 1, true) === 0x22327362) return 73;
      // "acos"
      if (view.getInt32(at, true) === 0x736f6361 && view.getInt32(at + 1, true) === 0x22736f63) return 74;
      // "acosd"
      if (view.getInt32(at, true) === 0x736f6361 && view.getInt32(at + 2, true) === 0x2264736f) return 75;
      // "acosh"
      if (view.getInt32(at, true) === 0x736f6361 && view.getInt32(at + 2, true) === 0x2268736f) return 76;
      // "acot"
      if (view.getInt32(at, true) === 0x746f6361 && view.getInt32(at + 1, true) === 0x22746f63) return 77;
      // "acotd"
      if (view.getInt32(at, true) === 0x746f6361 && view.getInt32(at + 2, true) === 0x2264746f) return 78;
      // "acoth"
      if (view.getInt32(at, true) === 0x746f6361 && view.getInt32(at + 2, true) === 0x2268746f) return 79;
      // "acsc"
      if (view.getInt32(at, true) === 0x63736361 && view.getInt32(at + 1, true) === 0x22637363) return 80;
      // "acscd"
      if (view.getInt32(at, true) === 0x63736361 && view.getInt32(at + 2, true) === 0x22646373) return 81;
      // "acsch"
      if (view.getInt32(at, true) === 0x63736361 && view.getInt32(at + 2, true) === 0x22686373) return 82;
      // "airyai"
      if (view.getInt32(at, true) === 0x79726961 && view.getInt32(at + 3, true) === 0x22696179) return 83;
      // "airyaiprime"
      if (view.getInt32(at, true) === 0x79726961 && view.getInt32(at + 4, true) === 0x72706961 && view.getInt32(at + 8, true) === 0x22656d69) return 84;
      // "airybi"
      if (view.getInt32(at, true) === 0x79726961 && view.getInt32(at + 3, true) === 0x22696279) return 85;
      // "airybiprime"
      if (view.getInt32(at, true) === 0x79726961 && view.getInt32(at + 4, true) === 0x72706962 && view.getInt32(at + 8, true) === 0x22656d69) return 86;
      // "asec"
      if (view.getInt32(at, true) === 0x63657361 && view.getInt32(at + 1, true) === 0x22636573) return 87;
      // "asecd"
      if (view.getInt32(at, true) === 0x63657361 && view.getInt32(at + 2, true) === 0x22646365) return 88;
      // "asech"
      if (view.getInt32(at, true) === 0x63657361 && view.getInt32(at + 2, true) === 0x22686365) return 89;
      // "asin"
      if (view.getInt32(at, true) === 0x6e697361 && view.getInt32(at + 1, true) === 0x226e6973) return 90;
      // "asind"
      if (view.getInt32(at, true) === 0x6e697361 && view.getInt32(at + 2, true) === 0x22646e69) return 91;
      // "asinh"
      if (view.getInt32(at, true) === 0x6e697361 && view.getInt32(at + 2, true) === 0x22686e69) return 92;
      // "atan"
      if (view.getInt32(at, true) === 0x6e617461 && view.getInt32(at + 1, true) === 0x226e6174) return 93;
      // "atand"
      if (view.getInt32(at, true) === 0x6e617461 && view.getInt32(at + 2, true) === 0x22646e61) return 94;
      // "atanh"
      if (view.getInt32(at, true) === 0x6e617461 && view.getInt32(at + 2, true) === 0x22686e61) return 95;
      return -1;
    case 0x62:
      // "besselj0"
      if (view.getInt32(at, true) === 0x73736562 && view.getInt32(at + 4, true) === 0x306a6c65 && view.getInt32(at + 5, true) === 0x22306a6c) return 96;
      // "besselj1"
      if (view.getInt32(at, true) === 0x73736562 && view.getInt32(at + 4, true) === 0x316a6c65 && view.getInt32(at + 5, true) === 0x22316a6c) return 97;
      // "bessely0"
      if (view.getInt32(at, true) === 0x73736562 && view.getInt32(at + 4, true) === 0x30796c65 && view.getInt32(at + 5, true) === 0x2230796c) return 98;
      // "bessely1"
      if (view.getInt32(at, true) === 0x73736562 && view.getInt32(at + 4, true) === 0x31796c65 && view.getInt32(at + 5, true) === 0x2231796c) return 99;
      return -1;
    case 0x63:
      // "cbrt"
      if (view.getInt32(at, true) === 0x74726263 && view.getInt32(at + 1, true) === 0x22747262) return 100;
      // "ceil"
      if (view.getInt32(at, true) === 0x6c696563 && view.getInt32(at + 1, true) === 0x226c6965) return 101;
      // "complex"
      if (view.getInt32(at, true) === 0x706d6f63 && view.getInt32(at + 4, true) === 0x2278656c) return 102;
      // "cos"
      if (view.getInt32(at, true) === 0x22736f63) return 103;
      // "cosd"
      if (view.getInt32(at, true) === 0x64736f63 && view.getInt32(at + 1, true) === 0x2264736f) return 104;
      // "cosh"
      if (view.getInt32(at, true) === 0x68736f63 && view.getInt32(at + 1, true) === 0x2268736f) return 105;
      // "cot"
      if (view.getInt32(at, true) === 0x22746f63) return 106;
      // "cotd"
      if (view.getInt32(at, true) === 0x64746f63 && view.getInt32(at + 1, true) === 0x2264746f) return 107;
      // "coth"
      if (view.getInt32(at, true) === 0x68746f63 && view.getInt32(at + 1, true) === 0x2268746f) return 108;
      // "csc"
      if (view.getInt32(at, true) === 0x22637363) return 109;
      // "cscd"
      if (view.getInt32(at, true) === 0x64637363 && view.getInt32(at + 1, true) === 0x22646373) return 110;
      // "csch"
      if (view.getInt32(at, true) === 0x68637363 && view.getInt32(at + 1, true) === 0x22686373) return 111;
      return -1;
    case 0x64:
      // "dawson"
      if (view.getInt32(at, true) === 0x73776164 && view.getInt32(at + 3, true) === 0x226e6f73) return 112;
      // "deg2rad"
      if (view.getInt32(at, true) === 0x32676564 && view.getInt32(at + 4, true) === 0x22646172) return 113;
      // "digamma"
      if (view.getInt32(at, true) === 0x61676964 && view.getInt32(at + 4, true) === 0x22616d6d) return 114;
      return -1;
    case 0x65:
      // "erf"
      if (view.getInt32(at, true) === 0x22667265) return 115;
      // "erfc"
      if (view.getInt32(at, true) === 0x63667265 && view.getInt32(at + 1, true) === 0x22636672) return 116;
      // "erfcinv"
      if (view.getInt32(at, true) === 0x63667265 && view.getInt32(at + 4, true) === 0x22766e69) return 117;
      // "erfcx"
      if (view.getInt32(at, true) === 0x63667265 && view.getInt32(at + 2, true) === 0x22786366) return 118;
      // "erfi"
      if (view.getInt32(at, true) === 0x69667265 && view.getInt32(at + 1, true) === 0x22696672) return 119;
      // "erfinv"
      if (view.getInt32(at, true) === 0x69667265 && view.getInt32(at + 3, true) === 0x22766e69) return 120;
      // "exp"
      if (view.getInt32(at, true) === 0x22707865) return 121;
      // "exp2"
      if (view.getInt32(at, true) === 0x32707865 && view.getInt32(at + 1, true) === 0x22327078) return 122;
      // "expm1"
      if (view.getInt32(at, true) === 0x6d707865 && view.getInt32(at + 2, true) === 0x22316d70) return 123;
      return -1;
    case 0x66:
      // "feasibility"
      if (view.getInt32(at, true) === 0x73616566 && view.getInt32(at + 4, true) === 0x6c696269 && view.getInt32(at + 8, true) === 0x22797469) return 124;
      // "floor"
      if (view.getInt32(at, true) === 0x6f6f6c66 && view.getInt32(at + 2, true) === 0x22726f6f) return 125;
      return -1;
    case 0x67:
      // "gamma"
      if (view.getInt32(at, true) === 0x6d6d6167 && view.getInt32(at + 2, true) === 0x22616d6d) return 126;
      return -1;
    case 0x69:
      // "ifelse"
      if (view.getInt32(at, true) === 0x6c656669 && view.getInt32(at + 3, true) === 0x2265736c) return 127;
      // "inv"
      if (view.getInt32(at, true) === 0x22766e69) return 128;
      // "invdigamma"
      if (view.getInt32(at, true) === 0x64766e69 && view.getInt32(at + 4, true) === 0x6d616769 && view.getInt32(at + 7, true) === 0x22616d6d) return 129;
      return -1;
    case 0x6c:
      // "lgamma"
      if (view.getInt32(at, true) === 0x6d61676c && view.getInt32(at + 3, true) === 0x22616d6d) return 130;
      // "log"
      if (view.getInt32(at, true) === 0x22676f6c) return 131;
      // "log10"
      if (view.getInt32(at, true) === 0x31676f6c && view.getInt32(at + 2, true) === 0x22303167) return 132;
      // "log1p"
      if (view.getInt32(at, true) === 0x31676f6c && view.getInt32(at + 2, true) === 0x22703167) return 133;
      // "log2"
      if (view.getInt32(at, true) === 0x32676f6c && view.getInt32(at + 1, true) === 0x2232676f) return 134;
      return -1;
    case 0x6d:
      // "max"
      if (view.getInt32(at, true) === 0x2278616d) return 135;
      // "min"
      if (view.getInt32(at, true) === 0x226e696d) return 136;
      return -1;
    case 0x6e:
      // "node"
      if (view.getInt32(at, true) === 0x65646f6e && view.getInt32(at + 1, true) === 0x2265646f) return 137;
      return -1;
    case 0x6f:
      // "one"
      if (view.getInt32(at, true) === 0x22656e6f) return 138;
      return -1;
    case 0x72:
      // "rad2deg"
      if (view.getInt32(at, true) === 0x32646172 && view.getInt32(at + 4, true) === 0x22676564) return 139;
      // "real"
      if (view.getInt32(at, true) === 0x6c616572 && view.getInt32(at + 1, true) === 0x226c6165) return 140;
      return -1;
    case 0x73:
      // "sec"
      if (view.getInt32(at, true) === 0x22636573) return 141;
      // "secd"
      if (view.getInt32(at, true) === 0x64636573 && view.getInt32(at + 1, true) === 0x22646365) return 142;
      // "sech"
      if (view.getInt32(at, true) === 0x68636573 && view.getInt32(at + 1, true) === 0x22686365) return 143;
      // "sin"
      if (view.getInt32(at, true) === 0x226e6973) return 144;
      // "sind"
      if (view.getInt32(at, true) === 0x646e6973 && view.getInt32(at + 1, true) === 0x22646e69) return 145;
      // "sinh"
      if (view.getInt32(at, true) === 0x686e6973 && view.getInt32(at + 1, true) === 0x22686e69) return 146;
      // "sqrt"
      if (view.getInt32(at, true) === 0x74727173 && view.getInt32(at + 1, true) === 0x22747271) return 147;
      return -1;
    case 0x74:
      // "tan"
      if (view.getInt32(at, true) === 0x226e6174) return 148;
      // "tand"
      if (view.getInt32(at, true) === 0x646e6174 && view.getInt32(at + 1, true) === 0x22646e61) return 149;
      // "tanh"
      if (view.getInt32(at, true) === 0x686e6174 && view.getInt32(at + 1, true) === 0x22686e61) return 150;
      // "trigamma"
      if (view.getInt32(at, true) === 0x67697274 && view.getInt32(at + 4, true) === 0x616d6d61 && view.getInt32(at + 5, true) === 0x22616d6d) return 151;
      return -1;
    case 0x76:
      // "variable"
      if (view.getInt32(at, true) === 0x69726176 && view.getInt32(at + 4, true) === 0x656c6261 && view.getInt32(at + 5, true) === 0x22656c62) return 152;
      return -1;
    case 0x7a:
      // "zero"
      if (view.getInt32(at, true) === 0x6f72657a && view.getInt32(at + 1, true) === 0x226f7265) return 153;
      return -1;
    case 0x7c:
      // "||"
      if (bytes[at] === 0x7c && bytes[at + 1] === 0x7c && bytes[at + 2] === 0x22) return 154;
      return -1;
    default:
      return -1;
  }
}

/** Gives an object the member with this place in KEYS, unless it has it already. */
export function storeMember(object: Record<string, unknown>, key: number, value: unknown): boolean {
  switch (key) {
    case 0:
      if (object.activate_on !== undefined) return false;
      object.activate_on = value;
      return true;
    case 1:
      if (object.affine_terms !== undefined) return false;
      object.affine_terms = value;
      return true;
    case 2:
      if (object.args !== undefined) return false;
      object.args = value;
      return true;
    case 3:
      if (object.author !== undefined) return false;
      object.author = value;
      return true;
    case 4:
      if (object.capacity !== undefined) return false;
      object.capacity = value;
      return true;
    case 5:
      if (object.coefficient !== undefined) return false;
      object.coefficient = value;
      return true;
    case 6:
      if (object.column_dim !== undefined) return false;
      object.column_dim = value;
      return true;
    case 7:
      if (object.constant !== undefined) return false;
      object.constant = value;
      return true;
    case 8:
      if (object.constants !== undefined) return false;
      object.constants = value;
      return true;
    case 9:
      if (object.constraints !== undefined) return false;
      object.constraints = value;
      return true;
    case 10:
      if (object.description !== undefined) return false;
      object.description = value;
      return true;
    case 11:
      if (object.dimension !== undefined) return false;
      object.dimension = value;
      return true;
    case 12:
      if (object.dual_start !== undefined) return false;
      object.dual_start = value;
      return true;
    case 13:
      if (object.exponent !== undefined) return false;
      object.exponent = value;
      return true;
    case 14:
      if (object.from !== undefined) return false;
      object.from = value;
      return true;
    case 15:
      if (object.function !== undefined) return false;
      object.function = value;
      return true;
    case 16:
      if (object.imag !== undefined) return false;
      object.imag = value;
      return true;
    case 17:
      if (object.index !== undefined) return false;
      object.index = value;
      return true;
    case 18:
      if (object.lower !== undefined) return false;
      object.lower = value;
      return true;
    case 19:
      if (object.major !== undefined) return false;
      object.major = value;
      return true;
    case 20:
      if (object.minor !== undefined) return false;
      object.minor = value;
      return true;
    case 21:
      if (object.n !== undefined) return false;
      object.n = value;
      return true;
    case 22:
      if (object.name !== undefined) return false;
      object.name = value;
      return true;
    case 23:
      if (object.node_list !== undefined) return false;
      object.node_list = value;
      return true;
    case 24:
      if (object.objective !== undefined) return false;
      object.objective = value;
      return true;
    case 25:
      if (object.output_index !== undefined) return false;
      object.output_index = value;
      return true;
    case 26:
      if (object.p !== undefined) return false;
      object.p = value;
      return true;
    case 27:
      if (object.partitions !== undefined) return false;
      object.partitions = value;
      return true;
    case 28:
      if (object.primal_start !== undefined) return false;
      object.primal_start = value;
      return true;
    case 29:
      if (object.quadratic_terms !== undefined) return false;
      object.quadratic_terms = value;
      return true;
    case 30:
      if (object.real !== undefined) return false;
      object.real = value;
      return true;
    case 31:
      if (object.root !== undefined) return false;
      object.root = value;
      return true;
    case 32:
      if (object.row_dim !== undefined) return false;
      object.row_dim = value;
      return true;
    case 33:
      if (object.rows !== undefined) return false;
      object.rows = value;
      return true;
    case 34:
      if (object.scalar_term !== undefined) return false;
      object.scalar_term = value;
      return true;
    case 35:
      if (object.sense !== undefined) return false;
      object.sense = value;
      return true;
    case 36:
      if (object.set !== undefined) return false;
      object.set = value;
      return true;
    case 37:
      if (object.side_dimension !== undefined) return false;
      object.side_dimension = value;
      return true;
    case 38:
      if (object.table !== undefined) return false;
      object.table = value;
      return true;
    case 39:
      if (object.terms !== undefined) return false;
      object.terms = value;
      return true;
    case 40:
      if (object.to !== undefined) return false;
      object.to = value;
      return true;
    case 41:
      if (object.type !== undefined) return false;
      object.type = value;
      return true;
    case 42:
      if (object.upper !== undefined) return false;
      object.upper = value;
      return true;
    case 43:
      if (object.value !== undefined) return false;
      object.value = value;
      return true;
    case 44:
      if (object.variable !== undefined) return false;
      object.variable = value;
      return true;
    case 45:
      if (object.variable_1 !== undefined) return false;
      object.variable_1 = value;
      return true;
    case 46:
      if (object.variable_2 !== undefined) return false;
      object.variable_2 = value;
      return true;
    case 47:
      if (object.variables !== undefined) return false;
      object.variables = value;
      return true;
    case 48:
      if (object.version !== undefined) return false;
      object.version = value;
      return true;
    case 49:
      if (object.weights !== undefined) return false;
      object.weights = value;
      return true;
    default:
      return false;
  }
}
