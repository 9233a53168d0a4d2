import { Columns2, Monitor, Smartphone, Tablet } from "lucide-react";
import { memo } from "react";
import { ModeChoice } from "@/components/studio/mode-choice";
import { Button } from "@/components/ui/button";
import { Segmented } from "@/components/ui/segmented";
import type { ColorMode } from "@/lib/theme/roles";
import { FRAME_PAGES, type FramePage } from "./messages";
import type { Device } from "./preview-frame";
import { type Vision, VISIONS } from "./vision-filter";

export interface View {
  page: FramePage | "email";
  device: Device;
  vision: Vision;
  showsLive: boolean;
}

const PAGES = Object.entries({ ...FRAME_PAGES, email: "Email" }).map(([value, label]) => ({
  value: value as View["page"],
  label,
}));

const DEVICES = [
  { value: "desktop", label: "Desktop", icon: <Monitor /> },
  { value: "tablet", label: "Tablet", icon: <Tablet /> },
  { value: "phone", label: "Phone", icon: <Smartphone /> },
] as const;

interface Props extends View {
  mode: ColorMode;
  caption?: string;
  hasEmail: boolean;
  hasLive: boolean;
  onMode: (mode: ColorMode) => void;
  onChange: (changes: Partial<View>) => void;
}

export const PreviewBar = memo(function PreviewBar({ onChange, ...props }: Props) {
  const isFramed = props.page !== "email";
  return (
    <div className="flex flex-wrap items-center gap-2">
      {props.caption ? (
        <p className="min-w-0 grow basis-40 text-xs text-text-muted max-sm:basis-full">
          {props.caption}
        </p>
      ) : (
        <Segmented
          label="Preview page"
          value={props.page}
          onChange={(page) => onChange({ page })}
          options={PAGES.filter(({ value }) => value !== "email" || props.hasEmail)}
          className="mr-auto max-sm:w-full"
        />
      )}
      {isFramed && props.hasLive && (
        <Button
          variant="ghost"
          size="sm"
          aria-pressed={props.showsLive}
          onClick={() => onChange({ showsLive: !props.showsLive })}
          className="aria-pressed:border-input-border aria-pressed:bg-surface aria-pressed:text-text max-md:hidden"
        >
          <Columns2 aria-hidden /> <span className="max-xl:sr-only">Beside live</span>
        </Button>
      )}
      <select
        aria-label="Simulate colour vision"
        value={props.vision}
        onChange={({ target }) => onChange({ vision: target.value as Vision })}
        className="h-8.5 w-36 select-arrow truncate rounded-md border bg-background-alt pl-2.5 text-sm font-medium max-sm:w-24 max-sm:grow"
      >
        {Object.entries(VISIONS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {isFramed && (
        <>
          <Segmented
            label="Preview width"
            value={props.device}
            onChange={(device) => onChange({ device })}
            options={DEVICES}
          />
          <ModeChoice label="Preview mode" value={props.mode} onChange={props.onMode} />
        </>
      )}
    </div>
  );
});
