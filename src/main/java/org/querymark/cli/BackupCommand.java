package org.querymark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.querymark.server.Backup;
import org.querymark.server.RecordsServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Saves all the records of a server. */
@Command(name = "backup", description = "Save all courses and accounts to a file, also while the server runs.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip file to create.")
    Path file;

    @Mixin
    DataOption data;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        try (RecordsServer records = RecordsServer.toRead(data.folder, System.getenv(), err::println)) {
            long rows = Backup.write(records.login(), file);
            err.printf("Saved %,d rows to %s.%n", rows, file);
            return 0;
        } catch (IOException failure) {
            err.println("querymark: " + failure.getMessage());
            return Querymark.UNUSABLE;
        }
    }
}
