import { defineStrings } from "../../../language/strings.ts";
import { refusals } from "../../errors.ts";

export const storeStrings = defineStrings(
  {
    atRow: "Row {{row}}: {{cause}}",
    priceTooLarge: "the price comes to more than the shop can record. Check it, and the size.",
    partlyPromised: "An order is promised whole or not at all. Where only some of its rows say so, it is not promised.",
    notesCut: "The rows' notes are too long for one order's note, so the last of them are left out.",
    unlimited: "stock needs a count, and this row gives none.",
    noSuchGrade: 'the shop has no grade "{{name}}". Correct it, or add the grade in Settings.',
    tooManyPanels: "The list holds more than {{most}} panels, the limit for one import. Split it.",
    tooManyLines: "The list holds more than {{most}} order lines, the limit for one import. Split it.",
    nothingNew: "Every panel in the list is already in the shop's records.",
    askTaken_one: "Panel number {{numbers}} is already in the shop's records. What should happen to its row?",
    askTaken_other:
      "{{count}} panel numbers are already in the shop's records: {{numbers}}. What should happen to their rows?",
    skipTaken: "Leave them out",
    renumberTaken: "Add them under new numbers",
    repeatedNumbers: "Panel numbers that the list repeats get an ending such as /2: {{numbers}}.",
    takenReferences: "Order references that are already in use get an ending such as /2: {{references}}.",
    severalDates: "An order whose rows have different due dates takes the earliest.",
    importedBefore: 'This list was imported before, on {{day}}, from "{{name}}".',
    otherCurrency: "The prices are marked {{signs}}, but the shop's currency is {{currency}}. They are not converted.",
    rounded: "Prices with more decimal places than the currency has were rounded.",
    noSuchStock:
      "No panel in stock is of this stone, thickness and finish, so these cannot be planned yet: {{stones}}.",
    notStated: "stone not stated",
    jobOnly: "Only a job on the command line uses these columns, and the shop does not keep them: {{names}}.",
    notReady: "Nothing was imported. {{reason}}",
    uploadGone: "The file is no longer open. Choose it again.",
    alreadyUndone: "This import has already been undone.",
    orderEdited:
      "Order {{reference}} has been changed since it was imported. Delete or cancel it on its own page first.",
    reason: "Imported from {{name}}",
  },
  {
    atRow: "Satır {{row}}: {{cause}}",
    priceTooLarge: "fiyat, kaydedilebilecek tutarı aşıyor. Fiyatı ve ölçüyü kontrol edin.",
    partlyPromised:
      "Bir sipariş ya bütünüyle taahhütlüdür ya da değildir. Yalnızca bazı satırları taahhütlü olan sipariş taahhütsüz alınır.",
    notesCut: "Satır notları tek bir sipariş notuna sığmıyor; sondakiler alınmayacak.",
    unlimited: "stok için adet gerekir; bu satırda yok.",
    noSuchGrade: 'atölyede "{{name}}" adlı bir kalite yok. Düzeltin ya da kaliteyi Ayarlar\'da ekleyin.',
    tooManyPanels: "Listede bir aktarımın sınırı olan {{most}} plakadan fazlası var. Listeyi bölün.",
    tooManyLines: "Listede bir aktarımın sınırı olan {{most}} sipariş satırından fazlası var. Listeyi bölün.",
    nothingNew: "Listedeki bütün plakalar kayıtlarda zaten var.",
    askTaken_one: "{{numbers}} numaralı plaka kayıtlarda zaten var. Bu satır ne olsun?",
    askTaken_other: "{{count}} plaka numarası kayıtlarda zaten var: {{numbers}}. Bu satırlar ne olsun?",
    skipTaken: "Alınmasın",
    renumberTaken: "Yeni numaralarla eklensin",
    repeatedNumbers: "Listede yinelenen plaka numaralarına /2 gibi bir ek konur: {{numbers}}.",
    takenReferences: "Kullanımda olan sipariş numaralarına /2 gibi bir ek konur: {{references}}.",
    severalDates: "Satırlarında farklı teslim tarihleri olan sipariş en erken tarihi alır.",
    importedBefore: 'Bu liste daha önce, {{day}} tarihinde "{{name}}" dosyasından aktarıldı.',
    otherCurrency: "Fiyatlar {{signs}} olarak yazılmış, ama atölyenin para birimi {{currency}}. Kur çevrimi yapılmaz.",
    rounded: "Para biriminden fazla ondalık basamağı olan fiyatlar yuvarlandı.",
    noSuchStock: "Stokta bu taş, kalınlık ve yüzeyde plaka yok; bunlar henüz planlanamaz: {{stones}}.",
    notStated: "taş belirtilmemiş",
    jobOnly: "Bu sütunları yalnızca komut satırındaki işler kullanır, atölye saklamaz: {{names}}.",
    notReady: "Hiçbir şey aktarılmadı. {{reason}}",
    uploadGone: "Dosya artık açık değil. Yeniden seçin.",
    alreadyUndone: "Bu aktarım zaten geri alınmış.",
    orderEdited:
      "{{reference}} siparişi aktarıldıktan sonra değiştirilmiş. Önce kendi sayfasından silin ya da iptal edin.",
    reason: "{{name}} dosyasından aktarıldı",
  },
);

export const refusal = refusals(storeStrings);
