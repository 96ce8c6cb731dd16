package org.querymark.web.teach;

import java.io.Serializable;
import org.querymark.course.Input;
import org.querymark.schema.Assumptions;

/** The fields of one assumed constraint. */
public class AssumptionRow implements Serializable {
    private static final long serialVersionUID = 1L;

    private String table = "";
    private Assumptions.Kind kind = Assumptions.Kind.CHECK;
    private String body = "";

    static AssumptionRow of(Assumptions.Assumption assumption) {
        AssumptionRow row = new AssumptionRow();
        row.table = assumption.table();
        row.kind = assumption.kind();
        row.body = assumption.body();
        return row;
    }

    Assumptions.Assumption assumption() {
        return new Assumptions.Assumption(
                table, kind, Input.required("An assumption's condition or columns", body, Input.PROSE));
    }

    public String getTable() {
        return table;
    }

    public void setTable(String table) {
        this.table = table;
    }

    public Assumptions.Kind getKind() {
        return kind;
    }

    public void setKind(Assumptions.Kind kind) {
        this.kind = kind;
    }

    public String getBody() {
        return body;
    }

    public void setBody(String body) {
        this.body = body;
    }
}
