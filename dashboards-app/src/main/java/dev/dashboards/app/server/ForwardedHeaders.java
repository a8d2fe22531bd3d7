package dev.dashboards.app.server;

import static java.util.Objects.requireNonNullElse;

import dev.dashboards.app.config.ProxySettings;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies forwarded headers, so that requests show the client's address and the server's public URL. */
record ForwardedHeaders(ProxySettings settings) {
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::\\d+)?|([\\d.]+):\\d+");

    void addTo(JavalinConfig config) {
        config.contextResolver.ip = this::clientOf;
        settings.publicUrl().ifPresent(url -> {
            config.contextResolver.scheme = context -> url.getScheme();
            config.contextResolver.host = context -> url.getRawAuthority();
        });
    }

    /**
     * Each proxy appends the address that it saw. The last untrusted one is the client; those before it may be forged.
     */
    private String clientOf(Context context) {
        String client = bare(context.req().getRemoteAddr());
        List<String> hops = Collections.list(context.req().getHeaders("X-Forwarded-For")).stream()
                .flatMap(header -> Arrays.stream(header.split(",", -1)))
                .map(ForwardedHeaders::bare)
                .toList();
        for (int i = hops.size() - 1;
                i >= 0
                        && ProxySettings.addressOf(client)
                                .filter(settings.trustedProxies())
                                .isPresent()
                        && ProxySettings.addressOf(hops.get(i)).isPresent();
                i--) {
            client = hops.get(i);
        }
        return client;
    }

    private static String bare(String address) {
        Matcher parts = WITH_PORT.matcher(address.strip());
        return parts.matches() ? requireNonNullElse(parts.group(1), parts.group(2)) : address.strip();
    }
}
