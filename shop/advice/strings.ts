import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    noAnswer: "The search was stopped before there was an answer.",
    solverFailed: "The solver stopped unexpectedly. Nothing was changed: try again. ({{detail}})",
    notUncut: "The plan leaves none of that line uncut.",
    emptyQuote: "This quote has no pieces to price. Add its lines first.",
  },
  {
    noAnswer: "Arama, bir yanıt bulunamadan durduruldu.",
    solverFailed: "Çözücü beklenmedik biçimde durdu. Hiçbir şey değişmedi: tekrar deneyin. ({{detail}})",
    notUncut: "Plan, o satırın tamamını kesiyor.",
    emptyQuote: "Bu teklifte fiyatlanacak parça yok. Önce satırlarını ekleyin.",
  },
);

export const refusal = refusals(strings);
