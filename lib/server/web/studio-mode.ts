import { cookies } from "next/headers";
import { type Mode, MODE_COOKIE, parseMode } from "@/lib/routing/mode";

export async function studioMode(): Promise<Mode> {
  return parseMode((await cookies()).get(MODE_COOKIE)?.value) ?? "system";
}
