import { useRouter } from "next/navigation";
import { type ReactElement, useState } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import type { Published } from "@/lib/server/themes/publish-theme";
import { type ActionResult, unwrap } from "@/lib/validation/action-result";

interface Props {
  flush: () => Promise<number>;
  publish: (revision: number) => Promise<ActionResult<Published>>;
}

export function PublishButton({ flush, publish }: Props): ReactElement {
  const router = useRouter();
  const task = useTask();
  const [version, setVersion] = useState<number>();

  async function run(): Promise<void> {
    setVersion(undefined);
    setVersion((await unwrap(publish(await flush()))).version);
    router.refresh();
  }

  return (
    <>
      <p role="status" className="text-sm text-text-muted empty:hidden max-sm:order-last">
        {version && `Version ${version} is live`}
      </p>
      <Button variant="primary" size="sm" busy={task.busy} onClick={() => task.run(run)}>
        Publish
      </Button>
      <div className="basis-full empty:hidden">
        <Notice tone="error">{task.error}</Notice>
      </div>
    </>
  );
}
