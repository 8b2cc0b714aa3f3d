import { setupForAnyFormat } from "../../api/any-format.js";
import { fullPlatform } from "../../api/platform.js";
import { encodingsFor } from "../../bytes/encodings.js";
import { startTokensOfBytes, Transcoder } from "../../bytes/transcoder.js";
import type { Converter } from "../../engine/engine.js";
import { Setup } from "../../engine/setup.js";
import { allSettings, type Options } from "../../options/options.js";
import type { Token } from "../../outputs/tokens.js";
import type { Hints } from "./hints.js";
import type { NodeAction } from "./properties.js";

/** What a message holds of a document. */
export type Content = string | Buffer;
export type Result = string | Uint8Array | Token[];

/** Messages choose the language and the format, so only so many setups are kept. */
const REMEMBERED = 64;

/** What one node does to each document. */
export class Job {
  private readonly setups = new Map<string, Setup>();

  constructor(
    readonly action: NodeAction,
    readonly options: Options,
  ) {
    // A mistake shows at deploy, not at the first message.
    setupForAnyFormat(options);
  }

  /** Whether `rightChars` may put a no-break space in place of white space. */
  get tiesSpaces(): boolean {
    const sets = allSettings(this.options);
    return this.action === "hyphenate" && sets.some(({ rightChars }) => rightChars);
  }

  /** Whether the output is the input with invisible characters put in. */
  get onlyInserts(): boolean {
    const { from, to = "soft", mark } = this.options;
    const isSoft = this.action === "hyphenate" && to === "soft" && mark === undefined;
    return isSoft && from !== "annotated" && !this.tiesSpaces;
  }

  /** Its chunks must all be Buffers if `isBytes`, and otherwise strings. */
  start(hints: Hints, isBytes: boolean): Converter<Content, Result> {
    const { action } = this;
    const setup = this.setupFor(hints);
    if (!isBytes) return action === "tokens" ? setup.startTokens() : setup.start(action);
    const encodings = encodingsFor(setup);
    return action === "tokens"
      ? startTokensOfBytes(setup, encodings)
      : new Transcoder(setup, action, encodings);
  }

  private setupFor({ lang, from, encoding }: Hints): Setup {
    const key = JSON.stringify([lang, from, encoding]);
    let setup = this.setups.get(key);
    if (!setup) {
      setup = new Setup({ lang, from, encoding, ...this.options }, fullPlatform);
      if (this.setups.size >= REMEMBERED) this.setups.clear();
      this.setups.set(key, setup);
    }
    return setup;
  }
}
