import type { ThemeTokens } from "@/lib/theme/tokens";
import { channels, SCHEME_ROOTS, type Variant, VARIANTS, variantsOf } from "./variables";

/**
 * Markup such as `bg-primary text-white` assumes a dark brand colour and a light page. So each
 * ground hands down the inks that read on it, and the text utilities use those.
 */
interface Inks {
  /** For `text-white`, `text-dark` and the like. `initial` leaves them their own colour. */
  plain: string;
  icons: string;
  muted: string;
  link: string;
  linkHover: string;
  variant: (name: Variant) => string;
}

const ON_PAGE: Inks = {
  plain: "initial",
  icons: "initial",
  muted: "var(--tone-muted)",
  link: "var(--tone-link)",
  linkHover: "var(--tone-link-hover)",
  variant: (name) => `var(--tone-${name}-text)`,
};

const SURFACES =
  ".card, .dropdown-menu:where(:not(.dropdown-menu-dark)), .modal-content, .offcanvas, .toast, .popover, " +
  ".list-group, .accordion, .pagination, .alert, .btn-light, .bg-body, .bg-body-secondary, .bg-body-tertiary";

/** A ground that is mostly see-through is still the one beneath it. */
const SOLID = ":where(:not(.bg-opacity-10, .bg-opacity-25, .bg-opacity-50))";

/** A fill is `!important`, since it may itself start a scheme, as a navbar with a mode does. */
function handDown(inks: Inks, priority = ""): string {
  const declarations = [
    `--tone-ink: ${inks.plain}`,
    `--tone-ink-icons: ${inks.icons}`,
    `--tone-edge: ${inks.plain === "initial" ? "initial" : `rgba(${inks.plain}, 0.5)`}`,
    ...Object.entries({
      "secondary-color": inks.muted,
      "tertiary-color": inks.muted,
      "link-color": inks.link,
      "link-hover-color": inks.linkHover,
    }).flatMap(([name, rgb]) => [`--bs-${name}: rgb(${rgb})`, `--bs-${name}-rgb: ${rgb}`]),
    ...VARIANTS.map((name) => `--tone-${name}-ink: ${inks.variant(name)}`),
  ];
  return declarations.map((declaration) => `  ${declaration}${priority};`).join("\n");
}

function fill(name: Variant): string {
  const label = `var(--tone-${name}-label)`;
  const inks = { plain: label, muted: label, link: label, linkHover: label, variant: () => label };
  return `
:is(.bg-${name}, .text-bg-${name})${SOLID} {
${handDown({ ...inks, icons: `var(--tone-${name}-icons)` }, " !important")}
  --bs-card-cap-bg: transparent;
  color: rgb(${label});
}
.navbar.bg-${name}${SOLID} :is(.navbar-brand, .navbar-text, .navbar-nav .nav-link) {
  color: rgb(${label});
}
.card:is(.bg-${name}, .text-bg-${name}) .card-title { color: inherit; }
.bg-${name}[data-bs-theme] {
  --bs-${name}-rgb: inherit !important;
  --tone-${name}-label: inherit !important;
  --tone-${name}-icons: inherit !important;
}
.alert-${name}, .table-${name}, .list-group-item-${name}, .bg-${name}-subtle {
  --bs-link-color: rgb(var(--tone-${name}-text));
  --bs-link-color-rgb: var(--tone-${name}-text);
}`;
}

function darkInks(tokens: ThemeTokens): Inks {
  const { textMuted, link, linkHover } = tokens.colors.darkHighContrast;
  const variants = variantsOf(tokens, "darkHighContrast");
  return {
    plain: "255, 255, 255",
    icons: "brightness(0) invert(1)",
    muted: channels(textMuted),
    link: channels(link),
    linkHover: channels(linkHover),
    variant: (name) => channels(variants[name].text),
  };
}

export function groundRules(tokens: ThemeTokens): string {
  const ink = (own: string, opacity = "text"): string =>
    `rgba(var(--tone-ink, ${own}), var(--bs-${opacity}-opacity, 1)) !important`;
  const [white, dark] = ["255, 255, 255", "var(--tone-text)"];
  return `
${SCHEME_ROOTS}, ${SURFACES}, :is(.bg-white, .bg-light, .text-bg-light)${SOLID} {
${handDown(ON_PAGE)}
}
.card, .modal-content, .offcanvas { --bs-body-bg: rgb(var(--tone-surface)); }
.bg-white { background-color: rgba(var(--tone-surface), var(--bs-bg-opacity, 1)) !important; }
.bg-light, .text-bg-light {
  background-color: rgba(var(--bs-tertiary-bg-rgb), var(--bs-bg-opacity, 1)) !important;
}
:is(.bg-white, .bg-light)${SOLID} { color: var(--bs-body-color); }
.text-bg-light { color: var(--bs-body-color) !important; }
.border-light { border-color: var(--bs-border-color) !important; }
:is(.bg-dark, .bg-black, .text-bg-dark, .btn-dark, .table-dark, .dropdown-menu-dark)${SOLID} {
${handDown(darkInks(tokens), " !important")}
}
:is(.bg-dark, .bg-black)${SOLID} { color: #ffffff; }
${VARIANTS.map(fill).join("")}
.text-white, .text-light { color: ${ink(white)}; }
.text-dark, .text-black, .text-body, .text-body-emphasis { color: ${ink(dark)}; }
.text-white-50 { color: rgb(var(--tone-ink, 200, 200, 200)) !important; }
.text-muted, .text-black-50, .text-body-secondary, .text-body-tertiary {
  color: var(--bs-secondary-color) !important;
}
.link-light, .link-light:is(:hover, :focus) { color: ${ink(white, "link")}; }
.link-dark, .link-dark:is(:hover, :focus) { color: ${ink(dark, "link")}; }
.btn-outline-light, .btn-outline-dark { --bs-btn-border-color: currentcolor; }
.btn-outline-light { --bs-btn-color: rgb(var(--tone-ink, ${white})); }
.btn-outline-dark { --bs-btn-color: rgb(var(--tone-ink, ${dark})); }
.btn-close, .navbar-toggler-icon { filter: var(--tone-ink-icons, var(--tone-icons)); }
.btn-close-white, .navbar-dark .navbar-toggler-icon {
  filter: var(--tone-ink-icons, brightness(0) invert(1));
}
`;
}
