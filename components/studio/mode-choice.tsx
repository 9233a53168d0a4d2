import { Moon, Sun } from "lucide-react";
import type { ReactElement } from "react";
import { Segmented } from "@/components/ui/segmented";
import type { ColorMode } from "@/lib/theme/roles";

const OPTIONS = [
  { value: "light", label: "Light", icon: <Sun /> },
  { value: "dark", label: "Dark", icon: <Moon /> },
] as const;

/** The mode of a preview, which is apart from the studio's own. */
export function ModeChoice(props: {
  label: string;
  value: ColorMode;
  onChange: (mode: ColorMode) => void;
}): ReactElement {
  return <Segmented {...props} options={OPTIONS} />;
}
