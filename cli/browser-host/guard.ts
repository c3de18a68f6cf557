import type { IncomingHttpHeaders } from "node:http";

const OWN_NAMES = ["127.0.0.1", "localhost"];

/**
 * Why a request is not from Marmara's own page, or nothing. Any web page can send requests to loopback: a foreign
 * `Origin` gives away a direct one, and a foreign `Host` a name that was pointed at this computer.
 */
export function refuseForeign(headers: IncomingHttpHeaders, port: number): string | undefined {
  const host = headers.host?.toLowerCase();
  // A browser leaves out port 80.
  const ownHosts = OWN_NAMES.map((name) => new URL(`http://${name}:${port}`).host);
  if (!host || !ownHosts.includes(host)) return `Marmara answers only at http://${ownHosts[0]}/`;
  const foreignOrigin = headers.origin !== undefined && headers.origin !== `http://${host}`;
  return foreignOrigin ? "Marmara answers only its own pages." : undefined;
}
