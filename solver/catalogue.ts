import { InputError } from "./format/input-error.ts";
import type { Method, MethodOptions } from "./runtime/method.ts";
import { planByDefault } from "./strategy/default-method.ts";

export const DEFAULT_METHOD: Method = {
  name: "default",
  summary: "column generation, diving and an exact finish on every core; takes every job",
  options: {},
  refuse: () => undefined,
  run: planByDefault,
};

/** The published methods load only when one is asked for. */
export async function allMethods(): Promise<Method[]> {
  const { PUBLISHED_METHODS } = await import("./published/index.ts");
  return [DEFAULT_METHOD, ...PUBLISHED_METHODS];
}

export async function findMethod(name: string): Promise<Method> {
  if (name === DEFAULT_METHOD.name) return DEFAULT_METHOD;
  const methods = await allMethods();
  const method = methods.find((candidate) => candidate.name === name);
  if (method) return method;
  throw new InputError(`there is no method "${name}"; the methods are ${methods.map((m) => m.name).join(", ")}`);
}

/** Reads `name:option=value,option=value`; options left out take their defaults. */
export async function chooseMethod(text: string): Promise<{ method: Method; options: MethodOptions }> {
  const [name, ...settings] = text.split(/[:,]/).map((part) => part.trim());
  const method = await findMethod(name);
  const options = Object.fromEntries(Object.entries(method.options).map(([option, values]) => [option, values[0]]));
  for (const setting of settings.filter(Boolean)) {
    const [option, value = ""] = setting.split("=").map((part) => part.trim());
    if (!Object.hasOwn(method.options, option)) {
      const known = Object.keys(method.options).join(", ") || "none";
      throw new InputError(`${name} has no option "${option}"; its options: ${known}`);
    }
    if (!method.options[option].includes(value)) {
      throw new InputError(`${name}: ${option} must be one of ${method.options[option].join(", ")}, not "${value}"`);
    }
    options[option] = value;
  }
  return { method, options };
}
