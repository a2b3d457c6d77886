// The playground's tests. They drive Chromium, so they stand apart from `npm test`.

import { after, before, describe } from "node:test";
import { accessChecks } from "./access.js";
import { editingChecks } from "./editing.js";
import { featureChecks } from "./features.js";
import { fileChecks } from "./files.js";
import { start, stop } from "./harness.js";
import { hostingChecks } from "./hosting.js";
import { largeChecks } from "./large.js";
import { sharingChecks } from "./sharing.js";

describe("the playground", () => {
  before(start);
  after(stop);
  describe("features", featureChecks);
  describe("help with editing", editingChecks);
  describe("copying and links", sharingChecks);
  describe("files", fileChecks);
  describe("hosting and hostile text", hostingChecks);
  describe("keyboard, narrow screens and colours", accessChecks);
  describe("large files", largeChecks);
});
