import { cache } from "react";
import type { StudioBrand } from "@/lib/schemas/studio";
import { getStudio } from "@/lib/server/studio/get-studio";

let lastKnown: StudioBrand = { name: "Studio" };

/** Never fails, since the page that says the database is away has the same layout. */
export const studioBrand = cache(async (): Promise<StudioBrand> => {
  lastKnown = await getStudio().catch(() => lastKnown);
  return lastKnown;
});
