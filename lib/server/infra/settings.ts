import { isIP } from "node:net";
import { resolve } from "node:path";
import { z } from "zod";
import { parseEmbedOrigin } from "@/lib/routing/embedding";
import { normalizeHost } from "@/lib/routing/host";
import { isStudioPath } from "@/lib/routing/studio-paths";
import { PARTNER_HEADER } from "@/lib/routing/view";
import { AppError, parseInput } from "@/lib/validation/errors";
import { emailAddress } from "@/lib/validation/text";
import { shared } from "./shared";

function url(protocol: RegExp, example: string): z.ZodURL {
  return z.url({ protocol, error: `Give a URL such as ${example}.` });
}

function count(least: number, most: number): z.ZodNumber {
  const message = `Give a whole number from ${least} to ${most}.`;
  return z.coerce
    .number(message)
    .int(message)
    .min(least, message)
    .max(most, message) as z.ZodNumber;
}

/** How many days a log is kept. Zero could mean "none" or "no limit", so neither is guessed. */
function retention(): z.ZodType<number> {
  const message = "Give a number of days from 1 to 36500, or forever.";
  const forever = z
    .string()
    .regex(/^for ?ever$/i, message)
    .transform(() => Infinity);
  return z.union(
    [forever, z.coerce.number().int(message).min(1, message).max(36_500, message)],
    message,
  );
}

function hostname(example: string): z.ZodType<string> {
  return z
    .string()
    .transform((text) => normalizeHost(text.replace(/^(https?:\/\/)?(\*?\.)?|\/$/g, "")))
    .pipe(z.string(`Give a domain such as ${example}.`));
}

function list(pattern: Pick<RegExp, "test">, message: string): z.ZodType<string[]> {
  return z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .refine((entries) => entries.every((entry) => pattern.test(entry)), message)
    .default([]);
}

function flag(unlessSet = false): z.ZodType<boolean> {
  return z.stringbool("Give true or false.").default(unlessSet);
}

function origin(example: string): z.ZodType<string> {
  const isBare = (text: string): boolean => /^\w+:\/\/[^/?#@]+\/?$/.test(text);
  return url(/^https?$/, example).refine(isBare, "Give a scheme and a host, with no path.");
}

const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, "Give a URL such as postgresql://user:password@host/database.");

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const UPSTREAM_THEMES = ["none", "css", "shadcn", "bootstrap", "daisyui"] as const;

const variables = z.object({
  PORT: count(1, 65535).default(3000),
  BIND_ADDRESS: z
    .string()
    .refine((text) => text === "localhost" || isIP(text), "Give an IP address such as 0.0.0.0.")
    .default("127.0.0.1"),
  APP_URL: origin("https://studio.example.com").optional(),
  PARTNER_DOMAIN: hostname("portals.example.com").optional(),
  PARTNER_PATH_PREFIX: z
    .string()
    .regex(/^\/?[a-z][a-z\d-]*\/?$/, "Give one path segment, such as /t.")
    .transform((text) => `/${text.replaceAll("/", "")}`)
    .refine((prefix) => !isStudioPath(prefix), "The studio uses that path. Try /t.")
    .optional(),
  PARTNER_HEADER: z
    .string()
    .toLowerCase()
    .regex(/^[a-z][\w-]*$/, "Give a header's name, such as X-Tenant.")
    .refine((name) => name !== PARTNER_HEADER, "That header is set by Tincture. Try X-Tenant.")
    .optional(),
  PARTNER_QUERY_PARAM: z
    .string()
    .regex(/^[a-z][\w-]*$/i, "Give a parameter's name, such as tenant.")
    .optional(),
  UNKNOWN_HOST_URL: url(/^https?$/, "https://example.com").optional(),
  SKIP_PATHS: list(/^\/[^/]/, "Give paths such as /.well-known, with commas."),
  UPSTREAM_URL: origin("http://127.0.0.1:8080").optional(),
  UPSTREAM_PATHS: list(/^\/[^\s*?#]*(\/\*)?$/, "Give paths such as /app, with commas.").transform(
    (paths) => paths.map((path) => path.replace(/\/\*?$/, "")),
  ),
  UPSTREAM_THEME: z
    .string()
    .toLowerCase()
    .pipe(z.enum(UPSTREAM_THEMES, `Choose one of: ${UPSTREAM_THEMES.join(", ")}.`))
    .default("none"),
  UPSTREAM_MEMBERS_ONLY: flag(),
  UPSTREAM_REWRITE_HOST: flag(),
  FORWARD_AUTH_SECRET: z.string().min(32, "Give at least 32 random characters.").optional(),
  EMBED_ORIGINS: list(
    { test: (text) => Boolean(parseEmbedOrigin(text)) },
    "Give origins such as https://app.example.com, with commas.",
  ).transform((origins) => origins.flatMap((text) => parseEmbedOrigin(text) ?? [])),
  DOMAIN_TARGET: hostname("proxy.example.com").optional(),
  DOMAIN_CAA_ISSUERS: list(/^[a-z\d.-]+$/, "Give issuers such as letsencrypt.org, with commas."),
  DNS_SERVERS: list(/^[\da-f.:[\]]+$/i, "Give addresses such as 192.0.2.53 or 192.0.2.53:5353."),
  SMTP_URL: url(/^smtps?$/, "smtps://user:password@smtp.example.com").optional(),
  MAIL_FROM: emailAddress.optional(),
  MAIL_HOURLY_LIMIT: count(1, 1_000_000).default(1000),
  MAIL_SPF_INCLUDE: hostname("_spf.example.com").optional(),
  TRUSTED_PROXIES: count(0, 10).default(0),
  PAGE_CACHE_MB: count(1, 100_000).default(64),
  COUNT_VIEWS: flag(true),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{32,}$/, "Give at least 32 random ASCII characters, with no spaces.")
    .optional(),
  POOL_PROCESSES: count(2, 64).default(2),
  STORAGE_QUOTA_MB: count(1, 100_000_000).default(1024),
  AUDIT_LOG_DAYS: retention().default(Infinity),
  MAIL_LOG_DAYS: retention().default(30),
  DATA_DIR: z.string().default(".data"),
  DATABASE_URL: databaseUrl.optional(),
  DATABASE_DIRECT_URL: databaseUrl.optional(),
  DATABASE_POOL_SIZE: count(2, 200).default(10),
  S3_BUCKET: z
    .string()
    .regex(/^[\w.-]{3,255}$/, "Give the bucket's name alone.")
    .optional(),
  S3_ENDPOINT: url(/^https?$/, "https://s3.example.com").optional(),
  S3_REGION: z.string().optional(),
  AUTH_SECRET: z.string().min(32, "Give at least 32 random characters.").optional(),
  API_RATE_LIMIT: count(1, 1_000_000).default(3000),
  OIDC_ISSUER: url(/^https?$/, "https://login.example.com").optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().max(40, "Use at most 40 characters.").default("single sign-on"),
  OIDC_TRUST_EMAIL: flag(),
  PASSWORD_SIGN_IN: flag(true),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .transform((level) => (level === "warning" ? "warn" : level))
    .pipe(z.enum(LOG_LEVELS, `Choose one of: ${LOG_LEVELS.join(", ")}.`))
    .default("info"),
});

const COMPANIONS = [
  ["DATABASE_DIRECT_URL", "DATABASE_URL"],
  ["SMTP_URL", "MAIL_FROM"],
  ["OIDC_ISSUER", "OIDC_CLIENT_ID"],
  ["OIDC_ISSUER", "OIDC_CLIENT_SECRET"],
] as const;

export interface Settings extends Omit<z.output<typeof variables>, "APP_URL"> {
  APP_URL: URL;
  PARTNER_DOMAIN: string;
  S3_REGION: string;
}

export const SETTING_NAMES = Object.keys(variables.shape);

/** Validates the environment. A blank variable counts as unset. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const given = SETTING_NAMES.map((name) => [name, env[name]?.trim() || undefined]);
  const values = parseInput(variables, Object.fromEntries(given));
  for (const [given, needed] of COMPANIONS) {
    if (values[given] && !values[needed]) {
      throw new AppError("invalid", `${needed}: Set this too, since ${given} is set.`);
    }
  }
  if (!values.PASSWORD_SIGN_IN && !values.OIDC_ISSUER) {
    throw new AppError("invalid", "PASSWORD_SIGN_IN: Nobody could sign in. Set OIDC_ISSUER too.");
  }
  const upstream = values.UPSTREAM_URL && new URL(values.UPSTREAM_URL);
  if (
    upstream &&
    /^(localhost|127\.0\.0\.1|\[::1\])$/.test(upstream.hostname) &&
    Number(upstream.port) === values.PORT
  ) {
    throw new AppError("invalid", "UPSTREAM_URL: This is Tincture's own port. Give your app's.");
  }
  const appUrl = new URL(values.APP_URL ?? `http://localhost:${values.PORT}`);
  return {
    ...values,
    APP_URL: appUrl,
    PARTNER_DOMAIN: values.PARTNER_DOMAIN ?? appUrl.hostname.replace(/\.$/, ""),
    S3_REGION:
      values.S3_REGION ?? (env.AWS_REGION?.trim() || env.AWS_DEFAULT_REGION?.trim() || "us-east-1"),
    DATA_DIR: resolve(/* turbopackIgnore: true */ values.DATA_DIR),
  };
}

export function settings(): Settings {
  return shared("settings", () => readSettings(process.env));
}

/** Portals use the studio's scheme and port, since one server or proxy answers for both. */
export function originOf(hostname: string): string {
  const { protocol, port } = settings().APP_URL;
  return `${protocol}//${hostname}${port && `:${port}`}`;
}

export function isHttps(): boolean {
  return settings().APP_URL.protocol === "https:";
}
