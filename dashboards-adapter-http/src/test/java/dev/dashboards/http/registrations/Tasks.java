package dev.dashboards.http.registrations;

import dev.dashboards.http.support.Client;
import dev.dashboards.http.support.Reply;
import dev.dashboards.http.support.TestHost;

/** An app and a user of one new tenant. */
record Tasks(Client app, Client user) {

    static final String PATH = "/dash/api/widget-registrations/acme-example/tasks";
    static final String KIND = "acme-example/tasks";

    static Tasks at(TestHost server) {
        Client user = server.newTenant();
        return new Tasks(
                user.claim("sub", "the app")
                        .claim("app", "acme-example")
                        .permitted()
                        .header("Content-Type", "application/merge-patch+json"),
                user);
    }

    static String shortcut() {
        return "{'widget': {'type': 'shortcut', 'title': {'fr': 'Tâches', 'en': 'Tasks', 'de': 'Aufgaben'}, 'icon': {'url': 'https://example.com/t.svg'},"
                + " 'target': {'url': '/tasks?open'}, 'query': {'badge': {'url': '/tasks/count'}}}}";
    }

    Tasks registered() {
        app.patch(PATH, shortcut()).expect(200);
        return this;
    }

    Reply patchWidget(String members) {
        return app.patch(PATH, "{'widget': {" + members + "}}");
    }

    /** Returns the path of a new dashboard that holds the widget. */
    String place(String config, String members) {
        String dashboard = user.blank("Apps");
        user.post(
                        dashboard + "/widgets",
                        Client.widget(KIND, config, "'titleLocalizationKey': '" + KIND + "'" + members))
                .expect(201);
        return dashboard;
    }
}
