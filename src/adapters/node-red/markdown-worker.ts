import { parentPort, workerData } from "node:worker_threads";
import { ShyphenError, type Warning } from "../../errors.js";
import { asContent } from "./conversion.js";
import type { Answer, Order } from "./held-markdown.js";
import { Job } from "./job.js";

function carryOut({ action, options, hints, content }: Order): Answer {
  const warnings: Warning[] = [];
  try {
    const job = new Job(action, { ...options, onWarning: (warning) => warnings.push(warning) });
    const result = job.start(hints, typeof content !== "string").end(asContent(content));
    return { result, warnings };
  } catch (error) {
    // An error loses its class and its code on the way to another thread.
    if (error instanceof ShyphenError) return { code: error.code, message: error.message };
    throw error;
  }
}

parentPort?.postMessage(carryOut(workerData as Order));
