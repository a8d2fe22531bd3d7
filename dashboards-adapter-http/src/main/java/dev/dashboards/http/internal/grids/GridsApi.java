package dev.dashboards.http.internal.grids;

import dev.dashboards.application.Dashboards;
import dev.dashboards.application.GridEditor;
import dev.dashboards.application.GridView;
import dev.dashboards.application.Grids;
import dev.dashboards.application.grid.GridRequest;
import dev.dashboards.application.grid.InvalidGridException;
import dev.dashboards.http.internal.exchange.ApiException;
import dev.dashboards.http.internal.exchange.Call;
import dev.dashboards.http.internal.exchange.Replies;
import dev.dashboards.http.internal.exchange.RequestBodies;
import dev.dashboards.http.internal.exchange.Routes;
import io.javalin.http.Context;
import java.util.function.Consumer;

/** The routes of the grids API. */
public record GridsApi(Dashboards dashboards, Routes root, String routePrefix) {

    /** Where OpenProject's API is, of which only the grids exist here. */
    public static final String ROOT = "/api/v3";

    static final String PATH = ROOT + "/grids";

    public void add() {
        Routes routes = root.under(PATH).withErrors(HalErrors::reply);
        routes.get("", this::list);
        routes.post("", rejectingViolations(this::create));
        routes.post("/form", call -> {
            Grids grids = grids(call);
            hal(
                    call,
                    200,
                    new GridForms(bodies(call))
                            .forCreating(grids.tryCreate(request(call, false)), grids.editablePages()));
        });
        routes.get("/{number}", call -> grid(call, 200, grids(call).get(call.number("number"))));
        routes.patch(
                "/{number}",
                rejectingViolations(call -> grid(call, 200, editor(call).update(request(call, true)))));
        routes.post(
                "/{number}/form",
                call -> hal(
                        call,
                        200,
                        new GridForms(bodies(call))
                                .forUpdating(editor(call).tryUpdate(request(call, false)), call.number("number"))));
        routes.delete("/{number}", call -> {
            editor(call).delete();
            call.noContent();
        });
    }

    private void list(Call call) {
        var query = GridQuery.read(call.context(), basePath(call));
        hal(
                call,
                200,
                bodies(call)
                        .collection(
                                grids(call).list(query.onPage(), query.order(), query.skipped(), query.pageSize()),
                                query));
    }

    private void create(Call call) {
        GridView created = grids(call).create(request(call, true));
        call.context()
                .header(
                        "Location",
                        bodies(call)
                                .pathOf(created.dashboard().summary().identity().number()));
        grid(call, 201, created);
    }

    private void grid(Call call, int status, GridView grid) {
        hal(call.at(grid.dashboard().summary().version()), status, bodies(call).grid(grid));
    }

    private Grids grids(Call call) {
        return dashboards.grids(call.caller());
    }

    private GridEditor editor(Call call) {
        GridEditor editor = grids(call).edit(call.number("number"));
        return call.seenVersions().map(editor::ifVersion).orElse(editor);
    }

    private GridRequest request(Call call, boolean needsBody) {
        return GridRequests.read(RequestBodies.readObject(call.context(), needsBody), basePath(call));
    }

    private GridBodies bodies(Call call) {
        return new GridBodies(basePath(call), routePrefix, call.locale());
    }

    private String basePath(Call call) {
        return root.publicPath(call.context());
    }

    private static Consumer<Call> rejectingViolations(Consumer<Call> handler) {
        return call -> {
            try {
                handler.accept(call);
            } catch (InvalidGridException e) {
                hal(call, 422, HalErrors.of(e.violations()));
            }
        };
    }

    private static void hal(Call call, int status, Object body) {
        Replies.json(call.context(), status, HalErrors.HAL, body);
    }

    public static void replyWithError(Context context, ApiException error) {
        HalErrors.reply(context, error);
    }
}
