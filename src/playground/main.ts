import { storedDraft } from "./draft.js";
import { embedded } from "./embedded.js";
import { Playground } from "./playground.js";

const [first] = embedded.samples;
new Playground(storedDraft() ?? { text: first.text, fileName: first.file, edited: false }, embedded.samples);
