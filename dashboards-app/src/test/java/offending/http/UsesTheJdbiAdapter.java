package offending.http;

public record UsesTheJdbiAdapter(offending.jdbi.UsesTheHttpAdapter store) {}
