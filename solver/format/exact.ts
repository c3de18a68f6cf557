/** Jobs are exact to six places, so the solver counts in whole millionths. */
export const MILLION = 1e6;

export function toMillionths(value: number): number {
  return Math.round(value * MILLION);
}

export function fromMillionths(millionths: number): number {
  return millionths / MILLION;
}

export function gcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
