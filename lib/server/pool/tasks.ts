import { MARKDOWN_OVERRUN, MARKDOWN_SECONDS } from "@/lib/schemas/markdown";
import { AppError, fieldError } from "@/lib/validation/errors";

interface Task {
  /** Called in the child, which so loads only the libraries that it is asked for. */
  load: () => Promise<(...args: never[]) => unknown>;
  /** Of processor time, so that a busy machine never makes a good input look costly. */
  seconds: number;
  /** For an input that runs past its time or memory, or crashes its reader. */
  tooCostly: () => AppError;
}

const IMAGE = {
  seconds: 10,
  tooCostly: () =>
    new AppError(
      "too_large",
      "This image takes too much time or memory to read. Export a smaller, simpler copy: " +
        "a PNG 2000 pixels wide is plenty.",
    ),
};

/**
 * All work whose cost its input decides. Arguments and results must survive a structured clone,
 * and a task has neither the database nor the settings.
 */
export const TASKS = {
  prepareLogo: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/prepare-logo")).prepareLogo,
  },
  preparePicture: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/prepare-picture")).preparePicture,
  },
  drawDarkLogo: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/rework-logo")).drawDarkLogo,
  },
  drawMark: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/rework-logo")).drawMark,
  },
  shrinkPicture: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/shrink-picture")).shrinkPicture,
  },
  readLogoPixels: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/read-logo")).readLogoPixels,
  },
  renderBrandImage: {
    ...IMAGE,
    load: async () => (await import("@/lib/server/images/brand-image")).renderBrandImage,
  },
  prepareFont: {
    load: async () => (await import("@/lib/server/fonts/prepare-font")).prepareFont,
    seconds: 10,
    tooCostly: () =>
      fieldError(
        "too_large",
        "file",
        "This font takes too much time or memory to read. Upload a subset of it.",
      ),
  },
  importTheme: {
    load: async () => (await import("@/lib/theme/formats/import")).importTheme,
    seconds: 5,
    tooCostly: () =>
      new AppError(
        "too_large",
        "This file takes too much time or memory to read. Import only its theme's variables.",
      ),
  },
  // Both refuse as `invalid`, which is what marks a failure as the text's own.
  compileCustomCss: {
    load: async () => (await import("@/lib/server/custom-css/compile")).compileCustomCss,
    seconds: 2,
    tooCostly: () =>
      fieldError(
        "invalid",
        "customCss",
        "This CSS is too complex to compile. Nest rules, and functions such as calc() or max(), less deeply.",
      ),
  },
  compileMarkdown: {
    load: async () => (await import("@/lib/portal/compile-markdown")).compileMarkdown,
    seconds: MARKDOWN_SECONDS,
    tooCostly: () => fieldError("invalid", "body", MARKDOWN_OVERRUN),
  },
  compileMail: {
    load: async () => (await import("@/lib/server/compiled-text/compile-mail")).compileMail,
    seconds: MARKDOWN_SECONDS,
    tooCostly: () =>
      fieldError(
        "invalid",
        "markdown",
        "This text takes too long to format. Break up long runs of brackets or symbols with blank lines.",
      ),
  },
} satisfies Record<string, Task>;

export type TaskName = keyof typeof TASKS;

type TaskFunction<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]["load"]>>;
export type TaskArguments<Name extends TaskName> = Parameters<TaskFunction<Name>>;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<TaskFunction<Name>>>;
