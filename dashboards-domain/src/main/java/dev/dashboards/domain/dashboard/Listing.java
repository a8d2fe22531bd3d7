package dev.dashboards.domain.dashboard;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Which of a tenant's dashboards to list. They come in the order of their names.
 *
 * @param status null for any
 * @param text words, each of which must be in the name or in a tag, ignoring case and accents
 * @param page from 0
 */
public record Listing(@Nullable Status status, String text, int page, int pageSize) {

    public static final int DEFAULT_PAGE_SIZE = 50;
    public static final int MAX_PAGE_SIZE = 200;

    /** With any name. */
    public Listing(@Nullable Status status, int page, int pageSize) {
        this(status, "", page, pageSize);
    }

    /**
     * Checks the paging.
     *
     * @throws InvalidInputException if the page is negative, or its size is not from 1 to {@link #MAX_PAGE_SIZE}
     */
    public Listing {
        var faults = new Faults();
        faults.require(page >= 0, "page", "must be 0 or greater");
        faults.require(pageSize >= 1 && pageSize <= MAX_PAGE_SIZE, "pageSize", "must be from 1 to " + MAX_PAGE_SIZE);
        faults.throwIfAny();
    }
}
