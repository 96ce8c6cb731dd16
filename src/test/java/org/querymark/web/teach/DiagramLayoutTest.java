package org.querymark.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

class DiagramLayoutTest {
    @Test
    void tablesStandRightOfTheirParentsAndNoneOverlap() {
        SchemaDiagram diagram = SchemaDiagram.of(new Schema(List.of(
                table("leaf", "twig", "root"),
                table("twig", "branch"),
                table("branch", "root"),
                table("root"),
                table("stone"))));

        assertThat(diagram.boxes().subList(0, 4))
                .extracting(SchemaDiagram.Box::x)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        SchemaDiagram.Box root = diagram.boxes().get(3);
        assertThat(diagram.boxes().get(4).y()).isGreaterThan(root.y() + root.height());
        assertThat(diagram.arrows().get(1).description()).isEqualTo("leaf (root) refers to root (id)");
        assertThat(diagram.arrows().get(1).path().split(" H", -1))
                .as("a lane in each of the two layers between")
                .hasSize(3);
    }

    @Test
    void cyclesAreDrawnToo() {
        SchemaDiagram diagram = SchemaDiagram.of(
                new Schema(List.of(table("a", "b", "a"), table("b", "c"), table("c", "a"), table("d", "a", "c"))));

        assertThat(diagram.arrows()).hasSize(6);
        assertThat(diagram.boxes())
                .allMatch(
                        box -> box.x() + box.width() <= diagram.width() && box.y() + box.height() <= diagram.height());
    }

    private static Table table(String name, String... parents) {
        return new Table(
                TableName.of(name),
                Stream.concat(Stream.of("id"), Stream.of(parents))
                        .map(column -> new Column(column, SqlType.INTEGER, false))
                        .toList(),
                List.of(),
                Stream.of(parents)
                        .map(parent -> new ForeignKey(parent, List.of(parent), TableName.of(parent), List.of("id")))
                        .toList(),
                List.of());
    }
}
