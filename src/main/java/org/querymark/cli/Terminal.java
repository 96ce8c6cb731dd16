package org.querymark.cli;

import java.io.PrintWriter;
import java.util.List;

/** People's text on its way to a terminal. */
final class Terminal {
    private Terminal() {}

    /** Without line breaks, and without the codes by which a student's text could drive the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}]+", " ");
    }

    static void printNotes(List<String> notes, PrintWriter err) {
        notes.forEach(note -> err.println("note: " + oneLine(note)));
    }
}
