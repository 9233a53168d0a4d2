import clsx from "clsx";
import { Images, LoaderCircle } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { request } from "@/components/studio/editor/state/studio-requests";
import { Button } from "@/components/ui/button";
import { inputClass } from "@/components/ui/field";
import { EmptyState } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import type { ListedAsset } from "@/lib/server/assets/list-assets";
import { imageSource } from "@/lib/theme/asset-name";
import { type Paged, SEARCH_LIMIT } from "@/lib/validation/listing";
import { kindLabel } from "./kind-label";
import { thumbnailUrl } from "./thumbnail";

const TYPING_PAUSE_MS = 250;

interface Query {
  search: string;
  page: number;
}

interface Found {
  /** What these answer. */
  query: Query;
  pictures: ListedAsset[];
  hasMore: boolean;
  error?: string;
}

/** The pictures that match, up to the query's page. Until they come, those of the last query. */
function usePictures(partner: string, query: Query): Found | undefined {
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    let isLatest = true;
    async function load(): Promise<void> {
      const params = new URLSearchParams({ search: query.search, page: String(query.page) });
      const response = await request(`/api/studio/partners/${partner}/pictures?${params}`);
      const { items, nextCursor }: Paged<ListedAsset> = await response.json();
      if (!isLatest) return;
      setFound((last) => {
        const earlier = query.page > 1 && last ? last.pictures : [];
        // A colleague's upload moves the others down by one.
        const added = items.filter(({ name }) => !earlier.some((each) => each.name === name));
        return { query, pictures: [...earlier, ...added], hasMore: nextCursor !== null };
      });
    }
    const fail = ({ message: error }: Error): void => {
      if (isLatest) setFound((last) => ({ pictures: [], ...last, query, hasMore: false, error }));
    };
    const timer = setTimeout(() => load().catch(fail), query.search ? TYPING_PAUSE_MS : 0);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [partner, query]);
  return found;
}

interface Props {
  partner: string;
  onPick: (picture: ListedAsset) => void;
  /** Beside the search, and below it. */
  action: ReactNode;
  notice: ReactNode;
}

/** A partner's pictures, newest first. */
export function PictureLibrary({ partner, onPick, action, notice }: Props): ReactElement {
  const [query, setQuery] = useState<Query>({ search: "", page: 1 });
  const found = usePictures(partner, query);
  const isLoading = found?.query !== query;
  return (
    <div className="flex flex-col gap-4">
      <div className="flex flex-wrap gap-2 max-sm:*:w-full">
        {action}
        <input
          type="search"
          aria-label="Search pictures"
          placeholder="Search by file name"
          maxLength={SEARCH_LIMIT}
          autoComplete="off"
          className={clsx(inputClass, "sm:ml-auto sm:w-64")}
          onChange={({ target }) => setQuery({ search: target.value, page: 1 })}
        />
      </div>
      {notice}
      <Notice tone="error">{found?.error}</Notice>
      {/* Of one height, so that the dialog holds still while a search narrows it. */}
      <div aria-busy={isLoading} className="-m-1 grid h-[min(26rem,55dvh)] overflow-y-auto p-1">
        {!found ? (
          <LoaderCircle
            role="img"
            aria-label="Loading the library"
            className="animate-spin place-self-center text-text-muted"
          />
        ) : found.pictures.length > 0 ? (
          <div className="flex flex-col items-center gap-4">
            <ul className="grid w-full grid-cols-2 gap-3 sm:grid-cols-4">
              {found.pictures.map((picture) => (
                <Tile key={picture.name} {...{ partner, picture, onPick }} />
              ))}
            </ul>
            {found.hasMore && (
              <Button busy={isLoading} onClick={() => setQuery({ ...query, page: query.page + 1 })}>
                Show more
              </Button>
            )}
          </div>
        ) : (
          !found.error && (
            <div className="self-center">
              <EmptyState
                icon={Images}
                title={found.query.search ? "No picture matches" : "No pictures yet"}
                description="Whatever you upload is kept here, to use again."
              />
            </div>
          )
        )}
      </div>
    </div>
  );
}

function Tile(props: Pick<Props, "partner" | "onPick"> & { picture: ListedAsset }): ReactElement {
  const { name, kind, label } = props.picture;
  const { width, height } = imageSource(name);
  return (
    <li className="min-w-0">
      <button
        type="button"
        title={label}
        onClick={() => props.onPick(props.picture)}
        className="block w-full overflow-hidden rounded-md border text-left hover:border-input-border hover:bg-surface-hover"
      >
        <img
          src={thumbnailUrl(props.partner, name)}
          alt=""
          loading="lazy"
          className={clsx(
            "h-24 w-full border-b object-scale-down p-2",
            kind.startsWith("logoDark") ? "bg-zinc-900" : "bg-zinc-100",
          )}
        />
        <span className="block truncate px-2.5 pt-2 text-sm font-medium">{label}</span>
        <span className="block truncate px-2.5 pb-2 text-xs text-text-muted tabular-nums">
          {kindLabel(kind)} · {width} × {height}
        </span>
      </button>
    </li>
  );
}
