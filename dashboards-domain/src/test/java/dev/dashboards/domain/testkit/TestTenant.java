package dev.dashboards.domain.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.dashboard.Content;
import dev.dashboards.domain.dashboard.Dashboard;
import dev.dashboards.domain.dashboard.DashboardRef;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Origin;
import dev.dashboards.domain.dashboard.PageBinding;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.grid.Layout;
import dev.dashboards.domain.share.AccessToken;
import dev.dashboards.domain.share.Share;
import dev.dashboards.domain.share.ShareSettings;
import dev.dashboards.domain.store.Audience;
import dev.dashboards.domain.store.Store;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A tenant that no other test uses, with shorthands for writing to a store as that tenant. */
public record TestTenant(Store store, String name) {

    /** It has microseconds, which a store must keep. */
    public static final Stamp STAMP = new Stamp("ada", Instant.parse("2026-04-01T10:00:00.123456Z"));

    public TestTenant(Store store) {
        this(store, "tenant-" + UUID.randomUUID());
    }

    /** Content without widgets. */
    public static Content named(String name) {
        return Content.blank(name, Layout.DEFAULT);
    }

    /** Names a new dashboard. A null uid stands for a random one. */
    public Identity identity(@Nullable String uid) {
        return Identity.create(name, store.dashboards().nextNumber(), uid);
    }

    /** A dashboard that is not stored yet. */
    public static Dashboard draft(Identity identity, Content content) {
        return Dashboard.draft(identity, Origin.TENANT, content, STAMP);
    }

    /** Stores a dashboard, which must succeed. */
    public Dashboard add(Dashboard dashboard) {
        assertThat(store.dashboards().add(dashboard))
                .as("the dashboard was added")
                .isTrue();
        return dashboard;
    }

    /** Stores an empty dashboard. */
    public Dashboard add(String dashboardName) {
        return add(draft(identity(null), named(dashboardName)));
    }

    /** Stores the grid of a page, named by its path and owner. */
    public Dashboard addGrid(String path, @Nullable String owner) {
        return add(draft(identity(null).on(new PageBinding(path, owner)), named(path + " of " + owner)));
    }

    /** Changes a dashboard that must exist, and keeps all its versions. */
    public Dashboard update(Dashboard dashboard, UnaryOperator<Dashboard> change) {
        return store.dashboards().update(name, dashboard.id(), 0, change).orElseThrow();
    }

    /** Saves empty content with that name as a new version. */
    public Dashboard rename(Dashboard dashboard, String newName) {
        return update(dashboard, before -> before.save(named(newName), STAMP, "Renamed"));
    }

    /** Reads a dashboard again. */
    public Optional<Dashboard> find(Dashboard dashboard) {
        return store.dashboards().find(name, DashboardRef.id(dashboard.id()));
    }

    /** Returns whether the dashboard existed. */
    public boolean delete(Dashboard dashboard) {
        return store.dashboards().delete(name, dashboard.id(), newest -> {});
    }

    /** Sees all the tenant's dashboards that are on no page. */
    public Audience everything() {
        return new Audience(name, null, "ada", Set.of());
    }

    /** Sees one dashboard. */
    public Audience only(Dashboard dashboard) {
        return new Audience(name, Set.of(dashboard.uid()), "ada", Set.of());
    }

    /** A share with a random token that is not stored yet. */
    public Share share(Dashboard dashboard, String uid, ShareSettings settings) {
        var mark = new Share.Mark(store.shares().numberOf(name, STAMP.by()), STAMP.at());
        return new Share(dashboard.identity(), uid, AccessToken.random(), settings, mark, mark);
    }

    /** Stores a paused share. */
    public Share addShare(Dashboard dashboard, String uid) {
        Share share = share(dashboard, uid, ShareSettings.DEFAULT);
        store.shares().add(share);
        return share;
    }

    /** Stores an annotation between two epoch seconds. */
    public Annotation annotate(Dashboard dashboard, long from, long to, String text) {
        var note = new Note(Instant.ofEpochSecond(from), Instant.ofEpochSecond(to), text, List.of());
        return store.annotations().add(dashboard.identity(), note, STAMP).orElseThrow();
    }
}
