import { defineStrings } from "../../../language/strings.ts";

export const solvingStrings = defineStrings(
  {
    title: "Planning",
    hint: "Stop whenever you like: the best plan so far is kept. You can also work on other screens meanwhile.",
    stopping: "Stopping",
    best: "Best plan so far",
    bound: "No plan can earn more than",
    boundShort: "Limit",
    time: "Time",
    seconds: "{{seconds}} s",
    searching: "Looking for a first plan",
    shortfall: "The stock cannot cover every promised piece. Finding how many it can.",
    chart: "Profit and its limit, closing in",
    failed: "No plan was made",
    changeChoices: "Change the choices",
  },
  {
    title: "Planlanıyor",
    hint: "İstediğiniz an durdurabilirsiniz: o ana kadarki en iyi plan saklanır. Bu sırada başka ekranlarda da çalışabilirsiniz.",
    stopping: "Durduruluyor",
    best: "Şu ana kadarki en iyi plan",
    bound: "Hiçbir planın aşamayacağı kâr",
    boundShort: "Üst sınır",
    time: "Süre",
    seconds: "{{seconds}} sn",
    searching: "İlk plan aranıyor",
    shortfall: "Stok, taahhüt edilen parçaların tümüne yetmiyor. Kaçına yettiği aranıyor.",
    chart: "Kâr ve üst sınırı birbirine yaklaşıyor",
    failed: "Plan yapılamadı",
    changeChoices: "Seçimleri değiştir",
  },
);
