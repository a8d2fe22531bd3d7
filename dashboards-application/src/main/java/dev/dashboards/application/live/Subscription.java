package dev.dashboards.application.live;

/** Watching that is under way. Closing it twice does no harm. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
