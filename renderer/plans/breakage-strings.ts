import { defineStrings } from "../../language/strings.ts";

export const breakageStrings = defineStrings(
  {
    panelTitle: "Panel {{number}} broke",
    pieceTitle: "A piece from {{number}} broke",
    panelHint: "The panel is written off, and the pieces planned on it are due again.",
    pieceHint: "The piece is written off and due again. The next plan takes it in.",
    whichPiece: "Which piece",
    howMany: "How many",
    reason: "What happened",
    writeOff: "Write off",
    done: "Written off. Plan again to replace what was lost.",
    salvageHint: "Enter any sound parts: they go to stock as remnants. Their length runs along the vein.",
  },
  {
    panelTitle: "{{number}} plakası kırıldı",
    pieceTitle: "{{number}} plakasından bir parça kırıldı",
    panelHint: "Plaka stoktan düşülür, üzerine planlanan parçalar yeniden kesilmeyi bekler.",
    pieceHint: "Parça zarar yazılır ve yeniden kesilmeyi bekler. Sonraki plan onu da alır.",
    whichPiece: "Hangi parça",
    howMany: "Kaç adet",
    reason: "Ne oldu",
    writeOff: "Stoktan düş",
    done: "Stoktan düşüldü. Kaybı karşılamak için yeniden planlayın.",
    salvageHint: "Sağlam kısım kaldıysa yazın: stoğa artık parça olarak girer. Boy, damar yönünde ölçülür.",
  },
);
