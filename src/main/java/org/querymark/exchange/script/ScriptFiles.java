package org.querymark.exchange.script;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;

/** The files of one script, out of their zips and tars: statements, tables of rows, and what a COPY reads. */
final class ScriptFiles {
    private static final String SCRIPT = "(?i).*\\.(?:sql|ddl|dump|db|sqlite3?)";
    private static final String TABLE = "(?i).*\\.(?:csv|tsv)";
    private static final String RAW_ROWS = "(?i).*\\.dat";

    private final List<InputFile> scripts = new ArrayList<>();
    private final List<InputFile> others = new ArrayList<>();
    private final Set<InputFile> loose = new HashSet<>();
    private final Set<InputFile> copied = new HashSet<>();
    private final Notes notes;
    private long unpackedBytes;

    ScriptFiles(List<InputFile> files, Notes notes) {
        this.notes = notes;
        for (InputFile file : files) {
            if (file.isZip()) {
                addZip(file);
            } else if (isTar(file)) {
                addTar(file);
            } else {
                loose.add(file);
                (file.name().matches(TABLE + "|" + RAW_ROWS) ? others : scripts).add(file);
            }
        }
    }

    List<InputFile> scripts() {
        return scripts;
    }

    /** The files of rows that no COPY has read. Each is for the table that it is named after. */
    List<InputFile> tables() {
        return others.stream()
                .filter(file -> !copied.contains(file)
                        && (loose.contains(file) || file.name().matches(TABLE)))
                .toList();
    }

    /** The file that a COPY names, if it was given. The folders in its path are those of another machine. */
    Optional<InputFile> rowsAt(String path) {
        Optional<InputFile> file = named(others, path);
        file.ifPresent(copied::add);
        return file;
    }

    String textOf(InputFile file) {
        return file.text(notes);
    }

    /** Whether the script that another includes is among those given. */
    boolean hasScript(String path) {
        return named(scripts, path).or(() -> named(scripts, path + ".sql")).isPresent();
    }

    private static Optional<InputFile> named(List<InputFile> files, String path) {
        return files.stream()
                .filter(file -> Folder.fileName(file.name()).equalsIgnoreCase(Folder.fileName(path)))
                .findFirst();
    }

    private void addZip(InputFile zip) {
        Folder folder = Folder.unzip(zip);
        if (folder.paths().contains("[Content_Types].xml")) {
            throw new UnusableFileException(
                    zip.name(), "it is an office document. Save each table as a CSV file that is named after it.");
        }
        if (folder.paths().stream().noneMatch(path -> path.matches(SCRIPT + "|" + TABLE + "|.*\\.tar"))) {
            throw new UnusableFileException(
                    zip.name(),
                    "it holds no .sql or .csv file. If pg_dump made it, run `pg_restore -f dump.sql` on it.");
        }
        for (String path : folder.paths()) {
            if (path.endsWith(".tar")) {
                addTar(folder.file(path));
            } else {
                (path.matches(SCRIPT) ? scripts : others).add(folder.file(path));
            }
        }
    }

    /** Of pg_dump's tar format, restore.sql has the statements, and names a file for the rows of each table. */
    private void addTar(InputFile tar) {
        int before = scripts.size();
        try (TarArchiveInputStream entries = new TarArchiveInputStream(tar.open())) {
            for (TarArchiveEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.isFile() && !Folder.isClutter(entry.getName().replaceFirst("^\\./", ""))) {
                    InputFile file = InputFile.read(tar.name() + "/" + entry.getName(), entries);
                    (entry.getName().matches(SCRIPT) ? scripts : others).add(file);
                    unpackedBytes += file.size();
                }
                if (unpackedBytes > FileLimits.UNPACKED_BYTES) {
                    throw FileLimits.tooLarge(tar.name(), FileLimits.UNPACKED_BYTES);
                }
            }
        } catch (IOException e) {
            throw new UnusableFileException(tar.name(), "it is damaged, cut short or not a tar.", e);
        }
        if (scripts.size() == before) {
            throw new UnusableFileException(
                    tar.name(), "it holds no .sql file. If pg_dump made it, run `pg_restore -f dump.sql` on it.");
        }
    }

    private static boolean isTar(InputFile file) {
        try (InputStream stream = file.open()) {
            byte[] start = stream.readNBytes(512);
            return TarArchiveInputStream.matches(start, start.length);
        } catch (IOException e) {
            return false;
        }
    }
}
