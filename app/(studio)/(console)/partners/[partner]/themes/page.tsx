export { default } from "@/app/(studio)/(console)/partners/[partner]/page";
