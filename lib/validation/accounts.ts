import { z } from "zod";
import { emailAddress, line } from "./text";

/** The same letters typed on two keyboards must be the same password. */
const typedPassword = z.string("Enter a password.").normalize("NFKC");

export const newPassword = typedPassword
  .min(10, "Use at least 10 characters.")
  .max(256, "Use at most 256 characters.");

export const signInSchema = z.object({
  email: emailAddress,
  password: typedPassword.min(1, "Enter your password.").max(256, "Use at most 256 characters."),
});

export const newAccountSchema = z.object({
  name: line(80).optional(),
  email: emailAddress,
  password: newPassword,
});

export type SignIn = z.input<typeof signInSchema>;
export type NewAccount = z.input<typeof newAccountSchema>;
