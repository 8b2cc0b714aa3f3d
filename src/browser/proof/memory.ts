// The browser's storage, which may be full or switched off.

import type { Work } from "./corrections.js";

/** What the browser keeps of a proof: the work, and the place in the book and among the suspects. */
interface Kept extends Work {
  chapter: number;
  suspect: string | undefined;
}

export function readKept(key: string): Kept | null {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null") as Kept | null;
  } catch {
    return null;
  }
}

/** Returns whether it was kept. */
export function writeKept(key: string, kept: Kept): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(kept));
    return true;
  } catch {
    return false;
  }
}
