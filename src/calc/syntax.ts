import type { Operator } from "./expression.js";
import { BLOCK_START, Fault, type Place } from "./fault.js";
import { FUNCTIONS, isFunctionName, type FunctionName } from "./functions.js";
import { powerOf, Scanner } from "./scanner.js";
import type { Unit } from "./units.js";

/** `phi`, `K[2]`, `loose.p(3, above)`. */
export interface Reference {
  type: "reference";
  place: Place;
  /** As typed. */
  text: string;
  block?: string;
  name: string;
  index?: number;
  argument?: Syntax;
  side?: "above" | "below";
}

/** A value as it was written, before its names are looked up. */
export type Syntax =
  | Reference
  | { type: "number"; place: Place; digits: string; unit?: Unit }
  | { type: "negate"; place: Place; operand: Syntax }
  | { type: "binary"; place: Place; operator: Operator; left: Syntax; right: Syntax }
  | { type: "call"; place: Place; name: FunctionName; operands: Syntax[] };

/** What is known about names, for the few places where it settles how text is read. */
export interface Vocabulary {
  /** With `M` a name, `2 M` is twice it; otherwise it is two metres. */
  isName?: (word: string) => boolean;
  /** With a block `dry-sand`, `dry-sand.P` is one name and not a difference. */
  isBlock?: (id: string) => boolean;
}

export const EXPRESSION_LIMITS = { depth: 50, length: 1000 };

const NAME = /[\p{L}_][\p{L}\d_]*[′']?/uy;
const MINUS = /[-−–‐‑‒—]/y;
const TIMES = /\*(?!\*)|[×·⋅∙]/y;
const OVER = /[/÷⁄∕]/y;
const TIMES_TEN = /[×x*·⋅]\s*10/y;
const POWER_OF_TEN = /\^[-−]?\d\d?|⁻?[⁰¹²³⁴-⁹]{1,2}/y;
const STARTS_FACTOR = /[\p{L}_(√]/uy;

/** Parses one value. `start` is where its first character stands in the block. */
export function parseExpression(
  text: string,
  start: Place = BLOCK_START,
  vocabulary: Vocabulary = {},
): Syntax {
  if (text.length > EXPRESSION_LIMITS.length) {
    throw new Fault(
      "limit",
      `A value may have at most ${EXPRESSION_LIMITS.length} characters. Name its parts with \`let\`.`,
      start,
    );
  }
  return new Parser(new Scanner(text, start), vocabulary).whole();
}

/** Every name that a value uses. */
export function referencesIn(node: Syntax): Reference[] {
  switch (node.type) {
    case "number":
      return [];
    case "reference":
      return [node, ...(node.argument ? referencesIn(node.argument) : [])];
    case "negate":
      return referencesIn(node.operand);
    case "binary":
      return [...referencesIn(node.left), ...referencesIn(node.right)];
    case "call":
      return node.operands.flatMap(referencesIn);
  }
}

class Parser {
  private depth = 0;
  private readonly scanner: Scanner;
  private readonly vocabulary: Vocabulary;

  constructor(scanner: Scanner, vocabulary: Vocabulary) {
    this.scanner = scanner;
    this.vocabulary = vocabulary;
  }

  whole(): Syntax {
    const tree = this.sum();
    if (this.scanner.sees(/\S/y))
      this.fail("an operator such as `+` or `*`, or the end of the value");
    return tree;
  }

  private sum(): Syntax {
    let left = this.product();
    for (;;) {
      const place = this.scanner.place();
      const operator = this.scanner.take(/\+/y) ? "+" : this.scanner.take(MINUS) ? "-" : undefined;
      if (!operator) return left;
      left = { type: "binary", place, operator, left, right: this.product() };
    }
  }

  private product(): Syntax {
    let left = this.signed();
    let divided = false;
    for (;;) {
      const place = this.scanner.place();
      const operator = this.scanner.take(TIMES) ? "*" : this.scanner.take(OVER) ? "/" : undefined;
      if (!operator && !this.scanner.sees(STARTS_FACTOR)) return left;
      if (!operator && divided) {
        throw new Fault(
          "ambiguous-division",
          "It is not clear whether this factor is above or below the line. Add brackets, or a `*`.",
          place,
        );
      }
      const right: Syntax = operator === "/" ? this.signed(false) : this.signed();
      left = { type: "binary", place, operator: operator ?? "*", left, right };
      divided = operator === "/";
    }
  }

  private signed(mayBeFraction = true): Syntax {
    const place = this.scanner.place();
    if (++this.depth > EXPRESSION_LIMITS.depth) {
      throw new Fault(
        "limit",
        `A value may nest at most ${EXPRESSION_LIMITS.depth} deep. Name its parts with \`let\`.`,
        place,
      );
    }
    this.scanner.take(/\+/y);
    const tree: Syntax = this.scanner.take(MINUS)
      ? { type: "negate", place, operand: this.signed(mayBeFraction) }
      : this.power(mayBeFraction);
    this.depth--;
    return tree;
  }

  private power(mayBeFraction: boolean): Syntax {
    const left = this.atom(mayBeFraction);
    const place = this.scanner.place();
    const raised = this.scanner.take(/⁻?[¹²³⁴-⁹][⁰¹²³⁴-⁹]?/y);
    if (!raised && !this.scanner.take(/\^|\*\*/y)) return left;
    const right: Syntax = raised
      ? { type: "number", place, digits: String(powerOf(raised)) }
      : this.signed(false);
    return { type: "binary", place, operator: "^", left, right };
  }

  private atom(mayBeFraction: boolean): Syntax {
    const place = this.scanner.place();
    const digits = this.scanner.number();
    if (digits !== undefined) {
      const fraction = mayBeFraction ? this.fraction(digits, place) : undefined;
      return (
        fraction ??
        this.scientific(digits, place) ?? { type: "number", place, digits, unit: this.unit() }
      );
    }
    const [above, below] =
      this.scanner
        .match(/[¼-¾⅐-⅞]/y)
        ?.normalize("NFKC")
        .split("⁄") ?? [];
    if (above && below) return this.over(above, below, place);
    if (this.scanner.take(/√/y)) {
      if (this.scanner.sees(/√/y)) this.fail("a number, a name or a bracket");
      return { type: "call", place, name: "sqrt", operands: [this.atom(false)] };
    }
    if (!this.scanner.take(/\(/y)) return this.named(place);
    const inner = this.sum();
    this.expect(/\)/y, "a closing bracket");
    return inner;
  }

  /** `1/2 m` is half a metre: what follows a fraction of two numbers applies to all of it. */
  private fraction(digits: string, place: Place): Syntax | undefined {
    const { offset } = this.scanner;
    const below = this.scanner.take(OVER) ? this.scanner.number() : undefined;
    if (below === undefined || this.scanner.sees(/\^|\*\*|[⁻¹²³⁴-⁹]/y)) {
      this.scanner.offset = offset;
      return undefined;
    }
    return this.over(digits, below, place);
  }

  private over(above: string, below: string, place: Place): Syntax {
    const left: Syntax = { type: "number", place, digits: above, unit: this.unit() };
    const right: Syntax = { type: "number", place, digits: below };
    return { type: "binary", place, operator: "/", left, right };
  }

  /** `1.8 × 10³ kg/m³` is one number, since its unit cannot belong to the power. */
  private scientific(digits: string, place: Place): Syntax | undefined {
    const { offset } = this.scanner;
    const raised = this.scanner.take(TIMES_TEN) && this.scanner.match(POWER_OF_TEN);
    const unit = raised && !/e/i.test(digits) ? this.unit() : undefined;
    if (raised && unit)
      return { type: "number", place, digits: `${digits}e${powerOf(raised)}`, unit };
    this.scanner.offset = offset;
    return undefined;
  }

  private unit(): Unit | undefined {
    return this.scanner.unit(this.vocabulary.isName ?? (() => false));
  }

  private named(place: Place): Syntax {
    const from = this.scanner.offset;
    const block = this.blockId();
    const name = this.scanner.match(NAME) ?? this.fail("a number or a name");
    const lowerCase = name.toLowerCase();
    if (block === undefined && isFunctionName(lowerCase) && this.scanner.take(/\(/y)) {
      return this.call(lowerCase, place);
    }
    const reference: Reference = { type: "reference", place, text: "", block, name };
    if (this.scanner.match(/\[/y)) {
      reference.index = Number(this.expect(/\d+/y, "a layer's number"));
      this.expect(/\]/y, "`]`");
    } else if (this.scanner.match(/\(/y)) {
      reference.argument = this.sum();
      if (this.scanner.take(/[,;]/y)) {
        const side = this.expect(/above|below/iy, "`above` or `below`");
        reference.side = side.toLowerCase() === "above" ? "above" : "below";
      }
      this.expect(/\)/y, "a closing bracket");
    }
    reference.text = this.scanner.text.slice(from, this.scanner.offset);
    return reference;
  }

  private blockId(): string | undefined {
    const { offset } = this.scanner;
    const id = this.scanner.match(/[\p{L}_][\p{L}\d_-]*\.(?=[\p{L}_])/uy)?.slice(0, -1);
    if (id === undefined || !id.includes("-") || this.vocabulary.isBlock?.(id)) return id;
    this.scanner.offset = offset;
    return undefined;
  }

  private call(name: FunctionName, place: Place): Syntax {
    const operands = [this.sum()];
    while (this.scanner.take(/[,;]/y)) operands.push(this.sum());
    this.expect(/\)/y, "a closing bracket");
    const several = FUNCTIONS[name].signature === "several";
    if (several === operands.length > 1) return { type: "call", place, name, operands };
    const wanted = several ? "two or more values, with a space after each comma" : "one value";
    throw new Fault("bad-expression", `\`${name}\` takes ${wanted}.`, place);
  }

  private expect(pattern: RegExp, wanted: string): string {
    return this.scanner.take(pattern) ?? this.fail(wanted);
  }

  private fail(wanted: string): never {
    const place = this.scanner.place();
    const found = this.scanner.match(/\S{1,20}/uy);
    const where = found ? `at \`${found}\`` : "where it ends";
    const value = this.scanner.text.trim().slice(0, 60);
    throw new Fault(
      "bad-expression",
      `The value \`${value}\` cannot be read ${where}. Put ${wanted} there.`,
      place,
    );
  }
}
