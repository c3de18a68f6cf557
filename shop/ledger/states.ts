// The states in which a movement can leave a panel or a block.

/** `removed`: the entry that brought it in was undone. It stays for the ledger's sake, and its number is free again. */
export const PANEL_STATES = ["available", "reserved", "cut", "sold", "written-off", "removed"] as const;
export type PanelState = (typeof PANEL_STATES)[number];

export const BLOCK_STATES = ["whole", "sawn", "written-off", "removed"] as const;
export type BlockState = (typeof BLOCK_STATES)[number];
