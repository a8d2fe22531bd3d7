package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.fault.Faults;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Prints a new bearer token, alone on standard output for a script to capture. Its subcommands manage those that
 * exist.
 */
@Command(
        name = "token",
        description = "Makes a bearer token. It is shown once; only its hash is stored.",
        sortOptions = false)
public final class TokenCommand implements Runnable {
    private static final String LIFETIME = "Such as 90s, 30m, 12h or 30d.";

    @Option(names = "--name", paramLabel = "TEXT", description = "What it is for, shown by 'token list'.")
    String name = "";

    @Option(
            names = "--expires-in",
            paramLabel = "TIME",
            converter = DurationConverter.class,
            description = LIFETIME + " Default: never")
    @Nullable
    Duration lifetime;

    @Mixin
    CallerOptions caller = new CallerOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        Caller holder = caller.toCaller();
        var faults = new Faults();
        faults.allowText("name", name, 200);
        faults.throwIfAny();
        String token =
                store.withCredentials(credentials -> credentials.issue(Credentials.Kind.TOKEN, holder, lifetime, name));
        System.err.println(CallerSummary.of("token", holder));
        System.out.println(token);
    }

    @Command(name = "list", description = "Lists the tokens that have not expired, without their secrets.")
    void list() {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("ID", "NAME", "TENANT", "SUBJECT", "CREATED", "EXPIRES", "PERMISSIONS")));
        for (Credentials.Issued token : store.withCredentials(Credentials::tokens)) {
            rows.add(List.of(
                    Long.toString(token.id()),
                    token.name(),
                    token.caller().tenant(),
                    token.caller().subject(),
                    token.createdAt().toString(),
                    token.caller().expiresAt().map(Instant::toString).orElse("never"),
                    String.join(",", new TreeSet<>(token.caller().permissions()))));
        }
        System.out.println(Console.table(rows));
    }

    @Command(name = "revoke", description = "Ends a token at once, on every server.")
    void revoke(
            @CommandLine.Parameters(paramLabel = "ID", description = "From 'token list', or the token itself.")
                    String id) {
        change(id, Duration.ZERO);
        System.out.println("Revoked.");
    }

    @Command(name = "expire", description = "Sets how much longer a token lasts.")
    void expire(
            @CommandLine.Parameters(paramLabel = "ID", description = "From 'token list', or the token itself.")
                    String id,
            @Option(
                            names = {"--expires-in", "--in"},
                            required = true,
                            paramLabel = "TIME",
                            converter = DurationConverter.class,
                            description = LIFETIME)
                    Duration remaining) {
        System.out.println("It expires at " + change(id, remaining) + ".");
    }

    private Instant change(String id, Duration remaining) {
        return store.withCredentials(credentials -> credentials.limit(id, remaining))
                .orElseThrow(() -> new StartupException(
                        "There is no such token. 'dashboards token list' shows those that exist."));
    }
}
