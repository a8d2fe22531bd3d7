package dev.dashboards.app.cli;

import dev.dashboards.app.auth.SignIn;
import dev.dashboards.domain.access.Caller;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a new sign-in link. */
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
        System.out.println(link);
    }
}
