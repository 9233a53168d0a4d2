import { Images } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AssetCard } from "@/components/studio/assets/asset-card";
import { StorageMeter } from "@/components/studio/assets/storage-meter";
import { UploadButton } from "@/components/studio/assets/upload-button";
import { ListFilter } from "@/components/studio/list-filter";
import { isNarrowed, type ListPlace } from "@/components/studio/list-url";
import { NoMatches } from "@/components/studio/no-matches";
import { Pager } from "@/components/studio/pager";
import { EmptyState, Page } from "@/components/ui/layout";
import { listAssets } from "@/lib/server/assets/list-assets";
import { getStorageUse } from "@/lib/server/assets/storage-quota";
import { UNUSED_DAYS } from "@/lib/server/assets/sweep-assets";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { loadAsUser } from "@/lib/server/web/page";
import { deleteAssetAction } from "./actions";

export const metadata: Metadata = { title: "Assets" };

export default async function AssetsPage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<ListPlace["query"]>;
}): Promise<ReactElement> {
  const [{ partner }, query] = await Promise.all([props.params, props.searchParams]);
  const [{ slug, role }, assets, use] = await loadAsUser((actor) =>
    Promise.all([
      requirePartner(actor, partner, "viewer"),
      listAssets(actor, partner, query),
      getStorageUse(actor, partner),
    ]),
  );
  const place = { path: `/partners/${slug}/assets`, query };
  const remove = roleAllows(role, "editor") ? deleteAssetAction.bind(null, slug) : undefined;
  return (
    <Page
      title="Assets"
      description={`Logos, pictures and fonts. A file that nothing uses for ${UNUSED_DAYS} days is deleted.`}
      actions={remove && <UploadButton slug={slug} />}
    >
      {assets.items.length === 0 && !isNarrowed(place) ? (
        <EmptyState
          icon={Images}
          title="No files yet"
          description="Whatever is uploaded for the brand or the content is kept here."
        />
      ) : (
        <div className="flex flex-col gap-4">
          <StorageMeter {...use} />
          <ListFilter
            place={place}
            label="Search files"
            placeholder="Search by file name"
            statuses={{ used: "In use", unused: "Unused" }}
          />
          {assets.items.length === 0 ? (
            <NoMatches place={place} />
          ) : (
            <ul className="grid grid-cols-2 gap-3 sm:gap-4 md:grid-cols-3 lg:grid-cols-4">
              {assets.items.map((asset) => (
                <AssetCard key={asset.name} {...{ slug, asset, remove }} />
              ))}
            </ul>
          )}
          <Pager place={place} list={assets} />
        </div>
      )}
    </Page>
  );
}
