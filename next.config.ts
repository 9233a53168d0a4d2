import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  // `npm test` checks types; a build on an operator's server need not do it again.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  // Otherwise, bound to 127.0.0.1, Next turns each rewrite into a proxy hop that loses the host.
  skipProxyUrlNormalize: true,
  // Every client gets its metadata in <head>, not streamed in after the content.
  htmlLimitedBots: /.*/,
  serverExternalPackages: [
    "fontkit",
    "lightningcss",
    "mailauth",
    "pg-boss",
    "nodemailer",
    "tinypool",
  ],
  turbopack: {
    root: process.env.TINCTURE_REACH ?? process.cwd(),
    resolveAlias: {
      // Its browser build needs a `document`, which the page preview's Web Worker lacks.
      "decode-named-character-reference":
        "./node_modules/decode-named-character-reference/index.js",
    },
  },
  experimental: {
    // A page paints from its first response, and no element is ever styled without its sheet.
    inlineCss: true,
    // A server that shows only portals need never load the studio.
    preloadEntriesOnStart: false,
    // Next cuts a body off here, in silence. lib/server/bodies lets none larger through.
    proxyClientMaxBodySize: "24mb",
  },
};

export default config;
