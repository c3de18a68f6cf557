import { defineStrings, type Translate } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    notDraft: "Plan {{plan}} is no longer a draft.",
    notReleased: "Plan {{plan}} is not at the saw.",
    nothingToRelease: "Plan {{plan}} cuts nothing, so there is nothing to release.",
    stale: "Plan {{plan}} cannot be released. {{changes}} Plan again to take that in.",
    moreChanges_one: "There is {{count}} more change.",
    moreChanges_other: "There are {{count}} more changes.",
    notAtSaw: "Panel {{number}} is no longer waiting in plan {{plan}}: it has been cut, broken or freed.",
    notCutYet: "Panel {{number}} has not been cut. Mark it cut first, or mark the whole panel broken.",
    tooManyBroken: "Panel {{number}} has only {{sound}} unbroken of that piece.",
    alreadyReplaced:
      "This cannot be undone: the piece of order {{reference}} has been planned or cut again, or its line has changed.",
    panelReserved: "Panel {{number}} has been reserved by plan {{plan}}.",
    panelGone: "Panel {{number}} is no longer in stock.",
    panelChanged: "Panel {{number}} has been edited.",
    panelDefects: "The defects on panel {{number}} have changed.",
    panelChosen: "Panel {{number}} has been chosen for order {{reference}}.",
    orderGone: "Order {{reference}} is no longer open.",
    orderIsQuote: "{{reference}} is still a quote.",
    orderPromised: "Whether order {{reference}} is promised has changed.",
    lineAdded: "Line {{line}} of order {{reference}} has pieces that this plan does not know of.",
    lineGone: "Line {{line}} of order {{reference}} has been removed.",
    lineSize: "The size of line {{line}} of order {{reference}} has changed.",
    lineStone: "The stone that line {{line}} of order {{reference}} asks for has changed.",
    lineTurning: "Whether line {{line}} of order {{reference}} may turn has changed.",
    lineLabel: "Line {{line}} of order {{reference}} has been renamed or moved.",
    orderDetails: "The reference, customer or due date of order {{reference}} has changed.",
    linePrice: "The price of line {{line}} of order {{reference}} has changed.",
    lineQuantity: "Line {{line}} of order {{reference}} now has {{now}} left to plan, not {{before}}.",
    lineLot: "Order {{reference}} must now come from lot {{lot}}.",
    lineGrade: "Panel {{number}} is no longer of the grade that order {{reference}} asks for.",
    sawChanged: "The saw {{saw}} has been changed or removed in Settings.",
    promisedShort_one: "Order {{reference}}, line {{line}}: {{count}} promised piece is not in this plan.",
    promisedShort_other: "Order {{reference}}, line {{line}}: {{count}} promised pieces are not in this plan.",
    sameLot: "Order {{reference}} is kept to lot {{lot}}, as its earlier pieces were.",
    lotGone:
      "Order {{reference}}, line {{line}} must match lot {{lot}}, and not enough of that lot is left for it. To take another lot, turn off One lot in the order.",
    chosenSlabsGone: "Order {{reference}}, line {{line}}: none of its chosen slabs is available.",
    slabsHeld_one: "{{count}} slab chosen for order {{reference}} is left out.",
    slabsHeld_other: "{{count}} slabs chosen for order {{reference}} are left out.",
    turned_one: "{{count}} piece of order {{reference}} is turned across the vein, which the order does not allow.",
    turned_other: "{{count}} pieces of order {{reference}} are turned across the vein, which the order does not allow.",
    thinnerKerf:
      "This plan allows for a thinner blade than its saw has in Settings. With the usual blade the pieces would come out too small.",
    solverFailed:
      "The solver stopped unexpectedly. This is the best plan that it had found, and it can be cut as it is.",
  },
  {
    notDraft: "{{plan}} numaralı plan artık taslak değil.",
    notReleased: "{{plan}} numaralı plan kesimde değil.",
    nothingToRelease: "{{plan}} numaralı planda kesilecek bir şey yok.",
    stale: "{{plan}} numaralı plan kesime verilemez. {{changes}} Bunları hesaba katmak için yeniden planlayın.",
    moreChanges_one: "{{count}} değişiklik daha var.",
    moreChanges_other: "{{count}} değişiklik daha var.",
    notAtSaw:
      "{{number}} plakası artık {{plan}} numaralı planda beklemiyor: kesilmiş, kırılmış ya da serbest bırakılmış.",
    notCutYet:
      "{{number}} plakası henüz kesilmedi. Önce kesildi olarak ya da plakanın tamamını kırık olarak işaretleyin.",
    tooManyBroken: "{{number}} plakasında bu parçadan yalnızca {{sound}} sağlam adet var.",
    alreadyReplaced:
      "Geri alınamaz: {{reference}} siparişinin parçası yeniden planlanmış ya da kesilmiş veya satırı değişmiş.",
    panelReserved: "{{number}} plakası {{plan}} numaralı plana ayrıldı.",
    panelGone: "{{number}} plakası artık stokta değil.",
    panelChanged: "{{number}} plakası düzenlendi.",
    panelDefects: "{{number}} plakasındaki kusurlar değişti.",
    panelChosen: "{{number}} plakası {{reference}} siparişi için seçildi.",
    orderGone: "{{reference}} siparişi artık açık değil.",
    orderIsQuote: "{{reference}} hâlâ bir teklif.",
    orderPromised: "{{reference}} siparişinin taahhüt durumu değişti.",
    lineAdded: "{{reference}} siparişinin {{line}}. satırında bu planın bilmediği parçalar var.",
    lineGone: "{{reference}} siparişinin {{line}}. satırı silindi.",
    lineSize: "{{reference}} siparişinin {{line}}. satırının ölçüsü değişti.",
    lineStone: "{{reference}} siparişinin {{line}}. satırında istenen taş değişti.",
    lineTurning: "{{reference}} siparişinin {{line}}. satırının döndürme izni değişti.",
    lineLabel: "{{reference}} siparişinin {{line}}. satırının adı ya da sırası değişti.",
    orderDetails: "{{reference}} siparişinin referansı, müşterisi ya da teslim tarihi değişti.",
    linePrice: "{{reference}} siparişinin {{line}}. satırının fiyatı değişti.",
    lineQuantity: "{{reference}} siparişinin {{line}}. satırında planlanacak adet artık {{before}} değil, {{now}}.",
    lineLot: "{{reference}} siparişi artık {{lot}} partisinden kesilmeli.",
    lineGrade: "{{number}} plakası artık {{reference}} siparişinin istediği kalitede değil.",
    sawChanged: "{{saw}} testeresi Ayarlar'da değiştirildi ya da kaldırıldı.",
    promisedShort_one: "{{reference}} siparişi, {{line}}. satır: taahhüt edilen {{count}} parça bu planda yok.",
    promisedShort_other: "{{reference}} siparişi, {{line}}. satır: taahhüt edilen {{count}} parça bu planda yok.",
    sameLot: "{{reference}} siparişi, önceki parçaları gibi {{lot}} partisinden kesilir.",
    lotGone:
      "{{reference}} siparişinin {{line}}. satırı {{lot}} partisiyle eşleşmeli, ancak bu partiden yeterli taş kalmadı. Başka parti kullanmak için siparişte Tek parti seçeneğini kapatın.",
    chosenSlabsGone:
      "{{reference}} siparişi, {{line}}. satır: seçilen plakaların hiçbiri kullanılabilir durumda değil.",
    slabsHeld_one: "{{reference}} siparişi için seçilen {{count}} plaka plan dışında tutuldu.",
    slabsHeld_other: "{{reference}} siparişi için seçilen {{count}} plaka plan dışında tutuldu.",
    turned_one: "{{reference}} siparişinin {{count}} parçası, sipariş izin vermediği halde damara dik çevrildi.",
    turned_other: "{{reference}} siparişinin {{count}} parçası, sipariş izin vermediği halde damara dik çevrildi.",
    thinnerKerf:
      "Bu plan, testerenin Ayarlar'daki bıçağından daha ince bir bıçağa göre yapıldı. Her zamanki bıçakla parçalar küçük çıkar.",
    solverFailed:
      "Çözücü beklenmedik biçimde durdu. Bu, o ana kadar bulduğu en iyi plandır ve olduğu gibi kesilebilir.",
  },
);

export const refusal = refusals(strings);
export type PlansText = Translate<keyof typeof strings.en>;
