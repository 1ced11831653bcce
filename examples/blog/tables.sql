-- Runs at each start, as one transaction. The lock lets several instances start at once.
SELECT pg_advisory_xact_lock(0);

CREATE TABLE IF NOT EXISTS authors (
  id uuid PRIMARY KEY,
  name text,
  -- When Matric made the change that gave this name. A fetched name yields to any event.
  named_at timestamptz NOT NULL
);

-- A token outlives its account, and an event may come late. Neither may bring an author back.
CREATE TABLE IF NOT EXISTS deleted_accounts (id uuid PRIMARY KEY);

CREATE TABLE IF NOT EXISTS posts (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  author_id uuid REFERENCES authors ON DELETE SET NULL,
  title text NOT NULL,
  body text NOT NULL,
  categories text[] NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  edited_at timestamptz
);
CREATE INDEX IF NOT EXISTS posts_by_author ON posts (author_id, id);
CREATE INDEX IF NOT EXISTS posts_by_category ON posts USING gin (categories);

CREATE TABLE IF NOT EXISTS comments (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  post_id bigint NOT NULL REFERENCES posts ON DELETE CASCADE,
  author_id uuid REFERENCES authors ON DELETE SET NULL,
  body text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  edited_at timestamptz
);
CREATE INDEX IF NOT EXISTS comments_by_post ON comments (post_id, id);
CREATE INDEX IF NOT EXISTS comments_by_author ON comments (author_id);

CREATE TABLE IF NOT EXISTS likes (
  post_id bigint REFERENCES posts ON DELETE CASCADE,
  author_id uuid REFERENCES authors ON DELETE CASCADE,
  PRIMARY KEY (post_id, author_id)
);
CREATE INDEX IF NOT EXISTS likes_by_author ON likes (author_id);
