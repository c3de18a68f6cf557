export { sawLayout, type Sawing } from "./saw-layout.ts";
