package dev.dashboards.app.init;

import dev.dashboards.app.config.Configuration;
import dev.dashboards.app.database.DatabaseAddress;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The configuration's one source, with variables in place of its secrets. */
final class SourceProposal {
    static final String NAME = "main";

    private static final Pattern SECRET_PARAMETER =
            Pattern.compile("(?i)[^=]*(password|secret|token|credential|headers)[^=]*=.*");

    private SourceProposal() {}

    /** Returns the variables with their values, the password's first. */
    static Map<String, String> write(Yaml yaml, DatabaseAddress address) {
        String[] parts = address.url().split("\\?", 2);
        String password = address.password();
        Map<String, String> inUrl = new LinkedHashMap<>();
        var parameters = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String parameter : parts.length > 1 ? parts[1].split("&", -1) : new String[0]) {
            String name = parameter.replaceFirst("=.*", "");
            String value = parameter.replaceFirst("[^=]*=?", "");
            if (name.equals("password")) {
                password = Vendor.of(address.dialect()).decoded(value);
            } else if (SECRET_PARAMETER.matcher(parameter).matches()) {
                String variable =
                        "DASHBOARDS_SOURCE_" + name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
                inUrl.put(variable, value);
                parameters.add(name + "=${" + variable + "}");
            } else {
                parameters.add(Configuration.literal(parameter));
            }
        }
        yaml.line("sources:").line("  %s:", NAME).line("    url: %s", new Yaml.Variables(parts[0] + parameters));
        Map<String, String> variables = new LinkedHashMap<>();
        if (password != null) {
            variables.put(Proposal.PASSWORD_VARIABLE, password);
            yaml.comment("    ", "The password is not written here. The server reads it from this variable.")
                    .line("    password: ${" + Proposal.PASSWORD_VARIABLE + "}");
        }
        variables.putAll(inUrl);
        return variables;
    }
}
