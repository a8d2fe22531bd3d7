package offending.jdbi;

public record UsesTheHttpAdapter(offending.http.UsesTheJdbiAdapter routes) {}
