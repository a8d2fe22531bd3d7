package dev.dashboards.http.internal.rendering;

import dev.dashboards.domain.internal.text.Slugs;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.http.internal.exchange.Replies;
import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.time.ZoneId;
import java.util.function.Consumer;

/**
 * Sends a widget's data as a file. It is written whole first: a query that fails half way is then an error and not a
 * short file, and a slow client holds no database connection.
 */
public final class CsvExport {

    private CsvExport() {}

    public static void send(Context context, String title, ZoneId zone, Consumer<Sheet> export) {
        Replies.write(context, 200, "text/csv; charset=utf-8", out -> {
            var buffered = new BufferedWriter(out);
            export.accept(new CsvSheet(buffered, zone));
            buffered.flush();
        });
        context.header("Content-Disposition", "attachment; filename=\"" + Slugs.of(title, "export") + ".csv\"");
    }
}
