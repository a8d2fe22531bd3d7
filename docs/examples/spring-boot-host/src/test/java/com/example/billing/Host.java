package com.example.billing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** An application that runs on a free port, with a database of its own. */
record Host(ConfigurableApplicationContext context) implements AutoCloseable {

    static final String PASSWORD = "secret";

    private static final EmbeddedPostgres POSTGRES = startPostgres();

    /** The classes hold further beans. None is a component, so the example's scan finds none of them by itself. */
    static Host start(List<Class<?>> classes, String... properties) {
        Stream<String> common = Stream.of(
                "server.port=0",
                "DATABASE_URL=" + newDatabase(),
                "EXAMPLE_PASSWORD=" + PASSWORD,
                "spring.main.banner-mode=off");
        return new Host(new SpringApplicationBuilder(classes.toArray(Class<?>[]::new))
                .run(Stream.concat(common, Stream.of(properties))
                        .map(property -> "--" + property)
                        .toArray(String[]::new)));
    }

    /** Returns its JDBC URL. */
    static String newDatabase() {
        String name = "host_" + UUID.randomUUID().toString().replace("-", "");
        new JdbcTemplate(POSTGRES.getPostgresDatabase()).execute("create database " + name);
        return POSTGRES.getJdbcUrl("postgres", name);
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    Visitor visitor() {
        return new Visitor(url(), "/analytics");
    }

    @Override
    public void close() {
        context.close();
    }

    private static EmbeddedPostgres startPostgres() {
        try {
            return EmbeddedPostgres.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
