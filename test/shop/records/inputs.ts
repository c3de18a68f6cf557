export const cm = (centimetres) => Math.round(centimetres * 1e7);
export const WHITE = { stone: "White", thickness: cm(2), finish: "Polished" };

export const slab = (number, facts = {}) => ({
  ...WHITE,
  number,
  length: cm(200),
  width: cm(100),
  cost: 10_000,
  ...facts,
});
export const line = (facts = {}) => ({ ...WHITE, length: cm(100), width: cm(50), quantity: 2, price: 8000, ...facts });

/** A line as `orders.save` takes it back. */
function asInput({ id, label, length, width, quantity, stone, thickness, finish, leastGrade, ...rest }) {
  const { chosenSlabs, mayTurn, oneLot, price, priceBasis } = rest;
  const asked = { stone, thickness, finish, leastGrade, chosenSlabs: chosenSlabs.map((each) => each.number) };
  return { id, label, length, width, quantity, ...asked, mayTurn, oneLot, price, priceBasis };
}

/** An order as `orders.save` takes it back, with `changes` to it and `lineChanges` to its first line. */
export function edited(order, changes = {}, lineChanges = {}) {
  const { id, version, reference, customer, dueOn, promised, oneLot } = order;
  const lines = order.lines.map((each, index) => ({ ...asInput(each), ...(index === 0 && lineChanges) }));
  return { id, version, reference, customer, dueOn, promised, oneLot, lines, ...changes };
}
