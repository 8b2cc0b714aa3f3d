#!/usr/bin/env node
import { loadProgram, readCache, requestCache } from "./code-cache.js";

const cache = readCache();
if (!cache) requestCache();
void loadProgram(cache)
  .run(process.argv.slice(2))
  .then(() => {
    // Left to end by itself, Node would first collect garbage and take its heap apart.
    if (process.getActiveResourcesInfo().length === 0) process.exit();
  });
