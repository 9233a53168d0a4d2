import sharp from "sharp";
import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { openOutboxEmail } from "@/lib/server/email/open-outbox-email";
import { db } from "@/lib/server/infra/database";
import { getStudio, STUDIO_IMAGES } from "@/lib/server/studio/get-studio";
import { studioImage } from "@/lib/server/studio/studio-image";
import { inviteToTeam } from "@/lib/server/users/invite";
import { newCaller } from "../support/api-calls";
import { fileForm } from "../support/http";
import { logoBytes } from "../support/logos";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const api = await newCaller();

test("a name is tidied, refused when blank, and redraws the icon", async () => {
  expect((await api("GET", "/studio")).body).toEqual({ name: "Tincture", logoUrl: null });
  expect((await api("PATCH", "/studio", { name: " " })).status).toBe(422);
  await api("PATCH", "/studio", { name: "Old" });
  const before = await studioImage("icon192");
  expect((await api("PATCH", "/studio", { name: " North  & Wind\n" })).body.name).toBe(
    "North & Wind",
  );
  expect((await studioImage("icon192")).bytes.equals(before.bytes)).toBe(false);
});

test("a logo gives every image, outlasts a bad upload, and can be removed", async () => {
  const { body } = await api("POST", "/studio/logo", fileForm(logoBytes("black-only.png")));
  for (const kind of STUDIO_IMAGES) {
    const { bytes, contentType } = await studioImage(kind);
    expect(`image/${(await sharp(bytes).metadata()).format}`).toBe(contentType);
  }
  expect((await api("POST", "/studio/logo", fileForm("not a picture"))).status).toBeGreaterThan(
    400,
  );
  expect((await api("GET", "/studio")).body).toEqual(body);

  await api("DELETE", "/studio/logo");
  expect((await getStudio()).logo).toBeUndefined();
  expect(await outcome(studioImage("logo"))).toBe("not_found");
});

test("the studio's mail has its name and logo, and never ours", async () => {
  await api("PATCH", "/studio", { name: "Northwind" });
  await api("POST", "/studio/logo", fileForm(logoBytes("app-icon.png")));
  const { owner, slug } = await newTenant();
  await inviteToTeam(owner, slug, { email: "new@example.com", role: "editor" });
  const { id, subject } = await db().email.findFirstOrThrow({ where: { to: "new@example.com" } });
  expect(subject).toBe("You are invited to join Acme on Northwind as an editor");

  const { content } = await openOutboxEmail(OPERATOR, id);
  expect(content!.senderName).toBe("Northwind");
  expect(content!.html).toContain((await getStudio()).logo!.email);
  expect(JSON.stringify(content)).not.toMatch(/tincture/i);
});
