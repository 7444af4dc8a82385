/** A position in a block's own text. Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

export const BLOCK_START: Place = { line: 1, column: 1 };

/** What an author is told: the cause, and the way to mend it. */
export interface Message {
  ruleId: string;
  reason: string;
  place: Place;
  fatal: boolean;
}

/** An author's mistake. Any other error that is thrown is a bug of ours. */
export class Fault extends Error {
  override readonly name = "Fault";
  readonly ruleId: string;
  readonly place: Place;

  constructor(ruleId: string, reason: string, place: Place = BLOCK_START) {
    super(reason);
    this.ruleId = ruleId;
    this.place = place;
  }

  toMessage(): Message {
    return { ruleId: this.ruleId, reason: this.message, place: this.place, fatal: true };
  }
}

export function warning(ruleId: string, reason: string, place: Place = BLOCK_START): Message {
  return { ruleId, reason, place, fatal: false };
}

/** Runs `work`, and hands back the author's mistake instead of throwing it. */
export function attempt<T>(work: () => T): T | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** The value of `work`, or nothing where the problem has no such value. */
export function ifPossible<T>(work: () => T): T | undefined {
  const outcome = attempt(work);
  return outcome instanceof Fault ? undefined : outcome;
}
