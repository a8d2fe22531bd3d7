package dev.dashboards.http.internal.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OutermostFilterTest {

    private final Map<Object, Object> attributes = new HashMap<>();
    private final ServletRequest request = (ServletRequest) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ServletRequest.class},
            (proxy, method, arguments) -> method.getName().equals("setAttribute")
                    ? attributes.put(arguments[0], arguments[1])
                    : attributes.get(arguments[0]));

    @Test
    void aRequestWaitsUntilTheFiltersHaveReturnedEvenIfOneFails() {
        assertThatThrownBy(() -> new OutermostFilter().doFilter(request, null, (inner, response) -> {
                    assertThat(OutermostFilter.returned(inner)).isNotDone();
                    throw new IOException("failed");
                }))
                .hasMessage("failed");
        assertThat(OutermostFilter.returned(request)).isDone();
    }

    @Test
    void withoutTheFilterNothingWaits() {
        assertThat(OutermostFilter.returned(request)).isDone();
    }
}
