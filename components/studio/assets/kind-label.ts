const KINDS: Record<string, string> = {
  logo: "Logo",
  logoDark: "Logo for dark",
  mark: "Square mark",
  logoDarkChoice: "Logo for dark",
  markCrop: "Square mark",
  logoSource: "Full-size logo",
  paletteSource: "Colour sample",
  favicon: "Favicon",
  appleIcon: "Apple icon",
  maskableIcon: "App icon",
  socialCard: "Social card",
  emailLogo: "Email logo",
  banner: "Banner",
  font: "Font",
};

/** What a file was made for. One upload of a logo gives several files of the same name. */
export function kindLabel(kind: string): string {
  return KINDS[kind] ?? "Picture";
}
