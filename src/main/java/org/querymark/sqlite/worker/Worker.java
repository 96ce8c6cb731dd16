package org.querymark.sqlite.worker;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A process in which SQLite runs, so that its crash or its runaway ends nothing else. One thread uses it at a time. */
public final class Worker {
    /** The process has ended before it had replied. */
    public static final class DeathException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final boolean stuck;

        DeathException(boolean stuck, IOException cause) {
            super("SQLite's process has ended", cause);
            this.stuck = stuck;
        }

        /** Whether it ended itself, because a statement ran on past its time. */
        public boolean wasStuck() {
            return stuck;
        }
    }

    private static final Pattern ITS_CLASSES = Pattern.compile("org/(sqlite|querymark/sqlite/worker)/[\\w/$]+\\.class");
    private static final int MAX_VALUE_BYTES = 128 << 20;
    private static final int MAX_CONNECTIONS = 24;

    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;

    /** What each open connection holds, by its name; the least recently used first. */
    private final Map<String, Object> contents = new LinkedHashMap<>(16, 1, true);

    Worker(Process process) {
        this.process = process;
        in = new DataInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16));
        out = new DataOutputStream(process.getOutputStream());
        try {
            expectEnd();
        } catch (IOException e) {
            throw death(e);
        }
    }

    /** What the caller has said that the connection holds; null if it has not, or the connection was closed. */
    public @Nullable Object held(String database) {
        return contents.get(database);
    }

    public void hold(String database, Object content) {
        contents.put(database, content);
    }

    /** Closes the connections of that kind, and the oldest if there are many. */
    void forget(Predicate<String> which) {
        for (String database : List.copyOf(contents.keySet())) {
            if (which.test(database) || contents.size() > MAX_CONNECTIONS) {
                close(database);
            }
        }
    }

    public void close(String database) {
        contents.remove(database);
        if (isAlive()) {
            send(List.of(Command.trusted(Command.Kind.CLOSE, database, "")));
        }
    }

    /** The replies up to the first that is a failure. The commands after it were not run. */
    public List<Reply> send(List<Command> commands) {
        boolean finished = false;
        try {
            ByteArrayOutputStream request = new ByteArrayOutputStream();
            DataOutputStream writer = new DataOutputStream(request);
            for (Command command : commands) {
                command.write(writer);
            }
            out.writeInt(request.size());
            request.writeTo(out);
            out.flush();
            List<Reply> replies = new ArrayList<>();
            while (replies.size() < commands.size()
                    && (replies.isEmpty() || !replies.get(replies.size() - 1).failed())) {
                replies.add(reply());
            }
            expectEnd();
            finished = true;
            return replies;
        } catch (IOException e) {
            throw death(e);
        } finally {
            if (!finished) {
                end();
            }
        }
    }

    private Reply reply() throws IOException {
        List<String> columns = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        List<List<@Nullable String>> rows = new ArrayList<>();
        int frame = frame();
        if (frame == Frames.COLUMNS) {
            for (int count = in.readUnsignedShort(); count > 0; count--) {
                columns.add(Frames.readText(in, MAX_VALUE_BYTES));
            }
            for (frame = frame(); frame == Frames.ROW; frame = frame()) {
                rows.add(row(columns.size(), numbers));
            }
        }
        if (frame != Frames.END && frame != Frames.FAILURE) {
            throw new IOException("Unexpected frame " + frame);
        }
        return frame == Frames.END
                ? new Reply(columns, numbers, rows, 0, "")
                : new Reply(columns, numbers, rows, in.readInt(), in.readUTF());
    }

    private List<@Nullable String> row(int width, Set<Integer> numbers) throws IOException {
        @Nullable String[] values = new String[width];
        for (int i = 0; i < width; i++) {
            int kind = in.readUnsignedByte();
            values[i] = kind == Frames.NULL ? null : Frames.readText(in, MAX_VALUE_BYTES);
            if (kind == Frames.NUMBER) {
                numbers.add(i);
            }
        }
        return Arrays.asList(values);
    }

    private void expectEnd() throws IOException {
        if (frame() != Frames.END) {
            throw new IOException("The worker is out of step");
        }
    }

    /** The kind of the next frame, after giving the worker the classes that it asks for. */
    private int frame() throws IOException {
        int frame = in.readUnsignedByte();
        for (; frame == Bootstrap.RESOURCE; frame = in.readUnsignedByte()) {
            String name = in.readUTF();
            try (InputStream code =
                    ITS_CLASSES.matcher(name).matches() ? Worker.class.getResourceAsStream("/" + name) : null) {
                byte[] bytes = code == null ? new byte[0] : code.readAllBytes();
                out.writeInt(bytes.length);
                out.write(bytes);
                out.flush();
            }
        }
        return frame;
    }

    private DeathException death(IOException cause) {
        process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        boolean stuck = !process.isAlive() && process.exitValue() == Frames.STUCK;
        end();
        return new DeathException(stuck, cause);
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public void end() {
        process.destroyForcibly().onExit().join();
    }
}
