package dev.dashboards.http.internal.rendering;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashboards.domain.internal.text.Slugs;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.http.internal.exchange.TemporaryFiles;
import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.ZoneId;
import java.util.function.Consumer;

/**
 * Sends a widget's data as a file. It is written to disk first: a query that fails half way is then an error and not a
 * short file, and a slow client holds no database connection.
 */
public final class CsvExport {

    private CsvExport() {}

    public static void send(Context context, String title, ZoneId zone, Consumer<Sheet> export) {
        try {
            FileChannel file = TemporaryFiles.open();
            try {
                var out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(file), UTF_8));
                export.accept(new CsvSheet(out, zone));
                out.flush();
                file.position(0);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
            // Javalin closes the stream, which deletes the file.
            context.contentType("text/csv; charset=utf-8")
                    .header("Cache-Control", "no-store")
                    .header("Content-Disposition", "attachment; filename=\"" + Slugs.of(title, "export") + ".csv\"")
                    .result(Channels.newInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
