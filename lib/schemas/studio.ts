import { z } from "zod";
import { line } from "@/lib/validation/text";

const studioName = line(60);

/** At set-up, where the name may be left for later. */
export const namingSchema = z.object({ studioName: studioName.optional() });

export const studioNameSchema = z.strictObject(
  { name: studioName.min(1, "Enter a name.") },
  "Give an object with a name.",
);

/** What the studio shows of its operator. Its addresses are paths on the studio's host. */
export interface StudioBrand {
  name: string;
  logo?: {
    light: string;
    dark: string;
    email: string;
    /** A wide logo is taken to spell the name, which then is not repeated beside it. */
    isWide: boolean;
  };
  /** Absent until the studio has a name or a logo. */
  icons?: { icon: string; apple: string };
}
