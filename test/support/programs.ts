import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

const OTHER_NAMES: Record<string, string[]> = {
  chromium: ["chromium-browser", "google-chrome", "google-chrome-stable"],
};

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of a program on the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [name, ...(OTHER_NAMES[name] ?? [])]
    .flatMap((candidate) => folders.map((folder) => join(folder, candidate)))
    .find(isExecutable);
}

/** A suite that needs outside programs. Without them it is skipped, but under CI it fails. */
export function describeWith(programs: string[], title: string, suite: () => void): void {
  const missing = programs.filter((name) => findProgram(name) === undefined);
  if (missing.length === 0) {
    describe(title, suite);
    return;
  }
  const reason = `Install ${missing.join(" and ")} to run "${title}".`;
  test(title, ({ skip }) => {
    if (process.env.CI) throw new Error(reason);
    console.warn(reason);
    skip(reason);
  });
}
