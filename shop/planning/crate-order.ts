export { orderWithinCrates } from "../../solver/edit/crate-order.ts";
