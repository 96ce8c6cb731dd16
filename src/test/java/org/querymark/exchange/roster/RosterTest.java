package org.querymark.exchange.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.Notes;
import org.querymark.exchange.Student;

class RosterTest {
    @Test
    void readsMoodlesParticipantsAndReportsWhatItLeavesOut() {
        Roster roster = read("""
                Databases, autumn
                "First name";Surname;"ID number";"Email address";Groups
                Demo;Één;007,0;one@example.org;Lab A
                Demo;Again;;ONE@example.org;
                Demo;Nameless;;;
                Demo;Typo;;typo at example.org;
                Demo;Rounded;2,02E+11;r@example.org;
                Total;;5;;
                """);
        assertThat(roster.people())
                .containsExactly(new Student("one@example.org", "Demo Één", "one@example.org", "007", "", "", "Lab A"));
        assertThat(roster.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("line 4", "is on line 3 too"),
                        note -> assertThat(note).contains("line 5", "no email address, username or ID number"),
                        note -> assertThat(note).contains("line 6", "not an email address"),
                        note -> assertThat(note).contains("line 7", "turned the ID number into"));
    }

    @Test
    void readsCanvassGradebook() {
        Roster roster = read("""
                Student,ID,SIS User ID,SIS Login ID,Section,Lab (12)
                ,,,,,Manual Posting
                    Points Possible,,,,,"10,0"
                "One, Demo",55,S1,demo1,Tuesday,"7,5"
                "Student, Test",99,,0a1b2c,Tuesday,
                """);
        assertThat(roster.people())
                .containsExactly(new Student("demo1", "Demo One", "", "S1", "demo1", "55", "Tuesday"));
        assertThat(roster.notes()).singleElement().asString().contains("test student");
    }

    @Test
    void matchesByCodeOrNameButNeverGuesses() {
        List<Student> people =
                read("student,email,id number\nDemo Één,a@example.org,1\nDemo Twin,b@example.org,2\nDemo Twin,c@example.org,3")
                        .people();
        StudentMatcher matcher = new StudentMatcher(people);
        assertThat(matcher.find(Student.known("B@example.org"))).contains(people.get(1));
        assertThat(matcher.find(Student.known("3"))).contains(people.get(2));
        assertThat(matcher.find(Student.known("een_demo"))).contains(people.get(0));
        assertThat(matcher.find(Student.known("Demo Twin"))).isEmpty();
        assertThat(matcher.find(new Student("x@example.org", "Demo Één", "x@example.org", "", "", "", "")))
                .isEmpty();
    }

    @Test
    void readsCanvassGradebookWithSplitNames() {
        Roster roster = read("""
                LastName,FirstName,ID,SIS Login ID,Section,Lab (12)
                    Points Possible,,,,,10
                One,Demo,55,demo1,Tuesday,
                Student,Test,99,0a1b2c,Tuesday,
                """);
        assertThat(roster.people()).containsExactly(new Student("demo1", "Demo One", "", "", "demo1", "55", "Tuesday"));
        assertThat(roster.mayHoldStaff()).isFalse();
    }

    @Test
    void readsTheGradebooksOfBrightspaceAndBlackboard() {
        Student one = new Student("demo1", "Demo One", "", "007", "demo1", "", "");
        assertThat(read("OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#007,#demo1,One,Demo,#")
                        .people())
                .containsExactly(one);
        assertThat(read("""
                Last Name\tFirst Name\tUsername\tStudent ID\tLast Access\tAvailability\tLab [Total Pts: 5 Score] |12
                One\tDemo\tdemo1\t007\t\tYes\t
                Teacher_PreviewUser\tDemo\tteacher_previewuser\t\t\tYes\t
                """).people()).containsExactly(one);
    }

    @Test
    void aListWithoutRolesMayHoldStaff() {
        assertThat(read("First name,Last name,Email address,Groups\nDemo,One,a@example.org,")
                        .mayHoldStaff())
                .isTrue();
        Roster withRoles = read("Email,Role\na@example.org,Learner\nb@example.org,Course Builder");
        assertThat(withRoles.mayHoldStaff()).isFalse();
        assertThat(withRoles.people()).extracting(Student::key).containsExactly("a@example.org");
    }

    @Test
    void findsAStudentAmongTheWordsOfAFilesNameUnlessAnotherFileMeansThem() {
        List<Student> people = read("username,name\nal,Demo Alpha\nbo,Demo Beta\ncy,Demo van Gamma\ndi,Demo Delta")
                .people();
        Student inCanvas = new Student("vangammademo_512", "", "", "", "", "512", "");
        Notes notes = new Notes();
        assertThat(new StudentMatcher(people)
                        .findAll(
                                List.of(
                                        Student.known("lab2_al"),
                                        Student.known("Beta Demo homework"),
                                        inCanvas,
                                        Student.known("di"),
                                        Student.known("di_lab2"),
                                        Student.known("al_other"),
                                        Student.known("al and bo")),
                                notes))
                .containsOnly(
                        entry(Student.known("lab2_al"), people.get(0)),
                        entry(Student.known("Beta Demo homework"), people.get(1)),
                        entry(inCanvas, people.get(2)),
                        entry(Student.known("di"), people.get(3)));
        assertThat(notes.list()).hasSize(3).allMatch(note -> note.contains("is taken for"));
    }

    private static Roster read(String csv) {
        return Roster.read(InputFile.ofText("r.csv", csv));
    }
}
