import { defineStrings } from "../../language/strings.ts";
import { refusals } from "../errors.ts";

export const strings = defineStrings(
  {
    noSuchBackup: "That backup is no longer in the backups folder.",
    notABackup: "That file is damaged, or is not a Marmara backup. Nothing was changed: choose another.",
    backupIsNewer: "That backup was made by a newer Marmara. Update Marmara to restore it.",
    sampleHasNone: "The sample shop is not backed up. Switch to your own shop first.",
  },
  {
    noSuchBackup: "Bu yedek artık yedek klasöründe yok.",
    notABackup: "Bu dosya hasarlı ya da bir Marmara yedeği değil. Hiçbir şey değiştirilmedi: başka birini seçin.",
    backupIsNewer: "Bu yedek Marmara'nın daha yeni bir sürümüyle alınmış. Geri yüklemek için Marmara'yı güncelleyin.",
    sampleHasNone: "Örnek atölyenin yedeği alınmaz. Önce kendi atölyenize geçin.",
  },
);

export const refusal = refusals(strings);
