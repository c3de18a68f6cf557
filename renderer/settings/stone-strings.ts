import { defineStrings } from "../../language/strings.ts";

export const stoneStrings = defineStrings(
  {
    stones: "Stones",
    stonesHint:
      "A stone is added when you first type it on a panel or an order. A piece is cut only from a panel of the same stone, thickness and finish.",
    noStones: "No stone has been entered yet.",
    available: "Panels available",
    rename: "Rename",
    renameTitle: "Rename {{name}}",
    renameHint: "The name changes on every block, panel and order of this stone.",
    grades: "Grades",
    gradesHint: "The best first. An order that asks for a grade takes that one or a better.",
    gradeAt: "Grade {{rank}}",
    better: "Move {{name}} up",
    worse: "Move {{name}} down",
    remove: "Remove {{name}}",
    addGrade: "Add a grade",
  },
  {
    stones: "Taşlar",
    stonesHint:
      "Bir taş, plakaya ya da siparişe ilk yazdığınızda eklenir. Parça yalnızca taşı, kalınlığı ve yüzeyi aynı olan plakadan kesilir.",
    noStones: "Henüz taş girilmedi.",
    available: "Kullanılabilir plaka",
    rename: "Ad değiştir",
    renameTitle: "Adını değiştir: {{name}}",
    renameHint: "Ad, bu taşın tüm bloklarında, plakalarında ve siparişlerinde değişir.",
    grades: "Kaliteler",
    gradesHint: "En iyisi başta. Bir kalite isteyen sipariş, o kaliteyi ya da daha iyisini kabul eder.",
    gradeAt: "{{rank}}. kalite",
    better: "Yukarı taşı: {{name}}",
    worse: "Aşağı taşı: {{name}}",
    remove: "Kaldır: {{name}}",
    addGrade: "Kalite ekle",
  },
);
