import { Fragment, type ReactElement } from "react";

/** A sentence from `aroundEmail`, with the address in bold at each cut. */
export function WithEmail({ parts, email }: { parts: string[]; email: string }): ReactElement[] {
  return parts.map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <strong dir="ltr">{email}</strong>}
      {part}
    </Fragment>
  ));
}
