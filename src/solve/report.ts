/** What `wallnotes check --json` says of a block, less the name of its file. */
export interface BlockReport {
  /** Of the opening fence. */
  line: number;
  id?: string;
  ok: boolean;
  results: Record<string, { value: number; unit: string }>;
  expectations: { name: string; expected: number; actual: number; unit: string; ok: boolean }[];
  checks: { name: string; ok: boolean }[];
}
