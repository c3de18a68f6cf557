import { defineStrings } from "../../../language/strings.ts";

export const fileStrings = defineStrings(
  {
    empty: "The file is empty.",
    tooLarge: "The file is larger than the limit of {{limit}} MB. Split it, or remove its pictures.",
    unpacksTooLarge: "The workbook unpacks to more than the limit of {{limit}} MB. Save only the sheet that you need.",
    tooManyRows: "The file has more rows than the limit of {{limit}}. Split it.",
    tooManyColumns: "The file has more columns than the limit of {{limit}}. Delete those that you do not need.",
    tooManyCells: "The file has more cells than the limit of {{limit}}. Save only the rows and columns that you need.",
    oldExcel:
      "This is an old Excel file (.xls), or a workbook with a password. Open it in Excel, and use Save As to save it as an Excel Workbook (.xlsx) with no password, or as CSV.",
    openDocument:
      "This is an OpenDocument spreadsheet (.ods). Open it in LibreOffice, and use Save As to save it as Excel (.xlsx) or as CSV.",
    otherFormat:
      "This is not a CSV, text or .xlsx file. Open it in your spreadsheet program, and use Save As to save it as .xlsx or as CSV.",
    unknownEncoding:
      "The file is not text in UTF-8, UTF-16, or a western or Turkish code page. Save it as CSV UTF-8 or as .xlsx.",
    damaged: "The workbook is damaged or incomplete. Open it in your spreadsheet program, and save it again as .xlsx.",
    openQuote: 'Row {{row}} has a quotation mark (") that opens a cell and does not close it.',
    noSuchSheet: 'There is no sheet "{{name}}". The sheets are: {{names}}.',
  },
  {
    empty: "Dosya boş.",
    tooLarge: "Dosya {{limit}} MB sınırından büyük. Dosyayı bölün ya da içindeki resimleri silin.",
    unpacksTooLarge: "Çalışma kitabı açıldığında {{limit}} MB sınırını aşıyor. Yalnızca gereken sayfayı kaydedin.",
    tooManyRows: "Dosyadaki satır sayısı {{limit}} sınırını aşıyor. Dosyayı bölün.",
    tooManyColumns: "Dosyadaki sütun sayısı {{limit}} sınırını aşıyor. Gerekmeyen sütunları silin.",
    tooManyCells: "Dosyadaki hücre sayısı {{limit}} sınırını aşıyor. Yalnızca gereken satır ve sütunları kaydedin.",
    oldExcel:
      "Bu, eski bir Excel dosyası (.xls) ya da parolalı bir çalışma kitabı. Excel'de açıp Farklı Kaydet ile parolasız Excel Çalışma Kitabı (.xlsx) ya da CSV olarak kaydedin.",
    openDocument:
      "Bu bir OpenDocument tablosu (.ods). LibreOffice'te açıp Farklı Kaydet ile Excel (.xlsx) ya da CSV olarak kaydedin.",
    otherFormat:
      "Bu bir CSV, metin ya da .xlsx dosyası değil. Tablo programınızda açıp Farklı Kaydet ile .xlsx ya da CSV olarak kaydedin.",
    unknownEncoding:
      "Dosya UTF-8, UTF-16, Batı Avrupa ya da Türkçe kod sayfasında bir metin değil. CSV UTF-8 ya da .xlsx olarak kaydedin.",
    damaged: "Çalışma kitabı bozuk ya da eksik. Tablo programınızda açıp yeniden .xlsx olarak kaydedin.",
    openQuote: '{{row}}. satırda bir hücreyi açan tırnak işareti (") kapatılmamış.',
    noSuchSheet: '"{{name}}" adlı bir sayfa yok. Sayfalar: {{names}}.',
  },
);
