#!/usr/bin/env node
import { loadProgram, readCache, requestCache } from "./code-cache.js";

const cache = readCache();
if (!cache) requestCache();
void loadProgram(cache).run(process.argv.slice(2));
