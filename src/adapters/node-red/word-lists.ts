// Word lists that a flow supplies, in a message or in context.

import { decodeFile } from "../../bytes/decode-file.js";

/** A Buffer is a list file, and an array has its lines. */
export type GivenList = string | Buffer | readonly string[];

type Entry<Compiled> = { list: GivenList } & ({ compiled: Compiled } | { error: unknown });

/** A flow may take turns with a few lists, one for each customer. */
const MOST_LISTS = 16;

export function isList(value: unknown): value is GivenList {
  if (Array.isArray(value)) return value.every((line) => typeof line === "string");
  return typeof value === "string" || Buffer.isBuffer(value);
}

/** Compiles each list once. Lists are told apart by content, since a flow may change one in place. */
export class CompiledLists<Compiled> {
  /** The one that was used last comes first. */
  private known: Entry<Compiled>[] = [];

  /** `name` says in messages where the lists come from. */
  constructor(
    private readonly name: string,
    private readonly compile: (text: string) => Compiled,
  ) {}

  /** A list with a mistake throws the same error each time. */
  get(list: GivenList): Compiled {
    const entry = this.known.find((it) => isSame(it.list, list)) ?? this.add(list);
    this.known = [entry, ...this.known.filter((it) => it !== entry)].slice(0, MOST_LISTS);
    if ("error" in entry) throw entry.error;
    return entry.compiled;
  }

  private add(given: GivenList): Entry<Compiled> {
    const list = Buffer.isBuffer(given) ? Buffer.from(given) : given.slice();
    try {
      const text = Buffer.isBuffer(list) ? decodeFile(list, this.name) : [list].flat().join("\n");
      return { list, compiled: this.compile(text) };
    } catch (error) {
      return { list, error };
    }
  }
}

function isSame(one: GivenList, other: GivenList): boolean {
  if (Buffer.isBuffer(one) && Buffer.isBuffer(other)) return one.equals(other);
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((line, at) => line === other[at]);
}
