import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    numberTaken: "The number {{number}} is already taken by another panel.",
    stoneTaken:
      "There is already a stone named {{stone}}. To join the two, change the stone of the panels and order lines.",
    tooMany: "At most {{most}} panels can be added at once.",
    defectOutside: "A defect lies partly outside panel {{number}}. Move or shrink it.",
    reserved: "Panel {{number}} is reserved by plan {{plan}}. Cancel that plan first, or mark the panel broken.",
    cut: "Panel {{number}} has already been cut.",
    sold: "Panel {{number}} has been sold.",
    "written-off": "Panel {{number}} has been written off.",
    removed: "Panel {{number}} is no longer in stock: the entry that brought it in was undone.",
    notWrittenOff: "Panel {{number}} was not written off, so it cannot be found again.",
    foundButBroken: "Panel {{number}} was recorded as broken. Undo that entry in its history instead.",
    salvageTooLarge: "The salvage cannot be longer or wider than what broke. Its length runs along the vein.",
    salvageTooMuch: "The salvage adds up to more stone than what broke.",
    salvageOutside: "From that corner, the salvage would reach past the edge of what broke.",
    checkDefects: "The defects of {{number}} are marked wherever they could lie. Check the stone, and correct them.",
  },
  {
    numberTaken: "{{number}} numarası başka bir plakada kullanılıyor.",
    stoneTaken:
      "{{stone}} adında bir taş zaten var. İkisini birleştirmek için plakaların ve sipariş satırlarının taşını değiştirin.",
    tooMany: "Bir defada en çok {{most}} plaka eklenebilir.",
    defectOutside: "Bir kusur kısmen {{number}} plakasının dışında kalıyor. Kusuru taşıyın ya da küçültün.",
    reserved:
      "{{number}} plakası {{plan}} numaralı plana ayrılmış. Önce planı iptal edin ya da plakayı kırık olarak işaretleyin.",
    cut: "{{number}} plakası zaten kesilmiş.",
    sold: "{{number}} plakası satılmış.",
    "written-off": "{{number}} plakası stoktan düşülmüş.",
    removed: "{{number}} plakası artık stokta değil: giriş kaydı geri alınmış.",
    notWrittenOff: "{{number}} plakası stoktan düşülmediği için bulundu olarak işaretlenemez.",
    foundButBroken: "{{number}} plakası kırık olarak kaydedilmiş. Bunun yerine geçmişinden o kaydı geri alın.",
    salvageTooLarge: "Kurtarılan parça, kırılandan daha uzun ya da daha geniş olamaz. Boy, damar yönünde ölçülür.",
    salvageTooMuch: "Kurtarılan parçaların toplamı kırılan taştan fazla.",
    salvageOutside: "Kurtarılan parça, bu köşeden ölçülünce kırılan taşın dışına taşıyor.",
    checkDefects:
      "{{number}} plakasının kusurları, bulunabilecekleri her yerde işaretlendi. Taşı kontrol edip düzeltin.",
  },
);

export const refusal = refusals(strings);
