import { isIP } from "node:net";
import { resolve } from "node:path";
import { z } from "zod";
import { normalizeHost } from "@/lib/routing/host";
import { isStudioPath } from "@/lib/routing/studio-paths";
import { PARTNER_HEADER } from "@/lib/routing/view";
import { parseInput } from "@/lib/validation/errors";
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

const variables = z.object({
  PORT: count(1, 65535).default(3000),
  BIND_ADDRESS: z
    .string()
    .refine((text) => text === "localhost" || isIP(text), "Give an IP address such as 0.0.0.0.")
    .default("127.0.0.1"),
  APP_URL: url(/^https?$/, "https://studio.example.com")
    .refine((text) => /^\w+:\/\/[^/?#@]+\/?$/.test(text), "Give a scheme and a host, with no path.")
    .optional(),
  PARTNER_DOMAIN: z
    .string()
    .transform((text) => normalizeHost(text.replace(/^(https?:\/\/)?(\*?\.)?|\/$/g, "")))
    .pipe(z.string("Give a domain such as portals.example.com."))
    .optional(),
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
  SKIP_PATHS: z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(z.string().regex(/^\/[^/]/, "Give paths such as /.well-known, with commas.")))
    .default([]),
  TRUSTED_PROXIES: count(0, 10).default(0),
  DATA_DIR: z.string().default(".data"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "Give a URL such as postgresql://user:password@host/database.")
    .optional(),
  DATABASE_POOL_SIZE: count(2, 200).default(10),
  S3_BUCKET: z
    .string()
    .regex(/^[\w.-]{3,255}$/, "Give the bucket's name alone.")
    .optional(),
  S3_ENDPOINT: url(/^https?$/, "https://s3.example.com").optional(),
  S3_REGION: z.string().default("us-east-1"),
  AUTH_SECRET: z.string().min(32, "Give at least 32 random characters.").optional(),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
});

export interface Settings extends Omit<z.output<typeof variables>, "APP_URL"> {
  APP_URL: URL;
  PARTNER_DOMAIN: string;
}

export const SETTING_NAMES = Object.keys(variables.shape);

/** Validates the environment. A blank variable counts as unset. */
export function readSettings(env: Record<string, string | undefined>): Settings {
  const given = SETTING_NAMES.map((name) => [name, env[name]?.trim() || undefined]);
  const values = parseInput(variables, Object.fromEntries(given));
  const appUrl = new URL(values.APP_URL ?? `http://localhost:${values.PORT}`);
  return {
    ...values,
    APP_URL: appUrl,
    PARTNER_DOMAIN: values.PARTNER_DOMAIN ?? appUrl.hostname.replace(/\.$/, ""),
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
