import { join } from "node:path";
import { settings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { fileStorage } from "./files";
import { s3Storage } from "./s3";

/** Where uploaded files live. Keys are our own, made of ids and hashes, never users' text. */
export interface Storage {
  /** Resolves once the bytes are durable. */
  put(key: string, bytes: Uint8Array, contentType: string): Promise<void>;
  /** Undefined when there is no such file. */
  get(key: string): Promise<Uint8Array | undefined>;
  /** Succeeds whether or not the file exists. */
  delete(key: string): Promise<void>;
}

/** Where files are kept when there is no bucket. */
export function filesFolder(): string {
  return join(/* turbopackIgnore: true */ settings().DATA_DIR, "files");
}

export function storage(): Storage {
  return shared("storage", () => {
    const { S3_BUCKET, S3_REGION, S3_ENDPOINT } = settings();
    return S3_BUCKET
      ? s3Storage({ bucket: S3_BUCKET, region: S3_REGION, endpoint: S3_ENDPOINT })
      : fileStorage(filesFolder());
  });
}
