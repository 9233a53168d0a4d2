/** A pasted image, or SVG markup as design tools copy it, while the logo's drop zone is shown. */
export function pastedLogo({ clipboardData, target }: ClipboardEvent): File | undefined {
  const isForText = target instanceof Element && target.closest("textarea, input[type=text]");
  const isOffered = document.querySelector("[data-logo-drop]:not([aria-hidden=true] *)");
  if (!clipboardData || !isOffered) return undefined;
  const text = clipboardData.getData("text/plain");
  if (isForText && text) return undefined;
  const isSvg = /^\s*(<\?xml|<svg)/i.test(text);
  return clipboardData.files[0] ?? (isSvg ? new File([text], "Pasted logo.svg") : undefined);
}
