package dev.dashboards.jdbi.dialect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads just enough of the SQL that a host declared to tell its code from its strings, quoted names and comments. */
final class HostSql {
    private static final String QUOTES = "'[^']*+'|\"[^\"]*+\"";
    private static final String POSTGRES_QUOTES =
            "(?<![\\w$])[eE]'(?:[^'\\\\]++|\\\\.|'')*+'|(?<![\\w$])(\\$(?:[\\p{L}_][\\p{L}\\w]*+)?\\$).*?\\1|" + QUOTES;
    private static final String LINE_COMMENT = "--[^\\n\\r]*+";
    private static final String MYSQL_LINE_COMMENT = "(?:#|--(?![^\\s\\p{Cntrl}]))[^\\n]*+";

    /** Names in backticks, and the comments that the server runs. */
    private static final String MYSQL_CODE = "`[^`]*+`|/\\*M?!.*?\\*/|";

    /** Standard SQL: comments do not nest, and a backslash is an ordinary character. */
    static final HostSql STANDARD = new HostSql(QUOTES, LINE_COMMENT, false, "?");

    /** It also has escape strings, dollar quotes and nested comments, and jsonb's {@code ?} operators. */
    static final HostSql POSTGRES = new HostSql(POSTGRES_QUOTES, LINE_COMMENT, true, "??");

    /** It reads SQL as PostgreSQL does, and its driver has no escape for a question mark. */
    static final HostSql DUCKDB = new HostSql(POSTGRES_QUOTES, LINE_COMMENT, true, "?");

    private static final HostSql MYSQL = new HostSql(
            MYSQL_CODE + "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"", MYSQL_LINE_COMMENT, false, "?");
    private static final HostSql MYSQL_WITHOUT_ESCAPES =
            new HostSql(MYSQL_CODE + QUOTES, MYSQL_LINE_COMMENT, false, "?");

    private final Pattern token;
    private final boolean nestsComments;
    private final String questionMark;

    private HostSql(String quotes, String lineComment, boolean nestsComments, String questionMark) {
        this.questionMark = questionMark;
        this.token = Pattern.compile(quotes + "|(?<comment>" + lineComment + "|/\\*)|.", Pattern.DOTALL);
        this.nestsComments = nestsComments;
    }

    /**
     * Whether a backslash escapes a quote depends on the server's {@code sql_mode}. So what is code in either reading
     * is kept, with a line break in case it is a comment.
     */
    static Sql embeddableInMySql(String sql) {
        String usual = MYSQL.embeddable(sql).text();
        String other =
                usual.contains("\\") ? MYSQL_WITHOUT_ESCAPES.embeddable(sql).text() : usual;
        boolean keepsMore = other.length() > usual.length()
                && !other.substring(usual.length()).strip().startsWith(";");
        return Sql.raw(keepsMore ? other + "\n" : usual);
    }

    /** The text as the driver must get it, and without the semicolons and comments that may end it. */
    Sql embeddable(String sql) {
        var text = new StringBuilder();
        int endOfCode = 0;
        Matcher next = token.matcher(sql);
        for (int at = 0; next.find(at); ) {
            String found = next.group();
            boolean isComment = next.group("comment") != null;
            at = found.equals("/*") ? endOfComment(sql, next.end()) : next.end();
            text.append(found.equals("?") ? questionMark : sql.substring(next.start(), at));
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
            int step = sql.startsWith("*/", at) ? -1 : nestsComments && sql.startsWith("/*", at) ? 1 : 0;
            depth += step;
            at += step == 0 ? 1 : 2;
        }
        return at;
    }
}
