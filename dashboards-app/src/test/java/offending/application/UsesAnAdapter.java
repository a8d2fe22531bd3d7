package offending.application;

public record UsesAnAdapter(offending.jdbi.UsesTheHttpAdapter store) {}
