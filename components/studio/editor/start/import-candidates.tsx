import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import type { Candidate } from "@/lib/theme/formats/import/candidates";

interface Props {
  candidates: Candidate[];
  busy: boolean;
  onChoose: (hex: string) => void;
  onBack: () => void;
}

export function ImportCandidates({ candidates, busy, onChoose, onBack }: Props): ReactElement {
  return (
    <div className="flex flex-col gap-4">
      <fieldset disabled={busy} className="min-w-0 disabled:opacity-60">
        <legend className="text-sm font-medium">Which is your brand colour?</legend>
        <p className="text-xs text-text-muted">
          The file does not settle it. The likeliest come first.
        </p>
        <div className="mt-3 grid gap-2 sm:grid-cols-2">
          {candidates.map(({ name, hex }, index) => (
            <button
              key={hex}
              type="button"
              autoFocus={index === 0}
              title={name}
              onClick={() => onChoose(hex)}
              className="flex min-w-0 items-center gap-3 rounded-md border p-2 text-left hover:bg-surface-hover"
            >
              <span
                className="size-10 shrink-0 rounded-sm inset-ring inset-ring-text/20"
                style={{ background: hex }}
              />
              <span className="min-w-0">
                <span className="line-clamp-2 text-sm wrap-anywhere">{name}</span>{" "}
                <span className="block font-mono text-xs text-text-muted">{hex}</span>
              </span>
            </button>
          ))}
        </div>
      </fieldset>
      <Button className="self-start" onClick={onBack}>
        Back
      </Button>
    </div>
  );
}
