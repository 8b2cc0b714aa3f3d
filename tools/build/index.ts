// The build after `tsc`: `tsx tools/build/index.ts [step...]`. With no step named, all run.

const STEPS: Record<string, () => Promise<unknown>> = {
  kernels: () => import("./kernels.js"),
  languages: () => import("./languages.js"),
  detector: () => import("./detector.js"),
  samples: () => import("./samples.js"),
  schema: () => import("./schema.js"),
  command: () => import("./command.js"),
  browser: () => import("./browser.js"),
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(STEPS)) {
  const step = STEPS[name];
  if (!step) throw new Error(`no build step "${name}"; there are ${Object.keys(STEPS).join(", ")}`);
  await step();
}
