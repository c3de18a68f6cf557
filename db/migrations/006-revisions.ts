const COUNT_WRITE = "BEGIN UPDATE checksums SET unsummed = unsummed + 1 WHERE name = 'plan_revisions'; END";

export const REVISIONS = `
-- version counts a draft's edits, and revision a released plan's changes, both from 1. A draft with a changes_plan_id is
-- a change to that plan, and is applied to it in place of being released.
ALTER TABLE plans ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE plans ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;
ALTER TABLE plans ADD COLUMN changes_plan_id INTEGER REFERENCES plans;

-- A position is printed in labels' codes, so a revision never reuses one: it marks the row 'replaced' and adds another.
-- A row with a parent_id is for a remnant that the plan itself makes. Until that is cut from its parent, the row is
-- 'awaited' in place of 'reserved', and panel_id only stands in for it: it names a panel that the remnant lies within.
ALTER TABLE plan_panels ADD COLUMN on_saw INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plan_panels ADD COLUMN parent_id INTEGER REFERENCES plan_panels;
ALTER TABLE plan_panels ADD COLUMN stands_in INTEGER NOT NULL DEFAULT 0;

-- What each revision changed, as the planner saw it before applying it.
CREATE TABLE plan_revisions (
  plan_id INTEGER NOT NULL REFERENCES plans,
  revision INTEGER NOT NULL,
  entry_id INTEGER NOT NULL REFERENCES entries,
  differences TEXT NOT NULL CHECK (json_valid(differences)),
  PRIMARY KEY (plan_id, revision)
) STRICT;

UPDATE checksums SET unsummed = 1 WHERE name IN ('plans', 'plan_panels');
INSERT INTO checksums (name, sum, unsummed) VALUES ('plan_revisions', 0, 1);
CREATE TRIGGER count_plan_revisions_insert AFTER INSERT ON plan_revisions ${COUNT_WRITE};
CREATE TRIGGER count_plan_revisions_update AFTER UPDATE ON plan_revisions ${COUNT_WRITE};
CREATE TRIGGER count_plan_revisions_delete AFTER DELETE ON plan_revisions ${COUNT_WRITE};
`;
