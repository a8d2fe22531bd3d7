package dev.dashboards.app.database;

import dev.dashboards.app.startup.Closer;
import dev.dashboards.app.startup.StartupException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where the store is: the database that the environment names, or else the embedded one in the data folder. */
public record StoreLocation(Map<String, String> environment, Path dataDir) {

    private static final String URL_VARIABLE = "DASHBOARDS_DATABASE_URL";

    /** For a server, which must be the only one on an embedded database. The closer gets what must be stopped. */
    public DatabaseAddress openForServer(Closer closer) {
        return external().orElseGet(() -> new EmbeddedDatabase(dataDir).own(closer));
    }

    /** For a short command, which works whether or not a server is running. */
    public DatabaseAddress openForCommand(Closer closer) {
        return external().orElseGet(() -> new EmbeddedDatabase(dataDir).borrow(closer));
    }

    /** Like {@link #openForCommand}, but it creates no embedded database. */
    public DatabaseAddress openExisting(Closer closer) {
        return external()
                .orElseGet(() -> new EmbeddedDatabase(dataDir).existing().borrow(closer));
    }

    private Optional<DatabaseAddress> external() {
        String url = environment.getOrDefault(URL_VARIABLE, "").strip();
        if (url.isEmpty()) {
            return Optional.empty();
        }
        if (!DatabaseAddress.isValid(url)) {
            throw new StartupException(URL_VARIABLE + " " + DatabaseAddress.NOT_A_URL);
        }
        var address = new DatabaseAddress(url, null, null);
        address.whyUnreachable().ifPresent(why -> {
            throw new StartupException(why);
        });
        return Optional.of(address);
    }
}
