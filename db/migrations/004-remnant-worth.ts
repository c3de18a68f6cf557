const COUNT_WRITE = "BEGIN UPDATE checksums SET unsummed = unsummed + 1 WHERE name = 'revaluations'; END";

export const REMNANT_WORTH = `
-- What its area cost as new stone. NULL is its cost.
ALTER TABLE panels ADD COLUMN full_cost INTEGER CHECK (full_cost >= 0);
UPDATE checksums SET unsummed = 1 WHERE name = 'panels';

-- Until now a remnant took its share of the cost by area, which is its full cost. Only what was saved from a broken
-- piece, and what was cut from that, cost more: it bore the piece's waste. A cost or size that was typed since stands.
WITH RECURSIVE
  typed AS (SELECT panel_id FROM movements WHERE kind = 'corrected'
    AND (changes -> 'cost' IS NOT NULL OR changes -> 'length' IS NOT NULL OR changes -> 'width' IS NOT NULL)),
  of_pieces AS (SELECT panel_id FROM entries e CROSS JOIN movements m ON m.entry_id = e.id
    WHERE action = 'break-piece' AND kind = 'salvaged'),
  line (id, rate) AS (
    SELECT p.id, 1.0 * parent.cost / parent.length / parent.width
    FROM panels p JOIN panels parent ON parent.id = p.parent_id WHERE p.id IN of_pieces AND p.id NOT IN typed
    UNION ALL
    SELECT p.id, rate FROM line JOIN panels p ON p.parent_id = line.id WHERE p.id NOT IN typed)
UPDATE panels SET full_cost = CAST(round(rate * length * width) AS INTEGER)
FROM (SELECT id, min(rate) AS rate FROM line GROUP BY id) least WHERE least.id = panels.id;

CREATE INDEX remnants_in_rack ON panels (received_on) WHERE state = 'available' AND kind = 'remnant';
CREATE INDEX revaluing_movements ON movements (entry_id) WHERE kind = 'revalued';

-- The settings minRemnant and remnantMargins, before and after a revaluation.
CREATE TABLE revaluations (
  entry_id INTEGER PRIMARY KEY REFERENCES entries,
  rule_before TEXT NOT NULL CHECK (json_valid(rule_before)),
  rule_after TEXT NOT NULL CHECK (json_valid(rule_after))
) STRICT;
INSERT INTO checksums (name, sum, unsummed) VALUES ('revaluations', 0, 1);
CREATE TRIGGER count_revaluations_insert AFTER INSERT ON revaluations ${COUNT_WRITE};
CREATE TRIGGER count_revaluations_update AFTER UPDATE ON revaluations ${COUNT_WRITE};
CREATE TRIGGER count_revaluations_delete AFTER DELETE ON revaluations ${COUNT_WRITE};
`;
