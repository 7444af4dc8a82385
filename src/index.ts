export { remarkWall as default } from "./plugin/remark.js";
export { solve } from "./solve/single.js";

export type { Edition } from "./note/edition.js";
export type { Options } from "./plugin/options.js";
export type { BlockReport } from "./solve/report.js";
export type { Solution, SolveOptions } from "./solve/single.js";
