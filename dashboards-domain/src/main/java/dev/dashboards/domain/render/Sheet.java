package dev.dashboards.domain.render;

import dev.dashboards.domain.data.Row;
import java.util.List;

/** Receives an export: first its headings, then its rows. */
public interface Sheet {

    void headings(List<String> names);

    void row(Row row);
}
