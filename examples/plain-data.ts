// Turns a model into JSON and back.

import { modelFromJSON, read } from "optformat";

const { model } = read("maximize\n 3 x\nsubject to\n cap: 2 x <= 7\nend\n");
const json = JSON.stringify(model);
console.log(json);
console.log(modelFromJSON(json));
