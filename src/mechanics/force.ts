import type { Quantity } from "../calc/quantity.js";
import type { Step } from "../calc/worksheet.js";
import type { Ordinate } from "./geometry.js";
import type { Layer } from "./wall.js";

/** One of the forces on the back that make up the thrust. */
export interface Force {
  source: "soil" | "water" | "loads" | "earthquake" | "adhesion";
  /** For its row of the table. */
  name: string;
  layer?: Layer | undefined;
  size: Quantity;
  /** Below the horizontal, pointing at the wall. */
  inclination?: Quantity | undefined;
  /** Its height above the base. */
  arm: Quantity;
  /** For an area of the diagram: its working, which has not been written yet, and its shape. */
  area?: { size?: Step; arm?: Step; outline: Ordinate[] };
}
