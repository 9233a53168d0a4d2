import { isUniqueViolation } from "@/lib/server/infra/database";
import { fieldError } from "@/lib/validation/errors";

/** For `.catch`: reports a clash with another theme's name at its field. */
export function nameTaken(name: string): (error: unknown) => never {
  return (error) => {
    throw isUniqueViolation(error)
      ? fieldError("conflict", "name", `There is already a theme named ${name}.`)
      : error;
  };
}
