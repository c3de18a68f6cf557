/**
 * An import of panels is one ledger entry, and stands until that is reversed; one of pieces stands while any of its
 * orders does. The digests, of the file's bytes and of the rows taken, recognise a file that is brought again.
 */
export const IMPORTS = `
CREATE TABLE imports (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  kind TEXT NOT NULL,
  file_name TEXT NOT NULL,
  file_digest TEXT NOT NULL,
  rows_digest TEXT NOT NULL,
  rows INTEGER NOT NULL,
  quantity INTEGER NOT NULL,
  entry_id INTEGER REFERENCES entries
) STRICT;

CREATE TABLE imported_orders (
  order_id INTEGER PRIMARY KEY REFERENCES orders ON DELETE CASCADE,
  import_id INTEGER NOT NULL REFERENCES imports
) STRICT;
CREATE INDEX imported_orders_by_import ON imported_orders (import_id);

-- The field that the user chose for each column, by the header's titles. Both are JSON lists.
CREATE TABLE column_matches (
  kind TEXT NOT NULL,
  titles TEXT NOT NULL CHECK (json_valid(titles)),
  fields TEXT NOT NULL CHECK (json_valid(fields)),
  PRIMARY KEY (kind, titles)
) STRICT, WITHOUT ROWID;
`;
