import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, wallnotes } from "../support/command.js";
import { describeWith } from "../support/programs.js";
import { nodesOf, textOf } from "./pages.js";

test("the README names the file that `npm pack` makes", () => {
  const { name, version } = JSON.parse(textOf("package.json"));
  const named = new Set(textOf("README.md").match(/[\w.-]+\.tgz/g));
  expect([...named]).toEqual([`${name}-${version}.tgz`]);
});

describeWith(["chromium", "pandoc"], "the README's first handout", () => {
  test("is made by its commands, as they are printed", { timeout: 180_000 }, async () => {
    const { value } = nodesOf("README.md", "code").find((code) =>
      code.value.startsWith("wallnotes "),
    )!;
    const folder = folderWith();
    let cwd = folder;
    for (const line of value.split("\n")) {
      const [program, ...args] = line.replace(/#.*/, "").trim().split(" ");
      if (program === "cd") cwd = join(cwd, args[0]!);
      // `serve` runs until it is stopped, and has tests of its own.
      else if (args[0] !== "serve") {
        const { status, stderr } = await wallnotes(args, { cwd });
        expect(status, `${line}\n${stderr}`).toBe(0);
      }
    }
    const made = [
      "notes/02-problems.html",
      "notes/handout.pdf",
      "notes/key.docx",
      "site/index.html",
    ];
    expect(made.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  });
});
