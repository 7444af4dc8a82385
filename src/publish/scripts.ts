import type { Root } from "mdast";
import type { Settings } from "./settings.js";
import type { Source } from "./source.js";

/** What a page carries after its content. */
export interface PageScripts {
  /** Markup of this page alone, such as embedded data. */
  data: string;
  /** Code by file name. A single page holds it, and the pages of a site share one copy. */
  code: Record<string, string>;
}

export function pageScripts(_source: Source, _solved: Root, _settings: Settings): PageScripts {
  return { data: "", code: {} };
}
