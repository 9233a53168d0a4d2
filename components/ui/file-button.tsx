"use client";

import { type ComponentProps, type ReactElement, useRef } from "react";
import { Button } from "./button";

type Props = ComponentProps<typeof Button> & { accept?: string; onFile: (file: File) => void };

/** A button that asks for one file. */
export function FileButton({ accept, onFile, ...button }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onFile(file);
          // Otherwise choosing the same file again would not count as a change.
          target.value = "";
        }}
      />
    </>
  );
}
