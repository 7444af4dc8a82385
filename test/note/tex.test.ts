import katex from "katex";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { VFile } from "vfile";
import { expect, test } from "vitest";
import { randomWalls } from "./random-walls.js";
import { fence, markdown } from "./render.js";

const AUTHORS_NAMES = fence(
  "let: { gamma_w: 9.81 kN/m3, épaisseur: 2 m, Δh_max: 0.0000000003 m, Ω: 4°, share: 20 % }",
  "compute: { load_on_lid: gamma_w * épaisseur^2 * share, tiny: Δh_max^2, spin: Ω / épaisseur }",
);

test.each([...randomWalls(3), { kind: "an author's names", blocks: AUTHORS_NAMES }])(
  "all the TeX of $kind passes KaTeX's strict mode",
  ({ blocks }) => {
    const [file, processor] = [new VFile(blocks), markdown()];
    const formulas = new Set<string>();
    visit(processor.runSync(processor.parse(file), file) as Root, "inlineMath", ({ value }) => {
      formulas.add(value);
    });
    expect(file.messages.filter(({ fatal }) => fatal).map(String)).toEqual([]);
    expect(formulas.size).toBeGreaterThan(5);
    for (const tex of formulas) {
      expect(() => katex.renderToString(tex, { strict: "error" }), tex).not.toThrow();
      expect(tex).not.toMatch(/aligned|NaN|undefined|Infinity/);
    }
  },
);
