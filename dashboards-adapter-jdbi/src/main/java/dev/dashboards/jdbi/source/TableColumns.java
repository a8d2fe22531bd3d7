package dev.dashboards.jdbi.source;

import dev.dashboards.domain.internal.text.CaseFolding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that a query's table has at this moment, by their exact names. */
record TableColumns(Map<String, Session.Description> byName) {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_$]*");

    /** Words that mean what they say although no table lists them. */
    private static final Set<String> IMPLICIT =
            Set.of("ctid", "tableoid", "xmin", "xmax", "current_date", "current_timestamp", "localtimestamp");

    /**
     * The column of that name: the one spelled so, else the one in lower case, else the only one that differs in case.
     *
     * @return empty if the text is no name but an expression
     * @throws IllegalStateException for a word that names no column, and could mean the login or the whole row
     */
    Optional<String> named(String name) {
        List<String> alike =
                byName.keySet().stream().filter(name::equalsIgnoreCase).toList();
        Optional<String> found = Optional.of(name)
                .filter(byName::containsKey)
                .or(() -> meantBy(name))
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
        if (found.isEmpty() && isWord(name) && !IMPLICIT.contains(CaseFolding.asciiLowerCase(name))) {
            throw new IllegalStateException(
                    alike.isEmpty()
                            ? "column \"" + name + "\" does not exist"
                            : "column \"" + name + "\" could be any of " + alike);
        }
        return found;
    }

    /** The column that an expression is, if it is just one name. SQL's own reading of the name comes first. */
    Optional<String> meantBy(String sql) {
        boolean isQuoted = sql.matches("\"[^\"]+\"|`[^`]+`");
        return (isQuoted
                        ? Stream.of(sql.substring(1, sql.length() - 1))
                        : Stream.of(CaseFolding.asciiLowerCase(sql), sql).filter(TableColumns::isWord))
                .filter(byName::containsKey)
                .findFirst();
    }

    private static boolean isWord(String text) {
        return WORD.matcher(text).matches();
    }
}
