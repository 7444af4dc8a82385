import type { Finding } from "../verify/finding.js";
import type { PageData } from "../verify/page-data.js";
import { verifyPage } from "../verify/verify.js";
import type { AsBuilt } from "./as-built.js";
import { button, said } from "./dom.js";

const FLAG = "wall-live-flagged";

/** Verifies the page as it was built, flags what is wrong in it, and says what was found. */
export function verification(data: PageData, asBuilt: AsBuilt): HTMLElement[] {
  for (const flagged of document.querySelectorAll(`.${FLAG}`)) flagged.classList.remove(FLAG);
  const { tree, origins } = asBuilt.snapshot();
  const { findings, examples, numbers } = verifyPage(tree, data);
  const details = findings.map((finding) =>
    detail(finding, finding.at && origins.get(finding.at.node)),
  );
  const aside = asBuilt.isChanged ? " Your own changes are left out of this." : "";
  if (findings.some(({ fatal }) => fatal)) {
    return [said("bad", "Do not rely on this page.", aside), ...details];
  }
  const solved = examples.length === 1 ? "The example was" : `All ${examples.length} examples were`;
  const outcome = `${solved} solved again, and the ${numbers.toLocaleString("en")} numbers shown agree.`;
  return [said("good", "Verified.", outcome + aside), ...details];
}

function detail({ reason, fatal }: Finding, node: Node | undefined): HTMLElement {
  const line = said(fatal ? "bad" : "caution", "", reason);
  const element = node instanceof Element ? node : node?.parentElement;
  // MathML cannot be seen, and a formula's own spans are too small to be noticed.
  const place = element?.closest(".katex, text") ?? element;
  if (!place) return line;
  place.classList.add(FLAG);
  line.append(
    " ",
    button("Show", () => reveal(place)),
  );
  return line;
}

function reveal(place: Element): void {
  for (let outer = place.parentElement; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true;
  }
  place.scrollIntoView({ block: "center" });
  place.setAttribute("tabindex", "-1");
  (place as HTMLElement).focus({ preventScroll: true });
}
