package dev.dashboards.app.support;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import dev.dashboards.http.token.AuthenticationLog;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** Reads what servers in this JVM write to the {@link AuthenticationLog}. */
public final class AuthenticationLines {
    private AuthenticationLines() {}

    /** The lines that are written while the action runs. */
    public static List<String> during(Runnable action) {
        List<String> lines = new CopyOnWriteArrayList<>();
        var appender = new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
                lines.add(event.getFormattedMessage());
            }
        };
        var logger = (Logger) LoggerFactory.getLogger(AuthenticationLog.class);
        appender.start();
        logger.addAppender(appender);
        try {
            action.run();
        } finally {
            logger.detachAppender(appender);
        }
        return lines;
    }
}
