package dev.dashboards.jdbi.dialect;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds row-level security that works against a query's declaration. Neither kind of mistake fails: one shows no rows, and the
 * other those of everyone.
 *
 * @param settings the names of the source's session settings
 */
record PostgresRowSecurity(Sql table, Set<String> settings, SqlSession session) {
    private static final String INSUFFICIENT_PRIVILEGE = "42501";
    private static final Pattern SETTING = Pattern.compile("current_setting\\('([^']+)'");

    /** Reading has locked every table behind the query, also through views. */
    private static final String SECURED =
            "select c.oid::regclass::text from pg_class c where c.relrowsecurity and c.oid in"
                    + " (select relation from pg_locks where pid = pg_backend_pid()) order by 1";

    List<String> warnings() {
        session.lookUp(Sql.of("select 1 from {0} where false", table));
        List<String> secured = session.lookUp(Sql.of(SECURED));
        if (secured.isEmpty()) {
            return List.of();
        }
        String names = String.join(", ", secured);
        if (settings.isEmpty()) {
            return session.lookUp(Sql.of("select 1 from {0} limit 1", table)).isEmpty() && isEnforced()
                    ? List.of("shows no row to this database user, under the row-level security of " + names
                            + "; if a policy reads a setting, add that to the source's sessionSettings")
                    : List.of();
        }
        List<String> hidden =
                secured.stream().flatMap(name -> whyAllHidden(name).stream()).toList();
        return isEnforced()
                ? hidden
                : List.of(
                        "shows every caller the same rows, because the row-level security of " + names
                                + " does not apply: it is read"
                                + " as its owner, as a superuser or with BYPASSRLS, perhaps through a view that lacks security_invoker");
    }

    /** With {@code row_security} off, a statement fails if a policy would apply to it. That ends the transaction. */
    private boolean isEnforced() {
        session.lookUp(Sql.of("select set_config('row_security', 'off', true)"));
        try {
            session.query(Sql.of("select 1 from {0} where false", table), 0, row -> {});
            return false;
        } catch (SQLException e) {
            if (INSUFFICIENT_PRIVILEGE.equals(e.getSQLState())) {
                return true;
            }
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** There is no caller to try, so it goes by the policies' text. A row needs one permissive policy and all restrictive ones. */
    private Optional<String> whyAllHidden(String name) {
        List<String> permissive = policiesOf(name, true);
        if (permissive.isEmpty()) {
            return Optional.of("shows no row, because " + name + " has no policy that lets this database user select");
        }
        boolean isAnyUsable =
                permissive.stream().anyMatch(policy -> unsetIn(policy).findAny().isEmpty());
        List<String> unset = Stream.concat(
                        isAnyUsable ? Stream.empty() : permissive.stream(), policiesOf(name, false).stream())
                .flatMap(this::unsetIn)
                .distinct()
                .toList();
        return unset.isEmpty()
                ? Optional.empty()
                : Optional.of("may show no row, because a policy of " + name + " reads " + String.join(", ", unset)
                        + ", which the source's sessionSettings lack");
    }

    /** Through a view, policies apply to its owner. So roles count only where this user reads the table itself. */
    private List<String> policiesOf(String name, boolean arePermissive) {
        return session.lookUp(Sql.of(
                "select pg_get_expr(polqual, polrelid) from pg_policy where polrelid::regclass::text = {0} and polpermissive = {1}"
                        + " and polcmd in ('r', '*') and polqual is not null and (not has_any_column_privilege(polrelid, 'select')"
                        + " or exists (select from unnest(polroles) as role"
                        + " where case when role = 0 then true else pg_has_role(role, 'usage') end))",
                Sql.parameter(name), Sql.parameter(arePermissive)));
    }

    private Stream<String> unsetIn(String policy) {
        return SETTING.matcher(policy)
                .results()
                .map(found -> found.group(1))
                .filter(name -> settings.stream().noneMatch(name::equalsIgnoreCase))
                .filter(name -> session.lookUp(
                                Sql.of("select 1 where current_setting({0}, true) <> ''", Sql.parameter(name)))
                        .isEmpty());
    }
}
