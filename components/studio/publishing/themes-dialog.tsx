import { ChevronsUpDown, Copy, Pencil, Plus, Trash2 } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { Locked } from "@/components/studio/plans/locked";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog } from "@/components/ui/dialog";
import { IconButton } from "@/components/ui/icon-button";
import { Row, Rows } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { countLock } from "@/lib/plans/plan";
import type { ThemeSummary } from "@/lib/server/themes/list-themes";
import type { ToolProps } from "./actions";
import { ThemeNameDialog } from "./theme-name-dialog";

type Props = ToolProps & { themes: ThemeSummary[]; canEdit: boolean };

export function ThemesDialog(props: Props): ReactElement {
  const { themeRef, themes, actions, canEdit, flush } = props;
  const router = useRouter();
  const { partner } = themeRef;
  const lock = countLock(useDraft().plan, "themes", themes.length);
  return (
    <Dialog
      title="Themes"
      description="Keep more for a campaign or a sub-brand, and give one to a domain under Domains."
      // Copying or renaming must not leave an edit behind. The editor reports a failed save itself.
      onOpenChange={(open) => open && canEdit && flush().catch(() => undefined)}
      trigger={
        <Button
          size="sm"
          aria-label={`Theme: ${themeRef.theme}`}
          className="min-w-0 md:max-w-28 lg:max-w-48"
        >
          <span className="truncate">{themeRef.theme}</span> <ChevronsUpDown />
        </Button>
      }
    >
      <div className="flex flex-col gap-4">
        <Rows>
          {themes.map((theme) => (
            <ThemeRow key={theme.name} {...props} theme={theme} canAdd={canEdit && !lock} />
          ))}
        </Rows>
        {canEdit && <Locked lock={lock} />}
        {canEdit && !lock && (
          <ThemeNameDialog
            title="New theme"
            description="It starts with your name, logos and links, in the default style."
            name=""
            action={(values) => actions.createTheme(partner, values)}
            onDone={({ name }) => router.push(`/partners/${partner}/themes/${name}`)}
            trigger={
              <Button>
                <Plus /> New theme
              </Button>
            }
          />
        )}
      </div>
    </Dialog>
  );
}

function ThemeRow({
  themeRef,
  actions,
  canEdit,
  canAdd,
  theme,
}: Props & { theme: ThemeSummary; canAdd: boolean }): ReactElement {
  const router = useRouter();
  const { plan } = useDraft();
  const isLimited = plan && !(plan.customCss && plan.ownFonts);
  const caveat = isLimited ? ", without any CSS or fonts that your plan locks" : "";
  const { name, liveVersion, domains } = theme;
  const ref = { partner: themeRef.partner, theme: name };
  const [isOpen, isDefault] = [name === themeRef.theme, name === "default"];
  const draft = useDraft();
  const { hasUnpublishedChanges } = isOpen ? draft : theme;
  const pathOf = (other: string): string => `/partners/${ref.partner}/themes/${other}`;
  const leaveFor = (other: string): void =>
    isOpen ? router.replace(pathOf(other)) : router.refresh();
  return (
    <Row className="gap-1!">
      <div className="min-w-0 grow">
        <div className="flex items-center gap-2">
          <Link
            href={pathOf(name)}
            prefetch={false}
            aria-current={isOpen && "page"}
            className="truncate py-0.5 font-medium hover:underline"
          >
            {name}
          </Link>
          {isOpen && <Badge>Open</Badge>}
        </div>
        <p className="wrap-anywhere text-text-muted">
          {liveVersion ? `Version ${liveVersion}` : "Not published"} ·{" "}
          {isDefault ? "your main address" : domains.join(", ") || "no domain"}
        </p>
        {hasUnpublishedChanges && (
          <p className="text-xs font-medium text-warning">Unpublished changes</p>
        )}
      </div>
      {canAdd && (
        <ThemeNameDialog
          title={`Duplicate ${name}`}
          description={`The copy starts from this theme's draft${caveat}.`}
          name={`${name}-copy`}
          action={(values) => actions.createTheme(ref.partner, { ...values, copyOf: name })}
          onDone={(copy) => router.push(pathOf(copy.name))}
          trigger={<IconButton icon={Copy} label="Duplicate" subject={name} />}
        />
      )}
      {canEdit && !isDefault && (
        <>
          <ThemeNameDialog
            title={`Rename ${name}`}
            description="Programs that ask the API for it by name will need the new one."
            name={name}
            action={(values) => actions.renameTheme(ref, values)}
            onDone={(renamed) => leaveFor(renamed.name)}
            trigger={<IconButton icon={Pencil} label="Rename" subject={name} />}
          />
          <ConfirmDialog
            title={`Delete ${name}?`}
            description="Its draft and all of its versions are deleted for good."
            confirmLabel="Delete theme"
            action={async () => {
              const result = await actions.deleteTheme(ref);
              if (!("refusal" in result)) leaveFor("default");
              return result;
            }}
            trigger={<IconButton icon={Trash2} label="Delete" subject={name} />}
          />
        </>
      )}
    </Row>
  );
}
