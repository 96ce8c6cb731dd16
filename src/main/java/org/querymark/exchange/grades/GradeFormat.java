package org.querymark.exchange.grades;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The files that grades are given back in. */
public enum GradeFormat {
    XLSX("xlsx", "Excel workbook", ".xlsx"),
    CSV("csv", "CSV", ".csv"),
    CSV_SEMICOLON("csv-semicolon", "CSV with semicolons and decimal commas", "-semicolon.csv"),
    MOODLE("moodle", "Moodle gradebook import", "-moodle.csv"),
    MOODLE_PERCENT("moodle-percent", "Moodle gradebook import, in percent", "-moodle-percent.csv"),
    CANVAS("canvas", "Canvas gradebook import", "-canvas.csv"),
    BLACKBOARD("blackboard", "Blackboard gradebook upload", "-blackboard.csv"),
    BRIGHTSPACE("brightspace", "Brightspace grades import", "-brightspace.csv");

    private final String key;
    private final String label;
    private final String suffix;

    GradeFormat(String key, String label, String suffix) {
        this.key = key;
        this.label = label;
        this.suffix = suffix;
    }

    public static Optional<GradeFormat> ofKey(String key) {
        return Arrays.stream(values())
                .filter(format -> format.key.equalsIgnoreCase(key))
                .findFirst();
    }

    /** Its name on the command line and in the API. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String fileName(String stem) {
        return stem + suffix;
    }

    public String mediaType() {
        return this == XLSX
                ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                : "text/csv;charset=UTF-8";
    }

    public boolean isForLms() {
        return this != XLSX && this != CSV && this != CSV_SEMICOLON;
    }

    /** The file for one assignment. An LMS gets its total alone, since every column there becomes a grade item. */
    public byte[] write(GradeSheet sheet) {
        return writeItems(isForLms() ? sheet.totalAlone() : sheet);
    }

    /** The file for a course. An LMS gets a column for each assignment, and adds them up itself. */
    public byte[] writeItems(GradeSheet sheet) {
        GradeSheet written = isForLms() ? FinalMarks.of(sheet).sheet() : sheet;
        return switch (this) {
            case XLSX -> GradeTables.plain(written).xlsx();
            case CSV, CSV_SEMICOLON -> GradeTables.plain(written).csv(this == CSV_SEMICOLON);
            case MOODLE -> GradeTables.moodle(written).csv(false);
            case MOODLE_PERCENT -> GradeTables.moodle(written.inPercent()).csv(false);
            case CANVAS -> GradeTables.canvas(written).csv(false);
            case BLACKBOARD -> GradeTables.blackboard(written).quotedCsv();
            case BRIGHTSPACE -> GradeTables.brightspace(written).bareCsv();
        };
    }

    /** What to know before importing the file of {@link #write}. */
    public List<String> notes(GradeSheet sheet) {
        return notesOnItems(sheet.totalAlone());
    }

    /** What to know before importing the file of {@link #writeItems}. */
    public List<String> notesOnItems(GradeSheet sheet) {
        return isForLms() ? ImportWarnings.of(this, FinalMarks.of(sheet)) : List.of();
    }
}
