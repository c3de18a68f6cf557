/** The host gave no answer at all, as when `marmara serve` has been stopped. */
export class HostUnreachable extends Error {
  override name = "HostUnreachable";
}
