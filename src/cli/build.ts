import { basename, extname, join, resolve } from "node:path";
import { type FormatName, FORMATS } from "../publish/formats.js";
import { type Output, type Settings, UsageError } from "../publish/settings.js";
import type { SiteOrder } from "./build-site.js";
import { findInputs, type Input, type PageFlags, readInput, settingsOf, STREAM } from "./inputs.js";
import { Report } from "./report.js";
import { formatOf, namesOneFile, targetsOf } from "./targets.js";
import { say, showProgress, shown } from "./terminal.js";
import { Writer } from "./write.js";

interface BuildFlags extends PageFlags {
  output?: string;
  to?: FormatName;
}

const SITE_FOLDER = "site";

export async function build(names: string[], flags: BuildFlags): Promise<void> {
  const settings = settingsOf(flags);
  const format = flags.to ?? formatOf(flags.output);
  const output = flags.output ?? (names.includes(STREAM) ? STREAM : undefined);
  const inputs = findInputs(names, output && resolve(output));
  if (output === STREAM && !namesOneFile(output, inputs)) {
    throw new UsageError("Standard output takes one document. Name a folder with -o.");
  }
  const writer = new Writer([...inputs.map(({ path }) => path), flags.template ?? []].flat());
  const report = new Report();

  const makesSites = format === "html" && settings.variants === undefined;
  const files = inputs.filter(({ folder }) => !makesSites || folder === undefined);
  if (files.length < inputs.length) {
    const { buildSite } = await import("./build-site.js");
    for (const order of siteOrders(inputs, output ?? SITE_FOLDER, names.length > 1)) {
      await buildSite(order, settings, writer, report);
    }
  }
  // Beside a site, even a lone file goes into the folder.
  const place = files.length < inputs.length && output ? `${output}/` : output;
  await buildFiles(files, place, format, settings, writer, report);
  report.close();
}

function siteOrders(inputs: Input[], output: string, several: boolean): SiteOrder[] {
  const folders = new Set(inputs.flatMap(({ folder }) => folder ?? []));
  const orders = [...folders].map((folder) => ({
    folder,
    paths: inputs.filter((input) => input.folder === folder).map(({ path }) => path),
    output: several ? join(output, basename(resolve(folder))) : output,
  }));
  if (new Set(orders.map((order) => order.output)).size < orders.length) {
    throw new UsageError(
      "Two folders have the same name. Build them one at a time, each with its own -o.",
    );
  }
  return orders;
}

async function buildFiles(
  inputs: Input[],
  output: string | undefined,
  format: FormatName,
  settings: Settings,
  writer: Writer,
  report: Report,
): Promise<void> {
  const targets = targetsOf(inputs, output, FORMATS[format].extension, settings.edition);
  for (const [index, { path }] of inputs.entries()) {
    showProgress(index, inputs.length, path);
    const source = await readInput(path);
    const target = targets.get(resolve(path))!;
    const outputs = await FORMATS[format].write({ source, target, targets, settings });
    report.add(source.file);
    if (output === STREAM) print(outputs);
    else {
      for (const file of outputs) {
        // Only a page can be told from one that was made by hand.
        writer.write(file, namesOneFile(output, inputs) || extname(file.path) !== ".html");
      }
      const others = outputs.length > 1 ? ` and ${outputs.length - 1} more beside it` : "";
      if (outputs[0]) say(`Wrote ${shown(outputs[0].path)}${others}`);
    }
  }
}

function print([first, ...others]: Output[]): void {
  if (others.length > 0) {
    throw new UsageError(
      "This makes several files, and standard output takes one. Name a file with -o.",
    );
  }
  if (first) process.stdout.write(first.content);
}
