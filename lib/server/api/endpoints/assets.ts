import { z } from "zod";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { ImageWarnings, listOf, OVER_QUOTA } from "@/lib/server/api/schemas/common";
import { Asset, UploadedFont } from "@/lib/server/api/schemas/partners";
import { deleteAsset } from "@/lib/server/assets/delete-asset";
import { getAssetFile } from "@/lib/server/assets/get-asset-file";
import { listAssets } from "@/lib/server/assets/list-assets";
import { uploadFont } from "@/lib/server/assets/upload-font";
import { PICTURE_KINDS, uploadPicture } from "@/lib/server/assets/upload-picture";
import { apiListQuery } from "@/lib/validation/listing";
import { FONT_LIMIT, UPLOAD_LIMIT } from "@/lib/validation/uploads";

export const ASSETS: EndpointGroup = {
  name: "Assets",
  description: "A partner's pictures and fonts. An upload changes no theme until a draft names it.",
  endpoints: [
    endpoint({
      id: "listAssets",
      method: "GET",
      path: "/partners/{slug}/assets",
      summary: "List files",
      access: "read",
      query: apiListQuery(/^[a-z\d.-]+$/),
      answer: listOf(Asset),
      run: ({ actor, params, query }) => listAssets(actor, params.slug, query, "name"),
    }),
    endpoint({
      id: "uploadPicture",
      method: "POST",
      path: "/partners/{slug}/assets",
      summary: "Upload a picture",
      access: "write",
      query: z.object({
        kind: z
          .enum(PICTURE_KINDS, `Choose one of: ${PICTURE_KINDS.join(", ")}.`)
          .describe("The field of `brand` that it is for, or `item`. It decides its size."),
      }),
      body: { maxBytes: UPLOAD_LIMIT },
      status: 201,
      answer: Asset.pick({ name: true }).extend({ warnings: ImageWarnings }),
      refusals: { 409: OVER_QUOTA },
      run: ({ actor, params, query, body }) => uploadPicture(actor, params.slug, query.kind, body),
    }),
    endpoint({
      id: "uploadFont",
      method: "POST",
      path: "/partners/{slug}/fonts",
      summary: "Upload a font",
      description:
        "A TTF, OTF, WOFF or WOFF2 file, which is stored as WOFF2. Its family, weight and style are read from it.",
      access: "write",
      body: { maxBytes: FONT_LIMIT },
      status: 201,
      answer: UploadedFont,
      refusals: { 409: OVER_QUOTA },
      run: ({ actor, params, body }) => uploadFont(actor, params.slug, body),
    }),
    endpoint({
      id: "downloadAsset",
      method: "GET",
      path: "/partners/{slug}/assets/{name}",
      summary: "Download a file",
      access: "read",
      answer: { contentTypes: ["image/png", "image/jpeg", "image/webp", "font/woff2"] },
      async run({ actor, params }) {
        const { bytes, contentType } = await getAssetFile(actor, params.slug, params.name);
        return new Response(bytes as BodyInit, { headers: { "content-type": contentType } });
      },
    }),
    endpoint({
      id: "deleteAsset",
      method: "DELETE",
      path: "/partners/{slug}/assets/{name}",
      summary: "Delete a file",
      access: "write",
      refusals: { 409: "A draft, a version or the portal's content uses it." },
      run: ({ actor, params }) => deleteAsset(actor, params.slug, params.name),
    }),
  ],
};
