"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactElement, useState } from "react";
import { ModeChoice } from "@/components/studio/mode-choice";
import { SelectField } from "@/components/ui/field";
import { Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { FieldChange } from "@/lib/theme/diff";
import type { ColorMode } from "@/lib/theme/roles";
import { ChangeList } from "./change-list";
import { LookFrame } from "./look-frame";

interface Props {
  themeRef: ThemeRef;
  liveVersion: number;
  /** Each is a version's number, or `draft`. */
  sides: { from: string; to: string };
  changes: FieldChange[];
}

export function Comparison({ themeRef, liveVersion, sides, changes }: Props): ReactElement {
  const [router, search] = [useRouter(), useSearchParams()];
  const [mode, setMode] = useState<ColorMode>("light");
  const numbers = Array.from({ length: liveVersion + 1 }, (_, index) =>
    String(liveVersion - index),
  );
  const nameOf = (side: string): string => {
    const name = { draft: "Draft", 0: "Starting look" }[side] ?? `Version ${side}`;
    return side === String(liveVersion) ? `${name} (live)` : name;
  };
  const choose = (change: Record<string, string>): void =>
    router.replace(
      `?${new URLSearchParams({ ...Object.fromEntries(search), ...sides, ...change })}`,
      { scroll: false },
    );

  return (
    <Section title="Compare" actions={<ModeChoice label="Mode" value={mode} onChange={setMode} />}>
      <div className="grid gap-4 sm:grid-cols-2">
        {Object.entries(sides).map(([end, side]) => (
          <div key={end} className="flex flex-col gap-3">
            <SelectField
              label={end === "from" ? "Before" : "After"}
              value={side}
              onChange={({ target }) => choose({ [end]: target.value })}
            >
              {["draft", ...numbers].map((value) => (
                <option key={value} value={value}>
                  {nameOf(value)}
                </option>
              ))}
            </SelectField>
            <LookFrame
              title={`The portal: ${nameOf(side)}`}
              query={{ ...themeRef, version: side === "draft" ? undefined : side }}
              mode={mode}
              shrink={2.6}
              isThumbnail
              className="aspect-[16/10] rounded-lg border shadow-sm"
            />
          </div>
        ))}
      </div>
      {changes.length > 0 ? (
        <ChangeList partner={themeRef.partner} changes={changes} />
      ) : (
        <Notice>These two are the same.</Notice>
      )}
    </Section>
  );
}
