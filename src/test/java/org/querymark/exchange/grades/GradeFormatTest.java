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
    void moodleGetsTheTotalAndADashForNoGrade() {
        assertThat(lines(GradeFormat.MOODLE))
                .startsWith(
                        "\uFEFFFull name,ID number,Email address,Username,Final Score",
                        "Zoë,007,z@example.org,zoe,8.33",
                        "'=1+1,,,eve,-");
    }

    @Test
    void canvasGetsItsOwnColumnsAndPointsPossible() {
        assertThat(lines(GradeFormat.CANVAS))
                .startsWith(
                        "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Final-Score",
                        "Points Possible,,,,,12.5",
                        "Zoë,55,007,zoe,A,8.33",
                        "'=1+1,,,eve,,");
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
