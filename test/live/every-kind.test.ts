import { expect, test } from "vitest";
import { reckon } from "../../src/live/arithmetic.js";
import { linesOf } from "../../src/live/lines.js";
import { notesIn } from "../../src/live/markup.js";
import { parsePage } from "../../src/publish/parse-page.js";
import { randomWalls } from "../note/random-walls.js";
import { useBrowser } from "../support/browser.js";
import { describeWith } from "../support/programs.js";
import { built, messagesFor } from "./pages.js";

const WALLS = randomWalls(1);
const ALL = WALLS.map(({ blocks }) => blocks).join("\n");

test("a page with every kind of wall passes, and each step with numbers is keyed in", async () => {
  const html = (await built(ALL, "--no-live")).read();
  expect(await messagesFor(html)).toEqual([]);
  const substituted = notesIn(parsePage(html).tree)
    .flatMap(linesOf)
    .filter(({ key, formulas }) => key?.kind === "step" && /=.*=/.test(formulas[1]));
  expect(substituted.length).toBeGreaterThan(100);
  expect(substituted.map(({ formulas }) => formulas).filter((tex) => !reckon(tex))).toEqual([]);
});

describeWith(["chromium"], "the script, with its trimmed libraries", () => {
  const open = useBrowser();

  test("writes every kind of note and figure as the command does", async () => {
    const { page, errors } = await open((await built(ALL)).path);
    const notes = await page.locator("[data-wall-example]").all();
    expect(notes).toHaveLength(WALLS.length);
    for (const [index, note] of notes.entries()) {
      const markup = () =>
        note
          .locator("> :not([data-wall-live])")
          .evaluateAll((parts) => parts.flatMap(({ outerHTML }) => outerHTML.split(/(?=<)/)));
      const asBuilt = await markup();
      await note.getByRole("button", { name: "What if?" }).click();
      // The same value in other words, which is a change all the same.
      const field = note.locator(".wall-live-field").first();
      const unit = await field.locator(".wall-live-unit").textContent();
      const box = field.locator(".wall-live-box");
      await box.fill(`${await box.inputValue()} ${unit}`);
      await note.getByText("Changed.").waitFor();
      expect(await markup(), WALLS[index].kind).toEqual(asBuilt);
    }
    expect(errors).toEqual([]);
  });
});
