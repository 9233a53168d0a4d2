"use client";

import { LayoutGrid, Pencil, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { IconButton } from "@/components/ui/icon-button";
import { EmptyState, Row, Rows, Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { PortalItem } from "@/lib/portal/portal";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";
import type { Desk } from "./desk";
import { ItemDialog, type SaveItem } from "./item-dialog";
import { RowTools } from "./row-tools";
import { Thumbnail } from "./thumbnail";

interface Props {
  desk: Desk;
  items: PortalItem[];
  save: SaveItem;
  move: (partner: string, id: string, position: number) => Promise<ActionResult>;
  remove: (partner: string, id: string) => Promise<ActionResult>;
}

export function ItemList({ desk, items, save, move, remove }: Props): ReactElement {
  const moving = useTask();
  return (
    <Section
      title="Items"
      description="The cards on the home page, in this order."
      actions={
        desk.canEdit && (
          <ItemDialog
            desk={desk}
            save={save}
            trigger={
              <Button>
                <Plus /> New item
              </Button>
            }
          />
        )
      }
    >
      <Notice tone="error">{moving.error}</Notice>
      {items.length === 0 ? (
        <EmptyState
          icon={LayoutGrid}
          title="No items yet"
          description="Products, services or places to start, each with a picture and a link."
        />
      ) : (
        <Rows>
          {items.map((item, index) => (
            <Row key={item.id} className="flex-wrap">
              <Thumbnail desk={desk} name={item.picture} className="w-16" />
              <div className="min-w-0 grow basis-40">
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
                  <ItemDialog
                    desk={desk}
                    item={item}
                    save={save}
                    trigger={<IconButton icon={Pencil} label="Edit" subject={item.title} />}
                  />
                </RowTools>
              )}
            </Row>
          ))}
        </Rows>
      )}
    </Section>
  );
}
