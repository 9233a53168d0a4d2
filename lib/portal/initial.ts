/** Words for "company" that come before the name, and so would give every firm the same initial. */
const LEADING_FORM = new RegExp(
  "^(?:(?:株式|有限|合同|合資|合名)会社|(?:一般|公益)?(?:社団|財団|医療|学校)法人|주식회사|유한회사|\\([株有주]\\)|บริษัท|" +
    "(?:شركة|شرکت|مؤسسة|مجموعة|חברת|ООО|ОАО|ЗАО|ПАО|АО|ИП|ТОВ) )\\s*(?=.*[\\p{L}\\p{N}])",
  "u",
);

/** The part of a name that tells it from others. */
export function distinctivePart(name: string): string {
  return (
    name
      .normalize("NFKC")
      .replace(LEADING_FORM, "")
      // The Arabic article, and Thai vowels that are written before their consonant.
      .replace(/^(ال(?=\p{L}{3})(?!له)|[เ-ไ](?=\p{L}))/u, "")
  );
}

/** The first letter or digit of a name, with its accents, for a monogram. */
export function initialOf(name: string): string {
  const [letter] = /[\p{L}\p{N}]\p{M}*/u.exec(distinctivePart(name)) ?? [...name];
  // A virama or a Thai tone mark makes no sense without the rest of its syllable.
  return (letter ?? "").replace(/\u094d|[\u0e47-\u0e4d]/g, "").toUpperCase();
}
