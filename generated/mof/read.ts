// Written by `npm run generate` from grammars/. Do not edit.
// What the JSON scanner knows of MOF, so that it builds the values of `JSON.parse` sooner, with keys in any order.
// Nothing is judged here. `bytes` and `view` must go on for four zeros after the text.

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

/** Gives an object the member with this place in KEYS. A `null` stored first keeps its layout stable. */
export function storeMember(object: Record<string, unknown>, key: number, value: unknown): void {
  switch (key) {
    case 0:
      object.activate_on = value;
      return;
    case 1:
      object.affine_terms = value;
      return;
    case 2:
      object.args = value;
      return;
    case 3:
      object.author = value;
      return;
    case 4:
      object.capacity = null;
      object.capacity = value;
      return;
    case 5:
      object.coefficient = null;
      object.coefficient = value;
      return;
    case 6:
      object.column_dim = value;
      return;
    case 7:
      object.constant = null;
      object.constant = value;
      return;
    case 8:
      object.constants = value;
      return;
    case 9:
      object.constraints = value;
      return;
    case 10:
      object.description = value;
      return;
    case 11:
      object.dimension = value;
      return;
    case 12:
      object.dual_start = null;
      object.dual_start = value;
      return;
    case 13:
      object.exponent = null;
      object.exponent = value;
      return;
    case 14:
      object.from = value;
      return;
    case 15:
      object.function = value;
      return;
    case 16:
      object.imag = null;
      object.imag = value;
      return;
    case 17:
      object.index = value;
      return;
    case 18:
      object.lower = null;
      object.lower = value;
      return;
    case 19:
      object.major = value;
      return;
    case 20:
      object.minor = value;
      return;
    case 21:
      object.n = value;
      return;
    case 22:
      object.name = value;
      return;
    case 23:
      object.node_list = value;
      return;
    case 24:
      object.objective = value;
      return;
    case 25:
      object.output_index = value;
      return;
    case 26:
      object.p = null;
      object.p = value;
      return;
    case 27:
      object.partitions = value;
      return;
    case 28:
      object.primal_start = null;
      object.primal_start = value;
      return;
    case 29:
      object.quadratic_terms = value;
      return;
    case 30:
      object.real = null;
      object.real = value;
      return;
    case 31:
      object.root = value;
      return;
    case 32:
      object.row_dim = value;
      return;
    case 33:
      object.rows = value;
      return;
    case 34:
      object.scalar_term = value;
      return;
    case 35:
      object.sense = value;
      return;
    case 36:
      object.set = value;
      return;
    case 37:
      object.side_dimension = value;
      return;
    case 38:
      object.table = value;
      return;
    case 39:
      object.terms = value;
      return;
    case 40:
      object.to = value;
      return;
    case 41:
      object.type = value;
      return;
    case 42:
      object.upper = null;
      object.upper = value;
      return;
    case 43:
      object.value = null;
      object.value = value;
      return;
    case 44:
      object.variable = value;
      return;
    case 45:
      object.variable_1 = value;
      return;
    case 46:
      object.variable_2 = value;
      return;
    case 47:
      object.variables = value;
      return;
    case 48:
      object.version = value;
      return;
    case 49:
      object.weights = value;
      return;
  }
}
