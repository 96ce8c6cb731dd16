package org.querymark.exchange.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.querymark.exchange.Student;
import org.querymark.exchange.grades.GradeSheet.Item;
import org.querymark.exchange.grades.GradeSheet.StudentMarks;

class GradeFormatTest {
    private static final GradeSheet SHEET = new GradeSheet(
            "Final Score",
            List.of(new Item("Q1", BigDecimal.TEN), new Item("Q2", new BigDecimal("2.50"))),
            List.of(
                    new StudentMarks(
                            new Student("zoe", "Zoë", "z@example.org", "007", "", "55", "A"),
                            List.of(mark("8.33"), mark("0.00"))),
                    new StudentMarks(
                            new Student("eve", "=1+1", "", "", "", "", ""),
                            List.of(Mark.NOT_SUBMITTED, Mark.NOT_SUBMITTED)),
                    new StudentMarks(Student.known("-x"), List.of(mark("10"), Mark.NOT_GRADED))));

    @Test
    void csvKeepsZeroApartFromNotSubmittedAndFormulasAsText() {
        assertThat(lines(GradeFormat.CSV))
                .containsExactly(
                        "\uFEFFStudent,Name,Email address,ID number,Group,Q1 (out of 10),Q2 (out of 2.5),Total (out of 12.5)",
                        "zoe,Zoë,z@example.org,007,A,8.33,0,8.33",
                        "eve,'=1+1,,,,not submitted,not submitted,not submitted",
                        "'-x,,,,,10,not graded,not graded");
        assertThat(lines(GradeFormat.CSV_SEMICOLON)).contains("zoe;Zoë;z@example.org;007;A;8,33;0;8,33");
    }

    @Test
    void moodleGetsNoRowForAPendingMarkSinceADashErasesAGrade() {
        assertThat(lines(GradeFormat.MOODLE))
                .containsExactly(
                        "\uFEFFFull name,ID number,Email address,Username,Final Score",
                        "Zoë,007,z@example.org,zoe,8.33",
                        "'=1+1,,,eve,-");
        assertThat(GradeFormat.MOODLE.notes(SHEET))
                .satisfiesExactly(
                        note -> assertThat(note).contains("not final yet: -x."),
                        note -> assertThat(note).contains("erases", "That concerns =1+1."),
                        note -> assertThat(note).contains("must be out of 12.5", "in percent"),
                        note -> assertThat(note).startsWith("Without Email address: =1+1."));
        assertThat(GradeFormat.MOODLE.notes(SHEET.onlySubmitted()))
                .noneMatch(note -> note.contains("erases"))
                .anyMatch(note -> note.contains("by their Email address"));
        assertThat(lines(GradeFormat.MOODLE_PERCENT)).contains("Zoë,007,z@example.org,zoe,66.64");
    }

    @Test
    void eachLmsGetsItsOwnColumns() {
        assertThat(lines(GradeFormat.CANVAS))
                .containsExactly(
                        "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Final-Score",
                        "Points Possible,,,,,12.5",
                        "Zoë,55,007,zoe,A,8.33",
                        "'=1+1,,,eve,,");
        assertThat(lines(GradeFormat.BLACKBOARD))
                .containsExactly("\uFEFF\"Username\",\"Final Score\"", "\"zoe\",\"8.33\"", "\"eve\",\"\"");
        assertThat(lines(GradeFormat.BRIGHTSPACE))
                .containsExactly(
                        "OrgDefinedId,Username,Final Score Points Grade,End-of-Line Indicator",
                        "007,,8.33,#",
                        "\"\",eve,,#");
    }

    @Test
    void aCoursesFileAnnouncesEachCellThatWillEraseAGrade() {
        GradeSheet course = new GradeSheet(
                "Course",
                List.of(new Item("A", BigDecimal.TEN), new Item("B", BigDecimal.TEN), new Item("C", BigDecimal.TEN)),
                List.of(
                        new StudentMarks(Student.known("al"), List.of(mark("0"), mark("2"), Mark.NOT_GRADED)),
                        new StudentMarks(
                                Student.known("bo"), List.of(mark("3"), Mark.NOT_SUBMITTED, Mark.NOT_SUBMITTED)),
                        new StudentMarks(
                                Student.known("cy"), List.of(mark("4"), Mark.NOT_GRADED, Mark.NOT_SUBMITTED))));
        assertThat(new String(GradeFormat.MOODLE.writeItems(course), StandardCharsets.UTF_8).lines())
                .containsExactly("\uFEFFFull name,ID number,Email address,Username,A,B", "al,,,al,0,2", "bo,,,bo,3,-");
        assertThat(String.join("\n", GradeFormat.MOODLE.notesOnItems(course)))
                .contains("not final yet: cy.", "nobody has a mark in them: C.", "erases", "That concerns bo.");
    }

    @ParameterizedTest
    @EnumSource(names = {"MOODLE", "MOODLE_PERCENT", "CANVAS", "BLACKBOARD", "BRIGHTSPACE"})
    void warnsOfStudentsWhomTheLmsCannotFind(GradeFormat format) {
        GradeSheet sheet = new GradeSheet(
                "Lab",
                List.of(new Item("Q1", BigDecimal.TEN)),
                List.of(
                        new StudentMarks(
                                new Student("al", "Al", "a@example.org", "1", "al", "5", ""), List.of(mark("1"))),
                        new StudentMarks(Student.known("Bo Demo"), List.of(mark("2")))));
        assertThat(format.notes(sheet))
                .filteredOn(note -> note.startsWith("Without"))
                .singleElement()
                .asString()
                .contains(": Bo Demo.");
    }

    @Test
    void aWorkbookHasNumbersAsNumbersAndTextAsText() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(GradeFormat.XLSX.write(SHEET)))) {
            List<Row> rows = workbook.getFirstSheet().read();
            assertThat(rows.get(1).getCell(3).asString()).isEqualTo("007");
            assertThat(rows.get(1).getCell(5).asNumber()).isEqualByComparingTo("8.33");
            assertThat(rows.get(2).getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(2).getCellText(1)).isEqualTo("=1+1");
        }
    }

    private static Mark mark(String value) {
        return Mark.of(new BigDecimal(value));
    }

    private static List<String> lines(GradeFormat format) {
        return new String(format.write(SHEET), StandardCharsets.UTF_8).lines().toList();
    }
}
