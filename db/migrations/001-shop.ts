/**
 * Lengths are whole millionths of a millimetre, areas whole square millimetres, money whole minor units, days
 * `YYYY-MM-DD` in the shop's time zone and times ISO 8601 in UTC. A `key` is a name folded for comparison, `sort` one
 * padded for natural order, and `search` the text that a search looks through. A `version` counts edits, so that two
 * windows cannot overwrite each other. AUTOINCREMENT keeps an id that is printed or held by a draft from being reused.
 */
export const SHOP = `
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL CHECK (json_valid(value))) STRICT;

CREATE TABLE saws (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  layout TEXT NOT NULL,
  first_cut TEXT NOT NULL,
  kerf INTEGER NOT NULL CHECK (kerf >= 0),
  trim INTEGER NOT NULL CHECK (trim >= 0),
  max_open_stacks INTEGER CHECK (max_open_stacks > 0),
  archived INTEGER NOT NULL DEFAULT 0,
  version INTEGER NOT NULL DEFAULT 1
) STRICT;

-- A lower rank is a better grade.
CREATE TABLE grades (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  rank INTEGER NOT NULL,
  archived INTEGER NOT NULL DEFAULT 0
) STRICT;

-- An empty stone or finish, or a thickness of 0, was not stated.
CREATE TABLE materials (
  id INTEGER PRIMARY KEY,
  stone TEXT NOT NULL,
  thickness INTEGER NOT NULL CHECK (thickness >= 0),
  finish TEXT NOT NULL,
  stone_key TEXT NOT NULL,
  finish_key TEXT NOT NULL,
  UNIQUE (stone_key, thickness, finish_key)
) STRICT;

CREATE TABLE blocks (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  number TEXT NOT NULL,
  supplier TEXT NOT NULL,
  stone TEXT NOT NULL,
  length INTEGER NOT NULL CHECK (length > 0),
  width INTEGER NOT NULL CHECK (width > 0),
  height INTEGER NOT NULL CHECK (height > 0),
  kilograms INTEGER NOT NULL CHECK (kilograms >= 0),
  price INTEGER NOT NULL CHECK (price >= 0),
  price_basis TEXT NOT NULL,
  freight INTEGER NOT NULL CHECK (freight >= 0),
  sawing INTEGER NOT NULL CHECK (sawing >= 0),
  cost INTEGER NOT NULL CHECK (cost >= 0),
  state TEXT NOT NULL,
  received_on TEXT NOT NULL,
  note TEXT NOT NULL,
  key TEXT NOT NULL,
  sort TEXT NOT NULL,
  search TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1
) STRICT;
CREATE UNIQUE INDEX blocks_by_key ON blocks (key) WHERE state != 'removed';

-- A remnant names the panel that it came from, and the slab that began its line. A NULL trim is the saw's.
CREATE TABLE panels (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  number TEXT NOT NULL,
  kind TEXT NOT NULL,
  material_id INTEGER NOT NULL REFERENCES materials,
  grade_id INTEGER REFERENCES grades,
  lot TEXT NOT NULL,
  length INTEGER NOT NULL CHECK (length > 0),
  width INTEGER NOT NULL CHECK (width > 0),
  area INTEGER NOT NULL CHECK (area >= 0),
  trim INTEGER CHECK (trim >= 0),
  defects TEXT NOT NULL CHECK (json_valid(defects)),
  cost INTEGER NOT NULL CHECK (cost >= 0),
  rack TEXT NOT NULL,
  state TEXT NOT NULL,
  block_id INTEGER REFERENCES blocks,
  parent_id INTEGER REFERENCES panels,
  slab_id INTEGER REFERENCES panels,
  received_on TEXT NOT NULL,
  note TEXT NOT NULL,
  key TEXT NOT NULL,
  sort TEXT NOT NULL,
  search TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1
) STRICT;
CREATE UNIQUE INDEX panels_by_key ON panels (key) WHERE state != 'removed';
CREATE INDEX panels_in_order ON panels (sort, state);
CREATE INDEX panels_by_state ON panels (state, material_id, kind, area, cost);
CREATE INDEX panels_by_block ON panels (block_id) WHERE block_id IS NOT NULL;
CREATE INDEX panels_by_parent ON panels (parent_id) WHERE parent_id IS NOT NULL;

CREATE TABLE customers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  phone TEXT NOT NULL,
  email TEXT NOT NULL,
  address TEXT NOT NULL,
  note TEXT NOT NULL,
  archived INTEGER NOT NULL DEFAULT 0,
  key TEXT NOT NULL UNIQUE,
  search TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1
) STRICT;

-- minimum_area is in millionths of the m² or ft² by which a line is priced.
CREATE TABLE orders (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  reference TEXT NOT NULL,
  customer_id INTEGER REFERENCES customers,
  due_on TEXT,
  state TEXT NOT NULL,
  promised INTEGER NOT NULL,
  one_lot INTEGER NOT NULL,
  minimum_area INTEGER NOT NULL CHECK (minimum_area >= 0),
  created_on TEXT NOT NULL,
  note TEXT NOT NULL,
  key TEXT NOT NULL UNIQUE,
  sort TEXT NOT NULL,
  search TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1
) STRICT;
CREATE INDEX orders_by_state ON orders (state, due_on);
CREATE INDEX orders_by_customer ON orders (customer_id);

-- The area and piece_price are those of one piece. A line that a released plan once held is archived, not deleted.
CREATE TABLE order_lines (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  order_id INTEGER NOT NULL REFERENCES orders ON DELETE CASCADE,
  position INTEGER NOT NULL,
  label TEXT NOT NULL,
  length INTEGER NOT NULL CHECK (length > 0),
  width INTEGER NOT NULL CHECK (width > 0),
  area INTEGER NOT NULL CHECK (area >= 0),
  material_id INTEGER NOT NULL REFERENCES materials,
  least_grade_id INTEGER REFERENCES grades,
  may_turn INTEGER NOT NULL,
  one_lot INTEGER NOT NULL,
  price INTEGER NOT NULL CHECK (price >= 0),
  price_basis TEXT NOT NULL,
  piece_price INTEGER NOT NULL CHECK (piece_price >= 0),
  quantity INTEGER NOT NULL CHECK (quantity > 0),
  planned INTEGER NOT NULL DEFAULT 0 CHECK (planned >= 0),
  cut INTEGER NOT NULL DEFAULT 0 CHECK (cut >= 0),
  archived INTEGER NOT NULL DEFAULT 0,
  CONSTRAINT never_overcut CHECK (planned + cut <= quantity)
) STRICT;
CREATE INDEX order_lines_by_order ON order_lines (order_id, position);

CREATE TABLE chosen_slabs (
  line_id INTEGER NOT NULL REFERENCES order_lines ON DELETE CASCADE,
  panel_id INTEGER NOT NULL REFERENCES panels,
  PRIMARY KEY (line_id, panel_id)
) STRICT, WITHOUT ROWID;

-- The id is the plan's number. The figures are what the plan foresaw; what happened is in the ledger.
CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  state TEXT NOT NULL,
  created_at TEXT NOT NULL,
  released_at TEXT,
  closed_at TEXT,
  figures TEXT NOT NULL CHECK (json_valid(figures)),
  search TEXT NOT NULL
) STRICT;

-- The solver's job and plan, and the plan's own copy of the saw, panels and order lines that they stand for.
CREATE TABLE plan_documents (
  plan_id INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
  job TEXT NOT NULL CHECK (json_valid(job)),
  plan TEXT NOT NULL CHECK (json_valid(plan)),
  basis TEXT NOT NULL CHECK (json_valid(basis))
) STRICT;

-- A released plan's panels in cutting order. entry_id is the entry that cut the panel, or wrote it off as broken.
CREATE TABLE plan_panels (
  id INTEGER PRIMARY KEY,
  plan_id INTEGER NOT NULL REFERENCES plans,
  position INTEGER NOT NULL,
  panel_id INTEGER NOT NULL REFERENCES panels,
  state TEXT NOT NULL,
  entry_id INTEGER REFERENCES entries,
  UNIQUE (plan_id, position)
) STRICT;
CREATE UNIQUE INDEX one_plan_holds_a_panel ON plan_panels (panel_id) WHERE state IN ('reserved', 'cut');

CREATE TABLE plan_pieces (
  plan_panel_id INTEGER NOT NULL REFERENCES plan_panels,
  line_id INTEGER NOT NULL REFERENCES order_lines,
  quantity INTEGER NOT NULL CHECK (quantity > 0),
  broken INTEGER NOT NULL DEFAULT 0 CHECK (broken BETWEEN 0 AND quantity),
  PRIMARY KEY (plan_panel_id, line_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX plan_pieces_by_line ON plan_pieces (line_id);

-- Remnants are numbered at release, so that the cut sheet can print the number.
CREATE TABLE plan_remnants (
  plan_panel_id INTEGER NOT NULL REFERENCES plan_panels,
  position INTEGER NOT NULL,
  number TEXT NOT NULL,
  key TEXT NOT NULL UNIQUE,
  PRIMARY KEY (plan_panel_id, position)
) STRICT, WITHOUT ROWID;

-- The last number given to a panel, remnant, block or order that came without one.
CREATE TABLE counters (prefix TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT;

-- One action in the ledger.
CREATE TABLE entries (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  day TEXT NOT NULL,
  action TEXT NOT NULL,
  reason TEXT NOT NULL,
  plan_id INTEGER REFERENCES plans,
  reverses INTEGER UNIQUE REFERENCES entries
) STRICT;
CREATE INDEX entries_by_day ON entries (day);
CREATE INDEX entries_by_plan ON entries (plan_id) WHERE plan_id IS NOT NULL;

-- What an entry did to one block or panel, or to one order line's pieces. A movement of a block has no panel_id; one
-- of a panel names its block, if it has one. state, rack, length and width are as the movement left them, and NULL for
-- pieces. The amounts are changes, and a reversal negates them, so every report is a sum. In each entry
-- bought_cost = stock_cost + used_cost + lost_cost.
CREATE TABLE movements (
  id INTEGER PRIMARY KEY,
  entry_id INTEGER NOT NULL REFERENCES entries,
  kind TEXT NOT NULL,
  block_id INTEGER REFERENCES blocks,
  panel_id INTEGER REFERENCES panels,
  material_id INTEGER REFERENCES materials,
  line_id INTEGER REFERENCES order_lines,
  customer_id INTEGER REFERENCES customers,
  state TEXT,
  rack TEXT,
  length INTEGER,
  width INTEGER,
  changes TEXT CHECK (changes IS NULL OR json_valid(changes)),
  bought_cost INTEGER NOT NULL,
  stock_cost INTEGER NOT NULL,
  used_cost INTEGER NOT NULL,
  lost_cost INTEGER NOT NULL,
  revenue INTEGER NOT NULL,
  pieces INTEGER NOT NULL,
  piece_area INTEGER NOT NULL,
  remnant_area INTEGER NOT NULL,
  kerf_area INTEGER NOT NULL,
  waste_area INTEGER NOT NULL,
  CHECK (block_id IS NOT NULL OR panel_id IS NOT NULL)
) STRICT;
CREATE INDEX movements_by_entry ON movements (entry_id);
CREATE INDEX movements_by_panel ON movements (panel_id);
CREATE INDEX movements_of_blocks ON movements (block_id) WHERE panel_id IS NULL;
CREATE INDEX movements_by_line ON movements (line_id) WHERE line_id IS NOT NULL;

CREATE TRIGGER entries_stay BEFORE UPDATE ON entries BEGIN SELECT RAISE(ABORT, 'the ledger is only added to'); END;
CREATE TRIGGER entries_last BEFORE DELETE ON entries BEGIN SELECT RAISE(ABORT, 'the ledger is only added to'); END;
CREATE TRIGGER movements_stay BEFORE UPDATE ON movements BEGIN SELECT RAISE(ABORT, 'the ledger is only added to'); END;
CREATE TRIGGER movements_last BEFORE DELETE ON movements BEGIN SELECT RAISE(ABORT, 'the ledger is only added to'); END;

-- Each movement with its entry and its order. buyer_id is the order's customer, or whoever bought a panel whole.
CREATE VIEW ledger AS
  SELECT m.*, e.at, e.day, e.action, e.reason, e.plan_id, e.reverses, l.order_id,
    coalesce(o.customer_id, m.customer_id) AS buyer_id
  FROM movements m
  JOIN entries e ON e.id = m.entry_id
  LEFT JOIN order_lines l ON l.id = m.line_id
  LEFT JOIN orders o ON o.id = l.order_id;
`;
