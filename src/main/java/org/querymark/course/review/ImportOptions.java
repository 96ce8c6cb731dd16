package org.querymark.course.review;

/**
 * How answers are imported.
 *
 * @param source the name of their file, for the record
 * @param keepStaffMarks whether marks that the staff set on an answer pass to the one that takes its place
 * @param satElsewhere whether to close the assignment to students' own submissions; false leaves it as it is
 */
public record ImportOptions(String source, boolean keepStaffMarks, boolean satElsewhere) {
    public static ImportOptions from(String source) {
        return new ImportOptions(source, true, false);
    }
}
