package org.querymark.course.archive;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.account.Account;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.roster.Course;
import org.querymark.course.roster.Rights;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.Zips;

/** Takes a course away with all its submissions, marks and their history, and brings one back as a new course. */
@Stateless
public class Archives {
    @Inject
    private Records records;

    @Inject
    private Rights rights;

    @Inject
    private Caller caller;

    @Inject
    private Directory directory;

    @Inject
    private Revival revival;

    /** Returns a zip. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public byte[] export(long courseId) {
        // All tables are read as they stood at one moment, though students go on submitting.
        records.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
        rights.instructor(courseId);
        List<InputFile> files = new ArrayList<>();
        files.add(InputFile.ofText(
                Manifest.FILE, Json.write(new Manifest(Manifest.FORMAT, Manifest.VERSION, people(courseId)))));
        long total = 0;
        for (ArchivedTable table : ArchivedTable.ALL) {
            String size = "SELECT coalesce(sum(octet_length(CAST(to_json(t) AS text)) + 1), 0)" + table.rows();
            long bytes = ((Number) records.rows(size, courseId).get(0)).longValue();
            total += bytes;
            if (bytes > FileLimits.FILE_BYTES || total > FileLimits.UNPACKED_BYTES) {
                throw RefusedException.invalid("This course is too large for an archive that could be read again."
                        + " Export its assignments and grades, or ask the server's operator for a backup.");
            }
            // Whole rows sort by their first columns, which are the key.
            String lines = "SELECT CAST(to_json(t) AS text)" + table.rows() + " ORDER BY t";
            files.add(InputFile.ofText(
                    table.file(),
                    records.rows(lines, courseId).stream()
                            .map(line -> line + "\n")
                            .collect(Collectors.joining())));
        }
        return Zips.pack(files);
    }

    /** Changes nothing. */
    public ArchivePreview preview(InputFile zip) {
        caller.teacher();
        return reading(zip, archive -> {
            Matching matching = new Matching(directory, manifest(archive), archive);
            String course = archive.file(ArchivedTable.COURSE + ".jsonl").text(new Notes());
            return new ArchivePreview(
                    Json.read(course, JsonNode.class).path("title").asText(), matching.matches());
        });
    }

    /**
     * People get the accounts that have their username, name and address, and those who have none are given one. The
     * caller is an instructor.
     *
     * @param decisions by username, for everyone whose username is that of an account with another name or address
     */
    public Course restore(InputFile zip, Map<String, ArchivePreview.Decision> decisions) {
        Account restorer = caller.teacher();
        directory.takeTurns();
        return reading(zip, archive -> {
            Manifest manifest = manifest(archive);
            Map<Long, Long> accountIds = new Matching(directory, manifest, archive).accountIds(decisions);
            records.release();
            return revival.revive(
                    new Restoration(records, accountIds).insertAll(archive, manifest.version()), restorer);
        });
    }

    private static <T> T reading(InputFile zip, Function<Folder, T> use) {
        try {
            return use.apply(Folder.unzip(zip));
        } catch (UnusableFileException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException | PersistenceException | DateTimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw damaged(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
        }
    }

    static RefusedException damaged(String cause) {
        return RefusedException.invalid("The archive is damaged, so nothing was restored: " + cause);
    }

    private List<Manifest.Person> people(long courseId) {
        String named =
                ArchivedTable.ALL.stream().flatMap(ArchivedTable::accounts).collect(Collectors.joining(" UNION "));
        return records
                .rows(
                        "SELECT id, username, name, email, disabled FROM account WHERE id IN (" + named
                                + ") ORDER BY id",
                        courseId)
                .stream()
                .map(Object[].class::cast)
                .map(row -> new Manifest.Person(
                        (Long) row[0], (String) row[1], (String) row[2], (String) row[3], (Boolean) row[4]))
                .toList();
    }

    private static Manifest manifest(Folder archive) {
        Manifest manifest = archive.paths().contains(Manifest.FILE)
                ? Json.read(archive.file(Manifest.FILE).text(new Notes()), Manifest.class)
                : null;
        if (manifest == null || !Manifest.FORMAT.equals(manifest.format())) {
            throw RefusedException.invalid(archive.name() + " is not the archive of a Querymark course.");
        }
        if (manifest.version() < 1 || manifest.version() > Manifest.VERSION) {
            throw RefusedException.invalid("The archive has format version " + manifest.version()
                    + ", and this server reads versions 1 to " + Manifest.VERSION + ".");
        }
        if (manifest.people() == null) {
            throw damaged("it names nobody");
        }
        return manifest;
    }
}
