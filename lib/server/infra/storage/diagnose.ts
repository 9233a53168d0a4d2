import { randomUUID } from "node:crypto";
import type { Diagnosis } from "@/lib/server/infra/diagnosis";
import { isDiskFull, nearestFolder } from "@/lib/server/infra/disk";
import { settings } from "@/lib/server/infra/settings";
import { filesFolder, type Storage, storage } from "@/lib/server/infra/storage";
import { isAppError } from "@/lib/validation/errors";
import { fileStorage } from "./files";

interface Step {
  what: string;
  /** What a bucket's policy must allow for it. */
  right: string;
  run(store: Storage, key: string): Promise<void>;
}

const CONTENT = "Written by `tincture doctor`, and safe to delete.";

const STEPS: Step[] = [
  {
    what: "write a file",
    right: "s3:PutObject",
    run: (store, key) => store.put(key, Buffer.from(CONTENT), "text/plain"),
  },
  {
    what: "read a file",
    right: "s3:GetObject",
    async run(store, key) {
      const text = String(Buffer.from((await store.get(key)) ?? []));
      if (text !== CONTENT) throw new Error("It is not what was written");
    },
  },
  { what: "delete a file", right: "s3:DeleteObject", run: (store, key) => store.delete(key) },
  {
    what: "tell that a file is missing",
    right: "s3:ListBucket",
    async run(store, key) {
      if (await store.get(key)) throw new Error("A deleted file is still there");
    },
  },
];

/** By the name of the S3 error, or the code of the socket's. */
const BUCKET_CURES: [RegExp, string][] = [
  [/NoSuchBucket/, "Create the bucket, or correct S3_BUCKET."],
  [
    /Credentials|InvalidAccessKeyId|SignatureDoesNotMatch|InvalidToken|ExpiredToken/,
    "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY to a valid key, or give this machine a role.",
  ],
  [
    /Redirect|AuthorizationHeaderMalformed|Region|Location/,
    "Set S3_REGION to the bucket's region.",
  ],
  [/RequestTimeTooSkewed/, "Set this machine's clock."],
  [/CERT|SIGNATURE/, "Name the file of the server's certificate authority in NODE_EXTRA_CA_CERTS."],
];

/** Writes, reads and deletes a file of its own. */
export async function diagnoseStorage(): Promise<Diagnosis> {
  const { S3_BUCKET } = settings();
  // A folder that this made might belong to another user than the server's.
  const folder = nearestFolder(filesFolder());
  const store = S3_BUCKET ? storage() : fileStorage(folder);
  const place = S3_BUCKET ? `the bucket ${S3_BUCKET}` : folder;
  const key = `${S3_BUCKET ? "partners/" : ""}doctor-${randomUUID()}.txt`;

  for (const step of STEPS) {
    try {
      await step.run(store, key);
    } catch (error) {
      if (step !== STEPS[0]) await store.delete(key).catch(() => undefined);
      const cause = (isAppError(error) ? error.cause : error) as NodeJS.ErrnoException;
      return {
        status: "failed",
        message: `Cannot ${step.what} in ${place}: ${cause.message || cause.code}`,
        cure: S3_BUCKET ? bucketCure(cause, step) : folderCure(cause),
      };
    }
  }
  return { status: "ok", message: `Wrote, read and deleted a file in ${place}.` };
}

function bucketCure({ name, code }: NodeJS.ErrnoException, { right }: Step): string {
  if (name === "AccessDenied") return `Allow these credentials ${right} on the bucket.`;
  const [, cure] = BUCKET_CURES.find(([sign]) => sign.test(`${name} ${code}`)) ?? [];
  return cure ?? "Check S3_ENDPOINT and S3_REGION, and that this machine can reach the server.";
}

function folderCure(cause: unknown): string {
  return isDiskFull(cause)
    ? "Free some space there."
    : "Run this as the server's user, and set DATA_DIR to a folder that it may write to.";
}
