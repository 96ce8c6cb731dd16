package org.querymark.sandbox;

/** An instructor's script or assumption cannot be used. The message names the part, the line and the cause. */
public final class ScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What the instructor wrote. */
    public enum Part {
        SCHEMA("Schema"),
        SAMPLE_DATA("Sample data"),
        ASSUMPTIONS("Assumptions"),
        DATASET("Dataset");

        private final String title;

        Part(String title) {
            this.title = title;
        }
    }

    private final Part part;
    private final int line;
    private final int offset;
    private final String reason;

    public ScriptException(Part part, int line, String reason) {
        this(part, line, -1, reason);
    }

    public ScriptException(Part part, int line, int offset, String reason) {
        super(part.title + (line > 0 ? ", line " + line : "") + ": " + reason);
        this.part = part;
        this.line = line;
        this.offset = offset;
        this.reason = reason;
    }

    public Part part() {
        return part;
    }

    /** From 1; 0 if the cause has no line. */
    public int line() {
        return line;
    }

    /** Where in its script the cause is, in UTF-16 units from 0; -1 if it has no place. */
    public int offset() {
        return offset;
    }

    public String reason() {
        return reason;
    }
}
