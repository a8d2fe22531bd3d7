package dev.dashboards.domain.render;

/** A snapshot whose figures can be downloaded. */
public interface Exportable {

    void exportTo(Sheet sheet);
}
