const LONGEST_NAME = 120;

/** A name that every system accepts, from text such as an order's reference. It never names another folder. */
export function safeFileName(name: string): string {
  const plain = name.replaceAll(/[\p{Cc}<>:"/\\|?*]+/gu, "-").replaceAll(/^[. ]+|[. ]+$/g, "");
  const [, stem, extension = ""] = /^(.*?)(\.\w{1,8})?$/su.exec(plain)!;
  const device = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${device ? "_" : ""}${stem.slice(0, LONGEST_NAME).toWellFormed() || "Marmara"}${extension}`;
}
