package offending.http;

import org.springframework.offending.Framework;

public final class UsesSpring {
    final Framework framework = new Framework();
}
