import { defineStrings } from "../../../language/strings.ts";

export const defectStrings = defineStrings(
  {
    defects: "Defects",
    hint: "Drag over a crack or a stain, or type it in the grid. Pieces will avoid it.",
    lockedHint: "Defects can be marked only while the panel is available.",
    drawing_one: "The panel, {{size}}, with {{count}} defect",
    drawing_other: "The panel, {{size}}, with {{count}} defects",
    vein: "vein",
    x: "From the left",
    y: "From the bottom",
    outside: "This runs past the panel’s edge, at {{edge}}.",
    save: "Save defects",
    saved: "Defects saved",
    discard: "Discard",
    remove: "Remove defect {{number}}",
  },
  {
    defects: "Kusurlar",
    hint: "Çatlağın ya da lekenin üzerinden sürükleyin veya tabloya yazın. Parçalar oraya konmaz.",
    lockedHint: "Kusurlar yalnızca plaka kullanılabilir durumdayken işaretlenebilir.",
    drawing_one: "Plaka, {{size}}, {{count}} kusurlu",
    drawing_other: "Plaka, {{size}}, {{count}} kusurlu",
    vein: "damar",
    x: "Soldan",
    y: "Alttan",
    outside: "Plakanın {{edge}} ölçüsündeki kenarını aşıyor.",
    save: "Kusurları kaydet",
    saved: "Kusurlar kaydedildi",
    discard: "Vazgeç",
    remove: "{{number}}. kusuru kaldır",
  },
);
