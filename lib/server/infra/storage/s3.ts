import {
  DeleteObjectCommand,
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
  type S3ServiceException,
} from "@aws-sdk/client-s3";
import type { Storage } from "@/lib/server/infra/storage";
import { AppError } from "@/lib/validation/errors";

const TIMEOUT_MS = 15_000;

interface S3Options {
  bucket: string;
  region: string;
  endpoint?: string;
}

type Request<T> = (client: S3Client, options: { abortSignal: AbortSignal }) => Promise<T>;

export function s3Storage({ bucket: Bucket, region, endpoint }: S3Options): Storage {
  let current = openClient(region, endpoint);

  /** AWS_REGION says where this machine is, which need not be where the bucket is. */
  async function send<T>(request: Request<T>): Promise<T> {
    const options = { abortSignal: AbortSignal.timeout(TIMEOUT_MS) };
    return request(current, options).catch((error: unknown) => {
      const rightRegion = regionNamedBy(error);
      if (!rightRegion) throw error;
      current = openClient(rightRegion, endpoint);
      return request(current, options);
    });
  }

  return {
    async put(Key, Body, ContentType) {
      await send((client, options) =>
        client.send(new PutObjectCommand({ Bucket, Key, Body, ContentType }), options),
      ).catch(unavailable);
    },
    get(Key) {
      return send(async (client, options) => {
        const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }), options);
        return Body?.transformToByteArray();
      }).catch((error: Error) => (error.name === "NoSuchKey" ? undefined : unavailable(error)));
    },
    async delete(Key) {
      await send((client, options) =>
        client.send(new DeleteObjectCommand({ Bucket, Key }), options),
      ).catch((error: Error) => {
        // Amazon answers 204 for a file that is not there, and Google 404.
        if (error.name !== "NoSuchKey" && error.name !== "NotFound") unavailable(error);
      });
    },
  };
}

function openClient(region: string, endpoint?: string): S3Client {
  return new S3Client({
    region,
    // Other makers' servers want the bucket in the path, and some misread streamed checksums.
    ...(endpoint && {
      endpoint,
      forcePathStyle: true,
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
    }),
  });
}

/** The bucket's region, if a request was refused for being sent to, or signed for, another. */
function regionNamedBy(error: unknown): string | undefined {
  const { name, Region, $response } = error as S3ServiceException & { Region?: string };
  if (!/Redirect|AuthorizationHeaderMalformed|IllegalLocation/.test(name)) return undefined;
  return $response?.headers["x-amz-bucket-region"] ?? Region;
}

function unavailable(cause: unknown): never {
  throw new AppError("unavailable", "File storage is not available. Try again shortly.", { cause });
}
