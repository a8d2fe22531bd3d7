package com.example.billing;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** The application's own login. A user's name ends in their account. */
@Configuration
class Login {

    @Bean
    UserDetailsService users(@Value("${example.password}") String password) {
        String encoded =
                PasswordEncoderFactories.createDelegatingPasswordEncoder().encode(password);
        return new InMemoryUserDetailsManager(
                User.withUsername("ada@acme").password(encoded).build(),
                User.withUsername("bo@globex").password(encoded).build());
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        // The library refuses writes from other origins itself, and its pages send no CSRF token.
        return http.csrf(csrf -> csrf.ignoringRequestMatchers("/analytics/**"))
                .authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .formLogin(form -> form.defaultSuccessUrl("/analytics/", true))
                .build();
    }
}
