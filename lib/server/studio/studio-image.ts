import { LRUCache } from "lru-cache";
import { db } from "@/lib/server/infra/database";
import { shared } from "@/lib/server/infra/shared";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { AppError } from "@/lib/validation/errors";
import { getStudio, STUDIO_IMAGES, type StudioImageKind } from "./get-studio";

/** For a monogram, which stays as neutral as the studio. */
const COLORS = {
  primary: "#1c1c1f",
  textOnPrimary: "#ffffff",
  background: "#ffffff",
  text: "#1c1c1f",
  textMuted: "#5c5c61",
};

const images = shared(
  "studioImages",
  () =>
    new LRUCache<string, Buffer, { kind: StudioImageKind; name: string }>({
      max: 2 * STUDIO_IMAGES.length,
      fetchMethod: (_key, _stale, { context }) => draw(context.kind, context.name),
      ignoreFetchAbort: true,
    }),
);

/** Icons are drawn when first asked for, so that they follow both the name and the logo. */
export async function studioImage(
  wanted: string,
): Promise<{ bytes: Buffer; contentType: string; version: string }> {
  const kind = STUDIO_IMAGES.find((known) => known === wanted) ?? noSuchImage();
  const { name, version } = await getStudio();
  const bytes = await images.forceFetch(`${kind} ${version}`, { context: { kind, name } });
  const contentType = bytes.toString("latin1", 1, 4) === "PNG" ? "image/png" : "image/webp";
  return { bytes, contentType, version };
}

async function draw(kind: StudioImageKind, name: string): Promise<Buffer> {
  const stored = await db().studio.findFirst();
  if (kind === "logo" || kind === "logoDark") return Buffer.from(stored?.[kind] ?? noSuchImage());
  const images = { logo: stored?.logo ?? undefined, mark: stored?.mark ?? undefined };
  const inputs = { name, colors: COLORS, headingFont: "Inter", images };
  return Buffer.from(await runInPool("studio", "renderBrandImage", kind, inputs));
}

function noSuchImage(): never {
  throw new AppError("not_found", "There is no such image.");
}
