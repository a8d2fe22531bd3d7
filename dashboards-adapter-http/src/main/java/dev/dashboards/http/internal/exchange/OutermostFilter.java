package dev.dashboards.http.internal.exchange;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps a suspended request from resuming until the host's filters have returned. Spring Security's sets headers on its way
 * out, and a response is not safe for two threads.
 */
public final class OutermostFilter implements Filter {

    private static final String ATTRIBUTE = OutermostFilter.class.getName();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        var returned = new CompletableFuture<Boolean>();
        request.setAttribute(ATTRIBUTE, returned);
        try {
            chain.doFilter(request, response);
        } finally {
            returned.complete(true);
        }
    }

    /** Complete already for a request that has not passed this filter. */
    static CompletableFuture<?> returned(ServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof CompletableFuture<?> returned
                ? returned
                : CompletableFuture.completedFuture(true);
    }
}
