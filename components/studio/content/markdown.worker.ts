import { compileMarkdown } from "@/lib/portal/compile-markdown";
import { isAppError } from "@/lib/validation/errors";

self.onmessage = ({ data: text }: MessageEvent<string>) => {
  self.postMessage("started");
  try {
    self.postMessage({ value: compileMarkdown(text) });
  } catch (error) {
    if (!isAppError(error)) throw error;
    self.postMessage({ fault: error.message });
  }
};
