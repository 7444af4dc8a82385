import { execFileSync } from "node:child_process";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { drawFigure } from "../../src/figures/draw.js";
import { standaloneFigure } from "../../src/figures/standalone.js";
import { describeWith } from "../support/programs.js";
import { SAMPLES } from "./samples.js";

const fileOf = (figure) => toHtml(standaloneFigure(drawFigure(figure)), { space: "svg" });

test.each(Object.entries(SAMPLES))("the file of the %s figure needs no page", (_name, figure) => {
  const file = fileOf(figure);
  expect(file).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*><title>[A-Z]/);
  expect(file).not.toMatch(/var\(|currentColor/);
});

test("the figure in the page is left as it was", () => {
  const svg = drawFigure(SAMPLES.wall);
  const before = structuredClone(svg);
  standaloneFigure(svg);
  expect(svg).toEqual(before);
});

describeWith(["rsvg-convert"], "librsvg", () => {
  test("paints the water blue", () => {
    const painted = execFileSync("rsvg-convert", ["--format=svg"], {
      input: fileOf(SAMPLES.wall),
      encoding: "utf8",
    });
    // #2f86d6 in percentages.
    expect(painted).toMatch(/rgb\(18\.4\d*%, ?52\.5\d*%, ?83\.9\d*%\)/);
  });
});
