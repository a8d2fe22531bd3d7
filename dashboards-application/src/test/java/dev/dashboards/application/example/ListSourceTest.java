package dev.dashboards.application.example;

import dev.dashboards.domain.data.QuerySource;
import dev.dashboards.domain.query.Column;
import dev.dashboards.domain.testkit.BaseQuerySourceTest;
import dev.dashboards.domain.testkit.SampleTable;

class ListSourceTest extends BaseQuerySourceTest {
    @Override
    protected QuerySource createSource() {
        return new ListSource(SampleTable.COLUMNS.stream().map(Column::name).toList(), SampleTable.ROWS);
    }
}
