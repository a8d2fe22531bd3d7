package dev.dashboards.jdbi.dialect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A JDBC URL of DuckDB's.
 *
 * @param options each with the semicolon before it
 */
record DuckDbUrl(String path, String options) {
    static final String PREFIX = "jdbc:duckdb:";

    private static final String MEMORY = ":memory:";

    /** DuckDB opens such a file as a view in a database in memory. */
    private static final Pattern DATA_FILE =
            Pattern.compile("(?is).*\\.(parquet|csv|tsv|json|jsonl|ndjson)(\\.(gz|zst))?");

    static DuckDbUrl parse(String url) {
        String rest = url.substring(PREFIX.length());
        int end = (rest + ";").indexOf(';');
        return new DuckDbUrl(rest.substring(0, end), rest.substring(end));
    }

    /** Other prefixes, such as {@code md:}, name services that need an extension. */
    boolean isLocal() {
        return !path.matches("(?s)\\w{2,}:.*");
    }

    /** Without a name, each connection of a pool would be a database of its own, with its own threads and memory. */
    String shared() {
        return PREFIX
                + (path.isEmpty() || path.equals(MEMORY)
                        ? MEMORY + "dashboards" + Integer.toHexString(options.hashCode())
                        : path)
                + options;
    }

    /** A database's file is opened read-only, so that several processes can share it. The URL's own options take precedence. */
    Map<String, String> defaults() {
        String spill =
                "dashboards-duckdb-" + ProcessHandle.current().pid() + "-" + Integer.toHexString(shared().hashCode());
        var properties = new HashMap<>(Map.of(
                "autoinstall_known_extensions", "false",
                "memory_limit", "1GiB",
                "temp_directory",
                        Path.of(System.getProperty("java.io.tmpdir"), spill).toString()));
        if (!path.isEmpty()
                && !path.startsWith(MEMORY)
                && !DATA_FILE.matcher(path).matches()) {
            properties.put("access_mode", "READ_ONLY");
        }
        properties.keySet().removeIf(name -> options.matches("(?s).*;\\s*" + name + "\\s*=.*"));
        return properties;
    }
}
