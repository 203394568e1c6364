package org.netzplan.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextColumnsTest {
    @Test
    void columnsLineUpAfterWideLettersAndAccents() {
        TextColumns table = new TextColumns("id", "n");
        table.add("\u65cb\u76e4", 1);
        table.add("e\u0301", 2);
        assertThat(table.text()).isEqualTo("\n  id    n\n  \u65cb\u76e4  1\n  e\u0301     2\n");
    }
}
