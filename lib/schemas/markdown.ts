import { verbatim } from "@/lib/validation/text";

/** A page's text. Whether it compiles is found out apart from the server, when it is saved. */
export const markdown = verbatim(50_000);

/** The same for the server's pool and for the preview's Web Worker. */
export const MARKDOWN_SECONDS = 5;

export const MARKDOWN_OVERRUN =
  "This text takes too long to format. Break up long runs of brackets or symbols with blank lines, or move some to another page.";
