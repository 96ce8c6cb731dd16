package org.querymark.exchange.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.RichText;
import org.querymark.exchange.UnusableFileException;

/** Gets the texts out of a folder of submissions, and out of the zips in it. What cannot be read is left out. */
final class SubmittedFiles {
    static final String TYPED_FIELD = "Submission Field:";

    private static final int MAX_PATH = 600;
    private static final Pattern SQL_FILE = Pattern.compile("(?i)(?:\\.(?:sql|txt|pgsql|psql))+$");
    /** What students typed into Moodle or Canvas instead of handing in a file. */
    private static final Pattern TYPED = Pattern.compile("(?:onlinetext|_\\d+_text)\\.html$");

    private static final Pattern TYPED_INTO_RECEIPT =
            Pattern.compile("(?s)\\n" + TYPED_FIELD + "\\n(?!There is no student submission)(.*?)\\nComments:\\n");

    private final Folder root;
    private final AnswerCollector collector;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private long bytes;
    private int files;

    private SubmittedFiles(Folder root, AnswerCollector collector) {
        this.root = root;
        this.collector = collector;
    }

    /** The text of each file by its path, in which a zip stands as a folder. */
    static Map<String, String> read(Folder folder, AnswerCollector collector) {
        SubmittedFiles submitted = new SubmittedFiles(folder, collector);
        submitted.add(folder, "");
        return submitted.texts;
    }

    static boolean mayHoldAnswers(String path) {
        return SQL_FILE.matcher(path).find() || TYPED.matcher(path).find() || isZip(path);
    }

    /** A name without the ending that says what kind of file it is. */
    static String stem(String name) {
        return isZip(name)
                ? name.substring(0, name.length() - ".zip".length())
                : SQL_FILE.matcher(name).replaceFirst("");
    }

    /** What a student typed into Blackboard, out of its receipt for their attempt; often nothing. */
    static String typedInto(String receipt) {
        Matcher field = TYPED_INTO_RECEIPT.matcher(receipt);
        return field.find() ? field.group(1) : "";
    }

    private static boolean isZip(String path) {
        return path.matches("(?is).*\\.zip");
    }

    private void add(Folder folder, String prefix) {
        List<String> paths = folder.paths();
        files += paths.size();
        for (String own : paths) {
            if (bytes > FileLimits.UNPACKED_BYTES) {
                throw FileLimits.tooLarge(root.name(), FileLimits.UNPACKED_BYTES);
            }
            if (files > FileLimits.FILES_IN_FOLDER) {
                throw FileLimits.tooMany(root.name(), FileLimits.FILES_IN_FOLDER, "files");
            }
            String path = prefix + own;
            Meaning byHand = collector.mappings().ofFile(path).orElse(Meaning.UNKNOWN);
            // Brightspace lists the submissions in a page of its own.
            if (byHand.equals(Meaning.IGNORE) || path.equals("index.html")) {
                describe(path, Meaning.IGNORE);
            } else if (path.length() > MAX_PATH) {
                collector.leaveOut(path.substring(0, MAX_PATH / 4) + "...", "its name is too long, so it is left out.");
            } else if (isZip(path) && prefix.isEmpty()) {
                unzip(folder, path);
            } else if (isZip(path) || (!mayHoldAnswers(path) && byHand.equals(Meaning.UNKNOWN))) {
                describe(path, Meaning.UNKNOWN);
                collector.leaveOut(path, "it is not a .sql file, so it is left out.");
            } else {
                readText(folder, own, path);
            }
        }
    }

    private void unzip(Folder folder, String path) {
        Folder content;
        try {
            content = Folder.unzip(folder.file(path));
        } catch (UnusableFileException e) {
            leaveOut(path, e);
            return;
        }
        if (content.paths().isEmpty()) {
            leaveOut(path, new UnusableFileException(path, "it is empty."));
        }
        bytes += content.paths().stream()
                .filter(own -> !mayHoldAnswers(own) || isZip(own))
                .mapToLong(own -> content.file(own).size())
                .sum();
        add(content, path + "/");
    }

    private void readText(Folder folder, String own, String path) {
        try {
            InputFile file =
                    own.equals(path) ? folder.file(own) : folder.file(own).named(path);
            bytes += file.size();
            String text = file.text(collector.notes());
            texts.put(path, TYPED.matcher(path).find() ? typedIntoPage(path, text) : text);
        } catch (UnusableFileException e) {
            leaveOut(path, e);
        }
    }

    private static String typedIntoPage(String path, String html) {
        Document page = Jsoup.parse(html);
        if (!path.endsWith("onlinetext.html")) {
            // Canvas puts the assignment's title above it.
            page.select("body > h1").remove();
        }
        return RichText.textOf(page.body());
    }

    /** One student's file must not keep the others from being graded. */
    private void leaveOut(String path, UnusableFileException refusal) {
        describe(path, Meaning.UNKNOWN);
        collector.leaveOut(refusal);
    }

    private void describe(String path, Meaning meaning) {
        collector.mappings().studentOfFile(path);
        collector.describe(new Layout.Part(Layout.Kind.FILE, path, path, "", meaning, ""));
    }
}
