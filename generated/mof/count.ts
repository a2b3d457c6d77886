// Written by `npm run generate` from grammars/. Do not edit.
// Each function counts the members that the schema names in a value, at any depth, if the value fits the schema.
// If the scanner has read just as many, the value has no other keys either. All else is left to the checker: a fault,
// an operator, or a plug-in's set.

type Members = Readonly<Record<string, unknown>>;

const UNSURE = -1;
const isObject = (value: unknown): value is Members => typeof value === "object" && value !== null && !Array.isArray(value);

function count_variable(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 1;
  if (!(typeof value.name === "string")) return UNSURE;
  if (value.primal_start !== undefined) {
    if (!(Number.isFinite(value.primal_start))) return UNSURE;
    count++;
  }
  return count;
}

function count_Variable(value: Members): number {
  let count = 2;
  if (!(typeof value.name === "string")) return UNSURE;
  return count;
}

function count_terms_item(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 2;
  if (!(Number.isFinite(value.coefficient))) return UNSURE;
  if (!(typeof value.variable === "string")) return UNSURE;
  return count;
}

function count_terms(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_terms_item = count_terms_item(value[k]);
    if (in_terms_item < 0) return UNSURE;
    count += in_terms_item;
  }
  return count;
}

function count_ScalarAffineFunction(value: Members): number {
  let count = 3;
  const in_terms = count_terms(value.terms);
  if (in_terms < 0) return UNSURE;
  count += in_terms;
  if (!(Number.isFinite(value.constant))) return UNSURE;
  return count;
}

function count_affine_terms(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_affine_terms_item = count_terms_item(value[k]);
    if (in_affine_terms_item < 0) return UNSURE;
    count += in_affine_terms_item;
  }
  return count;
}

function count_quadratic_terms_item(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 3;
  if (!(Number.isFinite(value.coefficient))) return UNSURE;
  if (!(typeof value.variable_1 === "string")) return UNSURE;
  if (!(typeof value.variable_2 === "string")) return UNSURE;
  return count;
}

function count_quadratic_terms(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_quadratic_terms_item = count_quadratic_terms_item(value[k]);
    if (in_quadratic_terms_item < 0) return UNSURE;
    count += in_quadratic_terms_item;
  }
  return count;
}

function count_ScalarQuadraticFunction(value: Members): number {
  let count = 4;
  const in_affine_terms = count_affine_terms(value.affine_terms);
  if (in_affine_terms < 0) return UNSURE;
  count += in_affine_terms;
  const in_quadratic_terms = count_quadratic_terms(value.quadratic_terms);
  if (in_quadratic_terms < 0) return UNSURE;
  count += in_quadratic_terms;
  if (!(Number.isFinite(value.constant))) return UNSURE;
  return count;
}

function count_real(value: Members): number {
  let count = 2;
  if (!(Number.isFinite(value.value))) return UNSURE;
  return count;
}

function count_complex(value: Members): number {
  let count = 3;
  if (!(Number.isFinite(value.real))) return UNSURE;
  if (!(Number.isFinite(value.imag))) return UNSURE;
  return count;
}

function count_node(value: Members): number {
  let count = 2;
  if (!(Number.isInteger(value.index) && Number(value.index) >= 1)) return UNSURE;
  return count;
}

function count_root(value: unknown): number {
  if (typeof value === "string") return 0;
  if (Number.isFinite(value)) return 0;
  if (!isObject(value)) return UNSURE;
  switch (value.type) {
    case "real": return count_real(value);
    case "complex": return count_complex(value);
    case "variable": return count_Variable(value);
    case "node": return count_node(value);
    default: return UNSURE;
  }
}

function count_node_list(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_node_list_item = count_root(value[k]);
    if (in_node_list_item < 0) return UNSURE;
    count += in_node_list_item;
  }
  return count;
}

function count_ScalarNonlinearFunction(value: Members): number {
  let count = 3;
  const in_root = count_root(value.root);
  if (in_root < 0) return UNSURE;
  count += in_root;
  const in_node_list = count_node_list(value.node_list);
  if (in_node_list < 0) return UNSURE;
  count += in_node_list;
  return count;
}

function count_variables(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(typeof value[k] === "string")) return UNSURE;
  }
  return count;
}

function count_VectorOfVariables(value: Members): number {
  let count = 2;
  const in_variables = count_variables(value.variables);
  if (in_variables < 0) return UNSURE;
  count += in_variables;
  return count;
}

function count_terms_item2(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 2;
  if (!(Number.isInteger(value.output_index) && Number(value.output_index) >= 1)) return UNSURE;
  const in_scalar_term = count_terms_item(value.scalar_term);
  if (in_scalar_term < 0) return UNSURE;
  count += in_scalar_term;
  return count;
}

function count_terms2(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_terms_item = count_terms_item2(value[k]);
    if (in_terms_item < 0) return UNSURE;
    count += in_terms_item;
  }
  return count;
}

function count_constants(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(Number.isFinite(value[k]))) return UNSURE;
  }
  return count;
}

function count_VectorAffineFunction(value: Members): number {
  let count = 3;
  const in_terms = count_terms2(value.terms);
  if (in_terms < 0) return UNSURE;
  count += in_terms;
  const in_constants = count_constants(value.constants);
  if (in_constants < 0) return UNSURE;
  count += in_constants;
  return count;
}

function count_affine_terms2(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_affine_terms_item = count_terms_item2(value[k]);
    if (in_affine_terms_item < 0) return UNSURE;
    count += in_affine_terms_item;
  }
  return count;
}

function count_quadratic_terms_item2(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 2;
  if (!(Number.isInteger(value.output_index) && Number(value.output_index) >= 1)) return UNSURE;
  const in_scalar_term = count_quadratic_terms_item(value.scalar_term);
  if (in_scalar_term < 0) return UNSURE;
  count += in_scalar_term;
  return count;
}

function count_quadratic_terms2(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_quadratic_terms_item = count_quadratic_terms_item2(value[k]);
    if (in_quadratic_terms_item < 0) return UNSURE;
    count += in_quadratic_terms_item;
  }
  return count;
}

function count_constants2(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(Number.isFinite(value[k]))) return UNSURE;
  }
  return count;
}

function count_VectorQuadraticFunction(value: Members): number {
  let count = 4;
  const in_affine_terms = count_affine_terms2(value.affine_terms);
  if (in_affine_terms < 0) return UNSURE;
  count += in_affine_terms;
  const in_quadratic_terms = count_quadratic_terms2(value.quadratic_terms);
  if (in_quadratic_terms < 0) return UNSURE;
  count += in_quadratic_terms;
  const in_constants = count_constants2(value.constants);
  if (in_constants < 0) return UNSURE;
  count += in_constants;
  return count;
}

function count_VectorNonlinearFunction(value: Members): number {
  let count = 3;
  const in_rows = count_node_list(value.rows);
  if (in_rows < 0) return UNSURE;
  count += in_rows;
  const in_node_list = count_node_list(value.node_list);
  if (in_node_list < 0) return UNSURE;
  count += in_node_list;
  return count;
}

function count_function(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  switch (value.type) {
    case "Variable": return count_Variable(value);
    case "ScalarAffineFunction": return count_ScalarAffineFunction(value);
    case "ScalarQuadraticFunction": return count_ScalarQuadraticFunction(value);
    case "ScalarNonlinearFunction": return count_ScalarNonlinearFunction(value);
    case "VectorOfVariables": return count_VectorOfVariables(value);
    case "VectorAffineFunction": return count_VectorAffineFunction(value);
    case "VectorQuadraticFunction": return count_VectorQuadraticFunction(value);
    case "VectorNonlinearFunction": return count_VectorNonlinearFunction(value);
    default: return UNSURE;
  }
}

function count_LessThan(value: Members): number {
  let count = 2;
  if (!(Number.isFinite(value.upper))) return UNSURE;
  return count;
}

function count_GreaterThan(value: Members): number {
  let count = 2;
  if (!(Number.isFinite(value.lower))) return UNSURE;
  return count;
}

function count_Interval(value: Members): number {
  let count = 3;
  if (!(Number.isFinite(value.lower))) return UNSURE;
  if (!(Number.isFinite(value.upper))) return UNSURE;
  return count;
}

function count_ZeroOne(_: Members): number {
  let count = 1;
  return count;
}

function count_Reals(value: Members): number {
  let count = 2;
  if (!(Number.isInteger(value.dimension) && Number(value.dimension) >= 1)) return UNSURE;
  return count;
}

function count_lower(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(Number.isFinite(value[k]))) return UNSURE;
  }
  return count;
}

function count_HyperRectangle(value: Members): number {
  let count = 3;
  const in_lower = count_lower(value.lower);
  if (in_lower < 0) return UNSURE;
  count += in_lower;
  const in_upper = count_lower(value.upper);
  if (in_upper < 0) return UNSURE;
  count += in_upper;
  return count;
}

function count_PowerCone(value: Members): number {
  let count = 2;
  if (!(Number.isFinite(value.exponent))) return UNSURE;
  return count;
}

function count_NormOneCone(value: Members): number {
  let count = 2;
  if (!(Number.isInteger(value.dimension) && Number(value.dimension) >= 2)) return UNSURE;
  return count;
}

function count_NormCone(value: Members): number {
  let count = 3;
  if (!(Number.isInteger(value.dimension) && Number(value.dimension) >= 1)) return UNSURE;
  if (!(Number.isFinite(value.p))) return UNSURE;
  return count;
}

function count_RelativeEntropyCone(value: Members): number {
  let count = 2;
  if (!(Number.isInteger(value.dimension) && Number(value.dimension) >= 3)) return UNSURE;
  return count;
}

function count_NormSpectralCone(value: Members): number {
  let count = 3;
  if (!(Number.isInteger(value.row_dim) && Number(value.row_dim) >= 1)) return UNSURE;
  if (!(Number.isInteger(value.column_dim) && Number(value.column_dim) >= 1)) return UNSURE;
  return count;
}

function count_PositiveSemidefiniteConeTriangle(value: Members): number {
  let count = 2;
  if (!(Number.isInteger(value.side_dimension) && Number(value.side_dimension) >= 1)) return UNSURE;
  return count;
}

function count_Scaled(value: Members): number {
  let count = 2;
  const in_set = count_set2(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  return count;
}

function count_Indicator(value: Members): number {
  let count = 3;
  const in_set = count_set(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  if (!(value.activate_on === "one" || value.activate_on === "zero")) return UNSURE;
  return count;
}

function count_Reified(value: Members): number {
  let count = 2;
  const in_set = count_set(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  return count;
}

function count_SOS1(value: Members): number {
  let count = 2;
  const in_weights = count_lower(value.weights);
  if (in_weights < 0) return UNSURE;
  count += in_weights;
  return count;
}

function count_table(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    const in_table_item = count_lower(value[k]);
    if (in_table_item < 0) return UNSURE;
    count += in_table_item;
  }
  return count;
}

function count_Table(value: Members): number {
  let count = 2;
  const in_table = count_table(value.table);
  if (in_table < 0) return UNSURE;
  count += in_table;
  return count;
}

function count_BinPacking(value: Members): number {
  let count = 3;
  if (!(Number.isFinite(value.capacity))) return UNSURE;
  const in_weights = count_lower(value.weights);
  if (in_weights < 0) return UNSURE;
  count += in_weights;
  return count;
}

function count_partitions(value: unknown): number {
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(Number.isInteger(value[k]))) return UNSURE;
  }
  return count;
}

function count_CountAtLeast(value: Members): number {
  let count = 4;
  if (!(Number.isInteger(value.n) && Number(value.n) >= 0)) return UNSURE;
  const in_partitions = count_partitions(value.partitions);
  if (in_partitions < 0) return UNSURE;
  count += in_partitions;
  const in_set = count_partitions(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  return count;
}

function count_CountBelongs(value: Members): number {
  let count = 3;
  if (!(Number.isInteger(value.dimension) && Number(value.dimension) >= 1)) return UNSURE;
  const in_set = count_partitions(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  return count;
}

function count_Path(value: Members): number {
  let count = 3;
  const in_from = count_partitions(value.from);
  if (in_from < 0) return UNSURE;
  count += in_from;
  const in_to = count_partitions(value.to);
  if (in_to < 0) return UNSURE;
  count += in_to;
  return count;
}

function count_set2(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  switch (value.type) {
    case "Reals": return count_Reals(value);
    case "Zeros": return count_Reals(value);
    case "Nonpositives": return count_Reals(value);
    case "Nonnegatives": return count_Reals(value);
    case "HyperRectangle": return count_HyperRectangle(value);
    case "SecondOrderCone": return count_Reals(value);
    case "RotatedSecondOrderCone": return count_Reals(value);
    case "ExponentialCone": return count_ZeroOne(value);
    case "DualExponentialCone": return count_ZeroOne(value);
    case "PowerCone": return count_PowerCone(value);
    case "DualPowerCone": return count_PowerCone(value);
    case "GeometricMeanCone": return count_Reals(value);
    case "DualGeometricMeanCone": return count_Reals(value);
    case "NormOneCone": return count_NormOneCone(value);
    case "NormInfinityCone": return count_NormOneCone(value);
    case "NormCone": return count_NormCone(value);
    case "RelativeEntropyCone": return count_RelativeEntropyCone(value);
    case "DualRelativeEntropyCone": return count_RelativeEntropyCone(value);
    case "NormSpectralCone": return count_NormSpectralCone(value);
    case "NormNuclearCone": return count_NormSpectralCone(value);
    case "PositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "PositiveSemidefiniteConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "ScaledPositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "HermitianPositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "RootDetConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "RootDetConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "LogDetConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "LogDetConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "Scaled": return count_Scaled(value);
    case "Indicator": return count_Indicator(value);
    case "Reified": return count_Reified(value);
    case "SOS1": return count_SOS1(value);
    case "SOS2": return count_SOS1(value);
    case "Complements": return count_NormOneCone(value);
    case "Table": return count_Table(value);
    case "AllDifferent": return count_Reals(value);
    case "BinPacking": return count_BinPacking(value);
    case "Circuit": return count_Reals(value);
    case "CountAtLeast": return count_CountAtLeast(value);
    case "CountBelongs": return count_CountBelongs(value);
    case "CountDistinct": return count_Reals(value);
    case "CountGreaterThan": return count_Reals(value);
    case "Cumulative": return count_Reals(value);
    case "Path": return count_Path(value);
    default: return UNSURE;
  }
}

function count_set(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  switch (value.type) {
    case "LessThan": return count_LessThan(value);
    case "GreaterThan": return count_GreaterThan(value);
    case "EqualTo": return count_real(value);
    case "Interval": return count_Interval(value);
    case "Semiinteger": return count_Interval(value);
    case "Semicontinuous": return count_Interval(value);
    case "ZeroOne": return count_ZeroOne(value);
    case "Integer": return count_ZeroOne(value);
    case "Parameter": return count_real(value);
    case "Reals": return count_Reals(value);
    case "Zeros": return count_Reals(value);
    case "Nonpositives": return count_Reals(value);
    case "Nonnegatives": return count_Reals(value);
    case "HyperRectangle": return count_HyperRectangle(value);
    case "SecondOrderCone": return count_Reals(value);
    case "RotatedSecondOrderCone": return count_Reals(value);
    case "ExponentialCone": return count_ZeroOne(value);
    case "DualExponentialCone": return count_ZeroOne(value);
    case "PowerCone": return count_PowerCone(value);
    case "DualPowerCone": return count_PowerCone(value);
    case "GeometricMeanCone": return count_Reals(value);
    case "DualGeometricMeanCone": return count_Reals(value);
    case "NormOneCone": return count_NormOneCone(value);
    case "NormInfinityCone": return count_NormOneCone(value);
    case "NormCone": return count_NormCone(value);
    case "RelativeEntropyCone": return count_RelativeEntropyCone(value);
    case "DualRelativeEntropyCone": return count_RelativeEntropyCone(value);
    case "NormSpectralCone": return count_NormSpectralCone(value);
    case "NormNuclearCone": return count_NormSpectralCone(value);
    case "PositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "PositiveSemidefiniteConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "ScaledPositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "HermitianPositiveSemidefiniteConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "RootDetConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "RootDetConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "LogDetConeTriangle": return count_PositiveSemidefiniteConeTriangle(value);
    case "LogDetConeSquare": return count_PositiveSemidefiniteConeTriangle(value);
    case "Scaled": return count_Scaled(value);
    case "Indicator": return count_Indicator(value);
    case "Reified": return count_Reified(value);
    case "SOS1": return count_SOS1(value);
    case "SOS2": return count_SOS1(value);
    case "Complements": return count_NormOneCone(value);
    case "Table": return count_Table(value);
    case "AllDifferent": return count_Reals(value);
    case "BinPacking": return count_BinPacking(value);
    case "Circuit": return count_Reals(value);
    case "CountAtLeast": return count_CountAtLeast(value);
    case "CountBelongs": return count_CountBelongs(value);
    case "CountDistinct": return count_Reals(value);
    case "CountGreaterThan": return count_Reals(value);
    case "Cumulative": return count_Reals(value);
    case "Path": return count_Path(value);
    default: return UNSURE;
  }
}

function count_primal_start(value: unknown): number {
  if (Number.isFinite(value)) return 0;
  if (!Array.isArray(value)) return UNSURE;
  let count = 0;
  for (let k = 0; k < value.length; k++) {
    if (!(Number.isFinite(value[k]))) return UNSURE;
  }
  return count;
}

function count_constraint(value: unknown): number {
  if (!isObject(value)) return UNSURE;
  let count = 2;
  const in_function = count_function(value.function);
  if (in_function < 0) return UNSURE;
  count += in_function;
  const in_set = count_set(value.set);
  if (in_set < 0) return UNSURE;
  count += in_set;
  if (value.name !== undefined) {
    if (!(typeof value.name === "string")) return UNSURE;
    count++;
  }
  if (value.primal_start !== undefined) {
    const in_primal_start = count_primal_start(value.primal_start);
    if (in_primal_start < 0) return UNSURE;
    count += in_primal_start;
    count++;
  }
  if (value.dual_start !== undefined) {
    const in_dual_start = count_primal_start(value.dual_start);
    if (in_dual_start < 0) return UNSURE;
    count += in_dual_start;
    count++;
  }
  return count;
}

export const COUNTERS = {
  variable: count_variable,
  constraint: count_constraint,
  affineTerm: count_terms_item,
  quadraticTerm: count_quadratic_terms_item,
  vectorAffineTerm: count_terms_item2,
  vectorQuadraticTerm: count_quadratic_terms_item2,
};
