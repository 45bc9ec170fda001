/** Migration n takes the database to `user_version` n. A released one is never edited: add the next. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE shipments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL,
    summary TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    deleted_at TEXT,
    draft TEXT NOT NULL
  ) STRICT;
  CREATE TABLE fleets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    deleted_at TEXT,
    fleet TEXT NOT NULL
  ) STRICT;
  CREATE TABLE mappings (
    headers TEXT PRIMARY KEY,
    mapping TEXT NOT NULL
  ) STRICT;
  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    shipment_id INTEGER NOT NULL REFERENCES shipments (id),
    started_at TEXT NOT NULL,
    process_id INTEGER NOT NULL,
    settings TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    status TEXT NOT NULL,
    seconds REAL NOT NULL DEFAULT 0,
    failure TEXT,
    chosen_plan_id INTEGER
  ) STRICT;
  CREATE INDEX runs_by_shipment ON runs (shipment_id);
  CREATE TABLE run_documents (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    name TEXT NOT NULL,
    body BLOB NOT NULL,
    PRIMARY KEY (run_id, name)
  ) STRICT;
  CREATE TABLE plans (
    run_id INTEGER NOT NULL REFERENCES runs (id),
    id INTEGER NOT NULL,
    role TEXT NOT NULL,
    summary TEXT NOT NULL,
    PRIMARY KEY (run_id, id)
  ) STRICT;
  CREATE TABLE plan_bins (
    run_id INTEGER NOT NULL,
    plan_id INTEGER NOT NULL,
    body BLOB NOT NULL,
    PRIMARY KEY (run_id, plan_id),
    FOREIGN KEY (run_id, plan_id) REFERENCES plans (run_id, id) ON DELETE CASCADE
  ) STRICT;
  `,
  `
  CREATE TABLE products (
    article TEXT PRIMARY KEY,
    fields TEXT NOT NULL
  ) STRICT;
  CREATE TABLE product_units (
    measure TEXT PRIMARY KEY,
    unit TEXT NOT NULL
  ) STRICT;
  `,
]
