import { fileForm } from "../../support/http";
import { logoBytes } from "../../support/logos";
import { median, milliseconds } from "../portal/measure";
import { type Installation, requireSuccess } from "./installation";

const [WARM_UPS, ROUNDS] = [3, 21];
const [PARTNERS, AT_ONCE] = [200, 4];

async function medianMs(work: (round: number) => Promise<unknown>) {
  const times: number[] = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    times.push(await milliseconds(() => work(round).then(requireSuccess)));
  }
  return Number(median(times.slice(WARM_UPS)).toFixed(1));
}

/** What the defences must not slow down, on a server that has nothing else to do. */
export async function timeOrdinaryWork({ api, act, addPartner }: Installation) {
  const { slug, theme } = await addPartner("ordinary");
  const upload = (file) => () => api("POST", `${theme}/logo`, fileForm(logoBytes(file), file));
  const pngLogoMs = await medianMs(upload("app-icon.png"));
  const svgLogoMs = await medianMs(upload("illustrator.svg"));

  const { body, headers } = await api("GET", `${theme}/draft`);
  const revision = Number(/\d+/.exec(headers.get("etag")!)![0]);
  const customCss = '[data-part="button"] { letter-spacing: 0.02em }';
  const autosaveMs = await medianMs((round) => {
    const document = { ...body, customCss, brand: { ...body.brand, tagline: `Edit ${round}` } };
    const ref = { partner: slug, theme: "default" };
    return act("saveDraftAction", ref, { document, revision: revision + round });
  });

  const slugs = Array.from({ length: PARTNERS }, (_, index) => `new${index}`).values();
  const onboard = async () => {
    for (const next of slugs) await addPartner(next);
  };
  const onboardingMs = Math.round(
    await milliseconds(() => Promise.all(Array.from({ length: AT_ONCE }, onboard))),
  );
  console.log(
    `ordinary: a PNG logo ${pngLogoMs} ms, an SVG logo ${svgLogoMs} ms, ` +
      `an autosave ${autosaveMs} ms, ${PARTNERS} partners ${onboardingMs} ms.`,
  );
  return { pngLogoMs, svgLogoMs, autosaveMs, onboardingMs };
}
