import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { check, convert, mergeNotes } from "../../src/index.js";
import { scenario } from "./harness.js";
import { SAMPLES, sample } from "./user.js";

export function featureChecks() {
  scenario("starts with a conversion that reformulates and loses nothing", async (user) => {
    assert.deepEqual(await user.texts("#notes .badge"), ["reformulation", "reformulation"]);
    assert.deepEqual(await user.texts("#output .token-cone"), ["RQUAD"]);
  });

  scenario("words the library's help for the page", async (user) => {
    await user.paste("what is this");
    assert.match(await user.text("#diagnostics"), /choose the format under “Read as”/);
    await user.paste("VER\n3\nOBJSENSE\nMIN\nVAR\n2000000000 1\nF 2000000000\n");
    assert.match(await user.text("#diagnostics"), /raise the limit \w+, which takes the optformat command/);
  });

  scenario("highlights a comment that begins above the screen, or ends below it", async (user) => {
    await user.paste(`[comment]\n${"x <= 1\n".repeat(250)}[/comment]\n`);
    for (const key of ["ControlOrMeta+End", "ControlOrMeta+Home"]) {
      await user.page.keyboard.press(key);
      await user.page
        .locator("#editor .token-keyword", { hasText: key.endsWith("End") ? "[/comment" : "[comment" })
        .waitFor();
      assert.ok((await user.texts("#editor .token-comment")).includes("x <= 1"), key);
      assert.deepEqual(await user.texts("#editor .token-number"), [], key);
    }
  });

  scenario("offers every sample, and only the faulty one has faults", async (user) => {
    const files = await user.page
      .locator("#samples option:enabled")
      .evaluateAll((options) => options.map((option) => option.getAttribute("value") ?? ""));
    assert.deepEqual(files.toSorted(), readdirSync(SAMPLES).sort());
    for (const file of files) {
      await user.pickSample(file);
      assert.equal(await user.text("#verdict"), file === "faulty.ptf" ? "3 errors" : "No errors", file);
      assert.deepEqual(await user.save(), { name: file, text: sample(file) });
    }
  });

  scenario("highlights each format", async (user) => {
    const expected = {
      "portfolio.ptf": {
        keyword: "Maximize",
        cone: "QUAD",
        number: "0.03",
        comment: "# The first row is at least the norm of the others.",
      },
      "workshop.opf": {
        keyword: "[/con]",
        string: "'net cost'",
        mark: "<=",
        comment: "Overtime costs more the more there is of it.",
      },
      "depot.cbf": { keyword: "OBJSENSE", cone: "L+", number: "10" },
      "crate.mof.json": { keyword: '"name"', cone: '"GeometricMeanCone"', string: '"crate"', number: "7" },
      "blend.lp": {
        keyword: "Subject To",
        string: "protein:",
        number: "0.45",
        mark: ">=",
        comment: "\\ The cheapest feed with enough protein and fibre.",
      },
      "plants.mps": {
        keyword: "COLUMNS",
        number: "-90",
        comment: "* Which of two plants to open, and how much to make in each.",
      },
      "eigenvalue.dat-s": { number: "1.0", comment: "* The largest eigenvalue of a matrix A is the least t" },
    };
    for (const [file, tokens] of Object.entries(expected)) {
      await user.pickSample(file);
      for (const [style, text] of Object.entries(tokens))
        assert.ok((await user.texts(`#editor .token-${style}`)).includes(text), `${file}: ${text} as ${style}`);
    }
    await user.convertTo("cbf");
    assert.ok((await user.texts("#output .token-keyword")).includes("OBJSENSE"));
  });

  scenario("highlights past a stray character, and takes a quoted # for no comment", async (user) => {
    await user.paste("Task t\nVariables\n  'a#b' § 12 # said\n");
    assert.deepEqual(await user.texts("#editor .token-string"), ["'a#b'"]);
    assert.deepEqual(await user.texts("#editor .token-number"), ["12"]);
    assert.deepEqual(await user.texts("#editor .token-comment"), ["# said"]);
  });

  scenario("takes for a comment only what the text's format does", async (user) => {
    const comments = {
      "Minimize\n a#b + 2 * c \\ said\nEnd\n": ["\\ said"],
      "NAME\n* said\nROWS\n N *OBJ*\n L a#b\nENDATA\n": ["* said"],
      '"said\n1\n1 = blocks\n(1)\n1\n1 1 1 1 1\n*INTEGER\n*1\n': ['"said', "= blocks"],
    };
    for (const [text, expected] of Object.entries(comments)) {
      await user.paste(text);
      assert.deepEqual(await user.texts("#editor .token-comment"), expected);
    }
  });

  scenario("detects LP, MPS and SDPA, and converts to each", async (user) => {
    const files = { lp: "blend.lp", mps: "plants.mps", sdpa: "eigenvalue.dat-s" };
    for (const [format, file] of Object.entries(files)) {
      await user.paste(sample(file));
      assert.deepEqual(await user.texts("#read-as option:checked"), [`${format.toUpperCase()} (detected)`]);
    }
    await user.pickSample("depot.cbf");
    for (const [to, name] of Object.entries({ lp: "depot.lp", mps: "depot.mps", sdpa: "depot.dat-s" })) {
      await user.convertTo(to);
      assert.deepEqual(await user.download(), { name, text: convert(sample("depot.cbf"), { to }).text });
    }
  });

  scenario("underlines faults, leads to them, and follows the typing", async (user) => {
    await user.pickSample("faulty.ptf");
    assert.deepEqual(await user.texts(".cm-lintRange-error"), ["caek", "*", "QAUD"]);
    assert.equal(await user.page.isDisabled("#download"), true);
    await user.page.locator(".cm-lintRange-error").first().hover();
    assert.match(await user.text(".cm-tooltip-lint"), /did you mean cake/);
    for (const [mended, verdict] of [
      ["cake", "2 errors"],
      [" ", "1 error"],
      ["QUAD", "No errors"],
    ]) {
      await user.page.locator("#diagnostics .entry").first().click();
      await user.page.keyboard.type(mended);
      await user.settled();
      assert.equal(await user.text("#verdict"), verdict);
    }
    assert.deepEqual(await user.texts(".cm-lintRange-error"), []);
    assert.equal(await user.page.isEnabled("#download"), true);
  });

  scenario("underlines the right place after a byte-order mark, CRLF and an emoji", async (user) => {
    await user.paste(`\ufeff# 😀\r\n${sample("faulty.ptf").replaceAll("\n", "\r\n")}`);
    assert.deepEqual(await user.texts(".cm-lintRange-error"), ["caek", "*", "QAUD"]);
    const faulty = sample("crate.mof.json").replace('"variable": "width"', '"variable": "wdth"');
    await user.paste(faulty);
    const [{ start, end }] = check(faulty)[0].labels;
    assert.equal((await user.texts(".cm-lintRange-error")).join(""), faulty.slice(start.offset, end.offset));
  });

  scenario("converts as the library does, with its notes", async (user) => {
    await user.pickSample("portfolio.ptf");
    let notesSeen = 0;
    for (const [to, name] of Object.entries({
      ptf: "portfolio.ptf",
      opf: "portfolio.opf",
      cbf: "portfolio.cbf",
      mof: "portfolio.mof.json",
    })) {
      await user.convertTo(to);
      const { text, notes } = convert(sample("portfolio.ptf"), { to });
      assert.deepEqual(await user.download(), { name, text });
      assert.deepEqual((await user.texts("#output .cm-line")).slice(0, 5), text.split("\n").slice(0, 5));
      assert.deepEqual(
        await user.texts("#notes li"),
        mergeNotes(notes).map(({ kind, message }) => kind + message.replaceAll("`", "")),
      );
      notesSeen += notes.length;
    }
    assert.ok(notesSeen > 0);
  });

  scenario("shows obstacles, and offers a format that has none", async (user) => {
    await user.pickSample("launch.mof.json");
    await user.convertTo("cbf");
    assert.match(await user.text("#unconverted"), /CBF cannot hold this problem.*nonlinear.*flight/s);
    assert.equal(await user.page.isDisabled("#download"), true);
    await user.page.getByRole("button", { name: "Convert to MOF" }).click();
    await user.settled();
    assert.equal((await user.download()).text, convert(sample("launch.mof.json"), { to: "mof" }).text);
  });

  scenario("summarizes, and draws a band for each type of set", async (user) => {
    await user.pickSample("depot.cbf");
    await user.showTab("Summary");
    assert.deepEqual(await user.figures(), { Variables: "5", Constraints: "4", Rows: "10", "Linear terms": "14" });
    assert.match((await user.texts(".band span")).join("|"), /^[^|]+ 1 row\|second-order cone 9 rows$/);
    const cones = ["..x..", "...x.", "....x"].flatMap((distance) => [distance, "x....", ".x..."]);
    assert.deepEqual(await user.pattern(5, [1, 9]), [["xx..."], cones]);
    await user.pickSample("correlation.cbf");
    assert.deepEqual(await user.pattern(6, [3, 2]), [
      ["x.....", "..x...", ".....x"],
      [".x....", "....x."],
    ]);
    await user.pickSample("launch.mof.json");
    assert.deepEqual(await user.pattern(2, [1]), [["xx"]]);
    await user.paste("Minimize\n x + y\nSubject To\n a: y >= 1\n b: x + y >= 2\nEnd\n");
    assert.deepEqual(await user.pattern(2, [2]), [[".x", "xx"]]);
  });

  scenario("shows the diagrams of the text's format, or of another", async (user) => {
    const frame = user.page.frameLocator("#diagrams iframe");
    await user.pickSample("portfolio.ptf");
    await user.showTab("Grammar");
    assert.ok(await frame.locator("#conicBody svg").boundingBox());
    await user.pickSample("depot.cbf");
    assert.match((await frame.locator("#ver svg").textContent()) ?? "", /VER/);
    await user.page.getByLabel("Grammar of").getByLabel("OPF").check();
    assert.match((await frame.locator("#cone svg").textContent()) ?? "", /rquad/);
    for (const format of ["LP", "MPS", "SDPA"]) {
      await user.page.getByLabel("Grammar of").getByLabel(format).check();
      await frame.locator("h1", { hasText: format }).waitFor();
      assert.ok(await frame.locator("#file svg").boundingBox());
    }
    await user.page.getByLabel("Grammar of").getByLabel("MOF").check();
    await frame.locator('#set a[href="#PowerCone"]').click();
    assert.match((await frame.locator("section:target").textContent()) ?? "", /"PowerCone".*"exponent"/);
  });

  scenario("detects a pasted text's format, unless one is chosen", async (user) => {
    await user.paste(sample("workshop.opf"));
    assert.deepEqual(await user.texts("#file-name, #verdict, #read-as option:checked"), [
      "Untitled",
      "No errors",
      "OPF (detected)",
    ]);
    await user.page.getByLabel("Read as").selectOption("cbf");
    await user.settled();
    assert.match(await user.text("#diagnostics"), /this file is OPF, not CBF.*Read as/s);
    await user.page.getByLabel("Problem text").press("ControlOrMeta+a");
    await user.page.keyboard.press("Delete");
    await user.settled();
    assert.equal(await user.text("#verdict"), "Nothing to check");
    assert.equal(await user.page.isDisabled("#download"), true);
  });
}
