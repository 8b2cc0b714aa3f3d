// A worker thread. It only reads and converts; the main thread writes and reports, in order.

import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import type { Warning } from "../../errors.js";
import { convertDocument, openDocument } from "../document.js";
import { Job } from "../job.js";
import type { Conversion, WorkerData } from "./workers.js";

const { action, flags } = workerData as WorkerData;
let warnings: Warning[] = [];
const job = await Job.fromFlags(flags, (warning) => warnings.push(warning));

async function convert(path: string): Promise<Conversion | undefined> {
  warnings = [];
  const chunks: Uint8Array[] = [];
  try {
    for await (const chunk of convertDocument(job, action, await openDocument(job, path)))
      chunks.push(chunk);
    return { chunks, warnings };
  } catch {
    // The main thread tries again, and reports the error.
    return undefined;
  }
}

for await (const [path] of on(parentPort!, "message") as AsyncIterable<[string]>)
  parentPort!.postMessage(await convert(path));
