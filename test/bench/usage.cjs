// Loaded before a measured process, to hand its CPU time and peak memory back on descriptor 3.
process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));
