import { defaultSchema, type Schema } from "hast-util-sanitize";

type Rules = NonNullable<Schema["attributes"]>;

const SHAPES = "g path line polyline polygon rect circle ellipse text tspan".split(" ");

/** Geometry and paint. A value that could fetch anything, as `url(…)` does, is dropped. */
const DRAWING_ATTRIBUTES: Rules[string] = (
  "viewBox xmlns role ariaLabel ariaHidden d points x y x1 y1 x2 y2 cx cy r rx ry dx dy transform " +
  "fill fillOpacity fillRule opacity stroke strokeWidth strokeOpacity strokeDashArray " +
  "strokeLineCap strokeLineJoin paintOrder fontFamily fontSize fontStyle fontWeight textAnchor " +
  "dominantBaseline"
)
  .split(" ")
  .map((name) => [name, /^(?!.*url\s*\()[^\\]*$/is]);

const CLASSES = [/^wall-/, "not-content"];

const ADDED: Rules = {
  ...Object.fromEntries(["svg", ...SHAPES].map((name) => [name, DRAWING_ATTRIBUTES])),
  code: [["className", "math-inline", "math-display"]],
  div: [["role", "group", "radiogroup"], "ariaLabel"],
  input: [["type", "text", "radio"], "autoCapitalize", "autoComplete", "spellCheck"],
};

const tagNames = [
  ...(defaultSchema.tagNames ?? []),
  ...["figure", "figcaption", "label", "svg", ...SHAPES],
];

/** Only the first rule for an attribute is read, so rules for the same one are joined. */
function rulesFor(tagName: string): Rules[string] {
  const values = new Map<string, unknown[]>();
  const rules = [
    ...(defaultSchema.attributes?.[tagName] ?? []),
    ...(ADDED[tagName] ?? []),
    ["className", ...CLASSES],
  ];
  for (const rule of rules) {
    const [name, ...allowed] = typeof rule === "string" ? [rule] : rule;
    values.set(name as string, [...(values.get(name as string) ?? []), ...allowed]);
  }
  return [...values].map(([name, allowed]) => [name, ...allowed]) as Rules[string];
}

/**
 * The default schema renames every id, which would break the links to examples. Here ids keep
 * their names, and only those of notes and footnotes are let through: with their hyphens they
 * cannot stand in for a script's global.
 */
const OWN_NAME = /^(wall-example|user-content|footnote)-/;

const anywhere = (defaultSchema.attributes?.["*"] ?? []).filter(
  (rule) => rule !== "id" && rule !== "name",
);

/** GitHub's schema for rehype-sanitize, widened to keep whole notes. Use it before rehype-katex. */
const schema: Schema = {
  ...defaultSchema,
  tagNames,
  attributes: {
    ...Object.fromEntries(tagNames.map((tagName) => [tagName, rulesFor(tagName)])),
    "*": [
      ...anywhere,
      ["id", OWN_NAME],
      ["name", OWN_NAME],
      ...["dataWallExample", "dataWallKey", "dataWallAnswer"],
    ],
  },
  clobber: [],
  // The default disables every field, the answers of the practice edition too.
  required: { input: { type: "checkbox" } },
};

export default schema;
