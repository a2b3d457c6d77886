import assert from "node:assert/strict";
import { scenario } from "./harness.js";
import { sample, type User } from "./user.js";

async function selects(user: User, text: string, line: number) {
  await user.page.waitForFunction((text) => String(getSelection()) === text, text);
  assert.equal(await user.text("#editor .cm-activeLineGutter"), String(line));
}

export function editingChecks() {
  scenario("mends each fault with one click, in the list or the tooltip, and undoes it", async (user) => {
    await user.pickSample("faulty.ptf");
    await user.page.locator(".cm-lintRange-error").first().hover();
    await user.page.locator(".cm-tooltip-lint .fix").click();
    for (const verdict of ["2 errors", "1 error"]) {
      await user.settled();
      assert.equal(await user.text("#verdict"), verdict);
      await user.page.locator("#diagnostics .fix").first().click();
    }
    await user.settled();
    const twoMended = sample("faulty.ptf").replace("caek", "cake").replace("* ", "");
    assert.equal((await user.save()).text, twoMended.replace("QAUD", "QUAD"));
    await user.page.getByLabel("Problem text").press("ControlOrMeta+z");
    assert.equal((await user.save()).text, twoMended);
  });

  scenario("applies no fix to a text that has changed since", async (user) => {
    await user.pickSample("faulty.ptf");
    await user.page.locator("#diagnostics .fix").evaluateAll((fixes: HTMLElement[]) => {
      fixes[1].click();
      fixes[2].click();
    });
    assert.equal((await user.save()).text, sample("faulty.ptf").replace("* ", ""));
  });

  scenario("completes names and keywords, but leaves Enter alone until one is chosen", async (user) => {
    const { keyboard } = user.page;
    const start = "Task t\nVariables\n  oak\n  oats\n  '<b>'\nObjective\n  Minimize + ";
    const offered = async () => {
      await user.page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)").waitFor();
      // The list ignores keys just after it opens.
      await user.page.waitForTimeout(150);
      return user.texts(".cm-completionLabel");
    };
    await user.paste(start);
    await keyboard.press("Control+Space");
    assert.deepEqual((await offered()).slice(0, 3), ["oak", "oats", "'<b>'"]);
    await keyboard.press("Escape");
    await keyboard.type("oat");
    assert.deepEqual(await offered(), ["oats"]);
    await keyboard.press("ArrowDown");
    await keyboard.press("Enter");
    await keyboard.press("Enter");
    // The new line is indented like the last, and a heading must not be.
    await keyboard.press("Shift+Home");
    await keyboard.type("Int");
    assert.ok((await offered()).includes("Integers"));
    await keyboard.press("Enter");
    assert.equal((await user.save()).text, `${start}oats\nInt\n`);
  });

  scenario("explains a cone in each editor's own order of members", async (user) => {
    const meaning = async (editor: string, cone: string) => {
      await user.page.locator(`${editor} .token-cone`, { hasText: cone }).hover();
      return user.text(`${editor} .meaning`);
    };
    await user.paste("Task t\nConstraints\n  [PEXP] x ; x ; 1\nVariables\n  x\n");
    await user.convertTo("mof");
    assert.match(await meaning("#editor", "PEXP"), /members: x₁, x₂, x₃.*x₁ ≥ x₂·exp\(x₃\/x₂\)/s);
    assert.match(await meaning("#output", "ExponentialCone"), /members: x, y, z.*z ≥ y·exp\(x\/y\)/s);
  });

  scenario("explains the cone at the cursor on a key", async (user) => {
    await user.paste("Task t\nVariables\n  x\nConstraints\n  [QUAD(2)] x ; 1");
    for (let k = 0; k < 12; k++) await user.page.keyboard.press("ArrowLeft");
    await user.page.keyboard.press("ControlOrMeta+i");
    assert.match(await user.text(".meaning"), /second-order cone/);
    await user.page.keyboard.press("Escape");
    await user.page.locator(".meaning").waitFor({ state: "detached" });
  });

  scenario("leads from a name to its declaration, by a key or a click", async (user) => {
    await user.paste("Task t\nVariables\n  oak\n  'a b'\nObjective\n  Minimize + 'a b' + oak");
    await user.page.keyboard.press("F12");
    await selects(user, "oak", 3);
    await user.page
      .locator("#editor .token-string")
      .last()
      .click({ modifiers: ["ControlOrMeta"] });
    await selects(user, "'a b'", 4);
  });
}
