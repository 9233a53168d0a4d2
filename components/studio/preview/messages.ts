import type { WordingKey } from "@/lib/i18n/messages";
import type { CompiledPage, Portal, PortalContent } from "@/lib/portal/portal";
import type { ColorMode, ColorRole } from "@/lib/theme/roles";
import type { PreviewField } from "./fields";

export const FRAME_PAGES = { home: "Home", signIn: "Sign-in", dashboard: "Dashboard" };
/** `message` is whichever screen shows the message that is being reworded. */
export type FramePage = keyof typeof FRAME_PAGES | "message";

export type PreviewLook = Pick<Portal, "settings" | "tokens" | "customCss">;

export type PreviewArticle = Pick<
  CompiledPage,
  "slug" | "title" | "description" | "body" | "compiled" | "membersOnly" | "modeForced"
>;

/** What is being typed on a content screen, in place of what is saved. */
export interface PreviewContent {
  content?: PortalContent;
  /** Shown instead of `page`. */
  article?: PreviewArticle;
  /** The frame keeps this field's part in view. */
  activeField?: string;
}

/** From the editor to its preview frame. */
export interface PreviewState extends PreviewContent {
  type: "preview:show";
  page: FramePage;
  message?: WordingKey;
  mode: ColorMode;
  /** Without one, the frame keeps the look that it was loaded with. */
  look?: PreviewLook;
  /** The fields, or groups of them, that a click leads to. Elsewhere it picks a colour. */
  editable?: readonly string[];
}

/** From the frame to the editor. */
export type PreviewEvent =
  | { type: "preview:ready" }
  | { type: "preview:mode"; mode: ColorMode }
  | { type: "preview:pick"; role: ColorRole }
  | { type: "preview:edit"; field: PreviewField };

export function send(editor: Window, event: PreviewEvent): void {
  editor.postMessage(event, location.origin);
}

/** Delivers at once. `postMessage` would queue behind the editor's own paint, and lose a frame. */
export function show(frame: Window | null | undefined, data: PreviewState): void {
  frame?.dispatchEvent(
    new MessageEvent("message", { data, origin: location.origin, source: window }),
  );
}

/** Hears one window of our own origin and no other. Returns a function that stops. */
export function hear<Message>(
  source: Window | null | undefined,
  listener: (message: Message) => void,
): () => void {
  const onMessage = (event: MessageEvent<Message>): void => {
    if (event.source === source && event.origin === location.origin) listener(event.data);
  };
  window.addEventListener("message", onMessage);
  return () => window.removeEventListener("message", onMessage);
}
