import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    nothingToPlan: "There is nothing to plan: no piece of these orders remains to be cut.",
    tooManyLines:
      "These orders have {{lines}} lines, and one plan can take {{most}}. Choose fewer orders, or those due by a date.",
    tooManyPanels:
      "The stock for these orders has {{panels}} different panels, and one plan can take {{most}}. Choose fewer orders or panels.",
    stoppedEarly: "Planning was stopped before there was a plan.",
    solverFailed: "The solver stopped unexpectedly before it had a plan. Nothing was changed: try again. ({{detail}})",
    pinNoLongerFits:
      "Layout {{layout}} cannot stay pinned: its panel, its pieces or the saw have changed. Unpin it and plan again.",
    pinsBreakRules:
      "The pinned layouts cannot be combined with the rest within the saw's limit on open crates. Pin fewer and plan again.",
  },
  {
    nothingToPlan: "Planlanacak bir şey yok: bu siparişlerde kesilecek parça kalmadı.",
    tooManyLines:
      "Bu siparişlerde {{lines}} satır var; bir plan en çok {{most}} satır alabilir. Daha az sipariş ya da belirli bir tarihe kadar olanları seçin.",
    tooManyPanels:
      "Bu siparişlere uyan stokta {{panels}} farklı plaka var; bir plan en çok {{most}} plaka alabilir. Daha az sipariş ya da plaka seçin.",
    stoppedEarly: "Planlama, bir plan bulunamadan durduruldu.",
    solverFailed:
      "Çözücü bir plan bulamadan beklenmedik biçimde durdu. Hiçbir şey değişmedi: tekrar deneyin. ({{detail}})",
    pinNoLongerFits:
      "{{layout}}. yerleşim sabit tutulamaz: plakası, parçaları ya da testere değişti. Sabitlemeyi kaldırıp yeniden planlayın.",
    pinsBreakRules:
      "Sabitlenen yerleşimler, testerenin açık kasa sınırı içinde geri kalanla birleştirilemiyor. Daha azını sabitleyip yeniden planlayın.",
  },
);

export const refusal = refusals(strings);
