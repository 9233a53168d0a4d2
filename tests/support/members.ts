import { randomBytes } from "node:crypto";
import type { Page } from "@playwright/test";
import { server } from "./e2e";
import { mailCount, receivedMail } from "./smtp";

export function newAddress() {
  return `m${randomBytes(5).toString("hex")}@example.com`;
}

/** The first sign-in link that reaches an address after its first `seen` messages. */
export async function emailedLink(email: string, seen = 0, mailbox = server.mailbox) {
  const { text } = await receivedMail(mailbox, email, seen + 1);
  const [link] = /https?:\S+sign-in\/confirm[^\s\])>]+/.exec(text!) ?? [];
  return link ?? emailedLink(email, seen + 1, mailbox);
}

/** Asks for a link on the sign-in page that is open, and returns it. */
export async function askForLink(page: Page, email: string, mailbox = server.mailbox) {
  const seen = mailCount(mailbox, email);
  await page.getByLabel("Email").fill(email);
  await page.getByRole("button", { name: "Email me a link" }).click();
  return emailedLink(email, seen, mailbox);
}

export async function useLink(page: Page, link: string) {
  await page.goto(link);
  await page.getByRole("button", { name: "Continue" }).click();
  await page.getByRole("link", { name: "Account", exact: true }).waitFor();
}

/** Signs in from a portal's home page, as a visitor would. Returns the member's address. */
export async function signInMember(
  page: Page,
  portalUrl: string,
  { email = newAddress(), mailbox = server.mailbox } = {},
) {
  await page.goto(portalUrl);
  await page.getByRole("link", { name: "Sign in", exact: true }).click();
  await useLink(page, await askForLink(page, email, mailbox));
  return email;
}
