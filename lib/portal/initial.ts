/** The first letter or digit of a name, with its accents, for a monogram. */
export function initialOf(name: string): string {
  return (/[\p{L}\p{N}]\p{M}*/u.exec(name)?.[0] ?? [...name][0] ?? "").toUpperCase();
}
