import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, dirname, extname, join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString } from "mdast-util-to-string";
import { onTestFinished } from "vitest";
import { ROOT, run, type Outcome } from "../support/command.js";
import { NO_TELEMETRY, RELEASED_BEFORE, type Host } from "./hosts.js";

/** The packages and the files that docs/hosts.md gives under a host's heading. */
function recipeFor(name: string): { packages: string[]; files: Record<string, string> } {
  const recipe = { packages: [] as string[], files: {} as Record<string, string> };
  let section = "";
  for (const node of fromMarkdown(readFileSync(join(ROOT, "docs/hosts.md"))).children) {
    if (node.type === "heading") section = toString(node);
    if (node.type !== "code" || section !== name) continue;
    const path = /title="(.+)"/.exec(node.meta ?? "")?.[1];
    if (path) recipe.files[path] = node.value;
    if (node.value.startsWith("npm install "))
      recipe.packages.push(...node.value.split(" ").slice(2));
  }
  return recipe;
}

export function write(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export async function npm(args: string[], cwd: string): Promise<string> {
  const { status, stdout, stderr } = await run("npm", args, { cwd, env: NO_TELEMETRY });
  if (status !== 0) throw new Error(`npm ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export async function install(host: Host, folder: string, tarball: string): Promise<void> {
  const { packages, files } = recipeFor(host.name);
  const manifest = { private: true, ...(host.type ? {} : { type: "module" }) };
  const kept = host.buildsOn ? recipeFor(host.buildsOn).files : {};
  write(folder, { "package.json": JSON.stringify(manifest), ...host.starter, ...kept, ...files });
  const flags = ["--no-audit", "--no-fund", `--before=${RELEASED_BEFORE}`];
  await npm(["install", ...flags, tarball, ...host.packages, ...packages], folder);
}

export function build(host: Host, folder: string): Promise<Outcome> {
  const PATH = join(folder, "node_modules/.bin") + delimiter + process.env.PATH;
  // Vitest sets NODE_ENV to "test", which a host would take for a development build.
  const env = { ...NO_TELEMETRY, PATH, NODE_ENV: undefined };
  return run(host.build[0]!, host.build.slice(1), { cwd: folder, env });
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves a folder on loopback until the test ends, and gives its origin. */
export async function serve(folder: string): Promise<string> {
  const server = createServer((request, response) => {
    const path = new URL(request.url!, "http://localhost").pathname.replace(/\/$/, "/index.html");
    response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
    readFile(join(folder, path)).then(
      (content) => response.end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
