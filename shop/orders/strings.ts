import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    customerTaken: "There is already a customer named {{name}}.",
    customerArchived: "There is an archived customer named {{name}}. Bring them back from the archive instead.",
    customerHasOrders: "{{name}} has open orders, so cannot be archived yet.",
    referenceTaken: "There is already an order {{reference}}.",
    priceTooHigh: "The price of one piece is too large.",
    noSuchSlab: "There is no panel numbered {{number}}.",
    otherStone: "Panel {{number}} is not of this line's stone, thickness and finish.",
    lineUnderWay:
      "Pieces of line {{line}} are already planned or cut, so its size and stone cannot change. Cancel the plan, or add a new line.",
    quantityTooLow: "The quantity of line {{line}} cannot go below the {{least}} already planned or cut.",
    lineInUse: "Line {{line}} cannot be removed: pieces of it are planned or cut.",
    orderAtSaw: "Order {{reference}} has pieces in a released plan. Cut them or cancel that plan first.",
    orderBegun: "Pieces of order {{reference}} have been cut, so it cannot become a quote.",
    orderInUse: "Order {{reference}} has been in a released plan, so it stays in the records. Cancel it instead.",
  },
  {
    customerTaken: "{{name}} adında bir müşteri zaten var.",
    customerArchived: "Arşivde {{name}} adında bir müşteri var. Yenisini eklemek yerine onu arşivden çıkarın.",
    customerHasOrders: "{{name}} müşterisinin açık siparişleri olduğu için henüz arşivlenemez.",
    referenceTaken: "{{reference}} referanslı bir sipariş zaten var.",
    priceTooHigh: "Bir parçanın fiyatı çok büyük.",
    noSuchSlab: "{{number}} numaralı bir plaka yok.",
    otherStone: "{{number}} plakasının taşı, kalınlığı ya da yüzeyi bu satırınkinden farklı.",
    lineUnderWay:
      "{{line}}. satırın parçaları planlanmış ya da kesilmiş; ölçüsü ve taşı değiştirilemez. Planı iptal edin ya da yeni bir satır ekleyin.",
    quantityTooLow: "{{line}}. satırın adedi, planlanmış ya da kesilmiş olan {{least}} adedin altına inemez.",
    lineInUse: "{{line}}. satır silinemez: planlanmış ya da kesilmiş parçaları var.",
    orderAtSaw:
      "{{reference}} siparişinin kesime verilmiş bir planda parçaları var. Önce bunları kesin ya da planı iptal edin.",
    orderBegun: "{{reference}} siparişinin kesilmiş parçaları olduğu için teklife çevrilemez.",
    orderInUse:
      "{{reference}} siparişi kesime verilmiş bir planda yer aldığı için kayıtlarda kalır. Bunun yerine iptal edin.",
  },
);

export const refusal = refusals(strings);
