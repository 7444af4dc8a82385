import type { Edition } from "../note/edition.js";

export interface Options {
  /** Keys for every block, written as in a block. A document's front matter goes before them. */
  defaults?: Record<string, unknown> | undefined;
  /** What the notes show. The default is `solutions`. */
  edition?: Edition | undefined;
  /** Throw once all blocks are done, if any has an error or a failed check, to fail the build. */
  failOnError?: boolean | undefined;
}
