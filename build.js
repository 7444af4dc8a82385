// `node build.js` builds the package into dist/; `node build.js bundle` only refreshes the bundles.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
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

/** Parts of libraries that no note needs: KaTeX's rarer commands; YAML's writer and its types. */
const UNUSED_MODULES = [
  /katex.src.environments.(array|cd)/,
  /katex.src.functions.(arrow|def|enclose|horizBrace|href|html|includegraphics)\.ts/,
  /yaml.browser.dist.(stringify|schema.(core|json|yaml-1\.1))/,
];
const USED_FONTS = /^(AMS|Main-(Regular|Bold)$|Math-Italic|Size)/;

function trimLibraries(bundler) {
  for (const filter of UNUSED_MODULES) {
    bundler.onLoad({ filter }, () => ({ contents: "module.exports = {};" }));
  }
  bundler.onLoad({ filter: /katex.src.fontMetricsData/ }, ({ path }) => {
    const fonts = /^ {4}"([\w-]+)": \{[^}]*\},$/gm;
    const keep = (font, name) => (USED_FONTS.test(name) ? font : "");
    return { contents: readFileSync(path, "utf8").replace(fonts, keep) };
  });
}

/** The script of a built page. A test keeps it under 250 kB gzipped. */
async function bundleLiveScript() {
  await build({
    entryPoints: ["src/live/browser/main.ts"],
    outfile: "dist/live.js",
    bundle: true,
    // A page that was opened from a file may not load a module.
    format: "iife",
    target: "es2023",
    charset: "utf8",
    minify: true,
    logLevel: "warning",
    loader: { ".css": "text" },
    alias: {
      "@svgdotjs/svg.js": "./src/live/browser/svg-stand-in.ts",
      katex: "katex/katex.ts",
    },
    define: { __VERSION__: '""' },
    plugins: [{ name: "trim-libraries", setup: trimLibraries }],
    banner: { js: "/*! remark-wall, with KaTeX and unified (MIT) and yaml (ISC) */" },
  });
}

if (process.argv[2] !== "bundle") await compileLibrary();
await Promise.all([bundleCommand(), bundleLiveScript()]);
