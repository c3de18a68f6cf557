/** HiGHS's tolerances are absolute: far above this it loses its way, and may crash. */
const LARGEST_COST = 2 ** 20;
/** What those tolerances may add up to, in its own units. */
const TOLERANCE = 1e-5;

/** All money reaches HiGHS through this. A unit is a power of two, so scaling rounds nothing, and mostly it is 1. */
export class ObjectiveScale {
  unit = 1;

  /** True if the unit had to grow for this cost. */
  admit(cost: number): boolean {
    if (Math.abs(cost) <= LARGEST_COST * this.unit) return false;
    this.unit = 2 ** Math.ceil(Math.log2(Math.abs(cost) / LARGEST_COST));
    return true;
  }

  /** What a bound must allow for, since HiGHS can no longer tell one step of money from the next. */
  get doubt(): number {
    return this.unit === 1 ? 0 : TOLERANCE * this.unit;
  }
}
