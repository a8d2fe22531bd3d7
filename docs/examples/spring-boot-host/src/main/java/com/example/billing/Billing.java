package com.example.billing;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Run it with DATABASE_URL and EXAMPLE_PASSWORD set, and sign in at http://127.0.0.1:8080/ as ada@acme or bo@globex. */
@SpringBootApplication
public class Billing {

    public static void main(String[] args) {
        SpringApplication.run(Billing.class, args);
    }
}
