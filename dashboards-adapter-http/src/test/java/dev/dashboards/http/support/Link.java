package dev.dashboards.http.support;

/** A shared dashboard, from both sides. */
public record Link(Client owner, String dashboard, String sharePath, String token) {

    public static String sharesOf(Client owner, String dashboard) {
        return "/api/dashboards/uid/" + owner.get(dashboard).text("/uid") + "/public-dashboards";
    }

    /** An enabled share with further members. */
    public static Link to(Client owner, String dashboard, String members) {
        String shares = sharesOf(owner, dashboard);
        Reply share = owner.post(shares, "{'isEnabled': true" + (members.isEmpty() ? "" : ", " + members) + "}")
                .expect(200);
        return new Link(owner, dashboard, shares + "/" + share.text("/uid"), share.text("/accessToken"));
    }

    public String api() {
        return "/api/public/dashboards/" + token;
    }

    public Client viewer() {
        return new Client(owner.url());
    }

    public Reply render(String request) {
        return viewer().post(api() + "/render", request);
    }

    public String widget(int index) {
        return api() + "/widgets/" + owner.get(dashboard).text("/widgets/" + index + "/id");
    }

    public Reply change(String members) {
        return owner.patch(sharePath, "{" + members + "}");
    }
}
