import { readFileSync } from "node:fs";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { logoBytes } from "../logos";
import { ADMINS, ANYONE, EDITORS, OWNERS, type RouteRule, USERS, VIEWERS } from "./rule";

const ACME = "/api/studio/partners/acme";
const PARTNER = "/api/studio/partners/[partner]";
const THEME = `${PARTNER}/themes/[theme]`;
const LOGO = { file: logoBytes("viewbox-only.svg") };
const FONT = {
  file: readFileSync("node_modules/@fontsource-variable/lora/files/lora-latin-wght-normal.woff2"),
};
const THEME_FILE = { file: Buffer.from(":root { --primary: #aa3311; }") };

export const ROUTES: Record<string, RouteRule | RouteRule[]> = {
  "/api/studio/logo": {
    access: ADMINS,
    path: () => "/api/studio/logo",
    post: LOGO,
    changes: `"Studio"`,
  },
  [`${PARTNER}/logo`]: {
    access: EDITORS,
    path: () => `${ACME}/logo`,
    post: LOGO,
    changes: `"Asset"`,
  },
  [`${PARTNER}/logo/[source]/dark`]: {
    access: EDITORS,
    path: ({ picture }) => `${ACME}/logo/${picture}/dark`,
    post: {},
    changes: `"Asset"`,
  },
  [`${PARTNER}/logo/[source]/mark`]: {
    access: EDITORS,
    path: ({ picture }) => `${ACME}/logo/${picture}/mark?left=0.2&top=0.2&width=0.6&height=0.6`,
    post: {},
    changes: `"Asset"`,
  },
  [`${PARTNER}/pictures`]: {
    access: VIEWERS,
    path: () => `${ACME}/pictures`,
    answers: /\.(png|webp)"/,
  },
  [`${PARTNER}/pictures/[kind]`]: {
    access: EDITORS,
    path: () => `${ACME}/pictures/item`,
    post: LOGO,
    changes: `"Asset"`,
  },
  [`${PARTNER}/export`]: {
    access: OWNERS,
    path: () => `${ACME}/export`,
    post: {},
    changes: `"AuditEntry" WHERE action = 'partner.exported'`,
  },
  [`${PARTNER}/fonts`]: {
    access: EDITORS,
    path: () => `${ACME}/fonts`,
    post: FONT,
    changes: `"Asset"`,
  },
  [`${PARTNER}/email/preview`]: {
    access: VIEWERS,
    path: ({ theme }) => `${ACME}/email/preview?template=welcome&theme=${theme}`,
    answers: /Acme/,
  },
  [`${PARTNER}/email/test`]: {
    access: EDITORS,
    path: ({ theme }) => `${ACME}/email/test?template=welcome&theme=${theme}`,
    post: {},
    changes: `"Email"`,
  },
  [`${THEME}/draft`]: {
    access: VIEWERS,
    path: ({ theme }) => `${ACME}/themes/${theme}/draft`,
    answers: /Acme/,
  },
  [`${THEME}/export`]: {
    access: VIEWERS,
    path: ({ theme }) => `${ACME}/themes/${theme}/export?format=css&source=draft`,
    answers: /--brand-primary/,
  },
  [`${THEME}/images/[kind]`]: {
    access: VIEWERS,
    path: ({ theme }) => `${ACME}/themes/${theme}/images/icon192`,
    answers: /PNG/,
  },
  [`${THEME}/import`]: {
    access: EDITORS,
    path: ({ theme }) => `${ACME}/themes/${theme}/import?revision=1`,
    post: THEME_FILE,
    changes: `"Theme" WHERE "draftRevision" = 1`,
  },

  "/preview": { access: USERS, path: () => "/preview", answers: /data-part/ },
  "/preview/[partner]/[theme]": [
    { access: VIEWERS, path: ({ theme }) => `/preview/acme/${theme}`, answers: /Acme/ },
    { access: VIEWERS, path: ({ theme }) => `/preview/acme/${theme}?live`, answers: /Acme/ },
  ],
  "/preview/[partner]/brand/assets/[name]": {
    access: VIEWERS,
    path: ({ picture }) => `/preview/acme/brand/assets/${picture}`,
    answers: /PNG|WEBP/,
  },
  // The fonts that ship with the product are the same for everyone.
  "/preview/[partner]/brand/fonts/[file]": {
    access: ANYONE,
    path: () => `/preview/acme${allHostedFaces()[0].path}`,
    answers: /^wOF2/,
  },
  "/look/[mode]": [
    { access: USERS, path: () => "/look/light?preset=spare", answers: /Spare/ },
    {
      access: VIEWERS,
      path: ({ theme }) => `/look/light?partner=acme&theme=${theme}`,
      answers: /Acme/,
    },
    {
      access: VIEWERS,
      path: ({ theme }) => `/look/dark?partner=acme&theme=${theme}&version=0`,
      answers: /Acme/,
    },
    {
      access: VIEWERS,
      path: ({ theme }) => `/look/light?partner=acme&theme=${theme}&preset=spare`,
      answers: /Acme/,
    },
  ],
};
