import { readFile } from "node:fs/promises";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";
import { packageFile } from "@/lib/server/infra/package-file";
import { AppError } from "@/lib/validation/errors";
import { damaged, vectorSource, type Source } from "./source";

/** From PDFium's fpdfview.h. */
const WRONG_PASSWORD = 4;
const RGBA_ORDER = 0x10;
/** Enough of a page's text to know Illustrator's notice, and whether its fonts came with it. */
const TEXT_READ = 2000;

/** Its types lean on Emscripten's, which we do not install. */
type Pdfium = WrappedPdfiumModule & { pdfium: { HEAPU8: Uint8Array } };

/** The first page of a PDF, or of an Illustrator file that holds one, on transparency. */
export async function openPdf(bytes: Buffer): Promise<Source> {
  // An instance for each file, so that nothing of one partner's stays in memory for the next.
  const wasmBinary = await readFile(packageFile("@embedpdf/pdfium/pdfium.wasm"));
  const pdf = (await init({ wasmBinary })) as Pdfium;
  pdf.PDFiumExt_Init();
  const address = pdf.pdfium.wasmExports.malloc(bytes.length);
  pdf.pdfium.HEAPU8.set(bytes, address);

  const document = pdf.FPDF_LoadMemDocument(address, bytes.length, "");
  if (!document && pdf.FPDF_GetLastError() === WRONG_PASSWORD) {
    throw new AppError("unreadable_image", "This PDF needs a password. Export it without one.");
  }
  const page = document && pdf.FPDF_LoadPage(document, 0);
  if (!page) throw damaged("pdf", new Error(`PDFium error ${pdf.FPDF_GetLastError()}`));
  cropToTrimBox(pdf, page);

  const { text, lacksFont } = readText(pdf, page);
  if (/Illustrator/.test(text) && /PDF/.test(text) && bytes.includes("AIPrivateData")) {
    throw new AppError(
      "unsupported_format",
      'This Illustrator file was saved without its PDF copy. Save it with "Create PDF Compatible File", or export it as SVG or PNG.',
    );
  }
  const pages = pdf.FPDF_GetPageCount(document);
  const warnings = [
    pages > 1 && `The file has ${pages} pages or artboards, and the first was used.`,
    lacksFont &&
      "The file lacks a font that it uses, so its text is drawn in another or is missing. Export it with text as outlines.",
  ].filter((warning) => warning !== false);

  const pageSize = { width: pdf.FPDF_GetPageWidthF(page), height: pdf.FPDF_GetPageHeightF(page) };
  return vectorSource(pageSize, warnings, async (size, { left, top, width, height }) => {
    const bitmap = pdf.FPDFBitmap_Create(width, height, 1);
    pdf.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0);
    try {
      pdf.FPDF_RenderPageBitmap(bitmap, page, -left, -top, size.width, size.height, 0, RGBA_ORDER);
    } catch (cause) {
      throw damaged("pdf", cause);
    }
    const start = pdf.FPDFBitmap_GetBuffer(bitmap);
    const data = pdf.pdfium.HEAPU8.slice(start, start + width * height * 4);
    pdf.FPDFBitmap_Destroy(bitmap);
    return { data, width, height };
  });
}

/** A printer's crop marks and colour bars lie outside the trim box. */
function cropToTrimBox(pdf: Pdfium, page: number): void {
  const box = pdf.pdfium.wasmExports.malloc(16);
  if (!pdf.FPDFPage_GetTrimBox(page, box, box + 4, box + 8, box + 12)) return;
  const [left = 0, bottom = 0, right = 0, top = 0] = new Float32Array(
    pdf.pdfium.HEAPU8.buffer,
    box,
    4,
  );
  if (right > left && top > bottom) pdf.FPDFPage_SetCropBox(page, left, bottom, right, top);
}

function readText(pdf: Pdfium, page: number): { text: string; lacksFont: boolean } {
  const letters = pdf.FPDFText_LoadPage(page);
  const count = Math.min(TEXT_READ, pdf.FPDFText_CountChars(letters));
  let [text, lacksFont] = ["", false];
  for (let index = 0; index < count; index++) {
    text += String.fromCharCode(pdf.FPDFText_GetUnicode(letters, index));
    const object = pdf.FPDFText_GetTextObject(letters, index);
    lacksFont ||= object !== 0 && pdf.FPDFFont_GetIsEmbedded(pdf.FPDFTextObj_GetFont(object)) === 0;
  }
  return { text, lacksFont };
}
