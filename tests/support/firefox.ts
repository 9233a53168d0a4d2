import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { findProgram } from "./chromium.mjs";

/** Puppeteer already turns off updates, telemetry and safe browsing. */
const NO_CALLS_OUT = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
};

/**
 * Debian's Firefox, over WebDriver BiDi: Playwright needs commands that the ESR lacks. A request
 * for any host but localhost goes to a proxy that hangs up.
 */
export async function launchFirefox(viewport) {
  const proxy = createServer((socket) => socket.destroy()).unref();
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const { port } = proxy.address() as AddressInfo;
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("firefox-esr"),
    defaultViewport: viewport,
    extraPrefsFirefox: {
      ...NO_CALLS_OUT,
      // Light, whatever the desktop prefers.
      "layout.css.prefers-color-scheme.content-override": 1,
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": port,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": port,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
    },
  });
  browser.on("disconnected", () => proxy.close());
  return browser;
}
