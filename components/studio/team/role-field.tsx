import type { ReactElement } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { ROLES } from "@/lib/schemas/accounts";

export const ROLE_LABELS = { admin: "Admin", owner: "Owner", editor: "Editor", viewer: "Viewer" };

const ABILITIES = {
  owner: "Everything, including the team and settings.",
  editor: "Edits and publishes the brand and content.",
  viewer: "Looks, and changes nothing.",
};

export function RoleField(registration: UseFormRegisterReturn): ReactElement {
  return (
    <fieldset>
      <legend className="mb-1.5 text-sm font-medium">Role</legend>
      <div className="divide-y overflow-hidden rounded-md border">
        {ROLES.map((role) => (
          <label
            key={role}
            className="flex cursor-pointer items-center gap-3 px-3 py-2.5 text-sm has-checked:bg-background-alt"
          >
            <input
              type="radio"
              value={role}
              className="size-4 shrink-0 accent-primary"
              {...registration}
            />
            <span>
              <span className="block font-medium">{ROLE_LABELS[role]}</span>
              <span className="text-text-muted">{ABILITIES[role]}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
