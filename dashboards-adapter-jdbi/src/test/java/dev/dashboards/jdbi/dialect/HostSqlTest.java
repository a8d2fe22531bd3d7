package dev.dashboards.jdbi.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HostSqlTest {
    static Stream<Arguments> statements() {
        return Stream.of(
                Arguments.of("select 1; -- don't edit\n/* it's \"copied\"; */\n", "select 1"),
                Arguments.of("select 1 /* a */ ; ; /* outer /* inner; */ 'x */ --", "select 1"),
                Arguments.of("select 1 -- why?\r\nfrom t -- end", "select 1 -- why?\r\nfrom t"),
                Arguments.of("select '; -- text' as \"; /* name\";", "select '; -- text' as \"; /* name\""),
                Arguments.of("select e'\\'; --', $a$ $$; -- ? $a$;", "select e'\\'; --', $a$ $$; -- ? $a$"),
                Arguments.of(
                        "select a$b$ ? 'k?' /* /* ? */ ? */, 2 as c$b$",
                        "select a$b$ ?? 'k?' /* /* ? */ ? */, 2 as c$b$"));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void onlyWhatFollowsTheCodeIsDropped(String declared, String embedded) {
        assertThat(HostSql.POSTGRES.embeddable(declared).text()).isEqualTo(embedded);
    }

    @Test
    void standardCommentsDoNotNest() {
        assertThat(HostSql.STANDARD
                        .embeddable("select 1 /* /* */ + 2; /* end */")
                        .text())
                .isEqualTo("select 1 /* /* */ + 2");
    }

    @Test
    void anOpenCommentIsNamed() {
        assertThatThrownBy(() -> HostSql.POSTGRES.embeddable("select 1 /* where tenant = 1"))
                .hasMessageContaining("never closed");
    }
}
