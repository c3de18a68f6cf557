import { defineStrings } from "../language/strings.ts";
import { refusals } from "./errors.ts";

export const strings = defineStrings(
  {
    notFound: "That record no longer exists. It may have been removed in another window.",
    conflict: "{{name}} was changed in another window since you opened it. Nothing was saved: reload it and try again.",
    diskFull: "The disk is full, so nothing was changed. Free some space and try again.",
    cannotWrite:
      "Marmara could not write to the disk, so nothing was changed. Check the folder and try again. ({{detail}})",
    busy: "Another program is using the shop's records, so nothing was changed. Try again in a moment.",
    damaged: "The shop's database is damaged ({{detail}}). Start Marmara, or restart it, to restore the last backup.",
    newer:
      "These records were saved by a newer Marmara ({{detail}}). They have not been touched: update Marmara to open them.",
    notOpen: "No shop is open.",
    badInput: "{{field}}: {{problem}}",
    badInputInRow: "Row {{row}}, {{field}}: {{problem}}",
    unexpected: "Something went wrong: {{detail}}",
    taskGone: "That calculation is no longer running. Start it again.",
  },
  {
    notFound: "Bu kayıt artık yok. Başka bir pencerede silinmiş olabilir.",
    conflict:
      "{{name}}, siz açtıktan sonra başka bir pencerede değiştirildi. Hiçbir şey kaydedilmedi: yeniden yükleyip tekrar deneyin.",
    diskFull: "Disk dolu olduğu için hiçbir şey değiştirilmedi. Yer açıp tekrar deneyin.",
    cannotWrite: "Marmara diske yazamadı; hiçbir şey değiştirilmedi. Klasörü kontrol edip tekrar deneyin. ({{detail}})",
    busy: "Atölyenin kayıtlarını başka bir program kullanıyor; hiçbir şey değiştirilmedi. Birazdan tekrar deneyin.",
    damaged:
      "Atölyenin veritabanı hasarlı ({{detail}}). Son yedeği geri yüklemek için Marmara'yı açın ya da yeniden başlatın.",
    newer:
      "Bu kayıtlar Marmara'nın daha yeni bir sürümüyle kaydedilmiş ({{detail}}). Kayıtlara dokunulmadı: açmak için Marmara'yı güncelleyin.",
    notOpen: "Açık bir atölye yok.",
    badInput: "{{field}}: {{problem}}",
    badInputInRow: "{{row}}. satır, {{field}}: {{problem}}",
    unexpected: "Bir sorun oluştu: {{detail}}",
    taskGone: "Bu hesaplama artık çalışmıyor. Yeniden başlatın.",
  },
);

export const refusal = refusals(strings);
