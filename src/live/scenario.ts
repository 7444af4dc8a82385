import { attempt, Fault, type Message } from "../calc/fault.js";
import { withUnit } from "../calc/quantity.js";
import { parseExpression } from "../calc/syntax.js";
import { numericFields, type NumericField } from "../problem/fields.js";
import { literalOf } from "../problem/values.js";
import { SolveCache, withoutCache } from "../solve/cache.js";
import { Links, type Link } from "../solve/links.js";
import type { Block } from "../solve/solved.js";
import { withDrawsTypedIn } from "./drawn-inputs.js";
import type { Inputs } from "../verify/page-data.js";
import { SolvedPage } from "../verify/solved-page.js";

/** What a reader has typed into the fields of one example. */
type Typed = ReadonlyMap<NumericField, string>;

/** A page with a reader's changes. Examples are named by their numbers. */
export class Scenario {
  /** The page as it was built. */
  readonly original: SolvedPage;
  current: SolvedPage;
  private readonly inputs: Inputs;
  private readonly links: Link[];
  private readonly options: { cache: SolveCache; slips: boolean };
  private texts: string[];

  constructor(built: Inputs) {
    this.options = { cache: new SolveCache(), slips: built.edition === "practice" };
    this.current = this.original = new SolvedPage(built, this.options);
    this.inputs = withDrawsTypedIn(built);
    this.texts = this.inputs.blocks.map(({ text }) => text);
    this.links = new Links(this.texts, built.defaults, withoutCache).all;
  }

  fieldsOf(example: number): NumericField[] {
    const { block } = this.links[example - 1]!;
    return block ? numericFields(block) : [];
  }

  /** The examples that this one extends or takes values from. */
  sourcesOf(example: number): number[] {
    const { parent, needs } = this.links[example - 1]!;
    const sources = new Set([...(parent ? [parent] : []), ...needs.keys()]);
    return [...sources].map(({ number }) => number);
  }

  /** The changed examples that bear on this one, itself included. */
  changesIn(example: number): number[] {
    const reached = new Set([example]);
    for (const each of reached) for (const source of this.sourcesOf(each)) reached.add(source);
    return [...reached].filter(
      (each) => this.texts[each - 1] !== this.inputs.blocks[each - 1]!.text,
    );
  }

  /** An example as it now stands. */
  block(example: number): Block {
    if (this.changesIn(example).length === 0) return this.original.blocks[example - 1]!;
    return withoutClaims(this.current.blocks[example - 1]!);
  }

  /** Sets an example's fields. Gives the errors, and changes nothing, if it then has no solution. */
  change(example: number, typed: Typed): Message[] {
    const text = attempt(() => withValues(this.inputs.blocks[example - 1]!.text, typed));
    if (text instanceof Fault) return [text.toMessage()];
    const texts = this.texts.with(example - 1, text);
    const blocks = this.inputs.blocks.map((source, index) => ({ ...source, text: texts[index]! }));
    const page = new SolvedPage({ ...this.inputs, blocks }, this.options);
    const block = page.blocks[example - 1]!;
    // Going back to the author's values is never refused.
    if (!block.solved && typed.size > 0) return block.messages.filter(({ fatal }) => fatal);
    [this.texts, this.current] = [texts, page];
    return [];
  }
}

/** What the author expected, corrected or offered as choices holds for the author's values only. */
function withoutClaims(block: Block): Block {
  if (!block.solved) return block;
  const { expect, erratum, choices, vary } = block.brief;
  const claims = [...expect, ...erratum].flatMap(({ result, value }) => [result, value]);
  const places = [...claims, ...vary, ...(choices ? [choices] : [])].map(({ place }) => place.line);
  const messages = block.messages.filter(({ place }) => !places.includes(place.line));
  return { ...block, messages, expectations: [], errata: [], choices: undefined };
}

function withValues(source: string, typed: Typed): string {
  let text = source;
  for (const [field, value] of [...typed].sort(([a], [b]) => b.start - a.start)) {
    text = text.slice(0, field.start) + asWritten(value, field) + text.slice(field.end);
  }
  return text;
}

/** A number with no unit is in the one beside its field. Nothing else reaches the source. */
function asWritten(typed: string, field: NumericField): string {
  const literal = typed.trim() ? literalOf(parseExpression(typed)) : undefined;
  if (!literal) {
    throw new Fault("bad-number", `Give ${field.description} as a number, with or without a unit.`);
  }
  if (!literal.unit && Number(literal.digits) === field.value) return field.text;
  // A bare `let` stays bare, since it takes its dimension from where it is used.
  const hadUnit = field.unit === "%" || /[^\d\s.,+−-]/.test(field.text);
  const unit = literal.unit?.name ?? (hadUnit ? field.unit : "");
  return literal.digits + withUnit("", unit);
}
