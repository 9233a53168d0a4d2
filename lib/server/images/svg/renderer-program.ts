/**
 * The renderer's process, as source text because a bundle has no file of ours to start. sharp
 * draws on another thread, which leaves this one free to watch the cost and pull the plug.
 */
export const RENDERER_PROGRAM = `
const { sharpFile, fontFile, seconds, bytes } = JSON.parse(process.argv[1]);
const sharp = require(sharpFile);
sharp.cache(false);
sharp.concurrency(1);

const die = () => process.kill(process.pid, "SIGKILL");
process.on("disconnect", die);

process.on("message", async ({ svg, size, region }) => {
  // Setting text in a font is how sharp installs it. A first scan of fonts is not the file's cost.
  if (fontFile && svg.includes("<text")) {
    await sharp({ text: { text: "a", fontfile: fontFile } }).raw().toBuffer();
  }
  const before = process.cpuUsage();
  const watchdog = setInterval(() => {
    const { user, system } = process.cpuUsage(before);
    if (user + system > seconds * 1e6 || process.memoryUsage.rss() > bytes) die();
  }, 20);
  try {
    const image = sharp(Buffer.from(svg), { limitInputPixels: false, unlimited: true });
    image.resize({ ...size, fit: "fill" }).extract(region);
    const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    process.send({ pixels: { data, width: info.width, height: info.height } });
  } catch (error) {
    process.send({ error: String(error) });
  } finally {
    clearInterval(watchdog);
  }
});
`;
