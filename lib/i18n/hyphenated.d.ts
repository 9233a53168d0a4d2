declare module "hyphenated" {
  export function hyphenated(text: string, options: { language: object }): string;
}

declare module "hyphenated-de" {
  const patterns: object;
  export default patterns;
}
