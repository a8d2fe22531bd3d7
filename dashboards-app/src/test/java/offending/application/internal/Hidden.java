package offending.application.internal;

public record Hidden() {}
