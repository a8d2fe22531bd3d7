package dev.dashboards.app.sharing;

import dev.dashboards.app.support.Client;
import dev.dashboards.app.support.Reply;

/** A shared dashboard, from both sides. */
record Link(Client owner, String dashboard, String sharePath, String token) {

    static String sharesOf(Client owner, String dashboard) {
        return "/api/dashboards/uid/" + owner.get(dashboard).text("/uid") + "/public-dashboards";
    }

    /** An enabled share with further members. */
    static Link to(Client owner, String dashboard, String members) {
        String shares = sharesOf(owner, dashboard);
        Reply share = owner.post(shares, "{'isEnabled': true" + (members.isEmpty() ? "" : ", " + members) + "}")
                .expect(200);
        return new Link(owner, dashboard, shares + "/" + share.text("/uid"), share.text("/accessToken"));
    }

    String api() {
        return "/api/public/dashboards/" + token;
    }

    Client viewer() {
        return new Client(owner.url());
    }

    Reply render(String request) {
        return viewer().post(api() + "/render", request);
    }

    String widget(int index) {
        return api() + "/widgets/" + owner.get(dashboard).text("/widgets/" + index + "/id");
    }

    Reply change(String members) {
        return owner.patch(sharePath, "{" + members + "}");
    }
}
