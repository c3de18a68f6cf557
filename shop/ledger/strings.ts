import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    alreadyUndone: "That entry has already been undone.",
    notUndoable: "That entry cannot be undone. Make the change again instead.",
    cancelInstead: "A release is not undone here. Cancel plan {{plan}} instead.",
    sinceReserved: "This cannot be undone: plan {{plan}} has reserved {{number}} since. Cancel that plan first.",
    sinceCut: "This cannot be undone: {{number}} has been cut since, in plan {{plan}}. Undo that first.",
    sincePieceBroke:
      "This cannot be undone: a piece from {{number}} has been recorded as broken since. Undo that first.",
    sinceSold: "This cannot be undone: {{number}} has been sold since. Undo that first.",
    sinceFound: "This cannot be undone: {{number}} has been found in a stocktake since.",
    sinceWrittenOff: "This cannot be undone: {{number}} has been written off since. Undo that first.",
    sinceEdited: "This cannot be undone: {{number}} has been changed again since.",
    blockUsedSince: "This cannot be undone: block {{number}} has been sawn or written off since. Undo that first.",
  },
  {
    alreadyUndone: "Bu kayıt zaten geri alınmış.",
    notUndoable: "Bu kayıt geri alınamaz. Bunun yerine işlemi yeniden yapın.",
    cancelInstead: "Kesime verme buradan geri alınmaz. Bunun yerine {{plan}} numaralı planı iptal edin.",
    sinceReserved: "Geri alınamaz: {{number}} daha sonra {{plan}} numaralı plana ayrılmış. Önce o planı iptal edin.",
    sinceCut: "Geri alınamaz: {{number}} daha sonra {{plan}} numaralı planda kesilmiş. Önce onu geri alın.",
    sincePieceBroke:
      "Geri alınamaz: {{number}} plakasından çıkan bir parça daha sonra kırık olarak kaydedilmiş. Önce onu geri alın.",
    sinceSold: "Geri alınamaz: {{number}} daha sonra satılmış. Önce onu geri alın.",
    sinceFound: "Geri alınamaz: {{number}} daha sonra bir sayımda bulunmuş.",
    sinceWrittenOff: "Geri alınamaz: {{number}} daha sonra stoktan düşülmüş. Önce onu geri alın.",
    sinceEdited: "Geri alınamaz: {{number}} daha sonra yeniden değiştirilmiş.",
    blockUsedSince: "Geri alınamaz: {{number}} bloğu daha sonra biçilmiş ya da stoktan düşülmüş. Önce onu geri alın.",
  },
);

export const refusal = refusals(strings);
