package org.querymark.course.roster;

import jakarta.persistence.Entity;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Editable;
import org.querymark.course.Input;
import org.querymark.course.Secrets;

/** One run of a course. Its deadlines are set in its time zone. */
@Entity
public class Course extends Editable {
    private String title;
    private String timeZone;
    private @Nullable String joinCode;

    protected Course() {}

    public Course(String title, ZoneId zone) {
        describe(title, zone);
    }

    final void describe(String title, ZoneId zone) {
        this.title = Input.required("The title", title, Input.LINE);
        this.timeZone = zone.getId();
    }

    void renewJoinCode() {
        joinCode = Secrets.code(3);
    }

    void closeToJoining() {
        joinCode = null;
    }

    public String getTitle() {
        return title;
    }

    public ZoneId getTimeZone() {
        return ZoneId.of(timeZone);
    }

    /** The code with which students enrol themselves; null if they cannot. */
    public @Nullable String getJoinCode() {
        return joinCode;
    }
}
