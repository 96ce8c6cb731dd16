package org.querymark.cli;

import java.io.IOException;
import java.io.PrintWriter;

/** One line on standard error that is redrawn as work gets done. It stays silent unless that is a terminal. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final int total;
    private final boolean visible = isTerminal();
    private int done;

    ProgressBar(PrintWriter err, int total) {
        this.err = err;
        this.total = total;
        draw("Loading the assignment and making its test databases...");
    }

    /** Counts one step, and keeps the bar out of the way of what it prints. */
    void step(Runnable printing) {
        draw("");
        printing.run();
        int filled = (int) ((long) ++done * WIDTH / total);
        draw("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total);
    }

    @Override
    public void close() {
        draw("");
    }

    private void draw(String line) {
        if (visible) {
            err.print(ERASE_LINE + line);
            err.flush();
        }
    }

    /** Java cannot tell: its console is absent once results are redirected, when a bar is wanted most. */
    private static boolean isTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return new ProcessBuilder("test", "-t", "2").inheritIO().start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
