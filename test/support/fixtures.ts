/** Ka = 1/3, so P = ½ × ⅓ × 18 × 6² = 108 kN/m, at 2 m. */
export function sandBlock(more = ""): string {
  return `\`\`\`wall\nid: sand\nheight: 6 m\nsoil: { gamma: 18 kN/m3, phi: 30° }\n${more}\`\`\`\n`;
}

/** Its solution has 2c√Ka in it. */
export const CLAY_BLOCK = "```wall\nheight: 6 m\nsoil: { gamma: 17, phi: 24, c: 9 }\n```\n";

/** One pixel. */
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
