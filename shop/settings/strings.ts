import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    settings: "A setting",
    bridgeSaw: "Bridge saw",
    currencyDigits:
      "Amounts are already recorded in {{from}}, and {{to}} has a different number of decimals. Changing to it would change every amount.",
    noSuchSaw: "That saw is no longer in Settings. Choose another.",
    sawNameTaken: "There is already a saw named {{name}}.",
    lastSaw: "The shop needs at least one saw. Add another before removing this one.",
    gradeInUse: "Grade {{name}} cannot be removed while panels in stock or orders use it.",
    gradeTwice: "Grade {{name}} is in the list twice.",
    noSuchGrade: "There is no grade {{name}}. Add it in Settings first, in its place among the others.",
  },
  {
    settings: "Bir ayar",
    bridgeSaw: "Köprü kesim",
    currencyDigits:
      "Tutarlar {{from}} olarak kayıtlı ve {{to}} farklı sayıda ondalık basamak kullanıyor. Bu değişiklik bütün tutarları değiştirirdi.",
    noSuchSaw: "Bu testere artık Ayarlar'da yok. Başka birini seçin.",
    sawNameTaken: "{{name}} adında bir testere zaten var.",
    lastSaw: "Atölyede en az bir testere olmalı. Bunu kaldırmadan önce başka bir testere ekleyin.",
    gradeInUse: "{{name}} kalitesi, stoktaki plakalarda ya da siparişlerde kullanıldığı sürece kaldırılamaz.",
    gradeTwice: "{{name}} kalitesi listede iki kez geçiyor.",
    noSuchGrade: "{{name}} diye bir kalite yok. Önce Ayarlar'da, diğerlerinin arasındaki yerine ekleyin.",
  },
);

export const refusal = refusals(strings);
