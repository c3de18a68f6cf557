import { defineStrings } from "../../language/strings.ts";

export const exportStrings = defineStrings(
  { export: "Export", xlsx: "Excel workbook (.xlsx)", csv: "CSV (.csv)" },
  { export: "Dışa aktar", xlsx: "Excel çalışma kitabı (.xlsx)", csv: "CSV (.csv)" },
);
