package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.api.Beta;
import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.text.CaseFolding;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Narrows a {@link Search} further. A dashboard must meet all of them.
 *
 * @param query words, each of which must be in the name or in a tag, ignoring case and accents
 * @param numbers the only dashboards to find, or null for any
 * @param folderUids the only folders to look in, or null for any; {@link Folder#GENERAL} is no folder
 * @param starredOnly whether to find only what the caller has starred
 * @param definitionName the definition that a dashboard was imported from, or null for any dashboard
 */
@Beta
public record SearchCriteria(
        String query,
        @Nullable Set<Long> numbers,
        @Nullable Set<String> folderUids,
        boolean starredOnly,
        @Nullable String definitionName) {
    /** Finds everything. */
    public static final SearchCriteria NONE = words("");

    private static final int MAX_QUERY_LENGTH = 1_000;

    /**
     * Copies the sets. An empty one finds nothing.
     *
     * @throws InvalidInputException if the query is too long, or a text cannot be stored
     */
    public SearchCriteria {
        numbers = numbers == null ? null : Set.copyOf(numbers);
        folderUids = folderUids == null ? null : Set.copyOf(folderUids);
        var faults = new Faults();
        faults.allowText("query", query, MAX_QUERY_LENGTH);
        faults.allowText("definitionName", definitionName, Integer.MAX_VALUE);
        if (folderUids != null) {
            folderUids.forEach(uid -> faults.allowText("folderUid", uid, Integer.MAX_VALUE));
        }
        faults.throwIfAny();
    }

    /** For dashboards of any definition or none. */
    public SearchCriteria(
            String query, @Nullable Set<Long> numbers, @Nullable Set<String> folderUids, boolean starredOnly) {
        this(query, numbers, folderUids, starredOnly, null);
    }

    /** Narrows by a query alone. */
    public static SearchCriteria words(String query) {
        return new SearchCriteria(query, null, null, false);
    }

    /** The distinct words of the query. A dashboard matches if its {@link #searchTextOf search text} contains each. */
    public List<String> words() {
        return Arrays.stream(fold(query).split("[\\s\\p{Z}]+", -1))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }

    /** The text in which words are looked for. A store may keep it. */
    public static String searchTextOf(String name, List<String> tags) {
        return fold(name + " " + String.join(" ", tags));
    }

    /** Letters with a stroke and ligatures do not decompose. Upper case spells ß as ss. */
    private static String fold(String text) {
        return CaseFolding.fold(Normalizer.normalize(text, Normalizer.Form.NFKD).toUpperCase(Locale.ROOT))
                .replaceAll("[\\u0300-\\u036f]", "")
                .replace("ß", "ss")
                .replace("æ", "ae")
                .replace("œ", "oe")
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ħ', 'h');
    }
}
