package dev.dashboards.app.cli;

import dev.dashboards.app.auth.Credentials;
import dev.dashboards.domain.access.Caller;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a new bearer token and nothing else, so that a script can capture it. */
@Command(
        name = "token",
        description = "Makes a bearer token. It is shown once; only its hash is stored.",
        sortOptions = false)
public final class TokenCommand implements Runnable {

    @Mixin
    CallerOptions caller = new CallerOptions();

    @Mixin
    StoreOptions store = new StoreOptions();

    @Override
    public void run() {
        Caller holder = caller.toCaller();
        System.out.println(
                store.withCredentials(credentials -> credentials.issue(Credentials.Kind.TOKEN, holder, null)));
    }
}
