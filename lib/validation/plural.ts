/** "1 file" or "1,200 files", for the studio's and the command line's English. */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
