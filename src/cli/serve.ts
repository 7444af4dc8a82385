import { once } from "node:events";
import { dirname, resolve } from "node:path";
import { watch } from "chokidar";
import { UsageError } from "../publish/settings.js";
import {
  findInputs,
  isFolder,
  isPassedOver,
  type PageFlags,
  settingsOf,
  STREAM,
} from "./inputs.js";
import { Preview } from "./preview.js";
import { PreviewServer } from "./server.js";
import { say } from "./terminal.js";

export interface ServeFlags extends PageFlags {
  port?: number;
}

/** An editor may take several writes to save, and chokidar drops a second change within 50 ms. */
const SETTLING_MILLISECONDS = 60;

export async function serve(input: string, flags: ServeFlags): Promise<void> {
  if (input === STREAM)
    throw new UsageError("serve watches a file or a folder, not standard input.");
  findInputs([input]);
  settingsOf(flags);
  const preview = new Preview(input, flags);
  const server = new PreviewServer();
  const changes = new Map<string, boolean>();

  const rebuild = async (): Promise<void> => {
    for (const [path, edited] of changes) preview.forget(path, edited);
    changes.clear();
    try {
      server.show(await preview.build());
    } catch (error) {
      const { message } = error as Error;
      say(`error: ${message}`);
      server.show(message);
    }
  };

  const folder = resolve(isFolder(input) ? input : dirname(input));
  const named = [input, flags.template ?? []].flat().map((path) => resolve(path));
  const watcher = watch([folder, ...named], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    // A lone file may lie in a home folder, of which only its images matter.
    depth: isFolder(input) ? undefined : 1,
    ignored: (path) => ![folder, ...named].includes(path) && isPassedOver(path),
  });
  let building: Promise<unknown> = once(watcher, "ready").then(rebuild);
  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", (error) => say(`warning: ${(error as Error).message}`));
  watcher.on("all", (event, path) => {
    changes.set(path, event === "change" && changes.get(path) !== false);
    clearTimeout(timer);
    timer = setTimeout(() => (building = building.then(rebuild)), SETTLING_MILLISECONDS);
  });

  try {
    await building;
    say(`Serving ${input} at ${await server.listen(flags.port)} (Ctrl-C stops it)`);
  } catch (error) {
    await watcher.close();
    throw error;
  }
}
