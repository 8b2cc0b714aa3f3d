#!/usr/bin/env node
import { loadProgram, readCache, saveCache } from "./code-cache.js";

const { run, script } = loadProgram(readCache());
void run(process.argv.slice(2)).then((hasHyphenated) => {
  // After `--help` or an error, the cache would lack the code that most runs need.
  if (hasHyphenated && script.cachedDataRejected !== false) saveCache(script);
  // Left to end by itself, Node would first collect garbage and take its heap apart.
  if (process.getActiveResourcesInfo().length === 0) process.exit();
});
