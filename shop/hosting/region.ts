function regionNamed(tag: string): Intl.Locale | undefined {
  try {
    const locale = new Intl.Locale(tag.replace(/[.@].*/, "").replaceAll("_", "-"));
    // macOS appends a region that is not its language's own: `en_US@rg=trzzzz`.
    const region = /\brg[=-]([a-z]{2})/.exec(tag)?.[1] ?? locale.region;
    return region === undefined ? undefined : new Intl.Locale(locale.language, { region });
  } catch {
    return undefined;
  }
}

/** A system's name for its regional format, as a tag that `Intl` follows. `null` if it names no region, as `C` does not. */
export function regionalLocale(systemName: string): string | null {
  const locale = regionNamed(systemName);
  if (!locale) return null;
  if (new Intl.NumberFormat(locale).resolvedOptions().locale === locale.baseName) return locale.baseName;
  // `Intl` has no formats for English in Turkey and would use America's, where the system uses Turkey's.
  return `${new Intl.Locale("und", { region: locale.region }).maximize().language}-${locale.region}`;
}

/** What Node can learn of the regional format. Outside Windows, its `Intl` would follow the language of messages. */
export function systemLocaleName(platform: string = process.platform, env: NodeJS.ProcessEnv = process.env): string {
  if (platform === "win32") return new Intl.NumberFormat().resolvedOptions().locale;
  return env.LC_ALL || env.LC_NUMERIC || env.LANG || "";
}
