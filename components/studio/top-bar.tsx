import { LogOut } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { ModeSwitch } from "@/components/ui/mode-switch";
import type { Mode } from "@/lib/routing/mode";
import { Wordmark } from "./wordmark";

interface Props {
  userName: string;
  mode: Mode;
  signOut: () => Promise<void>;
}

export function TopBar({ userName, mode, signOut }: Props): ReactElement {
  return (
    <header className="flex h-14 shrink-0 items-center gap-3 border-b bg-surface px-4 sm:px-6">
      <Link href="/" className="mr-auto rounded-sm">
        <Wordmark />
      </Link>
      <ModeSwitch mode={mode} action="/mode" />
      <span className="max-w-48 truncate text-sm text-text-muted max-sm:hidden">{userName}</span>
      <form action={signOut}>
        <button
          className={buttonClass({ variant: "ghost", size: "icon" })}
          aria-label="Sign out"
          title="Sign out"
        >
          <LogOut />
        </button>
      </form>
    </header>
  );
}
