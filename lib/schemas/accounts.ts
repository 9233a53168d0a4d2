import { z } from "zod";
import { emailAddress, line, textUpTo } from "@/lib/validation/text";

/** The same letters typed on two keyboards must be the same password. */
const typedPassword = textUpTo(256, "Enter a password.").normalize("NFKC");

const newPassword = typedPassword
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

/** With password sign-in off, the address is all that lets its owner in. */
export const passwordlessAccountSchema = newAccountSchema.omit({ password: true });

export const ROLES = ["owner", "editor", "viewer"] as const;

export const roleSchema = z.object({ role: z.enum(ROLES, "Choose owner, editor or viewer.") });
export const addressSchema = z.object({ email: emailAddress });
export const invitationSchema = addressSchema.extend(roleSchema.shape);
export const profileSchema = z.object({ name: line(80).min(1, "Enter your name.") });
export const passwordSchema = z.object({ password: newPassword });
export const joinSchema = profileSchema.extend(passwordSchema.shape);
export const passwordChangeSchema = passwordSchema.extend({ current: signInSchema.shape.password });

export type RoleChoice = z.input<typeof roleSchema>;
export type Address = z.input<typeof addressSchema>;
export type NewInvitation = z.input<typeof invitationSchema>;
export type Profile = z.input<typeof profileSchema>;
export type NewPassword = z.input<typeof passwordSchema>;
export type Join = z.input<typeof joinSchema>;
export type PasswordChange = z.input<typeof passwordChangeSchema>;
export type SignIn = z.input<typeof signInSchema>;
export type NewAccount = z.input<typeof newAccountSchema>;
export type NewAdmin = z.input<typeof passwordlessAccountSchema> & { password?: string };
