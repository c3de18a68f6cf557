/** Plans' copies of their saws stay as they are: sheets read these figures from the saw itself. */
export const SAW_BLADES = `
ALTER TABLE saws ADD COLUMN blade INTEGER NOT NULL DEFAULT 400000000 CHECK (blade > 0);
ALTER TABLE saws ADD COLUMN thin_feed INTEGER NOT NULL DEFAULT 2500000000 CHECK (thin_feed > 0);
ALTER TABLE saws ADD COLUMN thick_feed INTEGER NOT NULL DEFAULT 1700000000 CHECK (thick_feed > 0);
ALTER TABLE saws ADD COLUMN panel_seconds INTEGER NOT NULL DEFAULT 480 CHECK (panel_seconds > 0);
ALTER TABLE saws ADD COLUMN cut_seconds INTEGER NOT NULL DEFAULT 20 CHECK (cut_seconds > 0);
ALTER TABLE saws ADD COLUMN turn_seconds INTEGER NOT NULL DEFAULT 50 CHECK (turn_seconds > 0);
ALTER TABLE saws ADD COLUMN slide_seconds INTEGER NOT NULL DEFAULT 30 CHECK (slide_seconds > 0);
ALTER TABLE saws ADD COLUMN crate_kilograms INTEGER NOT NULL DEFAULT 30 CHECK (crate_kilograms > 0);

UPDATE saws SET thin_feed = 400000000, thick_feed = 250000000 WHERE layout = 'free';
UPDATE checksums SET unsummed = 1 WHERE name = 'saws';
`;
