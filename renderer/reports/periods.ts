export const PERIOD_NAMES = [
  "thisMonth",
  "lastMonth",
  "twelveMonths",
  "thisYear",
  "lastYear",
  "all",
  "chosen",
] as const;
export type PeriodName = (typeof PERIOD_NAMES)[number];

/** Both days are included. An end that is left out is open. */
export interface Days {
  from?: string;
  to?: string;
}

/** Months count from 0, and may run over into other years. */
function months(year: number, first: number, last: number): Days {
  const day = (month: number, date: number): string => new Date(Date.UTC(year, month, date)).toISOString().slice(0, 10);
  return { from: day(first, 1), to: day(last + 1, 0) };
}

export function daysOf(name: PeriodName, chosen: Days, now: Date): Days {
  const year = now.getFullYear();
  const month = now.getMonth();
  const periods: Record<PeriodName, Days> = {
    thisMonth: months(year, month, month),
    lastMonth: months(year, month - 1, month - 1),
    twelveMonths: months(year, month - 11, month),
    thisYear: months(year, 0, 11),
    lastYear: months(year - 1, 0, 11),
    all: {},
    chosen,
  };
  return periods[name];
}
