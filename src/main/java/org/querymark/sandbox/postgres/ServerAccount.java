package org.querymark.sandbox.postgres;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The account under which PostgreSQL's programs run. They refuse to run as root. */
enum ServerAccount {
    CURRENT(List.of()),
    NOBODY(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")),
    /** Root without its privileges, in a user namespace: for folders that {@link #NOBODY} cannot reach. */
    DISARMED_ROOT(List.of("unshare", "--user"));

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> prefix;

    ServerAccount(List<String> prefix) {
        this.prefix = prefix;
    }

    static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** The least privileged account that can enter all the folders. */
    static ServerAccount reaching(Path... folders) throws IOException {
        if (!isRoot()) {
            return CURRENT;
        }
        for (ServerAccount account : List.of(NOBODY, DISARMED_ROOT)) {
            if (Stream.of(folders).allMatch(account::canEnter)) {
                return account;
            }
        }
        throw new IOException("PostgreSQL does not run as root, and no other account could be given "
                + Arrays.toString(folders) + ". Run Querymark as an ordinary user.");
    }

    private boolean canEnter(Path folder) {
        try {
            run("", "test", "-x", folder.toString());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Hands the folder, with all that is in it, to this account. */
    void take(Path folder) throws IOException {
        int id = this == NOBODY ? 65534 : 0;
        if (this != CURRENT && !Files.getAttribute(folder, "unix:uid").equals(id)) {
            CURRENT.run("", "chown", "-R", id + ":" + id, folder.toString());
        }
    }

    List<String> command(List<String> program) {
        return Stream.concat(prefix.stream(), program.stream()).toList();
    }

    /** Runs a program to its end, and fails with its output unless it succeeds. */
    void run(String input, String... program) throws IOException {
        Process process = isolated(command(List.of(program))).start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program[0] + " failed: " + output.strip());
        }
    }

    /** A process that inherits neither the secrets in our environment nor its PG and locale variables. */
    static ProcessBuilder isolated(List<String> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(new File("/")).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH", "LD_LIBRARY_PATH"));
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
