import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import autocannon from "autocannon";
import { send } from "../../support/http";

const CONNECTIONS = 10;

export const round = (value: number) => Number(value.toFixed(2));
export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function hostsOf(count: number, prefix = "p") {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}.localhost`);
}

/** Answers a second, taking `requests` in turn. */
export async function rate(port: number, requests: object[], seconds: number) {
  const url = `http://127.0.0.1:${port}`;
  const result = await autocannon({ url, connections: CONNECTIONS, duration: seconds, requests });
  const failures = result.non2xx - (result.statusCodeStats[304]?.count ?? 0) + result.errors;
  if (failures) throw new Error(`${failures} requests failed.`);
  return result.requests.total / result.duration;
}

/** Asks each host for its home page once. */
export async function visitAll(port: number, hosts: string[], expected: number) {
  const remaining = hosts.values();
  const visitor = async () => {
    for (const host of remaining) {
      const { status } = await send(port, host);
      if (status !== expected) throw new Error(`${host} answered ${status}.`);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, visitor));
}

export async function milliseconds(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function residentMegabytes(pid: number) {
  return Math.round(Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)])) / 1024);
}

/** All that a process has used, in and out of the kernel. Linux counts it in hundredths of a second. */
export function processorMs(pid: number) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ");
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

/** The gzipped size of the script files that a current browser loads for a page. */
export async function scriptKilobytes(port: number, host: string, path: string) {
  const { text } = await send(port, host, path);
  const tags = [...text.matchAll(/<script src="([^"]+)"(?![^>]*noModule)/g)];
  const files = await Promise.all(tags.map(([, src]) => send(port, host, src)));
  return files.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0) / 1024;
}
