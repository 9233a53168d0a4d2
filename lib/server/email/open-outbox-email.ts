import { attachmentSize } from "@/lib/schemas/attachments";
import type { EmailButton } from "@/lib/schemas/email";
import { lookupId } from "@/lib/server/auth/access";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { type Delivery, readDelivery } from "./delivery";
import { previewLetterhead, studioLetterhead } from "./letterhead";
import { loadMailPortal } from "./load-mail-portal";
import { type RenderedEmail, renderMessage } from "./render-message";
import { openMessage } from "./sealed-message";
import { wordingOf } from "./templates/wording";

export interface OutboxEmail {
  delivery: Delivery;
  /** Only for mail that stayed in the outbox. What goes to a mail server is for its recipient. */
  content?: RenderedEmail & {
    button?: EmailButton;
    attachments: { filename: string; size: number }[];
  };
}

export async function openOutboxEmail(actor: Actor, id: string): Promise<OutboxEmail> {
  // A reset link is as good as a password, so a key that can only read is refused.
  requireAdmin(actor, "write");
  const delivery = await readDelivery(db(), { id: lookupId(id) });
  const email = await db().email.findFirst({ where: { id: delivery.id, status: "outbox" } });
  const message = email && openMessage(email.sealedMessage);
  if (!message) return { delivery };

  const { partnerId, themeId, isTest } = email;
  const letterhead = partnerId
    ? await previewLetterhead(await loadMailPortal({ partnerId, themeId, isTest }))
    : await studioLetterhead();
  const { button } = wordingOf(message, letterhead);
  const files = message.template === "message" ? (message.attachments ?? []) : [];
  const attachments = files.map((file) => ({
    filename: file.filename,
    size: attachmentSize(file),
  }));
  const rendered = await renderMessage(letterhead, message);
  return { delivery, content: { ...rendered, button, attachments } };
}
