import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Milliseconds on the clock, and of CPU time in all threads. */
export function timed(work) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return { elapsed: performance.now() - start, cpu: (user + system) / 1000 };
}

/** Like `timed`, for a whole Node process, which must succeed. */
export function timedProcess(...args) {
  const start = performance.now();
  const options = { stdio: ["ignore", "pipe", "pipe", "pipe"], encoding: "utf8" };
  const { status, output } = spawnSync(
    process.execPath,
    ["--require", here("usage.cjs"), ...args],
    options,
  );
  const elapsed = performance.now() - start;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return {
    elapsed,
    cpu: (userCPUTime + systemCPUTime) / 1000,
    megabytes: maxRSS / 1000,
    stdout: output[1],
  };
}

function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Runs the two in turn, so that a busy machine slows both alike, and gives the medians of each. */
export async function sideBySide(rounds, subject, baseline) {
  const samples = [[], []];
  for (let round = 0; round < rounds; round++) {
    samples[0].push(await subject(round));
    samples[1].push(await baseline(round));
  }
  return samples.map((runs) => ({
    elapsed: median(runs.map(({ elapsed }) => elapsed)),
    cpu: median(runs.map(({ cpu }) => cpu)),
  }));
}
