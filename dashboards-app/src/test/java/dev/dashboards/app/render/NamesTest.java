package dev.dashboards.app.render;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Keyword", "Spaced", "Dotted", "Qualified", "Quoted", "Folded", "Aliased", "Selected"})
    void aNameMeansTheTableOrColumnThatHasIt(String query) {
        Untidy.ACME
                .preview("Table", query, "{}", "")
                .has(
                        "/snapshot/rows",
                        "[{'user': 'ada', 'group': 7, 'createdAt': '2026-01-05', 'unit price': 2.5, 'twin': 'upper', 'lower': 'lower', 'login': 'ada'}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"User", "Stores"})
    void aNameThatNoColumnHasIsNeitherTheLoginNorTheWholeRow(String column) {
        Untidy.ACME
                .preview("Table", "Lacking", "{'visibleColumns': ['" + column + "']}", "")
                .has("/status", "'Error'");
    }

    @Test
    void findingANameTakesNoRightToOtherColumns() {
        Untidy.ACME.preview("Table", "Granted", "{}", "").has("/snapshot/rows", "[{'user': 'ada'}]");
    }

    @Test
    void aStatementMayEndInASemicolonAndComments() {
        Untidy.sum("Pasted", "Amount", "").has("/snapshot/value", "120");
    }
}
