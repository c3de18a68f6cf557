// Column names in English, Turkish, Italian, Portuguese, Spanish and German, with some French.
// They are written as `fold` leaves them: small letters and no accents. In each list, an earlier tier wins a contest.
import type { Field } from "./fields.ts";

/** Meanings that become a field only once the other columns, or the kind of list, are known. */
export type Meaning = Exclude<Field, "priceM2" | "priceFt2"> | "height" | "cost" | "serial" | "rowType" | "area";

export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").replaceAll("ß", "ss");
}

export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}]+|#/gu) ?? [];
}

/** A set of words or phrases from a list with commas between them. */
export function phrases(list: string): Set<string> {
  return new Set(list.split(",").map((phrase) => phrase.trim()));
}

export const NAMES: Record<Meaning, string[]> = {
  length: [
    "length, lenght, len, lgth, long, boy, boyu, uzunluk, uzunlugu, lunghezza, lungh, lung, lun, comprimento, compr, comp, largo, longitud, lange, laenge, longueur",
    "l",
  ],
  width: [
    "width, wid, wdth, wide, en, eni, genislik, genisligi, larghezza, largh, larg, lar, largura, ancho, anchura, breite, largeur",
    "w, b",
  ],
  height: [
    "height, hgt, ht, yukseklik, yuksekligi, altezza, alt, altura, alto, hohe, hoehe, hauteur",
    "h, depth, derinlik, profondita, prof, profundidade, profundidad, fondo, tiefe",
  ],
  thickness: [
    "thickness, thick, thk, thkns, kalinlik, kalinligi, kal, spessore, spess, sp, espessura, esp, espesor, grosor, grueso, dicke, starke, staerke, materialstarke, plattenstarke, epaisseur",
    "t, th",
  ],
  size: [
    "size, sizes, dimension, dimensions, dims, dim, measurements, measurement, measures, ebat, ebadi, ebatlar, ebatlari, olcu, olcusu, olculer, olculeri, boyut, boyutu, boyutlar, misura, misure, dimensioni, dimensione, medida, medidas, dimensao, dimensoes, dimensiones, tamanho, tamano, mass, masse, abmessung, abmessungen, grosse, groesse",
    "format, formato",
  ],
  quantity: [
    "pcs, pieces, count, copies, nos, adet, adedi, pezzi, pz, pecas, piezas, pzas, pzs, stuck, stueck, stk, stuckzahl, stueckzahl, anzahl, anz, slabs, panels, sheets, lastre, chapas, tablas, platten",
    "quantity, qty, qnty, quant, qnt, miktar, miktari, quantita, qta, q ta, qt, quantidade, qtd, qtde, qtdade, cantidad, cant, ctd, menge, quantite, qte, ordered, units, unidades, uds, ud, demand",
    "q, pc, st, sayi, sayisi, no off, off, unid, parts, stock, available, stok",
  ],
  price: [
    "unit price, price each, birim fiyat, birim fiyati, b fiyat, prezzo unitario, prezzo unit, preco unitario, preco unit, valor unitario, valor unit, precio unitario, precio unit, einzelpreis, stuckpreis, stueckpreis, prix unitaire",
    "price, sale price, selling price, fiyat, fiyati, satis fiyati, prezzo, preco, precio, preis, verkaufspreis, prix, pvp",
    "rate, each, valor",
  ],
  cost: [
    "unit cost, cost each, birim maliyet, costo unitario, custo unitario, coste unitario",
    "cost, costs, cost price, purchase price, maliyet, maliyeti, alis fiyati, costo, custo, coste, kosten, einkaufspreis, ek, cout",
  ],
  material: [
    "material, material name, stone, stone name, stone type, malzeme, malzeme adi, malzeme cinsi, tas, tas cinsi, tas adi, tas turu, mermer, mermer cinsi, materiale, pietra, marmo, pedra, marmore, piedra, marmol, werkstoff, stein, gestein, steinart, materialname, nome materiale, nome material, nombre material, materiau, matiere, nom la matiere",
    "marble, granite, variety, colour, color, cins, cinsi, renk, colore, cor, farbe, sorte",
  ],
  finish: [
    "finish, finishing, surface, surface finish, yuzey, yuzey islemi, finitura, lavorazione, acabamento, acabado, oberflache, oberflaeche, bearbeitung, finition",
  ],
  grade: [
    "grade, least grade, min grade, quality, class, kalite, en dusuk kalite, sinif, seleksiyon, scelta, qualita, qualidade, classe, classificacao, calidad, qualitat, qualitaet, sortierung",
  ],
  label: [
    "label, name, designation, etiket, ad, adi, isim, nome, etichetta, designazione, etiqueta, designacao, nombre, designacion, bezeichnung, benennung, nom",
    "description, desc, piece, part, aciklama, tanim, parca, descrizione, pezzo, descricao, peca, descripcion, pieza, concepto, beschreibung, teil, bauteil",
    "item, product, urun, urun adi, articolo, prodotto, produto, articulo, producto, artikel, mark, poz, pos, position, posizione",
  ],
  number: [
    "slab, panel, sheet, plaka, levha, lastra, chapa, tabla, plancha, losa, platte, tafel, plattennummer, plattennr, tranche",
    "id, code, barcode, serial, kod, kodu, barkod, seri, codice, matricola, codigo, cod",
  ],
  serial: ["no, nr, n, num, number, #, numara, numarasi, numero, nummer, sira, s, sl, sr, lfd"],
  lot: [
    "lot, parti, lotto, lote, charge, batch",
    "block, blk, blok, blocco, bloco, bloque, blocknummer, blocknr, bloc",
    "bundle, bandil, legaccio, cavalete",
  ],
  rack: [
    "rack, location, bin, raf, konum, yer, sehpa, posizione magazzino, ubicazione, cavalletto, localizacao, local, ubicacion, caballete, lagerplatz, lagerort, regal",
  ],
  order: [
    "order, order ref, order reference, po, siparis, siparisi, ordine, commessa, pedido, encomenda, orden, auftrag, auftragsnummer, auftragsnr, bestellung, bestellnummer, bestellnr, commande",
    "job, project, proje, progetto, projeto, proyecto, obra, projekt",
  ],
  customer: [
    "customer, customer name, client, buyer, musteri, musteri adi, firma, cari, cliente, kunde, kundenname, auftraggeber",
  ],
  due: [
    "due, due date, delivery, delivery date, deadline, required by, date required, need by, teslim, teslim tarihi, teslimat, teslimat tarihi, termin, termin tarihi, consegna, data consegna, scadenza, entrega, data entrega, prazo, prazo entrega, fecha entrega, plazo, vencimiento, liefertermin, lieferdatum, fallig, falligkeit, livraison",
  ],
  received: [
    "received, date received, received on, arrival, arrival date, giris, giris tarihi, gelis tarihi, data arrivo, data carico, data entrada, fecha entrada, eingang, eingangsdatum",
    "date, tarih, data, fecha, datum",
  ],
  rotate: [
    "rotate, ignore grain, no grain, rotation, rotatable, can rotate, may rotate, allow rotation, rotation allowed, turn, can turn, may turn, dondur, dondurme, dondurulebilir, donebilir, doner, cevrilebilir, ruota, ruotare, ruotabile, rotazione, girabile, girar, pode girar, rodar, rotacao, rotacionar, rotar, giro, puede girar, puede rotar, rotacion, girable, drehen, drehbar, drehung, drehen erlaubt",
  ],
  grain: [
    "grain, grained, has grain, grain direction, follow grain, vein, veined, vein direction, fixed, no rotation, no rotate, no turn, do not rotate, donmez, lock rotation, damar, damarli, damar yonu, su yonu, venatura, vena, senso vena, direzione venatura, veio, sentido veio, veta, sentido veta, direccion veta, maserung, maserungsrichtung, faserrichtung, aderung",
  ],
  enabled: [
    "enabled, active, include, include optimization, include optimisation, aktif, etkin, attivo, abilitato, ativo, activo, habilitado, aktiv",
  ],
  unit: [
    "unit, uom, um, u m, un, price per, price unit, birim, birimi, olcu birimi, fiyat birimi, unita, unita misura, unidade, unidad, einheit, me",
  ],
  note: [
    "note, notes, remark, remarks, comment, comments, not, notlar, nota, notas, obs, observacao, observacoes, observaciones, bemerkung, bemerkungen, anmerkung, notiz",
  ],
  state: ["state, status, durum, stato, estado, situacao, zustand"],
  promised: ["promised, soz verildi, taahhut, taahhutlu"],
  minQuantity: [
    "min quantity, minquantity, min qty, minimum quantity, en az adet, quantita minima, quantidade minima, cantidad minima, mindestmenge",
  ],
  match: ["match, shade group, ton grubu"],
  stack: ["stack, crate, kasa, cassa, caixa, cajon, kiste"],
  trim: ["trim, edge trim, kenar payi, rifilo, refilo, besaumung"],
  rowType: ["material type, malzeme turu, tipo materiale, tipo material, materialtyp, materialart", "type"],
  area: ["area, alan, metraj, superficie, flache, flaeche"],
};

/** Words that add nothing to a name: "Data di consegna", "Length in mm". */
export const LINKING_WORDS = phrases(
  "of, the, in, per, a, di, del, della, al, de, da, do, por, en, pro, je, der, basina",
);
export const NUMBER_WORDS = phrases(
  "no, nr, n, num, number, #, id, code, numara, numarasi, nosu, kodu, numero, nummer, codice, codigo",
);
/** What the row is about: "Slab length", "Parça adedi". */
export const SUBJECT_WORDS = phrases(
  "piece, part, item, slab, panel, sheet, stock, tile, parca, plaka, urun, pezzo, pz, lastra, peca, chapa, pieza, tabla, teil, platte, stuck, stk, adet, pc, pcs, order, siparis, required, req",
);
/** Of two sizes, the one to cut to, or the one that can surely be cut from. */
export const PREFERRED_SIZE_WORDS = phrases(
  "net, raw, cut, cutting, usable, kesim, netta, netto, taglio, grezza, grezzo, liquida, liquido, liq, util, corte, neto, neta, zuschnitt, roh, brute",
);
export const OTHER_SIZE_WORDS = phrases(
  "gross, final, finished, bbox, nominal, brut, lorda, lordo, finita, finito, bruta, bruto, brutto, fertig",
);
/** A name with one of these is about something else, whatever other word it holds. */
export const FOREIGN_WORDS = phrases(
  "edge, edging, band, banding, hole, holes, groove, grooving, kenar, bant, bordo, borda, canto, kante, weight, agirlik, peso, gewicht, kg, min, max, cut, remaining, planned, kesilen, kalan, planlanan, vat, kdv, iva, mwst, discount, iskonto",
);
export const NEGATIONS = phrases(
  "no, not, non, nao, nicht, kein, keine, sin, sem, senza, without, ignore, lock, locked, block, yasak, yok",
);
export const TOTAL_WORDS = phrases(
  "total, totals, subtotal, subtotals, grandtotal, tot, sum, toplam, toplami, aratoplam, yekun, totale, totali, subtotale, somma, totais, soma, totales, suma, summe, gesamt, gesamtsumme, zwischensumme, insgesamt, ubertrag",
);
