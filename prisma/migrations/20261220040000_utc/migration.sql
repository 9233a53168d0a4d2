-- Prisma's adapter sends a time as its UTC digits with no offset, and drops the offset of one that it
-- reads. Release 0.1.0 left each session in the server's zone, so what it showed as 12:00 UTC is
-- stored as 12:00 in that zone. Sessions are now in UTC, and each time moves to where it reads the same.
--
-- This comes straight after that release's migrations, before any that could add a time of its own.
-- The job queue and the ledger do not go through the adapter, and their times are right as they are.
DO $$
DECLARE
  session_zone text := current_setting('TimeZone');
  former_zone text := nullif(current_setting('tincture.former_time_zone', true), '');
  target record;
BEGIN
  -- Tables that this very transaction made hold nothing that was stored in the former zone.
  IF NOT EXISTS (SELECT FROM _prisma_migrations WHERE migration_name = '20261220000000_init' AND started_at <> now()) THEN
    RETURN;
  END IF;

  -- Not AT TIME ZONE, which takes a name such as CET for an abbreviation that has no summer time.
  PERFORM set_config('TimeZone', coalesce(former_zone, session_zone), true);
  FOR target IN
    SELECT attrelid::regclass AS name,
      string_agg(format('%1$I = %1$I::timestamp AT TIME ZONE ''UTC''', attname), ', ') AS moves,
      string_agg(format('%1$I <> %1$I::timestamp AT TIME ZONE ''UTC''', attname), ' OR ') AS differs
    FROM pg_attribute JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace
    WHERE atttypid = 'timestamptz'::regtype AND nspname = current_schema()
      -- By name, since the schema may hold another program's tables too.
      AND relname IN (
        'ApiKey', 'Asset', 'AuditEntry', 'Domain', 'Email', 'IdempotentCall', 'Invitation', 'Member',
        'Page', 'Partner', 'PasswordReset', 'Preset', 'RevokedSession', 'SavedPalette',
        'ScheduledPublish', 'SendingDomain', 'SetupToken', 'ShareLink', 'SignInLink', 'StudioLink',
        'Theme', 'ThemeVersion', 'User', 'Webhook', 'WebhookDelivery'
      )
    GROUP BY attrelid
  LOOP
    EXECUTE format('UPDATE %s SET %s WHERE %s', target.name, target.moves, target.differs);
  END LOOP;
  PERFORM set_config('TimeZone', session_zone, true);
END $$;
