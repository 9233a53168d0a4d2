import { join } from "node:path";
import { settings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { fileStorage } from "./files";
import { s3Storage } from "./s3";
import type { Storage } from "./storage";

export function storage(): Storage {
  return shared("storage", () => {
    const { S3_BUCKET, S3_REGION, S3_ENDPOINT, DATA_DIR } = settings();
    return S3_BUCKET
      ? s3Storage({ bucket: S3_BUCKET, region: S3_REGION, endpoint: S3_ENDPOINT })
      : fileStorage(join(/* turbopackIgnore: true */ DATA_DIR, "files"));
  });
}
