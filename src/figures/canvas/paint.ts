import { G, Path, Svg, Text, withWindow } from "@svgdotjs/svg.js";
import { ASCENT, FONT_SIZE, SCRIPT_SIZE } from "./lettering.js";
import { pixels } from "./path.js";
import { PENS, type PenName } from "./pens.js";
import type { Drawing, PlacedText } from "./sketch.js";

const TEXT_STYLE = {
  fill: "currentColor",
  direction: "ltr",
  "font-family": "var(--wall-figure-font, Times New Roman, Liberation Serif, Times, serif)",
  "font-size": `${FONT_SIZE}`,
  // The x-height of Times: a wider stand-in shrinks to about the widths that were estimated.
  "font-size-adjust": "0.45",
};

/** One path for each pen, then the text. */
export function paint({ description, bounds, paths, texts }: Drawing, window: Window): Node {
  const [left, top] = [Math.floor(bounds.left), Math.floor(-bounds.top)];
  const [width, height] = [Math.ceil(bounds.right) - left, Math.ceil(-bounds.bottom) - top];
  return withWindow(window, () => {
    const svg = new Svg().attr({
      class: "wall-svg",
      role: "img",
      "aria-label": description,
      width,
      height,
      viewBox: `${left} ${top} ${width} ${height}`,
      fill: "none",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    });
    for (const [name, pen] of Object.entries(PENS)) {
      const d = paths.get(name as PenName);
      if (d) svg.add(new Path().attr(pen.attributes).attr("d", d));
    }
    const lettering = new G().attr(TEXT_STYLE);
    for (const text of texts) lettering.add(paintText(text));
    return svg.add(lettering).node;
  });
}

function paintText({ line, corner, turned }: PlacedText): Text {
  const text = new Text().rebuild(false).build(true);
  if (turned) {
    text.attr(
      "transform",
      `translate(${pixels(corner.x + ASCENT)} ${pixels(-corner.y)})rotate(-90)`,
    );
  } else text.attr("x", pixels(corner.x)).attr("y", pixels(ASCENT - corner.y));

  let baseline = 0;
  for (const { text: letters, italic, drop } of line.runs) {
    if (!italic && drop === 0 && baseline === 0) {
      text.plain(letters);
      continue;
    }
    const span = text.tspan(letters);
    if (drop !== baseline) span.attr("dy", `${drop - baseline}`);
    if (drop !== 0) span.attr("font-size", `${SCRIPT_SIZE}`);
    if (italic) span.attr("font-style", "italic");
    baseline = drop;
  }
  return text;
}
