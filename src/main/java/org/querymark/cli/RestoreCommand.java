package org.querymark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.querymark.server.RecordsServer;
import org.querymark.server.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fills a new server from a backup. */
@Command(name = "restore", description = "Load a backup into a new data directory or an empty database.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that `backup` made.")
    Path file;

    @Mixin
    DataOption data;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try (Restore backup = new Restore(file);
                RecordsServer records = RecordsServer.toWrite(data.folder, System.getenv(), err::println)) {
            err.printf("Restored %,d rows, as they were at %s.%n", backup.into(records.login()), backup.madeAt());
            return 0;
        } catch (IOException failure) {
            err.println("querymark: " + failure.getMessage());
            return Querymark.UNUSABLE;
        }
    }
}
