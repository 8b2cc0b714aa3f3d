import { Kernel } from "./word-kernel.js";

let kernel: Kernel | undefined;

/** The one kernel for work on text that needs no patterns. */
export function textKernel(): Kernel {
  return (kernel ??= new Kernel().start(
    () => 0,
    (exports) => exports.allocateInterleaving(),
  ));
}
