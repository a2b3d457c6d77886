// Written by `npm run generate` from grammars/. Do not edit.
// What the JSON scanner knows of MOF, so that it builds the values of `JSON.parse` sooner, with keys in any order.
// Nothing is judged here.

/** The keys that the schema names. */
export const KEYS: readonly string[] = ["activate_on", "affine_terms", "args", "author", "capacity", "coefficient", "column_dim", "constant", "constants", "constraints", "description", "dimension", "dual_start", "exponent", "from", "function", "imag", "index", "lower", "major", "minor", "n", "name", "node_list", "objective", "output_index", "p", "partitions", "primal_start", "quadratic_terms", "real", "root", "row_dim", "rows", "scalar_term", "sense", "set", "side_dimension", "table", "terms", "to", "type", "upper", "value", "variable", "variable_1", "variable_2", "variables", "version", "weights"];

/** For each key, whether the schema lists words as its values. */
export const TAKES_WORDS: readonly boolean[] = [true, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, false, true, false, false, false, false, false, true, false, false, false, false, false, false, false, false];

/** Those words. As constants, they are quick to compare and to look up. */
export const WORDS: readonly string[] = ["&&", "*", "+", "-", "/", "<", "<=", "==", ">", ">=", "AllDifferent", "BinPacking", "Circuit", "Complements", "CountAtLeast", "CountBelongs", "CountDistinct", "CountGreaterThan", "Cumulative", "DualExponentialCone", "DualGeometricMeanCone", "DualPowerCone", "DualRelativeEntropyCone", "EqualTo", "ExponentialCone", "GeometricMeanCone", "GreaterThan", "HermitianPositiveSemidefiniteConeTriangle", "HyperRectangle", "Indicator", "Integer", "Interval", "LessThan", "LogDetConeSquare", "LogDetConeTriangle", "Nonnegatives", "Nonpositives", "NormCone", "NormInfinityCone", "NormNuclearCone", "NormOneCone", "NormSpectralCone", "Parameter", "Path", "PositiveSemidefiniteConeSquare", "PositiveSemidefiniteConeTriangle", "PowerCone", "Reals", "Reified", "RelativeEntropyCone", "RootDetConeSquare", "RootDetConeTriangle", "RotatedSecondOrderCone", "SOS1", "SOS2", "ScalarAffineFunction", "ScalarNonlinearFunction", "ScalarQuadraticFunction", "Scaled", "ScaledPositiveSemidefiniteConeTriangle", "SecondOrderCone", "Semicontinuous", "Semiinteger", "Table", "Variable", "VectorAffineFunction", "VectorNonlinearFunction", "VectorOfVariables", "VectorQuadraticFunction", "ZeroOne", "Zeros", "^", "abs", "abs2", "acos", "acosd", "acosh", "acot", "acotd", "acoth", "acsc", "acscd", "acsch", "airyai", "airyaiprime", "airybi", "airybiprime", "asec", "asecd", "asech", "asin", "asind", "asinh", "atan", "atand", "atanh", "besselj0", "besselj1", "bessely0", "bessely1", "cbrt", "ceil", "complex", "cos", "cosd", "cosh", "cot", "cotd", "coth", "csc", "cscd", "csch", "dawson", "deg2rad", "digamma", "erf", "erfc", "erfcinv", "erfcx", "erfi", "erfinv", "exp", "exp2", "expm1", "feasibility", "floor", "gamma", "ifelse", "inv", "invdigamma", "lgamma", "log", "log10", "log1p", "log2", "max", "min", "node", "one", "rad2deg", "real", "sec", "secd", "sech", "sin", "sind", "sinh", "sqrt", "tan", "tand", "tanh", "trigamma", "variable", "zero", "||"];

/** Gives an object the member with this place in KEYS. */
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
      object.capacity = value;
      return;
    case 5:
      object.coefficient = value;
      return;
    case 6:
      object.column_dim = value;
      return;
    case 7:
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
      object.dual_start = value;
      return;
    case 13:
      object.exponent = value;
      return;
    case 14:
      object.from = value;
      return;
    case 15:
      object.function = value;
      return;
    case 16:
      object.imag = value;
      return;
    case 17:
      object.index = value;
      return;
    case 18:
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
      object.p = value;
      return;
    case 27:
      object.partitions = value;
      return;
    case 28:
      object.primal_start = value;
      return;
    case 29:
      object.quadratic_terms = value;
      return;
    case 30:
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
      object.upper = value;
      return;
    case 43:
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
