import { lengthFromNumber } from "../../measure/length.ts";

export const cm = (centimetres: number): number => lengthFromNumber(centimetres, "cm");
export const cents = (dollars: number): number => dollars * 100;
