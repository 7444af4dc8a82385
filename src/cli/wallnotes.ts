#!/usr/bin/env node
// Runs the bundle of main.ts from the bytecode that build.js saved, which spares a third of the
// time of a small build. Any other Node than the one that saved it compiles as usual.
import type * as Fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const require = createRequire(import.meta.url);
// Importing it would load all of its parts, streams and promises too.
const { existsSync, readFileSync } = require("node:fs") as typeof Fs;

const filename = fileURLToPath(new URL("main.js", import.meta.url));
const { version, platform, arch } = process;

export const bytecode = new URL(`main-${version}-${platform}-${arch}.bytecode`, import.meta.url);

export const script = new Script(readFileSync(filename, "utf8"), {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

script.runInThisContext()(require, import.meta.url);
