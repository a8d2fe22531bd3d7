package dev.dashboards.jdbi.store;

import dev.dashboards.domain.annotation.Annotation;
import dev.dashboards.domain.annotation.Note;
import dev.dashboards.domain.annotation.Span;
import dev.dashboards.domain.dashboard.Identity;
import dev.dashboards.domain.dashboard.Stamp;
import dev.dashboards.domain.store.AnnotationStore;
import dev.dashboards.domain.store.Audience;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** The rows of {@code annotation}. */
record StoredAnnotations(Database database, StorageQuota quota) implements AnnotationStore {

    private static final String SELECT = """
            select d.tenant, d.id, d.number, d.uid, d.page, d.page_owner,
              a.annotation_id, a.starts_at, a.ends_at, a.text, a.tags, a.created_by, a.created_at
            from dashboards.annotation a join dashboards.dashboard d on d.id = a.dashboard_id where\s""";
    private static final String BYTES =
            StorageUsage.ROW_BYTES + " + octet_length(text) + octet_length(array_to_string(tags, ''))";
    private static final String IN_SPAN = """
             and a.ends_at >= coalesce(cast(:from as timestamptz), '-infinity')
            and a.starts_at <= coalesce(cast(:to as timestamptz), 'infinity')
            and case when :any then a.tags && cast(:wanted as text[]) else a.tags @> cast(:wanted as text[]) end
            order by a.starts_at desc, a.annotation_id desc limit :limit
            """;

    @Override
    public Optional<Annotation> add(Identity dashboard, Note note, Stamp created) {
        return database.write(handle -> {
            if (!DashboardRows.hold(handle, dashboard)) {
                return Optional.empty();
            }
            long id = handle.createQuery("""
                            insert into dashboards.annotation (dashboard_id, starts_at, ends_at, text, tags, created_by, created_at)
                            values (:dashboard, :start, :end, :text, :tags, :by, :at)
                            returning annotation_id
                            """)
                    .bind("dashboard", dashboard.id())
                    .bind("start", Columns.timestamp(note.time()))
                    .bind("end", Columns.timestamp(note.end()))
                    .bind("text", note.text())
                    .bindArray("tags", String.class, note.tags())
                    .bind("by", created.by())
                    .bind("at", Columns.timestamp(created.at()))
                    .mapTo(long.class)
                    .one();
            new StorageUsage(handle, dashboard).add(usageOf(handle, id)).save(quota);
            return Optional.of(new Annotation(id, dashboard, note, created));
        });
    }

    @Override
    public Optional<Annotation> find(String tenant, long id) {
        return database.read(handle -> handle.select(SELECT + "d.tenant = ? and a.annotation_id = ?", tenant, id)
                .map((row, context) -> annotationOf(row))
                .findOne());
    }

    @Override
    public List<Annotation> listOf(Identity dashboard, Span span) {
        return database.read(handle ->
                within(span, sql -> handle.createQuery(sql).bind("id", dashboard.id()), "d.id = :id"));
    }

    @Override
    public List<Annotation> list(Audience audience, Span span) {
        return database.read(
                handle -> within(span, sql -> new SummaryRows(handle).visibleTo(audience, sql), SummaryRows.VISIBLE));
    }

    @Override
    public Optional<Annotation> update(Annotation annotation, UnaryOperator<Note> change) {
        return database.write(handle -> {
            if (!DashboardRows.hold(handle, annotation.dashboard())) {
                return Optional.empty();
            }
            return handle.select(SELECT + "a.annotation_id = ? for update of a", annotation.id())
                    .map((row, context) -> annotationOf(row))
                    .findOne()
                    .map(old -> {
                        Note note = change.apply(old.note());
                        var usage = new StorageUsage(handle, old.dashboard()).remove(usageOf(handle, old.id()));
                        handle.createUpdate(
                                        "update dashboards.annotation set starts_at = :start, ends_at = :end, text = :text, tags = :tags where annotation_id = :id")
                                .bind("id", old.id())
                                .bind("start", Columns.timestamp(note.time()))
                                .bind("end", Columns.timestamp(note.end()))
                                .bind("text", note.text())
                                .bindArray("tags", String.class, note.tags())
                                .execute();
                        usage.add(usageOf(handle, old.id())).save(quota);
                        return new Annotation(old.id(), old.dashboard(), note, old.created());
                    });
        });
    }

    @Override
    public void delete(Annotation annotation) {
        database.write(handle -> {
            if (DashboardRows.hold(handle, annotation.dashboard())) {
                var usage = new StorageUsage(handle, annotation.dashboard());
                handle.select(
                                "delete from dashboards.annotation where annotation_id = ? returning created_by, "
                                        + BYTES,
                                annotation.id())
                        .map(StorageUsage.Entry::of)
                        .forEach(usage::remove);
                usage.save(quota);
            }
            return true;
        });
    }

    private static StorageUsage.Entry usageOf(Handle handle, long id) {
        return handle.select("select created_by, " + BYTES + " from dashboards.annotation where annotation_id = ?", id)
                .map(StorageUsage.Entry::of)
                .one();
    }

    private static List<Annotation> within(Span span, Function<String, Query> query, String condition) {
        Function<String, Query> bound = sql -> query.apply(sql)
                .bind("from", Columns.timestamp(span.from()))
                .bind("to", Columns.timestamp(span.to()))
                .bindArray("wanted", String.class, span.tags())
                .bind("any", span.matchAny() && !span.tags().isEmpty())
                .bind("limit", span.limit());
        String select = SELECT + condition + IN_SPAN;
        ListMemory.reserve(bound, select, "octet_length(text) + " + ListMemory.TAGS);
        return bound.apply(select).map((row, context) -> annotationOf(row)).list();
    }

    private static Annotation annotationOf(ResultSet row) throws SQLException {
        return new Annotation(
                row.getLong("annotation_id"),
                SummaryRows.identityOf(row),
                new Note(
                        Columns.instant(row, "starts_at"),
                        Columns.instant(row, "ends_at"),
                        row.getString("text"),
                        Columns.texts(row, "tags")),
                Columns.stamp(row, "created"));
    }
}
