import { headers } from "next/headers";

/** Whether the browser is loading this document into a frame. It decides looks, never access. */
export async function isFramed(): Promise<boolean> {
  return (await headers()).get("sec-fetch-dest") === "iframe";
}
