// Shows a publish at once, without reloading the page and the editor in it.
const editor = document.querySelector("iframe");

window.addEventListener("message", ({ origin, source, data }) => {
  if (source !== editor.contentWindow || origin !== new URL(editor.src).origin) return;
  if (data?.type !== "theme.published") return;

  const old = document.querySelector('link[rel="stylesheet"][href^="/brand/"]');
  const fresh = old.cloneNode();
  fresh.href = `/brand/bootstrap.css?version=${data.version}`;
  // The old one stays until then, or the page would flash in Bootstrap's blue.
  fresh.addEventListener("load", () => old.remove());
  old.after(fresh);
  document.querySelector(".navbar-brand img").src = `/favicon.ico?version=${data.version}`;
});
