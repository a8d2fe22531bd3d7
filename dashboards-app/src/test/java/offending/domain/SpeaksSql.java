package offending.domain;

import java.sql.Connection;

public record SpeaksSql(Connection connection) {}
