import { defineStrings } from "../../language/strings.ts";

export const appStrings = defineStrings(
  {
    navigation: "Main",
    skip: "Skip to the content",
    search: "Search",
    sampleShop: "Sample shop",
    sampleNote: "Try anything. Your own records are kept apart.",
    leaveSample: "Go to my shop",
    crashTitle: "This screen ran into a fault",
    crashHint:
      "Everything that you had saved is safe. Reload to go on. If it happens again, send the log file, which Settings › About shows, to whoever looks after Marmara for you.",
    reload: "Reload",
    goHome: "Go to Home",
    notFoundTitle: "There is no such page",
    notFoundHint: "The link may be old, or mistyped.",
  },
  {
    navigation: "Ana menü",
    skip: "İçeriğe geç",
    search: "Ara",
    sampleShop: "Örnek atölye",
    sampleNote: "Dilediğinizi deneyin. Kendi kayıtlarınız ayrı tutulur.",
    leaveSample: "Atölyeme geç",
    crashTitle: "Bu ekranda bir hata oluştu",
    crashHint:
      "Kaydettiğiniz her şey güvende. Sürdürmek için yeniden yükleyin. Yinelenirse, Ayarlar › Hakkında bölümünde gösterilen günlük dosyasını Marmara ile ilgilenen kişiye gönderin.",
    reload: "Yeniden yükle",
    goHome: "Ana sayfaya git",
    notFoundTitle: "Böyle bir sayfa yok",
    notFoundHint: "Bağlantı eski ya da hatalı olabilir.",
  },
);
