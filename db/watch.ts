/** Long work calls it now and then with how far it is, from 0 to 1. It throws to stop the work. */
export type Watch = (fraction: number) => void;

export const UNWATCHED: Watch = () => {};

/** For one step of the work, which takes it from `from` to `to`. */
export function step(watch: Watch, from: number, to: number): Watch {
  return (fraction) => watch(from + fraction * (to - from));
}
