import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toString } from "mdast-util-to-string";
import { expect, test } from "vitest";
import { folderWith, ROOT, wallnotes } from "../support/command.js";
import { nodesOf, textOf } from "./pages.js";

const PAGE = "docs/messages.md";

/** The first argument of whatever makes a message, or a `ruleId` field. */
const RULE_ID =
  /(?:\b(?:[Ff]ault|warn|warning|caution|error)\)?\(|\bruleId: )\s*"([a-z][a-z\d-]*)"/g;

/** Only where a file's own `refuse` takes a rule id. Elsewhere it takes words. */
const REFUSAL = /\brefuse\(\s*"([a-z][a-z\d-]*)"/g;
const REFUSES_BY_RULE = /\brefuse(?: = )?\(ruleId/;

/** These are chosen at run time, so no call spells them out. */
const CHOSEN = ["expect", "erratum", "too-few-variants"];

function ruleIdsIn(code: string) {
  const patterns = REFUSES_BY_RULE.test(code) ? [RULE_ID, REFUSAL] : [RULE_ID];
  return patterns.flatMap((pattern) => [...code.matchAll(pattern)].map(([, id]) => id));
}

test("the page lists each rule id of the source, and no other", () => {
  const raised = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .flatMap((path) => ruleIdsIn(textOf(join("src", path))));
  const listed = nodesOf(PAGE, "table")
    .flatMap(({ children }) => children.slice(1))
    .map(({ children }) => toString(children[0]));
  expect(new Set(listed)).toEqual(new Set([...raised, ...CHOSEN]));
});

test("the page's example is what the command prints", async () => {
  const notes = "# Notes\n\n```wall\nheigth: 6\nsoil: { gamma: 18, phi: 30 }\n```\n";
  const cwd = folderWith({ "notes.md": notes });
  const { stderr } = await wallnotes(["check", "notes.md"], { cwd });
  expect(stderr).toContain(nodesOf(PAGE, "code")[0]!.value);
});
