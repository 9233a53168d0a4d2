import type { ComponentProps, ReactElement } from "react";
import { TextField } from "@/components/ui/field";

/** The hidden address tells a password manager which account the new password is for. */
export function NewPasswordField({
  email,
  ...field
}: ComponentProps<typeof TextField> & { email: string }): ReactElement {
  return (
    <>
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        type="password"
        autoComplete="new-password"
        hint="At least 10 characters."
        {...field}
      />
    </>
  );
}
