// What a plug-in describes the fields of its sets with.

export { anySet, integer, integerFrom, listOf, number, oneOf, string, vectorSet } from "./fields.js";
