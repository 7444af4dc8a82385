import { singlePage } from "./page.js";
import type { Output, Settings } from "./settings.js";
import { solveSource, type Source } from "./source.js";

/** One document to publish. */
export interface Job {
  source: Source;
  /** The absolute path of the main output. Any others go beside it. */
  target: string;
  /** The targets of all the documents of this build, by their absolute paths. */
  targets: ReadonlyMap<string, string>;
  settings: Settings;
}

interface Format {
  extension: string;
  /** Messages go to the source's file. The command does the writing, so that it is safe. */
  write(job: Job): Promise<Output[]>;
}

/** What `--to` can name. A writer that few builds need is loaded when it is called. */
export const FORMATS = {
  html: {
    extension: ".html",
    async write(job) {
      const solved = solveSource(job.source, { edition: job.settings.edition });
      return [{ path: job.target, content: await singlePage(job, solved) }];
    },
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
