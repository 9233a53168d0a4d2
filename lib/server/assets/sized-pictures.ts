import { log } from "@/lib/server/infra/log";
import { shared } from "@/lib/server/infra/shared";
import { storage } from "@/lib/server/infra/storage";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { sizedName, type SizedPicture } from "@/lib/theme/asset-name";
import { AppError } from "@/lib/validation/errors";
import { contentTypeOf, readAsset, storageKey } from "./asset-files";

/** Half of a partner's places in the pool's queue, so that visitors cannot shut out its uploads. */
const AT_ONCE = 16;

/** The copies being made, by partner and then by name. */
const underWay = shared("sizedPictures", () => new Map<string, Map<string, Promise<Uint8Array>>>());

/** A narrower copy of a picture. It is made when first asked for, and stored beside its original. */
export async function readSizedPicture(
  partnerId: string,
  picture: SizedPicture,
): Promise<Uint8Array> {
  const name = sizedName(picture);
  const stored = await storage().get(storageKey(partnerId, name));
  if (stored) return stored;

  const jobs = underWay.get(partnerId) ?? new Map<string, Promise<Uint8Array>>();
  const running = jobs.get(name);
  if (running) return running;
  if (jobs.size >= AT_ONCE)
    throw new AppError("rate_limited", "Too many pictures are being sized.");
  const job = makeCopy(partnerId, picture).finally(() => {
    jobs.delete(name);
    if (jobs.size === 0) underWay.delete(partnerId);
  });
  underWay.set(partnerId, jobs.set(name, job));
  return job;
}

async function makeCopy(partnerId: string, picture: SizedPicture): Promise<Uint8Array> {
  const original = await readAsset(partnerId, picture.original);
  const bytes = await runInPool(partnerId, "shrinkPicture", original, picture.width);
  await storeCopy(partnerId, picture, bytes).catch((err: unknown) =>
    log().warn({ err, partnerId }, "A sized picture could not be stored."),
  );
  return bytes;
}

async function storeCopy(
  partnerId: string,
  picture: SizedPicture,
  bytes: Uint8Array,
): Promise<void> {
  const key = storageKey(partnerId, sizedName(picture));
  await storage().put(key, bytes, contentTypeOf(key));
  // A removal takes the original first. If that has gone meanwhile, it may have missed this copy.
  if (!(await storage().get(storageKey(partnerId, picture.original)))) await storage().delete(key);
}
