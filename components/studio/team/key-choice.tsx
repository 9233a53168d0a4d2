import type { ReactElement } from "react";
import { KeyFacts } from "@/components/studio/api/key-facts";
import { CheckField } from "@/components/ui/field";
import type { MadeKey } from "@/lib/server/keys/revoke-keys";

export interface KeyChoiceProps {
  keys: MadeKey[];
  /** Whether to say which partner each key reaches. */
  showsReach?: boolean;
}

interface Props extends KeyChoiceProps {
  kept: string[];
  onChange: (kept: string[]) => void;
}

/** The keys of someone who is losing access. Each is revoked unless it is unticked. */
export function KeyChoice({ keys, showsReach, kept, onChange }: Props): ReactElement | null {
  if (keys.length === 0) return null;
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">API keys to revoke</legend>
      <div className="max-h-64 divide-y overflow-y-auto rounded-md border wrap-anywhere">
        {keys.map((key) => (
          <div key={key.id} className="px-3 py-2.5">
            <CheckField
              label={key.name}
              hint={<KeyFacts apiKey={key} showsReach={showsReach} />}
              checked={!kept.includes(key.id)}
              onChange={({ target }) =>
                onChange(target.checked ? kept.filter((id) => id !== key.id) : [...kept, key.id])
              }
            />
          </div>
        ))}
      </div>
      <p className="mt-1.5 text-xs text-text-muted">
        A key that you untick goes on working for anyone who has a copy.
      </p>
    </fieldset>
  );
}
