package dev.dashboards.application.live;

/** A listener's registration for a dashboard's changes. Closing it twice does no harm. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
