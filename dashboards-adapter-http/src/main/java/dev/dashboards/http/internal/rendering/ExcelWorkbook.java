package dev.dashboards.http.internal.rendering;

import dev.dashboards.domain.internal.text.CaseFolding;
import dev.dashboards.domain.render.Sheet;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Streams an Excel workbook, one sheet after another. */
final class ExcelWorkbook {
    static final String CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int MAX_NAME_LENGTH = 31;

    private final Workbook workbook;
    private final ZoneId zone;

    /** In folded case, as Excel compares them. It keeps this one for itself. */
    private final Set<String> names = new HashSet<>(Set.of("history"));

    private @Nullable ExcelSheet current;

    ExcelWorkbook(OutputStream out, ZoneId zone) {
        this.workbook = new Workbook(out, "Dashboards", null);
        this.zone = zone;
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
    }

    /** Ends the sheet before it. */
    Sheet startSheet(String title) {
        finishSheet();
        current = new ExcelSheet(() -> workbook.newWorksheet(freeName(title)), zone);
        return current;
    }

    void finish() throws IOException {
        finishSheet();
        workbook.finish();
    }

    private void finishSheet() {
        if (current != null) {
            current.finish();
        }
    }

    /** Excel refuses a file in which a name is too long, holds certain signs, or starts or ends with an apostrophe. */
    private String freeName(String title) {
        String clean = title.replaceAll("[\\\\/?*\\[\\]:\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            String start = clean.substring(0, Math.min(clean.length(), MAX_NAME_LENGTH - suffix.length()))
                    .replaceAll("^[' ]+|[' \\p{Cs}]+$", "");
            String name = (start.isEmpty() ? "Sheet" : start) + suffix;
            if (names.add(CaseFolding.fold(name))) {
                return name;
            }
        }
    }
}
