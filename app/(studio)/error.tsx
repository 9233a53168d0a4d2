"use client";

import type { ReactElement } from "react";
import { EntryCard } from "@/components/studio/entry-card";
import { Button } from "@/components/ui/button";

export default function StudioError(): ReactElement {
  return (
    <EntryCard
      title="This page could not be loaded"
      description="The server or its database may be briefly away. Nothing that you saved is lost."
    >
      <Button variant="primary" onClick={() => location.reload()}>
        Try again
      </Button>
    </EntryCard>
  );
}
