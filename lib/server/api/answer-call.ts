export {
  /** @deprecated Use `handleApiRequest` from `./handle-request`. */
  handleApiRequest as answerCall,
} from "./handle-request";
