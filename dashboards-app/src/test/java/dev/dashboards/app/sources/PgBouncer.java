package dev.dashboards.app.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.app.support.Scratch;
import dev.dashboards.app.support.TestDatabase;
import dev.dashboards.domain.testkit.Concurrency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * A real PgBouncer in transaction mode, on loopback, in front of one database. It has two server connections and uses them in
 * turn, so that no two transactions in a row share a session.
 *
 * @param database as it is reached through the pooler
 */
record PgBouncer(TestDatabase database) {
    private static final Path PROGRAM = Path.of("/usr/sbin/pgbouncer");

    /** The settings that are left out are those that PgBouncer sets for each client, and PostgreSQL for each transaction. */
    private static final String SESSION_STATE = """
            select name || ' = ' || setting from pg_settings where source = 'session'
              and name not in ('application_name', 'client_encoding', 'DateStyle', 'TimeZone', 'standard_conforming_strings')
              and name not like 'transaction%'
            union all select 'role ' || current_setting('role') where current_setting('role') <> 'none'
            union all select 'app.tenant ' || current_setting('app.tenant', true) where current_setting('app.tenant', true) <> ''
            union all select 'prepared ' || statement from pg_prepared_statements
            union all select 'listens to ' || pg_listening_channels()
            union all select 'cursor ' || statement from pg_cursors where name <> ''
            union all select 'advisory lock' from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()
            union all select 'temporary schema' where pg_my_temp_schema() <> 0
            """;

    /** For {@code @EnabledIf}. In CI a missing PgBouncer fails the tests. */
    static boolean isAvailable() {
        return Files.exists(PROGRAM) || "true".equals(System.getenv("CI"));
    }

    static PgBouncer inFrontOf(TestDatabase direct) {
        int port = Scratch.freePort();
        Path users =
                Scratch.file("users.txt", direct.url().replaceFirst(".*user=(.*)&password=(.*)", "\"$1\" \"$2\"\n"));
        Path settings = Scratch.file(
                "pgbouncer.ini", """
                [databases]
                * = host=127.0.0.1 port=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                default_pool_size = 2
                server_round_robin = 1
                """.formatted(direct.url().replaceFirst(".*:(\\d+)/.*", "$1"), port, users));
        List<String> command = new ArrayList<>(List.of(PROGRAM.toString(), settings.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // It refuses to run as root.
            command.add("--user=nobody");
        }
        Path log = settings.resolveSibling("log");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Scratch.UNTIL_EXIT.add(() -> process.destroyForcibly().waitFor());
            Concurrency.await(
                    "PgBouncer has started",
                    () -> !process.isAlive() || Scratch.read(log).contains("process up"));
            assertThat(process.isAlive()).as(Scratch.read(log)).isTrue();
        } catch (IOException e) {
            throw new IllegalStateException("These tests need Debian's pgbouncer", e);
        }
        var pooler = new PgBouncer(new TestDatabase(direct.url().replaceFirst(":\\d+/", ":" + port + "/")));
        assertThat(pooler.sessionState()).isEmpty();
        return pooler;
    }

    /** What the next client would find on the server connections. Two open transactions hold both. */
    List<String> sessionState() {
        Jdbi clients = Jdbi.create(database.url() + "&prepareThreshold=0");
        return clients.inTransaction(one -> {
            List<String> state = new ArrayList<>(
                    one.createQuery(SESSION_STATE).mapTo(String.class).list());
            try (Handle other = clients.open()) {
                state.addAll(
                        other.createQuery(SESSION_STATE).mapTo(String.class).list());
            }
            return state;
        });
    }
}
