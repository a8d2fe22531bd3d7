package dev.dashboards.http.internal.grids;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dashboards.application.grid.GridViolation;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Replies;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Optional;

/** Error bodies as OpenProject's clients expect them. */
final class HalErrors {

    static final String HAL = "application/hal+json";

    private HalErrors() {}

    static void reply(Context context, ApiException failure) {
        boolean aboutBody =
                failure.faults().stream().anyMatch(fault -> fault.member().equals("body"));
        ObjectNode body = switch (failure.status()) {
            case 400 ->
                aboutBody
                        ? error("InvalidRequestBody", "The request body was not a single JSON object.")
                        : error("InvalidQuery", "")
                                .set(
                                        "message",
                                        JsonNodeFactory.instance.arrayNode().add(failure.detail()));
            case 401, 403 ->
                error(
                        "MissingPermission",
                        "You are not authorized to " + (context.method().equals(HandlerType.GET) ? "view" : "access")
                                + " this resource.");
            case 405 -> error("MethodNotAllowed", failure.detail());
            case 404 -> error("NotFound", "The requested resource could not be found.");
            case 412 -> error("UpdateConflict", failure.detail());
            case 408, 413 -> error("InvalidRequestBody", failure.detail());
            case 429 -> error("TooManyRequests", failure.detail());
            default -> error("InternalServerError", failure.detail());
        };
        if (aboutBody) {
            body.withObject("/_embedded/details").put("reason", failure.detail());
        }
        Replies.json(context, failure.status() == 401 ? 403 : failure.status(), HAL, body);
    }

    static ObjectNode of(List<GridViolation> violations) {
        if (violations.size() == 1) {
            return of(violations.get(0));
        }
        ObjectNode multiple = error("MultipleErrors", "Multiple field constraints have been violated.");
        multiple.withArray("/_embedded/errors")
                .addAll(violations.stream().map(HalErrors::of).toList());
        return multiple;
    }

    private static ObjectNode of(GridViolation violation) {
        ObjectNode error = error(
                violation.equals(GridViolation.PAGE_READ_ONLY) ? "PropertyIsReadOnly" : "PropertyConstraintViolation",
                violation.message());
        ObjectNode details = error.withObject("/_embedded/details").put("attribute", violation.attribute());
        Optional.ofNullable(violation.widgetIndex()).ifPresent(index -> details.put("widgetIndex", index));
        return error;
    }

    private static ObjectNode error(String name, String message) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("_type", "Error")
                .put("errorIdentifier", "urn:openproject-org:api:v3:errors:" + name)
                .put("message", message);
    }
}
