package dev.dashboards.http.internal.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.SecurityFilterChain;

/**
 * Lets public links past Spring Security, and leaves the application's rules in force for everything else.
 *
 * <p>Boot's default filter chains, and Spring Security's own, back off if they find any other. So this is applied last, and
 * adds its chain only beside one that is there already.
 */
@AutoConfiguration(after = DashboardsAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass({SecurityFilterChain.class, HttpSecurity.class})
@ConditionalOnBean(Setup.class)
@ConditionalOnProperty(name = "dashboards.security.enabled", matchIfMissing = true)
public final class DashboardsSecurityAutoConfiguration {

    /** The page of a public link, and the files that it loads. They hold no tenant's data. */
    private static final Pattern PUBLIC_FILES = Pattern.compile(
            "/(public-dashboards|assets|plugins)/[^/]+|/(interface-messages\\.json|dashboard-view\\.js|dash/widget\\.js)");

    private static final String PUBLIC_API = "/api/public/dashboards/";

    /** A chain without filters asks for no login, makes no session, and does not forbid framing. */
    @Bean("dev.dashboards.publicLinks")
    @Order(Ordered.HIGHEST_PRECEDENCE)
    @ConditionalOnBean(SecurityFilterChain.class)
    SecurityFilterChain publicLinks(Setup setup) {
        String basePath = setup.http().basePath();
        return new DefaultSecurityFilterChain(request -> isForServlet(request, basePath) && isPublic(request));
    }

    /** The pages send no CSRF token. The servlet itself refuses a write that another origin makes with a cookie. */
    @Bean("dev.dashboards.csrf")
    Customizer<HttpSecurity> csrf(Setup setup) {
        String basePath = setup.http().basePath();
        return http -> http.csrf(csrf -> csrf.ignoringRequestMatchers(request -> isForServlet(request, basePath)));
    }

    private static boolean isForServlet(HttpServletRequest request, String basePath) {
        return request.getServletPath().equals(basePath);
    }

    private static boolean isPublic(HttpServletRequest request) {
        String path = request.getPathInfo();
        boolean onlyReads =
                request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        return path != null
                && (path.startsWith(PUBLIC_API)
                        || (onlyReads && PUBLIC_FILES.matcher(path).matches()));
    }
}
