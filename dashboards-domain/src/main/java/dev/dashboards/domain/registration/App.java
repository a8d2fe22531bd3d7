package dev.dashboards.domain.registration;

import dev.dashboards.domain.fault.Faults;
import dev.dashboards.domain.fault.InvalidInputException;
import dev.dashboards.domain.internal.text.Addresses;
import org.jspecify.annotations.Nullable;

/**
 * What the host says about an app.
 *
 * @param baseUrl against which the paths in its widgets resolve, or null for the page's own origin
 * @param trusted whether its iframes keep their origin, and with it their cookies and storage
 */
public record App(String name, @Nullable String baseUrl, boolean trusted) {

    /**
     * Checks the members.
     *
     * @throws InvalidInputException if the name is blank, or the base URL is not an http or https URL
     */
    public App {
        var faults = new Faults();
        faults.require(!name.isBlank(), "name", "must not be empty");
        faults.require(baseUrl == null || Addresses.isWeb(baseUrl), "baseUrl", "must be an http or https URL");
        faults.throwIfAny();
    }
}
