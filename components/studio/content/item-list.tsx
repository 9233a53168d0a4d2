import { LayoutGrid, Pencil, Plus } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { flushSync } from "react-dom";
import { Thumbnail } from "@/components/studio/assets/thumbnail";
import { focusField, NEW_ITEM } from "@/components/studio/preview/fields";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { EmptyState, Row, Rows, Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import { ItemForm, type ItemFormProps } from "./item-form";
import { RowTools } from "./row-tools";

interface Props extends Pick<ItemFormProps, "desk" | "save" | "onType"> {
  /** The item whose form is open. */
  openId?: string;
  onOpen: (id: string | undefined) => void;
  move: (partner: string, id: string, position: number) => Promise<ActionResult>;
  remove: (partner: string, id: string) => Promise<ActionResult>;
}

/** An item is edited in its row, since a dialog would cover the preview. */
export function ItemList({ desk, openId, onOpen, move, remove, ...form }: Props): ReactElement {
  const { items } = desk.content;
  const moving = useTask();

  function close(): void {
    document.getElementById(`edit-item-${openId}`)?.focus();
    onOpen(undefined);
  }
  const opener = (id: string): ComponentProps<"button"> => ({
    id: `edit-item-${id}`,
    "aria-expanded": id === openId,
    onClick: () => {
      flushSync(() => onOpen(id === openId ? undefined : id));
      focusField(document.body, `items.${id}`);
    },
  });

  return (
    <Section
      title="Items"
      description="The cards on the home page, in this order."
      actions={
        desk.canEdit && (
          <Button size="sm" {...opener(NEW_ITEM)}>
            <Plus /> New item
          </Button>
        )
      }
    >
      <Notice tone="error">{moving.error}</Notice>
      {items.length === 0 && openId !== NEW_ITEM ? (
        <EmptyState
          icon={LayoutGrid}
          title="No items yet"
          description="Add products, services or places to start. The preview’s cards are samples, which visitors do not see."
        />
      ) : (
        <Rows>
          {items.map((item, index) => (
            <Row key={item.id} className="flex-wrap">
              <Thumbnail partner={desk.partner} name={item.picture} className="w-14" />
              <div className="min-w-0 grow basis-24">
                <p className="truncate font-medium">{item.title}</p>
                <p className="truncate text-text-muted">{item.text || item.link}</p>
              </div>
              {desk.canEdit && (
                <RowTools
                  title={item.title}
                  index={index}
                  count={items.length}
                  move={(to) => moving.run(() => unwrap(move(desk.partner, item.id, to)))}
                  remove={() => remove(desk.partner, item.id)}
                  loss="It leaves the home page at once."
                >
                  <IconButton
                    icon={Pencil}
                    label="Edit"
                    subject={item.title}
                    {...opener(item.id)}
                  />
                </RowTools>
              )}
              {item.id === openId && <ItemForm {...form} {...{ desk, item, close }} />}
            </Row>
          ))}
          {openId === NEW_ITEM && (
            <Row>
              <ItemForm {...form} {...{ desk, close }} />
            </Row>
          )}
        </Rows>
      )}
    </Section>
  );
}
