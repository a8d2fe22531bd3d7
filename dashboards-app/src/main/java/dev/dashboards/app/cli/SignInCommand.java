package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Administrators;
import dev.dashboards.app.auth.Credentials;
import dev.dashboards.app.auth.SignIn;
import dev.dashboards.app.startup.StartupException;
import dev.dashboards.domain.access.Caller;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a new sign-in link, alone on standard output. Its subcommands list and end sign-ins. */
@Command(
        name = "sign-in",
        description = "Makes a link that signs a browser in, once, within 24 hours.",
        sortOptions = false)
public final class SignInCommand implements Runnable {

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Where browsers reach the server. Default: ${DEFAULT-VALUE}")
    String url = "http://127.0.0.1:8080";

    @Mixin
    CallerOptions caller = new CallerOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        Caller holder = caller.toCaller();
        String link = store.withCredentials(credentials -> new SignIn(credentials).linkFor(holder, url));
        System.err.println(CallerSummary.of("link", holder));
        System.out.println(link);
    }

    /** Which sign-ins to end. */
    static final class Selection {
        @Parameters(paramLabel = "ID", description = "From 'sign-in list'.")
        @Nullable
        Long id;

        @ArgGroup(exclusive = false)
        @Nullable
        User user;

        @Option(names = "--all", description = "Those of everyone, in every tenant.")
        boolean all;

        boolean matches(Credentials.Issued signIn) {
            return all || (id != null && id == signIn.id()) || (user != null && user.is(signIn.caller()));
        }
    }

    /** A subject is unique only within its tenant. */
    static final class User {
        @Option(
                names = {"--subject", "--sub"},
                required = true,
                paramLabel = "NAME",
                description = "All of this user's.")
        String subject = "";

        @Option(
                names = "--tenant",
                paramLabel = "NAME",
                description = "The user's. Default: " + Administrators.DEFAULT_TENANT)
        String tenant = Administrators.DEFAULT_TENANT;

        boolean is(Caller caller) {
            return caller.subject().equals(subject) && caller.tenant().equals(tenant);
        }
    }

    @Command(name = "list", description = "Lists the browsers that are signed in, and the links that are still unused.")
    void list() {
        System.out.println(table(store.withCredentials(Credentials::signIns)));
    }

    @Command(name = "revoke", description = "Ends sign-ins and unused links at once, on every server.")
    void revoke(@ArgGroup(multiplicity = "1") Selection selection) {
        List<Credentials.Issued> ended =
                store.withCredentials(credentials -> credentials.endSignIns(selection::matches));
        if (ended.isEmpty() && !selection.all) {
            throw new StartupException("There is no such sign-in. 'dashboards sign-in list' shows those that exist.");
        }
        System.out.println("Revoked " + ended.size() + ".");
    }

    private static String table(List<Credentials.Issued> signIns) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("ID", "KIND", "TENANT", "SUBJECT", "CREATED", "EXPIRES", "PERMISSIONS")));
        for (Credentials.Issued signIn : signIns) {
            Caller holder = signIn.caller();
            rows.add(List.of(
                    Long.toString(signIn.id()),
                    signIn.kind() == Credentials.Kind.LINK ? "link" : "browser",
                    holder.tenant(),
                    holder.subject(),
                    signIn.createdAt().toString(),
                    holder.expiresAt().map(Instant::toString).orElse("never"),
                    String.join(",", new TreeSet<>(holder.permissions()))));
        }
        return Console.table(rows);
    }
}
