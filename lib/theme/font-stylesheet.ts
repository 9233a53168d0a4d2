const LINK = /<link\b[^<>]*>/gi;
const ATTRIBUTE = /\bhref\s*=\s*["“']?([^\s"”'>]+)/i;
const IMPORT = /(?:@import\s*(?:url\()?|^url\()\s*["“']?([^\s"”')]+)/i;

/** What a portal's text uses. Google leaves out those that a family lacks. */
const WEIGHTS = "400;500;600;700";

/** Google's embed code has `preconnect` links before the stylesheet's. */
function addressIn(pasted: string): string {
  const link = pasted
    .match(LINK)
    ?.find((tag) => /stylesheet/i.test(tag) || !/\brel\s*=/i.test(tag));
  const address = (link ? ATTRIBUTE.exec(link) : IMPORT.exec(pasted))?.[1] ?? pasted;
  return address.replaceAll("&amp;", "&").replace(/^\/\//, "https://");
}

/** A family's page at Google Fonts, or a shared selection, is a web page and no stylesheet. */
function fromGooglePage(address: string): string | undefined {
  const [, path] = /^(?:https?:\/\/)?fonts\.google\.com(\/.*)$/i.exec(address) ?? [];
  const [, specimen] = /\/specimen\/([\w+%-]+)/.exec(path ?? "") ?? [];
  const [, selection] = /[?&]selection\.family=([^&#]+)/.exec(path ?? "") ?? [];
  const families = specimen ? [`${specimen}:wght@${WEIGHTS}`] : selection?.split(/\||%7C/i);
  return (
    families && `https://fonts.googleapis.com/css2?family=${families.join("&family=")}&display=swap`
  );
}

/** The stylesheet's address in what people paste for it: a `<link>`, an `@import` or a font's page. */
export function stylesheetAddress(pasted: string): string {
  const address = addressIn(pasted);
  return fromGooglePage(address) ?? address;
}

/** The families that an address names, as those of Google Fonts and Bunny Fonts do. */
export function stylesheetFamilies(url: string): string[] {
  const named = URL.canParse(url) ? new URL(url).searchParams.getAll("family") : [];
  const families = named
    .flatMap((list) => list.split("|"))
    .map((family) => family.replace(/:.*/, "").replaceAll("-", " ").trim())
    .map((family) => family.replace(/(?<![^ ])[a-z]/g, (initial) => initial.toUpperCase()));
  return [
    ...new Set(families.filter((family) => /^[\p{L}\p{N}][\p{L}\p{N} ]{0,59}$/u.test(family))),
  ];
}
