/** True of a fence's info string when its first word is `wall`, in any case. */
export function isWallFence(info: string | null | undefined): boolean {
  return /^\s*wall(?![^\s{,])/i.test(info ?? "");
}

/** The name in `` `wall:loose.P` ``. Code that quotes the key, as `` `wall: { … }` ``, has none. */
export function mentionedName(code: string): string | undefined {
  return /^wall:([^\s{].*)$/is.exec(code)?.[1]?.trim();
}

/** How much of `inDocument` the marks of lists and quotes take up, before this line of a block. */
export function indentOf(
  block: string,
  line: number,
  inDocument: string | undefined,
): number | undefined {
  const inBlock = block.split(/\r\n?|\n/)[line - 1];
  if (!inBlock || !inDocument?.endsWith(inBlock.trimStart())) return undefined;
  return inDocument.length - inBlock.length;
}
