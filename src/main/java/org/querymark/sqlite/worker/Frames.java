package org.querymark.sqlite.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** What a worker says for each command: COLUMNS and any number of ROWs if it gives a result, then END or FAILURE. */
final class Frames {
    static final int COLUMNS = 'C';
    static final int ROW = 'r';
    static final int END = 'E';
    static final int FAILURE = 'F';

    /** Each value of a row begins with one of these. */
    static final int NULL = 0;

    static final int NUMBER = 1;
    static final int TEXT = 2;

    /** The status with which a worker ends itself when SQLite does not heed an interrupt. */
    static final int STUCK = 77;

    private Frames() {}

    static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(DataInputStream in, int maxBytes) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > maxBytes) {
            throw new IOException("A text of " + length + " bytes was announced");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
