import { openMessage } from "@/lib/server/email/sealed-message";
import { db } from "@/lib/server/infra/database";

/** For integration tests: the token in the link that was last emailed to an address. */
export async function emailedToken(to: string) {
  const email = await db().email.findFirstOrThrow({ where: { to }, orderBy: { id: "desc" } });
  const { url } = openMessage(email.sealedMessage) as { url: string };
  return new URL(url).searchParams.get("token")!;
}
