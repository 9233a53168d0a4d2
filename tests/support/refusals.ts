/** The code that an operation is refused with, or "done". */
export function outcome(pending: Promise<unknown>): Promise<string> {
  return pending.then(
    () => "done",
    (error) => (error.name === "AppError" ? error.code : Promise.reject(error)),
  );
}
