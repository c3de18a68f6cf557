import { defineStrings } from "../../language/strings.ts";

export const searchStrings = defineStrings(
  {
    search: "Search",
    placeholder: "An order, customer, block, panel or code",
    hint: "Type a few letters, or scan a label. Enter opens the first match.",
    nothing: "Nothing matches “{{text}}”.",
    unknownCode: "Nothing has the code “{{code}}”.",
    panel: "Panel",
    block: "Block",
    order: "Order",
    customer: "Customer",
    plan: "Plan",
    piece: "Piece",
  },
  {
    search: "Ara",
    placeholder: "Sipariş, müşteri, blok, plaka ya da kod",
    hint: "Birkaç harf yazın ya da etiket okutun. Enter ilk sonucu açar.",
    nothing: "“{{text}}” ile eşleşen kayıt yok.",
    unknownCode: "“{{code}}” kodlu bir kayıt yok.",
    panel: "Plaka",
    block: "Blok",
    order: "Sipariş",
    customer: "Müşteri",
    plan: "Plan",
    piece: "Parça",
  },
);
