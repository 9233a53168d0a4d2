/**
 * What `useMode`, `ModeSwitch` and `PortalProvider` do in the browser, for a page without React.
 * It is sent as its own source text, so it may refer to nothing outside itself.
 */
function runModeSwitch(): void {
  const root = document.documentElement;
  const tabs = new BroadcastChannel("mode");
  const all = (selector: string): NodeListOf<HTMLElement> => document.querySelectorAll(selector);

  function repaintAtOnce(): void {
    root.dataset.modeSwitching = "";
    void document.body.offsetWidth;
    delete root.dataset.modeSwitching;
    const surface = getComputedStyle(root).getPropertyValue("--brand-surface");
    for (const meta of all("meta[name=theme-color]")) meta.setAttribute("content", surface);
  }

  function show(mode = ""): void {
    if (!/^(light|dark|system)$/.test(mode) || "modeForced" in root.dataset) return;
    if (mode === "system") delete root.dataset.theme;
    else root.dataset.theme = mode;
    repaintAtOnce();
    for (const group of all("[data-part=mode-switch]")) group.dataset.mode = mode;
    for (const button of all("[data-part=mode-switch] button")) {
      button.setAttribute("aria-pressed", String(button.getAttribute("value") === mode));
    }
  }

  addEventListener("submit", (event) => {
    if (!event.submitter?.closest("[data-part=mode-switch]")) return;
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const mode = (event.submitter as HTMLButtonElement).value;
    const secure = location.protocol === "https:" ? "; Secure" : "";
    document.cookie = `mode=${mode}; Path=/; Max-Age=31536000; SameSite=Lax${secure}`;
    tabs.postMessage(mode);
    show(mode);
    if (!("alwaysPost" in form.dataset)) return;
    const body = new URLSearchParams({ mode });
    fetch(form.action, { method: "POST", body, redirect: "manual", keepalive: true }).catch(
      () => null,
    );
  });
  tabs.onmessage = ({ data }) => show(data);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintAtOnce);
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) show(/(?:^|; )mode=(\w+)/.exec(document.cookie)?.[1]);
  });
}

export const MODE_SCRIPT = `(${String(runModeSwitch).replace(/^ +/gm, "")})()`;
