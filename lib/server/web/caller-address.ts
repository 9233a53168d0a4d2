import { headers } from "next/headers";

/** The caller's network address, as the server has settled it by `TRUSTED_PROXIES`. */
export async function callerAddress(): Promise<string> {
  return (await headers()).get("x-forwarded-for") ?? "";
}
