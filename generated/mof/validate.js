// Written by `npm run generate` from grammars/. Do not edit.
"use strict";
export const document = validate21;
const schema6 = {"$id":"mof","type":"object","required":["version","variables","objective","constraints"],"properties":{"version":{"type":"object","required":["major","minor"],"properties":{"major":{"type":"integer"},"minor":{"type":"integer"}}},"variables":{"type":"array","items":{"$ref":"#/definitions/variable"}},"objective":{"$ref":"#/definitions/objective"},"constraints":{"type":"array","items":{"$ref":"#/definitions/constraint"}},"name":{"type":"string"},"author":{"type":"string"},"description":{"type":"string"}},"definitions":{"affineTerm":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}},"quadraticTerm":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}},"vectorAffineTerm":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}},"vectorQuadraticTerm":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}}},"variable":{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"primal_start":{"type":"number"}}},"objective":{"type":"object","required":["sense"],"properties":{"sense":{"enum":["min","max","feasibility"]},"function":{"$ref":"#/definitions/function"}}},"constraint":{"type":"object","required":["function","set"],"properties":{"function":{"$ref":"#/definitions/function"},"set":{"$ref":"#/definitions/set"},"name":{"type":"string"},"primal_start":{"type":["number","array"],"items":{"type":"number"}},"dual_start":{"type":["number","array"],"items":{"type":"number"}}}},"function":{"title":"function","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["Variable"]}}},{"type":"object","required":["terms","constant"],"properties":{"terms":{"type":"array","items":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}},"constant":{"type":"number"},"type":{"enum":["ScalarAffineFunction"]}}},{"type":"object","required":["affine_terms","quadratic_terms","constant"],"properties":{"affine_terms":{"type":"array","items":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}},"quadratic_terms":{"type":"array","items":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}},"constant":{"type":"number"},"type":{"enum":["ScalarQuadraticFunction"]}}},{"type":"object","required":["root","node_list"],"properties":{"root":{"$ref":"#/definitions/node"},"node_list":{"type":"array","items":{"$ref":"#/definitions/node"}},"type":{"enum":["ScalarNonlinearFunction"]}}},{"type":"object","required":["variables"],"properties":{"variables":{"type":"array","items":{"type":"string"}},"type":{"enum":["VectorOfVariables"]}}},{"type":"object","required":["terms","constants"],"properties":{"terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}}},"constants":{"type":"array","items":{"type":"number"}},"type":{"enum":["VectorAffineFunction"]}}},{"type":"object","required":["affine_terms","quadratic_terms","constants"],"properties":{"affine_terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}}},"quadratic_terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}}}},"constants":{"type":"array","items":{"type":"number"}},"type":{"enum":["VectorQuadraticFunction"]}}},{"type":"object","required":["rows","node_list"],"properties":{"rows":{"type":"array","items":{"$ref":"#/definitions/node"}},"node_list":{"type":"array","items":{"$ref":"#/definitions/node"}},"type":{"enum":["VectorNonlinearFunction"]}}}]},"set":{"title":"set","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["upper"],"properties":{"upper":{"type":"number"},"type":{"enum":["LessThan"]}}},{"type":"object","required":["lower"],"properties":{"lower":{"type":"number"},"type":{"enum":["GreaterThan"]}}},{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["EqualTo"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Interval"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Semiinteger"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Semicontinuous"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ZeroOne"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["Integer"]}}},{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["Parameter"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Reals"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Zeros"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonpositives"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonnegatives"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"array","items":{"type":"number"}},"upper":{"type":"array","items":{"type":"number"}},"type":{"enum":["HyperRectangle"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["SecondOrderCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["RotatedSecondOrderCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ExponentialCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["DualExponentialCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["PowerCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["DualPowerCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["GeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["DualGeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormOneCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormInfinityCone"]}}},{"type":"object","required":["dimension","p"],"properties":{"dimension":{"type":"integer","minimum":1},"p":{"type":"number"},"type":{"enum":["NormCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["RelativeEntropyCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["DualRelativeEntropyCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormSpectralCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormNuclearCone"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["ScaledPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["HermitianPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeSquare"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/vectorSet"},"type":{"enum":["Scaled"]}}},{"type":"object","required":["set","activate_on"],"properties":{"set":{"$ref":"#/definitions/set"},"activate_on":{"enum":["one","zero"]},"type":{"enum":["Indicator"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/set"},"type":{"enum":["Reified"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS1"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS2"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["Complements"]}}},{"type":"object","required":["table"],"properties":{"table":{"type":"array","items":{"type":"array","items":{"type":"number"}}},"type":{"enum":["Table"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["AllDifferent"]}}},{"type":"object","required":["capacity","weights"],"properties":{"capacity":{"type":"number"},"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["BinPacking"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Circuit"]}}},{"type":"object","required":["n","partitions","set"],"properties":{"n":{"type":"integer","minimum":0},"partitions":{"type":"array","items":{"type":"integer"}},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountAtLeast"]}}},{"type":"object","required":["dimension","set"],"properties":{"dimension":{"type":"integer","minimum":1},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountBelongs"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountDistinct"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountGreaterThan"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Cumulative"]}}},{"type":"object","required":["from","to"],"properties":{"from":{"type":"array","items":{"type":"integer"}},"to":{"type":"array","items":{"type":"integer"}},"type":{"enum":["Path"]}}}]},"vectorSet":{"title":"vector set","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Reals"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Zeros"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonpositives"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonnegatives"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"array","items":{"type":"number"}},"upper":{"type":"array","items":{"type":"number"}},"type":{"enum":["HyperRectangle"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["SecondOrderCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["RotatedSecondOrderCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ExponentialCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["DualExponentialCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["PowerCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["DualPowerCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["GeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["DualGeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormOneCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormInfinityCone"]}}},{"type":"object","required":["dimension","p"],"properties":{"dimension":{"type":"integer","minimum":1},"p":{"type":"number"},"type":{"enum":["NormCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["RelativeEntropyCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["DualRelativeEntropyCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormSpectralCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormNuclearCone"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["ScaledPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["HermitianPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeSquare"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/vectorSet"},"type":{"enum":["Scaled"]}}},{"type":"object","required":["set","activate_on"],"properties":{"set":{"$ref":"#/definitions/set"},"activate_on":{"enum":["one","zero"]},"type":{"enum":["Indicator"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/set"},"type":{"enum":["Reified"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS1"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS2"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["Complements"]}}},{"type":"object","required":["table"],"properties":{"table":{"type":"array","items":{"type":"array","items":{"type":"number"}}},"type":{"enum":["Table"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["AllDifferent"]}}},{"type":"object","required":["capacity","weights"],"properties":{"capacity":{"type":"number"},"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["BinPacking"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Circuit"]}}},{"type":"object","required":["n","partitions","set"],"properties":{"n":{"type":"integer","minimum":0},"partitions":{"type":"array","items":{"type":"integer"}},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountAtLeast"]}}},{"type":"object","required":["dimension","set"],"properties":{"dimension":{"type":"integer","minimum":1},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountBelongs"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountDistinct"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountGreaterThan"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Cumulative"]}}},{"type":"object","required":["from","to"],"properties":{"from":{"type":"array","items":{"type":"integer"}},"to":{"type":"array","items":{"type":"integer"}},"type":{"enum":["Path"]}}}]},"node":{"if":{"type":["number","string"]},"else":{"title":"operator","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["real"]}}},{"type":"object","required":["real","imag"],"properties":{"real":{"type":"number"},"imag":{"type":"number"},"type":{"enum":["complex"]}}},{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["variable"]}}},{"type":"object","required":["index"],"properties":{"index":{"type":"integer","minimum":1},"type":{"enum":["node"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1},"type":{"enum":["+","-","*","min","max","ifelse"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":2,"maxItems":2},"type":{"enum":["/","^","&&","||","<=","<",">=",">","=="]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1,"maxItems":1},"type":{"enum":["abs","sqrt","exp","log","log10","floor","ceil","sin","cos","tan","asin","acos","sinh","cosh","tanh","asinh","acosh","atanh","cbrt","abs2","inv","log2","log1p","exp2","expm1","deg2rad","rad2deg","sec","csc","cot","asec","acsc","acot","sech","csch","coth","asech","acsch","acoth","sind","cosd","tand","secd","cscd","cotd","asind","acosd","atand","asecd","acscd","acotd","erf","erfinv","erfc","erfcinv","erfi","erfcx","dawson","gamma","lgamma","digamma","invdigamma","trigamma","airyai","airybi","airyaiprime","airybiprime","besselj0","besselj1","bessely0","bessely1"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1,"maxItems":2},"type":{"enum":["atan"]}}}]}}}};
const schema7 = {"type":"object","required":["name"],"properties":{"name":{"type":"string"},"primal_start":{"type":"number"}}};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.name === undefined) && (missing0 = "name")){
validate22.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.name !== undefined){
const _errs1 = errors;
if(typeof data.name !== "string"){
validate22.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.primal_start !== undefined){
let data1 = data.primal_start;
const _errs3 = errors;
if(!((typeof data1 == "number") && (isFinite(data1)))){
validate22.errors = [{instancePath:instancePath+"/primal_start",schemaPath:"#/properties/primal_start/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate22.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate22.errors = vErrors;
return errors === 0;
}

const schema8 = {"type":"object","required":["sense"],"properties":{"sense":{"enum":["min","max","feasibility"]},"function":{"$ref":"#/definitions/function"}}};
const schema9 = {"title":"function","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["Variable"]}}},{"type":"object","required":["terms","constant"],"properties":{"terms":{"type":"array","items":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}},"constant":{"type":"number"},"type":{"enum":["ScalarAffineFunction"]}}},{"type":"object","required":["affine_terms","quadratic_terms","constant"],"properties":{"affine_terms":{"type":"array","items":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}},"quadratic_terms":{"type":"array","items":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}},"constant":{"type":"number"},"type":{"enum":["ScalarQuadraticFunction"]}}},{"type":"object","required":["root","node_list"],"properties":{"root":{"$ref":"#/definitions/node"},"node_list":{"type":"array","items":{"$ref":"#/definitions/node"}},"type":{"enum":["ScalarNonlinearFunction"]}}},{"type":"object","required":["variables"],"properties":{"variables":{"type":"array","items":{"type":"string"}},"type":{"enum":["VectorOfVariables"]}}},{"type":"object","required":["terms","constants"],"properties":{"terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}}},"constants":{"type":"array","items":{"type":"number"}},"type":{"enum":["VectorAffineFunction"]}}},{"type":"object","required":["affine_terms","quadratic_terms","constants"],"properties":{"affine_terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}}},"quadratic_terms":{"type":"array","items":{"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}}}},"constants":{"type":"array","items":{"type":"number"}},"type":{"enum":["VectorQuadraticFunction"]}}},{"type":"object","required":["rows","node_list"],"properties":{"rows":{"type":"array","items":{"$ref":"#/definitions/node"}},"node_list":{"type":"array","items":{"$ref":"#/definitions/node"}},"type":{"enum":["VectorNonlinearFunction"]}}}]};
const schema10 = {"if":{"type":["number","string"]},"else":{"title":"operator","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["real"]}}},{"type":"object","required":["real","imag"],"properties":{"real":{"type":"number"},"imag":{"type":"number"},"type":{"enum":["complex"]}}},{"type":"object","required":["name"],"properties":{"name":{"type":"string"},"type":{"enum":["variable"]}}},{"type":"object","required":["index"],"properties":{"index":{"type":"integer","minimum":1},"type":{"enum":["node"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1},"type":{"enum":["+","-","*","min","max","ifelse"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":2,"maxItems":2},"type":{"enum":["/","^","&&","||","<=","<",">=",">","=="]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1,"maxItems":1},"type":{"enum":["abs","sqrt","exp","log","log10","floor","ceil","sin","cos","tan","asin","acos","sinh","cosh","tanh","asinh","acosh","atanh","cbrt","abs2","inv","log2","log1p","exp2","expm1","deg2rad","rad2deg","sec","csc","cot","asec","acsc","acot","sech","csch","coth","asech","acsch","acoth","sind","cosd","tand","secd","cscd","cotd","asind","acosd","atand","asecd","acscd","acotd","erf","erfinv","erfc","erfcinv","erfi","erfcx","dawson","gamma","lgamma","digamma","invdigamma","trigamma","airyai","airybi","airyaiprime","airybiprime","besselj0","besselj1","bessely0","bessely1"]}}},{"type":"object","required":["args"],"properties":{"args":{"type":"array","items":{"type":["number","string","object"]},"minItems":1,"maxItems":2},"type":{"enum":["atan"]}}}]}};

function validate26(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = true;
const _errs1 = errors;
if((!((typeof data == "number") && (isFinite(data)))) && (typeof data !== "string")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs1 === errors;
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
if(!_valid0){
const _errs3 = errors;
if(errors === _errs3){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
validate26.errors = [{instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "real"){
const _errs6 = errors;
if(errors === _errs6){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.value === undefined) && (missing1 = "value")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/0/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data.value !== undefined){
let data0 = data.value;
const _errs8 = errors;
if(!((typeof data0 == "number") && (isFinite(data0)))){
validate26.errors = [{instancePath:instancePath+"/value",schemaPath:"#/else/oneOf/0/properties/value/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid3 = _errs8 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.type !== undefined){
const _errs10 = errors;
if(!(data.type === "real")){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/0/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[0].properties.type.enum}}];
return false;
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/0/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "complex"){
const _errs11 = errors;
if(errors === _errs11){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if(((data.real === undefined) && (missing2 = "real")) || ((data.imag === undefined) && (missing2 = "imag"))){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/1/required",keyword:"required",params:{missingProperty: missing2}}];
return false;
}
else {
if(data.real !== undefined){
let data2 = data.real;
const _errs13 = errors;
if(!((typeof data2 == "number") && (isFinite(data2)))){
validate26.errors = [{instancePath:instancePath+"/real",schemaPath:"#/else/oneOf/1/properties/real/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid5 = _errs13 === errors;
}
else {
var valid5 = true;
}
if(valid5){
if(data.imag !== undefined){
let data3 = data.imag;
const _errs15 = errors;
if(!((typeof data3 == "number") && (isFinite(data3)))){
validate26.errors = [{instancePath:instancePath+"/imag",schemaPath:"#/else/oneOf/1/properties/imag/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid5 = _errs15 === errors;
}
else {
var valid5 = true;
}
if(valid5){
if(data.type !== undefined){
const _errs17 = errors;
if(!(data.type === "complex")){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/1/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[1].properties.type.enum}}];
return false;
}
var valid5 = _errs17 === errors;
}
else {
var valid5 = true;
}
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/1/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "variable"){
const _errs18 = errors;
if(errors === _errs18){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.name === undefined) && (missing3 = "name")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/2/required",keyword:"required",params:{missingProperty: missing3}}];
return false;
}
else {
if(data.name !== undefined){
const _errs20 = errors;
if(typeof data.name !== "string"){
validate26.errors = [{instancePath:instancePath+"/name",schemaPath:"#/else/oneOf/2/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid7 = _errs20 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data.type !== undefined){
const _errs22 = errors;
if(!(data.type === "variable")){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/2/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[2].properties.type.enum}}];
return false;
}
var valid7 = _errs22 === errors;
}
else {
var valid7 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/2/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "node"){
const _errs23 = errors;
if(errors === _errs23){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if((data.index === undefined) && (missing4 = "index")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/3/required",keyword:"required",params:{missingProperty: missing4}}];
return false;
}
else {
if(data.index !== undefined){
let data7 = data.index;
const _errs25 = errors;
if(!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))){
validate26.errors = [{instancePath:instancePath+"/index",schemaPath:"#/else/oneOf/3/properties/index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs25){
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 < 1 || isNaN(data7)){
validate26.errors = [{instancePath:instancePath+"/index",schemaPath:"#/else/oneOf/3/properties/index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid9 = _errs25 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data.type !== undefined){
const _errs27 = errors;
if(!(data.type === "node")){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/3/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[3].properties.type.enum}}];
return false;
}
var valid9 = _errs27 === errors;
}
else {
var valid9 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/3/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "+"){
const _errs28 = errors;
if(errors === _errs28){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if((data.args === undefined) && (missing5 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing5}}];
return false;
}
else {
if(data.args !== undefined){
let data9 = data.args;
const _errs30 = errors;
if(errors === _errs30){
if(Array.isArray(data9)){
if(data9.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid12 = true;
const len0 = data9.length;
for(let i0=0; i0<len0; i0++){
let data10 = data9[i0];
const _errs32 = errors;
if(((!((typeof data10 == "number") && (isFinite(data10)))) && (typeof data10 !== "string")) && (!(data10 && typeof data10 == "object" && !Array.isArray(data10)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i0,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid12 = _errs32 === errors;
if(!valid12){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid11 = _errs30 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data.type !== undefined){
let data11 = data.type;
const _errs34 = errors;
if(!((((((data11 === "+") || (data11 === "-")) || (data11 === "*")) || (data11 === "min")) || (data11 === "max")) || (data11 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid11 = _errs34 === errors;
}
else {
var valid11 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "-"){
const _errs35 = errors;
if(errors === _errs35){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing6;
if((data.args === undefined) && (missing6 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing6}}];
return false;
}
else {
if(data.args !== undefined){
let data12 = data.args;
const _errs37 = errors;
if(errors === _errs37){
if(Array.isArray(data12)){
if(data12.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid15 = true;
const len1 = data12.length;
for(let i1=0; i1<len1; i1++){
let data13 = data12[i1];
const _errs39 = errors;
if(((!((typeof data13 == "number") && (isFinite(data13)))) && (typeof data13 !== "string")) && (!(data13 && typeof data13 == "object" && !Array.isArray(data13)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i1,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid15 = _errs39 === errors;
if(!valid15){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid14 = _errs37 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data.type !== undefined){
let data14 = data.type;
const _errs41 = errors;
if(!((((((data14 === "+") || (data14 === "-")) || (data14 === "*")) || (data14 === "min")) || (data14 === "max")) || (data14 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid14 = _errs41 === errors;
}
else {
var valid14 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "*"){
const _errs42 = errors;
if(errors === _errs42){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if((data.args === undefined) && (missing7 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing7}}];
return false;
}
else {
if(data.args !== undefined){
let data15 = data.args;
const _errs44 = errors;
if(errors === _errs44){
if(Array.isArray(data15)){
if(data15.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid18 = true;
const len2 = data15.length;
for(let i2=0; i2<len2; i2++){
let data16 = data15[i2];
const _errs46 = errors;
if(((!((typeof data16 == "number") && (isFinite(data16)))) && (typeof data16 !== "string")) && (!(data16 && typeof data16 == "object" && !Array.isArray(data16)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i2,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid18 = _errs46 === errors;
if(!valid18){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid17 = _errs44 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data.type !== undefined){
let data17 = data.type;
const _errs48 = errors;
if(!((((((data17 === "+") || (data17 === "-")) || (data17 === "*")) || (data17 === "min")) || (data17 === "max")) || (data17 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid17 = _errs48 === errors;
}
else {
var valid17 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "min"){
const _errs49 = errors;
if(errors === _errs49){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.args === undefined) && (missing8 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing8}}];
return false;
}
else {
if(data.args !== undefined){
let data18 = data.args;
const _errs51 = errors;
if(errors === _errs51){
if(Array.isArray(data18)){
if(data18.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid21 = true;
const len3 = data18.length;
for(let i3=0; i3<len3; i3++){
let data19 = data18[i3];
const _errs53 = errors;
if(((!((typeof data19 == "number") && (isFinite(data19)))) && (typeof data19 !== "string")) && (!(data19 && typeof data19 == "object" && !Array.isArray(data19)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i3,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid21 = _errs53 === errors;
if(!valid21){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid20 = _errs51 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data.type !== undefined){
let data20 = data.type;
const _errs55 = errors;
if(!((((((data20 === "+") || (data20 === "-")) || (data20 === "*")) || (data20 === "min")) || (data20 === "max")) || (data20 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid20 = _errs55 === errors;
}
else {
var valid20 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "max"){
const _errs56 = errors;
if(errors === _errs56){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if((data.args === undefined) && (missing9 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing9}}];
return false;
}
else {
if(data.args !== undefined){
let data21 = data.args;
const _errs58 = errors;
if(errors === _errs58){
if(Array.isArray(data21)){
if(data21.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid24 = true;
const len4 = data21.length;
for(let i4=0; i4<len4; i4++){
let data22 = data21[i4];
const _errs60 = errors;
if(((!((typeof data22 == "number") && (isFinite(data22)))) && (typeof data22 !== "string")) && (!(data22 && typeof data22 == "object" && !Array.isArray(data22)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i4,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid24 = _errs60 === errors;
if(!valid24){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid23 = _errs58 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data.type !== undefined){
let data23 = data.type;
const _errs62 = errors;
if(!((((((data23 === "+") || (data23 === "-")) || (data23 === "*")) || (data23 === "min")) || (data23 === "max")) || (data23 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid23 = _errs62 === errors;
}
else {
var valid23 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ifelse"){
const _errs63 = errors;
if(errors === _errs63){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing10;
if((data.args === undefined) && (missing10 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing10}}];
return false;
}
else {
if(data.args !== undefined){
let data24 = data.args;
const _errs65 = errors;
if(errors === _errs65){
if(Array.isArray(data24)){
if(data24.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid27 = true;
const len5 = data24.length;
for(let i5=0; i5<len5; i5++){
let data25 = data24[i5];
const _errs67 = errors;
if(((!((typeof data25 == "number") && (isFinite(data25)))) && (typeof data25 !== "string")) && (!(data25 && typeof data25 == "object" && !Array.isArray(data25)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i5,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid27 = _errs67 === errors;
if(!valid27){
break;
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid26 = _errs65 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.type !== undefined){
let data26 = data.type;
const _errs69 = errors;
if(!((((((data26 === "+") || (data26 === "-")) || (data26 === "*")) || (data26 === "min")) || (data26 === "max")) || (data26 === "ifelse"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid26 = _errs69 === errors;
}
else {
var valid26 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "/"){
const _errs70 = errors;
if(errors === _errs70){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing11;
if((data.args === undefined) && (missing11 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing11}}];
return false;
}
else {
if(data.args !== undefined){
let data27 = data.args;
const _errs72 = errors;
if(errors === _errs72){
if(Array.isArray(data27)){
if(data27.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data27.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid30 = true;
const len6 = data27.length;
for(let i6=0; i6<len6; i6++){
let data28 = data27[i6];
const _errs74 = errors;
if(((!((typeof data28 == "number") && (isFinite(data28)))) && (typeof data28 !== "string")) && (!(data28 && typeof data28 == "object" && !Array.isArray(data28)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i6,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid30 = _errs74 === errors;
if(!valid30){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid29 = _errs72 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data.type !== undefined){
let data29 = data.type;
const _errs76 = errors;
if(!(((((((((data29 === "/") || (data29 === "^")) || (data29 === "&&")) || (data29 === "||")) || (data29 === "<=")) || (data29 === "<")) || (data29 === ">=")) || (data29 === ">")) || (data29 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid29 = _errs76 === errors;
}
else {
var valid29 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "^"){
const _errs77 = errors;
if(errors === _errs77){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if((data.args === undefined) && (missing12 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing12}}];
return false;
}
else {
if(data.args !== undefined){
let data30 = data.args;
const _errs79 = errors;
if(errors === _errs79){
if(Array.isArray(data30)){
if(data30.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data30.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid33 = true;
const len7 = data30.length;
for(let i7=0; i7<len7; i7++){
let data31 = data30[i7];
const _errs81 = errors;
if(((!((typeof data31 == "number") && (isFinite(data31)))) && (typeof data31 !== "string")) && (!(data31 && typeof data31 == "object" && !Array.isArray(data31)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i7,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid33 = _errs81 === errors;
if(!valid33){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid32 = _errs79 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data.type !== undefined){
let data32 = data.type;
const _errs83 = errors;
if(!(((((((((data32 === "/") || (data32 === "^")) || (data32 === "&&")) || (data32 === "||")) || (data32 === "<=")) || (data32 === "<")) || (data32 === ">=")) || (data32 === ">")) || (data32 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid32 = _errs83 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "&&"){
const _errs84 = errors;
if(errors === _errs84){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing13;
if((data.args === undefined) && (missing13 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing13}}];
return false;
}
else {
if(data.args !== undefined){
let data33 = data.args;
const _errs86 = errors;
if(errors === _errs86){
if(Array.isArray(data33)){
if(data33.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data33.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid36 = true;
const len8 = data33.length;
for(let i8=0; i8<len8; i8++){
let data34 = data33[i8];
const _errs88 = errors;
if(((!((typeof data34 == "number") && (isFinite(data34)))) && (typeof data34 !== "string")) && (!(data34 && typeof data34 == "object" && !Array.isArray(data34)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i8,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid36 = _errs88 === errors;
if(!valid36){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid35 = _errs86 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data.type !== undefined){
let data35 = data.type;
const _errs90 = errors;
if(!(((((((((data35 === "/") || (data35 === "^")) || (data35 === "&&")) || (data35 === "||")) || (data35 === "<=")) || (data35 === "<")) || (data35 === ">=")) || (data35 === ">")) || (data35 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid35 = _errs90 === errors;
}
else {
var valid35 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "||"){
const _errs91 = errors;
if(errors === _errs91){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing14;
if((data.args === undefined) && (missing14 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing14}}];
return false;
}
else {
if(data.args !== undefined){
let data36 = data.args;
const _errs93 = errors;
if(errors === _errs93){
if(Array.isArray(data36)){
if(data36.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data36.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid39 = true;
const len9 = data36.length;
for(let i9=0; i9<len9; i9++){
let data37 = data36[i9];
const _errs95 = errors;
if(((!((typeof data37 == "number") && (isFinite(data37)))) && (typeof data37 !== "string")) && (!(data37 && typeof data37 == "object" && !Array.isArray(data37)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i9,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid39 = _errs95 === errors;
if(!valid39){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid38 = _errs93 === errors;
}
else {
var valid38 = true;
}
if(valid38){
if(data.type !== undefined){
let data38 = data.type;
const _errs97 = errors;
if(!(((((((((data38 === "/") || (data38 === "^")) || (data38 === "&&")) || (data38 === "||")) || (data38 === "<=")) || (data38 === "<")) || (data38 === ">=")) || (data38 === ">")) || (data38 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid38 = _errs97 === errors;
}
else {
var valid38 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "<="){
const _errs98 = errors;
if(errors === _errs98){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing15;
if((data.args === undefined) && (missing15 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing15}}];
return false;
}
else {
if(data.args !== undefined){
let data39 = data.args;
const _errs100 = errors;
if(errors === _errs100){
if(Array.isArray(data39)){
if(data39.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data39.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid42 = true;
const len10 = data39.length;
for(let i10=0; i10<len10; i10++){
let data40 = data39[i10];
const _errs102 = errors;
if(((!((typeof data40 == "number") && (isFinite(data40)))) && (typeof data40 !== "string")) && (!(data40 && typeof data40 == "object" && !Array.isArray(data40)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i10,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid42 = _errs102 === errors;
if(!valid42){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid41 = _errs100 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data.type !== undefined){
let data41 = data.type;
const _errs104 = errors;
if(!(((((((((data41 === "/") || (data41 === "^")) || (data41 === "&&")) || (data41 === "||")) || (data41 === "<=")) || (data41 === "<")) || (data41 === ">=")) || (data41 === ">")) || (data41 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid41 = _errs104 === errors;
}
else {
var valid41 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "<"){
const _errs105 = errors;
if(errors === _errs105){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing16;
if((data.args === undefined) && (missing16 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing16}}];
return false;
}
else {
if(data.args !== undefined){
let data42 = data.args;
const _errs107 = errors;
if(errors === _errs107){
if(Array.isArray(data42)){
if(data42.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data42.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid45 = true;
const len11 = data42.length;
for(let i11=0; i11<len11; i11++){
let data43 = data42[i11];
const _errs109 = errors;
if(((!((typeof data43 == "number") && (isFinite(data43)))) && (typeof data43 !== "string")) && (!(data43 && typeof data43 == "object" && !Array.isArray(data43)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i11,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid45 = _errs109 === errors;
if(!valid45){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid44 = _errs107 === errors;
}
else {
var valid44 = true;
}
if(valid44){
if(data.type !== undefined){
let data44 = data.type;
const _errs111 = errors;
if(!(((((((((data44 === "/") || (data44 === "^")) || (data44 === "&&")) || (data44 === "||")) || (data44 === "<=")) || (data44 === "<")) || (data44 === ">=")) || (data44 === ">")) || (data44 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid44 = _errs111 === errors;
}
else {
var valid44 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === ">="){
const _errs112 = errors;
if(errors === _errs112){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if((data.args === undefined) && (missing17 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing17}}];
return false;
}
else {
if(data.args !== undefined){
let data45 = data.args;
const _errs114 = errors;
if(errors === _errs114){
if(Array.isArray(data45)){
if(data45.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data45.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid48 = true;
const len12 = data45.length;
for(let i12=0; i12<len12; i12++){
let data46 = data45[i12];
const _errs116 = errors;
if(((!((typeof data46 == "number") && (isFinite(data46)))) && (typeof data46 !== "string")) && (!(data46 && typeof data46 == "object" && !Array.isArray(data46)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i12,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid48 = _errs116 === errors;
if(!valid48){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid47 = _errs114 === errors;
}
else {
var valid47 = true;
}
if(valid47){
if(data.type !== undefined){
let data47 = data.type;
const _errs118 = errors;
if(!(((((((((data47 === "/") || (data47 === "^")) || (data47 === "&&")) || (data47 === "||")) || (data47 === "<=")) || (data47 === "<")) || (data47 === ">=")) || (data47 === ">")) || (data47 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid47 = _errs118 === errors;
}
else {
var valid47 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === ">"){
const _errs119 = errors;
if(errors === _errs119){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing18;
if((data.args === undefined) && (missing18 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing18}}];
return false;
}
else {
if(data.args !== undefined){
let data48 = data.args;
const _errs121 = errors;
if(errors === _errs121){
if(Array.isArray(data48)){
if(data48.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data48.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid51 = true;
const len13 = data48.length;
for(let i13=0; i13<len13; i13++){
let data49 = data48[i13];
const _errs123 = errors;
if(((!((typeof data49 == "number") && (isFinite(data49)))) && (typeof data49 !== "string")) && (!(data49 && typeof data49 == "object" && !Array.isArray(data49)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i13,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid51 = _errs123 === errors;
if(!valid51){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid50 = _errs121 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data.type !== undefined){
let data50 = data.type;
const _errs125 = errors;
if(!(((((((((data50 === "/") || (data50 === "^")) || (data50 === "&&")) || (data50 === "||")) || (data50 === "<=")) || (data50 === "<")) || (data50 === ">=")) || (data50 === ">")) || (data50 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid50 = _errs125 === errors;
}
else {
var valid50 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "=="){
const _errs126 = errors;
if(errors === _errs126){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing19;
if((data.args === undefined) && (missing19 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing19}}];
return false;
}
else {
if(data.args !== undefined){
let data51 = data.args;
const _errs128 = errors;
if(errors === _errs128){
if(Array.isArray(data51)){
if(data51.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data51.length < 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid54 = true;
const len14 = data51.length;
for(let i14=0; i14<len14; i14++){
let data52 = data51[i14];
const _errs130 = errors;
if(((!((typeof data52 == "number") && (isFinite(data52)))) && (typeof data52 !== "string")) && (!(data52 && typeof data52 == "object" && !Array.isArray(data52)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i14,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid54 = _errs130 === errors;
if(!valid54){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid53 = _errs128 === errors;
}
else {
var valid53 = true;
}
if(valid53){
if(data.type !== undefined){
let data53 = data.type;
const _errs132 = errors;
if(!(((((((((data53 === "/") || (data53 === "^")) || (data53 === "&&")) || (data53 === "||")) || (data53 === "<=")) || (data53 === "<")) || (data53 === ">=")) || (data53 === ">")) || (data53 === "=="))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid53 = _errs132 === errors;
}
else {
var valid53 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "abs"){
const _errs133 = errors;
if(errors === _errs133){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing20;
if((data.args === undefined) && (missing20 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing20}}];
return false;
}
else {
if(data.args !== undefined){
let data54 = data.args;
const _errs135 = errors;
if(errors === _errs135){
if(Array.isArray(data54)){
if(data54.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data54.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid57 = true;
const len15 = data54.length;
for(let i15=0; i15<len15; i15++){
let data55 = data54[i15];
const _errs137 = errors;
if(((!((typeof data55 == "number") && (isFinite(data55)))) && (typeof data55 !== "string")) && (!(data55 && typeof data55 == "object" && !Array.isArray(data55)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i15,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid57 = _errs137 === errors;
if(!valid57){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid56 = _errs135 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.type !== undefined){
let data56 = data.type;
const _errs139 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data56 === "abs") || (data56 === "sqrt")) || (data56 === "exp")) || (data56 === "log")) || (data56 === "log10")) || (data56 === "floor")) || (data56 === "ceil")) || (data56 === "sin")) || (data56 === "cos")) || (data56 === "tan")) || (data56 === "asin")) || (data56 === "acos")) || (data56 === "sinh")) || (data56 === "cosh")) || (data56 === "tanh")) || (data56 === "asinh")) || (data56 === "acosh")) || (data56 === "atanh")) || (data56 === "cbrt")) || (data56 === "abs2")) || (data56 === "inv")) || (data56 === "log2")) || (data56 === "log1p")) || (data56 === "exp2")) || (data56 === "expm1")) || (data56 === "deg2rad")) || (data56 === "rad2deg")) || (data56 === "sec")) || (data56 === "csc")) || (data56 === "cot")) || (data56 === "asec")) || (data56 === "acsc")) || (data56 === "acot")) || (data56 === "sech")) || (data56 === "csch")) || (data56 === "coth")) || (data56 === "asech")) || (data56 === "acsch")) || (data56 === "acoth")) || (data56 === "sind")) || (data56 === "cosd")) || (data56 === "tand")) || (data56 === "secd")) || (data56 === "cscd")) || (data56 === "cotd")) || (data56 === "asind")) || (data56 === "acosd")) || (data56 === "atand")) || (data56 === "asecd")) || (data56 === "acscd")) || (data56 === "acotd")) || (data56 === "erf")) || (data56 === "erfinv")) || (data56 === "erfc")) || (data56 === "erfcinv")) || (data56 === "erfi")) || (data56 === "erfcx")) || (data56 === "dawson")) || (data56 === "gamma")) || (data56 === "lgamma")) || (data56 === "digamma")) || (data56 === "invdigamma")) || (data56 === "trigamma")) || (data56 === "airyai")) || (data56 === "airybi")) || (data56 === "airyaiprime")) || (data56 === "airybiprime")) || (data56 === "besselj0")) || (data56 === "besselj1")) || (data56 === "bessely0")) || (data56 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid56 = _errs139 === errors;
}
else {
var valid56 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sqrt"){
const _errs140 = errors;
if(errors === _errs140){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing21;
if((data.args === undefined) && (missing21 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing21}}];
return false;
}
else {
if(data.args !== undefined){
let data57 = data.args;
const _errs142 = errors;
if(errors === _errs142){
if(Array.isArray(data57)){
if(data57.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data57.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid60 = true;
const len16 = data57.length;
for(let i16=0; i16<len16; i16++){
let data58 = data57[i16];
const _errs144 = errors;
if(((!((typeof data58 == "number") && (isFinite(data58)))) && (typeof data58 !== "string")) && (!(data58 && typeof data58 == "object" && !Array.isArray(data58)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i16,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid60 = _errs144 === errors;
if(!valid60){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid59 = _errs142 === errors;
}
else {
var valid59 = true;
}
if(valid59){
if(data.type !== undefined){
let data59 = data.type;
const _errs146 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data59 === "abs") || (data59 === "sqrt")) || (data59 === "exp")) || (data59 === "log")) || (data59 === "log10")) || (data59 === "floor")) || (data59 === "ceil")) || (data59 === "sin")) || (data59 === "cos")) || (data59 === "tan")) || (data59 === "asin")) || (data59 === "acos")) || (data59 === "sinh")) || (data59 === "cosh")) || (data59 === "tanh")) || (data59 === "asinh")) || (data59 === "acosh")) || (data59 === "atanh")) || (data59 === "cbrt")) || (data59 === "abs2")) || (data59 === "inv")) || (data59 === "log2")) || (data59 === "log1p")) || (data59 === "exp2")) || (data59 === "expm1")) || (data59 === "deg2rad")) || (data59 === "rad2deg")) || (data59 === "sec")) || (data59 === "csc")) || (data59 === "cot")) || (data59 === "asec")) || (data59 === "acsc")) || (data59 === "acot")) || (data59 === "sech")) || (data59 === "csch")) || (data59 === "coth")) || (data59 === "asech")) || (data59 === "acsch")) || (data59 === "acoth")) || (data59 === "sind")) || (data59 === "cosd")) || (data59 === "tand")) || (data59 === "secd")) || (data59 === "cscd")) || (data59 === "cotd")) || (data59 === "asind")) || (data59 === "acosd")) || (data59 === "atand")) || (data59 === "asecd")) || (data59 === "acscd")) || (data59 === "acotd")) || (data59 === "erf")) || (data59 === "erfinv")) || (data59 === "erfc")) || (data59 === "erfcinv")) || (data59 === "erfi")) || (data59 === "erfcx")) || (data59 === "dawson")) || (data59 === "gamma")) || (data59 === "lgamma")) || (data59 === "digamma")) || (data59 === "invdigamma")) || (data59 === "trigamma")) || (data59 === "airyai")) || (data59 === "airybi")) || (data59 === "airyaiprime")) || (data59 === "airybiprime")) || (data59 === "besselj0")) || (data59 === "besselj1")) || (data59 === "bessely0")) || (data59 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid59 = _errs146 === errors;
}
else {
var valid59 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "exp"){
const _errs147 = errors;
if(errors === _errs147){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing22;
if((data.args === undefined) && (missing22 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing22}}];
return false;
}
else {
if(data.args !== undefined){
let data60 = data.args;
const _errs149 = errors;
if(errors === _errs149){
if(Array.isArray(data60)){
if(data60.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data60.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid63 = true;
const len17 = data60.length;
for(let i17=0; i17<len17; i17++){
let data61 = data60[i17];
const _errs151 = errors;
if(((!((typeof data61 == "number") && (isFinite(data61)))) && (typeof data61 !== "string")) && (!(data61 && typeof data61 == "object" && !Array.isArray(data61)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i17,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid63 = _errs151 === errors;
if(!valid63){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid62 = _errs149 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.type !== undefined){
let data62 = data.type;
const _errs153 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data62 === "abs") || (data62 === "sqrt")) || (data62 === "exp")) || (data62 === "log")) || (data62 === "log10")) || (data62 === "floor")) || (data62 === "ceil")) || (data62 === "sin")) || (data62 === "cos")) || (data62 === "tan")) || (data62 === "asin")) || (data62 === "acos")) || (data62 === "sinh")) || (data62 === "cosh")) || (data62 === "tanh")) || (data62 === "asinh")) || (data62 === "acosh")) || (data62 === "atanh")) || (data62 === "cbrt")) || (data62 === "abs2")) || (data62 === "inv")) || (data62 === "log2")) || (data62 === "log1p")) || (data62 === "exp2")) || (data62 === "expm1")) || (data62 === "deg2rad")) || (data62 === "rad2deg")) || (data62 === "sec")) || (data62 === "csc")) || (data62 === "cot")) || (data62 === "asec")) || (data62 === "acsc")) || (data62 === "acot")) || (data62 === "sech")) || (data62 === "csch")) || (data62 === "coth")) || (data62 === "asech")) || (data62 === "acsch")) || (data62 === "acoth")) || (data62 === "sind")) || (data62 === "cosd")) || (data62 === "tand")) || (data62 === "secd")) || (data62 === "cscd")) || (data62 === "cotd")) || (data62 === "asind")) || (data62 === "acosd")) || (data62 === "atand")) || (data62 === "asecd")) || (data62 === "acscd")) || (data62 === "acotd")) || (data62 === "erf")) || (data62 === "erfinv")) || (data62 === "erfc")) || (data62 === "erfcinv")) || (data62 === "erfi")) || (data62 === "erfcx")) || (data62 === "dawson")) || (data62 === "gamma")) || (data62 === "lgamma")) || (data62 === "digamma")) || (data62 === "invdigamma")) || (data62 === "trigamma")) || (data62 === "airyai")) || (data62 === "airybi")) || (data62 === "airyaiprime")) || (data62 === "airybiprime")) || (data62 === "besselj0")) || (data62 === "besselj1")) || (data62 === "bessely0")) || (data62 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid62 = _errs153 === errors;
}
else {
var valid62 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log"){
const _errs154 = errors;
if(errors === _errs154){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing23;
if((data.args === undefined) && (missing23 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing23}}];
return false;
}
else {
if(data.args !== undefined){
let data63 = data.args;
const _errs156 = errors;
if(errors === _errs156){
if(Array.isArray(data63)){
if(data63.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data63.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid66 = true;
const len18 = data63.length;
for(let i18=0; i18<len18; i18++){
let data64 = data63[i18];
const _errs158 = errors;
if(((!((typeof data64 == "number") && (isFinite(data64)))) && (typeof data64 !== "string")) && (!(data64 && typeof data64 == "object" && !Array.isArray(data64)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i18,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid66 = _errs158 === errors;
if(!valid66){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid65 = _errs156 === errors;
}
else {
var valid65 = true;
}
if(valid65){
if(data.type !== undefined){
let data65 = data.type;
const _errs160 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data65 === "abs") || (data65 === "sqrt")) || (data65 === "exp")) || (data65 === "log")) || (data65 === "log10")) || (data65 === "floor")) || (data65 === "ceil")) || (data65 === "sin")) || (data65 === "cos")) || (data65 === "tan")) || (data65 === "asin")) || (data65 === "acos")) || (data65 === "sinh")) || (data65 === "cosh")) || (data65 === "tanh")) || (data65 === "asinh")) || (data65 === "acosh")) || (data65 === "atanh")) || (data65 === "cbrt")) || (data65 === "abs2")) || (data65 === "inv")) || (data65 === "log2")) || (data65 === "log1p")) || (data65 === "exp2")) || (data65 === "expm1")) || (data65 === "deg2rad")) || (data65 === "rad2deg")) || (data65 === "sec")) || (data65 === "csc")) || (data65 === "cot")) || (data65 === "asec")) || (data65 === "acsc")) || (data65 === "acot")) || (data65 === "sech")) || (data65 === "csch")) || (data65 === "coth")) || (data65 === "asech")) || (data65 === "acsch")) || (data65 === "acoth")) || (data65 === "sind")) || (data65 === "cosd")) || (data65 === "tand")) || (data65 === "secd")) || (data65 === "cscd")) || (data65 === "cotd")) || (data65 === "asind")) || (data65 === "acosd")) || (data65 === "atand")) || (data65 === "asecd")) || (data65 === "acscd")) || (data65 === "acotd")) || (data65 === "erf")) || (data65 === "erfinv")) || (data65 === "erfc")) || (data65 === "erfcinv")) || (data65 === "erfi")) || (data65 === "erfcx")) || (data65 === "dawson")) || (data65 === "gamma")) || (data65 === "lgamma")) || (data65 === "digamma")) || (data65 === "invdigamma")) || (data65 === "trigamma")) || (data65 === "airyai")) || (data65 === "airybi")) || (data65 === "airyaiprime")) || (data65 === "airybiprime")) || (data65 === "besselj0")) || (data65 === "besselj1")) || (data65 === "bessely0")) || (data65 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid65 = _errs160 === errors;
}
else {
var valid65 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log10"){
const _errs161 = errors;
if(errors === _errs161){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing24;
if((data.args === undefined) && (missing24 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing24}}];
return false;
}
else {
if(data.args !== undefined){
let data66 = data.args;
const _errs163 = errors;
if(errors === _errs163){
if(Array.isArray(data66)){
if(data66.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data66.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid69 = true;
const len19 = data66.length;
for(let i19=0; i19<len19; i19++){
let data67 = data66[i19];
const _errs165 = errors;
if(((!((typeof data67 == "number") && (isFinite(data67)))) && (typeof data67 !== "string")) && (!(data67 && typeof data67 == "object" && !Array.isArray(data67)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i19,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid69 = _errs165 === errors;
if(!valid69){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid68 = _errs163 === errors;
}
else {
var valid68 = true;
}
if(valid68){
if(data.type !== undefined){
let data68 = data.type;
const _errs167 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data68 === "abs") || (data68 === "sqrt")) || (data68 === "exp")) || (data68 === "log")) || (data68 === "log10")) || (data68 === "floor")) || (data68 === "ceil")) || (data68 === "sin")) || (data68 === "cos")) || (data68 === "tan")) || (data68 === "asin")) || (data68 === "acos")) || (data68 === "sinh")) || (data68 === "cosh")) || (data68 === "tanh")) || (data68 === "asinh")) || (data68 === "acosh")) || (data68 === "atanh")) || (data68 === "cbrt")) || (data68 === "abs2")) || (data68 === "inv")) || (data68 === "log2")) || (data68 === "log1p")) || (data68 === "exp2")) || (data68 === "expm1")) || (data68 === "deg2rad")) || (data68 === "rad2deg")) || (data68 === "sec")) || (data68 === "csc")) || (data68 === "cot")) || (data68 === "asec")) || (data68 === "acsc")) || (data68 === "acot")) || (data68 === "sech")) || (data68 === "csch")) || (data68 === "coth")) || (data68 === "asech")) || (data68 === "acsch")) || (data68 === "acoth")) || (data68 === "sind")) || (data68 === "cosd")) || (data68 === "tand")) || (data68 === "secd")) || (data68 === "cscd")) || (data68 === "cotd")) || (data68 === "asind")) || (data68 === "acosd")) || (data68 === "atand")) || (data68 === "asecd")) || (data68 === "acscd")) || (data68 === "acotd")) || (data68 === "erf")) || (data68 === "erfinv")) || (data68 === "erfc")) || (data68 === "erfcinv")) || (data68 === "erfi")) || (data68 === "erfcx")) || (data68 === "dawson")) || (data68 === "gamma")) || (data68 === "lgamma")) || (data68 === "digamma")) || (data68 === "invdigamma")) || (data68 === "trigamma")) || (data68 === "airyai")) || (data68 === "airybi")) || (data68 === "airyaiprime")) || (data68 === "airybiprime")) || (data68 === "besselj0")) || (data68 === "besselj1")) || (data68 === "bessely0")) || (data68 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid68 = _errs167 === errors;
}
else {
var valid68 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "floor"){
const _errs168 = errors;
if(errors === _errs168){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing25;
if((data.args === undefined) && (missing25 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing25}}];
return false;
}
else {
if(data.args !== undefined){
let data69 = data.args;
const _errs170 = errors;
if(errors === _errs170){
if(Array.isArray(data69)){
if(data69.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data69.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid72 = true;
const len20 = data69.length;
for(let i20=0; i20<len20; i20++){
let data70 = data69[i20];
const _errs172 = errors;
if(((!((typeof data70 == "number") && (isFinite(data70)))) && (typeof data70 !== "string")) && (!(data70 && typeof data70 == "object" && !Array.isArray(data70)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i20,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid72 = _errs172 === errors;
if(!valid72){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid71 = _errs170 === errors;
}
else {
var valid71 = true;
}
if(valid71){
if(data.type !== undefined){
let data71 = data.type;
const _errs174 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data71 === "abs") || (data71 === "sqrt")) || (data71 === "exp")) || (data71 === "log")) || (data71 === "log10")) || (data71 === "floor")) || (data71 === "ceil")) || (data71 === "sin")) || (data71 === "cos")) || (data71 === "tan")) || (data71 === "asin")) || (data71 === "acos")) || (data71 === "sinh")) || (data71 === "cosh")) || (data71 === "tanh")) || (data71 === "asinh")) || (data71 === "acosh")) || (data71 === "atanh")) || (data71 === "cbrt")) || (data71 === "abs2")) || (data71 === "inv")) || (data71 === "log2")) || (data71 === "log1p")) || (data71 === "exp2")) || (data71 === "expm1")) || (data71 === "deg2rad")) || (data71 === "rad2deg")) || (data71 === "sec")) || (data71 === "csc")) || (data71 === "cot")) || (data71 === "asec")) || (data71 === "acsc")) || (data71 === "acot")) || (data71 === "sech")) || (data71 === "csch")) || (data71 === "coth")) || (data71 === "asech")) || (data71 === "acsch")) || (data71 === "acoth")) || (data71 === "sind")) || (data71 === "cosd")) || (data71 === "tand")) || (data71 === "secd")) || (data71 === "cscd")) || (data71 === "cotd")) || (data71 === "asind")) || (data71 === "acosd")) || (data71 === "atand")) || (data71 === "asecd")) || (data71 === "acscd")) || (data71 === "acotd")) || (data71 === "erf")) || (data71 === "erfinv")) || (data71 === "erfc")) || (data71 === "erfcinv")) || (data71 === "erfi")) || (data71 === "erfcx")) || (data71 === "dawson")) || (data71 === "gamma")) || (data71 === "lgamma")) || (data71 === "digamma")) || (data71 === "invdigamma")) || (data71 === "trigamma")) || (data71 === "airyai")) || (data71 === "airybi")) || (data71 === "airyaiprime")) || (data71 === "airybiprime")) || (data71 === "besselj0")) || (data71 === "besselj1")) || (data71 === "bessely0")) || (data71 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid71 = _errs174 === errors;
}
else {
var valid71 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ceil"){
const _errs175 = errors;
if(errors === _errs175){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing26;
if((data.args === undefined) && (missing26 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing26}}];
return false;
}
else {
if(data.args !== undefined){
let data72 = data.args;
const _errs177 = errors;
if(errors === _errs177){
if(Array.isArray(data72)){
if(data72.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data72.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid75 = true;
const len21 = data72.length;
for(let i21=0; i21<len21; i21++){
let data73 = data72[i21];
const _errs179 = errors;
if(((!((typeof data73 == "number") && (isFinite(data73)))) && (typeof data73 !== "string")) && (!(data73 && typeof data73 == "object" && !Array.isArray(data73)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i21,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid75 = _errs179 === errors;
if(!valid75){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid74 = _errs177 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.type !== undefined){
let data74 = data.type;
const _errs181 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data74 === "abs") || (data74 === "sqrt")) || (data74 === "exp")) || (data74 === "log")) || (data74 === "log10")) || (data74 === "floor")) || (data74 === "ceil")) || (data74 === "sin")) || (data74 === "cos")) || (data74 === "tan")) || (data74 === "asin")) || (data74 === "acos")) || (data74 === "sinh")) || (data74 === "cosh")) || (data74 === "tanh")) || (data74 === "asinh")) || (data74 === "acosh")) || (data74 === "atanh")) || (data74 === "cbrt")) || (data74 === "abs2")) || (data74 === "inv")) || (data74 === "log2")) || (data74 === "log1p")) || (data74 === "exp2")) || (data74 === "expm1")) || (data74 === "deg2rad")) || (data74 === "rad2deg")) || (data74 === "sec")) || (data74 === "csc")) || (data74 === "cot")) || (data74 === "asec")) || (data74 === "acsc")) || (data74 === "acot")) || (data74 === "sech")) || (data74 === "csch")) || (data74 === "coth")) || (data74 === "asech")) || (data74 === "acsch")) || (data74 === "acoth")) || (data74 === "sind")) || (data74 === "cosd")) || (data74 === "tand")) || (data74 === "secd")) || (data74 === "cscd")) || (data74 === "cotd")) || (data74 === "asind")) || (data74 === "acosd")) || (data74 === "atand")) || (data74 === "asecd")) || (data74 === "acscd")) || (data74 === "acotd")) || (data74 === "erf")) || (data74 === "erfinv")) || (data74 === "erfc")) || (data74 === "erfcinv")) || (data74 === "erfi")) || (data74 === "erfcx")) || (data74 === "dawson")) || (data74 === "gamma")) || (data74 === "lgamma")) || (data74 === "digamma")) || (data74 === "invdigamma")) || (data74 === "trigamma")) || (data74 === "airyai")) || (data74 === "airybi")) || (data74 === "airyaiprime")) || (data74 === "airybiprime")) || (data74 === "besselj0")) || (data74 === "besselj1")) || (data74 === "bessely0")) || (data74 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid74 = _errs181 === errors;
}
else {
var valid74 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sin"){
const _errs182 = errors;
if(errors === _errs182){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing27;
if((data.args === undefined) && (missing27 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing27}}];
return false;
}
else {
if(data.args !== undefined){
let data75 = data.args;
const _errs184 = errors;
if(errors === _errs184){
if(Array.isArray(data75)){
if(data75.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data75.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid78 = true;
const len22 = data75.length;
for(let i22=0; i22<len22; i22++){
let data76 = data75[i22];
const _errs186 = errors;
if(((!((typeof data76 == "number") && (isFinite(data76)))) && (typeof data76 !== "string")) && (!(data76 && typeof data76 == "object" && !Array.isArray(data76)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i22,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid78 = _errs186 === errors;
if(!valid78){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid77 = _errs184 === errors;
}
else {
var valid77 = true;
}
if(valid77){
if(data.type !== undefined){
let data77 = data.type;
const _errs188 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data77 === "abs") || (data77 === "sqrt")) || (data77 === "exp")) || (data77 === "log")) || (data77 === "log10")) || (data77 === "floor")) || (data77 === "ceil")) || (data77 === "sin")) || (data77 === "cos")) || (data77 === "tan")) || (data77 === "asin")) || (data77 === "acos")) || (data77 === "sinh")) || (data77 === "cosh")) || (data77 === "tanh")) || (data77 === "asinh")) || (data77 === "acosh")) || (data77 === "atanh")) || (data77 === "cbrt")) || (data77 === "abs2")) || (data77 === "inv")) || (data77 === "log2")) || (data77 === "log1p")) || (data77 === "exp2")) || (data77 === "expm1")) || (data77 === "deg2rad")) || (data77 === "rad2deg")) || (data77 === "sec")) || (data77 === "csc")) || (data77 === "cot")) || (data77 === "asec")) || (data77 === "acsc")) || (data77 === "acot")) || (data77 === "sech")) || (data77 === "csch")) || (data77 === "coth")) || (data77 === "asech")) || (data77 === "acsch")) || (data77 === "acoth")) || (data77 === "sind")) || (data77 === "cosd")) || (data77 === "tand")) || (data77 === "secd")) || (data77 === "cscd")) || (data77 === "cotd")) || (data77 === "asind")) || (data77 === "acosd")) || (data77 === "atand")) || (data77 === "asecd")) || (data77 === "acscd")) || (data77 === "acotd")) || (data77 === "erf")) || (data77 === "erfinv")) || (data77 === "erfc")) || (data77 === "erfcinv")) || (data77 === "erfi")) || (data77 === "erfcx")) || (data77 === "dawson")) || (data77 === "gamma")) || (data77 === "lgamma")) || (data77 === "digamma")) || (data77 === "invdigamma")) || (data77 === "trigamma")) || (data77 === "airyai")) || (data77 === "airybi")) || (data77 === "airyaiprime")) || (data77 === "airybiprime")) || (data77 === "besselj0")) || (data77 === "besselj1")) || (data77 === "bessely0")) || (data77 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid77 = _errs188 === errors;
}
else {
var valid77 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cos"){
const _errs189 = errors;
if(errors === _errs189){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing28;
if((data.args === undefined) && (missing28 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing28}}];
return false;
}
else {
if(data.args !== undefined){
let data78 = data.args;
const _errs191 = errors;
if(errors === _errs191){
if(Array.isArray(data78)){
if(data78.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data78.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid81 = true;
const len23 = data78.length;
for(let i23=0; i23<len23; i23++){
let data79 = data78[i23];
const _errs193 = errors;
if(((!((typeof data79 == "number") && (isFinite(data79)))) && (typeof data79 !== "string")) && (!(data79 && typeof data79 == "object" && !Array.isArray(data79)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i23,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid81 = _errs193 === errors;
if(!valid81){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid80 = _errs191 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.type !== undefined){
let data80 = data.type;
const _errs195 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data80 === "abs") || (data80 === "sqrt")) || (data80 === "exp")) || (data80 === "log")) || (data80 === "log10")) || (data80 === "floor")) || (data80 === "ceil")) || (data80 === "sin")) || (data80 === "cos")) || (data80 === "tan")) || (data80 === "asin")) || (data80 === "acos")) || (data80 === "sinh")) || (data80 === "cosh")) || (data80 === "tanh")) || (data80 === "asinh")) || (data80 === "acosh")) || (data80 === "atanh")) || (data80 === "cbrt")) || (data80 === "abs2")) || (data80 === "inv")) || (data80 === "log2")) || (data80 === "log1p")) || (data80 === "exp2")) || (data80 === "expm1")) || (data80 === "deg2rad")) || (data80 === "rad2deg")) || (data80 === "sec")) || (data80 === "csc")) || (data80 === "cot")) || (data80 === "asec")) || (data80 === "acsc")) || (data80 === "acot")) || (data80 === "sech")) || (data80 === "csch")) || (data80 === "coth")) || (data80 === "asech")) || (data80 === "acsch")) || (data80 === "acoth")) || (data80 === "sind")) || (data80 === "cosd")) || (data80 === "tand")) || (data80 === "secd")) || (data80 === "cscd")) || (data80 === "cotd")) || (data80 === "asind")) || (data80 === "acosd")) || (data80 === "atand")) || (data80 === "asecd")) || (data80 === "acscd")) || (data80 === "acotd")) || (data80 === "erf")) || (data80 === "erfinv")) || (data80 === "erfc")) || (data80 === "erfcinv")) || (data80 === "erfi")) || (data80 === "erfcx")) || (data80 === "dawson")) || (data80 === "gamma")) || (data80 === "lgamma")) || (data80 === "digamma")) || (data80 === "invdigamma")) || (data80 === "trigamma")) || (data80 === "airyai")) || (data80 === "airybi")) || (data80 === "airyaiprime")) || (data80 === "airybiprime")) || (data80 === "besselj0")) || (data80 === "besselj1")) || (data80 === "bessely0")) || (data80 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid80 = _errs195 === errors;
}
else {
var valid80 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tan"){
const _errs196 = errors;
if(errors === _errs196){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing29;
if((data.args === undefined) && (missing29 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing29}}];
return false;
}
else {
if(data.args !== undefined){
let data81 = data.args;
const _errs198 = errors;
if(errors === _errs198){
if(Array.isArray(data81)){
if(data81.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data81.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid84 = true;
const len24 = data81.length;
for(let i24=0; i24<len24; i24++){
let data82 = data81[i24];
const _errs200 = errors;
if(((!((typeof data82 == "number") && (isFinite(data82)))) && (typeof data82 !== "string")) && (!(data82 && typeof data82 == "object" && !Array.isArray(data82)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i24,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid84 = _errs200 === errors;
if(!valid84){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid83 = _errs198 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.type !== undefined){
let data83 = data.type;
const _errs202 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data83 === "abs") || (data83 === "sqrt")) || (data83 === "exp")) || (data83 === "log")) || (data83 === "log10")) || (data83 === "floor")) || (data83 === "ceil")) || (data83 === "sin")) || (data83 === "cos")) || (data83 === "tan")) || (data83 === "asin")) || (data83 === "acos")) || (data83 === "sinh")) || (data83 === "cosh")) || (data83 === "tanh")) || (data83 === "asinh")) || (data83 === "acosh")) || (data83 === "atanh")) || (data83 === "cbrt")) || (data83 === "abs2")) || (data83 === "inv")) || (data83 === "log2")) || (data83 === "log1p")) || (data83 === "exp2")) || (data83 === "expm1")) || (data83 === "deg2rad")) || (data83 === "rad2deg")) || (data83 === "sec")) || (data83 === "csc")) || (data83 === "cot")) || (data83 === "asec")) || (data83 === "acsc")) || (data83 === "acot")) || (data83 === "sech")) || (data83 === "csch")) || (data83 === "coth")) || (data83 === "asech")) || (data83 === "acsch")) || (data83 === "acoth")) || (data83 === "sind")) || (data83 === "cosd")) || (data83 === "tand")) || (data83 === "secd")) || (data83 === "cscd")) || (data83 === "cotd")) || (data83 === "asind")) || (data83 === "acosd")) || (data83 === "atand")) || (data83 === "asecd")) || (data83 === "acscd")) || (data83 === "acotd")) || (data83 === "erf")) || (data83 === "erfinv")) || (data83 === "erfc")) || (data83 === "erfcinv")) || (data83 === "erfi")) || (data83 === "erfcx")) || (data83 === "dawson")) || (data83 === "gamma")) || (data83 === "lgamma")) || (data83 === "digamma")) || (data83 === "invdigamma")) || (data83 === "trigamma")) || (data83 === "airyai")) || (data83 === "airybi")) || (data83 === "airyaiprime")) || (data83 === "airybiprime")) || (data83 === "besselj0")) || (data83 === "besselj1")) || (data83 === "bessely0")) || (data83 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid83 = _errs202 === errors;
}
else {
var valid83 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asin"){
const _errs203 = errors;
if(errors === _errs203){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing30;
if((data.args === undefined) && (missing30 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing30}}];
return false;
}
else {
if(data.args !== undefined){
let data84 = data.args;
const _errs205 = errors;
if(errors === _errs205){
if(Array.isArray(data84)){
if(data84.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data84.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid87 = true;
const len25 = data84.length;
for(let i25=0; i25<len25; i25++){
let data85 = data84[i25];
const _errs207 = errors;
if(((!((typeof data85 == "number") && (isFinite(data85)))) && (typeof data85 !== "string")) && (!(data85 && typeof data85 == "object" && !Array.isArray(data85)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i25,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid87 = _errs207 === errors;
if(!valid87){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid86 = _errs205 === errors;
}
else {
var valid86 = true;
}
if(valid86){
if(data.type !== undefined){
let data86 = data.type;
const _errs209 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data86 === "abs") || (data86 === "sqrt")) || (data86 === "exp")) || (data86 === "log")) || (data86 === "log10")) || (data86 === "floor")) || (data86 === "ceil")) || (data86 === "sin")) || (data86 === "cos")) || (data86 === "tan")) || (data86 === "asin")) || (data86 === "acos")) || (data86 === "sinh")) || (data86 === "cosh")) || (data86 === "tanh")) || (data86 === "asinh")) || (data86 === "acosh")) || (data86 === "atanh")) || (data86 === "cbrt")) || (data86 === "abs2")) || (data86 === "inv")) || (data86 === "log2")) || (data86 === "log1p")) || (data86 === "exp2")) || (data86 === "expm1")) || (data86 === "deg2rad")) || (data86 === "rad2deg")) || (data86 === "sec")) || (data86 === "csc")) || (data86 === "cot")) || (data86 === "asec")) || (data86 === "acsc")) || (data86 === "acot")) || (data86 === "sech")) || (data86 === "csch")) || (data86 === "coth")) || (data86 === "asech")) || (data86 === "acsch")) || (data86 === "acoth")) || (data86 === "sind")) || (data86 === "cosd")) || (data86 === "tand")) || (data86 === "secd")) || (data86 === "cscd")) || (data86 === "cotd")) || (data86 === "asind")) || (data86 === "acosd")) || (data86 === "atand")) || (data86 === "asecd")) || (data86 === "acscd")) || (data86 === "acotd")) || (data86 === "erf")) || (data86 === "erfinv")) || (data86 === "erfc")) || (data86 === "erfcinv")) || (data86 === "erfi")) || (data86 === "erfcx")) || (data86 === "dawson")) || (data86 === "gamma")) || (data86 === "lgamma")) || (data86 === "digamma")) || (data86 === "invdigamma")) || (data86 === "trigamma")) || (data86 === "airyai")) || (data86 === "airybi")) || (data86 === "airyaiprime")) || (data86 === "airybiprime")) || (data86 === "besselj0")) || (data86 === "besselj1")) || (data86 === "bessely0")) || (data86 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid86 = _errs209 === errors;
}
else {
var valid86 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acos"){
const _errs210 = errors;
if(errors === _errs210){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing31;
if((data.args === undefined) && (missing31 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing31}}];
return false;
}
else {
if(data.args !== undefined){
let data87 = data.args;
const _errs212 = errors;
if(errors === _errs212){
if(Array.isArray(data87)){
if(data87.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data87.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid90 = true;
const len26 = data87.length;
for(let i26=0; i26<len26; i26++){
let data88 = data87[i26];
const _errs214 = errors;
if(((!((typeof data88 == "number") && (isFinite(data88)))) && (typeof data88 !== "string")) && (!(data88 && typeof data88 == "object" && !Array.isArray(data88)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i26,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid90 = _errs214 === errors;
if(!valid90){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid89 = _errs212 === errors;
}
else {
var valid89 = true;
}
if(valid89){
if(data.type !== undefined){
let data89 = data.type;
const _errs216 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data89 === "abs") || (data89 === "sqrt")) || (data89 === "exp")) || (data89 === "log")) || (data89 === "log10")) || (data89 === "floor")) || (data89 === "ceil")) || (data89 === "sin")) || (data89 === "cos")) || (data89 === "tan")) || (data89 === "asin")) || (data89 === "acos")) || (data89 === "sinh")) || (data89 === "cosh")) || (data89 === "tanh")) || (data89 === "asinh")) || (data89 === "acosh")) || (data89 === "atanh")) || (data89 === "cbrt")) || (data89 === "abs2")) || (data89 === "inv")) || (data89 === "log2")) || (data89 === "log1p")) || (data89 === "exp2")) || (data89 === "expm1")) || (data89 === "deg2rad")) || (data89 === "rad2deg")) || (data89 === "sec")) || (data89 === "csc")) || (data89 === "cot")) || (data89 === "asec")) || (data89 === "acsc")) || (data89 === "acot")) || (data89 === "sech")) || (data89 === "csch")) || (data89 === "coth")) || (data89 === "asech")) || (data89 === "acsch")) || (data89 === "acoth")) || (data89 === "sind")) || (data89 === "cosd")) || (data89 === "tand")) || (data89 === "secd")) || (data89 === "cscd")) || (data89 === "cotd")) || (data89 === "asind")) || (data89 === "acosd")) || (data89 === "atand")) || (data89 === "asecd")) || (data89 === "acscd")) || (data89 === "acotd")) || (data89 === "erf")) || (data89 === "erfinv")) || (data89 === "erfc")) || (data89 === "erfcinv")) || (data89 === "erfi")) || (data89 === "erfcx")) || (data89 === "dawson")) || (data89 === "gamma")) || (data89 === "lgamma")) || (data89 === "digamma")) || (data89 === "invdigamma")) || (data89 === "trigamma")) || (data89 === "airyai")) || (data89 === "airybi")) || (data89 === "airyaiprime")) || (data89 === "airybiprime")) || (data89 === "besselj0")) || (data89 === "besselj1")) || (data89 === "bessely0")) || (data89 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid89 = _errs216 === errors;
}
else {
var valid89 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sinh"){
const _errs217 = errors;
if(errors === _errs217){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing32;
if((data.args === undefined) && (missing32 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing32}}];
return false;
}
else {
if(data.args !== undefined){
let data90 = data.args;
const _errs219 = errors;
if(errors === _errs219){
if(Array.isArray(data90)){
if(data90.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data90.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid93 = true;
const len27 = data90.length;
for(let i27=0; i27<len27; i27++){
let data91 = data90[i27];
const _errs221 = errors;
if(((!((typeof data91 == "number") && (isFinite(data91)))) && (typeof data91 !== "string")) && (!(data91 && typeof data91 == "object" && !Array.isArray(data91)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i27,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid93 = _errs221 === errors;
if(!valid93){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid92 = _errs219 === errors;
}
else {
var valid92 = true;
}
if(valid92){
if(data.type !== undefined){
let data92 = data.type;
const _errs223 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data92 === "abs") || (data92 === "sqrt")) || (data92 === "exp")) || (data92 === "log")) || (data92 === "log10")) || (data92 === "floor")) || (data92 === "ceil")) || (data92 === "sin")) || (data92 === "cos")) || (data92 === "tan")) || (data92 === "asin")) || (data92 === "acos")) || (data92 === "sinh")) || (data92 === "cosh")) || (data92 === "tanh")) || (data92 === "asinh")) || (data92 === "acosh")) || (data92 === "atanh")) || (data92 === "cbrt")) || (data92 === "abs2")) || (data92 === "inv")) || (data92 === "log2")) || (data92 === "log1p")) || (data92 === "exp2")) || (data92 === "expm1")) || (data92 === "deg2rad")) || (data92 === "rad2deg")) || (data92 === "sec")) || (data92 === "csc")) || (data92 === "cot")) || (data92 === "asec")) || (data92 === "acsc")) || (data92 === "acot")) || (data92 === "sech")) || (data92 === "csch")) || (data92 === "coth")) || (data92 === "asech")) || (data92 === "acsch")) || (data92 === "acoth")) || (data92 === "sind")) || (data92 === "cosd")) || (data92 === "tand")) || (data92 === "secd")) || (data92 === "cscd")) || (data92 === "cotd")) || (data92 === "asind")) || (data92 === "acosd")) || (data92 === "atand")) || (data92 === "asecd")) || (data92 === "acscd")) || (data92 === "acotd")) || (data92 === "erf")) || (data92 === "erfinv")) || (data92 === "erfc")) || (data92 === "erfcinv")) || (data92 === "erfi")) || (data92 === "erfcx")) || (data92 === "dawson")) || (data92 === "gamma")) || (data92 === "lgamma")) || (data92 === "digamma")) || (data92 === "invdigamma")) || (data92 === "trigamma")) || (data92 === "airyai")) || (data92 === "airybi")) || (data92 === "airyaiprime")) || (data92 === "airybiprime")) || (data92 === "besselj0")) || (data92 === "besselj1")) || (data92 === "bessely0")) || (data92 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid92 = _errs223 === errors;
}
else {
var valid92 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cosh"){
const _errs224 = errors;
if(errors === _errs224){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing33;
if((data.args === undefined) && (missing33 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing33}}];
return false;
}
else {
if(data.args !== undefined){
let data93 = data.args;
const _errs226 = errors;
if(errors === _errs226){
if(Array.isArray(data93)){
if(data93.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data93.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid96 = true;
const len28 = data93.length;
for(let i28=0; i28<len28; i28++){
let data94 = data93[i28];
const _errs228 = errors;
if(((!((typeof data94 == "number") && (isFinite(data94)))) && (typeof data94 !== "string")) && (!(data94 && typeof data94 == "object" && !Array.isArray(data94)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i28,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid96 = _errs228 === errors;
if(!valid96){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid95 = _errs226 === errors;
}
else {
var valid95 = true;
}
if(valid95){
if(data.type !== undefined){
let data95 = data.type;
const _errs230 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data95 === "abs") || (data95 === "sqrt")) || (data95 === "exp")) || (data95 === "log")) || (data95 === "log10")) || (data95 === "floor")) || (data95 === "ceil")) || (data95 === "sin")) || (data95 === "cos")) || (data95 === "tan")) || (data95 === "asin")) || (data95 === "acos")) || (data95 === "sinh")) || (data95 === "cosh")) || (data95 === "tanh")) || (data95 === "asinh")) || (data95 === "acosh")) || (data95 === "atanh")) || (data95 === "cbrt")) || (data95 === "abs2")) || (data95 === "inv")) || (data95 === "log2")) || (data95 === "log1p")) || (data95 === "exp2")) || (data95 === "expm1")) || (data95 === "deg2rad")) || (data95 === "rad2deg")) || (data95 === "sec")) || (data95 === "csc")) || (data95 === "cot")) || (data95 === "asec")) || (data95 === "acsc")) || (data95 === "acot")) || (data95 === "sech")) || (data95 === "csch")) || (data95 === "coth")) || (data95 === "asech")) || (data95 === "acsch")) || (data95 === "acoth")) || (data95 === "sind")) || (data95 === "cosd")) || (data95 === "tand")) || (data95 === "secd")) || (data95 === "cscd")) || (data95 === "cotd")) || (data95 === "asind")) || (data95 === "acosd")) || (data95 === "atand")) || (data95 === "asecd")) || (data95 === "acscd")) || (data95 === "acotd")) || (data95 === "erf")) || (data95 === "erfinv")) || (data95 === "erfc")) || (data95 === "erfcinv")) || (data95 === "erfi")) || (data95 === "erfcx")) || (data95 === "dawson")) || (data95 === "gamma")) || (data95 === "lgamma")) || (data95 === "digamma")) || (data95 === "invdigamma")) || (data95 === "trigamma")) || (data95 === "airyai")) || (data95 === "airybi")) || (data95 === "airyaiprime")) || (data95 === "airybiprime")) || (data95 === "besselj0")) || (data95 === "besselj1")) || (data95 === "bessely0")) || (data95 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid95 = _errs230 === errors;
}
else {
var valid95 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tanh"){
const _errs231 = errors;
if(errors === _errs231){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing34;
if((data.args === undefined) && (missing34 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing34}}];
return false;
}
else {
if(data.args !== undefined){
let data96 = data.args;
const _errs233 = errors;
if(errors === _errs233){
if(Array.isArray(data96)){
if(data96.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data96.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid99 = true;
const len29 = data96.length;
for(let i29=0; i29<len29; i29++){
let data97 = data96[i29];
const _errs235 = errors;
if(((!((typeof data97 == "number") && (isFinite(data97)))) && (typeof data97 !== "string")) && (!(data97 && typeof data97 == "object" && !Array.isArray(data97)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i29,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid99 = _errs235 === errors;
if(!valid99){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid98 = _errs233 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.type !== undefined){
let data98 = data.type;
const _errs237 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data98 === "abs") || (data98 === "sqrt")) || (data98 === "exp")) || (data98 === "log")) || (data98 === "log10")) || (data98 === "floor")) || (data98 === "ceil")) || (data98 === "sin")) || (data98 === "cos")) || (data98 === "tan")) || (data98 === "asin")) || (data98 === "acos")) || (data98 === "sinh")) || (data98 === "cosh")) || (data98 === "tanh")) || (data98 === "asinh")) || (data98 === "acosh")) || (data98 === "atanh")) || (data98 === "cbrt")) || (data98 === "abs2")) || (data98 === "inv")) || (data98 === "log2")) || (data98 === "log1p")) || (data98 === "exp2")) || (data98 === "expm1")) || (data98 === "deg2rad")) || (data98 === "rad2deg")) || (data98 === "sec")) || (data98 === "csc")) || (data98 === "cot")) || (data98 === "asec")) || (data98 === "acsc")) || (data98 === "acot")) || (data98 === "sech")) || (data98 === "csch")) || (data98 === "coth")) || (data98 === "asech")) || (data98 === "acsch")) || (data98 === "acoth")) || (data98 === "sind")) || (data98 === "cosd")) || (data98 === "tand")) || (data98 === "secd")) || (data98 === "cscd")) || (data98 === "cotd")) || (data98 === "asind")) || (data98 === "acosd")) || (data98 === "atand")) || (data98 === "asecd")) || (data98 === "acscd")) || (data98 === "acotd")) || (data98 === "erf")) || (data98 === "erfinv")) || (data98 === "erfc")) || (data98 === "erfcinv")) || (data98 === "erfi")) || (data98 === "erfcx")) || (data98 === "dawson")) || (data98 === "gamma")) || (data98 === "lgamma")) || (data98 === "digamma")) || (data98 === "invdigamma")) || (data98 === "trigamma")) || (data98 === "airyai")) || (data98 === "airybi")) || (data98 === "airyaiprime")) || (data98 === "airybiprime")) || (data98 === "besselj0")) || (data98 === "besselj1")) || (data98 === "bessely0")) || (data98 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid98 = _errs237 === errors;
}
else {
var valid98 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asinh"){
const _errs238 = errors;
if(errors === _errs238){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing35;
if((data.args === undefined) && (missing35 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing35}}];
return false;
}
else {
if(data.args !== undefined){
let data99 = data.args;
const _errs240 = errors;
if(errors === _errs240){
if(Array.isArray(data99)){
if(data99.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data99.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid102 = true;
const len30 = data99.length;
for(let i30=0; i30<len30; i30++){
let data100 = data99[i30];
const _errs242 = errors;
if(((!((typeof data100 == "number") && (isFinite(data100)))) && (typeof data100 !== "string")) && (!(data100 && typeof data100 == "object" && !Array.isArray(data100)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i30,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid102 = _errs242 === errors;
if(!valid102){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid101 = _errs240 === errors;
}
else {
var valid101 = true;
}
if(valid101){
if(data.type !== undefined){
let data101 = data.type;
const _errs244 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data101 === "abs") || (data101 === "sqrt")) || (data101 === "exp")) || (data101 === "log")) || (data101 === "log10")) || (data101 === "floor")) || (data101 === "ceil")) || (data101 === "sin")) || (data101 === "cos")) || (data101 === "tan")) || (data101 === "asin")) || (data101 === "acos")) || (data101 === "sinh")) || (data101 === "cosh")) || (data101 === "tanh")) || (data101 === "asinh")) || (data101 === "acosh")) || (data101 === "atanh")) || (data101 === "cbrt")) || (data101 === "abs2")) || (data101 === "inv")) || (data101 === "log2")) || (data101 === "log1p")) || (data101 === "exp2")) || (data101 === "expm1")) || (data101 === "deg2rad")) || (data101 === "rad2deg")) || (data101 === "sec")) || (data101 === "csc")) || (data101 === "cot")) || (data101 === "asec")) || (data101 === "acsc")) || (data101 === "acot")) || (data101 === "sech")) || (data101 === "csch")) || (data101 === "coth")) || (data101 === "asech")) || (data101 === "acsch")) || (data101 === "acoth")) || (data101 === "sind")) || (data101 === "cosd")) || (data101 === "tand")) || (data101 === "secd")) || (data101 === "cscd")) || (data101 === "cotd")) || (data101 === "asind")) || (data101 === "acosd")) || (data101 === "atand")) || (data101 === "asecd")) || (data101 === "acscd")) || (data101 === "acotd")) || (data101 === "erf")) || (data101 === "erfinv")) || (data101 === "erfc")) || (data101 === "erfcinv")) || (data101 === "erfi")) || (data101 === "erfcx")) || (data101 === "dawson")) || (data101 === "gamma")) || (data101 === "lgamma")) || (data101 === "digamma")) || (data101 === "invdigamma")) || (data101 === "trigamma")) || (data101 === "airyai")) || (data101 === "airybi")) || (data101 === "airyaiprime")) || (data101 === "airybiprime")) || (data101 === "besselj0")) || (data101 === "besselj1")) || (data101 === "bessely0")) || (data101 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid101 = _errs244 === errors;
}
else {
var valid101 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acosh"){
const _errs245 = errors;
if(errors === _errs245){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing36;
if((data.args === undefined) && (missing36 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing36}}];
return false;
}
else {
if(data.args !== undefined){
let data102 = data.args;
const _errs247 = errors;
if(errors === _errs247){
if(Array.isArray(data102)){
if(data102.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data102.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid105 = true;
const len31 = data102.length;
for(let i31=0; i31<len31; i31++){
let data103 = data102[i31];
const _errs249 = errors;
if(((!((typeof data103 == "number") && (isFinite(data103)))) && (typeof data103 !== "string")) && (!(data103 && typeof data103 == "object" && !Array.isArray(data103)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i31,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid105 = _errs249 === errors;
if(!valid105){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid104 = _errs247 === errors;
}
else {
var valid104 = true;
}
if(valid104){
if(data.type !== undefined){
let data104 = data.type;
const _errs251 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data104 === "abs") || (data104 === "sqrt")) || (data104 === "exp")) || (data104 === "log")) || (data104 === "log10")) || (data104 === "floor")) || (data104 === "ceil")) || (data104 === "sin")) || (data104 === "cos")) || (data104 === "tan")) || (data104 === "asin")) || (data104 === "acos")) || (data104 === "sinh")) || (data104 === "cosh")) || (data104 === "tanh")) || (data104 === "asinh")) || (data104 === "acosh")) || (data104 === "atanh")) || (data104 === "cbrt")) || (data104 === "abs2")) || (data104 === "inv")) || (data104 === "log2")) || (data104 === "log1p")) || (data104 === "exp2")) || (data104 === "expm1")) || (data104 === "deg2rad")) || (data104 === "rad2deg")) || (data104 === "sec")) || (data104 === "csc")) || (data104 === "cot")) || (data104 === "asec")) || (data104 === "acsc")) || (data104 === "acot")) || (data104 === "sech")) || (data104 === "csch")) || (data104 === "coth")) || (data104 === "asech")) || (data104 === "acsch")) || (data104 === "acoth")) || (data104 === "sind")) || (data104 === "cosd")) || (data104 === "tand")) || (data104 === "secd")) || (data104 === "cscd")) || (data104 === "cotd")) || (data104 === "asind")) || (data104 === "acosd")) || (data104 === "atand")) || (data104 === "asecd")) || (data104 === "acscd")) || (data104 === "acotd")) || (data104 === "erf")) || (data104 === "erfinv")) || (data104 === "erfc")) || (data104 === "erfcinv")) || (data104 === "erfi")) || (data104 === "erfcx")) || (data104 === "dawson")) || (data104 === "gamma")) || (data104 === "lgamma")) || (data104 === "digamma")) || (data104 === "invdigamma")) || (data104 === "trigamma")) || (data104 === "airyai")) || (data104 === "airybi")) || (data104 === "airyaiprime")) || (data104 === "airybiprime")) || (data104 === "besselj0")) || (data104 === "besselj1")) || (data104 === "bessely0")) || (data104 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid104 = _errs251 === errors;
}
else {
var valid104 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atanh"){
const _errs252 = errors;
if(errors === _errs252){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing37;
if((data.args === undefined) && (missing37 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing37}}];
return false;
}
else {
if(data.args !== undefined){
let data105 = data.args;
const _errs254 = errors;
if(errors === _errs254){
if(Array.isArray(data105)){
if(data105.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data105.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid108 = true;
const len32 = data105.length;
for(let i32=0; i32<len32; i32++){
let data106 = data105[i32];
const _errs256 = errors;
if(((!((typeof data106 == "number") && (isFinite(data106)))) && (typeof data106 !== "string")) && (!(data106 && typeof data106 == "object" && !Array.isArray(data106)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i32,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid108 = _errs256 === errors;
if(!valid108){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid107 = _errs254 === errors;
}
else {
var valid107 = true;
}
if(valid107){
if(data.type !== undefined){
let data107 = data.type;
const _errs258 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data107 === "abs") || (data107 === "sqrt")) || (data107 === "exp")) || (data107 === "log")) || (data107 === "log10")) || (data107 === "floor")) || (data107 === "ceil")) || (data107 === "sin")) || (data107 === "cos")) || (data107 === "tan")) || (data107 === "asin")) || (data107 === "acos")) || (data107 === "sinh")) || (data107 === "cosh")) || (data107 === "tanh")) || (data107 === "asinh")) || (data107 === "acosh")) || (data107 === "atanh")) || (data107 === "cbrt")) || (data107 === "abs2")) || (data107 === "inv")) || (data107 === "log2")) || (data107 === "log1p")) || (data107 === "exp2")) || (data107 === "expm1")) || (data107 === "deg2rad")) || (data107 === "rad2deg")) || (data107 === "sec")) || (data107 === "csc")) || (data107 === "cot")) || (data107 === "asec")) || (data107 === "acsc")) || (data107 === "acot")) || (data107 === "sech")) || (data107 === "csch")) || (data107 === "coth")) || (data107 === "asech")) || (data107 === "acsch")) || (data107 === "acoth")) || (data107 === "sind")) || (data107 === "cosd")) || (data107 === "tand")) || (data107 === "secd")) || (data107 === "cscd")) || (data107 === "cotd")) || (data107 === "asind")) || (data107 === "acosd")) || (data107 === "atand")) || (data107 === "asecd")) || (data107 === "acscd")) || (data107 === "acotd")) || (data107 === "erf")) || (data107 === "erfinv")) || (data107 === "erfc")) || (data107 === "erfcinv")) || (data107 === "erfi")) || (data107 === "erfcx")) || (data107 === "dawson")) || (data107 === "gamma")) || (data107 === "lgamma")) || (data107 === "digamma")) || (data107 === "invdigamma")) || (data107 === "trigamma")) || (data107 === "airyai")) || (data107 === "airybi")) || (data107 === "airyaiprime")) || (data107 === "airybiprime")) || (data107 === "besselj0")) || (data107 === "besselj1")) || (data107 === "bessely0")) || (data107 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid107 = _errs258 === errors;
}
else {
var valid107 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cbrt"){
const _errs259 = errors;
if(errors === _errs259){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing38;
if((data.args === undefined) && (missing38 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing38}}];
return false;
}
else {
if(data.args !== undefined){
let data108 = data.args;
const _errs261 = errors;
if(errors === _errs261){
if(Array.isArray(data108)){
if(data108.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data108.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid111 = true;
const len33 = data108.length;
for(let i33=0; i33<len33; i33++){
let data109 = data108[i33];
const _errs263 = errors;
if(((!((typeof data109 == "number") && (isFinite(data109)))) && (typeof data109 !== "string")) && (!(data109 && typeof data109 == "object" && !Array.isArray(data109)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i33,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid111 = _errs263 === errors;
if(!valid111){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid110 = _errs261 === errors;
}
else {
var valid110 = true;
}
if(valid110){
if(data.type !== undefined){
let data110 = data.type;
const _errs265 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data110 === "abs") || (data110 === "sqrt")) || (data110 === "exp")) || (data110 === "log")) || (data110 === "log10")) || (data110 === "floor")) || (data110 === "ceil")) || (data110 === "sin")) || (data110 === "cos")) || (data110 === "tan")) || (data110 === "asin")) || (data110 === "acos")) || (data110 === "sinh")) || (data110 === "cosh")) || (data110 === "tanh")) || (data110 === "asinh")) || (data110 === "acosh")) || (data110 === "atanh")) || (data110 === "cbrt")) || (data110 === "abs2")) || (data110 === "inv")) || (data110 === "log2")) || (data110 === "log1p")) || (data110 === "exp2")) || (data110 === "expm1")) || (data110 === "deg2rad")) || (data110 === "rad2deg")) || (data110 === "sec")) || (data110 === "csc")) || (data110 === "cot")) || (data110 === "asec")) || (data110 === "acsc")) || (data110 === "acot")) || (data110 === "sech")) || (data110 === "csch")) || (data110 === "coth")) || (data110 === "asech")) || (data110 === "acsch")) || (data110 === "acoth")) || (data110 === "sind")) || (data110 === "cosd")) || (data110 === "tand")) || (data110 === "secd")) || (data110 === "cscd")) || (data110 === "cotd")) || (data110 === "asind")) || (data110 === "acosd")) || (data110 === "atand")) || (data110 === "asecd")) || (data110 === "acscd")) || (data110 === "acotd")) || (data110 === "erf")) || (data110 === "erfinv")) || (data110 === "erfc")) || (data110 === "erfcinv")) || (data110 === "erfi")) || (data110 === "erfcx")) || (data110 === "dawson")) || (data110 === "gamma")) || (data110 === "lgamma")) || (data110 === "digamma")) || (data110 === "invdigamma")) || (data110 === "trigamma")) || (data110 === "airyai")) || (data110 === "airybi")) || (data110 === "airyaiprime")) || (data110 === "airybiprime")) || (data110 === "besselj0")) || (data110 === "besselj1")) || (data110 === "bessely0")) || (data110 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid110 = _errs265 === errors;
}
else {
var valid110 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "abs2"){
const _errs266 = errors;
if(errors === _errs266){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing39;
if((data.args === undefined) && (missing39 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing39}}];
return false;
}
else {
if(data.args !== undefined){
let data111 = data.args;
const _errs268 = errors;
if(errors === _errs268){
if(Array.isArray(data111)){
if(data111.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data111.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid114 = true;
const len34 = data111.length;
for(let i34=0; i34<len34; i34++){
let data112 = data111[i34];
const _errs270 = errors;
if(((!((typeof data112 == "number") && (isFinite(data112)))) && (typeof data112 !== "string")) && (!(data112 && typeof data112 == "object" && !Array.isArray(data112)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i34,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid114 = _errs270 === errors;
if(!valid114){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid113 = _errs268 === errors;
}
else {
var valid113 = true;
}
if(valid113){
if(data.type !== undefined){
let data113 = data.type;
const _errs272 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data113 === "abs") || (data113 === "sqrt")) || (data113 === "exp")) || (data113 === "log")) || (data113 === "log10")) || (data113 === "floor")) || (data113 === "ceil")) || (data113 === "sin")) || (data113 === "cos")) || (data113 === "tan")) || (data113 === "asin")) || (data113 === "acos")) || (data113 === "sinh")) || (data113 === "cosh")) || (data113 === "tanh")) || (data113 === "asinh")) || (data113 === "acosh")) || (data113 === "atanh")) || (data113 === "cbrt")) || (data113 === "abs2")) || (data113 === "inv")) || (data113 === "log2")) || (data113 === "log1p")) || (data113 === "exp2")) || (data113 === "expm1")) || (data113 === "deg2rad")) || (data113 === "rad2deg")) || (data113 === "sec")) || (data113 === "csc")) || (data113 === "cot")) || (data113 === "asec")) || (data113 === "acsc")) || (data113 === "acot")) || (data113 === "sech")) || (data113 === "csch")) || (data113 === "coth")) || (data113 === "asech")) || (data113 === "acsch")) || (data113 === "acoth")) || (data113 === "sind")) || (data113 === "cosd")) || (data113 === "tand")) || (data113 === "secd")) || (data113 === "cscd")) || (data113 === "cotd")) || (data113 === "asind")) || (data113 === "acosd")) || (data113 === "atand")) || (data113 === "asecd")) || (data113 === "acscd")) || (data113 === "acotd")) || (data113 === "erf")) || (data113 === "erfinv")) || (data113 === "erfc")) || (data113 === "erfcinv")) || (data113 === "erfi")) || (data113 === "erfcx")) || (data113 === "dawson")) || (data113 === "gamma")) || (data113 === "lgamma")) || (data113 === "digamma")) || (data113 === "invdigamma")) || (data113 === "trigamma")) || (data113 === "airyai")) || (data113 === "airybi")) || (data113 === "airyaiprime")) || (data113 === "airybiprime")) || (data113 === "besselj0")) || (data113 === "besselj1")) || (data113 === "bessely0")) || (data113 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid113 = _errs272 === errors;
}
else {
var valid113 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "inv"){
const _errs273 = errors;
if(errors === _errs273){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing40;
if((data.args === undefined) && (missing40 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing40}}];
return false;
}
else {
if(data.args !== undefined){
let data114 = data.args;
const _errs275 = errors;
if(errors === _errs275){
if(Array.isArray(data114)){
if(data114.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data114.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid117 = true;
const len35 = data114.length;
for(let i35=0; i35<len35; i35++){
let data115 = data114[i35];
const _errs277 = errors;
if(((!((typeof data115 == "number") && (isFinite(data115)))) && (typeof data115 !== "string")) && (!(data115 && typeof data115 == "object" && !Array.isArray(data115)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i35,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid117 = _errs277 === errors;
if(!valid117){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid116 = _errs275 === errors;
}
else {
var valid116 = true;
}
if(valid116){
if(data.type !== undefined){
let data116 = data.type;
const _errs279 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data116 === "abs") || (data116 === "sqrt")) || (data116 === "exp")) || (data116 === "log")) || (data116 === "log10")) || (data116 === "floor")) || (data116 === "ceil")) || (data116 === "sin")) || (data116 === "cos")) || (data116 === "tan")) || (data116 === "asin")) || (data116 === "acos")) || (data116 === "sinh")) || (data116 === "cosh")) || (data116 === "tanh")) || (data116 === "asinh")) || (data116 === "acosh")) || (data116 === "atanh")) || (data116 === "cbrt")) || (data116 === "abs2")) || (data116 === "inv")) || (data116 === "log2")) || (data116 === "log1p")) || (data116 === "exp2")) || (data116 === "expm1")) || (data116 === "deg2rad")) || (data116 === "rad2deg")) || (data116 === "sec")) || (data116 === "csc")) || (data116 === "cot")) || (data116 === "asec")) || (data116 === "acsc")) || (data116 === "acot")) || (data116 === "sech")) || (data116 === "csch")) || (data116 === "coth")) || (data116 === "asech")) || (data116 === "acsch")) || (data116 === "acoth")) || (data116 === "sind")) || (data116 === "cosd")) || (data116 === "tand")) || (data116 === "secd")) || (data116 === "cscd")) || (data116 === "cotd")) || (data116 === "asind")) || (data116 === "acosd")) || (data116 === "atand")) || (data116 === "asecd")) || (data116 === "acscd")) || (data116 === "acotd")) || (data116 === "erf")) || (data116 === "erfinv")) || (data116 === "erfc")) || (data116 === "erfcinv")) || (data116 === "erfi")) || (data116 === "erfcx")) || (data116 === "dawson")) || (data116 === "gamma")) || (data116 === "lgamma")) || (data116 === "digamma")) || (data116 === "invdigamma")) || (data116 === "trigamma")) || (data116 === "airyai")) || (data116 === "airybi")) || (data116 === "airyaiprime")) || (data116 === "airybiprime")) || (data116 === "besselj0")) || (data116 === "besselj1")) || (data116 === "bessely0")) || (data116 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid116 = _errs279 === errors;
}
else {
var valid116 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log2"){
const _errs280 = errors;
if(errors === _errs280){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing41;
if((data.args === undefined) && (missing41 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing41}}];
return false;
}
else {
if(data.args !== undefined){
let data117 = data.args;
const _errs282 = errors;
if(errors === _errs282){
if(Array.isArray(data117)){
if(data117.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data117.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid120 = true;
const len36 = data117.length;
for(let i36=0; i36<len36; i36++){
let data118 = data117[i36];
const _errs284 = errors;
if(((!((typeof data118 == "number") && (isFinite(data118)))) && (typeof data118 !== "string")) && (!(data118 && typeof data118 == "object" && !Array.isArray(data118)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i36,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid120 = _errs284 === errors;
if(!valid120){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid119 = _errs282 === errors;
}
else {
var valid119 = true;
}
if(valid119){
if(data.type !== undefined){
let data119 = data.type;
const _errs286 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data119 === "abs") || (data119 === "sqrt")) || (data119 === "exp")) || (data119 === "log")) || (data119 === "log10")) || (data119 === "floor")) || (data119 === "ceil")) || (data119 === "sin")) || (data119 === "cos")) || (data119 === "tan")) || (data119 === "asin")) || (data119 === "acos")) || (data119 === "sinh")) || (data119 === "cosh")) || (data119 === "tanh")) || (data119 === "asinh")) || (data119 === "acosh")) || (data119 === "atanh")) || (data119 === "cbrt")) || (data119 === "abs2")) || (data119 === "inv")) || (data119 === "log2")) || (data119 === "log1p")) || (data119 === "exp2")) || (data119 === "expm1")) || (data119 === "deg2rad")) || (data119 === "rad2deg")) || (data119 === "sec")) || (data119 === "csc")) || (data119 === "cot")) || (data119 === "asec")) || (data119 === "acsc")) || (data119 === "acot")) || (data119 === "sech")) || (data119 === "csch")) || (data119 === "coth")) || (data119 === "asech")) || (data119 === "acsch")) || (data119 === "acoth")) || (data119 === "sind")) || (data119 === "cosd")) || (data119 === "tand")) || (data119 === "secd")) || (data119 === "cscd")) || (data119 === "cotd")) || (data119 === "asind")) || (data119 === "acosd")) || (data119 === "atand")) || (data119 === "asecd")) || (data119 === "acscd")) || (data119 === "acotd")) || (data119 === "erf")) || (data119 === "erfinv")) || (data119 === "erfc")) || (data119 === "erfcinv")) || (data119 === "erfi")) || (data119 === "erfcx")) || (data119 === "dawson")) || (data119 === "gamma")) || (data119 === "lgamma")) || (data119 === "digamma")) || (data119 === "invdigamma")) || (data119 === "trigamma")) || (data119 === "airyai")) || (data119 === "airybi")) || (data119 === "airyaiprime")) || (data119 === "airybiprime")) || (data119 === "besselj0")) || (data119 === "besselj1")) || (data119 === "bessely0")) || (data119 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid119 = _errs286 === errors;
}
else {
var valid119 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log1p"){
const _errs287 = errors;
if(errors === _errs287){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing42;
if((data.args === undefined) && (missing42 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing42}}];
return false;
}
else {
if(data.args !== undefined){
let data120 = data.args;
const _errs289 = errors;
if(errors === _errs289){
if(Array.isArray(data120)){
if(data120.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data120.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid123 = true;
const len37 = data120.length;
for(let i37=0; i37<len37; i37++){
let data121 = data120[i37];
const _errs291 = errors;
if(((!((typeof data121 == "number") && (isFinite(data121)))) && (typeof data121 !== "string")) && (!(data121 && typeof data121 == "object" && !Array.isArray(data121)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i37,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid123 = _errs291 === errors;
if(!valid123){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid122 = _errs289 === errors;
}
else {
var valid122 = true;
}
if(valid122){
if(data.type !== undefined){
let data122 = data.type;
const _errs293 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data122 === "abs") || (data122 === "sqrt")) || (data122 === "exp")) || (data122 === "log")) || (data122 === "log10")) || (data122 === "floor")) || (data122 === "ceil")) || (data122 === "sin")) || (data122 === "cos")) || (data122 === "tan")) || (data122 === "asin")) || (data122 === "acos")) || (data122 === "sinh")) || (data122 === "cosh")) || (data122 === "tanh")) || (data122 === "asinh")) || (data122 === "acosh")) || (data122 === "atanh")) || (data122 === "cbrt")) || (data122 === "abs2")) || (data122 === "inv")) || (data122 === "log2")) || (data122 === "log1p")) || (data122 === "exp2")) || (data122 === "expm1")) || (data122 === "deg2rad")) || (data122 === "rad2deg")) || (data122 === "sec")) || (data122 === "csc")) || (data122 === "cot")) || (data122 === "asec")) || (data122 === "acsc")) || (data122 === "acot")) || (data122 === "sech")) || (data122 === "csch")) || (data122 === "coth")) || (data122 === "asech")) || (data122 === "acsch")) || (data122 === "acoth")) || (data122 === "sind")) || (data122 === "cosd")) || (data122 === "tand")) || (data122 === "secd")) || (data122 === "cscd")) || (data122 === "cotd")) || (data122 === "asind")) || (data122 === "acosd")) || (data122 === "atand")) || (data122 === "asecd")) || (data122 === "acscd")) || (data122 === "acotd")) || (data122 === "erf")) || (data122 === "erfinv")) || (data122 === "erfc")) || (data122 === "erfcinv")) || (data122 === "erfi")) || (data122 === "erfcx")) || (data122 === "dawson")) || (data122 === "gamma")) || (data122 === "lgamma")) || (data122 === "digamma")) || (data122 === "invdigamma")) || (data122 === "trigamma")) || (data122 === "airyai")) || (data122 === "airybi")) || (data122 === "airyaiprime")) || (data122 === "airybiprime")) || (data122 === "besselj0")) || (data122 === "besselj1")) || (data122 === "bessely0")) || (data122 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid122 = _errs293 === errors;
}
else {
var valid122 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "exp2"){
const _errs294 = errors;
if(errors === _errs294){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing43;
if((data.args === undefined) && (missing43 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing43}}];
return false;
}
else {
if(data.args !== undefined){
let data123 = data.args;
const _errs296 = errors;
if(errors === _errs296){
if(Array.isArray(data123)){
if(data123.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data123.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid126 = true;
const len38 = data123.length;
for(let i38=0; i38<len38; i38++){
let data124 = data123[i38];
const _errs298 = errors;
if(((!((typeof data124 == "number") && (isFinite(data124)))) && (typeof data124 !== "string")) && (!(data124 && typeof data124 == "object" && !Array.isArray(data124)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i38,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid126 = _errs298 === errors;
if(!valid126){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid125 = _errs296 === errors;
}
else {
var valid125 = true;
}
if(valid125){
if(data.type !== undefined){
let data125 = data.type;
const _errs300 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data125 === "abs") || (data125 === "sqrt")) || (data125 === "exp")) || (data125 === "log")) || (data125 === "log10")) || (data125 === "floor")) || (data125 === "ceil")) || (data125 === "sin")) || (data125 === "cos")) || (data125 === "tan")) || (data125 === "asin")) || (data125 === "acos")) || (data125 === "sinh")) || (data125 === "cosh")) || (data125 === "tanh")) || (data125 === "asinh")) || (data125 === "acosh")) || (data125 === "atanh")) || (data125 === "cbrt")) || (data125 === "abs2")) || (data125 === "inv")) || (data125 === "log2")) || (data125 === "log1p")) || (data125 === "exp2")) || (data125 === "expm1")) || (data125 === "deg2rad")) || (data125 === "rad2deg")) || (data125 === "sec")) || (data125 === "csc")) || (data125 === "cot")) || (data125 === "asec")) || (data125 === "acsc")) || (data125 === "acot")) || (data125 === "sech")) || (data125 === "csch")) || (data125 === "coth")) || (data125 === "asech")) || (data125 === "acsch")) || (data125 === "acoth")) || (data125 === "sind")) || (data125 === "cosd")) || (data125 === "tand")) || (data125 === "secd")) || (data125 === "cscd")) || (data125 === "cotd")) || (data125 === "asind")) || (data125 === "acosd")) || (data125 === "atand")) || (data125 === "asecd")) || (data125 === "acscd")) || (data125 === "acotd")) || (data125 === "erf")) || (data125 === "erfinv")) || (data125 === "erfc")) || (data125 === "erfcinv")) || (data125 === "erfi")) || (data125 === "erfcx")) || (data125 === "dawson")) || (data125 === "gamma")) || (data125 === "lgamma")) || (data125 === "digamma")) || (data125 === "invdigamma")) || (data125 === "trigamma")) || (data125 === "airyai")) || (data125 === "airybi")) || (data125 === "airyaiprime")) || (data125 === "airybiprime")) || (data125 === "besselj0")) || (data125 === "besselj1")) || (data125 === "bessely0")) || (data125 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid125 = _errs300 === errors;
}
else {
var valid125 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "expm1"){
const _errs301 = errors;
if(errors === _errs301){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing44;
if((data.args === undefined) && (missing44 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing44}}];
return false;
}
else {
if(data.args !== undefined){
let data126 = data.args;
const _errs303 = errors;
if(errors === _errs303){
if(Array.isArray(data126)){
if(data126.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data126.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid129 = true;
const len39 = data126.length;
for(let i39=0; i39<len39; i39++){
let data127 = data126[i39];
const _errs305 = errors;
if(((!((typeof data127 == "number") && (isFinite(data127)))) && (typeof data127 !== "string")) && (!(data127 && typeof data127 == "object" && !Array.isArray(data127)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i39,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid129 = _errs305 === errors;
if(!valid129){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid128 = _errs303 === errors;
}
else {
var valid128 = true;
}
if(valid128){
if(data.type !== undefined){
let data128 = data.type;
const _errs307 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data128 === "abs") || (data128 === "sqrt")) || (data128 === "exp")) || (data128 === "log")) || (data128 === "log10")) || (data128 === "floor")) || (data128 === "ceil")) || (data128 === "sin")) || (data128 === "cos")) || (data128 === "tan")) || (data128 === "asin")) || (data128 === "acos")) || (data128 === "sinh")) || (data128 === "cosh")) || (data128 === "tanh")) || (data128 === "asinh")) || (data128 === "acosh")) || (data128 === "atanh")) || (data128 === "cbrt")) || (data128 === "abs2")) || (data128 === "inv")) || (data128 === "log2")) || (data128 === "log1p")) || (data128 === "exp2")) || (data128 === "expm1")) || (data128 === "deg2rad")) || (data128 === "rad2deg")) || (data128 === "sec")) || (data128 === "csc")) || (data128 === "cot")) || (data128 === "asec")) || (data128 === "acsc")) || (data128 === "acot")) || (data128 === "sech")) || (data128 === "csch")) || (data128 === "coth")) || (data128 === "asech")) || (data128 === "acsch")) || (data128 === "acoth")) || (data128 === "sind")) || (data128 === "cosd")) || (data128 === "tand")) || (data128 === "secd")) || (data128 === "cscd")) || (data128 === "cotd")) || (data128 === "asind")) || (data128 === "acosd")) || (data128 === "atand")) || (data128 === "asecd")) || (data128 === "acscd")) || (data128 === "acotd")) || (data128 === "erf")) || (data128 === "erfinv")) || (data128 === "erfc")) || (data128 === "erfcinv")) || (data128 === "erfi")) || (data128 === "erfcx")) || (data128 === "dawson")) || (data128 === "gamma")) || (data128 === "lgamma")) || (data128 === "digamma")) || (data128 === "invdigamma")) || (data128 === "trigamma")) || (data128 === "airyai")) || (data128 === "airybi")) || (data128 === "airyaiprime")) || (data128 === "airybiprime")) || (data128 === "besselj0")) || (data128 === "besselj1")) || (data128 === "bessely0")) || (data128 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid128 = _errs307 === errors;
}
else {
var valid128 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "deg2rad"){
const _errs308 = errors;
if(errors === _errs308){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing45;
if((data.args === undefined) && (missing45 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing45}}];
return false;
}
else {
if(data.args !== undefined){
let data129 = data.args;
const _errs310 = errors;
if(errors === _errs310){
if(Array.isArray(data129)){
if(data129.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data129.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid132 = true;
const len40 = data129.length;
for(let i40=0; i40<len40; i40++){
let data130 = data129[i40];
const _errs312 = errors;
if(((!((typeof data130 == "number") && (isFinite(data130)))) && (typeof data130 !== "string")) && (!(data130 && typeof data130 == "object" && !Array.isArray(data130)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i40,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid132 = _errs312 === errors;
if(!valid132){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid131 = _errs310 === errors;
}
else {
var valid131 = true;
}
if(valid131){
if(data.type !== undefined){
let data131 = data.type;
const _errs314 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data131 === "abs") || (data131 === "sqrt")) || (data131 === "exp")) || (data131 === "log")) || (data131 === "log10")) || (data131 === "floor")) || (data131 === "ceil")) || (data131 === "sin")) || (data131 === "cos")) || (data131 === "tan")) || (data131 === "asin")) || (data131 === "acos")) || (data131 === "sinh")) || (data131 === "cosh")) || (data131 === "tanh")) || (data131 === "asinh")) || (data131 === "acosh")) || (data131 === "atanh")) || (data131 === "cbrt")) || (data131 === "abs2")) || (data131 === "inv")) || (data131 === "log2")) || (data131 === "log1p")) || (data131 === "exp2")) || (data131 === "expm1")) || (data131 === "deg2rad")) || (data131 === "rad2deg")) || (data131 === "sec")) || (data131 === "csc")) || (data131 === "cot")) || (data131 === "asec")) || (data131 === "acsc")) || (data131 === "acot")) || (data131 === "sech")) || (data131 === "csch")) || (data131 === "coth")) || (data131 === "asech")) || (data131 === "acsch")) || (data131 === "acoth")) || (data131 === "sind")) || (data131 === "cosd")) || (data131 === "tand")) || (data131 === "secd")) || (data131 === "cscd")) || (data131 === "cotd")) || (data131 === "asind")) || (data131 === "acosd")) || (data131 === "atand")) || (data131 === "asecd")) || (data131 === "acscd")) || (data131 === "acotd")) || (data131 === "erf")) || (data131 === "erfinv")) || (data131 === "erfc")) || (data131 === "erfcinv")) || (data131 === "erfi")) || (data131 === "erfcx")) || (data131 === "dawson")) || (data131 === "gamma")) || (data131 === "lgamma")) || (data131 === "digamma")) || (data131 === "invdigamma")) || (data131 === "trigamma")) || (data131 === "airyai")) || (data131 === "airybi")) || (data131 === "airyaiprime")) || (data131 === "airybiprime")) || (data131 === "besselj0")) || (data131 === "besselj1")) || (data131 === "bessely0")) || (data131 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid131 = _errs314 === errors;
}
else {
var valid131 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "rad2deg"){
const _errs315 = errors;
if(errors === _errs315){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing46;
if((data.args === undefined) && (missing46 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing46}}];
return false;
}
else {
if(data.args !== undefined){
let data132 = data.args;
const _errs317 = errors;
if(errors === _errs317){
if(Array.isArray(data132)){
if(data132.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data132.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid135 = true;
const len41 = data132.length;
for(let i41=0; i41<len41; i41++){
let data133 = data132[i41];
const _errs319 = errors;
if(((!((typeof data133 == "number") && (isFinite(data133)))) && (typeof data133 !== "string")) && (!(data133 && typeof data133 == "object" && !Array.isArray(data133)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i41,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid135 = _errs319 === errors;
if(!valid135){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid134 = _errs317 === errors;
}
else {
var valid134 = true;
}
if(valid134){
if(data.type !== undefined){
let data134 = data.type;
const _errs321 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data134 === "abs") || (data134 === "sqrt")) || (data134 === "exp")) || (data134 === "log")) || (data134 === "log10")) || (data134 === "floor")) || (data134 === "ceil")) || (data134 === "sin")) || (data134 === "cos")) || (data134 === "tan")) || (data134 === "asin")) || (data134 === "acos")) || (data134 === "sinh")) || (data134 === "cosh")) || (data134 === "tanh")) || (data134 === "asinh")) || (data134 === "acosh")) || (data134 === "atanh")) || (data134 === "cbrt")) || (data134 === "abs2")) || (data134 === "inv")) || (data134 === "log2")) || (data134 === "log1p")) || (data134 === "exp2")) || (data134 === "expm1")) || (data134 === "deg2rad")) || (data134 === "rad2deg")) || (data134 === "sec")) || (data134 === "csc")) || (data134 === "cot")) || (data134 === "asec")) || (data134 === "acsc")) || (data134 === "acot")) || (data134 === "sech")) || (data134 === "csch")) || (data134 === "coth")) || (data134 === "asech")) || (data134 === "acsch")) || (data134 === "acoth")) || (data134 === "sind")) || (data134 === "cosd")) || (data134 === "tand")) || (data134 === "secd")) || (data134 === "cscd")) || (data134 === "cotd")) || (data134 === "asind")) || (data134 === "acosd")) || (data134 === "atand")) || (data134 === "asecd")) || (data134 === "acscd")) || (data134 === "acotd")) || (data134 === "erf")) || (data134 === "erfinv")) || (data134 === "erfc")) || (data134 === "erfcinv")) || (data134 === "erfi")) || (data134 === "erfcx")) || (data134 === "dawson")) || (data134 === "gamma")) || (data134 === "lgamma")) || (data134 === "digamma")) || (data134 === "invdigamma")) || (data134 === "trigamma")) || (data134 === "airyai")) || (data134 === "airybi")) || (data134 === "airyaiprime")) || (data134 === "airybiprime")) || (data134 === "besselj0")) || (data134 === "besselj1")) || (data134 === "bessely0")) || (data134 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid134 = _errs321 === errors;
}
else {
var valid134 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sec"){
const _errs322 = errors;
if(errors === _errs322){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing47;
if((data.args === undefined) && (missing47 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing47}}];
return false;
}
else {
if(data.args !== undefined){
let data135 = data.args;
const _errs324 = errors;
if(errors === _errs324){
if(Array.isArray(data135)){
if(data135.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data135.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid138 = true;
const len42 = data135.length;
for(let i42=0; i42<len42; i42++){
let data136 = data135[i42];
const _errs326 = errors;
if(((!((typeof data136 == "number") && (isFinite(data136)))) && (typeof data136 !== "string")) && (!(data136 && typeof data136 == "object" && !Array.isArray(data136)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i42,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid138 = _errs326 === errors;
if(!valid138){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid137 = _errs324 === errors;
}
else {
var valid137 = true;
}
if(valid137){
if(data.type !== undefined){
let data137 = data.type;
const _errs328 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data137 === "abs") || (data137 === "sqrt")) || (data137 === "exp")) || (data137 === "log")) || (data137 === "log10")) || (data137 === "floor")) || (data137 === "ceil")) || (data137 === "sin")) || (data137 === "cos")) || (data137 === "tan")) || (data137 === "asin")) || (data137 === "acos")) || (data137 === "sinh")) || (data137 === "cosh")) || (data137 === "tanh")) || (data137 === "asinh")) || (data137 === "acosh")) || (data137 === "atanh")) || (data137 === "cbrt")) || (data137 === "abs2")) || (data137 === "inv")) || (data137 === "log2")) || (data137 === "log1p")) || (data137 === "exp2")) || (data137 === "expm1")) || (data137 === "deg2rad")) || (data137 === "rad2deg")) || (data137 === "sec")) || (data137 === "csc")) || (data137 === "cot")) || (data137 === "asec")) || (data137 === "acsc")) || (data137 === "acot")) || (data137 === "sech")) || (data137 === "csch")) || (data137 === "coth")) || (data137 === "asech")) || (data137 === "acsch")) || (data137 === "acoth")) || (data137 === "sind")) || (data137 === "cosd")) || (data137 === "tand")) || (data137 === "secd")) || (data137 === "cscd")) || (data137 === "cotd")) || (data137 === "asind")) || (data137 === "acosd")) || (data137 === "atand")) || (data137 === "asecd")) || (data137 === "acscd")) || (data137 === "acotd")) || (data137 === "erf")) || (data137 === "erfinv")) || (data137 === "erfc")) || (data137 === "erfcinv")) || (data137 === "erfi")) || (data137 === "erfcx")) || (data137 === "dawson")) || (data137 === "gamma")) || (data137 === "lgamma")) || (data137 === "digamma")) || (data137 === "invdigamma")) || (data137 === "trigamma")) || (data137 === "airyai")) || (data137 === "airybi")) || (data137 === "airyaiprime")) || (data137 === "airybiprime")) || (data137 === "besselj0")) || (data137 === "besselj1")) || (data137 === "bessely0")) || (data137 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid137 = _errs328 === errors;
}
else {
var valid137 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "csc"){
const _errs329 = errors;
if(errors === _errs329){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing48;
if((data.args === undefined) && (missing48 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing48}}];
return false;
}
else {
if(data.args !== undefined){
let data138 = data.args;
const _errs331 = errors;
if(errors === _errs331){
if(Array.isArray(data138)){
if(data138.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data138.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid141 = true;
const len43 = data138.length;
for(let i43=0; i43<len43; i43++){
let data139 = data138[i43];
const _errs333 = errors;
if(((!((typeof data139 == "number") && (isFinite(data139)))) && (typeof data139 !== "string")) && (!(data139 && typeof data139 == "object" && !Array.isArray(data139)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i43,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid141 = _errs333 === errors;
if(!valid141){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid140 = _errs331 === errors;
}
else {
var valid140 = true;
}
if(valid140){
if(data.type !== undefined){
let data140 = data.type;
const _errs335 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data140 === "abs") || (data140 === "sqrt")) || (data140 === "exp")) || (data140 === "log")) || (data140 === "log10")) || (data140 === "floor")) || (data140 === "ceil")) || (data140 === "sin")) || (data140 === "cos")) || (data140 === "tan")) || (data140 === "asin")) || (data140 === "acos")) || (data140 === "sinh")) || (data140 === "cosh")) || (data140 === "tanh")) || (data140 === "asinh")) || (data140 === "acosh")) || (data140 === "atanh")) || (data140 === "cbrt")) || (data140 === "abs2")) || (data140 === "inv")) || (data140 === "log2")) || (data140 === "log1p")) || (data140 === "exp2")) || (data140 === "expm1")) || (data140 === "deg2rad")) || (data140 === "rad2deg")) || (data140 === "sec")) || (data140 === "csc")) || (data140 === "cot")) || (data140 === "asec")) || (data140 === "acsc")) || (data140 === "acot")) || (data140 === "sech")) || (data140 === "csch")) || (data140 === "coth")) || (data140 === "asech")) || (data140 === "acsch")) || (data140 === "acoth")) || (data140 === "sind")) || (data140 === "cosd")) || (data140 === "tand")) || (data140 === "secd")) || (data140 === "cscd")) || (data140 === "cotd")) || (data140 === "asind")) || (data140 === "acosd")) || (data140 === "atand")) || (data140 === "asecd")) || (data140 === "acscd")) || (data140 === "acotd")) || (data140 === "erf")) || (data140 === "erfinv")) || (data140 === "erfc")) || (data140 === "erfcinv")) || (data140 === "erfi")) || (data140 === "erfcx")) || (data140 === "dawson")) || (data140 === "gamma")) || (data140 === "lgamma")) || (data140 === "digamma")) || (data140 === "invdigamma")) || (data140 === "trigamma")) || (data140 === "airyai")) || (data140 === "airybi")) || (data140 === "airyaiprime")) || (data140 === "airybiprime")) || (data140 === "besselj0")) || (data140 === "besselj1")) || (data140 === "bessely0")) || (data140 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid140 = _errs335 === errors;
}
else {
var valid140 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cot"){
const _errs336 = errors;
if(errors === _errs336){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing49;
if((data.args === undefined) && (missing49 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing49}}];
return false;
}
else {
if(data.args !== undefined){
let data141 = data.args;
const _errs338 = errors;
if(errors === _errs338){
if(Array.isArray(data141)){
if(data141.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data141.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid144 = true;
const len44 = data141.length;
for(let i44=0; i44<len44; i44++){
let data142 = data141[i44];
const _errs340 = errors;
if(((!((typeof data142 == "number") && (isFinite(data142)))) && (typeof data142 !== "string")) && (!(data142 && typeof data142 == "object" && !Array.isArray(data142)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i44,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid144 = _errs340 === errors;
if(!valid144){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid143 = _errs338 === errors;
}
else {
var valid143 = true;
}
if(valid143){
if(data.type !== undefined){
let data143 = data.type;
const _errs342 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data143 === "abs") || (data143 === "sqrt")) || (data143 === "exp")) || (data143 === "log")) || (data143 === "log10")) || (data143 === "floor")) || (data143 === "ceil")) || (data143 === "sin")) || (data143 === "cos")) || (data143 === "tan")) || (data143 === "asin")) || (data143 === "acos")) || (data143 === "sinh")) || (data143 === "cosh")) || (data143 === "tanh")) || (data143 === "asinh")) || (data143 === "acosh")) || (data143 === "atanh")) || (data143 === "cbrt")) || (data143 === "abs2")) || (data143 === "inv")) || (data143 === "log2")) || (data143 === "log1p")) || (data143 === "exp2")) || (data143 === "expm1")) || (data143 === "deg2rad")) || (data143 === "rad2deg")) || (data143 === "sec")) || (data143 === "csc")) || (data143 === "cot")) || (data143 === "asec")) || (data143 === "acsc")) || (data143 === "acot")) || (data143 === "sech")) || (data143 === "csch")) || (data143 === "coth")) || (data143 === "asech")) || (data143 === "acsch")) || (data143 === "acoth")) || (data143 === "sind")) || (data143 === "cosd")) || (data143 === "tand")) || (data143 === "secd")) || (data143 === "cscd")) || (data143 === "cotd")) || (data143 === "asind")) || (data143 === "acosd")) || (data143 === "atand")) || (data143 === "asecd")) || (data143 === "acscd")) || (data143 === "acotd")) || (data143 === "erf")) || (data143 === "erfinv")) || (data143 === "erfc")) || (data143 === "erfcinv")) || (data143 === "erfi")) || (data143 === "erfcx")) || (data143 === "dawson")) || (data143 === "gamma")) || (data143 === "lgamma")) || (data143 === "digamma")) || (data143 === "invdigamma")) || (data143 === "trigamma")) || (data143 === "airyai")) || (data143 === "airybi")) || (data143 === "airyaiprime")) || (data143 === "airybiprime")) || (data143 === "besselj0")) || (data143 === "besselj1")) || (data143 === "bessely0")) || (data143 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid143 = _errs342 === errors;
}
else {
var valid143 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asec"){
const _errs343 = errors;
if(errors === _errs343){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing50;
if((data.args === undefined) && (missing50 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing50}}];
return false;
}
else {
if(data.args !== undefined){
let data144 = data.args;
const _errs345 = errors;
if(errors === _errs345){
if(Array.isArray(data144)){
if(data144.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data144.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid147 = true;
const len45 = data144.length;
for(let i45=0; i45<len45; i45++){
let data145 = data144[i45];
const _errs347 = errors;
if(((!((typeof data145 == "number") && (isFinite(data145)))) && (typeof data145 !== "string")) && (!(data145 && typeof data145 == "object" && !Array.isArray(data145)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i45,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid147 = _errs347 === errors;
if(!valid147){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid146 = _errs345 === errors;
}
else {
var valid146 = true;
}
if(valid146){
if(data.type !== undefined){
let data146 = data.type;
const _errs349 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data146 === "abs") || (data146 === "sqrt")) || (data146 === "exp")) || (data146 === "log")) || (data146 === "log10")) || (data146 === "floor")) || (data146 === "ceil")) || (data146 === "sin")) || (data146 === "cos")) || (data146 === "tan")) || (data146 === "asin")) || (data146 === "acos")) || (data146 === "sinh")) || (data146 === "cosh")) || (data146 === "tanh")) || (data146 === "asinh")) || (data146 === "acosh")) || (data146 === "atanh")) || (data146 === "cbrt")) || (data146 === "abs2")) || (data146 === "inv")) || (data146 === "log2")) || (data146 === "log1p")) || (data146 === "exp2")) || (data146 === "expm1")) || (data146 === "deg2rad")) || (data146 === "rad2deg")) || (data146 === "sec")) || (data146 === "csc")) || (data146 === "cot")) || (data146 === "asec")) || (data146 === "acsc")) || (data146 === "acot")) || (data146 === "sech")) || (data146 === "csch")) || (data146 === "coth")) || (data146 === "asech")) || (data146 === "acsch")) || (data146 === "acoth")) || (data146 === "sind")) || (data146 === "cosd")) || (data146 === "tand")) || (data146 === "secd")) || (data146 === "cscd")) || (data146 === "cotd")) || (data146 === "asind")) || (data146 === "acosd")) || (data146 === "atand")) || (data146 === "asecd")) || (data146 === "acscd")) || (data146 === "acotd")) || (data146 === "erf")) || (data146 === "erfinv")) || (data146 === "erfc")) || (data146 === "erfcinv")) || (data146 === "erfi")) || (data146 === "erfcx")) || (data146 === "dawson")) || (data146 === "gamma")) || (data146 === "lgamma")) || (data146 === "digamma")) || (data146 === "invdigamma")) || (data146 === "trigamma")) || (data146 === "airyai")) || (data146 === "airybi")) || (data146 === "airyaiprime")) || (data146 === "airybiprime")) || (data146 === "besselj0")) || (data146 === "besselj1")) || (data146 === "bessely0")) || (data146 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid146 = _errs349 === errors;
}
else {
var valid146 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acsc"){
const _errs350 = errors;
if(errors === _errs350){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing51;
if((data.args === undefined) && (missing51 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing51}}];
return false;
}
else {
if(data.args !== undefined){
let data147 = data.args;
const _errs352 = errors;
if(errors === _errs352){
if(Array.isArray(data147)){
if(data147.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data147.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid150 = true;
const len46 = data147.length;
for(let i46=0; i46<len46; i46++){
let data148 = data147[i46];
const _errs354 = errors;
if(((!((typeof data148 == "number") && (isFinite(data148)))) && (typeof data148 !== "string")) && (!(data148 && typeof data148 == "object" && !Array.isArray(data148)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i46,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid150 = _errs354 === errors;
if(!valid150){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid149 = _errs352 === errors;
}
else {
var valid149 = true;
}
if(valid149){
if(data.type !== undefined){
let data149 = data.type;
const _errs356 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data149 === "abs") || (data149 === "sqrt")) || (data149 === "exp")) || (data149 === "log")) || (data149 === "log10")) || (data149 === "floor")) || (data149 === "ceil")) || (data149 === "sin")) || (data149 === "cos")) || (data149 === "tan")) || (data149 === "asin")) || (data149 === "acos")) || (data149 === "sinh")) || (data149 === "cosh")) || (data149 === "tanh")) || (data149 === "asinh")) || (data149 === "acosh")) || (data149 === "atanh")) || (data149 === "cbrt")) || (data149 === "abs2")) || (data149 === "inv")) || (data149 === "log2")) || (data149 === "log1p")) || (data149 === "exp2")) || (data149 === "expm1")) || (data149 === "deg2rad")) || (data149 === "rad2deg")) || (data149 === "sec")) || (data149 === "csc")) || (data149 === "cot")) || (data149 === "asec")) || (data149 === "acsc")) || (data149 === "acot")) || (data149 === "sech")) || (data149 === "csch")) || (data149 === "coth")) || (data149 === "asech")) || (data149 === "acsch")) || (data149 === "acoth")) || (data149 === "sind")) || (data149 === "cosd")) || (data149 === "tand")) || (data149 === "secd")) || (data149 === "cscd")) || (data149 === "cotd")) || (data149 === "asind")) || (data149 === "acosd")) || (data149 === "atand")) || (data149 === "asecd")) || (data149 === "acscd")) || (data149 === "acotd")) || (data149 === "erf")) || (data149 === "erfinv")) || (data149 === "erfc")) || (data149 === "erfcinv")) || (data149 === "erfi")) || (data149 === "erfcx")) || (data149 === "dawson")) || (data149 === "gamma")) || (data149 === "lgamma")) || (data149 === "digamma")) || (data149 === "invdigamma")) || (data149 === "trigamma")) || (data149 === "airyai")) || (data149 === "airybi")) || (data149 === "airyaiprime")) || (data149 === "airybiprime")) || (data149 === "besselj0")) || (data149 === "besselj1")) || (data149 === "bessely0")) || (data149 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid149 = _errs356 === errors;
}
else {
var valid149 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acot"){
const _errs357 = errors;
if(errors === _errs357){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing52;
if((data.args === undefined) && (missing52 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing52}}];
return false;
}
else {
if(data.args !== undefined){
let data150 = data.args;
const _errs359 = errors;
if(errors === _errs359){
if(Array.isArray(data150)){
if(data150.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data150.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid153 = true;
const len47 = data150.length;
for(let i47=0; i47<len47; i47++){
let data151 = data150[i47];
const _errs361 = errors;
if(((!((typeof data151 == "number") && (isFinite(data151)))) && (typeof data151 !== "string")) && (!(data151 && typeof data151 == "object" && !Array.isArray(data151)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i47,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid153 = _errs361 === errors;
if(!valid153){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid152 = _errs359 === errors;
}
else {
var valid152 = true;
}
if(valid152){
if(data.type !== undefined){
let data152 = data.type;
const _errs363 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data152 === "abs") || (data152 === "sqrt")) || (data152 === "exp")) || (data152 === "log")) || (data152 === "log10")) || (data152 === "floor")) || (data152 === "ceil")) || (data152 === "sin")) || (data152 === "cos")) || (data152 === "tan")) || (data152 === "asin")) || (data152 === "acos")) || (data152 === "sinh")) || (data152 === "cosh")) || (data152 === "tanh")) || (data152 === "asinh")) || (data152 === "acosh")) || (data152 === "atanh")) || (data152 === "cbrt")) || (data152 === "abs2")) || (data152 === "inv")) || (data152 === "log2")) || (data152 === "log1p")) || (data152 === "exp2")) || (data152 === "expm1")) || (data152 === "deg2rad")) || (data152 === "rad2deg")) || (data152 === "sec")) || (data152 === "csc")) || (data152 === "cot")) || (data152 === "asec")) || (data152 === "acsc")) || (data152 === "acot")) || (data152 === "sech")) || (data152 === "csch")) || (data152 === "coth")) || (data152 === "asech")) || (data152 === "acsch")) || (data152 === "acoth")) || (data152 === "sind")) || (data152 === "cosd")) || (data152 === "tand")) || (data152 === "secd")) || (data152 === "cscd")) || (data152 === "cotd")) || (data152 === "asind")) || (data152 === "acosd")) || (data152 === "atand")) || (data152 === "asecd")) || (data152 === "acscd")) || (data152 === "acotd")) || (data152 === "erf")) || (data152 === "erfinv")) || (data152 === "erfc")) || (data152 === "erfcinv")) || (data152 === "erfi")) || (data152 === "erfcx")) || (data152 === "dawson")) || (data152 === "gamma")) || (data152 === "lgamma")) || (data152 === "digamma")) || (data152 === "invdigamma")) || (data152 === "trigamma")) || (data152 === "airyai")) || (data152 === "airybi")) || (data152 === "airyaiprime")) || (data152 === "airybiprime")) || (data152 === "besselj0")) || (data152 === "besselj1")) || (data152 === "bessely0")) || (data152 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid152 = _errs363 === errors;
}
else {
var valid152 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sech"){
const _errs364 = errors;
if(errors === _errs364){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing53;
if((data.args === undefined) && (missing53 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing53}}];
return false;
}
else {
if(data.args !== undefined){
let data153 = data.args;
const _errs366 = errors;
if(errors === _errs366){
if(Array.isArray(data153)){
if(data153.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data153.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid156 = true;
const len48 = data153.length;
for(let i48=0; i48<len48; i48++){
let data154 = data153[i48];
const _errs368 = errors;
if(((!((typeof data154 == "number") && (isFinite(data154)))) && (typeof data154 !== "string")) && (!(data154 && typeof data154 == "object" && !Array.isArray(data154)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i48,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid156 = _errs368 === errors;
if(!valid156){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid155 = _errs366 === errors;
}
else {
var valid155 = true;
}
if(valid155){
if(data.type !== undefined){
let data155 = data.type;
const _errs370 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data155 === "abs") || (data155 === "sqrt")) || (data155 === "exp")) || (data155 === "log")) || (data155 === "log10")) || (data155 === "floor")) || (data155 === "ceil")) || (data155 === "sin")) || (data155 === "cos")) || (data155 === "tan")) || (data155 === "asin")) || (data155 === "acos")) || (data155 === "sinh")) || (data155 === "cosh")) || (data155 === "tanh")) || (data155 === "asinh")) || (data155 === "acosh")) || (data155 === "atanh")) || (data155 === "cbrt")) || (data155 === "abs2")) || (data155 === "inv")) || (data155 === "log2")) || (data155 === "log1p")) || (data155 === "exp2")) || (data155 === "expm1")) || (data155 === "deg2rad")) || (data155 === "rad2deg")) || (data155 === "sec")) || (data155 === "csc")) || (data155 === "cot")) || (data155 === "asec")) || (data155 === "acsc")) || (data155 === "acot")) || (data155 === "sech")) || (data155 === "csch")) || (data155 === "coth")) || (data155 === "asech")) || (data155 === "acsch")) || (data155 === "acoth")) || (data155 === "sind")) || (data155 === "cosd")) || (data155 === "tand")) || (data155 === "secd")) || (data155 === "cscd")) || (data155 === "cotd")) || (data155 === "asind")) || (data155 === "acosd")) || (data155 === "atand")) || (data155 === "asecd")) || (data155 === "acscd")) || (data155 === "acotd")) || (data155 === "erf")) || (data155 === "erfinv")) || (data155 === "erfc")) || (data155 === "erfcinv")) || (data155 === "erfi")) || (data155 === "erfcx")) || (data155 === "dawson")) || (data155 === "gamma")) || (data155 === "lgamma")) || (data155 === "digamma")) || (data155 === "invdigamma")) || (data155 === "trigamma")) || (data155 === "airyai")) || (data155 === "airybi")) || (data155 === "airyaiprime")) || (data155 === "airybiprime")) || (data155 === "besselj0")) || (data155 === "besselj1")) || (data155 === "bessely0")) || (data155 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid155 = _errs370 === errors;
}
else {
var valid155 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "csch"){
const _errs371 = errors;
if(errors === _errs371){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing54;
if((data.args === undefined) && (missing54 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing54}}];
return false;
}
else {
if(data.args !== undefined){
let data156 = data.args;
const _errs373 = errors;
if(errors === _errs373){
if(Array.isArray(data156)){
if(data156.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data156.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid159 = true;
const len49 = data156.length;
for(let i49=0; i49<len49; i49++){
let data157 = data156[i49];
const _errs375 = errors;
if(((!((typeof data157 == "number") && (isFinite(data157)))) && (typeof data157 !== "string")) && (!(data157 && typeof data157 == "object" && !Array.isArray(data157)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i49,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid159 = _errs375 === errors;
if(!valid159){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid158 = _errs373 === errors;
}
else {
var valid158 = true;
}
if(valid158){
if(data.type !== undefined){
let data158 = data.type;
const _errs377 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data158 === "abs") || (data158 === "sqrt")) || (data158 === "exp")) || (data158 === "log")) || (data158 === "log10")) || (data158 === "floor")) || (data158 === "ceil")) || (data158 === "sin")) || (data158 === "cos")) || (data158 === "tan")) || (data158 === "asin")) || (data158 === "acos")) || (data158 === "sinh")) || (data158 === "cosh")) || (data158 === "tanh")) || (data158 === "asinh")) || (data158 === "acosh")) || (data158 === "atanh")) || (data158 === "cbrt")) || (data158 === "abs2")) || (data158 === "inv")) || (data158 === "log2")) || (data158 === "log1p")) || (data158 === "exp2")) || (data158 === "expm1")) || (data158 === "deg2rad")) || (data158 === "rad2deg")) || (data158 === "sec")) || (data158 === "csc")) || (data158 === "cot")) || (data158 === "asec")) || (data158 === "acsc")) || (data158 === "acot")) || (data158 === "sech")) || (data158 === "csch")) || (data158 === "coth")) || (data158 === "asech")) || (data158 === "acsch")) || (data158 === "acoth")) || (data158 === "sind")) || (data158 === "cosd")) || (data158 === "tand")) || (data158 === "secd")) || (data158 === "cscd")) || (data158 === "cotd")) || (data158 === "asind")) || (data158 === "acosd")) || (data158 === "atand")) || (data158 === "asecd")) || (data158 === "acscd")) || (data158 === "acotd")) || (data158 === "erf")) || (data158 === "erfinv")) || (data158 === "erfc")) || (data158 === "erfcinv")) || (data158 === "erfi")) || (data158 === "erfcx")) || (data158 === "dawson")) || (data158 === "gamma")) || (data158 === "lgamma")) || (data158 === "digamma")) || (data158 === "invdigamma")) || (data158 === "trigamma")) || (data158 === "airyai")) || (data158 === "airybi")) || (data158 === "airyaiprime")) || (data158 === "airybiprime")) || (data158 === "besselj0")) || (data158 === "besselj1")) || (data158 === "bessely0")) || (data158 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid158 = _errs377 === errors;
}
else {
var valid158 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "coth"){
const _errs378 = errors;
if(errors === _errs378){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing55;
if((data.args === undefined) && (missing55 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing55}}];
return false;
}
else {
if(data.args !== undefined){
let data159 = data.args;
const _errs380 = errors;
if(errors === _errs380){
if(Array.isArray(data159)){
if(data159.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data159.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid162 = true;
const len50 = data159.length;
for(let i50=0; i50<len50; i50++){
let data160 = data159[i50];
const _errs382 = errors;
if(((!((typeof data160 == "number") && (isFinite(data160)))) && (typeof data160 !== "string")) && (!(data160 && typeof data160 == "object" && !Array.isArray(data160)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i50,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid162 = _errs382 === errors;
if(!valid162){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid161 = _errs380 === errors;
}
else {
var valid161 = true;
}
if(valid161){
if(data.type !== undefined){
let data161 = data.type;
const _errs384 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data161 === "abs") || (data161 === "sqrt")) || (data161 === "exp")) || (data161 === "log")) || (data161 === "log10")) || (data161 === "floor")) || (data161 === "ceil")) || (data161 === "sin")) || (data161 === "cos")) || (data161 === "tan")) || (data161 === "asin")) || (data161 === "acos")) || (data161 === "sinh")) || (data161 === "cosh")) || (data161 === "tanh")) || (data161 === "asinh")) || (data161 === "acosh")) || (data161 === "atanh")) || (data161 === "cbrt")) || (data161 === "abs2")) || (data161 === "inv")) || (data161 === "log2")) || (data161 === "log1p")) || (data161 === "exp2")) || (data161 === "expm1")) || (data161 === "deg2rad")) || (data161 === "rad2deg")) || (data161 === "sec")) || (data161 === "csc")) || (data161 === "cot")) || (data161 === "asec")) || (data161 === "acsc")) || (data161 === "acot")) || (data161 === "sech")) || (data161 === "csch")) || (data161 === "coth")) || (data161 === "asech")) || (data161 === "acsch")) || (data161 === "acoth")) || (data161 === "sind")) || (data161 === "cosd")) || (data161 === "tand")) || (data161 === "secd")) || (data161 === "cscd")) || (data161 === "cotd")) || (data161 === "asind")) || (data161 === "acosd")) || (data161 === "atand")) || (data161 === "asecd")) || (data161 === "acscd")) || (data161 === "acotd")) || (data161 === "erf")) || (data161 === "erfinv")) || (data161 === "erfc")) || (data161 === "erfcinv")) || (data161 === "erfi")) || (data161 === "erfcx")) || (data161 === "dawson")) || (data161 === "gamma")) || (data161 === "lgamma")) || (data161 === "digamma")) || (data161 === "invdigamma")) || (data161 === "trigamma")) || (data161 === "airyai")) || (data161 === "airybi")) || (data161 === "airyaiprime")) || (data161 === "airybiprime")) || (data161 === "besselj0")) || (data161 === "besselj1")) || (data161 === "bessely0")) || (data161 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid161 = _errs384 === errors;
}
else {
var valid161 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asech"){
const _errs385 = errors;
if(errors === _errs385){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing56;
if((data.args === undefined) && (missing56 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing56}}];
return false;
}
else {
if(data.args !== undefined){
let data162 = data.args;
const _errs387 = errors;
if(errors === _errs387){
if(Array.isArray(data162)){
if(data162.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data162.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid165 = true;
const len51 = data162.length;
for(let i51=0; i51<len51; i51++){
let data163 = data162[i51];
const _errs389 = errors;
if(((!((typeof data163 == "number") && (isFinite(data163)))) && (typeof data163 !== "string")) && (!(data163 && typeof data163 == "object" && !Array.isArray(data163)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i51,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid165 = _errs389 === errors;
if(!valid165){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid164 = _errs387 === errors;
}
else {
var valid164 = true;
}
if(valid164){
if(data.type !== undefined){
let data164 = data.type;
const _errs391 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data164 === "abs") || (data164 === "sqrt")) || (data164 === "exp")) || (data164 === "log")) || (data164 === "log10")) || (data164 === "floor")) || (data164 === "ceil")) || (data164 === "sin")) || (data164 === "cos")) || (data164 === "tan")) || (data164 === "asin")) || (data164 === "acos")) || (data164 === "sinh")) || (data164 === "cosh")) || (data164 === "tanh")) || (data164 === "asinh")) || (data164 === "acosh")) || (data164 === "atanh")) || (data164 === "cbrt")) || (data164 === "abs2")) || (data164 === "inv")) || (data164 === "log2")) || (data164 === "log1p")) || (data164 === "exp2")) || (data164 === "expm1")) || (data164 === "deg2rad")) || (data164 === "rad2deg")) || (data164 === "sec")) || (data164 === "csc")) || (data164 === "cot")) || (data164 === "asec")) || (data164 === "acsc")) || (data164 === "acot")) || (data164 === "sech")) || (data164 === "csch")) || (data164 === "coth")) || (data164 === "asech")) || (data164 === "acsch")) || (data164 === "acoth")) || (data164 === "sind")) || (data164 === "cosd")) || (data164 === "tand")) || (data164 === "secd")) || (data164 === "cscd")) || (data164 === "cotd")) || (data164 === "asind")) || (data164 === "acosd")) || (data164 === "atand")) || (data164 === "asecd")) || (data164 === "acscd")) || (data164 === "acotd")) || (data164 === "erf")) || (data164 === "erfinv")) || (data164 === "erfc")) || (data164 === "erfcinv")) || (data164 === "erfi")) || (data164 === "erfcx")) || (data164 === "dawson")) || (data164 === "gamma")) || (data164 === "lgamma")) || (data164 === "digamma")) || (data164 === "invdigamma")) || (data164 === "trigamma")) || (data164 === "airyai")) || (data164 === "airybi")) || (data164 === "airyaiprime")) || (data164 === "airybiprime")) || (data164 === "besselj0")) || (data164 === "besselj1")) || (data164 === "bessely0")) || (data164 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid164 = _errs391 === errors;
}
else {
var valid164 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acsch"){
const _errs392 = errors;
if(errors === _errs392){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing57;
if((data.args === undefined) && (missing57 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing57}}];
return false;
}
else {
if(data.args !== undefined){
let data165 = data.args;
const _errs394 = errors;
if(errors === _errs394){
if(Array.isArray(data165)){
if(data165.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data165.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid168 = true;
const len52 = data165.length;
for(let i52=0; i52<len52; i52++){
let data166 = data165[i52];
const _errs396 = errors;
if(((!((typeof data166 == "number") && (isFinite(data166)))) && (typeof data166 !== "string")) && (!(data166 && typeof data166 == "object" && !Array.isArray(data166)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i52,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid168 = _errs396 === errors;
if(!valid168){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid167 = _errs394 === errors;
}
else {
var valid167 = true;
}
if(valid167){
if(data.type !== undefined){
let data167 = data.type;
const _errs398 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data167 === "abs") || (data167 === "sqrt")) || (data167 === "exp")) || (data167 === "log")) || (data167 === "log10")) || (data167 === "floor")) || (data167 === "ceil")) || (data167 === "sin")) || (data167 === "cos")) || (data167 === "tan")) || (data167 === "asin")) || (data167 === "acos")) || (data167 === "sinh")) || (data167 === "cosh")) || (data167 === "tanh")) || (data167 === "asinh")) || (data167 === "acosh")) || (data167 === "atanh")) || (data167 === "cbrt")) || (data167 === "abs2")) || (data167 === "inv")) || (data167 === "log2")) || (data167 === "log1p")) || (data167 === "exp2")) || (data167 === "expm1")) || (data167 === "deg2rad")) || (data167 === "rad2deg")) || (data167 === "sec")) || (data167 === "csc")) || (data167 === "cot")) || (data167 === "asec")) || (data167 === "acsc")) || (data167 === "acot")) || (data167 === "sech")) || (data167 === "csch")) || (data167 === "coth")) || (data167 === "asech")) || (data167 === "acsch")) || (data167 === "acoth")) || (data167 === "sind")) || (data167 === "cosd")) || (data167 === "tand")) || (data167 === "secd")) || (data167 === "cscd")) || (data167 === "cotd")) || (data167 === "asind")) || (data167 === "acosd")) || (data167 === "atand")) || (data167 === "asecd")) || (data167 === "acscd")) || (data167 === "acotd")) || (data167 === "erf")) || (data167 === "erfinv")) || (data167 === "erfc")) || (data167 === "erfcinv")) || (data167 === "erfi")) || (data167 === "erfcx")) || (data167 === "dawson")) || (data167 === "gamma")) || (data167 === "lgamma")) || (data167 === "digamma")) || (data167 === "invdigamma")) || (data167 === "trigamma")) || (data167 === "airyai")) || (data167 === "airybi")) || (data167 === "airyaiprime")) || (data167 === "airybiprime")) || (data167 === "besselj0")) || (data167 === "besselj1")) || (data167 === "bessely0")) || (data167 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid167 = _errs398 === errors;
}
else {
var valid167 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acoth"){
const _errs399 = errors;
if(errors === _errs399){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing58;
if((data.args === undefined) && (missing58 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing58}}];
return false;
}
else {
if(data.args !== undefined){
let data168 = data.args;
const _errs401 = errors;
if(errors === _errs401){
if(Array.isArray(data168)){
if(data168.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data168.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid171 = true;
const len53 = data168.length;
for(let i53=0; i53<len53; i53++){
let data169 = data168[i53];
const _errs403 = errors;
if(((!((typeof data169 == "number") && (isFinite(data169)))) && (typeof data169 !== "string")) && (!(data169 && typeof data169 == "object" && !Array.isArray(data169)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i53,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid171 = _errs403 === errors;
if(!valid171){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid170 = _errs401 === errors;
}
else {
var valid170 = true;
}
if(valid170){
if(data.type !== undefined){
let data170 = data.type;
const _errs405 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data170 === "abs") || (data170 === "sqrt")) || (data170 === "exp")) || (data170 === "log")) || (data170 === "log10")) || (data170 === "floor")) || (data170 === "ceil")) || (data170 === "sin")) || (data170 === "cos")) || (data170 === "tan")) || (data170 === "asin")) || (data170 === "acos")) || (data170 === "sinh")) || (data170 === "cosh")) || (data170 === "tanh")) || (data170 === "asinh")) || (data170 === "acosh")) || (data170 === "atanh")) || (data170 === "cbrt")) || (data170 === "abs2")) || (data170 === "inv")) || (data170 === "log2")) || (data170 === "log1p")) || (data170 === "exp2")) || (data170 === "expm1")) || (data170 === "deg2rad")) || (data170 === "rad2deg")) || (data170 === "sec")) || (data170 === "csc")) || (data170 === "cot")) || (data170 === "asec")) || (data170 === "acsc")) || (data170 === "acot")) || (data170 === "sech")) || (data170 === "csch")) || (data170 === "coth")) || (data170 === "asech")) || (data170 === "acsch")) || (data170 === "acoth")) || (data170 === "sind")) || (data170 === "cosd")) || (data170 === "tand")) || (data170 === "secd")) || (data170 === "cscd")) || (data170 === "cotd")) || (data170 === "asind")) || (data170 === "acosd")) || (data170 === "atand")) || (data170 === "asecd")) || (data170 === "acscd")) || (data170 === "acotd")) || (data170 === "erf")) || (data170 === "erfinv")) || (data170 === "erfc")) || (data170 === "erfcinv")) || (data170 === "erfi")) || (data170 === "erfcx")) || (data170 === "dawson")) || (data170 === "gamma")) || (data170 === "lgamma")) || (data170 === "digamma")) || (data170 === "invdigamma")) || (data170 === "trigamma")) || (data170 === "airyai")) || (data170 === "airybi")) || (data170 === "airyaiprime")) || (data170 === "airybiprime")) || (data170 === "besselj0")) || (data170 === "besselj1")) || (data170 === "bessely0")) || (data170 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid170 = _errs405 === errors;
}
else {
var valid170 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sind"){
const _errs406 = errors;
if(errors === _errs406){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing59;
if((data.args === undefined) && (missing59 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing59}}];
return false;
}
else {
if(data.args !== undefined){
let data171 = data.args;
const _errs408 = errors;
if(errors === _errs408){
if(Array.isArray(data171)){
if(data171.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data171.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid174 = true;
const len54 = data171.length;
for(let i54=0; i54<len54; i54++){
let data172 = data171[i54];
const _errs410 = errors;
if(((!((typeof data172 == "number") && (isFinite(data172)))) && (typeof data172 !== "string")) && (!(data172 && typeof data172 == "object" && !Array.isArray(data172)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i54,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid174 = _errs410 === errors;
if(!valid174){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid173 = _errs408 === errors;
}
else {
var valid173 = true;
}
if(valid173){
if(data.type !== undefined){
let data173 = data.type;
const _errs412 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data173 === "abs") || (data173 === "sqrt")) || (data173 === "exp")) || (data173 === "log")) || (data173 === "log10")) || (data173 === "floor")) || (data173 === "ceil")) || (data173 === "sin")) || (data173 === "cos")) || (data173 === "tan")) || (data173 === "asin")) || (data173 === "acos")) || (data173 === "sinh")) || (data173 === "cosh")) || (data173 === "tanh")) || (data173 === "asinh")) || (data173 === "acosh")) || (data173 === "atanh")) || (data173 === "cbrt")) || (data173 === "abs2")) || (data173 === "inv")) || (data173 === "log2")) || (data173 === "log1p")) || (data173 === "exp2")) || (data173 === "expm1")) || (data173 === "deg2rad")) || (data173 === "rad2deg")) || (data173 === "sec")) || (data173 === "csc")) || (data173 === "cot")) || (data173 === "asec")) || (data173 === "acsc")) || (data173 === "acot")) || (data173 === "sech")) || (data173 === "csch")) || (data173 === "coth")) || (data173 === "asech")) || (data173 === "acsch")) || (data173 === "acoth")) || (data173 === "sind")) || (data173 === "cosd")) || (data173 === "tand")) || (data173 === "secd")) || (data173 === "cscd")) || (data173 === "cotd")) || (data173 === "asind")) || (data173 === "acosd")) || (data173 === "atand")) || (data173 === "asecd")) || (data173 === "acscd")) || (data173 === "acotd")) || (data173 === "erf")) || (data173 === "erfinv")) || (data173 === "erfc")) || (data173 === "erfcinv")) || (data173 === "erfi")) || (data173 === "erfcx")) || (data173 === "dawson")) || (data173 === "gamma")) || (data173 === "lgamma")) || (data173 === "digamma")) || (data173 === "invdigamma")) || (data173 === "trigamma")) || (data173 === "airyai")) || (data173 === "airybi")) || (data173 === "airyaiprime")) || (data173 === "airybiprime")) || (data173 === "besselj0")) || (data173 === "besselj1")) || (data173 === "bessely0")) || (data173 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid173 = _errs412 === errors;
}
else {
var valid173 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cosd"){
const _errs413 = errors;
if(errors === _errs413){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing60;
if((data.args === undefined) && (missing60 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing60}}];
return false;
}
else {
if(data.args !== undefined){
let data174 = data.args;
const _errs415 = errors;
if(errors === _errs415){
if(Array.isArray(data174)){
if(data174.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data174.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid177 = true;
const len55 = data174.length;
for(let i55=0; i55<len55; i55++){
let data175 = data174[i55];
const _errs417 = errors;
if(((!((typeof data175 == "number") && (isFinite(data175)))) && (typeof data175 !== "string")) && (!(data175 && typeof data175 == "object" && !Array.isArray(data175)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i55,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid177 = _errs417 === errors;
if(!valid177){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid176 = _errs415 === errors;
}
else {
var valid176 = true;
}
if(valid176){
if(data.type !== undefined){
let data176 = data.type;
const _errs419 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data176 === "abs") || (data176 === "sqrt")) || (data176 === "exp")) || (data176 === "log")) || (data176 === "log10")) || (data176 === "floor")) || (data176 === "ceil")) || (data176 === "sin")) || (data176 === "cos")) || (data176 === "tan")) || (data176 === "asin")) || (data176 === "acos")) || (data176 === "sinh")) || (data176 === "cosh")) || (data176 === "tanh")) || (data176 === "asinh")) || (data176 === "acosh")) || (data176 === "atanh")) || (data176 === "cbrt")) || (data176 === "abs2")) || (data176 === "inv")) || (data176 === "log2")) || (data176 === "log1p")) || (data176 === "exp2")) || (data176 === "expm1")) || (data176 === "deg2rad")) || (data176 === "rad2deg")) || (data176 === "sec")) || (data176 === "csc")) || (data176 === "cot")) || (data176 === "asec")) || (data176 === "acsc")) || (data176 === "acot")) || (data176 === "sech")) || (data176 === "csch")) || (data176 === "coth")) || (data176 === "asech")) || (data176 === "acsch")) || (data176 === "acoth")) || (data176 === "sind")) || (data176 === "cosd")) || (data176 === "tand")) || (data176 === "secd")) || (data176 === "cscd")) || (data176 === "cotd")) || (data176 === "asind")) || (data176 === "acosd")) || (data176 === "atand")) || (data176 === "asecd")) || (data176 === "acscd")) || (data176 === "acotd")) || (data176 === "erf")) || (data176 === "erfinv")) || (data176 === "erfc")) || (data176 === "erfcinv")) || (data176 === "erfi")) || (data176 === "erfcx")) || (data176 === "dawson")) || (data176 === "gamma")) || (data176 === "lgamma")) || (data176 === "digamma")) || (data176 === "invdigamma")) || (data176 === "trigamma")) || (data176 === "airyai")) || (data176 === "airybi")) || (data176 === "airyaiprime")) || (data176 === "airybiprime")) || (data176 === "besselj0")) || (data176 === "besselj1")) || (data176 === "bessely0")) || (data176 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid176 = _errs419 === errors;
}
else {
var valid176 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tand"){
const _errs420 = errors;
if(errors === _errs420){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing61;
if((data.args === undefined) && (missing61 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing61}}];
return false;
}
else {
if(data.args !== undefined){
let data177 = data.args;
const _errs422 = errors;
if(errors === _errs422){
if(Array.isArray(data177)){
if(data177.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data177.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid180 = true;
const len56 = data177.length;
for(let i56=0; i56<len56; i56++){
let data178 = data177[i56];
const _errs424 = errors;
if(((!((typeof data178 == "number") && (isFinite(data178)))) && (typeof data178 !== "string")) && (!(data178 && typeof data178 == "object" && !Array.isArray(data178)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i56,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid180 = _errs424 === errors;
if(!valid180){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid179 = _errs422 === errors;
}
else {
var valid179 = true;
}
if(valid179){
if(data.type !== undefined){
let data179 = data.type;
const _errs426 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data179 === "abs") || (data179 === "sqrt")) || (data179 === "exp")) || (data179 === "log")) || (data179 === "log10")) || (data179 === "floor")) || (data179 === "ceil")) || (data179 === "sin")) || (data179 === "cos")) || (data179 === "tan")) || (data179 === "asin")) || (data179 === "acos")) || (data179 === "sinh")) || (data179 === "cosh")) || (data179 === "tanh")) || (data179 === "asinh")) || (data179 === "acosh")) || (data179 === "atanh")) || (data179 === "cbrt")) || (data179 === "abs2")) || (data179 === "inv")) || (data179 === "log2")) || (data179 === "log1p")) || (data179 === "exp2")) || (data179 === "expm1")) || (data179 === "deg2rad")) || (data179 === "rad2deg")) || (data179 === "sec")) || (data179 === "csc")) || (data179 === "cot")) || (data179 === "asec")) || (data179 === "acsc")) || (data179 === "acot")) || (data179 === "sech")) || (data179 === "csch")) || (data179 === "coth")) || (data179 === "asech")) || (data179 === "acsch")) || (data179 === "acoth")) || (data179 === "sind")) || (data179 === "cosd")) || (data179 === "tand")) || (data179 === "secd")) || (data179 === "cscd")) || (data179 === "cotd")) || (data179 === "asind")) || (data179 === "acosd")) || (data179 === "atand")) || (data179 === "asecd")) || (data179 === "acscd")) || (data179 === "acotd")) || (data179 === "erf")) || (data179 === "erfinv")) || (data179 === "erfc")) || (data179 === "erfcinv")) || (data179 === "erfi")) || (data179 === "erfcx")) || (data179 === "dawson")) || (data179 === "gamma")) || (data179 === "lgamma")) || (data179 === "digamma")) || (data179 === "invdigamma")) || (data179 === "trigamma")) || (data179 === "airyai")) || (data179 === "airybi")) || (data179 === "airyaiprime")) || (data179 === "airybiprime")) || (data179 === "besselj0")) || (data179 === "besselj1")) || (data179 === "bessely0")) || (data179 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid179 = _errs426 === errors;
}
else {
var valid179 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "secd"){
const _errs427 = errors;
if(errors === _errs427){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing62;
if((data.args === undefined) && (missing62 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing62}}];
return false;
}
else {
if(data.args !== undefined){
let data180 = data.args;
const _errs429 = errors;
if(errors === _errs429){
if(Array.isArray(data180)){
if(data180.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data180.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid183 = true;
const len57 = data180.length;
for(let i57=0; i57<len57; i57++){
let data181 = data180[i57];
const _errs431 = errors;
if(((!((typeof data181 == "number") && (isFinite(data181)))) && (typeof data181 !== "string")) && (!(data181 && typeof data181 == "object" && !Array.isArray(data181)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i57,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid183 = _errs431 === errors;
if(!valid183){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid182 = _errs429 === errors;
}
else {
var valid182 = true;
}
if(valid182){
if(data.type !== undefined){
let data182 = data.type;
const _errs433 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data182 === "abs") || (data182 === "sqrt")) || (data182 === "exp")) || (data182 === "log")) || (data182 === "log10")) || (data182 === "floor")) || (data182 === "ceil")) || (data182 === "sin")) || (data182 === "cos")) || (data182 === "tan")) || (data182 === "asin")) || (data182 === "acos")) || (data182 === "sinh")) || (data182 === "cosh")) || (data182 === "tanh")) || (data182 === "asinh")) || (data182 === "acosh")) || (data182 === "atanh")) || (data182 === "cbrt")) || (data182 === "abs2")) || (data182 === "inv")) || (data182 === "log2")) || (data182 === "log1p")) || (data182 === "exp2")) || (data182 === "expm1")) || (data182 === "deg2rad")) || (data182 === "rad2deg")) || (data182 === "sec")) || (data182 === "csc")) || (data182 === "cot")) || (data182 === "asec")) || (data182 === "acsc")) || (data182 === "acot")) || (data182 === "sech")) || (data182 === "csch")) || (data182 === "coth")) || (data182 === "asech")) || (data182 === "acsch")) || (data182 === "acoth")) || (data182 === "sind")) || (data182 === "cosd")) || (data182 === "tand")) || (data182 === "secd")) || (data182 === "cscd")) || (data182 === "cotd")) || (data182 === "asind")) || (data182 === "acosd")) || (data182 === "atand")) || (data182 === "asecd")) || (data182 === "acscd")) || (data182 === "acotd")) || (data182 === "erf")) || (data182 === "erfinv")) || (data182 === "erfc")) || (data182 === "erfcinv")) || (data182 === "erfi")) || (data182 === "erfcx")) || (data182 === "dawson")) || (data182 === "gamma")) || (data182 === "lgamma")) || (data182 === "digamma")) || (data182 === "invdigamma")) || (data182 === "trigamma")) || (data182 === "airyai")) || (data182 === "airybi")) || (data182 === "airyaiprime")) || (data182 === "airybiprime")) || (data182 === "besselj0")) || (data182 === "besselj1")) || (data182 === "bessely0")) || (data182 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid182 = _errs433 === errors;
}
else {
var valid182 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cscd"){
const _errs434 = errors;
if(errors === _errs434){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing63;
if((data.args === undefined) && (missing63 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing63}}];
return false;
}
else {
if(data.args !== undefined){
let data183 = data.args;
const _errs436 = errors;
if(errors === _errs436){
if(Array.isArray(data183)){
if(data183.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data183.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid186 = true;
const len58 = data183.length;
for(let i58=0; i58<len58; i58++){
let data184 = data183[i58];
const _errs438 = errors;
if(((!((typeof data184 == "number") && (isFinite(data184)))) && (typeof data184 !== "string")) && (!(data184 && typeof data184 == "object" && !Array.isArray(data184)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i58,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid186 = _errs438 === errors;
if(!valid186){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid185 = _errs436 === errors;
}
else {
var valid185 = true;
}
if(valid185){
if(data.type !== undefined){
let data185 = data.type;
const _errs440 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data185 === "abs") || (data185 === "sqrt")) || (data185 === "exp")) || (data185 === "log")) || (data185 === "log10")) || (data185 === "floor")) || (data185 === "ceil")) || (data185 === "sin")) || (data185 === "cos")) || (data185 === "tan")) || (data185 === "asin")) || (data185 === "acos")) || (data185 === "sinh")) || (data185 === "cosh")) || (data185 === "tanh")) || (data185 === "asinh")) || (data185 === "acosh")) || (data185 === "atanh")) || (data185 === "cbrt")) || (data185 === "abs2")) || (data185 === "inv")) || (data185 === "log2")) || (data185 === "log1p")) || (data185 === "exp2")) || (data185 === "expm1")) || (data185 === "deg2rad")) || (data185 === "rad2deg")) || (data185 === "sec")) || (data185 === "csc")) || (data185 === "cot")) || (data185 === "asec")) || (data185 === "acsc")) || (data185 === "acot")) || (data185 === "sech")) || (data185 === "csch")) || (data185 === "coth")) || (data185 === "asech")) || (data185 === "acsch")) || (data185 === "acoth")) || (data185 === "sind")) || (data185 === "cosd")) || (data185 === "tand")) || (data185 === "secd")) || (data185 === "cscd")) || (data185 === "cotd")) || (data185 === "asind")) || (data185 === "acosd")) || (data185 === "atand")) || (data185 === "asecd")) || (data185 === "acscd")) || (data185 === "acotd")) || (data185 === "erf")) || (data185 === "erfinv")) || (data185 === "erfc")) || (data185 === "erfcinv")) || (data185 === "erfi")) || (data185 === "erfcx")) || (data185 === "dawson")) || (data185 === "gamma")) || (data185 === "lgamma")) || (data185 === "digamma")) || (data185 === "invdigamma")) || (data185 === "trigamma")) || (data185 === "airyai")) || (data185 === "airybi")) || (data185 === "airyaiprime")) || (data185 === "airybiprime")) || (data185 === "besselj0")) || (data185 === "besselj1")) || (data185 === "bessely0")) || (data185 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid185 = _errs440 === errors;
}
else {
var valid185 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cotd"){
const _errs441 = errors;
if(errors === _errs441){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing64;
if((data.args === undefined) && (missing64 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing64}}];
return false;
}
else {
if(data.args !== undefined){
let data186 = data.args;
const _errs443 = errors;
if(errors === _errs443){
if(Array.isArray(data186)){
if(data186.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data186.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid189 = true;
const len59 = data186.length;
for(let i59=0; i59<len59; i59++){
let data187 = data186[i59];
const _errs445 = errors;
if(((!((typeof data187 == "number") && (isFinite(data187)))) && (typeof data187 !== "string")) && (!(data187 && typeof data187 == "object" && !Array.isArray(data187)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i59,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid189 = _errs445 === errors;
if(!valid189){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid188 = _errs443 === errors;
}
else {
var valid188 = true;
}
if(valid188){
if(data.type !== undefined){
let data188 = data.type;
const _errs447 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data188 === "abs") || (data188 === "sqrt")) || (data188 === "exp")) || (data188 === "log")) || (data188 === "log10")) || (data188 === "floor")) || (data188 === "ceil")) || (data188 === "sin")) || (data188 === "cos")) || (data188 === "tan")) || (data188 === "asin")) || (data188 === "acos")) || (data188 === "sinh")) || (data188 === "cosh")) || (data188 === "tanh")) || (data188 === "asinh")) || (data188 === "acosh")) || (data188 === "atanh")) || (data188 === "cbrt")) || (data188 === "abs2")) || (data188 === "inv")) || (data188 === "log2")) || (data188 === "log1p")) || (data188 === "exp2")) || (data188 === "expm1")) || (data188 === "deg2rad")) || (data188 === "rad2deg")) || (data188 === "sec")) || (data188 === "csc")) || (data188 === "cot")) || (data188 === "asec")) || (data188 === "acsc")) || (data188 === "acot")) || (data188 === "sech")) || (data188 === "csch")) || (data188 === "coth")) || (data188 === "asech")) || (data188 === "acsch")) || (data188 === "acoth")) || (data188 === "sind")) || (data188 === "cosd")) || (data188 === "tand")) || (data188 === "secd")) || (data188 === "cscd")) || (data188 === "cotd")) || (data188 === "asind")) || (data188 === "acosd")) || (data188 === "atand")) || (data188 === "asecd")) || (data188 === "acscd")) || (data188 === "acotd")) || (data188 === "erf")) || (data188 === "erfinv")) || (data188 === "erfc")) || (data188 === "erfcinv")) || (data188 === "erfi")) || (data188 === "erfcx")) || (data188 === "dawson")) || (data188 === "gamma")) || (data188 === "lgamma")) || (data188 === "digamma")) || (data188 === "invdigamma")) || (data188 === "trigamma")) || (data188 === "airyai")) || (data188 === "airybi")) || (data188 === "airyaiprime")) || (data188 === "airybiprime")) || (data188 === "besselj0")) || (data188 === "besselj1")) || (data188 === "bessely0")) || (data188 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid188 = _errs447 === errors;
}
else {
var valid188 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asind"){
const _errs448 = errors;
if(errors === _errs448){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing65;
if((data.args === undefined) && (missing65 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing65}}];
return false;
}
else {
if(data.args !== undefined){
let data189 = data.args;
const _errs450 = errors;
if(errors === _errs450){
if(Array.isArray(data189)){
if(data189.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data189.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid192 = true;
const len60 = data189.length;
for(let i60=0; i60<len60; i60++){
let data190 = data189[i60];
const _errs452 = errors;
if(((!((typeof data190 == "number") && (isFinite(data190)))) && (typeof data190 !== "string")) && (!(data190 && typeof data190 == "object" && !Array.isArray(data190)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i60,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid192 = _errs452 === errors;
if(!valid192){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid191 = _errs450 === errors;
}
else {
var valid191 = true;
}
if(valid191){
if(data.type !== undefined){
let data191 = data.type;
const _errs454 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data191 === "abs") || (data191 === "sqrt")) || (data191 === "exp")) || (data191 === "log")) || (data191 === "log10")) || (data191 === "floor")) || (data191 === "ceil")) || (data191 === "sin")) || (data191 === "cos")) || (data191 === "tan")) || (data191 === "asin")) || (data191 === "acos")) || (data191 === "sinh")) || (data191 === "cosh")) || (data191 === "tanh")) || (data191 === "asinh")) || (data191 === "acosh")) || (data191 === "atanh")) || (data191 === "cbrt")) || (data191 === "abs2")) || (data191 === "inv")) || (data191 === "log2")) || (data191 === "log1p")) || (data191 === "exp2")) || (data191 === "expm1")) || (data191 === "deg2rad")) || (data191 === "rad2deg")) || (data191 === "sec")) || (data191 === "csc")) || (data191 === "cot")) || (data191 === "asec")) || (data191 === "acsc")) || (data191 === "acot")) || (data191 === "sech")) || (data191 === "csch")) || (data191 === "coth")) || (data191 === "asech")) || (data191 === "acsch")) || (data191 === "acoth")) || (data191 === "sind")) || (data191 === "cosd")) || (data191 === "tand")) || (data191 === "secd")) || (data191 === "cscd")) || (data191 === "cotd")) || (data191 === "asind")) || (data191 === "acosd")) || (data191 === "atand")) || (data191 === "asecd")) || (data191 === "acscd")) || (data191 === "acotd")) || (data191 === "erf")) || (data191 === "erfinv")) || (data191 === "erfc")) || (data191 === "erfcinv")) || (data191 === "erfi")) || (data191 === "erfcx")) || (data191 === "dawson")) || (data191 === "gamma")) || (data191 === "lgamma")) || (data191 === "digamma")) || (data191 === "invdigamma")) || (data191 === "trigamma")) || (data191 === "airyai")) || (data191 === "airybi")) || (data191 === "airyaiprime")) || (data191 === "airybiprime")) || (data191 === "besselj0")) || (data191 === "besselj1")) || (data191 === "bessely0")) || (data191 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid191 = _errs454 === errors;
}
else {
var valid191 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acosd"){
const _errs455 = errors;
if(errors === _errs455){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing66;
if((data.args === undefined) && (missing66 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing66}}];
return false;
}
else {
if(data.args !== undefined){
let data192 = data.args;
const _errs457 = errors;
if(errors === _errs457){
if(Array.isArray(data192)){
if(data192.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data192.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid195 = true;
const len61 = data192.length;
for(let i61=0; i61<len61; i61++){
let data193 = data192[i61];
const _errs459 = errors;
if(((!((typeof data193 == "number") && (isFinite(data193)))) && (typeof data193 !== "string")) && (!(data193 && typeof data193 == "object" && !Array.isArray(data193)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i61,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid195 = _errs459 === errors;
if(!valid195){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid194 = _errs457 === errors;
}
else {
var valid194 = true;
}
if(valid194){
if(data.type !== undefined){
let data194 = data.type;
const _errs461 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data194 === "abs") || (data194 === "sqrt")) || (data194 === "exp")) || (data194 === "log")) || (data194 === "log10")) || (data194 === "floor")) || (data194 === "ceil")) || (data194 === "sin")) || (data194 === "cos")) || (data194 === "tan")) || (data194 === "asin")) || (data194 === "acos")) || (data194 === "sinh")) || (data194 === "cosh")) || (data194 === "tanh")) || (data194 === "asinh")) || (data194 === "acosh")) || (data194 === "atanh")) || (data194 === "cbrt")) || (data194 === "abs2")) || (data194 === "inv")) || (data194 === "log2")) || (data194 === "log1p")) || (data194 === "exp2")) || (data194 === "expm1")) || (data194 === "deg2rad")) || (data194 === "rad2deg")) || (data194 === "sec")) || (data194 === "csc")) || (data194 === "cot")) || (data194 === "asec")) || (data194 === "acsc")) || (data194 === "acot")) || (data194 === "sech")) || (data194 === "csch")) || (data194 === "coth")) || (data194 === "asech")) || (data194 === "acsch")) || (data194 === "acoth")) || (data194 === "sind")) || (data194 === "cosd")) || (data194 === "tand")) || (data194 === "secd")) || (data194 === "cscd")) || (data194 === "cotd")) || (data194 === "asind")) || (data194 === "acosd")) || (data194 === "atand")) || (data194 === "asecd")) || (data194 === "acscd")) || (data194 === "acotd")) || (data194 === "erf")) || (data194 === "erfinv")) || (data194 === "erfc")) || (data194 === "erfcinv")) || (data194 === "erfi")) || (data194 === "erfcx")) || (data194 === "dawson")) || (data194 === "gamma")) || (data194 === "lgamma")) || (data194 === "digamma")) || (data194 === "invdigamma")) || (data194 === "trigamma")) || (data194 === "airyai")) || (data194 === "airybi")) || (data194 === "airyaiprime")) || (data194 === "airybiprime")) || (data194 === "besselj0")) || (data194 === "besselj1")) || (data194 === "bessely0")) || (data194 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid194 = _errs461 === errors;
}
else {
var valid194 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atand"){
const _errs462 = errors;
if(errors === _errs462){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing67;
if((data.args === undefined) && (missing67 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing67}}];
return false;
}
else {
if(data.args !== undefined){
let data195 = data.args;
const _errs464 = errors;
if(errors === _errs464){
if(Array.isArray(data195)){
if(data195.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data195.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid198 = true;
const len62 = data195.length;
for(let i62=0; i62<len62; i62++){
let data196 = data195[i62];
const _errs466 = errors;
if(((!((typeof data196 == "number") && (isFinite(data196)))) && (typeof data196 !== "string")) && (!(data196 && typeof data196 == "object" && !Array.isArray(data196)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i62,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid198 = _errs466 === errors;
if(!valid198){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid197 = _errs464 === errors;
}
else {
var valid197 = true;
}
if(valid197){
if(data.type !== undefined){
let data197 = data.type;
const _errs468 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data197 === "abs") || (data197 === "sqrt")) || (data197 === "exp")) || (data197 === "log")) || (data197 === "log10")) || (data197 === "floor")) || (data197 === "ceil")) || (data197 === "sin")) || (data197 === "cos")) || (data197 === "tan")) || (data197 === "asin")) || (data197 === "acos")) || (data197 === "sinh")) || (data197 === "cosh")) || (data197 === "tanh")) || (data197 === "asinh")) || (data197 === "acosh")) || (data197 === "atanh")) || (data197 === "cbrt")) || (data197 === "abs2")) || (data197 === "inv")) || (data197 === "log2")) || (data197 === "log1p")) || (data197 === "exp2")) || (data197 === "expm1")) || (data197 === "deg2rad")) || (data197 === "rad2deg")) || (data197 === "sec")) || (data197 === "csc")) || (data197 === "cot")) || (data197 === "asec")) || (data197 === "acsc")) || (data197 === "acot")) || (data197 === "sech")) || (data197 === "csch")) || (data197 === "coth")) || (data197 === "asech")) || (data197 === "acsch")) || (data197 === "acoth")) || (data197 === "sind")) || (data197 === "cosd")) || (data197 === "tand")) || (data197 === "secd")) || (data197 === "cscd")) || (data197 === "cotd")) || (data197 === "asind")) || (data197 === "acosd")) || (data197 === "atand")) || (data197 === "asecd")) || (data197 === "acscd")) || (data197 === "acotd")) || (data197 === "erf")) || (data197 === "erfinv")) || (data197 === "erfc")) || (data197 === "erfcinv")) || (data197 === "erfi")) || (data197 === "erfcx")) || (data197 === "dawson")) || (data197 === "gamma")) || (data197 === "lgamma")) || (data197 === "digamma")) || (data197 === "invdigamma")) || (data197 === "trigamma")) || (data197 === "airyai")) || (data197 === "airybi")) || (data197 === "airyaiprime")) || (data197 === "airybiprime")) || (data197 === "besselj0")) || (data197 === "besselj1")) || (data197 === "bessely0")) || (data197 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid197 = _errs468 === errors;
}
else {
var valid197 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asecd"){
const _errs469 = errors;
if(errors === _errs469){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing68;
if((data.args === undefined) && (missing68 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing68}}];
return false;
}
else {
if(data.args !== undefined){
let data198 = data.args;
const _errs471 = errors;
if(errors === _errs471){
if(Array.isArray(data198)){
if(data198.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data198.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid201 = true;
const len63 = data198.length;
for(let i63=0; i63<len63; i63++){
let data199 = data198[i63];
const _errs473 = errors;
if(((!((typeof data199 == "number") && (isFinite(data199)))) && (typeof data199 !== "string")) && (!(data199 && typeof data199 == "object" && !Array.isArray(data199)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i63,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid201 = _errs473 === errors;
if(!valid201){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid200 = _errs471 === errors;
}
else {
var valid200 = true;
}
if(valid200){
if(data.type !== undefined){
let data200 = data.type;
const _errs475 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data200 === "abs") || (data200 === "sqrt")) || (data200 === "exp")) || (data200 === "log")) || (data200 === "log10")) || (data200 === "floor")) || (data200 === "ceil")) || (data200 === "sin")) || (data200 === "cos")) || (data200 === "tan")) || (data200 === "asin")) || (data200 === "acos")) || (data200 === "sinh")) || (data200 === "cosh")) || (data200 === "tanh")) || (data200 === "asinh")) || (data200 === "acosh")) || (data200 === "atanh")) || (data200 === "cbrt")) || (data200 === "abs2")) || (data200 === "inv")) || (data200 === "log2")) || (data200 === "log1p")) || (data200 === "exp2")) || (data200 === "expm1")) || (data200 === "deg2rad")) || (data200 === "rad2deg")) || (data200 === "sec")) || (data200 === "csc")) || (data200 === "cot")) || (data200 === "asec")) || (data200 === "acsc")) || (data200 === "acot")) || (data200 === "sech")) || (data200 === "csch")) || (data200 === "coth")) || (data200 === "asech")) || (data200 === "acsch")) || (data200 === "acoth")) || (data200 === "sind")) || (data200 === "cosd")) || (data200 === "tand")) || (data200 === "secd")) || (data200 === "cscd")) || (data200 === "cotd")) || (data200 === "asind")) || (data200 === "acosd")) || (data200 === "atand")) || (data200 === "asecd")) || (data200 === "acscd")) || (data200 === "acotd")) || (data200 === "erf")) || (data200 === "erfinv")) || (data200 === "erfc")) || (data200 === "erfcinv")) || (data200 === "erfi")) || (data200 === "erfcx")) || (data200 === "dawson")) || (data200 === "gamma")) || (data200 === "lgamma")) || (data200 === "digamma")) || (data200 === "invdigamma")) || (data200 === "trigamma")) || (data200 === "airyai")) || (data200 === "airybi")) || (data200 === "airyaiprime")) || (data200 === "airybiprime")) || (data200 === "besselj0")) || (data200 === "besselj1")) || (data200 === "bessely0")) || (data200 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid200 = _errs475 === errors;
}
else {
var valid200 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acscd"){
const _errs476 = errors;
if(errors === _errs476){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing69;
if((data.args === undefined) && (missing69 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing69}}];
return false;
}
else {
if(data.args !== undefined){
let data201 = data.args;
const _errs478 = errors;
if(errors === _errs478){
if(Array.isArray(data201)){
if(data201.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data201.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid204 = true;
const len64 = data201.length;
for(let i64=0; i64<len64; i64++){
let data202 = data201[i64];
const _errs480 = errors;
if(((!((typeof data202 == "number") && (isFinite(data202)))) && (typeof data202 !== "string")) && (!(data202 && typeof data202 == "object" && !Array.isArray(data202)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i64,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid204 = _errs480 === errors;
if(!valid204){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid203 = _errs478 === errors;
}
else {
var valid203 = true;
}
if(valid203){
if(data.type !== undefined){
let data203 = data.type;
const _errs482 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data203 === "abs") || (data203 === "sqrt")) || (data203 === "exp")) || (data203 === "log")) || (data203 === "log10")) || (data203 === "floor")) || (data203 === "ceil")) || (data203 === "sin")) || (data203 === "cos")) || (data203 === "tan")) || (data203 === "asin")) || (data203 === "acos")) || (data203 === "sinh")) || (data203 === "cosh")) || (data203 === "tanh")) || (data203 === "asinh")) || (data203 === "acosh")) || (data203 === "atanh")) || (data203 === "cbrt")) || (data203 === "abs2")) || (data203 === "inv")) || (data203 === "log2")) || (data203 === "log1p")) || (data203 === "exp2")) || (data203 === "expm1")) || (data203 === "deg2rad")) || (data203 === "rad2deg")) || (data203 === "sec")) || (data203 === "csc")) || (data203 === "cot")) || (data203 === "asec")) || (data203 === "acsc")) || (data203 === "acot")) || (data203 === "sech")) || (data203 === "csch")) || (data203 === "coth")) || (data203 === "asech")) || (data203 === "acsch")) || (data203 === "acoth")) || (data203 === "sind")) || (data203 === "cosd")) || (data203 === "tand")) || (data203 === "secd")) || (data203 === "cscd")) || (data203 === "cotd")) || (data203 === "asind")) || (data203 === "acosd")) || (data203 === "atand")) || (data203 === "asecd")) || (data203 === "acscd")) || (data203 === "acotd")) || (data203 === "erf")) || (data203 === "erfinv")) || (data203 === "erfc")) || (data203 === "erfcinv")) || (data203 === "erfi")) || (data203 === "erfcx")) || (data203 === "dawson")) || (data203 === "gamma")) || (data203 === "lgamma")) || (data203 === "digamma")) || (data203 === "invdigamma")) || (data203 === "trigamma")) || (data203 === "airyai")) || (data203 === "airybi")) || (data203 === "airyaiprime")) || (data203 === "airybiprime")) || (data203 === "besselj0")) || (data203 === "besselj1")) || (data203 === "bessely0")) || (data203 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid203 = _errs482 === errors;
}
else {
var valid203 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acotd"){
const _errs483 = errors;
if(errors === _errs483){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing70;
if((data.args === undefined) && (missing70 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing70}}];
return false;
}
else {
if(data.args !== undefined){
let data204 = data.args;
const _errs485 = errors;
if(errors === _errs485){
if(Array.isArray(data204)){
if(data204.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data204.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid207 = true;
const len65 = data204.length;
for(let i65=0; i65<len65; i65++){
let data205 = data204[i65];
const _errs487 = errors;
if(((!((typeof data205 == "number") && (isFinite(data205)))) && (typeof data205 !== "string")) && (!(data205 && typeof data205 == "object" && !Array.isArray(data205)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i65,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid207 = _errs487 === errors;
if(!valid207){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid206 = _errs485 === errors;
}
else {
var valid206 = true;
}
if(valid206){
if(data.type !== undefined){
let data206 = data.type;
const _errs489 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data206 === "abs") || (data206 === "sqrt")) || (data206 === "exp")) || (data206 === "log")) || (data206 === "log10")) || (data206 === "floor")) || (data206 === "ceil")) || (data206 === "sin")) || (data206 === "cos")) || (data206 === "tan")) || (data206 === "asin")) || (data206 === "acos")) || (data206 === "sinh")) || (data206 === "cosh")) || (data206 === "tanh")) || (data206 === "asinh")) || (data206 === "acosh")) || (data206 === "atanh")) || (data206 === "cbrt")) || (data206 === "abs2")) || (data206 === "inv")) || (data206 === "log2")) || (data206 === "log1p")) || (data206 === "exp2")) || (data206 === "expm1")) || (data206 === "deg2rad")) || (data206 === "rad2deg")) || (data206 === "sec")) || (data206 === "csc")) || (data206 === "cot")) || (data206 === "asec")) || (data206 === "acsc")) || (data206 === "acot")) || (data206 === "sech")) || (data206 === "csch")) || (data206 === "coth")) || (data206 === "asech")) || (data206 === "acsch")) || (data206 === "acoth")) || (data206 === "sind")) || (data206 === "cosd")) || (data206 === "tand")) || (data206 === "secd")) || (data206 === "cscd")) || (data206 === "cotd")) || (data206 === "asind")) || (data206 === "acosd")) || (data206 === "atand")) || (data206 === "asecd")) || (data206 === "acscd")) || (data206 === "acotd")) || (data206 === "erf")) || (data206 === "erfinv")) || (data206 === "erfc")) || (data206 === "erfcinv")) || (data206 === "erfi")) || (data206 === "erfcx")) || (data206 === "dawson")) || (data206 === "gamma")) || (data206 === "lgamma")) || (data206 === "digamma")) || (data206 === "invdigamma")) || (data206 === "trigamma")) || (data206 === "airyai")) || (data206 === "airybi")) || (data206 === "airyaiprime")) || (data206 === "airybiprime")) || (data206 === "besselj0")) || (data206 === "besselj1")) || (data206 === "bessely0")) || (data206 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid206 = _errs489 === errors;
}
else {
var valid206 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erf"){
const _errs490 = errors;
if(errors === _errs490){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing71;
if((data.args === undefined) && (missing71 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing71}}];
return false;
}
else {
if(data.args !== undefined){
let data207 = data.args;
const _errs492 = errors;
if(errors === _errs492){
if(Array.isArray(data207)){
if(data207.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data207.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid210 = true;
const len66 = data207.length;
for(let i66=0; i66<len66; i66++){
let data208 = data207[i66];
const _errs494 = errors;
if(((!((typeof data208 == "number") && (isFinite(data208)))) && (typeof data208 !== "string")) && (!(data208 && typeof data208 == "object" && !Array.isArray(data208)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i66,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid210 = _errs494 === errors;
if(!valid210){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid209 = _errs492 === errors;
}
else {
var valid209 = true;
}
if(valid209){
if(data.type !== undefined){
let data209 = data.type;
const _errs496 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data209 === "abs") || (data209 === "sqrt")) || (data209 === "exp")) || (data209 === "log")) || (data209 === "log10")) || (data209 === "floor")) || (data209 === "ceil")) || (data209 === "sin")) || (data209 === "cos")) || (data209 === "tan")) || (data209 === "asin")) || (data209 === "acos")) || (data209 === "sinh")) || (data209 === "cosh")) || (data209 === "tanh")) || (data209 === "asinh")) || (data209 === "acosh")) || (data209 === "atanh")) || (data209 === "cbrt")) || (data209 === "abs2")) || (data209 === "inv")) || (data209 === "log2")) || (data209 === "log1p")) || (data209 === "exp2")) || (data209 === "expm1")) || (data209 === "deg2rad")) || (data209 === "rad2deg")) || (data209 === "sec")) || (data209 === "csc")) || (data209 === "cot")) || (data209 === "asec")) || (data209 === "acsc")) || (data209 === "acot")) || (data209 === "sech")) || (data209 === "csch")) || (data209 === "coth")) || (data209 === "asech")) || (data209 === "acsch")) || (data209 === "acoth")) || (data209 === "sind")) || (data209 === "cosd")) || (data209 === "tand")) || (data209 === "secd")) || (data209 === "cscd")) || (data209 === "cotd")) || (data209 === "asind")) || (data209 === "acosd")) || (data209 === "atand")) || (data209 === "asecd")) || (data209 === "acscd")) || (data209 === "acotd")) || (data209 === "erf")) || (data209 === "erfinv")) || (data209 === "erfc")) || (data209 === "erfcinv")) || (data209 === "erfi")) || (data209 === "erfcx")) || (data209 === "dawson")) || (data209 === "gamma")) || (data209 === "lgamma")) || (data209 === "digamma")) || (data209 === "invdigamma")) || (data209 === "trigamma")) || (data209 === "airyai")) || (data209 === "airybi")) || (data209 === "airyaiprime")) || (data209 === "airybiprime")) || (data209 === "besselj0")) || (data209 === "besselj1")) || (data209 === "bessely0")) || (data209 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid209 = _errs496 === errors;
}
else {
var valid209 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfinv"){
const _errs497 = errors;
if(errors === _errs497){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing72;
if((data.args === undefined) && (missing72 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing72}}];
return false;
}
else {
if(data.args !== undefined){
let data210 = data.args;
const _errs499 = errors;
if(errors === _errs499){
if(Array.isArray(data210)){
if(data210.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data210.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid213 = true;
const len67 = data210.length;
for(let i67=0; i67<len67; i67++){
let data211 = data210[i67];
const _errs501 = errors;
if(((!((typeof data211 == "number") && (isFinite(data211)))) && (typeof data211 !== "string")) && (!(data211 && typeof data211 == "object" && !Array.isArray(data211)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i67,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid213 = _errs501 === errors;
if(!valid213){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid212 = _errs499 === errors;
}
else {
var valid212 = true;
}
if(valid212){
if(data.type !== undefined){
let data212 = data.type;
const _errs503 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data212 === "abs") || (data212 === "sqrt")) || (data212 === "exp")) || (data212 === "log")) || (data212 === "log10")) || (data212 === "floor")) || (data212 === "ceil")) || (data212 === "sin")) || (data212 === "cos")) || (data212 === "tan")) || (data212 === "asin")) || (data212 === "acos")) || (data212 === "sinh")) || (data212 === "cosh")) || (data212 === "tanh")) || (data212 === "asinh")) || (data212 === "acosh")) || (data212 === "atanh")) || (data212 === "cbrt")) || (data212 === "abs2")) || (data212 === "inv")) || (data212 === "log2")) || (data212 === "log1p")) || (data212 === "exp2")) || (data212 === "expm1")) || (data212 === "deg2rad")) || (data212 === "rad2deg")) || (data212 === "sec")) || (data212 === "csc")) || (data212 === "cot")) || (data212 === "asec")) || (data212 === "acsc")) || (data212 === "acot")) || (data212 === "sech")) || (data212 === "csch")) || (data212 === "coth")) || (data212 === "asech")) || (data212 === "acsch")) || (data212 === "acoth")) || (data212 === "sind")) || (data212 === "cosd")) || (data212 === "tand")) || (data212 === "secd")) || (data212 === "cscd")) || (data212 === "cotd")) || (data212 === "asind")) || (data212 === "acosd")) || (data212 === "atand")) || (data212 === "asecd")) || (data212 === "acscd")) || (data212 === "acotd")) || (data212 === "erf")) || (data212 === "erfinv")) || (data212 === "erfc")) || (data212 === "erfcinv")) || (data212 === "erfi")) || (data212 === "erfcx")) || (data212 === "dawson")) || (data212 === "gamma")) || (data212 === "lgamma")) || (data212 === "digamma")) || (data212 === "invdigamma")) || (data212 === "trigamma")) || (data212 === "airyai")) || (data212 === "airybi")) || (data212 === "airyaiprime")) || (data212 === "airybiprime")) || (data212 === "besselj0")) || (data212 === "besselj1")) || (data212 === "bessely0")) || (data212 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid212 = _errs503 === errors;
}
else {
var valid212 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfc"){
const _errs504 = errors;
if(errors === _errs504){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing73;
if((data.args === undefined) && (missing73 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing73}}];
return false;
}
else {
if(data.args !== undefined){
let data213 = data.args;
const _errs506 = errors;
if(errors === _errs506){
if(Array.isArray(data213)){
if(data213.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data213.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid216 = true;
const len68 = data213.length;
for(let i68=0; i68<len68; i68++){
let data214 = data213[i68];
const _errs508 = errors;
if(((!((typeof data214 == "number") && (isFinite(data214)))) && (typeof data214 !== "string")) && (!(data214 && typeof data214 == "object" && !Array.isArray(data214)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i68,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid216 = _errs508 === errors;
if(!valid216){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid215 = _errs506 === errors;
}
else {
var valid215 = true;
}
if(valid215){
if(data.type !== undefined){
let data215 = data.type;
const _errs510 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data215 === "abs") || (data215 === "sqrt")) || (data215 === "exp")) || (data215 === "log")) || (data215 === "log10")) || (data215 === "floor")) || (data215 === "ceil")) || (data215 === "sin")) || (data215 === "cos")) || (data215 === "tan")) || (data215 === "asin")) || (data215 === "acos")) || (data215 === "sinh")) || (data215 === "cosh")) || (data215 === "tanh")) || (data215 === "asinh")) || (data215 === "acosh")) || (data215 === "atanh")) || (data215 === "cbrt")) || (data215 === "abs2")) || (data215 === "inv")) || (data215 === "log2")) || (data215 === "log1p")) || (data215 === "exp2")) || (data215 === "expm1")) || (data215 === "deg2rad")) || (data215 === "rad2deg")) || (data215 === "sec")) || (data215 === "csc")) || (data215 === "cot")) || (data215 === "asec")) || (data215 === "acsc")) || (data215 === "acot")) || (data215 === "sech")) || (data215 === "csch")) || (data215 === "coth")) || (data215 === "asech")) || (data215 === "acsch")) || (data215 === "acoth")) || (data215 === "sind")) || (data215 === "cosd")) || (data215 === "tand")) || (data215 === "secd")) || (data215 === "cscd")) || (data215 === "cotd")) || (data215 === "asind")) || (data215 === "acosd")) || (data215 === "atand")) || (data215 === "asecd")) || (data215 === "acscd")) || (data215 === "acotd")) || (data215 === "erf")) || (data215 === "erfinv")) || (data215 === "erfc")) || (data215 === "erfcinv")) || (data215 === "erfi")) || (data215 === "erfcx")) || (data215 === "dawson")) || (data215 === "gamma")) || (data215 === "lgamma")) || (data215 === "digamma")) || (data215 === "invdigamma")) || (data215 === "trigamma")) || (data215 === "airyai")) || (data215 === "airybi")) || (data215 === "airyaiprime")) || (data215 === "airybiprime")) || (data215 === "besselj0")) || (data215 === "besselj1")) || (data215 === "bessely0")) || (data215 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid215 = _errs510 === errors;
}
else {
var valid215 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfcinv"){
const _errs511 = errors;
if(errors === _errs511){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing74;
if((data.args === undefined) && (missing74 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing74}}];
return false;
}
else {
if(data.args !== undefined){
let data216 = data.args;
const _errs513 = errors;
if(errors === _errs513){
if(Array.isArray(data216)){
if(data216.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data216.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid219 = true;
const len69 = data216.length;
for(let i69=0; i69<len69; i69++){
let data217 = data216[i69];
const _errs515 = errors;
if(((!((typeof data217 == "number") && (isFinite(data217)))) && (typeof data217 !== "string")) && (!(data217 && typeof data217 == "object" && !Array.isArray(data217)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i69,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid219 = _errs515 === errors;
if(!valid219){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid218 = _errs513 === errors;
}
else {
var valid218 = true;
}
if(valid218){
if(data.type !== undefined){
let data218 = data.type;
const _errs517 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data218 === "abs") || (data218 === "sqrt")) || (data218 === "exp")) || (data218 === "log")) || (data218 === "log10")) || (data218 === "floor")) || (data218 === "ceil")) || (data218 === "sin")) || (data218 === "cos")) || (data218 === "tan")) || (data218 === "asin")) || (data218 === "acos")) || (data218 === "sinh")) || (data218 === "cosh")) || (data218 === "tanh")) || (data218 === "asinh")) || (data218 === "acosh")) || (data218 === "atanh")) || (data218 === "cbrt")) || (data218 === "abs2")) || (data218 === "inv")) || (data218 === "log2")) || (data218 === "log1p")) || (data218 === "exp2")) || (data218 === "expm1")) || (data218 === "deg2rad")) || (data218 === "rad2deg")) || (data218 === "sec")) || (data218 === "csc")) || (data218 === "cot")) || (data218 === "asec")) || (data218 === "acsc")) || (data218 === "acot")) || (data218 === "sech")) || (data218 === "csch")) || (data218 === "coth")) || (data218 === "asech")) || (data218 === "acsch")) || (data218 === "acoth")) || (data218 === "sind")) || (data218 === "cosd")) || (data218 === "tand")) || (data218 === "secd")) || (data218 === "cscd")) || (data218 === "cotd")) || (data218 === "asind")) || (data218 === "acosd")) || (data218 === "atand")) || (data218 === "asecd")) || (data218 === "acscd")) || (data218 === "acotd")) || (data218 === "erf")) || (data218 === "erfinv")) || (data218 === "erfc")) || (data218 === "erfcinv")) || (data218 === "erfi")) || (data218 === "erfcx")) || (data218 === "dawson")) || (data218 === "gamma")) || (data218 === "lgamma")) || (data218 === "digamma")) || (data218 === "invdigamma")) || (data218 === "trigamma")) || (data218 === "airyai")) || (data218 === "airybi")) || (data218 === "airyaiprime")) || (data218 === "airybiprime")) || (data218 === "besselj0")) || (data218 === "besselj1")) || (data218 === "bessely0")) || (data218 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid218 = _errs517 === errors;
}
else {
var valid218 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfi"){
const _errs518 = errors;
if(errors === _errs518){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing75;
if((data.args === undefined) && (missing75 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing75}}];
return false;
}
else {
if(data.args !== undefined){
let data219 = data.args;
const _errs520 = errors;
if(errors === _errs520){
if(Array.isArray(data219)){
if(data219.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data219.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid222 = true;
const len70 = data219.length;
for(let i70=0; i70<len70; i70++){
let data220 = data219[i70];
const _errs522 = errors;
if(((!((typeof data220 == "number") && (isFinite(data220)))) && (typeof data220 !== "string")) && (!(data220 && typeof data220 == "object" && !Array.isArray(data220)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i70,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid222 = _errs522 === errors;
if(!valid222){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid221 = _errs520 === errors;
}
else {
var valid221 = true;
}
if(valid221){
if(data.type !== undefined){
let data221 = data.type;
const _errs524 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data221 === "abs") || (data221 === "sqrt")) || (data221 === "exp")) || (data221 === "log")) || (data221 === "log10")) || (data221 === "floor")) || (data221 === "ceil")) || (data221 === "sin")) || (data221 === "cos")) || (data221 === "tan")) || (data221 === "asin")) || (data221 === "acos")) || (data221 === "sinh")) || (data221 === "cosh")) || (data221 === "tanh")) || (data221 === "asinh")) || (data221 === "acosh")) || (data221 === "atanh")) || (data221 === "cbrt")) || (data221 === "abs2")) || (data221 === "inv")) || (data221 === "log2")) || (data221 === "log1p")) || (data221 === "exp2")) || (data221 === "expm1")) || (data221 === "deg2rad")) || (data221 === "rad2deg")) || (data221 === "sec")) || (data221 === "csc")) || (data221 === "cot")) || (data221 === "asec")) || (data221 === "acsc")) || (data221 === "acot")) || (data221 === "sech")) || (data221 === "csch")) || (data221 === "coth")) || (data221 === "asech")) || (data221 === "acsch")) || (data221 === "acoth")) || (data221 === "sind")) || (data221 === "cosd")) || (data221 === "tand")) || (data221 === "secd")) || (data221 === "cscd")) || (data221 === "cotd")) || (data221 === "asind")) || (data221 === "acosd")) || (data221 === "atand")) || (data221 === "asecd")) || (data221 === "acscd")) || (data221 === "acotd")) || (data221 === "erf")) || (data221 === "erfinv")) || (data221 === "erfc")) || (data221 === "erfcinv")) || (data221 === "erfi")) || (data221 === "erfcx")) || (data221 === "dawson")) || (data221 === "gamma")) || (data221 === "lgamma")) || (data221 === "digamma")) || (data221 === "invdigamma")) || (data221 === "trigamma")) || (data221 === "airyai")) || (data221 === "airybi")) || (data221 === "airyaiprime")) || (data221 === "airybiprime")) || (data221 === "besselj0")) || (data221 === "besselj1")) || (data221 === "bessely0")) || (data221 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid221 = _errs524 === errors;
}
else {
var valid221 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfcx"){
const _errs525 = errors;
if(errors === _errs525){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing76;
if((data.args === undefined) && (missing76 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing76}}];
return false;
}
else {
if(data.args !== undefined){
let data222 = data.args;
const _errs527 = errors;
if(errors === _errs527){
if(Array.isArray(data222)){
if(data222.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data222.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid225 = true;
const len71 = data222.length;
for(let i71=0; i71<len71; i71++){
let data223 = data222[i71];
const _errs529 = errors;
if(((!((typeof data223 == "number") && (isFinite(data223)))) && (typeof data223 !== "string")) && (!(data223 && typeof data223 == "object" && !Array.isArray(data223)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i71,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid225 = _errs529 === errors;
if(!valid225){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid224 = _errs527 === errors;
}
else {
var valid224 = true;
}
if(valid224){
if(data.type !== undefined){
let data224 = data.type;
const _errs531 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data224 === "abs") || (data224 === "sqrt")) || (data224 === "exp")) || (data224 === "log")) || (data224 === "log10")) || (data224 === "floor")) || (data224 === "ceil")) || (data224 === "sin")) || (data224 === "cos")) || (data224 === "tan")) || (data224 === "asin")) || (data224 === "acos")) || (data224 === "sinh")) || (data224 === "cosh")) || (data224 === "tanh")) || (data224 === "asinh")) || (data224 === "acosh")) || (data224 === "atanh")) || (data224 === "cbrt")) || (data224 === "abs2")) || (data224 === "inv")) || (data224 === "log2")) || (data224 === "log1p")) || (data224 === "exp2")) || (data224 === "expm1")) || (data224 === "deg2rad")) || (data224 === "rad2deg")) || (data224 === "sec")) || (data224 === "csc")) || (data224 === "cot")) || (data224 === "asec")) || (data224 === "acsc")) || (data224 === "acot")) || (data224 === "sech")) || (data224 === "csch")) || (data224 === "coth")) || (data224 === "asech")) || (data224 === "acsch")) || (data224 === "acoth")) || (data224 === "sind")) || (data224 === "cosd")) || (data224 === "tand")) || (data224 === "secd")) || (data224 === "cscd")) || (data224 === "cotd")) || (data224 === "asind")) || (data224 === "acosd")) || (data224 === "atand")) || (data224 === "asecd")) || (data224 === "acscd")) || (data224 === "acotd")) || (data224 === "erf")) || (data224 === "erfinv")) || (data224 === "erfc")) || (data224 === "erfcinv")) || (data224 === "erfi")) || (data224 === "erfcx")) || (data224 === "dawson")) || (data224 === "gamma")) || (data224 === "lgamma")) || (data224 === "digamma")) || (data224 === "invdigamma")) || (data224 === "trigamma")) || (data224 === "airyai")) || (data224 === "airybi")) || (data224 === "airyaiprime")) || (data224 === "airybiprime")) || (data224 === "besselj0")) || (data224 === "besselj1")) || (data224 === "bessely0")) || (data224 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid224 = _errs531 === errors;
}
else {
var valid224 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "dawson"){
const _errs532 = errors;
if(errors === _errs532){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing77;
if((data.args === undefined) && (missing77 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing77}}];
return false;
}
else {
if(data.args !== undefined){
let data225 = data.args;
const _errs534 = errors;
if(errors === _errs534){
if(Array.isArray(data225)){
if(data225.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data225.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid228 = true;
const len72 = data225.length;
for(let i72=0; i72<len72; i72++){
let data226 = data225[i72];
const _errs536 = errors;
if(((!((typeof data226 == "number") && (isFinite(data226)))) && (typeof data226 !== "string")) && (!(data226 && typeof data226 == "object" && !Array.isArray(data226)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i72,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid228 = _errs536 === errors;
if(!valid228){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid227 = _errs534 === errors;
}
else {
var valid227 = true;
}
if(valid227){
if(data.type !== undefined){
let data227 = data.type;
const _errs538 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data227 === "abs") || (data227 === "sqrt")) || (data227 === "exp")) || (data227 === "log")) || (data227 === "log10")) || (data227 === "floor")) || (data227 === "ceil")) || (data227 === "sin")) || (data227 === "cos")) || (data227 === "tan")) || (data227 === "asin")) || (data227 === "acos")) || (data227 === "sinh")) || (data227 === "cosh")) || (data227 === "tanh")) || (data227 === "asinh")) || (data227 === "acosh")) || (data227 === "atanh")) || (data227 === "cbrt")) || (data227 === "abs2")) || (data227 === "inv")) || (data227 === "log2")) || (data227 === "log1p")) || (data227 === "exp2")) || (data227 === "expm1")) || (data227 === "deg2rad")) || (data227 === "rad2deg")) || (data227 === "sec")) || (data227 === "csc")) || (data227 === "cot")) || (data227 === "asec")) || (data227 === "acsc")) || (data227 === "acot")) || (data227 === "sech")) || (data227 === "csch")) || (data227 === "coth")) || (data227 === "asech")) || (data227 === "acsch")) || (data227 === "acoth")) || (data227 === "sind")) || (data227 === "cosd")) || (data227 === "tand")) || (data227 === "secd")) || (data227 === "cscd")) || (data227 === "cotd")) || (data227 === "asind")) || (data227 === "acosd")) || (data227 === "atand")) || (data227 === "asecd")) || (data227 === "acscd")) || (data227 === "acotd")) || (data227 === "erf")) || (data227 === "erfinv")) || (data227 === "erfc")) || (data227 === "erfcinv")) || (data227 === "erfi")) || (data227 === "erfcx")) || (data227 === "dawson")) || (data227 === "gamma")) || (data227 === "lgamma")) || (data227 === "digamma")) || (data227 === "invdigamma")) || (data227 === "trigamma")) || (data227 === "airyai")) || (data227 === "airybi")) || (data227 === "airyaiprime")) || (data227 === "airybiprime")) || (data227 === "besselj0")) || (data227 === "besselj1")) || (data227 === "bessely0")) || (data227 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid227 = _errs538 === errors;
}
else {
var valid227 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "gamma"){
const _errs539 = errors;
if(errors === _errs539){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing78;
if((data.args === undefined) && (missing78 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing78}}];
return false;
}
else {
if(data.args !== undefined){
let data228 = data.args;
const _errs541 = errors;
if(errors === _errs541){
if(Array.isArray(data228)){
if(data228.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data228.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid231 = true;
const len73 = data228.length;
for(let i73=0; i73<len73; i73++){
let data229 = data228[i73];
const _errs543 = errors;
if(((!((typeof data229 == "number") && (isFinite(data229)))) && (typeof data229 !== "string")) && (!(data229 && typeof data229 == "object" && !Array.isArray(data229)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i73,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid231 = _errs543 === errors;
if(!valid231){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid230 = _errs541 === errors;
}
else {
var valid230 = true;
}
if(valid230){
if(data.type !== undefined){
let data230 = data.type;
const _errs545 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data230 === "abs") || (data230 === "sqrt")) || (data230 === "exp")) || (data230 === "log")) || (data230 === "log10")) || (data230 === "floor")) || (data230 === "ceil")) || (data230 === "sin")) || (data230 === "cos")) || (data230 === "tan")) || (data230 === "asin")) || (data230 === "acos")) || (data230 === "sinh")) || (data230 === "cosh")) || (data230 === "tanh")) || (data230 === "asinh")) || (data230 === "acosh")) || (data230 === "atanh")) || (data230 === "cbrt")) || (data230 === "abs2")) || (data230 === "inv")) || (data230 === "log2")) || (data230 === "log1p")) || (data230 === "exp2")) || (data230 === "expm1")) || (data230 === "deg2rad")) || (data230 === "rad2deg")) || (data230 === "sec")) || (data230 === "csc")) || (data230 === "cot")) || (data230 === "asec")) || (data230 === "acsc")) || (data230 === "acot")) || (data230 === "sech")) || (data230 === "csch")) || (data230 === "coth")) || (data230 === "asech")) || (data230 === "acsch")) || (data230 === "acoth")) || (data230 === "sind")) || (data230 === "cosd")) || (data230 === "tand")) || (data230 === "secd")) || (data230 === "cscd")) || (data230 === "cotd")) || (data230 === "asind")) || (data230 === "acosd")) || (data230 === "atand")) || (data230 === "asecd")) || (data230 === "acscd")) || (data230 === "acotd")) || (data230 === "erf")) || (data230 === "erfinv")) || (data230 === "erfc")) || (data230 === "erfcinv")) || (data230 === "erfi")) || (data230 === "erfcx")) || (data230 === "dawson")) || (data230 === "gamma")) || (data230 === "lgamma")) || (data230 === "digamma")) || (data230 === "invdigamma")) || (data230 === "trigamma")) || (data230 === "airyai")) || (data230 === "airybi")) || (data230 === "airyaiprime")) || (data230 === "airybiprime")) || (data230 === "besselj0")) || (data230 === "besselj1")) || (data230 === "bessely0")) || (data230 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid230 = _errs545 === errors;
}
else {
var valid230 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "lgamma"){
const _errs546 = errors;
if(errors === _errs546){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing79;
if((data.args === undefined) && (missing79 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing79}}];
return false;
}
else {
if(data.args !== undefined){
let data231 = data.args;
const _errs548 = errors;
if(errors === _errs548){
if(Array.isArray(data231)){
if(data231.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data231.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid234 = true;
const len74 = data231.length;
for(let i74=0; i74<len74; i74++){
let data232 = data231[i74];
const _errs550 = errors;
if(((!((typeof data232 == "number") && (isFinite(data232)))) && (typeof data232 !== "string")) && (!(data232 && typeof data232 == "object" && !Array.isArray(data232)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i74,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid234 = _errs550 === errors;
if(!valid234){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid233 = _errs548 === errors;
}
else {
var valid233 = true;
}
if(valid233){
if(data.type !== undefined){
let data233 = data.type;
const _errs552 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data233 === "abs") || (data233 === "sqrt")) || (data233 === "exp")) || (data233 === "log")) || (data233 === "log10")) || (data233 === "floor")) || (data233 === "ceil")) || (data233 === "sin")) || (data233 === "cos")) || (data233 === "tan")) || (data233 === "asin")) || (data233 === "acos")) || (data233 === "sinh")) || (data233 === "cosh")) || (data233 === "tanh")) || (data233 === "asinh")) || (data233 === "acosh")) || (data233 === "atanh")) || (data233 === "cbrt")) || (data233 === "abs2")) || (data233 === "inv")) || (data233 === "log2")) || (data233 === "log1p")) || (data233 === "exp2")) || (data233 === "expm1")) || (data233 === "deg2rad")) || (data233 === "rad2deg")) || (data233 === "sec")) || (data233 === "csc")) || (data233 === "cot")) || (data233 === "asec")) || (data233 === "acsc")) || (data233 === "acot")) || (data233 === "sech")) || (data233 === "csch")) || (data233 === "coth")) || (data233 === "asech")) || (data233 === "acsch")) || (data233 === "acoth")) || (data233 === "sind")) || (data233 === "cosd")) || (data233 === "tand")) || (data233 === "secd")) || (data233 === "cscd")) || (data233 === "cotd")) || (data233 === "asind")) || (data233 === "acosd")) || (data233 === "atand")) || (data233 === "asecd")) || (data233 === "acscd")) || (data233 === "acotd")) || (data233 === "erf")) || (data233 === "erfinv")) || (data233 === "erfc")) || (data233 === "erfcinv")) || (data233 === "erfi")) || (data233 === "erfcx")) || (data233 === "dawson")) || (data233 === "gamma")) || (data233 === "lgamma")) || (data233 === "digamma")) || (data233 === "invdigamma")) || (data233 === "trigamma")) || (data233 === "airyai")) || (data233 === "airybi")) || (data233 === "airyaiprime")) || (data233 === "airybiprime")) || (data233 === "besselj0")) || (data233 === "besselj1")) || (data233 === "bessely0")) || (data233 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid233 = _errs552 === errors;
}
else {
var valid233 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "digamma"){
const _errs553 = errors;
if(errors === _errs553){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing80;
if((data.args === undefined) && (missing80 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing80}}];
return false;
}
else {
if(data.args !== undefined){
let data234 = data.args;
const _errs555 = errors;
if(errors === _errs555){
if(Array.isArray(data234)){
if(data234.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data234.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid237 = true;
const len75 = data234.length;
for(let i75=0; i75<len75; i75++){
let data235 = data234[i75];
const _errs557 = errors;
if(((!((typeof data235 == "number") && (isFinite(data235)))) && (typeof data235 !== "string")) && (!(data235 && typeof data235 == "object" && !Array.isArray(data235)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i75,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid237 = _errs557 === errors;
if(!valid237){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid236 = _errs555 === errors;
}
else {
var valid236 = true;
}
if(valid236){
if(data.type !== undefined){
let data236 = data.type;
const _errs559 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data236 === "abs") || (data236 === "sqrt")) || (data236 === "exp")) || (data236 === "log")) || (data236 === "log10")) || (data236 === "floor")) || (data236 === "ceil")) || (data236 === "sin")) || (data236 === "cos")) || (data236 === "tan")) || (data236 === "asin")) || (data236 === "acos")) || (data236 === "sinh")) || (data236 === "cosh")) || (data236 === "tanh")) || (data236 === "asinh")) || (data236 === "acosh")) || (data236 === "atanh")) || (data236 === "cbrt")) || (data236 === "abs2")) || (data236 === "inv")) || (data236 === "log2")) || (data236 === "log1p")) || (data236 === "exp2")) || (data236 === "expm1")) || (data236 === "deg2rad")) || (data236 === "rad2deg")) || (data236 === "sec")) || (data236 === "csc")) || (data236 === "cot")) || (data236 === "asec")) || (data236 === "acsc")) || (data236 === "acot")) || (data236 === "sech")) || (data236 === "csch")) || (data236 === "coth")) || (data236 === "asech")) || (data236 === "acsch")) || (data236 === "acoth")) || (data236 === "sind")) || (data236 === "cosd")) || (data236 === "tand")) || (data236 === "secd")) || (data236 === "cscd")) || (data236 === "cotd")) || (data236 === "asind")) || (data236 === "acosd")) || (data236 === "atand")) || (data236 === "asecd")) || (data236 === "acscd")) || (data236 === "acotd")) || (data236 === "erf")) || (data236 === "erfinv")) || (data236 === "erfc")) || (data236 === "erfcinv")) || (data236 === "erfi")) || (data236 === "erfcx")) || (data236 === "dawson")) || (data236 === "gamma")) || (data236 === "lgamma")) || (data236 === "digamma")) || (data236 === "invdigamma")) || (data236 === "trigamma")) || (data236 === "airyai")) || (data236 === "airybi")) || (data236 === "airyaiprime")) || (data236 === "airybiprime")) || (data236 === "besselj0")) || (data236 === "besselj1")) || (data236 === "bessely0")) || (data236 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid236 = _errs559 === errors;
}
else {
var valid236 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "invdigamma"){
const _errs560 = errors;
if(errors === _errs560){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing81;
if((data.args === undefined) && (missing81 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing81}}];
return false;
}
else {
if(data.args !== undefined){
let data237 = data.args;
const _errs562 = errors;
if(errors === _errs562){
if(Array.isArray(data237)){
if(data237.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data237.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid240 = true;
const len76 = data237.length;
for(let i76=0; i76<len76; i76++){
let data238 = data237[i76];
const _errs564 = errors;
if(((!((typeof data238 == "number") && (isFinite(data238)))) && (typeof data238 !== "string")) && (!(data238 && typeof data238 == "object" && !Array.isArray(data238)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i76,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid240 = _errs564 === errors;
if(!valid240){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid239 = _errs562 === errors;
}
else {
var valid239 = true;
}
if(valid239){
if(data.type !== undefined){
let data239 = data.type;
const _errs566 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data239 === "abs") || (data239 === "sqrt")) || (data239 === "exp")) || (data239 === "log")) || (data239 === "log10")) || (data239 === "floor")) || (data239 === "ceil")) || (data239 === "sin")) || (data239 === "cos")) || (data239 === "tan")) || (data239 === "asin")) || (data239 === "acos")) || (data239 === "sinh")) || (data239 === "cosh")) || (data239 === "tanh")) || (data239 === "asinh")) || (data239 === "acosh")) || (data239 === "atanh")) || (data239 === "cbrt")) || (data239 === "abs2")) || (data239 === "inv")) || (data239 === "log2")) || (data239 === "log1p")) || (data239 === "exp2")) || (data239 === "expm1")) || (data239 === "deg2rad")) || (data239 === "rad2deg")) || (data239 === "sec")) || (data239 === "csc")) || (data239 === "cot")) || (data239 === "asec")) || (data239 === "acsc")) || (data239 === "acot")) || (data239 === "sech")) || (data239 === "csch")) || (data239 === "coth")) || (data239 === "asech")) || (data239 === "acsch")) || (data239 === "acoth")) || (data239 === "sind")) || (data239 === "cosd")) || (data239 === "tand")) || (data239 === "secd")) || (data239 === "cscd")) || (data239 === "cotd")) || (data239 === "asind")) || (data239 === "acosd")) || (data239 === "atand")) || (data239 === "asecd")) || (data239 === "acscd")) || (data239 === "acotd")) || (data239 === "erf")) || (data239 === "erfinv")) || (data239 === "erfc")) || (data239 === "erfcinv")) || (data239 === "erfi")) || (data239 === "erfcx")) || (data239 === "dawson")) || (data239 === "gamma")) || (data239 === "lgamma")) || (data239 === "digamma")) || (data239 === "invdigamma")) || (data239 === "trigamma")) || (data239 === "airyai")) || (data239 === "airybi")) || (data239 === "airyaiprime")) || (data239 === "airybiprime")) || (data239 === "besselj0")) || (data239 === "besselj1")) || (data239 === "bessely0")) || (data239 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid239 = _errs566 === errors;
}
else {
var valid239 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "trigamma"){
const _errs567 = errors;
if(errors === _errs567){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing82;
if((data.args === undefined) && (missing82 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing82}}];
return false;
}
else {
if(data.args !== undefined){
let data240 = data.args;
const _errs569 = errors;
if(errors === _errs569){
if(Array.isArray(data240)){
if(data240.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data240.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid243 = true;
const len77 = data240.length;
for(let i77=0; i77<len77; i77++){
let data241 = data240[i77];
const _errs571 = errors;
if(((!((typeof data241 == "number") && (isFinite(data241)))) && (typeof data241 !== "string")) && (!(data241 && typeof data241 == "object" && !Array.isArray(data241)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i77,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid243 = _errs571 === errors;
if(!valid243){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid242 = _errs569 === errors;
}
else {
var valid242 = true;
}
if(valid242){
if(data.type !== undefined){
let data242 = data.type;
const _errs573 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data242 === "abs") || (data242 === "sqrt")) || (data242 === "exp")) || (data242 === "log")) || (data242 === "log10")) || (data242 === "floor")) || (data242 === "ceil")) || (data242 === "sin")) || (data242 === "cos")) || (data242 === "tan")) || (data242 === "asin")) || (data242 === "acos")) || (data242 === "sinh")) || (data242 === "cosh")) || (data242 === "tanh")) || (data242 === "asinh")) || (data242 === "acosh")) || (data242 === "atanh")) || (data242 === "cbrt")) || (data242 === "abs2")) || (data242 === "inv")) || (data242 === "log2")) || (data242 === "log1p")) || (data242 === "exp2")) || (data242 === "expm1")) || (data242 === "deg2rad")) || (data242 === "rad2deg")) || (data242 === "sec")) || (data242 === "csc")) || (data242 === "cot")) || (data242 === "asec")) || (data242 === "acsc")) || (data242 === "acot")) || (data242 === "sech")) || (data242 === "csch")) || (data242 === "coth")) || (data242 === "asech")) || (data242 === "acsch")) || (data242 === "acoth")) || (data242 === "sind")) || (data242 === "cosd")) || (data242 === "tand")) || (data242 === "secd")) || (data242 === "cscd")) || (data242 === "cotd")) || (data242 === "asind")) || (data242 === "acosd")) || (data242 === "atand")) || (data242 === "asecd")) || (data242 === "acscd")) || (data242 === "acotd")) || (data242 === "erf")) || (data242 === "erfinv")) || (data242 === "erfc")) || (data242 === "erfcinv")) || (data242 === "erfi")) || (data242 === "erfcx")) || (data242 === "dawson")) || (data242 === "gamma")) || (data242 === "lgamma")) || (data242 === "digamma")) || (data242 === "invdigamma")) || (data242 === "trigamma")) || (data242 === "airyai")) || (data242 === "airybi")) || (data242 === "airyaiprime")) || (data242 === "airybiprime")) || (data242 === "besselj0")) || (data242 === "besselj1")) || (data242 === "bessely0")) || (data242 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid242 = _errs573 === errors;
}
else {
var valid242 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airyai"){
const _errs574 = errors;
if(errors === _errs574){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing83;
if((data.args === undefined) && (missing83 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing83}}];
return false;
}
else {
if(data.args !== undefined){
let data243 = data.args;
const _errs576 = errors;
if(errors === _errs576){
if(Array.isArray(data243)){
if(data243.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data243.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid246 = true;
const len78 = data243.length;
for(let i78=0; i78<len78; i78++){
let data244 = data243[i78];
const _errs578 = errors;
if(((!((typeof data244 == "number") && (isFinite(data244)))) && (typeof data244 !== "string")) && (!(data244 && typeof data244 == "object" && !Array.isArray(data244)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i78,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid246 = _errs578 === errors;
if(!valid246){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid245 = _errs576 === errors;
}
else {
var valid245 = true;
}
if(valid245){
if(data.type !== undefined){
let data245 = data.type;
const _errs580 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data245 === "abs") || (data245 === "sqrt")) || (data245 === "exp")) || (data245 === "log")) || (data245 === "log10")) || (data245 === "floor")) || (data245 === "ceil")) || (data245 === "sin")) || (data245 === "cos")) || (data245 === "tan")) || (data245 === "asin")) || (data245 === "acos")) || (data245 === "sinh")) || (data245 === "cosh")) || (data245 === "tanh")) || (data245 === "asinh")) || (data245 === "acosh")) || (data245 === "atanh")) || (data245 === "cbrt")) || (data245 === "abs2")) || (data245 === "inv")) || (data245 === "log2")) || (data245 === "log1p")) || (data245 === "exp2")) || (data245 === "expm1")) || (data245 === "deg2rad")) || (data245 === "rad2deg")) || (data245 === "sec")) || (data245 === "csc")) || (data245 === "cot")) || (data245 === "asec")) || (data245 === "acsc")) || (data245 === "acot")) || (data245 === "sech")) || (data245 === "csch")) || (data245 === "coth")) || (data245 === "asech")) || (data245 === "acsch")) || (data245 === "acoth")) || (data245 === "sind")) || (data245 === "cosd")) || (data245 === "tand")) || (data245 === "secd")) || (data245 === "cscd")) || (data245 === "cotd")) || (data245 === "asind")) || (data245 === "acosd")) || (data245 === "atand")) || (data245 === "asecd")) || (data245 === "acscd")) || (data245 === "acotd")) || (data245 === "erf")) || (data245 === "erfinv")) || (data245 === "erfc")) || (data245 === "erfcinv")) || (data245 === "erfi")) || (data245 === "erfcx")) || (data245 === "dawson")) || (data245 === "gamma")) || (data245 === "lgamma")) || (data245 === "digamma")) || (data245 === "invdigamma")) || (data245 === "trigamma")) || (data245 === "airyai")) || (data245 === "airybi")) || (data245 === "airyaiprime")) || (data245 === "airybiprime")) || (data245 === "besselj0")) || (data245 === "besselj1")) || (data245 === "bessely0")) || (data245 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid245 = _errs580 === errors;
}
else {
var valid245 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airybi"){
const _errs581 = errors;
if(errors === _errs581){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing84;
if((data.args === undefined) && (missing84 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing84}}];
return false;
}
else {
if(data.args !== undefined){
let data246 = data.args;
const _errs583 = errors;
if(errors === _errs583){
if(Array.isArray(data246)){
if(data246.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data246.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid249 = true;
const len79 = data246.length;
for(let i79=0; i79<len79; i79++){
let data247 = data246[i79];
const _errs585 = errors;
if(((!((typeof data247 == "number") && (isFinite(data247)))) && (typeof data247 !== "string")) && (!(data247 && typeof data247 == "object" && !Array.isArray(data247)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i79,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid249 = _errs585 === errors;
if(!valid249){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid248 = _errs583 === errors;
}
else {
var valid248 = true;
}
if(valid248){
if(data.type !== undefined){
let data248 = data.type;
const _errs587 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data248 === "abs") || (data248 === "sqrt")) || (data248 === "exp")) || (data248 === "log")) || (data248 === "log10")) || (data248 === "floor")) || (data248 === "ceil")) || (data248 === "sin")) || (data248 === "cos")) || (data248 === "tan")) || (data248 === "asin")) || (data248 === "acos")) || (data248 === "sinh")) || (data248 === "cosh")) || (data248 === "tanh")) || (data248 === "asinh")) || (data248 === "acosh")) || (data248 === "atanh")) || (data248 === "cbrt")) || (data248 === "abs2")) || (data248 === "inv")) || (data248 === "log2")) || (data248 === "log1p")) || (data248 === "exp2")) || (data248 === "expm1")) || (data248 === "deg2rad")) || (data248 === "rad2deg")) || (data248 === "sec")) || (data248 === "csc")) || (data248 === "cot")) || (data248 === "asec")) || (data248 === "acsc")) || (data248 === "acot")) || (data248 === "sech")) || (data248 === "csch")) || (data248 === "coth")) || (data248 === "asech")) || (data248 === "acsch")) || (data248 === "acoth")) || (data248 === "sind")) || (data248 === "cosd")) || (data248 === "tand")) || (data248 === "secd")) || (data248 === "cscd")) || (data248 === "cotd")) || (data248 === "asind")) || (data248 === "acosd")) || (data248 === "atand")) || (data248 === "asecd")) || (data248 === "acscd")) || (data248 === "acotd")) || (data248 === "erf")) || (data248 === "erfinv")) || (data248 === "erfc")) || (data248 === "erfcinv")) || (data248 === "erfi")) || (data248 === "erfcx")) || (data248 === "dawson")) || (data248 === "gamma")) || (data248 === "lgamma")) || (data248 === "digamma")) || (data248 === "invdigamma")) || (data248 === "trigamma")) || (data248 === "airyai")) || (data248 === "airybi")) || (data248 === "airyaiprime")) || (data248 === "airybiprime")) || (data248 === "besselj0")) || (data248 === "besselj1")) || (data248 === "bessely0")) || (data248 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid248 = _errs587 === errors;
}
else {
var valid248 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airyaiprime"){
const _errs588 = errors;
if(errors === _errs588){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing85;
if((data.args === undefined) && (missing85 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing85}}];
return false;
}
else {
if(data.args !== undefined){
let data249 = data.args;
const _errs590 = errors;
if(errors === _errs590){
if(Array.isArray(data249)){
if(data249.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data249.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid252 = true;
const len80 = data249.length;
for(let i80=0; i80<len80; i80++){
let data250 = data249[i80];
const _errs592 = errors;
if(((!((typeof data250 == "number") && (isFinite(data250)))) && (typeof data250 !== "string")) && (!(data250 && typeof data250 == "object" && !Array.isArray(data250)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i80,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid252 = _errs592 === errors;
if(!valid252){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid251 = _errs590 === errors;
}
else {
var valid251 = true;
}
if(valid251){
if(data.type !== undefined){
let data251 = data.type;
const _errs594 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data251 === "abs") || (data251 === "sqrt")) || (data251 === "exp")) || (data251 === "log")) || (data251 === "log10")) || (data251 === "floor")) || (data251 === "ceil")) || (data251 === "sin")) || (data251 === "cos")) || (data251 === "tan")) || (data251 === "asin")) || (data251 === "acos")) || (data251 === "sinh")) || (data251 === "cosh")) || (data251 === "tanh")) || (data251 === "asinh")) || (data251 === "acosh")) || (data251 === "atanh")) || (data251 === "cbrt")) || (data251 === "abs2")) || (data251 === "inv")) || (data251 === "log2")) || (data251 === "log1p")) || (data251 === "exp2")) || (data251 === "expm1")) || (data251 === "deg2rad")) || (data251 === "rad2deg")) || (data251 === "sec")) || (data251 === "csc")) || (data251 === "cot")) || (data251 === "asec")) || (data251 === "acsc")) || (data251 === "acot")) || (data251 === "sech")) || (data251 === "csch")) || (data251 === "coth")) || (data251 === "asech")) || (data251 === "acsch")) || (data251 === "acoth")) || (data251 === "sind")) || (data251 === "cosd")) || (data251 === "tand")) || (data251 === "secd")) || (data251 === "cscd")) || (data251 === "cotd")) || (data251 === "asind")) || (data251 === "acosd")) || (data251 === "atand")) || (data251 === "asecd")) || (data251 === "acscd")) || (data251 === "acotd")) || (data251 === "erf")) || (data251 === "erfinv")) || (data251 === "erfc")) || (data251 === "erfcinv")) || (data251 === "erfi")) || (data251 === "erfcx")) || (data251 === "dawson")) || (data251 === "gamma")) || (data251 === "lgamma")) || (data251 === "digamma")) || (data251 === "invdigamma")) || (data251 === "trigamma")) || (data251 === "airyai")) || (data251 === "airybi")) || (data251 === "airyaiprime")) || (data251 === "airybiprime")) || (data251 === "besselj0")) || (data251 === "besselj1")) || (data251 === "bessely0")) || (data251 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid251 = _errs594 === errors;
}
else {
var valid251 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airybiprime"){
const _errs595 = errors;
if(errors === _errs595){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing86;
if((data.args === undefined) && (missing86 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing86}}];
return false;
}
else {
if(data.args !== undefined){
let data252 = data.args;
const _errs597 = errors;
if(errors === _errs597){
if(Array.isArray(data252)){
if(data252.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data252.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid255 = true;
const len81 = data252.length;
for(let i81=0; i81<len81; i81++){
let data253 = data252[i81];
const _errs599 = errors;
if(((!((typeof data253 == "number") && (isFinite(data253)))) && (typeof data253 !== "string")) && (!(data253 && typeof data253 == "object" && !Array.isArray(data253)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i81,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid255 = _errs599 === errors;
if(!valid255){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid254 = _errs597 === errors;
}
else {
var valid254 = true;
}
if(valid254){
if(data.type !== undefined){
let data254 = data.type;
const _errs601 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data254 === "abs") || (data254 === "sqrt")) || (data254 === "exp")) || (data254 === "log")) || (data254 === "log10")) || (data254 === "floor")) || (data254 === "ceil")) || (data254 === "sin")) || (data254 === "cos")) || (data254 === "tan")) || (data254 === "asin")) || (data254 === "acos")) || (data254 === "sinh")) || (data254 === "cosh")) || (data254 === "tanh")) || (data254 === "asinh")) || (data254 === "acosh")) || (data254 === "atanh")) || (data254 === "cbrt")) || (data254 === "abs2")) || (data254 === "inv")) || (data254 === "log2")) || (data254 === "log1p")) || (data254 === "exp2")) || (data254 === "expm1")) || (data254 === "deg2rad")) || (data254 === "rad2deg")) || (data254 === "sec")) || (data254 === "csc")) || (data254 === "cot")) || (data254 === "asec")) || (data254 === "acsc")) || (data254 === "acot")) || (data254 === "sech")) || (data254 === "csch")) || (data254 === "coth")) || (data254 === "asech")) || (data254 === "acsch")) || (data254 === "acoth")) || (data254 === "sind")) || (data254 === "cosd")) || (data254 === "tand")) || (data254 === "secd")) || (data254 === "cscd")) || (data254 === "cotd")) || (data254 === "asind")) || (data254 === "acosd")) || (data254 === "atand")) || (data254 === "asecd")) || (data254 === "acscd")) || (data254 === "acotd")) || (data254 === "erf")) || (data254 === "erfinv")) || (data254 === "erfc")) || (data254 === "erfcinv")) || (data254 === "erfi")) || (data254 === "erfcx")) || (data254 === "dawson")) || (data254 === "gamma")) || (data254 === "lgamma")) || (data254 === "digamma")) || (data254 === "invdigamma")) || (data254 === "trigamma")) || (data254 === "airyai")) || (data254 === "airybi")) || (data254 === "airyaiprime")) || (data254 === "airybiprime")) || (data254 === "besselj0")) || (data254 === "besselj1")) || (data254 === "bessely0")) || (data254 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid254 = _errs601 === errors;
}
else {
var valid254 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "besselj0"){
const _errs602 = errors;
if(errors === _errs602){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing87;
if((data.args === undefined) && (missing87 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing87}}];
return false;
}
else {
if(data.args !== undefined){
let data255 = data.args;
const _errs604 = errors;
if(errors === _errs604){
if(Array.isArray(data255)){
if(data255.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data255.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid258 = true;
const len82 = data255.length;
for(let i82=0; i82<len82; i82++){
let data256 = data255[i82];
const _errs606 = errors;
if(((!((typeof data256 == "number") && (isFinite(data256)))) && (typeof data256 !== "string")) && (!(data256 && typeof data256 == "object" && !Array.isArray(data256)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i82,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid258 = _errs606 === errors;
if(!valid258){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid257 = _errs604 === errors;
}
else {
var valid257 = true;
}
if(valid257){
if(data.type !== undefined){
let data257 = data.type;
const _errs608 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data257 === "abs") || (data257 === "sqrt")) || (data257 === "exp")) || (data257 === "log")) || (data257 === "log10")) || (data257 === "floor")) || (data257 === "ceil")) || (data257 === "sin")) || (data257 === "cos")) || (data257 === "tan")) || (data257 === "asin")) || (data257 === "acos")) || (data257 === "sinh")) || (data257 === "cosh")) || (data257 === "tanh")) || (data257 === "asinh")) || (data257 === "acosh")) || (data257 === "atanh")) || (data257 === "cbrt")) || (data257 === "abs2")) || (data257 === "inv")) || (data257 === "log2")) || (data257 === "log1p")) || (data257 === "exp2")) || (data257 === "expm1")) || (data257 === "deg2rad")) || (data257 === "rad2deg")) || (data257 === "sec")) || (data257 === "csc")) || (data257 === "cot")) || (data257 === "asec")) || (data257 === "acsc")) || (data257 === "acot")) || (data257 === "sech")) || (data257 === "csch")) || (data257 === "coth")) || (data257 === "asech")) || (data257 === "acsch")) || (data257 === "acoth")) || (data257 === "sind")) || (data257 === "cosd")) || (data257 === "tand")) || (data257 === "secd")) || (data257 === "cscd")) || (data257 === "cotd")) || (data257 === "asind")) || (data257 === "acosd")) || (data257 === "atand")) || (data257 === "asecd")) || (data257 === "acscd")) || (data257 === "acotd")) || (data257 === "erf")) || (data257 === "erfinv")) || (data257 === "erfc")) || (data257 === "erfcinv")) || (data257 === "erfi")) || (data257 === "erfcx")) || (data257 === "dawson")) || (data257 === "gamma")) || (data257 === "lgamma")) || (data257 === "digamma")) || (data257 === "invdigamma")) || (data257 === "trigamma")) || (data257 === "airyai")) || (data257 === "airybi")) || (data257 === "airyaiprime")) || (data257 === "airybiprime")) || (data257 === "besselj0")) || (data257 === "besselj1")) || (data257 === "bessely0")) || (data257 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid257 = _errs608 === errors;
}
else {
var valid257 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "besselj1"){
const _errs609 = errors;
if(errors === _errs609){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing88;
if((data.args === undefined) && (missing88 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing88}}];
return false;
}
else {
if(data.args !== undefined){
let data258 = data.args;
const _errs611 = errors;
if(errors === _errs611){
if(Array.isArray(data258)){
if(data258.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data258.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid261 = true;
const len83 = data258.length;
for(let i83=0; i83<len83; i83++){
let data259 = data258[i83];
const _errs613 = errors;
if(((!((typeof data259 == "number") && (isFinite(data259)))) && (typeof data259 !== "string")) && (!(data259 && typeof data259 == "object" && !Array.isArray(data259)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i83,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid261 = _errs613 === errors;
if(!valid261){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid260 = _errs611 === errors;
}
else {
var valid260 = true;
}
if(valid260){
if(data.type !== undefined){
let data260 = data.type;
const _errs615 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data260 === "abs") || (data260 === "sqrt")) || (data260 === "exp")) || (data260 === "log")) || (data260 === "log10")) || (data260 === "floor")) || (data260 === "ceil")) || (data260 === "sin")) || (data260 === "cos")) || (data260 === "tan")) || (data260 === "asin")) || (data260 === "acos")) || (data260 === "sinh")) || (data260 === "cosh")) || (data260 === "tanh")) || (data260 === "asinh")) || (data260 === "acosh")) || (data260 === "atanh")) || (data260 === "cbrt")) || (data260 === "abs2")) || (data260 === "inv")) || (data260 === "log2")) || (data260 === "log1p")) || (data260 === "exp2")) || (data260 === "expm1")) || (data260 === "deg2rad")) || (data260 === "rad2deg")) || (data260 === "sec")) || (data260 === "csc")) || (data260 === "cot")) || (data260 === "asec")) || (data260 === "acsc")) || (data260 === "acot")) || (data260 === "sech")) || (data260 === "csch")) || (data260 === "coth")) || (data260 === "asech")) || (data260 === "acsch")) || (data260 === "acoth")) || (data260 === "sind")) || (data260 === "cosd")) || (data260 === "tand")) || (data260 === "secd")) || (data260 === "cscd")) || (data260 === "cotd")) || (data260 === "asind")) || (data260 === "acosd")) || (data260 === "atand")) || (data260 === "asecd")) || (data260 === "acscd")) || (data260 === "acotd")) || (data260 === "erf")) || (data260 === "erfinv")) || (data260 === "erfc")) || (data260 === "erfcinv")) || (data260 === "erfi")) || (data260 === "erfcx")) || (data260 === "dawson")) || (data260 === "gamma")) || (data260 === "lgamma")) || (data260 === "digamma")) || (data260 === "invdigamma")) || (data260 === "trigamma")) || (data260 === "airyai")) || (data260 === "airybi")) || (data260 === "airyaiprime")) || (data260 === "airybiprime")) || (data260 === "besselj0")) || (data260 === "besselj1")) || (data260 === "bessely0")) || (data260 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid260 = _errs615 === errors;
}
else {
var valid260 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "bessely0"){
const _errs616 = errors;
if(errors === _errs616){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing89;
if((data.args === undefined) && (missing89 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing89}}];
return false;
}
else {
if(data.args !== undefined){
let data261 = data.args;
const _errs618 = errors;
if(errors === _errs618){
if(Array.isArray(data261)){
if(data261.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data261.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid264 = true;
const len84 = data261.length;
for(let i84=0; i84<len84; i84++){
let data262 = data261[i84];
const _errs620 = errors;
if(((!((typeof data262 == "number") && (isFinite(data262)))) && (typeof data262 !== "string")) && (!(data262 && typeof data262 == "object" && !Array.isArray(data262)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i84,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid264 = _errs620 === errors;
if(!valid264){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid263 = _errs618 === errors;
}
else {
var valid263 = true;
}
if(valid263){
if(data.type !== undefined){
let data263 = data.type;
const _errs622 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data263 === "abs") || (data263 === "sqrt")) || (data263 === "exp")) || (data263 === "log")) || (data263 === "log10")) || (data263 === "floor")) || (data263 === "ceil")) || (data263 === "sin")) || (data263 === "cos")) || (data263 === "tan")) || (data263 === "asin")) || (data263 === "acos")) || (data263 === "sinh")) || (data263 === "cosh")) || (data263 === "tanh")) || (data263 === "asinh")) || (data263 === "acosh")) || (data263 === "atanh")) || (data263 === "cbrt")) || (data263 === "abs2")) || (data263 === "inv")) || (data263 === "log2")) || (data263 === "log1p")) || (data263 === "exp2")) || (data263 === "expm1")) || (data263 === "deg2rad")) || (data263 === "rad2deg")) || (data263 === "sec")) || (data263 === "csc")) || (data263 === "cot")) || (data263 === "asec")) || (data263 === "acsc")) || (data263 === "acot")) || (data263 === "sech")) || (data263 === "csch")) || (data263 === "coth")) || (data263 === "asech")) || (data263 === "acsch")) || (data263 === "acoth")) || (data263 === "sind")) || (data263 === "cosd")) || (data263 === "tand")) || (data263 === "secd")) || (data263 === "cscd")) || (data263 === "cotd")) || (data263 === "asind")) || (data263 === "acosd")) || (data263 === "atand")) || (data263 === "asecd")) || (data263 === "acscd")) || (data263 === "acotd")) || (data263 === "erf")) || (data263 === "erfinv")) || (data263 === "erfc")) || (data263 === "erfcinv")) || (data263 === "erfi")) || (data263 === "erfcx")) || (data263 === "dawson")) || (data263 === "gamma")) || (data263 === "lgamma")) || (data263 === "digamma")) || (data263 === "invdigamma")) || (data263 === "trigamma")) || (data263 === "airyai")) || (data263 === "airybi")) || (data263 === "airyaiprime")) || (data263 === "airybiprime")) || (data263 === "besselj0")) || (data263 === "besselj1")) || (data263 === "bessely0")) || (data263 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid263 = _errs622 === errors;
}
else {
var valid263 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "bessely1"){
const _errs623 = errors;
if(errors === _errs623){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing90;
if((data.args === undefined) && (missing90 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing90}}];
return false;
}
else {
if(data.args !== undefined){
let data264 = data.args;
const _errs625 = errors;
if(errors === _errs625){
if(Array.isArray(data264)){
if(data264.length > 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data264.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid267 = true;
const len85 = data264.length;
for(let i85=0; i85<len85; i85++){
let data265 = data264[i85];
const _errs627 = errors;
if(((!((typeof data265 == "number") && (isFinite(data265)))) && (typeof data265 !== "string")) && (!(data265 && typeof data265 == "object" && !Array.isArray(data265)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i85,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid267 = _errs627 === errors;
if(!valid267){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid266 = _errs625 === errors;
}
else {
var valid266 = true;
}
if(valid266){
if(data.type !== undefined){
let data266 = data.type;
const _errs629 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data266 === "abs") || (data266 === "sqrt")) || (data266 === "exp")) || (data266 === "log")) || (data266 === "log10")) || (data266 === "floor")) || (data266 === "ceil")) || (data266 === "sin")) || (data266 === "cos")) || (data266 === "tan")) || (data266 === "asin")) || (data266 === "acos")) || (data266 === "sinh")) || (data266 === "cosh")) || (data266 === "tanh")) || (data266 === "asinh")) || (data266 === "acosh")) || (data266 === "atanh")) || (data266 === "cbrt")) || (data266 === "abs2")) || (data266 === "inv")) || (data266 === "log2")) || (data266 === "log1p")) || (data266 === "exp2")) || (data266 === "expm1")) || (data266 === "deg2rad")) || (data266 === "rad2deg")) || (data266 === "sec")) || (data266 === "csc")) || (data266 === "cot")) || (data266 === "asec")) || (data266 === "acsc")) || (data266 === "acot")) || (data266 === "sech")) || (data266 === "csch")) || (data266 === "coth")) || (data266 === "asech")) || (data266 === "acsch")) || (data266 === "acoth")) || (data266 === "sind")) || (data266 === "cosd")) || (data266 === "tand")) || (data266 === "secd")) || (data266 === "cscd")) || (data266 === "cotd")) || (data266 === "asind")) || (data266 === "acosd")) || (data266 === "atand")) || (data266 === "asecd")) || (data266 === "acscd")) || (data266 === "acotd")) || (data266 === "erf")) || (data266 === "erfinv")) || (data266 === "erfc")) || (data266 === "erfcinv")) || (data266 === "erfi")) || (data266 === "erfcx")) || (data266 === "dawson")) || (data266 === "gamma")) || (data266 === "lgamma")) || (data266 === "digamma")) || (data266 === "invdigamma")) || (data266 === "trigamma")) || (data266 === "airyai")) || (data266 === "airybi")) || (data266 === "airyaiprime")) || (data266 === "airybiprime")) || (data266 === "besselj0")) || (data266 === "besselj1")) || (data266 === "bessely0")) || (data266 === "bessely1"))){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid266 = _errs629 === errors;
}
else {
var valid266 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atan"){
const _errs630 = errors;
if(errors === _errs630){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing91;
if((data.args === undefined) && (missing91 = "args")){
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/7/required",keyword:"required",params:{missingProperty: missing91}}];
return false;
}
else {
if(data.args !== undefined){
let data267 = data.args;
const _errs632 = errors;
if(errors === _errs632){
if(Array.isArray(data267)){
if(data267.length > 2){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data267.length < 1){
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid270 = true;
const len86 = data267.length;
for(let i86=0; i86<len86; i86++){
let data268 = data267[i86];
const _errs634 = errors;
if(((!((typeof data268 == "number") && (isFinite(data268)))) && (typeof data268 !== "string")) && (!(data268 && typeof data268 == "object" && !Array.isArray(data268)))){
validate26.errors = [{instancePath:instancePath+"/args/" + i86,schemaPath:"#/else/oneOf/7/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[7].properties.args.items.type}}];
return false;
}
var valid270 = _errs634 === errors;
if(!valid270){
break;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid269 = _errs632 === errors;
}
else {
var valid269 = true;
}
if(valid269){
if(data.type !== undefined){
const _errs636 = errors;
if(!(data.type === "atan")){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/7/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[7].properties.type.enum}}];
return false;
}
var valid269 = _errs636 === errors;
}
else {
var valid269 = true;
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/oneOf/7/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0}}];
return false;
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0}}];
return false;
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var _valid0 = _errs3 === errors;
valid0 = _valid0;
}
if(!valid0){
const err1 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "else"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
validate26.errors = vErrors;
return false;
}
validate26.errors = vErrors;
return errors === 0;
}


function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
validate25.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "Variable"){
const _errs2 = errors;
if(errors === _errs2){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.name === undefined) && (missing1 = "name")){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/0/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data.name !== undefined){
const _errs4 = errors;
if(typeof data.name !== "string"){
validate25.errors = [{instancePath:instancePath+"/name",schemaPath:"#/oneOf/0/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid2 = _errs4 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data.type !== undefined){
const _errs6 = errors;
if(!(data.type === "Variable")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/0/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[0].properties.type.enum}}];
return false;
}
var valid2 = _errs6 === errors;
}
else {
var valid2 = true;
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/0/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ScalarAffineFunction"){
const _errs7 = errors;
if(errors === _errs7){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if(((data.terms === undefined) && (missing2 = "terms")) || ((data.constant === undefined) && (missing2 = "constant"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/1/required",keyword:"required",params:{missingProperty: missing2}}];
return false;
}
else {
if(data.terms !== undefined){
let data2 = data.terms;
const _errs9 = errors;
if(errors === _errs9){
if(Array.isArray(data2)){
var valid5 = true;
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
const _errs11 = errors;
if(errors === _errs11){
if(data3 && typeof data3 == "object" && !Array.isArray(data3)){
let missing3;
if(((data3.coefficient === undefined) && (missing3 = "coefficient")) || ((data3.variable === undefined) && (missing3 = "variable"))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i0,schemaPath:"#/oneOf/1/properties/terms/items/required",keyword:"required",params:{missingProperty: missing3}}];
return false;
}
else {
if(data3.coefficient !== undefined){
let data4 = data3.coefficient;
const _errs13 = errors;
if(!((typeof data4 == "number") && (isFinite(data4)))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i0+"/coefficient",schemaPath:"#/oneOf/1/properties/terms/items/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid6 = _errs13 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data3.variable !== undefined){
const _errs15 = errors;
if(typeof data3.variable !== "string"){
validate25.errors = [{instancePath:instancePath+"/terms/" + i0+"/variable",schemaPath:"#/oneOf/1/properties/terms/items/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid6 = _errs15 === errors;
}
else {
var valid6 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/terms/" + i0,schemaPath:"#/oneOf/1/properties/terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid5 = _errs11 === errors;
if(!valid5){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/terms",schemaPath:"#/oneOf/1/properties/terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid4 = _errs9 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data.constant !== undefined){
let data6 = data.constant;
const _errs17 = errors;
if(!((typeof data6 == "number") && (isFinite(data6)))){
validate25.errors = [{instancePath:instancePath+"/constant",schemaPath:"#/oneOf/1/properties/constant/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid4 = _errs17 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data.type !== undefined){
const _errs19 = errors;
if(!(data.type === "ScalarAffineFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/1/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[1].properties.type.enum}}];
return false;
}
var valid4 = _errs19 === errors;
}
else {
var valid4 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/1/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ScalarQuadraticFunction"){
const _errs20 = errors;
if(errors === _errs20){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if((((data.affine_terms === undefined) && (missing4 = "affine_terms")) || ((data.quadratic_terms === undefined) && (missing4 = "quadratic_terms"))) || ((data.constant === undefined) && (missing4 = "constant"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/2/required",keyword:"required",params:{missingProperty: missing4}}];
return false;
}
else {
if(data.affine_terms !== undefined){
let data8 = data.affine_terms;
const _errs22 = errors;
if(errors === _errs22){
if(Array.isArray(data8)){
var valid9 = true;
const len1 = data8.length;
for(let i1=0; i1<len1; i1++){
let data9 = data8[i1];
const _errs24 = errors;
if(errors === _errs24){
if(data9 && typeof data9 == "object" && !Array.isArray(data9)){
let missing5;
if(((data9.coefficient === undefined) && (missing5 = "coefficient")) || ((data9.variable === undefined) && (missing5 = "variable"))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i1,schemaPath:"#/oneOf/2/properties/affine_terms/items/required",keyword:"required",params:{missingProperty: missing5}}];
return false;
}
else {
if(data9.coefficient !== undefined){
let data10 = data9.coefficient;
const _errs26 = errors;
if(!((typeof data10 == "number") && (isFinite(data10)))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i1+"/coefficient",schemaPath:"#/oneOf/2/properties/affine_terms/items/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid10 = _errs26 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data9.variable !== undefined){
const _errs28 = errors;
if(typeof data9.variable !== "string"){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i1+"/variable",schemaPath:"#/oneOf/2/properties/affine_terms/items/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid10 = _errs28 === errors;
}
else {
var valid10 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i1,schemaPath:"#/oneOf/2/properties/affine_terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid9 = _errs24 === errors;
if(!valid9){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/affine_terms",schemaPath:"#/oneOf/2/properties/affine_terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid8 = _errs22 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.quadratic_terms !== undefined){
let data12 = data.quadratic_terms;
const _errs30 = errors;
if(errors === _errs30){
if(Array.isArray(data12)){
var valid11 = true;
const len2 = data12.length;
for(let i2=0; i2<len2; i2++){
let data13 = data12[i2];
const _errs32 = errors;
if(errors === _errs32){
if(data13 && typeof data13 == "object" && !Array.isArray(data13)){
let missing6;
if((((data13.coefficient === undefined) && (missing6 = "coefficient")) || ((data13.variable_1 === undefined) && (missing6 = "variable_1"))) || ((data13.variable_2 === undefined) && (missing6 = "variable_2"))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i2,schemaPath:"#/oneOf/2/properties/quadratic_terms/items/required",keyword:"required",params:{missingProperty: missing6}}];
return false;
}
else {
if(data13.coefficient !== undefined){
let data14 = data13.coefficient;
const _errs34 = errors;
if(!((typeof data14 == "number") && (isFinite(data14)))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i2+"/coefficient",schemaPath:"#/oneOf/2/properties/quadratic_terms/items/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid12 = _errs34 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data13.variable_1 !== undefined){
const _errs36 = errors;
if(typeof data13.variable_1 !== "string"){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i2+"/variable_1",schemaPath:"#/oneOf/2/properties/quadratic_terms/items/properties/variable_1/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid12 = _errs36 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data13.variable_2 !== undefined){
const _errs38 = errors;
if(typeof data13.variable_2 !== "string"){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i2+"/variable_2",schemaPath:"#/oneOf/2/properties/quadratic_terms/items/properties/variable_2/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid12 = _errs38 === errors;
}
else {
var valid12 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i2,schemaPath:"#/oneOf/2/properties/quadratic_terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid11 = _errs32 === errors;
if(!valid11){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/quadratic_terms",schemaPath:"#/oneOf/2/properties/quadratic_terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid8 = _errs30 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.constant !== undefined){
let data17 = data.constant;
const _errs40 = errors;
if(!((typeof data17 == "number") && (isFinite(data17)))){
validate25.errors = [{instancePath:instancePath+"/constant",schemaPath:"#/oneOf/2/properties/constant/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid8 = _errs40 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.type !== undefined){
const _errs42 = errors;
if(!(data.type === "ScalarQuadraticFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/2/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[2].properties.type.enum}}];
return false;
}
var valid8 = _errs42 === errors;
}
else {
var valid8 = true;
}
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/2/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ScalarNonlinearFunction"){
const _errs43 = errors;
if(errors === _errs43){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if(((data.root === undefined) && (missing7 = "root")) || ((data.node_list === undefined) && (missing7 = "node_list"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/3/required",keyword:"required",params:{missingProperty: missing7}}];
return false;
}
else {
if(data.root !== undefined){
const _errs45 = errors;
if(!(validate26(data.root, {instancePath:instancePath+"/root",parentData:data,parentDataProperty:"root",rootData}))){
vErrors = vErrors === null ? validate26.errors : vErrors.concat(validate26.errors);
errors = vErrors.length;
}
var valid14 = _errs45 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data.node_list !== undefined){
let data20 = data.node_list;
const _errs46 = errors;
if(errors === _errs46){
if(Array.isArray(data20)){
var valid15 = true;
const len3 = data20.length;
for(let i3=0; i3<len3; i3++){
const _errs48 = errors;
if(!(validate26(data20[i3], {instancePath:instancePath+"/node_list/" + i3,parentData:data20,parentDataProperty:i3,rootData}))){
vErrors = vErrors === null ? validate26.errors : vErrors.concat(validate26.errors);
errors = vErrors.length;
}
var valid15 = _errs48 === errors;
if(!valid15){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/node_list",schemaPath:"#/oneOf/3/properties/node_list/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid14 = _errs46 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data.type !== undefined){
const _errs49 = errors;
if(!(data.type === "ScalarNonlinearFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/3/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[3].properties.type.enum}}];
return false;
}
var valid14 = _errs49 === errors;
}
else {
var valid14 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/3/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "VectorOfVariables"){
const _errs50 = errors;
if(errors === _errs50){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.variables === undefined) && (missing8 = "variables")){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/4/required",keyword:"required",params:{missingProperty: missing8}}];
return false;
}
else {
if(data.variables !== undefined){
let data23 = data.variables;
const _errs52 = errors;
if(errors === _errs52){
if(Array.isArray(data23)){
var valid18 = true;
const len4 = data23.length;
for(let i4=0; i4<len4; i4++){
const _errs54 = errors;
if(typeof data23[i4] !== "string"){
validate25.errors = [{instancePath:instancePath+"/variables/" + i4,schemaPath:"#/oneOf/4/properties/variables/items/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid18 = _errs54 === errors;
if(!valid18){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/variables",schemaPath:"#/oneOf/4/properties/variables/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid17 = _errs52 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data.type !== undefined){
const _errs56 = errors;
if(!(data.type === "VectorOfVariables")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[4].properties.type.enum}}];
return false;
}
var valid17 = _errs56 === errors;
}
else {
var valid17 = true;
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "VectorAffineFunction"){
const _errs57 = errors;
if(errors === _errs57){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if(((data.terms === undefined) && (missing9 = "terms")) || ((data.constants === undefined) && (missing9 = "constants"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/5/required",keyword:"required",params:{missingProperty: missing9}}];
return false;
}
else {
if(data.terms !== undefined){
let data26 = data.terms;
const _errs59 = errors;
if(errors === _errs59){
if(Array.isArray(data26)){
var valid21 = true;
const len5 = data26.length;
for(let i5=0; i5<len5; i5++){
let data27 = data26[i5];
const _errs61 = errors;
if(errors === _errs61){
if(data27 && typeof data27 == "object" && !Array.isArray(data27)){
let missing10;
if(((data27.output_index === undefined) && (missing10 = "output_index")) || ((data27.scalar_term === undefined) && (missing10 = "scalar_term"))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5,schemaPath:"#/oneOf/5/properties/terms/items/required",keyword:"required",params:{missingProperty: missing10}}];
return false;
}
else {
if(data27.output_index !== undefined){
let data28 = data27.output_index;
const _errs63 = errors;
if(!(((typeof data28 == "number") && (!(data28 % 1) && !isNaN(data28))) && (isFinite(data28)))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/output_index",schemaPath:"#/oneOf/5/properties/terms/items/properties/output_index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs63){
if((typeof data28 == "number") && (isFinite(data28))){
if(data28 < 1 || isNaN(data28)){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/output_index",schemaPath:"#/oneOf/5/properties/terms/items/properties/output_index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid22 = _errs63 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data27.scalar_term !== undefined){
let data29 = data27.scalar_term;
const _errs65 = errors;
if(errors === _errs65){
if(data29 && typeof data29 == "object" && !Array.isArray(data29)){
let missing11;
if(((data29.coefficient === undefined) && (missing11 = "coefficient")) || ((data29.variable === undefined) && (missing11 = "variable"))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/scalar_term",schemaPath:"#/oneOf/5/properties/terms/items/properties/scalar_term/required",keyword:"required",params:{missingProperty: missing11}}];
return false;
}
else {
if(data29.coefficient !== undefined){
let data30 = data29.coefficient;
const _errs67 = errors;
if(!((typeof data30 == "number") && (isFinite(data30)))){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/scalar_term/coefficient",schemaPath:"#/oneOf/5/properties/terms/items/properties/scalar_term/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid23 = _errs67 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data29.variable !== undefined){
const _errs69 = errors;
if(typeof data29.variable !== "string"){
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/scalar_term/variable",schemaPath:"#/oneOf/5/properties/terms/items/properties/scalar_term/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid23 = _errs69 === errors;
}
else {
var valid23 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/terms/" + i5+"/scalar_term",schemaPath:"#/oneOf/5/properties/terms/items/properties/scalar_term/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid22 = _errs65 === errors;
}
else {
var valid22 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/terms/" + i5,schemaPath:"#/oneOf/5/properties/terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid21 = _errs61 === errors;
if(!valid21){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/terms",schemaPath:"#/oneOf/5/properties/terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid20 = _errs59 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data.constants !== undefined){
let data32 = data.constants;
const _errs71 = errors;
if(errors === _errs71){
if(Array.isArray(data32)){
var valid24 = true;
const len6 = data32.length;
for(let i6=0; i6<len6; i6++){
let data33 = data32[i6];
const _errs73 = errors;
if(!((typeof data33 == "number") && (isFinite(data33)))){
validate25.errors = [{instancePath:instancePath+"/constants/" + i6,schemaPath:"#/oneOf/5/properties/constants/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid24 = _errs73 === errors;
if(!valid24){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/constants",schemaPath:"#/oneOf/5/properties/constants/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid20 = _errs71 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data.type !== undefined){
const _errs75 = errors;
if(!(data.type === "VectorAffineFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[5].properties.type.enum}}];
return false;
}
var valid20 = _errs75 === errors;
}
else {
var valid20 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "VectorQuadraticFunction"){
const _errs76 = errors;
if(errors === _errs76){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if((((data.affine_terms === undefined) && (missing12 = "affine_terms")) || ((data.quadratic_terms === undefined) && (missing12 = "quadratic_terms"))) || ((data.constants === undefined) && (missing12 = "constants"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/6/required",keyword:"required",params:{missingProperty: missing12}}];
return false;
}
else {
if(data.affine_terms !== undefined){
let data35 = data.affine_terms;
const _errs78 = errors;
if(errors === _errs78){
if(Array.isArray(data35)){
var valid27 = true;
const len7 = data35.length;
for(let i7=0; i7<len7; i7++){
let data36 = data35[i7];
const _errs80 = errors;
if(errors === _errs80){
if(data36 && typeof data36 == "object" && !Array.isArray(data36)){
let missing13;
if(((data36.output_index === undefined) && (missing13 = "output_index")) || ((data36.scalar_term === undefined) && (missing13 = "scalar_term"))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7,schemaPath:"#/oneOf/6/properties/affine_terms/items/required",keyword:"required",params:{missingProperty: missing13}}];
return false;
}
else {
if(data36.output_index !== undefined){
let data37 = data36.output_index;
const _errs82 = errors;
if(!(((typeof data37 == "number") && (!(data37 % 1) && !isNaN(data37))) && (isFinite(data37)))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/output_index",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/output_index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs82){
if((typeof data37 == "number") && (isFinite(data37))){
if(data37 < 1 || isNaN(data37)){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/output_index",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/output_index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid28 = _errs82 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data36.scalar_term !== undefined){
let data38 = data36.scalar_term;
const _errs84 = errors;
if(errors === _errs84){
if(data38 && typeof data38 == "object" && !Array.isArray(data38)){
let missing14;
if(((data38.coefficient === undefined) && (missing14 = "coefficient")) || ((data38.variable === undefined) && (missing14 = "variable"))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/scalar_term",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/scalar_term/required",keyword:"required",params:{missingProperty: missing14}}];
return false;
}
else {
if(data38.coefficient !== undefined){
let data39 = data38.coefficient;
const _errs86 = errors;
if(!((typeof data39 == "number") && (isFinite(data39)))){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/scalar_term/coefficient",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/scalar_term/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid29 = _errs86 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data38.variable !== undefined){
const _errs88 = errors;
if(typeof data38.variable !== "string"){
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/scalar_term/variable",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/scalar_term/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid29 = _errs88 === errors;
}
else {
var valid29 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7+"/scalar_term",schemaPath:"#/oneOf/6/properties/affine_terms/items/properties/scalar_term/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid28 = _errs84 === errors;
}
else {
var valid28 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/affine_terms/" + i7,schemaPath:"#/oneOf/6/properties/affine_terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid27 = _errs80 === errors;
if(!valid27){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/affine_terms",schemaPath:"#/oneOf/6/properties/affine_terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid26 = _errs78 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.quadratic_terms !== undefined){
let data41 = data.quadratic_terms;
const _errs90 = errors;
if(errors === _errs90){
if(Array.isArray(data41)){
var valid30 = true;
const len8 = data41.length;
for(let i8=0; i8<len8; i8++){
let data42 = data41[i8];
const _errs92 = errors;
if(errors === _errs92){
if(data42 && typeof data42 == "object" && !Array.isArray(data42)){
let missing15;
if(((data42.output_index === undefined) && (missing15 = "output_index")) || ((data42.scalar_term === undefined) && (missing15 = "scalar_term"))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8,schemaPath:"#/oneOf/6/properties/quadratic_terms/items/required",keyword:"required",params:{missingProperty: missing15}}];
return false;
}
else {
if(data42.output_index !== undefined){
let data43 = data42.output_index;
const _errs94 = errors;
if(!(((typeof data43 == "number") && (!(data43 % 1) && !isNaN(data43))) && (isFinite(data43)))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/output_index",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/output_index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs94){
if((typeof data43 == "number") && (isFinite(data43))){
if(data43 < 1 || isNaN(data43)){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/output_index",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/output_index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid31 = _errs94 === errors;
}
else {
var valid31 = true;
}
if(valid31){
if(data42.scalar_term !== undefined){
let data44 = data42.scalar_term;
const _errs96 = errors;
if(errors === _errs96){
if(data44 && typeof data44 == "object" && !Array.isArray(data44)){
let missing16;
if((((data44.coefficient === undefined) && (missing16 = "coefficient")) || ((data44.variable_1 === undefined) && (missing16 = "variable_1"))) || ((data44.variable_2 === undefined) && (missing16 = "variable_2"))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/scalar_term",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/scalar_term/required",keyword:"required",params:{missingProperty: missing16}}];
return false;
}
else {
if(data44.coefficient !== undefined){
let data45 = data44.coefficient;
const _errs98 = errors;
if(!((typeof data45 == "number") && (isFinite(data45)))){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/scalar_term/coefficient",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/scalar_term/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid32 = _errs98 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data44.variable_1 !== undefined){
const _errs100 = errors;
if(typeof data44.variable_1 !== "string"){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/scalar_term/variable_1",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/scalar_term/properties/variable_1/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid32 = _errs100 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data44.variable_2 !== undefined){
const _errs102 = errors;
if(typeof data44.variable_2 !== "string"){
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/scalar_term/variable_2",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/scalar_term/properties/variable_2/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid32 = _errs102 === errors;
}
else {
var valid32 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8+"/scalar_term",schemaPath:"#/oneOf/6/properties/quadratic_terms/items/properties/scalar_term/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid31 = _errs96 === errors;
}
else {
var valid31 = true;
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/quadratic_terms/" + i8,schemaPath:"#/oneOf/6/properties/quadratic_terms/items/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid30 = _errs92 === errors;
if(!valid30){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/quadratic_terms",schemaPath:"#/oneOf/6/properties/quadratic_terms/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid26 = _errs90 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.constants !== undefined){
let data48 = data.constants;
const _errs104 = errors;
if(errors === _errs104){
if(Array.isArray(data48)){
var valid33 = true;
const len9 = data48.length;
for(let i9=0; i9<len9; i9++){
let data49 = data48[i9];
const _errs106 = errors;
if(!((typeof data49 == "number") && (isFinite(data49)))){
validate25.errors = [{instancePath:instancePath+"/constants/" + i9,schemaPath:"#/oneOf/6/properties/constants/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid33 = _errs106 === errors;
if(!valid33){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/constants",schemaPath:"#/oneOf/6/properties/constants/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid26 = _errs104 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.type !== undefined){
const _errs108 = errors;
if(!(data.type === "VectorQuadraticFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[6].properties.type.enum}}];
return false;
}
var valid26 = _errs108 === errors;
}
else {
var valid26 = true;
}
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "VectorNonlinearFunction"){
const _errs109 = errors;
if(errors === _errs109){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if(((data.rows === undefined) && (missing17 = "rows")) || ((data.node_list === undefined) && (missing17 = "node_list"))){
validate25.errors = [{instancePath,schemaPath:"#/oneOf/7/required",keyword:"required",params:{missingProperty: missing17}}];
return false;
}
else {
if(data.rows !== undefined){
let data51 = data.rows;
const _errs111 = errors;
if(errors === _errs111){
if(Array.isArray(data51)){
var valid36 = true;
const len10 = data51.length;
for(let i10=0; i10<len10; i10++){
const _errs113 = errors;
if(!(validate26(data51[i10], {instancePath:instancePath+"/rows/" + i10,parentData:data51,parentDataProperty:i10,rootData}))){
vErrors = vErrors === null ? validate26.errors : vErrors.concat(validate26.errors);
errors = vErrors.length;
}
var valid36 = _errs113 === errors;
if(!valid36){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/rows",schemaPath:"#/oneOf/7/properties/rows/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid35 = _errs111 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data.node_list !== undefined){
let data53 = data.node_list;
const _errs114 = errors;
if(errors === _errs114){
if(Array.isArray(data53)){
var valid37 = true;
const len11 = data53.length;
for(let i11=0; i11<len11; i11++){
const _errs116 = errors;
if(!(validate26(data53[i11], {instancePath:instancePath+"/node_list/" + i11,parentData:data53,parentDataProperty:i11,rootData}))){
vErrors = vErrors === null ? validate26.errors : vErrors.concat(validate26.errors);
errors = vErrors.length;
}
var valid37 = _errs116 === errors;
if(!valid37){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/node_list",schemaPath:"#/oneOf/7/properties/node_list/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid35 = _errs114 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data.type !== undefined){
const _errs117 = errors;
if(!(data.type === "VectorNonlinearFunction")){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/7/properties/type/enum",keyword:"enum",params:{allowedValues: schema9.oneOf[7].properties.type.enum}}];
return false;
}
var valid35 = _errs117 === errors;
}
else {
var valid35 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/oneOf/7/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0}}];
return false;
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0}}];
return false;
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate25.errors = vErrors;
return errors === 0;
}


function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.sense === undefined) && (missing0 = "sense")){
validate24.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.sense !== undefined){
let data0 = data.sense;
const _errs1 = errors;
if(!(((data0 === "min") || (data0 === "max")) || (data0 === "feasibility"))){
validate24.errors = [{instancePath:instancePath+"/sense",schemaPath:"#/properties/sense/enum",keyword:"enum",params:{allowedValues: schema8.properties.sense.enum}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.function !== undefined){
const _errs2 = errors;
if(!(validate25(data.function, {instancePath:instancePath+"/function",parentData:data,parentDataProperty:"function",rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate24.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate24.errors = vErrors;
return errors === 0;
}

const schema11 = {"type":"object","required":["function","set"],"properties":{"function":{"$ref":"#/definitions/function"},"set":{"$ref":"#/definitions/set"},"name":{"type":"string"},"primal_start":{"type":["number","array"],"items":{"type":"number"}},"dual_start":{"type":["number","array"],"items":{"type":"number"}}}};
const schema12 = {"title":"set","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["upper"],"properties":{"upper":{"type":"number"},"type":{"enum":["LessThan"]}}},{"type":"object","required":["lower"],"properties":{"lower":{"type":"number"},"type":{"enum":["GreaterThan"]}}},{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["EqualTo"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Interval"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Semiinteger"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"number"},"upper":{"type":"number"},"type":{"enum":["Semicontinuous"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ZeroOne"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["Integer"]}}},{"type":"object","required":["value"],"properties":{"value":{"type":"number"},"type":{"enum":["Parameter"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Reals"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Zeros"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonpositives"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonnegatives"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"array","items":{"type":"number"}},"upper":{"type":"array","items":{"type":"number"}},"type":{"enum":["HyperRectangle"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["SecondOrderCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["RotatedSecondOrderCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ExponentialCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["DualExponentialCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["PowerCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["DualPowerCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["GeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["DualGeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormOneCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormInfinityCone"]}}},{"type":"object","required":["dimension","p"],"properties":{"dimension":{"type":"integer","minimum":1},"p":{"type":"number"},"type":{"enum":["NormCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["RelativeEntropyCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["DualRelativeEntropyCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormSpectralCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormNuclearCone"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["ScaledPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["HermitianPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeSquare"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/vectorSet"},"type":{"enum":["Scaled"]}}},{"type":"object","required":["set","activate_on"],"properties":{"set":{"$ref":"#/definitions/set"},"activate_on":{"enum":["one","zero"]},"type":{"enum":["Indicator"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/set"},"type":{"enum":["Reified"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS1"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS2"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["Complements"]}}},{"type":"object","required":["table"],"properties":{"table":{"type":"array","items":{"type":"array","items":{"type":"number"}}},"type":{"enum":["Table"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["AllDifferent"]}}},{"type":"object","required":["capacity","weights"],"properties":{"capacity":{"type":"number"},"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["BinPacking"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Circuit"]}}},{"type":"object","required":["n","partitions","set"],"properties":{"n":{"type":"integer","minimum":0},"partitions":{"type":"array","items":{"type":"integer"}},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountAtLeast"]}}},{"type":"object","required":["dimension","set"],"properties":{"dimension":{"type":"integer","minimum":1},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountBelongs"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountDistinct"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountGreaterThan"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Cumulative"]}}},{"type":"object","required":["from","to"],"properties":{"from":{"type":"array","items":{"type":"integer"}},"to":{"type":"array","items":{"type":"integer"}},"type":{"enum":["Path"]}}}]};
const schema13 = {"title":"vector set","type":"object","required":["type"],"discriminator":{"propertyName":"type"},"oneOf":[{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Reals"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Zeros"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonpositives"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Nonnegatives"]}}},{"type":"object","required":["lower","upper"],"properties":{"lower":{"type":"array","items":{"type":"number"}},"upper":{"type":"array","items":{"type":"number"}},"type":{"enum":["HyperRectangle"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["SecondOrderCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["RotatedSecondOrderCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["ExponentialCone"]}}},{"type":"object","required":[],"properties":{"type":{"enum":["DualExponentialCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["PowerCone"]}}},{"type":"object","required":["exponent"],"properties":{"exponent":{"type":"number"},"type":{"enum":["DualPowerCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["GeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["DualGeometricMeanCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormOneCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["NormInfinityCone"]}}},{"type":"object","required":["dimension","p"],"properties":{"dimension":{"type":"integer","minimum":1},"p":{"type":"number"},"type":{"enum":["NormCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["RelativeEntropyCone"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":3},"type":{"enum":["DualRelativeEntropyCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormSpectralCone"]}}},{"type":"object","required":["row_dim","column_dim"],"properties":{"row_dim":{"type":"integer","minimum":1},"column_dim":{"type":"integer","minimum":1},"type":{"enum":["NormNuclearCone"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["PositiveSemidefiniteConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["ScaledPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["HermitianPositiveSemidefiniteConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["RootDetConeSquare"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeTriangle"]}}},{"type":"object","required":["side_dimension"],"properties":{"side_dimension":{"type":"integer","minimum":1},"type":{"enum":["LogDetConeSquare"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/vectorSet"},"type":{"enum":["Scaled"]}}},{"type":"object","required":["set","activate_on"],"properties":{"set":{"$ref":"#/definitions/set"},"activate_on":{"enum":["one","zero"]},"type":{"enum":["Indicator"]}}},{"type":"object","required":["set"],"properties":{"set":{"$ref":"#/definitions/set"},"type":{"enum":["Reified"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS1"]}}},{"type":"object","required":["weights"],"properties":{"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["SOS2"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":2},"type":{"enum":["Complements"]}}},{"type":"object","required":["table"],"properties":{"table":{"type":"array","items":{"type":"array","items":{"type":"number"}}},"type":{"enum":["Table"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["AllDifferent"]}}},{"type":"object","required":["capacity","weights"],"properties":{"capacity":{"type":"number"},"weights":{"type":"array","items":{"type":"number"}},"type":{"enum":["BinPacking"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Circuit"]}}},{"type":"object","required":["n","partitions","set"],"properties":{"n":{"type":"integer","minimum":0},"partitions":{"type":"array","items":{"type":"integer"}},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountAtLeast"]}}},{"type":"object","required":["dimension","set"],"properties":{"dimension":{"type":"integer","minimum":1},"set":{"type":"array","items":{"type":"integer"}},"type":{"enum":["CountBelongs"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountDistinct"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["CountGreaterThan"]}}},{"type":"object","required":["dimension"],"properties":{"dimension":{"type":"integer","minimum":1},"type":{"enum":["Cumulative"]}}},{"type":"object","required":["from","to"],"properties":{"from":{"type":"array","items":{"type":"integer"}},"to":{"type":"array","items":{"type":"integer"}},"type":{"enum":["Path"]}}}]};
const wrapper0 = {validate: validate36};
const wrapper1 = {validate: validate35};

function validate36(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
validate36.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "Reals"){
const _errs2 = errors;
if(errors === _errs2){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.dimension === undefined) && (missing1 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/0/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data.dimension !== undefined){
let data0 = data.dimension;
const _errs4 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/0/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs4){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 < 1 || isNaN(data0)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/0/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid2 = _errs4 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data.type !== undefined){
const _errs6 = errors;
if(!(data.type === "Reals")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/0/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[0].properties.type.enum}}];
return false;
}
var valid2 = _errs6 === errors;
}
else {
var valid2 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/0/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Zeros"){
const _errs7 = errors;
if(errors === _errs7){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((data.dimension === undefined) && (missing2 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/1/required",keyword:"required",params:{missingProperty: missing2}}];
return false;
}
else {
if(data.dimension !== undefined){
let data2 = data.dimension;
const _errs9 = errors;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/1/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs9){
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 < 1 || isNaN(data2)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/1/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid4 = _errs9 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data.type !== undefined){
const _errs11 = errors;
if(!(data.type === "Zeros")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/1/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[1].properties.type.enum}}];
return false;
}
var valid4 = _errs11 === errors;
}
else {
var valid4 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/1/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Nonpositives"){
const _errs12 = errors;
if(errors === _errs12){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.dimension === undefined) && (missing3 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/2/required",keyword:"required",params:{missingProperty: missing3}}];
return false;
}
else {
if(data.dimension !== undefined){
let data4 = data.dimension;
const _errs14 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/2/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs14){
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 < 1 || isNaN(data4)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/2/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid6 = _errs14 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data.type !== undefined){
const _errs16 = errors;
if(!(data.type === "Nonpositives")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/2/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[2].properties.type.enum}}];
return false;
}
var valid6 = _errs16 === errors;
}
else {
var valid6 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/2/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Nonnegatives"){
const _errs17 = errors;
if(errors === _errs17){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if((data.dimension === undefined) && (missing4 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/3/required",keyword:"required",params:{missingProperty: missing4}}];
return false;
}
else {
if(data.dimension !== undefined){
let data6 = data.dimension;
const _errs19 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/3/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs19){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 < 1 || isNaN(data6)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/3/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid8 = _errs19 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.type !== undefined){
const _errs21 = errors;
if(!(data.type === "Nonnegatives")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/3/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[3].properties.type.enum}}];
return false;
}
var valid8 = _errs21 === errors;
}
else {
var valid8 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/3/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "HyperRectangle"){
const _errs22 = errors;
if(errors === _errs22){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if(((data.lower === undefined) && (missing5 = "lower")) || ((data.upper === undefined) && (missing5 = "upper"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/4/required",keyword:"required",params:{missingProperty: missing5}}];
return false;
}
else {
if(data.lower !== undefined){
let data8 = data.lower;
const _errs24 = errors;
if(errors === _errs24){
if(Array.isArray(data8)){
var valid11 = true;
const len0 = data8.length;
for(let i0=0; i0<len0; i0++){
let data9 = data8[i0];
const _errs26 = errors;
if(!((typeof data9 == "number") && (isFinite(data9)))){
validate36.errors = [{instancePath:instancePath+"/lower/" + i0,schemaPath:"#/oneOf/4/properties/lower/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid11 = _errs26 === errors;
if(!valid11){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/4/properties/lower/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid10 = _errs24 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data.upper !== undefined){
let data10 = data.upper;
const _errs28 = errors;
if(errors === _errs28){
if(Array.isArray(data10)){
var valid12 = true;
const len1 = data10.length;
for(let i1=0; i1<len1; i1++){
let data11 = data10[i1];
const _errs30 = errors;
if(!((typeof data11 == "number") && (isFinite(data11)))){
validate36.errors = [{instancePath:instancePath+"/upper/" + i1,schemaPath:"#/oneOf/4/properties/upper/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid12 = _errs30 === errors;
if(!valid12){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/4/properties/upper/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid10 = _errs28 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data.type !== undefined){
const _errs32 = errors;
if(!(data.type === "HyperRectangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[4].properties.type.enum}}];
return false;
}
var valid10 = _errs32 === errors;
}
else {
var valid10 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SecondOrderCone"){
const _errs33 = errors;
if(errors === _errs33){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing6;
if((data.dimension === undefined) && (missing6 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/5/required",keyword:"required",params:{missingProperty: missing6}}];
return false;
}
else {
if(data.dimension !== undefined){
let data13 = data.dimension;
const _errs35 = errors;
if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/5/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs35){
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 < 1 || isNaN(data13)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/5/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid14 = _errs35 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data.type !== undefined){
const _errs37 = errors;
if(!(data.type === "SecondOrderCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[5].properties.type.enum}}];
return false;
}
var valid14 = _errs37 === errors;
}
else {
var valid14 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RotatedSecondOrderCone"){
const _errs38 = errors;
if(errors === _errs38){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if((data.dimension === undefined) && (missing7 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/6/required",keyword:"required",params:{missingProperty: missing7}}];
return false;
}
else {
if(data.dimension !== undefined){
let data15 = data.dimension;
const _errs40 = errors;
if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/6/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs40){
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 < 1 || isNaN(data15)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/6/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid16 = _errs40 === errors;
}
else {
var valid16 = true;
}
if(valid16){
if(data.type !== undefined){
const _errs42 = errors;
if(!(data.type === "RotatedSecondOrderCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[6].properties.type.enum}}];
return false;
}
var valid16 = _errs42 === errors;
}
else {
var valid16 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ExponentialCone"){
const _errs43 = errors;
if(errors === _errs43){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "ExponentialCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/7/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[7].properties.type.enum}}];
return false;
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/7/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualExponentialCone"){
const _errs46 = errors;
if(errors === _errs46){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "DualExponentialCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/8/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[8].properties.type.enum}}];
return false;
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/8/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PowerCone"){
const _errs49 = errors;
if(errors === _errs49){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.exponent === undefined) && (missing8 = "exponent")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/9/required",keyword:"required",params:{missingProperty: missing8}}];
return false;
}
else {
if(data.exponent !== undefined){
let data19 = data.exponent;
const _errs51 = errors;
if(!((typeof data19 == "number") && (isFinite(data19)))){
validate36.errors = [{instancePath:instancePath+"/exponent",schemaPath:"#/oneOf/9/properties/exponent/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid22 = _errs51 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data.type !== undefined){
const _errs53 = errors;
if(!(data.type === "PowerCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/9/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[9].properties.type.enum}}];
return false;
}
var valid22 = _errs53 === errors;
}
else {
var valid22 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/9/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualPowerCone"){
const _errs54 = errors;
if(errors === _errs54){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if((data.exponent === undefined) && (missing9 = "exponent")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/10/required",keyword:"required",params:{missingProperty: missing9}}];
return false;
}
else {
if(data.exponent !== undefined){
let data21 = data.exponent;
const _errs56 = errors;
if(!((typeof data21 == "number") && (isFinite(data21)))){
validate36.errors = [{instancePath:instancePath+"/exponent",schemaPath:"#/oneOf/10/properties/exponent/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid24 = _errs56 === errors;
}
else {
var valid24 = true;
}
if(valid24){
if(data.type !== undefined){
const _errs58 = errors;
if(!(data.type === "DualPowerCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/10/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[10].properties.type.enum}}];
return false;
}
var valid24 = _errs58 === errors;
}
else {
var valid24 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/10/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "GeometricMeanCone"){
const _errs59 = errors;
if(errors === _errs59){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing10;
if((data.dimension === undefined) && (missing10 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/11/required",keyword:"required",params:{missingProperty: missing10}}];
return false;
}
else {
if(data.dimension !== undefined){
let data23 = data.dimension;
const _errs61 = errors;
if(!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/11/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs61){
if((typeof data23 == "number") && (isFinite(data23))){
if(data23 < 1 || isNaN(data23)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/11/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid26 = _errs61 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.type !== undefined){
const _errs63 = errors;
if(!(data.type === "GeometricMeanCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/11/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[11].properties.type.enum}}];
return false;
}
var valid26 = _errs63 === errors;
}
else {
var valid26 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/11/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualGeometricMeanCone"){
const _errs64 = errors;
if(errors === _errs64){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing11;
if((data.dimension === undefined) && (missing11 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/12/required",keyword:"required",params:{missingProperty: missing11}}];
return false;
}
else {
if(data.dimension !== undefined){
let data25 = data.dimension;
const _errs66 = errors;
if(!(((typeof data25 == "number") && (!(data25 % 1) && !isNaN(data25))) && (isFinite(data25)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/12/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs66){
if((typeof data25 == "number") && (isFinite(data25))){
if(data25 < 1 || isNaN(data25)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/12/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid28 = _errs66 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data.type !== undefined){
const _errs68 = errors;
if(!(data.type === "DualGeometricMeanCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/12/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[12].properties.type.enum}}];
return false;
}
var valid28 = _errs68 === errors;
}
else {
var valid28 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/12/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormOneCone"){
const _errs69 = errors;
if(errors === _errs69){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if((data.dimension === undefined) && (missing12 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/13/required",keyword:"required",params:{missingProperty: missing12}}];
return false;
}
else {
if(data.dimension !== undefined){
let data27 = data.dimension;
const _errs71 = errors;
if(!(((typeof data27 == "number") && (!(data27 % 1) && !isNaN(data27))) && (isFinite(data27)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/13/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs71){
if((typeof data27 == "number") && (isFinite(data27))){
if(data27 < 2 || isNaN(data27)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/13/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid30 = _errs71 === errors;
}
else {
var valid30 = true;
}
if(valid30){
if(data.type !== undefined){
const _errs73 = errors;
if(!(data.type === "NormOneCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/13/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[13].properties.type.enum}}];
return false;
}
var valid30 = _errs73 === errors;
}
else {
var valid30 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/13/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormInfinityCone"){
const _errs74 = errors;
if(errors === _errs74){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing13;
if((data.dimension === undefined) && (missing13 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/14/required",keyword:"required",params:{missingProperty: missing13}}];
return false;
}
else {
if(data.dimension !== undefined){
let data29 = data.dimension;
const _errs76 = errors;
if(!(((typeof data29 == "number") && (!(data29 % 1) && !isNaN(data29))) && (isFinite(data29)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/14/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs76){
if((typeof data29 == "number") && (isFinite(data29))){
if(data29 < 2 || isNaN(data29)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/14/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid32 = _errs76 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data.type !== undefined){
const _errs78 = errors;
if(!(data.type === "NormInfinityCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/14/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[14].properties.type.enum}}];
return false;
}
var valid32 = _errs78 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/14/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormCone"){
const _errs79 = errors;
if(errors === _errs79){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing14;
if(((data.dimension === undefined) && (missing14 = "dimension")) || ((data.p === undefined) && (missing14 = "p"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/15/required",keyword:"required",params:{missingProperty: missing14}}];
return false;
}
else {
if(data.dimension !== undefined){
let data31 = data.dimension;
const _errs81 = errors;
if(!(((typeof data31 == "number") && (!(data31 % 1) && !isNaN(data31))) && (isFinite(data31)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/15/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs81){
if((typeof data31 == "number") && (isFinite(data31))){
if(data31 < 1 || isNaN(data31)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/15/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid34 = _errs81 === errors;
}
else {
var valid34 = true;
}
if(valid34){
if(data.p !== undefined){
let data32 = data.p;
const _errs83 = errors;
if(!((typeof data32 == "number") && (isFinite(data32)))){
validate36.errors = [{instancePath:instancePath+"/p",schemaPath:"#/oneOf/15/properties/p/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid34 = _errs83 === errors;
}
else {
var valid34 = true;
}
if(valid34){
if(data.type !== undefined){
const _errs85 = errors;
if(!(data.type === "NormCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/15/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[15].properties.type.enum}}];
return false;
}
var valid34 = _errs85 === errors;
}
else {
var valid34 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/15/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RelativeEntropyCone"){
const _errs86 = errors;
if(errors === _errs86){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing15;
if((data.dimension === undefined) && (missing15 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/16/required",keyword:"required",params:{missingProperty: missing15}}];
return false;
}
else {
if(data.dimension !== undefined){
let data34 = data.dimension;
const _errs88 = errors;
if(!(((typeof data34 == "number") && (!(data34 % 1) && !isNaN(data34))) && (isFinite(data34)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/16/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs88){
if((typeof data34 == "number") && (isFinite(data34))){
if(data34 < 3 || isNaN(data34)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/16/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 3}}];
return false;
}
}
}
var valid36 = _errs88 === errors;
}
else {
var valid36 = true;
}
if(valid36){
if(data.type !== undefined){
const _errs90 = errors;
if(!(data.type === "RelativeEntropyCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/16/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[16].properties.type.enum}}];
return false;
}
var valid36 = _errs90 === errors;
}
else {
var valid36 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/16/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualRelativeEntropyCone"){
const _errs91 = errors;
if(errors === _errs91){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing16;
if((data.dimension === undefined) && (missing16 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/17/required",keyword:"required",params:{missingProperty: missing16}}];
return false;
}
else {
if(data.dimension !== undefined){
let data36 = data.dimension;
const _errs93 = errors;
if(!(((typeof data36 == "number") && (!(data36 % 1) && !isNaN(data36))) && (isFinite(data36)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/17/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs93){
if((typeof data36 == "number") && (isFinite(data36))){
if(data36 < 3 || isNaN(data36)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/17/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 3}}];
return false;
}
}
}
var valid38 = _errs93 === errors;
}
else {
var valid38 = true;
}
if(valid38){
if(data.type !== undefined){
const _errs95 = errors;
if(!(data.type === "DualRelativeEntropyCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/17/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[17].properties.type.enum}}];
return false;
}
var valid38 = _errs95 === errors;
}
else {
var valid38 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/17/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormSpectralCone"){
const _errs96 = errors;
if(errors === _errs96){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if(((data.row_dim === undefined) && (missing17 = "row_dim")) || ((data.column_dim === undefined) && (missing17 = "column_dim"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/18/required",keyword:"required",params:{missingProperty: missing17}}];
return false;
}
else {
if(data.row_dim !== undefined){
let data38 = data.row_dim;
const _errs98 = errors;
if(!(((typeof data38 == "number") && (!(data38 % 1) && !isNaN(data38))) && (isFinite(data38)))){
validate36.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/18/properties/row_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs98){
if((typeof data38 == "number") && (isFinite(data38))){
if(data38 < 1 || isNaN(data38)){
validate36.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/18/properties/row_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid40 = _errs98 === errors;
}
else {
var valid40 = true;
}
if(valid40){
if(data.column_dim !== undefined){
let data39 = data.column_dim;
const _errs100 = errors;
if(!(((typeof data39 == "number") && (!(data39 % 1) && !isNaN(data39))) && (isFinite(data39)))){
validate36.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/18/properties/column_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs100){
if((typeof data39 == "number") && (isFinite(data39))){
if(data39 < 1 || isNaN(data39)){
validate36.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/18/properties/column_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid40 = _errs100 === errors;
}
else {
var valid40 = true;
}
if(valid40){
if(data.type !== undefined){
const _errs102 = errors;
if(!(data.type === "NormSpectralCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/18/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[18].properties.type.enum}}];
return false;
}
var valid40 = _errs102 === errors;
}
else {
var valid40 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/18/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormNuclearCone"){
const _errs103 = errors;
if(errors === _errs103){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing18;
if(((data.row_dim === undefined) && (missing18 = "row_dim")) || ((data.column_dim === undefined) && (missing18 = "column_dim"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/19/required",keyword:"required",params:{missingProperty: missing18}}];
return false;
}
else {
if(data.row_dim !== undefined){
let data41 = data.row_dim;
const _errs105 = errors;
if(!(((typeof data41 == "number") && (!(data41 % 1) && !isNaN(data41))) && (isFinite(data41)))){
validate36.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/19/properties/row_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs105){
if((typeof data41 == "number") && (isFinite(data41))){
if(data41 < 1 || isNaN(data41)){
validate36.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/19/properties/row_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid42 = _errs105 === errors;
}
else {
var valid42 = true;
}
if(valid42){
if(data.column_dim !== undefined){
let data42 = data.column_dim;
const _errs107 = errors;
if(!(((typeof data42 == "number") && (!(data42 % 1) && !isNaN(data42))) && (isFinite(data42)))){
validate36.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/19/properties/column_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs107){
if((typeof data42 == "number") && (isFinite(data42))){
if(data42 < 1 || isNaN(data42)){
validate36.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/19/properties/column_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid42 = _errs107 === errors;
}
else {
var valid42 = true;
}
if(valid42){
if(data.type !== undefined){
const _errs109 = errors;
if(!(data.type === "NormNuclearCone")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/19/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[19].properties.type.enum}}];
return false;
}
var valid42 = _errs109 === errors;
}
else {
var valid42 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/19/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PositiveSemidefiniteConeTriangle"){
const _errs110 = errors;
if(errors === _errs110){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing19;
if((data.side_dimension === undefined) && (missing19 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/20/required",keyword:"required",params:{missingProperty: missing19}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data44 = data.side_dimension;
const _errs112 = errors;
if(!(((typeof data44 == "number") && (!(data44 % 1) && !isNaN(data44))) && (isFinite(data44)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/20/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs112){
if((typeof data44 == "number") && (isFinite(data44))){
if(data44 < 1 || isNaN(data44)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/20/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid44 = _errs112 === errors;
}
else {
var valid44 = true;
}
if(valid44){
if(data.type !== undefined){
const _errs114 = errors;
if(!(data.type === "PositiveSemidefiniteConeTriangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/20/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[20].properties.type.enum}}];
return false;
}
var valid44 = _errs114 === errors;
}
else {
var valid44 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/20/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PositiveSemidefiniteConeSquare"){
const _errs115 = errors;
if(errors === _errs115){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing20;
if((data.side_dimension === undefined) && (missing20 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/21/required",keyword:"required",params:{missingProperty: missing20}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data46 = data.side_dimension;
const _errs117 = errors;
if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/21/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs117){
if((typeof data46 == "number") && (isFinite(data46))){
if(data46 < 1 || isNaN(data46)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/21/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid46 = _errs117 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data.type !== undefined){
const _errs119 = errors;
if(!(data.type === "PositiveSemidefiniteConeSquare")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/21/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[21].properties.type.enum}}];
return false;
}
var valid46 = _errs119 === errors;
}
else {
var valid46 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/21/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ScaledPositiveSemidefiniteConeTriangle"){
const _errs120 = errors;
if(errors === _errs120){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing21;
if((data.side_dimension === undefined) && (missing21 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/22/required",keyword:"required",params:{missingProperty: missing21}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data48 = data.side_dimension;
const _errs122 = errors;
if(!(((typeof data48 == "number") && (!(data48 % 1) && !isNaN(data48))) && (isFinite(data48)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/22/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs122){
if((typeof data48 == "number") && (isFinite(data48))){
if(data48 < 1 || isNaN(data48)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/22/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid48 = _errs122 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data.type !== undefined){
const _errs124 = errors;
if(!(data.type === "ScaledPositiveSemidefiniteConeTriangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/22/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[22].properties.type.enum}}];
return false;
}
var valid48 = _errs124 === errors;
}
else {
var valid48 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/22/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "HermitianPositiveSemidefiniteConeTriangle"){
const _errs125 = errors;
if(errors === _errs125){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing22;
if((data.side_dimension === undefined) && (missing22 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/23/required",keyword:"required",params:{missingProperty: missing22}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data50 = data.side_dimension;
const _errs127 = errors;
if(!(((typeof data50 == "number") && (!(data50 % 1) && !isNaN(data50))) && (isFinite(data50)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/23/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs127){
if((typeof data50 == "number") && (isFinite(data50))){
if(data50 < 1 || isNaN(data50)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/23/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid50 = _errs127 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data.type !== undefined){
const _errs129 = errors;
if(!(data.type === "HermitianPositiveSemidefiniteConeTriangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/23/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[23].properties.type.enum}}];
return false;
}
var valid50 = _errs129 === errors;
}
else {
var valid50 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/23/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RootDetConeTriangle"){
const _errs130 = errors;
if(errors === _errs130){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing23;
if((data.side_dimension === undefined) && (missing23 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/24/required",keyword:"required",params:{missingProperty: missing23}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data52 = data.side_dimension;
const _errs132 = errors;
if(!(((typeof data52 == "number") && (!(data52 % 1) && !isNaN(data52))) && (isFinite(data52)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/24/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs132){
if((typeof data52 == "number") && (isFinite(data52))){
if(data52 < 1 || isNaN(data52)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/24/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid52 = _errs132 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data.type !== undefined){
const _errs134 = errors;
if(!(data.type === "RootDetConeTriangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/24/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[24].properties.type.enum}}];
return false;
}
var valid52 = _errs134 === errors;
}
else {
var valid52 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/24/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RootDetConeSquare"){
const _errs135 = errors;
if(errors === _errs135){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing24;
if((data.side_dimension === undefined) && (missing24 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/25/required",keyword:"required",params:{missingProperty: missing24}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data54 = data.side_dimension;
const _errs137 = errors;
if(!(((typeof data54 == "number") && (!(data54 % 1) && !isNaN(data54))) && (isFinite(data54)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/25/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs137){
if((typeof data54 == "number") && (isFinite(data54))){
if(data54 < 1 || isNaN(data54)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/25/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid54 = _errs137 === errors;
}
else {
var valid54 = true;
}
if(valid54){
if(data.type !== undefined){
const _errs139 = errors;
if(!(data.type === "RootDetConeSquare")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/25/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[25].properties.type.enum}}];
return false;
}
var valid54 = _errs139 === errors;
}
else {
var valid54 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/25/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "LogDetConeTriangle"){
const _errs140 = errors;
if(errors === _errs140){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing25;
if((data.side_dimension === undefined) && (missing25 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/26/required",keyword:"required",params:{missingProperty: missing25}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data56 = data.side_dimension;
const _errs142 = errors;
if(!(((typeof data56 == "number") && (!(data56 % 1) && !isNaN(data56))) && (isFinite(data56)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/26/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs142){
if((typeof data56 == "number") && (isFinite(data56))){
if(data56 < 1 || isNaN(data56)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/26/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid56 = _errs142 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.type !== undefined){
const _errs144 = errors;
if(!(data.type === "LogDetConeTriangle")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/26/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[26].properties.type.enum}}];
return false;
}
var valid56 = _errs144 === errors;
}
else {
var valid56 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/26/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "LogDetConeSquare"){
const _errs145 = errors;
if(errors === _errs145){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing26;
if((data.side_dimension === undefined) && (missing26 = "side_dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/27/required",keyword:"required",params:{missingProperty: missing26}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data58 = data.side_dimension;
const _errs147 = errors;
if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/27/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs147){
if((typeof data58 == "number") && (isFinite(data58))){
if(data58 < 1 || isNaN(data58)){
validate36.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/27/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid58 = _errs147 === errors;
}
else {
var valid58 = true;
}
if(valid58){
if(data.type !== undefined){
const _errs149 = errors;
if(!(data.type === "LogDetConeSquare")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/27/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[27].properties.type.enum}}];
return false;
}
var valid58 = _errs149 === errors;
}
else {
var valid58 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/27/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Scaled"){
const _errs150 = errors;
if(errors === _errs150){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing27;
if((data.set === undefined) && (missing27 = "set")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/28/required",keyword:"required",params:{missingProperty: missing27}}];
return false;
}
else {
if(data.set !== undefined){
const _errs152 = errors;
if(!(wrapper0.validate(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? wrapper0.validate.errors : vErrors.concat(wrapper0.validate.errors);
errors = vErrors.length;
}
var valid60 = _errs152 === errors;
}
else {
var valid60 = true;
}
if(valid60){
if(data.type !== undefined){
const _errs153 = errors;
if(!(data.type === "Scaled")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/28/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[28].properties.type.enum}}];
return false;
}
var valid60 = _errs153 === errors;
}
else {
var valid60 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/28/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Indicator"){
const _errs154 = errors;
if(errors === _errs154){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing28;
if(((data.set === undefined) && (missing28 = "set")) || ((data.activate_on === undefined) && (missing28 = "activate_on"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/29/required",keyword:"required",params:{missingProperty: missing28}}];
return false;
}
else {
if(data.set !== undefined){
const _errs156 = errors;
if(!(wrapper1.validate(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
errors = vErrors.length;
}
var valid62 = _errs156 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.activate_on !== undefined){
let data63 = data.activate_on;
const _errs157 = errors;
if(!((data63 === "one") || (data63 === "zero"))){
validate36.errors = [{instancePath:instancePath+"/activate_on",schemaPath:"#/oneOf/29/properties/activate_on/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[29].properties.activate_on.enum}}];
return false;
}
var valid62 = _errs157 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.type !== undefined){
const _errs158 = errors;
if(!(data.type === "Indicator")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/29/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[29].properties.type.enum}}];
return false;
}
var valid62 = _errs158 === errors;
}
else {
var valid62 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/29/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Reified"){
const _errs159 = errors;
if(errors === _errs159){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing29;
if((data.set === undefined) && (missing29 = "set")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/30/required",keyword:"required",params:{missingProperty: missing29}}];
return false;
}
else {
if(data.set !== undefined){
const _errs161 = errors;
if(!(wrapper1.validate(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
errors = vErrors.length;
}
var valid64 = _errs161 === errors;
}
else {
var valid64 = true;
}
if(valid64){
if(data.type !== undefined){
const _errs162 = errors;
if(!(data.type === "Reified")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/30/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[30].properties.type.enum}}];
return false;
}
var valid64 = _errs162 === errors;
}
else {
var valid64 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/30/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SOS1"){
const _errs163 = errors;
if(errors === _errs163){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing30;
if((data.weights === undefined) && (missing30 = "weights")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/31/required",keyword:"required",params:{missingProperty: missing30}}];
return false;
}
else {
if(data.weights !== undefined){
let data67 = data.weights;
const _errs165 = errors;
if(errors === _errs165){
if(Array.isArray(data67)){
var valid67 = true;
const len2 = data67.length;
for(let i2=0; i2<len2; i2++){
let data68 = data67[i2];
const _errs167 = errors;
if(!((typeof data68 == "number") && (isFinite(data68)))){
validate36.errors = [{instancePath:instancePath+"/weights/" + i2,schemaPath:"#/oneOf/31/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid67 = _errs167 === errors;
if(!valid67){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/31/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid66 = _errs165 === errors;
}
else {
var valid66 = true;
}
if(valid66){
if(data.type !== undefined){
const _errs169 = errors;
if(!(data.type === "SOS1")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/31/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[31].properties.type.enum}}];
return false;
}
var valid66 = _errs169 === errors;
}
else {
var valid66 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/31/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SOS2"){
const _errs170 = errors;
if(errors === _errs170){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing31;
if((data.weights === undefined) && (missing31 = "weights")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/32/required",keyword:"required",params:{missingProperty: missing31}}];
return false;
}
else {
if(data.weights !== undefined){
let data70 = data.weights;
const _errs172 = errors;
if(errors === _errs172){
if(Array.isArray(data70)){
var valid70 = true;
const len3 = data70.length;
for(let i3=0; i3<len3; i3++){
let data71 = data70[i3];
const _errs174 = errors;
if(!((typeof data71 == "number") && (isFinite(data71)))){
validate36.errors = [{instancePath:instancePath+"/weights/" + i3,schemaPath:"#/oneOf/32/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid70 = _errs174 === errors;
if(!valid70){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/32/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid69 = _errs172 === errors;
}
else {
var valid69 = true;
}
if(valid69){
if(data.type !== undefined){
const _errs176 = errors;
if(!(data.type === "SOS2")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/32/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[32].properties.type.enum}}];
return false;
}
var valid69 = _errs176 === errors;
}
else {
var valid69 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/32/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Complements"){
const _errs177 = errors;
if(errors === _errs177){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing32;
if((data.dimension === undefined) && (missing32 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/33/required",keyword:"required",params:{missingProperty: missing32}}];
return false;
}
else {
if(data.dimension !== undefined){
let data73 = data.dimension;
const _errs179 = errors;
if(!(((typeof data73 == "number") && (!(data73 % 1) && !isNaN(data73))) && (isFinite(data73)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/33/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs179){
if((typeof data73 == "number") && (isFinite(data73))){
if(data73 < 2 || isNaN(data73)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/33/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid72 = _errs179 === errors;
}
else {
var valid72 = true;
}
if(valid72){
if(data.type !== undefined){
const _errs181 = errors;
if(!(data.type === "Complements")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/33/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[33].properties.type.enum}}];
return false;
}
var valid72 = _errs181 === errors;
}
else {
var valid72 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/33/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Table"){
const _errs182 = errors;
if(errors === _errs182){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing33;
if((data.table === undefined) && (missing33 = "table")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/34/required",keyword:"required",params:{missingProperty: missing33}}];
return false;
}
else {
if(data.table !== undefined){
let data75 = data.table;
const _errs184 = errors;
if(errors === _errs184){
if(Array.isArray(data75)){
var valid75 = true;
const len4 = data75.length;
for(let i4=0; i4<len4; i4++){
let data76 = data75[i4];
const _errs186 = errors;
if(errors === _errs186){
if(Array.isArray(data76)){
var valid76 = true;
const len5 = data76.length;
for(let i5=0; i5<len5; i5++){
let data77 = data76[i5];
const _errs188 = errors;
if(!((typeof data77 == "number") && (isFinite(data77)))){
validate36.errors = [{instancePath:instancePath+"/table/" + i4+"/" + i5,schemaPath:"#/oneOf/34/properties/table/items/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid76 = _errs188 === errors;
if(!valid76){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/table/" + i4,schemaPath:"#/oneOf/34/properties/table/items/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid75 = _errs186 === errors;
if(!valid75){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/table",schemaPath:"#/oneOf/34/properties/table/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid74 = _errs184 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.type !== undefined){
const _errs190 = errors;
if(!(data.type === "Table")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/34/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[34].properties.type.enum}}];
return false;
}
var valid74 = _errs190 === errors;
}
else {
var valid74 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/34/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "AllDifferent"){
const _errs191 = errors;
if(errors === _errs191){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing34;
if((data.dimension === undefined) && (missing34 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/35/required",keyword:"required",params:{missingProperty: missing34}}];
return false;
}
else {
if(data.dimension !== undefined){
let data79 = data.dimension;
const _errs193 = errors;
if(!(((typeof data79 == "number") && (!(data79 % 1) && !isNaN(data79))) && (isFinite(data79)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/35/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs193){
if((typeof data79 == "number") && (isFinite(data79))){
if(data79 < 1 || isNaN(data79)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/35/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid78 = _errs193 === errors;
}
else {
var valid78 = true;
}
if(valid78){
if(data.type !== undefined){
const _errs195 = errors;
if(!(data.type === "AllDifferent")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/35/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[35].properties.type.enum}}];
return false;
}
var valid78 = _errs195 === errors;
}
else {
var valid78 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/35/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "BinPacking"){
const _errs196 = errors;
if(errors === _errs196){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing35;
if(((data.capacity === undefined) && (missing35 = "capacity")) || ((data.weights === undefined) && (missing35 = "weights"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/36/required",keyword:"required",params:{missingProperty: missing35}}];
return false;
}
else {
if(data.capacity !== undefined){
let data81 = data.capacity;
const _errs198 = errors;
if(!((typeof data81 == "number") && (isFinite(data81)))){
validate36.errors = [{instancePath:instancePath+"/capacity",schemaPath:"#/oneOf/36/properties/capacity/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid80 = _errs198 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.weights !== undefined){
let data82 = data.weights;
const _errs200 = errors;
if(errors === _errs200){
if(Array.isArray(data82)){
var valid81 = true;
const len6 = data82.length;
for(let i6=0; i6<len6; i6++){
let data83 = data82[i6];
const _errs202 = errors;
if(!((typeof data83 == "number") && (isFinite(data83)))){
validate36.errors = [{instancePath:instancePath+"/weights/" + i6,schemaPath:"#/oneOf/36/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid81 = _errs202 === errors;
if(!valid81){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/36/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid80 = _errs200 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.type !== undefined){
const _errs204 = errors;
if(!(data.type === "BinPacking")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/36/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[36].properties.type.enum}}];
return false;
}
var valid80 = _errs204 === errors;
}
else {
var valid80 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/36/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Circuit"){
const _errs205 = errors;
if(errors === _errs205){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing36;
if((data.dimension === undefined) && (missing36 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/37/required",keyword:"required",params:{missingProperty: missing36}}];
return false;
}
else {
if(data.dimension !== undefined){
let data85 = data.dimension;
const _errs207 = errors;
if(!(((typeof data85 == "number") && (!(data85 % 1) && !isNaN(data85))) && (isFinite(data85)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/37/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs207){
if((typeof data85 == "number") && (isFinite(data85))){
if(data85 < 1 || isNaN(data85)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/37/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid83 = _errs207 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.type !== undefined){
const _errs209 = errors;
if(!(data.type === "Circuit")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/37/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[37].properties.type.enum}}];
return false;
}
var valid83 = _errs209 === errors;
}
else {
var valid83 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/37/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountAtLeast"){
const _errs210 = errors;
if(errors === _errs210){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing37;
if((((data.n === undefined) && (missing37 = "n")) || ((data.partitions === undefined) && (missing37 = "partitions"))) || ((data.set === undefined) && (missing37 = "set"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/38/required",keyword:"required",params:{missingProperty: missing37}}];
return false;
}
else {
if(data.n !== undefined){
let data87 = data.n;
const _errs212 = errors;
if(!(((typeof data87 == "number") && (!(data87 % 1) && !isNaN(data87))) && (isFinite(data87)))){
validate36.errors = [{instancePath:instancePath+"/n",schemaPath:"#/oneOf/38/properties/n/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs212){
if((typeof data87 == "number") && (isFinite(data87))){
if(data87 < 0 || isNaN(data87)){
validate36.errors = [{instancePath:instancePath+"/n",schemaPath:"#/oneOf/38/properties/n/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}}];
return false;
}
}
}
var valid85 = _errs212 === errors;
}
else {
var valid85 = true;
}
if(valid85){
if(data.partitions !== undefined){
let data88 = data.partitions;
const _errs214 = errors;
if(errors === _errs214){
if(Array.isArray(data88)){
var valid86 = true;
const len7 = data88.length;
for(let i7=0; i7<len7; i7++){
let data89 = data88[i7];
const _errs216 = errors;
if(!(((typeof data89 == "number") && (!(data89 % 1) && !isNaN(data89))) && (isFinite(data89)))){
validate36.errors = [{instancePath:instancePath+"/partitions/" + i7,schemaPath:"#/oneOf/38/properties/partitions/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid86 = _errs216 === errors;
if(!valid86){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/partitions",schemaPath:"#/oneOf/38/properties/partitions/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid85 = _errs214 === errors;
}
else {
var valid85 = true;
}
if(valid85){
if(data.set !== undefined){
let data90 = data.set;
const _errs218 = errors;
if(errors === _errs218){
if(Array.isArray(data90)){
var valid87 = true;
const len8 = data90.length;
for(let i8=0; i8<len8; i8++){
let data91 = data90[i8];
const _errs220 = errors;
if(!(((typeof data91 == "number") && (!(data91 % 1) && !isNaN(data91))) && (isFinite(data91)))){
validate36.errors = [{instancePath:instancePath+"/set/" + i8,schemaPath:"#/oneOf/38/properties/set/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid87 = _errs220 === errors;
if(!valid87){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/set",schemaPath:"#/oneOf/38/properties/set/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid85 = _errs218 === errors;
}
else {
var valid85 = true;
}
if(valid85){
if(data.type !== undefined){
const _errs222 = errors;
if(!(data.type === "CountAtLeast")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/38/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[38].properties.type.enum}}];
return false;
}
var valid85 = _errs222 === errors;
}
else {
var valid85 = true;
}
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/38/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountBelongs"){
const _errs223 = errors;
if(errors === _errs223){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing38;
if(((data.dimension === undefined) && (missing38 = "dimension")) || ((data.set === undefined) && (missing38 = "set"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/39/required",keyword:"required",params:{missingProperty: missing38}}];
return false;
}
else {
if(data.dimension !== undefined){
let data93 = data.dimension;
const _errs225 = errors;
if(!(((typeof data93 == "number") && (!(data93 % 1) && !isNaN(data93))) && (isFinite(data93)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/39/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs225){
if((typeof data93 == "number") && (isFinite(data93))){
if(data93 < 1 || isNaN(data93)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/39/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid89 = _errs225 === errors;
}
else {
var valid89 = true;
}
if(valid89){
if(data.set !== undefined){
let data94 = data.set;
const _errs227 = errors;
if(errors === _errs227){
if(Array.isArray(data94)){
var valid90 = true;
const len9 = data94.length;
for(let i9=0; i9<len9; i9++){
let data95 = data94[i9];
const _errs229 = errors;
if(!(((typeof data95 == "number") && (!(data95 % 1) && !isNaN(data95))) && (isFinite(data95)))){
validate36.errors = [{instancePath:instancePath+"/set/" + i9,schemaPath:"#/oneOf/39/properties/set/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid90 = _errs229 === errors;
if(!valid90){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/set",schemaPath:"#/oneOf/39/properties/set/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid89 = _errs227 === errors;
}
else {
var valid89 = true;
}
if(valid89){
if(data.type !== undefined){
const _errs231 = errors;
if(!(data.type === "CountBelongs")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/39/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[39].properties.type.enum}}];
return false;
}
var valid89 = _errs231 === errors;
}
else {
var valid89 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/39/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountDistinct"){
const _errs232 = errors;
if(errors === _errs232){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing39;
if((data.dimension === undefined) && (missing39 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/40/required",keyword:"required",params:{missingProperty: missing39}}];
return false;
}
else {
if(data.dimension !== undefined){
let data97 = data.dimension;
const _errs234 = errors;
if(!(((typeof data97 == "number") && (!(data97 % 1) && !isNaN(data97))) && (isFinite(data97)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/40/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs234){
if((typeof data97 == "number") && (isFinite(data97))){
if(data97 < 1 || isNaN(data97)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/40/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid92 = _errs234 === errors;
}
else {
var valid92 = true;
}
if(valid92){
if(data.type !== undefined){
const _errs236 = errors;
if(!(data.type === "CountDistinct")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/40/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[40].properties.type.enum}}];
return false;
}
var valid92 = _errs236 === errors;
}
else {
var valid92 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/40/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountGreaterThan"){
const _errs237 = errors;
if(errors === _errs237){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing40;
if((data.dimension === undefined) && (missing40 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/41/required",keyword:"required",params:{missingProperty: missing40}}];
return false;
}
else {
if(data.dimension !== undefined){
let data99 = data.dimension;
const _errs239 = errors;
if(!(((typeof data99 == "number") && (!(data99 % 1) && !isNaN(data99))) && (isFinite(data99)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/41/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs239){
if((typeof data99 == "number") && (isFinite(data99))){
if(data99 < 1 || isNaN(data99)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/41/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid94 = _errs239 === errors;
}
else {
var valid94 = true;
}
if(valid94){
if(data.type !== undefined){
const _errs241 = errors;
if(!(data.type === "CountGreaterThan")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/41/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[41].properties.type.enum}}];
return false;
}
var valid94 = _errs241 === errors;
}
else {
var valid94 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/41/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Cumulative"){
const _errs242 = errors;
if(errors === _errs242){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing41;
if((data.dimension === undefined) && (missing41 = "dimension")){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/42/required",keyword:"required",params:{missingProperty: missing41}}];
return false;
}
else {
if(data.dimension !== undefined){
let data101 = data.dimension;
const _errs244 = errors;
if(!(((typeof data101 == "number") && (!(data101 % 1) && !isNaN(data101))) && (isFinite(data101)))){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/42/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs244){
if((typeof data101 == "number") && (isFinite(data101))){
if(data101 < 1 || isNaN(data101)){
validate36.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/42/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid96 = _errs244 === errors;
}
else {
var valid96 = true;
}
if(valid96){
if(data.type !== undefined){
const _errs246 = errors;
if(!(data.type === "Cumulative")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/42/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[42].properties.type.enum}}];
return false;
}
var valid96 = _errs246 === errors;
}
else {
var valid96 = true;
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/42/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Path"){
const _errs247 = errors;
if(errors === _errs247){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing42;
if(((data.from === undefined) && (missing42 = "from")) || ((data.to === undefined) && (missing42 = "to"))){
validate36.errors = [{instancePath,schemaPath:"#/oneOf/43/required",keyword:"required",params:{missingProperty: missing42}}];
return false;
}
else {
if(data.from !== undefined){
let data103 = data.from;
const _errs249 = errors;
if(errors === _errs249){
if(Array.isArray(data103)){
var valid99 = true;
const len10 = data103.length;
for(let i10=0; i10<len10; i10++){
let data104 = data103[i10];
const _errs251 = errors;
if(!(((typeof data104 == "number") && (!(data104 % 1) && !isNaN(data104))) && (isFinite(data104)))){
validate36.errors = [{instancePath:instancePath+"/from/" + i10,schemaPath:"#/oneOf/43/properties/from/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid99 = _errs251 === errors;
if(!valid99){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/from",schemaPath:"#/oneOf/43/properties/from/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid98 = _errs249 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.to !== undefined){
let data105 = data.to;
const _errs253 = errors;
if(errors === _errs253){
if(Array.isArray(data105)){
var valid100 = true;
const len11 = data105.length;
for(let i11=0; i11<len11; i11++){
let data106 = data105[i11];
const _errs255 = errors;
if(!(((typeof data106 == "number") && (!(data106 % 1) && !isNaN(data106))) && (isFinite(data106)))){
validate36.errors = [{instancePath:instancePath+"/to/" + i11,schemaPath:"#/oneOf/43/properties/to/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid100 = _errs255 === errors;
if(!valid100){
break;
}
}
}
else {
validate36.errors = [{instancePath:instancePath+"/to",schemaPath:"#/oneOf/43/properties/to/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid98 = _errs253 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.type !== undefined){
const _errs257 = errors;
if(!(data.type === "Path")){
validate36.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/43/properties/type/enum",keyword:"enum",params:{allowedValues: schema13.oneOf[43].properties.type.enum}}];
return false;
}
var valid98 = _errs257 === errors;
}
else {
var valid98 = true;
}
}
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/oneOf/43/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0}}];
return false;
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0}}];
return false;
}
}
}
else {
validate36.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate36.errors = vErrors;
return errors === 0;
}


function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
validate35.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "LessThan"){
const _errs2 = errors;
if(errors === _errs2){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.upper === undefined) && (missing1 = "upper")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/0/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data.upper !== undefined){
let data0 = data.upper;
const _errs4 = errors;
if(!((typeof data0 == "number") && (isFinite(data0)))){
validate35.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/0/properties/upper/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid2 = _errs4 === errors;
}
else {
var valid2 = true;
}
if(valid2){
if(data.type !== undefined){
const _errs6 = errors;
if(!(data.type === "LessThan")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/0/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[0].properties.type.enum}}];
return false;
}
var valid2 = _errs6 === errors;
}
else {
var valid2 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/0/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "GreaterThan"){
const _errs7 = errors;
if(errors === _errs7){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((data.lower === undefined) && (missing2 = "lower")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/1/required",keyword:"required",params:{missingProperty: missing2}}];
return false;
}
else {
if(data.lower !== undefined){
let data2 = data.lower;
const _errs9 = errors;
if(!((typeof data2 == "number") && (isFinite(data2)))){
validate35.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/1/properties/lower/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid4 = _errs9 === errors;
}
else {
var valid4 = true;
}
if(valid4){
if(data.type !== undefined){
const _errs11 = errors;
if(!(data.type === "GreaterThan")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/1/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[1].properties.type.enum}}];
return false;
}
var valid4 = _errs11 === errors;
}
else {
var valid4 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/1/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "EqualTo"){
const _errs12 = errors;
if(errors === _errs12){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.value === undefined) && (missing3 = "value")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/2/required",keyword:"required",params:{missingProperty: missing3}}];
return false;
}
else {
if(data.value !== undefined){
let data4 = data.value;
const _errs14 = errors;
if(!((typeof data4 == "number") && (isFinite(data4)))){
validate35.errors = [{instancePath:instancePath+"/value",schemaPath:"#/oneOf/2/properties/value/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid6 = _errs14 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data.type !== undefined){
const _errs16 = errors;
if(!(data.type === "EqualTo")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/2/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[2].properties.type.enum}}];
return false;
}
var valid6 = _errs16 === errors;
}
else {
var valid6 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/2/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Interval"){
const _errs17 = errors;
if(errors === _errs17){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if(((data.lower === undefined) && (missing4 = "lower")) || ((data.upper === undefined) && (missing4 = "upper"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/3/required",keyword:"required",params:{missingProperty: missing4}}];
return false;
}
else {
if(data.lower !== undefined){
let data6 = data.lower;
const _errs19 = errors;
if(!((typeof data6 == "number") && (isFinite(data6)))){
validate35.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/3/properties/lower/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid8 = _errs19 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.upper !== undefined){
let data7 = data.upper;
const _errs21 = errors;
if(!((typeof data7 == "number") && (isFinite(data7)))){
validate35.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/3/properties/upper/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid8 = _errs21 === errors;
}
else {
var valid8 = true;
}
if(valid8){
if(data.type !== undefined){
const _errs23 = errors;
if(!(data.type === "Interval")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/3/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[3].properties.type.enum}}];
return false;
}
var valid8 = _errs23 === errors;
}
else {
var valid8 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/3/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Semiinteger"){
const _errs24 = errors;
if(errors === _errs24){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if(((data.lower === undefined) && (missing5 = "lower")) || ((data.upper === undefined) && (missing5 = "upper"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/4/required",keyword:"required",params:{missingProperty: missing5}}];
return false;
}
else {
if(data.lower !== undefined){
let data9 = data.lower;
const _errs26 = errors;
if(!((typeof data9 == "number") && (isFinite(data9)))){
validate35.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/4/properties/lower/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid10 = _errs26 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data.upper !== undefined){
let data10 = data.upper;
const _errs28 = errors;
if(!((typeof data10 == "number") && (isFinite(data10)))){
validate35.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/4/properties/upper/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid10 = _errs28 === errors;
}
else {
var valid10 = true;
}
if(valid10){
if(data.type !== undefined){
const _errs30 = errors;
if(!(data.type === "Semiinteger")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[4].properties.type.enum}}];
return false;
}
var valid10 = _errs30 === errors;
}
else {
var valid10 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Semicontinuous"){
const _errs31 = errors;
if(errors === _errs31){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing6;
if(((data.lower === undefined) && (missing6 = "lower")) || ((data.upper === undefined) && (missing6 = "upper"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/5/required",keyword:"required",params:{missingProperty: missing6}}];
return false;
}
else {
if(data.lower !== undefined){
let data12 = data.lower;
const _errs33 = errors;
if(!((typeof data12 == "number") && (isFinite(data12)))){
validate35.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/5/properties/lower/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid12 = _errs33 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data.upper !== undefined){
let data13 = data.upper;
const _errs35 = errors;
if(!((typeof data13 == "number") && (isFinite(data13)))){
validate35.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/5/properties/upper/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid12 = _errs35 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data.type !== undefined){
const _errs37 = errors;
if(!(data.type === "Semicontinuous")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[5].properties.type.enum}}];
return false;
}
var valid12 = _errs37 === errors;
}
else {
var valid12 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ZeroOne"){
const _errs38 = errors;
if(errors === _errs38){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "ZeroOne")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[6].properties.type.enum}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Integer"){
const _errs41 = errors;
if(errors === _errs41){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "Integer")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/7/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[7].properties.type.enum}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/7/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Parameter"){
const _errs44 = errors;
if(errors === _errs44){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if((data.value === undefined) && (missing7 = "value")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/8/required",keyword:"required",params:{missingProperty: missing7}}];
return false;
}
else {
if(data.value !== undefined){
let data17 = data.value;
const _errs46 = errors;
if(!((typeof data17 == "number") && (isFinite(data17)))){
validate35.errors = [{instancePath:instancePath+"/value",schemaPath:"#/oneOf/8/properties/value/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid18 = _errs46 === errors;
}
else {
var valid18 = true;
}
if(valid18){
if(data.type !== undefined){
const _errs48 = errors;
if(!(data.type === "Parameter")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/8/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[8].properties.type.enum}}];
return false;
}
var valid18 = _errs48 === errors;
}
else {
var valid18 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/8/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Reals"){
const _errs49 = errors;
if(errors === _errs49){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.dimension === undefined) && (missing8 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/9/required",keyword:"required",params:{missingProperty: missing8}}];
return false;
}
else {
if(data.dimension !== undefined){
let data19 = data.dimension;
const _errs51 = errors;
if(!(((typeof data19 == "number") && (!(data19 % 1) && !isNaN(data19))) && (isFinite(data19)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/9/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs51){
if((typeof data19 == "number") && (isFinite(data19))){
if(data19 < 1 || isNaN(data19)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/9/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid20 = _errs51 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data.type !== undefined){
const _errs53 = errors;
if(!(data.type === "Reals")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/9/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[9].properties.type.enum}}];
return false;
}
var valid20 = _errs53 === errors;
}
else {
var valid20 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/9/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Zeros"){
const _errs54 = errors;
if(errors === _errs54){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if((data.dimension === undefined) && (missing9 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/10/required",keyword:"required",params:{missingProperty: missing9}}];
return false;
}
else {
if(data.dimension !== undefined){
let data21 = data.dimension;
const _errs56 = errors;
if(!(((typeof data21 == "number") && (!(data21 % 1) && !isNaN(data21))) && (isFinite(data21)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/10/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs56){
if((typeof data21 == "number") && (isFinite(data21))){
if(data21 < 1 || isNaN(data21)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/10/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid22 = _errs56 === errors;
}
else {
var valid22 = true;
}
if(valid22){
if(data.type !== undefined){
const _errs58 = errors;
if(!(data.type === "Zeros")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/10/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[10].properties.type.enum}}];
return false;
}
var valid22 = _errs58 === errors;
}
else {
var valid22 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/10/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Nonpositives"){
const _errs59 = errors;
if(errors === _errs59){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing10;
if((data.dimension === undefined) && (missing10 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/11/required",keyword:"required",params:{missingProperty: missing10}}];
return false;
}
else {
if(data.dimension !== undefined){
let data23 = data.dimension;
const _errs61 = errors;
if(!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/11/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs61){
if((typeof data23 == "number") && (isFinite(data23))){
if(data23 < 1 || isNaN(data23)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/11/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid24 = _errs61 === errors;
}
else {
var valid24 = true;
}
if(valid24){
if(data.type !== undefined){
const _errs63 = errors;
if(!(data.type === "Nonpositives")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/11/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[11].properties.type.enum}}];
return false;
}
var valid24 = _errs63 === errors;
}
else {
var valid24 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/11/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Nonnegatives"){
const _errs64 = errors;
if(errors === _errs64){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing11;
if((data.dimension === undefined) && (missing11 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/12/required",keyword:"required",params:{missingProperty: missing11}}];
return false;
}
else {
if(data.dimension !== undefined){
let data25 = data.dimension;
const _errs66 = errors;
if(!(((typeof data25 == "number") && (!(data25 % 1) && !isNaN(data25))) && (isFinite(data25)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/12/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs66){
if((typeof data25 == "number") && (isFinite(data25))){
if(data25 < 1 || isNaN(data25)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/12/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid26 = _errs66 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.type !== undefined){
const _errs68 = errors;
if(!(data.type === "Nonnegatives")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/12/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[12].properties.type.enum}}];
return false;
}
var valid26 = _errs68 === errors;
}
else {
var valid26 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/12/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "HyperRectangle"){
const _errs69 = errors;
if(errors === _errs69){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if(((data.lower === undefined) && (missing12 = "lower")) || ((data.upper === undefined) && (missing12 = "upper"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/13/required",keyword:"required",params:{missingProperty: missing12}}];
return false;
}
else {
if(data.lower !== undefined){
let data27 = data.lower;
const _errs71 = errors;
if(errors === _errs71){
if(Array.isArray(data27)){
var valid29 = true;
const len0 = data27.length;
for(let i0=0; i0<len0; i0++){
let data28 = data27[i0];
const _errs73 = errors;
if(!((typeof data28 == "number") && (isFinite(data28)))){
validate35.errors = [{instancePath:instancePath+"/lower/" + i0,schemaPath:"#/oneOf/13/properties/lower/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid29 = _errs73 === errors;
if(!valid29){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/lower",schemaPath:"#/oneOf/13/properties/lower/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid28 = _errs71 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data.upper !== undefined){
let data29 = data.upper;
const _errs75 = errors;
if(errors === _errs75){
if(Array.isArray(data29)){
var valid30 = true;
const len1 = data29.length;
for(let i1=0; i1<len1; i1++){
let data30 = data29[i1];
const _errs77 = errors;
if(!((typeof data30 == "number") && (isFinite(data30)))){
validate35.errors = [{instancePath:instancePath+"/upper/" + i1,schemaPath:"#/oneOf/13/properties/upper/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid30 = _errs77 === errors;
if(!valid30){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/upper",schemaPath:"#/oneOf/13/properties/upper/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid28 = _errs75 === errors;
}
else {
var valid28 = true;
}
if(valid28){
if(data.type !== undefined){
const _errs79 = errors;
if(!(data.type === "HyperRectangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/13/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[13].properties.type.enum}}];
return false;
}
var valid28 = _errs79 === errors;
}
else {
var valid28 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/13/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SecondOrderCone"){
const _errs80 = errors;
if(errors === _errs80){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing13;
if((data.dimension === undefined) && (missing13 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/14/required",keyword:"required",params:{missingProperty: missing13}}];
return false;
}
else {
if(data.dimension !== undefined){
let data32 = data.dimension;
const _errs82 = errors;
if(!(((typeof data32 == "number") && (!(data32 % 1) && !isNaN(data32))) && (isFinite(data32)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/14/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs82){
if((typeof data32 == "number") && (isFinite(data32))){
if(data32 < 1 || isNaN(data32)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/14/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid32 = _errs82 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data.type !== undefined){
const _errs84 = errors;
if(!(data.type === "SecondOrderCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/14/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[14].properties.type.enum}}];
return false;
}
var valid32 = _errs84 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/14/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RotatedSecondOrderCone"){
const _errs85 = errors;
if(errors === _errs85){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing14;
if((data.dimension === undefined) && (missing14 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/15/required",keyword:"required",params:{missingProperty: missing14}}];
return false;
}
else {
if(data.dimension !== undefined){
let data34 = data.dimension;
const _errs87 = errors;
if(!(((typeof data34 == "number") && (!(data34 % 1) && !isNaN(data34))) && (isFinite(data34)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/15/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs87){
if((typeof data34 == "number") && (isFinite(data34))){
if(data34 < 1 || isNaN(data34)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/15/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid34 = _errs87 === errors;
}
else {
var valid34 = true;
}
if(valid34){
if(data.type !== undefined){
const _errs89 = errors;
if(!(data.type === "RotatedSecondOrderCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/15/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[15].properties.type.enum}}];
return false;
}
var valid34 = _errs89 === errors;
}
else {
var valid34 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/15/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ExponentialCone"){
const _errs90 = errors;
if(errors === _errs90){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "ExponentialCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/16/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[16].properties.type.enum}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/16/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualExponentialCone"){
const _errs93 = errors;
if(errors === _errs93){
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.type !== undefined){
if(!(data.type === "DualExponentialCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/17/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[17].properties.type.enum}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/17/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PowerCone"){
const _errs96 = errors;
if(errors === _errs96){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing15;
if((data.exponent === undefined) && (missing15 = "exponent")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/18/required",keyword:"required",params:{missingProperty: missing15}}];
return false;
}
else {
if(data.exponent !== undefined){
let data38 = data.exponent;
const _errs98 = errors;
if(!((typeof data38 == "number") && (isFinite(data38)))){
validate35.errors = [{instancePath:instancePath+"/exponent",schemaPath:"#/oneOf/18/properties/exponent/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid40 = _errs98 === errors;
}
else {
var valid40 = true;
}
if(valid40){
if(data.type !== undefined){
const _errs100 = errors;
if(!(data.type === "PowerCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/18/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[18].properties.type.enum}}];
return false;
}
var valid40 = _errs100 === errors;
}
else {
var valid40 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/18/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualPowerCone"){
const _errs101 = errors;
if(errors === _errs101){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing16;
if((data.exponent === undefined) && (missing16 = "exponent")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/19/required",keyword:"required",params:{missingProperty: missing16}}];
return false;
}
else {
if(data.exponent !== undefined){
let data40 = data.exponent;
const _errs103 = errors;
if(!((typeof data40 == "number") && (isFinite(data40)))){
validate35.errors = [{instancePath:instancePath+"/exponent",schemaPath:"#/oneOf/19/properties/exponent/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid42 = _errs103 === errors;
}
else {
var valid42 = true;
}
if(valid42){
if(data.type !== undefined){
const _errs105 = errors;
if(!(data.type === "DualPowerCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/19/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[19].properties.type.enum}}];
return false;
}
var valid42 = _errs105 === errors;
}
else {
var valid42 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/19/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "GeometricMeanCone"){
const _errs106 = errors;
if(errors === _errs106){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if((data.dimension === undefined) && (missing17 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/20/required",keyword:"required",params:{missingProperty: missing17}}];
return false;
}
else {
if(data.dimension !== undefined){
let data42 = data.dimension;
const _errs108 = errors;
if(!(((typeof data42 == "number") && (!(data42 % 1) && !isNaN(data42))) && (isFinite(data42)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/20/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs108){
if((typeof data42 == "number") && (isFinite(data42))){
if(data42 < 1 || isNaN(data42)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/20/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid44 = _errs108 === errors;
}
else {
var valid44 = true;
}
if(valid44){
if(data.type !== undefined){
const _errs110 = errors;
if(!(data.type === "GeometricMeanCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/20/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[20].properties.type.enum}}];
return false;
}
var valid44 = _errs110 === errors;
}
else {
var valid44 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/20/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualGeometricMeanCone"){
const _errs111 = errors;
if(errors === _errs111){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing18;
if((data.dimension === undefined) && (missing18 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/21/required",keyword:"required",params:{missingProperty: missing18}}];
return false;
}
else {
if(data.dimension !== undefined){
let data44 = data.dimension;
const _errs113 = errors;
if(!(((typeof data44 == "number") && (!(data44 % 1) && !isNaN(data44))) && (isFinite(data44)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/21/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs113){
if((typeof data44 == "number") && (isFinite(data44))){
if(data44 < 1 || isNaN(data44)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/21/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid46 = _errs113 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data.type !== undefined){
const _errs115 = errors;
if(!(data.type === "DualGeometricMeanCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/21/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[21].properties.type.enum}}];
return false;
}
var valid46 = _errs115 === errors;
}
else {
var valid46 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/21/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormOneCone"){
const _errs116 = errors;
if(errors === _errs116){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing19;
if((data.dimension === undefined) && (missing19 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/22/required",keyword:"required",params:{missingProperty: missing19}}];
return false;
}
else {
if(data.dimension !== undefined){
let data46 = data.dimension;
const _errs118 = errors;
if(!(((typeof data46 == "number") && (!(data46 % 1) && !isNaN(data46))) && (isFinite(data46)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/22/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs118){
if((typeof data46 == "number") && (isFinite(data46))){
if(data46 < 2 || isNaN(data46)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/22/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid48 = _errs118 === errors;
}
else {
var valid48 = true;
}
if(valid48){
if(data.type !== undefined){
const _errs120 = errors;
if(!(data.type === "NormOneCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/22/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[22].properties.type.enum}}];
return false;
}
var valid48 = _errs120 === errors;
}
else {
var valid48 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/22/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormInfinityCone"){
const _errs121 = errors;
if(errors === _errs121){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing20;
if((data.dimension === undefined) && (missing20 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/23/required",keyword:"required",params:{missingProperty: missing20}}];
return false;
}
else {
if(data.dimension !== undefined){
let data48 = data.dimension;
const _errs123 = errors;
if(!(((typeof data48 == "number") && (!(data48 % 1) && !isNaN(data48))) && (isFinite(data48)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/23/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs123){
if((typeof data48 == "number") && (isFinite(data48))){
if(data48 < 2 || isNaN(data48)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/23/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid50 = _errs123 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data.type !== undefined){
const _errs125 = errors;
if(!(data.type === "NormInfinityCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/23/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[23].properties.type.enum}}];
return false;
}
var valid50 = _errs125 === errors;
}
else {
var valid50 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/23/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormCone"){
const _errs126 = errors;
if(errors === _errs126){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing21;
if(((data.dimension === undefined) && (missing21 = "dimension")) || ((data.p === undefined) && (missing21 = "p"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/24/required",keyword:"required",params:{missingProperty: missing21}}];
return false;
}
else {
if(data.dimension !== undefined){
let data50 = data.dimension;
const _errs128 = errors;
if(!(((typeof data50 == "number") && (!(data50 % 1) && !isNaN(data50))) && (isFinite(data50)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/24/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs128){
if((typeof data50 == "number") && (isFinite(data50))){
if(data50 < 1 || isNaN(data50)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/24/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid52 = _errs128 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data.p !== undefined){
let data51 = data.p;
const _errs130 = errors;
if(!((typeof data51 == "number") && (isFinite(data51)))){
validate35.errors = [{instancePath:instancePath+"/p",schemaPath:"#/oneOf/24/properties/p/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid52 = _errs130 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data.type !== undefined){
const _errs132 = errors;
if(!(data.type === "NormCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/24/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[24].properties.type.enum}}];
return false;
}
var valid52 = _errs132 === errors;
}
else {
var valid52 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/24/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RelativeEntropyCone"){
const _errs133 = errors;
if(errors === _errs133){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing22;
if((data.dimension === undefined) && (missing22 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/25/required",keyword:"required",params:{missingProperty: missing22}}];
return false;
}
else {
if(data.dimension !== undefined){
let data53 = data.dimension;
const _errs135 = errors;
if(!(((typeof data53 == "number") && (!(data53 % 1) && !isNaN(data53))) && (isFinite(data53)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/25/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs135){
if((typeof data53 == "number") && (isFinite(data53))){
if(data53 < 3 || isNaN(data53)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/25/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 3}}];
return false;
}
}
}
var valid54 = _errs135 === errors;
}
else {
var valid54 = true;
}
if(valid54){
if(data.type !== undefined){
const _errs137 = errors;
if(!(data.type === "RelativeEntropyCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/25/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[25].properties.type.enum}}];
return false;
}
var valid54 = _errs137 === errors;
}
else {
var valid54 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/25/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "DualRelativeEntropyCone"){
const _errs138 = errors;
if(errors === _errs138){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing23;
if((data.dimension === undefined) && (missing23 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/26/required",keyword:"required",params:{missingProperty: missing23}}];
return false;
}
else {
if(data.dimension !== undefined){
let data55 = data.dimension;
const _errs140 = errors;
if(!(((typeof data55 == "number") && (!(data55 % 1) && !isNaN(data55))) && (isFinite(data55)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/26/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs140){
if((typeof data55 == "number") && (isFinite(data55))){
if(data55 < 3 || isNaN(data55)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/26/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 3}}];
return false;
}
}
}
var valid56 = _errs140 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.type !== undefined){
const _errs142 = errors;
if(!(data.type === "DualRelativeEntropyCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/26/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[26].properties.type.enum}}];
return false;
}
var valid56 = _errs142 === errors;
}
else {
var valid56 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/26/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormSpectralCone"){
const _errs143 = errors;
if(errors === _errs143){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing24;
if(((data.row_dim === undefined) && (missing24 = "row_dim")) || ((data.column_dim === undefined) && (missing24 = "column_dim"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/27/required",keyword:"required",params:{missingProperty: missing24}}];
return false;
}
else {
if(data.row_dim !== undefined){
let data57 = data.row_dim;
const _errs145 = errors;
if(!(((typeof data57 == "number") && (!(data57 % 1) && !isNaN(data57))) && (isFinite(data57)))){
validate35.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/27/properties/row_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs145){
if((typeof data57 == "number") && (isFinite(data57))){
if(data57 < 1 || isNaN(data57)){
validate35.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/27/properties/row_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid58 = _errs145 === errors;
}
else {
var valid58 = true;
}
if(valid58){
if(data.column_dim !== undefined){
let data58 = data.column_dim;
const _errs147 = errors;
if(!(((typeof data58 == "number") && (!(data58 % 1) && !isNaN(data58))) && (isFinite(data58)))){
validate35.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/27/properties/column_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs147){
if((typeof data58 == "number") && (isFinite(data58))){
if(data58 < 1 || isNaN(data58)){
validate35.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/27/properties/column_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid58 = _errs147 === errors;
}
else {
var valid58 = true;
}
if(valid58){
if(data.type !== undefined){
const _errs149 = errors;
if(!(data.type === "NormSpectralCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/27/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[27].properties.type.enum}}];
return false;
}
var valid58 = _errs149 === errors;
}
else {
var valid58 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/27/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "NormNuclearCone"){
const _errs150 = errors;
if(errors === _errs150){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing25;
if(((data.row_dim === undefined) && (missing25 = "row_dim")) || ((data.column_dim === undefined) && (missing25 = "column_dim"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/28/required",keyword:"required",params:{missingProperty: missing25}}];
return false;
}
else {
if(data.row_dim !== undefined){
let data60 = data.row_dim;
const _errs152 = errors;
if(!(((typeof data60 == "number") && (!(data60 % 1) && !isNaN(data60))) && (isFinite(data60)))){
validate35.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/28/properties/row_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs152){
if((typeof data60 == "number") && (isFinite(data60))){
if(data60 < 1 || isNaN(data60)){
validate35.errors = [{instancePath:instancePath+"/row_dim",schemaPath:"#/oneOf/28/properties/row_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid60 = _errs152 === errors;
}
else {
var valid60 = true;
}
if(valid60){
if(data.column_dim !== undefined){
let data61 = data.column_dim;
const _errs154 = errors;
if(!(((typeof data61 == "number") && (!(data61 % 1) && !isNaN(data61))) && (isFinite(data61)))){
validate35.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/28/properties/column_dim/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs154){
if((typeof data61 == "number") && (isFinite(data61))){
if(data61 < 1 || isNaN(data61)){
validate35.errors = [{instancePath:instancePath+"/column_dim",schemaPath:"#/oneOf/28/properties/column_dim/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid60 = _errs154 === errors;
}
else {
var valid60 = true;
}
if(valid60){
if(data.type !== undefined){
const _errs156 = errors;
if(!(data.type === "NormNuclearCone")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/28/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[28].properties.type.enum}}];
return false;
}
var valid60 = _errs156 === errors;
}
else {
var valid60 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/28/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PositiveSemidefiniteConeTriangle"){
const _errs157 = errors;
if(errors === _errs157){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing26;
if((data.side_dimension === undefined) && (missing26 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/29/required",keyword:"required",params:{missingProperty: missing26}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data63 = data.side_dimension;
const _errs159 = errors;
if(!(((typeof data63 == "number") && (!(data63 % 1) && !isNaN(data63))) && (isFinite(data63)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/29/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs159){
if((typeof data63 == "number") && (isFinite(data63))){
if(data63 < 1 || isNaN(data63)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/29/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid62 = _errs159 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.type !== undefined){
const _errs161 = errors;
if(!(data.type === "PositiveSemidefiniteConeTriangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/29/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[29].properties.type.enum}}];
return false;
}
var valid62 = _errs161 === errors;
}
else {
var valid62 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/29/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "PositiveSemidefiniteConeSquare"){
const _errs162 = errors;
if(errors === _errs162){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing27;
if((data.side_dimension === undefined) && (missing27 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/30/required",keyword:"required",params:{missingProperty: missing27}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data65 = data.side_dimension;
const _errs164 = errors;
if(!(((typeof data65 == "number") && (!(data65 % 1) && !isNaN(data65))) && (isFinite(data65)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/30/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs164){
if((typeof data65 == "number") && (isFinite(data65))){
if(data65 < 1 || isNaN(data65)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/30/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid64 = _errs164 === errors;
}
else {
var valid64 = true;
}
if(valid64){
if(data.type !== undefined){
const _errs166 = errors;
if(!(data.type === "PositiveSemidefiniteConeSquare")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/30/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[30].properties.type.enum}}];
return false;
}
var valid64 = _errs166 === errors;
}
else {
var valid64 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/30/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ScaledPositiveSemidefiniteConeTriangle"){
const _errs167 = errors;
if(errors === _errs167){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing28;
if((data.side_dimension === undefined) && (missing28 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/31/required",keyword:"required",params:{missingProperty: missing28}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data67 = data.side_dimension;
const _errs169 = errors;
if(!(((typeof data67 == "number") && (!(data67 % 1) && !isNaN(data67))) && (isFinite(data67)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/31/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs169){
if((typeof data67 == "number") && (isFinite(data67))){
if(data67 < 1 || isNaN(data67)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/31/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid66 = _errs169 === errors;
}
else {
var valid66 = true;
}
if(valid66){
if(data.type !== undefined){
const _errs171 = errors;
if(!(data.type === "ScaledPositiveSemidefiniteConeTriangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/31/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[31].properties.type.enum}}];
return false;
}
var valid66 = _errs171 === errors;
}
else {
var valid66 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/31/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "HermitianPositiveSemidefiniteConeTriangle"){
const _errs172 = errors;
if(errors === _errs172){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing29;
if((data.side_dimension === undefined) && (missing29 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/32/required",keyword:"required",params:{missingProperty: missing29}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data69 = data.side_dimension;
const _errs174 = errors;
if(!(((typeof data69 == "number") && (!(data69 % 1) && !isNaN(data69))) && (isFinite(data69)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/32/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs174){
if((typeof data69 == "number") && (isFinite(data69))){
if(data69 < 1 || isNaN(data69)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/32/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid68 = _errs174 === errors;
}
else {
var valid68 = true;
}
if(valid68){
if(data.type !== undefined){
const _errs176 = errors;
if(!(data.type === "HermitianPositiveSemidefiniteConeTriangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/32/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[32].properties.type.enum}}];
return false;
}
var valid68 = _errs176 === errors;
}
else {
var valid68 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/32/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RootDetConeTriangle"){
const _errs177 = errors;
if(errors === _errs177){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing30;
if((data.side_dimension === undefined) && (missing30 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/33/required",keyword:"required",params:{missingProperty: missing30}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data71 = data.side_dimension;
const _errs179 = errors;
if(!(((typeof data71 == "number") && (!(data71 % 1) && !isNaN(data71))) && (isFinite(data71)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/33/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs179){
if((typeof data71 == "number") && (isFinite(data71))){
if(data71 < 1 || isNaN(data71)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/33/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid70 = _errs179 === errors;
}
else {
var valid70 = true;
}
if(valid70){
if(data.type !== undefined){
const _errs181 = errors;
if(!(data.type === "RootDetConeTriangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/33/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[33].properties.type.enum}}];
return false;
}
var valid70 = _errs181 === errors;
}
else {
var valid70 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/33/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "RootDetConeSquare"){
const _errs182 = errors;
if(errors === _errs182){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing31;
if((data.side_dimension === undefined) && (missing31 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/34/required",keyword:"required",params:{missingProperty: missing31}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data73 = data.side_dimension;
const _errs184 = errors;
if(!(((typeof data73 == "number") && (!(data73 % 1) && !isNaN(data73))) && (isFinite(data73)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/34/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs184){
if((typeof data73 == "number") && (isFinite(data73))){
if(data73 < 1 || isNaN(data73)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/34/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid72 = _errs184 === errors;
}
else {
var valid72 = true;
}
if(valid72){
if(data.type !== undefined){
const _errs186 = errors;
if(!(data.type === "RootDetConeSquare")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/34/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[34].properties.type.enum}}];
return false;
}
var valid72 = _errs186 === errors;
}
else {
var valid72 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/34/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "LogDetConeTriangle"){
const _errs187 = errors;
if(errors === _errs187){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing32;
if((data.side_dimension === undefined) && (missing32 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/35/required",keyword:"required",params:{missingProperty: missing32}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data75 = data.side_dimension;
const _errs189 = errors;
if(!(((typeof data75 == "number") && (!(data75 % 1) && !isNaN(data75))) && (isFinite(data75)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/35/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs189){
if((typeof data75 == "number") && (isFinite(data75))){
if(data75 < 1 || isNaN(data75)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/35/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid74 = _errs189 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.type !== undefined){
const _errs191 = errors;
if(!(data.type === "LogDetConeTriangle")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/35/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[35].properties.type.enum}}];
return false;
}
var valid74 = _errs191 === errors;
}
else {
var valid74 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/35/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "LogDetConeSquare"){
const _errs192 = errors;
if(errors === _errs192){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing33;
if((data.side_dimension === undefined) && (missing33 = "side_dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/36/required",keyword:"required",params:{missingProperty: missing33}}];
return false;
}
else {
if(data.side_dimension !== undefined){
let data77 = data.side_dimension;
const _errs194 = errors;
if(!(((typeof data77 == "number") && (!(data77 % 1) && !isNaN(data77))) && (isFinite(data77)))){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/36/properties/side_dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs194){
if((typeof data77 == "number") && (isFinite(data77))){
if(data77 < 1 || isNaN(data77)){
validate35.errors = [{instancePath:instancePath+"/side_dimension",schemaPath:"#/oneOf/36/properties/side_dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid76 = _errs194 === errors;
}
else {
var valid76 = true;
}
if(valid76){
if(data.type !== undefined){
const _errs196 = errors;
if(!(data.type === "LogDetConeSquare")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/36/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[36].properties.type.enum}}];
return false;
}
var valid76 = _errs196 === errors;
}
else {
var valid76 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/36/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Scaled"){
const _errs197 = errors;
if(errors === _errs197){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing34;
if((data.set === undefined) && (missing34 = "set")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/37/required",keyword:"required",params:{missingProperty: missing34}}];
return false;
}
else {
if(data.set !== undefined){
const _errs199 = errors;
if(!(validate36(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? validate36.errors : vErrors.concat(validate36.errors);
errors = vErrors.length;
}
var valid78 = _errs199 === errors;
}
else {
var valid78 = true;
}
if(valid78){
if(data.type !== undefined){
const _errs200 = errors;
if(!(data.type === "Scaled")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/37/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[37].properties.type.enum}}];
return false;
}
var valid78 = _errs200 === errors;
}
else {
var valid78 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/37/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Indicator"){
const _errs201 = errors;
if(errors === _errs201){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing35;
if(((data.set === undefined) && (missing35 = "set")) || ((data.activate_on === undefined) && (missing35 = "activate_on"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/38/required",keyword:"required",params:{missingProperty: missing35}}];
return false;
}
else {
if(data.set !== undefined){
const _errs203 = errors;
if(!(wrapper1.validate(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
errors = vErrors.length;
}
var valid80 = _errs203 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.activate_on !== undefined){
let data82 = data.activate_on;
const _errs204 = errors;
if(!((data82 === "one") || (data82 === "zero"))){
validate35.errors = [{instancePath:instancePath+"/activate_on",schemaPath:"#/oneOf/38/properties/activate_on/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[38].properties.activate_on.enum}}];
return false;
}
var valid80 = _errs204 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.type !== undefined){
const _errs205 = errors;
if(!(data.type === "Indicator")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/38/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[38].properties.type.enum}}];
return false;
}
var valid80 = _errs205 === errors;
}
else {
var valid80 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/38/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Reified"){
const _errs206 = errors;
if(errors === _errs206){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing36;
if((data.set === undefined) && (missing36 = "set")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/39/required",keyword:"required",params:{missingProperty: missing36}}];
return false;
}
else {
if(data.set !== undefined){
const _errs208 = errors;
if(!(wrapper1.validate(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
errors = vErrors.length;
}
var valid82 = _errs208 === errors;
}
else {
var valid82 = true;
}
if(valid82){
if(data.type !== undefined){
const _errs209 = errors;
if(!(data.type === "Reified")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/39/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[39].properties.type.enum}}];
return false;
}
var valid82 = _errs209 === errors;
}
else {
var valid82 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/39/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SOS1"){
const _errs210 = errors;
if(errors === _errs210){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing37;
if((data.weights === undefined) && (missing37 = "weights")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/40/required",keyword:"required",params:{missingProperty: missing37}}];
return false;
}
else {
if(data.weights !== undefined){
let data86 = data.weights;
const _errs212 = errors;
if(errors === _errs212){
if(Array.isArray(data86)){
var valid85 = true;
const len2 = data86.length;
for(let i2=0; i2<len2; i2++){
let data87 = data86[i2];
const _errs214 = errors;
if(!((typeof data87 == "number") && (isFinite(data87)))){
validate35.errors = [{instancePath:instancePath+"/weights/" + i2,schemaPath:"#/oneOf/40/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid85 = _errs214 === errors;
if(!valid85){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/40/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid84 = _errs212 === errors;
}
else {
var valid84 = true;
}
if(valid84){
if(data.type !== undefined){
const _errs216 = errors;
if(!(data.type === "SOS1")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/40/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[40].properties.type.enum}}];
return false;
}
var valid84 = _errs216 === errors;
}
else {
var valid84 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/40/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "SOS2"){
const _errs217 = errors;
if(errors === _errs217){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing38;
if((data.weights === undefined) && (missing38 = "weights")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/41/required",keyword:"required",params:{missingProperty: missing38}}];
return false;
}
else {
if(data.weights !== undefined){
let data89 = data.weights;
const _errs219 = errors;
if(errors === _errs219){
if(Array.isArray(data89)){
var valid88 = true;
const len3 = data89.length;
for(let i3=0; i3<len3; i3++){
let data90 = data89[i3];
const _errs221 = errors;
if(!((typeof data90 == "number") && (isFinite(data90)))){
validate35.errors = [{instancePath:instancePath+"/weights/" + i3,schemaPath:"#/oneOf/41/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid88 = _errs221 === errors;
if(!valid88){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/41/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid87 = _errs219 === errors;
}
else {
var valid87 = true;
}
if(valid87){
if(data.type !== undefined){
const _errs223 = errors;
if(!(data.type === "SOS2")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/41/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[41].properties.type.enum}}];
return false;
}
var valid87 = _errs223 === errors;
}
else {
var valid87 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/41/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Complements"){
const _errs224 = errors;
if(errors === _errs224){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing39;
if((data.dimension === undefined) && (missing39 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/42/required",keyword:"required",params:{missingProperty: missing39}}];
return false;
}
else {
if(data.dimension !== undefined){
let data92 = data.dimension;
const _errs226 = errors;
if(!(((typeof data92 == "number") && (!(data92 % 1) && !isNaN(data92))) && (isFinite(data92)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/42/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs226){
if((typeof data92 == "number") && (isFinite(data92))){
if(data92 < 2 || isNaN(data92)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/42/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2}}];
return false;
}
}
}
var valid90 = _errs226 === errors;
}
else {
var valid90 = true;
}
if(valid90){
if(data.type !== undefined){
const _errs228 = errors;
if(!(data.type === "Complements")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/42/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[42].properties.type.enum}}];
return false;
}
var valid90 = _errs228 === errors;
}
else {
var valid90 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/42/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Table"){
const _errs229 = errors;
if(errors === _errs229){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing40;
if((data.table === undefined) && (missing40 = "table")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/43/required",keyword:"required",params:{missingProperty: missing40}}];
return false;
}
else {
if(data.table !== undefined){
let data94 = data.table;
const _errs231 = errors;
if(errors === _errs231){
if(Array.isArray(data94)){
var valid93 = true;
const len4 = data94.length;
for(let i4=0; i4<len4; i4++){
let data95 = data94[i4];
const _errs233 = errors;
if(errors === _errs233){
if(Array.isArray(data95)){
var valid94 = true;
const len5 = data95.length;
for(let i5=0; i5<len5; i5++){
let data96 = data95[i5];
const _errs235 = errors;
if(!((typeof data96 == "number") && (isFinite(data96)))){
validate35.errors = [{instancePath:instancePath+"/table/" + i4+"/" + i5,schemaPath:"#/oneOf/43/properties/table/items/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid94 = _errs235 === errors;
if(!valid94){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/table/" + i4,schemaPath:"#/oneOf/43/properties/table/items/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid93 = _errs233 === errors;
if(!valid93){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/table",schemaPath:"#/oneOf/43/properties/table/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid92 = _errs231 === errors;
}
else {
var valid92 = true;
}
if(valid92){
if(data.type !== undefined){
const _errs237 = errors;
if(!(data.type === "Table")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/43/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[43].properties.type.enum}}];
return false;
}
var valid92 = _errs237 === errors;
}
else {
var valid92 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/43/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "AllDifferent"){
const _errs238 = errors;
if(errors === _errs238){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing41;
if((data.dimension === undefined) && (missing41 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/44/required",keyword:"required",params:{missingProperty: missing41}}];
return false;
}
else {
if(data.dimension !== undefined){
let data98 = data.dimension;
const _errs240 = errors;
if(!(((typeof data98 == "number") && (!(data98 % 1) && !isNaN(data98))) && (isFinite(data98)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/44/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs240){
if((typeof data98 == "number") && (isFinite(data98))){
if(data98 < 1 || isNaN(data98)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/44/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid96 = _errs240 === errors;
}
else {
var valid96 = true;
}
if(valid96){
if(data.type !== undefined){
const _errs242 = errors;
if(!(data.type === "AllDifferent")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/44/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[44].properties.type.enum}}];
return false;
}
var valid96 = _errs242 === errors;
}
else {
var valid96 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/44/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "BinPacking"){
const _errs243 = errors;
if(errors === _errs243){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing42;
if(((data.capacity === undefined) && (missing42 = "capacity")) || ((data.weights === undefined) && (missing42 = "weights"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/45/required",keyword:"required",params:{missingProperty: missing42}}];
return false;
}
else {
if(data.capacity !== undefined){
let data100 = data.capacity;
const _errs245 = errors;
if(!((typeof data100 == "number") && (isFinite(data100)))){
validate35.errors = [{instancePath:instancePath+"/capacity",schemaPath:"#/oneOf/45/properties/capacity/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid98 = _errs245 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.weights !== undefined){
let data101 = data.weights;
const _errs247 = errors;
if(errors === _errs247){
if(Array.isArray(data101)){
var valid99 = true;
const len6 = data101.length;
for(let i6=0; i6<len6; i6++){
let data102 = data101[i6];
const _errs249 = errors;
if(!((typeof data102 == "number") && (isFinite(data102)))){
validate35.errors = [{instancePath:instancePath+"/weights/" + i6,schemaPath:"#/oneOf/45/properties/weights/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid99 = _errs249 === errors;
if(!valid99){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/weights",schemaPath:"#/oneOf/45/properties/weights/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid98 = _errs247 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.type !== undefined){
const _errs251 = errors;
if(!(data.type === "BinPacking")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/45/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[45].properties.type.enum}}];
return false;
}
var valid98 = _errs251 === errors;
}
else {
var valid98 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/45/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Circuit"){
const _errs252 = errors;
if(errors === _errs252){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing43;
if((data.dimension === undefined) && (missing43 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/46/required",keyword:"required",params:{missingProperty: missing43}}];
return false;
}
else {
if(data.dimension !== undefined){
let data104 = data.dimension;
const _errs254 = errors;
if(!(((typeof data104 == "number") && (!(data104 % 1) && !isNaN(data104))) && (isFinite(data104)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/46/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs254){
if((typeof data104 == "number") && (isFinite(data104))){
if(data104 < 1 || isNaN(data104)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/46/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid101 = _errs254 === errors;
}
else {
var valid101 = true;
}
if(valid101){
if(data.type !== undefined){
const _errs256 = errors;
if(!(data.type === "Circuit")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/46/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[46].properties.type.enum}}];
return false;
}
var valid101 = _errs256 === errors;
}
else {
var valid101 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/46/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountAtLeast"){
const _errs257 = errors;
if(errors === _errs257){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing44;
if((((data.n === undefined) && (missing44 = "n")) || ((data.partitions === undefined) && (missing44 = "partitions"))) || ((data.set === undefined) && (missing44 = "set"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/47/required",keyword:"required",params:{missingProperty: missing44}}];
return false;
}
else {
if(data.n !== undefined){
let data106 = data.n;
const _errs259 = errors;
if(!(((typeof data106 == "number") && (!(data106 % 1) && !isNaN(data106))) && (isFinite(data106)))){
validate35.errors = [{instancePath:instancePath+"/n",schemaPath:"#/oneOf/47/properties/n/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs259){
if((typeof data106 == "number") && (isFinite(data106))){
if(data106 < 0 || isNaN(data106)){
validate35.errors = [{instancePath:instancePath+"/n",schemaPath:"#/oneOf/47/properties/n/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}}];
return false;
}
}
}
var valid103 = _errs259 === errors;
}
else {
var valid103 = true;
}
if(valid103){
if(data.partitions !== undefined){
let data107 = data.partitions;
const _errs261 = errors;
if(errors === _errs261){
if(Array.isArray(data107)){
var valid104 = true;
const len7 = data107.length;
for(let i7=0; i7<len7; i7++){
let data108 = data107[i7];
const _errs263 = errors;
if(!(((typeof data108 == "number") && (!(data108 % 1) && !isNaN(data108))) && (isFinite(data108)))){
validate35.errors = [{instancePath:instancePath+"/partitions/" + i7,schemaPath:"#/oneOf/47/properties/partitions/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid104 = _errs263 === errors;
if(!valid104){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/partitions",schemaPath:"#/oneOf/47/properties/partitions/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid103 = _errs261 === errors;
}
else {
var valid103 = true;
}
if(valid103){
if(data.set !== undefined){
let data109 = data.set;
const _errs265 = errors;
if(errors === _errs265){
if(Array.isArray(data109)){
var valid105 = true;
const len8 = data109.length;
for(let i8=0; i8<len8; i8++){
let data110 = data109[i8];
const _errs267 = errors;
if(!(((typeof data110 == "number") && (!(data110 % 1) && !isNaN(data110))) && (isFinite(data110)))){
validate35.errors = [{instancePath:instancePath+"/set/" + i8,schemaPath:"#/oneOf/47/properties/set/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid105 = _errs267 === errors;
if(!valid105){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/set",schemaPath:"#/oneOf/47/properties/set/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid103 = _errs265 === errors;
}
else {
var valid103 = true;
}
if(valid103){
if(data.type !== undefined){
const _errs269 = errors;
if(!(data.type === "CountAtLeast")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/47/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[47].properties.type.enum}}];
return false;
}
var valid103 = _errs269 === errors;
}
else {
var valid103 = true;
}
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/47/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountBelongs"){
const _errs270 = errors;
if(errors === _errs270){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing45;
if(((data.dimension === undefined) && (missing45 = "dimension")) || ((data.set === undefined) && (missing45 = "set"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/48/required",keyword:"required",params:{missingProperty: missing45}}];
return false;
}
else {
if(data.dimension !== undefined){
let data112 = data.dimension;
const _errs272 = errors;
if(!(((typeof data112 == "number") && (!(data112 % 1) && !isNaN(data112))) && (isFinite(data112)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/48/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs272){
if((typeof data112 == "number") && (isFinite(data112))){
if(data112 < 1 || isNaN(data112)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/48/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid107 = _errs272 === errors;
}
else {
var valid107 = true;
}
if(valid107){
if(data.set !== undefined){
let data113 = data.set;
const _errs274 = errors;
if(errors === _errs274){
if(Array.isArray(data113)){
var valid108 = true;
const len9 = data113.length;
for(let i9=0; i9<len9; i9++){
let data114 = data113[i9];
const _errs276 = errors;
if(!(((typeof data114 == "number") && (!(data114 % 1) && !isNaN(data114))) && (isFinite(data114)))){
validate35.errors = [{instancePath:instancePath+"/set/" + i9,schemaPath:"#/oneOf/48/properties/set/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid108 = _errs276 === errors;
if(!valid108){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/set",schemaPath:"#/oneOf/48/properties/set/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid107 = _errs274 === errors;
}
else {
var valid107 = true;
}
if(valid107){
if(data.type !== undefined){
const _errs278 = errors;
if(!(data.type === "CountBelongs")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/48/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[48].properties.type.enum}}];
return false;
}
var valid107 = _errs278 === errors;
}
else {
var valid107 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/48/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountDistinct"){
const _errs279 = errors;
if(errors === _errs279){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing46;
if((data.dimension === undefined) && (missing46 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/49/required",keyword:"required",params:{missingProperty: missing46}}];
return false;
}
else {
if(data.dimension !== undefined){
let data116 = data.dimension;
const _errs281 = errors;
if(!(((typeof data116 == "number") && (!(data116 % 1) && !isNaN(data116))) && (isFinite(data116)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/49/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs281){
if((typeof data116 == "number") && (isFinite(data116))){
if(data116 < 1 || isNaN(data116)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/49/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid110 = _errs281 === errors;
}
else {
var valid110 = true;
}
if(valid110){
if(data.type !== undefined){
const _errs283 = errors;
if(!(data.type === "CountDistinct")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/49/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[49].properties.type.enum}}];
return false;
}
var valid110 = _errs283 === errors;
}
else {
var valid110 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/49/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "CountGreaterThan"){
const _errs284 = errors;
if(errors === _errs284){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing47;
if((data.dimension === undefined) && (missing47 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/50/required",keyword:"required",params:{missingProperty: missing47}}];
return false;
}
else {
if(data.dimension !== undefined){
let data118 = data.dimension;
const _errs286 = errors;
if(!(((typeof data118 == "number") && (!(data118 % 1) && !isNaN(data118))) && (isFinite(data118)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/50/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs286){
if((typeof data118 == "number") && (isFinite(data118))){
if(data118 < 1 || isNaN(data118)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/50/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid112 = _errs286 === errors;
}
else {
var valid112 = true;
}
if(valid112){
if(data.type !== undefined){
const _errs288 = errors;
if(!(data.type === "CountGreaterThan")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/50/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[50].properties.type.enum}}];
return false;
}
var valid112 = _errs288 === errors;
}
else {
var valid112 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/50/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Cumulative"){
const _errs289 = errors;
if(errors === _errs289){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing48;
if((data.dimension === undefined) && (missing48 = "dimension")){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/51/required",keyword:"required",params:{missingProperty: missing48}}];
return false;
}
else {
if(data.dimension !== undefined){
let data120 = data.dimension;
const _errs291 = errors;
if(!(((typeof data120 == "number") && (!(data120 % 1) && !isNaN(data120))) && (isFinite(data120)))){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/51/properties/dimension/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs291){
if((typeof data120 == "number") && (isFinite(data120))){
if(data120 < 1 || isNaN(data120)){
validate35.errors = [{instancePath:instancePath+"/dimension",schemaPath:"#/oneOf/51/properties/dimension/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid114 = _errs291 === errors;
}
else {
var valid114 = true;
}
if(valid114){
if(data.type !== undefined){
const _errs293 = errors;
if(!(data.type === "Cumulative")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/51/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[51].properties.type.enum}}];
return false;
}
var valid114 = _errs293 === errors;
}
else {
var valid114 = true;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/51/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "Path"){
const _errs294 = errors;
if(errors === _errs294){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing49;
if(((data.from === undefined) && (missing49 = "from")) || ((data.to === undefined) && (missing49 = "to"))){
validate35.errors = [{instancePath,schemaPath:"#/oneOf/52/required",keyword:"required",params:{missingProperty: missing49}}];
return false;
}
else {
if(data.from !== undefined){
let data122 = data.from;
const _errs296 = errors;
if(errors === _errs296){
if(Array.isArray(data122)){
var valid117 = true;
const len10 = data122.length;
for(let i10=0; i10<len10; i10++){
let data123 = data122[i10];
const _errs298 = errors;
if(!(((typeof data123 == "number") && (!(data123 % 1) && !isNaN(data123))) && (isFinite(data123)))){
validate35.errors = [{instancePath:instancePath+"/from/" + i10,schemaPath:"#/oneOf/52/properties/from/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid117 = _errs298 === errors;
if(!valid117){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/from",schemaPath:"#/oneOf/52/properties/from/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid116 = _errs296 === errors;
}
else {
var valid116 = true;
}
if(valid116){
if(data.to !== undefined){
let data124 = data.to;
const _errs300 = errors;
if(errors === _errs300){
if(Array.isArray(data124)){
var valid118 = true;
const len11 = data124.length;
for(let i11=0; i11<len11; i11++){
let data125 = data124[i11];
const _errs302 = errors;
if(!(((typeof data125 == "number") && (!(data125 % 1) && !isNaN(data125))) && (isFinite(data125)))){
validate35.errors = [{instancePath:instancePath+"/to/" + i11,schemaPath:"#/oneOf/52/properties/to/items/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid118 = _errs302 === errors;
if(!valid118){
break;
}
}
}
else {
validate35.errors = [{instancePath:instancePath+"/to",schemaPath:"#/oneOf/52/properties/to/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid116 = _errs300 === errors;
}
else {
var valid116 = true;
}
if(valid116){
if(data.type !== undefined){
const _errs304 = errors;
if(!(data.type === "Path")){
validate35.errors = [{instancePath:instancePath+"/type",schemaPath:"#/oneOf/52/properties/type/enum",keyword:"enum",params:{allowedValues: schema12.oneOf[52].properties.type.enum}}];
return false;
}
var valid116 = _errs304 === errors;
}
else {
var valid116 = true;
}
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/oneOf/52/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0}}];
return false;
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0}}];
return false;
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate35.errors = vErrors;
return errors === 0;
}


function validate33(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.function === undefined) && (missing0 = "function")) || ((data.set === undefined) && (missing0 = "set"))){
validate33.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.function !== undefined){
const _errs1 = errors;
if(!(validate25(data.function, {instancePath:instancePath+"/function",parentData:data,parentDataProperty:"function",rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.set !== undefined){
const _errs2 = errors;
if(!(validate35(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? validate35.errors : vErrors.concat(validate35.errors);
errors = vErrors.length;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs3 = errors;
if(typeof data.name !== "string"){
validate33.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.primal_start !== undefined){
let data3 = data.primal_start;
const _errs5 = errors;
if((!((typeof data3 == "number") && (isFinite(data3)))) && (!(Array.isArray(data3)))){
validate33.errors = [{instancePath:instancePath+"/primal_start",schemaPath:"#/properties/primal_start/type",keyword:"type",params:{type: schema11.properties.primal_start.type}}];
return false;
}
if(errors === _errs5){
if(Array.isArray(data3)){
var valid1 = true;
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
let data4 = data3[i0];
const _errs7 = errors;
if(!((typeof data4 == "number") && (isFinite(data4)))){
validate33.errors = [{instancePath:instancePath+"/primal_start/" + i0,schemaPath:"#/properties/primal_start/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid1 = _errs7 === errors;
if(!valid1){
break;
}
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.dual_start !== undefined){
let data5 = data.dual_start;
const _errs9 = errors;
if((!((typeof data5 == "number") && (isFinite(data5)))) && (!(Array.isArray(data5)))){
validate33.errors = [{instancePath:instancePath+"/dual_start",schemaPath:"#/properties/dual_start/type",keyword:"type",params:{type: schema11.properties.dual_start.type}}];
return false;
}
if(errors === _errs9){
if(Array.isArray(data5)){
var valid2 = true;
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
let data6 = data5[i1];
const _errs11 = errors;
if(!((typeof data6 == "number") && (isFinite(data6)))){
validate33.errors = [{instancePath:instancePath+"/dual_start/" + i1,schemaPath:"#/properties/dual_start/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid2 = _errs11 === errors;
if(!valid2){
break;
}
}
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
else {
validate33.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate33.errors = vErrors;
return errors === 0;
}


function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
/*# sourceURL="mof" */;
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((((data.version === undefined) && (missing0 = "version")) || ((data.variables === undefined) && (missing0 = "variables"))) || ((data.objective === undefined) && (missing0 = "objective"))) || ((data.constraints === undefined) && (missing0 = "constraints"))){
validate21.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.version !== undefined){
let data0 = data.version;
const _errs1 = errors;
if(errors === _errs1){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
let missing1;
if(((data0.major === undefined) && (missing1 = "major")) || ((data0.minor === undefined) && (missing1 = "minor"))){
validate21.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data0.major !== undefined){
let data1 = data0.major;
const _errs3 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
validate21.errors = [{instancePath:instancePath+"/version/major",schemaPath:"#/properties/version/properties/major/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid1 = _errs3 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data0.minor !== undefined){
let data2 = data0.minor;
const _errs5 = errors;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
validate21.errors = [{instancePath:instancePath+"/version/minor",schemaPath:"#/properties/version/properties/minor/type",keyword:"type",params:{type: "integer"}}];
return false;
}
var valid1 = _errs5 === errors;
}
else {
var valid1 = true;
}
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variables !== undefined){
let data3 = data.variables;
const _errs7 = errors;
if(errors === _errs7){
if(Array.isArray(data3)){
var valid2 = true;
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
const _errs9 = errors;
if(!(validate22(data3[i0], {instancePath:instancePath+"/variables/" + i0,parentData:data3,parentDataProperty:i0,rootData}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
var valid2 = _errs9 === errors;
if(!valid2){
break;
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/variables",schemaPath:"#/properties/variables/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.objective !== undefined){
const _errs10 = errors;
if(!(validate24(data.objective, {instancePath:instancePath+"/objective",parentData:data,parentDataProperty:"objective",rootData}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.constraints !== undefined){
let data6 = data.constraints;
const _errs11 = errors;
if(errors === _errs11){
if(Array.isArray(data6)){
var valid3 = true;
const len1 = data6.length;
for(let i1=0; i1<len1; i1++){
const _errs13 = errors;
if(!(validate33(data6[i1], {instancePath:instancePath+"/constraints/" + i1,parentData:data6,parentDataProperty:i1,rootData}))){
vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
errors = vErrors.length;
}
var valid3 = _errs13 === errors;
if(!valid3){
break;
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/constraints",schemaPath:"#/properties/constraints/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs14 = errors;
if(typeof data.name !== "string"){
validate21.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.author !== undefined){
const _errs16 = errors;
if(typeof data.author !== "string"){
validate21.errors = [{instancePath:instancePath+"/author",schemaPath:"#/properties/author/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs16 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.description !== undefined){
const _errs18 = errors;
if(typeof data.description !== "string"){
validate21.errors = [{instancePath:instancePath+"/description",schemaPath:"#/properties/description/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs18 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
else {
validate21.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate21.errors = vErrors;
return errors === 0;
}

export const variable = validate40;

function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.name === undefined) && (missing0 = "name")){
validate40.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.name !== undefined){
const _errs1 = errors;
if(typeof data.name !== "string"){
validate40.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.primal_start !== undefined){
let data1 = data.primal_start;
const _errs3 = errors;
if(!((typeof data1 == "number") && (isFinite(data1)))){
validate40.errors = [{instancePath:instancePath+"/primal_start",schemaPath:"#/properties/primal_start/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate40.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate40.errors = vErrors;
return errors === 0;
}

export const objective = validate41;

function validate41(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.sense === undefined) && (missing0 = "sense")){
validate41.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.sense !== undefined){
let data0 = data.sense;
const _errs1 = errors;
if(!(((data0 === "min") || (data0 === "max")) || (data0 === "feasibility"))){
validate41.errors = [{instancePath:instancePath+"/sense",schemaPath:"#/properties/sense/enum",keyword:"enum",params:{allowedValues: schema8.properties.sense.enum}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.function !== undefined){
const _errs2 = errors;
if(!(validate25(data.function, {instancePath:instancePath+"/function",parentData:data,parentDataProperty:"function",rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate41.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate41.errors = vErrors;
return errors === 0;
}

export const constraint = validate43;

function validate43(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.function === undefined) && (missing0 = "function")) || ((data.set === undefined) && (missing0 = "set"))){
validate43.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.function !== undefined){
const _errs1 = errors;
if(!(validate25(data.function, {instancePath:instancePath+"/function",parentData:data,parentDataProperty:"function",rootData}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.set !== undefined){
const _errs2 = errors;
if(!(validate35(data.set, {instancePath:instancePath+"/set",parentData:data,parentDataProperty:"set",rootData}))){
vErrors = vErrors === null ? validate35.errors : vErrors.concat(validate35.errors);
errors = vErrors.length;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.name !== undefined){
const _errs3 = errors;
if(typeof data.name !== "string"){
validate43.errors = [{instancePath:instancePath+"/name",schemaPath:"#/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.primal_start !== undefined){
let data3 = data.primal_start;
const _errs5 = errors;
if((!((typeof data3 == "number") && (isFinite(data3)))) && (!(Array.isArray(data3)))){
validate43.errors = [{instancePath:instancePath+"/primal_start",schemaPath:"#/properties/primal_start/type",keyword:"type",params:{type: schema11.properties.primal_start.type}}];
return false;
}
if(errors === _errs5){
if(Array.isArray(data3)){
var valid1 = true;
const len0 = data3.length;
for(let i0=0; i0<len0; i0++){
let data4 = data3[i0];
const _errs7 = errors;
if(!((typeof data4 == "number") && (isFinite(data4)))){
validate43.errors = [{instancePath:instancePath+"/primal_start/" + i0,schemaPath:"#/properties/primal_start/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid1 = _errs7 === errors;
if(!valid1){
break;
}
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.dual_start !== undefined){
let data5 = data.dual_start;
const _errs9 = errors;
if((!((typeof data5 == "number") && (isFinite(data5)))) && (!(Array.isArray(data5)))){
validate43.errors = [{instancePath:instancePath+"/dual_start",schemaPath:"#/properties/dual_start/type",keyword:"type",params:{type: schema11.properties.dual_start.type}}];
return false;
}
if(errors === _errs9){
if(Array.isArray(data5)){
var valid2 = true;
const len1 = data5.length;
for(let i1=0; i1<len1; i1++){
let data6 = data5[i1];
const _errs11 = errors;
if(!((typeof data6 == "number") && (isFinite(data6)))){
validate43.errors = [{instancePath:instancePath+"/dual_start/" + i1,schemaPath:"#/properties/dual_start/items/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid2 = _errs11 === errors;
if(!valid2){
break;
}
}
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
else {
validate43.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate43.errors = vErrors;
return errors === 0;
}

export const node = validate46;

function validate46(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
const _errs0 = errors;
let valid0 = true;
const _errs1 = errors;
if((!((typeof data == "number") && (isFinite(data)))) && (typeof data !== "string")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs1 === errors;
errors = _errs0;
if(vErrors !== null){
if(_errs0){
vErrors.length = _errs0;
}
else {
vErrors = null;
}
}
if(!_valid0){
const _errs3 = errors;
if(errors === _errs3){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.type === undefined) && (missing0 = "type")){
validate46.errors = [{instancePath,schemaPath:"#/else/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "real"){
const _errs6 = errors;
if(errors === _errs6){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.value === undefined) && (missing1 = "value")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/0/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data.value !== undefined){
let data0 = data.value;
const _errs8 = errors;
if(!((typeof data0 == "number") && (isFinite(data0)))){
validate46.errors = [{instancePath:instancePath+"/value",schemaPath:"#/else/oneOf/0/properties/value/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid3 = _errs8 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.type !== undefined){
const _errs10 = errors;
if(!(data.type === "real")){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/0/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[0].properties.type.enum}}];
return false;
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/0/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "complex"){
const _errs11 = errors;
if(errors === _errs11){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if(((data.real === undefined) && (missing2 = "real")) || ((data.imag === undefined) && (missing2 = "imag"))){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/1/required",keyword:"required",params:{missingProperty: missing2}}];
return false;
}
else {
if(data.real !== undefined){
let data2 = data.real;
const _errs13 = errors;
if(!((typeof data2 == "number") && (isFinite(data2)))){
validate46.errors = [{instancePath:instancePath+"/real",schemaPath:"#/else/oneOf/1/properties/real/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid5 = _errs13 === errors;
}
else {
var valid5 = true;
}
if(valid5){
if(data.imag !== undefined){
let data3 = data.imag;
const _errs15 = errors;
if(!((typeof data3 == "number") && (isFinite(data3)))){
validate46.errors = [{instancePath:instancePath+"/imag",schemaPath:"#/else/oneOf/1/properties/imag/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid5 = _errs15 === errors;
}
else {
var valid5 = true;
}
if(valid5){
if(data.type !== undefined){
const _errs17 = errors;
if(!(data.type === "complex")){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/1/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[1].properties.type.enum}}];
return false;
}
var valid5 = _errs17 === errors;
}
else {
var valid5 = true;
}
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/1/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "variable"){
const _errs18 = errors;
if(errors === _errs18){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if((data.name === undefined) && (missing3 = "name")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/2/required",keyword:"required",params:{missingProperty: missing3}}];
return false;
}
else {
if(data.name !== undefined){
const _errs20 = errors;
if(typeof data.name !== "string"){
validate46.errors = [{instancePath:instancePath+"/name",schemaPath:"#/else/oneOf/2/properties/name/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid7 = _errs20 === errors;
}
else {
var valid7 = true;
}
if(valid7){
if(data.type !== undefined){
const _errs22 = errors;
if(!(data.type === "variable")){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/2/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[2].properties.type.enum}}];
return false;
}
var valid7 = _errs22 === errors;
}
else {
var valid7 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/2/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "node"){
const _errs23 = errors;
if(errors === _errs23){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if((data.index === undefined) && (missing4 = "index")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/3/required",keyword:"required",params:{missingProperty: missing4}}];
return false;
}
else {
if(data.index !== undefined){
let data7 = data.index;
const _errs25 = errors;
if(!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))){
validate46.errors = [{instancePath:instancePath+"/index",schemaPath:"#/else/oneOf/3/properties/index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs25){
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 < 1 || isNaN(data7)){
validate46.errors = [{instancePath:instancePath+"/index",schemaPath:"#/else/oneOf/3/properties/index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid9 = _errs25 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data.type !== undefined){
const _errs27 = errors;
if(!(data.type === "node")){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/3/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[3].properties.type.enum}}];
return false;
}
var valid9 = _errs27 === errors;
}
else {
var valid9 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/3/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "+"){
const _errs28 = errors;
if(errors === _errs28){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if((data.args === undefined) && (missing5 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing5}}];
return false;
}
else {
if(data.args !== undefined){
let data9 = data.args;
const _errs30 = errors;
if(errors === _errs30){
if(Array.isArray(data9)){
if(data9.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid12 = true;
const len0 = data9.length;
for(let i0=0; i0<len0; i0++){
let data10 = data9[i0];
const _errs32 = errors;
if(((!((typeof data10 == "number") && (isFinite(data10)))) && (typeof data10 !== "string")) && (!(data10 && typeof data10 == "object" && !Array.isArray(data10)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i0,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid12 = _errs32 === errors;
if(!valid12){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid11 = _errs30 === errors;
}
else {
var valid11 = true;
}
if(valid11){
if(data.type !== undefined){
let data11 = data.type;
const _errs34 = errors;
if(!((((((data11 === "+") || (data11 === "-")) || (data11 === "*")) || (data11 === "min")) || (data11 === "max")) || (data11 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid11 = _errs34 === errors;
}
else {
var valid11 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "-"){
const _errs35 = errors;
if(errors === _errs35){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing6;
if((data.args === undefined) && (missing6 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing6}}];
return false;
}
else {
if(data.args !== undefined){
let data12 = data.args;
const _errs37 = errors;
if(errors === _errs37){
if(Array.isArray(data12)){
if(data12.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid15 = true;
const len1 = data12.length;
for(let i1=0; i1<len1; i1++){
let data13 = data12[i1];
const _errs39 = errors;
if(((!((typeof data13 == "number") && (isFinite(data13)))) && (typeof data13 !== "string")) && (!(data13 && typeof data13 == "object" && !Array.isArray(data13)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i1,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid15 = _errs39 === errors;
if(!valid15){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid14 = _errs37 === errors;
}
else {
var valid14 = true;
}
if(valid14){
if(data.type !== undefined){
let data14 = data.type;
const _errs41 = errors;
if(!((((((data14 === "+") || (data14 === "-")) || (data14 === "*")) || (data14 === "min")) || (data14 === "max")) || (data14 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid14 = _errs41 === errors;
}
else {
var valid14 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "*"){
const _errs42 = errors;
if(errors === _errs42){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if((data.args === undefined) && (missing7 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing7}}];
return false;
}
else {
if(data.args !== undefined){
let data15 = data.args;
const _errs44 = errors;
if(errors === _errs44){
if(Array.isArray(data15)){
if(data15.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid18 = true;
const len2 = data15.length;
for(let i2=0; i2<len2; i2++){
let data16 = data15[i2];
const _errs46 = errors;
if(((!((typeof data16 == "number") && (isFinite(data16)))) && (typeof data16 !== "string")) && (!(data16 && typeof data16 == "object" && !Array.isArray(data16)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i2,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid18 = _errs46 === errors;
if(!valid18){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid17 = _errs44 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data.type !== undefined){
let data17 = data.type;
const _errs48 = errors;
if(!((((((data17 === "+") || (data17 === "-")) || (data17 === "*")) || (data17 === "min")) || (data17 === "max")) || (data17 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid17 = _errs48 === errors;
}
else {
var valid17 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "min"){
const _errs49 = errors;
if(errors === _errs49){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.args === undefined) && (missing8 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing8}}];
return false;
}
else {
if(data.args !== undefined){
let data18 = data.args;
const _errs51 = errors;
if(errors === _errs51){
if(Array.isArray(data18)){
if(data18.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid21 = true;
const len3 = data18.length;
for(let i3=0; i3<len3; i3++){
let data19 = data18[i3];
const _errs53 = errors;
if(((!((typeof data19 == "number") && (isFinite(data19)))) && (typeof data19 !== "string")) && (!(data19 && typeof data19 == "object" && !Array.isArray(data19)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i3,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid21 = _errs53 === errors;
if(!valid21){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid20 = _errs51 === errors;
}
else {
var valid20 = true;
}
if(valid20){
if(data.type !== undefined){
let data20 = data.type;
const _errs55 = errors;
if(!((((((data20 === "+") || (data20 === "-")) || (data20 === "*")) || (data20 === "min")) || (data20 === "max")) || (data20 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid20 = _errs55 === errors;
}
else {
var valid20 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "max"){
const _errs56 = errors;
if(errors === _errs56){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if((data.args === undefined) && (missing9 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing9}}];
return false;
}
else {
if(data.args !== undefined){
let data21 = data.args;
const _errs58 = errors;
if(errors === _errs58){
if(Array.isArray(data21)){
if(data21.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid24 = true;
const len4 = data21.length;
for(let i4=0; i4<len4; i4++){
let data22 = data21[i4];
const _errs60 = errors;
if(((!((typeof data22 == "number") && (isFinite(data22)))) && (typeof data22 !== "string")) && (!(data22 && typeof data22 == "object" && !Array.isArray(data22)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i4,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid24 = _errs60 === errors;
if(!valid24){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid23 = _errs58 === errors;
}
else {
var valid23 = true;
}
if(valid23){
if(data.type !== undefined){
let data23 = data.type;
const _errs62 = errors;
if(!((((((data23 === "+") || (data23 === "-")) || (data23 === "*")) || (data23 === "min")) || (data23 === "max")) || (data23 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid23 = _errs62 === errors;
}
else {
var valid23 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ifelse"){
const _errs63 = errors;
if(errors === _errs63){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing10;
if((data.args === undefined) && (missing10 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/required",keyword:"required",params:{missingProperty: missing10}}];
return false;
}
else {
if(data.args !== undefined){
let data24 = data.args;
const _errs65 = errors;
if(errors === _errs65){
if(Array.isArray(data24)){
if(data24.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid27 = true;
const len5 = data24.length;
for(let i5=0; i5<len5; i5++){
let data25 = data24[i5];
const _errs67 = errors;
if(((!((typeof data25 == "number") && (isFinite(data25)))) && (typeof data25 !== "string")) && (!(data25 && typeof data25 == "object" && !Array.isArray(data25)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i5,schemaPath:"#/else/oneOf/4/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[4].properties.args.items.type}}];
return false;
}
var valid27 = _errs67 === errors;
if(!valid27){
break;
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/4/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid26 = _errs65 === errors;
}
else {
var valid26 = true;
}
if(valid26){
if(data.type !== undefined){
let data26 = data.type;
const _errs69 = errors;
if(!((((((data26 === "+") || (data26 === "-")) || (data26 === "*")) || (data26 === "min")) || (data26 === "max")) || (data26 === "ifelse"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/4/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[4].properties.type.enum}}];
return false;
}
var valid26 = _errs69 === errors;
}
else {
var valid26 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/4/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "/"){
const _errs70 = errors;
if(errors === _errs70){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing11;
if((data.args === undefined) && (missing11 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing11}}];
return false;
}
else {
if(data.args !== undefined){
let data27 = data.args;
const _errs72 = errors;
if(errors === _errs72){
if(Array.isArray(data27)){
if(data27.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data27.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid30 = true;
const len6 = data27.length;
for(let i6=0; i6<len6; i6++){
let data28 = data27[i6];
const _errs74 = errors;
if(((!((typeof data28 == "number") && (isFinite(data28)))) && (typeof data28 !== "string")) && (!(data28 && typeof data28 == "object" && !Array.isArray(data28)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i6,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid30 = _errs74 === errors;
if(!valid30){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid29 = _errs72 === errors;
}
else {
var valid29 = true;
}
if(valid29){
if(data.type !== undefined){
let data29 = data.type;
const _errs76 = errors;
if(!(((((((((data29 === "/") || (data29 === "^")) || (data29 === "&&")) || (data29 === "||")) || (data29 === "<=")) || (data29 === "<")) || (data29 === ">=")) || (data29 === ">")) || (data29 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid29 = _errs76 === errors;
}
else {
var valid29 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "^"){
const _errs77 = errors;
if(errors === _errs77){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if((data.args === undefined) && (missing12 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing12}}];
return false;
}
else {
if(data.args !== undefined){
let data30 = data.args;
const _errs79 = errors;
if(errors === _errs79){
if(Array.isArray(data30)){
if(data30.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data30.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid33 = true;
const len7 = data30.length;
for(let i7=0; i7<len7; i7++){
let data31 = data30[i7];
const _errs81 = errors;
if(((!((typeof data31 == "number") && (isFinite(data31)))) && (typeof data31 !== "string")) && (!(data31 && typeof data31 == "object" && !Array.isArray(data31)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i7,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid33 = _errs81 === errors;
if(!valid33){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid32 = _errs79 === errors;
}
else {
var valid32 = true;
}
if(valid32){
if(data.type !== undefined){
let data32 = data.type;
const _errs83 = errors;
if(!(((((((((data32 === "/") || (data32 === "^")) || (data32 === "&&")) || (data32 === "||")) || (data32 === "<=")) || (data32 === "<")) || (data32 === ">=")) || (data32 === ">")) || (data32 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid32 = _errs83 === errors;
}
else {
var valid32 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "&&"){
const _errs84 = errors;
if(errors === _errs84){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing13;
if((data.args === undefined) && (missing13 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing13}}];
return false;
}
else {
if(data.args !== undefined){
let data33 = data.args;
const _errs86 = errors;
if(errors === _errs86){
if(Array.isArray(data33)){
if(data33.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data33.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid36 = true;
const len8 = data33.length;
for(let i8=0; i8<len8; i8++){
let data34 = data33[i8];
const _errs88 = errors;
if(((!((typeof data34 == "number") && (isFinite(data34)))) && (typeof data34 !== "string")) && (!(data34 && typeof data34 == "object" && !Array.isArray(data34)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i8,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid36 = _errs88 === errors;
if(!valid36){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid35 = _errs86 === errors;
}
else {
var valid35 = true;
}
if(valid35){
if(data.type !== undefined){
let data35 = data.type;
const _errs90 = errors;
if(!(((((((((data35 === "/") || (data35 === "^")) || (data35 === "&&")) || (data35 === "||")) || (data35 === "<=")) || (data35 === "<")) || (data35 === ">=")) || (data35 === ">")) || (data35 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid35 = _errs90 === errors;
}
else {
var valid35 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "||"){
const _errs91 = errors;
if(errors === _errs91){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing14;
if((data.args === undefined) && (missing14 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing14}}];
return false;
}
else {
if(data.args !== undefined){
let data36 = data.args;
const _errs93 = errors;
if(errors === _errs93){
if(Array.isArray(data36)){
if(data36.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data36.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid39 = true;
const len9 = data36.length;
for(let i9=0; i9<len9; i9++){
let data37 = data36[i9];
const _errs95 = errors;
if(((!((typeof data37 == "number") && (isFinite(data37)))) && (typeof data37 !== "string")) && (!(data37 && typeof data37 == "object" && !Array.isArray(data37)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i9,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid39 = _errs95 === errors;
if(!valid39){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid38 = _errs93 === errors;
}
else {
var valid38 = true;
}
if(valid38){
if(data.type !== undefined){
let data38 = data.type;
const _errs97 = errors;
if(!(((((((((data38 === "/") || (data38 === "^")) || (data38 === "&&")) || (data38 === "||")) || (data38 === "<=")) || (data38 === "<")) || (data38 === ">=")) || (data38 === ">")) || (data38 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid38 = _errs97 === errors;
}
else {
var valid38 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "<="){
const _errs98 = errors;
if(errors === _errs98){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing15;
if((data.args === undefined) && (missing15 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing15}}];
return false;
}
else {
if(data.args !== undefined){
let data39 = data.args;
const _errs100 = errors;
if(errors === _errs100){
if(Array.isArray(data39)){
if(data39.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data39.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid42 = true;
const len10 = data39.length;
for(let i10=0; i10<len10; i10++){
let data40 = data39[i10];
const _errs102 = errors;
if(((!((typeof data40 == "number") && (isFinite(data40)))) && (typeof data40 !== "string")) && (!(data40 && typeof data40 == "object" && !Array.isArray(data40)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i10,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid42 = _errs102 === errors;
if(!valid42){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid41 = _errs100 === errors;
}
else {
var valid41 = true;
}
if(valid41){
if(data.type !== undefined){
let data41 = data.type;
const _errs104 = errors;
if(!(((((((((data41 === "/") || (data41 === "^")) || (data41 === "&&")) || (data41 === "||")) || (data41 === "<=")) || (data41 === "<")) || (data41 === ">=")) || (data41 === ">")) || (data41 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid41 = _errs104 === errors;
}
else {
var valid41 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "<"){
const _errs105 = errors;
if(errors === _errs105){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing16;
if((data.args === undefined) && (missing16 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing16}}];
return false;
}
else {
if(data.args !== undefined){
let data42 = data.args;
const _errs107 = errors;
if(errors === _errs107){
if(Array.isArray(data42)){
if(data42.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data42.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid45 = true;
const len11 = data42.length;
for(let i11=0; i11<len11; i11++){
let data43 = data42[i11];
const _errs109 = errors;
if(((!((typeof data43 == "number") && (isFinite(data43)))) && (typeof data43 !== "string")) && (!(data43 && typeof data43 == "object" && !Array.isArray(data43)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i11,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid45 = _errs109 === errors;
if(!valid45){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid44 = _errs107 === errors;
}
else {
var valid44 = true;
}
if(valid44){
if(data.type !== undefined){
let data44 = data.type;
const _errs111 = errors;
if(!(((((((((data44 === "/") || (data44 === "^")) || (data44 === "&&")) || (data44 === "||")) || (data44 === "<=")) || (data44 === "<")) || (data44 === ">=")) || (data44 === ">")) || (data44 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid44 = _errs111 === errors;
}
else {
var valid44 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === ">="){
const _errs112 = errors;
if(errors === _errs112){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if((data.args === undefined) && (missing17 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing17}}];
return false;
}
else {
if(data.args !== undefined){
let data45 = data.args;
const _errs114 = errors;
if(errors === _errs114){
if(Array.isArray(data45)){
if(data45.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data45.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid48 = true;
const len12 = data45.length;
for(let i12=0; i12<len12; i12++){
let data46 = data45[i12];
const _errs116 = errors;
if(((!((typeof data46 == "number") && (isFinite(data46)))) && (typeof data46 !== "string")) && (!(data46 && typeof data46 == "object" && !Array.isArray(data46)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i12,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid48 = _errs116 === errors;
if(!valid48){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid47 = _errs114 === errors;
}
else {
var valid47 = true;
}
if(valid47){
if(data.type !== undefined){
let data47 = data.type;
const _errs118 = errors;
if(!(((((((((data47 === "/") || (data47 === "^")) || (data47 === "&&")) || (data47 === "||")) || (data47 === "<=")) || (data47 === "<")) || (data47 === ">=")) || (data47 === ">")) || (data47 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid47 = _errs118 === errors;
}
else {
var valid47 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === ">"){
const _errs119 = errors;
if(errors === _errs119){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing18;
if((data.args === undefined) && (missing18 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing18}}];
return false;
}
else {
if(data.args !== undefined){
let data48 = data.args;
const _errs121 = errors;
if(errors === _errs121){
if(Array.isArray(data48)){
if(data48.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data48.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid51 = true;
const len13 = data48.length;
for(let i13=0; i13<len13; i13++){
let data49 = data48[i13];
const _errs123 = errors;
if(((!((typeof data49 == "number") && (isFinite(data49)))) && (typeof data49 !== "string")) && (!(data49 && typeof data49 == "object" && !Array.isArray(data49)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i13,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid51 = _errs123 === errors;
if(!valid51){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid50 = _errs121 === errors;
}
else {
var valid50 = true;
}
if(valid50){
if(data.type !== undefined){
let data50 = data.type;
const _errs125 = errors;
if(!(((((((((data50 === "/") || (data50 === "^")) || (data50 === "&&")) || (data50 === "||")) || (data50 === "<=")) || (data50 === "<")) || (data50 === ">=")) || (data50 === ">")) || (data50 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid50 = _errs125 === errors;
}
else {
var valid50 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "=="){
const _errs126 = errors;
if(errors === _errs126){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing19;
if((data.args === undefined) && (missing19 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/required",keyword:"required",params:{missingProperty: missing19}}];
return false;
}
else {
if(data.args !== undefined){
let data51 = data.args;
const _errs128 = errors;
if(errors === _errs128){
if(Array.isArray(data51)){
if(data51.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data51.length < 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/minItems",keyword:"minItems",params:{limit: 2}}];
return false;
}
else {
var valid54 = true;
const len14 = data51.length;
for(let i14=0; i14<len14; i14++){
let data52 = data51[i14];
const _errs130 = errors;
if(((!((typeof data52 == "number") && (isFinite(data52)))) && (typeof data52 !== "string")) && (!(data52 && typeof data52 == "object" && !Array.isArray(data52)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i14,schemaPath:"#/else/oneOf/5/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[5].properties.args.items.type}}];
return false;
}
var valid54 = _errs130 === errors;
if(!valid54){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/5/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid53 = _errs128 === errors;
}
else {
var valid53 = true;
}
if(valid53){
if(data.type !== undefined){
let data53 = data.type;
const _errs132 = errors;
if(!(((((((((data53 === "/") || (data53 === "^")) || (data53 === "&&")) || (data53 === "||")) || (data53 === "<=")) || (data53 === "<")) || (data53 === ">=")) || (data53 === ">")) || (data53 === "=="))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/5/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[5].properties.type.enum}}];
return false;
}
var valid53 = _errs132 === errors;
}
else {
var valid53 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/5/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "abs"){
const _errs133 = errors;
if(errors === _errs133){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing20;
if((data.args === undefined) && (missing20 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing20}}];
return false;
}
else {
if(data.args !== undefined){
let data54 = data.args;
const _errs135 = errors;
if(errors === _errs135){
if(Array.isArray(data54)){
if(data54.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data54.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid57 = true;
const len15 = data54.length;
for(let i15=0; i15<len15; i15++){
let data55 = data54[i15];
const _errs137 = errors;
if(((!((typeof data55 == "number") && (isFinite(data55)))) && (typeof data55 !== "string")) && (!(data55 && typeof data55 == "object" && !Array.isArray(data55)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i15,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid57 = _errs137 === errors;
if(!valid57){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid56 = _errs135 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.type !== undefined){
let data56 = data.type;
const _errs139 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data56 === "abs") || (data56 === "sqrt")) || (data56 === "exp")) || (data56 === "log")) || (data56 === "log10")) || (data56 === "floor")) || (data56 === "ceil")) || (data56 === "sin")) || (data56 === "cos")) || (data56 === "tan")) || (data56 === "asin")) || (data56 === "acos")) || (data56 === "sinh")) || (data56 === "cosh")) || (data56 === "tanh")) || (data56 === "asinh")) || (data56 === "acosh")) || (data56 === "atanh")) || (data56 === "cbrt")) || (data56 === "abs2")) || (data56 === "inv")) || (data56 === "log2")) || (data56 === "log1p")) || (data56 === "exp2")) || (data56 === "expm1")) || (data56 === "deg2rad")) || (data56 === "rad2deg")) || (data56 === "sec")) || (data56 === "csc")) || (data56 === "cot")) || (data56 === "asec")) || (data56 === "acsc")) || (data56 === "acot")) || (data56 === "sech")) || (data56 === "csch")) || (data56 === "coth")) || (data56 === "asech")) || (data56 === "acsch")) || (data56 === "acoth")) || (data56 === "sind")) || (data56 === "cosd")) || (data56 === "tand")) || (data56 === "secd")) || (data56 === "cscd")) || (data56 === "cotd")) || (data56 === "asind")) || (data56 === "acosd")) || (data56 === "atand")) || (data56 === "asecd")) || (data56 === "acscd")) || (data56 === "acotd")) || (data56 === "erf")) || (data56 === "erfinv")) || (data56 === "erfc")) || (data56 === "erfcinv")) || (data56 === "erfi")) || (data56 === "erfcx")) || (data56 === "dawson")) || (data56 === "gamma")) || (data56 === "lgamma")) || (data56 === "digamma")) || (data56 === "invdigamma")) || (data56 === "trigamma")) || (data56 === "airyai")) || (data56 === "airybi")) || (data56 === "airyaiprime")) || (data56 === "airybiprime")) || (data56 === "besselj0")) || (data56 === "besselj1")) || (data56 === "bessely0")) || (data56 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid56 = _errs139 === errors;
}
else {
var valid56 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sqrt"){
const _errs140 = errors;
if(errors === _errs140){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing21;
if((data.args === undefined) && (missing21 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing21}}];
return false;
}
else {
if(data.args !== undefined){
let data57 = data.args;
const _errs142 = errors;
if(errors === _errs142){
if(Array.isArray(data57)){
if(data57.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data57.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid60 = true;
const len16 = data57.length;
for(let i16=0; i16<len16; i16++){
let data58 = data57[i16];
const _errs144 = errors;
if(((!((typeof data58 == "number") && (isFinite(data58)))) && (typeof data58 !== "string")) && (!(data58 && typeof data58 == "object" && !Array.isArray(data58)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i16,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid60 = _errs144 === errors;
if(!valid60){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid59 = _errs142 === errors;
}
else {
var valid59 = true;
}
if(valid59){
if(data.type !== undefined){
let data59 = data.type;
const _errs146 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data59 === "abs") || (data59 === "sqrt")) || (data59 === "exp")) || (data59 === "log")) || (data59 === "log10")) || (data59 === "floor")) || (data59 === "ceil")) || (data59 === "sin")) || (data59 === "cos")) || (data59 === "tan")) || (data59 === "asin")) || (data59 === "acos")) || (data59 === "sinh")) || (data59 === "cosh")) || (data59 === "tanh")) || (data59 === "asinh")) || (data59 === "acosh")) || (data59 === "atanh")) || (data59 === "cbrt")) || (data59 === "abs2")) || (data59 === "inv")) || (data59 === "log2")) || (data59 === "log1p")) || (data59 === "exp2")) || (data59 === "expm1")) || (data59 === "deg2rad")) || (data59 === "rad2deg")) || (data59 === "sec")) || (data59 === "csc")) || (data59 === "cot")) || (data59 === "asec")) || (data59 === "acsc")) || (data59 === "acot")) || (data59 === "sech")) || (data59 === "csch")) || (data59 === "coth")) || (data59 === "asech")) || (data59 === "acsch")) || (data59 === "acoth")) || (data59 === "sind")) || (data59 === "cosd")) || (data59 === "tand")) || (data59 === "secd")) || (data59 === "cscd")) || (data59 === "cotd")) || (data59 === "asind")) || (data59 === "acosd")) || (data59 === "atand")) || (data59 === "asecd")) || (data59 === "acscd")) || (data59 === "acotd")) || (data59 === "erf")) || (data59 === "erfinv")) || (data59 === "erfc")) || (data59 === "erfcinv")) || (data59 === "erfi")) || (data59 === "erfcx")) || (data59 === "dawson")) || (data59 === "gamma")) || (data59 === "lgamma")) || (data59 === "digamma")) || (data59 === "invdigamma")) || (data59 === "trigamma")) || (data59 === "airyai")) || (data59 === "airybi")) || (data59 === "airyaiprime")) || (data59 === "airybiprime")) || (data59 === "besselj0")) || (data59 === "besselj1")) || (data59 === "bessely0")) || (data59 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid59 = _errs146 === errors;
}
else {
var valid59 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "exp"){
const _errs147 = errors;
if(errors === _errs147){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing22;
if((data.args === undefined) && (missing22 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing22}}];
return false;
}
else {
if(data.args !== undefined){
let data60 = data.args;
const _errs149 = errors;
if(errors === _errs149){
if(Array.isArray(data60)){
if(data60.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data60.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid63 = true;
const len17 = data60.length;
for(let i17=0; i17<len17; i17++){
let data61 = data60[i17];
const _errs151 = errors;
if(((!((typeof data61 == "number") && (isFinite(data61)))) && (typeof data61 !== "string")) && (!(data61 && typeof data61 == "object" && !Array.isArray(data61)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i17,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid63 = _errs151 === errors;
if(!valid63){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid62 = _errs149 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.type !== undefined){
let data62 = data.type;
const _errs153 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data62 === "abs") || (data62 === "sqrt")) || (data62 === "exp")) || (data62 === "log")) || (data62 === "log10")) || (data62 === "floor")) || (data62 === "ceil")) || (data62 === "sin")) || (data62 === "cos")) || (data62 === "tan")) || (data62 === "asin")) || (data62 === "acos")) || (data62 === "sinh")) || (data62 === "cosh")) || (data62 === "tanh")) || (data62 === "asinh")) || (data62 === "acosh")) || (data62 === "atanh")) || (data62 === "cbrt")) || (data62 === "abs2")) || (data62 === "inv")) || (data62 === "log2")) || (data62 === "log1p")) || (data62 === "exp2")) || (data62 === "expm1")) || (data62 === "deg2rad")) || (data62 === "rad2deg")) || (data62 === "sec")) || (data62 === "csc")) || (data62 === "cot")) || (data62 === "asec")) || (data62 === "acsc")) || (data62 === "acot")) || (data62 === "sech")) || (data62 === "csch")) || (data62 === "coth")) || (data62 === "asech")) || (data62 === "acsch")) || (data62 === "acoth")) || (data62 === "sind")) || (data62 === "cosd")) || (data62 === "tand")) || (data62 === "secd")) || (data62 === "cscd")) || (data62 === "cotd")) || (data62 === "asind")) || (data62 === "acosd")) || (data62 === "atand")) || (data62 === "asecd")) || (data62 === "acscd")) || (data62 === "acotd")) || (data62 === "erf")) || (data62 === "erfinv")) || (data62 === "erfc")) || (data62 === "erfcinv")) || (data62 === "erfi")) || (data62 === "erfcx")) || (data62 === "dawson")) || (data62 === "gamma")) || (data62 === "lgamma")) || (data62 === "digamma")) || (data62 === "invdigamma")) || (data62 === "trigamma")) || (data62 === "airyai")) || (data62 === "airybi")) || (data62 === "airyaiprime")) || (data62 === "airybiprime")) || (data62 === "besselj0")) || (data62 === "besselj1")) || (data62 === "bessely0")) || (data62 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid62 = _errs153 === errors;
}
else {
var valid62 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log"){
const _errs154 = errors;
if(errors === _errs154){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing23;
if((data.args === undefined) && (missing23 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing23}}];
return false;
}
else {
if(data.args !== undefined){
let data63 = data.args;
const _errs156 = errors;
if(errors === _errs156){
if(Array.isArray(data63)){
if(data63.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data63.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid66 = true;
const len18 = data63.length;
for(let i18=0; i18<len18; i18++){
let data64 = data63[i18];
const _errs158 = errors;
if(((!((typeof data64 == "number") && (isFinite(data64)))) && (typeof data64 !== "string")) && (!(data64 && typeof data64 == "object" && !Array.isArray(data64)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i18,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid66 = _errs158 === errors;
if(!valid66){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid65 = _errs156 === errors;
}
else {
var valid65 = true;
}
if(valid65){
if(data.type !== undefined){
let data65 = data.type;
const _errs160 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data65 === "abs") || (data65 === "sqrt")) || (data65 === "exp")) || (data65 === "log")) || (data65 === "log10")) || (data65 === "floor")) || (data65 === "ceil")) || (data65 === "sin")) || (data65 === "cos")) || (data65 === "tan")) || (data65 === "asin")) || (data65 === "acos")) || (data65 === "sinh")) || (data65 === "cosh")) || (data65 === "tanh")) || (data65 === "asinh")) || (data65 === "acosh")) || (data65 === "atanh")) || (data65 === "cbrt")) || (data65 === "abs2")) || (data65 === "inv")) || (data65 === "log2")) || (data65 === "log1p")) || (data65 === "exp2")) || (data65 === "expm1")) || (data65 === "deg2rad")) || (data65 === "rad2deg")) || (data65 === "sec")) || (data65 === "csc")) || (data65 === "cot")) || (data65 === "asec")) || (data65 === "acsc")) || (data65 === "acot")) || (data65 === "sech")) || (data65 === "csch")) || (data65 === "coth")) || (data65 === "asech")) || (data65 === "acsch")) || (data65 === "acoth")) || (data65 === "sind")) || (data65 === "cosd")) || (data65 === "tand")) || (data65 === "secd")) || (data65 === "cscd")) || (data65 === "cotd")) || (data65 === "asind")) || (data65 === "acosd")) || (data65 === "atand")) || (data65 === "asecd")) || (data65 === "acscd")) || (data65 === "acotd")) || (data65 === "erf")) || (data65 === "erfinv")) || (data65 === "erfc")) || (data65 === "erfcinv")) || (data65 === "erfi")) || (data65 === "erfcx")) || (data65 === "dawson")) || (data65 === "gamma")) || (data65 === "lgamma")) || (data65 === "digamma")) || (data65 === "invdigamma")) || (data65 === "trigamma")) || (data65 === "airyai")) || (data65 === "airybi")) || (data65 === "airyaiprime")) || (data65 === "airybiprime")) || (data65 === "besselj0")) || (data65 === "besselj1")) || (data65 === "bessely0")) || (data65 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid65 = _errs160 === errors;
}
else {
var valid65 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log10"){
const _errs161 = errors;
if(errors === _errs161){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing24;
if((data.args === undefined) && (missing24 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing24}}];
return false;
}
else {
if(data.args !== undefined){
let data66 = data.args;
const _errs163 = errors;
if(errors === _errs163){
if(Array.isArray(data66)){
if(data66.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data66.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid69 = true;
const len19 = data66.length;
for(let i19=0; i19<len19; i19++){
let data67 = data66[i19];
const _errs165 = errors;
if(((!((typeof data67 == "number") && (isFinite(data67)))) && (typeof data67 !== "string")) && (!(data67 && typeof data67 == "object" && !Array.isArray(data67)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i19,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid69 = _errs165 === errors;
if(!valid69){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid68 = _errs163 === errors;
}
else {
var valid68 = true;
}
if(valid68){
if(data.type !== undefined){
let data68 = data.type;
const _errs167 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data68 === "abs") || (data68 === "sqrt")) || (data68 === "exp")) || (data68 === "log")) || (data68 === "log10")) || (data68 === "floor")) || (data68 === "ceil")) || (data68 === "sin")) || (data68 === "cos")) || (data68 === "tan")) || (data68 === "asin")) || (data68 === "acos")) || (data68 === "sinh")) || (data68 === "cosh")) || (data68 === "tanh")) || (data68 === "asinh")) || (data68 === "acosh")) || (data68 === "atanh")) || (data68 === "cbrt")) || (data68 === "abs2")) || (data68 === "inv")) || (data68 === "log2")) || (data68 === "log1p")) || (data68 === "exp2")) || (data68 === "expm1")) || (data68 === "deg2rad")) || (data68 === "rad2deg")) || (data68 === "sec")) || (data68 === "csc")) || (data68 === "cot")) || (data68 === "asec")) || (data68 === "acsc")) || (data68 === "acot")) || (data68 === "sech")) || (data68 === "csch")) || (data68 === "coth")) || (data68 === "asech")) || (data68 === "acsch")) || (data68 === "acoth")) || (data68 === "sind")) || (data68 === "cosd")) || (data68 === "tand")) || (data68 === "secd")) || (data68 === "cscd")) || (data68 === "cotd")) || (data68 === "asind")) || (data68 === "acosd")) || (data68 === "atand")) || (data68 === "asecd")) || (data68 === "acscd")) || (data68 === "acotd")) || (data68 === "erf")) || (data68 === "erfinv")) || (data68 === "erfc")) || (data68 === "erfcinv")) || (data68 === "erfi")) || (data68 === "erfcx")) || (data68 === "dawson")) || (data68 === "gamma")) || (data68 === "lgamma")) || (data68 === "digamma")) || (data68 === "invdigamma")) || (data68 === "trigamma")) || (data68 === "airyai")) || (data68 === "airybi")) || (data68 === "airyaiprime")) || (data68 === "airybiprime")) || (data68 === "besselj0")) || (data68 === "besselj1")) || (data68 === "bessely0")) || (data68 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid68 = _errs167 === errors;
}
else {
var valid68 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "floor"){
const _errs168 = errors;
if(errors === _errs168){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing25;
if((data.args === undefined) && (missing25 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing25}}];
return false;
}
else {
if(data.args !== undefined){
let data69 = data.args;
const _errs170 = errors;
if(errors === _errs170){
if(Array.isArray(data69)){
if(data69.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data69.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid72 = true;
const len20 = data69.length;
for(let i20=0; i20<len20; i20++){
let data70 = data69[i20];
const _errs172 = errors;
if(((!((typeof data70 == "number") && (isFinite(data70)))) && (typeof data70 !== "string")) && (!(data70 && typeof data70 == "object" && !Array.isArray(data70)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i20,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid72 = _errs172 === errors;
if(!valid72){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid71 = _errs170 === errors;
}
else {
var valid71 = true;
}
if(valid71){
if(data.type !== undefined){
let data71 = data.type;
const _errs174 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data71 === "abs") || (data71 === "sqrt")) || (data71 === "exp")) || (data71 === "log")) || (data71 === "log10")) || (data71 === "floor")) || (data71 === "ceil")) || (data71 === "sin")) || (data71 === "cos")) || (data71 === "tan")) || (data71 === "asin")) || (data71 === "acos")) || (data71 === "sinh")) || (data71 === "cosh")) || (data71 === "tanh")) || (data71 === "asinh")) || (data71 === "acosh")) || (data71 === "atanh")) || (data71 === "cbrt")) || (data71 === "abs2")) || (data71 === "inv")) || (data71 === "log2")) || (data71 === "log1p")) || (data71 === "exp2")) || (data71 === "expm1")) || (data71 === "deg2rad")) || (data71 === "rad2deg")) || (data71 === "sec")) || (data71 === "csc")) || (data71 === "cot")) || (data71 === "asec")) || (data71 === "acsc")) || (data71 === "acot")) || (data71 === "sech")) || (data71 === "csch")) || (data71 === "coth")) || (data71 === "asech")) || (data71 === "acsch")) || (data71 === "acoth")) || (data71 === "sind")) || (data71 === "cosd")) || (data71 === "tand")) || (data71 === "secd")) || (data71 === "cscd")) || (data71 === "cotd")) || (data71 === "asind")) || (data71 === "acosd")) || (data71 === "atand")) || (data71 === "asecd")) || (data71 === "acscd")) || (data71 === "acotd")) || (data71 === "erf")) || (data71 === "erfinv")) || (data71 === "erfc")) || (data71 === "erfcinv")) || (data71 === "erfi")) || (data71 === "erfcx")) || (data71 === "dawson")) || (data71 === "gamma")) || (data71 === "lgamma")) || (data71 === "digamma")) || (data71 === "invdigamma")) || (data71 === "trigamma")) || (data71 === "airyai")) || (data71 === "airybi")) || (data71 === "airyaiprime")) || (data71 === "airybiprime")) || (data71 === "besselj0")) || (data71 === "besselj1")) || (data71 === "bessely0")) || (data71 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid71 = _errs174 === errors;
}
else {
var valid71 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "ceil"){
const _errs175 = errors;
if(errors === _errs175){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing26;
if((data.args === undefined) && (missing26 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing26}}];
return false;
}
else {
if(data.args !== undefined){
let data72 = data.args;
const _errs177 = errors;
if(errors === _errs177){
if(Array.isArray(data72)){
if(data72.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data72.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid75 = true;
const len21 = data72.length;
for(let i21=0; i21<len21; i21++){
let data73 = data72[i21];
const _errs179 = errors;
if(((!((typeof data73 == "number") && (isFinite(data73)))) && (typeof data73 !== "string")) && (!(data73 && typeof data73 == "object" && !Array.isArray(data73)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i21,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid75 = _errs179 === errors;
if(!valid75){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid74 = _errs177 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.type !== undefined){
let data74 = data.type;
const _errs181 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data74 === "abs") || (data74 === "sqrt")) || (data74 === "exp")) || (data74 === "log")) || (data74 === "log10")) || (data74 === "floor")) || (data74 === "ceil")) || (data74 === "sin")) || (data74 === "cos")) || (data74 === "tan")) || (data74 === "asin")) || (data74 === "acos")) || (data74 === "sinh")) || (data74 === "cosh")) || (data74 === "tanh")) || (data74 === "asinh")) || (data74 === "acosh")) || (data74 === "atanh")) || (data74 === "cbrt")) || (data74 === "abs2")) || (data74 === "inv")) || (data74 === "log2")) || (data74 === "log1p")) || (data74 === "exp2")) || (data74 === "expm1")) || (data74 === "deg2rad")) || (data74 === "rad2deg")) || (data74 === "sec")) || (data74 === "csc")) || (data74 === "cot")) || (data74 === "asec")) || (data74 === "acsc")) || (data74 === "acot")) || (data74 === "sech")) || (data74 === "csch")) || (data74 === "coth")) || (data74 === "asech")) || (data74 === "acsch")) || (data74 === "acoth")) || (data74 === "sind")) || (data74 === "cosd")) || (data74 === "tand")) || (data74 === "secd")) || (data74 === "cscd")) || (data74 === "cotd")) || (data74 === "asind")) || (data74 === "acosd")) || (data74 === "atand")) || (data74 === "asecd")) || (data74 === "acscd")) || (data74 === "acotd")) || (data74 === "erf")) || (data74 === "erfinv")) || (data74 === "erfc")) || (data74 === "erfcinv")) || (data74 === "erfi")) || (data74 === "erfcx")) || (data74 === "dawson")) || (data74 === "gamma")) || (data74 === "lgamma")) || (data74 === "digamma")) || (data74 === "invdigamma")) || (data74 === "trigamma")) || (data74 === "airyai")) || (data74 === "airybi")) || (data74 === "airyaiprime")) || (data74 === "airybiprime")) || (data74 === "besselj0")) || (data74 === "besselj1")) || (data74 === "bessely0")) || (data74 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid74 = _errs181 === errors;
}
else {
var valid74 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sin"){
const _errs182 = errors;
if(errors === _errs182){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing27;
if((data.args === undefined) && (missing27 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing27}}];
return false;
}
else {
if(data.args !== undefined){
let data75 = data.args;
const _errs184 = errors;
if(errors === _errs184){
if(Array.isArray(data75)){
if(data75.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data75.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid78 = true;
const len22 = data75.length;
for(let i22=0; i22<len22; i22++){
let data76 = data75[i22];
const _errs186 = errors;
if(((!((typeof data76 == "number") && (isFinite(data76)))) && (typeof data76 !== "string")) && (!(data76 && typeof data76 == "object" && !Array.isArray(data76)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i22,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid78 = _errs186 === errors;
if(!valid78){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid77 = _errs184 === errors;
}
else {
var valid77 = true;
}
if(valid77){
if(data.type !== undefined){
let data77 = data.type;
const _errs188 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data77 === "abs") || (data77 === "sqrt")) || (data77 === "exp")) || (data77 === "log")) || (data77 === "log10")) || (data77 === "floor")) || (data77 === "ceil")) || (data77 === "sin")) || (data77 === "cos")) || (data77 === "tan")) || (data77 === "asin")) || (data77 === "acos")) || (data77 === "sinh")) || (data77 === "cosh")) || (data77 === "tanh")) || (data77 === "asinh")) || (data77 === "acosh")) || (data77 === "atanh")) || (data77 === "cbrt")) || (data77 === "abs2")) || (data77 === "inv")) || (data77 === "log2")) || (data77 === "log1p")) || (data77 === "exp2")) || (data77 === "expm1")) || (data77 === "deg2rad")) || (data77 === "rad2deg")) || (data77 === "sec")) || (data77 === "csc")) || (data77 === "cot")) || (data77 === "asec")) || (data77 === "acsc")) || (data77 === "acot")) || (data77 === "sech")) || (data77 === "csch")) || (data77 === "coth")) || (data77 === "asech")) || (data77 === "acsch")) || (data77 === "acoth")) || (data77 === "sind")) || (data77 === "cosd")) || (data77 === "tand")) || (data77 === "secd")) || (data77 === "cscd")) || (data77 === "cotd")) || (data77 === "asind")) || (data77 === "acosd")) || (data77 === "atand")) || (data77 === "asecd")) || (data77 === "acscd")) || (data77 === "acotd")) || (data77 === "erf")) || (data77 === "erfinv")) || (data77 === "erfc")) || (data77 === "erfcinv")) || (data77 === "erfi")) || (data77 === "erfcx")) || (data77 === "dawson")) || (data77 === "gamma")) || (data77 === "lgamma")) || (data77 === "digamma")) || (data77 === "invdigamma")) || (data77 === "trigamma")) || (data77 === "airyai")) || (data77 === "airybi")) || (data77 === "airyaiprime")) || (data77 === "airybiprime")) || (data77 === "besselj0")) || (data77 === "besselj1")) || (data77 === "bessely0")) || (data77 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid77 = _errs188 === errors;
}
else {
var valid77 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cos"){
const _errs189 = errors;
if(errors === _errs189){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing28;
if((data.args === undefined) && (missing28 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing28}}];
return false;
}
else {
if(data.args !== undefined){
let data78 = data.args;
const _errs191 = errors;
if(errors === _errs191){
if(Array.isArray(data78)){
if(data78.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data78.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid81 = true;
const len23 = data78.length;
for(let i23=0; i23<len23; i23++){
let data79 = data78[i23];
const _errs193 = errors;
if(((!((typeof data79 == "number") && (isFinite(data79)))) && (typeof data79 !== "string")) && (!(data79 && typeof data79 == "object" && !Array.isArray(data79)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i23,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid81 = _errs193 === errors;
if(!valid81){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid80 = _errs191 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.type !== undefined){
let data80 = data.type;
const _errs195 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data80 === "abs") || (data80 === "sqrt")) || (data80 === "exp")) || (data80 === "log")) || (data80 === "log10")) || (data80 === "floor")) || (data80 === "ceil")) || (data80 === "sin")) || (data80 === "cos")) || (data80 === "tan")) || (data80 === "asin")) || (data80 === "acos")) || (data80 === "sinh")) || (data80 === "cosh")) || (data80 === "tanh")) || (data80 === "asinh")) || (data80 === "acosh")) || (data80 === "atanh")) || (data80 === "cbrt")) || (data80 === "abs2")) || (data80 === "inv")) || (data80 === "log2")) || (data80 === "log1p")) || (data80 === "exp2")) || (data80 === "expm1")) || (data80 === "deg2rad")) || (data80 === "rad2deg")) || (data80 === "sec")) || (data80 === "csc")) || (data80 === "cot")) || (data80 === "asec")) || (data80 === "acsc")) || (data80 === "acot")) || (data80 === "sech")) || (data80 === "csch")) || (data80 === "coth")) || (data80 === "asech")) || (data80 === "acsch")) || (data80 === "acoth")) || (data80 === "sind")) || (data80 === "cosd")) || (data80 === "tand")) || (data80 === "secd")) || (data80 === "cscd")) || (data80 === "cotd")) || (data80 === "asind")) || (data80 === "acosd")) || (data80 === "atand")) || (data80 === "asecd")) || (data80 === "acscd")) || (data80 === "acotd")) || (data80 === "erf")) || (data80 === "erfinv")) || (data80 === "erfc")) || (data80 === "erfcinv")) || (data80 === "erfi")) || (data80 === "erfcx")) || (data80 === "dawson")) || (data80 === "gamma")) || (data80 === "lgamma")) || (data80 === "digamma")) || (data80 === "invdigamma")) || (data80 === "trigamma")) || (data80 === "airyai")) || (data80 === "airybi")) || (data80 === "airyaiprime")) || (data80 === "airybiprime")) || (data80 === "besselj0")) || (data80 === "besselj1")) || (data80 === "bessely0")) || (data80 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid80 = _errs195 === errors;
}
else {
var valid80 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tan"){
const _errs196 = errors;
if(errors === _errs196){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing29;
if((data.args === undefined) && (missing29 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing29}}];
return false;
}
else {
if(data.args !== undefined){
let data81 = data.args;
const _errs198 = errors;
if(errors === _errs198){
if(Array.isArray(data81)){
if(data81.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data81.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid84 = true;
const len24 = data81.length;
for(let i24=0; i24<len24; i24++){
let data82 = data81[i24];
const _errs200 = errors;
if(((!((typeof data82 == "number") && (isFinite(data82)))) && (typeof data82 !== "string")) && (!(data82 && typeof data82 == "object" && !Array.isArray(data82)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i24,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid84 = _errs200 === errors;
if(!valid84){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid83 = _errs198 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.type !== undefined){
let data83 = data.type;
const _errs202 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data83 === "abs") || (data83 === "sqrt")) || (data83 === "exp")) || (data83 === "log")) || (data83 === "log10")) || (data83 === "floor")) || (data83 === "ceil")) || (data83 === "sin")) || (data83 === "cos")) || (data83 === "tan")) || (data83 === "asin")) || (data83 === "acos")) || (data83 === "sinh")) || (data83 === "cosh")) || (data83 === "tanh")) || (data83 === "asinh")) || (data83 === "acosh")) || (data83 === "atanh")) || (data83 === "cbrt")) || (data83 === "abs2")) || (data83 === "inv")) || (data83 === "log2")) || (data83 === "log1p")) || (data83 === "exp2")) || (data83 === "expm1")) || (data83 === "deg2rad")) || (data83 === "rad2deg")) || (data83 === "sec")) || (data83 === "csc")) || (data83 === "cot")) || (data83 === "asec")) || (data83 === "acsc")) || (data83 === "acot")) || (data83 === "sech")) || (data83 === "csch")) || (data83 === "coth")) || (data83 === "asech")) || (data83 === "acsch")) || (data83 === "acoth")) || (data83 === "sind")) || (data83 === "cosd")) || (data83 === "tand")) || (data83 === "secd")) || (data83 === "cscd")) || (data83 === "cotd")) || (data83 === "asind")) || (data83 === "acosd")) || (data83 === "atand")) || (data83 === "asecd")) || (data83 === "acscd")) || (data83 === "acotd")) || (data83 === "erf")) || (data83 === "erfinv")) || (data83 === "erfc")) || (data83 === "erfcinv")) || (data83 === "erfi")) || (data83 === "erfcx")) || (data83 === "dawson")) || (data83 === "gamma")) || (data83 === "lgamma")) || (data83 === "digamma")) || (data83 === "invdigamma")) || (data83 === "trigamma")) || (data83 === "airyai")) || (data83 === "airybi")) || (data83 === "airyaiprime")) || (data83 === "airybiprime")) || (data83 === "besselj0")) || (data83 === "besselj1")) || (data83 === "bessely0")) || (data83 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid83 = _errs202 === errors;
}
else {
var valid83 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asin"){
const _errs203 = errors;
if(errors === _errs203){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing30;
if((data.args === undefined) && (missing30 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing30}}];
return false;
}
else {
if(data.args !== undefined){
let data84 = data.args;
const _errs205 = errors;
if(errors === _errs205){
if(Array.isArray(data84)){
if(data84.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data84.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid87 = true;
const len25 = data84.length;
for(let i25=0; i25<len25; i25++){
let data85 = data84[i25];
const _errs207 = errors;
if(((!((typeof data85 == "number") && (isFinite(data85)))) && (typeof data85 !== "string")) && (!(data85 && typeof data85 == "object" && !Array.isArray(data85)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i25,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid87 = _errs207 === errors;
if(!valid87){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid86 = _errs205 === errors;
}
else {
var valid86 = true;
}
if(valid86){
if(data.type !== undefined){
let data86 = data.type;
const _errs209 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data86 === "abs") || (data86 === "sqrt")) || (data86 === "exp")) || (data86 === "log")) || (data86 === "log10")) || (data86 === "floor")) || (data86 === "ceil")) || (data86 === "sin")) || (data86 === "cos")) || (data86 === "tan")) || (data86 === "asin")) || (data86 === "acos")) || (data86 === "sinh")) || (data86 === "cosh")) || (data86 === "tanh")) || (data86 === "asinh")) || (data86 === "acosh")) || (data86 === "atanh")) || (data86 === "cbrt")) || (data86 === "abs2")) || (data86 === "inv")) || (data86 === "log2")) || (data86 === "log1p")) || (data86 === "exp2")) || (data86 === "expm1")) || (data86 === "deg2rad")) || (data86 === "rad2deg")) || (data86 === "sec")) || (data86 === "csc")) || (data86 === "cot")) || (data86 === "asec")) || (data86 === "acsc")) || (data86 === "acot")) || (data86 === "sech")) || (data86 === "csch")) || (data86 === "coth")) || (data86 === "asech")) || (data86 === "acsch")) || (data86 === "acoth")) || (data86 === "sind")) || (data86 === "cosd")) || (data86 === "tand")) || (data86 === "secd")) || (data86 === "cscd")) || (data86 === "cotd")) || (data86 === "asind")) || (data86 === "acosd")) || (data86 === "atand")) || (data86 === "asecd")) || (data86 === "acscd")) || (data86 === "acotd")) || (data86 === "erf")) || (data86 === "erfinv")) || (data86 === "erfc")) || (data86 === "erfcinv")) || (data86 === "erfi")) || (data86 === "erfcx")) || (data86 === "dawson")) || (data86 === "gamma")) || (data86 === "lgamma")) || (data86 === "digamma")) || (data86 === "invdigamma")) || (data86 === "trigamma")) || (data86 === "airyai")) || (data86 === "airybi")) || (data86 === "airyaiprime")) || (data86 === "airybiprime")) || (data86 === "besselj0")) || (data86 === "besselj1")) || (data86 === "bessely0")) || (data86 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid86 = _errs209 === errors;
}
else {
var valid86 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acos"){
const _errs210 = errors;
if(errors === _errs210){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing31;
if((data.args === undefined) && (missing31 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing31}}];
return false;
}
else {
if(data.args !== undefined){
let data87 = data.args;
const _errs212 = errors;
if(errors === _errs212){
if(Array.isArray(data87)){
if(data87.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data87.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid90 = true;
const len26 = data87.length;
for(let i26=0; i26<len26; i26++){
let data88 = data87[i26];
const _errs214 = errors;
if(((!((typeof data88 == "number") && (isFinite(data88)))) && (typeof data88 !== "string")) && (!(data88 && typeof data88 == "object" && !Array.isArray(data88)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i26,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid90 = _errs214 === errors;
if(!valid90){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid89 = _errs212 === errors;
}
else {
var valid89 = true;
}
if(valid89){
if(data.type !== undefined){
let data89 = data.type;
const _errs216 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data89 === "abs") || (data89 === "sqrt")) || (data89 === "exp")) || (data89 === "log")) || (data89 === "log10")) || (data89 === "floor")) || (data89 === "ceil")) || (data89 === "sin")) || (data89 === "cos")) || (data89 === "tan")) || (data89 === "asin")) || (data89 === "acos")) || (data89 === "sinh")) || (data89 === "cosh")) || (data89 === "tanh")) || (data89 === "asinh")) || (data89 === "acosh")) || (data89 === "atanh")) || (data89 === "cbrt")) || (data89 === "abs2")) || (data89 === "inv")) || (data89 === "log2")) || (data89 === "log1p")) || (data89 === "exp2")) || (data89 === "expm1")) || (data89 === "deg2rad")) || (data89 === "rad2deg")) || (data89 === "sec")) || (data89 === "csc")) || (data89 === "cot")) || (data89 === "asec")) || (data89 === "acsc")) || (data89 === "acot")) || (data89 === "sech")) || (data89 === "csch")) || (data89 === "coth")) || (data89 === "asech")) || (data89 === "acsch")) || (data89 === "acoth")) || (data89 === "sind")) || (data89 === "cosd")) || (data89 === "tand")) || (data89 === "secd")) || (data89 === "cscd")) || (data89 === "cotd")) || (data89 === "asind")) || (data89 === "acosd")) || (data89 === "atand")) || (data89 === "asecd")) || (data89 === "acscd")) || (data89 === "acotd")) || (data89 === "erf")) || (data89 === "erfinv")) || (data89 === "erfc")) || (data89 === "erfcinv")) || (data89 === "erfi")) || (data89 === "erfcx")) || (data89 === "dawson")) || (data89 === "gamma")) || (data89 === "lgamma")) || (data89 === "digamma")) || (data89 === "invdigamma")) || (data89 === "trigamma")) || (data89 === "airyai")) || (data89 === "airybi")) || (data89 === "airyaiprime")) || (data89 === "airybiprime")) || (data89 === "besselj0")) || (data89 === "besselj1")) || (data89 === "bessely0")) || (data89 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid89 = _errs216 === errors;
}
else {
var valid89 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sinh"){
const _errs217 = errors;
if(errors === _errs217){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing32;
if((data.args === undefined) && (missing32 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing32}}];
return false;
}
else {
if(data.args !== undefined){
let data90 = data.args;
const _errs219 = errors;
if(errors === _errs219){
if(Array.isArray(data90)){
if(data90.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data90.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid93 = true;
const len27 = data90.length;
for(let i27=0; i27<len27; i27++){
let data91 = data90[i27];
const _errs221 = errors;
if(((!((typeof data91 == "number") && (isFinite(data91)))) && (typeof data91 !== "string")) && (!(data91 && typeof data91 == "object" && !Array.isArray(data91)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i27,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid93 = _errs221 === errors;
if(!valid93){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid92 = _errs219 === errors;
}
else {
var valid92 = true;
}
if(valid92){
if(data.type !== undefined){
let data92 = data.type;
const _errs223 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data92 === "abs") || (data92 === "sqrt")) || (data92 === "exp")) || (data92 === "log")) || (data92 === "log10")) || (data92 === "floor")) || (data92 === "ceil")) || (data92 === "sin")) || (data92 === "cos")) || (data92 === "tan")) || (data92 === "asin")) || (data92 === "acos")) || (data92 === "sinh")) || (data92 === "cosh")) || (data92 === "tanh")) || (data92 === "asinh")) || (data92 === "acosh")) || (data92 === "atanh")) || (data92 === "cbrt")) || (data92 === "abs2")) || (data92 === "inv")) || (data92 === "log2")) || (data92 === "log1p")) || (data92 === "exp2")) || (data92 === "expm1")) || (data92 === "deg2rad")) || (data92 === "rad2deg")) || (data92 === "sec")) || (data92 === "csc")) || (data92 === "cot")) || (data92 === "asec")) || (data92 === "acsc")) || (data92 === "acot")) || (data92 === "sech")) || (data92 === "csch")) || (data92 === "coth")) || (data92 === "asech")) || (data92 === "acsch")) || (data92 === "acoth")) || (data92 === "sind")) || (data92 === "cosd")) || (data92 === "tand")) || (data92 === "secd")) || (data92 === "cscd")) || (data92 === "cotd")) || (data92 === "asind")) || (data92 === "acosd")) || (data92 === "atand")) || (data92 === "asecd")) || (data92 === "acscd")) || (data92 === "acotd")) || (data92 === "erf")) || (data92 === "erfinv")) || (data92 === "erfc")) || (data92 === "erfcinv")) || (data92 === "erfi")) || (data92 === "erfcx")) || (data92 === "dawson")) || (data92 === "gamma")) || (data92 === "lgamma")) || (data92 === "digamma")) || (data92 === "invdigamma")) || (data92 === "trigamma")) || (data92 === "airyai")) || (data92 === "airybi")) || (data92 === "airyaiprime")) || (data92 === "airybiprime")) || (data92 === "besselj0")) || (data92 === "besselj1")) || (data92 === "bessely0")) || (data92 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid92 = _errs223 === errors;
}
else {
var valid92 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cosh"){
const _errs224 = errors;
if(errors === _errs224){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing33;
if((data.args === undefined) && (missing33 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing33}}];
return false;
}
else {
if(data.args !== undefined){
let data93 = data.args;
const _errs226 = errors;
if(errors === _errs226){
if(Array.isArray(data93)){
if(data93.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data93.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid96 = true;
const len28 = data93.length;
for(let i28=0; i28<len28; i28++){
let data94 = data93[i28];
const _errs228 = errors;
if(((!((typeof data94 == "number") && (isFinite(data94)))) && (typeof data94 !== "string")) && (!(data94 && typeof data94 == "object" && !Array.isArray(data94)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i28,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid96 = _errs228 === errors;
if(!valid96){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid95 = _errs226 === errors;
}
else {
var valid95 = true;
}
if(valid95){
if(data.type !== undefined){
let data95 = data.type;
const _errs230 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data95 === "abs") || (data95 === "sqrt")) || (data95 === "exp")) || (data95 === "log")) || (data95 === "log10")) || (data95 === "floor")) || (data95 === "ceil")) || (data95 === "sin")) || (data95 === "cos")) || (data95 === "tan")) || (data95 === "asin")) || (data95 === "acos")) || (data95 === "sinh")) || (data95 === "cosh")) || (data95 === "tanh")) || (data95 === "asinh")) || (data95 === "acosh")) || (data95 === "atanh")) || (data95 === "cbrt")) || (data95 === "abs2")) || (data95 === "inv")) || (data95 === "log2")) || (data95 === "log1p")) || (data95 === "exp2")) || (data95 === "expm1")) || (data95 === "deg2rad")) || (data95 === "rad2deg")) || (data95 === "sec")) || (data95 === "csc")) || (data95 === "cot")) || (data95 === "asec")) || (data95 === "acsc")) || (data95 === "acot")) || (data95 === "sech")) || (data95 === "csch")) || (data95 === "coth")) || (data95 === "asech")) || (data95 === "acsch")) || (data95 === "acoth")) || (data95 === "sind")) || (data95 === "cosd")) || (data95 === "tand")) || (data95 === "secd")) || (data95 === "cscd")) || (data95 === "cotd")) || (data95 === "asind")) || (data95 === "acosd")) || (data95 === "atand")) || (data95 === "asecd")) || (data95 === "acscd")) || (data95 === "acotd")) || (data95 === "erf")) || (data95 === "erfinv")) || (data95 === "erfc")) || (data95 === "erfcinv")) || (data95 === "erfi")) || (data95 === "erfcx")) || (data95 === "dawson")) || (data95 === "gamma")) || (data95 === "lgamma")) || (data95 === "digamma")) || (data95 === "invdigamma")) || (data95 === "trigamma")) || (data95 === "airyai")) || (data95 === "airybi")) || (data95 === "airyaiprime")) || (data95 === "airybiprime")) || (data95 === "besselj0")) || (data95 === "besselj1")) || (data95 === "bessely0")) || (data95 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid95 = _errs230 === errors;
}
else {
var valid95 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tanh"){
const _errs231 = errors;
if(errors === _errs231){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing34;
if((data.args === undefined) && (missing34 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing34}}];
return false;
}
else {
if(data.args !== undefined){
let data96 = data.args;
const _errs233 = errors;
if(errors === _errs233){
if(Array.isArray(data96)){
if(data96.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data96.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid99 = true;
const len29 = data96.length;
for(let i29=0; i29<len29; i29++){
let data97 = data96[i29];
const _errs235 = errors;
if(((!((typeof data97 == "number") && (isFinite(data97)))) && (typeof data97 !== "string")) && (!(data97 && typeof data97 == "object" && !Array.isArray(data97)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i29,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid99 = _errs235 === errors;
if(!valid99){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid98 = _errs233 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.type !== undefined){
let data98 = data.type;
const _errs237 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data98 === "abs") || (data98 === "sqrt")) || (data98 === "exp")) || (data98 === "log")) || (data98 === "log10")) || (data98 === "floor")) || (data98 === "ceil")) || (data98 === "sin")) || (data98 === "cos")) || (data98 === "tan")) || (data98 === "asin")) || (data98 === "acos")) || (data98 === "sinh")) || (data98 === "cosh")) || (data98 === "tanh")) || (data98 === "asinh")) || (data98 === "acosh")) || (data98 === "atanh")) || (data98 === "cbrt")) || (data98 === "abs2")) || (data98 === "inv")) || (data98 === "log2")) || (data98 === "log1p")) || (data98 === "exp2")) || (data98 === "expm1")) || (data98 === "deg2rad")) || (data98 === "rad2deg")) || (data98 === "sec")) || (data98 === "csc")) || (data98 === "cot")) || (data98 === "asec")) || (data98 === "acsc")) || (data98 === "acot")) || (data98 === "sech")) || (data98 === "csch")) || (data98 === "coth")) || (data98 === "asech")) || (data98 === "acsch")) || (data98 === "acoth")) || (data98 === "sind")) || (data98 === "cosd")) || (data98 === "tand")) || (data98 === "secd")) || (data98 === "cscd")) || (data98 === "cotd")) || (data98 === "asind")) || (data98 === "acosd")) || (data98 === "atand")) || (data98 === "asecd")) || (data98 === "acscd")) || (data98 === "acotd")) || (data98 === "erf")) || (data98 === "erfinv")) || (data98 === "erfc")) || (data98 === "erfcinv")) || (data98 === "erfi")) || (data98 === "erfcx")) || (data98 === "dawson")) || (data98 === "gamma")) || (data98 === "lgamma")) || (data98 === "digamma")) || (data98 === "invdigamma")) || (data98 === "trigamma")) || (data98 === "airyai")) || (data98 === "airybi")) || (data98 === "airyaiprime")) || (data98 === "airybiprime")) || (data98 === "besselj0")) || (data98 === "besselj1")) || (data98 === "bessely0")) || (data98 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid98 = _errs237 === errors;
}
else {
var valid98 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asinh"){
const _errs238 = errors;
if(errors === _errs238){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing35;
if((data.args === undefined) && (missing35 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing35}}];
return false;
}
else {
if(data.args !== undefined){
let data99 = data.args;
const _errs240 = errors;
if(errors === _errs240){
if(Array.isArray(data99)){
if(data99.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data99.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid102 = true;
const len30 = data99.length;
for(let i30=0; i30<len30; i30++){
let data100 = data99[i30];
const _errs242 = errors;
if(((!((typeof data100 == "number") && (isFinite(data100)))) && (typeof data100 !== "string")) && (!(data100 && typeof data100 == "object" && !Array.isArray(data100)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i30,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid102 = _errs242 === errors;
if(!valid102){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid101 = _errs240 === errors;
}
else {
var valid101 = true;
}
if(valid101){
if(data.type !== undefined){
let data101 = data.type;
const _errs244 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data101 === "abs") || (data101 === "sqrt")) || (data101 === "exp")) || (data101 === "log")) || (data101 === "log10")) || (data101 === "floor")) || (data101 === "ceil")) || (data101 === "sin")) || (data101 === "cos")) || (data101 === "tan")) || (data101 === "asin")) || (data101 === "acos")) || (data101 === "sinh")) || (data101 === "cosh")) || (data101 === "tanh")) || (data101 === "asinh")) || (data101 === "acosh")) || (data101 === "atanh")) || (data101 === "cbrt")) || (data101 === "abs2")) || (data101 === "inv")) || (data101 === "log2")) || (data101 === "log1p")) || (data101 === "exp2")) || (data101 === "expm1")) || (data101 === "deg2rad")) || (data101 === "rad2deg")) || (data101 === "sec")) || (data101 === "csc")) || (data101 === "cot")) || (data101 === "asec")) || (data101 === "acsc")) || (data101 === "acot")) || (data101 === "sech")) || (data101 === "csch")) || (data101 === "coth")) || (data101 === "asech")) || (data101 === "acsch")) || (data101 === "acoth")) || (data101 === "sind")) || (data101 === "cosd")) || (data101 === "tand")) || (data101 === "secd")) || (data101 === "cscd")) || (data101 === "cotd")) || (data101 === "asind")) || (data101 === "acosd")) || (data101 === "atand")) || (data101 === "asecd")) || (data101 === "acscd")) || (data101 === "acotd")) || (data101 === "erf")) || (data101 === "erfinv")) || (data101 === "erfc")) || (data101 === "erfcinv")) || (data101 === "erfi")) || (data101 === "erfcx")) || (data101 === "dawson")) || (data101 === "gamma")) || (data101 === "lgamma")) || (data101 === "digamma")) || (data101 === "invdigamma")) || (data101 === "trigamma")) || (data101 === "airyai")) || (data101 === "airybi")) || (data101 === "airyaiprime")) || (data101 === "airybiprime")) || (data101 === "besselj0")) || (data101 === "besselj1")) || (data101 === "bessely0")) || (data101 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid101 = _errs244 === errors;
}
else {
var valid101 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acosh"){
const _errs245 = errors;
if(errors === _errs245){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing36;
if((data.args === undefined) && (missing36 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing36}}];
return false;
}
else {
if(data.args !== undefined){
let data102 = data.args;
const _errs247 = errors;
if(errors === _errs247){
if(Array.isArray(data102)){
if(data102.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data102.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid105 = true;
const len31 = data102.length;
for(let i31=0; i31<len31; i31++){
let data103 = data102[i31];
const _errs249 = errors;
if(((!((typeof data103 == "number") && (isFinite(data103)))) && (typeof data103 !== "string")) && (!(data103 && typeof data103 == "object" && !Array.isArray(data103)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i31,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid105 = _errs249 === errors;
if(!valid105){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid104 = _errs247 === errors;
}
else {
var valid104 = true;
}
if(valid104){
if(data.type !== undefined){
let data104 = data.type;
const _errs251 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data104 === "abs") || (data104 === "sqrt")) || (data104 === "exp")) || (data104 === "log")) || (data104 === "log10")) || (data104 === "floor")) || (data104 === "ceil")) || (data104 === "sin")) || (data104 === "cos")) || (data104 === "tan")) || (data104 === "asin")) || (data104 === "acos")) || (data104 === "sinh")) || (data104 === "cosh")) || (data104 === "tanh")) || (data104 === "asinh")) || (data104 === "acosh")) || (data104 === "atanh")) || (data104 === "cbrt")) || (data104 === "abs2")) || (data104 === "inv")) || (data104 === "log2")) || (data104 === "log1p")) || (data104 === "exp2")) || (data104 === "expm1")) || (data104 === "deg2rad")) || (data104 === "rad2deg")) || (data104 === "sec")) || (data104 === "csc")) || (data104 === "cot")) || (data104 === "asec")) || (data104 === "acsc")) || (data104 === "acot")) || (data104 === "sech")) || (data104 === "csch")) || (data104 === "coth")) || (data104 === "asech")) || (data104 === "acsch")) || (data104 === "acoth")) || (data104 === "sind")) || (data104 === "cosd")) || (data104 === "tand")) || (data104 === "secd")) || (data104 === "cscd")) || (data104 === "cotd")) || (data104 === "asind")) || (data104 === "acosd")) || (data104 === "atand")) || (data104 === "asecd")) || (data104 === "acscd")) || (data104 === "acotd")) || (data104 === "erf")) || (data104 === "erfinv")) || (data104 === "erfc")) || (data104 === "erfcinv")) || (data104 === "erfi")) || (data104 === "erfcx")) || (data104 === "dawson")) || (data104 === "gamma")) || (data104 === "lgamma")) || (data104 === "digamma")) || (data104 === "invdigamma")) || (data104 === "trigamma")) || (data104 === "airyai")) || (data104 === "airybi")) || (data104 === "airyaiprime")) || (data104 === "airybiprime")) || (data104 === "besselj0")) || (data104 === "besselj1")) || (data104 === "bessely0")) || (data104 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid104 = _errs251 === errors;
}
else {
var valid104 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atanh"){
const _errs252 = errors;
if(errors === _errs252){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing37;
if((data.args === undefined) && (missing37 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing37}}];
return false;
}
else {
if(data.args !== undefined){
let data105 = data.args;
const _errs254 = errors;
if(errors === _errs254){
if(Array.isArray(data105)){
if(data105.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data105.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid108 = true;
const len32 = data105.length;
for(let i32=0; i32<len32; i32++){
let data106 = data105[i32];
const _errs256 = errors;
if(((!((typeof data106 == "number") && (isFinite(data106)))) && (typeof data106 !== "string")) && (!(data106 && typeof data106 == "object" && !Array.isArray(data106)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i32,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid108 = _errs256 === errors;
if(!valid108){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid107 = _errs254 === errors;
}
else {
var valid107 = true;
}
if(valid107){
if(data.type !== undefined){
let data107 = data.type;
const _errs258 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data107 === "abs") || (data107 === "sqrt")) || (data107 === "exp")) || (data107 === "log")) || (data107 === "log10")) || (data107 === "floor")) || (data107 === "ceil")) || (data107 === "sin")) || (data107 === "cos")) || (data107 === "tan")) || (data107 === "asin")) || (data107 === "acos")) || (data107 === "sinh")) || (data107 === "cosh")) || (data107 === "tanh")) || (data107 === "asinh")) || (data107 === "acosh")) || (data107 === "atanh")) || (data107 === "cbrt")) || (data107 === "abs2")) || (data107 === "inv")) || (data107 === "log2")) || (data107 === "log1p")) || (data107 === "exp2")) || (data107 === "expm1")) || (data107 === "deg2rad")) || (data107 === "rad2deg")) || (data107 === "sec")) || (data107 === "csc")) || (data107 === "cot")) || (data107 === "asec")) || (data107 === "acsc")) || (data107 === "acot")) || (data107 === "sech")) || (data107 === "csch")) || (data107 === "coth")) || (data107 === "asech")) || (data107 === "acsch")) || (data107 === "acoth")) || (data107 === "sind")) || (data107 === "cosd")) || (data107 === "tand")) || (data107 === "secd")) || (data107 === "cscd")) || (data107 === "cotd")) || (data107 === "asind")) || (data107 === "acosd")) || (data107 === "atand")) || (data107 === "asecd")) || (data107 === "acscd")) || (data107 === "acotd")) || (data107 === "erf")) || (data107 === "erfinv")) || (data107 === "erfc")) || (data107 === "erfcinv")) || (data107 === "erfi")) || (data107 === "erfcx")) || (data107 === "dawson")) || (data107 === "gamma")) || (data107 === "lgamma")) || (data107 === "digamma")) || (data107 === "invdigamma")) || (data107 === "trigamma")) || (data107 === "airyai")) || (data107 === "airybi")) || (data107 === "airyaiprime")) || (data107 === "airybiprime")) || (data107 === "besselj0")) || (data107 === "besselj1")) || (data107 === "bessely0")) || (data107 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid107 = _errs258 === errors;
}
else {
var valid107 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cbrt"){
const _errs259 = errors;
if(errors === _errs259){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing38;
if((data.args === undefined) && (missing38 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing38}}];
return false;
}
else {
if(data.args !== undefined){
let data108 = data.args;
const _errs261 = errors;
if(errors === _errs261){
if(Array.isArray(data108)){
if(data108.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data108.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid111 = true;
const len33 = data108.length;
for(let i33=0; i33<len33; i33++){
let data109 = data108[i33];
const _errs263 = errors;
if(((!((typeof data109 == "number") && (isFinite(data109)))) && (typeof data109 !== "string")) && (!(data109 && typeof data109 == "object" && !Array.isArray(data109)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i33,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid111 = _errs263 === errors;
if(!valid111){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid110 = _errs261 === errors;
}
else {
var valid110 = true;
}
if(valid110){
if(data.type !== undefined){
let data110 = data.type;
const _errs265 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data110 === "abs") || (data110 === "sqrt")) || (data110 === "exp")) || (data110 === "log")) || (data110 === "log10")) || (data110 === "floor")) || (data110 === "ceil")) || (data110 === "sin")) || (data110 === "cos")) || (data110 === "tan")) || (data110 === "asin")) || (data110 === "acos")) || (data110 === "sinh")) || (data110 === "cosh")) || (data110 === "tanh")) || (data110 === "asinh")) || (data110 === "acosh")) || (data110 === "atanh")) || (data110 === "cbrt")) || (data110 === "abs2")) || (data110 === "inv")) || (data110 === "log2")) || (data110 === "log1p")) || (data110 === "exp2")) || (data110 === "expm1")) || (data110 === "deg2rad")) || (data110 === "rad2deg")) || (data110 === "sec")) || (data110 === "csc")) || (data110 === "cot")) || (data110 === "asec")) || (data110 === "acsc")) || (data110 === "acot")) || (data110 === "sech")) || (data110 === "csch")) || (data110 === "coth")) || (data110 === "asech")) || (data110 === "acsch")) || (data110 === "acoth")) || (data110 === "sind")) || (data110 === "cosd")) || (data110 === "tand")) || (data110 === "secd")) || (data110 === "cscd")) || (data110 === "cotd")) || (data110 === "asind")) || (data110 === "acosd")) || (data110 === "atand")) || (data110 === "asecd")) || (data110 === "acscd")) || (data110 === "acotd")) || (data110 === "erf")) || (data110 === "erfinv")) || (data110 === "erfc")) || (data110 === "erfcinv")) || (data110 === "erfi")) || (data110 === "erfcx")) || (data110 === "dawson")) || (data110 === "gamma")) || (data110 === "lgamma")) || (data110 === "digamma")) || (data110 === "invdigamma")) || (data110 === "trigamma")) || (data110 === "airyai")) || (data110 === "airybi")) || (data110 === "airyaiprime")) || (data110 === "airybiprime")) || (data110 === "besselj0")) || (data110 === "besselj1")) || (data110 === "bessely0")) || (data110 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid110 = _errs265 === errors;
}
else {
var valid110 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "abs2"){
const _errs266 = errors;
if(errors === _errs266){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing39;
if((data.args === undefined) && (missing39 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing39}}];
return false;
}
else {
if(data.args !== undefined){
let data111 = data.args;
const _errs268 = errors;
if(errors === _errs268){
if(Array.isArray(data111)){
if(data111.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data111.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid114 = true;
const len34 = data111.length;
for(let i34=0; i34<len34; i34++){
let data112 = data111[i34];
const _errs270 = errors;
if(((!((typeof data112 == "number") && (isFinite(data112)))) && (typeof data112 !== "string")) && (!(data112 && typeof data112 == "object" && !Array.isArray(data112)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i34,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid114 = _errs270 === errors;
if(!valid114){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid113 = _errs268 === errors;
}
else {
var valid113 = true;
}
if(valid113){
if(data.type !== undefined){
let data113 = data.type;
const _errs272 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data113 === "abs") || (data113 === "sqrt")) || (data113 === "exp")) || (data113 === "log")) || (data113 === "log10")) || (data113 === "floor")) || (data113 === "ceil")) || (data113 === "sin")) || (data113 === "cos")) || (data113 === "tan")) || (data113 === "asin")) || (data113 === "acos")) || (data113 === "sinh")) || (data113 === "cosh")) || (data113 === "tanh")) || (data113 === "asinh")) || (data113 === "acosh")) || (data113 === "atanh")) || (data113 === "cbrt")) || (data113 === "abs2")) || (data113 === "inv")) || (data113 === "log2")) || (data113 === "log1p")) || (data113 === "exp2")) || (data113 === "expm1")) || (data113 === "deg2rad")) || (data113 === "rad2deg")) || (data113 === "sec")) || (data113 === "csc")) || (data113 === "cot")) || (data113 === "asec")) || (data113 === "acsc")) || (data113 === "acot")) || (data113 === "sech")) || (data113 === "csch")) || (data113 === "coth")) || (data113 === "asech")) || (data113 === "acsch")) || (data113 === "acoth")) || (data113 === "sind")) || (data113 === "cosd")) || (data113 === "tand")) || (data113 === "secd")) || (data113 === "cscd")) || (data113 === "cotd")) || (data113 === "asind")) || (data113 === "acosd")) || (data113 === "atand")) || (data113 === "asecd")) || (data113 === "acscd")) || (data113 === "acotd")) || (data113 === "erf")) || (data113 === "erfinv")) || (data113 === "erfc")) || (data113 === "erfcinv")) || (data113 === "erfi")) || (data113 === "erfcx")) || (data113 === "dawson")) || (data113 === "gamma")) || (data113 === "lgamma")) || (data113 === "digamma")) || (data113 === "invdigamma")) || (data113 === "trigamma")) || (data113 === "airyai")) || (data113 === "airybi")) || (data113 === "airyaiprime")) || (data113 === "airybiprime")) || (data113 === "besselj0")) || (data113 === "besselj1")) || (data113 === "bessely0")) || (data113 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid113 = _errs272 === errors;
}
else {
var valid113 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "inv"){
const _errs273 = errors;
if(errors === _errs273){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing40;
if((data.args === undefined) && (missing40 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing40}}];
return false;
}
else {
if(data.args !== undefined){
let data114 = data.args;
const _errs275 = errors;
if(errors === _errs275){
if(Array.isArray(data114)){
if(data114.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data114.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid117 = true;
const len35 = data114.length;
for(let i35=0; i35<len35; i35++){
let data115 = data114[i35];
const _errs277 = errors;
if(((!((typeof data115 == "number") && (isFinite(data115)))) && (typeof data115 !== "string")) && (!(data115 && typeof data115 == "object" && !Array.isArray(data115)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i35,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid117 = _errs277 === errors;
if(!valid117){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid116 = _errs275 === errors;
}
else {
var valid116 = true;
}
if(valid116){
if(data.type !== undefined){
let data116 = data.type;
const _errs279 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data116 === "abs") || (data116 === "sqrt")) || (data116 === "exp")) || (data116 === "log")) || (data116 === "log10")) || (data116 === "floor")) || (data116 === "ceil")) || (data116 === "sin")) || (data116 === "cos")) || (data116 === "tan")) || (data116 === "asin")) || (data116 === "acos")) || (data116 === "sinh")) || (data116 === "cosh")) || (data116 === "tanh")) || (data116 === "asinh")) || (data116 === "acosh")) || (data116 === "atanh")) || (data116 === "cbrt")) || (data116 === "abs2")) || (data116 === "inv")) || (data116 === "log2")) || (data116 === "log1p")) || (data116 === "exp2")) || (data116 === "expm1")) || (data116 === "deg2rad")) || (data116 === "rad2deg")) || (data116 === "sec")) || (data116 === "csc")) || (data116 === "cot")) || (data116 === "asec")) || (data116 === "acsc")) || (data116 === "acot")) || (data116 === "sech")) || (data116 === "csch")) || (data116 === "coth")) || (data116 === "asech")) || (data116 === "acsch")) || (data116 === "acoth")) || (data116 === "sind")) || (data116 === "cosd")) || (data116 === "tand")) || (data116 === "secd")) || (data116 === "cscd")) || (data116 === "cotd")) || (data116 === "asind")) || (data116 === "acosd")) || (data116 === "atand")) || (data116 === "asecd")) || (data116 === "acscd")) || (data116 === "acotd")) || (data116 === "erf")) || (data116 === "erfinv")) || (data116 === "erfc")) || (data116 === "erfcinv")) || (data116 === "erfi")) || (data116 === "erfcx")) || (data116 === "dawson")) || (data116 === "gamma")) || (data116 === "lgamma")) || (data116 === "digamma")) || (data116 === "invdigamma")) || (data116 === "trigamma")) || (data116 === "airyai")) || (data116 === "airybi")) || (data116 === "airyaiprime")) || (data116 === "airybiprime")) || (data116 === "besselj0")) || (data116 === "besselj1")) || (data116 === "bessely0")) || (data116 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid116 = _errs279 === errors;
}
else {
var valid116 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log2"){
const _errs280 = errors;
if(errors === _errs280){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing41;
if((data.args === undefined) && (missing41 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing41}}];
return false;
}
else {
if(data.args !== undefined){
let data117 = data.args;
const _errs282 = errors;
if(errors === _errs282){
if(Array.isArray(data117)){
if(data117.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data117.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid120 = true;
const len36 = data117.length;
for(let i36=0; i36<len36; i36++){
let data118 = data117[i36];
const _errs284 = errors;
if(((!((typeof data118 == "number") && (isFinite(data118)))) && (typeof data118 !== "string")) && (!(data118 && typeof data118 == "object" && !Array.isArray(data118)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i36,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid120 = _errs284 === errors;
if(!valid120){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid119 = _errs282 === errors;
}
else {
var valid119 = true;
}
if(valid119){
if(data.type !== undefined){
let data119 = data.type;
const _errs286 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data119 === "abs") || (data119 === "sqrt")) || (data119 === "exp")) || (data119 === "log")) || (data119 === "log10")) || (data119 === "floor")) || (data119 === "ceil")) || (data119 === "sin")) || (data119 === "cos")) || (data119 === "tan")) || (data119 === "asin")) || (data119 === "acos")) || (data119 === "sinh")) || (data119 === "cosh")) || (data119 === "tanh")) || (data119 === "asinh")) || (data119 === "acosh")) || (data119 === "atanh")) || (data119 === "cbrt")) || (data119 === "abs2")) || (data119 === "inv")) || (data119 === "log2")) || (data119 === "log1p")) || (data119 === "exp2")) || (data119 === "expm1")) || (data119 === "deg2rad")) || (data119 === "rad2deg")) || (data119 === "sec")) || (data119 === "csc")) || (data119 === "cot")) || (data119 === "asec")) || (data119 === "acsc")) || (data119 === "acot")) || (data119 === "sech")) || (data119 === "csch")) || (data119 === "coth")) || (data119 === "asech")) || (data119 === "acsch")) || (data119 === "acoth")) || (data119 === "sind")) || (data119 === "cosd")) || (data119 === "tand")) || (data119 === "secd")) || (data119 === "cscd")) || (data119 === "cotd")) || (data119 === "asind")) || (data119 === "acosd")) || (data119 === "atand")) || (data119 === "asecd")) || (data119 === "acscd")) || (data119 === "acotd")) || (data119 === "erf")) || (data119 === "erfinv")) || (data119 === "erfc")) || (data119 === "erfcinv")) || (data119 === "erfi")) || (data119 === "erfcx")) || (data119 === "dawson")) || (data119 === "gamma")) || (data119 === "lgamma")) || (data119 === "digamma")) || (data119 === "invdigamma")) || (data119 === "trigamma")) || (data119 === "airyai")) || (data119 === "airybi")) || (data119 === "airyaiprime")) || (data119 === "airybiprime")) || (data119 === "besselj0")) || (data119 === "besselj1")) || (data119 === "bessely0")) || (data119 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid119 = _errs286 === errors;
}
else {
var valid119 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "log1p"){
const _errs287 = errors;
if(errors === _errs287){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing42;
if((data.args === undefined) && (missing42 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing42}}];
return false;
}
else {
if(data.args !== undefined){
let data120 = data.args;
const _errs289 = errors;
if(errors === _errs289){
if(Array.isArray(data120)){
if(data120.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data120.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid123 = true;
const len37 = data120.length;
for(let i37=0; i37<len37; i37++){
let data121 = data120[i37];
const _errs291 = errors;
if(((!((typeof data121 == "number") && (isFinite(data121)))) && (typeof data121 !== "string")) && (!(data121 && typeof data121 == "object" && !Array.isArray(data121)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i37,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid123 = _errs291 === errors;
if(!valid123){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid122 = _errs289 === errors;
}
else {
var valid122 = true;
}
if(valid122){
if(data.type !== undefined){
let data122 = data.type;
const _errs293 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data122 === "abs") || (data122 === "sqrt")) || (data122 === "exp")) || (data122 === "log")) || (data122 === "log10")) || (data122 === "floor")) || (data122 === "ceil")) || (data122 === "sin")) || (data122 === "cos")) || (data122 === "tan")) || (data122 === "asin")) || (data122 === "acos")) || (data122 === "sinh")) || (data122 === "cosh")) || (data122 === "tanh")) || (data122 === "asinh")) || (data122 === "acosh")) || (data122 === "atanh")) || (data122 === "cbrt")) || (data122 === "abs2")) || (data122 === "inv")) || (data122 === "log2")) || (data122 === "log1p")) || (data122 === "exp2")) || (data122 === "expm1")) || (data122 === "deg2rad")) || (data122 === "rad2deg")) || (data122 === "sec")) || (data122 === "csc")) || (data122 === "cot")) || (data122 === "asec")) || (data122 === "acsc")) || (data122 === "acot")) || (data122 === "sech")) || (data122 === "csch")) || (data122 === "coth")) || (data122 === "asech")) || (data122 === "acsch")) || (data122 === "acoth")) || (data122 === "sind")) || (data122 === "cosd")) || (data122 === "tand")) || (data122 === "secd")) || (data122 === "cscd")) || (data122 === "cotd")) || (data122 === "asind")) || (data122 === "acosd")) || (data122 === "atand")) || (data122 === "asecd")) || (data122 === "acscd")) || (data122 === "acotd")) || (data122 === "erf")) || (data122 === "erfinv")) || (data122 === "erfc")) || (data122 === "erfcinv")) || (data122 === "erfi")) || (data122 === "erfcx")) || (data122 === "dawson")) || (data122 === "gamma")) || (data122 === "lgamma")) || (data122 === "digamma")) || (data122 === "invdigamma")) || (data122 === "trigamma")) || (data122 === "airyai")) || (data122 === "airybi")) || (data122 === "airyaiprime")) || (data122 === "airybiprime")) || (data122 === "besselj0")) || (data122 === "besselj1")) || (data122 === "bessely0")) || (data122 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid122 = _errs293 === errors;
}
else {
var valid122 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "exp2"){
const _errs294 = errors;
if(errors === _errs294){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing43;
if((data.args === undefined) && (missing43 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing43}}];
return false;
}
else {
if(data.args !== undefined){
let data123 = data.args;
const _errs296 = errors;
if(errors === _errs296){
if(Array.isArray(data123)){
if(data123.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data123.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid126 = true;
const len38 = data123.length;
for(let i38=0; i38<len38; i38++){
let data124 = data123[i38];
const _errs298 = errors;
if(((!((typeof data124 == "number") && (isFinite(data124)))) && (typeof data124 !== "string")) && (!(data124 && typeof data124 == "object" && !Array.isArray(data124)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i38,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid126 = _errs298 === errors;
if(!valid126){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid125 = _errs296 === errors;
}
else {
var valid125 = true;
}
if(valid125){
if(data.type !== undefined){
let data125 = data.type;
const _errs300 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data125 === "abs") || (data125 === "sqrt")) || (data125 === "exp")) || (data125 === "log")) || (data125 === "log10")) || (data125 === "floor")) || (data125 === "ceil")) || (data125 === "sin")) || (data125 === "cos")) || (data125 === "tan")) || (data125 === "asin")) || (data125 === "acos")) || (data125 === "sinh")) || (data125 === "cosh")) || (data125 === "tanh")) || (data125 === "asinh")) || (data125 === "acosh")) || (data125 === "atanh")) || (data125 === "cbrt")) || (data125 === "abs2")) || (data125 === "inv")) || (data125 === "log2")) || (data125 === "log1p")) || (data125 === "exp2")) || (data125 === "expm1")) || (data125 === "deg2rad")) || (data125 === "rad2deg")) || (data125 === "sec")) || (data125 === "csc")) || (data125 === "cot")) || (data125 === "asec")) || (data125 === "acsc")) || (data125 === "acot")) || (data125 === "sech")) || (data125 === "csch")) || (data125 === "coth")) || (data125 === "asech")) || (data125 === "acsch")) || (data125 === "acoth")) || (data125 === "sind")) || (data125 === "cosd")) || (data125 === "tand")) || (data125 === "secd")) || (data125 === "cscd")) || (data125 === "cotd")) || (data125 === "asind")) || (data125 === "acosd")) || (data125 === "atand")) || (data125 === "asecd")) || (data125 === "acscd")) || (data125 === "acotd")) || (data125 === "erf")) || (data125 === "erfinv")) || (data125 === "erfc")) || (data125 === "erfcinv")) || (data125 === "erfi")) || (data125 === "erfcx")) || (data125 === "dawson")) || (data125 === "gamma")) || (data125 === "lgamma")) || (data125 === "digamma")) || (data125 === "invdigamma")) || (data125 === "trigamma")) || (data125 === "airyai")) || (data125 === "airybi")) || (data125 === "airyaiprime")) || (data125 === "airybiprime")) || (data125 === "besselj0")) || (data125 === "besselj1")) || (data125 === "bessely0")) || (data125 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid125 = _errs300 === errors;
}
else {
var valid125 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "expm1"){
const _errs301 = errors;
if(errors === _errs301){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing44;
if((data.args === undefined) && (missing44 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing44}}];
return false;
}
else {
if(data.args !== undefined){
let data126 = data.args;
const _errs303 = errors;
if(errors === _errs303){
if(Array.isArray(data126)){
if(data126.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data126.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid129 = true;
const len39 = data126.length;
for(let i39=0; i39<len39; i39++){
let data127 = data126[i39];
const _errs305 = errors;
if(((!((typeof data127 == "number") && (isFinite(data127)))) && (typeof data127 !== "string")) && (!(data127 && typeof data127 == "object" && !Array.isArray(data127)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i39,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid129 = _errs305 === errors;
if(!valid129){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid128 = _errs303 === errors;
}
else {
var valid128 = true;
}
if(valid128){
if(data.type !== undefined){
let data128 = data.type;
const _errs307 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data128 === "abs") || (data128 === "sqrt")) || (data128 === "exp")) || (data128 === "log")) || (data128 === "log10")) || (data128 === "floor")) || (data128 === "ceil")) || (data128 === "sin")) || (data128 === "cos")) || (data128 === "tan")) || (data128 === "asin")) || (data128 === "acos")) || (data128 === "sinh")) || (data128 === "cosh")) || (data128 === "tanh")) || (data128 === "asinh")) || (data128 === "acosh")) || (data128 === "atanh")) || (data128 === "cbrt")) || (data128 === "abs2")) || (data128 === "inv")) || (data128 === "log2")) || (data128 === "log1p")) || (data128 === "exp2")) || (data128 === "expm1")) || (data128 === "deg2rad")) || (data128 === "rad2deg")) || (data128 === "sec")) || (data128 === "csc")) || (data128 === "cot")) || (data128 === "asec")) || (data128 === "acsc")) || (data128 === "acot")) || (data128 === "sech")) || (data128 === "csch")) || (data128 === "coth")) || (data128 === "asech")) || (data128 === "acsch")) || (data128 === "acoth")) || (data128 === "sind")) || (data128 === "cosd")) || (data128 === "tand")) || (data128 === "secd")) || (data128 === "cscd")) || (data128 === "cotd")) || (data128 === "asind")) || (data128 === "acosd")) || (data128 === "atand")) || (data128 === "asecd")) || (data128 === "acscd")) || (data128 === "acotd")) || (data128 === "erf")) || (data128 === "erfinv")) || (data128 === "erfc")) || (data128 === "erfcinv")) || (data128 === "erfi")) || (data128 === "erfcx")) || (data128 === "dawson")) || (data128 === "gamma")) || (data128 === "lgamma")) || (data128 === "digamma")) || (data128 === "invdigamma")) || (data128 === "trigamma")) || (data128 === "airyai")) || (data128 === "airybi")) || (data128 === "airyaiprime")) || (data128 === "airybiprime")) || (data128 === "besselj0")) || (data128 === "besselj1")) || (data128 === "bessely0")) || (data128 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid128 = _errs307 === errors;
}
else {
var valid128 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "deg2rad"){
const _errs308 = errors;
if(errors === _errs308){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing45;
if((data.args === undefined) && (missing45 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing45}}];
return false;
}
else {
if(data.args !== undefined){
let data129 = data.args;
const _errs310 = errors;
if(errors === _errs310){
if(Array.isArray(data129)){
if(data129.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data129.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid132 = true;
const len40 = data129.length;
for(let i40=0; i40<len40; i40++){
let data130 = data129[i40];
const _errs312 = errors;
if(((!((typeof data130 == "number") && (isFinite(data130)))) && (typeof data130 !== "string")) && (!(data130 && typeof data130 == "object" && !Array.isArray(data130)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i40,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid132 = _errs312 === errors;
if(!valid132){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid131 = _errs310 === errors;
}
else {
var valid131 = true;
}
if(valid131){
if(data.type !== undefined){
let data131 = data.type;
const _errs314 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data131 === "abs") || (data131 === "sqrt")) || (data131 === "exp")) || (data131 === "log")) || (data131 === "log10")) || (data131 === "floor")) || (data131 === "ceil")) || (data131 === "sin")) || (data131 === "cos")) || (data131 === "tan")) || (data131 === "asin")) || (data131 === "acos")) || (data131 === "sinh")) || (data131 === "cosh")) || (data131 === "tanh")) || (data131 === "asinh")) || (data131 === "acosh")) || (data131 === "atanh")) || (data131 === "cbrt")) || (data131 === "abs2")) || (data131 === "inv")) || (data131 === "log2")) || (data131 === "log1p")) || (data131 === "exp2")) || (data131 === "expm1")) || (data131 === "deg2rad")) || (data131 === "rad2deg")) || (data131 === "sec")) || (data131 === "csc")) || (data131 === "cot")) || (data131 === "asec")) || (data131 === "acsc")) || (data131 === "acot")) || (data131 === "sech")) || (data131 === "csch")) || (data131 === "coth")) || (data131 === "asech")) || (data131 === "acsch")) || (data131 === "acoth")) || (data131 === "sind")) || (data131 === "cosd")) || (data131 === "tand")) || (data131 === "secd")) || (data131 === "cscd")) || (data131 === "cotd")) || (data131 === "asind")) || (data131 === "acosd")) || (data131 === "atand")) || (data131 === "asecd")) || (data131 === "acscd")) || (data131 === "acotd")) || (data131 === "erf")) || (data131 === "erfinv")) || (data131 === "erfc")) || (data131 === "erfcinv")) || (data131 === "erfi")) || (data131 === "erfcx")) || (data131 === "dawson")) || (data131 === "gamma")) || (data131 === "lgamma")) || (data131 === "digamma")) || (data131 === "invdigamma")) || (data131 === "trigamma")) || (data131 === "airyai")) || (data131 === "airybi")) || (data131 === "airyaiprime")) || (data131 === "airybiprime")) || (data131 === "besselj0")) || (data131 === "besselj1")) || (data131 === "bessely0")) || (data131 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid131 = _errs314 === errors;
}
else {
var valid131 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "rad2deg"){
const _errs315 = errors;
if(errors === _errs315){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing46;
if((data.args === undefined) && (missing46 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing46}}];
return false;
}
else {
if(data.args !== undefined){
let data132 = data.args;
const _errs317 = errors;
if(errors === _errs317){
if(Array.isArray(data132)){
if(data132.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data132.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid135 = true;
const len41 = data132.length;
for(let i41=0; i41<len41; i41++){
let data133 = data132[i41];
const _errs319 = errors;
if(((!((typeof data133 == "number") && (isFinite(data133)))) && (typeof data133 !== "string")) && (!(data133 && typeof data133 == "object" && !Array.isArray(data133)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i41,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid135 = _errs319 === errors;
if(!valid135){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid134 = _errs317 === errors;
}
else {
var valid134 = true;
}
if(valid134){
if(data.type !== undefined){
let data134 = data.type;
const _errs321 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data134 === "abs") || (data134 === "sqrt")) || (data134 === "exp")) || (data134 === "log")) || (data134 === "log10")) || (data134 === "floor")) || (data134 === "ceil")) || (data134 === "sin")) || (data134 === "cos")) || (data134 === "tan")) || (data134 === "asin")) || (data134 === "acos")) || (data134 === "sinh")) || (data134 === "cosh")) || (data134 === "tanh")) || (data134 === "asinh")) || (data134 === "acosh")) || (data134 === "atanh")) || (data134 === "cbrt")) || (data134 === "abs2")) || (data134 === "inv")) || (data134 === "log2")) || (data134 === "log1p")) || (data134 === "exp2")) || (data134 === "expm1")) || (data134 === "deg2rad")) || (data134 === "rad2deg")) || (data134 === "sec")) || (data134 === "csc")) || (data134 === "cot")) || (data134 === "asec")) || (data134 === "acsc")) || (data134 === "acot")) || (data134 === "sech")) || (data134 === "csch")) || (data134 === "coth")) || (data134 === "asech")) || (data134 === "acsch")) || (data134 === "acoth")) || (data134 === "sind")) || (data134 === "cosd")) || (data134 === "tand")) || (data134 === "secd")) || (data134 === "cscd")) || (data134 === "cotd")) || (data134 === "asind")) || (data134 === "acosd")) || (data134 === "atand")) || (data134 === "asecd")) || (data134 === "acscd")) || (data134 === "acotd")) || (data134 === "erf")) || (data134 === "erfinv")) || (data134 === "erfc")) || (data134 === "erfcinv")) || (data134 === "erfi")) || (data134 === "erfcx")) || (data134 === "dawson")) || (data134 === "gamma")) || (data134 === "lgamma")) || (data134 === "digamma")) || (data134 === "invdigamma")) || (data134 === "trigamma")) || (data134 === "airyai")) || (data134 === "airybi")) || (data134 === "airyaiprime")) || (data134 === "airybiprime")) || (data134 === "besselj0")) || (data134 === "besselj1")) || (data134 === "bessely0")) || (data134 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid134 = _errs321 === errors;
}
else {
var valid134 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sec"){
const _errs322 = errors;
if(errors === _errs322){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing47;
if((data.args === undefined) && (missing47 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing47}}];
return false;
}
else {
if(data.args !== undefined){
let data135 = data.args;
const _errs324 = errors;
if(errors === _errs324){
if(Array.isArray(data135)){
if(data135.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data135.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid138 = true;
const len42 = data135.length;
for(let i42=0; i42<len42; i42++){
let data136 = data135[i42];
const _errs326 = errors;
if(((!((typeof data136 == "number") && (isFinite(data136)))) && (typeof data136 !== "string")) && (!(data136 && typeof data136 == "object" && !Array.isArray(data136)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i42,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid138 = _errs326 === errors;
if(!valid138){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid137 = _errs324 === errors;
}
else {
var valid137 = true;
}
if(valid137){
if(data.type !== undefined){
let data137 = data.type;
const _errs328 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data137 === "abs") || (data137 === "sqrt")) || (data137 === "exp")) || (data137 === "log")) || (data137 === "log10")) || (data137 === "floor")) || (data137 === "ceil")) || (data137 === "sin")) || (data137 === "cos")) || (data137 === "tan")) || (data137 === "asin")) || (data137 === "acos")) || (data137 === "sinh")) || (data137 === "cosh")) || (data137 === "tanh")) || (data137 === "asinh")) || (data137 === "acosh")) || (data137 === "atanh")) || (data137 === "cbrt")) || (data137 === "abs2")) || (data137 === "inv")) || (data137 === "log2")) || (data137 === "log1p")) || (data137 === "exp2")) || (data137 === "expm1")) || (data137 === "deg2rad")) || (data137 === "rad2deg")) || (data137 === "sec")) || (data137 === "csc")) || (data137 === "cot")) || (data137 === "asec")) || (data137 === "acsc")) || (data137 === "acot")) || (data137 === "sech")) || (data137 === "csch")) || (data137 === "coth")) || (data137 === "asech")) || (data137 === "acsch")) || (data137 === "acoth")) || (data137 === "sind")) || (data137 === "cosd")) || (data137 === "tand")) || (data137 === "secd")) || (data137 === "cscd")) || (data137 === "cotd")) || (data137 === "asind")) || (data137 === "acosd")) || (data137 === "atand")) || (data137 === "asecd")) || (data137 === "acscd")) || (data137 === "acotd")) || (data137 === "erf")) || (data137 === "erfinv")) || (data137 === "erfc")) || (data137 === "erfcinv")) || (data137 === "erfi")) || (data137 === "erfcx")) || (data137 === "dawson")) || (data137 === "gamma")) || (data137 === "lgamma")) || (data137 === "digamma")) || (data137 === "invdigamma")) || (data137 === "trigamma")) || (data137 === "airyai")) || (data137 === "airybi")) || (data137 === "airyaiprime")) || (data137 === "airybiprime")) || (data137 === "besselj0")) || (data137 === "besselj1")) || (data137 === "bessely0")) || (data137 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid137 = _errs328 === errors;
}
else {
var valid137 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "csc"){
const _errs329 = errors;
if(errors === _errs329){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing48;
if((data.args === undefined) && (missing48 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing48}}];
return false;
}
else {
if(data.args !== undefined){
let data138 = data.args;
const _errs331 = errors;
if(errors === _errs331){
if(Array.isArray(data138)){
if(data138.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data138.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid141 = true;
const len43 = data138.length;
for(let i43=0; i43<len43; i43++){
let data139 = data138[i43];
const _errs333 = errors;
if(((!((typeof data139 == "number") && (isFinite(data139)))) && (typeof data139 !== "string")) && (!(data139 && typeof data139 == "object" && !Array.isArray(data139)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i43,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid141 = _errs333 === errors;
if(!valid141){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid140 = _errs331 === errors;
}
else {
var valid140 = true;
}
if(valid140){
if(data.type !== undefined){
let data140 = data.type;
const _errs335 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data140 === "abs") || (data140 === "sqrt")) || (data140 === "exp")) || (data140 === "log")) || (data140 === "log10")) || (data140 === "floor")) || (data140 === "ceil")) || (data140 === "sin")) || (data140 === "cos")) || (data140 === "tan")) || (data140 === "asin")) || (data140 === "acos")) || (data140 === "sinh")) || (data140 === "cosh")) || (data140 === "tanh")) || (data140 === "asinh")) || (data140 === "acosh")) || (data140 === "atanh")) || (data140 === "cbrt")) || (data140 === "abs2")) || (data140 === "inv")) || (data140 === "log2")) || (data140 === "log1p")) || (data140 === "exp2")) || (data140 === "expm1")) || (data140 === "deg2rad")) || (data140 === "rad2deg")) || (data140 === "sec")) || (data140 === "csc")) || (data140 === "cot")) || (data140 === "asec")) || (data140 === "acsc")) || (data140 === "acot")) || (data140 === "sech")) || (data140 === "csch")) || (data140 === "coth")) || (data140 === "asech")) || (data140 === "acsch")) || (data140 === "acoth")) || (data140 === "sind")) || (data140 === "cosd")) || (data140 === "tand")) || (data140 === "secd")) || (data140 === "cscd")) || (data140 === "cotd")) || (data140 === "asind")) || (data140 === "acosd")) || (data140 === "atand")) || (data140 === "asecd")) || (data140 === "acscd")) || (data140 === "acotd")) || (data140 === "erf")) || (data140 === "erfinv")) || (data140 === "erfc")) || (data140 === "erfcinv")) || (data140 === "erfi")) || (data140 === "erfcx")) || (data140 === "dawson")) || (data140 === "gamma")) || (data140 === "lgamma")) || (data140 === "digamma")) || (data140 === "invdigamma")) || (data140 === "trigamma")) || (data140 === "airyai")) || (data140 === "airybi")) || (data140 === "airyaiprime")) || (data140 === "airybiprime")) || (data140 === "besselj0")) || (data140 === "besselj1")) || (data140 === "bessely0")) || (data140 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid140 = _errs335 === errors;
}
else {
var valid140 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cot"){
const _errs336 = errors;
if(errors === _errs336){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing49;
if((data.args === undefined) && (missing49 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing49}}];
return false;
}
else {
if(data.args !== undefined){
let data141 = data.args;
const _errs338 = errors;
if(errors === _errs338){
if(Array.isArray(data141)){
if(data141.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data141.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid144 = true;
const len44 = data141.length;
for(let i44=0; i44<len44; i44++){
let data142 = data141[i44];
const _errs340 = errors;
if(((!((typeof data142 == "number") && (isFinite(data142)))) && (typeof data142 !== "string")) && (!(data142 && typeof data142 == "object" && !Array.isArray(data142)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i44,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid144 = _errs340 === errors;
if(!valid144){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid143 = _errs338 === errors;
}
else {
var valid143 = true;
}
if(valid143){
if(data.type !== undefined){
let data143 = data.type;
const _errs342 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data143 === "abs") || (data143 === "sqrt")) || (data143 === "exp")) || (data143 === "log")) || (data143 === "log10")) || (data143 === "floor")) || (data143 === "ceil")) || (data143 === "sin")) || (data143 === "cos")) || (data143 === "tan")) || (data143 === "asin")) || (data143 === "acos")) || (data143 === "sinh")) || (data143 === "cosh")) || (data143 === "tanh")) || (data143 === "asinh")) || (data143 === "acosh")) || (data143 === "atanh")) || (data143 === "cbrt")) || (data143 === "abs2")) || (data143 === "inv")) || (data143 === "log2")) || (data143 === "log1p")) || (data143 === "exp2")) || (data143 === "expm1")) || (data143 === "deg2rad")) || (data143 === "rad2deg")) || (data143 === "sec")) || (data143 === "csc")) || (data143 === "cot")) || (data143 === "asec")) || (data143 === "acsc")) || (data143 === "acot")) || (data143 === "sech")) || (data143 === "csch")) || (data143 === "coth")) || (data143 === "asech")) || (data143 === "acsch")) || (data143 === "acoth")) || (data143 === "sind")) || (data143 === "cosd")) || (data143 === "tand")) || (data143 === "secd")) || (data143 === "cscd")) || (data143 === "cotd")) || (data143 === "asind")) || (data143 === "acosd")) || (data143 === "atand")) || (data143 === "asecd")) || (data143 === "acscd")) || (data143 === "acotd")) || (data143 === "erf")) || (data143 === "erfinv")) || (data143 === "erfc")) || (data143 === "erfcinv")) || (data143 === "erfi")) || (data143 === "erfcx")) || (data143 === "dawson")) || (data143 === "gamma")) || (data143 === "lgamma")) || (data143 === "digamma")) || (data143 === "invdigamma")) || (data143 === "trigamma")) || (data143 === "airyai")) || (data143 === "airybi")) || (data143 === "airyaiprime")) || (data143 === "airybiprime")) || (data143 === "besselj0")) || (data143 === "besselj1")) || (data143 === "bessely0")) || (data143 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid143 = _errs342 === errors;
}
else {
var valid143 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asec"){
const _errs343 = errors;
if(errors === _errs343){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing50;
if((data.args === undefined) && (missing50 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing50}}];
return false;
}
else {
if(data.args !== undefined){
let data144 = data.args;
const _errs345 = errors;
if(errors === _errs345){
if(Array.isArray(data144)){
if(data144.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data144.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid147 = true;
const len45 = data144.length;
for(let i45=0; i45<len45; i45++){
let data145 = data144[i45];
const _errs347 = errors;
if(((!((typeof data145 == "number") && (isFinite(data145)))) && (typeof data145 !== "string")) && (!(data145 && typeof data145 == "object" && !Array.isArray(data145)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i45,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid147 = _errs347 === errors;
if(!valid147){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid146 = _errs345 === errors;
}
else {
var valid146 = true;
}
if(valid146){
if(data.type !== undefined){
let data146 = data.type;
const _errs349 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data146 === "abs") || (data146 === "sqrt")) || (data146 === "exp")) || (data146 === "log")) || (data146 === "log10")) || (data146 === "floor")) || (data146 === "ceil")) || (data146 === "sin")) || (data146 === "cos")) || (data146 === "tan")) || (data146 === "asin")) || (data146 === "acos")) || (data146 === "sinh")) || (data146 === "cosh")) || (data146 === "tanh")) || (data146 === "asinh")) || (data146 === "acosh")) || (data146 === "atanh")) || (data146 === "cbrt")) || (data146 === "abs2")) || (data146 === "inv")) || (data146 === "log2")) || (data146 === "log1p")) || (data146 === "exp2")) || (data146 === "expm1")) || (data146 === "deg2rad")) || (data146 === "rad2deg")) || (data146 === "sec")) || (data146 === "csc")) || (data146 === "cot")) || (data146 === "asec")) || (data146 === "acsc")) || (data146 === "acot")) || (data146 === "sech")) || (data146 === "csch")) || (data146 === "coth")) || (data146 === "asech")) || (data146 === "acsch")) || (data146 === "acoth")) || (data146 === "sind")) || (data146 === "cosd")) || (data146 === "tand")) || (data146 === "secd")) || (data146 === "cscd")) || (data146 === "cotd")) || (data146 === "asind")) || (data146 === "acosd")) || (data146 === "atand")) || (data146 === "asecd")) || (data146 === "acscd")) || (data146 === "acotd")) || (data146 === "erf")) || (data146 === "erfinv")) || (data146 === "erfc")) || (data146 === "erfcinv")) || (data146 === "erfi")) || (data146 === "erfcx")) || (data146 === "dawson")) || (data146 === "gamma")) || (data146 === "lgamma")) || (data146 === "digamma")) || (data146 === "invdigamma")) || (data146 === "trigamma")) || (data146 === "airyai")) || (data146 === "airybi")) || (data146 === "airyaiprime")) || (data146 === "airybiprime")) || (data146 === "besselj0")) || (data146 === "besselj1")) || (data146 === "bessely0")) || (data146 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid146 = _errs349 === errors;
}
else {
var valid146 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acsc"){
const _errs350 = errors;
if(errors === _errs350){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing51;
if((data.args === undefined) && (missing51 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing51}}];
return false;
}
else {
if(data.args !== undefined){
let data147 = data.args;
const _errs352 = errors;
if(errors === _errs352){
if(Array.isArray(data147)){
if(data147.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data147.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid150 = true;
const len46 = data147.length;
for(let i46=0; i46<len46; i46++){
let data148 = data147[i46];
const _errs354 = errors;
if(((!((typeof data148 == "number") && (isFinite(data148)))) && (typeof data148 !== "string")) && (!(data148 && typeof data148 == "object" && !Array.isArray(data148)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i46,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid150 = _errs354 === errors;
if(!valid150){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid149 = _errs352 === errors;
}
else {
var valid149 = true;
}
if(valid149){
if(data.type !== undefined){
let data149 = data.type;
const _errs356 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data149 === "abs") || (data149 === "sqrt")) || (data149 === "exp")) || (data149 === "log")) || (data149 === "log10")) || (data149 === "floor")) || (data149 === "ceil")) || (data149 === "sin")) || (data149 === "cos")) || (data149 === "tan")) || (data149 === "asin")) || (data149 === "acos")) || (data149 === "sinh")) || (data149 === "cosh")) || (data149 === "tanh")) || (data149 === "asinh")) || (data149 === "acosh")) || (data149 === "atanh")) || (data149 === "cbrt")) || (data149 === "abs2")) || (data149 === "inv")) || (data149 === "log2")) || (data149 === "log1p")) || (data149 === "exp2")) || (data149 === "expm1")) || (data149 === "deg2rad")) || (data149 === "rad2deg")) || (data149 === "sec")) || (data149 === "csc")) || (data149 === "cot")) || (data149 === "asec")) || (data149 === "acsc")) || (data149 === "acot")) || (data149 === "sech")) || (data149 === "csch")) || (data149 === "coth")) || (data149 === "asech")) || (data149 === "acsch")) || (data149 === "acoth")) || (data149 === "sind")) || (data149 === "cosd")) || (data149 === "tand")) || (data149 === "secd")) || (data149 === "cscd")) || (data149 === "cotd")) || (data149 === "asind")) || (data149 === "acosd")) || (data149 === "atand")) || (data149 === "asecd")) || (data149 === "acscd")) || (data149 === "acotd")) || (data149 === "erf")) || (data149 === "erfinv")) || (data149 === "erfc")) || (data149 === "erfcinv")) || (data149 === "erfi")) || (data149 === "erfcx")) || (data149 === "dawson")) || (data149 === "gamma")) || (data149 === "lgamma")) || (data149 === "digamma")) || (data149 === "invdigamma")) || (data149 === "trigamma")) || (data149 === "airyai")) || (data149 === "airybi")) || (data149 === "airyaiprime")) || (data149 === "airybiprime")) || (data149 === "besselj0")) || (data149 === "besselj1")) || (data149 === "bessely0")) || (data149 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid149 = _errs356 === errors;
}
else {
var valid149 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acot"){
const _errs357 = errors;
if(errors === _errs357){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing52;
if((data.args === undefined) && (missing52 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing52}}];
return false;
}
else {
if(data.args !== undefined){
let data150 = data.args;
const _errs359 = errors;
if(errors === _errs359){
if(Array.isArray(data150)){
if(data150.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data150.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid153 = true;
const len47 = data150.length;
for(let i47=0; i47<len47; i47++){
let data151 = data150[i47];
const _errs361 = errors;
if(((!((typeof data151 == "number") && (isFinite(data151)))) && (typeof data151 !== "string")) && (!(data151 && typeof data151 == "object" && !Array.isArray(data151)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i47,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid153 = _errs361 === errors;
if(!valid153){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid152 = _errs359 === errors;
}
else {
var valid152 = true;
}
if(valid152){
if(data.type !== undefined){
let data152 = data.type;
const _errs363 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data152 === "abs") || (data152 === "sqrt")) || (data152 === "exp")) || (data152 === "log")) || (data152 === "log10")) || (data152 === "floor")) || (data152 === "ceil")) || (data152 === "sin")) || (data152 === "cos")) || (data152 === "tan")) || (data152 === "asin")) || (data152 === "acos")) || (data152 === "sinh")) || (data152 === "cosh")) || (data152 === "tanh")) || (data152 === "asinh")) || (data152 === "acosh")) || (data152 === "atanh")) || (data152 === "cbrt")) || (data152 === "abs2")) || (data152 === "inv")) || (data152 === "log2")) || (data152 === "log1p")) || (data152 === "exp2")) || (data152 === "expm1")) || (data152 === "deg2rad")) || (data152 === "rad2deg")) || (data152 === "sec")) || (data152 === "csc")) || (data152 === "cot")) || (data152 === "asec")) || (data152 === "acsc")) || (data152 === "acot")) || (data152 === "sech")) || (data152 === "csch")) || (data152 === "coth")) || (data152 === "asech")) || (data152 === "acsch")) || (data152 === "acoth")) || (data152 === "sind")) || (data152 === "cosd")) || (data152 === "tand")) || (data152 === "secd")) || (data152 === "cscd")) || (data152 === "cotd")) || (data152 === "asind")) || (data152 === "acosd")) || (data152 === "atand")) || (data152 === "asecd")) || (data152 === "acscd")) || (data152 === "acotd")) || (data152 === "erf")) || (data152 === "erfinv")) || (data152 === "erfc")) || (data152 === "erfcinv")) || (data152 === "erfi")) || (data152 === "erfcx")) || (data152 === "dawson")) || (data152 === "gamma")) || (data152 === "lgamma")) || (data152 === "digamma")) || (data152 === "invdigamma")) || (data152 === "trigamma")) || (data152 === "airyai")) || (data152 === "airybi")) || (data152 === "airyaiprime")) || (data152 === "airybiprime")) || (data152 === "besselj0")) || (data152 === "besselj1")) || (data152 === "bessely0")) || (data152 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid152 = _errs363 === errors;
}
else {
var valid152 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sech"){
const _errs364 = errors;
if(errors === _errs364){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing53;
if((data.args === undefined) && (missing53 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing53}}];
return false;
}
else {
if(data.args !== undefined){
let data153 = data.args;
const _errs366 = errors;
if(errors === _errs366){
if(Array.isArray(data153)){
if(data153.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data153.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid156 = true;
const len48 = data153.length;
for(let i48=0; i48<len48; i48++){
let data154 = data153[i48];
const _errs368 = errors;
if(((!((typeof data154 == "number") && (isFinite(data154)))) && (typeof data154 !== "string")) && (!(data154 && typeof data154 == "object" && !Array.isArray(data154)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i48,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid156 = _errs368 === errors;
if(!valid156){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid155 = _errs366 === errors;
}
else {
var valid155 = true;
}
if(valid155){
if(data.type !== undefined){
let data155 = data.type;
const _errs370 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data155 === "abs") || (data155 === "sqrt")) || (data155 === "exp")) || (data155 === "log")) || (data155 === "log10")) || (data155 === "floor")) || (data155 === "ceil")) || (data155 === "sin")) || (data155 === "cos")) || (data155 === "tan")) || (data155 === "asin")) || (data155 === "acos")) || (data155 === "sinh")) || (data155 === "cosh")) || (data155 === "tanh")) || (data155 === "asinh")) || (data155 === "acosh")) || (data155 === "atanh")) || (data155 === "cbrt")) || (data155 === "abs2")) || (data155 === "inv")) || (data155 === "log2")) || (data155 === "log1p")) || (data155 === "exp2")) || (data155 === "expm1")) || (data155 === "deg2rad")) || (data155 === "rad2deg")) || (data155 === "sec")) || (data155 === "csc")) || (data155 === "cot")) || (data155 === "asec")) || (data155 === "acsc")) || (data155 === "acot")) || (data155 === "sech")) || (data155 === "csch")) || (data155 === "coth")) || (data155 === "asech")) || (data155 === "acsch")) || (data155 === "acoth")) || (data155 === "sind")) || (data155 === "cosd")) || (data155 === "tand")) || (data155 === "secd")) || (data155 === "cscd")) || (data155 === "cotd")) || (data155 === "asind")) || (data155 === "acosd")) || (data155 === "atand")) || (data155 === "asecd")) || (data155 === "acscd")) || (data155 === "acotd")) || (data155 === "erf")) || (data155 === "erfinv")) || (data155 === "erfc")) || (data155 === "erfcinv")) || (data155 === "erfi")) || (data155 === "erfcx")) || (data155 === "dawson")) || (data155 === "gamma")) || (data155 === "lgamma")) || (data155 === "digamma")) || (data155 === "invdigamma")) || (data155 === "trigamma")) || (data155 === "airyai")) || (data155 === "airybi")) || (data155 === "airyaiprime")) || (data155 === "airybiprime")) || (data155 === "besselj0")) || (data155 === "besselj1")) || (data155 === "bessely0")) || (data155 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid155 = _errs370 === errors;
}
else {
var valid155 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "csch"){
const _errs371 = errors;
if(errors === _errs371){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing54;
if((data.args === undefined) && (missing54 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing54}}];
return false;
}
else {
if(data.args !== undefined){
let data156 = data.args;
const _errs373 = errors;
if(errors === _errs373){
if(Array.isArray(data156)){
if(data156.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data156.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid159 = true;
const len49 = data156.length;
for(let i49=0; i49<len49; i49++){
let data157 = data156[i49];
const _errs375 = errors;
if(((!((typeof data157 == "number") && (isFinite(data157)))) && (typeof data157 !== "string")) && (!(data157 && typeof data157 == "object" && !Array.isArray(data157)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i49,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid159 = _errs375 === errors;
if(!valid159){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid158 = _errs373 === errors;
}
else {
var valid158 = true;
}
if(valid158){
if(data.type !== undefined){
let data158 = data.type;
const _errs377 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data158 === "abs") || (data158 === "sqrt")) || (data158 === "exp")) || (data158 === "log")) || (data158 === "log10")) || (data158 === "floor")) || (data158 === "ceil")) || (data158 === "sin")) || (data158 === "cos")) || (data158 === "tan")) || (data158 === "asin")) || (data158 === "acos")) || (data158 === "sinh")) || (data158 === "cosh")) || (data158 === "tanh")) || (data158 === "asinh")) || (data158 === "acosh")) || (data158 === "atanh")) || (data158 === "cbrt")) || (data158 === "abs2")) || (data158 === "inv")) || (data158 === "log2")) || (data158 === "log1p")) || (data158 === "exp2")) || (data158 === "expm1")) || (data158 === "deg2rad")) || (data158 === "rad2deg")) || (data158 === "sec")) || (data158 === "csc")) || (data158 === "cot")) || (data158 === "asec")) || (data158 === "acsc")) || (data158 === "acot")) || (data158 === "sech")) || (data158 === "csch")) || (data158 === "coth")) || (data158 === "asech")) || (data158 === "acsch")) || (data158 === "acoth")) || (data158 === "sind")) || (data158 === "cosd")) || (data158 === "tand")) || (data158 === "secd")) || (data158 === "cscd")) || (data158 === "cotd")) || (data158 === "asind")) || (data158 === "acosd")) || (data158 === "atand")) || (data158 === "asecd")) || (data158 === "acscd")) || (data158 === "acotd")) || (data158 === "erf")) || (data158 === "erfinv")) || (data158 === "erfc")) || (data158 === "erfcinv")) || (data158 === "erfi")) || (data158 === "erfcx")) || (data158 === "dawson")) || (data158 === "gamma")) || (data158 === "lgamma")) || (data158 === "digamma")) || (data158 === "invdigamma")) || (data158 === "trigamma")) || (data158 === "airyai")) || (data158 === "airybi")) || (data158 === "airyaiprime")) || (data158 === "airybiprime")) || (data158 === "besselj0")) || (data158 === "besselj1")) || (data158 === "bessely0")) || (data158 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid158 = _errs377 === errors;
}
else {
var valid158 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "coth"){
const _errs378 = errors;
if(errors === _errs378){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing55;
if((data.args === undefined) && (missing55 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing55}}];
return false;
}
else {
if(data.args !== undefined){
let data159 = data.args;
const _errs380 = errors;
if(errors === _errs380){
if(Array.isArray(data159)){
if(data159.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data159.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid162 = true;
const len50 = data159.length;
for(let i50=0; i50<len50; i50++){
let data160 = data159[i50];
const _errs382 = errors;
if(((!((typeof data160 == "number") && (isFinite(data160)))) && (typeof data160 !== "string")) && (!(data160 && typeof data160 == "object" && !Array.isArray(data160)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i50,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid162 = _errs382 === errors;
if(!valid162){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid161 = _errs380 === errors;
}
else {
var valid161 = true;
}
if(valid161){
if(data.type !== undefined){
let data161 = data.type;
const _errs384 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data161 === "abs") || (data161 === "sqrt")) || (data161 === "exp")) || (data161 === "log")) || (data161 === "log10")) || (data161 === "floor")) || (data161 === "ceil")) || (data161 === "sin")) || (data161 === "cos")) || (data161 === "tan")) || (data161 === "asin")) || (data161 === "acos")) || (data161 === "sinh")) || (data161 === "cosh")) || (data161 === "tanh")) || (data161 === "asinh")) || (data161 === "acosh")) || (data161 === "atanh")) || (data161 === "cbrt")) || (data161 === "abs2")) || (data161 === "inv")) || (data161 === "log2")) || (data161 === "log1p")) || (data161 === "exp2")) || (data161 === "expm1")) || (data161 === "deg2rad")) || (data161 === "rad2deg")) || (data161 === "sec")) || (data161 === "csc")) || (data161 === "cot")) || (data161 === "asec")) || (data161 === "acsc")) || (data161 === "acot")) || (data161 === "sech")) || (data161 === "csch")) || (data161 === "coth")) || (data161 === "asech")) || (data161 === "acsch")) || (data161 === "acoth")) || (data161 === "sind")) || (data161 === "cosd")) || (data161 === "tand")) || (data161 === "secd")) || (data161 === "cscd")) || (data161 === "cotd")) || (data161 === "asind")) || (data161 === "acosd")) || (data161 === "atand")) || (data161 === "asecd")) || (data161 === "acscd")) || (data161 === "acotd")) || (data161 === "erf")) || (data161 === "erfinv")) || (data161 === "erfc")) || (data161 === "erfcinv")) || (data161 === "erfi")) || (data161 === "erfcx")) || (data161 === "dawson")) || (data161 === "gamma")) || (data161 === "lgamma")) || (data161 === "digamma")) || (data161 === "invdigamma")) || (data161 === "trigamma")) || (data161 === "airyai")) || (data161 === "airybi")) || (data161 === "airyaiprime")) || (data161 === "airybiprime")) || (data161 === "besselj0")) || (data161 === "besselj1")) || (data161 === "bessely0")) || (data161 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid161 = _errs384 === errors;
}
else {
var valid161 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asech"){
const _errs385 = errors;
if(errors === _errs385){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing56;
if((data.args === undefined) && (missing56 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing56}}];
return false;
}
else {
if(data.args !== undefined){
let data162 = data.args;
const _errs387 = errors;
if(errors === _errs387){
if(Array.isArray(data162)){
if(data162.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data162.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid165 = true;
const len51 = data162.length;
for(let i51=0; i51<len51; i51++){
let data163 = data162[i51];
const _errs389 = errors;
if(((!((typeof data163 == "number") && (isFinite(data163)))) && (typeof data163 !== "string")) && (!(data163 && typeof data163 == "object" && !Array.isArray(data163)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i51,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid165 = _errs389 === errors;
if(!valid165){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid164 = _errs387 === errors;
}
else {
var valid164 = true;
}
if(valid164){
if(data.type !== undefined){
let data164 = data.type;
const _errs391 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data164 === "abs") || (data164 === "sqrt")) || (data164 === "exp")) || (data164 === "log")) || (data164 === "log10")) || (data164 === "floor")) || (data164 === "ceil")) || (data164 === "sin")) || (data164 === "cos")) || (data164 === "tan")) || (data164 === "asin")) || (data164 === "acos")) || (data164 === "sinh")) || (data164 === "cosh")) || (data164 === "tanh")) || (data164 === "asinh")) || (data164 === "acosh")) || (data164 === "atanh")) || (data164 === "cbrt")) || (data164 === "abs2")) || (data164 === "inv")) || (data164 === "log2")) || (data164 === "log1p")) || (data164 === "exp2")) || (data164 === "expm1")) || (data164 === "deg2rad")) || (data164 === "rad2deg")) || (data164 === "sec")) || (data164 === "csc")) || (data164 === "cot")) || (data164 === "asec")) || (data164 === "acsc")) || (data164 === "acot")) || (data164 === "sech")) || (data164 === "csch")) || (data164 === "coth")) || (data164 === "asech")) || (data164 === "acsch")) || (data164 === "acoth")) || (data164 === "sind")) || (data164 === "cosd")) || (data164 === "tand")) || (data164 === "secd")) || (data164 === "cscd")) || (data164 === "cotd")) || (data164 === "asind")) || (data164 === "acosd")) || (data164 === "atand")) || (data164 === "asecd")) || (data164 === "acscd")) || (data164 === "acotd")) || (data164 === "erf")) || (data164 === "erfinv")) || (data164 === "erfc")) || (data164 === "erfcinv")) || (data164 === "erfi")) || (data164 === "erfcx")) || (data164 === "dawson")) || (data164 === "gamma")) || (data164 === "lgamma")) || (data164 === "digamma")) || (data164 === "invdigamma")) || (data164 === "trigamma")) || (data164 === "airyai")) || (data164 === "airybi")) || (data164 === "airyaiprime")) || (data164 === "airybiprime")) || (data164 === "besselj0")) || (data164 === "besselj1")) || (data164 === "bessely0")) || (data164 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid164 = _errs391 === errors;
}
else {
var valid164 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acsch"){
const _errs392 = errors;
if(errors === _errs392){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing57;
if((data.args === undefined) && (missing57 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing57}}];
return false;
}
else {
if(data.args !== undefined){
let data165 = data.args;
const _errs394 = errors;
if(errors === _errs394){
if(Array.isArray(data165)){
if(data165.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data165.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid168 = true;
const len52 = data165.length;
for(let i52=0; i52<len52; i52++){
let data166 = data165[i52];
const _errs396 = errors;
if(((!((typeof data166 == "number") && (isFinite(data166)))) && (typeof data166 !== "string")) && (!(data166 && typeof data166 == "object" && !Array.isArray(data166)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i52,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid168 = _errs396 === errors;
if(!valid168){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid167 = _errs394 === errors;
}
else {
var valid167 = true;
}
if(valid167){
if(data.type !== undefined){
let data167 = data.type;
const _errs398 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data167 === "abs") || (data167 === "sqrt")) || (data167 === "exp")) || (data167 === "log")) || (data167 === "log10")) || (data167 === "floor")) || (data167 === "ceil")) || (data167 === "sin")) || (data167 === "cos")) || (data167 === "tan")) || (data167 === "asin")) || (data167 === "acos")) || (data167 === "sinh")) || (data167 === "cosh")) || (data167 === "tanh")) || (data167 === "asinh")) || (data167 === "acosh")) || (data167 === "atanh")) || (data167 === "cbrt")) || (data167 === "abs2")) || (data167 === "inv")) || (data167 === "log2")) || (data167 === "log1p")) || (data167 === "exp2")) || (data167 === "expm1")) || (data167 === "deg2rad")) || (data167 === "rad2deg")) || (data167 === "sec")) || (data167 === "csc")) || (data167 === "cot")) || (data167 === "asec")) || (data167 === "acsc")) || (data167 === "acot")) || (data167 === "sech")) || (data167 === "csch")) || (data167 === "coth")) || (data167 === "asech")) || (data167 === "acsch")) || (data167 === "acoth")) || (data167 === "sind")) || (data167 === "cosd")) || (data167 === "tand")) || (data167 === "secd")) || (data167 === "cscd")) || (data167 === "cotd")) || (data167 === "asind")) || (data167 === "acosd")) || (data167 === "atand")) || (data167 === "asecd")) || (data167 === "acscd")) || (data167 === "acotd")) || (data167 === "erf")) || (data167 === "erfinv")) || (data167 === "erfc")) || (data167 === "erfcinv")) || (data167 === "erfi")) || (data167 === "erfcx")) || (data167 === "dawson")) || (data167 === "gamma")) || (data167 === "lgamma")) || (data167 === "digamma")) || (data167 === "invdigamma")) || (data167 === "trigamma")) || (data167 === "airyai")) || (data167 === "airybi")) || (data167 === "airyaiprime")) || (data167 === "airybiprime")) || (data167 === "besselj0")) || (data167 === "besselj1")) || (data167 === "bessely0")) || (data167 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid167 = _errs398 === errors;
}
else {
var valid167 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acoth"){
const _errs399 = errors;
if(errors === _errs399){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing58;
if((data.args === undefined) && (missing58 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing58}}];
return false;
}
else {
if(data.args !== undefined){
let data168 = data.args;
const _errs401 = errors;
if(errors === _errs401){
if(Array.isArray(data168)){
if(data168.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data168.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid171 = true;
const len53 = data168.length;
for(let i53=0; i53<len53; i53++){
let data169 = data168[i53];
const _errs403 = errors;
if(((!((typeof data169 == "number") && (isFinite(data169)))) && (typeof data169 !== "string")) && (!(data169 && typeof data169 == "object" && !Array.isArray(data169)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i53,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid171 = _errs403 === errors;
if(!valid171){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid170 = _errs401 === errors;
}
else {
var valid170 = true;
}
if(valid170){
if(data.type !== undefined){
let data170 = data.type;
const _errs405 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data170 === "abs") || (data170 === "sqrt")) || (data170 === "exp")) || (data170 === "log")) || (data170 === "log10")) || (data170 === "floor")) || (data170 === "ceil")) || (data170 === "sin")) || (data170 === "cos")) || (data170 === "tan")) || (data170 === "asin")) || (data170 === "acos")) || (data170 === "sinh")) || (data170 === "cosh")) || (data170 === "tanh")) || (data170 === "asinh")) || (data170 === "acosh")) || (data170 === "atanh")) || (data170 === "cbrt")) || (data170 === "abs2")) || (data170 === "inv")) || (data170 === "log2")) || (data170 === "log1p")) || (data170 === "exp2")) || (data170 === "expm1")) || (data170 === "deg2rad")) || (data170 === "rad2deg")) || (data170 === "sec")) || (data170 === "csc")) || (data170 === "cot")) || (data170 === "asec")) || (data170 === "acsc")) || (data170 === "acot")) || (data170 === "sech")) || (data170 === "csch")) || (data170 === "coth")) || (data170 === "asech")) || (data170 === "acsch")) || (data170 === "acoth")) || (data170 === "sind")) || (data170 === "cosd")) || (data170 === "tand")) || (data170 === "secd")) || (data170 === "cscd")) || (data170 === "cotd")) || (data170 === "asind")) || (data170 === "acosd")) || (data170 === "atand")) || (data170 === "asecd")) || (data170 === "acscd")) || (data170 === "acotd")) || (data170 === "erf")) || (data170 === "erfinv")) || (data170 === "erfc")) || (data170 === "erfcinv")) || (data170 === "erfi")) || (data170 === "erfcx")) || (data170 === "dawson")) || (data170 === "gamma")) || (data170 === "lgamma")) || (data170 === "digamma")) || (data170 === "invdigamma")) || (data170 === "trigamma")) || (data170 === "airyai")) || (data170 === "airybi")) || (data170 === "airyaiprime")) || (data170 === "airybiprime")) || (data170 === "besselj0")) || (data170 === "besselj1")) || (data170 === "bessely0")) || (data170 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid170 = _errs405 === errors;
}
else {
var valid170 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "sind"){
const _errs406 = errors;
if(errors === _errs406){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing59;
if((data.args === undefined) && (missing59 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing59}}];
return false;
}
else {
if(data.args !== undefined){
let data171 = data.args;
const _errs408 = errors;
if(errors === _errs408){
if(Array.isArray(data171)){
if(data171.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data171.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid174 = true;
const len54 = data171.length;
for(let i54=0; i54<len54; i54++){
let data172 = data171[i54];
const _errs410 = errors;
if(((!((typeof data172 == "number") && (isFinite(data172)))) && (typeof data172 !== "string")) && (!(data172 && typeof data172 == "object" && !Array.isArray(data172)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i54,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid174 = _errs410 === errors;
if(!valid174){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid173 = _errs408 === errors;
}
else {
var valid173 = true;
}
if(valid173){
if(data.type !== undefined){
let data173 = data.type;
const _errs412 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data173 === "abs") || (data173 === "sqrt")) || (data173 === "exp")) || (data173 === "log")) || (data173 === "log10")) || (data173 === "floor")) || (data173 === "ceil")) || (data173 === "sin")) || (data173 === "cos")) || (data173 === "tan")) || (data173 === "asin")) || (data173 === "acos")) || (data173 === "sinh")) || (data173 === "cosh")) || (data173 === "tanh")) || (data173 === "asinh")) || (data173 === "acosh")) || (data173 === "atanh")) || (data173 === "cbrt")) || (data173 === "abs2")) || (data173 === "inv")) || (data173 === "log2")) || (data173 === "log1p")) || (data173 === "exp2")) || (data173 === "expm1")) || (data173 === "deg2rad")) || (data173 === "rad2deg")) || (data173 === "sec")) || (data173 === "csc")) || (data173 === "cot")) || (data173 === "asec")) || (data173 === "acsc")) || (data173 === "acot")) || (data173 === "sech")) || (data173 === "csch")) || (data173 === "coth")) || (data173 === "asech")) || (data173 === "acsch")) || (data173 === "acoth")) || (data173 === "sind")) || (data173 === "cosd")) || (data173 === "tand")) || (data173 === "secd")) || (data173 === "cscd")) || (data173 === "cotd")) || (data173 === "asind")) || (data173 === "acosd")) || (data173 === "atand")) || (data173 === "asecd")) || (data173 === "acscd")) || (data173 === "acotd")) || (data173 === "erf")) || (data173 === "erfinv")) || (data173 === "erfc")) || (data173 === "erfcinv")) || (data173 === "erfi")) || (data173 === "erfcx")) || (data173 === "dawson")) || (data173 === "gamma")) || (data173 === "lgamma")) || (data173 === "digamma")) || (data173 === "invdigamma")) || (data173 === "trigamma")) || (data173 === "airyai")) || (data173 === "airybi")) || (data173 === "airyaiprime")) || (data173 === "airybiprime")) || (data173 === "besselj0")) || (data173 === "besselj1")) || (data173 === "bessely0")) || (data173 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid173 = _errs412 === errors;
}
else {
var valid173 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cosd"){
const _errs413 = errors;
if(errors === _errs413){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing60;
if((data.args === undefined) && (missing60 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing60}}];
return false;
}
else {
if(data.args !== undefined){
let data174 = data.args;
const _errs415 = errors;
if(errors === _errs415){
if(Array.isArray(data174)){
if(data174.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data174.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid177 = true;
const len55 = data174.length;
for(let i55=0; i55<len55; i55++){
let data175 = data174[i55];
const _errs417 = errors;
if(((!((typeof data175 == "number") && (isFinite(data175)))) && (typeof data175 !== "string")) && (!(data175 && typeof data175 == "object" && !Array.isArray(data175)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i55,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid177 = _errs417 === errors;
if(!valid177){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid176 = _errs415 === errors;
}
else {
var valid176 = true;
}
if(valid176){
if(data.type !== undefined){
let data176 = data.type;
const _errs419 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data176 === "abs") || (data176 === "sqrt")) || (data176 === "exp")) || (data176 === "log")) || (data176 === "log10")) || (data176 === "floor")) || (data176 === "ceil")) || (data176 === "sin")) || (data176 === "cos")) || (data176 === "tan")) || (data176 === "asin")) || (data176 === "acos")) || (data176 === "sinh")) || (data176 === "cosh")) || (data176 === "tanh")) || (data176 === "asinh")) || (data176 === "acosh")) || (data176 === "atanh")) || (data176 === "cbrt")) || (data176 === "abs2")) || (data176 === "inv")) || (data176 === "log2")) || (data176 === "log1p")) || (data176 === "exp2")) || (data176 === "expm1")) || (data176 === "deg2rad")) || (data176 === "rad2deg")) || (data176 === "sec")) || (data176 === "csc")) || (data176 === "cot")) || (data176 === "asec")) || (data176 === "acsc")) || (data176 === "acot")) || (data176 === "sech")) || (data176 === "csch")) || (data176 === "coth")) || (data176 === "asech")) || (data176 === "acsch")) || (data176 === "acoth")) || (data176 === "sind")) || (data176 === "cosd")) || (data176 === "tand")) || (data176 === "secd")) || (data176 === "cscd")) || (data176 === "cotd")) || (data176 === "asind")) || (data176 === "acosd")) || (data176 === "atand")) || (data176 === "asecd")) || (data176 === "acscd")) || (data176 === "acotd")) || (data176 === "erf")) || (data176 === "erfinv")) || (data176 === "erfc")) || (data176 === "erfcinv")) || (data176 === "erfi")) || (data176 === "erfcx")) || (data176 === "dawson")) || (data176 === "gamma")) || (data176 === "lgamma")) || (data176 === "digamma")) || (data176 === "invdigamma")) || (data176 === "trigamma")) || (data176 === "airyai")) || (data176 === "airybi")) || (data176 === "airyaiprime")) || (data176 === "airybiprime")) || (data176 === "besselj0")) || (data176 === "besselj1")) || (data176 === "bessely0")) || (data176 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid176 = _errs419 === errors;
}
else {
var valid176 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "tand"){
const _errs420 = errors;
if(errors === _errs420){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing61;
if((data.args === undefined) && (missing61 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing61}}];
return false;
}
else {
if(data.args !== undefined){
let data177 = data.args;
const _errs422 = errors;
if(errors === _errs422){
if(Array.isArray(data177)){
if(data177.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data177.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid180 = true;
const len56 = data177.length;
for(let i56=0; i56<len56; i56++){
let data178 = data177[i56];
const _errs424 = errors;
if(((!((typeof data178 == "number") && (isFinite(data178)))) && (typeof data178 !== "string")) && (!(data178 && typeof data178 == "object" && !Array.isArray(data178)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i56,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid180 = _errs424 === errors;
if(!valid180){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid179 = _errs422 === errors;
}
else {
var valid179 = true;
}
if(valid179){
if(data.type !== undefined){
let data179 = data.type;
const _errs426 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data179 === "abs") || (data179 === "sqrt")) || (data179 === "exp")) || (data179 === "log")) || (data179 === "log10")) || (data179 === "floor")) || (data179 === "ceil")) || (data179 === "sin")) || (data179 === "cos")) || (data179 === "tan")) || (data179 === "asin")) || (data179 === "acos")) || (data179 === "sinh")) || (data179 === "cosh")) || (data179 === "tanh")) || (data179 === "asinh")) || (data179 === "acosh")) || (data179 === "atanh")) || (data179 === "cbrt")) || (data179 === "abs2")) || (data179 === "inv")) || (data179 === "log2")) || (data179 === "log1p")) || (data179 === "exp2")) || (data179 === "expm1")) || (data179 === "deg2rad")) || (data179 === "rad2deg")) || (data179 === "sec")) || (data179 === "csc")) || (data179 === "cot")) || (data179 === "asec")) || (data179 === "acsc")) || (data179 === "acot")) || (data179 === "sech")) || (data179 === "csch")) || (data179 === "coth")) || (data179 === "asech")) || (data179 === "acsch")) || (data179 === "acoth")) || (data179 === "sind")) || (data179 === "cosd")) || (data179 === "tand")) || (data179 === "secd")) || (data179 === "cscd")) || (data179 === "cotd")) || (data179 === "asind")) || (data179 === "acosd")) || (data179 === "atand")) || (data179 === "asecd")) || (data179 === "acscd")) || (data179 === "acotd")) || (data179 === "erf")) || (data179 === "erfinv")) || (data179 === "erfc")) || (data179 === "erfcinv")) || (data179 === "erfi")) || (data179 === "erfcx")) || (data179 === "dawson")) || (data179 === "gamma")) || (data179 === "lgamma")) || (data179 === "digamma")) || (data179 === "invdigamma")) || (data179 === "trigamma")) || (data179 === "airyai")) || (data179 === "airybi")) || (data179 === "airyaiprime")) || (data179 === "airybiprime")) || (data179 === "besselj0")) || (data179 === "besselj1")) || (data179 === "bessely0")) || (data179 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid179 = _errs426 === errors;
}
else {
var valid179 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "secd"){
const _errs427 = errors;
if(errors === _errs427){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing62;
if((data.args === undefined) && (missing62 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing62}}];
return false;
}
else {
if(data.args !== undefined){
let data180 = data.args;
const _errs429 = errors;
if(errors === _errs429){
if(Array.isArray(data180)){
if(data180.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data180.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid183 = true;
const len57 = data180.length;
for(let i57=0; i57<len57; i57++){
let data181 = data180[i57];
const _errs431 = errors;
if(((!((typeof data181 == "number") && (isFinite(data181)))) && (typeof data181 !== "string")) && (!(data181 && typeof data181 == "object" && !Array.isArray(data181)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i57,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid183 = _errs431 === errors;
if(!valid183){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid182 = _errs429 === errors;
}
else {
var valid182 = true;
}
if(valid182){
if(data.type !== undefined){
let data182 = data.type;
const _errs433 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data182 === "abs") || (data182 === "sqrt")) || (data182 === "exp")) || (data182 === "log")) || (data182 === "log10")) || (data182 === "floor")) || (data182 === "ceil")) || (data182 === "sin")) || (data182 === "cos")) || (data182 === "tan")) || (data182 === "asin")) || (data182 === "acos")) || (data182 === "sinh")) || (data182 === "cosh")) || (data182 === "tanh")) || (data182 === "asinh")) || (data182 === "acosh")) || (data182 === "atanh")) || (data182 === "cbrt")) || (data182 === "abs2")) || (data182 === "inv")) || (data182 === "log2")) || (data182 === "log1p")) || (data182 === "exp2")) || (data182 === "expm1")) || (data182 === "deg2rad")) || (data182 === "rad2deg")) || (data182 === "sec")) || (data182 === "csc")) || (data182 === "cot")) || (data182 === "asec")) || (data182 === "acsc")) || (data182 === "acot")) || (data182 === "sech")) || (data182 === "csch")) || (data182 === "coth")) || (data182 === "asech")) || (data182 === "acsch")) || (data182 === "acoth")) || (data182 === "sind")) || (data182 === "cosd")) || (data182 === "tand")) || (data182 === "secd")) || (data182 === "cscd")) || (data182 === "cotd")) || (data182 === "asind")) || (data182 === "acosd")) || (data182 === "atand")) || (data182 === "asecd")) || (data182 === "acscd")) || (data182 === "acotd")) || (data182 === "erf")) || (data182 === "erfinv")) || (data182 === "erfc")) || (data182 === "erfcinv")) || (data182 === "erfi")) || (data182 === "erfcx")) || (data182 === "dawson")) || (data182 === "gamma")) || (data182 === "lgamma")) || (data182 === "digamma")) || (data182 === "invdigamma")) || (data182 === "trigamma")) || (data182 === "airyai")) || (data182 === "airybi")) || (data182 === "airyaiprime")) || (data182 === "airybiprime")) || (data182 === "besselj0")) || (data182 === "besselj1")) || (data182 === "bessely0")) || (data182 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid182 = _errs433 === errors;
}
else {
var valid182 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cscd"){
const _errs434 = errors;
if(errors === _errs434){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing63;
if((data.args === undefined) && (missing63 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing63}}];
return false;
}
else {
if(data.args !== undefined){
let data183 = data.args;
const _errs436 = errors;
if(errors === _errs436){
if(Array.isArray(data183)){
if(data183.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data183.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid186 = true;
const len58 = data183.length;
for(let i58=0; i58<len58; i58++){
let data184 = data183[i58];
const _errs438 = errors;
if(((!((typeof data184 == "number") && (isFinite(data184)))) && (typeof data184 !== "string")) && (!(data184 && typeof data184 == "object" && !Array.isArray(data184)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i58,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid186 = _errs438 === errors;
if(!valid186){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid185 = _errs436 === errors;
}
else {
var valid185 = true;
}
if(valid185){
if(data.type !== undefined){
let data185 = data.type;
const _errs440 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data185 === "abs") || (data185 === "sqrt")) || (data185 === "exp")) || (data185 === "log")) || (data185 === "log10")) || (data185 === "floor")) || (data185 === "ceil")) || (data185 === "sin")) || (data185 === "cos")) || (data185 === "tan")) || (data185 === "asin")) || (data185 === "acos")) || (data185 === "sinh")) || (data185 === "cosh")) || (data185 === "tanh")) || (data185 === "asinh")) || (data185 === "acosh")) || (data185 === "atanh")) || (data185 === "cbrt")) || (data185 === "abs2")) || (data185 === "inv")) || (data185 === "log2")) || (data185 === "log1p")) || (data185 === "exp2")) || (data185 === "expm1")) || (data185 === "deg2rad")) || (data185 === "rad2deg")) || (data185 === "sec")) || (data185 === "csc")) || (data185 === "cot")) || (data185 === "asec")) || (data185 === "acsc")) || (data185 === "acot")) || (data185 === "sech")) || (data185 === "csch")) || (data185 === "coth")) || (data185 === "asech")) || (data185 === "acsch")) || (data185 === "acoth")) || (data185 === "sind")) || (data185 === "cosd")) || (data185 === "tand")) || (data185 === "secd")) || (data185 === "cscd")) || (data185 === "cotd")) || (data185 === "asind")) || (data185 === "acosd")) || (data185 === "atand")) || (data185 === "asecd")) || (data185 === "acscd")) || (data185 === "acotd")) || (data185 === "erf")) || (data185 === "erfinv")) || (data185 === "erfc")) || (data185 === "erfcinv")) || (data185 === "erfi")) || (data185 === "erfcx")) || (data185 === "dawson")) || (data185 === "gamma")) || (data185 === "lgamma")) || (data185 === "digamma")) || (data185 === "invdigamma")) || (data185 === "trigamma")) || (data185 === "airyai")) || (data185 === "airybi")) || (data185 === "airyaiprime")) || (data185 === "airybiprime")) || (data185 === "besselj0")) || (data185 === "besselj1")) || (data185 === "bessely0")) || (data185 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid185 = _errs440 === errors;
}
else {
var valid185 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "cotd"){
const _errs441 = errors;
if(errors === _errs441){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing64;
if((data.args === undefined) && (missing64 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing64}}];
return false;
}
else {
if(data.args !== undefined){
let data186 = data.args;
const _errs443 = errors;
if(errors === _errs443){
if(Array.isArray(data186)){
if(data186.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data186.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid189 = true;
const len59 = data186.length;
for(let i59=0; i59<len59; i59++){
let data187 = data186[i59];
const _errs445 = errors;
if(((!((typeof data187 == "number") && (isFinite(data187)))) && (typeof data187 !== "string")) && (!(data187 && typeof data187 == "object" && !Array.isArray(data187)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i59,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid189 = _errs445 === errors;
if(!valid189){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid188 = _errs443 === errors;
}
else {
var valid188 = true;
}
if(valid188){
if(data.type !== undefined){
let data188 = data.type;
const _errs447 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data188 === "abs") || (data188 === "sqrt")) || (data188 === "exp")) || (data188 === "log")) || (data188 === "log10")) || (data188 === "floor")) || (data188 === "ceil")) || (data188 === "sin")) || (data188 === "cos")) || (data188 === "tan")) || (data188 === "asin")) || (data188 === "acos")) || (data188 === "sinh")) || (data188 === "cosh")) || (data188 === "tanh")) || (data188 === "asinh")) || (data188 === "acosh")) || (data188 === "atanh")) || (data188 === "cbrt")) || (data188 === "abs2")) || (data188 === "inv")) || (data188 === "log2")) || (data188 === "log1p")) || (data188 === "exp2")) || (data188 === "expm1")) || (data188 === "deg2rad")) || (data188 === "rad2deg")) || (data188 === "sec")) || (data188 === "csc")) || (data188 === "cot")) || (data188 === "asec")) || (data188 === "acsc")) || (data188 === "acot")) || (data188 === "sech")) || (data188 === "csch")) || (data188 === "coth")) || (data188 === "asech")) || (data188 === "acsch")) || (data188 === "acoth")) || (data188 === "sind")) || (data188 === "cosd")) || (data188 === "tand")) || (data188 === "secd")) || (data188 === "cscd")) || (data188 === "cotd")) || (data188 === "asind")) || (data188 === "acosd")) || (data188 === "atand")) || (data188 === "asecd")) || (data188 === "acscd")) || (data188 === "acotd")) || (data188 === "erf")) || (data188 === "erfinv")) || (data188 === "erfc")) || (data188 === "erfcinv")) || (data188 === "erfi")) || (data188 === "erfcx")) || (data188 === "dawson")) || (data188 === "gamma")) || (data188 === "lgamma")) || (data188 === "digamma")) || (data188 === "invdigamma")) || (data188 === "trigamma")) || (data188 === "airyai")) || (data188 === "airybi")) || (data188 === "airyaiprime")) || (data188 === "airybiprime")) || (data188 === "besselj0")) || (data188 === "besselj1")) || (data188 === "bessely0")) || (data188 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid188 = _errs447 === errors;
}
else {
var valid188 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asind"){
const _errs448 = errors;
if(errors === _errs448){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing65;
if((data.args === undefined) && (missing65 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing65}}];
return false;
}
else {
if(data.args !== undefined){
let data189 = data.args;
const _errs450 = errors;
if(errors === _errs450){
if(Array.isArray(data189)){
if(data189.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data189.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid192 = true;
const len60 = data189.length;
for(let i60=0; i60<len60; i60++){
let data190 = data189[i60];
const _errs452 = errors;
if(((!((typeof data190 == "number") && (isFinite(data190)))) && (typeof data190 !== "string")) && (!(data190 && typeof data190 == "object" && !Array.isArray(data190)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i60,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid192 = _errs452 === errors;
if(!valid192){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid191 = _errs450 === errors;
}
else {
var valid191 = true;
}
if(valid191){
if(data.type !== undefined){
let data191 = data.type;
const _errs454 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data191 === "abs") || (data191 === "sqrt")) || (data191 === "exp")) || (data191 === "log")) || (data191 === "log10")) || (data191 === "floor")) || (data191 === "ceil")) || (data191 === "sin")) || (data191 === "cos")) || (data191 === "tan")) || (data191 === "asin")) || (data191 === "acos")) || (data191 === "sinh")) || (data191 === "cosh")) || (data191 === "tanh")) || (data191 === "asinh")) || (data191 === "acosh")) || (data191 === "atanh")) || (data191 === "cbrt")) || (data191 === "abs2")) || (data191 === "inv")) || (data191 === "log2")) || (data191 === "log1p")) || (data191 === "exp2")) || (data191 === "expm1")) || (data191 === "deg2rad")) || (data191 === "rad2deg")) || (data191 === "sec")) || (data191 === "csc")) || (data191 === "cot")) || (data191 === "asec")) || (data191 === "acsc")) || (data191 === "acot")) || (data191 === "sech")) || (data191 === "csch")) || (data191 === "coth")) || (data191 === "asech")) || (data191 === "acsch")) || (data191 === "acoth")) || (data191 === "sind")) || (data191 === "cosd")) || (data191 === "tand")) || (data191 === "secd")) || (data191 === "cscd")) || (data191 === "cotd")) || (data191 === "asind")) || (data191 === "acosd")) || (data191 === "atand")) || (data191 === "asecd")) || (data191 === "acscd")) || (data191 === "acotd")) || (data191 === "erf")) || (data191 === "erfinv")) || (data191 === "erfc")) || (data191 === "erfcinv")) || (data191 === "erfi")) || (data191 === "erfcx")) || (data191 === "dawson")) || (data191 === "gamma")) || (data191 === "lgamma")) || (data191 === "digamma")) || (data191 === "invdigamma")) || (data191 === "trigamma")) || (data191 === "airyai")) || (data191 === "airybi")) || (data191 === "airyaiprime")) || (data191 === "airybiprime")) || (data191 === "besselj0")) || (data191 === "besselj1")) || (data191 === "bessely0")) || (data191 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid191 = _errs454 === errors;
}
else {
var valid191 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acosd"){
const _errs455 = errors;
if(errors === _errs455){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing66;
if((data.args === undefined) && (missing66 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing66}}];
return false;
}
else {
if(data.args !== undefined){
let data192 = data.args;
const _errs457 = errors;
if(errors === _errs457){
if(Array.isArray(data192)){
if(data192.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data192.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid195 = true;
const len61 = data192.length;
for(let i61=0; i61<len61; i61++){
let data193 = data192[i61];
const _errs459 = errors;
if(((!((typeof data193 == "number") && (isFinite(data193)))) && (typeof data193 !== "string")) && (!(data193 && typeof data193 == "object" && !Array.isArray(data193)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i61,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid195 = _errs459 === errors;
if(!valid195){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid194 = _errs457 === errors;
}
else {
var valid194 = true;
}
if(valid194){
if(data.type !== undefined){
let data194 = data.type;
const _errs461 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data194 === "abs") || (data194 === "sqrt")) || (data194 === "exp")) || (data194 === "log")) || (data194 === "log10")) || (data194 === "floor")) || (data194 === "ceil")) || (data194 === "sin")) || (data194 === "cos")) || (data194 === "tan")) || (data194 === "asin")) || (data194 === "acos")) || (data194 === "sinh")) || (data194 === "cosh")) || (data194 === "tanh")) || (data194 === "asinh")) || (data194 === "acosh")) || (data194 === "atanh")) || (data194 === "cbrt")) || (data194 === "abs2")) || (data194 === "inv")) || (data194 === "log2")) || (data194 === "log1p")) || (data194 === "exp2")) || (data194 === "expm1")) || (data194 === "deg2rad")) || (data194 === "rad2deg")) || (data194 === "sec")) || (data194 === "csc")) || (data194 === "cot")) || (data194 === "asec")) || (data194 === "acsc")) || (data194 === "acot")) || (data194 === "sech")) || (data194 === "csch")) || (data194 === "coth")) || (data194 === "asech")) || (data194 === "acsch")) || (data194 === "acoth")) || (data194 === "sind")) || (data194 === "cosd")) || (data194 === "tand")) || (data194 === "secd")) || (data194 === "cscd")) || (data194 === "cotd")) || (data194 === "asind")) || (data194 === "acosd")) || (data194 === "atand")) || (data194 === "asecd")) || (data194 === "acscd")) || (data194 === "acotd")) || (data194 === "erf")) || (data194 === "erfinv")) || (data194 === "erfc")) || (data194 === "erfcinv")) || (data194 === "erfi")) || (data194 === "erfcx")) || (data194 === "dawson")) || (data194 === "gamma")) || (data194 === "lgamma")) || (data194 === "digamma")) || (data194 === "invdigamma")) || (data194 === "trigamma")) || (data194 === "airyai")) || (data194 === "airybi")) || (data194 === "airyaiprime")) || (data194 === "airybiprime")) || (data194 === "besselj0")) || (data194 === "besselj1")) || (data194 === "bessely0")) || (data194 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid194 = _errs461 === errors;
}
else {
var valid194 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atand"){
const _errs462 = errors;
if(errors === _errs462){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing67;
if((data.args === undefined) && (missing67 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing67}}];
return false;
}
else {
if(data.args !== undefined){
let data195 = data.args;
const _errs464 = errors;
if(errors === _errs464){
if(Array.isArray(data195)){
if(data195.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data195.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid198 = true;
const len62 = data195.length;
for(let i62=0; i62<len62; i62++){
let data196 = data195[i62];
const _errs466 = errors;
if(((!((typeof data196 == "number") && (isFinite(data196)))) && (typeof data196 !== "string")) && (!(data196 && typeof data196 == "object" && !Array.isArray(data196)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i62,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid198 = _errs466 === errors;
if(!valid198){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid197 = _errs464 === errors;
}
else {
var valid197 = true;
}
if(valid197){
if(data.type !== undefined){
let data197 = data.type;
const _errs468 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data197 === "abs") || (data197 === "sqrt")) || (data197 === "exp")) || (data197 === "log")) || (data197 === "log10")) || (data197 === "floor")) || (data197 === "ceil")) || (data197 === "sin")) || (data197 === "cos")) || (data197 === "tan")) || (data197 === "asin")) || (data197 === "acos")) || (data197 === "sinh")) || (data197 === "cosh")) || (data197 === "tanh")) || (data197 === "asinh")) || (data197 === "acosh")) || (data197 === "atanh")) || (data197 === "cbrt")) || (data197 === "abs2")) || (data197 === "inv")) || (data197 === "log2")) || (data197 === "log1p")) || (data197 === "exp2")) || (data197 === "expm1")) || (data197 === "deg2rad")) || (data197 === "rad2deg")) || (data197 === "sec")) || (data197 === "csc")) || (data197 === "cot")) || (data197 === "asec")) || (data197 === "acsc")) || (data197 === "acot")) || (data197 === "sech")) || (data197 === "csch")) || (data197 === "coth")) || (data197 === "asech")) || (data197 === "acsch")) || (data197 === "acoth")) || (data197 === "sind")) || (data197 === "cosd")) || (data197 === "tand")) || (data197 === "secd")) || (data197 === "cscd")) || (data197 === "cotd")) || (data197 === "asind")) || (data197 === "acosd")) || (data197 === "atand")) || (data197 === "asecd")) || (data197 === "acscd")) || (data197 === "acotd")) || (data197 === "erf")) || (data197 === "erfinv")) || (data197 === "erfc")) || (data197 === "erfcinv")) || (data197 === "erfi")) || (data197 === "erfcx")) || (data197 === "dawson")) || (data197 === "gamma")) || (data197 === "lgamma")) || (data197 === "digamma")) || (data197 === "invdigamma")) || (data197 === "trigamma")) || (data197 === "airyai")) || (data197 === "airybi")) || (data197 === "airyaiprime")) || (data197 === "airybiprime")) || (data197 === "besselj0")) || (data197 === "besselj1")) || (data197 === "bessely0")) || (data197 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid197 = _errs468 === errors;
}
else {
var valid197 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "asecd"){
const _errs469 = errors;
if(errors === _errs469){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing68;
if((data.args === undefined) && (missing68 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing68}}];
return false;
}
else {
if(data.args !== undefined){
let data198 = data.args;
const _errs471 = errors;
if(errors === _errs471){
if(Array.isArray(data198)){
if(data198.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data198.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid201 = true;
const len63 = data198.length;
for(let i63=0; i63<len63; i63++){
let data199 = data198[i63];
const _errs473 = errors;
if(((!((typeof data199 == "number") && (isFinite(data199)))) && (typeof data199 !== "string")) && (!(data199 && typeof data199 == "object" && !Array.isArray(data199)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i63,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid201 = _errs473 === errors;
if(!valid201){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid200 = _errs471 === errors;
}
else {
var valid200 = true;
}
if(valid200){
if(data.type !== undefined){
let data200 = data.type;
const _errs475 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data200 === "abs") || (data200 === "sqrt")) || (data200 === "exp")) || (data200 === "log")) || (data200 === "log10")) || (data200 === "floor")) || (data200 === "ceil")) || (data200 === "sin")) || (data200 === "cos")) || (data200 === "tan")) || (data200 === "asin")) || (data200 === "acos")) || (data200 === "sinh")) || (data200 === "cosh")) || (data200 === "tanh")) || (data200 === "asinh")) || (data200 === "acosh")) || (data200 === "atanh")) || (data200 === "cbrt")) || (data200 === "abs2")) || (data200 === "inv")) || (data200 === "log2")) || (data200 === "log1p")) || (data200 === "exp2")) || (data200 === "expm1")) || (data200 === "deg2rad")) || (data200 === "rad2deg")) || (data200 === "sec")) || (data200 === "csc")) || (data200 === "cot")) || (data200 === "asec")) || (data200 === "acsc")) || (data200 === "acot")) || (data200 === "sech")) || (data200 === "csch")) || (data200 === "coth")) || (data200 === "asech")) || (data200 === "acsch")) || (data200 === "acoth")) || (data200 === "sind")) || (data200 === "cosd")) || (data200 === "tand")) || (data200 === "secd")) || (data200 === "cscd")) || (data200 === "cotd")) || (data200 === "asind")) || (data200 === "acosd")) || (data200 === "atand")) || (data200 === "asecd")) || (data200 === "acscd")) || (data200 === "acotd")) || (data200 === "erf")) || (data200 === "erfinv")) || (data200 === "erfc")) || (data200 === "erfcinv")) || (data200 === "erfi")) || (data200 === "erfcx")) || (data200 === "dawson")) || (data200 === "gamma")) || (data200 === "lgamma")) || (data200 === "digamma")) || (data200 === "invdigamma")) || (data200 === "trigamma")) || (data200 === "airyai")) || (data200 === "airybi")) || (data200 === "airyaiprime")) || (data200 === "airybiprime")) || (data200 === "besselj0")) || (data200 === "besselj1")) || (data200 === "bessely0")) || (data200 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid200 = _errs475 === errors;
}
else {
var valid200 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acscd"){
const _errs476 = errors;
if(errors === _errs476){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing69;
if((data.args === undefined) && (missing69 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing69}}];
return false;
}
else {
if(data.args !== undefined){
let data201 = data.args;
const _errs478 = errors;
if(errors === _errs478){
if(Array.isArray(data201)){
if(data201.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data201.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid204 = true;
const len64 = data201.length;
for(let i64=0; i64<len64; i64++){
let data202 = data201[i64];
const _errs480 = errors;
if(((!((typeof data202 == "number") && (isFinite(data202)))) && (typeof data202 !== "string")) && (!(data202 && typeof data202 == "object" && !Array.isArray(data202)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i64,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid204 = _errs480 === errors;
if(!valid204){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid203 = _errs478 === errors;
}
else {
var valid203 = true;
}
if(valid203){
if(data.type !== undefined){
let data203 = data.type;
const _errs482 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data203 === "abs") || (data203 === "sqrt")) || (data203 === "exp")) || (data203 === "log")) || (data203 === "log10")) || (data203 === "floor")) || (data203 === "ceil")) || (data203 === "sin")) || (data203 === "cos")) || (data203 === "tan")) || (data203 === "asin")) || (data203 === "acos")) || (data203 === "sinh")) || (data203 === "cosh")) || (data203 === "tanh")) || (data203 === "asinh")) || (data203 === "acosh")) || (data203 === "atanh")) || (data203 === "cbrt")) || (data203 === "abs2")) || (data203 === "inv")) || (data203 === "log2")) || (data203 === "log1p")) || (data203 === "exp2")) || (data203 === "expm1")) || (data203 === "deg2rad")) || (data203 === "rad2deg")) || (data203 === "sec")) || (data203 === "csc")) || (data203 === "cot")) || (data203 === "asec")) || (data203 === "acsc")) || (data203 === "acot")) || (data203 === "sech")) || (data203 === "csch")) || (data203 === "coth")) || (data203 === "asech")) || (data203 === "acsch")) || (data203 === "acoth")) || (data203 === "sind")) || (data203 === "cosd")) || (data203 === "tand")) || (data203 === "secd")) || (data203 === "cscd")) || (data203 === "cotd")) || (data203 === "asind")) || (data203 === "acosd")) || (data203 === "atand")) || (data203 === "asecd")) || (data203 === "acscd")) || (data203 === "acotd")) || (data203 === "erf")) || (data203 === "erfinv")) || (data203 === "erfc")) || (data203 === "erfcinv")) || (data203 === "erfi")) || (data203 === "erfcx")) || (data203 === "dawson")) || (data203 === "gamma")) || (data203 === "lgamma")) || (data203 === "digamma")) || (data203 === "invdigamma")) || (data203 === "trigamma")) || (data203 === "airyai")) || (data203 === "airybi")) || (data203 === "airyaiprime")) || (data203 === "airybiprime")) || (data203 === "besselj0")) || (data203 === "besselj1")) || (data203 === "bessely0")) || (data203 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid203 = _errs482 === errors;
}
else {
var valid203 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "acotd"){
const _errs483 = errors;
if(errors === _errs483){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing70;
if((data.args === undefined) && (missing70 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing70}}];
return false;
}
else {
if(data.args !== undefined){
let data204 = data.args;
const _errs485 = errors;
if(errors === _errs485){
if(Array.isArray(data204)){
if(data204.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data204.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid207 = true;
const len65 = data204.length;
for(let i65=0; i65<len65; i65++){
let data205 = data204[i65];
const _errs487 = errors;
if(((!((typeof data205 == "number") && (isFinite(data205)))) && (typeof data205 !== "string")) && (!(data205 && typeof data205 == "object" && !Array.isArray(data205)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i65,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid207 = _errs487 === errors;
if(!valid207){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid206 = _errs485 === errors;
}
else {
var valid206 = true;
}
if(valid206){
if(data.type !== undefined){
let data206 = data.type;
const _errs489 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data206 === "abs") || (data206 === "sqrt")) || (data206 === "exp")) || (data206 === "log")) || (data206 === "log10")) || (data206 === "floor")) || (data206 === "ceil")) || (data206 === "sin")) || (data206 === "cos")) || (data206 === "tan")) || (data206 === "asin")) || (data206 === "acos")) || (data206 === "sinh")) || (data206 === "cosh")) || (data206 === "tanh")) || (data206 === "asinh")) || (data206 === "acosh")) || (data206 === "atanh")) || (data206 === "cbrt")) || (data206 === "abs2")) || (data206 === "inv")) || (data206 === "log2")) || (data206 === "log1p")) || (data206 === "exp2")) || (data206 === "expm1")) || (data206 === "deg2rad")) || (data206 === "rad2deg")) || (data206 === "sec")) || (data206 === "csc")) || (data206 === "cot")) || (data206 === "asec")) || (data206 === "acsc")) || (data206 === "acot")) || (data206 === "sech")) || (data206 === "csch")) || (data206 === "coth")) || (data206 === "asech")) || (data206 === "acsch")) || (data206 === "acoth")) || (data206 === "sind")) || (data206 === "cosd")) || (data206 === "tand")) || (data206 === "secd")) || (data206 === "cscd")) || (data206 === "cotd")) || (data206 === "asind")) || (data206 === "acosd")) || (data206 === "atand")) || (data206 === "asecd")) || (data206 === "acscd")) || (data206 === "acotd")) || (data206 === "erf")) || (data206 === "erfinv")) || (data206 === "erfc")) || (data206 === "erfcinv")) || (data206 === "erfi")) || (data206 === "erfcx")) || (data206 === "dawson")) || (data206 === "gamma")) || (data206 === "lgamma")) || (data206 === "digamma")) || (data206 === "invdigamma")) || (data206 === "trigamma")) || (data206 === "airyai")) || (data206 === "airybi")) || (data206 === "airyaiprime")) || (data206 === "airybiprime")) || (data206 === "besselj0")) || (data206 === "besselj1")) || (data206 === "bessely0")) || (data206 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid206 = _errs489 === errors;
}
else {
var valid206 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erf"){
const _errs490 = errors;
if(errors === _errs490){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing71;
if((data.args === undefined) && (missing71 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing71}}];
return false;
}
else {
if(data.args !== undefined){
let data207 = data.args;
const _errs492 = errors;
if(errors === _errs492){
if(Array.isArray(data207)){
if(data207.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data207.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid210 = true;
const len66 = data207.length;
for(let i66=0; i66<len66; i66++){
let data208 = data207[i66];
const _errs494 = errors;
if(((!((typeof data208 == "number") && (isFinite(data208)))) && (typeof data208 !== "string")) && (!(data208 && typeof data208 == "object" && !Array.isArray(data208)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i66,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid210 = _errs494 === errors;
if(!valid210){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid209 = _errs492 === errors;
}
else {
var valid209 = true;
}
if(valid209){
if(data.type !== undefined){
let data209 = data.type;
const _errs496 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data209 === "abs") || (data209 === "sqrt")) || (data209 === "exp")) || (data209 === "log")) || (data209 === "log10")) || (data209 === "floor")) || (data209 === "ceil")) || (data209 === "sin")) || (data209 === "cos")) || (data209 === "tan")) || (data209 === "asin")) || (data209 === "acos")) || (data209 === "sinh")) || (data209 === "cosh")) || (data209 === "tanh")) || (data209 === "asinh")) || (data209 === "acosh")) || (data209 === "atanh")) || (data209 === "cbrt")) || (data209 === "abs2")) || (data209 === "inv")) || (data209 === "log2")) || (data209 === "log1p")) || (data209 === "exp2")) || (data209 === "expm1")) || (data209 === "deg2rad")) || (data209 === "rad2deg")) || (data209 === "sec")) || (data209 === "csc")) || (data209 === "cot")) || (data209 === "asec")) || (data209 === "acsc")) || (data209 === "acot")) || (data209 === "sech")) || (data209 === "csch")) || (data209 === "coth")) || (data209 === "asech")) || (data209 === "acsch")) || (data209 === "acoth")) || (data209 === "sind")) || (data209 === "cosd")) || (data209 === "tand")) || (data209 === "secd")) || (data209 === "cscd")) || (data209 === "cotd")) || (data209 === "asind")) || (data209 === "acosd")) || (data209 === "atand")) || (data209 === "asecd")) || (data209 === "acscd")) || (data209 === "acotd")) || (data209 === "erf")) || (data209 === "erfinv")) || (data209 === "erfc")) || (data209 === "erfcinv")) || (data209 === "erfi")) || (data209 === "erfcx")) || (data209 === "dawson")) || (data209 === "gamma")) || (data209 === "lgamma")) || (data209 === "digamma")) || (data209 === "invdigamma")) || (data209 === "trigamma")) || (data209 === "airyai")) || (data209 === "airybi")) || (data209 === "airyaiprime")) || (data209 === "airybiprime")) || (data209 === "besselj0")) || (data209 === "besselj1")) || (data209 === "bessely0")) || (data209 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid209 = _errs496 === errors;
}
else {
var valid209 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfinv"){
const _errs497 = errors;
if(errors === _errs497){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing72;
if((data.args === undefined) && (missing72 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing72}}];
return false;
}
else {
if(data.args !== undefined){
let data210 = data.args;
const _errs499 = errors;
if(errors === _errs499){
if(Array.isArray(data210)){
if(data210.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data210.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid213 = true;
const len67 = data210.length;
for(let i67=0; i67<len67; i67++){
let data211 = data210[i67];
const _errs501 = errors;
if(((!((typeof data211 == "number") && (isFinite(data211)))) && (typeof data211 !== "string")) && (!(data211 && typeof data211 == "object" && !Array.isArray(data211)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i67,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid213 = _errs501 === errors;
if(!valid213){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid212 = _errs499 === errors;
}
else {
var valid212 = true;
}
if(valid212){
if(data.type !== undefined){
let data212 = data.type;
const _errs503 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data212 === "abs") || (data212 === "sqrt")) || (data212 === "exp")) || (data212 === "log")) || (data212 === "log10")) || (data212 === "floor")) || (data212 === "ceil")) || (data212 === "sin")) || (data212 === "cos")) || (data212 === "tan")) || (data212 === "asin")) || (data212 === "acos")) || (data212 === "sinh")) || (data212 === "cosh")) || (data212 === "tanh")) || (data212 === "asinh")) || (data212 === "acosh")) || (data212 === "atanh")) || (data212 === "cbrt")) || (data212 === "abs2")) || (data212 === "inv")) || (data212 === "log2")) || (data212 === "log1p")) || (data212 === "exp2")) || (data212 === "expm1")) || (data212 === "deg2rad")) || (data212 === "rad2deg")) || (data212 === "sec")) || (data212 === "csc")) || (data212 === "cot")) || (data212 === "asec")) || (data212 === "acsc")) || (data212 === "acot")) || (data212 === "sech")) || (data212 === "csch")) || (data212 === "coth")) || (data212 === "asech")) || (data212 === "acsch")) || (data212 === "acoth")) || (data212 === "sind")) || (data212 === "cosd")) || (data212 === "tand")) || (data212 === "secd")) || (data212 === "cscd")) || (data212 === "cotd")) || (data212 === "asind")) || (data212 === "acosd")) || (data212 === "atand")) || (data212 === "asecd")) || (data212 === "acscd")) || (data212 === "acotd")) || (data212 === "erf")) || (data212 === "erfinv")) || (data212 === "erfc")) || (data212 === "erfcinv")) || (data212 === "erfi")) || (data212 === "erfcx")) || (data212 === "dawson")) || (data212 === "gamma")) || (data212 === "lgamma")) || (data212 === "digamma")) || (data212 === "invdigamma")) || (data212 === "trigamma")) || (data212 === "airyai")) || (data212 === "airybi")) || (data212 === "airyaiprime")) || (data212 === "airybiprime")) || (data212 === "besselj0")) || (data212 === "besselj1")) || (data212 === "bessely0")) || (data212 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid212 = _errs503 === errors;
}
else {
var valid212 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfc"){
const _errs504 = errors;
if(errors === _errs504){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing73;
if((data.args === undefined) && (missing73 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing73}}];
return false;
}
else {
if(data.args !== undefined){
let data213 = data.args;
const _errs506 = errors;
if(errors === _errs506){
if(Array.isArray(data213)){
if(data213.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data213.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid216 = true;
const len68 = data213.length;
for(let i68=0; i68<len68; i68++){
let data214 = data213[i68];
const _errs508 = errors;
if(((!((typeof data214 == "number") && (isFinite(data214)))) && (typeof data214 !== "string")) && (!(data214 && typeof data214 == "object" && !Array.isArray(data214)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i68,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid216 = _errs508 === errors;
if(!valid216){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid215 = _errs506 === errors;
}
else {
var valid215 = true;
}
if(valid215){
if(data.type !== undefined){
let data215 = data.type;
const _errs510 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data215 === "abs") || (data215 === "sqrt")) || (data215 === "exp")) || (data215 === "log")) || (data215 === "log10")) || (data215 === "floor")) || (data215 === "ceil")) || (data215 === "sin")) || (data215 === "cos")) || (data215 === "tan")) || (data215 === "asin")) || (data215 === "acos")) || (data215 === "sinh")) || (data215 === "cosh")) || (data215 === "tanh")) || (data215 === "asinh")) || (data215 === "acosh")) || (data215 === "atanh")) || (data215 === "cbrt")) || (data215 === "abs2")) || (data215 === "inv")) || (data215 === "log2")) || (data215 === "log1p")) || (data215 === "exp2")) || (data215 === "expm1")) || (data215 === "deg2rad")) || (data215 === "rad2deg")) || (data215 === "sec")) || (data215 === "csc")) || (data215 === "cot")) || (data215 === "asec")) || (data215 === "acsc")) || (data215 === "acot")) || (data215 === "sech")) || (data215 === "csch")) || (data215 === "coth")) || (data215 === "asech")) || (data215 === "acsch")) || (data215 === "acoth")) || (data215 === "sind")) || (data215 === "cosd")) || (data215 === "tand")) || (data215 === "secd")) || (data215 === "cscd")) || (data215 === "cotd")) || (data215 === "asind")) || (data215 === "acosd")) || (data215 === "atand")) || (data215 === "asecd")) || (data215 === "acscd")) || (data215 === "acotd")) || (data215 === "erf")) || (data215 === "erfinv")) || (data215 === "erfc")) || (data215 === "erfcinv")) || (data215 === "erfi")) || (data215 === "erfcx")) || (data215 === "dawson")) || (data215 === "gamma")) || (data215 === "lgamma")) || (data215 === "digamma")) || (data215 === "invdigamma")) || (data215 === "trigamma")) || (data215 === "airyai")) || (data215 === "airybi")) || (data215 === "airyaiprime")) || (data215 === "airybiprime")) || (data215 === "besselj0")) || (data215 === "besselj1")) || (data215 === "bessely0")) || (data215 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid215 = _errs510 === errors;
}
else {
var valid215 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfcinv"){
const _errs511 = errors;
if(errors === _errs511){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing74;
if((data.args === undefined) && (missing74 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing74}}];
return false;
}
else {
if(data.args !== undefined){
let data216 = data.args;
const _errs513 = errors;
if(errors === _errs513){
if(Array.isArray(data216)){
if(data216.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data216.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid219 = true;
const len69 = data216.length;
for(let i69=0; i69<len69; i69++){
let data217 = data216[i69];
const _errs515 = errors;
if(((!((typeof data217 == "number") && (isFinite(data217)))) && (typeof data217 !== "string")) && (!(data217 && typeof data217 == "object" && !Array.isArray(data217)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i69,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid219 = _errs515 === errors;
if(!valid219){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid218 = _errs513 === errors;
}
else {
var valid218 = true;
}
if(valid218){
if(data.type !== undefined){
let data218 = data.type;
const _errs517 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data218 === "abs") || (data218 === "sqrt")) || (data218 === "exp")) || (data218 === "log")) || (data218 === "log10")) || (data218 === "floor")) || (data218 === "ceil")) || (data218 === "sin")) || (data218 === "cos")) || (data218 === "tan")) || (data218 === "asin")) || (data218 === "acos")) || (data218 === "sinh")) || (data218 === "cosh")) || (data218 === "tanh")) || (data218 === "asinh")) || (data218 === "acosh")) || (data218 === "atanh")) || (data218 === "cbrt")) || (data218 === "abs2")) || (data218 === "inv")) || (data218 === "log2")) || (data218 === "log1p")) || (data218 === "exp2")) || (data218 === "expm1")) || (data218 === "deg2rad")) || (data218 === "rad2deg")) || (data218 === "sec")) || (data218 === "csc")) || (data218 === "cot")) || (data218 === "asec")) || (data218 === "acsc")) || (data218 === "acot")) || (data218 === "sech")) || (data218 === "csch")) || (data218 === "coth")) || (data218 === "asech")) || (data218 === "acsch")) || (data218 === "acoth")) || (data218 === "sind")) || (data218 === "cosd")) || (data218 === "tand")) || (data218 === "secd")) || (data218 === "cscd")) || (data218 === "cotd")) || (data218 === "asind")) || (data218 === "acosd")) || (data218 === "atand")) || (data218 === "asecd")) || (data218 === "acscd")) || (data218 === "acotd")) || (data218 === "erf")) || (data218 === "erfinv")) || (data218 === "erfc")) || (data218 === "erfcinv")) || (data218 === "erfi")) || (data218 === "erfcx")) || (data218 === "dawson")) || (data218 === "gamma")) || (data218 === "lgamma")) || (data218 === "digamma")) || (data218 === "invdigamma")) || (data218 === "trigamma")) || (data218 === "airyai")) || (data218 === "airybi")) || (data218 === "airyaiprime")) || (data218 === "airybiprime")) || (data218 === "besselj0")) || (data218 === "besselj1")) || (data218 === "bessely0")) || (data218 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid218 = _errs517 === errors;
}
else {
var valid218 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfi"){
const _errs518 = errors;
if(errors === _errs518){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing75;
if((data.args === undefined) && (missing75 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing75}}];
return false;
}
else {
if(data.args !== undefined){
let data219 = data.args;
const _errs520 = errors;
if(errors === _errs520){
if(Array.isArray(data219)){
if(data219.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data219.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid222 = true;
const len70 = data219.length;
for(let i70=0; i70<len70; i70++){
let data220 = data219[i70];
const _errs522 = errors;
if(((!((typeof data220 == "number") && (isFinite(data220)))) && (typeof data220 !== "string")) && (!(data220 && typeof data220 == "object" && !Array.isArray(data220)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i70,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid222 = _errs522 === errors;
if(!valid222){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid221 = _errs520 === errors;
}
else {
var valid221 = true;
}
if(valid221){
if(data.type !== undefined){
let data221 = data.type;
const _errs524 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data221 === "abs") || (data221 === "sqrt")) || (data221 === "exp")) || (data221 === "log")) || (data221 === "log10")) || (data221 === "floor")) || (data221 === "ceil")) || (data221 === "sin")) || (data221 === "cos")) || (data221 === "tan")) || (data221 === "asin")) || (data221 === "acos")) || (data221 === "sinh")) || (data221 === "cosh")) || (data221 === "tanh")) || (data221 === "asinh")) || (data221 === "acosh")) || (data221 === "atanh")) || (data221 === "cbrt")) || (data221 === "abs2")) || (data221 === "inv")) || (data221 === "log2")) || (data221 === "log1p")) || (data221 === "exp2")) || (data221 === "expm1")) || (data221 === "deg2rad")) || (data221 === "rad2deg")) || (data221 === "sec")) || (data221 === "csc")) || (data221 === "cot")) || (data221 === "asec")) || (data221 === "acsc")) || (data221 === "acot")) || (data221 === "sech")) || (data221 === "csch")) || (data221 === "coth")) || (data221 === "asech")) || (data221 === "acsch")) || (data221 === "acoth")) || (data221 === "sind")) || (data221 === "cosd")) || (data221 === "tand")) || (data221 === "secd")) || (data221 === "cscd")) || (data221 === "cotd")) || (data221 === "asind")) || (data221 === "acosd")) || (data221 === "atand")) || (data221 === "asecd")) || (data221 === "acscd")) || (data221 === "acotd")) || (data221 === "erf")) || (data221 === "erfinv")) || (data221 === "erfc")) || (data221 === "erfcinv")) || (data221 === "erfi")) || (data221 === "erfcx")) || (data221 === "dawson")) || (data221 === "gamma")) || (data221 === "lgamma")) || (data221 === "digamma")) || (data221 === "invdigamma")) || (data221 === "trigamma")) || (data221 === "airyai")) || (data221 === "airybi")) || (data221 === "airyaiprime")) || (data221 === "airybiprime")) || (data221 === "besselj0")) || (data221 === "besselj1")) || (data221 === "bessely0")) || (data221 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid221 = _errs524 === errors;
}
else {
var valid221 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "erfcx"){
const _errs525 = errors;
if(errors === _errs525){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing76;
if((data.args === undefined) && (missing76 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing76}}];
return false;
}
else {
if(data.args !== undefined){
let data222 = data.args;
const _errs527 = errors;
if(errors === _errs527){
if(Array.isArray(data222)){
if(data222.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data222.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid225 = true;
const len71 = data222.length;
for(let i71=0; i71<len71; i71++){
let data223 = data222[i71];
const _errs529 = errors;
if(((!((typeof data223 == "number") && (isFinite(data223)))) && (typeof data223 !== "string")) && (!(data223 && typeof data223 == "object" && !Array.isArray(data223)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i71,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid225 = _errs529 === errors;
if(!valid225){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid224 = _errs527 === errors;
}
else {
var valid224 = true;
}
if(valid224){
if(data.type !== undefined){
let data224 = data.type;
const _errs531 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data224 === "abs") || (data224 === "sqrt")) || (data224 === "exp")) || (data224 === "log")) || (data224 === "log10")) || (data224 === "floor")) || (data224 === "ceil")) || (data224 === "sin")) || (data224 === "cos")) || (data224 === "tan")) || (data224 === "asin")) || (data224 === "acos")) || (data224 === "sinh")) || (data224 === "cosh")) || (data224 === "tanh")) || (data224 === "asinh")) || (data224 === "acosh")) || (data224 === "atanh")) || (data224 === "cbrt")) || (data224 === "abs2")) || (data224 === "inv")) || (data224 === "log2")) || (data224 === "log1p")) || (data224 === "exp2")) || (data224 === "expm1")) || (data224 === "deg2rad")) || (data224 === "rad2deg")) || (data224 === "sec")) || (data224 === "csc")) || (data224 === "cot")) || (data224 === "asec")) || (data224 === "acsc")) || (data224 === "acot")) || (data224 === "sech")) || (data224 === "csch")) || (data224 === "coth")) || (data224 === "asech")) || (data224 === "acsch")) || (data224 === "acoth")) || (data224 === "sind")) || (data224 === "cosd")) || (data224 === "tand")) || (data224 === "secd")) || (data224 === "cscd")) || (data224 === "cotd")) || (data224 === "asind")) || (data224 === "acosd")) || (data224 === "atand")) || (data224 === "asecd")) || (data224 === "acscd")) || (data224 === "acotd")) || (data224 === "erf")) || (data224 === "erfinv")) || (data224 === "erfc")) || (data224 === "erfcinv")) || (data224 === "erfi")) || (data224 === "erfcx")) || (data224 === "dawson")) || (data224 === "gamma")) || (data224 === "lgamma")) || (data224 === "digamma")) || (data224 === "invdigamma")) || (data224 === "trigamma")) || (data224 === "airyai")) || (data224 === "airybi")) || (data224 === "airyaiprime")) || (data224 === "airybiprime")) || (data224 === "besselj0")) || (data224 === "besselj1")) || (data224 === "bessely0")) || (data224 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid224 = _errs531 === errors;
}
else {
var valid224 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "dawson"){
const _errs532 = errors;
if(errors === _errs532){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing77;
if((data.args === undefined) && (missing77 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing77}}];
return false;
}
else {
if(data.args !== undefined){
let data225 = data.args;
const _errs534 = errors;
if(errors === _errs534){
if(Array.isArray(data225)){
if(data225.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data225.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid228 = true;
const len72 = data225.length;
for(let i72=0; i72<len72; i72++){
let data226 = data225[i72];
const _errs536 = errors;
if(((!((typeof data226 == "number") && (isFinite(data226)))) && (typeof data226 !== "string")) && (!(data226 && typeof data226 == "object" && !Array.isArray(data226)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i72,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid228 = _errs536 === errors;
if(!valid228){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid227 = _errs534 === errors;
}
else {
var valid227 = true;
}
if(valid227){
if(data.type !== undefined){
let data227 = data.type;
const _errs538 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data227 === "abs") || (data227 === "sqrt")) || (data227 === "exp")) || (data227 === "log")) || (data227 === "log10")) || (data227 === "floor")) || (data227 === "ceil")) || (data227 === "sin")) || (data227 === "cos")) || (data227 === "tan")) || (data227 === "asin")) || (data227 === "acos")) || (data227 === "sinh")) || (data227 === "cosh")) || (data227 === "tanh")) || (data227 === "asinh")) || (data227 === "acosh")) || (data227 === "atanh")) || (data227 === "cbrt")) || (data227 === "abs2")) || (data227 === "inv")) || (data227 === "log2")) || (data227 === "log1p")) || (data227 === "exp2")) || (data227 === "expm1")) || (data227 === "deg2rad")) || (data227 === "rad2deg")) || (data227 === "sec")) || (data227 === "csc")) || (data227 === "cot")) || (data227 === "asec")) || (data227 === "acsc")) || (data227 === "acot")) || (data227 === "sech")) || (data227 === "csch")) || (data227 === "coth")) || (data227 === "asech")) || (data227 === "acsch")) || (data227 === "acoth")) || (data227 === "sind")) || (data227 === "cosd")) || (data227 === "tand")) || (data227 === "secd")) || (data227 === "cscd")) || (data227 === "cotd")) || (data227 === "asind")) || (data227 === "acosd")) || (data227 === "atand")) || (data227 === "asecd")) || (data227 === "acscd")) || (data227 === "acotd")) || (data227 === "erf")) || (data227 === "erfinv")) || (data227 === "erfc")) || (data227 === "erfcinv")) || (data227 === "erfi")) || (data227 === "erfcx")) || (data227 === "dawson")) || (data227 === "gamma")) || (data227 === "lgamma")) || (data227 === "digamma")) || (data227 === "invdigamma")) || (data227 === "trigamma")) || (data227 === "airyai")) || (data227 === "airybi")) || (data227 === "airyaiprime")) || (data227 === "airybiprime")) || (data227 === "besselj0")) || (data227 === "besselj1")) || (data227 === "bessely0")) || (data227 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid227 = _errs538 === errors;
}
else {
var valid227 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "gamma"){
const _errs539 = errors;
if(errors === _errs539){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing78;
if((data.args === undefined) && (missing78 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing78}}];
return false;
}
else {
if(data.args !== undefined){
let data228 = data.args;
const _errs541 = errors;
if(errors === _errs541){
if(Array.isArray(data228)){
if(data228.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data228.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid231 = true;
const len73 = data228.length;
for(let i73=0; i73<len73; i73++){
let data229 = data228[i73];
const _errs543 = errors;
if(((!((typeof data229 == "number") && (isFinite(data229)))) && (typeof data229 !== "string")) && (!(data229 && typeof data229 == "object" && !Array.isArray(data229)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i73,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid231 = _errs543 === errors;
if(!valid231){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid230 = _errs541 === errors;
}
else {
var valid230 = true;
}
if(valid230){
if(data.type !== undefined){
let data230 = data.type;
const _errs545 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data230 === "abs") || (data230 === "sqrt")) || (data230 === "exp")) || (data230 === "log")) || (data230 === "log10")) || (data230 === "floor")) || (data230 === "ceil")) || (data230 === "sin")) || (data230 === "cos")) || (data230 === "tan")) || (data230 === "asin")) || (data230 === "acos")) || (data230 === "sinh")) || (data230 === "cosh")) || (data230 === "tanh")) || (data230 === "asinh")) || (data230 === "acosh")) || (data230 === "atanh")) || (data230 === "cbrt")) || (data230 === "abs2")) || (data230 === "inv")) || (data230 === "log2")) || (data230 === "log1p")) || (data230 === "exp2")) || (data230 === "expm1")) || (data230 === "deg2rad")) || (data230 === "rad2deg")) || (data230 === "sec")) || (data230 === "csc")) || (data230 === "cot")) || (data230 === "asec")) || (data230 === "acsc")) || (data230 === "acot")) || (data230 === "sech")) || (data230 === "csch")) || (data230 === "coth")) || (data230 === "asech")) || (data230 === "acsch")) || (data230 === "acoth")) || (data230 === "sind")) || (data230 === "cosd")) || (data230 === "tand")) || (data230 === "secd")) || (data230 === "cscd")) || (data230 === "cotd")) || (data230 === "asind")) || (data230 === "acosd")) || (data230 === "atand")) || (data230 === "asecd")) || (data230 === "acscd")) || (data230 === "acotd")) || (data230 === "erf")) || (data230 === "erfinv")) || (data230 === "erfc")) || (data230 === "erfcinv")) || (data230 === "erfi")) || (data230 === "erfcx")) || (data230 === "dawson")) || (data230 === "gamma")) || (data230 === "lgamma")) || (data230 === "digamma")) || (data230 === "invdigamma")) || (data230 === "trigamma")) || (data230 === "airyai")) || (data230 === "airybi")) || (data230 === "airyaiprime")) || (data230 === "airybiprime")) || (data230 === "besselj0")) || (data230 === "besselj1")) || (data230 === "bessely0")) || (data230 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid230 = _errs545 === errors;
}
else {
var valid230 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "lgamma"){
const _errs546 = errors;
if(errors === _errs546){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing79;
if((data.args === undefined) && (missing79 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing79}}];
return false;
}
else {
if(data.args !== undefined){
let data231 = data.args;
const _errs548 = errors;
if(errors === _errs548){
if(Array.isArray(data231)){
if(data231.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data231.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid234 = true;
const len74 = data231.length;
for(let i74=0; i74<len74; i74++){
let data232 = data231[i74];
const _errs550 = errors;
if(((!((typeof data232 == "number") && (isFinite(data232)))) && (typeof data232 !== "string")) && (!(data232 && typeof data232 == "object" && !Array.isArray(data232)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i74,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid234 = _errs550 === errors;
if(!valid234){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid233 = _errs548 === errors;
}
else {
var valid233 = true;
}
if(valid233){
if(data.type !== undefined){
let data233 = data.type;
const _errs552 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data233 === "abs") || (data233 === "sqrt")) || (data233 === "exp")) || (data233 === "log")) || (data233 === "log10")) || (data233 === "floor")) || (data233 === "ceil")) || (data233 === "sin")) || (data233 === "cos")) || (data233 === "tan")) || (data233 === "asin")) || (data233 === "acos")) || (data233 === "sinh")) || (data233 === "cosh")) || (data233 === "tanh")) || (data233 === "asinh")) || (data233 === "acosh")) || (data233 === "atanh")) || (data233 === "cbrt")) || (data233 === "abs2")) || (data233 === "inv")) || (data233 === "log2")) || (data233 === "log1p")) || (data233 === "exp2")) || (data233 === "expm1")) || (data233 === "deg2rad")) || (data233 === "rad2deg")) || (data233 === "sec")) || (data233 === "csc")) || (data233 === "cot")) || (data233 === "asec")) || (data233 === "acsc")) || (data233 === "acot")) || (data233 === "sech")) || (data233 === "csch")) || (data233 === "coth")) || (data233 === "asech")) || (data233 === "acsch")) || (data233 === "acoth")) || (data233 === "sind")) || (data233 === "cosd")) || (data233 === "tand")) || (data233 === "secd")) || (data233 === "cscd")) || (data233 === "cotd")) || (data233 === "asind")) || (data233 === "acosd")) || (data233 === "atand")) || (data233 === "asecd")) || (data233 === "acscd")) || (data233 === "acotd")) || (data233 === "erf")) || (data233 === "erfinv")) || (data233 === "erfc")) || (data233 === "erfcinv")) || (data233 === "erfi")) || (data233 === "erfcx")) || (data233 === "dawson")) || (data233 === "gamma")) || (data233 === "lgamma")) || (data233 === "digamma")) || (data233 === "invdigamma")) || (data233 === "trigamma")) || (data233 === "airyai")) || (data233 === "airybi")) || (data233 === "airyaiprime")) || (data233 === "airybiprime")) || (data233 === "besselj0")) || (data233 === "besselj1")) || (data233 === "bessely0")) || (data233 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid233 = _errs552 === errors;
}
else {
var valid233 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "digamma"){
const _errs553 = errors;
if(errors === _errs553){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing80;
if((data.args === undefined) && (missing80 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing80}}];
return false;
}
else {
if(data.args !== undefined){
let data234 = data.args;
const _errs555 = errors;
if(errors === _errs555){
if(Array.isArray(data234)){
if(data234.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data234.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid237 = true;
const len75 = data234.length;
for(let i75=0; i75<len75; i75++){
let data235 = data234[i75];
const _errs557 = errors;
if(((!((typeof data235 == "number") && (isFinite(data235)))) && (typeof data235 !== "string")) && (!(data235 && typeof data235 == "object" && !Array.isArray(data235)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i75,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid237 = _errs557 === errors;
if(!valid237){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid236 = _errs555 === errors;
}
else {
var valid236 = true;
}
if(valid236){
if(data.type !== undefined){
let data236 = data.type;
const _errs559 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data236 === "abs") || (data236 === "sqrt")) || (data236 === "exp")) || (data236 === "log")) || (data236 === "log10")) || (data236 === "floor")) || (data236 === "ceil")) || (data236 === "sin")) || (data236 === "cos")) || (data236 === "tan")) || (data236 === "asin")) || (data236 === "acos")) || (data236 === "sinh")) || (data236 === "cosh")) || (data236 === "tanh")) || (data236 === "asinh")) || (data236 === "acosh")) || (data236 === "atanh")) || (data236 === "cbrt")) || (data236 === "abs2")) || (data236 === "inv")) || (data236 === "log2")) || (data236 === "log1p")) || (data236 === "exp2")) || (data236 === "expm1")) || (data236 === "deg2rad")) || (data236 === "rad2deg")) || (data236 === "sec")) || (data236 === "csc")) || (data236 === "cot")) || (data236 === "asec")) || (data236 === "acsc")) || (data236 === "acot")) || (data236 === "sech")) || (data236 === "csch")) || (data236 === "coth")) || (data236 === "asech")) || (data236 === "acsch")) || (data236 === "acoth")) || (data236 === "sind")) || (data236 === "cosd")) || (data236 === "tand")) || (data236 === "secd")) || (data236 === "cscd")) || (data236 === "cotd")) || (data236 === "asind")) || (data236 === "acosd")) || (data236 === "atand")) || (data236 === "asecd")) || (data236 === "acscd")) || (data236 === "acotd")) || (data236 === "erf")) || (data236 === "erfinv")) || (data236 === "erfc")) || (data236 === "erfcinv")) || (data236 === "erfi")) || (data236 === "erfcx")) || (data236 === "dawson")) || (data236 === "gamma")) || (data236 === "lgamma")) || (data236 === "digamma")) || (data236 === "invdigamma")) || (data236 === "trigamma")) || (data236 === "airyai")) || (data236 === "airybi")) || (data236 === "airyaiprime")) || (data236 === "airybiprime")) || (data236 === "besselj0")) || (data236 === "besselj1")) || (data236 === "bessely0")) || (data236 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid236 = _errs559 === errors;
}
else {
var valid236 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "invdigamma"){
const _errs560 = errors;
if(errors === _errs560){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing81;
if((data.args === undefined) && (missing81 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing81}}];
return false;
}
else {
if(data.args !== undefined){
let data237 = data.args;
const _errs562 = errors;
if(errors === _errs562){
if(Array.isArray(data237)){
if(data237.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data237.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid240 = true;
const len76 = data237.length;
for(let i76=0; i76<len76; i76++){
let data238 = data237[i76];
const _errs564 = errors;
if(((!((typeof data238 == "number") && (isFinite(data238)))) && (typeof data238 !== "string")) && (!(data238 && typeof data238 == "object" && !Array.isArray(data238)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i76,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid240 = _errs564 === errors;
if(!valid240){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid239 = _errs562 === errors;
}
else {
var valid239 = true;
}
if(valid239){
if(data.type !== undefined){
let data239 = data.type;
const _errs566 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data239 === "abs") || (data239 === "sqrt")) || (data239 === "exp")) || (data239 === "log")) || (data239 === "log10")) || (data239 === "floor")) || (data239 === "ceil")) || (data239 === "sin")) || (data239 === "cos")) || (data239 === "tan")) || (data239 === "asin")) || (data239 === "acos")) || (data239 === "sinh")) || (data239 === "cosh")) || (data239 === "tanh")) || (data239 === "asinh")) || (data239 === "acosh")) || (data239 === "atanh")) || (data239 === "cbrt")) || (data239 === "abs2")) || (data239 === "inv")) || (data239 === "log2")) || (data239 === "log1p")) || (data239 === "exp2")) || (data239 === "expm1")) || (data239 === "deg2rad")) || (data239 === "rad2deg")) || (data239 === "sec")) || (data239 === "csc")) || (data239 === "cot")) || (data239 === "asec")) || (data239 === "acsc")) || (data239 === "acot")) || (data239 === "sech")) || (data239 === "csch")) || (data239 === "coth")) || (data239 === "asech")) || (data239 === "acsch")) || (data239 === "acoth")) || (data239 === "sind")) || (data239 === "cosd")) || (data239 === "tand")) || (data239 === "secd")) || (data239 === "cscd")) || (data239 === "cotd")) || (data239 === "asind")) || (data239 === "acosd")) || (data239 === "atand")) || (data239 === "asecd")) || (data239 === "acscd")) || (data239 === "acotd")) || (data239 === "erf")) || (data239 === "erfinv")) || (data239 === "erfc")) || (data239 === "erfcinv")) || (data239 === "erfi")) || (data239 === "erfcx")) || (data239 === "dawson")) || (data239 === "gamma")) || (data239 === "lgamma")) || (data239 === "digamma")) || (data239 === "invdigamma")) || (data239 === "trigamma")) || (data239 === "airyai")) || (data239 === "airybi")) || (data239 === "airyaiprime")) || (data239 === "airybiprime")) || (data239 === "besselj0")) || (data239 === "besselj1")) || (data239 === "bessely0")) || (data239 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid239 = _errs566 === errors;
}
else {
var valid239 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "trigamma"){
const _errs567 = errors;
if(errors === _errs567){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing82;
if((data.args === undefined) && (missing82 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing82}}];
return false;
}
else {
if(data.args !== undefined){
let data240 = data.args;
const _errs569 = errors;
if(errors === _errs569){
if(Array.isArray(data240)){
if(data240.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data240.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid243 = true;
const len77 = data240.length;
for(let i77=0; i77<len77; i77++){
let data241 = data240[i77];
const _errs571 = errors;
if(((!((typeof data241 == "number") && (isFinite(data241)))) && (typeof data241 !== "string")) && (!(data241 && typeof data241 == "object" && !Array.isArray(data241)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i77,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid243 = _errs571 === errors;
if(!valid243){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid242 = _errs569 === errors;
}
else {
var valid242 = true;
}
if(valid242){
if(data.type !== undefined){
let data242 = data.type;
const _errs573 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data242 === "abs") || (data242 === "sqrt")) || (data242 === "exp")) || (data242 === "log")) || (data242 === "log10")) || (data242 === "floor")) || (data242 === "ceil")) || (data242 === "sin")) || (data242 === "cos")) || (data242 === "tan")) || (data242 === "asin")) || (data242 === "acos")) || (data242 === "sinh")) || (data242 === "cosh")) || (data242 === "tanh")) || (data242 === "asinh")) || (data242 === "acosh")) || (data242 === "atanh")) || (data242 === "cbrt")) || (data242 === "abs2")) || (data242 === "inv")) || (data242 === "log2")) || (data242 === "log1p")) || (data242 === "exp2")) || (data242 === "expm1")) || (data242 === "deg2rad")) || (data242 === "rad2deg")) || (data242 === "sec")) || (data242 === "csc")) || (data242 === "cot")) || (data242 === "asec")) || (data242 === "acsc")) || (data242 === "acot")) || (data242 === "sech")) || (data242 === "csch")) || (data242 === "coth")) || (data242 === "asech")) || (data242 === "acsch")) || (data242 === "acoth")) || (data242 === "sind")) || (data242 === "cosd")) || (data242 === "tand")) || (data242 === "secd")) || (data242 === "cscd")) || (data242 === "cotd")) || (data242 === "asind")) || (data242 === "acosd")) || (data242 === "atand")) || (data242 === "asecd")) || (data242 === "acscd")) || (data242 === "acotd")) || (data242 === "erf")) || (data242 === "erfinv")) || (data242 === "erfc")) || (data242 === "erfcinv")) || (data242 === "erfi")) || (data242 === "erfcx")) || (data242 === "dawson")) || (data242 === "gamma")) || (data242 === "lgamma")) || (data242 === "digamma")) || (data242 === "invdigamma")) || (data242 === "trigamma")) || (data242 === "airyai")) || (data242 === "airybi")) || (data242 === "airyaiprime")) || (data242 === "airybiprime")) || (data242 === "besselj0")) || (data242 === "besselj1")) || (data242 === "bessely0")) || (data242 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid242 = _errs573 === errors;
}
else {
var valid242 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airyai"){
const _errs574 = errors;
if(errors === _errs574){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing83;
if((data.args === undefined) && (missing83 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing83}}];
return false;
}
else {
if(data.args !== undefined){
let data243 = data.args;
const _errs576 = errors;
if(errors === _errs576){
if(Array.isArray(data243)){
if(data243.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data243.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid246 = true;
const len78 = data243.length;
for(let i78=0; i78<len78; i78++){
let data244 = data243[i78];
const _errs578 = errors;
if(((!((typeof data244 == "number") && (isFinite(data244)))) && (typeof data244 !== "string")) && (!(data244 && typeof data244 == "object" && !Array.isArray(data244)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i78,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid246 = _errs578 === errors;
if(!valid246){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid245 = _errs576 === errors;
}
else {
var valid245 = true;
}
if(valid245){
if(data.type !== undefined){
let data245 = data.type;
const _errs580 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data245 === "abs") || (data245 === "sqrt")) || (data245 === "exp")) || (data245 === "log")) || (data245 === "log10")) || (data245 === "floor")) || (data245 === "ceil")) || (data245 === "sin")) || (data245 === "cos")) || (data245 === "tan")) || (data245 === "asin")) || (data245 === "acos")) || (data245 === "sinh")) || (data245 === "cosh")) || (data245 === "tanh")) || (data245 === "asinh")) || (data245 === "acosh")) || (data245 === "atanh")) || (data245 === "cbrt")) || (data245 === "abs2")) || (data245 === "inv")) || (data245 === "log2")) || (data245 === "log1p")) || (data245 === "exp2")) || (data245 === "expm1")) || (data245 === "deg2rad")) || (data245 === "rad2deg")) || (data245 === "sec")) || (data245 === "csc")) || (data245 === "cot")) || (data245 === "asec")) || (data245 === "acsc")) || (data245 === "acot")) || (data245 === "sech")) || (data245 === "csch")) || (data245 === "coth")) || (data245 === "asech")) || (data245 === "acsch")) || (data245 === "acoth")) || (data245 === "sind")) || (data245 === "cosd")) || (data245 === "tand")) || (data245 === "secd")) || (data245 === "cscd")) || (data245 === "cotd")) || (data245 === "asind")) || (data245 === "acosd")) || (data245 === "atand")) || (data245 === "asecd")) || (data245 === "acscd")) || (data245 === "acotd")) || (data245 === "erf")) || (data245 === "erfinv")) || (data245 === "erfc")) || (data245 === "erfcinv")) || (data245 === "erfi")) || (data245 === "erfcx")) || (data245 === "dawson")) || (data245 === "gamma")) || (data245 === "lgamma")) || (data245 === "digamma")) || (data245 === "invdigamma")) || (data245 === "trigamma")) || (data245 === "airyai")) || (data245 === "airybi")) || (data245 === "airyaiprime")) || (data245 === "airybiprime")) || (data245 === "besselj0")) || (data245 === "besselj1")) || (data245 === "bessely0")) || (data245 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid245 = _errs580 === errors;
}
else {
var valid245 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airybi"){
const _errs581 = errors;
if(errors === _errs581){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing84;
if((data.args === undefined) && (missing84 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing84}}];
return false;
}
else {
if(data.args !== undefined){
let data246 = data.args;
const _errs583 = errors;
if(errors === _errs583){
if(Array.isArray(data246)){
if(data246.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data246.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid249 = true;
const len79 = data246.length;
for(let i79=0; i79<len79; i79++){
let data247 = data246[i79];
const _errs585 = errors;
if(((!((typeof data247 == "number") && (isFinite(data247)))) && (typeof data247 !== "string")) && (!(data247 && typeof data247 == "object" && !Array.isArray(data247)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i79,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid249 = _errs585 === errors;
if(!valid249){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid248 = _errs583 === errors;
}
else {
var valid248 = true;
}
if(valid248){
if(data.type !== undefined){
let data248 = data.type;
const _errs587 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data248 === "abs") || (data248 === "sqrt")) || (data248 === "exp")) || (data248 === "log")) || (data248 === "log10")) || (data248 === "floor")) || (data248 === "ceil")) || (data248 === "sin")) || (data248 === "cos")) || (data248 === "tan")) || (data248 === "asin")) || (data248 === "acos")) || (data248 === "sinh")) || (data248 === "cosh")) || (data248 === "tanh")) || (data248 === "asinh")) || (data248 === "acosh")) || (data248 === "atanh")) || (data248 === "cbrt")) || (data248 === "abs2")) || (data248 === "inv")) || (data248 === "log2")) || (data248 === "log1p")) || (data248 === "exp2")) || (data248 === "expm1")) || (data248 === "deg2rad")) || (data248 === "rad2deg")) || (data248 === "sec")) || (data248 === "csc")) || (data248 === "cot")) || (data248 === "asec")) || (data248 === "acsc")) || (data248 === "acot")) || (data248 === "sech")) || (data248 === "csch")) || (data248 === "coth")) || (data248 === "asech")) || (data248 === "acsch")) || (data248 === "acoth")) || (data248 === "sind")) || (data248 === "cosd")) || (data248 === "tand")) || (data248 === "secd")) || (data248 === "cscd")) || (data248 === "cotd")) || (data248 === "asind")) || (data248 === "acosd")) || (data248 === "atand")) || (data248 === "asecd")) || (data248 === "acscd")) || (data248 === "acotd")) || (data248 === "erf")) || (data248 === "erfinv")) || (data248 === "erfc")) || (data248 === "erfcinv")) || (data248 === "erfi")) || (data248 === "erfcx")) || (data248 === "dawson")) || (data248 === "gamma")) || (data248 === "lgamma")) || (data248 === "digamma")) || (data248 === "invdigamma")) || (data248 === "trigamma")) || (data248 === "airyai")) || (data248 === "airybi")) || (data248 === "airyaiprime")) || (data248 === "airybiprime")) || (data248 === "besselj0")) || (data248 === "besselj1")) || (data248 === "bessely0")) || (data248 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid248 = _errs587 === errors;
}
else {
var valid248 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airyaiprime"){
const _errs588 = errors;
if(errors === _errs588){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing85;
if((data.args === undefined) && (missing85 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing85}}];
return false;
}
else {
if(data.args !== undefined){
let data249 = data.args;
const _errs590 = errors;
if(errors === _errs590){
if(Array.isArray(data249)){
if(data249.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data249.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid252 = true;
const len80 = data249.length;
for(let i80=0; i80<len80; i80++){
let data250 = data249[i80];
const _errs592 = errors;
if(((!((typeof data250 == "number") && (isFinite(data250)))) && (typeof data250 !== "string")) && (!(data250 && typeof data250 == "object" && !Array.isArray(data250)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i80,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid252 = _errs592 === errors;
if(!valid252){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid251 = _errs590 === errors;
}
else {
var valid251 = true;
}
if(valid251){
if(data.type !== undefined){
let data251 = data.type;
const _errs594 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data251 === "abs") || (data251 === "sqrt")) || (data251 === "exp")) || (data251 === "log")) || (data251 === "log10")) || (data251 === "floor")) || (data251 === "ceil")) || (data251 === "sin")) || (data251 === "cos")) || (data251 === "tan")) || (data251 === "asin")) || (data251 === "acos")) || (data251 === "sinh")) || (data251 === "cosh")) || (data251 === "tanh")) || (data251 === "asinh")) || (data251 === "acosh")) || (data251 === "atanh")) || (data251 === "cbrt")) || (data251 === "abs2")) || (data251 === "inv")) || (data251 === "log2")) || (data251 === "log1p")) || (data251 === "exp2")) || (data251 === "expm1")) || (data251 === "deg2rad")) || (data251 === "rad2deg")) || (data251 === "sec")) || (data251 === "csc")) || (data251 === "cot")) || (data251 === "asec")) || (data251 === "acsc")) || (data251 === "acot")) || (data251 === "sech")) || (data251 === "csch")) || (data251 === "coth")) || (data251 === "asech")) || (data251 === "acsch")) || (data251 === "acoth")) || (data251 === "sind")) || (data251 === "cosd")) || (data251 === "tand")) || (data251 === "secd")) || (data251 === "cscd")) || (data251 === "cotd")) || (data251 === "asind")) || (data251 === "acosd")) || (data251 === "atand")) || (data251 === "asecd")) || (data251 === "acscd")) || (data251 === "acotd")) || (data251 === "erf")) || (data251 === "erfinv")) || (data251 === "erfc")) || (data251 === "erfcinv")) || (data251 === "erfi")) || (data251 === "erfcx")) || (data251 === "dawson")) || (data251 === "gamma")) || (data251 === "lgamma")) || (data251 === "digamma")) || (data251 === "invdigamma")) || (data251 === "trigamma")) || (data251 === "airyai")) || (data251 === "airybi")) || (data251 === "airyaiprime")) || (data251 === "airybiprime")) || (data251 === "besselj0")) || (data251 === "besselj1")) || (data251 === "bessely0")) || (data251 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid251 = _errs594 === errors;
}
else {
var valid251 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "airybiprime"){
const _errs595 = errors;
if(errors === _errs595){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing86;
if((data.args === undefined) && (missing86 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing86}}];
return false;
}
else {
if(data.args !== undefined){
let data252 = data.args;
const _errs597 = errors;
if(errors === _errs597){
if(Array.isArray(data252)){
if(data252.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data252.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid255 = true;
const len81 = data252.length;
for(let i81=0; i81<len81; i81++){
let data253 = data252[i81];
const _errs599 = errors;
if(((!((typeof data253 == "number") && (isFinite(data253)))) && (typeof data253 !== "string")) && (!(data253 && typeof data253 == "object" && !Array.isArray(data253)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i81,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid255 = _errs599 === errors;
if(!valid255){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid254 = _errs597 === errors;
}
else {
var valid254 = true;
}
if(valid254){
if(data.type !== undefined){
let data254 = data.type;
const _errs601 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data254 === "abs") || (data254 === "sqrt")) || (data254 === "exp")) || (data254 === "log")) || (data254 === "log10")) || (data254 === "floor")) || (data254 === "ceil")) || (data254 === "sin")) || (data254 === "cos")) || (data254 === "tan")) || (data254 === "asin")) || (data254 === "acos")) || (data254 === "sinh")) || (data254 === "cosh")) || (data254 === "tanh")) || (data254 === "asinh")) || (data254 === "acosh")) || (data254 === "atanh")) || (data254 === "cbrt")) || (data254 === "abs2")) || (data254 === "inv")) || (data254 === "log2")) || (data254 === "log1p")) || (data254 === "exp2")) || (data254 === "expm1")) || (data254 === "deg2rad")) || (data254 === "rad2deg")) || (data254 === "sec")) || (data254 === "csc")) || (data254 === "cot")) || (data254 === "asec")) || (data254 === "acsc")) || (data254 === "acot")) || (data254 === "sech")) || (data254 === "csch")) || (data254 === "coth")) || (data254 === "asech")) || (data254 === "acsch")) || (data254 === "acoth")) || (data254 === "sind")) || (data254 === "cosd")) || (data254 === "tand")) || (data254 === "secd")) || (data254 === "cscd")) || (data254 === "cotd")) || (data254 === "asind")) || (data254 === "acosd")) || (data254 === "atand")) || (data254 === "asecd")) || (data254 === "acscd")) || (data254 === "acotd")) || (data254 === "erf")) || (data254 === "erfinv")) || (data254 === "erfc")) || (data254 === "erfcinv")) || (data254 === "erfi")) || (data254 === "erfcx")) || (data254 === "dawson")) || (data254 === "gamma")) || (data254 === "lgamma")) || (data254 === "digamma")) || (data254 === "invdigamma")) || (data254 === "trigamma")) || (data254 === "airyai")) || (data254 === "airybi")) || (data254 === "airyaiprime")) || (data254 === "airybiprime")) || (data254 === "besselj0")) || (data254 === "besselj1")) || (data254 === "bessely0")) || (data254 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid254 = _errs601 === errors;
}
else {
var valid254 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "besselj0"){
const _errs602 = errors;
if(errors === _errs602){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing87;
if((data.args === undefined) && (missing87 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing87}}];
return false;
}
else {
if(data.args !== undefined){
let data255 = data.args;
const _errs604 = errors;
if(errors === _errs604){
if(Array.isArray(data255)){
if(data255.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data255.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid258 = true;
const len82 = data255.length;
for(let i82=0; i82<len82; i82++){
let data256 = data255[i82];
const _errs606 = errors;
if(((!((typeof data256 == "number") && (isFinite(data256)))) && (typeof data256 !== "string")) && (!(data256 && typeof data256 == "object" && !Array.isArray(data256)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i82,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid258 = _errs606 === errors;
if(!valid258){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid257 = _errs604 === errors;
}
else {
var valid257 = true;
}
if(valid257){
if(data.type !== undefined){
let data257 = data.type;
const _errs608 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data257 === "abs") || (data257 === "sqrt")) || (data257 === "exp")) || (data257 === "log")) || (data257 === "log10")) || (data257 === "floor")) || (data257 === "ceil")) || (data257 === "sin")) || (data257 === "cos")) || (data257 === "tan")) || (data257 === "asin")) || (data257 === "acos")) || (data257 === "sinh")) || (data257 === "cosh")) || (data257 === "tanh")) || (data257 === "asinh")) || (data257 === "acosh")) || (data257 === "atanh")) || (data257 === "cbrt")) || (data257 === "abs2")) || (data257 === "inv")) || (data257 === "log2")) || (data257 === "log1p")) || (data257 === "exp2")) || (data257 === "expm1")) || (data257 === "deg2rad")) || (data257 === "rad2deg")) || (data257 === "sec")) || (data257 === "csc")) || (data257 === "cot")) || (data257 === "asec")) || (data257 === "acsc")) || (data257 === "acot")) || (data257 === "sech")) || (data257 === "csch")) || (data257 === "coth")) || (data257 === "asech")) || (data257 === "acsch")) || (data257 === "acoth")) || (data257 === "sind")) || (data257 === "cosd")) || (data257 === "tand")) || (data257 === "secd")) || (data257 === "cscd")) || (data257 === "cotd")) || (data257 === "asind")) || (data257 === "acosd")) || (data257 === "atand")) || (data257 === "asecd")) || (data257 === "acscd")) || (data257 === "acotd")) || (data257 === "erf")) || (data257 === "erfinv")) || (data257 === "erfc")) || (data257 === "erfcinv")) || (data257 === "erfi")) || (data257 === "erfcx")) || (data257 === "dawson")) || (data257 === "gamma")) || (data257 === "lgamma")) || (data257 === "digamma")) || (data257 === "invdigamma")) || (data257 === "trigamma")) || (data257 === "airyai")) || (data257 === "airybi")) || (data257 === "airyaiprime")) || (data257 === "airybiprime")) || (data257 === "besselj0")) || (data257 === "besselj1")) || (data257 === "bessely0")) || (data257 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid257 = _errs608 === errors;
}
else {
var valid257 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "besselj1"){
const _errs609 = errors;
if(errors === _errs609){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing88;
if((data.args === undefined) && (missing88 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing88}}];
return false;
}
else {
if(data.args !== undefined){
let data258 = data.args;
const _errs611 = errors;
if(errors === _errs611){
if(Array.isArray(data258)){
if(data258.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data258.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid261 = true;
const len83 = data258.length;
for(let i83=0; i83<len83; i83++){
let data259 = data258[i83];
const _errs613 = errors;
if(((!((typeof data259 == "number") && (isFinite(data259)))) && (typeof data259 !== "string")) && (!(data259 && typeof data259 == "object" && !Array.isArray(data259)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i83,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid261 = _errs613 === errors;
if(!valid261){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid260 = _errs611 === errors;
}
else {
var valid260 = true;
}
if(valid260){
if(data.type !== undefined){
let data260 = data.type;
const _errs615 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data260 === "abs") || (data260 === "sqrt")) || (data260 === "exp")) || (data260 === "log")) || (data260 === "log10")) || (data260 === "floor")) || (data260 === "ceil")) || (data260 === "sin")) || (data260 === "cos")) || (data260 === "tan")) || (data260 === "asin")) || (data260 === "acos")) || (data260 === "sinh")) || (data260 === "cosh")) || (data260 === "tanh")) || (data260 === "asinh")) || (data260 === "acosh")) || (data260 === "atanh")) || (data260 === "cbrt")) || (data260 === "abs2")) || (data260 === "inv")) || (data260 === "log2")) || (data260 === "log1p")) || (data260 === "exp2")) || (data260 === "expm1")) || (data260 === "deg2rad")) || (data260 === "rad2deg")) || (data260 === "sec")) || (data260 === "csc")) || (data260 === "cot")) || (data260 === "asec")) || (data260 === "acsc")) || (data260 === "acot")) || (data260 === "sech")) || (data260 === "csch")) || (data260 === "coth")) || (data260 === "asech")) || (data260 === "acsch")) || (data260 === "acoth")) || (data260 === "sind")) || (data260 === "cosd")) || (data260 === "tand")) || (data260 === "secd")) || (data260 === "cscd")) || (data260 === "cotd")) || (data260 === "asind")) || (data260 === "acosd")) || (data260 === "atand")) || (data260 === "asecd")) || (data260 === "acscd")) || (data260 === "acotd")) || (data260 === "erf")) || (data260 === "erfinv")) || (data260 === "erfc")) || (data260 === "erfcinv")) || (data260 === "erfi")) || (data260 === "erfcx")) || (data260 === "dawson")) || (data260 === "gamma")) || (data260 === "lgamma")) || (data260 === "digamma")) || (data260 === "invdigamma")) || (data260 === "trigamma")) || (data260 === "airyai")) || (data260 === "airybi")) || (data260 === "airyaiprime")) || (data260 === "airybiprime")) || (data260 === "besselj0")) || (data260 === "besselj1")) || (data260 === "bessely0")) || (data260 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid260 = _errs615 === errors;
}
else {
var valid260 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "bessely0"){
const _errs616 = errors;
if(errors === _errs616){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing89;
if((data.args === undefined) && (missing89 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing89}}];
return false;
}
else {
if(data.args !== undefined){
let data261 = data.args;
const _errs618 = errors;
if(errors === _errs618){
if(Array.isArray(data261)){
if(data261.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data261.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid264 = true;
const len84 = data261.length;
for(let i84=0; i84<len84; i84++){
let data262 = data261[i84];
const _errs620 = errors;
if(((!((typeof data262 == "number") && (isFinite(data262)))) && (typeof data262 !== "string")) && (!(data262 && typeof data262 == "object" && !Array.isArray(data262)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i84,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid264 = _errs620 === errors;
if(!valid264){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid263 = _errs618 === errors;
}
else {
var valid263 = true;
}
if(valid263){
if(data.type !== undefined){
let data263 = data.type;
const _errs622 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data263 === "abs") || (data263 === "sqrt")) || (data263 === "exp")) || (data263 === "log")) || (data263 === "log10")) || (data263 === "floor")) || (data263 === "ceil")) || (data263 === "sin")) || (data263 === "cos")) || (data263 === "tan")) || (data263 === "asin")) || (data263 === "acos")) || (data263 === "sinh")) || (data263 === "cosh")) || (data263 === "tanh")) || (data263 === "asinh")) || (data263 === "acosh")) || (data263 === "atanh")) || (data263 === "cbrt")) || (data263 === "abs2")) || (data263 === "inv")) || (data263 === "log2")) || (data263 === "log1p")) || (data263 === "exp2")) || (data263 === "expm1")) || (data263 === "deg2rad")) || (data263 === "rad2deg")) || (data263 === "sec")) || (data263 === "csc")) || (data263 === "cot")) || (data263 === "asec")) || (data263 === "acsc")) || (data263 === "acot")) || (data263 === "sech")) || (data263 === "csch")) || (data263 === "coth")) || (data263 === "asech")) || (data263 === "acsch")) || (data263 === "acoth")) || (data263 === "sind")) || (data263 === "cosd")) || (data263 === "tand")) || (data263 === "secd")) || (data263 === "cscd")) || (data263 === "cotd")) || (data263 === "asind")) || (data263 === "acosd")) || (data263 === "atand")) || (data263 === "asecd")) || (data263 === "acscd")) || (data263 === "acotd")) || (data263 === "erf")) || (data263 === "erfinv")) || (data263 === "erfc")) || (data263 === "erfcinv")) || (data263 === "erfi")) || (data263 === "erfcx")) || (data263 === "dawson")) || (data263 === "gamma")) || (data263 === "lgamma")) || (data263 === "digamma")) || (data263 === "invdigamma")) || (data263 === "trigamma")) || (data263 === "airyai")) || (data263 === "airybi")) || (data263 === "airyaiprime")) || (data263 === "airybiprime")) || (data263 === "besselj0")) || (data263 === "besselj1")) || (data263 === "bessely0")) || (data263 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid263 = _errs622 === errors;
}
else {
var valid263 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "bessely1"){
const _errs623 = errors;
if(errors === _errs623){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing90;
if((data.args === undefined) && (missing90 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/required",keyword:"required",params:{missingProperty: missing90}}];
return false;
}
else {
if(data.args !== undefined){
let data264 = data.args;
const _errs625 = errors;
if(errors === _errs625){
if(Array.isArray(data264)){
if(data264.length > 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/maxItems",keyword:"maxItems",params:{limit: 1}}];
return false;
}
else {
if(data264.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid267 = true;
const len85 = data264.length;
for(let i85=0; i85<len85; i85++){
let data265 = data264[i85];
const _errs627 = errors;
if(((!((typeof data265 == "number") && (isFinite(data265)))) && (typeof data265 !== "string")) && (!(data265 && typeof data265 == "object" && !Array.isArray(data265)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i85,schemaPath:"#/else/oneOf/6/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[6].properties.args.items.type}}];
return false;
}
var valid267 = _errs627 === errors;
if(!valid267){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/6/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid266 = _errs625 === errors;
}
else {
var valid266 = true;
}
if(valid266){
if(data.type !== undefined){
let data266 = data.type;
const _errs629 = errors;
if(!(((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((data266 === "abs") || (data266 === "sqrt")) || (data266 === "exp")) || (data266 === "log")) || (data266 === "log10")) || (data266 === "floor")) || (data266 === "ceil")) || (data266 === "sin")) || (data266 === "cos")) || (data266 === "tan")) || (data266 === "asin")) || (data266 === "acos")) || (data266 === "sinh")) || (data266 === "cosh")) || (data266 === "tanh")) || (data266 === "asinh")) || (data266 === "acosh")) || (data266 === "atanh")) || (data266 === "cbrt")) || (data266 === "abs2")) || (data266 === "inv")) || (data266 === "log2")) || (data266 === "log1p")) || (data266 === "exp2")) || (data266 === "expm1")) || (data266 === "deg2rad")) || (data266 === "rad2deg")) || (data266 === "sec")) || (data266 === "csc")) || (data266 === "cot")) || (data266 === "asec")) || (data266 === "acsc")) || (data266 === "acot")) || (data266 === "sech")) || (data266 === "csch")) || (data266 === "coth")) || (data266 === "asech")) || (data266 === "acsch")) || (data266 === "acoth")) || (data266 === "sind")) || (data266 === "cosd")) || (data266 === "tand")) || (data266 === "secd")) || (data266 === "cscd")) || (data266 === "cotd")) || (data266 === "asind")) || (data266 === "acosd")) || (data266 === "atand")) || (data266 === "asecd")) || (data266 === "acscd")) || (data266 === "acotd")) || (data266 === "erf")) || (data266 === "erfinv")) || (data266 === "erfc")) || (data266 === "erfcinv")) || (data266 === "erfi")) || (data266 === "erfcx")) || (data266 === "dawson")) || (data266 === "gamma")) || (data266 === "lgamma")) || (data266 === "digamma")) || (data266 === "invdigamma")) || (data266 === "trigamma")) || (data266 === "airyai")) || (data266 === "airybi")) || (data266 === "airyaiprime")) || (data266 === "airybiprime")) || (data266 === "besselj0")) || (data266 === "besselj1")) || (data266 === "bessely0")) || (data266 === "bessely1"))){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/6/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[6].properties.type.enum}}];
return false;
}
var valid266 = _errs629 === errors;
}
else {
var valid266 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/6/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else if(tag0 === "atan"){
const _errs630 = errors;
if(errors === _errs630){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing91;
if((data.args === undefined) && (missing91 = "args")){
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/7/required",keyword:"required",params:{missingProperty: missing91}}];
return false;
}
else {
if(data.args !== undefined){
let data267 = data.args;
const _errs632 = errors;
if(errors === _errs632){
if(Array.isArray(data267)){
if(data267.length > 2){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/maxItems",keyword:"maxItems",params:{limit: 2}}];
return false;
}
else {
if(data267.length < 1){
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/minItems",keyword:"minItems",params:{limit: 1}}];
return false;
}
else {
var valid270 = true;
const len86 = data267.length;
for(let i86=0; i86<len86; i86++){
let data268 = data267[i86];
const _errs634 = errors;
if(((!((typeof data268 == "number") && (isFinite(data268)))) && (typeof data268 !== "string")) && (!(data268 && typeof data268 == "object" && !Array.isArray(data268)))){
validate46.errors = [{instancePath:instancePath+"/args/" + i86,schemaPath:"#/else/oneOf/7/properties/args/items/type",keyword:"type",params:{type: schema10.else.oneOf[7].properties.args.items.type}}];
return false;
}
var valid270 = _errs634 === errors;
if(!valid270){
break;
}
}
}
}
}
else {
validate46.errors = [{instancePath:instancePath+"/args",schemaPath:"#/else/oneOf/7/properties/args/type",keyword:"type",params:{type: "array"}}];
return false;
}
}
var valid269 = _errs632 === errors;
}
else {
var valid269 = true;
}
if(valid269){
if(data.type !== undefined){
const _errs636 = errors;
if(!(data.type === "atan")){
validate46.errors = [{instancePath:instancePath+"/type",schemaPath:"#/else/oneOf/7/properties/type/enum",keyword:"enum",params:{allowedValues: schema10.else.oneOf[7].properties.type.enum}}];
return false;
}
var valid269 = _errs636 === errors;
}
else {
var valid269 = true;
}
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/oneOf/7/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0}}];
return false;
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0}}];
return false;
}
}
}
else {
validate46.errors = [{instancePath,schemaPath:"#/else/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var _valid0 = _errs3 === errors;
valid0 = _valid0;
}
if(!valid0){
const err1 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "else"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
validate46.errors = vErrors;
return false;
}
validate46.errors = vErrors;
return errors === 0;
}

export const affineTerm = validate47;
const schema18 = {"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}};

function validate47(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.coefficient === undefined) && (missing0 = "coefficient")) || ((data.variable === undefined) && (missing0 = "variable"))){
validate47.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.coefficient !== undefined){
let data0 = data.coefficient;
const _errs1 = errors;
if(!((typeof data0 == "number") && (isFinite(data0)))){
validate47.errors = [{instancePath:instancePath+"/coefficient",schemaPath:"#/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variable !== undefined){
const _errs3 = errors;
if(typeof data.variable !== "string"){
validate47.errors = [{instancePath:instancePath+"/variable",schemaPath:"#/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate47.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate47.errors = vErrors;
return errors === 0;
}

export const quadraticTerm = validate48;
const schema19 = {"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}};

function validate48(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.coefficient === undefined) && (missing0 = "coefficient")) || ((data.variable_1 === undefined) && (missing0 = "variable_1"))) || ((data.variable_2 === undefined) && (missing0 = "variable_2"))){
validate48.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.coefficient !== undefined){
let data0 = data.coefficient;
const _errs1 = errors;
if(!((typeof data0 == "number") && (isFinite(data0)))){
validate48.errors = [{instancePath:instancePath+"/coefficient",schemaPath:"#/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variable_1 !== undefined){
const _errs3 = errors;
if(typeof data.variable_1 !== "string"){
validate48.errors = [{instancePath:instancePath+"/variable_1",schemaPath:"#/properties/variable_1/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.variable_2 !== undefined){
const _errs5 = errors;
if(typeof data.variable_2 !== "string"){
validate48.errors = [{instancePath:instancePath+"/variable_2",schemaPath:"#/properties/variable_2/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
else {
validate48.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate48.errors = vErrors;
return errors === 0;
}

export const vectorAffineTerm = validate49;
const schema20 = {"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable"],"properties":{"coefficient":{"type":"number"},"variable":{"type":"string"}}}}};

function validate49(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.output_index === undefined) && (missing0 = "output_index")) || ((data.scalar_term === undefined) && (missing0 = "scalar_term"))){
validate49.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.output_index !== undefined){
let data0 = data.output_index;
const _errs1 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate49.errors = [{instancePath:instancePath+"/output_index",schemaPath:"#/properties/output_index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs1){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 < 1 || isNaN(data0)){
validate49.errors = [{instancePath:instancePath+"/output_index",schemaPath:"#/properties/output_index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.scalar_term !== undefined){
let data1 = data.scalar_term;
const _errs3 = errors;
if(errors === _errs3){
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
let missing1;
if(((data1.coefficient === undefined) && (missing1 = "coefficient")) || ((data1.variable === undefined) && (missing1 = "variable"))){
validate49.errors = [{instancePath:instancePath+"/scalar_term",schemaPath:"#/properties/scalar_term/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data1.coefficient !== undefined){
let data2 = data1.coefficient;
const _errs5 = errors;
if(!((typeof data2 == "number") && (isFinite(data2)))){
validate49.errors = [{instancePath:instancePath+"/scalar_term/coefficient",schemaPath:"#/properties/scalar_term/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid1 = _errs5 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data1.variable !== undefined){
const _errs7 = errors;
if(typeof data1.variable !== "string"){
validate49.errors = [{instancePath:instancePath+"/scalar_term/variable",schemaPath:"#/properties/scalar_term/properties/variable/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid1 = _errs7 === errors;
}
else {
var valid1 = true;
}
}
}
}
else {
validate49.errors = [{instancePath:instancePath+"/scalar_term",schemaPath:"#/properties/scalar_term/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate49.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate49.errors = vErrors;
return errors === 0;
}

export const vectorQuadraticTerm = validate50;
const schema21 = {"type":"object","required":["output_index","scalar_term"],"properties":{"output_index":{"type":"integer","minimum":1},"scalar_term":{"type":"object","required":["coefficient","variable_1","variable_2"],"properties":{"coefficient":{"type":"number"},"variable_1":{"type":"string"},"variable_2":{"type":"string"}}}}};

function validate50(data, {instancePath="", parentData, parentDataProperty, rootData=data}={}){
let vErrors = null;
let errors = 0;
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.output_index === undefined) && (missing0 = "output_index")) || ((data.scalar_term === undefined) && (missing0 = "scalar_term"))){
validate50.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0}}];
return false;
}
else {
if(data.output_index !== undefined){
let data0 = data.output_index;
const _errs1 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate50.errors = [{instancePath:instancePath+"/output_index",schemaPath:"#/properties/output_index/type",keyword:"type",params:{type: "integer"}}];
return false;
}
if(errors === _errs1){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 < 1 || isNaN(data0)){
validate50.errors = [{instancePath:instancePath+"/output_index",schemaPath:"#/properties/output_index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}}];
return false;
}
}
}
var valid0 = _errs1 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.scalar_term !== undefined){
let data1 = data.scalar_term;
const _errs3 = errors;
if(errors === _errs3){
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
let missing1;
if((((data1.coefficient === undefined) && (missing1 = "coefficient")) || ((data1.variable_1 === undefined) && (missing1 = "variable_1"))) || ((data1.variable_2 === undefined) && (missing1 = "variable_2"))){
validate50.errors = [{instancePath:instancePath+"/scalar_term",schemaPath:"#/properties/scalar_term/required",keyword:"required",params:{missingProperty: missing1}}];
return false;
}
else {
if(data1.coefficient !== undefined){
let data2 = data1.coefficient;
const _errs5 = errors;
if(!((typeof data2 == "number") && (isFinite(data2)))){
validate50.errors = [{instancePath:instancePath+"/scalar_term/coefficient",schemaPath:"#/properties/scalar_term/properties/coefficient/type",keyword:"type",params:{type: "number"}}];
return false;
}
var valid1 = _errs5 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data1.variable_1 !== undefined){
const _errs7 = errors;
if(typeof data1.variable_1 !== "string"){
validate50.errors = [{instancePath:instancePath+"/scalar_term/variable_1",schemaPath:"#/properties/scalar_term/properties/variable_1/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid1 = _errs7 === errors;
}
else {
var valid1 = true;
}
if(valid1){
if(data1.variable_2 !== undefined){
const _errs9 = errors;
if(typeof data1.variable_2 !== "string"){
validate50.errors = [{instancePath:instancePath+"/scalar_term/variable_2",schemaPath:"#/properties/scalar_term/properties/variable_2/type",keyword:"type",params:{type: "string"}}];
return false;
}
var valid1 = _errs9 === errors;
}
else {
var valid1 = true;
}
}
}
}
}
else {
validate50.errors = [{instancePath:instancePath+"/scalar_term",schemaPath:"#/properties/scalar_term/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
else {
validate50.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}}];
return false;
}
}
validate50.errors = vErrors;
return errors === 0;
}

