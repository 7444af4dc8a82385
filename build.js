// `node build.js` builds the package into dist/; `node build.js bundle` only refreshes the bundles.
import { execSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

async function compileLibrary() {
  rmSync("dist", { recursive: true, force: true });
  execSync("tsc --project tsconfig.build.json", { stdio: "inherit" });
  const { blockJsonSchema } = await import("./dist/problem/json-schema.js");
  writeFileSync("dist/schema.json", `${JSON.stringify(blockJsonSchema(), undefined, 2)}\n`);
}

/** Bundled, the command starts without looking up some 300 modules one by one. */
async function bundleCommand() {
  await build({
    entryPoints: ["src/cli/wallnotes.ts"],
    // As deep as src/publish, so that both find templates/ by the same relative path.
    outdir: "dist/cli",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    minify: true,
    logLevel: "warning",
    // Bundled CommonJS packages load Node's own modules with `require`.
    banner: {
      js: 'import{createRequire as createRequire$}from"node:module";const require=createRequire$(import.meta.url);',
    },
  });
}

if (process.argv[2] !== "bundle") await compileLibrary();
await bundleCommand();
