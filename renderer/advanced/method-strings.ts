import { defineStrings } from "../../language/strings.ts";

/** By method name. The names and their options stay as the command line spells them. */
export const methodStrings = defineStrings<string>(
  {
    default: "Marmara's own method, which the Plan button runs",
    "model-1": "Exact model with a strip for each ordered piece (Ayasandır, 2019)",
    "model-2": "Exact model with the strips that fit each panel (Ayasandır, 2019)",
    "panel-type": "Heuristic: one kind of panel at a time (Ayasandır, 2019)",
    "panel-unit": "Heuristic: one panel at a time (Ayasandır, 2019)",
    "panel-unit-modified": "Heuristic: the cheapest panel first (Ayasandır, 2019)",
    "arc-flow": "Exact model of cuts as flows (Macedo et al., 2008)",
    "branch-and-price": "Exact search that generates patterns as it goes (Macedo et al., 2008)",
    "stacks-1": "Least cost with few open stacks, Formulation I (Guimarães and Poldi, 2023)",
    "stacks-2": "Least cost with few open stacks, Formulation II (Guimarães and Poldi, 2023)",
    disjunctive: "Least length with free placement (Lassiter, 2014)",
    "column-generation": "Least cost in one dimension (Graziani)",
  },
  {
    default: "Marmara’nın kendi yöntemi; Planla düğmesi bunu çalıştırır",
    "model-1": "Sipariş edilen her parça için bir şerit açan kesin model (Ayasandır, 2019)",
    "model-2": "Her plakaya sığan şeritlerle kurulan kesin model (Ayasandır, 2019)",
    "panel-type": "Sezgisel: her seferinde bir plaka türü (Ayasandır, 2019)",
    "panel-unit": "Sezgisel: her seferinde bir plaka (Ayasandır, 2019)",
    "panel-unit-modified": "Sezgisel: önce en ucuz plaka (Ayasandır, 2019)",
    "arc-flow": "Kesimleri akış olarak ele alan kesin model (Macedo vd., 2008)",
    "branch-and-price": "Desenleri ilerledikçe üreten kesin arama (Macedo vd., 2008)",
    "stacks-1": "Az açık kasayla en düşük maliyet, Formülasyon I (Guimarães ve Poldi, 2023)",
    "stacks-2": "Az açık kasayla en düşük maliyet, Formülasyon II (Guimarães ve Poldi, 2023)",
    disjunctive: "Serbest yerleşimle en kısa boy (Lassiter, 2014)",
    "column-generation": "Tek boyutta en düşük maliyet (Graziani)",
  },
);
