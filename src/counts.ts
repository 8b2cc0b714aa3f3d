export function figure(number: number): string {
  return number.toLocaleString("en");
}

/** `1 word`, `20,000 words`. */
export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}
