import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    numberTaken: "There is already a block {{number}}.",
    sawn: "Block {{number}} has been sawn, and its cost is in its panels. Edit the panels, or undo the sawing first.",
    "written-off": "Block {{number}} has been written off.",
    removed: "Block {{number}} is no longer in stock: the entry that brought it in was undone.",
    largerThanBlock: "The slabs cannot be larger than block {{number}}. Check their size and the direction.",
    tooManySlabs: "Block {{number}} cannot give {{slabs}} slabs of that thickness. Check the count and the direction.",
  },
  {
    numberTaken: "{{number}} numaralı bir blok zaten var.",
    sawn: "{{number}} bloğu biçilmiş ve maliyeti plakalarına dağıtılmış. Plakaları düzenleyin ya da önce biçmeyi geri alın.",
    "written-off": "{{number}} bloğu stoktan düşülmüş.",
    removed: "{{number}} bloğu artık stokta değil: giriş kaydı geri alınmış.",
    largerThanBlock: "Plakalar {{number}} bloğundan büyük olamaz. Ölçüyü ve biçme yönünü kontrol edin.",
    tooManySlabs: "{{number}} bloğundan bu kalınlıkta {{slabs}} plaka çıkmaz. Adedi ve biçme yönünü kontrol edin.",
  },
);

export const refusal = refusals(strings);
