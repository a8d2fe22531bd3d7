package offending.app;

public record ReachesInside(offending.application.internal.Hidden hidden) {}
