import { readFileSync } from "node:fs";

export const data = JSON.parse(readFileSync(process.env.BENCH_DATA!, "utf8"));
