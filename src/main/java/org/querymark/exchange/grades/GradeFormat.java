package org.querymark.exchange.grades;

import java.util.Arrays;
import java.util.Optional;

/** The files that grades are given back in. */
public enum GradeFormat {
    XLSX("xlsx", "Excel workbook", ".xlsx"),
    CSV("csv", "CSV", ".csv"),
    CSV_SEMICOLON("csv-semicolon", "CSV with semicolons and decimal commas", "-semicolon.csv"),
    MOODLE("moodle", "Moodle gradebook import", "-moodle.csv"),
    CANVAS("canvas", "Canvas gradebook import", "-canvas.csv");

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

    /** The file for one assignment. An LMS gets its total alone, since every column there becomes a grade item. */
    public byte[] write(GradeSheet sheet) {
        boolean forLms = this == MOODLE || this == CANVAS;
        return writeItems(forLms ? GradeTables.totalAlone(sheet) : sheet);
    }

    /** The file for a course. An LMS gets a column for each assignment, and adds them up itself. */
    public byte[] writeItems(GradeSheet sheet) {
        return switch (this) {
            case XLSX -> GradeTables.plain(sheet).xlsx();
            case CSV, CSV_SEMICOLON -> GradeTables.plain(sheet).csv(this == CSV_SEMICOLON);
            case MOODLE -> GradeTables.moodle(sheet).csv(false);
            case CANVAS -> GradeTables.canvas(sheet).csv(false);
        };
    }
}
