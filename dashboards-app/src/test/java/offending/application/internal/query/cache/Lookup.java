package offending.application.internal.query.cache;

public class Lookup {}
