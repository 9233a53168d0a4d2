import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import * as heavy from "../../support/heavy-inputs";
import { fileForm, openRequest } from "../../support/http";
import { logoBytes } from "../../support/logos";
import { type Installation, type Partner, requireSuccess } from "./installation";

const GIVE_UP_MS = 60_000;
const HOLD_MS = 5000;

export interface Answer {
  outcome: string;
  detail?: string;
  /** A result, or a refusal with a reason. */
  isClear: boolean;
  editsDraft?: boolean;
  ms: number;
}

/** Makes its input, which is not measured, and returns the sending of it, which is. */
type Case = (app: Installation, partner: Partner) => Promise<() => Promise<Answer[]>>;

async function timed(asking: Promise<Omit<Answer, "ms">>): Promise<Answer> {
  const start = performance.now();
  const answer = await Promise.race([
    asking.catch((error) => ({ outcome: "failed", detail: error.message, isClear: false })),
    sleep(GIVE_UP_MS, { outcome: "no answer", isClear: false }, { ref: false }),
  ]);
  return { ...answer, ms: performance.now() - start };
}

function fromStatus({ status, body }: { status: number; body? }, subject = "") {
  return { outcome: `${subject} ${status}`.trim(), detail: body?.detail, isClear: status < 500 };
}

const atOnce = <T>(count: number, work: () => Promise<T>) =>
  Promise.all(Array.from({ length: count }, work));

const edit = (asking) =>
  timed(asking.then((answer) => ({ ...fromStatus(answer), editsDraft: answer.status < 300 })));

const visit = (partner: Partner, path: string, headers = {}) =>
  timed(partner.visit(path, headers).then((answer) => fromStatus(answer, "visit")));

/** Whatever is accepted is also published and visited, since reading it must be cheap too. */
const css =
  (customCss: string): Case =>
  async ({ api }, partner) =>
  async () => {
    const saved = await edit(api("PATCH", `${partner.theme}/draft`, { customCss }));
    if (!saved.editsDraft) return [saved];
    return [saved, await edit(api("POST", `${partner.theme}/publish`)), await visit(partner, "/")];
  };

const savePage = ({ act }: Installation, { slug }: Partner, body: string, page = "page") =>
  act("savePageAction", slug, null, { title: "Page", slug: page, body });

const markdown =
  (body: string): Case =>
  async (app, partner) => {
    requireSuccess(await savePage(app, partner, "Signs in, and loads the studio.", "first"));
    return async () => {
      const saved = await timed(
        savePage(app, partner, body).then(({ outcome, text }) => ({
          outcome,
          detail: /"refusal":.*?"message":"(.*?)"/.exec(text)?.[1],
          isClear: !/^(internal|unavailable|status)/.test(outcome),
        })),
      );
      if (saved.outcome !== "ok") return [saved];
      const modes = ["light", "dark", "system"];
      const visits = modes.map((mode) => visit(partner, "/page", { cookie: `mode=${mode}` }));
      return [saved, ...(await Promise.all(visits))];
    };
  };

const uploads =
  (count: number, make, route: "logo" | "import" | "fonts"): Case =>
  async ({ api }, { slug, theme }) => {
    const form = fileForm(await make(), "heavy");
    const path = route === "fonts" ? `/partners/${slug}/fonts` : `${theme}/${route}`;
    const post = () => api("POST", path, form);
    return () =>
      atOnce(count, () => (route === "fonts" ? timed(post().then(fromStatus)) : edit(post())));
  };

export const HEAVY_CASES: Record<string, Case> = {
  "css-max": css(heavy.nestedCss()),
  "css-calc": css(heavy.nestedCss("calc")),
  "css-light-dark": css(heavy.nestedCss("light-dark")),
  "css-atan2": css(heavy.nestedAtan2Css()),
  "markdown-brackets": markdown(heavy.bracketsMarkdown()),
  "markdown-links": markdown(heavy.amplifyingMarkdown()),

  async rsc(app, partner) {
    const body = "A paragraph with **some** [formatting](/).\n\n".repeat(500);
    requireSuccess(await savePage(app, partner, body));
    const visitor = async () => {
      const answers: Answer[] = [];
      while (answers.length < 20) answers.push(await visit(partner, "/page?_rsc", { rsc: "1" }));
      return answers;
    };
    return async () => (await atOnce(50, visitor)).flat();
  },

  bodies:
    async ({ port }, { host }) =>
    () =>
      atOnce(200, async () => {
        const { body, answer } = openRequest(port, host, "/mode");
        Readable.from(heavy.bodyChunks()).pipe(body, { end: false });
        const refusal = answer.then(({ status, text }) => ({ status, body: JSON.parse(text) }));
        const [result] = await Promise.all([timed(refusal.then(fromStatus)), sleep(HOLD_MS)]);
        body.destroy();
        return result;
      }),

  png: uploads(5, heavy.interlacedPng, "logo"),
  imports: uploads(10, heavy.largeTokensFile, "import"),
  fonts: uploads(10, heavy.largeFont, "fonts"),
  bmp: uploads(10, heavy.largeBmp, "logo"),

  async svg(app, partner) {
    const send = await uploads(4, heavy.turbulenceSvg, "logo")(app, partner);
    const { theme } = await app.addPartner("uploader");
    const otherUpload = async () => {
      await sleep(500);
      const upload = app.api("POST", `${theme}/logo`, fileForm(logoBytes("illustrator.svg")));
      const answer = await timed(upload.then(requireSuccess).then(fromStatus));
      return { ...answer, detail: `for another partner's logo, in ${Math.round(answer.ms)} ms` };
    };
    return async () => (await Promise.all([send(), otherUpload()])).flat();
  },
};
