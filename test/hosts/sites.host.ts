import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { ROOT } from "../support/command.js";
import { describeWith } from "../support/programs.js";
import { HOSTS } from "./hosts.js";
import { build, install, npm, serve, write } from "./site.js";

const NOTES = readFileSync(new URL("notes.md", import.meta.url), "utf8");

/** The mean of the red, green and blue of an element's text, from 0 to 255. */
function brightness(element: Locator): Promise<number> {
  return element.evaluate((node) => {
    const canvas = document.createElement("canvas").getContext("2d")!;
    canvas.fillStyle = getComputedStyle(node).color;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
    return (red! + green! + blue!) / 3;
  });
}

describeWith(["chromium"], "the recipes of docs/hosts.md", () => {
  const open = useBrowser();
  let scratch: string;
  let tarball: string;

  beforeAll(async () => {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), "remark-wall-hosts-")));
    const packed = await npm(["pack", "--silent", "--pack-destination", scratch], ROOT);
    tarball = join(scratch, packed.trim().split("\n").at(-1)!);
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  describe.each(HOSTS)("$name", (host) => {
    const folder = () => join(scratch, host.name.replaceAll(" ", "-"));
    beforeAll(() => install(host, folder(), tarball));

    test("shows the notes", async () => {
      write(folder(), { [host.source]: NOTES });
      const built = await build(host, folder());
      expect(built.status, built.stdout + built.stderr).toBe(0);

      const origin = await serve(join(folder(), host.output));
      const { page, errors, requests } = await open(origin + host.address);
      // Docusaurus takes over `<details>` once React has started.
      await page.locator('html:not([data-has-hydrated="false"])').waitFor();
      await page.evaluate(() => document.fonts.ready.then(() => {}));
      const note = page.locator(".wall-note").first();

      expect(await page.locator(".wall-note").count()).toBe(2);
      expect(await note.locator(".wall-answer").innerText()).toContain("79.55 kN/m");
      expect(await note.innerText()).toMatch(/\{\{ this \}\} is <b>text<\/b>/);
      expect(await page.locator("p", { hasText: "The crack is" }).first().innerText()).toBe(
        "The crack is 1.031 m deep, as Example 1 shows.",
      );
      const target = await page
        .locator("p a", { hasText: "Example 1" })
        .first()
        .getAttribute("href");
      expect(await page.locator(`#${target!.split("#")[1]}`).innerText()).toContain("c-φ backfill");

      // The root in 2c√Ka is an SVG that a host's own styles can collapse.
      const root = note.locator(".wall-step .sqrt").first();
      const [sign, radicand] = await Promise.all([
        root.locator("svg").first().boundingBox(),
        root.locator(".mathnormal").first().boundingBox(),
      ]);
      expect(sign!.height).toBeGreaterThan(0.7 * radicand!.height);
      expect(sign!.width).toBeGreaterThan(radicand!.width);
      expect(
        await page.evaluate(() =>
          [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family),
        ),
      ).toContain("KaTeX_Math");

      const drawing = await note.locator(".wall-drawing svg").first().boundingBox();
      expect(drawing!.height).toBeGreaterThan(100);

      const checks = note.locator(".wall-check-list");
      expect(await checks.isVisible()).toBe(false);
      await note.locator("summary").click();
      await checks.waitFor({ state: "visible" });

      if (host.darken) {
        const light = await brightness(note.locator(".wall-number"));
        await page.evaluate(host.darken);
        await expect
          .poll(() => brightness(note.locator(".wall-number")))
          .toBeGreaterThan(light + 30);
      }

      await page.setViewportSize({ width: 360, height: 740 });
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBeLessThanOrEqual(360);
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !url.startsWith(origin) && !url.startsWith("data:"))).toEqual(
        [],
      );
    });

    test("fails its build on a missed expectation", async () => {
      write(folder(), { [host.source]: NOTES.replace("79.55", "97.55") });
      const { status, stdout, stderr } = await build(host, folder());
      expect(stdout + stderr).toMatch(/remark-wall found 1 error:[^]*97\.55/);
      expect(status).not.toBe(0);
    });
  });
});
