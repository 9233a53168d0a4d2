import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { ATTACHMENTS_LIMIT } from "@/lib/schemas/attachments";
import { db } from "@/lib/server/infra/database";
import { newCaller } from "../support/api-calls";
import { settled, startMail } from "../support/email";
import { receivedMail } from "../support/smtp";
import { newTenant } from "../support/tenants";

const { mailbox } = await startMail();
const { slug } = await newTenant();
const call = await newCaller({ partner: slug });
const emails = `/partners/${slug}/emails`;
const portal = (await call("GET", `/partners/${slug}`)).body.url;

const render = async (content) =>
  (await call("POST", `${emails}/render`, { subject: "Invoice", ...content })).body;
const file = (filename: string, bytes = Buffer.from("a,b\n")) => ({
  filename,
  content: bytes.toString("base64"),
});

const INVOICE = `# Due

Pay **€40**, not ~~€50~~, at https://pay.example or [here](/billing).[^1]\\
Thank you.

3. One
   - [x] Inner
4. Two

> Quoted

| Item | Price |
| - | -: |
| Tea | 4 |

[^1]: By Friday.`;

test("Markdown arrives formatted, with a plain part that keeps its links and order", async () => {
  await call("POST", emails, { to: "md@example.com", subject: "Invoice", markdown: INVOICE });
  const { html, text } = await receivedMail(mailbox, "md@example.com");
  const billing = new URL("/billing", portal).href;
  expect(html).toContain("<strong>€40</strong>");
  expect(html).toContain(`<a href="${billing}" class="link"`);
  expect(html).toContain('<ol start="3"');
  expect(html).toMatch(/<td [^>]*text-align:right[^>]*>4</);
  expect(text!.split("\n\n").slice(1, -1)).toEqual([
    "Due",
    `Pay €40, not ~€50~, at https://pay.example or here <${billing}>.[1]\nThank you.`,
    "3. One\n   - ☑ Inner\n4. Two",
    "> Quoted",
    "Item | Price\nTea | 4",
    "----",
    "1. By Friday.",
  ]);
});

test("HTML, other schemes and pictures stay text, and `text` is never Markdown", async () => {
  const markdown =
    '<div id="x">Hi</div>\n\n[go](javascript:go()) ![Chart](https://cdn.example/a.png)';
  const { html, text } = await render({ markdown });
  expect(html).toContain("&lt;div id=&quot;x&quot;&gt;Hi");
  expect(html).not.toMatch(/javascript:|cdn\.example/);
  expect(text).toContain('<div id="x">Hi</div>\n\ngo Chart');
  expect((await render({ text: "**2** * 3" })).html).toContain("**2** * 3");
});

test("each paragraph runs in its own direction", async () => {
  const { html } = await render({ markdown: "**שלום** לך\n\nHello", language: "he" });
  expect(html).toMatch(/<p dir="rtl"[^>]*><strong>שלום.*<p dir="ltr"[^>]*>Hello/);
});

test.for([
  ["text", /some text/, {}],
  ["markdown", /not both/, { text: "a", markdown: "a" }],
  ["markdown", /no text/, { markdown: " \n[a]: /b" }],
  ["markdown", /20,000/, { markdown: "a".repeat(20_001) }],
  ["markdown", /1,000/, { markdown: "*a* ".repeat(1000) }],
  ["markdown", /20 deep/, { markdown: `${">".repeat(21)} a` }],
  ["markdown", /50,000/, { markdown: `${"[a] ".repeat(40)}\n\n[a]: /${"b".repeat(1900)}` }],
  ["attachments", /10 files/, { text: "a", attachments: Array(11).fill(file("a.csv")) }],
  ["attachments.0.filename", /pdf/, { text: "a", attachments: [file("invoice.pdf.exe")] }],
  ["attachments.0.filename", /pdf/, { text: "a", attachments: [file("page.html")] }],
  ["attachments.0.content", /base64/, { text: "a", attachments: [{ filename: "a.csv" }] }],
  ["attachments.0", /an object/, { text: "a", attachments: [null] }],
  [
    "attachments.0.content",
    /base64/,
    { text: "a", attachments: [{ filename: "a.csv", content: "a,b" }] },
  ],
] as const)("%s is refused with %s, and nothing is queued", async ([path, reason, content]) => {
  const to = "refused@example.com";
  const { body } = await call("POST", emails, { to, subject: "No", ...content });
  expect(body.errors).toEqual([{ path, message: expect.stringMatching(reason) }]);
  expect(await db().email.count({ where: { to } })).toBe(0);
});

test("attachments arrive whole under safe names, and are then wiped", async () => {
  const [to, event] = ["files@example.com", Buffer.from("BEGIN:VCALENDAR\n")];
  const pdf = randomBytes(ATTACHMENTS_LIMIT - event.length);
  const send = (bytes) =>
    call("POST", emails, {
      to,
      subject: "Files",
      markdown: "語".repeat(20_000),
      attachments: [
        { ...file('C:\\out\\März "1"\u202e\r\n.PDF', bytes), contentType: "text/html" },
        { ...file("../call.ics", event), contentType: "text/calendar; method=REQUEST" },
      ],
    });
  expect((await send(Buffer.concat([pdf, Buffer.of(0)]))).body.detail).toMatch(/700 KB/);

  const { id } = (await send(pdf)).body;
  const { attachments, raw } = await receivedMail(mailbox, to);
  expect(attachments.map(({ filename, contentType }) => [filename, contentType])).toEqual([
    ["März _1_ .PDF", "application/pdf"],
    ["call.ics", "text/calendar"],
  ]);
  expect([attachments[0]!.content.equals(pdf), attachments[1]!.content]).toEqual([true, event]);
  expect(raw.includes("method=REQUEST")).toBe(true);
  await settled(id, { status: "sent", sealedMessage: null });
});

test("a repeat with another attachment is not taken for the same mail", async () => {
  const send = (name: string) =>
    call(
      "POST",
      emails,
      { to: "once@example.com", subject: "Once", markdown: "Hi", attachments: [file(name)] },
      { "idempotency-key": "once" },
    );
  const first = await send("a.csv");
  expect((await send("a.csv")).body).toEqual(first.body);
  expect((await send("b.csv")).status).toBe(422);
});
