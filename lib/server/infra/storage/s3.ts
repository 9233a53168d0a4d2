import {
  DeleteObjectCommand,
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import type { Storage } from "@/lib/server/infra/storage";
import { AppError } from "@/lib/validation/errors";

const TIMEOUT_MS = 15_000;

interface S3Options {
  bucket: string;
  region: string;
  endpoint?: string;
}

export function s3Storage({ bucket: Bucket, region, endpoint }: S3Options): Storage {
  const client = new S3Client({
    region,
    // Other makers' servers want the bucket in the path, and some misread streamed checksums.
    ...(endpoint && {
      endpoint,
      forcePathStyle: true,
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
    }),
  });
  const inTime = (): { abortSignal: AbortSignal } => ({
    abortSignal: AbortSignal.timeout(TIMEOUT_MS),
  });

  return {
    async put(Key, Body, ContentType) {
      const command = new PutObjectCommand({ Bucket, Key, Body, ContentType });
      await client.send(command, inTime()).catch(unavailable);
    },
    async get(Key) {
      try {
        const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }), inTime());
        return await Body?.transformToByteArray();
      } catch (error) {
        return (error as Error).name === "NoSuchKey" ? undefined : unavailable(error);
      }
    },
    async delete(Key) {
      await client.send(new DeleteObjectCommand({ Bucket, Key }), inTime()).catch(unavailable);
    },
  };
}

function unavailable(cause: unknown): never {
  throw new AppError("unavailable", "File storage is not available. Try again shortly.", { cause });
}
