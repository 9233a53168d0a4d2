/** A cookie's value in a `Cookie` header. Ours hold nothing that needs decoding. */
export function readCookie(header: string | null | undefined, name: string): string | undefined {
  const pair = header?.split(";").find((entry) => entry.trimStart().startsWith(`${name}=`));
  return pair?.trim().slice(name.length + 1);
}
