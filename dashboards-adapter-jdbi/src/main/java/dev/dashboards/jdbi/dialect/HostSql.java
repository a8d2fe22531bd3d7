package dev.dashboards.jdbi.dialect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads just enough of the SQL that a host declared to tell its code from its strings, quoted names and comments. */
final class HostSql {
    /** Standard SQL: comments do not nest, and a backslash is an ordinary character. */
    static final HostSql STANDARD = new HostSql("", false);

    /** It also has escape strings, dollar quotes and nested comments, and jsonb's {@code ?} operators. */
    static final HostSql POSTGRES = new HostSql(
            "(?<![\\w$])[eE]'(?:[^'\\\\]++|\\\\.|'')*+'|(?<![\\w$])(\\$(?:[\\p{L}_][\\p{L}\\w]*+)?\\$).*?\\1|", true);

    private final Pattern token;
    private final boolean isPostgres;

    private HostSql(String furtherQuotes, boolean isPostgres) {
        this.token = Pattern.compile(furtherQuotes + "'[^']*+'|\"[^\"]*+\"|--[^\\n\\r]*+|/\\*|.", Pattern.DOTALL);
        this.isPostgres = isPostgres;
    }

    /** The text as the driver must get it, and without the semicolons and comments that may end it. */
    Sql embeddable(String sql) {
        var text = new StringBuilder();
        int endOfCode = 0;
        Matcher next = token.matcher(sql);
        for (int at = 0; next.find(at); ) {
            String found = next.group();
            boolean isComment = found.startsWith("--") || found.equals("/*");
            at = found.equals("/*") ? endOfComment(sql, next.end()) : next.end();
            text.append(isPostgres && found.equals("?") ? "??" : sql.substring(next.start(), at));
            if (!isComment && !found.isBlank() && !found.equals(";")) {
                endOfCode = text.length();
            }
        }
        return new Sql(text.substring(0, endOfCode), List.of());
    }

    private int endOfComment(String sql, int start) {
        int at = start;
        for (int depth = 1; depth > 0; ) {
            if (at >= sql.length()) {
                throw new IllegalStateException("has a comment that is never closed");
            }
            int step = sql.startsWith("*/", at) ? -1 : isPostgres && sql.startsWith("/*", at) ? 1 : 0;
            depth += step;
            at += step == 0 ? 1 : 2;
        }
        return at;
    }
}
