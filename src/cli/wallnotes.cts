#!/usr/bin/env node
// Runs the bundle of main.ts from the bytecode that build.js saved, which spares a third of the
// time of a small build. Any other Node than the one that saved it compiles as usual.
// It is CommonJS, so that Node need not start its loader of ES modules.
import fs = require("node:fs");
import path = require("node:path");
import url = require("node:url");
import vm = require("node:vm");

const { version, platform, arch } = process;
const filename = path.join(__dirname, "main.js");
const bytecode = path.join(__dirname, `main-${version}-${platform}-${arch}.bytecode`);

const script = new vm.Script(fs.readFileSync(filename, "utf8"), {
  filename,
  cachedData: fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined,
});

script.runInThisContext()(require, url.pathToFileURL(filename).href);

export = { bytecode, script };
