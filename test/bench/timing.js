import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const script = (path) => fileURLToPath(new URL(path, import.meta.url));
export const CLI = script("../../dist/bin/shyphen.js");

const RUNS = Number(process.env.RUNS ?? 5);
const REPORT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";

/** Runs Node once, with a file as its standard input. */
export function runNode(args, { input, keepOutput = false, mayFail = false } = {}) {
  const stdin = input ? openSync(input, "r") : "ignore";
  const start = performance.now();
  const result = spawnSync(process.execPath, args, {
    stdio: [stdin, keepOutput ? "pipe" : "ignore", "pipe"],
    // Reading extra certificates would add the same long pause to every start.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: "utf8",
    maxBuffer: 1e9,
    timeout: 300_000,
  });
  const milliseconds = performance.now() - start;
  if (input) closeSync(stdin);
  if (result.status !== 0 && !mayFail)
    throw new Error(`node ${args.join(" ")} failed:\n${result.stderr}`);
  return { ...result, milliseconds };
}

/** The time and the peak memory, in MB, of the command line. */
export function runCli(args, input) {
  const { milliseconds, stderr } = runNode(["--import", REPORT_PEAK, CLI, "--quiet", ...args], {
    input,
  });
  return { milliseconds, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}

/** The median of each measurement. They take turns, so that a noisy moment hits them all. */
export function medians(measurements, runs = RUNS) {
  const rounds = Array.from({ length: runs }, () => measurements.map((measure) => measure()));
  return measurements.map(
    (_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[runs >> 1],
  );
}

export function startTable(title, columns) {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}

export function printRow(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}
