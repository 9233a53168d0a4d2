export { NotFoundPanel as default } from "@/components/portal/not-found-panel";
