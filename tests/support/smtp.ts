import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { removeFolder, scratchFolder } from "./scratch";

function inbox(mailbox: string, address: string) {
  const folder = join(mailbox, encodeURIComponent(address));
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** A real SMTP server on loopback. Mail lands in the folder `mailbox`, for any process to read. */
export async function startSmtp(options = {}, port = 0) {
  const mailbox = scratchFolder();
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const raw = await buffer(stream);
      for (const { address } of envelope.rcptTo) {
        const folder = inbox(mailbox, address);
        writeFileSync(join(mailbox, "incoming"), raw);
        renameSync(
          join(mailbox, "incoming"),
          join(folder, `${readdirSync(folder).length + 1}.eml`),
        );
      }
      done();
    },
    ...options,
  });
  server.on("error", () => undefined);
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    mailbox,
    env: {
      SMTP_URL: `smtp://127.0.0.1:${server.server.address().port}`,
      MAIL_FROM: "mail@operator.example",
    },
    stop: () => new Promise((resolve) => server.close(resolve)).then(() => removeFolder(mailbox)),
  };
}

export function mailCount(mailbox: string, address: string) {
  return readdirSync(inbox(mailbox, address)).length;
}

/** Waits for the `number`th message to an address, and parses it. */
export async function receivedMail(mailbox: string, address: string, number = 1) {
  for (let waits = 0; mailCount(mailbox, address) < number; waits++) {
    if (waits > 400) throw new Error(`${address} got no message number ${number}.`);
    await sleep(100);
  }
  const raw = readFileSync(join(inbox(mailbox, address), `${number}.eml`));
  return Object.assign(await simpleParser(raw), { raw });
}

/** For a server's `onRcptTo` or `onMailFrom`: an SMTP refusal, such as 451 or 550. */
export function refusal(responseCode: number, message: string) {
  return Object.assign(new Error(message), { responseCode });
}
