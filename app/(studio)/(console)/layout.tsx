import type { ReactElement, ReactNode } from "react";
import { TopBar } from "@/components/studio/top-bar";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { studioMode } from "@/lib/server/web/studio-mode";
import { signOutAction } from "./actions";

export default async function ConsoleLayout(props: { children: ReactNode }): Promise<ReactElement> {
  const user = await userOrSignIn();
  return (
    <div className="flex min-h-dvh flex-col">
      <TopBar userName={user.label} mode={await studioMode()} signOut={signOutAction} />
      {props.children}
    </div>
  );
}
