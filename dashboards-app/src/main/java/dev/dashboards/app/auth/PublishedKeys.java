package dev.dashboards.app.auth;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Checks signatures with the keys at a JWKS address. */
final class PublishedKeys {

    private static final int MAX_BYTES = 500_000;
    private static final long MIN_REFETCH_MILLIS = 5_000;

    private PublishedKeys() {}

    /** The keys are kept for five minutes, or for an hour while the address fails. An unknown key makes it ask again. */
    static JWSKeySelector<SecurityContext> at(URI address, List<String> algorithms) {
        try {
            return new JWSVerificationKeySelector<>(
                    algorithms.stream().map(JWSAlgorithm::parse).collect(Collectors.toSet()),
                    JWKSourceBuilder.create(
                                    address.toURL(),
                                    new DefaultResourceRetriever(
                                            ProviderRequests.TIMEOUT_MILLIS,
                                            ProviderRequests.TIMEOUT_MILLIS,
                                            MAX_BYTES))
                            .refreshAheadCache(false)
                            .rateLimited(MIN_REFETCH_MILLIS)
                            .outageTolerant(TimeUnit.HOURS.toMillis(1))
                            .build());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(address + " is no URL.", e);
        }
    }
}
