/** Every attribute that a figure uses, by element, with its name in hast. */
const ATTRIBUTES: Record<string, Record<string, string>> = {
  svg: {
    class: "className",
    role: "role",
    "aria-label": "ariaLabel",
    width: "width",
    height: "height",
    viewBox: "viewBox",
    fill: "fill",
    "stroke-linecap": "strokeLineCap",
    "stroke-linejoin": "strokeLineJoin",
  },
  g: {
    fill: "fill",
    direction: "direction",
    "font-family": "fontFamily",
    "font-size": "fontSize",
    "font-size-adjust": "fontSizeAdjust",
  },
  path: {
    d: "d",
    fill: "fill",
    "fill-opacity": "fillOpacity",
    stroke: "stroke",
    "stroke-width": "strokeWidth",
    "stroke-opacity": "strokeOpacity",
    "stroke-dasharray": "strokeDashArray",
  },
  text: { x: "x", y: "y", transform: "transform" },
  tspan: { dy: "dy", "font-size": "fontSize", "font-style": "fontStyle" },
};

const PROPERTIES = new Map(Object.values(ATTRIBUTES).flatMap((names) => Object.entries(names)));

export function propertyName(attribute: string): string | undefined {
  return PROPERTIES.get(attribute);
}

/** The elements of figures and their hast properties: what a sanitiser has to let through. */
export const FIGURE_ELEMENTS: Record<string, string[]> = Object.fromEntries(
  Object.entries(ATTRIBUTES).map(([tagName, names]) => [tagName, Object.values(names)]),
);
