package org.querymark.web.teach;

import java.util.List;
import org.querymark.schema.Schema;

/** Tables and foreign keys, placed for drawing. Lengths are in pixels; a table stands to the right of its parents. */
public record SchemaDiagram(int width, int height, List<Box> boxes, List<Arrow> arrows) {
    /** One table. */
    public record Box(String name, int x, int y, int width, int height, List<Line> lines) {}

    /** One column; {@code y} is its middle, from the top of its box. */
    public record Line(String name, String type, int y, boolean primary, boolean foreign) {}

    /** One foreign key, from its columns to the parent's name; {@code path} is in SVG's notation. */
    public record Arrow(String path, String description) {}

    static SchemaDiagram of(Schema schema) {
        return new DiagramLayout(schema).diagram();
    }
}
