import type { Worker } from "@/lib/server/infra/jobs";
import { FILE_REMOVALS, removeFiles } from "./remove-files";
import { sweepAssets, SWEEPS } from "./sweep-assets";

export const ASSET_WORKERS: Worker[] = [
  { queue: FILE_REMOVALS, handle: removeFiles },
  { queue: SWEEPS, handle: sweepAssets, cron: "17 3 * * *" },
];
