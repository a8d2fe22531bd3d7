package dev.dashboards.domain.registration;

/**
 * A widget that an app has registered for its tenant.
 *
 * @param json the document, which was valid when it was stored
 */
public record Registration(RegistrationId id, String json) {}
