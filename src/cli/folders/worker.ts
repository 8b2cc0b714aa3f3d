// A worker thread. It only reads and converts; the main thread writes and reports, in order.

import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { copyBytes } from "../../bytes/codec.js";
import type { Warning } from "../../errors.js";
import { convertDocument, openDocument } from "../document.js";
import { Job } from "../job.js";
import type { Conversion, WorkerData } from "./workers.js";

async function serve({ action, flags }: WorkerData, port: MessagePort): Promise<void> {
  const warnings: Warning[] = [];
  const job = await Job.fromFlags(flags, (warning) => warnings.push(warning));

  async function convert(path: string): Promise<Conversion> {
    warnings.length = 0;
    const chunks: Uint8Array[] = [];
    for await (const chunk of convertDocument(job, action, await openDocument(job, path)))
      chunks.push(copyBytes(chunk));
    return { chunks, warnings };
  }

  // After an error the main thread tries again, and reports it.
  for await (const [path] of on(port, "message") as AsyncIterable<[string]>)
    port.postMessage(await convert(path).catch(() => undefined));
}

void serve(workerData as WorkerData, parentPort!);
