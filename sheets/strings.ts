import { defineStrings } from "../language/strings.ts";

export const strings = defineStrings(
  {
    vein: "Vein",
    measureFrom: "Measure from this corner",
    measureFromTrimmed: "Measure from this corner, once trimmed",
    keep: "KEEP",
    defect: "DEFECT",
    turned: "turned",
    notToScale: "not to scale",
    drawing_one: "Layout {{number}}: one piece on a panel of {{size}}",
    drawing_other: "Layout {{number}}: {{count}} pieces on a panel of {{size}}",
  },
  {
    vein: "Damar",
    measureFrom: "Bu köşeden ölçün",
    measureFromTrimmed: "Kenarlar alınınca bu köşeden ölçün",
    keep: "SAKLA",
    defect: "KUSUR",
    turned: "döndürülmüş",
    notToScale: "ölçeksiz",
    drawing_one: "Yerleşim {{number}}: {{size}} plakada bir parça",
    drawing_other: "Yerleşim {{number}}: {{size}} plakada {{count}} parça",
  },
);
