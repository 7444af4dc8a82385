import { expect, test } from "vitest";
import { ROOT, wallnotes } from "../support/command.js";
import { MANUAL, wallBlocksOf } from "./pages.js";

test.each(MANUAL.filter((page) => wallBlocksOf(page).length > 0))(
  "every block in %s is solved, with no error or warning",
  async (page) => {
    const { stdout } = await wallnotes(["check", "--json", page], { cwd: ROOT });
    const { blocks, messages } = JSON.parse(stdout);
    expect(messages).toEqual([]);
    expect(blocks).toMatchObject(
      wallBlocksOf(page).map(({ position }) => ({ line: position!.start.line, ok: true })),
    );
  },
);
