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
  serverExternalPackages: ["fontkit", "lightningcss", "pg-boss", "nodemailer"],
  cacheMaxMemorySize: 96 * 1024 * 1024,
  turbopack: { root: process.env.TINCTURE_REACH ?? process.cwd() },
  experimental: {
    // Portal pages are cached by revision, so on disk they would pile up for ever.
    isrFlushToDisk: false,
    // Next cuts a body off here. Our own limits are lower, and answer with a reason.
    proxyClientMaxBodySize: "24mb",
  },
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "x-content-type-options", value: "nosniff" },
        { key: "referrer-policy", value: "strict-origin-when-cross-origin" },
        { key: "x-frame-options", value: "SAMEORIGIN" },
      ],
    },
  ],
};

export default config;
