/**
 * Widget kinds that other apps contribute. An app stores a {@link dev.dashboards.domain.registration.Registration}
 * under a {@link dev.dashboards.domain.registration.RegistrationId}. The host can say where an
 * {@link dev.dashboards.domain.registration.App} is and whether it is trusted, and can offer a
 * {@link dev.dashboards.domain.registration.HomeFeature} until the app registers its own widget.
 */
@NullMarked
package dev.dashboards.domain.registration;

import org.jspecify.annotations.NullMarked;
