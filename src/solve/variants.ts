import { Fault } from "../calc/fault.js";
import type { Block, Variation } from "../problem/block.js";
import type { Work } from "./block.js";
import type { Recall } from "./cache.js";
import type { Link } from "./links.js";
import { isFatal } from "./noting.js";
import { permutation } from "./shuffle.js";
import type { Solver } from "./solver.js";
import { axesOf, drawAt, variedBlock, type Axis, type Draw } from "./vary.js";

export const MOST_VARIANTS = 1000;

/** After this many bad draws in a row, more are not worth the wait. */
const MOST_BAD_DRAWS = 200;

/** The most combinations that one random number can choose between. */
const MOST_COMBINATIONS = 2 ** 48;

export interface Varying {
  variant: number;
  seed: string;
  solve: Solver;
  recall: Recall;
}

/** A block that draws its own values. */
interface Drawer {
  axes: Axis[];
  size: number;
  indexAt: (position: number) => number;
}

/** What is known so far of a family's draws, which come in a fixed order. */
interface Progress {
  good: number[];
  tried: number;
  lastFault?: string;
}

/** Replaces the work on each block that has `vary`, or rests on one that has, with its variant. */
export function applyVariant(works: Map<Link, Work>, varying: Varying): void {
  for (const family of familiesOf([...works.keys()])) {
    // A mistake in the blocks as they are written is shown as it stands.
    if (family.some((link) => works.get(link)!.messages.some(isFatal))) continue;
    for (const [link, work] of drawFamily(family, works, varying)) works.set(link, work);
  }
}

/**
 * The blocks that vary, in groups that share values: a draw is used only if it suits them all.
 * Each group keeps the order of `ordered`.
 */
function familiesOf(ordered: Link[]): Link[][] {
  const readable = ordered.filter(({ block }) => block);
  const users = new Map(ordered.map((link) => [link, [] as Link[]]));
  const sources = (link: Link): Link[] => [
    ...link.needs.keys(),
    ...(link.parent ? [link.parent] : []),
  ];
  for (const link of readable) for (const source of sources(link)) users.get(source)!.push(link);

  const varied = new Set(readable.filter(({ block }) => block!.brief.vary.length > 0));
  for (const link of varied) for (const user of users.get(link)!) varied.add(user);

  const familyOf = new Map<Link, Link[]>();
  for (const founder of varied) {
    if (familyOf.has(founder)) continue;
    const [family, members]: [Link[], Set<Link>] = [[], new Set([founder])];
    for (const link of members) {
      familyOf.set(link, family);
      for (const other of [...sources(link), ...users.get(link)!]) {
        if (varied.has(other)) members.add(other);
      }
    }
  }
  for (const link of ordered) familyOf.get(link)?.push(link);
  return [...new Set(familyOf.values())];
}

function drawFamily(family: Link[], written: Map<Link, Work>, varying: Varying): Map<Link, Work> {
  const { variant, seed, recall } = varying;
  const drawers = new Map(family.map((link) => [link, drawerOf(link, written.get(link)!, seed)]));
  const draws = Math.max(...[...drawers.values()].map(({ size }) => size));
  const key = [seed, ...family.map((link) => written.get(link)!)];
  const progress = recall(["draws", ...key], (): Progress => ({ good: [], tried: 0 }));
  const solveDraw = (position: number): Map<Link, Work> =>
    solveBlocks(blocksAt(drawers, position), written, varying.solve);

  const inRange = Number.isInteger(variant) && variant >= 1 && variant <= MOST_VARIANTS;
  const { good } = progress;
  let latest: Map<Link, Work> | undefined;
  while (inRange && good.length < variant && progress.tried < draws) {
    if (progress.tried - (good.at(-1) ?? -1) > MOST_BAD_DRAWS) break;
    latest = solveDraw(progress.tried);
    const fault = faultIn(latest, written);
    if (fault) progress.lastFault = fault;
    else good.push(progress.tried);
    progress.tried++;
  }
  const position = good[variant - 1];
  if (position !== undefined) {
    // Each pass has new links, so the works are remembered by their order in the family.
    const works = recall(["variant", position, ...key], () => {
      const byLink = latest ?? solveDraw(position);
      return family.map((link) => byLink.get(link)!);
    });
    return new Map(family.map((link, index) => [link, works[index]!]));
  }

  const owner = family.find(
    (link) => drawers.get(link)!.size === draws && link.block!.brief.vary[0],
  )!;
  const reason = inRange
    ? tooFew(variant, draws, progress)
    : `There is no variant ${variant}: variants are numbered from 1 to at most ${MOST_VARIANTS}.`;
  const fault = new Fault(
    inRange ? "too-few-variants" : "limit",
    reason,
    owner.block!.brief.vary[0]!.place,
  );
  const work = written.get(owner)!;
  return new Map([[owner, { ...work, messages: [...work.messages, fault.toMessage()] }]]);
}

function tooFew(variant: number, draws: number, { good, tried, lastFault }: Progress): string {
  const found = `${good.length} ${good.length === 1 ? "variant" : "variants"}`;
  const cause = lastFault
    ? `Of ${tried} draws from \`vary\`, only ${found} could be used, so there is no variant ${variant}. The last draw to fail said: ${lastFault}`
    : `\`vary\` gives only ${draws} different ${draws === 1 ? "set" : "sets"} of values, so there is no variant ${variant}.`;
  return `${cause} Give \`vary\` more values, or ask for fewer variants.`;
}

/** A block draws the names that it varies in its own way. The rest follow its parent. */
function drawerOf({ block, parent, id, title }: Link, work: Work, seed: string): Drawer {
  const { brief } = block!;
  const inherited = new Set(parent?.block?.brief.vary.map(signature));
  const vary = brief.vary.filter((variation) => !inherited.has(signature(variation)));
  const axes = axesOf({ ...brief, vary }, work.solution!.values);
  const size = Math.min(
    MOST_COMBINATIONS,
    axes.reduce((product, axis) => product * axis.size, 1),
  );
  // Not its number, so that adding a block above leaves every student's values as they were.
  const identity = JSON.stringify([seed, id ?? title, vary.map(signature)]);
  return { axes, size, indexAt: permutation(size, identity) };
}

function signature(variation: Variation): string {
  const parts =
    "values" in variation ? variation.values : [variation.from, variation.to, variation.step];
  return [variation.name, ...parts.map(({ text }) => text)].join();
}

function blocksAt(drawers: Map<Link, Drawer>, position: number): Map<Link, Block> {
  const blocks = new Map<Link, Block>([...drawers.keys()].map((link) => [link, link.block!]));
  const draws = new Map<Link | undefined, Draw>();
  for (const [link, { axes, size, indexAt }] of [...drawers].sort(
    ([a], [b]) => a.number - b.number,
  )) {
    const { lets, parent: origin } = link.block!.brief;
    const isKept = (name: string): boolean =>
      lets.some((each) => each.name === name) &&
      !origin!.changes.some(({ path }) => path === `let.${name}`);
    const followed = [...(draws.get(link.parent) ?? [])].filter(([name]) => isKept(name));
    const draw = new Map([...followed, ...drawAt(axes, indexAt(position % size))]);
    const parent = link.parent && (blocks.get(link.parent) ?? link.parent.block);
    draws.set(link, draw);
    blocks.set(link, variedBlock(link.block!, draw, parent));
  }
  return blocks;
}

function solveBlocks(
  blocks: Map<Link, Block>,
  written: Map<Link, Work>,
  solve: Solver,
): Map<Link, Work> {
  const works = new Map<Link, Work>();
  for (const [link, block] of blocks) {
    works.set(
      link,
      solve(link, block, (other) => works.get(other) ?? written.get(other)!),
    );
  }
  return works;
}

/** A draw must solve, pass its checks, and leave every asked value in existence. */
function faultIn(works: Map<Link, Work>, written: Map<Link, Work>): string | undefined {
  for (const [link, { messages, solution }] of works) {
    const fatal = messages.find(isFatal);
    if (fatal) return fatal.reason;
    const names = new Set(solution!.worksheet.answers.map(({ name }) => name));
    const lost = written
      .get(link)!
      .solution!.worksheet.answers.find(({ name }) => !names.has(name));
    if (lost) return `\`${lost.name}\` does not exist.`;
  }
  return undefined;
}
