import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import autocannon from "autocannon";
import { send } from "../../support/http";

const CONNECTIONS = 10;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function hostsOf(count: number, prefix = "p") {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}.localhost`);
}

/** Home pages a second, taking `hosts` in turn. No response is compressed. */
export async function requestsPerSecond(port: number, hosts: string[], seconds: number) {
  const result = await autocannon({
    url: `http://127.0.0.1:${port}`,
    connections: CONNECTIONS,
    duration: seconds,
    requests: hosts.map((host) => ({ path: "/", headers: { host } })),
  });
  if (result.non2xx || result.errors)
    throw new Error(`${result.non2xx + result.errors} requests failed.`);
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

/** The gzipped size of the script files that a current browser loads for a page. */
export async function scriptKilobytes(port: number, host: string, path: string) {
  const { text } = await send(port, host, path);
  const tags = [...text.matchAll(/<script src="([^"]+)"(?![^>]*noModule)/g)];
  const files = await Promise.all(tags.map(([, src]) => send(port, host, src)));
  return files.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0) / 1024;
}
