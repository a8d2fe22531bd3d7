package dev.dashboards.http.internal.registrations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashboards.application.Dashboards;
import dev.dashboards.application.Registrations;
import dev.dashboards.application.internal.json.Trees;
import dev.dashboards.domain.registration.Registration;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.RateLimit;
import dev.dashboards.http.internal.exchange.RawJson;
import dev.dashboards.http.internal.exchange.RequestBodies;
import dev.dashboards.http.internal.exchange.RequestGuard;
import dev.dashboards.http.internal.exchange.Routes;
import java.util.List;

/** The routes of the widget registrations API. */
public record RegistrationsApi(Dashboards dashboards, RateLimit writeLimit) {

    public void addTo(Routes root) {
        Routes api = root.under("/dash/api");
        api.get("/widgets", call -> call.ok(dashboards.appWidgets(call.caller(), call.locale())));
        Routes app = api.under("/widget-registrations/{namespace}");
        app.get(
                "",
                call -> call.ok(registrations(call).list().stream()
                        .map(RegistrationsApi::listed)
                        .toList()));
        app.get(
                "/{widget}",
                call -> call.ok(
                        new RawJson(registrations(call).get(call.path("widget")).json())));
        app.patch("/{widget}", call -> {
            Registrations registrations = toWrite(call);
            String patch = RequestBodies.readObject(call.context(), true).toString();
            call.ok(new RawJson(registrations.patch(call.path("widget"), patch).json()));
        });
        app.delete("/{widget}", call -> {
            toWrite(call).delete(call.path("widget"));
            call.noContent();
        });
    }

    private Registrations toWrite(Call call) {
        Registrations registrations = registrations(call);
        writeLimit.admit(List.of(call.caller().tenant(), call.path("namespace")), call.context());
        return registrations;
    }

    private Registrations registrations(Call call) {
        if (call.caller().app().isEmpty()
                || RequestGuard.bearerToken(call.context()).isEmpty()) {
            call.context().header("WWW-Authenticate", "Bearer");
            throw new ApiException(
                    401, "This needs the bearer token of an app; a cookie or a user's token will not do.");
        }
        return dashboards.registrations(call.caller(), call.path("namespace"));
    }

    private static JsonNode listed(Registration registration) {
        return Trees.parse(registration.json(), "registration")
                .put("id", registration.id().kind());
    }
}
