package dev.dashboards.app.config;

import dev.dashboards.application.config.Section;
import dev.dashboards.application.config.Setting;
import dev.dashboards.http.HttpOptions;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jetty.util.InetAddressSet;

/**
 * How clients reach the server through a reverse proxy, and which of their requests are logged.
 *
 * @param publicUrl the address that browsers use, if it is not the one that the server listens on
 * @param trustedProxies the proxies whose {@code X-Forwarded-For} header is trusted
 * @param logsEveryRequest whether successful requests are logged too
 */
public record ProxySettings(Optional<URI> publicUrl, Predicate<InetAddress> trustedProxies, boolean logsEveryRequest) {
    private static final Pattern IP_ADDRESS = Pattern.compile(
            "((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)|[\\p{XDigit}:]*:[\\p{XDigit}:.]+");

    /** Parses a literal IP address, without a DNS lookup. */
    public static Optional<InetAddress> addressOf(String text) {
        try {
            return IP_ADDRESS.matcher(text).matches()
                    ? Optional.of(InetAddress.getAllByName(text)[0])
                    : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    static ProxySettings read(Section root, HttpOptions http) {
        Optional<URI> url = root.get("publicUrl").webAddress();
        url.map(address -> address.getRawPath().replaceFirst("/$", ""))
                .ifPresent(path -> root.get("publicUrl")
                        .require(
                                path.equals(http.basePath()) && url.get().getRawQuery() == null,
                                "must end in the basePath, '" + http.basePath()
                                        + "': the proxy has to pass the path on as it is"));
        var proxies = new InetAddressSet();
        for (Setting proxy : root.get("trustedProxies").items()) {
            proxy.required()
                    .parsed(range -> add(range, proxies), "must be an IP address, or a range such as 10.0.0.0/8");
        }
        return new ProxySettings(url, proxies, root.get("accessLog").flag().orElse(false));
    }

    private static Optional<String> add(String range, Set<String> proxies) {
        try {
            Optional<String> literal =
                    addressOf(range.replaceFirst("/\\d{1,3}$", "")).map(address -> range);
            literal.ifPresent(proxies::add);
            return literal;
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
