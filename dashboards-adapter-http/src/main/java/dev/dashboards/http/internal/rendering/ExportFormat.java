package dev.dashboards.http.internal.rendering;

import dev.dashboards.domain.internal.text.Slugs;
import dev.dashboards.domain.render.Sheet;
import dev.dashboards.http.internal.exchange.QueryParameters;
import dev.dashboards.http.internal.exchange.Replies;
import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sends data as a file. It is written whole first: a query that fails half way is then an error and not a short file,
 * and a slow client holds no database connection.
 */
public enum ExportFormat {
    CSV,
    XLSX;

    /** The format that the parameter {@code format} names, which must be one of those given. The first is the default. */
    public static ExportFormat of(Context context, ExportFormat... offered) {
        var parameters = new QueryParameters(context);
        return parameters.finish(() -> parameters
                .parsed(
                        "format",
                        name -> Stream.of(offered)
                                .filter(format -> format.name().equalsIgnoreCase(name))
                                .findAny(),
                        "must be "
                                + Stream.of(offered)
                                        .map(ExportFormat::extension)
                                        .collect(Collectors.joining(" or ")))
                .orElse(offered[0]));
    }

    /** Sends one sheet in the format that the request asks for. */
    public static void sendSheet(Context context, String title, ZoneId zone, Consumer<Sheet> export) {
        if (of(context, CSV, XLSX) == XLSX) {
            sendWorkbook(context, title, zone, sheets -> export.accept(sheets.apply(title)));
            return;
        }
        Replies.write(context, 200, "text/csv; charset=utf-8", out -> {
            var buffered = new BufferedWriter(out);
            export.accept(new CsvSheet(buffered, zone));
            buffered.flush();
        });
        CSV.attach(context, title);
    }

    /** Sends a workbook. The export is given a function that starts a sheet with a title. */
    public static void sendWorkbook(
            Context context, String title, ZoneId zone, Consumer<Function<String, Sheet>> export) {
        Replies.writeCompressed(context, ExcelWorkbook.CONTENT_TYPE, out -> {
            var workbook = new ExcelWorkbook(out, zone);
            export.accept(workbook::startSheet);
            workbook.finish();
        });
        XLSX.attach(context, title);
    }

    private void attach(Context context, String title) {
        context.header(
                "Content-Disposition",
                "attachment; filename=\"" + Slugs.of(title, "export") + "." + extension() + "\"");
    }

    private String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
