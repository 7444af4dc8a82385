import { BLOCK_START, Fault, ifPossible, type Place } from "../calc/fault.js";
import { tan } from "../calc/functions.js";
import { phrase, symbol } from "../calc/phrase.js";
import { Sheet } from "../calc/sheet.js";
import type { FigureName } from "../problem/block.js";
import type { Analysis, Narrator, Setting } from "./analysis.js";
import { assumptionsOf } from "./assumptions.js";
import { culmannSteps, rebhannSteps } from "./constructions.js";
import { derive } from "./derive/derive.js";
import { culmannFigure } from "./drawings/culmann.js";
import { mohrFigure } from "./drawings/mohr.js";
import { pressureFigure } from "./drawings/pressure.js";
import { rebhannFigure } from "./drawings/rebhann.js";
import { siteOf } from "./drawings/site.js";
import { stabilityFigure } from "./drawings/stability.js";
import { statesFigure } from "./drawings/states.js";
import { wedgeFigure, type Stage } from "./drawings/wedge.js";
import { ec7Law } from "./methods/ec7.js";
import { construct } from "./methods/rebhann.js";
import { THEORIES, theoryOf } from "./methods/theories.js";
import type { WallSheet } from "./notation.js";
import { givenCoefficient } from "./pressure/law.js";
import { needsTrialWedges } from "./refusals.js";
import type { SoilThrust } from "./soil-thrust.js";
import type { Wishes } from "./solution.js";
import { isShaken, layerName, sizeOf, withoutEarthquake, type Wall } from "./wall.js";
import { sharesOf, type Share } from "./wedge/share.js";
import { sampleTrials, writeTrialTable } from "./wedge/working.js";

/** Adds to the working what a reader needs and the numbers do not: words, derivations and figures. */
export class NoteNarrator implements Narrator {
  private readonly sheet: WallSheet;
  private readonly unseen: WallSheet;
  private readonly wishes: Wishes;
  private figures = new Map<FigureName, Place>();
  private toldCulmann = false;

  constructor(sheet: WallSheet, wishes: Wishes) {
    this.sheet = sheet;
    this.unseen = new Sheet(sheet.system, true);
    this.wishes = wishes;
  }

  afterSetting(setting: Setting): void {
    const { sheet, wishes } = this;
    const { wall, body } = setting;
    const theory = theoryOf(wall.problem);
    const usual: FigureName[] = wall.layers.length > 0 ? THEORIES[theory].figures : ["pressure"];
    const chosen =
      wishes.figures ??
      [...usual, ...(body ? ["stability" as const] : [])].map((name) => ({
        name,
        place: BLOCK_START,
      }));
    this.figures = new Map(chosen.map(({ name, place }) => [name, place]));
    if (!body) this.refuse("stability", "needs the shape of the wall. Add a `section`");
    if (wall.layers.length === 0) {
      for (const name of ["mohr", "wedge", "construction"] as const)
        this.refuse(name, "needs soil. Add `soil`");
    }
    if (theory === "at-rest" || theory === "ec7")
      this.refuse("wedge", "needs a failure plane. Use `method: coulomb`, active or passive");
    if (!["coulomb", "culmann", "rebhann"].includes(theory)) {
      this.refuse("construction", "needs `method: culmann` or `method: rebhann`");
    }
    sheet.assumptions.unshift(...assumptionsOf(setting));

    if (theory === "rebhann" && wall.layers.length > 0) {
      const figure = rebhannFigure(
        stageOf(setting),
        construct(wall, wall.layers[0]!, this.unseen),
        sizeOf(wall.beta),
      );
      sheet.heading("Rebhann’s construction");
      sheet.add({ type: "list", items: rebhannSteps(figure) });
      if (this.figures.has("construction") || wishes.derive) {
        sheet.figure(figure, phrase`Rebhann’s construction, to scale.`);
      }
    }
    if (wishes.derive) derive(wall, wishes.derive, sheet);
  }

  private refuse(name: FigureName, why: string): void {
    const place = this.figures.get(name);
    if (place)
      throw new Fault(
        "no-figure",
        `The \`${name}\` figure ${why}, or leave the figure out.`,
        place,
      );
  }

  beforeWedge(setting: Setting, share: Share): void {
    const { sheet, figures } = this;
    const { critical, model, layer } = share;
    const stage = stageOf(setting);
    const theory = theoryOf(setting.problem);
    const drawsCulmann = figures.has("construction") && theory !== "rebhann";
    if ((drawsCulmann || theory === "culmann") && !this.toldCulmann) {
      sheet.add({ type: "list", items: culmannSteps(model) });
      this.toldCulmann = true;
    }
    if (drawsCulmann || needsTrialWedges(setting.wall))
      writeTrialTable(share, sampleTrials(share), sheet);
    if (!critical) return;
    const which =
      layer.tag && ` down to the foot of layer ${layer.tag}, with that layer’s strength throughout`;
    if (drawsCulmann) {
      sheet.figure(
        culmannFigure(stage, share, critical),
        phrase`Culmann’s construction${which}, to scale.`,
      );
    }
    if (figures.has("wedge")) {
      sheet.figure(
        wedgeFigure(stage, model, critical),
        phrase`The critical wedge${which}, and its force polygon to scale.`,
      );
    }
  }

  beforeThrust(analysis: Analysis): void {
    const { sheet, figures } = this;
    const { wall, soil, thrust } = analysis;
    const mohr = figures.get("mohr");
    if (mohr && soil) {
      sheet.heading("The stresses at the base");
      const caption = phrase`Mohr circles at the base. The line from the pole to where the circle touches the envelope is parallel to the failure plane.`;
      sheet.figure(mohrFigure(wall, soil.diagram.stresses, mohr), caption);
    }
    const drawsCulmann = figures.has("construction") && wall.problem.method === "coulomb";
    if (soil && !soil.shares && (figures.has("wedge") || drawsCulmann)) {
      sheet.heading("The critical wedge");
      const share = this.impliedWedge(wall, soil);
      if (share) this.beforeWedge(analysis, share);
    }
    sheet.heading("Thrust");
    if (figures.has("pressure")) {
      const arrow = thrust.y && ", and their resultant";
      const onPlane = analysis.body && !wall.theta && analysis.body.back.at(-1)!.x < 0;
      const caption = phrase`The pressures on ${onPlane ? "the plane through the heel" : "the wall"}${arrow}.`;
      sheet.figure(pressureFigure(analysis, siteOf(analysis)), caption);
    }
  }

  /** The wedge that a closed form stands for. Rankine's has its reaction at Rankine's angle. */
  private impliedWedge(wall: Wall, { diagram, fill }: SoilThrust): Share | undefined {
    const layer = wall.retained.at(-1)!;
    const { curved, inclination } = fill.lawOf(layer);
    if (!layer.phi || givenCoefficient(wall, layer) || curved) {
      if (this.wishes.figures)
        this.refuse(
          this.figures.has("wedge") ? "wedge" : "construction",
          "needs a plane that follows from `phi`. Give `phi` alone, with `method: coulomb`",
        );
      return undefined;
    }
    const value = wall.sign * (sizeOf(inclination) - sizeOf(wall.theta));
    const rough = { ...layer, delta: { ...layer.phi, value } };
    const onWedge = { ...wall, retained: [rough], problem: { ...wall.problem, loads: [] } };
    return sharesOf(onWedge, diagram.stresses, this.unseen)[0];
  }

  afterThrust(analysis: Analysis): void {
    const { sheet, figures } = this;
    const { wall, soil, results } = analysis;
    if (soil?.shares?.[0]?.model.lines.length === 1) {
      sheet.heading("Safe distance");
      results.show({ name: "safe_distance", place: BLOCK_START }, sheet);
    }
    if (soil && wall.sign < 0) {
      sheet.heading("");
      this.cautionOnPassive(wall, soil);
      for (const name of isShaken(wall) ? ["P_static", "P_seismic"] : []) {
        results.show({ name, place: BLOCK_START }, sheet);
      }
    }
    const states = figures.get("states");
    if (states) {
      sheet.heading("The three states");
      const plain =
        (wall.theta ?? wall.retained[0]?.delta ?? wall.kh) &&
        " At rest it is taken as smooth, vertical and still.";
      const caption = phrase`The thrust on this wall in each state. The curve between the three values is schematic.${plain}`;
      sheet.figure(statesFigure(analysis, states), caption);
    }
  }

  private cautionOnPassive(wall: Wall, soil: SoilThrust): void {
    const layer = wall.retained.findLast(
      ({ phi, delta }) => phi && sizeOf(delta) > (phi.value / 3) * (1 + 1e-9),
    );
    if (!layer || wall.problem.method === "ec7") return;
    const plane = ifPossible(() => soil.coefficient(layer, this.unseen));
    const curved = ifPossible(() => ec7Law(withoutEarthquake(wall), layer, this.unseen).K);
    const comparable = curved && wall.problem.ground.length === 0;
    const beside =
      comparable &&
      phrase` For ${layerName(layer)} the curved surface of Eurocode 7 gives ${curved}${isShaken(wall) ? " without the earthquake" : plane && phrase`, against ${{ ...plane, symbol: "" }} here`}.`;
    this.sheet.caution(
      phrase`With ${symbol("δ")} above a third of ${symbol("φ′")} the true failure surface is curved, and a plane wedge overestimates the passive thrust, which is unsafe.${beside}`,
    );
  }

  /** The figure shows the outcome, so it is drawn last, and put beside the table of its parts. */
  afterStability(analysis: Analysis): void {
    const { body, stability } = analysis;
    if (!body || !stability || !this.figures.has("stability")) return;
    const { entries } = this.sheet;
    const figure = stabilityFigure(analysis, body, stability, siteOf(analysis));
    const caption = phrase`The section with its numbered parts, the forces on it, and the pressure under its base.`;
    entries.splice(
      entries.findLastIndex(({ type }) => type === "table"),
      0,
      { type: "figure", figure, caption },
    );
  }
}

function stageOf(setting: Setting): Required<Stage> {
  const { H, theta, problem } = setting.wall;
  return {
    site: siteOf(setting),
    top: { x: -H.value * tan(sizeOf(theta)), y: H.value },
    units: problem.units,
  };
}
