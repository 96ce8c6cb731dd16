package org.querymark.sqlite.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * One thing for a worker to do.
 *
 * @param database the name under which the worker keeps the connection
 * @param bytes the most that its result, or any one value on the way, may have
 */
public record Command(Kind kind, String database, String text, int milliseconds, int rows, int bytes) {
    private static final int TRUSTED_MILLISECONDS = 120_000;

    public enum Kind {
        /** Opens the file or the URI that the text names. */
        OPEN,

        CLOSE,
        /** Compiles the statement, and does not run it. */
        CHECK,
        RUN
    }

    /** A command of Querymark's own, or a statement of an instructor's. */
    public static Command trusted(Kind kind, String database, String text) {
        return new Command(kind, database, text, TRUSTED_MILLISECONDS, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static Command trusted(String database, String sql) {
        return trusted(Kind.RUN, database, sql);
    }

    @SuppressWarnings("EnumOrdinal") // both ends run the same class
    void write(DataOutputStream out) throws IOException {
        out.write(kind.ordinal());
        out.writeUTF(database);
        Frames.writeText(out, text);
        out.writeInt(milliseconds);
        out.writeInt(rows);
        out.writeInt(bytes);
    }

    @SuppressWarnings("EnumOrdinal")
    static Command read(DataInputStream in) throws IOException {
        return new Command(
                Kind.values()[in.read()],
                in.readUTF(),
                Frames.readText(in, Integer.MAX_VALUE),
                in.readInt(),
                in.readInt(),
                in.readInt());
    }
}
