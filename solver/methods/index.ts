import type { Method } from "../search/method.ts";

export const PUBLISHED_METHODS: Method[] = [];
