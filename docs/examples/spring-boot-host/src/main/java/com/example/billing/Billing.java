package com.example.billing;

import dev.dashboards.domain.access.Caller;
import dev.dashboards.domain.access.Permissions;
import dev.dashboards.http.Authenticator;
import java.util.Optional;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Billing {

    public static void main(String[] args) {
        SpringApplication.run(Billing.class, args);
    }

    /** A user's name ends in their tenant, as in ada@acme. */
    @Bean
    Authenticator authenticator() {
        return request -> Optional.ofNullable(request.req().getRemoteUser())
                .map(user -> Caller.builder(user, user.substring(user.indexOf('@') + 1))
                        .permissions(Permissions.MANAGE, Permissions.CATALOG_READ, Permissions.SHARE)
                        .build());
    }
}
