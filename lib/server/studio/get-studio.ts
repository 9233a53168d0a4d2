import type { StudioBrand } from "@/lib/schemas/studio";
import { db, type Transaction } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";

const DEFAULT_NAME = "Tincture";

export const STUDIO_IMAGES = ["logo", "logoDark", "emailLogo", "icon192", "appleIcon"] as const;
export type StudioImageKind = (typeof STUDIO_IMAGES)[number];

/** The studio's name and images. They are public, being on the sign-in page. */
export async function getStudio(
  tx: Transaction = db(),
): Promise<StudioBrand & { version: string }> {
  const stored = await tx.studio.findFirst({
    select: { name: true, logoHash: true, logoRatio: true },
  });
  const name = stored?.name ?? DEFAULT_NAME;
  const version = hashToken(`${stored?.logoHash} ${name}`).slice(0, 16);
  if (!stored?.name && !stored?.logoHash) return { name, version };

  const path = (kind: StudioImageKind): string => `/brand/studio/${kind}?v=${version}`;
  const icons = { icon: path("icon192"), apple: path("appleIcon") };
  if (!stored.logoRatio) return { name, version, icons };
  const isWide = stored.logoRatio > 2;
  const logo = { light: path("logo"), dark: path("logoDark"), email: path("emailLogo"), isWide };
  return { name, version, icons, logo };
}
