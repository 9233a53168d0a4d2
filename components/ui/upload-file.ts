import { AppError, type ErrorCode } from "@/lib/validation/errors";

const MEBIBYTE = 1024 * 1024;

interface Options {
  /** In bytes. Checked here too, so that nobody waits for an upload that will be refused. */
  limit: number;
  onProgress?: (fraction: number) => void;
}

/** Posts a file and returns the JSON answer. `fetch` and server actions report no progress. */
export function uploadFile<T>(url: string, file: File, { limit, onProgress }: Options): Promise<T> {
  return new Promise((resolve, reject) => {
    if (file.size > limit) {
      throw new AppError("too_large", `The file is over the limit of ${limit / MEBIBYTE} MB.`);
    }
    const request = new XMLHttpRequest();
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    request.onloadend = () => {
      if (request.status >= 200 && request.status < 300) return resolve(request.response as T);
      const problem: { code?: ErrorCode; detail?: string } = request.response ?? {};
      const fallback = "The upload did not get through. Check your connection and try again.";
      reject(
        new AppError(problem.code ?? "unavailable", problem.detail ?? fallback, {
          details: problem,
        }),
      );
    };
    const body = new FormData();
    body.set("file", file);
    request.open("POST", url);
    request.send(body);
  });
}
