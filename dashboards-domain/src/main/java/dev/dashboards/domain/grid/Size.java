package dev.dashboards.domain.grid;

/** A number of columns and of rows. */
public record Size(int width, int height) {}
